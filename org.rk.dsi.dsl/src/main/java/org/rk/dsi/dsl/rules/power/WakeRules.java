package org.rk.dsi.dsl.rules.power;

import static org.rk.dsi.dsl.rules.power.WaitRules.MILLISECOND;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.rk.dsi.core.dcs.DcsCommand;
import org.rk.dsi.core.model.Action;
import org.rk.dsi.core.model.Interval;
import org.rk.dsi.core.text.Figures;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.dsl.finding.Edit;
import org.rk.dsi.dsl.finding.Reporter;
import org.rk.dsi.dsl.finding.Rule;
import org.rk.dsi.dsl.resolve.PanelSource;
import org.rk.dsi.dsl.resolve.StepSource;
import org.rk.dsi.dsl.resolve.Timeline;
import org.rk.dsi.dsl.rules.context.PanelContext;
import org.rk.dsi.dsl.rules.context.StandardCommands;
import org.rk.dsi.dsl.rules.context.TimelineEdits;
import org.rk.dsi.dsl.setting.PanelKeys;

/** Whether power-on wakes a DSI panel as the DCS standard asks: sleep out, a wait, display on. */
public final class WakeRules {
    private static final long AFTER_SLEEP_OUT =
            Interval.SLEEP_OUT_TO_DISPLAY_ON.standard().min();
    private static final long AFTER_DISPLAY_ON = 20 * MILLISECOND;
    private static final String[] SLEEP_OUT = {"dcs exit_sleep_mode", "wait " + Figures.time(AFTER_SLEEP_OUT)};
    private static final String[] DISPLAY_ON = {"dcs set_display_on", "wait " + Figures.time(AFTER_DISPLAY_ON)};

    private final Reporter reporter;
    private final PanelContext context;
    private final PanelSource panel;
    private final Timeline timeline;
    private final StandardCommands commands;

    public WakeRules(Reporter reporter, PanelContext context) {
        this.reporter = reporter;
        this.context = context;
        this.panel = context.source();
        this.timeline = panel.powerOn();
        this.commands = new StandardCommands(timeline);
    }

    public void check() {
        if (!panel.settings().has(PanelKeys.DSI)) {
            return;
        }
        int sleepOut = commands.indexOf(DcsCommand.EXIT_SLEEP_MODE);
        int displayOn = commands.lastIndexOf(DcsCommand.SET_DISPLAY_ON);
        if (displayOn >= 0 && displayOn < sleepOut) {
            reportOrder(sleepOut, displayOn);
            return;
        }
        checkBothAreSent(displayOn);
        int endOfCommands = pictureAfter(Math.max(sleepOut, displayOn));
        long waited = sleepOut < 0
                ? AFTER_SLEEP_OUT
                : TimelineEdits.waited(timeline, sleepOut, displayOn < 0 ? endOfCommands : displayOn);
        if (waited < AFTER_SLEEP_OUT && !IntervalRules.isSettled(context, Interval.SLEEP_OUT_TO_DISPLAY_ON)) {
            timeline.steps()
                    .get(TimelineEdits.endOfWaits(timeline, sleepOut) == sleepOut + 1 ? sleepOut : sleepOut + 1)
                    .report(
                            reporter,
                            Rule.SLEEP_OUT_WAIT,
                            "the wait after exit_sleep_mode is only " + Figures.time(waited)
                                    + "; the DCS standard allows the panel " + Figures.time(AFTER_SLEEP_OUT)
                                    + " to wake up")
                    .fix(
                            "Wait " + Figures.time(AFTER_SLEEP_OUT) + " after exit_sleep_mode",
                            TimelineEdits.lengthenAfter(timeline, sleepOut, AFTER_SLEEP_OUT - waited));
        }
        boolean videoRuns = timeline.actions().subList(0, displayOn + 1).contains(new Action.Video(true));
        if (displayOn >= 0 && !videoRuns && TimelineEdits.waited(timeline, displayOn, endOfCommands) == 0) {
            timeline.steps()
                    .get(displayOn)
                    .report(
                            reporter,
                            Rule.DISPLAY_ON_WAIT,
                            "there is no wait between set_display_on and the start of video; many panels need about"
                                    + " one frame of time")
                    .fix(
                            "Wait " + Figures.time(AFTER_DISPLAY_ON),
                            TimelineEdits.lengthenAfter(timeline, displayOn, AFTER_DISPLAY_ON));
        }
    }

    /** The index of the first step after another that starts video or the backlight; else the size. */
    private int pictureAfter(int index) {
        List<Action> actions = timeline.actions();
        return IntStream.range(index + 1, actions.size())
                .filter(later ->
                        actions.get(later) instanceof Action.Video || actions.get(later) instanceof Action.Backlight)
                .findFirst()
                .orElse(actions.size());
    }

    private void reportOrder(int sleepOut, int displayOn) {
        StepSource early = timeline.steps().get(displayOn);
        StepSource late = timeline.steps().get(sleepOut);
        int endOfEarly = TimelineEdits.endOfWaits(timeline, displayOn);
        int endOfLate = TimelineEdits.endOfWaits(timeline, sleepOut);
        Reporter.Draft draft = early.report(
                        reporter,
                        Rule.DCS_ORDER,
                        "set_display_on comes before exit_sleep_mode, but the DCS standard wakes the panel first")
                .related(late.span(), "exit_sleep_mode is here");
        // The longer wait is the one that was meant for sleep out.
        if (TimelineEdits.waited(timeline, displayOn, endOfEarly)
                > TimelineEdits.waited(timeline, sleepOut, endOfLate)) {
            draft.fix(
                    "Swap the two commands",
                    new Edit(early.span(), late.span().text()),
                    new Edit(late.span(), early.span().text()));
        } else {
            draft.fix("Move it after exit_sleep_mode", TimelineEdits.move(timeline, displayOn, endOfEarly, endOfLate));
        }
    }

    private void checkBothAreSent(int displayOn) {
        List<String> missing = new ArrayList<>();
        List<String> steps = new ArrayList<>();
        if (!commands.mayBeSent(DcsCommand.EXIT_SLEEP_MODE)) {
            missing.add("exit_sleep_mode");
            steps.addAll(List.of(SLEEP_OUT));
        }
        if (!commands.mayBeSent(DcsCommand.SET_DISPLAY_ON)) {
            missing.add("set_display_on");
            steps.addAll(List.of(DISPLAY_ON));
        }
        if (missing.isEmpty()) {
            return;
        }
        String[] added = steps.toArray(String[]::new);
        reporter.report(
                        Rule.DCS_MISSING,
                        panel.settings().spanOf(PanelKeys.POWER_ON),
                        "power-on does not send " + Words.or(missing)
                                + "; a DCS panel stays dark until it has received both exit_sleep_mode and"
                                + " set_display_on (a bridge chip needs neither)")
                .fix(
                        "Add " + Words.and(missing),
                        displayOn >= 0
                                ? TimelineEdits.insert(timeline, displayOn, added)
                                : TimelineEdits.asLastCommands(panel, added));
    }
}
