package org.rk.dsi.dsl.doctor.board;

import java.util.ArrayList;
import java.util.List;
import org.rk.dsi.core.evidence.Capture;
import org.rk.dsi.core.evidence.Evidence;
import org.rk.dsi.core.evidence.dump.Dumps;
import org.rk.dsi.core.evidence.dump.Scan;
import org.rk.dsi.core.evidence.log.Fact;
import org.rk.dsi.core.evidence.log.Sighting;
import org.rk.dsi.dsl.doctor.symptom.Chains;
import org.rk.dsi.dsl.doctor.symptom.Symptom;
import org.rk.dsi.dsl.finding.Finding;
import org.rk.dsi.dsl.finding.Rule;

/** What is no fault, but may mislead: other boots in the capture, the card's number, a missing framebuffer. */
public final class BootNotes {
    private BootNotes() {}

    public static List<Symptom> of(Evidence boot) {
        List<Symptom> notes = new ArrayList<>();
        for (Sighting other : boot.log().of(Fact.OTHER_CARD)) {
            notes.add(new Symptom(
                    Rule.EVIDENCE_NOTE,
                    other.first().line(),
                    other.match().value("driver")
                            + " registered as card 0, so the display is card 1 or higher; a program that"
                            + " opens /dev/dri/card0 finds no screen, and the debugfs summary is not under dri/0"));
        }
        Sighting registered = boot.log().last(Fact.REGISTERED).orElse(null);
        boolean runsOn = boot.log().isWhole() || boot.log().shows(Fact.LOGO_FREED);
        if (registered != null
                && runsOn
                && !boot.log().shows(Fact.FRAMEBUFFER)
                && !boot.dumps().has(Dumps.Kind.CONFIG)) {
            notes.add(new Symptom(
                            Rule.EVIDENCE_NOTE,
                            registered.first().line(),
                            "the log has this line but no 'fb0:' line, so there is probably no /dev/fb0 and no"
                                    + " console on the panel; programs that use DRM do not need them")
                    .likely()
                    .change("If your program needs them, set CONFIG_FB=y and CONFIG_DRM_FBDEV_EMULATION=y."));
        }
        return notes;
    }

    /** What the earlier boots have that the judged one lacks. */
    public static List<Symptom> ofEarlier(Capture capture) {
        List<Symptom> notes = new ArrayList<>();
        List<String> modes = new ArrayList<>(panelModes(capture.last()).stream()
                .map(scan -> scan.width() + "x" + scan.height())
                .toList());
        List<Rule> faults = new ArrayList<>(
                errors(capture.last()).stream().map(Finding::rule).toList());
        for (Evidence boot : capture.earlier()) {
            for (Scan scan : panelModes(boot)) {
                String size = scan.width() + "x" + scan.height();
                if (!modes.contains(size)) {
                    modes.add(size);
                    String rate = boot.linkRates().isEmpty()
                            ? ""
                            : ", " + boot.linkRates().get(0);
                    notes.add(new Symptom(
                            Rule.EVIDENCE_NOTE,
                            scan.line(),
                            "an earlier boot, which is not checked, used a different timing: " + ScanWords.mode(scan)
                                    + rate));
                }
            }
            for (Finding error : errors(boot)) {
                if (!faults.contains(error.rule())) {
                    faults.add(error.rule());
                    notes.add(new Symptom(
                            Rule.EVIDENCE_NOTE,
                            error.span(),
                            "an earlier boot, which is not checked, had a fault: " + error.message()));
                }
            }
        }
        return notes;
    }

    private static List<Scan> panelModes(Evidence boot) {
        return boot.scans().stream()
                .filter(scan -> !scan.isMonitor() && scan.width() > 0)
                .toList();
    }

    private static List<Finding> errors(Evidence boot) {
        return Chains.of(LogFaults.of(boot, false)).stream()
                .map(chain -> chain.entry().finding())
                .filter(Finding::isError)
                .toList();
    }
}
