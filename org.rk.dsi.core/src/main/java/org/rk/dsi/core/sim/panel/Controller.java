package org.rk.dsi.core.sim.panel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.dcs.DcsCommand;
import org.rk.dsi.core.dsc.CodedFrame;
import org.rk.dsi.core.dsc.DscDecoder;
import org.rk.dsi.core.dsc.DscException;
import org.rk.dsi.core.dsc.Pps;
import org.rk.dsi.core.model.Axis;
import org.rk.dsi.core.model.Bytes;
import org.rk.dsi.core.model.Interval;
import org.rk.dsi.core.model.PixelFormat;
import org.rk.dsi.core.packet.DataType;
import org.rk.dsi.core.phy.Picos;
import org.rk.dsi.core.picture.Picture;
import org.rk.dsi.core.sim.panel.FaultLog.Kind;
import org.rk.dsi.core.sim.panel.PacketParser.Received;
import org.rk.dsi.core.sim.panel.Registers.Range;
import org.rk.dsi.core.text.Figures;

/** The display controller behind one port: it acts on packets, and makes its share of the picture. */
final class Controller {
    /** No init sequence can hold a longer write, so one that is longer is pixels on any page. */
    private static final int LONGEST_REGISTER_WRITE = 255;

    private static final Set<DataType> COMMANDS = EnumSet.of(
            DataType.DCS_WRITE_0,
            DataType.DCS_WRITE_1,
            DataType.DCS_LONG_WRITE,
            DataType.DCS_READ,
            DataType.GENERIC_WRITE_1,
            DataType.GENERIC_WRITE_2,
            DataType.GENERIC_LONG_WRITE,
            DataType.COMPRESSION_MODE,
            DataType.PICTURE_PARAMETER_SET,
            DataType.TURN_ON_PERIPHERAL);

    private final Datasheet sheet;
    private final FaultLog faults;
    private final boolean video;
    private final FrameStore store;
    private final LineMeter meter = new LineMeter();
    private Registers registers;
    private boolean storeIsCompressed;
    private OptionalInt answer = OptionalInt.empty();
    private long readyPicos;
    private boolean lostCommands;
    private @Nullable CodedFrame decoded;

    Controller(Datasheet sheet, FaultLog faults) {
        this.sheet = sheet;
        this.faults = faults;
        this.video = sheet.link().mode().isVideo();
        this.registers = new Registers(sheet);
        this.store = new FrameStore(sheet.portWidth(), sheet.height());
    }

    Registers registers() {
        return registers;
    }

    void reset() {
        registers = new Registers(sheet);
        store.restart();
    }

    /** It is still starting after a reset, and ignores commands until then. */
    void listenFrom(long picos) {
        readyPicos = picos;
    }

    boolean hasLostCommands() {
        return lostCommands;
    }

    /** The answer to the last read, once. */
    OptionalInt takeAnswer() {
        OptionalInt taken = answer;
        answer = OptionalInt.empty();
        return taken;
    }

    Optional<MeasuredTiming> timing() {
        return meter.result(video);
    }

    void accept(Received packet) {
        DataType type = DataType.find(packet.type()).orElse(null);
        if (type == null) {
            fault(packet, Kind.DATA_TYPE, "has a data type that the panel does not know");
        } else if (type != DataType.END_OF_TRANSMISSION
                && packet.channel() != sheet.link().channel()) {
            fault(packet, Kind.CHANNEL, "is for channel " + packet.channel() + ", which is not the panel's");
        } else if (packet.picos() < readyPicos && COMMANDS.contains(type)) {
            lose(packet, "the panel is still starting after its reset, until " + Picos.moment(readyPicos));
        } else {
            dispatch(type, packet);
        }
    }

    private void lose(Received packet, String why) {
        lostCommands = true;
        boolean writes = packet.length() > 0
                && packet.type() != DataType.PICTURE_PARAMETER_SET.code()
                && packet.type() != DataType.COMPRESSION_MODE.code()
                && packet.type() != DataType.DCS_READ.code();
        if (writes) {
            registers.noteLost(packet.get(0));
        }
        faults.add(
                packet.picos(),
                Kind.PROTOCOL,
                "a command" + (writes ? " (" + Figures.hexByte(packet.get(0)) + ")" : "") + " is lost: " + why);
    }

