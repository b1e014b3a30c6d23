package org.rk.dsi.dsl.driver;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.model.Action;
import org.rk.dsi.core.model.Bytes;
import org.rk.dsi.core.packet.DataType;
import org.rk.dsi.core.text.Figures;

/** Why a driver cannot send a command as it is written; null where it can. */
final class CommandLimits {
    private static final Set<Integer> READS = Set.of(0x04, 0x14, 0x24, 0x06);

    /** What {@code mipi_dsi_create_packet} takes beside the types that rkdsi has a name for. */
    private static final Set<Integer> RARE_PIXELS = Set.of(0x0C, 0x1C, 0x2C, 0x0D, 0x1D, 0x3D);

    private static final int MAX_LONG_BYTES = 0xFFFF;

    private CommandLimits() {}

    static @Nullable String ofGenerated(Action command) {
        Bytes bytes = bytesOf(command);
        if (bytes.size() > MAX_LONG_BYTES) {
            return "a packet can have at most " + MAX_LONG_BYTES + " bytes";
        }
        if (!(command instanceof Action.RawPacket packet)) {
            return null;
        }
        int type = packet.type();
        if (type == DataType.SCRAMBLING_MODE.code() || DataType.find(type).isEmpty() && !RARE_PIXELS.contains(type)) {
            return "its DSI core refuses packet type " + Figures.hexByte(type);
        } else if (READS.contains(type)) {
            return "this is a read packet, but a generated driver can only write";
        } else if (type == DataType.PICTURE_PARAMETER_SET.code()) {
            return "write 'send pps', with the bytes in the dsc block";
        } else if (DataType.isDcsWrite(type) && bytes.size() == 0) {
            return "a DCS write needs at least its opcode";
        }
        return !DataType.isLong(type) && bytes.size() > 2 ? "a packet of this type can have at most 2 bytes" : null;
    }

    static @Nullable String ofArmbian(Action command, boolean isLast) {
        int type = typeOf(command);
        if (!DataType.isDcsWrite(type) && !DataType.isGenericWrite(type)) {
            return "Armbian's driver skips the rest of the sequence when it finds packet type " + Figures.hexByte(type);
        } else if (isLast && bytesOf(command).size() == 0) {
            return "Armbian's driver fails to probe if a sequence ends in an empty packet";
        }
        return byLength(type, bytesOf(command));
    }

    static @Nullable String ofRocknix(Action command) {
        int type = typeOf(command);
        return DataType.isDcsWrite(type) ? byLength(type, bytesOf(command)) : "ROCKNIX's driver sends only DCS writes";
    }

    private static @Nullable String byLength(int type, Bytes bytes) {
        boolean isDcs = DataType.isDcsWrite(type);
        int sent = (isDcs ? DataType.dcsWrite(bytes.size()) : DataType.genericWrite(bytes.size())).code();
        if (isDcs && bytes.size() == 0) {
            return "a DCS write needs at least its opcode";
        }
        return sent == type
                ? null
                : "the driver chooses the packet type from the length, and would send type " + Figures.hexByte(sent);
    }

    private static int typeOf(Action command) {
        if (command instanceof Action.RawPacket packet) {
            return packet.type();
        } else if (command instanceof Action.Dcs dcs) {
            return DataType.dcsWrite(dcs.bytes().size()).code();
        } else if (command instanceof Action.Generic generic) {
            return DataType.genericWrite(generic.bytes().size()).code();
        }
        return (command instanceof Action.Compression ? DataType.COMPRESSION_MODE : DataType.PICTURE_PARAMETER_SET)
                .code();
    }

    private static Bytes bytesOf(Action command) {
        if (command instanceof Action.RawPacket packet) {
            return packet.bytes();
        } else if (command instanceof Action.Dcs dcs) {
            return dcs.bytes();
        }
        return command instanceof Action.Generic generic ? generic.bytes() : Bytes.EMPTY;
    }
}
