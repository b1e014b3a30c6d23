package org.rk.dsi.dsl.targets.mainline;

import org.rk.dsi.core.model.EdpLink;
import org.rk.dsi.core.model.PanelInterface;
import org.rk.dsi.core.model.RgbLink;
import org.rk.dsi.core.plan.RoutePlan;
import org.rk.dsi.core.power.Delay;
import org.rk.dsi.core.power.Gap;
import org.rk.dsi.core.targets.mainline.StockDriver;
import org.rk.dsi.core.text.Figures;
import org.rk.dsi.dsl.finding.Reporter;
import org.rk.dsi.dsl.finding.Rule;
import org.rk.dsi.dsl.resolve.PanelSource;
import org.rk.dsi.dsl.resolve.Timeline;
import org.rk.dsi.dsl.rules.context.DriverReport;
import org.rk.dsi.dsl.rules.context.RouteContext;
import org.rk.dsi.dsl.setting.BusKeys;
import org.rk.dsi.dsl.setting.Settings;
import org.rk.dsi.dsl.setting.WiringKeys;

/** What of an eDP, LVDS or RGB panel mainline's own panel drivers cannot perform. */
final class StockDriverRules {
    private static final int WHOLE_BUS = 24;

    private final Reporter reporter;
    private final RouteContext context;
    private final DriverReport findings;
    private final RoutePlan plan;
    private final PanelSource panel;
    private final String driver;

    StockDriverRules(Reporter reporter, RouteContext context) {
        this.reporter = reporter;
        this.context = context;
        this.findings = new DriverReport(reporter, context.source());
        this.plan = RoutePlan.of(context.route());
        this.panel = context.panel().source();
        this.driver = StockPanel.compatibleOf(context.route()) + " of "
                + context.soc().kernel().title();
    }

    void check() {
        checkReset();
        checkWaits(panel.powerOn(), true);
        checkWaits(panel.powerOff(), false);
        checkFormat();
        checkTimings();
    }

    private void checkReset() {
        if (context.route().wiring().reset() != null) {
            Settings wiring = context.source().settings();
            reporter.report(
                            Rule.OUTPUT_UNSUPPORTED,
                            wiring.spanOf(WiringKeys.RESET),
                            driver + " never releases a reset pin, so the panel would stay in reset; release it with"
                                    + " a resistor on the board, or with a gpio-hog in the device tree")
                    .fix("Change to 'reset none', if the board releases it", wiring.set(WiringKeys.RESET, "none"));
        }
    }

    private void checkWaits(Timeline timeline, boolean poweringOn) {
        if (!timeline.intact() || !plan.driver().keepsOrderOf(timeline.actions(), poweringOn)) {
            return;
        }
        for (Gap gap : Gap.in(timeline.actions(), poweringOn)) {
            if (gap.nanos() > 0 && !StockDriver.keeps(plan, gap)) {
                findings.at(
                        timeline.steps().get(gap.first()),
                        Rule.WAIT_SHORTENED,
                        driver + " does not read delays from the device tree, so it skips this wait of "
                                + Figures.time(gap.nanos()) + advice(gap));
            }
        }
    }

    private String advice(Gap gap) {
        if (StockPanel.usesAuxBus(context.route())) {
            return "; it uses its own delays for the panels that it knows, and long delays for other panels";
        } else if (gap.delay() == null || gap.delay() == Delay.ENABLE || gap.delay() == Delay.DISABLE) {
            return "";
        } else if (gap.delay() != Delay.UNPREPARE && StockDriver.startsVideoFirst(plan)) {
            return " before video, which starts before the panel has power";
        }
        return gap.delay() == Delay.UNPREPARE || context.route().wiring().enable() == null
                ? "; to keep the wait, declare the supply in the route, with 'voltage' and 'switch'"
                : "";
    }

    private void checkFormat() {
        PanelInterface link = context.route().panel().link();
        if (link instanceof RgbLink rgb && rgb.format().lines() != WHOLE_BUS) {
            reporter.report(
                            Rule.FORMAT_UNSUPPORTED,
                            context.hostSpan(),
                            "the panel's format is " + rgb.format().spelling() + ", but " + driver
                                    + " sets no bus format, so the SoC drives all 24 lines")
                    .related(context.linkSettings().spanOf(BusKeys.FORMAT), "the panel's format");
        } else if (link instanceof EdpLink && !StockPanel.usesAuxBus(context.route())) {
            reporter.report(
                    Rule.OUTPUT_UNVERIFIED,
                    context.hostSpan(),
                    context.driverTitle()
                            + " does not support aux-bus, which edp-panel needs, so the generated device tree uses"
                            + " panel-dpi for the timing; no board in that kernel does this");
        }
    }

    private void checkTimings() {
        boolean fromEdid = StockPanel.usesAuxBus(context.route());
        if (panel.timings().size() > 1 && !fromEdid) {
            reporter.report(
                            Rule.SETTING_IGNORED,
                            context.hostSpan(),
                            "the panel has " + panel.timings().size() + " timings, but " + driver
                                    + " uses only the native timing")
                    .related(context.timing().settings().header(), "the native timing");
        }
    }
}
