package org.rk.dsi.core.importing.program.sdk;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.c.machine.Data;
import org.rk.dsi.core.c.machine.Value;
import org.rk.dsi.core.c.syntax.Program;
import org.rk.dsi.core.c.syntax.Variable;
import org.rk.dsi.core.draft.Draft;
import org.rk.dsi.core.draft.PanelDraft;
import org.rk.dsi.core.importing.initcode.Name;
import org.rk.dsi.core.importing.program.Event;
import org.rk.dsi.core.importing.program.Pins;
import org.rk.dsi.core.importing.program.Source;
import org.rk.dsi.core.importing.program.Timelines;
import org.rk.dsi.core.model.Action;
import org.rk.dsi.core.model.Comments;
import org.rk.dsi.core.source.Limits;
import org.rk.dsi.core.source.Note;
import org.rk.dsi.core.source.Notes;
import org.rk.dsi.core.source.Place;
import org.rk.dsi.core.source.Severity;
import org.rk.dsi.core.source.Token;
import org.rk.dsi.core.text.Words;

/** Reads a program for a known platform: sequences, and a panel that runs them if the file has a whole timing. */
public final class SdkReader {
    private final Source source;
    private final Notes notes;
    private final Draft draft = new Draft();
    private final ModeFigures figures;
    private final Parts parts;

    private SdkReader(Source source, Notes notes) {
        this.source = source;
        this.notes = notes;
        this.figures = new ModeFigures(source, notes);
        this.parts = new Parts(source, figures, notes);
    }

    /** Null if running the file gives neither a command nor a timing. */
    public static @Nullable Draft read(Source source, Notes notes) {
        return new SdkReader(source, notes).read();
    }

    private @Nullable Draft read() {
        parts.find();
        reportUnread();
        figures.finish(new AllEnds(source).run);
        List<Variable> modes = source.variablesOf("drm_display_mode");
        PanelDraft panel = !modes.isEmpty() || figures.mode().isComplete() ? draft.addPanel(source.stem()) : null;
        if (panel == null && parts.all.stream().allMatch(part -> part.packets() == 0)) {
            // Where a platform's own calls could not be worked out, guessing from their shapes would only hide that.
            if ((parts.reachesPlatform || parts.isCycle) && notes.hasErrors()) {
                Note first = notes.errors().findFirst().orElseThrow();
                throw first.place().refusal("no command could be read: " + first.message());
            } else if (parts.isCycle) {
                throw source.whole()
                        .refusal(
                                "the code that starts the panel sends no command to it, and the file has no complete timing"
                                        + notes.all().stream()
                                                .filter(note -> note.level() == Severity.WARNING
                                                        && note.place().line() > 0)
                                                .reduce((first, last) -> last)
                                                .map(note ->
                                                        "; line " + note.place().line() + ": " + note.message())
                                                .orElse(""));
            }
            return null;
        }
        parts.reportUnsent();
        Parts.Part on = parts.on;
        Parts.Part off = parts.off;
        List<Event.Entry> first = on == null ? List.of() : on.entries();
        nameResetPin(first);
        Pins pins = new Pins(
                first,
                parts.all.stream().flatMap(part -> part.entries().stream()).toList());
        pins.all().forEach(this::describe);
        Timelines timelines = new Timelines(draft, notes);
        for (Parts.Part part : parts.all) {
            if (panel == null || part != on && part != off) {
                String name = part.name().isEmpty() ? source.stem() + "_init" : part.name();
                timelines.write(
                        part.entries(), pins, panel, draft.addSequence(name).steps());
            }
        }
        if (panel == null) {
            draft.comments.addAll(figures.mode().summary());
        } else {
            addTimings(modes, panel);
            figures.describe(panel);
            List<Event.Entry> up = completed(first, pins);
            timelines.write(up, pins, panel, panel.powerOn, panel.name + "_init");
            timelines.write(
                    undone(off == null ? List.of() : off.entries(), up, pins),
                    pins,
                    panel,
                    panel.powerOff,
                    panel.name + "_exit");
            reportOrder();
        }
        draft.isInitCode = true;
        return draft;
    }

    private void reportUnread() {
        for (Program.Unread unread : source.program().unread()) {
            Place start = unread.tokens().get(0).place();
            boolean mayAct = Source.hasBytes(unread.tokens())
                    || unread.tokens().stream()
                            .anyMatch(token ->
                                    token.isName() && Name.of(token.text()).saysWait());
            if (mayAct || !figures.mode().takeText(Token.join(unread.tokens()), start)) {
                notes.add(new Note(
                        mayAct ? Severity.ERROR : Severity.WARNING,
                        unread.fault().place(),
                        "left out what starts in line " + start.line() + ": "
                                + unread.fault().reason()));
            }
        }
    }

