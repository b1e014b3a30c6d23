package org.rk.dsi.dsl.inspect;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.dsc.Pps;
import org.rk.dsi.core.link.LineBudget;
import org.rk.dsi.core.model.Axis;
import org.rk.dsi.core.model.Bytes;
import org.rk.dsi.core.model.DsiLink;
import org.rk.dsi.core.model.Half;
import org.rk.dsi.core.model.PhyType;
import org.rk.dsi.core.model.Timing;
import org.rk.dsi.core.packet.SequenceEntry;
import org.rk.dsi.core.plan.BusPlan;
import org.rk.dsi.core.plan.DsiPlan;
import org.rk.dsi.core.plan.RoutePlan;
import org.rk.dsi.core.plan.Sides;
import org.rk.dsi.core.soc.Soc;
import org.rk.dsi.core.text.Figures;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.dsl.analysis.Analysis;
import org.rk.dsi.dsl.facts.ClockFacts;
import org.rk.dsi.dsl.facts.LinkFacts;
import org.rk.dsi.dsl.facts.MarginFacts;
import org.rk.dsi.dsl.resolve.BoardSource;
import org.rk.dsi.dsl.resolve.PanelSource;
import org.rk.dsi.dsl.resolve.RouteSource;
import org.rk.dsi.dsl.targets.Backend;

/** A file's derived figures for a terminal. */
public final class InspectionText {
    private static final String UNKNOWN = "not known; see the findings";
    private static final int NAME_WIDTH = 16;
    private static final int BYTES_PER_LINE = 16;
    private static final int FIELDS_PER_LINE = 3;

    private final StringBuilder text = new StringBuilder();
    private String indent = "";

    private InspectionText() {}

    public static String of(Analysis analysis) {
        InspectionText page = new InspectionText();
        analysis.resolved().panels().forEach(page::panel);
        analysis.resolved().boards().forEach(page::board);
        return page.text.toString();
    }

    private void panel(PanelSource source) {
        PanelFacts panel = PanelFacts.of(source);
        heading("", "panel " + panel.name());
        Timing timing = panel.timing();
        if (timing == null) {
            row("timing", UNKNOWN);
        } else {
            row("pixel clock", Figures.megahertz(timing.clockHz()) + ", " + Figures.refresh(timing.refreshHz()));
            row("horizontal", axis(timing.horizontal()));
            row("vertical", axis(timing.vertical()));
        }
        if (panel.link() instanceof DsiLink link) {
            row("link", LinkFacts.lanesOf(link) + ", " + LinkFacts.modeOf(link));
        } else if (panel.link() != null) {
            row("link", BusPlan.describe(panel.link()));
        }
        boolean listsOn = StepLines.areNeeded(source.powerOn(), true);
        boolean listsOff = StepLines.areNeeded(source.powerOff(), false);
        String delays = panel.delays().entrySet().stream()
                .filter(delay -> !(delay.getKey().isOfPowerOn() ? listsOn : listsOff))
                .map(delay -> delay.getKey().spelling() + " " + delay.getValue())
                .collect(Collectors.joining(", "));
        if (!delays.isEmpty() || !listsOn && !listsOff) {
            row("delays in ms", delays.isEmpty() ? UNKNOWN : delays);
        }
        boolean hasCommands = panel.link() == null || panel.link() instanceof DsiLink;
        if (listsOn) {
            rows("power-on", StepLines.of(source.powerOn()));
        } else if (hasCommands) {
            sequence("init sequence", panel.init());
        }
        if (listsOff) {
            rows("power-off", StepLines.of(source.powerOff()));
        } else if (hasCommands) {
            sequence("exit sequence", panel.exit());
        }
        if (panel.pps() != null) {
            pps(panel.pps());
        }
    }

    private static String axis(Axis axis) {
        return axis.active() + " + front " + axis.front() + " + sync " + axis.sync() + " + back " + axis.back() + " = "
                + axis.total();
    }

    private void sequence(String name, @Nullable List<SequenceEntry> entries) {
        if (entries == null) {
            row(name, UNKNOWN);
            return;
        }
        long waits = entries.stream().mapToLong(SequenceEntry::delayMs).sum();
        row(
                name,
                Words.count(entries.size(), "command") + ", "
                        + Words.count(SequenceEntry.encode(entries).size(), "byte") + ", " + waits + " ms of waits");
    }

    private void pps(Bytes bytes) {
        List<String> lines = new ArrayList<>();
        for (int at = 0; at < bytes.size(); at += BYTES_PER_LINE) {
            lines.add(bytes.from(at)
                    .resized(Math.min(BYTES_PER_LINE, bytes.size() - at))
                    .toString());
        }
        rows("PPS", lines);
        lines.clear();
        List<Pps.Field> fields = Pps.parse(bytes.toArray()).fields();
        for (int at = 0; at < fields.size(); at += FIELDS_PER_LINE) {
            lines.add(fields.subList(at, Math.min(fields.size(), at + FIELDS_PER_LINE)).stream()
                    .map(field -> String.format(Locale.ROOT, "%-24s %5d", field.name(), field.value()))
                    .collect(Collectors.joining("   ")));
        }
        rows("PPS fields", lines);
    }

