package org.rk.dsi.dsl.doctor.board;

import static org.rk.dsi.dsl.doctor.answer.Milestone.State.MISSED;
import static org.rk.dsi.dsl.doctor.answer.Milestone.State.REACHED;
import static org.rk.dsi.dsl.doctor.answer.Milestone.State.SEEN;
import static org.rk.dsi.dsl.doctor.answer.Milestone.State.UNKNOWN;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.rk.dsi.core.evidence.Evidence;
import org.rk.dsi.core.evidence.LinkRate;
import org.rk.dsi.core.evidence.dump.ClockRate;
import org.rk.dsi.core.evidence.dump.DeferredDevice;
import org.rk.dsi.core.evidence.dump.Dumps;
import org.rk.dsi.core.evidence.dump.GpioLevel;
import org.rk.dsi.core.evidence.dump.PinFunction;
import org.rk.dsi.core.evidence.dump.PwmChannel;
import org.rk.dsi.core.evidence.dump.Regulator;
import org.rk.dsi.core.evidence.dump.Scan;
import org.rk.dsi.core.evidence.dump.SysfsValue;
import org.rk.dsi.core.evidence.log.DisplayPart;
import org.rk.dsi.core.evidence.log.Fact;
import org.rk.dsi.core.evidence.log.Log;
import org.rk.dsi.core.evidence.log.Message.Trait;
import org.rk.dsi.core.evidence.log.Sighting;
import org.rk.dsi.core.evidence.text.Line;
import org.rk.dsi.core.text.Figures;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.dsl.doctor.answer.Milestone;
import org.rk.dsi.dsl.doctor.answer.Quotes;
import org.rk.dsi.dsl.doctor.symptom.Spans;

/** Says how far the display got, in the order of a boot. */
public final class Milestones {
    /** Of the rows of one dump. */
    private static final int MOST_ROWS = 6;

    private final Evidence boot;
    private final Dumps dumps;
    private final List<Milestone> steps = new ArrayList<>();

    private Milestones(Evidence boot) {
        this.boot = boot;
        this.dumps = boot.dumps();
    }

    public static List<Milestone> of(Evidence boot, List<Milestone> agreements) {
        Milestones progress = new Milestones(boot);
        progress.scans(Scan.Origin.UBOOT, scan -> "U-Boot set " + ScanWords.mode(scan) + " for ");
        progress.rates(true);
        progress.drivers();
        progress.scans(Scan.Origin.KERNEL_LOG, scan -> "the kernel set " + ScanWords.mode(scan) + " for ");
        progress.rates(false);
        progress.scans(Scan.Origin.MODETEST, scan -> "the kernel offers " + ScanWords.mode(scan) + " for ");
        progress.scans(Scan.Origin.SUMMARY, scan -> "the kernel sends " + ScanWords.mode(scan) + " to ");
        progress.connectors();
        progress.clocks();
        progress.rails();
        progress.backlights();
        progress.steps.addAll(agreements);
        progress.gaps();
        return progress.steps;
    }

    private void add(Milestone.State state, Line line, String text) {
        steps.add(new Milestone(state, Quotes.safe(text), Spans.of(line)));
    }

    private void scans(Scan.Origin origin, Function<Scan, String> opening) {
        boot.scans().stream()
                .filter(scan -> scan.origin() == origin
                        && (scan.active() || !scan.connector().isEmpty()))
                .filter(scan -> scan.width() > 0 || !scan.isMonitor())
                .limit(MOST_ROWS)
                .forEach(scan -> {
                    String what = scan.width() > 0
                            ? opening.apply(scan) + ScanWords.target(scan)
                            : ScanWords.target(scan) + (scan.active() ? " is active" : " is not in use");
                    String planes = scan.planes().isEmpty()
                            ? ""
                            : ", with " + Words.count(scan.planes().size(), "plane");
                    add(scan.active() ? REACHED : SEEN, scan.line(), what + planes);
                });
    }

    private void rates(boolean ofUboot) {
        for (LinkRate rate : boot.linkRates()) {
            if (rate.fromUboot() == ofUboot) {
                String host = rate.device().isEmpty() ? "the DSI link" : rate.device();
                add(REACHED, rate.line(), (ofUboot ? "U-Boot" : "the kernel") + " started " + host + " at " + rate);
            }
        }
    }

