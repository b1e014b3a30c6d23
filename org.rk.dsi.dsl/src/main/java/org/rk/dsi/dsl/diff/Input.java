package org.rk.dsi.dsl.diff;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.board.Route;
import org.rk.dsi.core.importing.options.ImportOptions;
import org.rk.dsi.core.io.InputException;
import org.rk.dsi.core.model.Action;
import org.rk.dsi.core.model.Bytes;
import org.rk.dsi.core.model.Dsc;
import org.rk.dsi.core.model.DsiLink;
import org.rk.dsi.core.model.Panel;
import org.rk.dsi.core.model.Step;
import org.rk.dsi.core.plan.DsiPlan;
import org.rk.dsi.core.plan.Obstacle;
import org.rk.dsi.core.plan.RoutePlan;
import org.rk.dsi.core.source.Note;
import org.rk.dsi.core.source.Severity;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.dsl.analysis.Analysis;
import org.rk.dsi.dsl.finding.Finding;
import org.rk.dsi.dsl.importing.Imported;
import org.rk.dsi.dsl.importing.Importer;
import org.rk.dsi.dsl.resolve.PanelSource;
import org.rk.dsi.dsl.resolve.RouteSource;
import org.rk.dsi.dsl.resolve.StepSource;
import org.rk.dsi.dsl.resolve.Timeline;
import org.rk.dsi.dsl.setting.Settings;
import org.rk.dsi.dsl.workspace.Batch;
import org.rk.dsi.dsl.workspace.Workspace;

/** One of the two files, with the panels and sequences in it that can be compared. */
public final class Input {
    private final Path file;
    private final Analysis analysis;
    private final List<Note> notes;
    private final boolean fromInitCode;
    private final Map<String, PanelSource> panels = new LinkedHashMap<>();
    private final Map<String, Timeline> sequences = new LinkedHashMap<>();

    private Input(Path file, Analysis analysis, List<Note> notes, boolean fromInitCode) {
        this.file = file;
        this.analysis = analysis;
        this.notes = notes;
        this.fromInitCode = fromInitCode;
        analysis.resolved().panels().forEach(panel -> panels.put(panel.name(), panel));
        sequences.putAll(analysis.resolved().sequencesByName());
    }

    /** A file that is not {@code .dsi} is imported first. Throws {@link InputException} if it is refused. */
    public static Input read(Path file, ImportOptions options) throws IOException {
        if (file.toString().toLowerCase(Locale.ROOT).endsWith(".dsi") && !Files.isDirectory(file)) {
            return new Input(
                    file, Batch.of(List.of(file), options.kernel()).analyses().get(0), List.of(), false);
        }
        Imported imported = Importer.run(file, options);
        Analysis analysis = Analysis.of(new Workspace().open(Path.of(file + ".dsi"), imported.text()));
        return new Input(file, analysis, imported.notes(), imported.fromInitCode());
    }

    /** What the import assumed or left out, which the comparison cannot see. */
    public List<Note> notes() {
        return notes.stream().filter(note -> note.level() != Severity.HINT).toList();
    }

    /** What is compared by default: its routed panels, else all its panels, else its init sequence or all of them. */
    public List<String> subjects() {
        List<String> likely = panels.isEmpty()
                ? sequences.keySet().stream()
                        .filter(name -> name.matches("(?i).*(?<!de|un)init.*"))
                        .toList()
                : panels.keySet().stream()
                        .filter(name -> !routesTo(name).isEmpty())
                        .toList();
        List<String> outer = likely.stream().filter(outermost()::contains).toList();
        return !outer.isEmpty() ? outer : !likely.isEmpty() ? likely : outermost();
    }

    /** Its panels or, with none, the sequences that nothing runs. */
    public List<String> outermost() {
        return panels.isEmpty()
                ? sequences.keySet().stream()
                        .filter(name ->
                                analysis.resolved().looseSequences().stream().anyMatch(loose -> isSame(name, loose)))
                        .toList()
                : List.copyOf(panels.keySet());
    }

