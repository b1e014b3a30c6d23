package org.rk.dsi.core.sim;

import java.math.BigDecimal;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.picture.Picture;
import org.rk.dsi.core.plan.RoutePlan;
import org.rk.dsi.core.plan.Sides;
import org.rk.dsi.core.sim.panel.MeasuredTiming;
import org.rk.dsi.core.sim.wave.TimeSpan;
import org.rk.dsi.core.text.Figures;

/**
 * What came of simulating one route.
 *
 * @param shown the panel's picture just before power-off
 * @param psnr of that picture against the source, in dB; infinite if they are equal
 * @param dark why the panel, or a half of it, shows nothing
 * @param faults what the panel's receiver and decoder, and the host, found wrong
 * @param notes what was injected, assumed or left out
 * @param powerModeBefore get_power_mode before the init sequence; empty where the panel gives no answer
 * @param timing null if no frame arrived
 * @param links the master first
 */
public record RouteResult(
        RoutePlan plan,
        Outcome outcome,
        Picture source,
        Picture shown,
        double psnr,
        List<String> dark,
        List<String> faults,
        List<String> notes,
        OptionalInt powerModeBefore,
        OptionalInt powerModeAfter,
        @Nullable MeasuredTiming timing,
        List<Link> links) {
    static final String DOUBTFUL = "may not show the picture, as it is driven outside its limits";

    public enum Outcome {
        /** The source, at the depth of the pixel format, or with DSC the codec's reconstruction of it. */
        CORRECT,
        /** The pixels arrived, but the panel lost a command or was driven outside its limits. */
        DOUBTFUL,
        WRONG,
        DARK
    }

    /**
     * What one host sent.
     *
     * @param commands the init and exit sequences, entry by entry
     * @param firstPixelPacket negative if no pixels were sent
     * @param bits where its waveform has high-speed bits
     */
    public record Link(
            String host, long packets, long bytes, List<Sent> commands, long firstPixelPacket, TimeSpan bits) {}

    /** A packet's number on its link, and its time in the waveform. */
    public record Sent(long number, long picos) {}

    public boolean isClean() {
        return outcome == Outcome.CORRECT && faults.isEmpty();
    }

    /** The outcome in words that follow the panel's name. */
    public String summary() {
        return Sides.behind(plan.route()) + verdict(plan.route().chain() == null ? "shows" : "receives");
    }

    private String verdict(String shows) {
        if (outcome == Outcome.DARK) {
            return "stays dark";
        } else if (outcome == Outcome.DOUBTFUL) {
            return DOUBTFUL;
        } else if (outcome == Outcome.WRONG) {
            return shows + " a wrong picture (PSNR " + psnrText() + ")";
        } else if (Double.isInfinite(psnr)) {
            return shows + " the source picture, bit for bit";
        }
        String what = plan.route().panel().dsc() != null
                ? "the codec's reconstruction"
                : "the source at the link's colour depth";
        return shows + " " + what + ", bit for bit (PSNR " + psnrText() + ")";
    }

    public String psnrText() {
        return Double.isInfinite(psnr) ? "infinite" : Figures.decimal(BigDecimal.valueOf(psnr), 2) + " dB";
    }
}
