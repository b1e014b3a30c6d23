package org.rk.dsi.core.importing.rockchip;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.draft.Draft;
import org.rk.dsi.core.tree.read.Node;
import org.rk.dsi.core.tree.read.Property;

/**
 * One of the regulators behind a panel's {@code power-supply}. The kernel starts a regulator's {@code vin-supply} before
 * it, so the switched regulators that an overlay chains are several supplies in a timed order.
 *
 * @param name empty for a panel's only supply
 * @param reference the property that names the regulator
 * @param startupNanos from switching it on to the next step
 */
record ChainedSupply(String name, Property reference, long startupNanos) {
    static final String INPUT = "vin-supply";
    static final String STARTUP = "startup-delay-us";

    /** What the generator calls the regulator of a supply that has a name. */
    private static final Pattern GENERATED_NAME = Pattern.compile("\\w+-panel-(\\w.*)");

    /** In the order of switching on; empty if the panel names no supply. */
    static List<ChainedSupply> of(Reading reading, Node panel) {
        List<Property> references = new ArrayList<>();
        Set<Node> seen = new HashSet<>();
        for (Property next = panel.property("power-supply"); next != null; next = inputOf(reading, next)) {
            if (!seen.add(reading.broughtRegulator(next))) {
                break;
            }
            references.add(0, next);
        }
        List<ChainedSupply> chain = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (Property reference : references) {
            String wish = references.size() == 1 ? "" : nameOf(reading, reference);
            String name = wish;
            for (int number = 2; !names.add(name); number++) {
                name = wish + "_" + number;
            }
            Node switched = switched(reading, reference);
            Property startup = switched == null ? null : switched.property(STARTUP);
            chain.add(new ChainedSupply(name, reference, startup == null ? 0 : startup.number() * 1000));
        }
        return chain;
    }

    /** Most regulators name a main supply of the board as their input, which is no supply of the panel. */
    private static @Nullable Property inputOf(Reading reading, Property reference) {
        Node regulator = switched(reading, reference);
        Property input = regulator == null ? null : regulator.property(INPUT);
        if (regulator == null || input == null || input.cells().isEmpty()) {
            return null;
        }
        boolean isGenerated = regulator.name().startsWith("rkdsi-");
        return isGenerated || reading.broughtRegulator(input) != null ? input : null;
    }

    private static @Nullable Node switched(Reading reading, Property reference) {
        Node node = reading.broughtRegulator(reference);
        Property pin = node == null ? null : node.property(node.has("gpio") ? "gpio" : "gpios");
        return pin != null && reading.gpio(pin) != null ? node : null;
    }

    private static String nameOf(Reading reading, Property reference) {
        Node node = reading.broughtRegulator(reference);
        String wish = node == null
                ? Objects.requireNonNullElse(
                        reading.tree().labelOf(reference.cells().get(0)), "")
                : node.has("regulator-name") ? node.string("regulator-name") : node.baseName();
        Matcher generated = GENERATED_NAME.matcher(wish);
        return Draft.nameFor(generated.matches() ? generated.group(1) : wish, "rail");
    }
}
