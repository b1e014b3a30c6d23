package org.rk.dsi.core.importing.initcode;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.rk.dsi.core.dcs.DcsCommand;
import org.rk.dsi.core.draft.Draft;
import org.rk.dsi.core.draft.PanelDraft;
import org.rk.dsi.core.draft.SequenceDraft;
import org.rk.dsi.core.io.InputException;
import org.rk.dsi.core.model.Action;
import org.rk.dsi.core.model.Comments;
import org.rk.dsi.core.source.Dialect;
import org.rk.dsi.core.source.Limits;
import org.rk.dsi.core.source.Notes;
import org.rk.dsi.core.source.Place;
import org.rk.dsi.core.source.Preprocessor;
import org.rk.dsi.core.source.Token;
import org.rk.dsi.core.text.Words;

/** Reads a panel maker's init code: a sequence for each routine, and a panel if the file has a whole timing. */
public final class InitCodeReader {
    private static final int SLEEP_IN = DcsCommand.ENTER_SLEEP_MODE.opcode();
    private static final int SLEEP_OUT = DcsCommand.EXIT_SLEEP_MODE.opcode();
    private static final int DISPLAY_OFF = DcsCommand.SET_DISPLAY_OFF.opcode();
    private static final int DISPLAY_ON = DcsCommand.SET_DISPLAY_ON.opcode();

    private final String stem;
    private final Place whole;
    private final Notes notes;
    private final Mode mode;
    private final Doubts doubts;
    private final Draft draft = new Draft();
    private final Map<Routine, List<Event>> events = new LinkedHashMap<>();
    private final Map<Routine, SequenceDraft> sequences = new LinkedHashMap<>();

    private InitCodeReader(Path file, Notes notes) {
        this.stem = Draft.stemOf(file);
        this.whole = new Place(file.toString(), 0);
        this.notes = notes;
        this.mode = new Mode(notes);
        this.doubts = new Doubts(notes);
    }

    /**
     * Throws {@link InputException} if the file has no command, or one that could be read in two ways.
     *
     * @param forms by the name of a call, where the user has settled what its arguments are
     * @param generic whether writes that name no type are generic ones
     */
    public static Draft read(
            Path file, String text, List<String> defines, Map<String, Form> forms, boolean generic, Notes notes) {
        InitCodeReader reader = new InitCodeReader(file, notes);
        Preprocessor.Result source = Preprocessor.run(file, text, Dialect.INIT_CODE, List.of(), defines, notes);
        Code code = new Code(source.tokens(), reader.whole);
        Values values = new Values(code, source.macros(), notes);
        reader.mode.takeMacros(source.macros());
        reader.interpret(new Parser(code, values, reader.whole).parse(), forms);
        values.unusedArrays().forEach(reader.doubts::unsent);
        return reader.finish(source.tokens(), forms, generic);
    }

    /** As the other, for code that has been run. */
    public static Draft read(Path file, Evaluated code, Map<String, Form> forms, boolean generic, Notes notes) {
        InitCodeReader reader = new InitCodeReader(file, notes);
        code.assignments().forEach(assignment -> reader.mode.take(assignment.as(Statement.Shape.ASSIGNMENT)));
        reader.mode.takeMacros(code.macros());
        reader.interpret(code.routines(), forms);
        return reader.finish(code.text(), forms, generic);
    }

    private void interpret(List<Routine> routines, Map<String, Form> given) {
        Interpreter interpreter = new Interpreter(mode, doubts, notes);
        events.putAll(interpreter.run(routines, given));
        given.keySet().stream()
                .filter(name -> !interpreter.forms().containsKey(name))
                .forEach(name ->
                        notes.warning(whole, "--form names " + Words.quoted(name) + ", which this file does not call"));
        interpreter.forms().forEach((name, form) -> draft.comments.add("Read " + name + " as (" + form + ")."));
    }

