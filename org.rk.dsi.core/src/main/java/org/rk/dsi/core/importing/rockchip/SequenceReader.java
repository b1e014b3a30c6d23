package org.rk.dsi.core.importing.rockchip;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.draft.TimelineDraft;
import org.rk.dsi.core.importing.rockchip.PacketSplitter.Entry;
import org.rk.dsi.core.importing.rockchip.PacketSplitter.Header;
import org.rk.dsi.core.model.Action;
import org.rk.dsi.core.model.Bytes;
import org.rk.dsi.core.model.Comments;
import org.rk.dsi.core.packet.DataType;
import org.rk.dsi.core.source.Notes;
import org.rk.dsi.core.source.Place;
import org.rk.dsi.core.text.Figures;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.core.tree.read.Property;
import org.rk.dsi.core.tree.read.ValuePart;

/** Turns {@code panel-init-sequence} or {@code panel-exit-sequence} into steps. */
final class SequenceReader {
    private static final int BYTES_A_COMMENT = 32;

    final TimelineDraft steps = new TimelineDraft();
    /** The payload of the first PPS entry, if the panel has DSC. */
    @Nullable
    Bytes pps;

    private final Property property;
    private final Notes notes;
    private final boolean compressed;
    private final PacketSplitter split;

    SequenceReader(Property property, boolean compressed, Notes notes) {
        this.property = property;
        this.notes = notes;
        this.compressed = compressed;
        this.split = split();
        split.faults.forEach(fault -> notes.error(placeOf(fault.offset()), where(fault.offset()) + fault.message()));
        steps.comment(property.comments().above());
        addEntries();
        steps.comment(property.comments().beside());
        reportRetyped();
        reportSharedLines();
    }

    /** SPI and MCU panels use the same property, with the types 00 for a command and 01 for data. */
    static boolean isForAnotherBus(Property property) {
        Bytes bytes = property.isPlain() ? property.bytes() : Bytes.EMPTY;
        int at = 0;
        while (at + 2 < bytes.size() && bytes.get(at) <= 1 && bytes.get(at + 2) > 0) {
            at += 3 + bytes.get(at + 2);
        }
        return at > 0 && at == bytes.size();
    }

    boolean hasPackets() {
        return split.entries.stream().anyMatch(entry -> entry.type() != Entry.UNREAD);
    }

    private PacketSplitter split() {
        PacketSplitter plain = new PacketSplitter(new SequenceBytes(property, false), Header.ROCKCHIP);
        if (plain.faults.isEmpty()) {
            return plain;
        }
        PacketSplitter guide = new PacketSplitter(plain.bytes, Header.PORTING_GUIDE);
        if (explains(guide, plain) && guide.entries.stream().allMatch(entry -> isZero(guide, entry, 2))) {
            return adopt(
                    guide,
                    "has 4-byte packet headers, as in the example in Rockchip's Panel Porting Guide; the"
                            + " drivers read 3 bytes (type, delay, length) and fail to probe. The import drops the"
                            + " third byte of each header");
        }
        PacketSplitter qualcomm = new PacketSplitter(plain.bytes, Header.QUALCOMM);
        if (explains(qualcomm, plain) && qualcomm.entries.stream().allMatch(entry -> isZero(qualcomm, entry, 5))) {
            return adopt(
                    qualcomm,
                    "has Qualcomm's 7-byte packet headers; Rockchip's drivers read 3 bytes (type, delay,"
                            + " length). The import keeps those three bytes of each header");
        }
        if (property.parts().stream()
                .allMatch(part -> part instanceof ValuePart.Remark
                        || part instanceof ValuePart.Number cell && cell.size() == 4 && cell.value() <= 0xFF)) {
            PacketSplitter cells = new PacketSplitter(new SequenceBytes(property, true), Header.ROCKCHIP);
            if (cells.faults.isEmpty()) {
                return adopt(
                        cells,
                        "has its bytes in < >, which makes each a 32-bit cell; the drivers need them in [ ]."
                                + " The import reads each cell as a byte");
            }
        }
        return plain;
    }

    private static boolean explains(PacketSplitter other, PacketSplitter plain) {
        return other.faults.size() * 2 < Math.min(plain.faults.size() * 2, other.entries.size());
    }

    private static boolean isZero(PacketSplitter split, Entry entry, int index) {
        return entry.type() != Entry.UNREAD && split.bytes.get(entry.start() + index) == 0;
    }

    private PacketSplitter adopt(PacketSplitter other, String cause) {
        notes.error(other.bytes.placeOf(0), property.name() + " " + cause);
        return other;
    }

