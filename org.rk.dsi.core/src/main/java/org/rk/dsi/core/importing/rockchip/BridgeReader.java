package org.rk.dsi.core.importing.rockchip;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.base.Graph;
import org.rk.dsi.core.base.Hop;
import org.rk.dsi.core.draft.BridgeDraft;
import org.rk.dsi.core.draft.BusDraft;
import org.rk.dsi.core.draft.Commentary;
import org.rk.dsi.core.draft.DsiDraft;
import org.rk.dsi.core.draft.LinkDraft;
import org.rk.dsi.core.model.Bridge;
import org.rk.dsi.core.model.EdpLink;
import org.rk.dsi.core.model.Gpio;
import org.rk.dsi.core.model.InterfaceKind;
import org.rk.dsi.core.model.LvdsLink;
import org.rk.dsi.core.model.RgbLink;
import org.rk.dsi.core.soc.BridgeChip;
import org.rk.dsi.core.soc.BridgeChips;
import org.rk.dsi.core.tree.read.Node;
import org.rk.dsi.core.tree.read.Property;
import org.rk.dsi.core.tree.read.Tree;
import org.rk.dsi.core.tree.read.ValueText;

/** Reads the bridges of one passage. In a whole tree, which becomes the base, they stay there and are only named. */
final class BridgeReader {
    private static final int USUAL_LANES = 4;
    /** A name of the language. */
    private static final String WORD = "[A-Za-z_]\\w*(-\\w+)*";

    private final Reading reading;
    private final Tree tree;
    private final Passage way;

    BridgeReader(Reading reading, Passage way) {
        this.reading = reading;
        this.tree = reading.tree();
        this.way = way;
    }

    /** What the last bridge puts out, if it or its chip tells. */
    @Nullable
    InterfaceKind kindOfOutput() {
        if (way.bridges().isEmpty()) {
            return null;
        }
        Node last = way.bridges().get(way.bridges().size() - 1).device();
        return chipOf(last)
                .filter(chip -> chip.outputs().size() == 1)
                .map(chip -> chip.outputs().keySet().iterator().next())
                .or(() -> Optional.of(last.string("compatible").replaceFirst(".*-", ""))
                        .filter(word -> word.matches("dsi|edp|lvds|rgb"))
                        .map(Hosts::kindOf))
                .orElse(null);
    }

    /** Whether the panel has two LVDS channels. */
    boolean hasTwoChannels() {
        return !way.bridges().isEmpty()
                && Stream.of(way.bridges().get(way.bridges().size() - 1))
                        .anyMatch(last -> last.exitsTo(tree, way.panel()).size() > 1
                                || Stream.of("dual-channel", "rockchip,dual-channel")
                                        .anyMatch(last.device()::has));
    }

    /** Why the bridges cannot be declared; null if they can. */
    @Nullable
    String obstacle() {
        for (Hop hop : tree.isWhole() ? List.<Hop>of() : way.bridges()) {
            Node around = hop.device().parent();
            if (around != tree.root() && around != way.host().node() && busLabelOf(hop.device()) == null) {
                return hop.device()
                        + " is a part of another device; import the board's complete device tree, so that it can stay there";
            }
        }
        return null;
    }

    List<BridgeDraft> read(@Nullable LinkDraft ofPanel, Fields hostFields) {
        return IntStream.range(0, way.bridges().size())
                .mapToObj(index -> read(index, ofPanel, hostFields))
                .toList();
    }

    private BridgeDraft read(int index, @Nullable LinkDraft ofPanel, Fields hostFields) {
        Hop hop = way.bridges().get(index);
        Node node = hop.device();
        String part = node.string("compatible");
        BridgeDraft bridge = reading.draft().addBridge(part.substring(part.indexOf(',') + 1));
        bridge.comments.own.addAll(node.comments());
        bridge.input = index == 0 ? input(hop, ofPanel, hostFields, bridge.comments) : null;
        bridge.output = index == way.bridges().size() - 1 ? ofPanel : null;
        int entry = hop.entry() == null ? 0 : Hop.portOf(hop.entry());
        bridge.inputPort = entry == 0 ? null : entry;
        int usual = chipOf(node).stream()
                .flatMap(chip -> chip.outputs().values().stream())
                .flatMap(exit -> exit.ports().stream())
                .findFirst()
                .orElse(1);
        bridge.outputPort = hop.exitsTo(tree, way.after(index)).stream()
                .map(Hop::portOf)
                .findFirst()
                .filter(port -> port != usual)
                .orElse(null);
        String name = tree.isWhole() ? tree.nameOf(node) : null;
        if (name != null) {
            bridge.seat = new Bridge.InBase(name);
            bridge.comments.beside("node", part);
        } else {
            describe(node, bridge);
        }
        reading.imported().add(node);
        return bridge;
    }

