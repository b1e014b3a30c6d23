package org.rk.dsi.dsl.ide.service;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.rk.dsi.core.model.DsiLink;
import org.rk.dsi.core.model.DsiMode;
import org.rk.dsi.core.model.PhyType;
import org.rk.dsi.core.model.PixelFormat;
import org.rk.dsi.core.phy.Window;
import org.rk.dsi.core.plan.Connection;
import org.rk.dsi.core.plan.DsiPlan;
import org.rk.dsi.core.plan.RoutePlan;
import org.rk.dsi.core.soc.BusLimits;
import org.rk.dsi.core.soc.DsiLimits;
import org.rk.dsi.core.soc.Encoder;
import org.rk.dsi.core.soc.Output;
import org.rk.dsi.core.soc.Port;
import org.rk.dsi.core.soc.Soc;
import org.rk.dsi.core.text.Figures;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.dsl.ast.Setting;
import org.rk.dsi.dsl.ide.api.answer.Table;
import org.rk.dsi.dsl.resolve.RouteSource;
import org.rk.dsi.dsl.setting.BusKeys;
import org.rk.dsi.dsl.setting.Dimension;
import org.rk.dsi.dsl.setting.DscKeys;
import org.rk.dsi.dsl.setting.DsiKeys;
import org.rk.dsi.dsl.setting.Key;
import org.rk.dsi.dsl.setting.PhyKeys;
import org.rk.dsi.dsl.setting.TimingKeys;

/** The limits that hold for a setting: those of the routes that it is on, or else what its field holds. */
final class LimitHints {
    private LimitHints() {}

    static Rows of(Key<?> key, Setting setting, List<RouteSource> routes) {
        Set<Table.Row> limits = new LinkedHashSet<>();
        for (RouteSource route : routes) {
            if (route.connection() != null) {
                portLimit(key, setting, route.connection()).ifPresent(limits::add);
                busLimit(key, route.connection()).ifPresent(limits::add);
                route.connection()
                        .encoders()
                        .forEach(encoder -> encoderLimit(key, encoder).ifPresent(limits::add));
            }
            if (route.panel() != null && route.panel().link() instanceof DsiLink link) {
                dsiLimit(key, setting, route.soc(), link).ifPresent(limits::add);
                route.plan()
                        .map(RoutePlan::dsi)
                        .ifPresent(dsi -> window(key, dsi).ifPresent(limits::add));
            }
        }
        PhyKeys.KNOB_KEYS.forEach((knob, own) -> {
            if (own == key && !knob.levels().isEmpty()) {
                limits.add(new Table.Row(
                        "D/C-PHY",
                        Words.or(knob.levels().stream().sorted().map(knob::text).toList())));
            }
        });
        Rows rows = new Rows();
        limits.forEach(limit -> rows.add(limit.name(), limit.value()));
        return rows;
    }

    private static Optional<Table.Row> portLimit(Key<?> key, Setting setting, Connection connection) {
        Port port = connection.port();
        String owner = connection.soc().title() + " " + port.name();
        if (key == TimingKeys.CLOCK || key == TimingKeys.REFRESH) {
            return row(
                    owner,
                    "a clock of up to " + Figures.megahertz(port.maxClockKhz() * 1000)
                            + (port.clockAssumed() ? " (unverified)" : ""));
        }
        return key == TimingKeys.ACTIVE && isHorizontal(setting)
                ? row(owner, "up to " + port.maxWidth() + " pixels")
                : Optional.empty();
    }

    private static Optional<Table.Row> busLimit(Key<?> key, Connection connection) {
        Output host = connection.hosts().get(0);
        BusLimits bus = host.bus();
        String owner = connection.soc().title() + " " + host.name();
        if (bus != null && (key == BusKeys.EDP_BITS || key == BusKeys.LVDS_BITS)) {
            return row(owner, "up to " + bus.maxBits() + " bits");
        }
        return bus != null && key == BusKeys.MAX_RATE
                ? row(owner, "up to " + Figures.rate(bus.maxRate(), PhyType.DPHY))
                : Optional.empty();
    }

    private static Optional<Table.Row> encoderLimit(Key<?> key, Encoder encoder) {
        if (key == DscKeys.SLICE_WIDTH) {
            return row(encoder.name(), "up to " + Words.count(encoder.maxSlices(), "slice") + " per line");
        } else if (key == DscKeys.LINE_BUFFER) {
            return row(encoder.name(), "up to " + encoder.maxLineBuffer() + " bits");
        } else if (key == DscKeys.BITS_PER_COMPONENT) {
            return row(encoder.name(), "only " + encoder.bitsPerComponent());
        }
        return key == DscKeys.BITS_PER_PIXEL ? row(encoder.name(), "only " + encoder.bitsPerPixel()) : Optional.empty();
    }

    private static Optional<Table.Row> dsiLimit(Key<?> key, Setting setting, Soc soc, DsiLink link) {
        DsiLimits dsi = soc.dsi();
        DsiLimits.PhyLimits phy = dsi.phys().get(link.phy());
        String host = soc.title() + " DSI host";
        String phyName = soc.title() + " " + link.phy().title();
        if (key == DsiKeys.FORMAT) {
            return row(
                    host,
                    Words.or(dsi.formats().stream().map(PixelFormat::spelling).toList()));
        } else if (key == DsiKeys.MODE) {
            return row(
                    host, Words.or(dsi.modes().stream().map(DsiMode::spelling).toList()));
        } else if (key == TimingKeys.FRONT || key == TimingKeys.SYNC || key == TimingKeys.BACK) {
            return row(
                    host,
                    isHorizontal(setting)
                            ? "at least " + Words.count(Math.max(1, dsi.minHorizontal(link.links())), "pixel")
                            : "up to " + dsi.maxVerticalPorch() + " lines");
        } else if (phy != null && key == DsiKeys.laneCount(link.phy())) {
            return row(
                    phyName, "up to " + Words.count(phy.maxLanes(), link.phy().laneWord()) + " per link");
        } else if (phy != null && key.type().units().equals(Dimension.RATE.units())) {
            return row(
                    phyName,
                    Figures.rate(phy.minRate(), link.phy()) + " to " + Figures.rate(phy.usableRate(), link.phy()));
        }
        return Optional.empty();
    }

    private static Optional<Table.Row> window(Key<?> key, DsiPlan dsi) {
        long rate = dsi.rate().actual();
        return PhyKeys.TIME_KEYS.keySet().stream()
                .filter(time -> PhyKeys.of(time) == key && dsi.link().phy() == PhyType.DPHY)
                .findFirst()
                .flatMap(time -> row(
                        Window.title(time) + " at " + Figures.rate(rate, PhyType.DPHY),
                        Window.of(time, rate).toString()));
    }

    private static boolean isHorizontal(Setting setting) {
        return setting.eContainer().eContainer() instanceof Setting axis
                && axis.getKey().equals(TimingKeys.HORIZONTAL.word());
    }

    private static Optional<Table.Row> row(String owner, String limit) {
        return Optional.of(new Table.Row(owner, limit));
    }
}
