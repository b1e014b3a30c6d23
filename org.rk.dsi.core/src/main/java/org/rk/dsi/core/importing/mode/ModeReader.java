package org.rk.dsi.core.importing.mode;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rk.dsi.core.draft.BusDraft;
import org.rk.dsi.core.draft.Commentary;
import org.rk.dsi.core.draft.Draft;
import org.rk.dsi.core.draft.DsiDraft;
import org.rk.dsi.core.draft.PanelDraft;
import org.rk.dsi.core.evidence.Capture;
import org.rk.dsi.core.evidence.dump.Scan;
import org.rk.dsi.core.model.Bytes;
import org.rk.dsi.core.model.DsiMode;
import org.rk.dsi.core.model.EdpLink;
import org.rk.dsi.core.model.LvdsLink;
import org.rk.dsi.core.model.RgbLink;
import org.rk.dsi.core.plan.BusPlan;
import org.rk.dsi.core.source.Limits;
import org.rk.dsi.core.source.Note;
import org.rk.dsi.core.source.Notes;
import org.rk.dsi.core.source.Place;
import org.rk.dsi.core.source.Severity;

/** Makes a panel of a file that gives its timing alone. */
public final class ModeReader {
    private static final Pattern CALL_OR_ROW = Pattern.compile("(?m)\\)\\h*+;\\h*+(//.*)?$|\\}\\h*+,\\h*+(//.*)?$");
    private static final Pattern BYTES = Pattern.compile(
            "(?m)^\\h*+(\\w++\\W++)?(0x\\p{XDigit}{2}\\W++0x|[A-Fa-f]\\p{XDigit}[ ,]\\p{XDigit}{2}\\b)");
    private static final long USUAL_LANES = 4;
    private static final int USUAL_BITS = 24;
    private static final int MOST_TIMINGS = 100;

    private final Draft draft = new Draft();
    private final Notes notes;

    private ModeReader(Notes notes) {
        this.notes = notes;
    }

    public static boolean isEdid(byte[] content) {
        return Bytes.copyOf(Arrays.copyOf(content, Edid.MAGIC.size())).equals(Edid.MAGIC);
    }

    public static Draft readEdid(Path file, byte[] content, Notes notes) {
        ModeReader reader = new ModeReader(notes);
        reader.add(new Edid(new Place(file.toString(), 0), Bytes.copyOf(content)));
        return reader.draft;
    }

    /** Empty if the text has no mode, and also if it has commands, which must not be passed over. */
    public static Optional<Draft> read(Path file, String text, Notes notes) {
        if (CALL_OR_ROW.matcher(text).find()) {
            return Optional.empty();
        }
        ModeReader reader = new ModeReader(notes);
        boolean hasBytes = BYTES.matcher(text).find();
        if (!hasBytes
                && Stream.of("Video Port", "VOP [", "Display mode:", "H:", " flags:")
                        .anyMatch(text::contains)) {
            reader.addScans(Capture.ofText(file.toString(), text).last().scans());
        }
        if (reader.draft.panels.isEmpty()) {
            EdidDumps.in(file, text).forEach(reader::add);
        }
        List<FoundMode> modes = hasBytes || !reader.draft.panels.isEmpty() ? List.of() : Modelines.in(file, text);
        if (!modes.isEmpty()) {
            reader.assume(reader.addPanel("", modes), "", modes.get(0).place());
        }
        return reader.draft.panels.isEmpty() ? Optional.empty() : Optional.of(reader.draft);
    }

    private void add(Edid edid) {
        edid.check(notes);
        List<FoundMode> modes = edid.modes();
        if (modes.isEmpty()) {
            throw edid.place().refusal("this EDID has no detailed timing, so it does not give the porches");
        }
        PanelDraft panel = addPanel(edid.name(), modes);
        panel.widthMm = edid.sizeMm(true);
        panel.heightMm = edid.sizeMm(false);
        Commentary comments = new Commentary();
        panel.link = new BusDraft(new EdpLink((int) USUAL_LANES, 1, edid.bitsPerPixel(), null, false), comments);
        comments.own.add("An EDID gives neither the lanes nor the waits of the power sequence: see the datasheet.");
        if (!edid.namesDisplayPort()) {
            comments.own.add("The interface is assumed.");
            notes.warning(edid.place(), "the EDID does not name DisplayPort as its interface; eDP is assumed");
        }
    }

