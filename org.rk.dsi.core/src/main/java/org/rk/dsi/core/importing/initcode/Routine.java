package org.rk.dsi.core.importing.initcode;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.rk.dsi.core.source.Place;
import org.rk.dsi.core.text.Words;

/** A function, table or block of a file, or all that stands outside those. */
final class Routine {
    /** Empty for what stands outside any function. */
    final String name;

    final Place place;
    final List<String> comments = new ArrayList<>();
    final List<String> closingComments = new ArrayList<>();
    final List<Statement> statements = new ArrayList<>();

    /** Those that can hold a number; a pointer only leads to the device. */
    final Set<String> parameters = new HashSet<>();

    /** Whether it runs only under a condition, or in a loop. */
    boolean conditional;

    /** Whether it is data, which runs where a call is given its name. */
    boolean table;

    Routine(String name, Place place) {
        this.name = name;
        this.place = place;
    }

    @Override
    public String toString() {
        int last = statements.isEmpty()
                ? place.line()
                : statements.get(statements.size() - 1).place().line();
        return Words.quoted(name) + " (" + Words.lines(place.line(), last) + ")";
    }
}
