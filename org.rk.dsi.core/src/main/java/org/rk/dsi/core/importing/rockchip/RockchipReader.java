package org.rk.dsi.core.importing.rockchip;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.draft.BoardDraft;
import org.rk.dsi.core.draft.Commentary;
import org.rk.dsi.core.draft.Draft;
import org.rk.dsi.core.draft.PanelDraft;
import org.rk.dsi.core.draft.RouteDraft;
import org.rk.dsi.core.importing.options.ImportOptions;
import org.rk.dsi.core.importing.program.linux.LinuxDriver;
import org.rk.dsi.core.importing.rocknix.Description;
import org.rk.dsi.core.io.InputException;
import org.rk.dsi.core.model.InterfaceKind;
import org.rk.dsi.core.soc.Port;
import org.rk.dsi.core.soc.Soc;
import org.rk.dsi.core.source.Note;
import org.rk.dsi.core.source.Notes;
import org.rk.dsi.core.source.Preprocessor;
import org.rk.dsi.core.source.Refusal;
import org.rk.dsi.core.source.Severity;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.core.tree.read.Node;
import org.rk.dsi.core.tree.read.Property;
import org.rk.dsi.core.tree.read.Tree;

/** Imports the panels of a Rockchip vendor tree, or of any part of one. */
public final class RockchipReader {
    private static final int MOST_REASONS = 3;

    private final Path file;
    private final Reading reading;
    private final Origin origin;
    private final BoardDraft board;
    private final RouteReader routes;
    /** For each node that looked like a panel, why it is none that can be imported. */
    private final List<Note> skipped = new ArrayList<>();

    private final Map<PanelDraft, Node> origins = new HashMap<>();

    private RockchipReader(Path file, Tree tree, Origin origin, Notes notes) {
        this.file = file;
        this.reading = new Reading(tree, origin.soc, notes);
        this.origin = origin;
        this.board = reading.draft().addBoard(Draft.stemOf(file));
        this.routes = new RouteReader(reading, origin, board);
    }

    /** Throws {@link InputException} if the tree has no panel that the language can hold. */
    public static Draft read(Path file, Tree tree, List<LinuxDriver> drivers, ImportOptions options, Notes notes) {
        Hosts hosts = new Hosts(tree);
        List<FoundPanel> panels =
                new ArrayList<>(PanelFinder.find(tree, hosts, node -> driverOf(node, drivers) != null));
        // Where two panels want one output, it goes to the one that the output's node names.
        panels.sort(Comparator.comparing((FoundPanel found) -> !found.isEnabled())
                .thenComparing(found -> !hosts.linksTo(found.node())));
        boolean asChild = panels.stream().anyMatch(found -> found.isEnabled() && found.isOnlyChildOfHost())
                && panels.stream()
                        .noneMatch(found -> found.node().parent() == found.hostNode() && !found.isOnlyChildOfHost());
        boolean hasScreen = panels.stream().anyMatch(FoundPanel::isScreen)
                && panels.stream()
                        .noneMatch(found -> !found.isScreen()
                                && found.isEnabled()
                                && !found.timings().isEmpty()
                                && found.host() != null);
        Origin origin = new Origin(file, tree, options, hasScreen, kernel -> !asChild || kernel.findsDsiPanelAsChild());
        RockchipReader reader = new RockchipReader(file, tree, origin, notes);
        panels.forEach(found -> reader.tryPanel(found, driverOf(found.node(), drivers), hosts.passageTo(found.node())));
        drivers.forEach(LinuxDriver::tell);
        return reader.finish();
    }

    private static @Nullable LinuxDriver driverOf(Node node, List<LinuxDriver> drivers) {
        return drivers.stream()
                .filter(driver -> driver.match(node.strings("compatible")) != null)
                .findFirst()
                .orElse(null);
    }

