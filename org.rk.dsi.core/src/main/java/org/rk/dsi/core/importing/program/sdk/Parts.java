package org.rk.dsi.core.importing.program.sdk;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.c.syntax.Procedure;
import org.rk.dsi.core.c.syntax.Variable;
import org.rk.dsi.core.dcs.DcsCommand;
import org.rk.dsi.core.importing.initcode.Name;
import org.rk.dsi.core.importing.program.Event;
import org.rk.dsi.core.importing.program.Run;
import org.rk.dsi.core.importing.program.Source;
import org.rk.dsi.core.io.InputException;
import org.rk.dsi.core.source.Note;
import org.rk.dsi.core.source.Notes;
import org.rk.dsi.core.source.Place;
import org.rk.dsi.core.source.Severity;
import org.rk.dsi.core.source.Token;
import org.rk.dsi.core.text.Words;

/** Finds what a program sends: from its platform's entry points, or else from each function and table by itself. */
final class Parts {
    private static final Pattern STARTS =
            Pattern.compile("(?i)|.*((?<!de|un)init|(?<!un)prepare|enable|start|_on$|resume|open).*");

    /** A function or table with what it does, and what there is to say of it. */
    record Part(String name, Place place, List<Event.Entry> entries, Notes notes) {
        long packets() {
            return entries.stream().filter(Event.Entry::isPacket).count();
        }

        boolean sends(DcsCommand command) {
            return entries.stream().anyMatch(entry -> entry.sends(command));
        }

        boolean stops() {
            return (sends(DcsCommand.ENTER_SLEEP_MODE) || sends(DcsCommand.SET_DISPLAY_OFF))
                    && !sends(DcsCommand.EXIT_SLEEP_MODE)
                    && !sends(DcsCommand.SET_DISPLAY_ON);
        }

        boolean starts() {
            return STARTS.matcher(name).matches() && !stops();
        }
    }

    final List<Part> all = new ArrayList<>();

    @Nullable
    Part on;

    @Nullable
    Part off;

    /** Whether a platform's entry points gave the two, so that nothing else belongs to them. */
    boolean isCycle;

    /** Whether the code has called any function of a known platform that sends. */
    boolean reachesPlatform;

    private final Source source;
    private final Notes notes;
    private final ModeFigures figures;
    private final Set<String> read = new HashSet<>();
    private final List<Variable> unexplained = new ArrayList<>();

    Parts(Source source, ModeFigures figures, Notes notes) {
        this.source = source;
        this.figures = figures;
        this.notes = notes;
    }

    void find() {
        isCycle = findCycle();
        if (!isCycle) {
            source.roots().forEach(this::addFunction);
        }
        source.tables().stream().filter(table -> !read.contains(table.name())).forEach(this::addTable);
        if (!isCycle) {
            choose();
        }
        all.removeIf(part -> !keep(part));
    }

    private AllEnds allEnds() {
        AllEnds ends = new AllEnds(source);
        ends.run.watch(figures::take);
        return ends;
    }

    private boolean findCycle() {
        AllEnds ends = allEnds();
        Sdk.Cycle cycle = ends.sdks.stream()
                .map(Sdk::cycle)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        if (cycle != null) {
            on = new Part(source.stem() + "_init", source.whole(), cycle.on(), ends.run.notes());
            off = new Part(source.stem() + "_exit", source.whole(), cycle.off(), ends.run.notes());
            all.addAll(List.of(on, off));
            noteReads(ends.run);
            List<String> idle = source.program().procedures().keySet().stream()
                    .filter(name ->
                            !name.isEmpty() && !ends.run.machine().entered().contains(name))
                    .toList();
            if (!idle.isEmpty()) {
                notes.hint(
                        source.whole(),
                        "these functions are left out, because the platform does not call them to start or"
                                + " stop the panel: " + Words.and(idle));
            }
        }
        return cycle != null;
    }

    private void noteReads(Run run) {
        reachesPlatform |= run.hasLostPacket();
        source.tables().stream()
                .map(Variable::name)
                .filter(run.machine()::hasRead)
                .forEach(read::add);
    }

