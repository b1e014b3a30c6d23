package org.rk.dsi.dsl.driver;

import java.util.Map;
import java.util.stream.Stream;
import org.rk.dsi.core.driver.Callbacks;
import org.rk.dsi.core.model.Panel;
import org.rk.dsi.core.model.RawProperty;
import org.rk.dsi.dsl.edit.Edits;
import org.rk.dsi.dsl.finding.Reporter;
import org.rk.dsi.dsl.finding.Rule;
import org.rk.dsi.dsl.resolve.PanelSource;
import org.rk.dsi.dsl.resolve.RouteSource;
import org.rk.dsi.dsl.rules.context.DriverReport;
import org.rk.dsi.dsl.setting.Given;
import org.rk.dsi.dsl.setting.PanelKeys;
import org.rk.dsi.dsl.setting.WiringKeys;

/** Refuses the properties of a panel's node that one driver cannot have. */
final class PassedProperties {
    private PassedProperties() {}

    static void refuse(Reporter reporter, RouteSource route, PanelSource panel, String name, String why) {
        Stream.concat(
                        panel.settings().all(PanelKeys.PROPERTY).stream(),
                        route.settings().all(WiringKeys.PROPERTY).stream())
                .filter(given -> given.value().name().equals(name))
                .forEach(given -> report(reporter, route, given, why));
    }

    static void refuseDerived(Reporter reporter, RouteSource route, PanelSource panel, String name) {
        refuse(
                reporter,
                route,
                panel,
                name,
                "rkdsi generates the property '" + name + "' for this route's driver, so you cannot set it directly");
    }

    /** No driver may be given {@code power-supply}, which has its own rule. */
    static void refuseWiredSupplies(Reporter reporter, RouteSource route, PanelSource source) {
        Panel panel = source.panel();
        Map<String, String> supplies =
                panel == null ? Map.of() : Callbacks.of(panel, route.wiring()).supplies();
        supplies.forEach((supply, name) -> {
            if (!name.equals("power")
                    && route.wiring().railFor(supply, supplies.size()).isPresent()) {
                refuseDerived(reporter, route, source, name + "-supply");
            }
        });
    }

    private static void report(Reporter reporter, RouteSource route, Given<RawProperty> given, String why) {
        new DriverReport(reporter, route)
                .at(given.span(), Rule.PROPERTY_INVALID, why)
                .fix("Remove it", Edits.remove(given.setting()));
    }
}
