package org.rk.dsi.core.fit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.base.Platform;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.core.tree.read.Node;
import org.rk.dsi.core.tree.read.Property;
import org.rk.dsi.core.tree.write.Cell;
import org.rk.dsi.core.tree.write.DeviceTree;
import org.rk.dsi.core.tree.write.NewProperty;
import org.rk.dsi.core.tree.write.NodeChange;
import org.rk.dsi.core.tree.write.Value;

/**
 * Rewrites changes for one base. Each node gets the label that it has there, or else its path, and whatever should go
 * becomes the deletion of exactly what is there. A node that is replaced stays in its place and keeps its labels and
 * phandle, so that all that refers to it still does.
 */
final class Tailor {
    private static final Set<String> IDENTITY = Set.of("phandle", "linux,phandle", "name");
    private static final Pattern LABEL = Pattern.compile("[A-Za-z_]\\w*");
    private static final Pattern NAME = Pattern.compile("[\\w,.+#?@/-]+");

    final List<Fitted.Leftover> deletions = new ArrayList<>();
    /** The names that mean no node. */
    final Set<String> absent = new LinkedHashSet<>();
    /** The nodes that an overlay would have to refer to, and that have no label. */
    final Set<Node> unlabelled = new LinkedHashSet<>();

    /** The nodes that are named, and that libfdt cannot find by their paths. */
    final Set<Node> shadowed = new LinkedHashSet<>();

    private final Platform platform;
    private final boolean isOverlay;
    private final Map<NodeChange, Node> existing = new HashMap<>();
    private final Map<String, NodeChange> ownLabels = new HashMap<>();
    private final Set<NodeChange> fragments = new HashSet<>();
    private final Set<NodeChange> exact = new HashSet<>();
    private final Set<Node> gone = new HashSet<>();

    Tailor(Platform platform, boolean isOverlay) {
        this.platform = platform;
        this.isOverlay = isOverlay;
    }

    /** It keeps the order and the number of the fragments. */
    DeviceTree fit(DeviceTree tree) {
        for (NodeChange fragment : tree.fragments()) {
            fragments.add(fragment);
            match(fragment, platform.node(fragment.name()), false);
        }
        List<NodeChange> fitted = new ArrayList<>();
        for (NodeChange fragment : tree.fragments()) {
            Node target = existing.get(fragment);
            if (target == null) {
                absent.add(fragment.name());
            }
            fitted.add(
                    fill(new NodeChange(target == null ? fragment.name() : spell(fragment.name(), target)), fragment));
        }
        return new DeviceTree(tree.comments(), fitted);
    }

    private void match(NodeChange change, @Nullable Node node, boolean inReplaced) {
        // A base may hold the nodes of an earlier run.
        boolean replaces = inReplaced || change.isReplacing() || change.name().startsWith("rkdsi-");
        Optional.ofNullable(change.label()).ifPresent(label -> ownLabels.put(label, change));
        if (node != null && !gone.contains(node)) {
            existing.put(change, node);
            if (replaces) {
                exact.add(change);
            }
            childrenToDelete(change, node).forEach(child -> gone.addAll(child.subtree()));
        }
        change.children()
                .forEach(child -> match(
                        child,
                        existing.containsKey(change) && node != null ? node.child(child.name()) : null,
                        replaces));
    }

    private List<Node> childrenToDelete(NodeChange change, Node node) {
        return node.children().stream()
                .filter(child -> change.unwantedChildren().contains(child.name())
                        || exact.contains(change)
                                && !change.keptChildren().contains(child.name())
                                && change.children().stream()
                                        .noneMatch(own -> own.name().equals(child.name())))
                .toList();
    }

    private NodeChange fill(NodeChange into, NodeChange change) {
        into.comment(change.comments());
        change.properties()
                .forEach(property -> into.put(new NewProperty(
                        property.name(), respell(property.value()), property.comments(), property.startsGroup())));
        Node node = existing.get(change);
        if (node != null) {
            for (Property property : node.properties()) {
                String name = property.name();
                if (change.unwanted().contains(name)
                        || exact.contains(change) && !change.has(name) && !IDENTITY.contains(name)) {
                    into.without(List.of(checked(name, node)));
                    deletions.add(new Fitted.Leftover(node, property, null));
                }
            }
            for (Node child : childrenToDelete(change, node)) {
                into.withoutChild(checked(child.name(), child));
                deletions.add(new Fitted.Leftover(child, null, null));
            }
        }
        if (needsOwnLabel(change)) {
            into.labelled(freeLabel(Objects.requireNonNull(change.label())));
        }
        change.children()
                .forEach(child -> fill(
                        into.child(
                                existing.containsKey(child)
                                        ? checked(child.name(), Objects.requireNonNull(node))
                                        : child.name()),
                        child));
        if (isOverlay && node != null) {
            addressAlone(into, node, fragments.contains(change));
        }
        return into;
    }