    private void addFunction(Procedure function) {
        Run run = allEnds().run;
        try {
            all.add(new Part(
                    function.name(),
                    function.place(),
                    run.record(() -> run.machine().call(function.name())),
                    run.notes()));
            noteReads(run);
        } catch (InputException limit) {
            if (STARTS.matcher(function.name()).matches() || source.roots().size() == 1) {
                throw limit;
            }
            notes.add(new Note(
                    Source.hasBytes(function.tokens()) ? Severity.ERROR : Severity.WARNING,
                    function.place(),
                    "left out " + Words.quoted(function.name()) + ", which exceeds a limit: " + limit.getMessage()));
        }
    }

    private void addTable(Variable table) {
        boolean isUnused = source.mentions(table.name()) == 1;
        boolean sendsNothing = all.stream().allMatch(part -> part.packets() == 0);
        if (isCycle && (!sendsNothing || all.get(0).notes().hasErrors())) {
            if (isUnused) {
                notes.hint(table.place(), "left out: nothing sends " + Words.quoted(table.name()));
            }
            return;
        }
        AllEnds ends = allEnds();
        List<Event.Entry> entries = ends.sendTable(table);
        noteReads(ends.run);
        if (entries == null) {
            unexplained.add(table);
        } else {
            ends.run
                    .notes()
                    .add(new Note(
                            isCycle ? Severity.ERROR : Severity.WARNING,
                            table.place(),
                            "no code in the file sends " + Words.quoted(table.name())
                                    + ", so rkdsi reads it by its layout and imports it as a separate sequence"));
            all.add(new Part(table.name(), table.place(), entries, ends.run.notes()));
        }
    }

    /** Of those that send at least half as much as any other: one that is named for it, and then the one that sends most. */
    private void choose() {
        long most = all.stream()
                .filter(part -> !part.stops())
                .mapToLong(Part::packets)
                .max()
                .orElse(0);
        on = all.stream()
                .filter(part -> !part.stops() && part.packets() > 0 && 2 * part.packets() >= most)
                .max(Comparator.comparing(Part::starts).thenComparingLong(Part::packets))
                .orElse(null);
        off = all.stream()
                .filter(Part::stops)
                .max(Comparator.comparingLong(Part::packets))
                .orElse(null);
    }

    /** A fault counts as an error only in what starts or stops the panel. */
    private boolean keep(Part part) {
        boolean acts = part.entries().stream()
                .anyMatch(entry -> entry.isPacket() || entry.event() instanceof Event.Level && part.starts());
        boolean isNeeded = part == on
                || part == off
                || part.starts()
                || on == null && source.program().variables().containsKey(part.name());
        if (isNeeded || acts && !part.notes().hasErrors()) {
            part.notes().all().forEach(notes::add);
            return acts
                    || isCycle && part == on && !part.entries().isEmpty()
                    || part == off && !part.entries().isEmpty();
        } else if (part.notes().hasErrors()) {
            Note first = part.notes().errors().findFirst().orElseThrow();
            notes.add(new Note(
                    on == null ? Severity.ERROR : Severity.WARNING,
                    first.place(),
                    "all of " + Words.quoted(part.name()) + " is left out: " + first.message()));
        }
        return false;
    }

    /** Data that nothing sends is no sequence, but what has the marks of commands may have been meant as one. */
    void reportUnsent() {
        for (Variable table :
                unexplained.stream().filter(one -> !read.contains(one.name())).toList()) {
            Set<String> words =
                    source.program().tokensOf(table).stream().map(Token::text).collect(Collectors.toSet());
            boolean hasCommands = words.contains("0x11") && words.contains("0x29")
                    || on == null
                    || Name.of(table.name()).saysWrite()
                    || table.name().contains("init");
            notes.add(new Note(
                    hasCommands ? Severity.ERROR : Severity.WARNING,
                    table.place(),
                    "left out: no code in the file sends " + Words.quoted(table.name())
                            + ", and rkdsi does not recognise its layout"));
        }
    }
}
