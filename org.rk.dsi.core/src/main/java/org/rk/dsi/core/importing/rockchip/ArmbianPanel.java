package org.rk.dsi.core.importing.rockchip;

import java.util.List;
import org.rk.dsi.core.draft.RouteDraft;
import org.rk.dsi.core.draft.TimelineDraft;
import org.rk.dsi.core.model.Action;
import org.rk.dsi.core.model.Gpio;
import org.rk.dsi.core.source.Notes;
import org.rk.dsi.core.tree.read.Property;

/** Where the generic DSI driver of Armbian's kernels reads a node otherwise than the vendor's. */
final class ArmbianPanel {
    static final String COMPATIBLE = "panel-dsi-simple";

    private ArmbianPanel() {}

    /** For a route whose reset pin has been read. */
    static void amend(PanelNodes nodes, RouteDraft route, Notes notes) {
        if (!nodes.node().strings("compatible").contains(COMPATIBLE)) {
            return;
        }
        Gpio reset = route.reset;
        Long whileRunning = reset == null ? null : nodes.fields().number("reset-level", route.comments, "reset");
        if (reset != null && whileRunning != null && whileRunning != 0) {
            route.reset = new Gpio(reset.pin(), !reset.activeLow());
            route.comments.beside("reset", "the original's polarity, inverted by its reset-level");
        }
        for (String name : List.of(PanelFinder.INIT, PanelFinder.EXIT)) {
            Property sequence = nodes.node().property(name);
            if (sequence != null && !sendsAll(sequence)) {
                notes.error(
                        sequence.place(),
                        name + " has a packet that is neither a DCS write nor a generic write; Armbian's driver"
                                + " stops there, but the import keeps the rest");
            }
        }
    }

    private static boolean sendsAll(Property sequence) {
        return new SequenceReader(sequence, false, new Notes())
                .steps.items().stream()
                        .map(item -> ((TimelineDraft.Act) item).action())
                        .allMatch(action -> action instanceof Action.Dcs
                                || action instanceof Action.Generic
                                || action instanceof Action.Wait);
    }
}
