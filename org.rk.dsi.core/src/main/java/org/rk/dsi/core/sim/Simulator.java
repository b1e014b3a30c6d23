package org.rk.dsi.core.sim;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.rk.dsi.core.dsc.DscException;
import org.rk.dsi.core.dsc.Pps;
import org.rk.dsi.core.io.InputException;
import org.rk.dsi.core.model.Axis;
import org.rk.dsi.core.model.DsiLink;
import org.rk.dsi.core.model.Wiring;
import org.rk.dsi.core.phy.LinkPhy;
import org.rk.dsi.core.phy.PhyTimes;
import org.rk.dsi.core.phy.Picos;
import org.rk.dsi.core.picture.Picture;
import org.rk.dsi.core.plan.DsiPlan;
import org.rk.dsi.core.plan.LimitText;
import org.rk.dsi.core.plan.RoutePlan;
import org.rk.dsi.core.plan.RouteTimes;
import org.rk.dsi.core.plan.Sides;
import org.rk.dsi.core.sim.RouteResult.Outcome;
import org.rk.dsi.core.sim.SimulationOptions.BitWindow;
import org.rk.dsi.core.sim.host.LinePayloads;
import org.rk.dsi.core.sim.panel.SimulatedPanel;

/** Powers up one DSI route: picture, encoder, packets, lanes, and a panel that rebuilds the picture from them. */
public final class Simulator {
    /** Where one host's packets and waveform go. The caller closes them. */
    public record Outputs(OutputStream packets, OutputStream vcd) {}

    /** Packet overhead makes a line start a few bytes late without harm; a delay this long is adding up. */
    private static final int TOLERATED_DELAY_BYTES = 64;

    private final RoutePlan plan;
    private final DsiPlan dsi;
    private final SimulationOptions options;
    private final Progress progress;
    private final List<String> dark = new ArrayList<>();
    private final List<String> faults = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    private Simulator(RoutePlan plan, DsiPlan dsi, SimulationOptions options, Progress progress) {
        this.plan = plan;
        this.dsi = dsi;
        this.options = options;
        this.progress = progress;
    }

