package org.rk.dsi.core.importing.rockchip;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.draft.Draft;
import org.rk.dsi.core.draft.RouteDraft;
import org.rk.dsi.core.model.Backlight;
import org.rk.dsi.core.model.Comments;
import org.rk.dsi.core.model.Gpio;
import org.rk.dsi.core.model.Rail;
import org.rk.dsi.core.tree.read.Node;
import org.rk.dsi.core.tree.read.Property;
import org.rk.dsi.core.tree.read.ValuePart;

/**
 * Reads a panel's regulator and backlight. They stay labels of the board's tree, unless an overlay brings them: the
 * generated overlay takes that one's place, and must bring them too.
 */
public final class SupplyReader {
    private static final long USUAL_MICROVOLTS = 3_300_000;

    private final Reading reading;
    private final RouteDraft route;

    public SupplyReader(Reading reading, RouteDraft route) {
        this.reading = reading;
        this.route = route;
    }

    /** @param chain empty where the panel's steps do not come from its node */
    void read(Fields panel, List<ChainedSupply> chain) {
        Property supply = panel.take("power-supply", route.comments, "supply");
        if (supply != null && chain.isEmpty()) {
            addRail("", supply);
        }
        for (ChainedSupply link : chain) {
            List<String> inSteps = new ArrayList<>();
            if (link != chain.get(0)) {
                inSteps.add(ChainedSupply.INPUT);
            }
            if (link.startupNanos() > 0) {
                inSteps.add(ChainedSupply.STARTUP);
            }
            addRail(link.name(), link.reference(), inSteps);
        }
        Property backlight = panel.take("backlight", route.comments, "backlight");
        if (backlight != null) {
            route.backlight = backlight(backlight);
        }
    }

    void addRail(String name, Property supply) {
        addRail(name, supply, List.of());
    }

    /** @param inSteps the regulator's properties that the panel's steps account for */
    private void addRail(String name, Property supply, List<String> inSteps) {
        Rail rail = declaredRail(name, reading.broughtRegulator(supply), inSteps);
        String label = rail == null ? label(supply, "supply") : null;
        Optional.ofNullable(label == null ? rail : new Rail.Existing(name, label))
                .ifPresent(route.rails::add);
    }

    public @Nullable Backlight backlight(Property reference) {
        Backlight pwm = declaredBacklight(reading.brought(reference, "pwm-backlight"));
        String label = pwm == null ? label(reference, "backlight") : null;
        return label == null ? pwm : new Backlight.Existing(label);
    }

    /** In a part of a tree that was compiled without labels, the vendor's habit of naming tells them. */
    private @Nullable String label(Property reference, String setting) {
        ValuePart cell = reference.cells().isEmpty() ? null : reference.cells().get(0);
        Node node = cell == null ? null : reading.tree().target(cell);
        String label = cell == null ? null : reading.tree().labelOf(cell);
        if (label == null && node != null) {
            label = Draft.nameFor(node.has("regulator-name") ? node.string("regulator-name") : node.name(), setting);
            reading.assume(
                    reference.place(),
                    route.comments,
                    setting,
                    reference.name() + " refers to " + node.path() + ", which has no label in this device tree; &"
                            + label + " is assumed, so check that label in the board's source");
        } else if (label == null) {
            reading.leaveOut(reference, route.comments, "it refers to no node");
        }
        reading.warnIfBrought(reference);
        return label;
    }

    private @Nullable Rail declaredRail(String name, @Nullable Node node, List<String> inSteps) {
        if (node == null) {
            return null;
        }
        Fields fields = new Fields(node);
        Property pin = fields.peek(node.has("gpio") ? "gpio" : "gpios");
        Gpio gpio = pin == null ? null : reading.gpio(pin);
        if (pin != null && gpio == null) {
            return null;
        }
        String setting = ("supply " + name).strip();
        inSteps.forEach(property -> fields.take(property, route.comments, setting));
        Long microvolts = fields.number("regulator-min-microvolt", route.comments, setting + ".voltage");
        if (microvolts == null) {
            reading.assume(
                    node.place(), route.comments, setting + ".voltage", node + " gives no voltage; 3.3 V is assumed");
        }
        finish(
                node,
                fields,
                setting,
                "gpios?|enable-active-(high|low)|regulator-(name|max-microvolt|boot-on)"
                        + (gpio == null ? "|regulator-always-on" : ""));
        // The driver of a fixed regulator goes by this property, and not by the pin's flags.
        Gpio powerSwitch = gpio == null ? null : new Gpio(gpio.pin(), !node.has("enable-active-high"));
        return new Rail.Declared(name, microvolts == null ? USUAL_MICROVOLTS : microvolts, powerSwitch);
    }

