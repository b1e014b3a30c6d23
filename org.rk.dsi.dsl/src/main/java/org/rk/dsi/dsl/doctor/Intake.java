package org.rk.dsi.dsl.doctor;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.base.KernelFolders;
import org.rk.dsi.core.evidence.Capture;
import org.rk.dsi.core.evidence.RunningTree;
import org.rk.dsi.core.evidence.dump.Dumps;
import org.rk.dsi.core.evidence.log.Fact;
import org.rk.dsi.core.evidence.log.Log;
import org.rk.dsi.core.evidence.log.Message.Trait;
import org.rk.dsi.core.importing.VendorText;
import org.rk.dsi.core.importing.options.ImportOptions;
import org.rk.dsi.core.importing.paste.Paste;
import org.rk.dsi.core.io.InputException;
import org.rk.dsi.core.io.TextFile;
import org.rk.dsi.core.source.Notes;
import org.rk.dsi.core.source.Refusal;
import org.rk.dsi.core.source.Severity;
import org.rk.dsi.core.tree.read.Tree;
import org.rk.dsi.dsl.analysis.Analysis;
import org.rk.dsi.dsl.doctor.answer.Diagnosis;
import org.rk.dsi.dsl.doctor.symptom.Spans;
import org.rk.dsi.dsl.doctor.symptom.Symptom;
import org.rk.dsi.dsl.doctor.tree.GivenTree;
import org.rk.dsi.dsl.finding.Rule;
import org.rk.dsi.dsl.finding.Span;
import org.rk.dsi.dsl.workspace.Workspace;

/** Tells each file by its content, and reads it. One file may be several things, as a forum post is. */
final class Intake {
    private static final Pattern DECLARATION = Pattern.compile(
            "(?m)^(?:panel|board|sequence|bridge)\\h++\\w++[^\\n{;]{0,80}+\\{|^import\\h++\"[^\"\\n]++\\.dsi\"");
    /** Only worth the reader of pastes, which is slow on a long log, if something in it opens a block or ends a value. */
    private static final Pattern MAYBE_TREE = Pattern.compile("(?m)\\{\\h*+$|[>\"\\]];|&gt;;");

    private static final Pattern AMENDMENT = Pattern.compile("(?m)^(?:&\\w++|/)\\h*+\\{");
    private static final Pattern KERNEL_LINE = Pattern.compile("(?m)^\\h*+\\[ *+\\d++\\.\\d{6}].*");

    final List<Capture> captures = new ArrayList<>();
    final List<GivenTree> trees = new ArrayList<>();
    final List<Analysis> sources = new ArrayList<>();
    final List<Diagnosis.Input> inputs = new ArrayList<>();
    /** For each file, or part of one, that could not be read. */
    final List<Symptom> unread = new ArrayList<>();

    private final ImportOptions options;

    Intake(ImportOptions options) {
        this.options = options;
    }

    boolean isEmpty() {
        return captures.isEmpty() && trees.isEmpty() && sources.isEmpty();
    }

    void read(Exhibit exhibit) throws IOException {
        String name = exhibit.name();
        List<String> kinds = new ArrayList<>();
        int problems = unread.size();
        try (InputStream raw = exhibit.opener().open();
                InputStream in = unpacked(raw)) {
            byte[] head = in.readNBytes(TextFile.MAX_BYTES + 1);
            String text = head.length > TextFile.MAX_BYTES || Tree.isBinary(head) ? null : textOf(name, head);
            if (Tree.isBinary(head)) {
                attempt(
                        name,
                        () -> add(
                                new GivenTree(name, Tree.ofBinary(Path.of(name), head), null, List.of(), false),
                                kinds));
            } else if (text != null
                    && (name.endsWith(".dsi") || DECLARATION.matcher(text).find())) {
                sources.add(Analysis.of(new Workspace().open(Path.of(name), text)));
                kinds.add("a .dsi file");
            } else {
                boolean isTree = text != null && readTree(name, text, kinds);
                readCapture(name, new SequenceInputStream(new ByteArrayInputStream(head), in), isTree, kinds);
            }
        } catch (ZipException | EOFException damaged) {
            unread.add(problem(Spans.ofFile(name), "this gzip file is damaged"));
        } catch (InputException tooLarge) {
            throw new IOException(tooLarge.getMessage(), tooLarge);
        }
        if (kinds.isEmpty() && unread.size() == problems) {
            unread.add(problem(
                    Spans.ofFile(name),
                    "this file is not a device tree, a .dsi file, or a log or dump with information about a display"));
        }
        inputs.add(new Diagnosis.Input(name, kinds.isEmpty() ? List.of("not understood") : kinds));
    }