    private Draft finish(List<Token> text, Map<String, Form> given, boolean generic) {
        Set<Event.Write> bridge = Bridge.setApart(writes(events.keySet()), given.keySet(), notes);
        events.values().forEach(routine -> routine.removeIf(bridge::contains));
        List<Event.Write> writes = writes(events.keySet());
        int firstLine = writes.stream()
                .mapToInt(write -> write.first.place().line())
                .min()
                .orElse(Integer.MAX_VALUE);
        mode.takeComments(text.stream()
                .filter(token -> token.isComment() && token.place().line() < firstLine)
                .toList());
        if (writes.size() > Limits.STEPS) {
            throw whole.refusal("the file has more than " + Limits.STEPS + " commands, the most that rkdsi reads");
        } else if (writes.isEmpty() && !mode.isComplete() && doubts.hasOtherChip()) {
            notes.error(
                    whole, "all the writes in this file go to another chip, so the file has no command for a panel");
        } else if (!(writes.isEmpty() && mode.isComplete())
                && writes.stream().allMatch(write -> write.flaw != null || write.bytes.isEmpty())) {
            throw nothingFound(writes);
        }
        Counts.check(writes, notes);
        write(generic);
        doubts.conclude();
        draft.isInitCode = true;
        return draft;
    }

    private InputException nothingFound(List<Event.Write> flawed) {
        if (!flawed.isEmpty()) {
            Event.Write first = flawed.get(0);
            return first.first
                    .place()
                    .refusal("no command could be read; this one is left out, because "
                            + Objects.requireNonNullElse(first.flaw, "no bytes follow it"));
        }
        String first = notes.all().stream()
                .filter(note -> !note.message().contains("#include"))
                .findFirst()
                .map(note -> "; line " + note.place().line() + ": " + note.message())
                .orElse("");
        return whole.refusal(
                "this file is not a device tree, and it has no panel command in a form that rkdsi knows" + first);
    }

    private List<Event.Write> writes(Collection<Routine> routines) {
        return routines.stream()
                .flatMap(routine -> eventsOf(routine).stream())
                .filter(Event.Write.class::isInstance)
                .map(Event.Write.class::cast)
                .toList();
    }

    private List<Event> eventsOf(Routine routine) {
        return events.getOrDefault(routine, List.of());
    }

    private void write(boolean generic) {
        events.putIfAbsent(events.keySet().stream().findFirst().orElseGet(() -> new Routine("", whole)), List.of());
        Routine main = mainRoutine();
        splitOffPowerDown(main);
        PanelDraft panel = mode.isComplete() ? draft.addPanel(stem) : null;
        events.forEach((routine, steps) -> {
            if (steps.stream().anyMatch(step -> !(step instanceof Event.Remark || step instanceof Event.Wait))) {
                boolean unnamed = routine.name.isEmpty() || routine == main && routine.name.startsWith("block_");
                sequences.put(routine, draft.addSequence(unnamed ? stem + "_init" : routine.name));
            } else {
                steps.stream()
                        .filter(Event.Remark.class::isInstance)
                        .forEach(step -> draft.comments.addAll(((Event.Remark) step).lines()));
                draft.comments.addAll(routine.closingComments);
            }
        });
        Set<Routine> needed = reached(main);
        doubts.need(needed);
        Steps steps = new Steps(sequences, generic, panel, notes);
        sequences.forEach((routine, sequence) -> {
            sequence.steps().comments.addAll(routine.comments);
            steps.write(eventsOf(routine), sequence.steps(), needed.contains(routine));
            sequence.steps().comment(routine.closingComments);
        });
        if (panel == null) {
            draft.comments.addAll(mode.summary());
        } else {
            mode.describe(panel, null, whole);
            addTimelines(panel, main);
        }
    }

