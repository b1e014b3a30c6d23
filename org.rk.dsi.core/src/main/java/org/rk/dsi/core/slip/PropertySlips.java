package org.rk.dsi.core.slip;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.rk.dsi.core.boot.Boot;
import org.rk.dsi.core.model.InterfaceKind;
import org.rk.dsi.core.power.Delay;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.core.tree.read.Node;
import org.rk.dsi.core.tree.read.Property;
import org.rk.dsi.core.tree.read.TimingProperties;
import org.rk.dsi.core.tree.read.Tree;

/** Finds the properties that a compiler accepts and no driver then reads: misspelt, or on the wrong node. */
final class PropertySlips {
    private static final List<String> ONLY_OF_PANEL = Stream.concat(
                    Arrays.stream(Delay.values()).map(Delay::property),
                    words("panel-init-sequence panel-exit-sequence dsi,flags dsi,format dsi,lanes reset-gpios"
                                    + " enable-gpios power-supply backlight compressed-data slice-width slice-height"
                                    + " phy-c-option")
                            .stream())
            .toList();
    private static final List<String> OF_PANEL = Stream.concat(
                    ONLY_OF_PANEL.stream(),
                    words("compatible status bus-format width-mm height-mm rotation power-invert version-major"
                                    + " version-minor scrambling-enable pinctrl-names")
                            .stream())
            .toList();
    private static final List<String> OF_HOST =
            words("rockchip,lane-rate rockchip,dual-channel rockchip,data-swap te-gpios force-hpd");
    private static final List<String> OF_BACKLIGHT =
            words("pwms brightness-levels default-brightness-level enable-gpios power-supply status");
    private static final List<String> OF_REGULATOR =
            words("enable-active-high regulator-always-on regulator-boot-on startup-delay-us vin-supply status");
    /** Kernel 4.19 reads the second and third. */
    private static final List<String> SUPPLIES = words("power-supply vsp-supply vsn-supply");
    /** A shorter name is too often one letter away from another word. */
    private static final int LETTERS_FOR_A_SLIP = 7;

    private final Tree tree;
    private final List<Slip> slips = new ArrayList<>();

    private PropertySlips(Tree tree) {
        this.tree = tree;
    }

    static List<Slip> of(Boot boot, Panels panels) {
        PropertySlips properties = new PropertySlips(boot.display().tree());
        panels.all().forEach(properties::panel);
        for (Boot.State state : boot.states()) {
            Node host = state.output().node();
            if (state.output().kind() != InterfaceKind.MONITOR) {
                properties.spelling(
                        host,
                        Stream.concat(OF_HOST.stream(), Stream.of("status")).toList());
                // Only a panel's driver is known not to look at its host's node.
                if (state.sink() == null || panels.all().contains(state.sink())) {
                    properties.misplaced(host, ONLY_OF_PANEL, "the panel's node");
                }
            }
        }
        return properties.slips;
    }

    private void panel(Node panel) {
        spelling(panel, OF_PANEL);
        for (Node timing : Panels.timingsOf(panel)) {
            spelling(timing, TimingProperties.ALL);
            misplaced(timing, ONLY_OF_PANEL, "the panel's node");
        }
        Optional.ofNullable(tree.target(panel, "backlight")).ifPresent(light -> spelling(light, OF_BACKLIGHT));
        Optional.ofNullable(tree.target(panel, "power-supply")).ifPresent(rail -> spelling(rail, OF_REGULATOR));
        if (!Panels.isGeneric(panel)) {
            return;
        }
        misplaced(panel, OF_HOST, "the node of its output");
        misplaced(panel, TimingProperties.ALL, "the timing's node");
        for (Node child : panel.children()) {
            nearest(child.name(), List.of("display-timings", "panel-timing"))
                    .ifPresent(known -> slips.add(misspelt(panel, child.name(), known, child)));
        }
        for (Property property : panel.properties()) {
            String name = property.name();
            if (name.endsWith("-supply")
                    && !SUPPLIES.contains(name)
                    && nearest(name, SUPPLIES).isEmpty()) {
                slips.add(Slip.at(
                        Slip.Kind.MISPLACED,
                        panel,
                        name,
                        "the generic panel driver does not read " + Words.quoted(name)
                                + ", so it never switches that regulator",
                        "Rename it to 'power-supply'. The driver switches only that supply, so chain other"
                                + " regulators to it with 'vin-supply', or make them 'regulator-always-on'."));
            }
        }
    }

    private void misplaced(Node node, List<String> names, String home) {
        for (Property property : node.properties()) {
            if (names.contains(property.name())) {
                slips.add(Slip.at(
                        Slip.Kind.MISPLACED,
                        node,
                        property.name(),
                        "no driver reads '" + property.name() + "' on " + node + "; it belongs in " + home,
                        "Move it there."));
            }
        }
    }

    private void spelling(Node node, List<String> known) {
        for (Property property : node.properties()) {
            nearest(property.name(), known).ifPresent(right -> slips.add(misspelt(node, property.name(), right, node)));
        }
    }

    private static Slip misspelt(Node owner, String name, String known, Node at) {
        String change =
                owner.has(known) ? "Delete it, because the node also has '" + known + "'." : "Write '" + known + "'.";
        return known.equalsIgnoreCase(name)
                ? Slip.at(
                        Slip.Kind.WRONG_CASE,
                        at,
                        name,
                        "names are case-sensitive, so the drivers do not see " + Words.quoted(name) + "; write "
                                + known,
                        change)
                : Slip.at(
                        owner.has(known) ? Slip.Kind.SPARE_NAME : Slip.Kind.MISSPELT,
                        at,
                        name,
                        "no driver reads " + Words.quoted(name) + ", which looks like a misspelling of '" + known + "'",
                        change);
    }

    /** A numbered name is a changed driver's second of a kind, and the kernel takes {@code -gpio} for {@code -gpios}. */
    private static Optional<String> nearest(String name, List<String> known) {
        if (known.contains(name)
                || known.contains(name.replaceAll("\\d", ""))
                || name.endsWith("-gpio") && known.contains(name + "s")) {
            return Optional.empty();
        }
        String letters = letters(name);
        return known.stream()
                .filter(right ->
                        letters(right).equals(letters) || letters(right).equals(letters + "ms"))
                .findFirst()
                .or(() -> Words.nearest(name, known)
                        .filter(right -> Words.distance(letters, letters(right))
                                <= Math.min(2, letters(right).length() / LETTERS_FOR_A_SLIP)));
    }

    private static String letters(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
    }

    private static List<String> words(String text) {
        return List.of(text.split(" "));
    }
}
