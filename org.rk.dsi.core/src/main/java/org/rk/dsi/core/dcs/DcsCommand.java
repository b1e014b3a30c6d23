package org.rk.dsi.core.dcs;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The commands of the MIPI Display Command Set. */
public enum DcsCommand {
    NOP(0x00, 0, 0, "Does nothing."),
    SOFT_RESET(0x01, 0, 0, "Resets the panel's registers, and puts it to sleep with the display off."),
    GET_COMPRESSION_MODE(0x03, "Reads whether decompression is on."),
    GET_ERROR_COUNT_ON_DSI(0x05, "Reads how many damaged packets arrived."),
    GET_RED_CHANNEL(0x06, "Reads the red value of the first pixel."),
    GET_GREEN_CHANNEL(0x07, "Reads the green value of the first pixel."),
    GET_BLUE_CHANNEL(0x08, "Reads the blue value of the first pixel."),
    GET_POWER_MODE(0x0A, "Reads the sleep, display and booster state."),
    GET_ADDRESS_MODE(0x0B, "Reads the scan direction and colour order."),
    GET_PIXEL_FORMAT(0x0C, "Reads the pixel format."),
    GET_DISPLAY_MODE(0x0D, "Reads the inversion, scrolling and gamma state."),
    GET_SIGNAL_MODE(0x0E, "Reads the state of the TE line."),
    GET_DIAGNOSTIC_RESULT(0x0F, "Reads the result of the self-test."),
    ENTER_SLEEP_MODE(0x10, 0, 0, "Sleep in: stops the panel's converters and oscillator."),
    EXIT_SLEEP_MODE(0x11, 0, 0, "Sleep out: starts the panel's converters. Wait 120 ms after it."),
    ENTER_PARTIAL_MODE(0x12, 0, 0, "Shows only the partial area."),
    ENTER_NORMAL_MODE(0x13, 0, 0, "Shows the whole picture."),
    GET_IMAGE_CHECKSUM_RGB(0x14, "Reads a checksum of the picture."),
    GET_IMAGE_CHECKSUM_CT(0x15, "Reads a checksum of the colour-transformed picture."),
    EXIT_INVERT_MODE(0x20, 0, 0, "Shows colours as sent."),
    ENTER_INVERT_MODE(0x21, 0, 0, "Inverts colours."),
    SET_GAMMA_CURVE(0x26, 1, 1, "Picks a gamma curve: 01, 02, 04 or 08."),
    SET_DISPLAY_OFF(0x28, 0, 0, "Blanks the display."),
    SET_DISPLAY_ON(0x29, 0, 0, "Shows the picture."),
    SET_COLUMN_ADDRESS(0x2A, 4, 4, "Sets the first and last column of the window, two bytes each, high byte first."),
    SET_PAGE_ADDRESS(0x2B, 4, 4, "Sets the first and last row of the window, two bytes each, high byte first."),
    WRITE_MEMORY_START(0x2C, 0, 0xFFFE, "Writes pixels from the start of the window."),
    WRITE_LUT(0x2D, 1, 0xFFFE, "Loads the colour look-up table."),
    READ_MEMORY_START(0x2E, "Reads pixels from the start of the window."),
    SET_PARTIAL_ROWS(0x30, 4, 4, "Sets the first and last row of the partial area, two bytes each."),
    SET_PARTIAL_COLUMNS(0x31, 4, 4, "Sets the first and last column of the partial area, two bytes each."),
    SET_SCROLL_AREA(0x33, 6, 6, "Sets the heights of the top, scrolling and bottom areas, two bytes each."),
    SET_TEAR_OFF(0x34, 0, 0, "Stops the TE signal."),
    SET_TEAR_ON(0x35, 1, 1, "Starts the TE signal: 00 pulses once a frame, 01 also once a line."),
    SET_ADDRESS_MODE(0x36, 1, 1, "Sets the scan direction and colour order."),
    SET_SCROLL_START(0x37, 2, 2, "Sets the first row of the scrolling area, in two bytes."),
    EXIT_IDLE_MODE(0x38, 0, 0, "Shows full colour."),
    ENTER_IDLE_MODE(0x39, 0, 0, "Shows eight colours, to save power."),
    SET_PIXEL_FORMAT(0x3A, 1, 1, "Sets the pixel format: 77 for 24 bits, 66 for 18, 55 for 16."),
    WRITE_MEMORY_CONTINUE(0x3C, 0, 0xFFFE, "Writes pixels after the last one written."),
    SET_3D_CONTROL(0x3D, 2, 2, "Sets the stereoscopic mode."),
    READ_MEMORY_CONTINUE(0x3E, "Reads pixels after the last one read."),
    GET_3D_CONTROL(0x3F, "Reads the stereoscopic mode."),
    SET_VSYNC_TIMING(0x40, 1, 1, "Shifts the panel's vertical sync."),
    SET_TEAR_SCANLINE(0x44, 2, 2, "Starts the TE signal, with its pulse at a row given in two bytes."),
    GET_SCANLINE(0x45, "Reads the row that is being shown."),
    SET_DISPLAY_BRIGHTNESS(0x51, 1, 2, "Sets the brightness, in one or two bytes."),
    GET_DISPLAY_BRIGHTNESS(0x52, "Reads the brightness."),
    WRITE_CONTROL_DISPLAY(0x53, 1, 1, "Switches brightness control, dimming and the backlight."),
    GET_CONTROL_DISPLAY(0x54, "Reads the state of brightness control."),
    WRITE_POWER_SAVE(0x55, 1, 1, "Sets the content-adaptive brightness mode."),
    GET_POWER_SAVE(0x56, "Reads the content-adaptive brightness mode."),
    SET_CABC_MIN_BRIGHTNESS(0x5E, 1, 2, "Sets the lowest adaptive brightness, in one or two bytes."),
    GET_CABC_MIN_BRIGHTNESS(0x5F, "Reads the lowest adaptive brightness."),
    READ_DDB_START(0xA1, "Reads the device descriptor from its start."),
    READ_PPS_START(0xA2, "Reads the PPS from its start."),
    READ_DDB_CONTINUE(0xA8, "Continues to read the device descriptor."),
    READ_PPS_CONTINUE(0xA9, "Continues to read the PPS.");

