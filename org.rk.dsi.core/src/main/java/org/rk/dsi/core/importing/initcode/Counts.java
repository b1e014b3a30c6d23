package org.rk.dsi.core.importing.initcode;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.rk.dsi.core.source.Notes;
import org.rk.dsi.core.source.Place;
import org.rk.dsi.core.text.Figures;
import org.rk.dsi.core.text.Words;

/** Checks the counts that a file gives against the bytes that it has. */
final class Counts {
    /** A count, and whether one in that position usually includes the command. */
    record Claim(Statement statement, Argument count, boolean usuallyWithCommand) {}

    private Counts() {}

    /** Beside bare hex a count may be hex or decimal. */
    static boolean says(Argument count, int size) {
        return count.is(size) || Long.valueOf(size).equals(count.decimal());
    }

    /** C has no empty list, so tables write a command with no parameter as <code>{0x11, 0, {0x00}}</code>. */
    static boolean isPlaceholder(Argument count, Form.Reading reading) {
        List<Argument> bytes = reading.bytes();
        return count.is(0)
                && bytes.size() == 2
                && bytes.get(1).isList()
                && bytes.get(1).size() == 1
                && bytes.get(1).flat().get(0).is(0);
    }

    /** A name counts the command in all its calls or in none, so the majority shows up the slips. */
    static void check(List<Event.Write> writes, Notes notes) {
        Map<String, Integer> votes = new HashMap<>();
        for (Event.Write write : writes) {
            Claim claim = write.count;
            if (claim != null) {
                int vote = (says(claim.count, write.bytes.size()) ? 1 : 0)
                        - (says(claim.count, write.bytes.size() - 1) ? 1 : 0);
                votes.merge(claim.statement.name(), vote, Integer::sum);
            }
        }
        for (Event.Write write : writes) {
            Claim claim = write.count;
            if (write.flaw != null || write.bytes.isEmpty()) {
                continue;
            } else if (claim == null) {
                checkName(write, notes);
                continue;
            }
            int vote = votes.getOrDefault(claim.statement.name(), 0);
            boolean withCommand = Math.abs(vote) < 2 ? claim.usuallyWithCommand : vote > 0;
            if (!says(claim.count, write.bytes.size() - (withCommand ? 0 : 1))) {
                String said = claim.count.text() + (claim.count.isMarkedHex() ? " (" + claim.count.value() + ")" : "");
                report(write, claim.statement.place(), "the count is " + said, withCommand, notes);
            }
        }
    }

    /** The standard counts both bytes of a generic short write as parameters, and some makers follow it. */
    private static void checkName(Event.Write write, Notes notes) {
        Name name = Name.of(write.first.name());
        int promised = name.parameterCount();
        boolean bothCount = name.saysGeneric() && name.has("short") && promised == write.bytes.size();
        if (promised >= 0 && promised != write.bytes.size() - 1 && !bothCount) {
            report(
                    write,
                    write.first.place(),
                    "the name " + write.first.name() + " gives the count " + promised,
                    false,
                    notes);
        }
    }

    private static void report(Event.Write write, Place place, String claim, boolean withCommand, Notes notes) {
        String problem = claim + ", but command " + Figures.hexByte(write.bytes.get(0)) + " has "
                + (withCommand
                        ? Words.count(write.bytes.size(), "byte") + " including the command byte"
                        : Words.count(write.bytes.size() - 1, "parameter"));
        notes.error(place, problem + "; the bytes are kept as they are listed");
        write.above.add("CHECK line " + place.line() + ": " + problem);
    }
}
