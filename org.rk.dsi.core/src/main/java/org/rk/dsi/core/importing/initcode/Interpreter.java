package org.rk.dsi.core.importing.initcode;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.draft.Draft;
import org.rk.dsi.core.importing.initcode.Statement.Shape;
import org.rk.dsi.core.source.Note;
import org.rk.dsi.core.source.Notes;
import org.rk.dsi.core.source.Severity;
import org.rk.dsi.core.text.Words;

/** Works out what each routine does, and reports every statement that it cannot place. */
final class Interpreter {
    private static final Pattern CALLED = Pattern.compile("(\\w++) ?\\(");
    private static final Pattern ARGUMENT = Pattern.compile("[(,] ?&?(\\w++) ?(?=[,)])");

    private final Mode mode;
    private final Doubts doubts;
    private final Notes notes;
    private final List<Routine> routines = new ArrayList<>();
    private final Map<String, Routine> byName = new HashMap<>();
    private final Map<Statement, Event> signals = new IdentityHashMap<>();
    private final Set<String> hinted = new HashSet<>();
    private final Set<Statement> setApart = Collections.newSetFromMap(new IdentityHashMap<>());
    private Map<String, Form> forms = Map.of();
    private @Nullable Routine current;

    Interpreter(Mode mode, Doubts doubts, Notes notes) {
        this.doubts = doubts;
        this.mode = mode;
        this.notes = notes;
    }

    Map<String, Form> forms() {
        return forms;
    }

    /** The events of each routine that reaches the panel, in the order of the file. */
    Map<Routine, List<Event>> run(List<Routine> all, Map<String, Form> given) {
        Normaliser.apply(all, notes);
        leaveOutHelpers(all);
        List<List<Statement>> runs = new ArrayList<>();
        routines.forEach(routine -> sort(routine, given.keySet(), runs));
        forms = Roles.of(runs, given, notes);
        Set<Routine> active = activeRoutines();
        Map<Routine, List<Event>> events = new LinkedHashMap<>();
        for (Routine routine : routines) {
            current = routine;
            if (active.contains(routine)
                    || routine.name.isEmpty()
                    || routine.statements.stream().anyMatch(setApart::contains)) {
                events.put(routine, assemble(routine, active));
            } else if (routine.statements.stream().anyMatch(statement -> !signals.containsKey(statement))) {
                boolean hasBytes =
                        routine.statements.stream().anyMatch(one -> one.text().split("0[xX]", 5).length > 3);
                notes.add(new Note(
                        hasBytes ? Severity.WARNING : Severity.HINT,
                        routine.place,
                        routine + " has no panel command that rkdsi recognises, and is left out"));
                if (hasBytes) {
                    doubts.unread(routine);
                }
            }
        }
        return events;
    }

    /** A helper is a function that the init code is written in, or one whose bytes are its caller's. */
    private void leaveOutHelpers(List<Routine> all) {
        Set<String> calledWithNumbers = all.stream()
                .flatMap(routine -> routine.statements.stream())
                .filter(call ->
                        call.shape() == Shape.CALL && call.arguments().stream().anyMatch(Argument::known))
                .map(Statement::name)
                .collect(Collectors.toSet());
        for (Routine routine : all) {
            long dependent = routine.statements.stream()
                    .filter(statement -> !routine.parameters.isEmpty()
                            && statement.arguments().stream()
                                    .flatMap(argument ->
                                            Arrays.stream(argument.text().split("\\W+")))
                                    .anyMatch(word -> !word.isEmpty() && routine.parameters.contains(word)))
                    .count();
            boolean isSmall = routine.statements.size() < 60;
            if (isCurve(routine)) {
                notes.hint(
                        routine.place,
                        routine
                                + " contains no hex byte, so it is assumed to be data that is never sent, and is left out");
            } else if (isSmall && calledWithNumbers.contains(routine.name)
                    || 4 * dependent > routine.statements.size()) {
                notes.hint(routine.place, routine + " is left out, because what it does depends on its arguments");
            } else {
                routines.add(routine);
                byName.putIfAbsent(routine.name, routine);
            }
        }
    }