    private static InputStream unpacked(InputStream raw) throws IOException {
        InputStream in = new BufferedInputStream(raw);
        in.mark(2);
        boolean packed = (in.read() | in.read() << 8) == GZIPInputStream.GZIP_MAGIC;
        in.reset();
        return packed ? new GZIPInputStream(in, 1 << 16) : in;
    }

    private static @Nullable String textOf(String name, byte[] content) throws IOException {
        try {
            return VendorText.decode(Path.of(name), content, new Notes());
        } catch (InputException noisy) {
            return null;
        }
    }

    /** Returns whether it is one, readable or not. */
    private boolean readTree(String name, String text, List<String> kinds) {
        if (!MAYBE_TREE.matcher(text).find()) {
            return false;
        }
        boolean[] isTree = {false};
        attempt(name, () -> {
            Paste paste = Paste.clean(Path.of(name), KERNEL_LINE.matcher(text).replaceAll(""));
            isTree[0] = paste.isTree() || AMENDMENT.matcher(paste.text()).find();
            if (isTree[0]) {
                Notes notes = new Notes();
                Tree tree = Tree.ofSource(
                        Path.of(name),
                        paste.text(),
                        KernelFolders.around(Path.of(name), options.folders()),
                        options.defines(),
                        notes);
                add(new GivenTree(name, tree, text, notes.all(), false), kinds);
                paste.notes().stream()
                        .filter(note -> note.level() != Severity.HINT)
                        .forEach(note ->
                                unread.add(problem(trees.get(trees.size() - 1).span(note.place()), note.message())));
            }
        });
        return isTree[0];
    }

    private void readCapture(String name, InputStream in, boolean isTree, List<String> kinds) throws IOException {
        Capture capture = Capture.read(name, in);
        Log log = capture.last().log();
        boolean hasUboot = log.shows(Fact.UBOOT) || log.shows(Fact.UBOOT_DISPLAY) || log.has(Trait.UBOOT);
        // A tree's comments may quote a message.
        if (capture.isEmpty()
                || isTree
                        && !log.hasKernelLines()
                        && !log.shows(Fact.UBOOT_DISPLAY)
                        && capture.last().dumps().isEmpty()) {
            return;
        }
        captures.add(capture);
        if (!log.isEmpty()) {
            String kind = log.isWhole()
                    ? "a whole kernel log"
                    : log.hasKernelLines() ? "lines of a kernel log" : hasUboot ? "lines of U-Boot" : "lines of a log";
            kinds.add(kind + (hasUboot && log.hasKernelLines() ? " with U-Boot's" : ""));
        }
        capture.last().dumps().kinds().keySet().stream().map(Dumps.Kind::title).forEach(kinds::add);
        if (kinds.isEmpty() && capture.tree() == null) {
            kinds.add("lines of U-Boot");
        }
        if (capture.boots() > 1 && capture.start() != null) {
            kinds.set(
                    0,
                    capture.boots() + " boots; only boot " + capture.number() + ", which starts at line "
                            + capture.start().number() + ", is checked: " + kinds.get(0));
        }
        RunningTree running = capture.tree();
        if (running != null) {
            attempt(name, () -> add(new GivenTree(name, running.tree(), null, List.of(), true), kinds));
        }
    }

    private void add(GivenTree tree, List<String> kinds) {
        trees.add(tree);
        kinds.add(tree.kind());
    }

    private void attempt(String name, Runnable reading) {
        try {
            reading.run();
        } catch (Refusal refusal) {
            unread.add(problem(
                    Spans.ofFile(name), "the device tree in this file cannot be read: " + refusal.getMessage()));
        } catch (InputException refused) {
            unread.add(problem(Spans.ofFile(name), String.valueOf(refused.getMessage())));
        }
    }

    private static Symptom problem(Span where, String text) {
        return new Symptom(Rule.EVIDENCE_UNREAD, where, text);
    }
}
