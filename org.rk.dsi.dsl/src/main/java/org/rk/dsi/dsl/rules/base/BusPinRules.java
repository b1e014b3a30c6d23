package org.rk.dsi.dsl.rules.base;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.rk.dsi.core.base.BaseTree;
import org.rk.dsi.core.base.Claims;
import org.rk.dsi.core.boot.Drivers;
import org.rk.dsi.core.model.Pin;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.core.tree.read.GpioCells;
import org.rk.dsi.core.tree.read.Node;
import org.rk.dsi.core.tree.read.Tree;
import org.rk.dsi.dsl.finding.Reporter;
import org.rk.dsi.dsl.finding.Rule;
import org.rk.dsi.dsl.finding.Span;

/**
 * Whether the many pins of a parallel bus are free. Of two pin groups with the same pin, the kernel refuses the second
 * and after 4.4 does not probe its device. It refuses no GPIO, as Rockchip's pin controller is not strict.
 */
record BusPinRules(Reporter reporter, BaseTree base, Tree result, Claims claims, Drivers drivers) {
    void check(Node output, String name, Span span) {
        Map<Node, List<Pin>> byHolder = pinsInGroupsOf(output).stream()
                .flatMap(pin -> claims.on(pin).stream().map(claim -> Map.entry(claim.node(), pin)))
                .filter(held -> held.getKey() != output)
                .distinct()
                .collect(Collectors.groupingBy(
                        Map.Entry::getKey,
                        LinkedHashMap::new,
                        Collectors.mapping(Map.Entry::getValue, Collectors.toList())));
        byHolder.forEach((holder, pins) -> {
            boolean inGroup = pinsInGroupsOf(holder).stream().anyMatch(pins::contains);
            boolean certain = inGroup
                    && !drivers.probesWithoutPins()
                    && takesGroupsAtProbe(output)
                    && takesGroupsAtProbe(holder)
                    && startsFirst(holder);
            String outcome = certain
                    ? "that node starts first, so the driver of " + name + " fails"
                    : inGroup
                            ? "the driver that starts second "
                                    + (drivers.probesWithoutPins() ? "cannot set up its pins" : "fails")
                            : "both drivers start, but a pin works for only one of them";
            reporter.report(
                    certain ? Rule.BASE_CONFLICT : Rule.BASE_PIN_SHARED,
                    span,
                    Words.printable(name + " needs " + pins.get(0)
                            + (pins.size() > 1 ? " and " + Words.count(pins.size() - 1, "more pin") : "") + ", which "
                            + holder + " already uses in " + base.name() + "; " + outcome + ". "
                            + (isPinController(holder) ? "Remove the pin group from" : "Disable")
                            + " that node in the board's device tree"));
        });
    }

    private List<Pin> pinsInGroupsOf(Node device) {
        return claims.groupsOf(device).stream()
                .flatMap(group -> Claims.pinsOf(group).stream())
                .toList();
    }

    private static boolean takesGroupsAtProbe(Node device) {
        return device.strings("pinctrl-names").indexOf("default") == 0;
    }

    /**
     * The pin controller takes its own groups as it registers, and fixed regulators start before DRM unless they wait
     * for another driver. Any other node may start later, or have no driver in the kernel.
     */
    private boolean startsFirst(Node holder) {
        if (base.display().subsystem().isEmpty()) {
            return false;
        }
        Set<Node> seen = new HashSet<>();
        for (Node node = holder; node != null; node = result.target(node, "vin-supply")) {
            if (!seen.add(node) || !isFixedAndOnTheSoc(node)) {
                return isPinController(holder);
            }
        }
        return true;
    }

    private boolean isFixedAndOnTheSoc(Node regulator) {
        Node controller = result.target(regulator, regulator.has("gpio") ? "gpio" : "gpios");
        return regulator.isLive()
                && regulator.parent() == result.root()
                && regulator.strings("compatible").contains("regulator-fixed")
                && (controller == null || GpioCells.bank(controller) >= 0);
    }

    private static boolean isPinController(Node node) {
        return node.string("compatible").matches("rockchip,\\w+-pinctrl");
    }
}