    /** Such as a gamma curve, or a map of colours. */
    private static boolean isCurve(Routine routine) {
        return routine.table
                && routine.statements.stream().allMatch(row -> row.shape() == Shape.ROW)
                && routine.statements.stream()
                        .flatMap(row -> row.arguments().stream())
                        .noneMatch(cell -> cell.isMarkedHex() || cell.isList() && cell.known());
    }

    /** Sets aside what is no write, and gathers the rest in runs. */
    private void sort(Routine routine, Set<String> given, List<List<Statement>> runs) {
        runs.add(new ArrayList<>());
        for (Statement statement : routine.statements) {
            Event signal = given.contains(statement.name()) ? null : signal(statement);
            if (signal != null) {
                signals.put(statement, signal);
                if (!(signal instanceof Event.Remark)) {
                    runs.add(new ArrayList<>());
                }
            } else if (mayWrite(statement)) {
                runs.get(runs.size() - 1).add(statement);
            }
        }
    }

    private boolean mayWrite(Statement statement) {
        return statement.shape() != Shape.OTHER
                && statement.shape() != Shape.ASSIGNMENT
                && !endsTable(statement)
                && called(statement).isEmpty();
    }

    private static boolean endsTable(Statement statement) {
        return statement.shape() == Shape.ROW && Name.of(statement.name()).has("end");
    }

    private @Nullable Event signal(Statement statement) {
        Signals.Wait wait = Signals.waitOf(statement);
        Optional<Boolean> level = Signals.resetLevel(statement);

        Name name = Name.of(statement.name());
        if (statement.shape() == Shape.CALL
                && name.saysOtherChip()
                && wait == null
                && statement.arguments().stream().anyMatch(Argument::known)) {
            setApart.add(statement);
            doubts.otherChip(statement);
            return new Event.Remark(
                    List.of("Set apart, line " + statement.place().line() + ": " + statement.text()));
        } else if (wait != null) {
            if (wait.unitAssumed() && hinted.add("unit")) {
                notes.hint(
                        statement.place(),
                        "waits with no unit, such as " + Words.quoted(statement.text()) + ", are read as milliseconds");
            }
            return new Event.Wait(wait.nanos(), statement.comments());
        } else if (mode.take(statement)) {
            // Prose may say more than its figures.
            List<String> lines = new ArrayList<>(statement.comments().all());
            lines.addAll(statement.shape() == Shape.OTHER ? List.of(statement.text()) : List.of());
            return new Event.Remark(lines);
        } else if (level.isPresent()) {
            return new Event.ResetLevel(level.get(), statement.place(), statement.comments());
        } else if (name.saysChipSelect() && !name.saysWrite()) {
            if (hinted.add("select")) {
                notes.hint(
                        statement.place(),
                        "this code drives a chip select, as for SPI; over DSI the panel may need other values");
            }
            return new Event.Remark(statement.comments().all());
        }
        return null;
    }

    /** Those that write or drive reset, themselves or through another. */
    private Set<Routine> activeRoutines() {
        Set<Routine> active = new HashSet<>();
        Map<Routine, List<Routine>> callers = new HashMap<>();
        Deque<Routine> found = new ArrayDeque<>();
        for (Routine routine : routines) {
            for (Statement statement : routine.statements) {
                Event signal = signals.get(statement);
                if (signal == null
                        ? mayWrite(statement) && forms.containsKey(statement.name())
                        : signal instanceof Event.ResetLevel) {
                    found.add(routine);
                }
                called(statement)
                        .ifPresent(callee -> callers.computeIfAbsent(callee, none -> new ArrayList<>())
                                .add(routine));
            }
        }
        while (!found.isEmpty()) {
            Routine routine = found.remove();
            if (active.add(routine)) {
                found.addAll(callers.getOrDefault(routine, List.of()));
            }
        }
        return active;
    }

    /** The function that a call runs, or the table that it is given. */
    private Optional<Routine> called(Statement statement) {
        return statement.shape() != Shape.CALL || routines.size() == 1
                ? Optional.empty()
                : Stream.concat(
                                ARGUMENT.matcher(statement.text())
                                        .results()
                                        .limit(2)
                                        .map(argument -> byName.get(argument.group(1)))
                                        .filter(routine -> routine != null && routine.table),
                                Stream.ofNullable(byName.get(statement.name())))
                        .findFirst();
    }

