package org.rk.dsi.core.importing.program.linux;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.c.machine.Data;
import org.rk.dsi.core.c.machine.Unsure;
import org.rk.dsi.core.c.machine.Value;
import org.rk.dsi.core.draft.BusDraft;
import org.rk.dsi.core.draft.Commentary;
import org.rk.dsi.core.draft.Draft;
import org.rk.dsi.core.draft.DscDraft;
import org.rk.dsi.core.draft.DsiDraft;
import org.rk.dsi.core.draft.PanelDraft;
import org.rk.dsi.core.driver.LinkComment;
import org.rk.dsi.core.importing.program.Event;
import org.rk.dsi.core.importing.program.Pins;
import org.rk.dsi.core.importing.program.Timelines;
import org.rk.dsi.core.link.DsiFlag;
import org.rk.dsi.core.model.Action;
import org.rk.dsi.core.model.Comments;
import org.rk.dsi.core.model.Delivery;
import org.rk.dsi.core.model.DsiMode;
import org.rk.dsi.core.model.EdpLink;
import org.rk.dsi.core.model.InterfaceKind;
import org.rk.dsi.core.model.LvdsLink;
import org.rk.dsi.core.model.PanelInterface;
import org.rk.dsi.core.model.PhyType;
import org.rk.dsi.core.model.PixelFormat;
import org.rk.dsi.core.model.RgbLink;
import org.rk.dsi.core.source.Note;
import org.rk.dsi.core.source.Notes;
import org.rk.dsi.core.source.Place;
import org.rk.dsi.core.source.Severity;
import org.rk.dsi.core.text.Words;

/** Writes what a driver did with one device as a panel. */
final class PanelWriter {
    private static final int LVDS = 7;
    private static final int EDP = 14;
    private static final int DPI = 17;
    private static final List<Long> ROTATIONS = List.of(0L, 180L, 270L, 90L);

    private final Binding binding;
    private final Data data;
    private final Notes notes;
    private final Place whole;
    private final PanelDraft panel;
    private List<Event.Entry> on;
    private List<Event.Entry> off;

    PanelWriter(Binding binding, PanelDraft panel) {
        this.binding = binding;
        this.data = binding.data;
        this.notes = binding.run.notes();
        this.whole = binding.run.source().whole();
        this.panel = panel;
        this.on = binding.powerOn;
        this.off = withoutRepeats(binding.powerOff);
    }

    /** A careful driver sets its pins and its backlight once more at the very end, in case an earlier step has failed. */
    private static List<Event.Entry> withoutRepeats(List<Event.Entry> powerOff) {
        Map<Object, Event> last = new HashMap<>();
        List<Event.Entry> changes = new ArrayList<>();
        for (Event.Entry entry : powerOff) {
            Object line = entry.event() instanceof Event.Level level
                    ? level.pin()
                    : entry.does(Action.Backlight.class) ? Action.Backlight.class : null;
            if (line == null || !entry.event().equals(last.put(line, entry.event()))) {
                changes.add(entry);
            }
        }
        return changes;
    }

    /** The kind is that of the output which the panel is on, where a tree tells it. */
    Connections write(Timelines timelines, @Nullable InterfaceKind onOutput) {
        binding.modes.describe(panel);
        long orientation = data.number(binding.modes.connector, "display_info.panel_orientation");
        if (orientation > 0 && orientation < ROTATIONS.size()) {
            panel.rotation = ROTATIONS.get((int) orientation);
        }
        addWorkOfProbe();
        Value attached = binding.attached;
        InterfaceKind kind = attached == null ? bus(onOutput) : InterfaceKind.DSI;
        if (attached != null) {
            dsi(attached);
        }
        Map<String, String> regulators = nameSupplies();
        Pins pins = new Pins(
                Stream.concat(binding.probed.stream().filter(this::isDrivenLater), on.stream())
                        .toList(),
                off);
        timelines.write(on, pins, panel, panel.powerOn, panel.name + "_init");
        timelines.write(off, pins, panel, panel.powerOff, panel.name + "_exit");
        pins.all().forEach(this::describe);
        return new Connections(kind, pins.all(), regulators, binding.tree.asked);
    }

    /** Whether only power-off drives it, so that the probe has given it the level at which the panel runs. */
    private boolean isDrivenLater(Event.Entry entry) {
        return entry.event() instanceof Event.Level level
                && Pins.levels(off).anyMatch(later -> later.pin().equals(level.pin()));
    }

