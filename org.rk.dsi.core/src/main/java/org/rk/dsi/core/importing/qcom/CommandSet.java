package org.rk.dsi.core.importing.qcom;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import org.rk.dsi.core.model.Bytes;
import org.rk.dsi.core.model.Comments;
import org.rk.dsi.core.packet.DataType;
import org.rk.dsi.core.source.Limits;
import org.rk.dsi.core.source.Notes;
import org.rk.dsi.core.source.Place;
import org.rk.dsi.core.text.Figures;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.core.tree.read.Property;
import org.rk.dsi.core.tree.read.ValuePart;

/** The packets of one property. Each has a header of type, last, channel, flags, wait and a length of two bytes. */
final class CommandSet {
    private static final int HEADER = 7;
    private static final Set<DataType> COMMAND_TYPES =
            EnumSet.range(DataType.COMPRESSION_MODE, DataType.PICTURE_PARAMETER_SET);

    record Entry(int type, int channel, int waitMs, Bytes payload, Place place, Comments comments) {}

    private final Property property;
    private final Notes notes;
    private final Bytes bytes;
    private final List<Place> places = new ArrayList<>();

    /** By the index of the byte that each belongs to. */
    private final TreeMap<Integer, List<ValuePart.Remark>> remarks = new TreeMap<>();

    private CommandSet(Property property, Notes notes) {
        this.property = property;
        this.notes = notes;
        this.bytes = property.bytes();
        for (ValuePart part : property.parts()) {
            if (part instanceof ValuePart.Remark remark) {
                int owner = Math.max(0, places.size() - (remark.beside() ? 1 : 0));
                remarks.computeIfAbsent(owner, none -> new ArrayList<>()).add(remark);
            }
            Place place = part instanceof ValuePart.Number number ? number.place() : property.place();
            places.addAll(Collections.nCopies(property.bytesOf(part).length, place));
        }
    }

    static List<Entry> read(Property property, Notes notes) {
        return new CommandSet(property, notes).entries();
    }

    private List<Entry> entries() {
        List<Entry> entries = new ArrayList<>();
        byte[] all = bytes.toArray();
        int at = 0;
        while (bytes.size() - at >= HEADER) {
            if (entries.size() == Limits.STEPS) {
                throw property.place().refusal(property.name() + " has more than " + Limits.STEPS + " packets");
            }
            List<String> above = new ArrayList<>();
            int end = endOf(at, above);
            List<String> beside = new ArrayList<>();
            remarks.subMap(at, bytes.size() - end < HEADER ? Integer.MAX_VALUE : end).values().stream()
                    .flatMap(List::stream)
                    .forEach(remark -> (remark.beside() ? beside : above).addAll(remark.lines()));
            Bytes payload = Bytes.copyOf(Arrays.copyOfRange(all, at + HEADER, end));
            if (DataType.find(bytes.get(at)).isEmpty()) {
                notes.error(places.get(at), Figures.hexByte(bytes.get(at)) + " is not a DSI data type");
            }
            entries.add(new Entry(
                    bytes.get(at),
                    bytes.get(at + 2),
                    bytes.get(at + 4),
                    payload,
                    places.get(at),
                    new Comments(above, beside)));
            at = end;
        }
        if (at < bytes.size()) {
            notes.warning(
                    places.get(at),
                    "[" + bytes.from(at) + "] at the end of " + property.name()
                            + " is too short for a packet, and is left" + " out, as Qualcomm's driver does");
        }
        return entries;
    }

    /** A wrong length can lead to bytes that pass for a header, so the lines of the text are asked too. */
    private int endOf(int start, List<String> comments) {
        int stated = statedEnd(start);
        boolean possible = stated <= bytes.size() && (bytes.size() - stated < HEADER || isHeader(stated));
        if (!possible && stated < bytes.size() && startsLine(stated)) {
            return stated;
        }
        int byLines = start + HEADER;
        int limit = possible ? stated : bytes.size();
        while (byLines < limit
                && !(startsLine(byLines) && isHeader(byLines) && (!possible || leadsOn(byLines, stated)))) {
            byLines++;
        }
        if (byLines == stated) {
            return stated;
        } else if (possible && statedEnd(byLines) == stated) {
            String problem = "the length, " + (stated - start - HEADER) + ", also covers the packet in line "
                    + places.get(byLines).line()
                    + ", so Qualcomm's driver sends that packet as data; the import does the same";
            notes.warning(places.get(start), problem);
            comments.add("CHECK line " + places.get(start).line() + ": " + problem);
            return stated;
        }
        String problem = "the length is " + (stated - start - HEADER) + ", but the packet has "
                + Words.count(byLines - start - HEADER, "byte");
        notes.error(places.get(start), problem + "; the bytes are kept as they are listed");
        comments.add("CHECK line " + places.get(start).line() + ": " + problem);
        return byLines;
    }

    /** Whether a header inside a packet's stated length is a real one, and not data that looks like one. */
    private boolean leadsOn(int header, int stated) {
        int end = statedEnd(header);
        boolean statedIsOdd = stated < bytes.size() && !startsLine(stated);
        return end > header + HEADER
                && (end == stated || statedIsOdd)
                && (end == bytes.size() || end < bytes.size() && startsLine(end) && isHeader(end));
    }

    private boolean isHeader(int at) {
        return bytes.size() - at >= HEADER
                && DataType.find(bytes.get(at)).filter(COMMAND_TYPES::contains).isPresent()
                && bytes.get(at + 1) <= 1
                && bytes.get(at + 2) <= 3
                && bytes.get(at + 5) <= 3;
    }

    private boolean startsLine(int at) {
        return !places.get(at).equals(places.get(at - 1));
    }

    private int statedEnd(int start) {
        return start + HEADER + (bytes.get(start + 5) << 8 | bytes.get(start + 6));
    }
}
