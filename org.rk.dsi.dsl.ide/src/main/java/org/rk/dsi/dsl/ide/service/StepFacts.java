package org.rk.dsi.dsl.ide.service;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rk.dsi.core.dcs.DcsCommand;
import org.rk.dsi.core.dsc.Pps;
import org.rk.dsi.core.model.Action;
import org.rk.dsi.core.model.Bytes;
import org.rk.dsi.core.model.Dsc;
import org.rk.dsi.core.model.DsiLink;
import org.rk.dsi.core.model.Step;
import org.rk.dsi.core.packet.DataType;
import org.rk.dsi.core.packet.SequenceEntry;
import org.rk.dsi.core.plan.DsiPlan;
import org.rk.dsi.core.plan.RoutePlan;
import org.rk.dsi.core.power.Gap;
import org.rk.dsi.core.power.PowerPlan;
import org.rk.dsi.core.text.Figures;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.dsl.ast.Setting;
import org.rk.dsi.dsl.ide.api.answer.Table;
import org.rk.dsi.dsl.resolve.PanelSource;
import org.rk.dsi.dsl.resolve.ResolvedFile;
import org.rk.dsi.dsl.resolve.StepSource;
import org.rk.dsi.dsl.resolve.Timeline;

/** What becomes of a step: a command's packet, and the place where the driver spends a wait. */
final class StepFacts {
    private static final int BYTES_A_ROW = 16;
    private static final int MAX_ROWS = 17;
    private static final Pattern ARRAY_ELEMENT = Pattern.compile("\\[\\d+]$");

    private final Setting setting;
    private final Set<String> meanings = new LinkedHashSet<>();
    /** A step of a sequence may differ with the panel that runs it. */
    private final Set<Table> tables = new LinkedHashSet<>();

    private StepFacts(Setting setting) {
        this.setting = setting;
    }

    /** Returns whether the step has a meaning of its own, beyond that of its keyword. */
    static boolean add(ResolvedFile file, Setting setting, List<String> paragraphs, List<Table> tables) {
        StepFacts facts = new StepFacts(setting);
        for (PanelSource panel : file.panels()) {
            int channel = panel.link() instanceof DsiLink link ? link.channel() : 0;

            boolean inTree = file.routesTo(panel).isEmpty()
                    || file.routesTo(panel).stream()
                            .anyMatch(route -> route.driver().hasSequences());
            for (Bytes pps : sentPps(file, panel)) {
                facts.addPackets(panel.powerOn(), panel.powerOff(), channel, pps, inTree);
            }
            if (inTree) {
                facts.addWaits(panel.powerOn(), true);
                facts.addWaits(panel.powerOff(), false);
            }
        }
        Timeline none = new Timeline(null, List.of(), true);
        file.looseSequences().forEach(sequence -> facts.addPackets(sequence, none, 0, Bytes.EMPTY, true));
        paragraphs.addAll(facts.meanings);
        tables.addAll(facts.tables);
        return !facts.meanings.isEmpty();
    }

    /** The elements of an array share a row. */
    static Table decoded(Pps pps, String title) {
        Map<String, String> values = new LinkedHashMap<>();
        for (Pps.Field field : pps.fields()) {
            String value = field.name().equals("bits_per_pixel")
                    ? field.value() + " (" + Figures.plain(BigDecimal.valueOf(field.value() / 16.0)) + " bits)"
                    : Long.toString(field.value());
            values.merge(
                    ARRAY_ELEMENT.matcher(field.name()).replaceFirst(""), value, (first, next) -> first + " " + next);
        }
        Rows rows = new Rows();
        values.forEach(rows::add);
        return rows.titled(title);
    }

    /** In dual channel a derived PPS depends on the kernel, so only a route settles it. */
    private static List<Bytes> sentPps(ResolvedFile file, PanelSource panel) {
        Dsc dsc = panel.dsc() == null ? null : panel.dsc().dsc();
        if (dsc == null) {
            return List.of(Bytes.EMPTY);
        } else if (dsc.given() != null) {
            return List.of(dsc.given());
        } else if (panel.link() != null && panel.link().links() == 1) {
            return List.of(Bytes.copyOf(dsc.pps().toBytes()));
        }
        List<Bytes> routed = file.routesTo(panel).stream()
                .flatMap(route -> route.plan().map(RoutePlan::dsi).map(DsiPlan::sentPps).stream())
                .toList();
        return routed.isEmpty() ? List.of(Bytes.EMPTY) : routed;
    }

