package org.rk.dsi.dsl.targets.framebuffer;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.dcs.DcsCommand;
import org.rk.dsi.core.model.Action;
import org.rk.dsi.core.packet.DataType;
import org.rk.dsi.core.packet.SequenceEntry;
import org.rk.dsi.core.plan.RoutePlan;
import org.rk.dsi.core.power.Gap;
import org.rk.dsi.core.power.OrderFault;
import org.rk.dsi.core.power.PowerPlan;
import org.rk.dsi.core.soc.Kernel;
import org.rk.dsi.core.targets.framebuffer.Framebuffer;
import org.rk.dsi.core.targets.framebuffer.ScreenPlan;
import org.rk.dsi.core.text.Figures;
import org.rk.dsi.core.text.StepText;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.dsl.finding.Reporter;
import org.rk.dsi.dsl.finding.Rule;
import org.rk.dsi.dsl.resolve.PanelSource;
import org.rk.dsi.dsl.resolve.StepSource;
import org.rk.dsi.dsl.resolve.Timeline;
import org.rk.dsi.dsl.rules.context.RouteContext;
import org.rk.dsi.dsl.setting.PanelKeys;

/** Whether Linux 3.10 sends a panel's commands and gives it its waits. Its power-off is built in. */
final class ScreenTimelineRules {
    private final Reporter reporter;
    private final RouteContext context;
    private final PanelSource panel;
    private final PowerPlan power;
    private final ScreenPlan screen;
    private final String kernel;

    private ScreenTimelineRules(Reporter reporter, RouteContext context, RoutePlan plan, ScreenPlan screen) {
        this.reporter = reporter;
        this.context = context;
        this.panel = context.panel().source();
        this.power = PowerPlan.of(plan);
        this.screen = screen;
        this.kernel = "kernel " + context.soc().kernel().version();
    }

    /** The route must have a plan. */
    static void check(Reporter reporter, RouteContext context) {
        PanelSource panel = context.panel().source();
        if (!isSound(panel.powerOn(), true) || !isSound(panel.powerOff(), false)) {
            return;
        }
        RoutePlan plan = RoutePlan.of(context.route());
        ScreenTimelineRules rules = new ScreenTimelineRules(reporter, context, plan, ScreenPlan.of(plan));
        if (plan.dsi() != null) {
            rules.checkPowerOn();
            rules.checkPowerOff();
        }
        rules.checkWaits();
    }

    private static boolean isSound(Timeline timeline, boolean poweringOn) {
        return timeline.intact()
                && OrderFault.in(timeline.actions(), poweringOn).isEmpty();
    }

    /** The steps behind a timeline's entries, in the same order. */
    private static List<StepSource> commands(Timeline timeline) {
        return timeline.steps().stream()
                .filter(step -> step.action() instanceof Action.Command)
                .toList();
    }

    private void checkPowerOn() {
        Framebuffer driver = screen.driver();
        List<StepSource> steps = commands(panel.powerOn());
        List<StepSource> longOnes = new ArrayList<>();
        for (int index = 0; index < steps.size(); index++) {
            SequenceEntry entry = screen.commands().get(index);
            int size = entry.payload().size();
            if (DataType.isLong(entry.type())) {
                longOnes.add(steps.get(index));
            }
            if (size > driver.maxPayload() && size <= SequenceEntry.MAX_FIELD) {
                atStep(
                        Rule.PAYLOAD_TOO_LONG,
                        steps.get(index),
                        "a command has " + size + " bytes, but " + kernel + " supports at most " + driver.maxPayload());
            } else if (size > driver.bufferedPayload() && size <= driver.maxPayload()) {
                atStep(
                        Rule.PAYLOAD_OVERRUN,
                        steps.get(index),
                        "a command has " + size + " bytes, but " + kernel + " reads it into a buffer of "
                                + driver.bufferedPayload() + " bytes, and writes past the end of that buffer");
            } else if (context.route().wiring().logo()
                    && size > driver.ubootPayloads().get(0)
                    && size <= driver.maxPayload()) {
                boolean overBoth = size > driver.ubootPayloads().get(1);
                atStep(
                        Rule.PAYLOAD_OVERRUN,
                        steps.get(index),
                        "a command has " + size + " bytes; to show the boot logo, a U-Boot from before "
                                + (overBoth ? "December" : "September") + " 2016 reads it into a buffer of "
                                + (overBoth
                                        ? Words.or(driver.ubootPayloads())
                                        : driver.ubootPayloads().get(0))
                                + " bytes, and writes past the end of that buffer");
            }
        }
        if (driver.longPacketCaveat() != null && !longOnes.isEmpty()) {
            atStep(
                    Rule.LONG_PACKET,
                    longOnes.get(0),
                    "power-on has " + Words.count(longOnes.size(), "long packet") + "; on the "
                            + context.soc().title() + ", " + driver.longPacketCaveat() + " cannot send long packets");
        }
    }