    private static final Map<Integer, DcsCommand> BY_OPCODE = new HashMap<>();
    private static final Map<String, DcsCommand> BY_SPELLING = new HashMap<>();

    static {
        for (DcsCommand command : values()) {
            BY_OPCODE.put(command.opcode, command);
            BY_SPELLING.put(command.spelling(), command);
        }
    }

    private final int opcode;
    private final int minParameters;
    private final int maxParameters;
    private final String meaning;

    DcsCommand(int opcode, int minParameters, int maxParameters, String meaning) {
        this.opcode = opcode;
        this.minParameters = minParameters;
        this.maxParameters = maxParameters;
        this.meaning = meaning;
    }

    DcsCommand(int opcode, String meaning) {
        this(opcode, 0, 0, meaning);
    }

    public static Optional<DcsCommand> withOpcode(int opcode) {
        return Optional.ofNullable(BY_OPCODE.get(opcode));
    }

    public static Optional<DcsCommand> named(String spelling) {
        return Optional.ofNullable(BY_SPELLING.get(spelling));
    }

    public String spelling() {
        return name().toLowerCase(Locale.ROOT);
    }

    public int opcode() {
        return opcode;
    }

    public int minParameters() {
        return minParameters;
    }

    public int maxParameters() {
        return maxParameters;
    }

    public String meaning() {
        return meaning;
    }

    public boolean isRead() {
        return name().startsWith("GET_") || name().startsWith("READ_");
    }

    /** Whether a write of this command with so many parameters is as the standard defines it. */
    public boolean accepts(int parameters) {
        return !isRead() && parameters >= minParameters && parameters <= maxParameters;
    }
}
