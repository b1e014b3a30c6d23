package org.rk.dsi.dsl.rules.wiring;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.rk.dsi.core.model.Action;
import org.rk.dsi.core.model.Rail;
import org.rk.dsi.core.power.FixedOrderDriver;
import org.rk.dsi.core.power.Gap;
import org.rk.dsi.core.text.Figures;
import org.rk.dsi.core.text.StepText;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.dsl.edit.Edits;
import org.rk.dsi.dsl.finding.Edit;
import org.rk.dsi.dsl.finding.Reporter;
import org.rk.dsi.dsl.finding.Rule;
import org.rk.dsi.dsl.finding.Span;
import org.rk.dsi.dsl.parser.Syntax;
import org.rk.dsi.dsl.resolve.PanelSource;
import org.rk.dsi.dsl.resolve.RouteSource;
import org.rk.dsi.dsl.setting.Given;
import org.rk.dsi.dsl.setting.Named;
import org.rk.dsi.dsl.setting.PanelKeys;
import org.rk.dsi.dsl.setting.Part;
import org.rk.dsi.dsl.setting.Settings;
import org.rk.dsi.dsl.setting.WiringKeys;

/** Whether a route's rails can feed its panel as the timeline asks. A driver with a fixed order knows only one regulator. */
public final class SupplyRules {
    private final Reporter reporter;
    private final RouteSource route;
    private final PanelSource panel;
    private final List<String> names;

    public SupplyRules(Reporter reporter, RouteSource route, PanelSource panel) {
        this.reporter = reporter;
        this.route = route;
        this.panel = panel;
        this.names = panel.supplyNames();
    }

    public void check() {
        Settings wiring = route.settings();
        List<Rail> rails = route.wiring().rails();
        boolean allRead = rails.isEmpty()
                ? wiring.lacks(WiringKeys.SUPPLY)
                : !wiring.failed(WiringKeys.SUPPLY)
                        && rails.size() == wiring.all(WiringKeys.SUPPLY).size();
        if (!allRead || !panel.powerOn().intact()) {
            return;
        }
        List<Rail> unused = new ArrayList<>(rails);
        names.forEach(name -> route.wiring().railFor(name, names.size()).ifPresent(unused::remove));
        for (String name : names) {
            Rail rail = route.wiring().railFor(name, names.size()).orElse(null);
            if (rail != null) {
                checkRail(name, rail);
            } else if (!unused.isEmpty()) {
                reportOtherName(name, unused.remove(0));
                return;
            } else {
                reportUnwired(name);
                return;
            }
        }
        if (rails.size() == 1
                && panel.powerOn().first(Action.Supply.class::isInstance).isPresent()) {
            return;
        }
        for (Rail rail : unused) {
            // One rail is switched even without a step; of several, one that is in no chain would be dropped.
            Rule rule = rails.size() == 1 ? Rule.WIRING_UNUSED : Rule.UNKNOWN_NAME;
            String effect = rails.size() == 1
                    ? "the driver will still switch it on first"
                    : "with several supplies, each needs its own step";
            reporter.report(
                            rule,
                            given(rail).span(),
                            "no step of panel '" + panel.name() + "' switches this supply; " + effect)
                    .related(panel.settings().spanOf(PanelKeys.POWER_ON), "the timeline")
                    .fix("Remove it", Edits.remove(given(rail).setting()));
        }
    }

    private Given<Named<Part>> given(Rail rail) {
        return route.settings()
                .all(WiringKeys.SUPPLY)
                .get(route.wiring().rails().indexOf(rail));
    }

    private int stepIndex(String name) {
        return panel.powerOn().actions().indexOf(new Action.Supply(name, true));
    }

    private Span stepSpan(String name) {
        return panel.powerOn().steps().get(stepIndex(name)).span();
    }

    private void reportOtherName(String name, Rail rail) {
        Given<Named<Part>> given = given(rail);
        Span header = Syntax.keyword(given.setting());
        Span written = rail.name().isEmpty()
                ? header
                : header.to(Syntax.span(given.setting().getValues().get(0)));
        String right = ("supply " + name).strip();
        reporter.report(
                        Rule.UNKNOWN_NAME,
                        written,
                        "panel '" + panel.name() + "' switches "
                                + Words.and(names.stream()
                                        .map(other -> "'" + ("supply " + other).strip() + "'")
                                        .toList())
                                + ", but has no step for " + Words.quoted(written.text()))
                .related(stepSpan(name), "the panel's step")
                .fix("Change to '" + right + "'", new Edit(written, right));
    }

    private void reportUnwired(String name) {
        if (names.size() == 1 && railDelay(name) == 0) {
            reporter.report(
                            Rule.WIRING_ASSUMED,
                            route.lastNameSpan(),
                            "the panel switches a supply, but the route has no 'supply', so rkdsi assumes that it is"
                                    + " always on")
                    .related(stepSpan(name), "the panel's step");
        } else {
            reporter.report(
                            Rule.WIRING_MISSING,
                            route.lastNameSpan(),
                            "panel '" + panel.name() + "' has the step '" + StepText.of(new Action.Supply(name, true))
                                    + "', whose order or timing matters, but the route does not have this supply")
                    .related(stepSpan(name), "the panel's step");
        }
    }

    private long railDelay(String name) {
        int after = stepIndex(name) + 1;
        return Gap.in(panel.powerOn().actions(), true).stream()
                .filter(gap -> gap.first() == after && gap.place() == Gap.Place.RAIL)
                .mapToLong(Gap::nanos)
                .sum();
    }

    private void checkRail(String name, Rail rail) {
        int regulators = route.driver() instanceof FixedOrderDriver fixed ? fixed.regulators() : 0;
        boolean unfit = regulators > 0 && !(rail instanceof Rail.Declared declared && declared.powerSwitch() != null);
        String advice = "; declare the supply here, with 'voltage' and 'switch'";
        if (unfit && names.indexOf(name) >= regulators) {
            reporter.report(
                            Rule.POWER_ORDER,
                            given(rail).span(),
                            (regulators == 1
                                            ? "the driver switches only one regulator, so each supply after the first"
                                            : "the driver switches only " + regulators
                                                    + " regulators, so each further supply")
                                    + " must be a regulator that rkdsi generates and chains to the one before it"
                                    + advice)
                    .related(stepSpan(name), "the panel's step");
        } else if (unfit && railDelay(name) > 0) {
            reporter.report(
                            Rule.POWER_ORDER,
                            given(rail).span(),
                            "the driver cannot wait before the next supply or the enable pin, so the panel's wait of "
                                    + Figures.time(railDelay(name))
                                    + " must become the start-up delay of this regulator"
                                    + advice)
                    .related(panel.powerOn().steps().get(stepIndex(name) + 1).span(), "the panel's wait");
        }
        List<Given<Named<Long>>> voltages = panel.settings().all(PanelKeys.SUPPLY);
        for (Given<Named<Long>> wanted : voltages) {
            boolean same = wanted.value().name().equals(name) || voltages.size() == 1 && names.size() == 1;
            if (same
                    && rail instanceof Rail.Declared declared
                    && declared.microvolts() != wanted.value().value()) {
                reporter.report(
                                Rule.SUPPLY_VOLTAGE,
                                Objects.requireNonNull(
                                                given(rail).value().value().block())
                                        .spanOf(WiringKeys.VOLTAGE),
                                "this supply is set to " + Figures.volts(declared.microvolts()) + ", but panel '"
                                        + panel.name()
                                        + "' needs "
                                        + Figures.volts(wanted.value().value()))
                        .related(wanted.span(), "the panel's voltage");
            }
        }
    }
}
