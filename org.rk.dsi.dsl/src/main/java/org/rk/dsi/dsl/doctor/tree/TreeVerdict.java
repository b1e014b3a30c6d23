package org.rk.dsi.dsl.doctor.tree;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.base.VideoPort;
import org.rk.dsi.core.boot.Boot;
import org.rk.dsi.core.draft.Draft;
import org.rk.dsi.core.evidence.log.DisplayPart;
import org.rk.dsi.core.evidence.log.Message.Trait;
import org.rk.dsi.core.importing.Readers;
import org.rk.dsi.core.importing.options.ImportOptions;
import org.rk.dsi.core.io.InputException;
import org.rk.dsi.core.model.InterfaceKind;
import org.rk.dsi.core.slip.Slip;
import org.rk.dsi.core.slip.TreeSlips;
import org.rk.dsi.core.source.Note;
import org.rk.dsi.core.source.Notes;
import org.rk.dsi.core.source.Refusal;
import org.rk.dsi.core.source.Severity;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.core.tree.read.Node;
import org.rk.dsi.core.tree.read.Origins;
import org.rk.dsi.core.tree.read.Tree;
import org.rk.dsi.dsl.doctor.answer.Milestone;
import org.rk.dsi.dsl.doctor.answer.Quotes;
import org.rk.dsi.dsl.doctor.symptom.Symptom;
import org.rk.dsi.dsl.finding.Rule;

/**
 * A tree judged by the boot model, for slips of the hand, and by way of its import by all the rules.
 *
 * @param imported null if it has no panel that the language can hold
 */
