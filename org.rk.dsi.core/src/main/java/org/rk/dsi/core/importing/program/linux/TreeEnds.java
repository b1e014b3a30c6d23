package org.rk.dsi.core.importing.program.linux;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.c.machine.Call;
import org.rk.dsi.core.c.machine.Data;
import org.rk.dsi.core.c.machine.Unsure;
import org.rk.dsi.core.c.machine.Value;
import org.rk.dsi.core.importing.program.Run;
import org.rk.dsi.core.model.Comments;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.core.tree.read.Node;
import org.rk.dsi.core.tree.read.Property;
import org.rk.dsi.core.tree.read.TimingProperties;

/**
 * The kernel's calls that read the device tree. With no tree at hand, the panel is given every pin and supply that the
 * driver asks for, and no other property.
 */
final class TreeEnds {
    private static final int INVALID = -22;
    private static final int NO_DEVICE = -19;

    /** In the order of their bus formats. */
    private static final List<String> MAPPINGS = List.of("jeida-18", "vesa-24", "jeida-24");

    private static final int FIRST_MAPPING = 0x1010;

    /** In the order of their pairs of bits among the display flags, the low level first. */
    private static final List<String> LEVELS = List.of("hsync-active", "vsync-active", "de-active");

    private final Run run;
    private final Data data;
    private final @Nullable PanelNode panel;
    private final boolean linksTwice;
    private final Map<Value, Node> nodes = new HashMap<>();

    /** The panel's own node, as the driver sees it. */
    final Value own;

    /** The properties and nodes that the driver has asked for. */
    final Set<String> asked = new LinkedHashSet<>();

    /** Those of them that could not be answered, for want of a tree. */
    final Set<String> unanswered = new LinkedHashSet<>();

    boolean looksForSecondLink;

    /** Whether there is a second link counts only with no tree. */
    TreeEnds(Run run, @Nullable PanelNode panel, boolean linksTwice) {
        this.run = run;
        this.data = run.data();
        this.panel = panel;
        this.linksTwice = linksTwice;
        this.own = panel == null ? data.object("node") : handle(panel.node());
    }

    /** Whether the panel has a pin, supply or backlight. */
    boolean offers(String property) {
        // A hot-plug line would have the driver watch it, in place of the wait that says the same.
        return panel == null ? !property.startsWith("hpd-") : panel.node().has(property);
    }

    /** To follow what the driver could not do. */
    String whatIsLacking() {
        return " without a device tree, from which it reads " + Words.and(unanswered)
                + "; import the driver together with the board's device tree";
    }

    void provide() {
        String read = "(of|device|fwnode)_property_";
        run.answers(Pattern.compile(read + "(read_bool|present)"), call -> Value.of(property(call) != null));
        run.answers(
                Pattern.compile(read + "read_[us](8|16|32)"),
                call -> stored(call, property -> Value.of(property.number())));
        run.answers(
                Pattern.compile(read + "read_string"),
                call -> stored(
                        call,
                        property -> data.of(String.join(
                                "", property.strings().stream().limit(1).toList()))));
        run.answers("of_find_property", call -> property(call) == null ? Value.ZERO : data.object("property"));
        run.answers("of_get_property", call -> {
            Property property = property(call);
            if (property != null && call.value(2) instanceof Value.Pointer length) {
                data.store(length, Value.of(property.bytes().size()));
            }
            return property == null ? Value.ZERO : data.of(property.bytes().toArray());
        });
        run.answers("of_get_child_by_name", call -> handleOrNull(child(call.value(0), data.text(call.value(1)))));
        run.answers("of_parse_phandle", this::referred);
        run.answers("of_graph_get_remote_node", call -> remote(call.number(1)));
        run.answers(Pattern.compile("drm_of_get_data_lanes_count\\w*"), this::lanes);
        run.answers("drm_of_lvds_get_data_mapping", call -> {
            String mapping = panel == null ? "" : panel.node().string("data-mapping");
            asked.add("data-mapping");
            return Value.of(MAPPINGS.contains(mapping) ? FIRST_MAPPING + MAPPINGS.indexOf(mapping) : NO_DEVICE);
        });
        run.answers("dev_of_node dev_fwnode", call -> own);
        run.ignores("of_node_put put_device");
        run.does(
                "of_drm_get_panel_orientation drm_of_get_panel_orientation",
                call -> data.store(call.value(1), Value.of(-1)));
        run.answers(
                "of_get_display_timing",
                call -> timing(child(call.value(0), data.text(call.value(1))), call.value(2), ".typ"));
        run.answers("of_get_videomode", call -> timing(nativeTiming(call.value(0)), call.value(1), ""));
        run.answers("of_get_drm_display_mode", call -> mode(nativeTiming(call.value(0)), call));
        run.answers("of_get_drm_panel_display_mode", call -> mode(child(call.value(0), "panel-timing"), call));
    }