    /** The standard's time binds only commands that come as DCS, and the datasheet's binds all. */
    private boolean isEarlyDisplayOn(Received packet, Bytes bytes, boolean generic) {
        boolean binds = !generic && !registers.wokenByGenericWrite()
                || sheet.limits().times().containsKey(Interval.SLEEP_OUT_TO_DISPLAY_ON);
        return binds
                && registers.awake
                && bytes.size() > 0
                && registers.pages.standardCommand(bytes).orElse(null) == DcsCommand.SET_DISPLAY_ON
                && packet.picos() < registers.awakeSincePicos + sheet.leastPicos(Interval.SLEEP_OUT_TO_DISPLAY_ON);
    }

    private void dispatch(DataType type, Received packet) {
        switch (type) {
            case VSYNC_START -> startFrame(packet);
            case VSYNC_END, HSYNC_START -> meter.lineStarts(packet.picos());
            case PIXELS_RGB888, PIXELS_RGB666, PIXELS_RGB666_PACKED, PIXELS_RGB565, COMPRESSED_PIXELS ->
                takeLine(type, packet);
            case DCS_WRITE_0, GENERIC_WRITE_1 -> write(packet, 1);
            case DCS_WRITE_1, GENERIC_WRITE_2, GENERIC_LONG_WRITE -> write(packet, packet.length());
            case DCS_LONG_WRITE -> writeLong(packet);
            case DCS_READ ->
                answer = packet.get(0) == DcsCommand.GET_POWER_MODE.opcode()
                        ? OptionalInt.of(registers.powerMode())
                        : OptionalInt.empty();
            case COMPRESSION_MODE -> registers.decompressing = (packet.get(0) & 1) == 1;
            case PICTURE_PARAMETER_SET ->
                registers.pps = packet.intact() ? payload(packet, packet.length()) : registers.pps;
            case TURN_ON_PERIPHERAL -> {
                registers.wake(packet.picos());
                registers.displayOn = true;
            }
            case SHUT_DOWN_PERIPHERAL -> registers.displayOn = false;
            default -> {}
        }
    }

    private void startFrame(Received packet) {
        meter.frameStarts(packet.picos());
        store.restart();
    }

    /** Damaged pixels are shown, as they have gone to the glass before the checksum arrives. */
    private void takeLine(DataType type, Received packet) {
        Axis vertical = sheet.timing().vertical();
        PixelFormat format = sheet.link().format();
        long row = meter.line() - vertical.sync() - vertical.back();
        boolean compressed = type == DataType.COMPRESSED_PIXELS;
        int expected = FrameStore.rowBytes(format, sheet.portWidth());
        if (!video || !compressed && type != DataType.pixelStream(format)) {
            fault(packet, Kind.DATA_TYPE, "is not in the panel's format");
        } else if (meter.line() < 0 || row < 0 || row >= vertical.active()) {
            fault(packet, Kind.PROTOCOL, "lies outside the active lines, counted from the last V sync start");
        } else if (!compressed && packet.length() != expected) {
            fault(packet, Kind.LENGTH, "has " + packet.length() + " bytes, but a line has " + expected);
        } else {
            storeIsCompressed = compressed;
            store.put((int) row * packet.length(), packet, 0);
        }
    }

    private void writeLong(Received packet) {
        int opcode = packet.length() == 0 ? DcsCommand.NOP.opcode() : packet.get(0);
        boolean toMemory = !video && (registers.pages.onUserPage() || packet.length() > LONGEST_REGISTER_WRITE);
        if (toMemory && opcode == DcsCommand.WRITE_MEMORY_START.opcode()) {
            startFrame(packet);
        } else if (toMemory && opcode == DcsCommand.WRITE_MEMORY_CONTINUE.opcode()) {
            meter.lineStarts(packet.picos());
        } else {
            write(packet, packet.length());
            return;
        }
        storeIsCompressed = registers.decompressing;
        store.put(store.length(), packet, 1);
    }