    private List<Event> assemble(Routine routine, Set<Routine> active) {
        Assembler assembler = new Assembler(notes);
        Statement end = null;
        for (Statement statement : routine.statements) {
            Event signal = signals.get(statement);
            Optional<Routine> callee = called(statement).filter(active::contains);
            Form form = mayWrite(statement) ? forms.get(statement.name()) : null;
            if (end != null) {
                leaveOut(
                        statement,
                        "comes after the end of the table in line "
                                + end.place().line(),
                        assembler);
            } else if (callee.isPresent()) {
                assembler.add(new Event.Run(callee.get(), statement.comments()));
            } else if (signal != null) {
                assembler.add(signal);
            } else if (form != null) {
                assembler.write(statement, form);
            } else if (endsTable(statement)) {
                end = routine.name.isEmpty() ? null : statement;
            } else {
                notUnderstood(statement, active, assembler);
            }
        }
        return assembler.events();
    }

    private void notUnderstood(Statement statement, Set<Routine> active, Assembler assembler) {
        Routine branch =
                statement.shape() == Shape.OTHER && !statement.name().isEmpty() ? byName.get(statement.name()) : null;
        Stream<String> names = branch != null
                ? branch.statements.stream().map(Statement::name)
                : CALLED.matcher(statement.text()).results().map(call -> call.group(1));
        Optional<Form> hidden = names.flatMap(this::formOf).findFirst();
        hidden.ifPresent(form -> assembler.doubt(statement, form.equals(Form.MORE_DATA)));
        if (hidden.isPresent()
                && !hidden.get().equals(Form.MORE_DATA)
                && statement.text().matches("[\\w.]+ ?\\([^)]*")) {
            notes.error(statement.place(), "this call is never closed, so its command is left out");
        }
        if (statement.text().toLowerCase(Locale.ROOT).contains("0x")
                && !Name.of(statement.name()).isForeign()) {
            assembler.suspect(statement);
        }
        if (statement.text().startsWith("*/")) {
            leaveOut(
                    statement,
                    "does not close a comment; if its '/*' was lost, some commands above it were meant"
                            + " to be commented out",
                    assembler);
            return;
        }
        boolean mayBeWrite = mayWrite(statement)
                && !Name.of(statement.name()).isForeign()
                && statement.arguments().stream().anyMatch(Argument::isMarkedHex);
        String reason = branch != null && active.contains(branch)
                ? "has a condition that rkdsi cannot evaluate; its body is imported as the sequence "
                        + Draft.nameFor(branch.name, "sequence")
                : "was not understood"
                        + (mayBeWrite
                                ? "; if it writes to the panel, give --form " + statement.name() + "=" + Form.PLAIN
                                : "");
        boolean waits = !statement.text().contains("=")
                        && CALLED.matcher(statement.text())
                                .results()
                                .anyMatch(call -> Name.of(call.group(1)).saysWait())
                || statement.shape() == Shape.ROW && Name.of(statement.name()).saysWait();
        boolean hasBytes = statement.text().toLowerCase(Locale.ROOT).contains("0x")
                && statement.shape() != Shape.ASSIGNMENT
                && branch == null
                && !Name.of(statement.text().replaceFirst("\\(.*", "")).isForeign();
        if (hidden.isPresent() || waits || hasBytes || branch != null && active.contains(branch)) {
            doubts.leftOut(Objects.requireNonNull(current), statement);
        }
        leaveOut(statement, reason, assembler);
    }

    /** A name that says data counts even if none of its calls could be read. */
    private Stream<Form> formOf(String name) {
        boolean saysData = Name.of(name).saysData() && !Name.of(name).isForeign();
        return Stream.ofNullable(saysData && !forms.containsKey(name) ? Form.MORE_DATA : forms.get(name));
    }

    private void leaveOut(Statement statement, String reason, Assembler assembler) {
        notes.warning(statement.place(), "left out: " + Words.quoted(statement.text()) + " " + reason);
        List<String> lines = new ArrayList<>(statement.comments().all());
        lines.add("Left out, line " + statement.place().line() + ": " + statement.text());
        assembler.add(new Event.Remark(lines));
    }
}
