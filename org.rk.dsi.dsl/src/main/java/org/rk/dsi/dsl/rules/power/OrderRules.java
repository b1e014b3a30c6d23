package org.rk.dsi.dsl.rules.power;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.rk.dsi.core.model.Action;
import org.rk.dsi.core.power.Gap;
import org.rk.dsi.core.power.OrderFault;
import org.rk.dsi.core.text.Figures;
import org.rk.dsi.core.text.StepText;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.dsl.ast.Entry;
import org.rk.dsi.dsl.edit.Edits;
import org.rk.dsi.dsl.finding.Edit;
import org.rk.dsi.dsl.finding.Reporter;
import org.rk.dsi.dsl.finding.Rule;
import org.rk.dsi.dsl.resolve.StepSource;
import org.rk.dsi.dsl.resolve.Timeline;
import org.rk.dsi.dsl.rules.context.DriverReport;
import org.rk.dsi.dsl.rules.context.TimelineEdits;

/** Whether the driver's one fixed order can perform a timeline. */
final class OrderRules {
    private static final String ON_ORDER = "supply, enable, reset, commands, video, backlight";
    private static final String OFF_ORDER = "backlight, video, commands, reset, enable, supply";

    private final DriverReport findings;
    private final Timeline timeline;
    private final boolean poweringOn;
    private final List<Action> actions;

    OrderRules(DriverReport findings, Timeline timeline, boolean poweringOn) {
        this.findings = findings;
        this.timeline = timeline;
        this.poweringOn = poweringOn;
        this.actions = timeline.actions();
    }

    /** Returns whether the timeline is whole and in order, so that rules about its waits make sense. */
    boolean check() {
        boolean inOrder = checkSteps();
        if (inOrder) {
            Gap.in(actions, poweringOn).stream().filter(OrderRules::isLost).forEach(this::reportLostWait);
        }
        return inOrder;
    }

    /** The same, but with no word on the waits that have no place. */
    boolean checkSteps() {
        if (!timeline.intact()) {
            return false;
        }
        List<OrderFault> faults = OrderFault.in(actions, poweringOn);
        boolean severalPulses = poweringOn
                && faults.stream().anyMatch(fault -> fault.kind() == OrderFault.Kind.REPEATED && isReset(fault.step()));
        if (severalPulses) {
            reportPulses();
        }
        // A sequence in the wrong timeline is one mistake, however many steps it has.
        Set<Entry> blamed = new HashSet<>();
        for (OrderFault fault : faults) {
            boolean aboutPulses =
                    severalPulses && (isReset(fault.step()) || fault.other() >= 0 && isReset(fault.other()));
            if (!aboutPulses && blamed.add(step(fault.step()).outermost())) {
                report(fault, faults.size());
            }
        }

        return faults.isEmpty();
    }

    private static boolean isLost(Gap gap) {
        return gap.place() == Gap.Place.NOWHERE && gap.nanos() > 0;
    }

    private StepSource step(int index) {
        return timeline.steps().get(index);
    }

    private boolean isReset(int index) {
        return actions.get(index) instanceof Action.Reset;
    }

    private String quoted(int index) {
        return Words.quoted(StepText.of(actions.get(index)));
    }

    private String block() {
        return poweringOn ? "power-on" : "power-off";
    }

    private void reportPulses() {
        int release = actions.lastIndexOf(new Action.Reset(false));
        int hold = release < 0
                ? actions.lastIndexOf(new Action.Reset(true))
                : actions.subList(0, release).lastIndexOf(new Action.Reset(true));
        List<Integer> resets =
                IntStream.range(0, actions.size()).filter(this::isReset).boxed().toList();
        int second = resets.stream()
                .filter(index -> actions.indexOf(actions.get(index)) != index)
                .findFirst()
                .orElseThrow();
        findings.at(
                        step(second),
                        Rule.POWER_ORDER,
                        "the driver can make only one reset pulse: it asserts reset once and releases it once")
                .fix(
                        "Keep only the last pulse",
                        TimelineEdits.remove(resets.stream()
                                .filter(index -> index != release && index != hold)
                                .map(this::step)
                                .toList()));
    }

