package org.rk.dsi.dsl.rules.bridge;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.board.Route;
import org.rk.dsi.core.model.Bridge;
import org.rk.dsi.core.model.DsiLink;
import org.rk.dsi.core.model.InterfaceKind;
import org.rk.dsi.core.model.LvdsLink;
import org.rk.dsi.core.model.PanelInterface;
import org.rk.dsi.core.model.PhyType;
import org.rk.dsi.core.model.PixelFormat;
import org.rk.dsi.core.model.Rail;
import org.rk.dsi.core.plan.DsiPlan;
import org.rk.dsi.core.plan.RoutePlan;
import org.rk.dsi.core.plan.Sides;
import org.rk.dsi.core.soc.BridgeChip;
import org.rk.dsi.core.soc.Kernel;
import org.rk.dsi.core.text.Figures;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.dsl.finding.Rule;
import org.rk.dsi.dsl.setting.BridgeKeys;
import org.rk.dsi.dsl.setting.DsiKeys;
import org.rk.dsi.dsl.setting.Key;
import org.rk.dsi.dsl.setting.Settings;
import org.rk.dsi.dsl.setting.WiringKeys;

/** Whether a known chip can do what a route asks of it, and has what its driver needs. */
final class ChipRules {
    /** Below this, a panel's own tolerance covers it. */
    private static final double CLOCK_SLACK = 1.02;

    private final Stop stop;
    private final BridgeChip chip;
    private final Bridge bridge;
    private final Kernel kernel;
    private final String name;

    ChipRules(Stop stop, BridgeChip chip) {
        this.stop = stop;
        this.chip = chip;
        this.bridge = stop.bridge();
        this.kernel = stop.route().soc().kernel();
        this.name = "the " + chip.title();
    }

    void check() {
        if (chip.drivenBy() != null) {
            stop.report(
                    Rule.BRIDGE_DRIVER,
                    BridgeKeys.COMPATIBLE,
                    kernel.title() + " has no driver for " + name
                            + ", so you must add one; the device tree is generated for the driver in "
                            + chip.drivenBy());
        }
        if (stop.route().wiring().logo() && chip.ubootConfig().isEmpty()) {
            stop.reporter()
                    .report(
                            Rule.BRIDGE_DRIVER,
                            stop.route().settings().spanOf(WiringKeys.LOGO),
                            "Rockchip's U-Boot has no driver for " + name
                                    + ", so it cannot show a boot logo through this bridge");
        }
        if (bridge.isInBase() && !chip.isOneNode()) {
            return;
        } else if (chip.include() != null) {
            stop.report(
                    Rule.BRIDGE_LINK,
                    BridgeKeys.COMPATIBLE,
                    "on " + kernel.title() + ", the nodes of " + name + " are defined in " + chip.include()
                            + "; include that file in the base device tree, and refer to each chip of the route with"
                            + " 'node'");
            return;
        }
        if (stop.reporter().passes(this::checkSides)) {
            checkOutputClock();
        }
        if (!bridge.isInBase()) {
            checkSeat();
            checkWiring();
        }
    }

    private void checkSides() {
        PanelInterface input = bridge.input().link();
        PanelInterface output = stop.chain().after(stop.index()).link();
        BridgeChip.Exit exit = output == null ? null : chip.outputs().get(output.kind());
        if (input == null || input.kind() != chip.input()) {
            stop.report(
                    Rule.BRIDGE_LINK,
                    BridgeKeys.INPUT,
                    name + " needs an input of " + chip.input().title() + ", not " + Sides.describe(input));
        } else if (input instanceof DsiLink dsi && chip.dsi() != null) {
            checkReceiver(dsi, chip.dsi());
        }
        if (output == null || exit == null || !stop.isLast() && !chip.isOneNode()) {
            List<String> kinds =
                    chip.outputs().keySet().stream().map(InterfaceKind::title).toList();
            refuseOutput(output, "outputs only " + Words.or(kinds) + (chip.isOneNode() ? "" : ", directly to a panel"));
            return;
        } else if (output.links() > exit.maxLinks()) {
            refuseOutput(output, "has only one " + output.kind().title() + " link");
        } else if (output instanceof LvdsLink lvds && !exit.formats().contains(lvds.formatName())) {
            refuseOutput(output, "outputs only " + Words.or(exit.formats()));
        } else if (output instanceof LvdsLink lvds
                && lvds.links() > 1
                && lvds.split() != LvdsLink.Split.ODD_EVEN
                && !chip.holdsPanel()) {
            refuseOutput(output, "can split a line only as odd-even");
        } else if (stop.chain().swapped()
                && output.links() > 1
                && (exit.twoLinks() != null || output instanceof DsiLink)) {
            refuseOutput(output, "cannot swap its links, which 'data-swap' requires");
        }
        long most = exit.maxClockKhz() > 0 ? exit.maxClockKhz() * output.links() : chip.maxClockKhz();
        ChainRules.checkClock(stop, chip.minClockKhz() * 1000, most == 0 ? null : most * 1000, name);
    }

