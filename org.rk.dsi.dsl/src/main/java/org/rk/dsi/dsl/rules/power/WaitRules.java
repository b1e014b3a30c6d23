package org.rk.dsi.dsl.rules.power;

import java.util.Optional;
import org.rk.dsi.core.dcs.DcsCommand;
import org.rk.dsi.core.model.Action;
import org.rk.dsi.core.model.Interval;
import org.rk.dsi.core.text.Figures;
import org.rk.dsi.dsl.finding.Reporter;
import org.rk.dsi.dsl.finding.Rule;
import org.rk.dsi.dsl.resolve.PanelSource;
import org.rk.dsi.dsl.resolve.Timeline;
import org.rk.dsi.dsl.rules.context.PanelContext;
import org.rk.dsi.dsl.rules.context.StandardCommands;
import org.rk.dsi.dsl.rules.context.TimelineEdits;
import org.rk.dsi.dsl.setting.WiringKeys;

/** Whether a timeline's waits give the panel its time after reset and sleep in. */
public final class WaitRules {
    static final long MILLISECOND = 1_000_000;

    private static final long AFTER_SLEEP_IN = 120 * MILLISECOND;

    private WaitRules() {}

    public static void checkPowerOn(Reporter reporter, PanelContext panel) {
        Timeline timeline = panel.source().powerOn();
        boolean hasPin = panel.routes().isEmpty()
                || !panel.routes().stream()
                        .allMatch(route ->
                                Optional.empty().equals(route.settings().value(WiringKeys.RESET)));

        StandardCommands commands = new StandardCommands(timeline);
        for (int index = 0; index < timeline.steps().size(); index++) {
            if (hasPin && timeline.steps().get(index).action().equals(new Action.Reset(false))) {
                checkReset(reporter, panel, index, Interval.RESET_TO_COMMAND);
            } else if (commands.at(index) == DcsCommand.SOFT_RESET) {
                checkReset(reporter, panel, index, Interval.SOFT_RESET_TO_COMMAND);
            }
        }
    }

    private static void checkReset(Reporter reporter, PanelContext panel, int release, Interval interval) {
        Timeline timeline = panel.source().powerOn();
        String reset = interval == Interval.RESET_TO_COMMAND ? "'reset release'" : "soft_reset";
        long needed = interval.standard().min();
        int next = TimelineEdits.endOfWaits(timeline, release);
        if (next == timeline.steps().size() || !(timeline.steps().get(next).action() instanceof Action.Command)) {
            return;
        }
        long waited = TimelineEdits.waited(timeline, release, next);
        if (waited < needed && !IntervalRules.isSettled(panel, interval)) {
            timeline.steps()
                    .get(next == release + 1 ? next : release + 1)
                    .report(
                            reporter,
                            Rule.RESET_WAIT,
                            "the first command comes " + Figures.time(waited)
                                    + " after " + reset + ", but most panel controllers ignore commands for the first "
                                    + Figures.time(needed))
                    .related(timeline.steps().get(release).span(), "reset ends here")
                    .fix(
                            "Wait " + Figures.time(needed) + " after " + reset,
                            TimelineEdits.lengthenAfter(timeline, release, needed - waited));
        }
    }

    public static void checkPowerOff(Reporter reporter, PanelSource panel) {
        Timeline timeline = panel.powerOff();

        int sleep = new StandardCommands(timeline).lastIndexOf(DcsCommand.ENTER_SLEEP_MODE);
        int end = sleep + 1;
        while (end < timeline.steps().size()
                && !cutsPower(timeline.steps().get(end).action())) {
            end++;
        }
        boolean stated = panel.limits().times().containsKey(Interval.SLEEP_IN_TO_OFF);
        if (sleep >= 0 && !stated && TimelineEdits.waited(timeline, sleep, end) == 0) {
            timeline.steps()
                    .get(sleep)
                    .report(
                            reporter,
                            Rule.SLEEP_IN_WAIT,
                            "there is no wait between enter_sleep_mode and power-off; the DCS standard allows the"
                                    + " panel " + Figures.time(AFTER_SLEEP_IN) + " to discharge")
                    .fix(
                            "Wait " + Figures.time(AFTER_SLEEP_IN),
                            TimelineEdits.lengthenAfter(timeline, sleep, AFTER_SLEEP_IN));
        }
    }

    private static boolean cutsPower(Action action) {
        return action instanceof Action.Reset || action instanceof Action.Enable || action instanceof Action.Supply;
    }
}
