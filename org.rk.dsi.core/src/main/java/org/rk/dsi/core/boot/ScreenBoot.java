package org.rk.dsi.core.boot;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.rk.dsi.core.base.DisplayNodes;
import org.rk.dsi.core.base.OutputNode;
import org.rk.dsi.core.base.VideoPort;
import org.rk.dsi.core.tree.read.Node;
import org.rk.dsi.core.tree.read.Tree;

/** The boot of the frame-buffer drivers, where the type of the one screen picks its output. */
final class ScreenBoot {
    private static final String SOURCE = "rockchip,hdmi_video_source";
    private static final long PRIMARY = 1;
    private static final long DUAL_DSI = 8;
    /** By the values of {@code screen-type} in rk_fb.h. */
    private static final Map<Long, String> FAMILIES =
            Map.of(1L, "lvds", 2L, "lvds", 3L, "lvds", 7L, "dsi", DUAL_DSI, "dsi", 9L, "edp", 11L, "lvds", 12L, "lvds");

    private final DisplayNodes display;
    private final Tree tree;

    ScreenBoot(DisplayNodes display) {
        this.display = display;
        this.tree = display.tree();
    }

    Boot run() {
        Node screen = display.withCompatible("rockchip,screen").orElse(null);
        Node timings = screen == null ? null : tree.target(screen, "display-timings");
        Node timing = timings == null ? null : tree.target(timings, "native-mode");
        long type = timing == null ? 0 : timing.number("screen-type", 0);
        List<OutputNode> able = display.outputs().stream()
                .filter(output -> output.family().equals(FAMILIES.get(type)))
                .toList();
        if (screen == null || able.isEmpty()) {
            return new Boot(display, List.of(), List.of());
        }
        OutputNode output =
                able.stream().filter(each -> each.node().isLive()).findFirst().orElse(able.get(0));
        List<VideoPort> ports = display.ports().stream()
                .filter(port -> port.controller().number("rockchip,prop", 0) == PRIMARY)
                .toList();
        Stream<Node> needed = Stream.concat(
                Stream.concat(Stream.of(screen), ports.stream().map(VideoPort::controller)),
                (type == DUAL_DSI ? able : List.of(output)).stream().map(OutputNode::node));
        Optional<Fault> fault =
                needed.flatMap(node -> Suppliers.disabled(node).stream()).findFirst();
        if (fault.isEmpty() && ports.isEmpty()) {
            fault = Optional.of(
                    Fault.at(Fault.Kind.NO_INPUT, screen, "", "no LCD controller has rockchip,prop = <PRMRY>"));
        }
        Boot.State state = new Boot.State(output, screen, null, ports, fault.orElse(null), false);
        return new Boot(display, List.of(state), takenByHdmi(ports));
    }

    private List<Fault> takenByHdmi(List<VideoPort> primary) {
        List<VideoPort> all = display.ports();
        return display.output("hdmi", 0).stream()
                .map(OutputNode::node)
                .filter(hdmi -> hdmi.isLive()
                        && all.size() > 1
                        && primary.contains(all.get(hdmi.number(SOURCE, 0) == 0 ? 0 : 1)))
                .map(hdmi -> Fault.at(
                        Fault.Kind.PORT_SHARED,
                        hdmi,
                        SOURCE,
                        hdmi + " uses the screen's LCD controller while a monitor is plugged in"))
                .toList();
    }
}