    private void board(BoardSource board) {
        Soc soc = board.soc();
        heading(
                "",
                "board " + board.name() + ": "
                        + (soc == null
                                ? UNKNOWN
                                : soc.title() + ", kernel " + soc.kernel().version()));
        for (RouteSource route : board.routes()) {
            if (route.monitor() != null) {
                Half half = route.wiring().placement().half();
                heading(
                        "  ",
                        "route " + RouteFacts.title(route)
                                + (route.handover() != null
                                        ? " ends at a bridge of the base device tree"
                                        : half == null
                                                ? " only reserves the port"
                                                : " shows the " + half.spelling() + " half"));
            }
        }
        for (RouteFacts route : RouteFacts.of(board)) {
            heading("  ", "route " + RouteFacts.title(route.source()));
            if (route.plan() == null) {
                row("figures", UNKNOWN);
            } else {
                row("driver", RouteFacts.driverOf(route.plan()));
                route(route.plan());
            }
        }
    }

    private void route(RoutePlan plan) {
        Optional.ofNullable(plan.route().chain())
                .ifPresent(chain -> Sides.lines(chain).forEach(line -> row("bridge", line)));
        ClockFacts clock = ClockFacts.of(plan);
        row("pixel clock", Figures.megahertz(plan.clock().hz()) + " (" + clock.source() + ")");
        row("refresh", Figures.refresh(plan.running().refreshHz()));
        if (!plan.running()
                .horizontal()
                .equals(plan.route().panel().nativeTiming().horizontal())) {
            row("horizontal", axis(plan.running().horizontal()) + ", after the driver raises small values");
        }
        if (plan.dsi() != null) {
            link(new LinkFacts(plan, plan.dsi()));
        }
        clock.uboot().ifPresent(uboot -> row("in U-Boot", uboot));
        rows("or else", clock.others());
        rows("not certain", clock.doubts());
        BusPlan.of(plan).ifPresent(bus -> {
            row("data rate", bus.rateInWords());
            if (bus.format() != null) {
                row("bus-format", bus.format().macro());
            }
        });
        Half half = plan.route().wiring().placement().half();
        if (half != null) {
            row(
                    "picture",
                    "the " + half.spelling() + " half of " + plan.route().port().name());
        }
        Backend.of(plan.route().soc().kernel()).figures(plan).forEach(this::rows);
        rows(
                "margins",
                MarginFacts.of(plan).stream().map(InspectionText::margin).toList());
    }

    private void link(LinkFacts link) {
        DsiPlan dsi = link.dsi();
        PhyType phy = dsi.link().phy();
        String origin = link.rateProperty()
                .map(named -> named.getKey() + " = <" + named.getValue() + ">")
                .orElse("the driver's own choice");
        row(
                "lane rate",
                dsi.rate().loggedKbps() + " K" + phy.rateUnit() + " on "
                        + Words.count(dsi.link().totalLanes(), phy.laneWord()) + " (" + origin + ")");
        row("PLL", link.pll());
        link.flags().ifPresent(flags -> row(flags.getKey(), flags.getValue()));
        link.flagNames().forEach(name -> row("", "  " + name));
        if (dsi.link().mode().isVideo()) {
            LineBudget line = dsi.line();
            row(
                    "line",
                    Math.round(line.lineNanos()) + " ns, " + Math.round(line.idleNanos())
                            + " ns of it idle; going to LP and back takes " + Math.round(line.turnaroundNanos())
                            + " ns");
        }
        rows("PHY", PhyInspection.lines(link.plan().route(), dsi));
        if (dsi.sentPps() != null && dsi.link().links() > 1) {
            row(
                    "PPS",
                    "sent with pic_width " + Pps.parse(dsi.sentPps().toArray()).picWidth());
        }
    }

    private static String margin(MarginFacts facts) {
        return String.format(
                Locale.ROOT, "%5s %% of %s", facts.margin().percentUsed().toPlainString(), facts.share());
    }

    private void heading(String level, String title) {
        if (level.isEmpty() && !text.isEmpty()) {
            text.append('\n');
        }
        text.append(level).append(Words.printable(title)).append('\n');
        indent = level + "  ";
    }

    private void row(String name, String value) {
        text.append(indent)
                .append(name)
                .append(" ".repeat(NAME_WIDTH - name.length()))
                .append(value)
                .append('\n');
    }

    private void rows(String name, List<String> values) {
        for (int i = 0; i < values.size(); i++) {
            row(i == 0 ? name : "", values.get(i));
        }
    }
}
