package org.rk.dsi.core.boot;

import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.core.tree.read.GpioCells;
import org.rk.dsi.core.tree.read.Node;
import org.rk.dsi.core.tree.read.Tree;

/** Follows a device to what its driver waits for: its backlight, that one's PWM, its regulators and its pins. */
final class Suppliers {
    /** Only what the generic drivers read, as no one waits for any other property. */
    private static final Map<String, String> ROLES = new TreeMap<>(Map.of(
            "backlight", "backlight",
            "pwms", "PWM",
            "power-supply", "supply",
            "vin-supply", "supply",
            "enable-gpios", "enable pin",
            "reset-gpios", "reset pin",
            "gpio", "switch",
            "hpd-gpios", "HPD pin",
            "te-gpios", "TE pin"));

    private final Tree tree;
    private final Set<Node> asked = new HashSet<>();

    private Suppliers(Tree tree) {
        this.tree = tree;
    }

    /** Why a device never probes. */
    static Optional<Fault> faultOf(Tree tree, Node device) {
        return new Suppliers(tree).follow(device);
    }

    /** Names the node that is disabled, which may be one around it. */
    static Optional<Fault> disabled(Node node) {
        for (Node around = node; around != null; around = around.parent()) {
            if (!around.isEnabled()) {
                String status = around.string("status");
                String message =
                        (around == node ? node + " is disabled" : node + " is inside " + around + ", which is disabled")
                                + (status.equals("disabled")
                                        ? ""
                                        : ", as its status is " + Words.quoted(status) + " and not 'okay'");
                return Optional.of(Fault.at(Fault.Kind.DISABLED, around, "status", message));
            }
        }
        return Optional.empty();
    }

    private Optional<Fault> follow(Node device) {
        return disabled(device)
                .or(() -> !asked.add(device)
                        ? Optional.empty()
                        : ROLES.keySet().stream()
                                .flatMap(property -> waitFor(device, property).stream())
                                .findFirst());
    }

    private Optional<Fault> waitFor(Node device, String property) {
        Node supplier = tree.target(device, property);
        if (supplier == null) {
            return Optional.empty();
        }
        // A bank of the SoC is started by the pin controller, whatever its status.
        Optional<Fault> cause = GpioCells.bank(supplier) >= 0 ? Optional.empty() : follow(supplier);
        return cause.map(
                Fault.at(Fault.Kind.WAITS, device, property, device + " waits for its " + ROLES.get(property))
                        ::because);
    }
}