    private void refuseOutput(@Nullable PanelInterface wanted, String but) {
        stop.report(
                Rule.BRIDGE_LINK,
                BridgeKeys.OUTPUT,
                stop.nextTitle() + " expects " + Sides.describe(wanted) + ", but " + name + " " + but);
    }

    private void checkReceiver(DsiLink link, BridgeChip.Receiver receiver) {
        Settings block = stop.source().inputSettings();
        if (link.phy() != PhyType.DPHY || link.lanes() < receiver.minLanes() || link.lanes() > receiver.maxLanes()) {
            stop.report(
                    Rule.BRIDGE_LINK,
                    BridgeKeys.INPUT,
                    "the driver of " + name + " accepts " + (receiver.minLanes() == receiver.maxLanes() ? "" : "up to ")
                            + Words.count(receiver.maxLanes(), "lane") + " of D-PHY, not " + Sides.describe(link));
        } else if (block != null
                && (block.has(DsiKeys.MODE) && link.mode() != receiver.mode() || link.format() != PixelFormat.RGB888)) {
            stop.report(
                    Rule.SETTING_IGNORED,
                    block.header(),
                    "on " + kernel.title() + ", the driver of " + name
                            + " ignores the format and mode given here, and always uses rgb888 in "
                            + receiver.mode().spelling() + " mode");
        }
    }

    /** The hosts add a ninth to the lane rate, and so to the clock of a chip that divides it. */
    private void checkOutputClock() {
        Route route = stop.route().route();
        if (route == null
                || stop.index() > 0
                || chip.dsi() == null
                || !chip.dsi().clocksOutput()) {
            return;
        }
        RoutePlan plan = RoutePlan.of(route);
        DsiPlan dsi = plan.dsi();
        long made = dsi == null
                ? 0
                : dsi.rate().actual() * dsi.link().lanes() / dsi.link().format().wireBits();
        if (made > plan.running().clockHz() * CLOCK_SLACK) {
            stop.report(
                    Rule.BRIDGE_CLOCK,
                    BridgeKeys.INPUT,
                    name + " derives its pixel clock from the DSI clock, so the panel gets " + Figures.megahertz(made)
                            + " instead of " + Figures.megahertz(plan.running().clockHz())
                            + ", with longer blanking; check that the panel's datasheet allows this");
        }
    }

    private void checkSeat() {
        boolean onI2c = bridge.seat() instanceof Bridge.OnI2c;
        if (onI2c ? !chip.onI2c() : !chip.underHost()) {
            stop.report(
                    Rule.BRIDGE_LINK,
                    BridgeKeys.I2C,
                    "the driver of " + name
                            + (onI2c
                                    ? " needs the chip's node to be under the DSI host, so remove 'i2c'"
                                    : " needs the chip to be on an I2C bus, so add 'i2c' with the bus and the"
                                            + " address"));
        }
    }

    private void checkWiring() {
        checkNeeded("pin", chip.pins(), bridge.pins().keySet());
        checkNeeded("clock", chip.clocks(), bridge.clocks().keySet());
        checkUsed("pin", BridgeKeys.PIN, chip.pins().keySet(), bridge.pins().keySet());
        checkUsed(
                "clock",
                BridgeKeys.CLOCK,
                chip.clocks().keySet(),
                bridge.clocks().keySet());
        checkUsed(
                "supply",
                BridgeKeys.SUPPLY,
                chip.supplies(),
                bridge.rails().stream()
                        .map(Rail::name)
                        .filter(rail -> !rail.isEmpty())
                        .toList());
        if (chip.ignoresSupplies() && !bridge.rails().isEmpty()) {
            stop.report(
                    Rule.SETTING_IGNORED,
                    BridgeKeys.SUPPLY,
                    "the driver of " + name
                            + " looks up its supplies under names that differ from its device tree binding, so it"
                            + " never switches them; they must be always on");
        }
    }

    private void checkNeeded(String what, Map<String, Boolean> known, Collection<String> given) {
        List<String> missing = known.keySet().stream()
                .filter(each -> Boolean.TRUE.equals(known.get(each)) && !given.contains(each))
                .map(Words::quoted)
                .toList();
        if (!missing.isEmpty()) {
            stop.report(
                    Rule.WIRING_MISSING,
                    stop.source().header(),
                    "the driver of " + name + " does not start without the " + what + (missing.size() > 1 ? "s " : " ")
                            + Words.and(missing));
        }
    }

    private void checkUsed(String what, Key<?> key, Collection<String> known, Collection<String> given) {
        given.stream()
                .filter(each -> !known.contains(each))
                .forEach(each -> stop.report(
                        Rule.WIRING_UNUSED,
                        Stream.of(BridgeKeys.ENABLE, BridgeKeys.RESET)
                                .<Key<?>>map(own -> own)
                                .filter(own -> own.word().equals(each))
                                .findFirst()
                                .orElse(key),
                        "on " + kernel.title() + ", the driver of " + name + " does not use a " + what + " "
                                + Words.quoted(each) + (known.isEmpty() ? "" : "; it uses only " + Words.and(known))));
    }
}
