package org.rk.dsi.dsl.rules.bridge;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.model.Bridge;
import org.rk.dsi.core.model.PhyType;
import org.rk.dsi.core.text.PropertySyntax;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.dsl.finding.Reporter;
import org.rk.dsi.dsl.finding.Rule;
import org.rk.dsi.dsl.resolve.BridgeSource;
import org.rk.dsi.dsl.rules.wiring.PropertyRules;
import org.rk.dsi.dsl.setting.BridgeKeys;
import org.rk.dsi.dsl.setting.DsiKeys;
import org.rk.dsi.dsl.setting.PanelKeys;
import org.rk.dsi.dsl.setting.Settings;

/** What holds of a bridge on any route. */
public final class BridgeRules {
    private BridgeRules() {}

    public static void check(Reporter reporter, BridgeSource source) {
        Settings settings = source.settings();
        PropertyRules.checkCompatibles(reporter, settings.all(BridgeKeys.COMPATIBLE));
        PropertyRules.checkProperties(reporter, settings.all(BridgeKeys.PROPERTY), generatedFor(source.bridge()));
        settings.all(BridgeKeys.SUPPLY).stream()
                .filter(supply -> supply.value().name().isEmpty())
                .forEach(supply -> reporter.report(
                        Rule.SYNTAX,
                        supply.span(),
                        "a bridge's supply needs the name that the driver uses for it, as in 'supply vcc &vcc_1v8'"));
        settings.all(BridgeKeys.CLOCK).stream()
                .filter(clock -> !clock.value().value().strip().startsWith("<")
                        || PropertySyntax.invalidPart(clock.value().value()).isPresent())
                .forEach(clock -> reporter.report(
                        Rule.PROPERTY_INVALID,
                        clock.valueSpan(),
                        Words.quoted(clock.value().value())
                                + " is not a clock reference; write a label and numbers, as in \"<&cru 21>\""));
        Stream.of(BridgeKeys.INPUT, BridgeKeys.OUTPUT)
                .flatMap(side -> settings.values(side).stream())
                .flatMap(side -> side.values(PanelKeys.DSI).stream())
                .forEach(dsi -> checkLanes(reporter, dsi));
    }

    private static Pattern generatedFor(@Nullable Bridge bridge) {
        Stream<String> names = bridge == null
                ? Stream.of()
                : Stream.of(
                                bridge.pins().keySet().stream().map(pin -> pin + "-gpios"),
                                bridge.rails().stream().map(rail -> rail.name() + "-supply"),
                                bridge.clocks().isEmpty() ? Stream.<String>of() : Stream.of("clocks", "clock-names"))
                        .flatMap(each -> each);
        return Pattern.compile(
                String.join("|", Stream.concat(Stream.of("ports?"), names).toList()));
    }

    private static void checkLanes(Reporter reporter, Settings dsi) {
        PhyType phy = dsi.valueOr(DsiKeys.PHY, PhyType.DPHY);
        for (PhyType each : List.of(PhyType.values())) {
            dsi.find(DsiKeys.laneCount(each))
                    .filter(count -> each != phy || count.value() > phy.maxLanes())
                    .ifPresent(count -> reporter.report(
                            Rule.LANE_COUNT,
                            count.span(),
                            "one " + phy.title() + " link has at most " + Words.count(phy.maxLanes(), phy.laneWord())));
        }
    }
}
