package org.rk.dsi.dsl.driver;

import java.util.List;
import org.rk.dsi.core.board.Route;
import org.rk.dsi.core.driver.DriverName;
import org.rk.dsi.core.driver.KernelApi;
import org.rk.dsi.core.model.Action;
import org.rk.dsi.core.plan.RoutePlan;
import org.rk.dsi.core.text.StepText;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.core.tree.write.NodeChange;
import org.rk.dsi.dsl.edit.Edits;
import org.rk.dsi.dsl.finding.Reporter;
import org.rk.dsi.dsl.finding.Rule;
import org.rk.dsi.dsl.resolve.PanelSource;
import org.rk.dsi.dsl.resolve.RouteSource;
import org.rk.dsi.dsl.resolve.StepSource;
import org.rk.dsi.dsl.resolve.Timeline;
import org.rk.dsi.dsl.rules.context.DriverReport;
import org.rk.dsi.dsl.rules.power.DeliveryRules;
import org.rk.dsi.dsl.rules.power.FixedOrderRules;
import org.rk.dsi.dsl.rules.power.PacketRules;
import org.rk.dsi.dsl.setting.WiringKeys;
import org.rk.dsi.dsl.tree.PanelNode;
import org.rk.dsi.dsl.tree.RouteParts;
import org.rk.dsi.dsl.tree.SupplyNodes;

/** The rules and the node of a driver that rkdsi generates. */
record GeneratedSupport(KernelApi api) implements DriverSupport {
    @Override
    public void check(Reporter reporter, RouteSource route, PanelSource panel) {
        CompatibleRules.check(reporter, route, panel);
        checkLogo(reporter, route);
        checkAbilities(reporter, route, panel);
    }

    /** What no change to the route's logo or the panel's compatible would mend. */
    void checkAbilities(Reporter reporter, RouteSource route, PanelSource panel) {
        PacketRules.check(reporter, route, panel, (command, kernel, isLast) -> CommandLimits.ofGenerated(command));
        DeliveryRules.checkRoute(reporter, route, panel, true);
        FixedOrderRules.checkReads(reporter, route, panel);
        checkVideo(reporter, route, panel.powerOn());
        checkVideo(reporter, route, panel.powerOff());
        PassedProperties.refuse(
                reporter,
                route,
                panel,
                "power-invert",
                "a generated driver does not read 'power-invert'; declare the supply, and give its 'switch' the"
                        + " opposite level");
        PassedProperties.refuseWiredSupplies(reporter, route, panel);
    }

    /** Mainline has a word of its own on the logo. */
    private void checkLogo(Reporter reporter, RouteSource route) {
        route.settings()
                .find(WiringKeys.LOGO)
                .filter(logo -> logo.value() && !api.isMainline())
                .ifPresent(logo -> reporter.report(
                                Rule.DRIVER_UNSUPPORTED,
                                logo.span(),
                                "a panel with a generated driver cannot show a boot logo: U-Boot has only the generic"
                                        + " driver, and the kernel's DSI host would treat the panel's data as the"
                                        + " generic driver's data, and corrupt it")
                        .fix("Remove it; the screen then turns on when Linux starts", Edits.remove(logo.setting())));
    }

    private static void checkVideo(Reporter reporter, RouteSource route, Timeline timeline) {
        List<StepSource> steps = timeline.steps().stream()
                .filter(step -> step.action() instanceof Action.Video)
                .toList();
        for (StepSource step : steps.subList(0, Math.max(0, steps.size() - 1))) {
            new DriverReport(reporter, route)
                    .at(
                            step,
                            Rule.POWER_ORDER,
                            "the host starts video only once and stops it only once, so no driver can do "
                                    + Words.quoted(StepText.of(step.action())) + " a second time")
                    .related(steps.get(steps.size() - 1).span(), "the other step")
                    .fix("Remove it", Edits.remove(step.setting()));
        }
    }

    @Override
    public void describe(RouteParts parts, NodeChange node) {
        Route route = parts.route();
        PanelModule module = PanelModule.of(route, api);
        DriverName name = module.name();
        PanelNode common = new PanelNode(parts, node);
        common.identifyOnly(name.compatible(), module.link().channel());
        node.comment("Its steps and timings are in " + DriverFiles.sourceOf(name) + ".");
        SupplyNodes.addEach(parts, node, module.callbacks().supplies());
        common.connect();
        common.rotate();
        common.addRawProperties();
    }

    @Override
    public CharSequence bringup(RoutePlan plan) {
        return DriverBringup.generated(PanelModule.of(plan.route(), api));
    }
}