    /** Throws {@link InputException} if it has nothing of this name, or if a fault hides what the panel would receive. */
    public Side side(String name) {
        PanelSource panel = panels.get(name);
        Timeline sequence = sequences.get(name);
        Side side = new Side(file + " (" + name + ")");
        if (panel != null) {
            addPanel(side, panel);
        } else if (sequence != null) {
            side.courses().put(Side.POWER_ON, Course.ofExcerpt(stepsOf(sequence), true, Bytes.EMPTY, null));
        } else {
            throw new InputException(
                    file + " has no panel or sequence " + Words.quoted(name) + "; it has " + Words.and(names()));
        }
        return side;
    }

    private List<String> names() {
        return Stream.concat(panels.keySet().stream(), sequences.keySet().stream())
                .toList();
    }

    private void addPanel(Side side, PanelSource source) {
        Panel panel = source.panel();
        if (panel == null
                || analysis.unreadSetting(source).isPresent()
                || routesTo(source.name()).stream()
                        .anyMatch(route -> !route.settings().isIntact())) {
            throw broken();
        }
        List<RouteSource> routes = routesTo(source.name());
        RoutePlan plan = routes.size() == 1 ? planOf(routes.get(0)) : null;
        Bytes pps = sentPps(panel, plan);
        DsiLink link = panel.link() instanceof DsiLink dsi ? dsi : null;
        List<Step> on = stepsOf(source.powerOn());
        List<Step> off = stepsOf(source.powerOff());
        Map<String, Map<String, String>> tables = side.tables();
        tables.put(Side.TIMING, Tables.timing(panel.nativeTiming()));
        if (fromInitCode) {
            side.courses().put(Side.POWER_ON, Course.ofExcerpt(on, true, pps, link));
            if (off.stream().anyMatch(step -> step.action() instanceof Action.Command)) {
                side.courses().put(Side.POWER_OFF, Course.ofExcerpt(off, false, pps, link));
            }
            return;
        }
        side.courses().put(Side.POWER_ON, Course.of(panel, routes, true, pps));
        side.courses().put(Side.POWER_OFF, Course.of(panel, routes, false, pps));
        tables.put(Side.LINK, Tables.link(panel.link(), panel.nativeTiming().polarities()));
        tables.put(Side.DSC, Tables.compression(pps));
        if (routes.size() == 1) {
            Map<String, String> wiring = Tables.wiring(routes.get(0).wiring());
            wiring.put("bridges", Tables.bridges(routes.get(0).route()));
            tables.put(Side.ROUTE, wiring);
        }
        if (plan != null) {
            tables.put(Side.RUNNING, Tables.running(plan));
        }
    }

    private static @Nullable RoutePlan planOf(RouteSource source) {
        Route route = source.route();
        return route == null || Obstacle.of(route) == Obstacle.LANES ? null : RoutePlan.of(route);
    }

    /** In dual channel the kernel decides the width in a derived PPS. */
    private static Bytes sentPps(Panel panel, @Nullable RoutePlan plan) {
        Dsc dsc = panel.dsc();
        DsiPlan dsi = plan == null ? null : plan.dsi();
        if (dsi != null && dsi.sentPps() != null) {
            return dsi.sentPps();
        }
        return dsc == null ? Bytes.EMPTY : Bytes.copyOf(dsc.pps().toBytes());
    }

    private List<Step> stepsOf(Timeline timeline) {
        if (!timeline.intact()) {
            throw broken();
        }
        return timeline.steps().stream().map(StepSource::step).toList();
    }

    private InputException broken() {
        String first = analysis.findings().stream()
                .filter(Finding::isError)
                .map(error -> ": " + error.message())
                .findFirst()
                .orElse("");
        return new InputException(file + " has errors, so rkdsi cannot tell what the panel would receive" + first);
    }

    private boolean isSame(String name, Timeline loose) {
        Settings own = Objects.requireNonNull(sequences.get(name)).block();
        Settings other = loose.block();
        return own != null && other != null && own.header().equals(other.header());
    }

    private List<RouteSource> routesTo(String panel) {
        return analysis.resolved().routesTo(Objects.requireNonNull(panels.get(panel)));
    }
}
