package org.rk.dsi.dsl.resolve;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.model.Interval;
import org.rk.dsi.core.model.Panel;
import org.rk.dsi.core.model.PanelInterface;
import org.rk.dsi.core.model.PanelLimits;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.dsl.ast.PanelDeclaration;
import org.rk.dsi.dsl.ast.Setting;
import org.rk.dsi.dsl.edit.Edits;
import org.rk.dsi.dsl.finding.Edit;
import org.rk.dsi.dsl.finding.Reporter;
import org.rk.dsi.dsl.finding.Rule;
import org.rk.dsi.dsl.finding.Span;
import org.rk.dsi.dsl.parser.Syntax;
import org.rk.dsi.dsl.setting.Given;
import org.rk.dsi.dsl.setting.Key;
import org.rk.dsi.dsl.setting.LimitKeys;
import org.rk.dsi.dsl.setting.Named;
import org.rk.dsi.dsl.setting.PanelKeys;
import org.rk.dsi.dsl.setting.Scope;
import org.rk.dsi.dsl.setting.Settings;

/** Turns a panel's text into plain records. */
final class PanelResolver {
    private final Reporter reporter;
    private final TimelineResolver timelines;

    PanelResolver(Reporter reporter, TimelineResolver timelines) {
        this.reporter = reporter;
        this.timelines = timelines;
    }

    PanelSource resolve(PanelDeclaration declaration) {
        Settings settings = Declarations.read(declaration, Scope.PANEL, reporter);
        Key<Settings> kind = interfaceKey(settings);
        Settings linkSettings = kind == null ? null : settings.value(kind);
        PanelInterface link =
                kind == null || linkSettings == null ? null : new LinkResolver(reporter).link(kind, linkSettings, null);

        settings.require(PanelKeys.TIMING);
        Setting nativeSetting = nativeTiming(settings);
        List<TimingSource> timings = new ArrayList<>();
        TimingSource nativeTiming = null;
        for (Given<Named<Settings>> given : settings.all(PanelKeys.TIMING)) {
            TimingSource timing = TimingSource.read(given.value(), reporter);
            if (timing != null) {
                timings.add(timing);
                nativeTiming = given.setting() == nativeSetting ? timing : nativeTiming;
            }
        }

        Settings dscSettings = settings.value(PanelKeys.DSC);
        DscSource dsc = dscSettings == null
                ? null
                : DscSource.read(dscSettings, nativeTiming == null ? null : nativeTiming.timing());
        Timeline on = timeline(settings, PanelKeys.POWER_ON);
        Timeline off = timeline(settings, PanelKeys.POWER_OFF);

        Panel panel = null;
        if (link != null
                && nativeTiming != null
                && (dsc == null ? !settings.failed(PanelKeys.DSC) : dsc.dsc() != null)) {
            Map<String, Long> voltages = new LinkedHashMap<>();
            settings.all(PanelKeys.SUPPLY)
                    .forEach(supply ->
                            voltages.put(supply.value().name(), supply.value().value()));
            panel = new Panel(
                    Objects.requireNonNullElse(declaration.getName(), ""),
                    settings.value(PanelKeys.WIDTH),
                    settings.value(PanelKeys.HEIGHT),
                    settings.value(PanelKeys.ROTATION),
                    settings.values(PanelKeys.COMPATIBLE),
                    settings.value(PanelKeys.MAINTAINER),
                    voltages,
                    link,
                    timings.stream().map(TimingSource::timing).toList(),
                    nativeTiming.timing(),
                    dsc == null ? null : dsc.dsc(),
                    on.modelSteps(),
                    off.modelSteps(),
                    limits(settings, on),
                    settings.values(PanelKeys.PROPERTY),
                    settings.remarks(PanelKeys.TIMING, PanelKeys.LIMITS));
        }
        return new PanelSource(declaration, settings, linkSettings, link, timings, nativeTiming, dsc, on, off, panel);
    }

    /** Who allows a wait that is shorter than the standard's vouches for it, so the simulated panel takes it too. */
    private PanelLimits limits(Settings panel, Timeline on) {
        PanelLimits limits = LimitKeys.read(panel.value(PanelKeys.LIMITS));
        Predicate<Rule> allowed = rule -> reporter.allowsAnywhere(rule)
                && on.steps().stream().anyMatch(step -> reporter.allows(rule, step.span()));
        if (allowed.test(Rule.RESET_WAIT)) {
            limits = limits.waiving(Interval.RESET_TO_COMMAND).waiving(Interval.SOFT_RESET_TO_COMMAND);
        }
        return allowed.test(Rule.SLEEP_OUT_WAIT) ? limits.waiving(Interval.SLEEP_OUT_TO_DISPLAY_ON) : limits;
    }

    /** Null unless the panel has exactly one interface. */
    private @Nullable Key<Settings> interfaceKey(Settings panel) {
        if (PanelKeys.INTERFACES.stream().allMatch(panel::lacks)) {
            panel.reportMissing(PanelKeys.DSI, "'dsi', 'edp', 'lvds' or 'rgb'");
        }
        return LinkResolver.onlyOne(panel, PanelKeys.INTERFACES, "a panel", reporter);
    }

    private Timeline timeline(Settings panel, Key<Settings> key) {
        return timelines.resolve(panel.value(key), panel.has(key) ? !panel.failed(key) : panel.lacks(key));
    }

    private @Nullable Setting nativeTiming(Settings panel) {
        List<Given<Named<Settings>>> all = panel.all(PanelKeys.TIMING);
        List<Setting> marked =
                all.stream().map(Given::setting).filter(PanelKeys::isNative).toList();
        if (marked.size() > 1) {
            Setting second = marked.get(1);
            Span mark = Syntax.span(second.getValues().get(second.getValues().size() - 1));
            reporter.report(
                            Rule.DUPLICATE_SETTING,
                            mark,
                            "the timing on line " + Syntax.span(marked.get(0)).line() + " is already marked 'native'")
                    .fix("Remove 'native' here", Edits.remove(mark));
        }
        if (!marked.isEmpty() || panel.failed(PanelKeys.TIMING) || all.isEmpty()) {
            return marked.isEmpty() ? null : marked.get(0);
        }
        if (all.size() == 1) {
            return all.get(0).setting();
        }
        Reporter.Draft draft = reporter.report(
                Rule.MISSING_SETTING,
                all.get(0).span(),
                "this panel has " + all.size() + " timings, so one of them must be marked 'native'");
        all.forEach(timing -> draft.fix(
                "Mark " + Words.quoted(timing.span().text()) + " as native",
                new Edit(timing.span().atEnd(), " native")));
        return null;
    }
}
