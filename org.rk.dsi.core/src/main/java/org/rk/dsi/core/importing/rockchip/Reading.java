package org.rk.dsi.core.importing.rockchip;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.draft.Commentary;
import org.rk.dsi.core.draft.Draft;
import org.rk.dsi.core.model.Gpio;
import org.rk.dsi.core.model.Pin;
import org.rk.dsi.core.model.RawProperty;
import org.rk.dsi.core.soc.Kernel;
import org.rk.dsi.core.soc.Soc;
import org.rk.dsi.core.soc.Socs;
import org.rk.dsi.core.source.Limits;
import org.rk.dsi.core.source.Notes;
import org.rk.dsi.core.source.Place;
import org.rk.dsi.core.text.PropertySyntax;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.core.tree.read.GpioCells;
import org.rk.dsi.core.tree.read.Node;
import org.rk.dsi.core.tree.read.Property;
import org.rk.dsi.core.tree.read.Tree;
import org.rk.dsi.core.tree.read.ValuePart;
import org.rk.dsi.core.tree.read.ValueText;

/** What the readers of one tree share. */
public final class Reading {
    private static final int CHARACTERS_A_BYTE = 4;
    private static final int LONGEST_COMMENT = 100;
    private static final Set<String> OF_ANY_NODE = Set.of("status", "compatible", "reg");

    private final Tree tree;
    private final @Nullable Soc soc;
    private final Notes notes;
    private final Draft draft = new Draft();
    private final Set<Node> imported = new HashSet<>();
    private long copied;

    public Reading(Tree tree, @Nullable Soc soc, Notes notes) {
        this.tree = tree;
        this.soc = soc;
        this.notes = notes;
    }

    public Tree tree() {
        return tree;
    }

    public @Nullable Soc soc() {
        return soc;
    }

    public Notes notes() {
        return notes;
    }

    public Draft draft() {
        return draft;
    }

    /** The devices that the draft accounts for. */
    Set<Node> imported() {
        return imported;
    }

    /** Counts what goes into the draft, so that a tree with too much of it is refused before it fills the memory. */
    public void spend(Property property) {
        for (ValuePart part : property.parts()) {
            copied += part instanceof ValuePart.Blob || part instanceof ValuePart.Text
                    ? property.bytesOf(part).length
                    : 1;
        }
        copied += property.name().length();
        if (copied > Limits.RESULT / CHARACTERS_A_BYTE) {
            throw property.place()
                    .overLimit("the panels have more than " + Limits.RESULT / CHARACTERS_A_BYTE / 1024
                            + " KiB of commands and properties");
        }
    }

    /** Says so both in the notes and in the file. */
    public void assume(Place place, Commentary comments, String setting, String message) {
        notes.warning(place, message);
        comments.beside(setting, "assumed");
    }

    /** The property stays in the file as a comment. */
    public void leaveOut(Property property, Commentary comments, String why) {
        spend(property);
        notes.warning(property.place(), Words.quoted(property.name()) + " is left out: " + why);
        comments.own.addAll(Fields.commentsOf(property).all());
        String text = "Left out: " + ValueText.shown(tree, property);
        for (int at = 0; at < text.length(); ) {
            int blank = text.indexOf(' ', at + LONGEST_COMMENT);
            int end = blank < 0 ? text.length() : blank;
            comments.own.add(text.substring(at, end));
            at = end;
        }
    }

    /** Adds a property that the language does not model, if it can stand in an overlay that has no headers. */
    public void passThrough(Property property, List<RawProperty> into, Commentary comments, String keyword) {
        spend(property);
        String value = ValueText.of(tree, property).orElse(null);
        if (value == null) {
            leaveOut(
                    property,
                    comments,
                    "it contains a macro that is not defined, or refers to a node that has no label");
        } else if (!PropertySyntax.isName(property.name())
                || OF_ANY_NODE.contains(property.name())
                || PropertySyntax.invalidPart(value).isPresent()) {
            leaveOut(property, comments, "rkdsi cannot write this name or value");
        } else {
            into.add(new RawProperty(property.name(), value));
            comments.add(keyword + " " + property.name(), Fields.commentsOf(property));
            warnIfBrought(property);
        }
    }

    void warnIfBrought(Property property) {
        List<ValuePart> cells = property.cells();
        for (int at = 0; at < cells.size(); at++) {
            boolean refers =
                    cells.get(at) instanceof ValuePart.Reference || at == 0 && ValueText.refersToNodes(property);
            Node target = refers ? tree.target(cells.get(at)) : null;
            if (target != null && isBroughtByOverlay(target)) {
                notes.warning(
                        property.place(),
                        Words.quoted(property.name()) + " refers to " + target
                                + ", which this overlay adds; the generated overlay will not add it, so the board's"
                                + " device tree must have it");
            }
        }
    }

    /** Null if the pin is not known, has flags besides its level, or lies on an expander that an overlay brings. */
    public @Nullable Gpio gpio(Property property) {
        List<ValuePart> cells = property.cells();
        Pin pin = cells.size() == 3 ? GpioCells.pin(tree, cells.get(0), cells.get(1)) : null;
        if (pin != null && soc != null && pin.bank() >= soc.gpioBanks()) {
            // Boards go on numbering their expanders where the SoC's banks end.
            pin = Pin.onExpander(pin.controller(), pin.number());
        }
        Node controller = pin == null || pin.expander() == null ? null : tree.target(cells.get(0));
        if (controller != null && isBroughtByOverlay(controller)) {
            return null;
        }
        return pin != null && cells.get(2) instanceof ValuePart.Number flags && flags.value() <= 1
                ? new Gpio(pin, flags.value() == 1)
                : null;
    }

    /** The tree's kernel, or else the newest. */
    public Kernel kernel() {
        List<Kernel> all = Socs.kernels();
        return soc == null ? all.get(all.size() - 1) : soc.kernel();
    }

    /** Whether a node would be gone once the generated overlay takes the place of this one. */
    boolean isBroughtByOverlay(Node node) {
        return tree.isOverlay() && node.parent() != null;
    }

    /** The node that a property names, if it is of a kind and the overlay brings it. */
    @Nullable
    Node brought(Property reference, String compatible) {
        Node node = reference.cells().isEmpty()
                ? null
                : tree.target(reference.cells().get(0));
        return node != null
                        && isBroughtByOverlay(node)
                        && node.strings("compatible").contains(compatible)
                ? node
                : null;
    }

    @Nullable
    Node broughtRegulator(Property reference) {
        return brought(reference, "regulator-fixed");
    }
}
