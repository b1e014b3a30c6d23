package org.rk.dsi.core.importing.rocknix;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.rk.dsi.core.dcs.DcsCommand;
import org.rk.dsi.core.draft.Draft;
import org.rk.dsi.core.draft.DsiDraft;
import org.rk.dsi.core.draft.PanelDraft;
import org.rk.dsi.core.draft.TimelineDraft;
import org.rk.dsi.core.draft.TimingDraft;
import org.rk.dsi.core.model.Action;
import org.rk.dsi.core.model.Bytes;
import org.rk.dsi.core.model.Comments;
import org.rk.dsi.core.model.PixelFormat;
import org.rk.dsi.core.source.Limits;
import org.rk.dsi.core.source.Notes;
import org.rk.dsi.core.source.Place;
import org.rk.dsi.core.source.Refusal;
import org.rk.dsi.core.text.Words;

/** Reads a description, from a node's strings or from a file of its own, into the panel that the driver makes of it. */
public final class Description {
    public static final String PROPERTY = "panel_description";
    /** The driver's regulators, in the order in which it turns them on. */
    public static final List<String> SUPPLIES = List.of("vdd", "iovcc");

    private static final Pattern LINE =
            Pattern.compile("(?m)^(G (size|delays|format|lanes|flags)|M clock|I (seq|dcs))=");
    /** Those of prepare, reset, init and enable, where a list of delays is too short. The fifth has no effect. */
    private static final List<Long> USUAL_DELAYS = List.of(5L, 1L, 25L, 120L);

    private static final long USUAL_FLAGS = 0xE03;
    private static final long SLOWEST_KHZ = 5000;

    /** What the board wires to the panel. The driver waits whether or not there is a reset pin. */
    public record Wired(List<String> supplies, boolean enable, boolean backlight) {}

    private final Notes notes;
    private final DsiDraft dsi = new DsiDraft();
    private final List<TimingDraft> timings = new ArrayList<>();
    private final TimelineDraft commands = new TimelineDraft();
    private final Set<Bytes> sent = new HashSet<>();
    private final List<Long> delays = new ArrayList<>(List.of(0L, 0L, 0L, 0L));
    private final Place place;
    private List<Long> size = List.of();
    private boolean hasDefault;
    private boolean warnedOfHex;

    public Description(List<Line> lines, Place place, Notes notes) {
        this.place = place;
        this.notes = notes;
        if (lines.size() > Limits.STEPS) {
            throw place.refusal("the description has more than " + Limits.STEPS + " lines, the most that rkdsi reads");
        }
        dsi.lanes = 1L;
        dsi.takeFlags(USUAL_FLAGS);
        for (Line line : lines) {
            try {
                read(line);
            } catch (Refusal fault) {
                notes.error(fault.place(), fault.reason() + "; " + Words.quoted(line.code()) + " is left out");
                commands.comment(List.of("Left out: " + line.code().replaceAll("\\s", " ")));
            }
        }
    }

    /** Whether a text is a description by itself, as the driver loads one from the firmware folder. */
    public static boolean isFile(String text) {
        return LINE.matcher(text).find() && !text.contains(");");
    }

    public static Draft readFile(Path file, String text, Notes notes) {
        List<Line> lines = new ArrayList<>();
        text.lines().forEach(line -> lines.add(new Line(new Place(file.toString(), lines.size() + 1), line.strip())));
        Description description = new Description(lines, new Place(file.toString(), 0), notes);
        Draft draft = new Draft();
        if (description.timings.isEmpty()) {
            description.addSequence(draft, Draft.stemOf(file));
        } else {
            description.describe(draft, draft.addPanel(description.name()), new Wired(List.of(""), false, true));
        }
        return draft;
    }

    public boolean hasMode() {
        return !timings.isEmpty();
    }

    /** For one that has a mode. */
    public String name() {
        return "lcd_" + timings.get(0).horizontal.active + "x" + timings.get(0).vertical.active;
    }

    /** For one that has no mode. */
    public void addSequence(Draft draft, String stem) {
        if (sent.isEmpty()) {
            throw place.refusal("the description has neither a mode nor a command that can be read"
                    + notes.all().stream()
                            .findFirst()
                            .map(note -> "; " + note.message())
                            .orElse(""));
        }
        notes.warning(
                place,
                "the description has no mode, so its commands are imported as a sequence; call it"
                        + " from a panel with 'run'");
        draft.addSequence(stem + "_init").steps().append(commands);
    }

    public void describe(Draft draft, PanelDraft panel, Wired wired) {
        if (size.size() == 2 && size.get(0) > 0 && size.get(1) > 0) {
            panel.widthMm = size.get(0);
            panel.heightMm = size.get(1);
        }
        panel.link = dsi;
        panel.timings.addAll(timings);
        if (timings.size() > 1 && !hasDefault) {
            notes.warning(place, "no mode has default=1, so the first is used as the native mode");
        }
        powerOn(draft, panel, wired);
        TimelineDraft off = panel.powerOff;
        off.addIf(wired.backlight, new Action.Backlight(false));
        off.add(new Action.Video(false));
        off.add(standard(DcsCommand.SET_DISPLAY_OFF));
        off.add(standard(DcsCommand.ENTER_SLEEP_MODE));
        off.addIf(wired.enable, new Action.Enable(false));
        off.add(new Action.Reset(true));
        for (int at = wired.supplies.size() - 1; at >= 0; at--) {
            off.add(new Action.Supply(wired.supplies.get(at), false));
        }
    }

