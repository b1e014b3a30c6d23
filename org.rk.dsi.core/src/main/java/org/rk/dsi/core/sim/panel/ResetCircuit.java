package org.rk.dsi.core.sim.panel;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.model.Interval;
import org.rk.dsi.core.text.Figures;

/** Watches the supplies and the reset pin, and tells whether the last reset took and when the panel listens again. */
final class ResetCircuit {
    private final Datasheet sheet;
    private long poweredPicos = -1;
    private long assertedPicos = -1;
    private long readyPicos;
    private @Nullable String failure;

    ResetCircuit(Datasheet sheet) {
        this.sheet = sheet;
    }

    void see(PanelInput input, boolean active, long picos) {
        if (input.kind() == PanelInput.Kind.RESET && active) {
            assertedPicos = assertedPicos < 0 ? picos : assertedPicos;
        } else if (input.kind() == PanelInput.Kind.RESET) {
            release(picos);
        } else if (input.kind() != PanelInput.Kind.BACKLIGHT && active) {
            poweredPicos = picos;
        }
    }

    /** Until then it ignores commands. */
    long readyPicos() {
        return readyPicos;
    }

    /** Why the controller is in no known state; empty after a good reset. */
    Optional<String> failure() {
        return Optional.ofNullable(failure);
    }

    private void release(long picos) {
        if (assertedPicos >= 0) {
            failure = shortfall(Interval.RESET_PULSE, picos - assertedPicos)
                    .or(() -> poweredPicos < 0
                            ? Optional.empty()
                            : shortfall(Interval.SUPPLY_TO_RESET, picos - poweredPicos))
                    .orElse(null);
        }
        assertedPicos = -1;
        readyPicos = picos + sheet.leastPicos(Interval.RESET_TO_COMMAND);
    }

    private Optional<String> shortfall(Interval interval, long picos) {
        return picos >= sheet.leastPicos(interval)
                ? Optional.empty()
                : Optional.of("it was not reset properly: the time " + interval.description() + " was less than "
                        + Figures.time(sheet.limits().of(interval).min()));
    }
}
