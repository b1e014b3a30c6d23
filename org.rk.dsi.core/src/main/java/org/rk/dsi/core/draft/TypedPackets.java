package org.rk.dsi.core.draft;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.model.Action;
import org.rk.dsi.core.model.Bytes;
import org.rk.dsi.core.packet.DataType;
import org.rk.dsi.core.source.Notes;
import org.rk.dsi.core.source.Place;
import org.rk.dsi.core.text.Figures;
import org.rk.dsi.core.text.Words;

/**
 * Makes steps of packets from a platform that sends the type as it is written. The Rockchip driver chooses the type by
 * the length, so the bytes are fitted to give the same packet, and each case where they cannot be is reported.
 */
public final class TypedPackets {
    private static final int SHORT_BYTES = 2;

    private final boolean cutsShortPackets;
    private final Notes notes;
    private boolean shortenedAny;

    /** Whether the platform is known to send only two bytes of a short packet, however many are listed. */
    public TypedPackets(boolean cutsShortPackets, Notes notes) {
        this.cutsShortPackets = cutsShortPackets;
        this.notes = notes;
    }

    /** A PPS becomes that of the panel, if there is one and it has none or the same. */
    public Action action(int type, Bytes listed, Place place, @Nullable PanelDraft panel) {
        boolean isWrite = DataType.isDcsWrite(type) || DataType.isGenericWrite(type);
        Bytes bytes = listed;
        if (!DataType.isLong(type) && cutsShortPackets && listed.size() > SHORT_BYTES) {
            bytes = listed.resized(SHORT_BYTES);
            notes.warning(
                    place,
                    named(type) + " is a short packet, so only the first two bytes of [" + listed
                            + "] reach the panel; the rest is left out");
        }
        if (type == DataType.COMPRESSION_MODE.code()) {
            return compression(bytes.resized(SHORT_BYTES), place);
        } else if (type == DataType.PICTURE_PARAMETER_SET.code() && panel != null) {
            DscDraft dsc = panel.dsc == null ? new DscDraft() : panel.dsc;
            panel.dsc = dsc;
            dsc.pps = Objects.requireNonNullElse(dsc.pps, bytes);
            return dsc.pps.equals(bytes) ? new Action.SendPps() : new Action.RawPacket(type, bytes);
        } else if (isWrite && !DataType.isLong(type)) {
            bytes = fitted(type, bytes, place);
        } else if (isWrite && bytes.size() <= SHORT_BYTES && !shortenedAny) {
            shortenedAny = true;
            notes.hint(
                    place,
                    "a Rockchip host sends long packets of one or two bytes, such as this one, as short packets");
        }
        if (DataType.isGenericWrite(type)) {
            return new Action.Generic(bytes);
        }
        return isWrite && bytes.size() > 0 ? new Action.Dcs(bytes, false) : new Action.RawPacket(type, bytes);
    }

    /** A short packet always has two bytes on the wire; those that its type does not use are zero. */
    private Bytes fitted(int type, Bytes bytes, Place place) {
        int used = (type >> 4) + (DataType.isDcsWrite(type) ? 1 : 0);
        if (bytes.size() <= SHORT_BYTES
                && bytes.resized(used).resized(SHORT_BYTES).equals(bytes.resized(SHORT_BYTES))) {
            return bytes.resized(used);
        }
        notes.warning(
                place,
                named(type) + " carries " + Words.count(used, "byte") + ", but [" + bytes + "] has " + bytes.size()
                        + "; the import keeps these bytes, so they are sent with another packet type");
        return bytes;
    }

    private Action compression(Bytes bytes, Place place) {
        if (bytes.get(0) > 1 || bytes.get(1) != 0) {
            notes.warning(
                    place,
                    "the compression mode packet is [" + bytes
                            + "], but a Rockchip host sends only [01 00] or [00 00]");
        }
        return new Action.Compression(bytes.get(0) % 2 == 1);
    }

    private static String named(int type) {
        return "type " + Figures.hexByte(type);
    }
}