    /** Some platforms only number their pins. The one that is pulsed low before the first command is the reset. */
    private void nameResetPin(List<Event.Entry> powerOn) {
        List<Event.Entry> start =
                powerOn.stream().takeWhile(entry -> !entry.isPacket()).toList();
        Map<String, String> levels = Pins.levels(start)
                .collect(Collectors.groupingBy(
                        Event.Level::pin, Collectors.mapping(level -> level.high() ? "1" : "0", Collectors.joining())));
        List<String> pulsed = levels.keySet().stream()
                .filter(pin -> levels.getOrDefault(pin, "").matches(".*0.*1"))
                .toList();
        if (pulsed.size() != 1 || !pulsed.get(0).matches("gpio_\\d+") || levels.containsKey(Pins.RESET)) {
            return;
        }
        notes.warning(
                source.whole(),
                "the pin " + pulsed.get(0)
                        + " is pulsed before the first command, so it is assumed to be the reset pin");
        for (Parts.Part part : parts.all) {
            part.entries()
                    .replaceAll(entry -> entry.event() instanceof Event.Level level
                                    && level.pin().equals(pulsed.get(0))
                            ? new Event.Entry(
                                    new Event.Level(Pins.RESET, level.high(), false), entry.place(), entry.comments())
                            : entry);
        }
    }

    private void describe(Pins.Pin pin) {
        if (pin.isSupply()) {
            notes.warning(
                    pin.place(),
                    "the pin " + Words.quoted(pin.name())
                            + " is imported as the switch of a supply, which is on at level "
                            + (pin.running() ? 1 : 0));
        } else if (pin.part().equals(Pins.RESET) && !pin.logical() && !pin.running()) {
            notes.warning(
                    pin.place(),
                    "the reset pin ends at level 0, so it is assumed to be active-high; check the"
                            + " polarity of 'reset' in the route");
        }
    }

    private void addTimings(List<Variable> variables, PanelDraft panel) {
        AllEnds ends = new AllEnds(source);
        Data data = ends.run.data();
        for (Variable variable : variables) {
            ends.run.record(variable.place(), () -> {
                Value start = data.global(variable.name());
                LongStream.range(0, Math.min(data.remaining(start), Limits.PANELS))
                        .forEach(at -> ends.modes.addTiming(data.item(start, at), panel));
            });
        }
        ends.run.notes().all().forEach(notes::add);
        if (!variables.isEmpty() && panel.timings.isEmpty()) {
            throw variables
                    .get(0)
                    .place()
                    .refusal("the mode cannot be read"
                            + ends.run.notes().all().stream()
                                    .findFirst()
                                    .map(note -> ": " + note.message())
                                    .orElse(""));
        }
    }

    /** What the platform does around the file's code is added where the code does not do it. */
    private List<Event.Entry> completed(List<Event.Entry> own, Pins pins) {
        List<Event.Entry> all = new ArrayList<>(own);
        if (own.stream().noneMatch(entry -> entry.does(Action.Supply.class))
                && pins.all().stream().noneMatch(Pins.Pin::isSupply)) {
            all.add(0, step(new Action.Supply("", true)));
        }
        if (own.stream().noneMatch(entry -> entry.does(Action.Video.class))) {
            all.add(step(new Action.Video(true)));
        }
        if (own.stream().noneMatch(entry -> entry.does(Action.Backlight.class))) {
            all.add(step(new Action.Backlight(true)));
        }
        return all;
    }

    /** Power-off switches off all that power-on has left on. */
    private List<Event.Entry> undone(List<Event.Entry> own, List<Event.Entry> powerOn, Pins pins) {
        List<Event.Entry> all = new ArrayList<>(own);
        if (own.stream().noneMatch(entry -> entry.does(Action.Video.class))) {
            all.add(0, step(new Action.Video(false)));
        }
        if (own.stream().noneMatch(entry -> entry.does(Action.Backlight.class))) {
            all.add(0, step(new Action.Backlight(false)));
        }
        for (Pins.Pin pin : pins.all()) {
            if (Pins.levels(own).noneMatch(level -> level.pin().equals(pin.name()))
                    && Pins.levels(powerOn).anyMatch(level -> level.pin().equals(pin.name()))) {
                all.add(new Event.Entry(
                        new Event.Level(pin.name(), !pin.running(), pin.logical()), source.whole(), Comments.NONE));
            }
        }
        for (int at = powerOn.size() - 1; at >= 0; at--) {
            if (powerOn.get(at).event() instanceof Event.Act act && act.action() instanceof Action.Supply supply) {
                Event.Entry cut = step(new Action.Supply(supply.name(), false));
                if (all.stream().noneMatch(entry -> entry.event().equals(cut.event()))) {
                    all.add(cut);
                }
            }
        }
        return all;
    }

    private Event.Entry step(Action action) {
        return new Event.Entry(new Event.Act(action), source.whole(), Comments.NONE);
    }

    private void reportOrder() {
        for (Parts.Part part : parts.all) {
            if (part != parts.on && part != parts.off) {
                notes.add(new Note(
                        part.starts() ? Severity.ERROR : Severity.WARNING,
                        part.place(),
                        "the file does not show when " + Words.quoted(part.name())
                                + " runs, so it is imported as a sequence that the panel does not run"));
            }
        }
    }
}
