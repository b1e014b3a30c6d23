package org.rk.dsi.dsl.driver;

import java.util.List;
import java.util.Objects;
import org.rk.dsi.core.driver.ArmbianDriver;
import org.rk.dsi.core.driver.KernelApi;
import org.rk.dsi.core.link.DsiFlag;
import org.rk.dsi.core.model.Comments;
import org.rk.dsi.core.model.DsiLink;
import org.rk.dsi.core.plan.RoutePlan;
import org.rk.dsi.core.tree.write.NodeChange;
import org.rk.dsi.core.tree.write.Value;
import org.rk.dsi.dsl.finding.Reporter;
import org.rk.dsi.dsl.finding.Rule;
import org.rk.dsi.dsl.resolve.PanelSource;
import org.rk.dsi.dsl.resolve.RouteSource;
import org.rk.dsi.dsl.rules.power.DeliveryRules;
import org.rk.dsi.dsl.rules.power.FixedOrderRules;
import org.rk.dsi.dsl.rules.power.PacketRules;
import org.rk.dsi.dsl.setting.WiringKeys;
import org.rk.dsi.dsl.tree.PanelNode;
import org.rk.dsi.dsl.tree.RouteParts;
import org.rk.dsi.dsl.tree.TreeComments;

/** The rules and the node of Armbian's {@code panel-dsi-simple}. */
record ArmbianSupport(KernelApi api) implements DriverSupport {
    @Override
    public void check(Reporter reporter, RouteSource route, PanelSource panel) {
        FixedOrderRules.check(reporter, route, panel);
        PacketRules.check(
                reporter, route, panel, (command, kernel, isLast) -> CommandLimits.ofArmbian(command, isLast));
        DeliveryRules.checkRoute(reporter, route, panel, false);
        PassedProperties.refuse(
                reporter,
                route,
                panel,
                "bus-format",
                "Armbian's driver treats the value of 'bus-format' as a memory address, and writes to it");
        if (api == KernelApi.MAINLINE_7_3) {
            reporter.report(
                    Rule.DRIVER_UNVERIFIED,
                    route.settings().spanOf(WiringKeys.DRIVER),
                    "Armbian includes this driver up to its kernel 7.1, and disabled it in 7.2; check that the board"
                            + " has the module panel_simple_dsi");
        }
    }

    @Override
    public void describe(RouteParts parts, NodeChange node) {
        DsiLink link = (DsiLink) parts.route().panel().link();
        PanelNode common = new PanelNode(parts, node.without(List.of("reset-level", "bus-format")));
        common.identifyOnly(ArmbianDriver.COMPATIBLE, link.channel());
        common.wire();
        // Mainline has no header with these names for a tree.
        String flags = String.join(" | ", api.macrosOf(DsiFlag.of(link)));
        TreeComments notes = parts.panelNotes();
        Comments onFlags = notes.take("dsi", "dsi.mode", "dsi.eotp", "dsi.clock", "dsi.commands", "dsi.hs-blanking");
        node.group()
                .set(
                        "dsi,flags",
                        Value.of(Objects.requireNonNull(parts.plan().dsi()).flags()),
                        TreeComments.join(TreeComments.above(flags.isEmpty() ? List.of() : List.of(flags)), onFlags))
                .set(
                        "dsi,format",
                        Value.of(link.format().ordinal()),
                        TreeComments.join(TreeComments.beside(link.format().spelling()), notes.take("dsi.format")))
                .set("dsi,lanes", Value.of(link.lanes()), notes.take("dsi.lanes", "dsi.links"));
        common.addRawProperties();
        common.addSequences();
        common.finish();
    }

    @Override
    public CharSequence bringup(RoutePlan plan) {
        return DriverBringup.armbian();
    }
}
