package org.rk.dsi.core.importing.program.linux;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.c.machine.Data;
import org.rk.dsi.core.c.machine.Unsure;
import org.rk.dsi.core.c.machine.Value;
import org.rk.dsi.core.c.syntax.Program;
import org.rk.dsi.core.c.syntax.Variable;
import org.rk.dsi.core.draft.Draft;
import org.rk.dsi.core.draft.PanelDraft;
import org.rk.dsi.core.importing.program.Run;
import org.rk.dsi.core.importing.program.Source;
import org.rk.dsi.core.importing.program.Timelines;
import org.rk.dsi.core.io.InputException;
import org.rk.dsi.core.model.InterfaceKind;
import org.rk.dsi.core.source.Limits;
import org.rk.dsi.core.source.Note;
import org.rk.dsi.core.source.Notes;
import org.rk.dsi.core.source.Refusal;
import org.rk.dsi.core.source.Severity;
import org.rk.dsi.core.text.Words;

/** A file that registers a panel driver with the kernel. */
public final class LinuxDriver {
    /** The item of a driver's table of compatibles. */
    record Match(String compatible, String driver, int index, boolean isDsi) {}

    private final Source source;
    private final Notes notes;
    private final Map<String, Match> matches = new LinkedHashMap<>();
    private final Map<Draft, Timelines> timelines = new IdentityHashMap<>();

    /** With the compatibles that each was raised for. */
    private final Map<Note, List<String>> raised = new LinkedHashMap<>();

    private int bound;

    private LinuxDriver(Source source, Notes notes) {
        this.source = source;
        this.notes = notes;
    }

    /** Null if the file has no driver for a DSI or platform device with a table of compatibles. */
    public static @Nullable LinuxDriver in(Source source, Notes notes) {
        LinuxDriver driver = new LinuxDriver(source, notes);
        if (source.mentions("drm_panel_funcs") > 0 || source.mentions("mipi_dsi_attach") > 0) {
            Stream.of("mipi_dsi_driver", "platform_driver")
                    .flatMap(type -> source.variablesOf(type).stream())
                    .forEach(driver::addMatches);
        }
        return driver.matches.isEmpty() ? null : driver;
    }

    /** What even the initialisers of a driver's tables use. */
    public static void provideCore(Run run) {
        run.answers("of_match_ptr pm_ptr pm_sleep_ptr PTR_ERR ERR_PTR ERR_CAST", call -> call.value(0));
        run.answers("IS_ERR", call -> Value.of(Binding.isError(call.value(0))));
        run.answers(
                "IS_ERR_OR_NULL",
                call -> Value.of(Binding.isError(call.value(0)) || call.value(0) instanceof Value.Int));
        run.answers("PTR_ERR_OR_ZERO", call -> Binding.isError(call.value(0)) ? call.value(0) : Value.ZERO);
        run.answers("dev_err_probe dev_err_ptr_probe dev_err_cast_probe", call -> {
            run.machine().complain();
            return call.value(1);
        });
        run.declare("of_device_id", "name type compatible data");
    }

    private void addMatches(Variable variable) {
        Run run = new Run(source, notes);
        provideCore(run);
        Data data = run.data();
        run.record(() -> {
            Value table = data.get(data.global(variable.name()), "driver.of_match_table");
            for (int at = 0; !(table instanceof Value.Int) && at < data.remaining(table); at++) {
                Value compatible = data.get(data.item(table, at), "compatible");
                if (!(compatible instanceof Value.Int)) {
                    matches.putIfAbsent(
                            data.text(compatible),
                            new Match(
                                    data.text(compatible),
                                    variable.name(),
                                    at,
                                    source.variablesOf("mipi_dsi_driver").contains(variable)));
                }
            }
        });
    }

    /** In the order of the file. */
    public Set<String> compatibles() {
        return matches.keySet();
    }

    /** The first of a node's compatibles that the driver has; null if none. */
    public @Nullable String match(List<String> names) {
        return names.stream()
                .filter(name -> matches.containsKey(name) && !isGeneric(name))
                .findFirst()
                .orElse(null);
    }

    /** Whether it stands for a panel that is described in the tree, where the tree's own reader keeps more of it. */
    public static boolean isGeneric(String compatible) {
        return !compatible.contains(",") || compatible.startsWith("rocknix,");
    }

    /** As in {@code st7703} for {@code sitronix,st7703}. */
    public static String partOf(String compatible) {
        return compatible.substring(compatible.indexOf(',') + 1);
    }