public record TreeVerdict(
        GivenTree given,
        Boot boot,
        List<Symptom> symptoms,
        @Nullable TreeImport imported) {
    /** Their nodes are no part of a panel's chain, or they stop nothing that a log would show. */
    private static final Set<Slip.Kind> SILENT = Set.of(
            Slip.Kind.MISSPELT,
            Slip.Kind.SPARE_NAME,
            Slip.Kind.WRONG_CASE,
            Slip.Kind.MISPLACED,
            Slip.Kind.EVALUATION_PANEL,
            Slip.Kind.PORT_SHARED,
            Slip.Kind.LOGO_ROUTE);

    public static TreeVerdict of(GivenTree given, ImportOptions options) {
        UnusedPanels unused = UnusedPanels.of(given.tree());
        Tree used = unused.leftOut();
        Origins origins = Origins.mark(used);
        Notes notes = new Notes();
        given.notes().forEach(notes::add);
        Draft draft = null;
        TreeImport imported = null;
        InputException refused = null;
        try {
            draft = Readers.readRockchip(Path.of(given.name()), used, options, notes);
            imported = TreeImport.of(given, origins, draft);
        } catch (InputException noPanel) {
            refused = noPanel;
        }
        TreeSlips slips = TreeSlips.of(given.tree(), draft == null ? null : Readers.kernelOf(draft));
        List<Symptom> symptoms = new ArrayList<>();
        slips.slips().forEach(slip -> symptoms.add(symptom(given, slip)));
        boolean noPanel = given.tree().isSelfContained()
                && slips.boot().states().stream()
                        .allMatch(state -> state.output().kind() == InterfaceKind.MONITOR);
        if (noPanel && slips.slips().isEmpty()) {
            symptoms.add(new Symptom(
                            Rule.OUTPUT_IDLE,
                            given.span(given.tree().root().place()),
                            given.title() + " enables no DSI, eDP, LVDS or RGB output")
                    .in(DisplayPart.OUTPUT, "")
                    .standingAlone()
                    .change("If an overlay adds the panel, give that overlay to rkdsi doctor too, and check"
                            + " that the boot loader applies it."));
        } else if (refused != null && !noPanel) {
            symptoms.add(unchecked(given, refused));
        }
        symptoms.addAll(new ImportFindings(given, unused).of(notes.all(), imported));
        return new TreeVerdict(given, slips.boot(), symptoms, imported);
    }

    /** The kinds of output, as a scan names them, that have a panel or a bridge. */
    public List<String> kindsWithPanel() {
        return boot.states().stream()
                .filter(state -> state.sink() != null && state.output().kind() != InterfaceKind.MONITOR)
                .map(state -> state.output().kind().title())
                .toList();
    }

    /** What the drivers would make of it. */
    public List<Milestone> milestones() {
        List<Milestone> steps = new ArrayList<>();
        boolean broken = symptoms.stream().anyMatch(Symptom::isError);
        for (Boot.State state : boot.states()) {
            Node sink = state.sink();
            if (sink != null && state.leader() == null && state.output().kind() != InterfaceKind.MONITOR) {
                String from = state.ports().isEmpty()
                        ? ""
                        : " from "
                                + Words.or(state.ports().stream()
                                        .map(VideoPort::name)
                                        .toList());
                String text = given.title() + " puts " + sink + " on " + state.output() + from
                        + (!state.isLit()
                                ? ", which would not start"
                                : broken || !given.tree().isSelfContained()
                                        ? ""
                                        : ", and everything that it needs is enabled");
                steps.add(new Milestone(
                        state.isLit() ? Milestone.State.SEEN : Milestone.State.MISSED,
                        Quotes.safe(text),
                        given.span(sink.place())));
            }
        }
        if (!given.tree().isSelfContained()) {
            steps.add(new Milestone(
                    Milestone.State.UNKNOWN,
                    Quotes.safe(
                            given.title() + " is only a part of a device tree, so only what it contains is checked"),
                    null));
        }
        return steps;
    }

    private static Symptom symptom(GivenTree given, Slip slip) {
        Symptom symptom = new Symptom(ruleOf(slip.kind()), given.span(slip.place()), slip.message())
                .in(partOf(slip), "")
                .with(Trait.PROBE)
                .standingAlone()
                .change(slip.change());
        slip.others().stream()
                .filter(other -> given.hasLines(other.place()))
                .forEach(other -> symptom.also(given.span(other.place()), other.message()));
        return slip.certain() ? symptom : symptom.weakened();
    }

    private static Rule ruleOf(Slip.Kind kind) {
        return switch (kind) {
            case UNLINKED, SAME_CHANNEL, SECOND_LINK -> Rule.PANEL_UNLINKED;
            case DISABLED, STATUS_MISSPELT -> Rule.NODE_DISABLED;
            case NO_INPUT, NO_PLANES -> Rule.NO_INPUT;
            case BRIDGE -> Rule.BRIDGE_FAILED;
            case PIN_SHARED -> Rule.PIN_TAKEN;
            case WRONG_CASE, MISSPELT, MISPLACED, SPARE_NAME -> Rule.PROPERTY_UNREAD;
            case EVALUATION_PANEL -> Rule.EVALUATION_PANEL;
            case PORT_SHARED, LOGO_ROUTE -> Rule.PORT_SHARED;
            case NO_PANEL_ON -> Rule.OUTPUT_IDLE;
        };
    }

    private static DisplayPart partOf(Slip slip) {
        if (SILENT.contains(slip.kind())) {
            return DisplayPart.OTHER;
        }
        Node node = slip.node();
        DisplayPart named = DisplayPart.named(node.string("compatible") + " ." + node.name() + " " + node.labels());
        return switch (slip.kind()) {
            case UNLINKED, SAME_CHANNEL -> DisplayPart.PANEL;
            case NO_INPUT, SECOND_LINK, NO_PANEL_ON, STATUS_MISSPELT -> DisplayPart.OUTPUT;
            case NO_PLANES -> DisplayPart.VOP;
            case BRIDGE -> DisplayPart.BRIDGE;
            default -> named == DisplayPart.OTHER ? DisplayPart.PIN : named;
        };
    }

    /** A refusal at a line is a fault of the panel; any other only limits what can be checked. */
    private static Symptom unchecked(GivenTree given, InputException refused) {
        if (refused instanceof Refusal at && !at.reason().contains("-D NAME")) {
            return ImportFindings.faulty(given, new Note(Severity.ERROR, at.place(), at.reason()));
        }
        String why = String.valueOf(refused.getMessage())
                .replace(given.tree().root().place() + ": ", "")
                .replace("there is no panel in this device tree", "there is no enabled panel in it")
                .replaceAll("\\R\\s*", "; ");
        return new Symptom(
                Rule.EVIDENCE_NOTE,
                given.span(given.tree().root().place()),
                "no timing or command of " + given.title() + " was checked: " + why);
    }
}
