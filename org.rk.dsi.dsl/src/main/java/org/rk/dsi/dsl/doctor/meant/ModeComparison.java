package org.rk.dsi.dsl.doctor.meant;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.rk.dsi.core.board.Route;
import org.rk.dsi.core.evidence.EvaluationPanel;
import org.rk.dsi.core.evidence.Evidence;
import org.rk.dsi.core.evidence.dump.Scan;
import org.rk.dsi.core.evidence.log.Fact;
import org.rk.dsi.core.evidence.log.Sighting;
import org.rk.dsi.core.model.Axis;
import org.rk.dsi.core.model.Timing;
import org.rk.dsi.core.text.Figures;
import org.rk.dsi.dsl.doctor.board.ScanFaults;
import org.rk.dsi.dsl.doctor.board.ScanWords;
import org.rk.dsi.dsl.doctor.symptom.Spans;
import org.rk.dsi.dsl.doctor.symptom.Symptom;
import org.rk.dsi.dsl.finding.Rule;

/** Compares the modes that a board shows with the timings that were meant. */
record ModeComparison(Comparison result, Evidence evidence, List<Intent> intents) {
    /** The drivers widen the picture and raise short porches by less than this. */
    private static final int MOST_ADJUSTED = 8;

    void run() {
        List<Scan> scans = evidence.scans().stream()
                .filter(scan -> !scan.isMonitor() && scan.width() > 0)
                .toList();
        for (Intent intent : intents) {
            List<Scan> own =
                    scans.stream().filter(scan -> mayShow(scan, intent)).toList();
            List<Scan> agreeing =
                    own.stream().filter(scan -> runs(scan, intent)).toList();
            // A board with two panels shows the other's mode too, and a file may hold several boards.
            List<Scan> strange = own.stream()
                    .filter(scan -> intents.stream().noneMatch(any -> mayShow(scan, any) && runs(scan, any)))
                    .filter(scan -> agreeing.stream().noneMatch(good -> good.origin() == scan.origin()))
                    .toList();
            if (!strange.isEmpty()) {
                differ(intent, strange, !agreeing.isEmpty());
            } else if (!agreeing.isEmpty()) {
                Scan last = agreeing.get(agreeing.size() - 1);
                result.agree(Spans.of(last.line()), "the mode matches " + intent.title());
                port(intent, last);
            } else if (!scans.isEmpty() && intents.stream().noneMatch(any -> isShown(any, scans))) {
                result.otherTree(
                                intent,
                                Spans.of(scans.get(0).line()),
                                intent.timingSpan(),
                                "it drives " + ScanWords.target(scans.get(0))
                                        + ", and there is no sign of the intended " + intent.kind() + " output")
                        .likely();
            }
            planes(intent);
        }
    }

    static boolean mayShow(Scan scan, Intent intent) {
        boolean sameNode = intent.address().isEmpty()
                || !scan.node().contains("@")
                || scan.node().endsWith("@" + intent.address());
        return sameNode && (scan.kind().isEmpty() || scan.kind().equals(intent.kind()));
    }

    private static boolean isShown(Intent intent, List<Scan> scans) {
        return scans.stream().anyMatch(scan -> mayShow(scan, intent));
    }

    static boolean runs(Scan scan, Intent intent) {
        Route route = intent.route();
        int share = route == null ? 1 : route.portShare();
        return intent.panel().timings().stream().anyMatch(timing -> fits(scan, timing, 1) || fits(scan, timing, share));
    }

    private static boolean fits(Scan scan, Timing timing, int share) {
        int widened = scan.width() - share * timing.horizontal().active();
        if (widened < 0
                || widened >= MOST_ADJUSTED
                || scan.height() != timing.vertical().active()) {
            return false;
        }
        // Only U-Boot and modetest give the clock as the tree has it.
        boolean asAsked = scan.origin() == Scan.Origin.UBOOT || scan.origin() == Scan.Origin.MODETEST;
        return (!asAsked
                        || scan.clockKhz() == 0
                        || Math.abs(scan.clockKhz() - share * timing.clockHz() / 1000) <= share)
                && (!scan.hasEdges()
                        || fits(scan.horizontal(), timing.horizontal(), share)
                                && scan.vertical().equals(edges(timing.vertical())));
    }

