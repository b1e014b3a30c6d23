package org.rk.dsi.dsl.rules.timing;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rk.dsi.core.board.Route;
import org.rk.dsi.core.clock.PixelClock;
import org.rk.dsi.core.link.Arithmetic;
import org.rk.dsi.core.link.Tolerance;
import org.rk.dsi.core.model.Timing;
import org.rk.dsi.core.plan.Obstacle;
import org.rk.dsi.core.plan.TimingSolver;
import org.rk.dsi.core.text.Figures;
import org.rk.dsi.dsl.finding.Reporter;
import org.rk.dsi.dsl.finding.Rule;
import org.rk.dsi.dsl.resolve.TimingSource;
import org.rk.dsi.dsl.rules.context.PanelContext;
import org.rk.dsi.dsl.rules.dsc.DscRules;
import org.rk.dsi.dsl.setting.PanelKeys;
import org.rk.dsi.dsl.setting.Settings;
import org.rk.dsi.dsl.setting.TimingKeys;

/** Whether a panel's timings agree with themselves and with its size. */
public final class TimingRules {
    private static final BigDecimal LOWEST_PLAUSIBLE_HZ = BigDecimal.valueOf(20);
    private static final BigDecimal HIGHEST_PLAUSIBLE_HZ = BigDecimal.valueOf(240);
    private static final BigDecimal USUAL_HZ = BigDecimal.valueOf(60);
    /** Pixels that are further from square than this factor suggest a slip. */
    private static final double MAX_PIXEL_ASPECT = 1.25;

    private final Reporter reporter;
    private final PanelContext panel;

    public TimingRules(Reporter reporter, PanelContext panel) {
        this.reporter = reporter;
        this.panel = panel;
    }

    public void check() {
        TimingSource nativeTiming = panel.source().nativeTiming();
        // A size that contradicts the PPS is the mistake then, and the refresh rate follows from it.
        boolean sizeInDoubt = DscRules.contradictsPicture(panel.source());
        for (TimingSource timing : panel.source().timings()) {
            BigDecimal real = timing.timing().refreshHz();
            if (timing == nativeTiming && sizeInDoubt) {
                continue;
            }
            if (timing.statedRefresh() != null && Tolerance.isExceeded(real, timing.statedRefresh())) {
                reportMismatch(timing, timing.statedRefresh());
            } else if (timing.statedRefresh() == null && !isPlausible(real)) {
                reportImplausible(timing);
            }
        }
        if (nativeTiming != null && !sizeInDoubt) {
            checkAspect(nativeTiming.timing());
        }
    }

    private static boolean isPlausible(BigDecimal refreshHz) {
        return refreshHz.compareTo(LOWEST_PLAUSIBLE_HZ) >= 0 && refreshHz.compareTo(HIGHEST_PLAUSIBLE_HZ) <= 0;
    }

    private static String derivation(Timing timing) {
        return Figures.megahertz(timing.clockHz()) + " with a total of "
                + timing.horizontal().total() + " x " + timing.vertical().total() + " pixels gives "
                + Figures.decimal(timing.refreshHz(), 1) + " Hz";
    }

    private void reportMismatch(TimingSource source, BigDecimal wanted) {
        Timing timing = source.timing();
        Reporter.Draft draft = reporter.report(
                        Rule.REFRESH_MISMATCH,
                        source.settings().spanOf(TimingKeys.REFRESH),
                        derivation(timing) + ", which differs by more than 1 % from the stated " + Figures.plain(wanted)
                                + " Hz")
                .related(source.clockSpan(), "the clock");
        offerClocks(draft, source, wanted);
        if (isPlausible(timing.refreshHz())) {
            draft.fix("Set 'refresh' to " + Figures.decimal(timing.refreshHz(), 2) + " Hz", source.editsTo(timing));
        }
        int least = panel.resolvedRoutes().stream()
                .mapToInt(TimingSolver::leastHorizontal)
                .max()
                .orElse(4);
        TimingSolver.porchesFor(timing, wanted, least, panel.source().limits())
                .ifPresent(solved -> draft.fix(PanelContext.titleOf(timing, solved), panel.retime(source, solved)));
    }

