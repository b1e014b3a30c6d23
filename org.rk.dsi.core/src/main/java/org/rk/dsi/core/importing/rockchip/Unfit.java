package org.rk.dsi.core.importing.rockchip;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.source.Notes;
import org.rk.dsi.core.tree.read.Node;
import org.rk.dsi.core.tree.read.Property;

/** Says why a node that looks like a panel cannot be imported. */
final class Unfit {
    private Unfit() {}

    /** Words to follow the node's name; null if it has a timing, or at least DSI commands. */
    static @Nullable String reason(FoundPanel found) {
        Node node = found.node();
        Property init = node.property(PanelFinder.INIT);
        boolean namesBus = Stream.concat(
                        node.strings("compatible").stream(), node.strings("rockchip,cmd-type").stream())
                .anyMatch(text -> text.matches("(.*-)?(spi|mcu)"));
        boolean onAnotherBus =
                namesBus && !node.has("dsi,lanes") || init != null && SequenceReader.isForAnotherBus(init);
        if (onAnotherBus) {
            return "is an SPI or MCU panel, whose commands are not sent over DSI";
        } else if (found.isScreen()) {
            return ScreenImport.get().linkOf(found.timings().get(0)) == null
                    ? "has a screen-type for HDMI, TV or an MCU panel"
                    : null;
        } else if (!found.timings().isEmpty()) {
            return PanelFinder.isBridge(node) ? "is a bridge or converter with a timing of its own, not a panel" : null;
        }
        boolean hasCommands = Stream.of(init, node.property(PanelFinder.EXIT))
                .anyMatch(
                        property -> property != null && new SequenceReader(property, false, new Notes()).hasPackets());
        if (hasCommands) {
            return null;
        } else if (node.name().equals("/")) {
            return "has only a command sequence, with no DSI command in it";
        }
        return found.isOnlyAmended()
                ? "is only changed in this file; its timing and commands are in another file"
                : "has no timing in the device tree; the timing comes from the panel's own driver, its"
                        + " EDID or an EEPROM (you can give a driver's source with --driver)";
    }
}
