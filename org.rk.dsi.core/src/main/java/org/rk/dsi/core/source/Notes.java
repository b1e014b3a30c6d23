package org.rk.dsi.core.source;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Collects the notes of one import, each once. */
public final class Notes {
    private final Set<Note> notes = new LinkedHashSet<>();

    public void error(Place place, String message) {
        add(new Note(Severity.ERROR, place, message));
    }

    public void warning(Place place, String message) {
        add(new Note(Severity.WARNING, place, message));
    }

    public void hint(Place place, String message) {
        add(new Note(Severity.HINT, place, message));
    }

    public boolean hasErrors() {
        return errors().findAny().isPresent();
    }

    /** In the order in which they were raised. */
    public Stream<Note> errors() {
        return notes.stream().filter(note -> note.level() == Severity.ERROR);
    }

    public void add(Note note) {
        if (notes.add(note) && notes.size() > Limits.NOTES) {
            throw note.place()
                    .overLimit("more than " + Limits.NOTES
                            + " parts of the file were not understood or are faulty; the first is "
                            + notes.iterator().next());
        }
    }

    /** The errors first, and otherwise by file and line. */
    public List<Note> all() {
        return notes.stream()
                .sorted(Comparator.comparing((Note note) -> note.level() != Severity.ERROR)
                        .thenComparing(note -> note.place().file())
                        .thenComparingInt(note -> note.place().line()))
                .toList();
    }
}
