package org.rk.dsi.dsl.tree;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.base.Platform;
import org.rk.dsi.core.board.Board;
import org.rk.dsi.core.board.Route;
import org.rk.dsi.core.clock.Assignments;
import org.rk.dsi.core.clock.ClockSetup;
import org.rk.dsi.core.clock.ClockUse;
import org.rk.dsi.core.io.InputException;
import org.rk.dsi.core.plan.Target;
import org.rk.dsi.core.soc.ClockId;
import org.rk.dsi.core.soc.ClockTree;
import org.rk.dsi.core.soc.ClockTrees;
import org.rk.dsi.core.soc.PortClock;
import org.rk.dsi.core.tree.read.Node;
import org.rk.dsi.core.tree.read.Tree;
import org.rk.dsi.core.tree.read.ValuePart;
import org.rk.dsi.core.tree.write.Cell;
import org.rk.dsi.core.tree.write.NodeChange;
import org.rk.dsi.core.tree.write.Value;

/** Writes the clock assignments that a board's routes name, beside those that its base has. */
public final class ClockNodes {
    private static final Cell NONE = Cell.of(0);

    private final ClockTree clocks;
    private final @Nullable Platform platform;
    private final Map<String, Lists> byNode = new LinkedHashMap<>();

    /** One place in a node's three lists. The parent is empty and the rate 0 where it has none. */
    private record Row(List<Cell> clock, List<Cell> parent, long rate) {}

    /** The rows of a node, and what was changed in words. */
    private record Lists(List<Row> rows, List<String> notes) {}

    private ClockNodes(ClockTree clocks, @Nullable Platform platform) {
        this.clocks = clocks;
        this.platform = platform;
    }

    public static void add(Board board, Fragments fragments) {
        ClockTrees.of(board.soc()).ifPresent(clocks -> {
            ClockNodes nodes = new ClockNodes(clocks, board.platform());
            board.routes().forEach(nodes::assign);
            board.reservations()
                    .forEach(monitor -> Optional.ofNullable(monitor.clockParent())
                            .filter(clocks.nameableOn(monitor.port().name())::contains)
                            .ifPresent(
                                    parent -> nodes.assignParent(monitor.port().name(), parent, 0)));
            nodes.byNode.forEach((name, lists) -> write(fragments.amend(name), lists));
        });
    }

    private void assign(Route route) {
        ClockSetup setup = ClockSetup.of(ClockUse.of(route));
        setup.namedParent().ifPresent(parent -> {
            assignParent(
                    route.port().name(), parent, setup.inKernel().division().askedHz());
            // U-Boot sets its PLLs itself, and does not read an output's assignments.

            String node = !Target.of(route.soc().kernel()).hasNode(route.host())
                    ? Objects.requireNonNull(clocks.ports().get(route.port().name()))
                            .node()
                    : route.host().label();
            setup.namedParentRate().ifPresent(hz -> assignRate(node, parent, hz));
        });
    }

    /** U-Boot stops at a blank parent and sets a blank rate, so a new row goes first and has both. */
    private void assignParent(String port, String parent, long hz) {
        PortClock clock = Objects.requireNonNull(clocks.ports().get(port));
        ClockId mux = Objects.requireNonNull(clock.mux());
        ClockId source = idOf(parent);
        for (Lists lists : listsFor(mux, clock.node())) {
            boolean hasRates = lists.rows().stream().anyMatch(row -> row.rate() > 0);
            lists.rows().removeIf(row -> row.clock().equals(cellsOf(mux)));
            lists.rows().add(0, new Row(cellsOf(mux), cellsOf(source), hasRates ? hz : 0));
            lists.notes().add(mux.macro() + " runs on " + source.macro() + ".");
        }
    }

    private void assignRate(String node, String pll, long hz) {
        ClockId id = idOf(pll);
        for (Lists lists : listsFor(id, node)) {
            Row row = new Row(cellsOf(id), List.of(), hz);
            int at = lists.rows().stream().map(Row::clock).toList().indexOf(row.clock());
            if (at < 0) {
                lists.rows().add(row);
            } else {
                lists.rows().set(at, row);
            }
            lists.notes().add(id.macro() + " runs at a multiple of the pixel clock, as the driver does not set it.");
        }
    }