    /** Each output with a panel gives one. The clock is the one that its mode asks for, and not what that board made of it. */
    private void addScans(List<Scan> scans) {
        List<Scan> ofPanels = scans.stream()
                .filter(scan -> scan.width() > 0 && !scan.isMonitor())
                .toList();
        Set<List<Object>> seen = new HashSet<>();
        for (Scan scan : ofPanels) {
            if (scan.hasEdges() && scan.clockKhz() > 0) {
                FoundMode mode = FoundMode.ofDrm(
                        placeOf(scan),
                        scan.clockKhz(),
                        Edges.of(scan.horizontal()),
                        Edges.of(scan.vertical()),
                        scan.flags());
                if (seen.add(mode.figures())) {
                    assume(addPanel("", List.of(mode)), scan.kind(), mode.place());
                }
            }
        }
        for (Scan scan : ofPanels) {
            String lack = "the mode " + scan.width() + "x" + scan.height() + " has no clock, or no 'H:' and 'V:' lines";
            if (seen.isEmpty()) {
                throw placeOf(scan).refusal(lack);
            } else if (scan.origin() == Scan.Origin.SUMMARY && !(scan.hasEdges() && scan.clockKhz() > 0)) {
                notes.error(placeOf(scan), lack + ", and is left out");
            }
        }
        if (ofPanels.isEmpty() && scans.stream().anyMatch(scan -> scan.origin() == Scan.Origin.SUMMARY)) {
            throw placeOf(scans.get(0))
                    .refusal("this display summary has no panel mode: its video ports are off, drive a monitor,"
                            + " or are missing from the text");
        }
    }

    private static Place placeOf(Scan scan) {
        return new Place(scan.line().file(), scan.line().number());
    }

    /** The kind of interface is as {@link Scan#kind} gives it, and empty where the file does not tell it. */
    private void assume(PanelDraft panel, String kind, Place place) {
        Commentary comments = new Commentary();
        comments.own.add("These settings are assumed: check the datasheet.");
        panel.link = switch (kind) {
            case "eDP" -> new BusDraft(new EdpLink((int) USUAL_LANES, 1, null, null, false), comments);
            case "LVDS" ->
                new BusDraft(new LvdsLink(LvdsLink.Mapping.VESA, USUAL_BITS, 1, LvdsLink.Split.ODD_EVEN), comments);
            case "RGB" -> new BusDraft(new RgbLink(RgbLink.Format.RGB888), comments);
            default -> usualDsi();
        };
        notes.warning(
                place,
                "this file gives only a timing; "
                        + (panel.link instanceof BusDraft bus
                                ? BusPlan.describe(bus.link()) + " is assumed"
                                : "DSI with " + USUAL_LANES
                                        + " lanes in video burst mode is assumed, and the panel has no commands yet"));
    }

    private static DsiDraft usualDsi() {
        DsiDraft dsi = new DsiDraft();
        dsi.lanes = USUAL_LANES;
        dsi.mode = DsiMode.VIDEO_BURST;
        Stream.of("lanes", "mode").forEach(setting -> dsi.comments.beside(setting, "assumed: check the datasheet"));
        return dsi;
    }

    private PanelDraft addPanel(String name, List<FoundMode> modes) {
        Map<List<Object>, FoundMode> usable = new LinkedHashMap<>();
        for (FoundMode mode : modes) {
            String flaw = mode.flaw();
            if (flaw == null) {
                usable.putIfAbsent(mode.figures(), mode);
            } else if (modes.stream().allMatch(other -> other.flaw() != null)) {
                throw mode.place().refusal("the mode " + mode.size() + " " + flaw);
            } else {
                notes.add(new Note(
                        mode == modes.get(0) ? Severity.ERROR : Severity.WARNING,
                        mode.place(),
                        "the mode " + mode.size() + " " + flaw + ", and is left out"));
            }
        }
        FoundMode first = usable.values().iterator().next();
        if (usable.size() > MOST_TIMINGS || draft.panels.size() == Limits.PANELS) {
            throw first.place()
                    .refusal("the file has more than " + MOST_TIMINGS + " modes or " + Limits.PANELS
                            + " panels, the most that rkdsi reads");
        }
        PanelDraft panel = draft.addPanel(name.isEmpty() ? "lcd_" + first.size() : name);
        usable.values().forEach(mode -> panel.timings.add(mode.draft()));
        panel.addPlainTimelines(List.of(), List.of());
        return panel;
    }
}
