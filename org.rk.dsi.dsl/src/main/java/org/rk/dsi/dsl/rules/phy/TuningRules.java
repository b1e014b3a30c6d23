package org.rk.dsi.dsl.rules.phy;

import java.util.Comparator;
import java.util.List;
import org.rk.dsi.core.model.DsiLink;
import org.rk.dsi.core.model.Knob;
import org.rk.dsi.core.soc.Phy;
import org.rk.dsi.core.soc.Soc;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.dsl.edit.Edits;
import org.rk.dsi.dsl.finding.Reporter;
import org.rk.dsi.dsl.finding.Rule;
import org.rk.dsi.dsl.rules.context.RouteContext;
import org.rk.dsi.dsl.setting.Given;
import org.rk.dsi.dsl.setting.Key;
import org.rk.dsi.dsl.setting.PhyKeys;
import org.rk.dsi.dsl.setting.Settings;

/** Whether a route's PHY can be tuned, and has the levels that are asked for. */
public final class TuningRules {
    private TuningRules() {}

    public static void check(Reporter reporter, RouteContext context) {
        Settings wiring = context.source().settings();
        if (!(context.route().panel().link() instanceof DsiLink)) {
            for (Key<?> key : List.of(PhyKeys.TIMES, PhyKeys.TUNING, PhyKeys.LANE_MAP)) {
                wiring.find(key)
                        .ifPresent(given -> reporter.report(
                                        Rule.MISPLACED_SETTING,
                                        given.span(),
                                        "'" + key.word() + "' applies only to DSI, but panel '"
                                                + context.route().panel().name() + "' uses "
                                                + context.route()
                                                        .panel()
                                                        .link()
                                                        .kind()
                                                        .title())
                                .fix("Remove it", Edits.remove(given.setting())));
            }
            return;
        }
        Given<Settings> block = wiring.find(PhyKeys.TUNING).orElse(null);
        if (block == null) {
            return;
        }
        Soc soc = context.soc();
        if (!context.route().hosts().stream()
                .allMatch(host -> soc.phyOf(host).map(Phy::tuning).isPresent())) {
            reporter.report(
                            Rule.PHY_TUNING,
                            block.span(),
                            "PHY tuning is available only in the driver of the D/C-PHY, but "
                                    + context.route().host().name() + " of the " + soc.title() + " has a different PHY")
                    .fix("Remove it", Edits.remove(block.setting()));
            return;
        }
        PhyKeys.KNOB_KEYS.forEach((knob, key) -> block.value()
                .find(key)
                .filter(given -> knob.code(given.value()).isEmpty())
                .ifPresent(given -> reportLevel(reporter, knob, given)));
    }

    private static void reportLevel(Reporter reporter, Knob knob, Given<Long> given) {
        Reporter.Draft draft = reporter.report(
                Rule.PHY_TUNING,
                given.span(),
                "'" + knob.spelling() + "' is " + knob.text(given.value()) + ", but the PHY supports only "
                        + Words.or(
                                knob.levels().stream().sorted().map(knob::text).toList()));
        knob.levels().stream()
                .sorted(Comparator.comparingLong(level -> Math.abs(level - given.value())))
                .limit(2)
                .map(knob::text)
                .forEach(level -> draft.fix("Change to " + level, given.set(level)));
    }
}
