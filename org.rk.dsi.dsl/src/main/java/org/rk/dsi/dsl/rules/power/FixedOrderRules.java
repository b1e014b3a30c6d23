package org.rk.dsi.dsl.rules.power;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.rk.dsi.core.dcs.DcsCommand;
import org.rk.dsi.core.model.Action;
import org.rk.dsi.core.packet.SequenceEntry;
import org.rk.dsi.core.power.Gap;
import org.rk.dsi.core.text.Figures;
import org.rk.dsi.core.text.StepText;
import org.rk.dsi.dsl.ast.Setting;
import org.rk.dsi.dsl.edit.Edits;
import org.rk.dsi.dsl.finding.Edit;
import org.rk.dsi.dsl.finding.Reporter;
import org.rk.dsi.dsl.finding.Rule;
import org.rk.dsi.dsl.parser.Syntax;
import org.rk.dsi.dsl.resolve.PanelSource;
import org.rk.dsi.dsl.resolve.RouteSource;
import org.rk.dsi.dsl.resolve.StepSource;
import org.rk.dsi.dsl.resolve.Timeline;
import org.rk.dsi.dsl.rules.context.DriverReport;
import org.rk.dsi.dsl.rules.context.StandardCommands;
import org.rk.dsi.dsl.rules.context.TimelineEdits;

/** What a {@link FixedOrderDriver} cannot do with a route's panel. */
public final class FixedOrderRules {
    private static final long MILLISECOND = WaitRules.MILLISECOND;

    private final DriverReport findings;

    private FixedOrderRules(DriverReport findings) {
        this.findings = findings;
    }

    public static void check(Reporter reporter, RouteSource route, PanelSource panel) {
        FixedOrderRules rules = new FixedOrderRules(new DriverReport(reporter, route));
        if (!panel.isBus()) {
            rules.checkCommands(panel.powerOn(), SequenceEntry.MAX_FIELD);
            rules.checkCommands(panel.powerOff(), SequenceEntry.MAX_FIELD);
        }
        boolean onInOrder = rules.checkOrder(panel.powerOn(), true);
        if (rules.checkOrder(panel.powerOff(), false) && onInOrder) {
            rules.checkSupplyOrder(panel);
            new PowerOffRules(reporter, panel).checkForFixedOrder();
        }
    }

    /** For a driver that has the order, but none of the delays and no commands. */
    public static void checkOrderAlone(Reporter reporter, RouteSource route, PanelSource panel) {
        DriverReport findings = new DriverReport(reporter, route);
        boolean onInOrder = new OrderRules(findings, panel.powerOn(), true).checkSteps();
        if (new OrderRules(findings, panel.powerOff(), false).checkSteps() && onInOrder) {
            new FixedOrderRules(findings).checkSupplyOrder(panel);
        }
    }

    /** For a driver whose power-off is its own. Returns whether power-on is in order. */
    public static boolean checkPowerOn(Reporter reporter, RouteSource route, PanelSource panel) {
        return new FixedOrderRules(new DriverReport(reporter, route)).checkOrder(panel.powerOn(), true);
    }

    /** For a driver that only writes, but has no byte for a command's length. */
    public static void checkReads(Reporter reporter, RouteSource route, PanelSource panel) {
        FixedOrderRules rules = new FixedOrderRules(new DriverReport(reporter, route));
        rules.checkCommands(panel.powerOn(), Integer.MAX_VALUE);
        rules.checkCommands(panel.powerOff(), Integer.MAX_VALUE);
    }

    static boolean isTooLong(Gap gap) {
        return gap.place() == Gap.Place.COMMAND && gap.millis() > SequenceEntry.MAX_FIELD;
    }

    private boolean checkOrder(Timeline timeline, boolean poweringOn) {
        boolean inOrder = new OrderRules(findings, timeline, poweringOn).check();
        if (inOrder) {
            checkWaits(timeline, poweringOn);
        }
        return inOrder;
    }

