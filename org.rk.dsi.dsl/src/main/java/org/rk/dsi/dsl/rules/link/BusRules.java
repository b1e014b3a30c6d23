package org.rk.dsi.dsl.rules.link;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.board.Route;
import org.rk.dsi.core.model.Action;
import org.rk.dsi.core.model.EdpLink;
import org.rk.dsi.core.model.LvdsLink;
import org.rk.dsi.core.model.PanelInterface;
import org.rk.dsi.core.model.PhyType;
import org.rk.dsi.core.model.RgbLink;
import org.rk.dsi.core.plan.BusPlan;
import org.rk.dsi.core.plan.Obstacle;
import org.rk.dsi.core.plan.RateVerdict;
import org.rk.dsi.core.plan.RoutePlan;
import org.rk.dsi.core.soc.BusLimits;
import org.rk.dsi.core.soc.Kernel;
import org.rk.dsi.core.text.Figures;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.dsl.edit.Edits;
import org.rk.dsi.dsl.finding.Reporter;
import org.rk.dsi.dsl.finding.Rule;
import org.rk.dsi.dsl.resolve.PanelSource;
import org.rk.dsi.dsl.resolve.Timeline;
import org.rk.dsi.dsl.rules.context.RouteContext;
import org.rk.dsi.dsl.setting.BusKeys;
import org.rk.dsi.dsl.setting.Key;
import org.rk.dsi.dsl.setting.PanelKeys;
import org.rk.dsi.dsl.setting.Settings;

/** The rules of eDP, LVDS and RGB panels. */
public final class BusRules {
    private BusRules() {}

    /** These panels take pixels and nothing else. */
    public static void checkPanel(Reporter reporter, PanelSource panel) {
        Settings block = Objects.requireNonNull(panel.linkSettings());
        String has = "panel '" + panel.name() + "' has the interface '"
                + block.header().text() + "'";
        for (Timeline timeline : List.of(panel.powerOn(), panel.powerOff())) {
            timeline.first(Action.Command.class::isInstance)
                    .ifPresent(step -> step.report(
                                    reporter,
                                    Rule.PACKET_UNSUPPORTED,
                                    has + ", but only DSI can carry commands, so the driver would not send them")
                            .related(block.header(), "the panel's interface"));
        }
        panel.settings()
                .find(PanelKeys.DSC)
                .ifPresent(dsc -> reporter.report(
                                Rule.MISPLACED_SETTING, dsc.span(), has + ", but the drivers support DSC only on DSI")
                        .fix("Remove it", Edits.remove(dsc.setting())));
        if (panel.link() instanceof LvdsLink link && link.links() == 1) {
            block.find(BusKeys.SPLIT)
                    .ifPresent(split -> reporter.report(
                                    Rule.MISPLACED_SETTING,
                                    split.span(),
                                    "'split' divides a line between two channels, so it needs 'channels 2'")
                            .safeFix("Remove it", Edits.remove(split.setting())));
        }
    }

    public static void checkFormat(Reporter reporter, RouteContext context) {
        BusLimits limits = context.route().host().bus();
        PanelInterface link = context.route().panel().link();
        if (limits != null && link instanceof EdpLink edp) {
            checkBits(reporter, context, limits, edp.bitsOrDefault(), BusKeys.EDP_BITS);
        } else if (limits != null
                && link instanceof LvdsLink lvds
                && checkBits(reporter, context, limits, lvds.bits(), BusKeys.LVDS_BITS)) {
            checkLvds(reporter, context, limits, lvds);
        } else if (limits != null && link instanceof RgbLink rgb) {
            checkRgb(reporter, context, limits, rgb);
        }
    }

    private static void checkRgb(Reporter reporter, RouteContext context, BusLimits limits, RgbLink link) {
        Route route = context.route();
        // A format of the board's own, such as a serial one, takes other pins.
        boolean ownFormat = Stream.concat(route.panel().properties().stream(), route.wiring().properties().stream())
                .anyMatch(property -> property.name().equals("bus-format"));
        if (link.format().lines() > limits.maxBits() && !ownFormat) {
            reporter.report(
                            Rule.OUTPUT_UNVERIFIED,
                            context.hostSpan(),
                            "the panel needs " + link.format().lines() + " data lines, but " + context.hostTitle()
                                    + " has pins for only " + limits.maxBits())
                    .related(context.linkSettings().header(), "the panel's interface");
        }
        long clock = route.panel().nativeTiming().clockHz();
        if (limits.maxRate() > 0 && clock > limits.maxRate()) {
            reporter.report(
                            Rule.PORT_CLOCK,
                            context.hostSpan(),
                            "the pixel clock is " + Figures.megahertz(clock) + ", but " + context.driverTitle()
                                    + " supports at most " + Figures.megahertz(limits.maxRate()))
                    .related(context.timing().clockSpan(), "the panel's clock");
        }
    }

