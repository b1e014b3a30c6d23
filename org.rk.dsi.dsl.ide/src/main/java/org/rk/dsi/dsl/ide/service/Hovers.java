package org.rk.dsi.dsl.ide.service;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.model.Dsc;
import org.rk.dsi.core.model.DsiLink;
import org.rk.dsi.core.plan.BusPlan;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.dsl.ast.Body;
import org.rk.dsi.dsl.ast.Declaration;
import org.rk.dsi.dsl.ast.Entry;
import org.rk.dsi.dsl.ast.Import;
import org.rk.dsi.dsl.ast.PanelDeclaration;
import org.rk.dsi.dsl.ast.RouteDeclaration;
import org.rk.dsi.dsl.ast.Run;
import org.rk.dsi.dsl.ast.SequenceDeclaration;
import org.rk.dsi.dsl.ast.Setting;
import org.rk.dsi.dsl.ast.Word;
import org.rk.dsi.dsl.finding.Span;
import org.rk.dsi.dsl.ide.api.answer.Explanation;
import org.rk.dsi.dsl.ide.api.answer.Table;
import org.rk.dsi.dsl.parser.Syntax;
import org.rk.dsi.dsl.resolve.BoardSource;
import org.rk.dsi.dsl.resolve.PanelSource;
import org.rk.dsi.dsl.resolve.ResolvedFile;
import org.rk.dsi.dsl.resolve.RouteSource;
import org.rk.dsi.dsl.resolve.TimingSource;
import org.rk.dsi.dsl.setting.AllowKey;
import org.rk.dsi.dsl.setting.BoardKeys;
import org.rk.dsi.dsl.setting.DscKeys;
import org.rk.dsi.dsl.setting.Key;
import org.rk.dsi.dsl.setting.PanelKeys;
import org.rk.dsi.dsl.setting.Scope;
import org.rk.dsi.dsl.setting.StepKeys;

/** Explains what is at an offset. */
public final class Hovers {
    private static final Map<String, String> STRUCTURE_MEANINGS = Map.of(
            "import", "Makes another file's panels, bridges and sequences visible. The path is relative to this file.",
            "panel", "A panel as its datasheet describes it, with no SoC, pin or kernel.",
            "bridge", "A chip between an output of the SoC and a panel, with its bus address, pins and supplies.",
            "sequence", "A named list of steps that power-on, power-off or another sequence can run.",
            "board", "A SoC, a kernel, and the routes to its panels.",
            "route", "The path from a video port to a panel, and the panel's wiring.",
            "run", "Runs the steps of a sequence here.");

    private final Snapshot snapshot;
    private final ResolvedFile file;
    private final List<String> paragraphs = new ArrayList<>();
    private final List<Table> tables = new ArrayList<>();

    private Hovers(Snapshot snapshot) {
        this.snapshot = snapshot;
        this.file = snapshot.analysis().resolved();
    }

    public static Optional<Explanation> at(Snapshot snapshot, int offset) {
        EObject object = snapshot.objectAt(offset).orElse(null);
        if (object == null || object instanceof Body) {
            return Optional.empty();
        }
        Hovers hover = new Hovers(snapshot);
        Mention mention = Mention.at(snapshot.resource(), offset).orElse(null);
        Entry entry = EcoreUtil2.getContainerOfType(object, Entry.class);
        if (mention != null && mention.target() != null) {
            return hover.declaration(mention.span(), mention.target());
        } else if (entry instanceof Declaration declaration) {
            return hover.declaration(Syntax.header(entry), declaration);
        } else if (entry instanceof RouteDeclaration route) {
            return hover.route(
                    route, object instanceof Word hop ? Syntax.span(hop) : mention == null ? null : mention.span());
        } else if (entry instanceof Import || entry instanceof Run) {
            hover.paragraphs.add(meaningOf(Syntax.keyword(entry).text()));
            return hover.done(Syntax.header(entry), shortened(Outline.oneLine(Syntax.header(entry))));
        }
        return entry instanceof Setting setting ? hover.setting(setting) : Optional.empty();
    }

    /** Of a keyword that has a grammar rule of its own. */
    public static String meaningOf(String keyword) {
        return STRUCTURE_MEANINGS.getOrDefault(keyword, "");
    }

    /** The text of the last documentation comment before an entry. */
    public static Optional<String> documentation(Entry entry) {
        String comment = null;
        for (ILeafNode leaf : NodeModelUtils.getNode(entry).getLeafNodes()) {
            if (!leaf.isHidden()) {
                break;
            }
            comment = leaf.getText().startsWith("/**") && leaf.getLength() > 4 ? leaf.getText() : comment;
        }
        return Optional.ofNullable(comment)
                .map(text -> text.substring(3, text.length() - 2)
                        .replaceAll("(?m)^\\h*\\*+", "")
                        .replaceAll("\\s+", " ")
                        .strip())
                .filter(text -> !text.isEmpty());
    }