    /** The first level of a pin is only where it rests. Anything more has to be done by power-on in its place. */
    private void addWorkOfProbe() {
        List<Event.Entry> probed = binding.probed;
        Set<String> driven =
                Stream.of(on, off).flatMap(Pins::levels).map(Event.Level::pin).collect(Collectors.toSet());
        Set<String> pulsed = Pins.levels(probed)
                .distinct()
                .collect(Collectors.groupingBy(Event.Level::pin, Collectors.counting()))
                .entrySet()
                .stream()
                .filter(levels -> levels.getValue() > 1)
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
        Optional<Event.Entry> work = probed.stream()
                .filter(entry -> entry.isPacket()
                        || entry.does(Action.Supply.class)
                        || entry.event() instanceof Event.Level level
                                && pulsed.contains(level.pin())
                                && Pins.levels(on)
                                        .noneMatch(later -> later.pin().equals(level.pin())))
                .findFirst();
        if (work.isPresent()) {
            notes.warning(
                    work.get().place(),
                    "the driver does this once, when it is loaded; the import does it at the start of each power-on");
            on = Stream.concat(probed.stream(), on.stream()).toList();
            return;
        }
        List<Event.Entry> straps = new ArrayList<>();
        for (Event.Entry entry : probed) {
            if (entry.event() instanceof Event.Level level && !driven.contains(level.pin())) {
                String text = "the driver sets the pin " + Words.quoted(level.pin()) + " to " + (level.high() ? 1 : 0)
                        + " when it is loaded, and leaves it there";
                notes.warning(
                        entry.place(),
                        text + "; the import has no step for this, so the board must set the pin in another way");
                straps.add(new Event.Entry(new Event.Remark("Left out: " + text), entry.place(), Comments.NONE));
            }
        }
        on = Stream.concat(straps.stream(), on.stream()).toList();
    }

    private void describe(Pins.Pin pin) {
        if (pin.isSupply()) {
            panel.comments.own.add(
                    "The supply " + pin.part() + " stands for the driver's pin " + Words.quoted(pin.name()) + ".");
        }
        if (pin.isInverted() && pin.logical()) {
            String text = "the driver keeps the pin " + Words.quoted(pin.name()) + " at " + (pin.running() ? 1 : 0)
                    + " while the panel runs, so a device tree for this driver gives the opposite polarity"
                    + " to the one that a route needs";
            notes.hint(pin.place(), text);
            panel.comments.own.add("T" + text.substring(1) + ".");
        }
    }

    /** The only regulator, if it has the generic driver's name, needs none. */
    private Map<String, String> nameSupplies() {
        Map<String, String> names = new LinkedHashMap<>();
        for (Event.Entry entry : Stream.concat(on.stream(), off.stream()).toList()) {
            if (entry.event() instanceof Event.Act act && act.action() instanceof Action.Supply supply) {
                names.put(supply.name(), Draft.nameFor(supply.name(), "supply"));
            }
        }
        if (names.keySet().equals(Set.of("power"))
                && Stream.of(on, off)
                        .flatMap(Pins::levels)
                        .allMatch(level -> level.pin().matches("reset|enable"))) {
            names.put("power", "");
        }
        rewrite(act -> act.action() instanceof Action.Supply supply
                ? new Event.Act(new Action.Supply(names.getOrDefault(supply.name(), ""), supply.on()))
                : act);
        names.forEach((regulator, name) -> Optional.ofNullable(binding.power.microvolts.get(regulator))
                .ifPresent(voltage -> panel.supplyMicrovolts.put(name, voltage)));
        return names;
    }

    private void rewrite(UnaryOperator<Event.Act> change) {
        UnaryOperator<Event.Entry> each = entry -> entry.event() instanceof Event.Act act
                ? new Event.Entry(change.apply(act), entry.place(), entry.comments())
                : entry;
        on = on.stream().map(each).toList();
        off = off.stream().map(each).toList();
    }

