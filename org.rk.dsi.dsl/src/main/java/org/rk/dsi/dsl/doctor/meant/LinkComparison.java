package org.rk.dsi.dsl.doctor.meant;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.rk.dsi.core.board.Route;
import org.rk.dsi.core.evidence.Evidence;
import org.rk.dsi.core.evidence.LinkRate;
import org.rk.dsi.core.evidence.dump.ClockRate;
import org.rk.dsi.core.evidence.dump.Scan;
import org.rk.dsi.core.evidence.log.Fact;
import org.rk.dsi.core.evidence.log.Sighting;
import org.rk.dsi.core.link.LaneRate;
import org.rk.dsi.core.model.DsiLink;
import org.rk.dsi.core.model.Records;
import org.rk.dsi.core.plan.Forecast;
import org.rk.dsi.core.plan.Target;
import org.rk.dsi.core.text.Figures;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.dsl.doctor.board.ScanWords;
import org.rk.dsi.dsl.doctor.symptom.Spans;
import org.rk.dsi.dsl.doctor.symptom.Symptom;
import org.rk.dsi.dsl.finding.Rule;
import org.rk.dsi.dsl.setting.WiringKeys;

/** Compares the pixel clock and the lane rate that a board shows with those that its drivers should make. */
record LinkComparison(Comparison result, Evidence evidence, List<Intent> intents) {
    /** Kernel revisions round the same request differently, by up to 6 Mbps in 300. */
    private static final double RATE_TOLERANCE = 0.025;

    private static final double CLOCK_TOLERANCE = 0.005;

    void run() {
        intents.stream().filter(intent -> intent.tree() == null).findFirst().ifPresent(this::kernel);
        for (Scan scan : evidence.scans()) {
            intents.stream()
                    .filter(intent -> intent.sound() && scan.realKhz() > 0 && !scan.isMonitor())
                    .filter(intent -> ModeComparison.mayShow(scan, intent) && ModeComparison.runs(scan, intent))
                    .findFirst()
                    .ifPresent(intent -> clock(intent, scan));
        }
        intents.stream().filter(Intent::sound).forEach(this::clockTree);
        for (LinkRate rate : evidence.linkRates()) {
            List<Intent> possible = intents.stream()
                    .filter(intent -> intent.panel().link() instanceof DsiLink && intent.mayOwn(rate.device()))
                    .toList();
            possible.stream()
                    .filter(intent -> agrees(intent, rate))
                    .findFirst()
                    .or(() -> possible.stream().findFirst())
                    .ifPresent(intent -> rate(intent, rate));
        }
    }

    /** Labels, flags and arithmetic all differ between kernels. A tree's kernel is only a guess, and is not compared. */
    private void kernel(Intent intent) {
        Route route = intent.route();
        Sighting banner = evidence.log().last(Fact.KERNEL).orElse(null);
        String release = evidence.kernelRelease().orElse("");
        if (route != null
                && banner != null
                && !release.isEmpty()
                && Target.of(route.soc().kernel()).isBoundToVersion()) {
            String meant = route.soc().kernel().version();
            if (!release.startsWith(meant + ".")) {
                result.add(new Symptom(
                                Rule.FIGURE_DIFFERS,
                                banner.first().line(),
                                "the board runs Linux " + release + ", but " + intent.title() + " is for " + meant)
                        .change("Set 'kernel' to the version that the board runs, and generate the files again."));
            }
        }
    }

    /** The expected one first. */
    private static List<Forecast.Outcome> outcomes(Intent intent, boolean inUboot) {
        Route route = Objects.requireNonNull(intent.route());
        // U-Boot's own line shows that it starts the panel, whether or not the file has the logo route.
        Forecast forecast =
                Forecast.of(inUboot ? route.with(route.panel(), Records.with(route.wiring(), "logo", true)) : route);
        List<Forecast.Outcome> all = new ArrayList<>(List.of(forecast.kernel()));
        if (forecast.uboot() != null) {
            // The kernel keeps what U-Boot set up until the screen has been off once.
            all.add(inUboot ? 0 : 1, forecast.uboot());
        }
        forecast.others().forEach(other -> all.add(other.outcome()));
        return all;
    }

