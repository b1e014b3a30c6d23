package org.rk.dsi.core.importing.unisoc;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rk.dsi.core.draft.TimelineDraft;
import org.rk.dsi.core.model.Action;
import org.rk.dsi.core.model.Bytes;
import org.rk.dsi.core.model.Comments;
import org.rk.dsi.core.packet.DataType;
import org.rk.dsi.core.source.Notes;
import org.rk.dsi.core.source.Place;
import org.rk.dsi.core.tree.read.Property;
import org.rk.dsi.core.tree.read.ValuePart;

/** Reads a list of commands: each has a type, a wait in milliseconds, a length of two bytes and its payload. */
final class Commands {
    private static final int HEADER = 4;

    private final Property property;
    private final Notes notes;
    private final Bytes bytes;
    private final Map<Integer, List<ValuePart.Remark>> remarks = new HashMap<>();
    private final Map<Integer, Place> lineStarts = new HashMap<>();
    private final TimelineDraft steps = new TimelineDraft();

    private Commands(Property property, Notes notes) {
        this.property = property;
        this.notes = notes;
        this.bytes = property.bytes();
        int offset = 0;
        Place line = null;
        for (ValuePart part : property.parts()) {
            if (part instanceof ValuePart.Remark remark) {
                remarks.computeIfAbsent(offset, any -> new ArrayList<>()).add(remark);
            } else if (part instanceof ValuePart.Number number
                    && !number.place().equals(line)) {
                line = number.place();
                lineStarts.put(offset, line);
            }
            offset += property.bytesOf(part).length;
        }
    }

    /** Unisoc's driver does not look at the type: one property makes every command a DCS write, or else a generic one. */
    static TimelineDraft read(Property property, boolean asDcs, Notes notes) {
        Commands commands = new Commands(property, notes);
        commands.steps.comment(property.comments().all());
        commands.addAll(asDcs);
        return commands.steps;
    }

    private void addAll(boolean asDcs) {
        Place place = property.place();
        int at = 0;
        boolean told = false;
        steps.comment(commentsAt(0, 1, remark -> true));
        while (at < bytes.size()) {
            place = lineStarts.getOrDefault(at, place);
            int end = at + HEADER > bytes.size()
                    ? Integer.MAX_VALUE
                    : at + HEADER + (bytes.get(at + 2) << 8 | bytes.get(at + 3));
            if (end > bytes.size()) {
                notes.error(
                        place,
                        "at byte " + at + " of " + property.name()
                                + ", a command runs past the end of the property, so its length or an earlier length"
                                + " is wrong; the rest is left out");
                break;
            }
            Bytes payload =
                    Bytes.of(IntStream.range(at + HEADER, end).map(bytes::get).toArray());
            checkLength(at, end, place);
            if (!told && (asDcs ? DataType.isGenericWrite(bytes.get(at)) : DataType.isDcsWrite(bytes.get(at)))) {
                told = true;
                notes.hint(
                        property.place(),
                        "Unisoc's driver ignores the type bytes, and sends every command as a "
                                + (asDcs
                                        ? "DCS write, because the panel has"
                                        : "generic write, because the panel does not have")
                                + " sprd,use-dcs-write; the import does the same");
            }
            if (payload.size() > 0 || !asDcs) {
                List<String> beside = commentsAt(at + 1, end, remark -> true);
                beside.addAll(commentsAt(end, end + 1, ValuePart.Remark::beside));
                steps.add(
                        asDcs ? new Action.Dcs(payload, false) : new Action.Generic(payload),
                        new Comments(List.of(), beside));
            }
            steps.waitMs(bytes.get(at + 1), Comments.NONE);
            steps.comment(commentsAt(end, end + 1, remark -> !remark.beside()));
            at = end;
        }
        Bytes rest = bytes.from(at);
        steps.comment(
                rest.size() == 0
                        ? List.of()
                        : Stream.of(rest.toString().split("(?<=\\G.{96})"))
                                .map(some -> "Left out: " + some)
                                .toList());
    }

    /** A wrong length may lead back into step by chance, with commands taken for payload. */
    private void checkLength(int start, int end, Place place) {
        boolean endsInLine = end < bytes.size() && !lineStarts.containsKey(end);
        if (endsInLine && lineStarts.size() > 1 && DataType.find(bytes.get(end)).isEmpty()) {
            notes.error(
                    place,
                    "at byte " + start + " of " + property.name() + ", a command of length " + (end - start - HEADER)
                            + " ends in the middle of a line, where no other command starts; the import continues"
                            + " from there, as the driver does");
        }
    }

    private List<String> commentsAt(int start, int end, Predicate<ValuePart.Remark> wanted) {
        return IntStream.range(start, end)
                .mapToObj(offset -> remarks.getOrDefault(offset, List.of()))
                .flatMap(List::stream)
                .filter(wanted)
                .flatMap(remark -> remark.lines().stream())
                .collect(Collectors.toCollection(ArrayList::new));
    }
}
