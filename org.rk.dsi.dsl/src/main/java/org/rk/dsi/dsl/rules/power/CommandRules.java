package org.rk.dsi.dsl.rules.power;

import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.dcs.DcsCommand;
import org.rk.dsi.core.model.Action;
import org.rk.dsi.core.model.Bytes;
import org.rk.dsi.core.model.DsiLink;
import org.rk.dsi.core.model.PixelFormat;
import org.rk.dsi.core.model.Timing;
import org.rk.dsi.core.packet.SequenceEntry;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.dsl.ast.ByteList;
import org.rk.dsi.dsl.finding.Edit;
import org.rk.dsi.dsl.finding.Reporter;
import org.rk.dsi.dsl.finding.Rule;
import org.rk.dsi.dsl.finding.Span;
import org.rk.dsi.dsl.parser.Syntax;
import org.rk.dsi.dsl.resolve.PanelSource;
import org.rk.dsi.dsl.resolve.StepSource;
import org.rk.dsi.dsl.resolve.Timeline;
import org.rk.dsi.dsl.rules.context.StandardCommands;

/** Whether each command of a timeline is well formed, and agrees with its panel. */
public final class CommandRules {
    private final Reporter reporter;
    private final Timeline timeline;
    private final @Nullable PanelSource panel;

    /** The panel is null for a sequence that none runs. */
    public CommandRules(Reporter reporter, Timeline timeline, @Nullable PanelSource panel) {
        this.reporter = reporter;
        this.timeline = timeline;
        this.panel = panel;
    }

    public void check() {
        StandardCommands commands = new StandardCommands(timeline);
        for (int index = 0; index < timeline.steps().size(); index++) {
            StepSource step = timeline.steps().get(index);
            DcsCommand command = commands.at(index);
            if (command != null && !command.isRead() && step.action() instanceof Action.Dcs dcs) {
                checkStandard(step, dcs, command);
            }
        }
    }

    private void checkStandard(StepSource step, Action.Dcs dcs, DcsCommand command) {
        Bytes parameters = dcs.bytes().from(1);
        if (!command.accepts(parameters.size())) {
            if (dcs.named()) {
                int min = command.minParameters();
                String takes = min == command.maxParameters()
                        ? Words.count(min, "parameter")
                        : command.maxParameters() > SequenceEntry.MAX_FIELD
                                ? "at least " + Words.count(min, "parameter")
                                : min + " or " + command.maxParameters() + " parameters";
                step.report(
                        reporter,
                        Rule.DCS_ARGUMENTS,
                        "in the DCS standard, " + command.spelling() + " has " + takes + ", not " + parameters.size());
            }
        } else if (timeline.intact() && !contradictsPanel(step, command, parameters) && !dcs.named()) {
            // In a broken timeline a page switch may be among the steps that were not read.
            reportUnnamed(step, command, parameters);
        }
    }

    private void reportUnnamed(StepSource step, DcsCommand command, Bytes parameters) {
        ByteList list = (ByteList) step.setting().getValues().get(0);
        Span span = Syntax.span(list);
        String named = command.spelling() + (parameters.size() == 0 ? "" : " [" + parameters + "]");
        Reporter.Draft draft =
                step.report(reporter, Rule.DCS_NAME, "these bytes are the standard command " + command.spelling());
        if (!span.text().contains("/")) {
            draft.safeFix(
                    "Write 'dcs " + named + "'",
                    new Edit(span, (span.source().text().startsWith(" ", span.start() - 1) ? "" : " ") + named));
        }
    }

    private boolean contradictsPanel(StepSource step, DcsCommand command, Bytes parameters) {
        if (panel == null || panel.nativeTiming() == null || !(panel.link() instanceof DsiLink link)) {
            return false;
        }
        Timing timing = panel.nativeTiming().timing();
        String problem =
                switch (command) {
                    case SET_PIXEL_FORMAT -> formatProblem(parameters.get(0), link.format());
                    case SET_COLUMN_ADDRESS ->
                        windowProblem(parameters, "columns", timing.horizontal().active(), link.links());
                    case SET_PAGE_ADDRESS ->
                        windowProblem(parameters, "rows", timing.vertical().active(), 1);
                    default -> null;
                };
        if (problem != null) {
            step.report(reporter, Rule.DCS_ARGUMENTS, problem);
        }
        return problem != null;
    }

    /** The byte has one code for each of the controller's two interfaces; makers set either or both. */
    private static @Nullable String formatProblem(int parameter, PixelFormat format) {
        int code = format.dcsCode();
        return (parameter & 7) == code || (parameter >> 4 & 7) == code
                ? null
                : "set_pixel_format " + Bytes.of(parameter) + " does not match the panel's format " + format.spelling()
                        + ", whose code is " + Bytes.of(code * 0x11);
    }

    private static @Nullable String windowProblem(Bytes parameters, String unit, int active, int links) {
        int first = parameters.get(0) << 8 | parameters.get(1);
        int last = parameters.get(2) << 8 | parameters.get(3);
        int size = last - first + 1;
        return size == active || size * links == active
                ? null
                : "this address window covers " + unit + " " + first + " to " + last + ", but the panel's timing has "
                        + active + " " + unit;
    }
}
