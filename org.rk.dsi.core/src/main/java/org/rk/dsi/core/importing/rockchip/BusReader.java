package org.rk.dsi.core.importing.rockchip;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.draft.BusDraft;
import org.rk.dsi.core.draft.Commentary;
import org.rk.dsi.core.model.EdpLink;
import org.rk.dsi.core.model.InterfaceKind;
import org.rk.dsi.core.model.LvdsLink;
import org.rk.dsi.core.model.PanelInterface;
import org.rk.dsi.core.model.RgbLink;
import org.rk.dsi.core.soc.BusFormat;
import org.rk.dsi.core.soc.Kernel;
import org.rk.dsi.core.soc.Socs;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.core.tree.read.Node;
import org.rk.dsi.core.tree.read.Property;

/** Reads the interface of an eDP, LVDS or RGB panel, from its node and its output's. */
final class BusReader {
    private static final String FORMAT = "bus-format";
    private static final List<Integer> DEPTHS = List.of(18, 24, 30);
    private static final Pattern KIND_IN_NAME = Pattern.compile(".*(edp|lvds|rgb|dsi).*");

    private final Reading reading;
    private final PanelNodes nodes;
    private final Kernel kernel;
    private final Commentary comments = new Commentary();

    BusReader(Reading reading, PanelNodes nodes, Kernel kernel) {
        this.reading = reading;
        this.nodes = nodes;
        this.kernel = kernel;
    }

    /** Null if nothing tells. */
    static @Nullable InterfaceKind kindOf(FoundPanel found) {
        Node panel = found.node();
        Host host = found.host();
        String output = Stream.of(panel, found.hostNode())
                .filter(Objects::nonNull)
                .map(node -> node.string("rockchip,output"))
                .collect(Collectors.joining());
        if (output.contains("rgb") || output.contains("lvds")) {
            return output.startsWith("rgb") ? InterfaceKind.RGB : InterfaceKind.LVDS;
        } else if (host != null) {
            return host.kind();
        } else if (Stream.of("dsi,lanes", "dsi,flags", PanelFinder.INIT).anyMatch(panel::has)) {
            return InterfaceKind.DSI;
        }
        Property format = panel.property(FORMAT);
        if (panel.has("rockchip,data-mapping")
                || panel.has("data-mapping")
                || format != null && format.isPlain() && lvdsOf(format) != null) {
            return InterfaceKind.LVDS;
        }
        Matcher name = KIND_IN_NAME.matcher(panel.strings("compatible") + panel.path());
        return name.matches() ? Hosts.kindOf(name.group(1)) : null;
    }

    BusDraft read(InterfaceKind kind) {
        return new BusDraft(kind == InterfaceKind.EDP ? edp() : kind == InterfaceKind.LVDS ? lvds() : rgb(), comments);
    }

    /** The depth is a setting only where that gives back the same two properties; else they are passed through. */
    private EdpLink edp() {
        Fields host = nodes.hostFields();
        boolean dual =
                host.flag("rockchip,dual-channel", comments, "links") | host.flag("dual-channel", comments, "links");
        boolean hotPlug =
                !host.flag("force-hpd", comments, "hot-plug") && nodes.found().hostNode() != null;
        Property lanes = host.peek("data-lanes");
        int count = lanes == null || !Set.of(1, 2).contains(lanes.cells().size())
                ? 4
                : lanes.cells().size();
        for (int bits : DEPTHS) {
            EdpLink link = new EdpLink(count, dual ? 2 : 1, bits, null, hotPlug);
            Property bpc = nodes.fields().peek("bpc");
            if (bpc != null && bpc.number() * 3 == bits && says(nodes.fields().peek(FORMAT), link, kernel)) {
                nodes.fields().take("bpc", comments, "bits");
                nodes.fields().take(FORMAT, comments, "bits");
                return link;
            }
        }
        return new EdpLink(count, dual ? 2 : 1, null, null, hotPlug);
    }

    private RgbLink rgb() {
        named("rockchip,output", "format");
        for (RgbLink.Format format : RgbLink.Format.values()) {
            if (says(nodes.fields().peek(FORMAT), new RgbLink(format), kernel)) {
                nodes.fields().take(FORMAT, comments, "format");
                return new RgbLink(format);
            }
        }
        return new RgbLink(RgbLink.Format.RGB888);
    }

