package org.rk.dsi.core.tree.read;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.rk.dsi.core.model.Comments;
import org.rk.dsi.core.source.Limits;
import org.rk.dsi.core.source.Notes;
import org.rk.dsi.core.source.Place;
import org.rk.dsi.core.source.Token;
import org.rk.dsi.core.text.Words;

/** Reads the nodes of device-tree source. Nodes and properties outside any node, as in an excerpt, go to the root. */
final class SourceParser {
    private final Tree tree;
    private final TokenCursor in;
    private final ValueParser values;
    private final Notes notes;
    private int depth;
    /** The nodes whose first definition is being read. */
    private final Set<Node> beingDefined = new HashSet<>();

    private boolean hasRoot;

    SourceParser(Tree tree, List<Token> tokens, Notes notes) {
        this.tree = tree;
        this.in = new TokenCursor(tokens, tree.root().place());
        this.values = new ValueParser(in, tree.macros);
        this.notes = notes;
    }

    void parse() {
        while (!in.atEnd()) {
            if (in.peek().is('}')) {
                throw in.peek().place().refusal("this '}' closes no node");
            }
            entry(tree.root());
        }
    }

    private void entry(Node parent) {
        List<String> above = in.takeCommentLines();
        Place place = in.peek().place();
        List<String> labels = new ArrayList<>(0);
        String name = in.name();
        while (!name.isEmpty() && in.take(':')) {
            labels.add(name);
            name = in.name();
        }
        if (name.isEmpty()) {
            unnamed(parent, labels, above, place);
        } else if (in.peek().is('{')) {
            boolean isNew = parent.child(name) == null;
            Node child = tree.child(parent, name, place);
            define(child, isNew, labels, above);
        } else if (in.peek().is('(') || !in.peek().is('=') && !in.peek().is(';') && isMacro(name)) {
            if (in.peek().is('(')) {
                in.bracketed();
            }
            notes.warning(place, "the macro " + Words.quoted(name) + " is not defined, so what it adds is missing");
        } else {
            property(parent, name, above, place);
        }
    }

    private static boolean isMacro(String name) {
        return name.matches("[A-Z][A-Z0-9]*_[A-Z0-9_]+");
    }

    private void unnamed(Node parent, List<String> labels, List<String> above, Place place) {
        if (in.peek().is('&')) {
            body(tree.open(values.reference(), place), labels, above);
        } else if (in.take('/')) {
            if (in.peek().is('{')) {
                define(tree.root(), !hasRoot, labels, List.of());
                hasRoot = true;
            } else {
                directive(parent, place);
            }
        } else if (!in.take(';')) {
            throw in.unexpected("a node or a property");
        }
    }

    private void directive(Node parent, Place place) {
        String word = in.name();
        in.expect('/', "after '/" + word + "'");
        switch (word.toLowerCase(Locale.ROOT)) {
            case "dts-v1", "omit-if-no-ref" -> {
                if (in.peek().is('&')) {
                    values.reference();
                }
            }
            case "plugin" -> tree.overlay = true;
            case "memreserve" -> {
                tree.reservedMemory.add(values.address());
                tree.reservedMemory.add(values.address());
            }
            case "delete-property" -> {
                String name = in.name();
                if (!beingDefined.contains(parent)) {
                    parent.properties.remove(name);
                }
            }
            case "delete-node" -> {
                boolean byLabel = in.peek().is('&');
                Node node = byLabel ? tree.open(values.reference(), place) : parent.child(in.name());
                if (node != null && (byLabel || !beingDefined.contains(parent))) {
                    tree.delete(node);
                }
            }
            default -> throw place.refusal(Words.quoted("/" + word + "/") + " is not a directive that rkdsi reads");
        }
    }

    /** dtc deletes only where it merges, so not in a node's first definition. In a part of a tree none is known to be that. */
    private void define(Node node, boolean isNew, List<String> labels, List<String> above) {
        if (isNew && node.isIn(tree.root()) && !tree.overlay && tree.absentIncludes.isEmpty()) {
            beingDefined.add(node);
        }
        body(node, labels, above);
        beingDefined.remove(node);
    }

    private void body(Node node, List<String> labels, List<String> above) {
        Place start = in.peek().place();
        in.expect('{', "after " + node.name());
        if (++depth > Limits.NESTING) {
            throw start.refusal("nodes are nested more than " + Limits.NESTING + " deep");
        }
        labels.forEach(label -> tree.label(node, label));
        node.comments.addAll(above);
        node.comments.addAll(in.takeCommentsBeside());
        while (!in.peek().is('}')) {
            if (in.atEnd()) {
                throw start.refusal("the node " + node.name() + " is never closed; expected '};'");
            }
            entry(node);
        }
        node.comments.addAll(in.takeCommentLines());
        in.take();
        in.expect(';', "after the '}' of " + node.name());
        node.comments.addAll(in.takeCommentsBeside());
        depth--;
    }

    private void property(Node node, String name, List<String> above, Place place) {
        if (name.endsWith(",") && in.peek().isWord()) {
            throw place.refusal("a property's name cannot have a space after its comma; write " + name + in.name());
        }
        boolean hasValue = in.take('=');
        List<ValuePart> parts = hasValue ? values.value() : List.of();
        if (!in.take(';')) {
            in.expect(';', hasValue ? "after the value of " + name : "or '=' or '{' after " + Words.quoted(name));
        }
        List<String> beside = in.takeCommentsBeside();
        Comments comments = above.isEmpty() && beside.isEmpty() ? Comments.NONE : new Comments(above, beside);
        node.properties.put(name, new Property(name, parts, place, comments));
    }
}