    private static boolean checkBits(
            Reporter reporter, RouteContext context, BusLimits limits, int bits, Key<Integer> key) {
        if (bits > limits.maxBits()) {
            reporter.report(
                            Rule.FORMAT_UNSUPPORTED,
                            context.hostSpan(),
                            "the panel needs " + bits + " bits per pixel, but " + context.hostTitle()
                                    + " supports at most " + limits.maxBits())
                    .related(context.linkSettings().spanOf(key), "the panel's bits");
        }
        return bits <= limits.maxBits();
    }

    private static void checkLvds(Reporter reporter, RouteContext context, BusLimits limits, LvdsLink link) {
        Settings block = context.linkSettings();
        if (link.links() > 1 && !limits.splits().contains(link.split())) {
            List<String> splits =
                    limits.splits().stream().map(LvdsLink.Split::spelling).toList();
            reporter.report(
                            Rule.MODE_UNSUPPORTED,
                            context.hostSpan(),
                            "the panel's channels are split as " + link.split().spelling() + ", but "
                                    + context.driverTitle() + " supports only " + Words.or(splits))
                    .related(block.spanOf(BusKeys.SPLIT), "the panel's split");
        }
        Kernel kernel = context.soc().kernel();
        kernel.quirkOf(link)
                .map(Kernel.LvdsQuirk::doubt)
                .ifPresent(doubt -> reporter.report(
                                Rule.OUTPUT_UNVERIFIED,
                                context.hostSpan(),
                                "kernel " + kernel.version() + " may not output " + link.mapping() + " at "
                                        + link.bits() + " bits: " + doubt)
                        .related(block.spanOf(BusKeys.MAPPING), "the panel's mapping"));
    }

    public static void checkRate(Reporter reporter, RouteContext context) {
        BusPlan plan = BusPlan.of(RoutePlan.of(context.route())).orElse(null);
        if (plan == null || plan.verdict() == RateVerdict.FITS || !(plan.link() instanceof EdpLink link)) {
            return;
        }
        String needs = context.route().host().name() + " needs " + rate(plan.rate()) + " per lane with "
                + Words.count(plan.wires(), "lane") + ", but ";
        Reporter.Draft draft = plan.verdict() == RateVerdict.PAYLOAD_OVER_SOC
                ? reporter.report(
                                Rule.LANE_RATE_SOC,
                                context.hostSpan(),
                                needs + context.driverTitle() + " supports at most " + rate(plan.socLimit()))
                        .related(context.timing().clockSpan(), "the panel's clock")
                : reporter.report(
                                Rule.LANE_RATE_PANEL,
                                context.hostSpan(),
                                needs + context.route().sinkTitle() + " accepts at most " + rate(plan.panelLimit()))
                        .related(context.linkSettings().spanOf(BusKeys.MAX_RATE), "the panel's limit");
        offerMoreLanes(draft, context, link);
        context.offerSlowerTimings(draft);
    }

    private static void offerMoreLanes(Reporter.Draft draft, RouteContext context, EdpLink link) {
        Route route = context.route();
        for (int lanes = 2 * link.lanes(); lanes <= 4; lanes *= 2) {
            EdpLink wider = new EdpLink(lanes, link.links(), link.bits(), link.maxRate(), link.hotPlug());
            if (Obstacle.isClear(
                    route.with(route.panel().with(wider, route.panel().nativeTiming(), null), route.wiring()))) {
                draft.fix(
                        "Use " + lanes + " lanes, if the panel has them",
                        context.linkSettings().set(BusKeys.LANES, lanes));
                return;
            }
        }
    }

    private static String rate(@Nullable Long perSecond) {
        return Figures.rate(Objects.requireNonNull(perSecond), PhyType.DPHY);
    }
}