    private void clock(Intent intent, Scan scan) {
        List<Forecast.Outcome> outcomes = outcomes(intent, scan.origin() == Scan.Origin.UBOOT);
        long asked = intent.panel().nativeTiming().clockHz() / 1000;
        boolean expected = isNear(scan.realKhz(), asked, CLOCK_TOLERANCE)
                || outcomes.stream()
                        .anyMatch(outcome -> isNear(
                                        scan.realKhz(), outcome.clock().portKhz(), CLOCK_TOLERANCE)
                                || isNear(scan.realKhz(), outcome.clock().hz() / 1000, CLOCK_TOLERANCE));
        if (!expected && intent.panel().timings().size() == 1) {
            result.add(otherClock(
                    intent,
                    new Symptom(
                            Rule.FIGURE_DIFFERS,
                            scan.line(),
                            "the port runs " + ScanWords.mode(scan) + ", but according to " + intent.title()
                                    + " the clock should be "
                                    + Figures.megahertz(outcomes.get(0).clock().hz()))));
        }
    }

    /** Some ports' clock is a multiple or a part of the pixel clock. */
    private void clockTree(Intent intent) {
        Route route = Objects.requireNonNull(intent.route());
        String number = route.port().name().replace("vp", "");
        for (ClockRate clock : evidence.dumps().all(ClockRate.class)) {
            if (clock.enabled() && number.length() == 1 && clock.name().matches("dclk_(vop|vp)" + number)) {
                List<Forecast.Outcome> outcomes = outcomes(intent, false);
                boolean expected = outcomes.stream()
                        .anyMatch(outcome -> List.of(1, 2, 4, 8, 16).stream()
                                .anyMatch(quarters -> isNear(
                                        4 * clock.hz(),
                                        quarters * outcome.clock().hz(),
                                        CLOCK_TOLERANCE)));
                if (!expected
                        && intent.panel().dsc() == null
                        && intent.panel().timings().size() == 1) {
                    result.add(otherClock(
                            intent,
                            new Symptom(
                                    Rule.FIGURE_DIFFERS,
                                    clock.line(),
                                    clock.name() + " runs at " + Figures.megahertz(clock.hz()) + ", but according to "
                                            + intent.title()
                                            + " it should be "
                                            + Figures.megahertz(
                                                    outcomes.get(0).clock().hz()))));
                }
            }
        }
    }

    private static Symptom otherClock(Intent intent, Symptom symptom) {
        return symptom.also(intent.timingSpan(), "the intended setting")
                .change("Check whether the board's device tree has a different 'clock-frequency' or a different"
                        + " parent clock for the port, or whether another output has changed the rate of that PLL.")
                .next("cat /sys/kernel/debug/clk/clk_summary");
    }

    private static boolean agrees(Intent intent, LinkRate rate) {
        return hasLanes(intent, rate)
                && (!intent.sound()
                        || outcomes(intent, rate.fromUboot()).stream()
                                .map(Forecast.Outcome::rate)
                                .anyMatch(expected -> expected != null
                                        && isNear(rate.perSecond(), expected.actual(), RATE_TOLERANCE)));
    }

    private static boolean hasLanes(Intent intent, LinkRate rate) {
        DsiLink link = (DsiLink) intent.panel().link();
        return rate.lanes() == link.totalLanes() || rate.lanes() * link.links() == link.totalLanes();
    }

    private void rate(Intent intent, LinkRate rate) {
        DsiLink link = (DsiLink) intent.panel().link();
        if (!hasLanes(intent, rate)) {
            result.otherTree(
                    intent,
                    Spans.of(rate.line()),
                    intent.trace().apply(intent.source().settings().header()),
                    "it uses " + Words.count(rate.lanes(), "lane") + " instead of " + link.totalLanes());
            return;
        }
        LaneRate expected =
                intent.sound() ? outcomes(intent, rate.fromUboot()).get(0).rate() : null;
        if (expected != null && agrees(intent, rate)) {
            result.agree(Spans.of(rate.line()), "the lane rate is the one that " + intent.title() + " should give");
        } else if (expected != null) {
            boolean starved = rate.perSecond() + rate.step() < expected.payload();
            Symptom symptom = new Symptom(
                            starved ? Rule.MODE_REFUSED : Rule.FIGURE_DIFFERS,
                            rate.line(),
                            "the link runs at " + rate + ", but according to " + intent.title() + " it should be "
                                    + Figures.rate(expected.actual(), link.phy())
                                    + (starved
                                            ? ", and its mode needs " + Figures.rate(expected.payload(), link.phy())
                                            : ""))
                    .also(intent.span(WiringKeys.LANE_RATE), "the intended setting")
                    .change("The board's device tree has a different 'rockchip,lane-rate' or a different mode. Check"
                            + " that the board uses your device tree.");
            result.add(starved ? symptom.likely() : symptom);
        }
    }

    private static boolean isNear(long seen, long expected, double tolerance) {
        return Math.abs(seen - expected) <= expected * tolerance;
    }
}
