package org.rk.dsi.dsl.driver;

import java.util.List;
import java.util.Optional;
import org.rk.dsi.core.driver.DriverName;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.dsl.edit.Edits;
import org.rk.dsi.dsl.finding.Edit;
import org.rk.dsi.dsl.finding.Reporter;
import org.rk.dsi.dsl.finding.Rule;
import org.rk.dsi.dsl.resolve.PanelSource;
import org.rk.dsi.dsl.resolve.RouteSource;
import org.rk.dsi.dsl.rules.context.DriverReport;
import org.rk.dsi.dsl.setting.Given;
import org.rk.dsi.dsl.setting.PanelKeys;

/** Whether a panel has a compatible that a generated driver can be named after. */
final class CompatibleRules {
    private CompatibleRules() {}

    static void check(Reporter reporter, RouteSource route, PanelSource panel) {
        List<Given<String>> own = ownOf(panel);
        DriverReport findings = new DriverReport(reporter, route);
        if (panel.settings().failed(PanelKeys.COMPATIBLE)) {
            return;
        } else if (own.isEmpty()) {
            reporter.report(
                            Rule.DRIVER_COMPATIBLE,
                            route.lastNameSpan(),
                            "a generated driver is named after its panel's compatible string, but panel '"
                                    + panel.name() + "' has no compatible string of its own")
                    .related(panel.settings().header(), "the panel")
                    .fix(
                            "Add \"" + wanted(panel).compatible() + "\" as a placeholder",
                            mend(panel).stream().toList());
        } else if (DriverName.parse(own.get(0).value()).isEmpty()) {
            findings.at(
                            own.get(0).valueSpan(),
                            Rule.DRIVER_COMPATIBLE,
                            Words.quoted(own.get(0).value())
                                    + " cannot be used to name a generated driver; write \"vendor,part\" in lower"
                                    + " case, with at most "
                                    + DriverName.MAX_LENGTH + " characters")
                    .fix(
                            "Change to \"" + wanted(panel).compatible() + "\"",
                            mend(panel).stream().toList());
        }
        for (Given<String> other : own.subList(Math.min(1, own.size()), own.size())) {
            findings.at(
                    other.valueSpan(),
                    Rule.SETTING_IGNORED,
                    "the device tree gets only the first compatible string, because another driver could match "
                            + Words.quoted(other.value()) + " and bind to the panel before the generated driver does");
        }
    }

    /** The edit that gives a panel a fit compatible; empty if it has one. */
    static Optional<Edit> mend(PanelSource panel) {
        List<Given<String>> own = ownOf(panel);
        String text = "\"" + wanted(panel).compatible() + "\"";
        if (own.isEmpty()) {
            return Optional.of(Edits.prepend(panel.declaration(), PanelKeys.COMPATIBLE.word() + " " + text));
        }
        return DriverName.parse(own.get(0).value()).isPresent()
                ? Optional.empty()
                : Optional.of(new Edit(own.get(0).valueSpan(), text));
    }

    private static DriverName wanted(PanelSource panel) {
        return DriverName.nearest(
                ownOf(panel).stream().map(Given::value).findFirst().orElse(panel.name()));
    }

    private static List<Given<String>> ownOf(PanelSource panel) {
        return panel.settings().all(PanelKeys.COMPATIBLE).stream()
                .filter(given -> !DriverName.isGeneric(given.value()))
                .toList();
    }
}