    private static boolean fits(List<Integer> edges, Axis axis, int share) {
        List<Integer> asked = List.of(axis.front(), axis.sync(), axis.back());
        for (int i = 0; i < asked.size(); i++) {
            int length = edges.get(i + 1) - edges.get(i);
            int wanted = share * asked.get(i);
            if (length != wanted && !(wanted < length && (length == MOST_ADJUSTED || length == MOST_ADJUSTED / 2))) {
                return false;
            }
        }
        return true;
    }

    private void differ(Intent intent, List<Scan> strange, boolean othersAgree) {
        Scan scan = strange.get(0);
        Timing meant = intent.panel().nativeTiming();
        String runs = scan.hasEdges() && scan.clockKhz() > 0
                ? spelled(scan.horizontal(), scan.vertical(), scan.clockKhz() * 1000)
                : scan.width() + "x" + scan.height();
        String stock = EvaluationPanel.running(scan)
                .map(panel -> "; that is the panel of " + panel.boards())
                .orElse("");
        String who = scan.origin() == Scan.Origin.UBOOT ? "U-Boot" : "the kernel";
        Symptom symptom = result.otherTree(
                intent,
                Spans.of(scan.line()),
                intent.timingSpan(),
                who + " uses " + runs + " instead of " + spelled(meant) + stock);
        strange.forEach(other -> symptom.also(other.line(), ""));
        if (othersAgree) {
            symptom.change("U-Boot and the kernel read different device trees. After a boot logo, the kernel sends no"
                    + " commands to the panel, so give U-Boot the same device tree, or disable the logo route.");
        }
    }

    private void port(Intent intent, Scan scan) {
        Route route = intent.route();
        if (route != null
                && scan.port().matches("vp\\d")
                && route.port().name().matches("vp\\d")
                && !scan.port().equals(route.port().name())) {
            result.add(new Symptom(
                            Rule.FIGURE_DIFFERS,
                            scan.line(),
                            "the panel runs on " + scan.port() + ", but according to " + intent.title()
                                    + " it should be on " + route.port().name())
                    .change("Enable only the output's input from the intended port, and connect its logo"
                            + " route to the same port."));
        }
    }

    private void planes(Intent intent) {
        Route route = intent.route();
        boolean runsElsewhere = evidence.scans().stream().anyMatch(scan -> !scan.isMonitor() && mayShow(scan, intent));
        for (Sighting planes : evidence.log().of(Fact.PLANES)) {
            if (route != null
                    && !runsElsewhere
                    && route.port().name().equals("vp" + planes.match().value("port"))
                    && planes.match().value("mask").equals("0")) {
                result.add(ScanFaults.noPlanes(planes));
            }
        }
    }

    /** As in {@code 720x1280 (H 720 768 776 828, V 1280 1296 1302 1317, 65 MHz)}, which is how logs give it. */
    static String spelled(Timing timing) {
        return spelled(edges(timing.horizontal()), edges(timing.vertical()), timing.clockHz());
    }

    private static String spelled(List<Integer> horizontal, List<Integer> vertical, long hz) {
        return horizontal.get(0) + "x" + vertical.get(0) + " (H " + joined(horizontal) + ", V " + joined(vertical)
                + ", " + Figures.megahertz(hz) + ")";
    }

    private static String joined(List<Integer> edges) {
        return edges.stream().map(String::valueOf).collect(Collectors.joining(" "));
    }

    private static List<Integer> edges(Axis axis) {
        List<Integer> edges = new ArrayList<>(List.of(axis.active()));
        List.of(axis.front(), axis.sync(), axis.back()).forEach(part -> edges.add(edges.get(edges.size() - 1) + part));
        return edges;
    }
}
