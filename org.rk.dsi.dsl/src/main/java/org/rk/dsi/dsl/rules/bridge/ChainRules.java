package org.rk.dsi.dsl.rules.bridge;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.driver.DriverChoices;
import org.rk.dsi.core.model.Bridge;
import org.rk.dsi.core.model.Chain;
import org.rk.dsi.core.model.DriverChoice;
import org.rk.dsi.core.model.DsiLink;
import org.rk.dsi.core.model.LvdsLink;
import org.rk.dsi.core.model.Panel;
import org.rk.dsi.core.model.PanelInterface;
import org.rk.dsi.core.model.RgbLink;
import org.rk.dsi.core.plan.Sides;
import org.rk.dsi.core.plan.Target;
import org.rk.dsi.core.soc.BridgeChips;
import org.rk.dsi.core.text.Figures;
import org.rk.dsi.dsl.finding.Reporter;
import org.rk.dsi.dsl.finding.Rule;
import org.rk.dsi.dsl.resolve.BoardSource;
import org.rk.dsi.dsl.resolve.ChainSource;
import org.rk.dsi.dsl.resolve.RouteSource;
import org.rk.dsi.dsl.setting.BridgeKeys;
import org.rk.dsi.dsl.setting.DsiKeys;
import org.rk.dsi.dsl.setting.Settings;

/** Whether each link of a route through bridges suits the next. The SoC's own link has the rules of any panel's. */
public final class ChainRules {
    private ChainRules() {}

    public static void check(Reporter reporter, BoardSource board) {
        List<Stop> all = new ArrayList<>();
        for (RouteSource route : board.routes()) {
            ChainSource source = route.chain();
            Chain chain = source == null ? null : source.chain();
            Target target = Target.of(route.soc().kernel());
            if ((source != null || route.handover() != null) && !target.hasGraph()) {
                reporter.report(
                        Rule.OUTPUT_UNSUPPORTED,
                        route.header(),
                        "the device trees of " + route.soc().kernel().title()
                                + " have no ports and endpoints to connect a bridge to; leave the bridge out, and"
                                + " describe the panel with the bridge's input interface");
            } else if (route.handover() != null && target.whyNoHandover().isPresent()) {
                reporter.report(
                        Rule.OUTPUT_UNSUPPORTED,
                        route.lastNameSpan(),
                        target.whyNoHandover().get() + "; declare a bridge with 'node &" + route.handover()
                                + "', and the panel behind it");
            } else if (route.handover() != null) {
                SeatRules.checkHandover(reporter, board, route, route.handover());
            } else if (source != null && chain != null) {
                for (int index = 0; index < chain.bridges().size(); index++) {
                    all.add(new Stop(
                            reporter, route, chain, index, source.bridges().get(index)));
                }
            }
        }
        SeatRules.check(board, all);
        all.forEach(ChainRules::check);
    }

    private static void check(Stop stop) {
        boolean suits = stop.reporter().passes(() -> {
            if (stop.index() == 0) {
                checkEntry(stop);
            }
            checkOutput(stop);
            checkClock(
                    stop,
                    stop.bridge().minClockHz(),
                    stop.bridge().maxClockHz(),
                    stop.source().title());
        });
        if (suits) {
            BridgeChips.find(stop.bridge().compatible(), stop.route().soc().kernel())
                    .ifPresent(chip -> new ChipRules(stop, chip).check());
        }
        if (stop.isLast()) {
            checkPanel(stop);
        }
    }

    private static void checkPanel(Stop stop) {
        Panel panel = stop.chain().panel();
        DriverChoice driver = DriverChoices.choice(
                stop.route().soc().kernel(), panel.link().kind(), stop.route().wiring());
        String need = panel.dsc() != null
                ? "DSC"
                : driver != DriverChoice.GENERIC ? "the " + driver.spelling() + " driver" : null;
        if (need != null) {
            stop.report(
                    Rule.BRIDGE_LINK,
                    stop.source().header(),
                    stop.nextTitle() + " needs " + need
                            + ", but rkdsi supports that only for a panel that is connected directly to the SoC's"
                            + " DSI host");
        }
    }

    private static void checkEntry(Stop stop) {
        PanelInterface link = stop.bridge().input().link();
        if (link == null || link.links() > 1) {
            stop.report(
                    Rule.BRIDGE_LINK,
                    BridgeKeys.INPUT,
                    stop.source().title() + " has the input " + Sides.describe(link)
                            + ", but the first bridge of a route must receive a single DSI, eDP, LVDS or RGB link"
                            + " from the SoC");
        } else if (link instanceof LvdsLink lvds && !lvds.formatName().equals(lvdsOfSoc(stop.chain()))) {
            stop.report(
                    Rule.OUTPUT_UNVERIFIED,
                    BridgeKeys.INPUT,
                    stop.source().title() + " expects " + lvds.formatName()
                            + ", but the SoC's LVDS driver uses the panel's format and sends " + lvdsOfSoc(stop.chain())
                            + ", unless the bridge's driver selects another format");
        }
    }

    private static String lvdsOfSoc(Chain chain) {
        return chain.panel().link() instanceof LvdsLink lvds ? lvds.formatName() : "vesa-24";
    }

    private static void checkOutput(Stop stop) {
        Bridge.Side output = stop.bridge().output();
        PanelInterface wanted = stop.chain().after(stop.index()).link();
        Settings written = stop.source().outputSettings();
        if (output != null && !suits(output.link(), wanted, written != null && written.has(DsiKeys.MODE))) {
            stop.report(
                    Rule.BRIDGE_LINK,
                    BridgeKeys.OUTPUT,
                    stop.source().title() + " outputs " + Sides.describe(output.link()) + ", but " + stop.nextTitle()
                            + " expects " + Sides.describe(wanted));
        }
    }

    private static boolean suits(@Nullable PanelInterface given, @Nullable PanelInterface wanted, boolean statesMode) {
        if (given == null || wanted == null) {
            return given == null && wanted == null;
        } else if (given.kind() != wanted.kind() || given.links() != wanted.links()) {
            return false;
        } else if (given instanceof LvdsLink one && wanted instanceof LvdsLink other) {
            // With three pairs the two mappings put the same bits on the wire.
            return one.bits() == other.bits()
                    && (one.bits() == 18 || one.mapping() == other.mapping())
                    && (one.links() == 1 || one.split() == other.split());
        } else if (given instanceof DsiLink one && wanted instanceof DsiLink other) {
            return one.phy() == other.phy()
                    && one.lanes() == other.lanes()
                    && one.format() == other.format()
                    && (!statesMode || one.mode() == other.mode());
        }
        // A narrower RGB panel takes the upper lines, and eDP settles its lanes by training.
        return !(given instanceof RgbLink one && wanted instanceof RgbLink other)
                || one.format().lines() >= other.format().lines();
    }

    /** @param whose as in {@code the SN65DSI83} */
    static void checkClock(Stop stop, @Nullable Long leastHz, @Nullable Long mostHz, String whose) {
        long clock = stop.chain().panel().nativeTiming().clockHz();
        boolean isLow = leastHz != null && clock < leastHz;
        if (isLow || mostHz != null && clock > mostHz) {
            stop.report(
                    Rule.BRIDGE_LINK,
                    isLow ? BridgeKeys.MIN_CLOCK : BridgeKeys.MAX_CLOCK,
                    "the pixel clock is " + Figures.megahertz(clock) + ", but " + whose + " accepts at "
                            + (isLow ? "least " : "most ")
                            + Figures.megahertz(Objects.requireNonNull(isLow ? leastHz : mostHz)));
        }
    }
}
