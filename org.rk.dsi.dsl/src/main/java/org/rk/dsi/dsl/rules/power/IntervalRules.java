package org.rk.dsi.dsl.rules.power;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.model.Bounds;
import org.rk.dsi.core.model.Interval;
import org.rk.dsi.core.model.PanelLimits;
import org.rk.dsi.core.packet.SequenceEntry;
import org.rk.dsi.core.plan.Lapse;
import org.rk.dsi.core.plan.LimitText;
import org.rk.dsi.core.plan.PowerSchedule;
import org.rk.dsi.core.plan.RoutePlan;
import org.rk.dsi.core.text.Figures;
import org.rk.dsi.dsl.finding.Reporter;
import org.rk.dsi.dsl.finding.Rule;
import org.rk.dsi.dsl.finding.Span;
import org.rk.dsi.dsl.resolve.PanelSource;
import org.rk.dsi.dsl.resolve.Timeline;
import org.rk.dsi.dsl.rules.context.PanelContext;
import org.rk.dsi.dsl.rules.context.TimelineEdits;
import org.rk.dsi.dsl.setting.LimitKeys;
import org.rk.dsi.dsl.setting.PanelKeys;

/** Whether the times that a panel's drivers really leave are those that its datasheet asks for. */
public final class IntervalRules {
    private final Reporter reporter;
    private final PanelSource panel;
    private final PanelLimits limits;
    private final List<Lapse> written;

    private IntervalRules(Reporter reporter, PanelSource panel, PanelLimits limits) {
        this.reporter = reporter;
        this.panel = panel;
        this.limits = limits;
        this.written = Lapse.in(panel.schedule());
    }

    public static void check(Reporter reporter, PanelContext context) {
        PanelLimits limits = context.source().limits();
        if (limits.times().isEmpty()
                || !context.source().powerOn().intact()
                || !context.source().powerOff().intact()) {
            return;
        }
        IntervalRules rules = new IntervalRules(reporter, context.source(), limits);
        List<RoutePlan> plans = context.plans();
        if (plans.isEmpty()) {
            rules.judge(rules.written, null);
        }
        plans.forEach(plan -> rules.judge(Lapse.in(PowerSchedule.of(plan)), plan));
        limits.times().keySet().forEach(rules::checkItOccurs);
    }

    /** Whether the standard's time need not be asked for: the panel states its own, or every driver leaves enough. */
    static boolean isSettled(PanelContext context, Interval interval) {
        PanelLimits limits = context.source().limits();
        List<RoutePlan> plans = context.plans();
        return limits.times().containsKey(interval)
                || !plans.isEmpty()
                        && plans.stream().allMatch(plan -> {
                            List<Lapse> lapses = Lapse.in(PowerSchedule.of(plan)).stream()
                                    .filter(lapse -> lapse.interval() == interval)
                                    .toList();
                            return !lapses.isEmpty() && lapses.stream().noneMatch(lapse -> lapse.breaks(limits));
                        });
    }

    private void judge(List<Lapse> lapses, @Nullable RoutePlan plan) {
        for (Lapse lapse : lapses) {
            if (!limits.times().containsKey(lapse.interval()) || !lapse.breaks(limits)) {
                continue;
            }
            Lapse asWritten = written.stream()
                    .filter(other -> other.interval() == lapse.interval()
                            && other.from().step() == lapse.from().step())
                    .findFirst()
                    .orElse(null);
            boolean byDriver = plan != null && (asWritten == null || asWritten.nanos() != lapse.nanos());
            String driver = byDriver && plan != null
                    ? "with the driver of " + plan.route().soc().kernel().title() + ", "
                    : "";
            report(lapse, driver + LimitText.breach(lapse, limits), asWritten);
        }
    }

    private void report(Lapse lapse, String message, @Nullable Lapse asWritten) {
        Timeline timeline = lapse.poweringOn() ? panel.powerOn() : panel.powerOff();
        int from = lapse.from().step();
        Span limit = spanOf(lapse.interval());
        if (from == PowerSchedule.Event.UNASKED) {
            reporter.report(Rule.PANEL_TIME, limit, message);
            return;
        }
        boolean waits = TimelineEdits.endOfWaits(timeline, from) > from + 1;
        Reporter.Draft draft = timeline.steps()
                .get(waits ? from + 1 : from)
                .report(reporter, Rule.PANEL_TIME, message)
                .related(limit, "the panel's limit");
        Bounds bounds = limits.of(lapse.interval());
        long change = asWritten == null ? 0 : bounds.nearest(asWritten.nanos()) - asWritten.nanos();
        long wait = (waits ? TimelineEdits.waited(timeline, from + 1, from + 2) : 0) + change;
        // The generic driver holds a command's wait in one byte.
        boolean fits = lapse.from().entry() == null
                || lapse.from().waitNanos() + change <= SequenceEntry.MAX_FIELD * WaitRules.MILLISECOND;
        if (change != 0 && wait > 0 && fits) {
            draft.fix("Wait " + Figures.time(wait), TimelineEdits.lengthenAfter(timeline, from, change));
        }
    }

    private void checkItOccurs(Interval interval) {
        boolean implied = interval == Interval.SUPPLY_TO_VIDEO || interval == Interval.VIDEO_TO_BACKLIGHT;

        if (!implied && written.stream().noneMatch(lapse -> lapse.interval() == interval)) {
            reporter.report(
                    Rule.PANEL_TIME,
                    spanOf(interval),
                    "the panel has a limit for the time " + interval.description()
                            + ", but power-on and power-off do not contain those steps");
        }
    }

    private Span spanOf(Interval interval) {
        return Objects.requireNonNull(panel.settings().value(PanelKeys.LIMITS)).spanOf(LimitKeys.of(interval));
    }
}