    /** Of those that send at least half as much as any other: one named for it, and then the one that does most. */
    private Routine mainRoutine() {
        Map<Routine, Integer> own = new HashMap<>();
        events.keySet()
                .forEach(routine -> own.put(routine, writes(List.of(routine)).size()));
        Map<Routine, Integer> sent = new HashMap<>();
        events.keySet()
                .forEach(routine -> sent.put(
                        routine,
                        reached(routine).stream()
                                .mapToInt(one -> own.getOrDefault(one, 0))
                                .sum()));
        int most = Collections.max(sent.values());
        return events.keySet().stream()
                .filter(routine -> 2 * sent.getOrDefault(routine, 0) >= most)
                .max(Comparator.comparing((Routine routine) -> !routine.conditional)
                        .thenComparing(routine -> routine.name.matches("(?i).*(?<!de|un)init.*"))
                        .thenComparingInt(routine -> sent.getOrDefault(routine, 0))
                        .thenComparingInt(routine -> reached(routine).size()))
                .orElseThrow();
    }

    /** A routine and those that it runs. */
    private Set<Routine> reached(Routine start) {
        Set<Routine> reached = new LinkedHashSet<>();
        Deque<Routine> next = new ArrayDeque<>(List.of(start));
        while (!next.isEmpty()) {
            Routine routine = next.remove();
            for (Event event : reached.add(routine) ? eventsOf(routine) : List.<Event>of()) {
                if (event instanceof Event.Run run) {
                    next.add(run.routine());
                }
            }
        }
        return reached;
    }

    /** Makers often list the power-off commands straight after the power-on ones. */
    private void splitOffPowerDown(Routine main) {
        List<Event> all = eventsOf(main);
        int start = -1;
        boolean isOn = false;
        for (int at = 0; at < all.size(); at++) {
            if (sends(all.get(at), DISPLAY_ON) || sends(all.get(at), SLEEP_OUT)) {
                isOn = true;
                start = -1;
            } else if (isOn && start < 0 && (sends(all.get(at), DISPLAY_OFF) || sends(all.get(at), SLEEP_IN))) {
                start = at;
            }
        }
        if (start >= 0
                && all.subList(start, all.size()).stream().anyMatch(event -> sends(event, SLEEP_IN))
                && all.size() - start < 20) {
            Routine off = new Routine(
                    (main.name.isEmpty() ? stem : main.name) + "_off", ((Event.Write) all.get(start)).first.place());
            events.put(off, new ArrayList<>(all.subList(start, all.size())));
            all.subList(start, all.size()).clear();
            notes.warning(
                    off.place,
                    "from this line the code puts the panel to sleep again, so the rest is imported as a"
                            + " separate sequence");
        }
    }

    /** On a maker's page the same opcodes are registers, but those have a value other than a dummy zero. */
    private static boolean sends(Event event, int command) {
        return event instanceof Event.Write write
                && write.is(command)
                && (write.bytes.size() == 1 || write.bytes.equals(List.of(command, 0)));
    }

    private void addTimelines(PanelDraft panel, Routine main) {
        panel.powerOn.add(new Action.Supply("", true));
        Optional.ofNullable(sequences.get(main)).ifPresent(sequence -> panel.powerOn.run(sequence, Comments.NONE));
        panel.powerOn.add(new Action.Video(true));
        panel.powerOn.add(new Action.Backlight(true));
        panel.powerOff.add(new Action.Backlight(false));
        panel.powerOff.add(new Action.Video(false));
        Optional<Routine> off = sequences.keySet().stream()
                .filter(routine -> routine != main && !routine.conditional && putsToSleep(routine))
                .findFirst();
        off.ifPresent(routine -> panel.powerOff.run(Objects.requireNonNull(sequences.get(routine)), Comments.NONE));
        if (drivesReset(main) && off.filter(this::drivesReset).isEmpty()) {
            panel.powerOff.add(new Action.Reset(true));
        }
        panel.powerOff.add(new Action.Supply("", false));
    }

    private boolean putsToSleep(Routine routine) {
        List<Event> own = eventsOf(routine);
        return own.stream().anyMatch(event -> sends(event, SLEEP_IN))
                && own.stream().noneMatch(event -> sends(event, SLEEP_OUT));
    }

    private boolean drivesReset(Routine routine) {
        return reached(routine).stream()
                .flatMap(one -> eventsOf(one).stream())
                .anyMatch(Event.ResetLevel.class::isInstance);
    }
}