    private void checkCommands(Timeline timeline, int maxBytes) {
        StandardCommands commands = new StandardCommands(timeline);
        for (int index = 0; index < timeline.steps().size(); index++) {
            StepSource step = timeline.steps().get(index);
            DcsCommand command = commands.at(index);
            int size = payloadSize(step.action());
            if (size > maxBytes) {
                findings.at(
                        step,
                        Rule.PAYLOAD_TOO_LONG,
                        "this command has " + size
                                + " bytes, but the driver stores the length in one byte, so the limit is "
                                + SequenceEntry.MAX_FIELD);
            } else if (command != null && command.isRead()) {
                findings.at(
                                step,
                                Rule.POWER_ORDER,
                                command.spelling() + " is a read command, but the driver can only write")
                        .fix("Remove it", Edits.remove(step.setting()));
            }
        }
    }

    private static int payloadSize(Action action) {
        if (action instanceof Action.Dcs dcs) {
            return dcs.bytes().size();
        } else if (action instanceof Action.Generic generic) {
            return generic.bytes().size();
        }
        return action instanceof Action.RawPacket packet ? packet.bytes().size() : 0;
    }

    /** A chain of regulators goes off from its end. */
    private void checkSupplyOrder(PanelSource panel) {
        List<String> names = panel.supplyNames();
        ToIntFunction<Action> place =
                action -> action instanceof Action.Supply supply ? names.indexOf(supply.name()) : -1;
        List<StepSource> written = panel.powerOff().steps().stream()
                .filter(step -> place.applyAsInt(step.action()) >= 0)
                .toList();
        List<Action> ordered = written.stream()
                .map(StepSource::action)
                .sorted(Comparator.comparingInt(place).reversed())
                .toList();
        IntStream.range(1, written.size())
                .filter(i -> place.applyAsInt(written.get(i).action())
                        > place.applyAsInt(written.get(i - 1).action()))
                .findFirst()
                .ifPresent(late -> findings.at(
                                written.get(late),
                                Rule.POWER_ORDER,
                                "the supplies are generated as a chain of regulators, so the kernel can switch them"
                                        + " off only in the reverse order of power-on")
                        .fix(
                                "Switch the supplies off in reverse order",
                                IntStream.range(0, written.size())
                                        .mapToObj(i -> new Edit(written.get(i).span(), StepText.of(ordered.get(i))))
                                        .toList()));
    }

    private void checkWaits(Timeline timeline, boolean poweringOn) {
        for (Gap gap : Gap.in(timeline.actions(), poweringOn)) {
            List<StepSource> waits = timeline.steps().subList(gap.first(), gap.end());
            if (findings.route().driver().hasSequences() && isTooLong(gap)) {
                findings.at(
                                waits.get(0),
                                Rule.WAIT_TOO_LONG,
                                "the wait after this command is " + Figures.time(gap.nanos())
                                        + ", but the driver stores the delay in one byte, so the limit is "
                                        + SequenceEntry.MAX_FIELD + " ms")
                        .fix("Split it with 'dcs nop'", split(waits, gap.millis()));
            } else if (gap.nanos() % MILLISECOND != 0
                    && (gap.place() == Gap.Place.COMMAND || gap.place() == Gap.Place.DELAY)) {
                findings.at(
                                waits.get(0),
                                Rule.WAIT_ROUNDED,
                                "the driver waits only in whole milliseconds, so " + Figures.time(gap.nanos())
                                        + " becomes " + gap.millis() + " ms")
                        .fix(
                                "Round up to " + gap.millis() + " ms",
                                TimelineEdits.lengthenAfter(
                                        timeline, gap.first() - 1, gap.millis() * MILLISECOND - gap.nanos()));
            }
        }
    }

    private static List<Edit> split(List<StepSource> waits, long millis) {
        List<String> steps = new ArrayList<>();
        for (long left = millis - SequenceEntry.MAX_FIELD;
                left > 0 && steps.size() < 1000;
                left -= SequenceEntry.MAX_FIELD) {
            steps.add("dcs nop");
            steps.add("wait " + Math.min(left, SequenceEntry.MAX_FIELD) + " ms");
        }
        Setting first = waits.get(0).setting();
        if (steps.size() >= 1000 || waits.stream().skip(1).anyMatch(wait -> wait.setting() == first)) {
            return List.of();
        }
        List<Edit> edits = new ArrayList<>(TimelineEdits.remove(waits.subList(1, waits.size())));
        edits.add(new Edit(Syntax.span(first), "wait " + SequenceEntry.MAX_FIELD + " ms"));
        edits.add(Edits.after(first, steps.toArray(String[]::new)));
        return Edits.withoutOverlaps(edits);
    }
}
