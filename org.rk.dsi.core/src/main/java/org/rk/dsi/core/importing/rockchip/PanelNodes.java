package org.rk.dsi.core.importing.rockchip;

import java.util.ArrayList;
import java.util.List;
import org.rk.dsi.core.tree.read.Node;

/**
 * A panel that is being read, with what is still unread of its node and of its output's.
 *
 * @param supplies filled in with the panel's steps, for the route to wire
 */
record PanelNodes(FoundPanel found, Fields fields, Fields hostFields, List<ChainedSupply> supplies) {
    PanelNodes(FoundPanel found) {
        this(
                found,
                new Fields(found.isOnlyTiming() ? null : found.node()),
                new Fields(found.hostNode()),
                new ArrayList<>());
    }

    Node node() {
        return found.node();
    }
}
