package org.rk.dsi.dsl.doctor.meant;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.board.Route;
import org.rk.dsi.core.model.Action;
import org.rk.dsi.core.model.Bytes;
import org.rk.dsi.core.model.DsiLink;
import org.rk.dsi.core.model.Gpio;
import org.rk.dsi.core.model.Panel;
import org.rk.dsi.core.model.Step;
import org.rk.dsi.core.model.Timing;
import org.rk.dsi.core.text.Words;

/** Compares a display of the user's with the tree that the board runs. */
record TreeComparison(Comparison result, Intent meant, Comparison.Running running) {
    void run() {
        Route route = meant.route();
        List<Intent> onOutput = running.intents().stream()
                .filter(other -> other.kind().equals(meant.kind()))
                .filter(other -> route == null
                        || Objects.requireNonNull(other.route())
                                .host()
                                .name()
                                .equals(route.host().name()))
                .toList();
        if (onOutput.isEmpty()) {
            // A panel with a driver of its own has no timing in the tree, and so no route in its import.
            long imported = running.intents().stream()
                    .filter(other -> other.kind().equals(meant.kind()))
                    .count();
            if (running.kinds().stream().filter(meant.kind()::equals).count() <= imported) {
                differ("its device tree has no enabled panel on "
                        + (route == null ? meant.kind() : route.host().name()));
            }
        } else if (onOutput.stream().anyMatch(other -> differences(other).isEmpty())) {
            result.agree(running.span(), "the running tree has the timing, commands and pins of " + meant.title());
        } else {
            differ("its device tree has " + Words.and(differences(onOutput.get(0))));
        }
    }

    private void differ(String difference) {
        result.otherTree(meant, running.span(), meant.timingSpan(), difference);
    }

    private List<String> differences(Intent other) {
        List<String> found = new ArrayList<>();
        Timing theirs = other.panel().nativeTiming();
        Timing ours = meant.panel().nativeTiming();
        if (!theirs.horizontal().equals(ours.horizontal())
                || !theirs.vertical().equals(ours.vertical())
                || Math.abs(theirs.clockHz() - ours.clockHz()) > ours.clockHz() / 1000) {
            found.add("the timing " + ModeComparison.spelled(theirs) + " instead of " + ModeComparison.spelled(ours));
        }
        if (other.panel().link() instanceof DsiLink runs
                && meant.panel().link() instanceof DsiLink asked
                && runs.totalLanes() != asked.totalLanes()) {
            found.add(Words.count(runs.totalLanes(), "lane") + " instead of " + asked.totalLanes());
        }
        Route route = meant.route();
        if (route == null || route.wiring().driver() == null) {
            commands(writes(other.panel()), writes(meant.panel()), found);
        }
        Route runs = other.route();
        if (route != null && runs != null) {
            pin("reset", runs.wiring().reset(), route.wiring().reset(), found);
            pin("enable", runs.wiring().enable(), route.wiring().enable(), found);
        }
        return found;
    }

    /** An excerpt may leave the commands or a pin to a file that it amends. */
    private boolean saysNothingBy(boolean absent) {
        return absent && meant.tree() != null && !meant.tree().isSelfContained();
    }

    private void commands(List<Bytes> theirs, List<Bytes> ours, List<String> found) {
        int same = 0;
        while (same < Math.min(theirs.size(), ours.size()) && theirs.get(same).equals(ours.get(same))) {
            same++;
        }
        if (!theirs.equals(ours) && !saysNothingBy(ours.isEmpty())) {
            found.add("an init sequence of " + Words.count(theirs.size(), "command") + " that first differs at command "
                    + (same + 1));
        }
    }

    private void pin(String role, @Nullable Gpio theirs, @Nullable Gpio ours, List<String> found) {
        boolean onExpander = ours != null && ours.pin().expander() != null;
        if (!Objects.equals(theirs, ours) && !saysNothingBy(ours == null) && !onExpander) {
            found.add(spelled(theirs) + " for " + role + " instead of " + spelled(ours));
        }
    }

    private static String spelled(@Nullable Gpio gpio) {
        return gpio == null ? "no pin" : gpio.pin() + (gpio.activeLow() ? " active low" : " active high");
    }

    private static List<Bytes> writes(Panel panel) {
        List<Bytes> writes = new ArrayList<>();
        for (Step step : panel.powerOn()) {
            if (step.action() instanceof Action.Dcs dcs) {
                writes.add(dcs.bytes());
            } else if (step.action() instanceof Action.Generic generic) {
                writes.add(generic.bytes());
            }
        }
        return writes;
    }
}