    /** The lists of each node of the base that assigns a clock, or else those of the usual node. */
    private List<Lists> listsFor(ClockId id, String usual) {
        if (platform == null) {
            return List.of(byNode.computeIfAbsent(usual, this::usualLists));
        }
        Tree tree = platform.tree();
        Node usualNode = platform.node(usual);
        List<Node> holders = Assignments.holdersIn(tree).stream()
                .filter(node -> Assignments.entriesOf(tree, node).stream()
                        .anyMatch(entry -> Assignments.refersTo(tree, entry.clock(), id)))
                .toList();
        List<Lists> all = new ArrayList<>();
        for (Node node : holders) {
            all.add(byNode.computeIfAbsent(node == usualNode ? usual : nameOf(node), name -> listsOf(tree, node)));
        }
        return all.isEmpty() ? List.of(byNode.computeIfAbsent(usual, name -> listsOf(tree, usualNode))) : all;
    }

    /** Where ports share a node, its lists replace the board's, so the others keep the vendor's parents. */
    private Lists usualLists(String node) {
        List<Row> rows = clocks.ports().values().stream()
                .filter(port -> port.node().equals(node))
                .flatMap(port -> Stream.ofNullable(port.mux())
                        .map(mux ->
                                new Row(cellsOf(mux), cellsOf(idOf(port.usual().get(0))), 0)))
                .toList();
        List<String> notes =
                rows.size() > 1 ? List.of("The other ports get the parents that boards usually give them.") : List.of();
        return new Lists(new ArrayList<>(rows), new ArrayList<>(notes));
    }

    private Lists listsOf(Tree tree, @Nullable Node node) {
        List<Row> rows = new ArrayList<>();
        for (Assignments.Entry entry :
                node == null ? List.<Assignments.Entry>of() : Assignments.entriesOf(tree, node)) {
            long rate = entry.rate() instanceof ValuePart.Number number ? number.value() : 0;
            rows.add(new Row(cellsOf(tree, entry.clock()), cellsOf(tree, entry.parent()), rate));
        }
        return new Lists(rows, new ArrayList<>());
    }

    private List<Cell> cellsOf(Tree tree, List<ValuePart> specifier) {
        List<Cell> cells = new ArrayList<>();
        for (ValuePart part : specifier) {
            Node provider = cells.isEmpty() ? tree.target(part) : null;
            if (provider != null) {
                cells.add(Cell.reference(nameOf(provider)));
            } else if (part instanceof ValuePart.Number number) {
                cells.add(Cell.of(number.value()));
            } else {
                throw new InputException("the property " + Assignments.CLOCKS
                        + " in the base device tree has a value that is not known");
            }
        }
        return cells;
    }

    /** The clock controllers go by their usual labels, so that one clock has one spelling. */
    private String nameOf(Node node) {
        Platform found = Objects.requireNonNull(platform);
        return Stream.concat(Stream.of("cru", "pmucru"), node.labels().stream())
                .filter(label -> found.node(label) == node)
                .findFirst()
                .orElse(node.path());
    }

    private ClockId idOf(String source) {
        return Objects.requireNonNull(clocks.sourceNamed(source).id());
    }

    private static List<Cell> cellsOf(ClockId id) {
        return List.of(Cell.reference(id.controller()), Cell.of(id.number()));
    }

    private static void write(NodeChange node, Lists lists) {
        List<Row> rows = lists.rows();
        node.comment(lists.notes()).group();
        put(node, Assignments.CLOCKS, rows.stream().map(Row::clock).toList());
        put(node, Assignments.PARENTS, rows.stream().map(Row::parent).toList());
        put(
                node,
                Assignments.RATES,
                rows.stream()
                        .map(row -> row.rate() == 0 ? List.<Cell>of() : List.of(Cell.of(row.rate())))
                        .toList());
    }

    /** A list ends with its last entry, and has a 0 for each blank before that. */
    private static void put(NodeChange node, String property, List<List<Cell>> entries) {
        int end = entries.size();
        while (end > 0 && entries.get(end - 1).isEmpty()) {
            end--;
        }
        if (end > 0) {
            List<Cell> cells = entries.subList(0, end).stream()
                    .flatMap(entry -> entry.isEmpty() ? Stream.of(NONE) : entry.stream())
                    .toList();
            node.set(property, new Value.Cells(cells));
        }
    }
}
