package org.rk.dsi.dsl.setting;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.dcs.DcsCommand;
import org.rk.dsi.core.model.Action;
import org.rk.dsi.core.model.Bytes;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.dsl.ast.ByteList;
import org.rk.dsi.dsl.ast.Numeral;
import org.rk.dsi.dsl.ast.Word;
import org.rk.dsi.dsl.finding.Edit;
import org.rk.dsi.dsl.finding.Reporter;
import org.rk.dsi.dsl.finding.Rule;
import org.rk.dsi.dsl.parser.Syntax;

/** The steps of a timeline. */
public final class StepKeys {
    /** What datasheets call the commonest commands. */
    private static final Map<String, DcsCommand> DATASHEET_NAMES = Map.of(
            "sleep_out", DcsCommand.EXIT_SLEEP_MODE,
            "slpout", DcsCommand.EXIT_SLEEP_MODE,
            "sleep_in", DcsCommand.ENTER_SLEEP_MODE,
            "slpin", DcsCommand.ENTER_SLEEP_MODE,
            "dispon", DcsCommand.SET_DISPLAY_ON,
            "dispoff", DcsCommand.SET_DISPLAY_OFF,
            "teon", DcsCommand.SET_TEAR_ON,
            "madctl", DcsCommand.SET_ADDRESS_MODE,
            "colmod", DcsCommand.SET_PIXEL_FORMAT,
            "swreset", DcsCommand.SOFT_RESET);

    public static final Key<Action> SUPPLY = new Key<>(
            "supply",
            ValueType.of("on or off (with several supplies, write the supply's name first)", StepKeys::supply)
                    .startingWith("on", "off"),
            "on",
            "Switches a supply. With several supplies, each has a name.");
    public static final Key<Action> ENABLE =
            new Key<>("enable", ValueTypes.ON_OFF.map(Action.Enable::new), "on", "Drives the enable pin.");
    public static final Key<Action> RESET = new Key<>(
            "reset",
            ValueTypes.either("assert", "release").map(Action.Reset::new),
            "assert",
            "Holds the panel in reset, or releases it. The route's 'reset' setting gives the pin and its active"
                    + " level.");
    public static final Key<Action> WAIT = new Key<>(
            "wait",
            Quantities.whole(Dimension.TIME, "0 ms", "60 s", "1 ns", "20 ms").map(Action.Wait::new),
            "20 ms",
            "Waits at least this long. The generic driver waits in whole milliseconds, and for at most 255 ms after"
                    + " one command.");
    public static final Key<Action> DCS = new Key<>(
            "dcs",
            Deliveries.after(ValueType.of("a command's name, hex bytes in brackets, or both", StepKeys::dcs)),
            "exit_sleep_mode",
            "A DCS write: a standard name with its parameters, or bytes that start with the opcode. Its length decides the packet type.");
    public static final Key<Action> GENERIC = new Key<>(
            "generic",
            Deliveries.after(ByteLists.BYTES.map(Action.Generic::new)),
            "[B0 00]",
            "A generic write. Its length decides the packet type.");
    public static final Key<Action> COMPRESSION = new Key<>(
            "compression",
            Deliveries.after(ValueTypes.ON_OFF.map(Action.Compression::new)),
            "on",
            "Tells the panel whether the picture is compressed.");
    public static final Key<Action> SEND = new Key<>(
            "send",
            Deliveries.after(ValueTypes.choice(List.of(new Action.SendPps()), action -> "pps")),
            "pps",
            "Sends the PPS. The driver also programs the SoC's encoder from this packet.");
    public static final Key<Action> PACKET = new Key<>(
            "packet",
            Deliveries.after(ValueType.of("a type such as 0x32, and then any bytes in brackets", StepKeys::packet)),
            "0x32",
            "A packet of any other type. Not every driver can send it.");
    public static final Key<Action> VIDEO = new Key<>(
            "video",
            ValueTypes.ON_OFF.map(Action.Video::new),
            "on",
            "Starts or stops the video stream. The generic driver sends commands only while video is stopped.");
    public static final Key<Action> BACKLIGHT =
            new Key<>("backlight", ValueTypes.ON_OFF.map(Action.Backlight::new), "on", "Switches the backlight.");

    static final List<Key<?>> ALL =
            List.of(DCS, WAIT, GENERIC, SUPPLY, ENABLE, RESET, COMPRESSION, SEND, PACKET, VIDEO, BACKLIGHT);

    private StepKeys() {}

    private static @Nullable Action supply(Cursor cursor) {
        boolean named = cursor.peek() instanceof Word first
                && cursor.peek(1) instanceof Word second
                && (ValueTypes.ON_OFF.words().contains(second.getText())
                        || !ValueTypes.ON_OFF.words().contains(first.getText()));
        String name = named ? cursor.take().getText() : "";
        Boolean on = ValueTypes.ON_OFF.parser().parse(cursor);
        return on == null ? null : new Action.Supply(name, on);
    }

    private static @Nullable Action dcs(Cursor cursor) {
        if (cursor.peek() instanceof Word word) {
            cursor.take();
            DcsCommand command = DcsCommand.named(word.getText()).orElse(null);
            if (command == null) {
                reportUnknownCommand(cursor.reporter(), word);
                return null;
            }
            Bytes parameters = cursor.peek() instanceof ByteList ? ByteLists.read(cursor) : Bytes.EMPTY;
            return parameters == null
                    ? null
                    : new Action.Dcs(Bytes.of(command.opcode()).concat(parameters), true);
        }
        Bytes bytes = ByteLists.read(cursor);
        if (bytes != null && bytes.size() == 0) {
            cursor.reporter()
                    .report(Rule.OUT_OF_RANGE, Syntax.span(cursor.setting()), "a DCS write needs at least its opcode");
            return null;
        }
        return bytes == null ? null : new Action.Dcs(bytes, false);
    }

    private static void reportUnknownCommand(Reporter reporter, Word word) {
        String problem = Words.quoted(word.getText()) + " is not a standard DCS command";
        DcsCommand meant =
                DATASHEET_NAMES.get(word.getText().toLowerCase(Locale.ROOT).replace('-', '_'));
        if (meant != null) {
            reporter.report(
                            Rule.UNKNOWN_NAME,
                            Syntax.span(word),
                            problem + "; the standard calls it '" + meant.spelling() + "'")
                    .safeFix("Change to '" + meant.spelling() + "'", new Edit(Syntax.span(word), meant.spelling()));
        } else {
            List<String> names = Arrays.stream(DcsCommand.values())
                    .filter(command -> !command.isRead())
                    .map(DcsCommand::spelling)
                    .toList();
            reporter.reportUnknown(Rule.UNKNOWN_NAME, Syntax.span(word), problem, names);
        }
    }

    private static @Nullable Action packet(Cursor cursor) {
        // Without 0x, a type copied from a device tree would be read as decimal.
        if (cursor.peek() instanceof Numeral numeral
                && !numeral.getText().toLowerCase(Locale.ROOT).startsWith("0x")) {
            return cursor.fail();
        }
        Integer type = Quantities.count(0, 0x3F).parser().parse(cursor);
        Bytes bytes = type != null && cursor.peek() instanceof ByteList ? ByteLists.read(cursor) : Bytes.EMPTY;
        return type == null || bytes == null ? null : new Action.RawPacket(type, bytes);
    }
}
