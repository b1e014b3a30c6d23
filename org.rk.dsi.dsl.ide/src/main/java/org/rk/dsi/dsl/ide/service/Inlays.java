package org.rk.dsi.dsl.ide.service;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.dsc.Pps;
import org.rk.dsi.core.link.Arithmetic;
import org.rk.dsi.core.model.Action;
import org.rk.dsi.core.model.PhyType;
import org.rk.dsi.core.model.Timing;
import org.rk.dsi.core.phy.Window;
import org.rk.dsi.core.plan.DsiPlan;
import org.rk.dsi.core.plan.PowerSchedule;
import org.rk.dsi.core.plan.RoutePlan;
import org.rk.dsi.core.text.Figures;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.dsl.ast.Entry;
import org.rk.dsi.dsl.finding.Span;
import org.rk.dsi.dsl.ide.api.answer.Inlay;
import org.rk.dsi.dsl.parser.DsiResource;
import org.rk.dsi.dsl.parser.Syntax;
import org.rk.dsi.dsl.resolve.DscSource;
import org.rk.dsi.dsl.resolve.PanelSource;
import org.rk.dsi.dsl.resolve.ResolvedFile;
import org.rk.dsi.dsl.resolve.RouteSource;
import org.rk.dsi.dsl.resolve.StepSource;
import org.rk.dsi.dsl.resolve.Timeline;
import org.rk.dsi.dsl.resolve.TimingSource;
import org.rk.dsi.dsl.setting.DscKeys;
import org.rk.dsi.dsl.setting.PhyKeys;
import org.rk.dsi.dsl.setting.Settings;
import org.rk.dsi.dsl.setting.TimingKeys;

/** The derived figures that an editor shows beside the text. */
public final class Inlays {
    private static final int MAX_TIMES_SHOWN = 3;
    /** The time of a step that the driver does not perform. */
    private static final long NEVER = -1;

    private final DsiResource file;
    private final List<Inlay> inlays = new ArrayList<>();
    /** A step of a sequence has a time for each timeline that runs it. */
    private final Map<Entry, SortedSet<Long>> times = new LinkedHashMap<>();

    private Inlays(DsiResource file) {
        this.file = file;
    }

    public static List<Inlay> of(Snapshot snapshot) {
        ResolvedFile resolved = snapshot.analysis().resolved();
        Inlays all = new Inlays(resolved.file());
        for (PanelSource panel : resolved.panels()) {
            panel.timings().forEach(all::addTiming);
            all.addCompression(panel.dsc());
            all.addTimes(resolved, panel);
        }
        resolved.boards().forEach(board -> board.routes().forEach(all::addRoute));
        all.times.forEach((step, nanos) -> all.add(
                Syntax.span(step),
                "t = "
                        + nanos.stream()
                                .limit(MAX_TIMES_SHOWN)
                                .map(Figures::time)
                                .collect(Collectors.joining(" or "))
                        + (nanos.size() > MAX_TIMES_SHOWN ? " or later" : ""),
                "The sum of the driver's delays since the first step. It does not include the time to send packets."));
        all.inlays.sort(Comparator.comparingInt(inlay -> inlay.after().end()));
        return all.inlays.stream().distinct().toList();
    }

    private void addTiming(TimingSource source) {
        Timing timing = source.timing();
        if (source.settings().has(TimingKeys.CLOCK)) {
            add(source.clockSpan(), Figures.refresh(timing.refreshHz()), "The refresh rate that this clock gives.");
        } else {
            add(
                    source.clockSpan(),
                    Figures.megahertz(timing.clockHz()),
                    "The pixel clock that this refresh rate needs.");
        }
        add(
                Syntax.span(source.horizontal().owner()),
                "total " + timing.horizontal().total(),
                "Pixels in a line.");
        add(Syntax.span(source.vertical().owner()), "total " + timing.vertical().total(), "Lines in a frame.");
    }