    private void checkPowerOff() {
        List<StepSource> steps = commands(panel.powerOff());
        List<DcsCommand> left = new ArrayList<>(List.of(DcsCommand.SET_DISPLAY_OFF, DcsCommand.ENTER_SLEEP_MODE));
        List<DcsCommand> unasked = new ArrayList<>(left);
        for (int index = 0; index < steps.size(); index++) {
            SequenceEntry entry = power.exit().get(index);
            DcsCommand match = left.stream()
                    .filter(own -> ScreenPlan.is(entry, own))
                    .findFirst()
                    .orElse(null);
            boolean usual = !Boolean.FALSE.equals(entry.delivery().lowPower())
                    && (entry.delivery().link() == null
                            || context.route().hosts().size() == 1);
            if (match == null || !usual) {
                atStep(
                        Rule.PACKET_UNSUPPORTED,
                        steps.get(index),
                        kernel + " cannot send "
                                + Words.quoted(StepText.of(steps.get(index).action())
                                        + entry.delivery().suffix())
                                + " at power-off: it sends set_display_off and then enter_sleep_mode, in LP on every link,"
                                + " and nothing else");
                return;
            }
            unasked.remove(match);
            left.subList(0, left.indexOf(match) + 1).clear();
        }
        List<String> differences = new ArrayList<>();
        if (!unasked.isEmpty()) {
            differences.add("also sends "
                    + Words.and(unasked.stream().map(DcsCommand::spelling).toList()));
        }
        if (panel.powerOff().actions().containsAll(List.of(new Action.Reset(true), new Action.Enable(false)))) {
            differences.add("switches enable off before it asserts reset");
        }
        if (!differences.isEmpty()) {
            reporter.report(
                            Rule.POWER_OFF_FIXED,
                            context.hostSpan(),
                            kernel + " uses a fixed power-off sequence, which " + Words.and(differences))
                    .related(panel.settings().spanOf(PanelKeys.POWER_OFF), "the panel's power-off");
        }
    }

    private void checkWaits() {
        List<StepSource> supplies = panel.powerOff().steps().stream()
                .filter(step -> step.action() instanceof Action.Supply)
                .toList();
        if (supplies.size() > 1) {
            atStep(
                    Rule.SETTING_IGNORED,
                    supplies.get(0),
                    kernel + " switches the supplies off in the same order as in power-on, not in reverse order, and"
                            + " does not wait between them");
        }
        if (screen.shortfalls().isEmpty()) {
            return;
        }
        List<String> each = screen.shortfalls().stream().map(this::describe).toList();
        Reporter.Draft draft = reporter.report(
                Rule.WAIT_SHORTENED, context.hostSpan(), kernel + " waits only " + String.join("; ", each));
        screen.shortfalls()
                .forEach(shortfall -> draft.related(
                        timelineOf(shortfall)
                                .steps()
                                .get(shortfall.gap().first())
                                .span(),
                        "the panel's wait"));
    }

    private String describe(ScreenPlan.Shortfall shortfall) {
        Gap gap = shortfall.gap();
        String place = gap.first() == 0
                ? "at the start of " + (shortfall.poweringOn() ? "power-on" : "power-off")
                : "after "
                        + Words.quoted(StepText.of(timelineOf(shortfall)
                                .steps()
                                .get(gap.first() - 1)
                                .action()));
        return shortfall.givenMs() + " ms of the " + gap.millis() + " ms " + place;
    }

    private Timeline timelineOf(ScreenPlan.Shortfall shortfall) {
        return shortfall.poweringOn() ? panel.powerOn() : panel.powerOff();
    }

    private void atStep(Rule rule, StepSource step, String message) {
        reporter.report(rule, context.hostSpan(), message).related(step.span(), "the panel's step");
    }

    /** Linux 3.10 sends the type that is written, and for a short one as many bytes as that type has. */
    static @Nullable String problem(Action action, Kernel kernel) {
        if (action instanceof Action.Compression || action instanceof Action.SendPps) {
            return "its DSI driver has no DSC";
        } else if (!(action instanceof Action.RawPacket packet)) {
            return null;
        } else if (!kernel.sequenceTypes().contains(packet.type())) {
            return "its DSI driver does not support packet type " + Figures.hexByte(packet.type())
                    + ", and would send an empty header";
        } else {
            int size = (packet.type() >> 4) + (DataType.isDcsWrite(packet.type()) ? 1 : 0);
            if (DataType.isLong(packet.type())) {
                return packet.bytes().size() == 0 ? "a long write needs at least one byte" : null;
            }
            return packet.bytes().size() == size
                    ? null
                    : "a packet of this type must have " + Words.count(size, "byte");
        }
    }
}
