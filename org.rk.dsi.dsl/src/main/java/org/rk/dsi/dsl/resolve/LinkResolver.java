package org.rk.dsi.dsl.resolve;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.link.DsiFlag;
import org.rk.dsi.core.model.DsiLink;
import org.rk.dsi.core.model.DsiMode;
import org.rk.dsi.core.model.PanelInterface;
import org.rk.dsi.core.model.PhySetup;
import org.rk.dsi.core.model.PhyType;
import org.rk.dsi.core.model.PixelFormat;
import org.rk.dsi.dsl.finding.Reporter;
import org.rk.dsi.dsl.finding.Rule;
import org.rk.dsi.dsl.setting.DsiKeys;
import org.rk.dsi.dsl.setting.Given;
import org.rk.dsi.dsl.setting.Key;
import org.rk.dsi.dsl.setting.PanelKeys;
import org.rk.dsi.dsl.setting.PhyKeys;
import org.rk.dsi.dsl.setting.Rate;
import org.rk.dsi.dsl.setting.Settings;

/** Turns the block of an interface, a panel's or a bridge's, into its record. */
final class LinkResolver {
    private final Reporter reporter;

    LinkResolver(Reporter reporter) {
        this.reporter = reporter;
    }

    /** Null unless a block has exactly one of some interfaces. */
    static <K extends Key<?>> @Nullable K onlyOne(Settings block, List<K> kinds, String owner, Reporter reporter) {
        List<K> written = kinds.stream()
                .filter(block::has)
                .sorted(Comparator.comparingInt(key -> block.spanOf(key).start()))
                .toList();
        written.stream()
                .skip(1)
                .forEach(key -> reporter.report(
                                Rule.DUPLICATE_SETTING,
                                block.spanOf(key),
                                owner + " can have only one interface, and this one already has '"
                                        + written.get(0).word() + "'")
                        .related(block.spanOf(written.get(0)), "the first interface"));
        return written.size() == 1 ? written.get(0) : null;
    }

    /** A dsi block must give its mode, unless there is a usual one. */
    @Nullable
    PanelInterface link(Key<Settings> kind, Settings block, @Nullable DsiMode usual) {
        if (kind == PanelKeys.DSI) {
            return dsiLink(block, usual);
        } else if (kind == PanelKeys.EDP) {
            return BusResolver.edp(block, reporter);
        }
        return kind == PanelKeys.LVDS ? BusResolver.lvds(block) : BusResolver.rgb(block);
    }

    /** Null too where the lanes are miscounted, which the rule {@code lane-count} reports. */
    private @Nullable DsiLink dsiLink(Settings dsi, @Nullable DsiMode usual) {
        PhyType phy = dsi.valueOr(DsiKeys.PHY, PhyType.DPHY);
        if (dsi.lacks(DsiKeys.LANES) && dsi.lacks(DsiKeys.TRIOS)) {
            dsi.require(DsiKeys.laneCount(phy));
        }
        Integer lanes = dsi.value(DsiKeys.laneCount(phy));
        DsiMode mode = usual == null ? dsi.require(DsiKeys.MODE) : dsi.valueOr(DsiKeys.MODE, usual);
        if (lanes == null
                || mode == null
                || lanes > phy.maxLanes()
                || dsi.failed(DsiKeys.PHY, DsiKeys.LINKS, DsiKeys.FORMAT)) {
            return null;
        }
        return new DsiLink(
                phy,
                lanes,
                dsi.valueOr(DsiKeys.LINKS, 1),
                mode,
                dsi.valueOr(DsiKeys.FORMAT, PixelFormat.RGB888),
                dsi.valueOr(DsiKeys.EOTP, false),
                dsi.valueOr(DsiKeys.CLOCK, true),
                dsi.valueOr(DsiKeys.COMMANDS, true),
                dsi.valueOr(DsiKeys.HS_BLANKING, Set.of()),
                dsi.valueOr(DsiKeys.SCRAMBLING, false),
                dsi.valueOr(DsiKeys.CHANNEL, 0),
                rate(dsi, DsiKeys.MIN_RATE, phy, reporter),
                rate(dsi, DsiKeys.MAX_RATE, phy, reporter),
                new PhySetup(
                        PhyKeys.valuesIn(dsi.value(PhyKeys.RECEIVER), PhyKeys.TIME_KEYS),
                        dsi.value(PhyKeys.PANEL_LANE_MAP),
                        Map.of()),
                extraFlags(dsi, mode));
    }

    private int extraFlags(Settings dsi, DsiMode mode) {
        int flags = dsi.valueOr(DsiKeys.EXTRA_FLAGS, 0);
        int spare = DsiFlag.spareIn(mode);
        if ((flags & ~spare) != 0) {
            reporter.report(
                    Rule.OUT_OF_RANGE,
                    dsi.spanOf(DsiKeys.EXTRA_FLAGS),
                    "the bits 0x" + Integer.toHexString(flags & ~spare) + " are controlled by other settings; in "
                            + mode.spelling() + " mode, 'extra-flags' accepts only the bits of 0x"
                            + Integer.toHexString(spare));
        }
        return flags & spare;
    }

    /** A rate whose unit must suit the PHY. */
    static @Nullable Long rate(Settings settings, Key<Rate> key, PhyType phy, Reporter reporter) {
        Given<Rate> given = settings.find(key).orElse(null);
        if (given != null && given.value().phy() != phy) {
            String likely = given.valueSpan().text().replace(given.value().phy().rateUnit(), phy.rateUnit());
            String meaning = phy == PhyType.CPHY ? "symbols of 2.28 bits" : "bits";
            reporter.report(
                            Rule.WRONG_UNIT,
                            given.valueSpan(),
                            "a " + phy.title() + " rate is measured in " + meaning + " per second, so use K"
                                    + phy.rateUnit() + ", M" + phy.rateUnit() + " or G" + phy.rateUnit())
                    .fix("Change to " + likely, given.set(likely));
            return null;
        }
        return given == null ? null : given.value().perSecond();
    }
}
