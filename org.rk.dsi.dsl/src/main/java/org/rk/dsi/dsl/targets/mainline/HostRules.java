package org.rk.dsi.dsl.targets.mainline;

import java.util.List;
import org.rk.dsi.core.board.Route;
import org.rk.dsi.core.link.LaneRate;
import org.rk.dsi.core.model.Action;
import org.rk.dsi.core.model.Backlight;
import org.rk.dsi.core.model.DsiLink;
import org.rk.dsi.core.plan.DsiPlan;
import org.rk.dsi.core.plan.PowerSchedule;
import org.rk.dsi.core.plan.RoutePlan;
import org.rk.dsi.core.targets.mainline.HostRates;
import org.rk.dsi.core.targets.mainline.MainlineData;
import org.rk.dsi.core.targets.mainline.StockDriver;
import org.rk.dsi.core.text.Figures;
import org.rk.dsi.dsl.edit.Edits;
import org.rk.dsi.dsl.finding.Reporter;
import org.rk.dsi.dsl.finding.Rule;
import org.rk.dsi.dsl.resolve.StepSource;
import org.rk.dsi.dsl.rules.context.DriverReport;
import org.rk.dsi.dsl.rules.context.RouteContext;
import org.rk.dsi.dsl.rules.link.LaneRateRules;
import org.rk.dsi.dsl.setting.DsiKeys;
import org.rk.dsi.dsl.setting.Given;
import org.rk.dsi.dsl.setting.Settings;
import org.rk.dsi.dsl.setting.WiringKeys;

/** What mainline's display drivers do not act on, and where their arithmetic fails. */
record HostRules(Reporter reporter, RouteContext context) {
    void checkSettings() {
        Settings wiring = context.source().settings();
        wiring.find(WiringKeys.LANE_RATE)
                .filter(given -> context.route().panel().link() instanceof DsiLink)
                .ifPresent(given -> ignored(
                        given,
                        "ignores this setting: it derives the lane rate from the pixel clock, and does not"
                                + " read it from the device tree"));
        wiring.find(WiringKeys.LOGO)
                .filter(Given::value)
                .ifPresent(given -> ignored(
                        given,
                        "ignores this setting: its device tree has no route node for the boot logo of the"
                                + " vendor's U-Boot, so the panel starts only when the kernel does"));
        wiring.find(WiringKeys.PRIMARY)
                .filter(Given::value)
                .ifPresent(given ->
                        ignored(given, "ignores this setting: it has no primary display, and user space chooses one"));
        if (context.route().panel().link() instanceof DsiLink link
                && !link.mode().isVideo()
                && context.soc().dsi().modes().contains(link.mode())) {
            reporter.report(
                            Rule.OUTPUT_UNVERIFIED,
                            context.hostSpan(),
                            "the panel is in command mode, but " + context.driverTitle()
                                    + " sends frames without waiting for TE, so the picture may tear")
                    .related(context.linkSettings().spanOf(DsiKeys.MODE), "the panel's mode");
        }
        if (context.route().wiring().backlight() instanceof Backlight.Pwm
                && !MainlineData.of(context.soc()).hasPwm()) {
            reporter.report(
                    Rule.OUTPUT_UNSUPPORTED,
                    wiring.spanOf(WiringKeys.BACKLIGHT),
                    "the device tree of the " + context.soc().titleOnKernel()
                            + " has no PWM controller; use a backlight that the board's device tree already has, as"
                            + " in 'backlight &backlight'");
        }
        checkOtherController();
        checkVideoOff();
    }

    /** The kernel links an output to every controller that the SoC's tree does, whatever the status of the link. */
    private void checkOtherController() {
        Route route = context.route();
        if (!MainlineData.of(route.soc()).endpoints().isEmpty() || StockDriver.startsVideoFirst(RoutePlan.of(route))) {
            return;
        }
        int width = route.panel().nativeTiming().horizontal().active();
        route.host().ports().stream()
                .map(route.soc().ports()::get)
                .filter(other ->
                        other.maxWidth() < width && width <= route.port().maxWidth())
                .forEach(other -> reporter.report(
                        Rule.OUTPUT_UNVERIFIED,
                        context.portSpan(),
                        "if the board's device tree enables " + other.name() + ", "
                                + route.soc().kernel().title() + " may connect "
                                + route.host().name() + " to that port, which supports a width of at most "
                                + other.maxWidth()
                                + " pixels"));
    }

    private void checkVideoOff() {
        List<StepSource> steps = context.panel().source().powerOff().steps();
        int written = steps.stream().map(StepSource::action).toList().indexOf(new Action.Video(false));
        if (written >= 0
                && context.route().panel().link() instanceof DsiLink link
                && link.mode().isVideo()
                && PowerSchedule.of(RoutePlan.of(context.route())).off().stream()
                        .takeWhile(event -> !(event.change() instanceof Action.Video))
                        .anyMatch(event -> event.step() > written)) {
            new DriverReport(reporter, context.source())
                    .at(
                            steps.get(written),
                            Rule.POWER_OFF_FIXED,
                            context.soc().kernel().title()
                                    + " stops video only after the panel's driver has finished, so video is still"
                                    + " running during the steps after this one");
        }
    }

    /** The older host and its PHYs stop at a limit, which the common rules know. DSI2 does not. */
    void checkRate() {
        DsiPlan plan = RoutePlan.of(context.route()).dsi();
        if (plan == null || context.soc().dsi().isOlder() || !plan.rate().clamped()) {
            return;
        }
        LaneRate rate = plan.rate();
        DsiLink link = plan.link();
        String effect = HostRates.wraps(rate, link)
                ? " multiplies that by the number of lanes in 32 bits, which overflows above "
                        + Figures.rate(rate.limit(), link.phy()) + ", so it would ask the PHY for "
                        + Figures.rate(rate.request(), link.phy())
                : " supports at most " + Figures.rate(rate.limit(), link.phy())
                        + ", so it would log an error and continue without a lane rate";
        Reporter.Draft draft = reporter.report(
                        Rule.LANE_RATE_SOC,
                        context.hostSpan(),
                        context.route().host().name() + " needs " + Figures.rate(rate.wanted(), link.phy())
                                + " per lane, but " + context.driverTitle() + effect)
                .related(context.timing().clockSpan(), "the panel's clock");
        LaneRateRules.offerLessPayload(draft, reporter, context, plan);
    }

    private void ignored(Given<?> given, String why) {
        reporter.report(
                        Rule.SETTING_IGNORED,
                        given.span(),
                        context.soc().kernel().title() + " " + why)
                .fix("Remove it", Edits.remove(given.setting()));
    }
}