    private void powerOn(Draft draft, PanelDraft panel, Wired wired) {
        TimelineDraft on = panel.powerOn;
        wired.supplies.forEach(name -> on.add(new Action.Supply(name, true)));
        on.addIf(wired.enable, new Action.Enable(true));
        on.waitMs(delays.get(0), Comments.NONE);
        on.add(new Action.Reset(true));
        on.waitMs(delays.get(1), Comments.NONE);
        on.add(new Action.Reset(false));
        on.waitMs(delays.get(2), Comments.NONE);
        draft.addCommands(on, commands, panel.name + "_init");
        for (DcsCommand command : List.of(DcsCommand.SET_DISPLAY_ON, DcsCommand.EXIT_SLEEP_MODE)) {
            if (sent.contains(Bytes.of(command.opcode()))) {
                notes.hint(
                        place,
                        "ROCKNIX's driver sends its own set_display_on and exit_sleep_mode at the end; the"
                                + " import does not repeat one that the description has already sent");
            } else {
                on.add(standard(command), new Comments(List.of(), List.of("ROCKNIX's driver adds this")));
            }
        }
        on.waitMs(delays.get(3), Comments.NONE);
        on.add(new Action.Video(true));
        on.addIf(wired.backlight, new Action.Backlight(true));
    }

    private static Action standard(DcsCommand command) {
        return new Action.Dcs(Bytes.of(command.opcode()), false);
    }

    private void read(Line line) {
        if (line.code().isBlank()) {
            commands.comment(line.comment());
            return;
        }
        switch (line.code().charAt(0)) {
            case 'G' -> globals(line);
            case 'M' -> mode(line);
            case 'I' -> command(line);
            default -> throw line.place().refusal("a line must start with G, M or I, with no space before it");
        }
    }

    private void globals(Line line) {
        Map<String, String> pairs = line.pairs("size", "delays", "format", "lanes", "flags");
        dsi.comments.own.addAll(line.comment());
        size = pairs.containsKey("size") ? line.numbers("size", pairs.get("size"), 2, 2) : size;
        dsi.lanes = pairs.containsKey("lanes") ? (Long) line.number("lanes", pairs.get("lanes")) : dsi.lanes;
        if (pairs.containsKey("delays")) {
            List<Long> given = line.numbers("delays", pairs.get("delays"), 1, 5);
            for (int at = 0; at < delays.size(); at++) {
                delays.set(at, (at < given.size() ? given : USUAL_DELAYS).get(at));
            }
        }
        String format = pairs.get("format");
        if (format != null) {
            dsi.format = PixelFormat.named(format)
                    .orElseThrow(() -> line.place().refusal(Words.quoted(format) + " is not a pixel format"));
        }
        long unknown = pairs.containsKey("flags") ? dsi.takeFlags(line.number("flags", pairs.get("flags"))) : 0;
        if (unknown != 0) {
            notes.warning(line.place(), "the bits 0x" + Long.toHexString(unknown) + " of flags= are left out");
        }
    }

    private void mode(Line line) {
        Map<String, String> pairs = line.pairs("clock", "horizontal", "vertical", "default");
        TimingDraft timing = new TimingDraft();
        long khz = line.number("clock", pairs.get("clock"));
        if (khz <= SLOWEST_KHZ) {
            throw line.place().refusal("the driver accepts only a clock above " + SLOWEST_KHZ + " kHz");
        }
        timing.clockHz = khz * 1000;
        fill(timing.horizontal, line.numbers("horizontal", pairs.get("horizontal"), 4, 4));
        fill(timing.vertical, line.numbers("vertical", pairs.get("vertical"), 4, 4));
        timing.name = timing.figuresAsName();
        timing.comments.own.addAll(line.comment());
        boolean isNative = !hasDefault && line.number("default", pairs.getOrDefault("default", "0")) != 0;
        timings.add(isNative ? 0 : timings.size(), timing);
        hasDefault |= isNative;
    }

    private static void fill(TimingDraft.Extent extent, List<Long> figures) {
        extent.active = figures.get(0);
        extent.front = figures.get(1);
        extent.sync = figures.get(2);
        extent.back = figures.get(3);
    }

    private void command(Line line) {
        Map<String, String> pairs = line.pairs("seq", "dcs", "data", "wait", "read");
        String opcode = pairs.get("dcs");
        Bytes bytes = opcode == null
                ? line.bytes("seq", pairs.getOrDefault("seq", ""))
                : Bytes.of((int) line.hexNumber("dcs", opcode))
                        .concat(line.bytes("data", pairs.getOrDefault("data", "")));
        if (bytes.size() == 0 || pairs.containsKey("seq") && (opcode != null || pairs.containsKey("data"))) {
            throw line.place().refusal("a command must have either seq=, or dcs= and data=");
        }
        String wait = pairs.getOrDefault("wait", "0");
        long millis = line.hexNumber("wait", wait);
        if (wait.matches("[1-9]\\d++") && !warnedOfHex) {
            warnedOfHex = true;
            notes.warning(
                    line.place(),
                    "ROCKNIX's driver reads every wait as hex, so wait=" + wait + " is " + millis
                            + " ms; the import does the same");
        }
        if (line.hexNumber("read", pairs.getOrDefault("read", "0")) > 0) {
            notes.warning(
                    line.place(), "the read of [" + bytes + "] is left out, because it changes nothing in the panel");
            commands.comment(List.of("Left out: " + line.code()));
        } else {
            commands.add(new Action.Dcs(bytes, false), new Comments(List.of(), line.comment()));
            sent.add(bytes);
        }
        commands.waitMs(millis, Comments.NONE);
    }
}
