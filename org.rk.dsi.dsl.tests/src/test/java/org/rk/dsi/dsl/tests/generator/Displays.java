package org.rk.dsi.dsl.tests.generator;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rk.dsi.core.tree.read.TimingProperties;

/**
 * Judges a tree that dtc wrote. It shares no code with the product: it follows the graph from each VOP's outputs, and
 * describes each panel by what its driver would do.
 */
final class Displays {
    private static final Pattern PANEL_OUTPUT =
            Pattern.compile("rockchip,(rk3288-dp|\\w{4,}-(mipi-dsi2?|edp|lvds|rgb))(\\|.*)?");
    private static final List<String> DELAYS = List.of("prepare", "reset", "init", "enable", "disable", "unprepare");

    final Blob tree;
    /** The enabled inputs of each enabled output, as the paths of their ports. */
    final Map<String, Set<String>> inputs = new TreeMap<>();
    /** Every output that a VOP is linked to. */
    final Set<String> outputs = new TreeSet<>();
    /** The panel or bridge of each enabled output that has one. */
    final Map<String, String> sinks = new TreeMap<>();

    private final boolean panelIsChild;
    private final Map<String, List<String>> endpoints = new HashMap<>();

    Displays(Blob tree, String kernel) {
        this.tree = tree;
        this.panelIsChild = kernel.startsWith("4.4");
        for (String path : tree.paths()) {
            if (has(path, "remote-endpoint")) {
                endpoints
                        .computeIfAbsent(device(path), first -> new ArrayList<>())
                        .add(path);
            }
        }
        endpoints.forEach((device, ends) -> ends.forEach(end -> follow(device, end)));
        inputs.keySet().forEach(output -> sinkOf(output).ifPresent(sink -> sinks.put(output, sink)));
        tree.paths().stream()
                .filter(path -> text(path, "compatible").equals("rockchip,screen"))
                .forEach(screen -> sinks.put("screen", screen));
    }

    private void follow(String output, String input) {
        String portEnd = tree.target(input, "remote-endpoint");
        String vop = device(portEnd);
        if (!isVop(vop)) {
            return;
        }
        outputs.add(output);
        if (isLive(output)) {
            Set<String> ports = inputs.computeIfAbsent(output, first -> new TreeSet<>());
            if (isLive(input) && isLive(vop)) {
                ports.add(parent(portEnd));
            }
        }
    }

    private Optional<String> sinkOf(String output) {
        if (panelIsChild && isDsi(output)) {
            return tree.paths().stream()
                    .filter(path ->
                            parent(path).equals(output) && has(path, "compatible") && has(path, "reg") && isLive(path))
                    .findFirst();
        }
        return endpoints.get(output).stream()
                .filter(end -> parent(end).equals(output + "/ports/port@1"))
                .limit(1)
                .map(end -> tree.target(end, "remote-endpoint"))
                .filter(end -> end.startsWith("/"))
                .map(this::device)
                .filter(this::isLive)
                .findFirst();
    }

    /** The output's sink, and behind a bridge each device that the graph or a node's children lead on to. */
    List<String> wayFrom(String output) {
        List<String> way = new ArrayList<>(List.of(sinks.get(output)));
        for (int at = 0; at < way.size() && !output.equals("screen"); at++) {
            String device = way.get(at);
            Stream<String> linked = endpoints.getOrDefault(device, List.of()).stream()
                    .filter(this::isLive)
                    .map(end -> tree.target(end, "remote-endpoint"))
                    .filter(end -> end.startsWith("/"))
                    .map(this::device);
            Stream<String> children = tree.paths().stream()
                    .filter(path -> parent(path).equals(device) && timingOf(path) != null && has(path, "compatible"));
            Stream.concat(linked, children)
                    .filter(next -> isLive(next) && !outputs.contains(next) && !isVop(next) && !way.contains(next))
                    .distinct()
                    .toList()
                    .forEach(way::add);
        }
        return way;
    }

    /** The farthest device with a timing, or else the sink. */
    String panelOf(String output) {
        return wayFrom(output).stream()
                .filter(device -> timingOf(device) != null)
                .reduce((near, far) -> far)
                .orElse(sinks.get(output));
    }