    /** One panel that cannot be read does not cost the user the others. */
    private void tryPanel(FoundPanel found, @Nullable LinuxDriver driver, @Nullable Passage way) {
        Draft draft = reading.draft();
        int panels = draft.panels.size();
        int bridges = draft.bridges.size();
        int sequences = draft.sequences.size();
        try {
            Stream.of(PanelFinder.INIT, PanelFinder.EXIT)
                    .map(found.node()::property)
                    .filter(Objects::nonNull)
                    .forEach(reading::spend);
            String reason = Unfit.reason(found);
            if (driver != null) {
                driven(found, driver);
            } else if (found.node().has(Description.PROPERTY)) {
                described(found);
            } else if (reason != null) {
                skipped.add(new Note(
                        found.isEnabled() ? Severity.WARNING : Severity.HINT,
                        found.node().place(),
                        found.title() + " " + reason));
            } else if (found.timings().isEmpty()) {
                sequencesOf(found);
            } else if (found.isScreen()) {
                screen(found);
            } else if (way != null) {
                PanelDraft panel = draft.addPanel(nameOf(found));
                origins.put(panel, found.node());
                new PassageReader(reading, routes, way).read(found, panel);
            } else {
                panel(found);
            }
        } catch (Refusal refusal) {
            draft.panels.subList(panels, draft.panels.size()).clear();
            draft.bridges.subList(bridges, draft.bridges.size()).clear();
            draft.sequences.subList(sequences, draft.sequences.size()).clear();
            skipped.add(
                    0,
                    new Note(found.isEnabled() ? Severity.ERROR : Severity.WARNING, refusal.place(), refusal.reason()));
        }
        reading.imported().add(found.node());
    }

    private void panel(FoundPanel found) {
        PanelNodes nodes = new PanelNodes(found);
        PanelDraft panel = reading.draft().addPanel(nameOf(found));
        InterfaceKind kind = new PanelReader(reading, nodes, panel).read();
        routes.noteDriver(found, kind);
        addRoute(nodes, panel, kind, new RouteDraft(panel));
    }

    private void driven(FoundPanel found, LinuxDriver driver) {
        PanelNodes nodes = new PanelNodes(found);
        DrivenPanel driven = new DrivenPanel(reading, nodes, driver);
        addRoute(nodes, driven.panel, driven.kind, driven.route);
        driven.finish(origin.soc);
    }

    private void described(FoundPanel found) {
        PanelNodes nodes = new PanelNodes(found);
        RouteDraft route = DescribedPanel.read(reading, nodes, Draft.stemOf(file));
        if (route.panel != null) {
            addRoute(nodes, route.panel, InterfaceKind.DSI, route);
        }
    }

    private void addRoute(PanelNodes nodes, PanelDraft panel, InterfaceKind kind, RouteDraft route) {
        FoundPanel found = nodes.found();
        origins.put(panel, found.node());
        DescribedPanel.keepDriver(found.node(), reading.kernel(), route);
        WiringReader wiring = new WiringReader(reading, nodes, panel, route);
        wiring.read(routes.outputOf(found, kind));
        Port port = routes.add(route, found, panel, kind);
        if (port != null) {
            wiring.keepDriversRate(Objects.requireNonNull(origin.soc), port);
        }
    }

    private void screen(FoundPanel found) {
        PanelDraft panel = reading.draft().addPanel(nameOf(found));
        RouteDraft route = new RouteDraft(panel);
        origins.put(panel, found.node());
        routes.addScreen(route, found, ScreenImport.get().read(reading, found, panel, route, origin.whyUnknown()));
    }

    private void sequencesOf(FoundPanel found) {
        Fields fields = new Fields(found.node());
        for (String name : List.of(PanelFinder.INIT, PanelFinder.EXIT)) {
            Property property = fields.take(name);
            SequenceReader reader = property == null ? null : new SequenceReader(property, false, reading.notes());
            if (reader != null && reader.hasPackets()) {
                String stem = found.node().labels().isEmpty()
                        ? Draft.stemOf(file)
                        : found.node().labels().get(0);
                reading.draft()
                        .addSequence(stem + (name.equals(PanelFinder.INIT) ? "_init" : "_exit"))
                        .steps()
                        .append(reader.steps);
            }
        }
        Commentary rest = new Commentary();
        if (found.node() != reading.tree().root()) {
            fields.takeRest()
                    .forEach(property -> reading.leaveOut(property, rest, "its panel has no timing in this file"));
        }
        reading.draft().comments.addAll(rest.own);
        reading.notes()
                .warning(
                        found.node().place(),
                        "the file gives commands but no timing, so they are imported as a sequence; call it"
                                + " from a panel with 'run'");
    }

