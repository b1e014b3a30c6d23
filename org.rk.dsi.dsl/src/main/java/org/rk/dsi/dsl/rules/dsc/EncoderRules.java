package org.rk.dsi.dsl.rules.dsc;

import java.util.Comparator;
import java.util.Objects;
import org.rk.dsi.core.board.Route;
import org.rk.dsi.core.dsc.Pps;
import org.rk.dsi.core.model.Dsc;
import org.rk.dsi.core.plan.Obstacle;
import org.rk.dsi.core.soc.Encoder;
import org.rk.dsi.core.soc.Kernel;
import org.rk.dsi.dsl.finding.Reporter;
import org.rk.dsi.dsl.finding.Rule;
import org.rk.dsi.dsl.finding.Span;
import org.rk.dsi.dsl.resolve.DscSource;
import org.rk.dsi.dsl.rules.context.RouteContext;
import org.rk.dsi.dsl.setting.DscKeys;
import org.rk.dsi.dsl.setting.Key;
import org.rk.dsi.dsl.setting.WiringKeys;

/** Whether the SoC's encoders can compress a panel's picture as it asks. */
public final class EncoderRules {
    private final Reporter reporter;
    private final RouteContext context;
    private final Route route;

    public EncoderRules(Reporter reporter, RouteContext context) {
        this.reporter = reporter;
        this.context = context;
        this.route = context.route();
    }

    public void check() {
        Dsc dsc = route.panel().dsc();
        DscSource source = context.panel().source().dsc();
        // In dual channel both encoders get the same settings, so the smaller one decides.
        Encoder encoder = route.hosts().stream()
                .flatMap(host -> route.soc().encoderOf(host).stream())
                .min(Comparator.comparingInt(Encoder::maxSlices))
                .orElse(null);
        if (dsc == null || source == null || encoder == null) {
            return;
        }
        Pps pps = dsc.pps();
        if (Obstacle.of(route) == Obstacle.ENCODER) {
            reportSize(encoder, source, pps);
        } else if (pps.bitsPerComponent() != encoder.bitsPerComponent()) {
            reportParameter(
                    encoder,
                    source,
                    DscKeys.BITS_PER_COMPONENT,
                    String.valueOf(pps.bitsPerComponent()),
                    "only " + encoder.bitsPerComponent());
        } else if (pps.bitsPerPixelX16() != encoder.bitsPerPixel() * 16) {
            reportParameter(
                    encoder,
                    source,
                    DscKeys.BITS_PER_PIXEL,
                    DscFixes.bitsPerPixel(pps.bitsPerPixelX16()),
                    "only " + encoder.bitsPerPixel());
        } else if (pps.lineBufferDepth() > encoder.maxLineBuffer()) {
            reportParameter(
                    encoder,
                    source,
                    DscKeys.LINE_BUFFER,
                    String.valueOf(pps.lineBufferDepth()),
                    "at most " + encoder.maxLineBuffer() + ", and would use that value without telling the panel");
        } else if (route.hosts().size() > 1) {
            checkDualWidth(encoder, source, dsc);
        }
    }

    private String name(Encoder encoder) {
        return encoder.name() + " of the " + route.soc().title();
    }

    private void reportSize(Encoder encoder, DscSource source, Pps pps) {
        int width = route.panel().nativeTiming().horizontal().active()
                / route.hosts().size();
        String line = route.hosts().size() == 1 ? "a line has " : "each half of a line has ";
        String message = width > encoder.maxWidth()
                ? line + width + " pixels, but " + name(encoder) + " supports at most " + encoder.maxWidth()
                : line + width / pps.sliceWidth() + " slices, but " + name(encoder) + " supports at most "
                        + encoder.maxSlices();
        Reporter.Draft draft = reporter.report(Rule.DSC_SLICES, context.source().spanOf(encoder.name()), message)
                .related(source.spanOf(DscKeys.SLICE_WIDTH), "the panel's slices");
        DscFixes.offerWidths(draft, context.panel(), Objects.requireNonNull(source.parameters()), 1);
        context.offerOtherConnections(draft, other -> Obstacle.of(other) == Obstacle.NONE);
    }

    private void reportParameter(Encoder encoder, DscSource source, Key<?> key, String value, String takes) {
        reporter.report(
                        Rule.DSC_PARAMETERS,
                        context.source().spanOf(encoder.name()),
                        "'" + key.word() + "' is " + value + ", but on DSI, " + name(encoder) + " supports " + takes)
                .related(source.spanOf(key), "the panel's value");
    }

    private void checkDualWidth(Encoder encoder, DscSource source, Dsc dsc) {
        Kernel kernel = route.soc().kernel();
        int width = route.panel().nativeTiming().horizontal().active();
        int needed = kernel.halvesPpsWidth() ? width : width / 2;
        String behaviour = "in dual channel, kernel " + kernel.version()
                + (kernel.halvesPpsWidth() ? " halves" : " does not halve")
                + " the picture width in the PPS for its encoders";
        Span span = context.source().spanOf(encoder.name());
        if (dsc.given() != null && dsc.pps().picWidth() != needed) {
            reporter.report(
                            Rule.DSC_PPS_SUSPECT,
                            span,
                            "the given PPS is " + dsc.pps().picWidth() + " pixels wide; " + behaviour
                                    + ", so the width must be " + needed)
                    .related(GivenPpsRules.ppsSpan(source), "the PPS");
        } else if (route.wiring().logo() && !kernel.halvesPpsWidth()) {
            reporter.report(
                            Rule.DSC_PPS_SUSPECT,
                            context.source().settings().spanOf(WiringKeys.LOGO),
                            behaviour + ", but U-Boot has done so since August 2023; a PPS width of " + needed
                                    + " pixels is right for the kernel, but may corrupt the boot logo")
                    .related(source.settings().header(), "the panel's dsc block");
        }
    }
}
