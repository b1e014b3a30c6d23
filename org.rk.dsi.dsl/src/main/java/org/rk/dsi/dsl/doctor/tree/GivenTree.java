package org.rk.dsi.dsl.doctor.tree;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.io.InputException;
import org.rk.dsi.core.io.TextFile;
import org.rk.dsi.core.source.Note;
import org.rk.dsi.core.source.Place;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.core.tree.read.Node;
import org.rk.dsi.core.tree.read.Overlaying;
import org.rk.dsi.core.tree.read.Tree;
import org.rk.dsi.dsl.doctor.symptom.Spans;
import org.rk.dsi.dsl.doctor.symptom.Symptom;
import org.rk.dsi.dsl.finding.Rule;
import org.rk.dsi.dsl.finding.Source;
import org.rk.dsi.dsl.finding.Span;

/** A tree that the user handed in, with the text that its places lie in. */
public final class GivenTree {
    private static final int MOST_LABELS = 5;

    private final String name;
    private final Tree tree;
    private final List<Note> notes;
    private final boolean gathered;
    private final boolean running;
    private final List<String> overlays = new ArrayList<>();
    private final Map<String, Source> sources = new HashMap<>();

    /**
     * @param text null for a tree that has no lines
     * @param notes what its reader had to say
     * @param gathered whether the script took it from a board
     */
    public GivenTree(String name, Tree tree, @Nullable String text, List<Note> notes, boolean gathered) {
        this.name = name;
        this.tree = tree;
        this.notes = new ArrayList<>(notes);
        this.gathered = gathered;
        this.running = gathered || hasBooted(tree);
        sources.put(name, new Source(Spans.uriOf(name), text == null ? "" : text));
    }

    public String name() {
        return name;
    }

    public Tree tree() {
        return tree;
    }

    /** Whether it was taken from a running board, and so is evidence and not what was meant. */
    public boolean isRunning() {
        return running;
    }

    public boolean isGathered() {
        return gathered;
    }

    /** Only a boot loader adds these. */
    private static boolean hasBooted(Tree tree) {
        return tree.isSelfContained()
                && (tree.root().has("serial-number")
                        || tree.nodes().stream().anyMatch(node -> node.has("logo,offset") || node.has("kaslr-seed")));
    }

    List<Note> notes() {
        return notes;
    }

    /** As in {@code the running tree}, or its file's name. */
    public String title() {
        String own = gathered ? "the running tree" : name.equals(Spans.STANDARD_INPUT) ? "the tree" : fileName();
        return own + (overlays.isEmpty() ? "" : " with " + Words.and(overlays));
    }

    /** Makes an overlay a part of this whole tree, or else says why it does not apply. */
    public Optional<Symptom> apply(GivenTree overlay) {
        List<String> missing = Overlaying.missingLabels(tree, overlay.tree);
        if (!missing.isEmpty()) {
            boolean unlabelled = tree.labels().isEmpty();
            Node first = overlay.tree.labelled(missing.get(0));
            String text = overlay.title() + " cannot be applied to " + title() + ", which has "
                    + (unlabelled
                            ? "no labels"
                            : "no label "
                                    + Words.or(
                                            missing.stream().limit(MOST_LABELS).toList()))
                    + "; a boot loader then skips the whole overlay";
            return Optional.of(new Symptom(
                            Rule.OTHER_TREE, overlay.span((first == null ? overlay.tree.root() : first).place()), text)
                    .standingAlone()
                    .change(
                            unlabelled
                                    ? "Compile the device tree with 'dtc -@', or make the change in its source."
                                    : "Use the labels of this kernel's device tree."));
        }
        Overlaying.apply(tree, overlay.tree);
        overlays.add(overlay.title());
        notes.addAll(overlay.notes);
        sources.putAll(overlay.sources);
        return Optional.empty();
    }

    public String kind() {
        String form = tree.isOverlay() ? "an overlay" : tree.isSelfContained() ? "a whole tree" : "a part of a tree";
        return gathered ? title() : form + (running ? ", taken from a running board" : "");
    }

    boolean hasLines(Place place) {
        return !gathered && place.line() > 0;
    }

    /** The place's line without its indentation, in this file or in one that it includes. */
    public Span span(Place place) {
        if (!hasLines(place)) {
            return Spans.ofFile(gathered ? name : place.file());
        }
        Source source = sources.computeIfAbsent(place.file(), GivenTree::included);
        int start = source.offsetOfLine(place.line());
        return new Span(
                source, Math.min(start + source.indent(start).length(), source.lineEnd(start)), source.lineEnd(start));
    }

    private String fileName() {
        return String.valueOf(Path.of(name).getFileName());
    }

    private static Source included(String file) {
        try {
            return new Source(Spans.uriOf(file), TextFile.read(Path.of(file)).text());
        } catch (IOException | InputException goneSince) {
            return new Source(Spans.uriOf(file), "");
        }
    }
}
