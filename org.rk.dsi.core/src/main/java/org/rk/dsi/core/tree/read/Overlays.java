package org.rk.dsi.core.tree.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Undoes what the compiler does to labels and overlays, so that every tree reads as its source did. */
final class Overlays {
    private Overlays() {}

    /** Returns whether any node moved or went. */
    static boolean resolve(Tree tree) {
        Node symbols = tree.root().child("__symbols__");
        for (Property symbol : symbols == null ? List.<Property>of() : symbols.properties()) {
            Node node =
                    symbol.strings().isEmpty() ? null : tree.at(symbol.strings().get(0));
            if (node != null) {
                if (tree.labelled(symbol.name()) == null) {
                    tree.symbols.add(symbol.name());
                }
                tree.label(node, symbol.name());
            }
        }
        Node fixups = tree.root().child("__fixups__");
        Map<Node, Map<String, List<ValuePart>>> restored = new LinkedHashMap<>();
        for (Property fixup : fixups == null ? List.<Property>of() : fixups.properties()) {
            fixup.strings().forEach(use -> restoreReference(tree, fixup, use, restored));
        }
        restored.forEach((node, values) -> values.forEach((name, cells) -> node.properties.computeIfPresent(
                name, (key, old) -> new Property(name, cells, old.place(), old.comments()))));
        boolean changed = false;
        for (Node child : List.copyOf(tree.root().children())) {
            Node content = child.child("__overlay__");
            if (content != null) {
                apply(tree, child, content);
            }
            if (content != null || child.name().startsWith("__")) {
                tree.root().children.remove(child.name());
                if (content == null && child != symbols) {
                    tree.setAside.add(child);
                }
                changed = true;
            }
        }
        return changed;
    }

    /** A use is {@code path:property:offset}. */
    private static void restoreReference(
            Tree tree, Property fixup, String use, Map<Node, Map<String, List<ValuePart>>> restored) {
        String[] fields = use.split(":");
        Node node = fields.length == 3 && fields[2].matches("\\d{1,8}") ? tree.at(fields[0]) : null;
        Property property = node == null ? null : node.property(fields[1]);
        List<ValuePart> cells = node == null || property == null
                ? List.of()
                : restored.computeIfAbsent(node, key -> new HashMap<>())
                        .computeIfAbsent(fields[1], key -> new ArrayList<>(property.cells()));
        if (cells.isEmpty() || Integer.parseInt(fields[2]) / 4 >= cells.size()) {
            throw fixup.place()
                    .refusal("the overlay's list of references (__fixups__) names " + use + ", which does not exist");
        }
        cells.set(Integer.parseInt(fields[2]) / 4, new ValuePart.Reference(fixup.name(), true));
    }

    private static void apply(Tree tree, Node fragment, Node content) {
        Property target = fragment.property("target");
        List<ValuePart> cells = target == null ? List.of() : target.cells();
        Node into;
        if (!cells.isEmpty() && cells.get(0) instanceof ValuePart.Reference reference) {
            into = tree.open(reference.target(), fragment.place());
        } else if (fragment.string("target-path").startsWith("/")) {
            into = tree.open(fragment.string("target-path"), fragment.place());
        } else if (fragment.has("target-path")) {
            into = tree.open(fragment.string("target-path").replaceAll("\\W", "_"), fragment.place());
        } else {
            Node known = tree.target(fragment, "target");
            into = known == null || known.labels.isEmpty() ? known : tree.labelled(known.labels.get(0));
        }
        if (into == null || into.isIn(fragment)) {
            throw fragment.place().refusal(fragment.name() + " has no target outside itself");
        }
        tree.overlay = true;
        tree.merge(content, into);
    }
}
