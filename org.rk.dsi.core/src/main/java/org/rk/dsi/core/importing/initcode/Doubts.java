package org.rk.dsi.core.importing.initcode;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.rk.dsi.core.source.Notes;
import org.rk.dsi.core.source.Place;
import org.rk.dsi.core.text.Words;

/** Gathers what was left out although it may hold a command or a wait, so that it is told once, as an error. */
final class Doubts {
    private static final int MOST_LINES = 8;

    private final Notes notes;
    private final Map<Routine, List<Place>> byRoutine = new LinkedHashMap<>();
    private final List<Place> places = new ArrayList<>();
    private final Set<String> otherChips = new HashSet<>();

    Doubts(Notes notes) {
        this.notes = notes;
    }

    void leftOut(Routine routine, Statement statement) {
        byRoutine.computeIfAbsent(routine, fresh -> new ArrayList<>()).add(statement.place());
    }

    /** Of the lines that were left out, only those count that starting the panel needs. */
    void need(Set<Routine> routines) {
        routines.forEach(routine -> places.addAll(byRoutine.getOrDefault(routine, List.of())));
    }

    /** A function or table with bytes in which nothing was recognised. */
    void unread(Routine routine) {
        if (routine.table || saysCommands(routine.name)) {
            places.add(routine.place);
        }
    }

    void unsent(String array, Place place) {
        notes.warning(place, "left out: no call sends the array " + Words.quoted(array));
        if (saysCommands(array)) {
            places.add(place);
        }
    }

    private static boolean saysCommands(String name) {
        return name.matches("(?i).*(init|cmd|command|seq|setting).*")
                && !Name.of(name).isForeign();
    }

    void otherChip(Statement call) {
        if (otherChips.add(call.name())) {
            notes.warning(
                    call.place(),
                    Words.quoted(call.name())
                            + " writes to a chip on I2C, such as a bridge, so its calls are kept only as comments;"
                            + " if they reach the panel over DSI, give --form " + call.name() + "=" + Form.PLAIN);
        }
    }

    boolean hasOtherChip() {
        return !otherChips.isEmpty();
    }

    /** An error that is already there has said that the result is not whole. */
    void conclude() {
        List<Integer> lines =
                places.stream().map(Place::line).distinct().sorted().toList();
        if (!lines.isEmpty() && !notes.hasErrors()) {
            notes.error(
                    new Place(places.get(0).file(), lines.get(0)),
                    "a command or a wait may be missing, because "
                            + (lines.size() == 1
                                    ? "this line was"
                                    : "lines "
                                            + Words.and(lines.stream()
                                                    .limit(MOST_LINES)
                                                    .toList())
                                            + (lines.size() > MOST_LINES
                                                    ? " and others (" + lines.size() + " in all) were"
                                                    : " were"))
                            + " left out; the warnings say why");
        }
    }
}