    private void reportImplausible(TimingSource source) {
        Reporter.Draft draft = reporter.report(
                Rule.REFRESH_IMPLAUSIBLE,
                source.clockSpan(),
                derivation(source.timing())
                        + ", but most panels run at 20 to 240 Hz; if this rate is intended, state it with 'refresh'");
        offerClocks(draft, source, USUAL_HZ);
    }

    private void offerClocks(Reporter.Draft draft, TimingSource source, BigDecimal wanted) {
        for (Timing timing : clockFixes(panel, source, wanted)) {
            draft.fix(PanelContext.titleOf(source.timing(), timing), panel.retime(source, timing));
        }
    }

    /** Timings with a clock for a refresh rate: a slipped decimal point first, and those that the ports can make before others. */
    static List<Timing> clockFixes(PanelContext panel, TimingSource source, BigDecimal wanted) {
        Timing timing = source.timing();
        List<Route> routes = source == panel.source().nativeTiming() ? panel.resolvedRoutes() : List.of();
        Timing plain = slippedPoint(source, wanted)
                .orElse(timing.withClock(Arithmetic.divideNearest(timing.clockFor(wanted), 1000) * 1000));
        Optional<Route> unreachable = routes.stream()
                .filter(route -> Tolerance.isExceeded(
                                PixelClock.of(route, plain.clockHz()).hz(), plain.clockHz())
                        || !Obstacle.isNoWorse(route, route.withTiming(plain)))
                .findFirst();
        return Stream.concat(unreachable.flatMap(route -> TimingSolver.solve(route, wanted)).stream(), Stream.of(plain))
                .distinct()
                .toList();
    }

    private static Optional<Timing> slippedPoint(TimingSource source, BigDecimal wanted) {
        Timing timing = source.timing();
        Predicate<BigDecimal> fits = source.statedRefresh() != null
                ? refresh -> !Tolerance.isExceeded(refresh, wanted)
                : refresh -> refresh.intValue() >= 40 && refresh.intValue() <= 165;
        return IntStream.of(-1, 1, -2, 2, -3, 3)
                .mapToObj(shift -> timing.withClock(BigDecimal.valueOf(timing.clockHz())
                        .scaleByPowerOfTen(shift)
                        .longValue()))
                .filter(shifted -> fits.test(shifted.refreshHz()))
                .findFirst();
    }

    private void checkAspect(Timing timing) {
        Settings settings = panel.source().settings();
        int width = settings.valueOr(PanelKeys.WIDTH, 0);
        int height = settings.valueOr(PanelKeys.HEIGHT, 0);
        if (width == 0 || height == 0 || hasSquarePixels(width, height, timing)) {
            return;
        }
        String message = width + " x " + height + " mm does not match the aspect ratio of "
                + timing.horizontal().active() + " x " + timing.vertical().active()
                + " pixels; the width and height of a pixel would differ by more than 25 %";
        Reporter.Draft draft = reporter.report(Rule.SIZE_ASPECT, settings.spanOf(PanelKeys.WIDTH), message)
                .related(settings.spanOf(PanelKeys.HEIGHT), "the height");
        if (hasSquarePixels(height, width, timing)) {
            draft.fix(
                    "Swap width and height",
                    settings.set(PanelKeys.WIDTH, height + " mm"),
                    settings.set(PanelKeys.HEIGHT, width + " mm"));
        }
    }

    private static boolean hasSquarePixels(int widthMm, int heightMm, Timing timing) {
        double across = (double) widthMm * timing.vertical().active();
        double down = (double) heightMm * timing.horizontal().active();
        return Math.max(across, down) <= MAX_PIXEL_ASPECT * Math.min(across, down);
    }
}
