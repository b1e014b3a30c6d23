package org.rk.dsi.dsl.ide.assist;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.rk.dsi.core.base.BaseTree;
import org.rk.dsi.core.base.NodeKind;
import org.rk.dsi.core.model.Pin;
import org.rk.dsi.core.soc.ClockSource;
import org.rk.dsi.core.soc.ClockTrees;
import org.rk.dsi.core.soc.Output;
import org.rk.dsi.core.soc.Soc;
import org.rk.dsi.core.soc.Socs;
import org.rk.dsi.core.text.Figures;
import org.rk.dsi.core.tree.read.Node;
import org.rk.dsi.dsl.ast.AstPackage;
import org.rk.dsi.dsl.ast.BoardDeclaration;
import org.rk.dsi.dsl.ast.Label;
import org.rk.dsi.dsl.ast.PanelDeclaration;
import org.rk.dsi.dsl.ast.RouteDeclaration;
import org.rk.dsi.dsl.ast.Setting;
import org.rk.dsi.dsl.ast.Value;
import org.rk.dsi.dsl.ide.service.BaseLabels;
import org.rk.dsi.dsl.parser.DsiResource;
import org.rk.dsi.dsl.parser.Syntax;
import org.rk.dsi.dsl.scoping.Visibility;
import org.rk.dsi.dsl.setting.BoardKeys;
import org.rk.dsi.dsl.setting.Key;
import org.rk.dsi.dsl.setting.WiringKeys;

/** What the text around a half-written entry says of its board. The resolver would give up on such an entry. */
final class BoardFacts {
    private BoardFacts() {}

    /** With the SoC's newest kernel, while the board names none of its own. */
    static Optional<Soc> soc(EObject inside) {
        List<String> kernels = kernels(inside);
        return valueOf(inside, BoardKeys.SOC)
                .flatMap(name -> valueOf(inside, BoardKeys.KERNEL)
                        .flatMap(kernel -> Socs.find(name, kernel))
                        .or(() -> Socs.find(name, kernels.get(kernels.size() - 1))));
    }

    static List<String> kernels(EObject inside) {
        return valueOf(inside, BoardKeys.SOC)
                .filter(Socs.names()::contains)
                .map(Socs::allKernelsOf)
                .orElse(Socs.allKernelVersions());
    }

    static Optional<PanelDeclaration> panel(RouteDeclaration route) {
        String name = Syntax.referenceText(route, AstPackage.Literals.ROUTE_DECLARATION__PANEL);
        return panels(route).stream()
                .filter(panel -> panel.getName().equals(name))
                .findFirst();
    }

    static List<PanelDeclaration> panels(EObject from) {
        return EcoreUtil2.typeSelect(Visibility.from(DsiResource.of(from)), PanelDeclaration.class);
    }

    /** The TE inputs of the hosts that a setting's route names. */
    static List<String> tearPins(Setting inRoute) {
        RouteDeclaration route = EcoreUtil2.getContainerOfType(inRoute, RouteDeclaration.class);
        Map<String, Output> outputs = soc(inRoute).map(Soc::outputs).orElse(Map.of());
        return route.getStages().stream()
                .map(stage -> outputs.get(stage.getHops().get(0).getText()))
                .filter(Objects::nonNull)
                .flatMap(host -> host.tearPins().stream())
                .map(Output.TearPin::pin)
                .toList();
    }

    /** The parents that the port of a setting's route can name, each with its rate. */
    static Map<String, String> clockParents(Setting inRoute) {
        RouteDeclaration route = EcoreUtil2.getContainerOfType(inRoute, RouteDeclaration.class);
        Map<String, String> parents = new LinkedHashMap<>();
        soc(inRoute)
                .flatMap(ClockTrees::of)
                .filter(tree -> !route.getStages().isEmpty())
                .ifPresent(tree -> {
                    for (String name : tree.nameableOn(
                            route.getStages().get(0).getHops().get(0).getText())) {
                        ClockSource source = tree.sourceNamed(name);
                        parents.put(
                                name,
                                source.forDisplays()
                                        ? "adjusted to the pixel clock"
                                        : Figures.kilohertzAsMega(source.hz()));
                    }
                });
        return parents;
    }

    /** By pin, what the rest of the board uses it for. */
    static Map<String, String> takenPins(Setting own) {
        Map<String, String> taken = new HashMap<>();
        for (Setting other : settingsOfBoard(own)) {
            for (Value value : other == own ? List.<Value>of() : other.getValues()) {
                Pin.parse(value.getText())
                        .ifPresent(pin -> taken.put(
                                pin.toString(),
                                "used by '" + other.getKey() + "' on line "
                                        + Syntax.span(other).line()));
            }
        }
        return taken;
    }

    /** The fitting labels of the board's base tree, each with the path of its node; else those that are likely. */
    static Map<String, String> labels(Setting own, Key<?> key) {
        Map<String, String> labels = new LinkedHashMap<>();
        NodeKind kind = WiringKeys.kindOfLabel(key);
        BaseTree base = BaseLabels.treeOf(own).orElse(null);
        if (base == null || kind == null) {
            likelyLabels(own, key).forEach(label -> labels.put(label, ""));
            return labels;
        }
        for (String label : base.labels(kind)) {
            Node node = Objects.requireNonNull(base.tree().named(label));
            labels.put("&" + label, node.path() + (node.isLive() ? "" : ", disabled"));
        }
        return labels;
    }

    /** Those that the file gives the same setting elsewhere, and the usual one. */
    private static List<String> likelyLabels(Setting own, Key<?> key) {
        Stream<String> used = EcoreUtil2.getAllContentsOfType(
                        DsiResource.of(own).root(), Label.class)
                .stream()
                .filter(label -> label.eContainer() instanceof Setting other
                        && other != own
                        && other.getKey().equals(key.word()))
                .map(Label::getText);
        return Stream.concat(used, Stream.of(key.example())).distinct().toList();
    }

    private static Optional<String> valueOf(EObject inside, Key<?> key) {
        return settingsOfBoard(inside).stream()
                .filter(setting -> setting.getKey().equals(key.word()))
                .flatMap(setting -> setting.getValues().stream())
                .map(Value::getText)
                .findFirst();
    }

    private static List<Setting> settingsOfBoard(EObject inside) {
        BoardDeclaration board = EcoreUtil2.getContainerOfType(inside, BoardDeclaration.class);
        return board == null ? List.of() : EcoreUtil2.getAllContentsOfType(board, Setting.class);
    }
}
