package org.rk.dsi.core.importing.rockchip;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.rk.dsi.core.model.Bytes;
import org.rk.dsi.core.packet.DataType;
import org.rk.dsi.core.packet.SequenceEntry;
import org.rk.dsi.core.source.Limits;
import org.rk.dsi.core.text.Figures;
import org.rk.dsi.core.text.Words;

/**
 * Cuts a sequence into its entries. The drivers go by the length bytes alone, so one that is wrong turns data into
 * headers. Where the author wrote a packet on each line, the line breaks show what was meant.
 */
final class PacketSplitter {
    /** How far a wrong length is taken to be from the right one, when nothing else tells a header from data. */
    private static final int LIKELY_SLIP = 8;

    private static final Set<Integer> OTHER_COMMANDS = Set.of(0x07, 0x0A, 0x02, 0x12, 0x22, 0x32, 0x37, 0x06, 0x14);

    /** The type is a header's first byte, and the length its last. */
    enum Header {
        ROCKCHIP(3, 1),
        PORTING_GUIDE(4, 1),
        QUALCOMM(7, 4);

        final int size;
        final int delayAt;

        Header(int size, int delayAt) {
            this.size = size;
            this.delayAt = delayAt;
        }
    }

    /** The bytes from a start up to an end: a packet, or with a type of {@link #UNREAD} something that is none. */
    record Entry(int start, int end, int type, int delayMs, Bytes payload) {
        static final int UNREAD = -1;
    }

    record Fault(int offset, String message) {}

    final SequenceBytes bytes;
    final Header header;
    final List<Entry> entries = new ArrayList<>();
    final List<Fault> faults = new ArrayList<>();
    /** The offsets from which well-formed entries lead to the start of a line that has a header, or to the end. */
    private final BitSet sound = new BitSet();

    PacketSplitter(SequenceBytes bytes, Header header) {
        this.bytes = bytes;
        this.header = header;
        sound.set(bytes.size());
        for (int at = bytes.size() - header.size; at >= 0; at--) {
            boolean typed = isCommand(bytes.get(at));
            sound.set(at, bytes.startsLine(at) ? typed || fillsLine(at) : typed && sound.get(declaredEnd(at)));
        }
        for (int at = 0; at < bytes.size(); at = entries.get(entries.size() - 1).end()) {
            if (entries.size() == Limits.STEPS / 4) {
                throw bytes.placeOf(at).refusal("the sequence has more than " + Limits.STEPS / 4 + " commands");
            }
            entries.add(entryAt(at));
        }
    }

    private Entry entryAt(int at) {
        int left = bytes.size() - at;
        if (left < header.size) {
            return unread(
                    at,
                    bytes.size(),
                    "the sequence ends with " + Words.count(left, "byte")
                            + ", which is too short for a packet header; the kernel's panel driver fails to probe");
        }
        int declared = declaredEnd(at);
        if (!isCommand(bytes.get(at))) {
            int end = sound.get(declared) && bytes.startsLine(declared) ? declared : nextHeader(at);
            return unread(
                    at,
                    end,
                    Figures.hexByte(bytes.get(at))
                            + " is not the type of a DSI command, so the driver drops the rest of the sequence;"
                            + " check the length bytes before it");
        }
        int meant = !bytes.startsLine(at) ? declared : sound.get(declared) ? endOfSwallower(at) : nextHeader(at);
        // A sequence on one line has no breaks to go by.
        boolean oneLongLine = at == 0 && bytes.nextLine(0) == bytes.size();
        if (meant != declared && !oneLongLine && meant - at - header.size <= SequenceEntry.MAX_FIELD) {
            int has = meant - at - header.size;
            faults.add(
                    new Fault(
                            at,
                            "the length byte says " + (declared - at - header.size) + " ("
                                    + Figures.hexByte(declared - at - header.size) + "), but the packet has "
                                    + Words.count(has, "byte") + " (" + Figures.hexByte(has)
                                    + "), so the driver misreads what follows; the import keeps the bytes as they are written"));
            return packet(at, meant);
        } else if (declared > bytes.size()) {
            return unread(
                    at,
                    bytes.size(),
                    "the length byte says " + (declared - at - header.size) + ", but the sequence ends after "
                            + Words.count(left - header.size, "more byte")
                            + "; the kernel's panel driver fails to probe");
        }
        return packet(at, declared);
    }

    /** A length that is too great by just the next packets leaves no other trace than their lines. */
    private int endOfSwallower(int at) {
        int declared = declaredEnd(at);
        int first = bytes.nextLine(at + header.size);
        int line = first;
        while (line >= 0 && line < declared && isCommand(bytes.get(line)) && fillsLine(line)) {
            line = bytes.nextLine(line);
        }
        return line == declared ? first : declared;
    }

    /** The next line that starts with what looks like a header. */
    private int nextHeader(int at) {
        int line = bytes.nextLine(at + header.size - 1);
        while (line < bytes.size() && !looksLikeHeader(line)) {
            line = bytes.nextLine(line);
        }
        return line;
    }

    private boolean looksLikeHeader(int line) {
        if (line + header.size > bytes.size() || !isCommand(bytes.get(line))) {
            return false;
        }
        int end = declaredEnd(line);
        return sound.get(end) || isWrite(bytes.get(line)) && Math.abs(bytes.nextLine(line) - end) <= LIKELY_SLIP;
    }

    private boolean fillsLine(int at) {
        return at + header.size <= bytes.size() && declaredEnd(at) == bytes.nextLine(at);
    }

    private int declaredEnd(int at) {
        return at + header.size + bytes.get(at + header.size - 1);
    }

    private Entry packet(int at, int end) {
        return new Entry(at, end, bytes.get(at), bytes.get(at + header.delayAt), bytes.slice(at + header.size, end));
    }

    private Entry unread(int at, int end, String why) {
        faults.add(new Fault(at, why));
        return new Entry(at, end, Entry.UNREAD, 0, bytes.slice(at, end));
    }

    private static boolean isCommand(int type) {
        return isWrite(type) || OTHER_COMMANDS.contains(type);
    }

    private static boolean isWrite(int type) {
        return DataType.isDcsWrite(type) || DataType.isGenericWrite(type);
    }
}
