package org.rk.dsi.dsl.doctor.board;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.rk.dsi.core.evidence.EvaluationPanel;
import org.rk.dsi.core.evidence.Evidence;
import org.rk.dsi.core.evidence.dump.Scan;
import org.rk.dsi.core.evidence.log.DisplayPart;
import org.rk.dsi.core.evidence.log.Fact;
import org.rk.dsi.core.evidence.log.Sighting;
import org.rk.dsi.dsl.doctor.symptom.Symptom;
import org.rk.dsi.dsl.finding.Rule;

/** Judges the modes and planes that a board shows, without knowing what it should show. */
public final class ScanFaults {
    private static final int LOGO_WIDTH = 654;
    private static final int LOGO_HEIGHT = 270;
    private static final int SLOW_HZ = 45;
    private static final double NOTABLE_ROUNDING = 0.05;
    /** Further off, the two clocks count different things, as with a doubled or split pixel. */
    private static final double LARGEST_ROUNDING = 0.4;

    private final Evidence boot;
    private final List<Scan> scans;
    private final List<Symptom> found = new ArrayList<>();

    private ScanFaults(Evidence boot) {
        this.boot = boot;
        this.scans = boot.scans();
    }

    /** @param timingIsKnown whether a tree or a .dsi file says which timing is meant */
    public static List<Symptom> of(Evidence boot, boolean timingIsKnown) {
        ScanFaults faults = new ScanFaults(boot);
        List<Scan> panels =
                faults.scans.stream().filter(scan -> !scan.isMonitor()).toList();
        panels.forEach(faults::planes);
        faults.idle(Scan.Origin.SUMMARY, "no port sends a picture to a panel");
        faults.idle(Scan.Origin.MODETEST, "no panel's connector is in use");
        if (!timingIsKnown) {
            panels.forEach(faults::rounding);
            panels.stream()
                    .filter(scan -> scan.width() > 0)
                    .max(Comparator.comparing(Scan::hasEdges))
                    .map(ScanFaults::unconfirmed)
                    .ifPresent(faults.found::add);
        }
        return faults.found;
    }

    private void planes(Scan scan) {
        for (Sighting planes : boot.log().of(Fact.PLANES)) {
            if (scan.active()
                    && scan.port().equals("vp" + planes.match().value("port"))
                    && planes.match().value("mask").equals("0")
                    && scan.origin() == Scan.Origin.UBOOT) {
                found.add(noPlanes(planes).also(scan.line(), "the panel is on this port"));
            }
        }
        if (scan.origin() != Scan.Origin.SUMMARY || !scan.active()) {
            return;
        } else if (scan.planes().isEmpty() && scan.complete()) {
            found.add(drawing(new Symptom(
                    Rule.NOTHING_DRAWN,
                    scan.line(),
                    ScanWords.target(scan) + " is active but has no plane, so the picture is black")));
        } else if (scan.planes().size() == 1 && isLogo(scan.planes().get(0))) {
            found.add(drawing(new Symptom(
                    Rule.NOTHING_DRAWN,
                    scan.planes().get(0).line(),
                    ScanWords.target(scan) + " is active, but its only plane is still the boot logo, " + LOGO_WIDTH
                            + "x" + LOGO_HEIGHT + "; no program has started to draw on this display")));
        }
    }

    /** For the line that gives a panel's port no planes. */
    public static Symptom noPlanes(Sighting planes) {
        return new Symptom(
                        Rule.SCANOUT_FAILED,
                        planes.first().line(),
                        "vp" + planes.match().value("port") + " has no planes, so the kernel cannot use it")
                .in(DisplayPart.VOP, "")
                .change("Assign planes to that port with 'rockchip,plane-mask' and 'rockchip,primary-plane'.");
    }

    private static boolean isLogo(Scan.Plane plane) {
        return plane.width() == LOGO_WIDTH && plane.height() == LOGO_HEIGHT;
    }

    private static Symptom drawing(Symptom symptom) {
        return symptom.in(DisplayPart.PICTURE, "")
                .change("Start a program that sets a mode on this connector. Writing to /dev/fb0 shows nothing until"
                        + " the framebuffer is activated, for example by a console or by 'echo 0 >"
                        + " /sys/class/graphics/fb0/blank'.");
    }

    private void idle(Scan.Origin origin, String text) {
        List<Scan> listed =
                scans.stream().filter(scan -> scan.origin() == origin).toList();
        // A paste of one monitor's port says nothing of the others.
        boolean hasIdle = listed.stream().anyMatch(scan -> !scan.active() && !scan.isMonitor());
        if (hasIdle && listed.stream().noneMatch(scan -> scan.active() && !scan.isMonitor())) {
            Scan idle = listed.stream()
                    .filter(scan -> !scan.active() && !scan.isMonitor())
                    .findFirst()
                    .orElseThrow();
            found.add(new Symptom(Rule.OUTPUT_IDLE, idle.line(), text)
                    .in(DisplayPart.PICTURE, "")
                    .change("Wake the screen if it is blanked. Otherwise, check that the panel's output and one of"
                            + " its inputs are enabled, and that no monitor uses the same port.")
                    .next("modetest -M rockchip -c"));
        }
    }

    private void rounding(Scan scan) {
        double off = scan.clockKhz() == 0 ? 0 : Math.abs(1.0 * scan.realKhz() / scan.clockKhz() - 1);
        if (off > NOTABLE_ROUNDING && off < LARGEST_ROUNDING) {
            found.add(new Symptom(
                            Rule.FIGURE_DIFFERS,
                            scan.line(),
                            "the mode asks for " + ScanWords.clock(scan.clockKhz()) + ", but the port's real clock is "
                                    + ScanWords.clock(scan.realKhz()))
                    .change("Choose a pixel clock that the port's parent clock can be divided down to, or"
                            + " give the port a PLL of its own."));
        }
    }

    /** A wrong mode logs like a right one, so only its owner can tell. */
    private static Symptom unconfirmed(Scan scan) {
        String runs = "the board runs " + ScanWords.mode(scan);
        String compare = " To compare the two, give your device tree to rkdsi doctor as well.";
        EvaluationPanel stock = EvaluationPanel.running(scan).orElse(null);
        if (stock != null) {
            return new Symptom(
                            Rule.EVALUATION_PANEL,
                            scan.line(),
                            runs + ", which is the timing of the panel of " + stock.boards()
                                    + "; that is right only if your panel is the same or uses the same timing")
                    .asHint()
                    .change("If your panel is different, the board does not use your device tree, or the evaluation"
                            + " board's panel is" + " still enabled in it." + compare);
        }
        boolean slow = scan.refreshHz() > 0 && scan.refreshHz() < SLOW_HZ;
        return new Symptom(
                        Rule.MODE_UNCONFIRMED,
                        scan.line(),
                        runs + (slow ? ", which is slow for a panel" : "")
                                + "; rkdsi cannot tell whether that is your panel's mode")
                .change("If the mode belongs to another panel, the board loads a different device tree or overlay"
                        + " than you intended." + compare);
    }
}
