package org.rk.dsi.dsl.importing;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.rk.dsi.core.tree.read.TimingProperties;
import org.rk.dsi.dsl.tests.generator.Blob;

/** What a compiled tree makes the drivers do for a panel, in a form that does not depend on how it was written. */
final class PanelValues {
    private static final List<String> DELAYS = List.of("prepare", "reset", "init", "enable", "disable", "unprepare");
    /** Where the original leaves these out, the import assumes them, or the generator writes the driver's default. */
    private static final List<String> IF_GIVEN = List.of(
            "dsi,flags",
            "dsi,lanes",
            "dsi,format",
            "bus-format",
            "bpc",
            "rotation",
            "slice-width",
            "slice-height",
            "version-major",
            "version-minor",
            "rockchip,data-mapping",
            "rockchip,data-width");

    private final Blob tree;
    private final String panel;

    PanelValues(Blob tree, String panel) {
        this.tree = tree;
        this.panel = panel;
    }

    /** Every node that has a timing under it. */
    static List<PanelValues> in(Blob tree) {
        return tree.paths().stream()
                .filter(path -> !path.isEmpty() && tree.names(path).contains("hactive"))
                .map(path -> path.replaceFirst("/(display-timings/[^/]+|panel-timing)$", ""))
                .filter(path -> !path.contains("display-timings"))
                .distinct()
                .map(path -> new PanelValues(tree, path.isEmpty() ? "/" : path))
                .toList();
    }

    String path() {
        return panel;
    }

    /** @param like the original, which decides the values that are compared */
    Map<String, Object> ofPanel(PanelValues like) {
        Map<String, Object> values = new TreeMap<>();
        values.put("timings", timings());
        for (String delay : DELAYS) {
            values.put(delay, number(panel, has(delay + "-delay-ms") ? delay + "-delay-ms" : "delay," + delay));
        }
        IF_GIVEN.stream().filter(like::has).forEach(name -> values.put(name, valueOf(name)));
        Stream.of("compressed-data", "phy-c-option", "scrambling-enable").forEach(name -> values.put(name, has(name)));
        Stream.of("width-mm", "height-mm").forEach(name -> values.put(name, number(panel, name)));
        Stream.of("panel-init-sequence", "panel-exit-sequence").forEach(name -> values.put(name, packets(name)));
        return values;
    }

    /** Pins by number and level, and the rate that a DSI host is given, in Kbps. */
    Map<String, Object> ofRoute() {
        Map<String, Object> values = new TreeMap<>();
        for (String pin : List.of("reset-gpios", "enable-gpios")) {
            values.put(pin, valueOf(pin).replaceFirst(".{8}", ""));
        }
        Stream.of("power-supply", "backlight")
                .forEach(name -> values.put(name, !valueOf(name).isEmpty()));
        String host = panel.substring(0, panel.lastIndexOf('/'));
        int rate = host.isEmpty() ? 0 : number(host, "rockchip,lane-rate");
        values.put("lane rate", rate < 80_000 ? rate * 1000 : rate);
        return values;
    }

    /** The labels of the node that a property of the panel starts with; none in a tree without labels. */
    List<String> labelsOf(String property) {
        List<String> labels = new ArrayList<>();
        for (String table : valueOf(property).isEmpty() ? List.<String>of() : List.of("/__symbols__", "/__fixups__")) {
            for (String label : tree.paths().contains(table) ? tree.names(table) : List.<String>of()) {
                List<String> places = List.of(tree.string(table, label).split("\\|"));
                if (places.contains(tree.target(panel, property)) || places.contains(panel + ":" + property + ":0")) {
                    labels.add(label);
                }
            }
        }
        return labels;
    }

    private String valueOf(String name) {
        return has(name) ? tree.hex(panel, name) : "";
    }

    private boolean has(String name) {
        return tree.names(panel).contains(name);
    }

    private int number(String node, String name) {
        return tree.names(node).contains(name) ? tree.number(node, name) : 0;
    }

    /** The native one first. To the kernel any polarity but 0 is 1. */
    private List<List<Integer>> timings() {
        String list = panel + "/display-timings";
        List<String> nodes = new ArrayList<>(tree.paths().stream()
                .filter(path -> path.startsWith(list + "/"))
                .toList());
        if (nodes.isEmpty()) {
            nodes.add(has("hactive") ? panel : panel + "/panel-timing");
        } else if (tree.names(list).contains("native-mode") && nodes.remove(tree.target(list, "native-mode"))) {
            nodes.add(0, tree.target(list, "native-mode"));
        }
        return nodes.stream()
                .map(node -> TimingProperties.ALL.stream()
                        .map(name -> name.endsWith("-active") ? Integer.signum(number(node, name)) : number(node, name))
                        .toList())
                .toList();
    }

    /** As they leave the host, each with the wait after it. */
    List<String> packets(String name) {
        List<String> packets = new ArrayList<>();
        ByteBuffer in = ByteBuffer.wrap(has(name) ? tree.bytes(panel, name) : new byte[0]);
        while (in.remaining() >= 3) {
            int type = in.get() & 0xFF;
            int delay = in.get() & 0xFF;
            byte[] payload = new byte[Math.min(in.get() & 0xFF, in.remaining())];
            in.get(payload);
            packets.add(onWire(type, delay, payload));
        }
        return packets;
    }

    /** The length decides a write's type, and a PPS is padded. */
    static String onWire(int type, int delay, byte[] payload) {
        int sent =
                switch (type) {
                    case 0x05, 0x15, 0x39 -> payload.length == 1 ? 0x05 : payload.length == 2 ? 0x15 : 0x39;
                    case 0x03, 0x13, 0x23, 0x29 -> payload.length < 3 ? 0x03 + 0x10 * payload.length : 0x29;
                    default -> type;
                };
        return "%02x %s +%d"
                .formatted(sent, HexFormat.of().formatHex(type == 0x0A ? Arrays.copyOf(payload, 128) : payload), delay);
    }
}