    private LinkDraft input(Hop hop, @Nullable LinkDraft ofPanel, Fields hostFields, Commentary comments) {
        if (way.host().kind() == InterfaceKind.DSI) {
            DsiDraft dsi = new DsiDraft();
            dsi.lanes = lanesOf(hop);
            if (dsi.lanes == null) {
                dsi.lanes = (long) USUAL_LANES;
                reading.assume(
                        hop.device().place(),
                        comments,
                        "input",
                        "the device tree does not give the number of lanes of " + hop.device() + "; " + USUAL_LANES
                                + " lanes are assumed");
            }
            return dsi;
        } else if (way.host().kind() == InterfaceKind.EDP) {
            boolean hotPlug = !hostFields.flag("force-hpd", comments, "input");
            return new BusDraft(new EdpLink(USUAL_LANES, 1, null, null, hotPlug), new Commentary());
        } else if (way.host().kind() == InterfaceKind.RGB) {
            return new BusDraft(new RgbLink(RgbLink.Format.RGB888), new Commentary());
        }
        // The SoC's driver goes by the panel's format.
        LvdsLink sent = ofPanel instanceof BusDraft bus && bus.link() instanceof LvdsLink lvds
                ? new LvdsLink(lvds.mapping(), lvds.bits(), 1, LvdsLink.Split.ODD_EVEN)
                : new LvdsLink(LvdsLink.Mapping.VESA, 24, 1, LvdsLink.Split.ODD_EVEN);
        return new BusDraft(sent, new Commentary());
    }

    private @Nullable Long lanesOf(Hop hop) {
        Node entry = hop.entry();
        Stream<Long> listed = Stream.of(entry, entry == null ? null : tree.target(entry, Graph.REMOTE))
                .filter(Objects::nonNull)
                .map(end -> (long) end.cells("data-lanes").size());
        Stream<Long> counted = Stream.of("dsi,lanes", "dsi-lanes", "adi,dsi-lanes")
                .map(name -> hop.device().number(name, 0));
        Stream<Long> fixed = chipOf(hop.device()).map(BridgeChip::dsi).stream()
                .filter(receiver -> receiver.minLanes() == receiver.maxLanes())
                .map(receiver -> (long) receiver.maxLanes());
        return Stream.of(fixed, listed, counted)
                .flatMap(each -> each)
                .filter(lanes -> lanes > 0)
                .findFirst()
                .orElse(null);
    }

    private void describe(Node node, BridgeDraft bridge) {
        Fields fields = new Fields(node);
        fields.take("status");
        fields.take("compatible", bridge.comments, "compatible");
        bridge.compatible.addAll(node.strings("compatible"));
        Long address = fields.number("reg", bridge.comments, "i2c");
        String bus = busLabelOf(node);
        if (bus != null && address != null) {
            bridge.seat = new Bridge.OnI2c(bus, address.intValue());
        } else if (address != null && bridge.input instanceof DsiDraft dsi) {
            dsi.channel = address;
        }
        readClock(node, fields, bridge);
        for (Property property : fields.takeRest()) {
            String name = property.name();
            Gpio gpio = name.matches(WORD + "-gpios?") ? reading.gpio(property) : null;
            String rail = name.matches(WORD + "-supply") && property.cells().size() == 1
                    ? tree.labelOf(property.cells().get(0))
                    : null;
            String job = name.replaceFirst("-(gpios?|supply)$", "");
            if (gpio != null) {
                bridge.pins.put(job, gpio);
            } else if (rail != null) {
                bridge.supplies.put(job, rail);
                reading.warnIfBrought(property);
            } else {
                reading.passThrough(property, bridge.properties, bridge.comments, "property");
            }
        }
        node.children().stream()
                .filter(child -> !child.baseName().matches("ports?") && child != way.panel())
                .forEach(child -> reading.notes().warning(child.place(), "the node " + child.path() + " is left out"));
        Graph.endpointsOf(node).stream()
                .flatMap(end -> end.properties().stream())
                .filter(property -> !property.name().matches("remote-endpoint|reg|status|(linux,)?phandle|data-lanes"))
                .forEach(property -> reading.leaveOut(
                        property, bridge.comments, "a bridge in a .dsi file has no settings for its endpoints"));
    }

    /** Several clocks are passed through, as their cells cannot be told apart without their providers. */
    private void readClock(Node node, Fields fields, BridgeDraft bridge) {
        Property clocks = fields.peek("clocks");
        String cells = clocks == null || node.strings("clock-names").size() != 1
                ? null
                : ValueText.of(tree, clocks).orElse(null);
        if (cells != null && node.string("clock-names").matches(WORD)) {
            bridge.clocks.put(node.string("clock-names"), cells);
            fields.take("clocks");
            fields.take("clock-names");
        }
    }

    private @Nullable String busLabelOf(Node device) {
        Node bus = Passage.busOf(device);
        return bus == null ? null : tree.nameOf(bus);
    }

    private Optional<BridgeChip> chipOf(Node node) {
        return BridgeChips.find(node.strings("compatible"), reading.kernel());
    }
}
