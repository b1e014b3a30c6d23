package org.rk.dsi.dsl.rules.power;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.rk.dsi.core.dcs.DcsCommand;
import org.rk.dsi.core.model.Action;
import org.rk.dsi.core.model.Bytes;
import org.rk.dsi.core.power.Stage;
import org.rk.dsi.core.text.StepText;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.dsl.edit.Edits;
import org.rk.dsi.dsl.finding.Edit;
import org.rk.dsi.dsl.finding.Reporter;
import org.rk.dsi.dsl.finding.Rule;
import org.rk.dsi.dsl.resolve.PanelSource;
import org.rk.dsi.dsl.resolve.StepSource;
import org.rk.dsi.dsl.resolve.Timeline;
import org.rk.dsi.dsl.rules.context.TimelineEdits;
import org.rk.dsi.dsl.setting.PanelKeys;

/** Whether power-off undoes power-on. */
public final class PowerOffRules {
    private final Reporter reporter;
    private final PanelSource panel;
    private final Timeline off;
    /** What power-on switches, as the steps that switch it off, in the driver's order. */
    private final List<Action> mirror = new ArrayList<>();

    public PowerOffRules(Reporter reporter, PanelSource panel) {
        this.reporter = reporter;
        this.panel = panel;
        this.off = panel.powerOff();
        for (Action action : panel.powerOn().actions()) {
            if (!(action instanceof Action.Reset || action instanceof Action.Command)
                    && Stage.of(action, true) != null
                    && !mirror.contains(action.opposite())) {
                mirror.add(0, action.opposite());
            }
        }
    }

    /** Video is the host's to stop, so a panel by itself may leave that one step out. */
    public void check() {
        if (checkSupplies() && !missing().isEmpty() && !lacksOnlyVideo()) {
            report();
        }
    }

    /** A driver with a fixed order stops video first, which decides what the waits of power-off come to mean. */
    void checkForFixedOrder() {
        if (lacksOnlyVideo()) {
            report();
        }
    }

    private List<Action> missing() {
        return mirror.stream().filter(action -> !off.actions().contains(action)).toList();
    }

    private boolean lacksOnlyVideo() {
        return missing().equals(List.of(new Action.Video(false)));
    }

    private void report() {
        List<Action> missing = missing();
        String steps = Words.and(
                missing.stream().map(action -> "'" + StepText.of(action) + "'").toList());
        reporter.report(
                        Rule.POWER_OFF_ASYMMETRIC,
                        panel.settings().spanOf(PanelKeys.POWER_OFF),
                        "power-off does not have " + steps
                                + "; the driver still switches off everything that it switched on, but without any"
                                + " wait that the datasheet may require")
                .fix(
                        "Add the steps that undo power-on",
                        off.block() == null
                                ? List.of(wholeBlock())
                                : missing.stream().map(this::insertion).toList());
    }

    /** Returns whether power-on has each supply that power-off names. */
    private boolean checkSupplies() {
        List<String> names = panel.supplyNames();

        for (int index = 0; index < off.steps().size() && !names.isEmpty(); index++) {
            StepSource step = off.steps().get(index);
            if (!(step.action() instanceof Action.Supply supply)) {
                continue;
            }
            if (!names.contains(supply.name())) {
                Reporter.Draft draft = step.report(
                        reporter,
                        Rule.UNKNOWN_NAME,
                        "power-on has no " + Words.quoted(StepText.of(supply.opposite())) + "; it has "
                                + Words.and(names.stream()
                                        .map(name -> "'" + StepText.of(new Action.Supply(name, true)) + "'")
                                        .toList()));
                mirror.stream()
                        .filter(other ->
                                other instanceof Action.Supply && !off.actions().contains(other))
                        .forEach(other -> draft.fix(
                                "Change to '" + StepText.of(other) + "'", new Edit(step.span(), StepText.of(other))));
                return false;
            }
        }
        return true;
    }

    private Edit wholeBlock() {
        List<Action> steps = new ArrayList<>(mirror);
        if (panel.powerOn().actions().contains(new Action.Reset(false))) {
            steps.add(new Action.Reset(true));
        }
        if (panel.settings().has(PanelKeys.DSI)) {
            steps.add(new Action.Dcs(Bytes.of(DcsCommand.SET_DISPLAY_OFF.opcode()), true));
            steps.add(new Action.Dcs(Bytes.of(DcsCommand.ENTER_SLEEP_MODE.opcode()), true));
        }
        steps.sort(Comparator.comparingInt(PowerOffRules::rank));
        List<String> lines = new ArrayList<>(steps.stream().map(StepText::of).toList());
        int sleep = lines.indexOf("dcs enter_sleep_mode");
        if (sleep >= 0) {
            lines.add(sleep + 1, "wait 120 ms");
        }
        return Edits.after(Objects.requireNonNull(panel.powerOn().block()).owner(), Edits.block("power-off", lines));
    }

    /** Puts a step where no wait ends up between two steps that the driver has no delay for. */
    private Edit insertion(Action action) {
        int index = 0;
        for (int i = 0; i < off.steps().size() && !(action instanceof Action.Backlight); i++) {
            Action other = off.steps().get(i).action();
            boolean comesFirst = !(other instanceof Action.Wait)
                    && (rank(other) < rank(action)
                            || rank(other) == rank(action) && mirror.indexOf(other) < mirror.indexOf(action));
            if (comesFirst) {
                index = other instanceof Action.Command || other instanceof Action.Backlight
                        ? TimelineEdits.endOfWaits(off, i)
                        : i + 1;
            } else if (other instanceof Action.Wait && i == index && i == 0) {
                index = TimelineEdits.endOfWaits(off, i);
            }
        }
        return TimelineEdits.insert(off, index, StepText.of(action));
    }

    private static int rank(Action action) {
        Stage stage = Stage.of(action, false);
        return stage == null ? -1 : stage.rank(false);
    }
}
