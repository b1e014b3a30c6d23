package org.rk.dsi.dsl.resolve;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.model.Bridge;
import org.rk.dsi.core.model.DsiMode;
import org.rk.dsi.core.model.Gpio;
import org.rk.dsi.core.model.PanelInterface;
import org.rk.dsi.core.soc.BridgeChips;
import org.rk.dsi.dsl.ast.BridgeDeclaration;
import org.rk.dsi.dsl.edit.Edits;
import org.rk.dsi.dsl.finding.Reporter;
import org.rk.dsi.dsl.finding.Rule;
import org.rk.dsi.dsl.setting.BridgeKeys;
import org.rk.dsi.dsl.setting.Key;
import org.rk.dsi.dsl.setting.PanelKeys;
import org.rk.dsi.dsl.setting.Scope;
import org.rk.dsi.dsl.setting.Settings;

/** Turns a bridge's text into plain records. */
final class BridgeResolver {
    private record ReadSide(
            Bridge.@Nullable Side side, @Nullable Settings linkSettings) {
        static final ReadSide NONE = new ReadSide(null, null);
    }

    private final Reporter reporter;

    BridgeResolver(Reporter reporter) {
        this.reporter = reporter;
    }

    BridgeSource resolve(BridgeDeclaration declaration) {
        Settings settings = Declarations.read(declaration, Scope.BRIDGE, reporter);
        String node = settings.value(BridgeKeys.NODE);
        List<String> compatible = settings.values(BridgeKeys.COMPATIBLE);
        if (node != null) {
            refuseOwnSettings(settings);
        } else if (settings.lacks(BridgeKeys.NODE)) {
            settings.require(BridgeKeys.COMPATIBLE);
        }
        boolean isKnown = compatible.stream().anyMatch(BridgeChips.compatibles()::contains);
        ReadSide input = side(settings.require(BridgeKeys.INPUT));
        ReadSide output = side(isKnown ? settings.value(BridgeKeys.OUTPUT) : settings.require(BridgeKeys.OUTPUT));
        Bridge.Side entry = input.side();
        Bridge bridge = null;
        if (entry != null
                && settings.isIntact()
                && (node != null || !compatible.isEmpty())
                && (output.side() != null || isKnown && settings.lacks(BridgeKeys.OUTPUT))) {
            Bridge.Seat wired = settings.value(BridgeKeys.I2C);
            Map<String, String> clocks = new LinkedHashMap<>();
            settings.values(BridgeKeys.CLOCK).forEach(clock -> clocks.put(clock.name(), clock.value()));
            bridge = new Bridge(
                    Objects.requireNonNullElse(declaration.getName(), ""),
                    compatible,
                    node != null ? new Bridge.InBase(node) : wired != null ? wired : new Bridge.Unaddressed(),
                    entry,
                    output.side(),
                    settings.value(BridgeKeys.MIN_CLOCK),
                    settings.value(BridgeKeys.MAX_CLOCK),
                    WiringResolver.rails(settings.values(BridgeKeys.SUPPLY)),
                    pins(settings),
                    clocks,
                    settings.values(BridgeKeys.PROPERTY),
                    settings.values(BridgeKeys.KCONFIG),
                    settings.remarks());
        }
        return new BridgeSource(declaration, settings, input.linkSettings(), output.linkSettings(), bridge);
    }

    private void refuseOwnSettings(Settings settings) {
        BridgeKeys.OF_NODE.stream()
                .flatMap(key -> settings.all(key).stream())
                .forEach(given -> reporter.report(
                                Rule.MISPLACED_SETTING,
                                given.span(),
                                "with 'node', the chip keeps the settings that it has in the base device tree, so '"
                                        + given.setting().getKey() + "' would have no effect")
                        .fix("Remove it", Edits.remove(given.setting())));
    }

    private Map<String, Gpio> pins(Settings settings) {
        Map<String, Gpio> pins = new LinkedHashMap<>();
        for (Key<Gpio> key : List.of(BridgeKeys.ENABLE, BridgeKeys.RESET)) {
            settings.find(key).ifPresent(given -> pins.put(key.word(), given.value()));
        }
        settings.all(BridgeKeys.PIN).stream()
                .filter(given ->
                        pins.putIfAbsent(given.value().name(), given.value().value()) != null)
                .forEach(given -> reporter.report(
                        Rule.DUPLICATE_SETTING,
                        given.span(),
                        "the pin '" + given.value().name() + "' is already given"));
        return pins;
    }

    private ReadSide side(@Nullable Settings side) {
        if (side == null) {
            return ReadSide.NONE;
        }
        List<Key<?>> kinds = Stream.<Key<?>>concat(PanelKeys.INTERFACES.stream(), Stream.of(BridgeKeys.SERIAL))
                .toList();
        if (kinds.stream().allMatch(side::lacks)) {
            side.reportMissing(PanelKeys.DSI, "'dsi', 'edp', 'lvds', 'rgb' or 'serial'");
        }
        Key<?> kind = LinkResolver.onlyOne(side, kinds, "each side of a bridge", reporter);
        Integer port = side.value(BridgeKeys.PORT);
        if (kind == BridgeKeys.SERIAL) {
            return new ReadSide(new Bridge.Side(null, port), null);
        }
        for (Key<Settings> key : PanelKeys.INTERFACES) {
            Settings block = key == kind ? side.value(key) : null;
            if (block != null) {
                // No tree gives a bridge its mode: its driver does.
                PanelInterface link = new LinkResolver(reporter).link(key, block, DsiMode.VIDEO_BURST);
                return new ReadSide(link == null || !side.isIntact() ? null : new Bridge.Side(link, port), block);
            }
        }
        return ReadSide.NONE;
    }
}