    private LvdsLink lvds() {
        Property output = named("rockchip,output", "channels");
        Fields host = nodes.hostFields();
        boolean dual = host.flag("dual-channel", comments, "channels")
                        | host.flag("rockchip,dual-channel", comments, "channels")
                || output != null && output.strings().contains("duallvds")
                || nodes.found().hosts().size() > 1;
        LvdsLink format = lvdsFormat();
        boolean halves = Set.of("left", "right").contains(firstChannelsPixels(nodes.found()));
        return new LvdsLink(
                format.mapping(),
                format.bits(),
                dual ? 2 : 1,
                halves ? LvdsLink.Split.LEFT_RIGHT : LvdsLink.Split.ODD_EVEN);
    }

    /** Such as {@code odd}; empty if the panel's ports do not say. */
    static String firstChannelsPixels(FoundPanel found) {
        Node ports = found.node().child("ports");
        Node first = ports == null ? null : ports.child("port@0");
        return Stream.of("odd", "even", "left", "right")
                .filter(pixels -> first != null && first.has("dual-lvds-" + pixels + "-pixels"))
                .findFirst()
                .orElse("");
    }

    /** {@code panel-lvds} and kernel 4.4 read the format by name, and later vendor kernels by number. */
    private LvdsLink lvdsFormat() {
        Property whole = nodes.fields().peek("data-mapping");
        for (String name : whole == null || !kernel.standardPanels().contains("panel-lvds")
                ? List.<String>of()
                : whole.strings()) {
            if (name.matches("(vesa|jeida)-(18|24|30)")) {
                nodes.fields().take("data-mapping", comments, "mapping");
                String[] parts = name.toUpperCase(Locale.ROOT).split("-");
                return new LvdsLink(
                        LvdsLink.Mapping.valueOf(parts[0]), Integer.parseInt(parts[1]), 1, LvdsLink.Split.ODD_EVEN);
            }
        }
        Property number = nodes.fields().peek(FORMAT);
        LvdsLink byNumber = number == null ? null : lvdsOf(number);
        boolean byName = kernel.namesLvdsMapping() || byNumber == null && reading.soc() == null;
        if (!kernel.namesLvdsMapping() && number != null) {
            nodes.fields().take(FORMAT, comments, "mapping");
            if (byNumber == null) {
                reading.leaveOut(number, comments, "it is not an LVDS format");
            }
        }
        Property mapping = byName ? named("rockchip,data-mapping", "mapping") : null;
        Property width = byName ? named("rockchip,data-width", "bits") : null;
        LvdsLink rest =
                byNumber != null ? byNumber : new LvdsLink(LvdsLink.Mapping.VESA, 24, 1, LvdsLink.Split.ODD_EVEN);
        if (byNumber == null && (mapping == null || width == null)) {
            String missing = !byName
                    ? FORMAT + ", from which kernel " + kernel.version() + " reads the LVDS format"
                    : mapping == null ? "rockchip,data-mapping" : "rockchip,data-width";
            reading.assume(
                    nodes.node().place(),
                    comments,
                    mapping == null ? "mapping" : "bits",
                    nodes.node() + " does not give " + missing
                            + "; the import uses the default (VESA mapping, 24 bits) for what is missing");
        }
        if (width != null && !DEPTHS.contains((int) width.number())) {
            throw width.place()
                    .refusal("rockchip,data-width is " + width.number() + ", but must be " + Words.or(DEPTHS));
        }
        return new LvdsLink(
                mapping == null ? rest.mapping() : mappingOf(mapping),
                width == null ? rest.bits() : (int) width.number(),
                1,
                rest.split());
    }

    private static LvdsLink.Mapping mappingOf(Property property) {
        return Arrays.stream(LvdsLink.Mapping.values())
                .filter(mapping -> property.strings().contains(mapping.spelling()))
                .findFirst()
                .orElseThrow(() -> property.place().refusal("rockchip,data-mapping must be \"vesa\" or \"jeida\""));
    }

    private static @Nullable LvdsLink lvdsOf(Property format) {
        for (LvdsLink.Mapping mapping : LvdsLink.Mapping.values()) {
            for (int bits : DEPTHS) {
                LvdsLink link = new LvdsLink(mapping, bits, 1, LvdsLink.Split.ODD_EVEN);
                if (Socs.kernels().stream().anyMatch(any -> says(format, link, any))) {
                    return link;
                }
            }
        }
        return null;
    }

    private static boolean says(@Nullable Property format, PanelInterface link, Kernel kernel) {
        return format != null
                && format.isPlain()
                && BusFormat.of(link, kernel)
                        .filter(known -> known.value() == format.number())
                        .isPresent();
    }

    /** Revisions of 4.4 differ in whether these stand in the panel's node or the output's. */
    private @Nullable Property named(String name, String setting) {
        Property ofHost = nodes.hostFields().take(name, comments, setting);
        Property ofPanel = nodes.fields().take(name, comments, setting);
        return ofPanel != null ? ofPanel : ofHost;
    }
}