    private Value handle(Node node) {
        Value handle = data.object(node.name());
        nodes.put(handle, node);
        return handle;
    }

    private Value handleOrNull(@Nullable Node node) {
        return node == null ? Value.ZERO : handle(node);
    }

    /** A device stands for its node. */
    private @Nullable Node nodeOf(Value handle, String wanted) {
        asked.add(wanted);
        if (panel == null) {
            unanswered.add(wanted);
            return null;
        }
        return handle instanceof Value.Pointer ? nodes.getOrDefault(handle, panel.node()) : null;
    }

    private @Nullable Property property(Call call) {
        String name = data.text(call.value(1));
        if (panel == null && name.equals("backlight")) {
            return new Property(name, List.of(), call.place(), Comments.NONE);
        }
        Node node = nodeOf(call.value(0), name);
        return node == null ? null : node.property(name);
    }

    private Value stored(Call call, Function<Property, Value> reader) {
        Property property = property(call);
        if (property != null) {
            data.store(call.value(2), reader.apply(property));
        }
        return Value.of(property == null ? INVALID : 0);
    }

    private @Nullable Node child(Value parent, String name) {
        Node node = nodeOf(parent, name);
        return node == null ? null : node.child(name);
    }

    /** Those of the first endpoint that lists any, on the panel's side or the host's. */
    private Value lanes(Call call) {
        Node node = nodeOf(own, "data-lanes");
        Stream<Node> endpoints = node == null || panel == null
                ? Stream.empty()
                : node.subtree().stream()
                        .flatMap(end -> Stream.of(end, panel.tree().target(end, "remote-endpoint")));
        return Value.of(endpoints
                .map(end -> end == null ? null : end.property("data-lanes"))
                .filter(Objects::nonNull)
                .map(lanes -> lanes.cells().size())
                .findFirst()
                .orElse(INVALID));
    }

    private Value referred(Call call) {
        String name = data.text(call.value(1));
        if (name.equals("backlight")) {
            return offers(name) ? data.object(name) : Value.ZERO;
        } else if (panel == null) {
            looksForSecondLink |= name.contains("link");
            return linksTwice && name.contains("link") ? data.object(name) : Value.ZERO;
        }
        asked.add(name);
        return panel.node().has(name) ? data.object(name) : Value.ZERO;
    }

    /** Only whether a port leads anywhere matters, as every host is the same here. */
    private Value remote(long port) {
        looksForSecondLink |= port > 0 && panel == null;
        Node ports = panel == null ? null : panel.node().child("ports");
        boolean exists =
                port == 0 || (panel == null ? linksTwice : ports != null && ports.child("port@" + port) != null);
        return exists ? data.object("host") : Value.ZERO;
    }

    private @Nullable Node nativeTiming(Value parent) {
        Node list = child(parent, "display-timings");
        Node named = list == null || panel == null ? null : panel.tree().target(list, "native-mode");
        return named != null || list == null
                ? named
                : list.children().stream().findFirst().orElse(null);
    }

    /** Fills a video mode, or with a suffix the typical values of a timing. */
    private Value timing(@Nullable Node node, Value target, String suffix) {
        if (node == null) {
            return Value.of(INVALID);
        }
        data.set(target, "pixelclock" + suffix, typical(node, "clock-frequency"));
        TimingProperties.SIZES.forEach(name -> data.set(target, name.replace('-', '_') + suffix, typical(node, name)));
        long flags = 0;
        for (String level : LEVELS) {
            flags |= node.has(level) ? (typical(node, level).value() == 0 ? 1L : 2L) << 2 * LEVELS.indexOf(level) : 0;
        }
        flags |= !node.has("pixelclk-active")
                ? 0
                : typical(node, "pixelclk-active").value() != 0 ? ModeEnds.RISING : 2 * ModeEnds.RISING;
        data.set(target, "flags", Value.of(flags));
        return Value.ZERO;
    }

    private static Value.Int typical(Node timing, String name) {
        Property property = timing.property(name);
        if (property == null || property.numbers().isEmpty()) {
            throw new Unsure(timing + " lacks " + name);
        }
        return Value.of(property.numbers().get(property.numbers().size() / 2));
    }

    private Value mode(@Nullable Node node, Call call) {
        Value video = data.object("videomode");
        Value result = timing(node, video, "");
        if (node != null) {
            run.machine().call("drm_display_mode_from_videomode", video, call.value(1));
            if (call.value(2) instanceof Value.Pointer busFlags) {
                run.machine().call("drm_bus_flags_from_videomode", video, busFlags);
            }
        }
        return result;
    }
}