    private void addCompression(@Nullable DscSource source) {
        if (source != null && source.dsc() != null && source.dsc().pps().sliceWidth() > 0) {
            Pps pps = source.dsc().pps();
            add(
                    source.spanOf(DscKeys.SLICE_WIDTH),
                    Words.count(Arithmetic.divideUp(pps.picWidth(), pps.sliceWidth()), "slice") + " per line",
                    "Each slice uses " + Words.count(pps.chunkSize(), "byte") + " per line.");
        }
    }

    private void addRoute(RouteSource route) {
        route.plan()
                .ifPresent(plan -> add(
                        route.header(),
                        Budgets.headline(plan),
                        "The panel runs at " + Figures.refresh(plan.running().refreshHz()) + " on this route."));
        DsiPlan dsi = route.plan().map(RoutePlan::dsi).orElse(null);
        if (dsi != null && dsi.link().phy() == PhyType.DPHY) {
            addPhyTimes(route.settings().value(PhyKeys.TIMES), dsi.rate().actual());
            Settings link = route.panel() == null ? null : route.panel().linkSettings();
            addPhyTimes(
                    link == null ? null : link.value(PhyKeys.RECEIVER),
                    dsi.rate().actual());
        }
    }

    /** A time in unit intervals has a length only on a route. */
    private void addPhyTimes(@Nullable Settings block, long rate) {
        PhyKeys.valuesIn(block, PhyKeys.TIME_KEYS).forEach((name, time) -> {
            if (block != null && time.units() != 0) {
                add(
                        block.spanOf(PhyKeys.of(name)),
                        time.textAt(rate) + " at " + Figures.rate(rate, PhyType.DPHY),
                        "At this rate, " + Window.title(name) + " is " + Window.of(name, rate) + ".");
            }
        });
    }

    private void addTimes(ResolvedFile resolved, PanelSource panel) {
        List<PowerSchedule> schedules = resolved.routesTo(panel).stream()
                .flatMap(route -> route.plan().stream())
                .map(PowerSchedule::of)
                .toList();
        for (PowerSchedule schedule : schedules.isEmpty() ? List.of(panel.schedule()) : schedules) {
            addTimes(panel.powerOn(), schedule.on());
            addTimes(panel.powerOff(), schedule.off());
        }
    }

    /** Of commands that follow each other with no wait, only the first gets a time. */
    private void addTimes(Timeline timeline, List<PowerSchedule.Event> events) {
        if (!timeline.intact()) {
            return;
        }
        List<StepSource> steps = timeline.steps();
        long[] at = new long[steps.size()];
        Arrays.fill(at, NEVER);
        events.stream()
                .filter(event -> event.step() != PowerSchedule.Event.UNASKED)
                .forEach(event -> at[event.step()] = event.atNanos());
        for (int i = 0; i < steps.size(); i++) {
            StepSource step = steps.get(i);
            boolean startsEntry = i == 0 || steps.get(i - 1).outermost() != step.outermost();
            boolean followsCommand = i > 0 && steps.get(i - 1).action() instanceof Action.Command;
            if (step.action() instanceof Action.Wait) {
                at[i] = i == 0 ? 0 : steps.get(i - 1).action() instanceof Action.Wait ? NEVER : at[i - 1];
            }
            if (startsEntry && !step.runs().isEmpty()) {
                addTime(step.outermost(), at[i]);
            }
            if (!(step.action() instanceof Action.Wait || step.action() instanceof Action.Command && followsCommand)) {
                addTime(step.setting(), at[i]);
            }
        }
    }

    private void addTime(Entry step, long nanos) {
        if (nanos != NEVER) {
            times.computeIfAbsent(step, key -> new TreeSet<>()).add(nanos);
        }
    }

    private void add(Span after, String label, String tooltip) {
        if (after.source() == file.source()) {
            inlays.add(new Inlay(Places.of(after), label, tooltip));
        }
    }
}
