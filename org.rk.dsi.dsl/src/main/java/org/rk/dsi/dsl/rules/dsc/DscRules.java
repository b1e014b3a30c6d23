package org.rk.dsi.dsl.rules.dsc;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.rk.dsi.core.dsc.DscParameters;
import org.rk.dsi.core.dsc.Pps;
import org.rk.dsi.core.model.Action;
import org.rk.dsi.core.model.Axis;
import org.rk.dsi.core.model.Dsc;
import org.rk.dsi.core.model.Timing;
import org.rk.dsi.core.plan.Slices;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.dsl.edit.Edits;
import org.rk.dsi.dsl.finding.Edit;
import org.rk.dsi.dsl.finding.Reporter;
import org.rk.dsi.dsl.finding.Rule;
import org.rk.dsi.dsl.finding.Span;
import org.rk.dsi.dsl.resolve.DscSource;
import org.rk.dsi.dsl.resolve.PanelSource;
import org.rk.dsi.dsl.resolve.StepSource;
import org.rk.dsi.dsl.resolve.Timeline;
import org.rk.dsi.dsl.resolve.TimingSource;
import org.rk.dsi.dsl.rules.context.PanelContext;
import org.rk.dsi.dsl.rules.context.TimelineEdits;
import org.rk.dsi.dsl.setting.DscKeys;
import org.rk.dsi.dsl.setting.Key;
import org.rk.dsi.dsl.setting.PanelKeys;
import org.rk.dsi.dsl.setting.TimingKeys;

/** Whether a panel's compression agrees with the standard, with its picture and with its timeline. */
public final class DscRules {
    /** The setting behind each field that the calculator's refusals name. */
    private static final Map<String, Key<?>> KEY_BY_FIELD = new TreeMap<>(Map.of(
            "bits_per_component", DscKeys.BITS_PER_COMPONENT,
            "bits_per_pixel", DscKeys.BITS_PER_PIXEL,
            "linebuf_depth", DscKeys.LINE_BUFFER,
            "slice_height", DscKeys.SLICE_HEIGHT));

    private final Reporter reporter;
    private final PanelContext context;
    private final PanelSource panel;

    public DscRules(Reporter reporter, PanelContext context) {
        this.reporter = reporter;
        this.context = context;
        this.panel = context.source();
    }

    /** Whether a given PPS is for another picture. In dual channel it may be for the whole width or for half. */
    public static boolean contradictsPicture(PanelSource panel) {
        Dsc dsc = panel.dsc() == null ? null : panel.dsc().dsc();
        if (dsc == null || panel.nativeTiming() == null || panel.link() == null) {
            return false;
        }
        Timing timing = panel.nativeTiming().timing();
        int width = timing.horizontal().active();
        Pps pps = dsc.pps();
        return pps.picHeight() != timing.vertical().active()
                || pps.picWidth() != width && pps.picWidth() * panel.link().links() != width;
    }

    /** Returns whether a lane rate follows from the compression: it is known, and its parameters have no error. */
    public boolean check() {
        DscSource dsc = panel.dsc();
        if (dsc == null) {
            checkUncompressed();
            return panel.isCompressionKnown();
        }
        checkPpsIsSent(dsc);
        checkCompressionStaysOn();
        return reporter.passes(() -> checkParameters(dsc));
    }

    private void checkParameters(DscSource dsc) {
        DscParameters parameters = dsc.parameters();
        if (parameters != null && panel.nativeTiming() != null && panel.link() != null) {
            checkGeometry(dsc, parameters, panel.nativeTiming(), panel.link().links());
        } else if (dsc.failure() != null) {
            reportFailure(dsc, dsc.failure());
        }
    }

    private void checkGeometry(DscSource dsc, DscParameters parameters, TimingSource timing, int links) {
        int errors = reporter.errorCount();
        Dsc model = dsc.dsc();
        boolean given = model != null && model.given() != null;
        if (contradictsPicture(panel)) {
            reportOtherPicture(dsc, parameters, timing, links);
        } else if (given) {
            GivenPpsRules.checkSettings(reporter, dsc, parameters);
        }
        if (reporter.errorCount() == errors) {
            checkSliceWidth(dsc, parameters, timing.timing(), links);
        }
        if (reporter.errorCount() == errors && dsc.failure() != null) {
            reportFailure(dsc, dsc.failure());
        }
        if (reporter.errorCount() == errors && given) {
            GivenPpsRules.checkFields(reporter, dsc, Objects.requireNonNull(model));
        }
        if (reporter.errorCount() == errors) {
            checkSliceHeight(dsc, parameters, timing.timing());
        }
    }

    private void reportFailure(DscSource dsc, String failure) {
        Span span = KEY_BY_FIELD.entrySet().stream()
                .filter(field -> failure.startsWith(field.getKey()))
                .map(field -> dsc.spanOf(field.getValue()))
                .findFirst()
                .orElse(
                        dsc.settings().has(DscKeys.PPS)
                                ? dsc.spanOf(DscKeys.TABLES)
                                : dsc.settings().header());
        reporter.report(Rule.DSC_PARAMETERS, span, "by the DSC standard, " + failure);
    }