    /** By its part number if the tree has one, else by its size. */
    private static String nameOf(FoundPanel found) {
        String first = found.isScreen() ? "" : found.node().string("compatible");
        if (first.contains(",") && found.node().parent() != null) {
            return first.substring(first.indexOf(',') + 1);
        }
        Node timing = found.timings().get(0);
        return Stream.of(timing.property("hactive"), timing.property("vactive"))
                .filter(Objects::nonNull)
                .map(size -> String.valueOf(size.number()))
                .collect(Collectors.joining("x", "lcd_", ""));
    }

    private Draft finish() {
        Draft draft = reading.draft();
        Tree tree = reading.tree();
        if (draft.panels.isEmpty() && draft.sequences.isEmpty()) {
            throw refusal();
        }
        skipped.forEach(note ->
                reading.notes().add(new Note(note.level(), note.place(), note.message() + "; this node is left out")));
        draft.comments.addAll(0, tree.heading());
        if (draft.panels.size() > 1) {
            origins.forEach((panel, node) -> panel.comments.own.add(0, "From " + node + "."));
        }
        Soc soc = origin.soc;
        if (soc != null) {
            board.soc = soc.name();
            board.kernel =
                    Objects.requireNonNullElse(origin.otherKernel, soc.kernel().name());
        }
        if (soc != null && board.isComplete()) {
            if (!ScreenImport.isNeededBy(soc)) {
                routes.reserveMonitors(soc);
            }
            origin.assumptions().forEach(reading.notes()::add);
        }
        board.comments.own.addAll(tree.root().strings("model"));
        board.isWholeTree = tree.isSelfContained() && origin.otherKernel == null;
        if (board.routes.isEmpty()) {
            draft.boards.clear();
        }
        for (Node node : tree.nodes()) {
            if (reading.isBroughtByOverlay(node)
                    && node.has("compatible")
                    && !reading.imported().contains(node)
                    && !node.name().equals("metadata")) {
                reading.notes()
                        .warning(
                                node.place(),
                                "the overlay also adds " + node.path()
                                        + ", which is left out; put that node in a separate overlay");
            }
        }
        return draft;
    }

    private InputException refusal() {
        List<Note> notes = reading.notes().all();
        List<String> absent = reading.tree().absentIncludes().stream()
                .filter(name -> notes.stream()
                        .noneMatch(note -> note.message().startsWith(Words.quoted(name) + Preprocessor.LEADS_OUT)))
                .toList();
        if (!skipped.isEmpty() && skipped.get(0).level() == Severity.ERROR) {
            return skipped.get(0).place().refusal(skipped.get(0).message());
        }
        StringBuilder text = new StringBuilder(reading.tree().root().place() + ": ");
        text.append(
                skipped.isEmpty()
                        ? "there is no panel in this device tree"
                        : "there is no panel in this device tree that can be imported");
        skipped.stream()
                .limit(MOST_REASONS)
                .forEach(note ->
                        text.append("\n  ").append(note.place()).append(": ").append(Words.printable(note.message())));
        if (!absent.isEmpty()) {
            text.append("\n  these included files were not found: ")
                    .append(Words.and(absent.stream()
                            .limit(MOST_REASONS)
                            .map(Words::quoted)
                            .toList()))
                    .append(absent.size() > MOST_REASONS ? ", among others" : "")
                    .append("; give their folder with -I");
        }
        reading.notes().all().stream()
                .filter(note -> note.level() == Severity.ERROR
                        || note.message().matches(".*(-D NAME|--driver|" + Preprocessor.LEADS_OUT + ").*"))
                .limit(MOST_REASONS)
                .forEach(note -> text.append("\n  ").append(note));
        return new InputException(text.toString());
    }
}