    private @Nullable Backlight declaredBacklight(@Nullable Node node) {
        Property pwms = node == null ? null : node.property("pwms");
        List<ValuePart> cells = pwms == null ? List.of() : pwms.cells();
        String pwm = cells.size() < 3 ? null : reading.tree().labelOf(cells.get(0));
        if (node == null || pwm == null || !(cells.get(2) instanceof ValuePart.Number period)) {
            return null;
        }
        Fields fields = new Fields(node);
        Property enablePin = fields.peek("enable-gpios");
        Gpio enable = enablePin == null ? null : reading.gpio(enablePin);
        if (enable != null) {
            fields.take("enable-gpios", route.comments, "backlight.enable");
        }
        Property supply = fields.peek("power-supply");
        String supplyLabel =
                supply == null || reading.broughtRegulator(supply) != null ? null : label(supply, "backlight.supply");
        boolean inverted =
                cells.size() > 3 && cells.get(3) instanceof ValuePart.Number flags && (flags.value() & 1) != 0;
        Node controller = reading.tree().labelled(pwm);
        Property pins = controller == null ? null : controller.property("pinctrl-0");
        String pinsLabel = pins == null || pins.cells().size() != 1
                ? null
                : reading.tree().labelOf(pins.cells().get(0));
        List<Integer> levels = levels(fields);
        Long index = fields.number("default-brightness-level", route.comments, "backlight.brightness");
        int brightness = (int) Math.min(index == null ? Long.MAX_VALUE : index, levels.size() - 1);
        finish(node, fields, "backlight", supplyLabel == null ? "pwms" : "pwms|power-supply");
        return new Backlight.Pwm(pwm, pinsLabel, period.value(), inverted, brightness, levels, enable, supplyLabel);
    }

    /** With the steps that the kernel would put between them, which U-Boot and older kernels do not. */
    private List<Integer> levels(Fields fields) {
        Property table = fields.take("brightness-levels", route.comments, "backlight.brightness-levels");
        if (table == null) {
            return Backlight.Pwm.EVERY_LEVEL;
        }
        List<Long> given = table.numbers();
        long steps = Math.max(
                1,
                Objects.requireNonNullElse(
                        fields.number("num-interpolated-steps", route.comments, "backlight.brightness-levels"), 1L));
        if (given.size() < 2
                || Collections.max(given) > Integer.MAX_VALUE
                || (given.size() - 1) * steps >= Backlight.Pwm.MOST_LEVELS) {
            throw table.place()
                    .refusal("a backlight in a route must have 2 to " + Backlight.Pwm.MOST_LEVELS
                            + " brightness levels, each of at most 31 bits, and this table does not");
        }
        List<Integer> levels = new ArrayList<>();
        for (int at = 0; at + 1 < given.size(); at++) {
            for (int step = 0; step < steps; step++) {
                levels.add((int) (given.get(at) + (given.get(at + 1) - given.get(at)) * step / steps));
            }
        }
        levels.add(given.get(given.size() - 1).intValue());
        return levels;
    }

    private void finish(Node node, Fields fields, String setting, String derived) {
        reading.imported().add(node);
        route.comments.add(setting, new Comments(node.comments(), List.of()));
        for (Property property : fields.takeRest()) {
            if (!property.name().matches("status|compatible|pinctrl-(names|0)|" + derived)) {
                reading.leaveOut(property, route.comments, "a route's " + setting + " has no such setting");
            }
        }
    }
}