    private void report(OrderFault fault, int faultCount) {
        int index = fault.step();
        String order = "; its " + block() + " order is fixed: " + (poweringOn ? ON_ORDER : OFF_ORDER);
        String message =
                switch (fault.kind()) {
                    case WRONG_DIRECTION -> "the driver cannot do " + quoted(index) + " during " + block();
                    case REPEATED ->
                        "the driver does " + quoted(index) + " only once, and line "
                                + step(fault.other()).span().line() + " already has this step";
                    case NEVER_RELEASED ->
                        "reset is never released here, but the driver always releases it before the first command";
                    case TOO_LATE ->
                        "the driver cannot do " + quoted(index) + " after " + quoted(fault.other()) + order;
                    case TOO_EARLY ->
                        "the driver cannot do " + quoted(index) + " before " + quoted(fault.other()) + order;
                };
        Reporter.Draft draft = findings.at(step(index), Rule.POWER_ORDER, message);
        if (fault.other() >= 0) {
            draft.related(step(fault.other()).span(), "the other step");
        }
        switch (fault.kind()) {
            case NEVER_RELEASED ->
                draft.fix(
                        "Insert 'reset release'",
                        TimelineEdits.insert(
                                timeline, TimelineEdits.endOfWaits(timeline, index), "reset release", "wait 20 ms"));
            case TOO_LATE, TOO_EARLY -> offerMove(draft, fault, faultCount);
            default -> {
                if (fault.kind() == OrderFault.Kind.WRONG_DIRECTION) {
                    offerOpposite(draft, index, faultCount);
                }
                draft.fix("Remove it", Edits.remove(step(index).setting()));
            }
        }
    }

    private void offerOpposite(Reporter.Draft draft, int index, int faultCount) {
        Action opposite = actions.get(index).opposite();
        List<Action> changed = new ArrayList<>(actions);
        changed.set(index, opposite);
        if (isBetter(changed, faultCount)) {
            draft.fix(
                    "Change to '" + StepText.of(opposite) + "'",
                    new Edit(step(index).span(), StepText.of(opposite)));
        }
    }

    /** Tries the step with and without its waits, on either side of the waits around its target. */
    private void offerMove(Reporter.Draft draft, OrderFault fault, int faultCount) {
        int index = fault.step();
        boolean earlier = fault.kind() == OrderFault.Kind.TOO_LATE;
        int beforeWaits = fault.other();
        while (beforeWaits > 0 && actions.get(beforeWaits - 1) instanceof Action.Wait) {
            beforeWaits--;
        }
        List<Integer> targets = earlier
                ? List.of(fault.other(), beforeWaits)
                : List.of(TimelineEdits.endOfWaits(timeline, fault.other()), fault.other() + 1);
        int withWaits = TimelineEdits.endOfWaits(timeline, index);
        // A wait belongs to the command before it, but to the place of any other step.
        List<Integer> ends = actions.get(index) instanceof Action.Command
                ? List.of(withWaits, index + 1)
                : List.of(index + 1, withWaits);
        String title = "Move it " + (earlier ? "before " : "after ") + quoted(fault.other());
        for (int end : ends) {
            for (int target : targets) {
                if (isBetter(moved(index, end, target), faultCount)) {
                    draft.fix(title, TimelineEdits.move(timeline, index, end, target));
                    return;
                }
            }
        }
    }

    private void reportLostWait(Gap gap) {
        String where = gap.first() == 0
                ? "before " + quoted(gap.end())
                : gap.end() == actions.size()
                        ? "after " + quoted(gap.first() - 1)
                        : "between " + quoted(gap.first() - 1) + " and " + quoted(gap.end());
        Reporter.Draft draft = findings.at(
                step(gap.first()),
                Rule.POWER_ORDER,
                "the driver cannot wait " + where + ", so this wait of " + Figures.time(gap.nanos())
                        + " would be lost");
        long lost =
                Gap.in(actions, poweringOn).stream().filter(OrderRules::isLost).count();
        boolean afterVideo = gap.first() > 0 && actions.get(gap.first() - 1) instanceof Action.Video;
        int target = afterVideo ? gap.first() - 1 : actions.size();
        if (!poweringOn
                && gap.first() > 0
                && target != gap.end()
                && Gap.in(moved(gap.first(), gap.end(), target), false).stream()
                                .filter(other -> isLost(other) || FixedOrderRules.isTooLong(other))
                                .count()
                        < lost) {
            draft.fix(
                    afterVideo ? "Move it before " + quoted(target) : "Move it to the end",
                    TimelineEdits.move(timeline, gap.first(), gap.end(), target));
        }
        draft.fix("Remove it", TimelineEdits.remove(timeline.steps().subList(gap.first(), gap.end())));
    }

    private List<Action> moved(int from, int to, int before) {
        List<Action> result = new ArrayList<>(actions);
        result.addAll(before, actions.subList(from, to));
        int shift = before <= from ? to - from : 0;
        result.subList(from + shift, to + shift).clear();
        return result;
    }

    private boolean isBetter(List<Action> changed, int faultCount) {
        int faults = OrderFault.in(changed, poweringOn).size();
        return faults > 0
                ? faults < faultCount
                : Gap.in(changed, poweringOn).stream().noneMatch(gap -> isLost(gap) || FixedOrderRules.isTooLong(gap));
    }
}
