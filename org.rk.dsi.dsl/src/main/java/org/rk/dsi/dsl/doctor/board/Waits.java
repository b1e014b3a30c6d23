package org.rk.dsi.dsl.doctor.board;

import java.util.List;
import java.util.Optional;
import org.rk.dsi.core.evidence.Evidence;
import org.rk.dsi.core.evidence.dump.DeferredDevice;
import org.rk.dsi.core.evidence.dump.Dumps;
import org.rk.dsi.core.evidence.log.DisplayPart;
import org.rk.dsi.core.evidence.log.Fact;
import org.rk.dsi.core.evidence.log.Sighting;
import org.rk.dsi.dsl.doctor.symptom.Symptom;
import org.rk.dsi.dsl.finding.Rule;

/** Tells a lasting -517 from a passing one. Nearly every boot has the passing kind. */
final class Waits {
    private static final long SECOND = 1_000_000;
    /** Distributions load a panel's module well before this. */
    private static final long LATE = 60 * SECOND;
    /** The kernel retries all waiting devices together, so one that has been quiet for this long got through. */
    private static final long ROUND = 5 * SECOND;

    private final Evidence boot;
    private final List<Sighting> waits;
    private final boolean stillWaiting;

    Waits(Evidence boot) {
        this.boot = boot;
        this.waits = boot.log().all().stream()
                .filter(sighting -> sighting.match().message().rule() != null
                        && sighting.match().waits())
                .toList();
        this.stillWaiting = !DeferredFaults.ofDisplay(boot.dumps().all(DeferredDevice.class))
                .isEmpty();
    }

    List<Symptom> judge(Sighting wait) {
        Optional<Sighting> bound = boundAfter(wait);
        boolean listEmpty = boot.dumps().has(Dumps.Kind.DEFERRED) && !stillWaiting;
        if (bound.isPresent() || boot.displayStarted() || listEmpty || isOvertaken(wait)) {
            return passing(wait, bound, listEmpty);
        }
        Optional<Sighting> endless = waits.stream()
                .filter(other -> other.count() > 1 && other.last().micros() > LATE)
                .findFirst();
        if (endless.isPresent()) {
            String remark =
                    "; the kernel is still retrying " + endless.get().last().micros() / SECOND + " s after it started";
            return List.of(LogFaults.symptom(Rule.PROBE_STUCK, wait, remark));
        } else if (stillWaiting) {
            return List.of(LogFaults.symptom(Rule.PROBE_STUCK, wait, ""));
        } else if (boot.log().isWhole()) {
            return List.of(
                    LogFaults.symptom(Rule.PROBE_STUCK, wait, "; the display never binds in the rest of the boot")
                            .likely());
        }
        return List.of(LogFaults.symptom(
                        Rule.PROBE_UNSETTLED,
                        wait,
                        ". However, -517 only means 'try again later', and this excerpt does not show whether a later"
                                + " attempt succeeded")
                .change("Look for a later line with 'bound' and the output's name. If there is one, this message is"
                        + " harmless.")
                .next("dmesg | grep -iE 'drm|dsi|panel|backlight'")
                .likely());
    }

    private List<Symptom> passing(Sighting wait, Optional<Sighting> bound, boolean listEmpty) {
        DisplayPart part = wait.match().devicePart();
        if (part == DisplayPart.RAIL || part == DisplayPart.PWM) {
            return List.of();
        }
        String proof = bound.map(line -> line.match().device() + " binds at line "
                        + line.last().line().number())
                .orElse(
                        boot.displayStarted()
                                ? "the display started later"
                                : listEmpty
                                        ? "no display device is still deferred"
                                        : "later attempts got past this point");
        return List.of(
                new Symptom(Rule.HARMLESS_LINE, wait.first().line(), "-517 means 'try again later', and " + proof));
    }

    /** A DSI panel's name starts with its host's. */
    private Optional<Sighting> boundAfter(Sighting wait) {
        return boot.log().of(Fact.BOUND).stream()
                .filter(bound -> wait.match().device().startsWith(bound.match().device()) && bound.endsAfter(wait))
                .findFirst();
    }

    private boolean isOvertaken(Sighting wait) {
        return wait.last().micros() >= 0
                && waits.stream()
                        .anyMatch(other -> other.last().micros() > wait.last().micros() + ROUND);
    }
}
