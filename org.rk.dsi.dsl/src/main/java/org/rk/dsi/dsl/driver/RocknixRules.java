package org.rk.dsi.dsl.driver;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.rk.dsi.core.dcs.DcsCommand;
import org.rk.dsi.core.driver.KernelApi;
import org.rk.dsi.core.driver.RocknixDriver;
import org.rk.dsi.core.model.Action;
import org.rk.dsi.core.model.Bytes;
import org.rk.dsi.core.model.Timing;
import org.rk.dsi.core.power.Delay;
import org.rk.dsi.core.power.Gap;
import org.rk.dsi.core.text.Figures;
import org.rk.dsi.core.text.StepText;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.dsl.finding.Reporter;
import org.rk.dsi.dsl.finding.Rule;
import org.rk.dsi.dsl.resolve.PanelSource;
import org.rk.dsi.dsl.resolve.RouteSource;
import org.rk.dsi.dsl.resolve.StepSource;
import org.rk.dsi.dsl.resolve.Timeline;
import org.rk.dsi.dsl.resolve.TimingSource;
import org.rk.dsi.dsl.rules.context.DriverReport;
import org.rk.dsi.dsl.rules.power.DeliveryRules;
import org.rk.dsi.dsl.rules.power.FixedOrderRules;
import org.rk.dsi.dsl.rules.power.PacketRules;
import org.rk.dsi.dsl.setting.WiringKeys;

/** What ROCKNIX's driver cannot do, and what it does in its own way. */
final class RocknixRules {
    private final Reporter reporter;
    private final RouteSource route;
    private final PanelSource panel;
    private final DriverReport findings;

    RocknixRules(Reporter reporter, RouteSource route, PanelSource panel) {
        this.reporter = reporter;
        this.route = route;
        this.panel = panel;
        this.findings = new DriverReport(reporter, route);
    }

    void check(KernelApi api) {
        FixedOrderRules.checkReads(reporter, route, panel);
        if (FixedOrderRules.checkPowerOn(reporter, route, panel)) {
            checkWaitForVideo(panel.powerOn());
        }
        PacketRules.check(
                reporter,
                route,
                List.of(panel.powerOn()),
                (command, kernel, isLast) -> CommandLimits.ofRocknix(command));
        DeliveryRules.checkRoute(reporter, route, panel, false);
        checkPowerOff(panel.powerOff());
        panel.timings().forEach(this::checkTiming);
        PassedProperties.refuse(
                reporter,
                route,
                panel,
                "power-invert",
                "ROCKNIX's driver does not read 'power-invert'; declare the supply, and give its 'switch' the"
                        + " opposite level");
        PassedProperties.refuseDerived(reporter, route, panel, RocknixSupport.DESCRIPTION);
        if (!route.wiring().rails().isEmpty()) {
            RocknixSupport.SUPPLIES.forEach(name -> PassedProperties.refuseDerived(reporter, route, panel, name));
        }
        if (api == KernelApi.MAINLINE_6_1) {
            reporter.report(
                    Rule.DRIVER_UNVERIFIED,
                    route.settings().spanOf(WiringKeys.DRIVER),
                    "no kernel 6.1 is known to include ROCKNIX's driver; check that the board has panel-generic-dsi"
                            + " in /sys/bus/mipi-dsi/drivers");
        }
    }

    private void checkWaitForVideo(Timeline on) {
        for (Gap gap : Gap.in(on.actions(), true)) {
            if (gap.delay() == Delay.ENABLE && gap.nanos() > 0) {
                findings.at(
                        on.steps().get(gap.first()),
                        Rule.WAIT_SHORTENED,
                        "ROCKNIX's driver does this wait of " + Figures.time(gap.nanos())
                                + " before video starts, not after it");
            }
        }
    }

    private void checkPowerOff(Timeline off) {
        List<Bytes> sent = new ArrayList<>(
                List.of(Bytes.of(DcsCommand.SET_DISPLAY_OFF.opcode()), Bytes.of(DcsCommand.ENTER_SLEEP_MODE.opcode())));
        List<StepSource> unsent = new ArrayList<>();
        List<StepSource> waits = new ArrayList<>();
        long nanos = 0;
        for (StepSource step : off.steps()) {
            if (step.action() instanceof Action.Wait wait && wait.nanos() > 0) {
                waits.add(step);
                nanos += wait.nanos();
            } else if (step.action() instanceof Action.Command
                    && !(step.action() instanceof Action.Dcs dcs && sent.remove(dcs.bytes()))) {
                unsent.add(step);
            }
        }
        String fixed = "ROCKNIX's driver has a fixed power-off sequence";
        if (!waits.isEmpty()) {
            findings.at(
                    waits.get(0),
                    Rule.WAIT_SHORTENED,
                    fixed + " with no waits, so it skips a total of " + Figures.time(nanos));
        }
        if (!unsent.isEmpty()) {
            findings.at(
                    unsent.get(0),
                    Rule.SETTING_IGNORED,
                    fixed + ", so it never sends "
                            + Words.quoted(StepText.of(unsent.get(0).action()))
                            + (unsent.size() > 1 ? " and " + Words.count(unsent.size() - 1, "more command") : ""));
        }
        firstOutOfOrder(off)
                .ifPresent(step -> findings.at(
                        step,
                        Rule.POWER_OFF_FIXED,
                        fixed + ": backlight off, set_display_off, enter_sleep_mode, enable off, reset, and"
                                + " then the supplies in reverse order"));
    }

    private Optional<StepSource> firstOutOfOrder(Timeline off) {
        List<Action> order = new ArrayList<>(List.of(
                new Action.Backlight(false),
                new Action.Dcs(Bytes.of(DcsCommand.SET_DISPLAY_OFF.opcode()), false),
                new Action.Dcs(Bytes.of(DcsCommand.ENTER_SLEEP_MODE.opcode()), false),
                new Action.Enable(false),
                new Action.Reset(true)));
        int supplies = order.size();
        panel.supplyNames().forEach(name -> order.add(supplies, new Action.Supply(name, false)));
        int reached = -1;
        for (StepSource step : off.steps()) {
            Action action =
                    step.action() instanceof Action.Dcs dcs ? new Action.Dcs(dcs.bytes(), false) : step.action();
            int place = order.indexOf(action);
            if (place >= 0 ? place <= reached : order.contains(action.opposite())) {
                return Optional.of(step);
            }
            reached = Math.max(reached, place);
        }
        return Optional.empty();
    }

    private void checkTiming(TimingSource source) {
        Timing timing = source.timing();
        if (timing.clockHz() / 1000 <= RocknixDriver.LEAST_KHZ) {
            findings.at(
                    source.settings().header(),
                    Rule.DRIVER_UNSUPPORTED,
                    "ROCKNIX's driver ignores a timing whose clock is not above "
                            + Figures.megahertz(RocknixDriver.LEAST_KHZ * 1000));
        }
        if (timing.polarities().hsync() || timing.polarities().vsync()) {
            findings.at(
                    source.settings().header(),
                    Rule.SETTING_IGNORED,
                    "ROCKNIX's driver always makes hsync and vsync active low");
        }
    }
}
