package org.rk.dsi.core.slip;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.rk.dsi.core.base.DisplayNodes;
import org.rk.dsi.core.base.OutputNode;
import org.rk.dsi.core.boot.Boot;
import org.rk.dsi.core.evidence.EvaluationPanel;
import org.rk.dsi.core.model.InterfaceKind;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.core.tree.read.Node;
import org.rk.dsi.core.tree.read.Tree;

/** Finds what a tree still has of the evaluation board that it was copied from, and the panel that was never enabled. */
final class LeftoverSlips {
    private LeftoverSlips() {}

    static List<Slip> of(Boot boot, Panels panels) {
        Tree tree = boot.display().tree();
        List<Slip> slips = new ArrayList<>();
        for (Node panel : panels.all()) {
            Node used = nativeTiming(tree, panel).orElse(null);
            EvaluationPanel stock = used == null ? null : stock(used).orElse(null);
            if (used == null || stock == null) {
                continue;
            }
            String opening = panel + " uses the panel timing of " + stock.boards();
            Panels.timingsOf(panel).stream()
                    .filter(timing -> timing.has("hactive") && stock(timing).isEmpty())
                    .findFirst()
                    .map(own -> Slip.at(
                                    Slip.Kind.EVALUATION_PANEL,
                                    used,
                                    "hactive",
                                    opening + ", and not " + own,
                                    "Set 'native-mode' to your timing.")
                            .and(own.place(), ""))
                    .or(() -> panels.all().stream()
                            .filter(other -> nativeTiming(tree, other)
                                    .filter(timing -> stock(timing).isEmpty())
                                    .isPresent())
                            .findFirst()
                            .map(own -> Slip.at(
                                            Slip.Kind.EVALUATION_PANEL,
                                            panel,
                                            "status",
                                            opening + ", and is enabled together with " + own,
                                            "Unless the board has both panels, disable this one, its output and its logo route.")
                                    .and(own.place(), "")))
                    .ifPresent(slips::add);
        }
        boot.display().outputs().stream()
                .filter(output ->
                        output.kind() != InterfaceKind.MONITOR && !output.node().isEnabled())
                .flatMap(output -> switchedOff(boot, output).stream())
                .filter(slip -> slip.kind() != Slip.Kind.NO_PANEL_ON
                        || slips.stream().noneMatch(earlier -> earlier.kind() == slip.kind()))
                .forEach(slips::add);
        return slips;
    }

    private static Optional<Slip> switchedOff(Boot boot, OutputNode output) {
        DisplayNodes display = boot.display();
        Node host = output.node();
        String status = host.string("status");
        boolean misspelt = !status.startsWith("disable") && !status.startsWith("fail") && !status.equals("reserved");
        boolean nothingElse = boot.states().stream().allMatch(state -> state.sink() == null);
        return display.sinksOf(output).stream()
                .filter(sink -> sink.isEnabled() && (misspelt || nothingElse))
                .findFirst()
                .map(sink -> misspelt
                        ? Slip.at(
                                        Slip.Kind.STATUS_MISSPELT,
                                        host,
                                        "status",
                                        host + " is disabled, as its status is " + Words.quoted(status)
                                                + " and not 'okay', so " + sink + " stays dark",
                                        "Set status = \"okay\".")
                                .certainIf(boot.lit().isEmpty())
                        : Slip.at(
                                Slip.Kind.NO_PANEL_ON,
                                host,
                                "status",
                                "this device tree turns on no panel: " + sink + " is enabled, but its output " + host
                                        + " is not",
                                "If that is your panel, enable " + host + ", one of its inputs and its PHY."));
    }

    private static Optional<Node> nativeTiming(Tree tree, Node panel) {
        return Optional.ofNullable(panel.child("display-timings"))
                .map(list -> tree.target(list, "native-mode"))
                .or(() -> Panels.timingsOf(panel).stream().findFirst());
    }

    private static Optional<EvaluationPanel> stock(Node timing) {
        return EvaluationPanel.with(edges(timing, "h"), edges(timing, "v"));
    }

    private static List<Integer> edges(Node timing, String axis) {
        List<Integer> edges = new ArrayList<>();
        int edge = 0;
        for (String part : List.of("active", "front-porch", "sync-len", "back-porch")) {
            edge += (int) timing.number(axis + part, 0);
            edges.add(edge);
        }
        return edges;
    }
}