    private void dsi(Value attached) {
        DsiDraft dsi = new DsiDraft();
        panel.link = dsi;
        long lanes = data.number(attached, "lanes");
        // Rockchip's drivers count the lanes of both links, and send each command on both.
        boolean isDoubled =
                (lanes > PhyType.DPHY.maxLanes() || binding.aboveLanes.contains(LinkComment.TOGETHER.text()))
                        && lanes % 2 == 0;
        boolean hasSecond = binding.dsi.second != null;
        dsi.lanes = isDoubled ? lanes / 2 : lanes;
        dsi.links = isDoubled || hasSecond || binding.aboveLanes.contains(LinkComment.EACH.text()) ? 2 : 1;
        long format = data.number(attached, "format");
        if (format >> 2 != 0) {
            throw new Unsure("its pixel format" + (format == 4 ? ", which has 30 bits," : "")
                    + " is not one that a .dsi file can describe");
        }
        dsi.format = PixelFormat.values()[(int) format];
        long rest = dsi.takeFlags(data.number(attached, "mode_flags"));
        if (rest != 0) {
            notes.warning(
                    whole,
                    "no Rockchip host reads the mode flags 0x" + Long.toHexString(rest) + ", so they are left out");
        }
        if (dsi.mode == DsiMode.COMMAND && (dsi.extraFlags & DsiFlag.BURST.mask()) != 0) {
            dsi.comments.beside(
                    "mode",
                    "the driver asks for burst mode, but not for video mode; some hosts still run in video mode");
        }
        if (hasSecond) {
            on = joinLinks(on);
            off = joinLinks(off);
        }
        // Many drivers change the flag around their commands, so the speed of most packets is the panel's.
        long balance = Stream.concat(on.stream(), off.stream())
                .mapToLong(entry ->
                        entry.event() instanceof Event.Act act && act.delivery().lowPower() != null
                                ? act.delivery().lowPower() ? 1 : -1
                                : 0)
                .sum();
        dsi.lowPowerCommands = balance == 0 ? dsi.lowPowerCommands : balance > 0;
        rewrite(act -> new Event.Act(
                act.action(),
                new Delivery(
                        Objects.equals(act.delivery().lowPower(), dsi.lowPowerCommands)
                                ? null
                                : act.delivery().lowPower(),
                        hasSecond ? act.delivery().link() : null)));
        new Compression(binding, panel)
                .describe(attached, Stream.concat(on.stream(), off.stream()).toList());
        DscDraft dsc = panel.dsc;
        rewrite(act -> dsc != null
                        && act.action() instanceof Action.RawPacket packet
                        && Compression.isPps(packet)
                        && packet.bytes().equals(dsc.pps)
                ? new Event.Act(new Action.SendPps(), act.delivery())
                : act);
    }

    /** A packet that goes to one link and at once to the other is one step. */
    private static List<Event.Entry> joinLinks(List<Event.Entry> entries) {
        List<Event.Entry> joined = new ArrayList<>();
        for (Event.Entry entry : entries) {
            Event.Entry last = joined.isEmpty() ? null : joined.get(joined.size() - 1);
            if (last != null
                    && last.event() instanceof Event.Act first
                    && entry.event() instanceof Event.Act second
                    && first.action().equals(second.action())
                    && first.delivery().link() != null
                    && second.delivery()
                            .equals(new Delivery(
                                    first.delivery().lowPower(),
                                    1 - first.delivery().link()))) {
                Event both = new Event.Act(
                        first.action(), new Delivery(first.delivery().lowPower(), null));
                joined.set(joined.size() - 1, new Event.Entry(both, last.place(), last.comments()));
            } else {
                joined.add(entry);
            }
        }
        return joined;
    }

    private InterfaceKind bus(@Nullable InterfaceKind onOutput) {
        long type = Unsure.number(binding.panelField("connector_type"));
        long depth = data.number(binding.modes.connector, "display_info.bpc");
        PanelInterface named = binding.modes.bus();
        InterfaceKind kind = type == LVDS
                ? InterfaceKind.LVDS
                : type == EDP ? InterfaceKind.EDP : named == null ? InterfaceKind.RGB : named.kind();
        // The driver says DPI where its table says nothing, so the output knows better.
        kind = onOutput != null && type != LVDS && type != EDP ? onOutput : kind;
        PanelInterface link = named;
        if (kind == InterfaceKind.DSI) {
            throw new Unsure("it is never attached to its DSI host");
        } else if (kind == InterfaceKind.EDP) {
            link = new EdpLink(4, 1, depth > 0 ? Integer.valueOf(3 * (int) depth) : null, null, false);
        } else if (named == null || named.kind() != kind) {
            boolean isLvds = kind == InterfaceKind.LVDS;
            link = isLvds
                    ? new LvdsLink(LvdsLink.Mapping.VESA, 24, 1, LvdsLink.Split.ODD_EVEN)
                    : new RgbLink(RgbLink.Format.RGB888);
            boolean isNamed = data.number(binding.modes.connector, "display_info.bus_format") != 0;
            notes.add(new Note(
                    isNamed ? Severity.ERROR : Severity.WARNING,
                    whole,
                    "the driver gives "
                            + (isNamed
                                    ? "a bus format that a .dsi file cannot describe"
                                    : type == DPI || isLvds ? "no bus format" : "no interface")
                            + "; " + (isLvds ? "VESA with 24 bits" : "RGB888") + " is assumed"));
        }
        panel.link = new BusDraft(Objects.requireNonNull(link), new Commentary());
        return kind;
    }
}