    /** Why the display subsystem would not bind, or a panel stay dark. */
    List<String> faults() {
        List<String> faults = new ArrayList<>();
        tree.paths().stream()
                .filter(path -> text(path, "compatible").equals("rockchip,display-subsystem") && !isLive(path))
                .forEach(path -> faults.add(path + " is off"));
        inputs.forEach((output, ports) -> {
            String compatible = text(output, "compatible");
            boolean drivesPanel = PANEL_OUTPUT.matcher(compatible).matches();
            if (isSecondLink(output)) {
                return;
            }
            if (drivesPanel && !compatible.matches(".*dp") && !sinks.containsKey(output)) {
                faults.add(output + " has no panel");
            }
            if (ports.isEmpty() && (sinks.containsKey(output) || compatible.contains("hdmi"))) {
                faults.add(output + " has no input");
            }
            if (sinks.containsKey(output) && !ports.isEmpty() && ports.stream().allMatch(this::lacksPlanes)) {
                faults.add(output + " has no planes");
            }
            if (drivesPanel && has(output, "phys") && !isLive(tree.target(output, "phys"))) {
                faults.add(output + " has no PHY");
            }
            if (isDsi(output)
                    && isDual(output)
                    && inputs.keySet().stream().filter(this::isDsi).count() < 2) {
                faults.add(output + " has no second link");
            }
        });
        return faults;
    }

    private boolean lacksPlanes(String port) {
        List<String> siblings = tree.paths().stream()
                .filter(other -> parent(other).equals(parent(port)))
                .toList();
        return number(port, "rockchip,plane-mask") == 0
                && siblings.stream().anyMatch(other -> number(other, "rockchip,plane-mask") != 0);
    }

    /** The planes that some port has, each as often as it is given. */
    long planeSum() {
        return tree.paths().stream()
                .mapToLong(path -> number(path, "rockchip,plane-mask"))
                .sum();
    }

    private boolean isDual(String output) {
        return Stream.of("rockchip,dual-channel", "dual-channel", "split-mode", "rockchip,split-mode")
                .anyMatch(name -> has(output, name) && !tree.hex(output, name).equals("00000000"));
    }

    boolean isSecondLink(String output) {
        return inputs.keySet().stream()
                .anyMatch(other -> other.compareTo(output) < 0
                        && isDual(other)
                        && text(other, "compatible").equals(text(output, "compatible")));
    }

    /** All that decides what a panel is sent and how it is powered. */
    Map<String, Object> describe(String output) {
        String panel = panelOf(output);
        Map<String, Object> facts = new TreeMap<>();
        if (output.equals("screen")) {
            describeScreen(panel, facts);
            return facts;
        }
        facts.put(
                "bridges",
                wayFrom(output).stream()
                        .filter(device -> !device.equals(panel) && timingOf(device) == null)
                        .toList());
        String timing = timingOf(panel);
        TimingProperties.ALL.forEach(name -> facts.put(name, timing == null ? null : number(timing, name)));
        DELAYS.forEach(name ->
                facts.put(name, number(panel, has(panel, name + "-delay-ms") ? name + "-delay-ms" : "delay," + name)));
        for (String name : List.of("reset-gpios", "enable-gpios", "power-supply", "backlight")) {
            String written = has(panel, name) ? name : name.replace("-gpios", "-gpio");
            facts.put(name, has(panel, written) ? tree.cells(panel, written) : null);
        }
        for (String name : List.of("width-mm", "height-mm", "rotation", "dsi,lanes", "dsi,format", "dsi,flags")) {
            facts.put(name, number(panel, name));
        }
        facts.put("init", packets(panel, "panel-init-sequence") + " after " + facts.get("init"));
        facts.put("exit", packets(panel, "panel-exit-sequence"));
        facts.put("links", isDual(output));
        facts.put("driver", text(panel, "compatible").split("\\|")[0]);
        facts.put("pin groups", groupedPins(panel));
        if (has(panel, "bus-format") && !isDsi(output) && !panelIsChild) {
            facts.put("bus-format", number(panel, "bus-format"));
        }
        if (!has(panel, "compressed-data")) {
            facts.put("lane-rate", kilobits(number(output, "rockchip,lane-rate")));
        }
        Stream.of("compressed-data", "phy-c-option", "power-invert").forEach(name -> facts.put(name, has(panel, name)));
        Stream.of("force-hpd", "rockchip,data-swap").forEach(name -> facts.put(name, has(output, name)));
        return facts;
    }