    /** A panel for each compatible, or for those that are wanted. Throws {@link InputException} if there is none. */
    public Draft read(List<String> wanted) {
        for (String compatible : wanted) {
            if (!matches.containsKey(compatible)) {
                throw source.whole()
                        .refusal("the driver has no compatible string " + Words.quoted(compatible)
                                + Words.nearest(compatible, compatibles())
                                        .map(near -> "; did you mean " + Words.quoted(near) + "?")
                                        .orElse("; it has " + shortList(List.copyOf(compatibles()))));
            }
        }
        Set<String> chosen = new LinkedHashSet<>(wanted.isEmpty() ? compatibles() : wanted);
        if (wanted.isEmpty() && !chosen.stream().allMatch(LinuxDriver::isGeneric)) {
            chosen.removeIf(LinuxDriver::isGeneric);
        }
        List<String> ofDsi = chosen.stream()
                .filter(name -> Objects.requireNonNull(matches.get(name)).isDsi())
                .toList();
        if (chosen.size() > Limits.PANELS / 2 && !ofDsi.isEmpty() && ofDsi.size() < chosen.size()) {
            notes.warning(
                    source.whole(),
                    "the driver has " + chosen.size()
                            + " compatible strings, and only those for DSI panels are imported; use --compatible"
                            + " to import another one");
            chosen = new LinkedHashSet<>(ofDsi);
        }
        if (chosen.size() > Limits.PANELS) {
            throw source.whole()
                    .refusal(
                            "the driver has " + chosen.size()
                                    + " compatible strings, which is too many to import at once; choose some with --compatible");
        }
        Draft draft = new Draft();
        Refusal first = null;
        for (String compatible : chosen) {
            int sequences = draft.sequences.size();
            PanelDraft panel = draft.addPanel(partOf(compatible));
            panel.compatible.add(compatible);
            try {
                describe(compatible, null, null, draft, panel);
            } catch (Refusal refusal) {
                draft.panels.remove(panel);
                draft.sequences.subList(sequences, draft.sequences.size()).clear();
                first = first == null ? refusal : first;
                raise(new Note(Severity.ERROR, refusal.place(), "left out a panel: " + refusal.reason()), compatible);
            }
        }
        if (first != null && draft.panels.isEmpty()) {
            throw first;
        }
        tell();
        return draft;
    }

    /**
     * Runs the driver for one compatible, and fills a panel with what it does. Throws {@link Refusal} if it makes none.
     *
     * @param node null where there is no tree
     * @param onOutput the kind of the output that the node is on, if that is known
     */
    public Connections describe(
            String compatible,
            @Nullable PanelNode node,
            @Nullable InterfaceKind onOutput,
            Draft draft,
            PanelDraft panel) {
        bound++;
        Match match = Objects.requireNonNull(matches.get(compatible));
        Binding binding = new Binding(source, match, node, false);
        boolean isProbed = binding.probe();
        if (binding.tree.looksForSecondLink && !isProbed) {
            binding = new Binding(source, match, node, true);
            isProbed = binding.probe();
        } else if (binding.tree.looksForSecondLink) {
            binding.run
                    .notes()
                    .warning(
                            source.whole(),
                            "the driver uses a second link if the device tree has one; no device tree was given,"
                                    + " so one link is assumed");
        }
        if (!isProbed) {
            throw refusal(binding, binding.whyNoPanel());
        }
        binding.cycle();
        Set<String> unanswered = binding.tree.unanswered;
        if (!binding.modes.hasModes()) {
            throw refusal(
                    binding,
                    "it gives no display mode" + (unanswered.isEmpty() ? " of its own" : binding.tree.whatIsLacking()));
        }
        try {
            Connections connections = new PanelWriter(binding, panel)
                    .write(timelines.computeIfAbsent(draft, fresh -> new Timelines(draft, notes)), onOutput);
            // A mode that overrides the driver's own is the exception, and its size changes nothing on the wire.
            unanswered.removeAll(Set.of("panel-timing", "width-mm", "height-mm", "label"));
            if (!unanswered.isEmpty()) {
                binding.run
                        .notes()
                        .warning(
                                source.whole(),
                                "the driver reads " + Words.and(unanswered)
                                        + " from the device tree; no device tree was given, so "
                                        + (unanswered.size() == 1 ? "that is" : "these are") + " assumed to be absent");
            }
            binding.run.notes().all().forEach(note -> raise(note, compatible));
            return connections;
        } catch (Unsure unsure) {
            throw source.whole().refusal("the driver's panel cannot be imported, because " + unsure.getMessage());
        }
    }

    /** A fault in the code says more than what follows from it. */
    private Refusal refusal(Binding binding, String reason) {
        return binding.run
                .notes()
                .errors()
                .filter(note -> !note.message().equals(Run.READ_IS_LEFT_OUT))
                .findFirst()
                .map(note -> note.place().refusal("no panel can be imported from the driver: " + note.message()))
                .orElseGet(() -> source.whole().refusal("no panel can be imported from the driver, because " + reason));
    }

    private void raise(Note note, String compatible) {
        raised.computeIfAbsent(note, fresh -> new ArrayList<>()).add(compatible);
    }

    /** Passes on each note once, with the compatibles that it is about unless it is about all. */
    public void tell() {
        raised.forEach((note, compatibles) -> notes.add(
                compatibles.size() == bound
                        ? note
                        : new Note(
                                note.level(), note.place(), "for " + shortList(compatibles) + ", " + note.message())));
        source.tables().stream()
                .filter(table -> source.mentions(table.name()) == 1)
                .forEach(table -> notes.warning(
                        table.place(), "left out: nothing in the driver sends " + Words.quoted(table.name())));
        for (Program.Unread unread : source.program().unread()) {
            notes.add(new Note(
                    Source.hasBytes(unread.tokens()) ? Severity.ERROR : Severity.WARNING,
                    unread.fault().place(),
                    "left out what starts in line "
                            + unread.tokens().get(0).place().line() + ": "
                            + unread.fault().reason()));
        }
    }

    private static String shortList(List<String> names) {
        return names.size() <= 4
                ? Words.and(names)
                : String.join(", ", names.subList(0, 3)) + " and " + (names.size() - 3) + " more";
    }
}
