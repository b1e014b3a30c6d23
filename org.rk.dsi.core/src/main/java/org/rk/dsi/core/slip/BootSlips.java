package org.rk.dsi.core.slip;

import java.util.ArrayList;
import java.util.List;
import org.rk.dsi.core.base.DisplayNodes;
import org.rk.dsi.core.base.Feed;
import org.rk.dsi.core.base.OutputNode;
import org.rk.dsi.core.base.VideoPort;
import org.rk.dsi.core.boot.Boot;
import org.rk.dsi.core.boot.Fault;
import org.rk.dsi.core.model.InterfaceKind;
import org.rk.dsi.core.tree.read.Node;

/** Words the boot model's faults from their first cause on, each with its cure. */
final class BootSlips {
    private BootSlips() {}

    /** @param links the broken links, which say more than that a host finds no panel */
    static List<Slip> of(Boot boot, List<Slip> links) {
        List<Slip> slips = new ArrayList<>();
        for (Fault fault : boot.faults()) {
            Boot.State state = boot.states().stream()
                    .filter(candidate -> fault.equals(candidate.fault()))
                    .findFirst()
                    .orElseThrow();
            boolean told = fault.kind() == Fault.Kind.NO_PANEL
                    && links.stream()
                            .anyMatch(link -> link.certain() && link.node().isIn(fault.node()));
            // A monitor's output matters here only if it holds up the panel's.
            if (!told && (state.output().kind() != InterfaceKind.MONITOR || state.stopsAll())) {
                slips.add(slip(fault, state, boot));
            }
        }
        // A SoC with one port leaves no choice.
        for (Fault doubt : boot.display().ports().size() > 1 ? boot.doubts() : List.<Fault>of()) {
            slips.add(new Slip(
                    Slip.Kind.PORT_SHARED, false, doubt.node(), doubt.place(), doubt.story(), SHARE, List.of()));
        }
        boot.lit().forEach(state -> logoRoutes(boot.display(), state, slips));
        return slips;
    }

    static final String SHARE = "Move one of the two outputs and its logo route to another video port, or disable"
            + " it. Otherwise the panel goes dark or gets the other output's timing when both are in use.";

    private static Slip slip(Fault fault, Boot.State state, Boot boot) {
        Fault cause = fault.firstCause();
        List<Fault> chain = fault.chain();
        StringBuilder message = new StringBuilder(cause.message());
        for (int i = chain.size() - 2; i >= 0; i--) {
            message.append(", so ").append(chain.get(i).message().replace(" is enabled, but", ""));
        }
        if (state.stopsAll() && boot.states().size() > 1) {
            message.append("; no other output starts either");
        }
        Slip slip = new Slip(
                kindOf(cause), true, cause.node(), cause.place(), message.toString(), cure(cause, state), List.of());
        for (int i = chain.size() - 2; i >= 0; i--) {
            slip = slip.and(chain.get(i).place(), "");
        }
        for (Feed feed : cause.kind() == Fault.Kind.NO_INPUT ? state.output().feeds() : List.<Feed>of()) {
            slip = slip.and(
                    Slip.placeOf(feed.input(), "status"),
                    "its input from " + feed.port().name());
        }
        // With a panel lit elsewhere, an output that only stays dark itself may be a spare one.
        return slip.certainIf(state.stopsAll() || boot.lit().isEmpty());
    }

    private static Slip.Kind kindOf(Fault cause) {
        return switch (cause.kind()) {
            case NO_PANEL -> Slip.Kind.UNLINKED;
            case NO_INPUT -> Slip.Kind.NO_INPUT;
            case NO_PLANES -> Slip.Kind.NO_PLANES;
            case SECOND_LINK -> Slip.Kind.SECOND_LINK;
            case BRIDGE -> Slip.Kind.BRIDGE;
            default -> Slip.Kind.DISABLED;
        };
    }

    private static String cure(Fault cause, Boot.State state) {
        OutputNode output = state.output();
        String spare = " If nothing is connected to " + output + " on the board, disable that output instead.";
        return switch (cause.kind()) {
            case NO_PANEL ->
                cause.node() == output.node()
                        ? "Link the endpoint in its ports/port@1 and the panel's endpoint to each other." + spare
                        : "Make the DSI panel a child node of its host, with a 'compatible' property and 'reg = <0>'.";
            case NO_INPUT ->
                "Enable one of its inputs"
                        + output.feeds().stream()
                                .findFirst()
                                .map(feed -> ", such as " + feed.input())
                                .orElse("")
                        + "." + spare;
            case NO_PLANES ->
                "Give the port a 'rockchip,plane-mask' and a 'rockchip,primary-plane', with planes"
                        + " that you remove from the other ports.";
            case SECOND_LINK ->
                "Add 'rockchip,dual-channel' to the first host and enable the second host, or use 4 lanes.";
            case BRIDGE -> "Add it as the chip's binding describes, in the kernel's Documentation/devicetree.";
            default -> "Set status = \"okay\" on " + cause.node() + "." + (cause.node() == state.sink() ? spare : "");
        };
    }

    private static void logoRoutes(DisplayNodes display, Boot.State state, List<Slip> slips) {
        for (Node route : display.logoRoutesOf(state.output())) {
            VideoPort port = display.portOfLogo(route).orElse(null);
            if (route.isLive()
                    && port != null
                    && !state.ports().isEmpty()
                    && !state.ports().contains(port)) {
                String used = state.ports().get(0).name();
                slips.add(Slip.at(
                        Slip.Kind.LOGO_ROUTE,
                        route,
                        "connect",
                        "U-Boot starts " + state.output() + " on " + port.name() + ", but the kernel may only use "
                                + used,
                        "Set 'connect' of " + route + " to the endpoint of " + used + "."));
            }
        }
    }
}