    /** A command with a wrong checksum is dropped. */
    private void write(Received packet, int length) {
        if (!packet.intact()) {
            return;
        }
        Bytes bytes = payload(packet, length);
        boolean generic = DataType.isGenericWrite(packet.type());
        if (isEarlyDisplayOn(packet, bytes, generic)) {
            long needed = sheet.limits().of(Interval.SLEEP_OUT_TO_DISPLAY_ON).min();
            lose(packet, "the panel needs " + Figures.time(needed) + " to wake");
        } else if (registers.write(bytes, generic, packet.picos())) {
            reset();
            listenFrom(packet.picos() + sheet.leastPicos(Interval.SOFT_RESET_TO_COMMAND));
        }
    }

    /** The share of the picture, or else empty with the reasons added to a list. */
    Optional<Picture> show(List<String> dark, List<String> damage) {
        decoded = null;
        List<String> reasons = reasonsForDark();
        dark.addAll(reasons);
        if (!reasons.isEmpty()) {
            return Optional.empty();
        }
        Bytes pps = registers.pps;
        if (storeIsCompressed && pps != null) {
            try {
                return Optional.of(decode(Pps.parse(pps.toArray()), damage));
            } catch (DscException e) {
                dark.add("its decoder cannot work with the PPS that it received: " + e.getMessage());
                return Optional.empty();
            }
        }
        Picture picture = new Picture(sheet.portWidth(), sheet.height(), 8);
        if (video) {
            Range columns = new Range(0, picture.width() - 1);
            store.unpack(sheet.link().format(), true, columns, new Range(0, picture.height() - 1), picture);
        } else {
            store.unpack(registers.memoryFormat, false, registers.columns, registers.rows, picture);
        }
        return Optional.of(picture);
    }

    /** What the picture that was last shown was decoded from, if it was. */
    @Nullable
    CodedFrame decoded() {
        return decoded;
    }

    private List<String> reasonsForDark() {
        List<String> reasons = new ArrayList<>();
        if (!registers.awake) {
            reasons.add("it is asleep: " + registers.lacking(DcsCommand.EXIT_SLEEP_MODE));
        }
        if (!registers.displayOn) {
            reasons.add("its display is off: " + registers.lacking(DcsCommand.SET_DISPLAY_ON));
        }
        if (store.length() == 0) {
            reasons.add("it has received no pixels");
        } else if (storeIsCompressed && !registers.decompressing) {
            reasons.add("the stream is compressed, but its decompression is off");
        } else if (!storeIsCompressed && registers.decompressing) {
            reasons.add("its decompression is on, but the stream is not compressed");
        } else if (storeIsCompressed && registers.pps == null) {
            reasons.add("its decompression is on, but it has received no intact PPS");
        }
        return reasons;
    }

    /** With two ports, makers give either the whole width or one port's. */
    private Picture decode(Pps pps, List<String> damage) {
        int width = sheet.timing().horizontal().active();
        if (pps.picHeight() != sheet.height() || pps.picWidth() != width && pps.picWidth() != sheet.portWidth()) {
            throw new DscException("it is for " + pps.picWidth() + "x" + pps.picHeight() + " pixels, and the panel has "
                    + width + "x" + sheet.height());
        }
        Pps own = pps.withPicWidth(sheet.portWidth());
        byte[] stream = store.stream();
        DscDecoder.Result result = DscDecoder.decodeLeniently(own, stream);
        decoded = new CodedFrame(own, stream);
        int lastLines = pps.picHeight() % pps.sliceHeight();
        if (lastLines != 0 && !result.damage().isEmpty()) {
            damage.add("the last slices extend below the picture, and only " + lastLines + " of their "
                    + pps.sliceHeight() + " lines are sent, so the decoder runs out of data");
        }
        result.damage().forEach(text -> damage.add("the DSC decoder reports: " + text));
        return result.picture().withBitsPerComponent(8);
    }

    private void fault(Received packet, Kind kind, String text) {
        faults.add(packet.picos(), kind, "a packet (" + DataType.titleOf(packet.type()) + ") " + text);
    }

    private static Bytes payload(Received packet, int length) {
        return Bytes.copyOf(Arrays.copyOfRange(packet.bytes(), packet.offset(), packet.offset() + length));
    }
}
