package org.rk.dsi.core.boot;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.base.Graph;
import org.rk.dsi.core.base.Hop;
import org.rk.dsi.core.soc.BridgeChip;
import org.rk.dsi.core.soc.BridgeChips;
import org.rk.dsi.core.soc.Kernel;
import org.rk.dsi.core.soc.Socs;
import org.rk.dsi.core.tree.read.Node;
import org.rk.dsi.core.tree.read.Tree;

/** Follows a bridge to its panel. Each device waits for the one behind it, and a known chip for what its driver needs. */
final class BridgeFaults {
    private final Tree tree;
    private final @Nullable Kernel kernel;

    BridgeFaults(Tree tree, @Nullable Kernel kernel) {
        this.tree = tree;
        this.kernel = kernel;
    }

    /** Why the first device behind an output, which is enabled and has its own suppliers, still does not come up. */
    Optional<Fault> behind(Node output, Node sink) {
        return faultFrom(Hop.chainFrom(tree, output, sink));
    }

    private Optional<Fault> faultFrom(List<Hop> chain) {
        Hop hop = chain.get(0);
        Node device = hop.device();
        Optional<Fault> own = chipOf(device)
                .filter(chip -> chip.isOneNode() && chip.drivenBy() == null)
                .flatMap(chip -> chipFault(hop, chip));
        if (own.isPresent() || chain.size() == 1) {
            return own;
        }
        Hop next = chain.get(1);
        String part = next.isPanel() ? "panel" : "next bridge";
        return Suppliers.faultOf(tree, next.device())
                .or(() -> faultFrom(chain.subList(1, chain.size())))
                .map(Fault.at(Fault.Kind.WAITS, device, "", device + " waits for its " + part)::because);
    }

    private Optional<Fault> chipFault(Hop hop, BridgeChip chip) {
        Node device = hop.device();
        Optional<Fault> rail = chip.supplies().stream()
                .filter(name -> !chip.ignoresSupplies())
                .flatMap(name -> Stream.ofNullable(tree.target(device, name + "-supply"))
                        .flatMap(supplier -> Suppliers.faultOf(tree, supplier).stream())
                        .map(
                                Fault.at(Fault.Kind.WAITS, device, name + "-supply", device + " waits for its supply")
                                        ::because))
                .findFirst();
        // In a part of a tree, another file may give the rest.
        if (rail.isPresent() || !tree.isSelfContained() && device.parent() == null) {
            return rail;
        }
        return lackOf(hop, chip)
                .map(lack -> Fault.at(
                        Fault.Kind.BRIDGE,
                        device,
                        "compatible",
                        device + " has no " + lack + ", and the " + chip.title() + "'s driver fails without it"));
    }

    private Optional<String> lackOf(Hop hop, BridgeChip chip) {
        Node device = hop.device();
        Node entry = hop.entry();
        boolean hasLanes = entry != null
                && Stream.of(entry, tree.target(entry, Graph.REMOTE))
                        .anyMatch(end -> end == null || end.has("data-lanes"));
        int exit = chip.outputs().values().iterator().next().ports().get(0);
        if (Graph.portOf(device, exit)
                .filter(port -> !Graph.endpointsOf(port).isEmpty())
                .isEmpty()) {
            return Optional.of("endpoint in port@" + exit + " that leads to a panel");
        } else if (chip.dsi() != null && chip.dsi().needsLanes() && !hasLanes) {
            return Optional.of("data-lanes on the link from its DSI host");
        }
        return chip.pins().keySet().stream()
                .filter(pin -> Boolean.TRUE.equals(chip.pins().get(pin))
                        && !device.has(pin + "-gpios")
                        && !device.has(pin + "-gpio"))
                .map(pin -> pin + "-gpios")
                .findFirst();
    }

    /** Without a kernel, the chip is taken as the newest vendor kernel drives it. */
    private Optional<BridgeChip> chipOf(Node device) {
        List<String> compatible = device.strings("compatible");
        if (compatible.stream().noneMatch(BridgeChips.compatibles()::contains)) {
            return Optional.empty();
        }
        List<Kernel> all = Socs.kernels();
        return BridgeChips.find(compatible, kernel != null ? kernel : all.get(all.size() - 1));
    }
}