    private void drivers() {
        Log log = boot.log();
        log.last(Fact.KERNEL)
                .ifPresent(kernel -> add(
                        REACHED,
                        kernel.first().line(),
                        "Linux " + kernel.match().value("version") + " started"));
        List<Sighting> bound = log.of(Fact.BOUND);
        if (!bound.isEmpty()) {
            List<String> devices =
                    bound.stream().map(line -> line.match().device()).distinct().toList();
            add(
                    boot.displayStarted() ? REACHED : SEEN,
                    bound.get(bound.size() - 1).last().line(),
                    "the kernel bound " + Words.and(devices)
                            + (boot.displayStarted()
                                    ? ""
                                    : ", but the display starts only if every enabled output binds"));
        }
        log.last(Fact.REGISTERED)
                .ifPresent(card -> add(
                        REACHED,
                        card.first().line(),
                        "the display driver started, as card " + card.match().value("minor")));
        log.last(Fact.FRAMEBUFFER)
                .ifPresent(line -> add(REACHED, line.first().line(), "there is a framebuffer device"));
        log.last(Fact.LINK_TRAINED).ifPresent(line -> add(REACHED, line.last().line(), "eDP link training succeeded"));
        Line deferred = dumps.kinds().get(Dumps.Kind.DEFERRED);
        if (deferred != null
                && DeferredFaults.ofDisplay(dumps.all(DeferredDevice.class)).isEmpty()) {
            add(REACHED, deferred, "no display device is still deferred");
        }
    }

    private void connectors() {
        dumps.all(SysfsValue.class).stream()
                .filter(value ->
                        value.family().equals("drm") && value.device().matches("card\\d-(DSI|eDP|LVDS|DPI)-\\d"))
                .limit(MOST_ROWS)
                .forEach(value -> add(
                        value.value().matches("connected|enabled") ? REACHED : MISSED,
                        value.line(),
                        value.device() + " is " + value.value()));
    }

    private void clocks() {
        Map<String, ClockRate> byName =
                dumps.all(ClockRate.class).stream().collect(Collectors.toMap(ClockRate::name, Function.identity()));
        dumps.all(ClockRate.class).stream()
                .filter(clock ->
                        clock.enabled() && clock.name().matches("dclk_(vop|vp|lcdc)[0-9bl]?|pclk_(mipi_dc|dsi).*"))
                .limit(MOST_ROWS)
                .forEach(clock -> {
                    ClockRate pll = clock;
                    for (int up = 0; pll != null && !pll.name().contains("pll") && up < byName.size(); up++) {
                        pll = byName.get(pll.parent());
                    }
                    String from = pll == null || clock.name().startsWith("pclk")
                            ? ""
                            : ", from " + pll.name() + " at " + Figures.megahertz(pll.hz());
                    add(REACHED, clock.line(), clock.name() + " runs at " + Figures.megahertz(clock.hz()) + from);
                });
    }

    private void rails() {
        dumps.all(Regulator.class).stream()
                .filter(rail -> DisplayPart.namesPanelRail(rail.name()))
                .limit(MOST_ROWS)
                .forEach(rail -> add(
                        rail.uses() > 0 ? REACHED : SEEN,
                        rail.line(),
                        rail.name()
                                + (rail.uses() > 0
                                        ? " is on, and set to " + rail.millivolts() + " mV"
                                        : " is unused")));
        dumps.all(GpioLevel.class).stream()
                .filter(level -> level.output()
                        && (DisplayPart.namesPanelRail(level.consumer())
                                || level.consumer().matches("reset|enable")))
                .limit(MOST_ROWS)
                .forEach(level -> add(
                        SEEN,
                        level.line(),
                        level.name() + " is " + (level.high() ? "high" : "low") + ", requested by '" + level.consumer()
                                + "'"
                                + (DisplayPart.namesPanelRail(level.consumer())
                                        ? ""
                                        : ", a name that many drivers use")));
    }

    private void backlights() {
        for (PwmChannel channel : PowerFaults.backlights(dumps)) {
            String duty = channel.periodNanos() == 0
                    ? ""
                    : " with a duty cycle of " + Math.round(100.0 * channel.dutyNanos() / channel.periodNanos()) + " %";
            String pin = dumps.all(PinFunction.class).stream()
                    .filter(function ->
                            !channel.chip().isEmpty() && function.owner().equals(channel.chip()))
                    .map(function -> ", on " + function.pin() + " (" + function.group() + ")")
                    .findFirst()
                    .orElse("");
            add(
                    channel.enabled() ? REACHED : MISSED,
                    channel.line(),
                    "the PWM of " + channel.consumer() + (channel.enabled() ? " runs" + duty + pin : " is off"));
        }
    }

    private void gaps() {
        if (boot.log().has(Trait.FATAL)) {
            steps.add(new Milestone(MISSED, "the kernel was never started", null));
        } else if (!boot.log().hasKernelLines() && !boot.displayStarted()) {
            return;
        } else if (!boot.displayStarted() && boot.log().isWhole()) {
            steps.add(new Milestone(MISSED, "the kernel's display driver did not start", null));
        } else if (!boot.displayStarted()) {
            steps.add(new Milestone(UNKNOWN, "these lines do not show the kernel's display driver starting", null));
        } else if (!boot.linkRates().isEmpty()
                || boot.scans().stream().anyMatch(scan -> scan.kind().equals("DSI"))) {
            steps.add(new Milestone(
                    UNKNOWN,
                    "logs do not show whether a DSI panel accepted its commands, so they cannot reveal a loose cable,"
                            + " a wrong reset level or a wrong init sequence",
                    null));
        }
    }
}