    private void addPackets(Timeline on, Timeline off, int channel, Bytes pps, boolean inTree) {
        List<StepSource> commands = Stream.concat(on.steps().stream(), off.steps().stream())
                .filter(step -> step.action() instanceof Action.Command)
                .toList();
        if (commands.stream().noneMatch(step -> step.setting() == setting)) {
            return;
        }
        PowerPlan plan = PowerPlan.of(steps(on), steps(off), pps);
        List<SequenceEntry> entries =
                Stream.concat(plan.init().stream(), plan.exit().stream()).toList();
        for (int i = 0; i < commands.size(); i++) {
            boolean unknownPps = commands.get(i).action() instanceof Action.SendPps && pps.size() == 0;
            if (commands.get(i).setting() == setting && !unknownPps) {
                addPacket(entries.get(i), channel, inTree);
            }
        }
    }

    private void addPacket(SequenceEntry entry, int channel, boolean inTree) {
        DcsCommand.named(entry.name())
                .ifPresent(command -> meanings.add(
                        command.spelling() + " (" + Figures.hexByte(command.opcode()) + "): " + command.meaning()));
        Bytes payload = entry.payload();
        if (payload.size() > (DataType.isLong(entry.type()) ? 0xFFFF : 2)) {
            return;
        }
        Bytes wire = entry.toPacket(channel).toWire();
        Rows rows = new Rows();
        rows.add(
                "Type",
                Figures.hexByte(entry.type())
                        + DataType.find(entry.type())
                                .map(type -> ", " + type.title())
                                .orElse(""));
        addBytes(rows, "On the wire", wire);
        rows.add("ECC", Bytes.of(wire.get(3)));
        if (DataType.isLong(entry.type())) {
            rows.add("Checksum", wire.from(wire.size() - 2));
        }
        if (inTree && entry.delayMs() <= SequenceEntry.MAX_FIELD && payload.size() <= SequenceEntry.MAX_FIELD) {
            addBytes(rows, "In the device tree", entry.toBytes());
        }
        tables.add(rows.titled(channel == 0 ? "Packet" : "Packet on channel " + channel));
        if (entry.type() == DataType.PICTURE_PARAMETER_SET.code()
                && payload.size() >= Pps.MIN_LENGTH
                && payload.size() <= Pps.LENGTH) {
            tables.add(decoded(Pps.parse(payload.toArray()), "PPS"));
        }
    }

    private void addWaits(Timeline timeline, boolean poweringOn) {
        for (Gap gap : timeline.intact() ? Gap.in(timeline.actions(), poweringOn) : List.<Gap>of()) {
            if (timeline.steps().subList(gap.first(), gap.end()).stream().anyMatch(step -> step.setting() == setting)) {
                String place =
                        switch (gap.place()) {
                            case DELAY -> Objects.requireNonNull(gap.delay()).property() + " = " + gap.millis();
                            case COMMAND -> gap.millis() + " ms in the delay byte of the previous command";
                            case RAIL -> Figures.time(gap.nanos()) + " as the start-up delay of the previous supply";
                            case NOWHERE -> "nowhere: the driver does not wait here";
                        };
                tables.add(new Rows().add("In the device tree", place).titled(""));
            }
        }
    }

    private static void addBytes(Rows rows, String name, Bytes bytes) {
        int shown = Math.min(bytes.size(), MAX_ROWS * BYTES_A_ROW);
        for (int at = 0; at < shown; at += BYTES_A_ROW) {
            rows.add(at == 0 ? name : "", bytes.from(at).resized(Math.min(BYTES_A_ROW, shown - at)));
        }
        if (shown < bytes.size()) {
            rows.add("", "and " + Words.count(bytes.size() - shown, "more byte"));
        }
    }

    private static List<Step> steps(Timeline timeline) {
        return timeline.steps().stream().map(StepSource::step).toList();
    }
}
