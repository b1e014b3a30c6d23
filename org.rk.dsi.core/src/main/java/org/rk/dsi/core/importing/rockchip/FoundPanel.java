package org.rk.dsi.core.importing.rockchip;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.tree.read.Node;

/**
 * A node that describes a panel.
 *
 * @param timings the native one first; the node itself, if the file amends nothing but a timing
 * @param hosts the outputs that feed it
 */
public record FoundPanel(Node node, List<Node> timings, List<Host> hosts) {
    /** For a message. */
    public String title() {
        return isScreen() ? "the screen" : node.name().equals("/") ? "the root node" : node.toString();
    }

    @Nullable
    Host host() {
        return hosts.isEmpty() ? null : hosts.get(0);
    }

    @Nullable
    Node hostNode() {
        return hosts.isEmpty() ? null : hosts.get(0).node();
    }

    public boolean isEnabled() {
        return node.isLive() && hosts.stream().allMatch(Host::isEnabled);
    }

    /** Whether it is the screen of the frame-buffer drivers of Linux 3.10, and not a DRM panel. */
    boolean isScreen() {
        return !timings.isEmpty()
                && timings.get(0).has(ScreenImport.TYPE)
                && (isOnlyTiming() || node.name().matches("/|&?rk_screen"));
    }

    /** Whether it is defined in a file that is not at hand. */
    boolean isOnlyAmended() {
        return node.parent() == null && !node.name().equals("/");
    }

    /** Whether the node stands for a timing and no more, so that its properties are not a panel's. */
    boolean isOnlyTiming() {
        return timings.contains(node)
                || node.name().startsWith("&disp_timings")
                || node.has("model") && node.parent() == null;
    }

    /** Whether it lies under a DSI host with no graph link, where only kernel 4.4 finds it. */
    boolean isOnlyChildOfHost() {
        return node.parent() != null
                && node.parent() == hostNode()
                && node.has("compatible")
                && Hosts.endpointsOf(node).isEmpty();
    }
}