    /**
     * Simulates a route that the rules find no error in.
     *
     * @param outputs one for each of its hosts
     * @throws InputException if it is not a DSI route, or the options do not suit it
     * @throws CancellationException if the progress callback cancels
     */
    public static RouteResult run(RoutePlan plan, SimulationOptions options, List<Outputs> outputs, Progress progress)
            throws IOException {
        DsiPlan dsi = plan.dsi();
        if (dsi == null) {
            throw new InputException(plan.route().panel().name() + " is not a DSI panel");
        }
        try {
            return new Simulator(plan, dsi, options, progress).run(outputs);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    /** The PHY of each of a route's hosts, with the times that it is simulated with. */
    public static LinkPhy phyOf(RoutePlan plan, DsiPlan dsi) {
        long rate = dsi.rate().actual();
        PhyTimes times = PhyTimes.of(
                RouteTimes.of(plan.route(), dsi), plan.route().soc().dsi().escapeClockHz());
        return new LinkPhy(dsi.link().phy(), dsi.link().lanes(), rate, times);
    }

    private RouteResult run(List<Outputs> outputs) throws IOException {
        options.requireSizesOf(plan);
        report("preparing the picture", 0);
        Sides.whereSimulationStops(plan.route()).ifPresent(notes::add);
        Picture source = options.sourceFor(plan, notes);
        List<LinePayloads> payloads = payloads(source);
        Bench bench = new Bench(plan, dsi, options, outputs);
        bench.powerOn();
        if (!payloads.isEmpty()) {
            sendFrames(bench, payloads);
        }
        report("rebuilding the picture", 0.9);
        SimulatedPanel.View view = bench.panel.look();
        dark.addAll(0, view.dark());
        Outcome outcome = outcome(view.picture(), bench.panel, payloads);
        bench.powerOff();

        notes.addAll(view.notes());
        List<RouteResult.Link> links =
                bench.links.stream().map(link -> summarise(link, bench.panel)).toList();
        faults.addAll(view.damage());
        List<String> breaches = LimitText.breaches(plan);
        faults.addAll(breaches);
        noteAssumptions();
        boolean mistreated = !breaches.isEmpty() || bench.panel.hasLostCommands();
        return new RouteResult(
                plan,
                outcome == Outcome.CORRECT && mistreated ? Outcome.DOUBTFUL : outcome,
                source,
                view.picture(),
                Pictures.psnr(source, view.picture()),
                List.copyOf(dark),
                List.copyOf(faults),
                List.copyOf(notes),
                bench.powerModeBefore,
                bench.powerModeAfter,
                bench.panel.timing(bench.links.get(0).port()).orElse(null),
                links);
    }

    /** From left to right; none if the encoder gives up. */
    private List<LinePayloads> payloads(Picture source) {
        List<LinePayloads> payloads = new ArrayList<>();
        try {
            for (int port = 0; port < dsi.link().links(); port++) {
                payloads.add(LinePayloads.of(dsi, plan.running(), share(source, port)));
            }
            return payloads;
        } catch (DscException e) {
            dark.add("the encoder cannot work with its PPS: " + e.getMessage());
            return List.of();
        }
    }

    private void sendFrames(Bench bench, List<LinePayloads> payloads) throws IOException {
        Wiring wiring = plan.route().wiring();
        boolean holds = !dsi.link().mode().isVideo()
                && plan.route().soc().dsi().features().tearSignal()
                && wiring.hostProperties().stream()
                        .noneMatch(property -> property.name().equals("disable-hold-mode"));
        if (holds && wiring.tearSignal() == null) {
            dark.add("the video port waits for the panel's TE signal before each frame, but the route has no TE pin");
            return;
        }
        for (int frame = 0; frame < options.frames(); frame++) {
            report("frame " + (frame + 1) + " of " + options.frames(), 0.1 + 0.8 * frame / options.frames());
            if (!holds) {
                bench.sendFrame(frame, payloads);
            } else if (!bench.sendFrameAtTear(frame, payloads)) {
                dark.add(
                        "the video port waits for the panel's TE signal, which starts only after exit_sleep_mode and set_tear_on");
                return;
            }
        }
    }

    private RouteResult.Link summarise(Bench.Link link, SimulatedPanel panel) {
        notes.addAll(link.log().flipped());
        panel.faults(link.port()).forEach(fault -> faults.add(link.name() + ": " + fault));
        LinkPhy phy = phyOf(plan, dsi);
        long delay = link.host().worstDelayPicos();
        if (delay > phy.picos(phy.coding().unitsFor(TOLERATED_DELAY_BYTES))) {
            faults.add(link.name() + ": the link cannot keep up with the pixel clock, and lines start up to "
                    + Picos.length(delay) + " late; a real host would lose pixels once its buffer is full");
        }
        if (link.wave().shownBits().isEmpty() && options.window() instanceof BitWindow.Time) {
            notes.add(link.name() + " sends no burst in the chosen window, so its waveform has no data bits");
        }
        return new RouteResult.Link(
                link.name(),
                link.log().packets(),
                link.log().bytes(),
                List.copyOf(link.commands()),
                link.host().firstPixelPacket(),
                link.wave().shownBits());
    }

    private void noteAssumptions() {
        DsiLink link = dsi.link();
        Pps pps = dsi.encoderPps();
        Axis vertical = plan.running().vertical();
        int share = plan.running().horizontal().active() / link.links();
        if (pps != null && pps.picWidth() != share) {
            faults.add("each encoder gets " + share + " pixels of a line, but this kernel gives it a PPS for "
                    + pps.picWidth() + "; what the hardware then does is unverified, and " + share + " was simulated");
        }
        if (pps != null && pps.sliceHeight() > 0 && vertical.active() % pps.sliceHeight() != 0) {
            notes.add("the last slices extend below the picture, and only the chunks of its " + vertical.active()
                    + " lines are sent");
        }
        if (pps != null && options.panelPps() != null) {
            notes.add("the panel was sent a PPS that differs from the encoder's");
        }
        if (link.scrambling()) {
            notes.add(
                    "the scrambler's seeds, and what it covers, are unverified: do not compare its bits with a capture");
        }
    }

    private Outcome outcome(Picture shown, SimulatedPanel panel, List<LinePayloads> payloads) {
        if (!dark.isEmpty()) {
            return Outcome.DARK;
        }
        for (int port = 0; port < payloads.size(); port++) {
            if (!payloads.get(port).isShownBy(share(shown, port), panel.decoded(port))) {
                return Outcome.WRONG;
            }
        }
        return Outcome.CORRECT;
    }

    private Picture share(Picture picture, int port) {
        int width = picture.width() / dsi.link().links();
        return Pictures.crop(picture, port * width, 0, width, picture.height());
    }

    private void report(String step, double fraction) {
        if (!progress.proceed(step, fraction)) {
            throw new CancellationException("the simulation was cancelled");
        }
    }
}