    private void reportOtherPicture(DscSource dsc, DscParameters pps, TimingSource source, int links) {
        Timing timing = source.timing();
        Axis line = timing.horizontal();
        Axis frame = timing.vertical();
        boolean widthFits = pps.picWidth() == line.active() || pps.picWidth() * links == line.active();
        Span active = (widthFits ? source.vertical() : source.horizontal()).spanOf(TimingKeys.ACTIVE);
        Reporter.Draft draft = reporter.report(
                        Rule.DSC_PPS_MISMATCH,
                        active,
                        "the timing is " + line.active() + " x " + frame.active() + " pixels, but the given PPS is for "
                                + pps.picWidth() + " x " + pps.picHeight()
                                + "; the driver does not check that they match")
                .related(dsc.spanOf(DscKeys.TABLES), "the PPS");
        int width = widthFits
                ? line.active()
                : pps.picWidth() * (links > 1 && pps.picWidth() * 3 < line.active() * 2 ? links : 1);
        Timing resized = timing.withAxes(
                new Axis(width, line.front(), line.sync(), line.back()),
                new Axis(pps.picHeight(), frame.front(), frame.sync(), frame.back()));
        if (pps.picHeight() > 0 && Slices.widths(width, links).contains(pps.sliceWidth()) && width > 0) {
            List<Edit> edits = source.settings().has(TimingKeys.CLOCK)
                    ? List.of()
                    : context.retime(source, resized.withClock(resized.clockFor(source.wantedRefresh())));
            draft.fix(
                    "Use the size in the PPS, " + width + " x " + pps.picHeight(),
                    edits.isEmpty() ? context.retime(source, resized) : edits);
        }
        DscFixes.offerWidths(draft, context, pps, 1);
    }

    private void checkSliceWidth(DscSource dsc, DscParameters parameters, Timing timing, int links) {
        int width = timing.horizontal().active();
        int slice = parameters.sliceWidth();
        if (Slices.widths(width, links).contains(slice)) {
            return;
        }
        String line = links == 1 ? "a line of " + width : "each half of a line of " + width;
        String problem = slice == 0 || width % (slice * links) != 0
                ? "do not evenly divide " + line
                : "divide " + line + " into " + Words.count(width / (slice * links), "slice");
        Reporter.Draft draft = reporter.report(
                Rule.DSC_SLICES,
                dsc.spanOf(DscKeys.SLICE_WIDTH),
                "slices of " + Words.count(slice, "pixel") + " " + problem + "; the encoder needs "
                        + Words.or(Slices.COUNTS) + " equal slices");
        DscFixes.offerWidths(draft, context, parameters, 2);
    }

    private void checkSliceHeight(DscSource dsc, DscParameters parameters, Timing timing) {
        int height = timing.vertical().active();
        int slice = parameters.sliceHeight();
        if (height % slice == 0) {
            return;
        }
        Reporter.Draft draft = reporter.report(
                Rule.DSC_SLICE_HEIGHT,
                dsc.spanOf(DscKeys.SLICE_HEIGHT),
                "slices of " + slice + " lines do not evenly divide the height of " + height
                        + " lines; the remainder is " + height % slice);
        List<Integer> divisors = Slices.heights(height, slice).stream()
                .filter(other -> Slices.derive(parameters, timing, parameters.sliceWidth(), other)
                        .isPresent())
                .limit(2)
                .toList();
        divisors.forEach(other -> DscFixes.offerSlices(draft, dsc, parameters, parameters.sliceWidth(), other));
    }

    private void checkPpsIsSent(DscSource dsc) {
        Timeline on = panel.powerOn();
        if (on.intact() && on.first(Action.SendPps.class::isInstance).isEmpty()) {
            reporter.report(
                            Rule.DSC_PPS_MISSING,
                            dsc.settings().header(),
                            "power-on never sends the PPS; the kernel sets up its DSC encoder from that packet, and"
                                    + " reads a null pointer if it is missing")
                    .related(panel.settings().spanOf(PanelKeys.POWER_ON), "the timeline")
                    .fix(
                            "Insert 'send pps'",
                            on.first(new Action.Compression(true)::equals)
                                    .map(step -> Edits.after(step.setting(), "send pps"))
                                    .orElseGet(() -> TimelineEdits.asFirstCommands(panel, "send pps")));
        }
    }

    private void checkCompressionStaysOn() {
        Timeline on = panel.powerOn();
        int off = on.actions().lastIndexOf(new Action.Compression(false));
        if (on.intact() && off > on.actions().lastIndexOf(new Action.Compression(true))) {
            StepSource step = on.steps().get(off);
            step.report(
                            reporter,
                            Rule.DSC_UNUSED,
                            "this step tells the panel to expect an uncompressed picture, but the panel has a dsc"
                                    + " block, so the SoC compresses it")
                    .fix("Change to 'compression on'", new Edit(step.span(), "compression on"));
        }
    }

    private void checkUncompressed() {
        List<StepSource> steps = panel.steps().stream()
                .filter(step ->
                        step.action() instanceof Action.SendPps || step.action().equals(new Action.Compression(true)))
                .toList();
        if (steps.isEmpty() || !panel.isCompressionKnown()) {
            return;
        }
        String lacks = "panel '" + panel.name() + "' has no dsc block";
        steps.stream()
                .filter(step -> step.action() instanceof Action.SendPps)
                .findFirst()
                .map(step -> step.report(reporter, Rule.MISSING_SETTING, "there is no PPS to send: " + lacks))
                .orElseGet(() -> steps.get(0)
                        .report(
                                reporter,
                                Rule.DSC_UNUSED,
                                "this step tells the panel to expect a compressed picture, but " + lacks))
                .fix("Remove the DSC steps", TimelineEdits.remove(steps));
    }
}