    /**
     * dtc checks an overlay without its base. It wants {@code reg} wherever a name has an address, which a fragment's
     * never has, and the cells' counts above it. Only values that the base has already are added or left out.
     */
    private static void addressAlone(NodeChange change, Node node, boolean isFragment) {
        Node parent = node.parent();
        if (parent != null && numbersItsChildren(parent) && node.has("reg")) {
            Value address = Value.of(node.number("reg", 0));
            if (isFragment
                    && change.properties().stream()
                            .anyMatch(property -> property.name().equals("reg")
                                    && property.value().equals(address))) {
                change.unset("reg");
            } else if (!isFragment && !node.unitAddress().isEmpty()) {
                repeat(change, node, "reg");
            }
        }
        if (numbersItsChildren(node) && change.children().stream().anyMatch(child -> child.has("reg"))) {
            repeat(change, node, "#address-cells");
            repeat(change, node, "#size-cells");
        }
    }

    private static boolean numbersItsChildren(Node node) {
        return node.number("#address-cells", 0) == 1 && node.number("#size-cells", 1) == 0;
    }

    private static void repeat(NodeChange change, Node node, String property) {
        if (!change.has(property) && !change.unwanted().contains(property)) {
            change.set(property, Value.of(node.number(property, 0)));
        }
    }

    private boolean needsOwnLabel(NodeChange change) {
        Node node = existing.get(change);
        return change.label() != null
                && !fragments.contains(change)
                && (node == null || usableLabels(node).isEmpty());
    }

    private String freeLabel(String wish) {
        String label = wish;
        for (int number = 2; isTaken(label); number++) {
            label = wish + "_" + number;
        }
        return label;
    }

    private boolean isTaken(String label) {
        Node holder = platform.tree().labelled(label);
        return holder != null && !gone.contains(holder);
    }

    private Value respell(Value value) {
        if (value instanceof Value.Cells cells) {
            return new Value.Cells(cells.cells().stream().map(this::respell).toList());
        }
        return value instanceof Value.Verbatim text ? text.withLabels(label -> Cell.spelling(reference(label))) : value;
    }

    /** Whoever has only a compiled or preprocessed tree may have no headers, or those of another kernel than was guessed. */
    private Cell respell(Cell cell) {
        if (cell instanceof Cell.Named named
                && platform.tree().includes().stream().noneMatch(name -> name.startsWith("dt-bindings"))) {
            return new Cell.Named(named.value(), "", named.macros());
        }
        return cell instanceof Cell.Reference to ? Cell.reference(reference(to.label())) : cell;
    }

    private String reference(String name) {
        NodeChange own = ownLabels.get(name);
        if (own != null && needsOwnLabel(own)) {
            return freeLabel(name);
        }
        Node node = own != null ? existing.get(own) : platform.node(name);
        if (node == null || gone.contains(node)) {
            absent.add(name);
            return name;
        } else if (isOverlay && usableLabels(node).isEmpty()) {
            unlabelled.add(node);
        }
        return spell(name, node);
    }

    /** libfdt takes a name without an address for the first node of that name, with any address. */
    private static boolean isShadowed(Node node) {
        Node parent = node.parent();
        return parent != null
                && (isShadowed(parent)
                        || parent.children().stream()
                                .takeWhile(other -> other != node)
                                .anyMatch(other -> other.baseName().equals(node.name())));
    }

    private String spell(String name, Node node) {
        if (isShadowed(node)) {
            shadowed.add(node);
        }
        List<String> labels = usableLabels(node);
        return node.parent() == null
                ? NodeChange.ROOT
                : labels.contains(name) ? name : labels.isEmpty() ? checked(node.path(), node) : labels.get(0);
    }

    /** A decompiled source lists labels for overlays, but a file that it includes cannot use them. */
    private List<String> usableLabels(Node node) {
        return node.labels().stream()
                .filter(label -> LABEL.matcher(label).matches())
                .filter(label -> isOverlay
                        || platform.base().isBinary()
                        || !platform.tree().isSymbol(label))
                .toList();
    }

    /** A binary tree can hold any bytes in a name, which must not become syntax. */
    private static String checked(String name, Node node) {
        if (!NAME.matcher(name).matches() || name.contains("//") || name.contains("??")) {
            throw node.place().refusal("the name " + Words.quoted(name) + " is not valid in device-tree source");
        }
        return name;
    }
}