    private static long kilobits(long rate) {
        return rate < 10_000 ? rate * 1000 : rate;
    }

    /** Beyond its own two, whose group makes no difference. */
    private Set<String> groupedPins(String panel) {
        Set<String> pins = new TreeSet<>();
        for (String group : has(panel, "pinctrl-0") ? tree.cells(panel, "pinctrl-0") : List.<String>of()) {
            List<String> cells = group.startsWith("/") && has(group, "rockchip,pins")
                    ? tree.cells(group, "rockchip,pins")
                    : List.of();
            for (int at = 0; at + 3 < cells.size(); at += 4) {
                String number = cells.get(at + 1);
                boolean isOwn = Stream.of("reset-gpios", "enable-gpios", "reset-gpio", "enable-gpio")
                        .anyMatch(name -> has(panel, name)
                                && tree.cells(panel, name).get(1).equals(number));
                if (!isOwn || !cells.get(at + 3).endsWith("pcfg-pull-none")) {
                    pins.add(cells.subList(at, at + 4).toString());
                }
            }
        }
        return pins;
    }

    private void describeScreen(String screen, Map<String, Object> facts) {
        String timing = tree.target(tree.target(screen, "display-timings"), "native-mode");
        Stream.concat(TimingProperties.ALL.stream(), Stream.of("screen-type", "out-face"))
                .forEach(name -> facts.put(name, number(timing, name)));
        List<String> steps = new ArrayList<>();
        for (String path : tree.paths()) {
            if (has(path, "rockchip,cmd") && number(timing, "screen-type") / 2 != 1) {
                steps.add(tree.hex(path, "rockchip,cmd") + "/" + number(path, "rockchip,cmd_delay"));
            } else if (parent(path).endsWith("/power_ctr") && has(path, "gpios")) {
                steps.add(tree.cells(path, "gpios") + "/" + number(path, "rockchip,delay"));
            }
        }
        facts.put("steps", steps.stream().sorted().toList());
    }

    String timingOf(String panel) {
        String list = panel + "/display-timings";
        if (tree.has(list)) {
            return has(list, "native-mode")
                    ? tree.target(list, "native-mode")
                    : tree.paths().stream()
                            .filter(path -> parent(path).equals(list))
                            .findFirst()
                            .orElse(null);
        }
        return tree.has(panel + "/panel-timing") ? panel + "/panel-timing" : null;
    }

    /** The type byte picks only a family, and the length the packet's type. */
    private List<String> packets(String panel, String name) {
        byte[] bytes = has(panel, name) ? tree.bytes(panel, name) : new byte[0];
        List<String> packets = new ArrayList<>();
        for (int at = 0; at + 3 <= bytes.length; at += 3 + (bytes[at + 2] & 0xFF)) {
            int type = bytes[at];
            String payload =
                    HexFormat.of().formatHex(bytes, at + 3, Math.min(bytes.length, at + 3 + (bytes[at + 2] & 0xFF)));
            String family = type == 0x05 || type == 0x15 || type == 0x39
                    ? "dcs"
                    : type == 0x07 || type == 0x0a ? "dsc" + type : "generic";
            packets.add(family + " " + (type == 0x0a ? payload.replaceFirst("(00)+$", "") : payload) + " "
                    + (bytes[at + 1] & 0xFF));
        }
        return packets;
    }

    boolean isDsi(String output) {
        return text(output, "compatible").contains("dsi");
    }

    private boolean isVop(String device) {
        return text(device, "compatible").matches("rockchip,\\w+-vop(-\\w+)?");
    }

    boolean isLive(String path) {
        return path.startsWith("/") ? text(path, "status").matches("|okay|ok") && isLive(parent(path)) : path.isEmpty();
    }

    String device(String path) {
        return path.isEmpty() || has(path, "compatible") ? path : device(parent(path));
    }

    static String parent(String path) {
        return path.substring(0, Math.max(0, path.lastIndexOf('/')));
    }

    boolean has(String path, String name) {
        return tree.properties(path).containsKey(name);
    }

    String text(String path, String name) {
        return has(path, name) && tree.bytes(path, name).length > 0 ? tree.string(path, name) : "";
    }

    long number(String path, String name) {
        return has(path, name) && tree.bytes(path, name).length >= 4
                ? ByteBuffer.wrap(tree.bytes(path, name)).getInt() & 0xFFFFFFFFL
                : 0;
    }
}
