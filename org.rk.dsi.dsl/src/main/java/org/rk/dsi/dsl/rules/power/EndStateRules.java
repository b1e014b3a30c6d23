package org.rk.dsi.dsl.rules.power;

import java.util.List;
import org.rk.dsi.core.model.Action;
import org.rk.dsi.core.power.Stage;
import org.rk.dsi.core.text.StepText;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.dsl.finding.Edit;
import org.rk.dsi.dsl.finding.Reporter;
import org.rk.dsi.dsl.finding.Rule;
import org.rk.dsi.dsl.resolve.StepSource;
import org.rk.dsi.dsl.resolve.Timeline;
import org.rk.dsi.dsl.rules.context.TimelineEdits;

/** Whether a timeline leaves each supply and pin as it must, in whatever order it gets there. */
public final class EndStateRules {
    private EndStateRules() {}

    /** Returns whether it does. */
    public static boolean check(Reporter reporter, Timeline timeline, boolean poweringOn) {
        List<Action> actions = timeline.actions();
        List<Integer> wrong = actions.stream()
                .distinct()
                .filter(action -> isWrongEnd(action, poweringOn)
                        && actions.lastIndexOf(action) > actions.lastIndexOf(action.opposite()))
                .map(actions::lastIndexOf)
                .toList();
        for (int index : wrong) {
            StepSource step = timeline.steps().get(index);
            String undo = StepText.of(step.action().opposite());
            Reporter.Draft draft = step.report(
                    reporter,
                    Rule.POWER_ORDER,
                    (poweringOn ? "power-on" : "power-off") + " has no " + Words.quoted(undo)
                            + " after this step, so the panel would stay " + (poweringOn ? "dark" : "powered"));
            if (step.action() instanceof Action.Reset) {
                draft.fix(
                        "Insert 'reset release'",
                        TimelineEdits.insert(timeline, TimelineEdits.endOfWaits(timeline, index), undo, "wait 20 ms"));
            } else {
                draft.fix("Change to " + Words.quoted(undo), new Edit(step.span(), undo));
            }
        }
        return wrong.isEmpty();
    }

    /** A panel without power does not mind the level of reset. */
    private static boolean isWrongEnd(Action action, boolean poweringOn) {
        if (action instanceof Action.Reset reset) {
            return poweringOn && reset.asserted();
        }
        return !(action instanceof Action.Wait) && Stage.of(action, poweringOn) == null;
    }
}
