package org.rk.dsi.core.sim.panel;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.dcs.DcsCommand;
import org.rk.dsi.core.dcs.PageTracker;
import org.rk.dsi.core.model.Bytes;
import org.rk.dsi.core.model.PixelFormat;
import org.rk.dsi.core.text.Figures;

/** The state that commands give a panel's controller. A reset makes a new one. */
final class Registers {
    /** The commands that many controllers also take from a generic write. */
    private static final Set<DcsCommand> TAKEN_AS_GENERIC = EnumSet.of(
            DcsCommand.EXIT_SLEEP_MODE,
            DcsCommand.ENTER_SLEEP_MODE,
            DcsCommand.SET_DISPLAY_ON,
            DcsCommand.SET_DISPLAY_OFF,
            DcsCommand.SET_TEAR_ON);

    /** A range of columns or rows, with its last one. */
    record Range(int first, int last) {
        int size() {
            return last - first + 1;
        }
    }

    final PageTracker pages = new PageTracker();
    boolean awake;
    boolean displayOn;
    boolean tearOn;
    boolean decompressing;
    long awakeSincePicos;
    PixelFormat memoryFormat;
    Range columns;
    Range rows;

    @Nullable
    Bytes pps;

    private final Datasheet sheet;
    private final Set<DcsCommand> missedOnVendorPage = EnumSet.noneOf(DcsCommand.class);
    private final Set<DcsCommand> takenAsGeneric = EnumSet.noneOf(DcsCommand.class);
    private final Set<DcsCommand> lost = EnumSet.noneOf(DcsCommand.class);
    private boolean idle;
    private boolean partial;
    private boolean inverted;
    private int addressMode;

    Registers(Datasheet sheet) {
        this.sheet = sheet;
        decompressing = sheet.decodesFromReset();
        awake = sheet.isBridge();
        displayOn = sheet.isBridge();
        memoryFormat = sheet.link().format();
        columns = new Range(0, sheet.portWidth() - 1);
        rows = new Range(0, sheet.height() - 1);
    }

    /** Takes a write, and tells whether it was a soft reset. */
    boolean write(Bytes bytes, boolean generic, long picos) {
        if (bytes.size() == 0) {
            return false;
        }
        Optional<DcsCommand> standard = pages.standardCommand(bytes);
        if (pages.write(bytes)) {
            return false;
        } else if (standard.isEmpty()) {
            DcsCommand.withOpcode(bytes.get(0)).ifPresent(missedOnVendorPage::add);
            return false;
        }
        DcsCommand command = standard.get();
        if (generic) {
            if (!TAKEN_AS_GENERIC.contains(command)) {
                return false;
            }
            takenAsGeneric.add(command);
        }
        apply(command, bytes.from(1), picos);
        return command == DcsCommand.SOFT_RESET;
    }

    void wake(long picos) {
        awakeSincePicos = awake ? awakeSincePicos : picos;
        awake = true;
    }

    /** From the top bit down: booster, idle, partial, sleep out, normal, display on. */
    int powerMode() {
        return (awake ? 0x90 : 0) | (idle ? 0x40 : 0) | (partial ? 0x20 : 0x08) | (displayOn ? 0x04 : 0);
    }

    void noteLost(int opcode) {
        DcsCommand.withOpcode(opcode).ifPresent(lost::add);
    }

    boolean wokenByGenericWrite() {
        return takenAsGeneric.contains(DcsCommand.EXIT_SLEEP_MODE);
    }

    /** Why a command that the panel needs has had no effect. */
    String lacking(DcsCommand command) {
        String name = command.spelling() + " (" + Figures.hexByte(command.opcode()) + ")";
        if (lost.contains(command)) {
            return name + " came too early, and was lost";
        }
        return missedOnVendorPage.contains(command)
                ? name
                        + " came with a parameter while a vendor page was selected, so the panel took it as a vendor register"
                : "no " + name + " is in effect";
    }

    /** What the picture does not show of this state, and what was assumed. */
    List<String> notes() {
        List<String> notes = new ArrayList<>();
        for (DcsCommand command : takenAsGeneric) {
            notes.add("a generic write was taken as " + command.spelling() + ", which not every controller does");
        }
        if (addressMode != 0) {
            notes.add("set_address_mode " + Figures.hexByte(addressMode)
                    + " is not applied to the picture: its effect depends on how the controller is wired to the glass");
        }
        if (inverted) {
            notes.add("enter_invert_mode is not applied to the picture: some glass needs it for true colours");
        }
        if (idle || partial) {
            notes.add((idle ? "idle" : "partial") + " mode is on, and is not applied to the picture");
        }
        return notes;
    }

    private void apply(DcsCommand command, Bytes parameters, long picos) {
        int first = parameters.size() == 0 ? 0 : parameters.get(0);
        switch (command) {
            case EXIT_SLEEP_MODE -> wake(picos);
            case ENTER_SLEEP_MODE -> awake = false;
            case SET_DISPLAY_ON, SET_DISPLAY_OFF -> displayOn = command == DcsCommand.SET_DISPLAY_ON;
            case SET_TEAR_ON, SET_TEAR_SCANLINE, SET_TEAR_OFF -> tearOn = command != DcsCommand.SET_TEAR_OFF;
            case ENTER_IDLE_MODE, EXIT_IDLE_MODE -> idle = command == DcsCommand.ENTER_IDLE_MODE;
            case ENTER_PARTIAL_MODE, ENTER_NORMAL_MODE -> partial = command == DcsCommand.ENTER_PARTIAL_MODE;
            case ENTER_INVERT_MODE, EXIT_INVERT_MODE -> inverted = command == DcsCommand.ENTER_INVERT_MODE;
            case SET_ADDRESS_MODE -> addressMode = first;
            case SET_PIXEL_FORMAT -> memoryFormat = format(first & 7);
            case SET_COLUMN_ADDRESS -> columns = range(parameters, sheet.portWidth(), columns);
            case SET_PAGE_ADDRESS -> rows = range(parameters, sheet.height(), rows);
            default -> {}
        }
    }

    private PixelFormat format(int code) {
        if (code == sheet.link().format().dcsCode()) {
            return sheet.link().format();
        }
        return switch (code) {
            case 5 -> PixelFormat.RGB565;
            case 6 -> PixelFormat.RGB666;
            case 7 -> PixelFormat.RGB888;
            default -> memoryFormat;
        };
    }

    private static Range range(Bytes parameters, int size, Range before) {
        if (parameters.size() < 4) {
            return before;
        }
        int first = parameters.get(0) << 8 | parameters.get(1);
        int last = Math.min(parameters.get(2) << 8 | parameters.get(3), size - 1);
        return first <= last ? new Range(first, last) : before;
    }
}
