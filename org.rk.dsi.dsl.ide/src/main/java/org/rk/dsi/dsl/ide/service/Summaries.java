package org.rk.dsi.dsl.ide.service;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.rk.dsi.core.model.Action;
import org.rk.dsi.core.model.Chain;
import org.rk.dsi.core.model.DsiLink;
import org.rk.dsi.core.plan.PowerSchedule;
import org.rk.dsi.core.plan.RoutePlan;
import org.rk.dsi.core.plan.Sides;
import org.rk.dsi.core.text.Figures;
import org.rk.dsi.core.text.StepText;
import org.rk.dsi.dsl.finding.Span;
import org.rk.dsi.dsl.ide.api.answer.Summary;
import org.rk.dsi.dsl.parser.Syntax;
import org.rk.dsi.dsl.resolve.BoardSource;
import org.rk.dsi.dsl.resolve.PanelSource;
import org.rk.dsi.dsl.resolve.ResolvedFile;
import org.rk.dsi.dsl.resolve.RouteSource;

/** What a view shows of each route and panel. */
public final class Summaries {
    private Summaries() {}

    public static List<Summary> of(Snapshot snapshot) {
        ResolvedFile file = snapshot.analysis().resolved();
        List<Summary> summaries = new ArrayList<>();
        for (BoardSource board : file.boards()) {
            for (RouteSource route : board.routes()) {
                if (route.panel() != null) {
                    summaries.add(ofRoute(board.name(), route, route.panel()));
                }
            }
        }
        for (PanelSource panel : file.panels()) {
            if (file.routesTo(panel).isEmpty() && panel.declaration().eResource() == file.file()) {
                summaries.add(asWritten("", panel, Syntax.span(panel.declaration()), List.of()));
            }
        }
        return summaries;
    }

    private static Summary ofRoute(String board, RouteSource route, PanelSource panel) {
        RoutePlan plan = route.plan().orElse(null);
        Span span = Syntax.span(route.declaration());
        List<List<String>> stages = plan == null || route.connection() == null
                ? route.stages()
                : route.connection().stages(panel.dsc() != null, true);
        List<Summary.Hop> hops = new ArrayList<>();
        stages.forEach(
                stage -> hops.add(new Summary.Hop(String.join(" + ", stage), Hops.title(route.soc(), stage.get(0)))));
        Chain chain = route.chain() == null ? null : route.chain().chain();
        for (int index = 0; index < route.bridges().size(); index++) {
            hops.add(new Summary.Hop(
                    route.bridges().get(index).name(), chain == null ? "bridge" : Sides.conversion(chain, index)));
        }
        hops.add(new Summary.Hop(
                panel.name(),
                panel.nativeTiming() == null
                        ? ""
                        : Budgets.size(panel.nativeTiming().timing())));
        if (plan == null) {
            return asWritten(board, panel, span, hops);
        }
        // A route's own schedule ends at its first bridge, and so lacks the commands of a DSI panel behind it.
        boolean asWritten = chain != null && panel.link() instanceof DsiLink;
        PowerSchedule schedule = asWritten ? panel.schedule() : PowerSchedule.of(plan);
        PanelSource fed = asWritten ? panel : Objects.requireNonNullElse(route.feed(), panel);
        return new Summary(
                board,
                panel.name(),
                Places.of(span),
                hops,
                Budgets.of(plan).list(),
                Budgets.load(plan),
                scheduled(schedule.on(), schedule.onNanos(), fed.powerOn().actions()),
                scheduled(schedule.off(), schedule.offNanos(), fed.powerOff().actions()));
    }

    private static Summary asWritten(String board, PanelSource panel, Span span, List<Summary.Hop> hops) {
        PowerSchedule schedule = panel.schedule();
        return new Summary(
                board,
                panel.name(),
                Places.of(span),
                hops,
                panel.nativeTiming() == null
                        ? List.of()
                        : Budgets.of(panel.nativeTiming().timing()).list(),
                OptionalDouble.empty(),
                scheduled(schedule.on(), schedule.onNanos(), panel.powerOn().actions()),
                scheduled(schedule.off(), schedule.offNanos(), panel.powerOff().actions()));
    }

    /** A packet that no written step stands for is the driver's own. */
    private static Summary.Timeline scheduled(List<PowerSchedule.Event> events, long totalNanos, List<Action> written) {
        List<Summary.Event> shown = new ArrayList<>();
        for (PowerSchedule.Event event : events) {
            long nanos = event.atNanos();
            if (event.entry() != null && event.step() == PowerSchedule.Event.UNASKED) {
                shown.add(new Summary.Event(
                        nanos,
                        Figures.time(nanos),
                        Summary.Signal.COMMAND,
                        true,
                        "dcs " + event.entry().name()));
            } else {
                shown.add(event(nanos, event.change() != null ? event.change() : written.get(event.step())));
            }
        }
        return new Summary.Timeline(shown, totalNanos);
    }

    private static Summary.Event event(long nanos, Action action) {
        Summary.Signal signal = Summary.Signal.COMMAND;
        boolean active = true;
        if (action instanceof Action.Supply supply) {
            signal = Summary.Signal.SUPPLY;
            active = supply.on();
        } else if (action instanceof Action.Enable enable) {
            signal = Summary.Signal.ENABLE;
            active = enable.on();
        } else if (action instanceof Action.Reset reset) {
            signal = Summary.Signal.RESET;
            active = reset.asserted();
        } else if (action instanceof Action.Video video) {
            signal = Summary.Signal.VIDEO;
            active = video.on();
        } else if (action instanceof Action.Backlight backlight) {
            signal = Summary.Signal.BACKLIGHT;
            active = backlight.on();
        }
        return new Summary.Event(nanos, Figures.time(nanos), signal, active, StepText.of(action));
    }
}
