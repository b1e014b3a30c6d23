package org.rk.dsi.core.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.board.Route;
import org.rk.dsi.core.model.Bridge;
import org.rk.dsi.core.model.Chain;
import org.rk.dsi.core.model.DsiLink;
import org.rk.dsi.core.model.PanelInterface;
import org.rk.dsi.core.text.Words;

/** The sides and places of bridges in words. */
public final class Sides {
    private Sides() {}

    /** As in {@code DSI, 4 lanes, rgb888}; null is a link of the maker's own. */
    public static String describe(@Nullable PanelInterface link) {
        if (link instanceof DsiLink dsi) {
            return "DSI, " + (dsi.links() == 1 ? "" : dsi.links() + " links of ")
                    + Words.count(dsi.lanes(), dsi.phy().laneWord()) + ", "
                    + dsi.format().spelling();
        }
        return link == null ? "a serial link" : BusPlan.describe(link);
    }

    private static String kindOf(Bridge.Side side) {
        return side.link() == null ? "serial" : side.link().kind().title();
    }

    /** As in {@code ti,sn65dsi83 at 0x2d on &i2c1}. */
    public static String chipAndPlace(Bridge bridge) {
        String chip =
                bridge.compatible().isEmpty() ? "a chip" : bridge.compatible().get(0);
        if (bridge.seat() instanceof Bridge.OnI2c seat) {
            return chip + " at 0x" + Integer.toHexString(seat.address()) + " on &" + seat.bus();
        } else if (bridge.seat() instanceof Bridge.InBase seat) {
            return chip + ", the node &" + seat.label() + " of the board's device tree";
        }
        return chip + (bridge.input().link() instanceof DsiLink ? " under the DSI host" : " with no bus");
    }

    /** Words between a panel's name and what the SoC's link brings; empty if it brings that to the panel itself. */
    public static String behind(Route route) {
        return route.chain() == null ? "" : "is behind " + route.chain().first().name() + ", which ";
    }

    public static Optional<String> whereSimulationStops(Route route) {
        return Optional.ofNullable(route.chain())
                .map(chain -> "the simulation stops at " + chain.first().name() + ": the chip and what it sends to "
                        + chain.panel().name() + " are not modelled");
    }

    /** The kinds of a bridge's two sides, as in {@code DSI to LVDS}. */
    public static String conversion(Chain chain, int index) {
        return kindOf(chain.bridges().get(index).input()) + " to " + kindOf(chain.after(index));
    }

    /** One line for each bridge, with what it puts out. */
    public static List<String> lines(Chain chain) {
        List<String> lines = new ArrayList<>();
        for (int index = 0; index < chain.bridges().size(); index++) {
            Bridge bridge = chain.bridges().get(index);
            lines.add(bridge.name() + ": " + chipAndPlace(bridge) + "; outputs "
                    + describe(chain.after(index).link()));
        }
        return lines;
    }
}