    private void addEntries() {
        Deque<SequenceBytes.Remark> remarks = new ArrayDeque<>(split.bytes.remarks);
        Map<Integer, String> faults = new HashMap<>();
        split.faults.forEach(fault -> faults.put(fault.offset(), fault.message()));
        for (Entry entry : split.entries) {
            List<String> above = new ArrayList<>();
            List<String> beside = new ArrayList<>();
            while (!remarks.isEmpty() && belongsTo(entry, remarks.element())) {
                SequenceBytes.Remark remark = remarks.remove();
                (remark.offset() <= entry.start() ? above : beside)
                        .addAll(remark.text().lines());
            }
            if (faults.containsKey(entry.start())) {
                above.add("FAULT in the original: " + faults.get(entry.start()));
            }
            add(entry, new Comments(above, beside));
        }
        remarks.forEach(remark -> steps.comment(remark.text().lines()));
    }

    private static boolean belongsTo(Entry entry, SequenceBytes.Remark remark) {
        return remark.offset() < entry.end()
                || remark.offset() == entry.end() && remark.text().beside();
    }

    private void add(Entry entry, Comments comments) {
        Action action = actionOf(entry);
        if (action == null) {
            steps.comment(comments.all());
            Bytes bytes = split.bytes.slice(entry.start(), entry.end());
            for (int at = 0; at < bytes.size(); at += BYTES_A_COMMENT) {
                int end = Math.min(bytes.size(), at + BYTES_A_COMMENT);
                steps.comment(List.of("Left out: " + split.bytes.slice(entry.start() + at, entry.start() + end)));
            }
        } else {
            steps.add(action, comments);
        }
        steps.waitMs(entry.delayMs(), Comments.NONE);
    }

    private @Nullable Action actionOf(Entry entry) {
        Bytes payload = entry.payload();
        Place place = placeOf(entry.start());
        if (entry.type() == Entry.UNREAD) {
            return null;
        } else if (DataType.isDcsWrite(entry.type()) && payload.size() == 0) {
            notes.warning(
                    place,
                    where(entry.start()) + "this DCS write has no bytes, so the kernel sends nothing and"
                            + " U-Boot stops; only its delay is kept");
            return null;
        } else if (DataType.isDcsWrite(entry.type())) {
            return new Action.Dcs(payload, false);
        } else if (DataType.isGenericWrite(entry.type())) {
            return new Action.Generic(payload);
        } else if (entry.type() == DataType.COMPRESSION_MODE.code() && payload.size() > 0) {
            return new Action.Compression(payload.get(0) != 0);
        } else if (entry.type() == DataType.PICTURE_PARAMETER_SET.code() && compressed) {
            if (pps != null && !pps.equals(payload)) {
                notes.warning(
                        place,
                        where(entry.start()) + "this PPS differs from the first and is left out; the kernel"
                                + " sends the first again, but U-Boot would send this one");
            }
            pps = pps == null ? payload : pps;
            return new Action.SendPps();
        }
        return new Action.RawPacket(entry.type(), payload);
    }

    private void reportRetyped() {
        List<Entry> retyped = split.entries.stream()
                .filter(entry -> sentType(entry) != entry.type())
                .toList();
        if (!retyped.isEmpty()) {
            Entry first = retyped.get(0);
            notes.hint(
                    placeOf(first.start()),
                    where(first.start()) + "a packet of type " + Figures.hexByte(first.type()) + " with "
                            + Words.count(first.payload().size(), "byte") + " is sent as type "
                            + Figures.hexByte(sentType(first))
                            + ", because the driver chooses the type by the length; the generated device tree will"
                            + " give the type that is sent"
                            + (retyped.size() > 1
                                    ? ", here and in " + Words.count(retyped.size() - 1, "more packet")
                                    : ""));
        }
    }

    private static int sentType(Entry entry) {
        int size = entry.payload().size();
        if (DataType.isDcsWrite(entry.type()) && size > 0) {
            return DataType.dcsWrite(size).code();
        }
        return DataType.isGenericWrite(entry.type())
                ? DataType.genericWrite(size).code()
                : entry.type();
    }

    /** Where nearly every packet has its own line, one that has not is likely the tail of another. */
    private void reportSharedLines() {
        List<Entry> inLine = split.entries.stream()
                .filter(entry -> !split.bytes.startsLine(entry.start()))
                .toList();
        if (split.faults.isEmpty() && inLine.size() * 4 < split.entries.size()) {
            inLine.forEach(entry -> notes.warning(
                    placeOf(entry.start()),
                    "the driver reads " + split.bytes.slice(entry.start(), entry.start() + split.header.size)
                            + " in the middle of this line as a packet header, and so does the import; check the"
                            + " length byte before it"));
        }
    }

    private Place placeOf(int offset) {
        return split.bytes.placeOf(offset);
    }

    /** Where lines do not tell packets apart, the offset does. */
    private String where(int offset) {
        return split.bytes.startsLine(offset) ? "" : "at byte " + offset + " of " + property.name() + ", ";
    }
}
