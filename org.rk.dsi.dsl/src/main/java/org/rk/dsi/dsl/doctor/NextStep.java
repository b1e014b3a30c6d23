package org.rk.dsi.dsl.doctor;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.evidence.Evidence;
import org.rk.dsi.core.evidence.dump.Dumps;
import org.rk.dsi.core.evidence.dump.Scan;
import org.rk.dsi.core.evidence.log.Message.Trait;
import org.rk.dsi.core.source.Severity;
import org.rk.dsi.dsl.doctor.answer.Certainty;
import org.rk.dsi.dsl.doctor.answer.Diagnosis.Next;
import org.rk.dsi.dsl.doctor.symptom.Chains.Chain;

/** Picks the one command that would tell most, and never one whose output is there already. */
final class NextStep {
    /** By a word of the command that prints it. */
    private static final Map<String, Dumps.Kind> PRINTS = Map.of(
            "devices_deferred", Dumps.Kind.DEFERRED,
            "debug/gpio", Dumps.Kind.GPIO,
            "debug/pwm", Dumps.Kind.PWM,
            "regulator_summary", Dumps.Kind.REGULATORS,
            "clk_summary", Dumps.Kind.CLOCKS,
            "/summary", Dumps.Kind.SUMMARY,
            "device_component", Dumps.Kind.COMPONENTS,
            "config.gz", Dumps.Kind.CONFIG,
            "/sys/class", Dumps.Kind.SYSFS,
            "modetest", Dumps.Kind.MODETEST);

    private NextStep() {}

    static @Nullable Next of(List<Chain> chains, Evidence boot, boolean gathered) {
        Chain lead =
                chains.isEmpty() || chains.get(0).entry().finding().severity() == Severity.HINT ? null : chains.get(0);
        String command = lead == null ? "" : lead.next();
        boolean printed = PRINTS.entrySet().stream()
                .anyMatch(
                        dump -> command.contains(dump.getKey()) && boot.dumps().has(dump.getValue()));
        boolean failed = lead != null && lead.entry().finding().isError();
        if (boot.log().has(Trait.FATAL)) {
            return null;
        } else if (!command.isEmpty() && !printed) {
            return new Next("Run this on the board as root, and give its output to rkdsi doctor as well:", command);
        } else if (lead != null && failed && lead.entry().certainty() == Certainty.SHOWN) {
            return null;
        } else if (gathered && !boot.dumps().has(Dumps.Kind.GPIO)) {
            return new Next(
                    "The script could not read the debugfs files. Run this on the board as root, and then run the"
                            + " script again:",
                    "mount -t debugfs none /sys/kernel/debug");
        } else if (!gathered
                && (!boot.dumps().has(Dumps.Kind.GPIO) || !boot.log().hasKernelLines())) {
            return new Next(
                    (failed ? "To find out why" : "If the screen is still wrong")
                            + ", collect more information from the board. The command below writes a script. Run the"
                            + " script on the board as root, and give its output to rkdsi doctor:",
                    "rkdsi doctor --script > gather.sh");
        }
        return failed ? null : testPattern(boot);
    }

    private static Next testPattern(Evidence boot) {
        String target = boot.scans().stream()
                .filter(scan -> scan.origin() == Scan.Origin.SUMMARY && scan.width() > 0)
                .filter(scan -> scan.connector().matches("(DSI|eDP|LVDS|DPI)-\\d"))
                .map(scan -> "-s " + scan.connector() + ":" + scan.width() + "x" + scan.height())
                .findFirst()
                .orElse("");
        return target.isEmpty()
                ? new Next("List the connectors and their modes:", "modetest -M rockchip -c")
                : new Next(
                        "Stop the compositor, and show a test pattern. If the pattern appears, the fault is in the"
                                + " program that draws. If it does not, check the panel's cable, supply, reset and"
                                + " init sequence.",
                        "modetest -M rockchip " + target);
    }
}
