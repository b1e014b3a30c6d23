package org.rk.dsi.dsl.driver;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.rk.dsi.core.driver.Callbacks;
import org.rk.dsi.core.driver.DcsBrightness;
import org.rk.dsi.core.driver.DriverChoices;
import org.rk.dsi.core.driver.DriverName;
import org.rk.dsi.core.driver.GeneratedDriver;
import org.rk.dsi.core.driver.KernelApi;
import org.rk.dsi.core.model.DriverChoice;
import org.rk.dsi.core.model.InterfaceKind;
import org.rk.dsi.core.model.Panel;
import org.rk.dsi.core.soc.Kernel;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.dsl.edit.Edits;
import org.rk.dsi.dsl.finding.Edit;
import org.rk.dsi.dsl.finding.Reporter;
import org.rk.dsi.dsl.finding.Rule;
import org.rk.dsi.dsl.resolve.BoardSource;
import org.rk.dsi.dsl.resolve.PanelSource;
import org.rk.dsi.dsl.resolve.RouteSource;
import org.rk.dsi.dsl.rules.power.EndStateRules;
import org.rk.dsi.dsl.setting.Given;
import org.rk.dsi.dsl.setting.WiringKeys;

/** Whether a route can have the driver that it asks for, and whether a generated one would serve it better. */
public final class ChoiceRules {
    /** The errors that a driver with a fixed order and bytes for its figures is the cause of. */
    private static final Set<Rule> OF_THE_DRIVER =
            Set.of(Rule.POWER_ORDER, Rule.WAIT_TOO_LONG, Rule.PAYLOAD_TOO_LONG, Rule.PACKET_UNSUPPORTED);

    private ChoiceRules() {}

    public static void checkRoute(Reporter reporter, RouteSource route, PanelSource panel) {
        Optional<Given<DriverChoice>> given = route.settings().find(WiringKeys.DRIVER);
        if (given.isEmpty() || panel.link() == null) {
            return;
        }
        Kernel kernel = route.soc().kernel();
        InterfaceKind kind = panel.link().kind();
        DriverChoice asked = given.get().value();
        List<DriverChoice> offered = DriverChoices.offered(kernel, kind);
        if (!offered.contains(asked)) {
            List<String> words = offered.stream()
                    .map(choice -> "'" + choice.spelling() + "'")
                    .toList();
            Reporter.Draft draft = reporter.report(
                    Rule.DRIVER_UNSUPPORTED,
                    given.get().valueSpan(),
                    "on " + kernel.title() + ", the driver for " + kind.title() + " panels must be " + Words.or(words)
                            + ", not '" + asked.spelling() + "'");
            draft.fix("Remove it", Edits.remove(given.get().setting()));
        }
    }

    /** Offers a generated driver as the last fix of some findings, if it would have none of its own. */
    public static void offerGenerated(List<Reporter.Draft> findings, RouteSource route, PanelSource panel) {
        List<Reporter.Draft> mendable = findings.stream()
                .filter(draft -> OF_THE_DRIVER.contains(draft.rule()))
                .toList();
        Optional<KernelApi> api = KernelApi.of(route.soc().kernel());
        if (mendable.isEmpty()
                || api.isEmpty()
                || panel.isBus()
                || route.chain() != null
                || route.driver() instanceof GeneratedDriver) {
            return;
        }
        Reporter trial = new Reporter();
        new GeneratedSupport(api.get()).checkAbilities(trial, route, panel);
        EndStateRules.check(trial, panel.powerOn(), true);
        EndStateRules.check(trial, panel.powerOff(), false);
        if (trial.errorCount() > 0) {
            return;
        }
        Optional<Given<Boolean>> logo = route.settings()
                .find(WiringKeys.LOGO)
                .filter(given -> given.value() && !api.get().isMainline());
        Optional<Given<DriverChoice>> chosen = route.settings().find(WiringKeys.DRIVER);
        String setting = WiringKeys.DRIVER.word() + " " + DriverChoice.GENERATED.spelling();
        List<Edit> edits = new ArrayList<>();
        if (chosen.isPresent()) {
            edits.add(new Edit(chosen.get().span(), setting));
            logo.ifPresent(given -> edits.add(Edits.remove(given.setting())));
        } else {
            edits.add(logo.map(given -> new Edit(given.span(), setting))
                    .orElseGet(() -> Edits.append(route.declaration(), setting)));
        }
        CompatibleRules.mend(panel).ifPresent(edits::add);
        String title = "Use a generated driver" + (logo.isPresent() ? ", without the boot logo" : "");
        mendable.forEach(draft -> draft.fix(title, Edits.withoutOverlaps(edits)));
    }

    /** A kernel has one driver of a name, so the routes that share a name must need the same. */
    public static void checkBoard(Reporter reporter, BoardSource board) {
        Map<String, RouteSource> first = new HashMap<>();
        for (RouteSource route : board.routes()) {
            Panel panel = route.panel() == null ? null : route.panel().panel();
            if (panel == null || !(route.driver() instanceof GeneratedDriver)) {
                continue;
            }
            DriverName.of(panel).ifPresent(name -> {
                RouteSource other = first.putIfAbsent(name.module(), route);
                if (other != null
                        && (other.panel() != route.panel()
                                || !needs(other, panel).equals(needs(route, panel)))) {
                    reporter.report(
                                    Rule.DRIVER_COMPATIBLE,
                                    route.lastNameSpan(),
                                    "this route and another route would need different versions of the generated"
                                            + " driver "
                                            + name.module()
                                            + ", because they have "
                                            + (other.panel() == route.panel()
                                                    ? "the same panel with different wiring; wire the same parts in"
                                                            + " both routes, or copy the panel and give the copy"
                                                            + " another compatible"
                                                    : "different panels; give each panel its own compatible"))
                            .related(other.lastNameSpan(), "the other route");
                }
            });
        }
    }

    /** What a route's wiring puts into its panel's driver. */
    private static List<Object> needs(RouteSource route, Panel panel) {
        Callbacks callbacks = Callbacks.of(panel, route.wiring());
        return List.of(
                callbacks,
                DcsBrightness.of(callbacks, route.wiring()),
                route.wiring().placement().portShare());
    }
}