    private Optional<Explanation> declaration(Span place, Declaration declaration) {
        documentation(declaration).ifPresent(paragraphs::add);
        if (declaration.eResource() != file.file()) {
            Span header = Syntax.header(declaration);
            paragraphs.add("Declared at " + header.source().fileName() + ":" + header.line() + ".");
        }
        if (declaration instanceof SequenceDeclaration && declaration.getBody() != null) {
            paragraphs.add(
                    "It has " + Words.count(declaration.getBody().getEntries().size(), "step") + ".");
        }
        for (PanelSource panel : file.panels()) {
            if (panel.declaration() == declaration && panel.nativeTiming() != null) {
                Rows rows = Budgets.of(panel.nativeTiming().timing());
                if (panel.link() instanceof DsiLink link) {
                    rows.add(
                            "Link",
                            link.phy().title() + ", "
                                    + Words.count(link.totalLanes(), link.phy().laneWord()) + ", "
                                    + link.mode().spelling() + ", "
                                    + link.format().spelling());
                } else if (panel.link() != null) {
                    rows.add("Link", BusPlan.describe(panel.link()));
                }
                tables.add(rows.titled(""));
            }
        }
        file.bridges().stream()
                .filter(source -> source.declaration() == declaration)
                .flatMap(source -> Stream.ofNullable(source.bridge()))
                .forEach(bridge -> tables.add(Hops.ofBridge(bridge)));
        for (BoardSource board : file.boards()) {
            if (board.declaration() == declaration) {
                Rows rows = new Rows();
                board.routes()
                        .forEach(route -> route.plan()
                                .ifPresent(plan -> rows.add(plan.route().host().name(), Budgets.headline(plan))));
                tables.add(rows.titled(""));
            }
        }
        return done(place, Outline.oneLine(Syntax.header(declaration)));
    }

    private Optional<Explanation> route(RouteDeclaration declaration, @Nullable Span hop) {
        RouteSource route = snapshot.routeAround(declaration).orElse(null);
        if (route == null) {
            return Optional.empty();
        }
        documentation(declaration).ifPresent(paragraphs::add);
        route.plan().ifPresent(plan -> tables.add(Budgets.of(plan).titled("Link budget")));
        if (hop == null || !route.soc().hopNames().contains(hop.text())) {
            if (route.handover() != null) {
                paragraphs.add(
                        "The route ends at a bridge of the base device tree. That tree keeps the chip's settings and"
                                + " its panel.");
            } else if (route.monitor() != null) {
                paragraphs.add(route.monitor().name() + " is a monitor output. "
                        + Hops.description(route.soc(), route.monitor().name()));
            }
            return done(route.header(), Outline.oneLine(route.header()));
        }
        paragraphs.add(Hops.description(route.soc(), hop.text()));
        return done(hop, hop.text() + ": " + route.soc().title() + " " + Hops.title(route.soc(), hop.text()));
    }

    private Optional<Explanation> setting(Setting setting) {
        Key<?> key = setting.getKey().equals(AllowKey.ALLOW.word())
                ? AllowKey.ALLOW
                : Scope.keyOf(setting).orElse(null);
        if (key == null) {
            return Optional.empty();
        }
        documentation(setting).ifPresent(paragraphs::add);
        boolean isStep = Scope.inside(setting.eContainer()).equals(Optional.of(Scope.TIMELINE));
        if (!isStep || !StepFacts.add(file, setting, paragraphs, tables)) {
            paragraphs.add(key.meaning());
            // A command that has become a packet is well formed, and the packet should be in sight.
            if (key.type().block() == null && (tables.isEmpty() || key == StepKeys.WAIT)) {
                paragraphs.add("Its value is " + key.type().expected() + ".");
            }
        }
        PanelDeclaration owner = EcoreUtil2.getContainerOfType(setting, PanelDeclaration.class);
        List<RouteSource> routes = new ArrayList<>();
        snapshot.routeAround(setting).ifPresent(routes::add);
        for (PanelSource panel : file.panels()) {
            if (panel.declaration() == owner) {
                routes.addAll(file.routesTo(panel));
                addDerived(panel, setting, key);
            }
        }
        if (key == BoardKeys.SOC && !setting.getValues().isEmpty()) {
            tables.add(Hops.overview(setting.getValues().get(0).getText()).titled(""));
        }
        tables.addAll(DatasheetFacts.of(file, setting));
        tables.add(BaseLabels.describe(setting).titled("In the base tree"));
        tables.add(LimitHints.of(key, setting, routes).titled("Limits"));
        return done(Syntax.header(setting), shortened(Outline.oneLine(Syntax.header(setting))));
    }

    private void addDerived(PanelSource panel, Setting setting, Key<?> key) {
        for (TimingSource timing : panel.timings()) {
            if (timing.settings().owner() == setting || timing.clockSpan().equals(Syntax.header(setting))) {
                tables.add(Budgets.of(timing.timing()).titled(""));
            }
        }
        Dsc dsc = panel.dsc() == null ? null : panel.dsc().dsc();
        if (dsc != null && (key == PanelKeys.DSC || key == DscKeys.PPS)) {
            tables.add(StepFacts.decoded(dsc.pps(), dsc.given() == null ? "Derived PPS" : "Given PPS"));
        }
    }

    private static String shortened(String title) {
        return title.length() > 80 ? title.substring(0, title.offsetByCodePoints(76, -1)) + " ..." : title;
    }

    private Optional<Explanation> done(Span place, String title) {
        return Optional.of(new Explanation(
                Places.of(place),
                title,
                List.copyOf(paragraphs),
                tables.stream().filter(table -> !table.rows().isEmpty()).toList()));
    }
}
