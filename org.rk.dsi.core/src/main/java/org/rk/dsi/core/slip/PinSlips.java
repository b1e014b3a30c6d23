package org.rk.dsi.core.slip;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.rk.dsi.core.base.Claims;
import org.rk.dsi.core.boot.Boot;
import org.rk.dsi.core.model.Pin;
import org.rk.dsi.core.tree.read.GpioCells;
import org.rk.dsi.core.tree.read.Node;
import org.rk.dsi.core.tree.read.Tree;
import org.rk.dsi.core.tree.read.ValuePart;

/** Finds the pins of a panel, its backlight and its rails that have a second owner. */
final class PinSlips {
    private static final List<String> GPIOS = List.of("reset-gpios", "enable-gpios", "gpio", "gpios");
    private static final List<String> SUPPLIERS = List.of("backlight", "pwms", "power-supply");
    private static final String GROUPS = "pinctrl-0";

    private final Tree tree;
    private final Claims claims;
    private final Set<Set<Object>> told = new HashSet<>();
    private final Set<Node> devices = new LinkedHashSet<>();
    private final List<Slip> slips = new ArrayList<>();

    private PinSlips(Tree tree) {
        this.tree = tree;
        this.claims = new Claims(tree, (node, property) -> true);
    }

    static List<Slip> of(Boot boot, Panels panels) {
        if (panels.all().isEmpty()) {
            return List.of();
        }
        PinSlips pins = new PinSlips(boot.display().tree());
        panels.all().forEach(pins::collect);
        pins.devices.forEach(pins::check);
        return pins.slips;
    }

    private void collect(Node device) {
        if (device.isLive() && devices.add(device)) {
            SUPPLIERS.stream()
                    .flatMap(property -> Stream.ofNullable(tree.target(device, property)))
                    .forEach(this::collect);
        }
    }

    private void check(Node device) {
        for (String property : GPIOS) {
            List<ValuePart> cells = device.cells(property);
            Pin pin = cells.size() < 2 ? null : GpioCells.pin(tree, cells.get(0), cells.get(1));
            if (pin != null) {
                claims.on(pin).forEach(claim -> compare(pin, device, property, claim));
            }
        }
        for (Node group : claims.groupsOf(device)) {
            Claims.pinsOf(group).forEach(pin -> claims.on(pin).forEach(claim -> compare(pin, device, GROUPS, claim)));
        }
    }

    private void compare(Pin pin, Node device, String property, Claims.Claim claim) {
        Node other = claim.node();
        String theirs = other.has(claim.means()) ? claim.means() : GROUPS;
        boolean itself =
                other == device && (property.equals(GROUPS) || theirs.equals(GROUPS) || property.equals(theirs));
        // A group that leaves the pin a GPIO only sets its pull, and fixed regulators may share a switch.
        boolean onlyPull = theirs.equals(GROUPS) != property.equals(GROUPS)
                && staysGpio(theirs.equals(GROUPS) ? other : device, pin);
        boolean sharedSwitch = isRegulator(device) && isRegulator(other) && !property.equals(GROUPS);
        if (itself || onlyPull || sharedSwitch || !told.add(new HashSet<>(List.of(pin, device, other)))) {
            return;
        }
        boolean sameWay = theirs.equals(GROUPS) == property.equals(GROUPS);
        slips.add(Slip.at(
                        Slip.Kind.PIN_SHARED,
                        device,
                        property,
                        pin + " is used by both " + device + " ('" + property + "') and " + other + " ('" + theirs
                                + "'); "
                                + (sameWay
                                        ? "the driver that probes second does not get it"
                                        : "it can be a GPIO or have another function, but not both"),
                        "Check the pin against the schematic, and remove it from the node that is wrong, or"
                                + " disable that node.")
                .certainIf(sameWay && losesTo(device, other))
                .and(Slip.placeOf(other, theirs), "the other user of the pin"));
    }

    private boolean staysGpio(Node device, Pin pin) {
        for (Node group : claims.groupsOf(device)) {
            int index = Claims.pinsOf(group).indexOf(pin);
            List<ValuePart> cells = group.cells("rockchip,pins");
            int function = index * 4 + 2;
            if (index >= 0
                    && function < cells.size()
                    && cells.get(function) instanceof ValuePart.Number number
                    && number.value() != 0) {
                return false;
            }
        }
        return true;
    }

    private static boolean isRegulator(Node node) {
        return node.has("regulator-name");
    }

    /**
     * Fixed regulators start before the other drivers, and a backlight before its panel. Of any other two it is not known
     * which comes first, or whether both have a driver.
     */
    private boolean losesTo(Node device, Node other) {
        boolean fixed = other.strings("compatible").contains("regulator-fixed");
        return !isRegulator(device) && (fixed || other == device || other == tree.target(device, "backlight"));
    }
}
