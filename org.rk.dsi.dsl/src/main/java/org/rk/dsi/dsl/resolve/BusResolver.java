package org.rk.dsi.dsl.resolve;

import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.model.EdpLink;
import org.rk.dsi.core.model.LvdsLink;
import org.rk.dsi.core.model.PanelInterface;
import org.rk.dsi.core.model.PhyType;
import org.rk.dsi.core.model.RgbLink;
import org.rk.dsi.dsl.finding.Reporter;
import org.rk.dsi.dsl.finding.Rule;
import org.rk.dsi.dsl.setting.BusKeys;
import org.rk.dsi.dsl.setting.Given;
import org.rk.dsi.dsl.setting.Rate;
import org.rk.dsi.dsl.setting.Settings;

/** Turns an edp, lvds or rgb block into a plain record; null where a part could not be read. */
final class BusResolver {
    private BusResolver() {}

    static @Nullable PanelInterface edp(Settings edp, Reporter reporter) {
        Long maxRate = null;
        Given<Rate> given = edp.find(BusKeys.MAX_RATE).orElse(null);
        if (given != null && given.value().phy() == PhyType.CPHY) {
            String likely = given.valueSpan().text().replace("sps", "bps");
            reporter.report(Rule.WRONG_UNIT, given.valueSpan(), "an eDP rate must be given in Mbps or Gbps")
                    .fix("Change to " + likely, given.set(likely));
        } else if (given != null) {
            maxRate = given.value().perSecond();
        }
        if (edp.failed(BusKeys.LANES, BusKeys.LINKS, BusKeys.EDP_BITS)) {
            return null;
        }
        return new EdpLink(
                edp.valueOr(BusKeys.LANES, 4),
                edp.valueOr(BusKeys.LINKS, 1),
                edp.value(BusKeys.EDP_BITS),
                maxRate,
                edp.valueOr(BusKeys.HOT_PLUG, false));
    }

    static @Nullable PanelInterface lvds(Settings lvds) {
        LvdsLink.Mapping mapping = lvds.require(BusKeys.MAPPING);
        Integer bits = lvds.require(BusKeys.LVDS_BITS);
        if (mapping == null || bits == null || lvds.failed(BusKeys.CHANNELS, BusKeys.SPLIT)) {
            return null;
        }
        return new LvdsLink(
                mapping, bits, lvds.valueOr(BusKeys.CHANNELS, 1), lvds.valueOr(BusKeys.SPLIT, LvdsLink.Split.ODD_EVEN));
    }

    static @Nullable PanelInterface rgb(Settings rgb) {
        return rgb.failed(BusKeys.FORMAT) ? null : new RgbLink(rgb.valueOr(BusKeys.FORMAT, RgbLink.Format.RGB888));
    }
}
