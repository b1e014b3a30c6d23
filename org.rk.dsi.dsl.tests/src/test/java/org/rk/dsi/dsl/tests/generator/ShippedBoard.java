package org.rk.dsi.dsl.tests.generator;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.rk.dsi.dsl.analysis.Analysis;
import org.rk.dsi.dsl.generator.BoardFolders;
import org.rk.dsi.dsl.generator.Generator;
import org.rk.dsi.dsl.generator.Selection;
import org.rk.dsi.dsl.workspace.Workspace;
import org.rk.dsi.testing.TestFiles;
import org.rk.dsi.testing.Tools;

/** A whole shipped board, unpacked, and the three ways in which dtc and fdtoverlay add generated files to it. */
final class ShippedBoard {
    /** These look at every pair of nodes, and take most of dtc's time. None makes an error. */
    private static final List<String> QUICK = List.of(
            "-q",
            "-Wno-unique_unit_address",
            "-Wno-simple_bus_reg",
            "-Wno-gpios_property",
            "-Wno-clocks_property",
            "-Wno-interrupts_property");

    final Path file;
    final String kernel;
    final Displays original;

    private final Path folder;
    private final Path compiled;

    /** The file names of the boards with their kernels. Another folder with a {@code boards.tsv} may stand in. */
    static Map<String, String> all() throws IOException {
        Map<String, String> kernels = new TreeMap<>();
        for (String line : Files.readAllLines(home().resolve("boards.tsv"))) {
            String[] fields = line.split("\t");
            if (fields[0].endsWith(".gz") && fields[0].matches(System.getProperty("rkdsi.only", ".*"))) {
                kernels.put(fields[0].replace(".gz", ""), fields[1]);
            }
        }
        return kernels;
    }

    private static Path home() {
        String other = System.getProperty("rkdsi.boards");
        return other == null ? TestFiles.shared("corpus/boards") : Path.of(other);
    }

    static ShippedBoard unpack(String name, String kernel, Path parent) throws IOException {
        Path file = Files.createTempDirectory(parent, "board").resolve(name);
        try (InputStream in = new GZIPInputStream(Files.newInputStream(home().resolve(name + ".gz")))) {
            Files.copy(in, file);
        }
        return new ShippedBoard(file, kernel);
    }

    ShippedBoard(Path file, String kernel) throws IOException {
        this.file = file;
        this.folder = file.getParent();
        this.kernel = kernel;
        this.compiled = isBinary() ? file : folder.resolve("original.dtb");
        if (!isBinary()) {
            dtc("-@", "-I", "dts", "-o", compiled, expanded(file));
        }
        this.original = new Displays(new Blob(compiled), kernel);
    }

    private Path expanded(Path source) throws IOException {
        if (!Files.readString(source, StandardCharsets.ISO_8859_1).contains("#include")) {
            return source;
        }
        Path result = folder.resolve(source.getFileName() + ".pre");
        Tools.run("cpp", "-nostdinc", "-undef", "-P", "-x", "assembler-with-cpp", "-I", folder, source, result);
        return result;
    }

    /** A binary copy in which some nodes take no pin groups. */
    ShippedBoard withoutPinGroupsOf(List<String> paths) throws IOException {
        Path copy =
                Files.copy(compiled, Files.createTempDirectory(folder, "freed").resolve("freed.dtb"));
        for (String path : new TreeSet<>(paths)) {
            Tools.run("fdtput", "-d", copy, path, "pinctrl-0");
        }
        return new ShippedBoard(copy, kernel);
    }

    boolean isBinary() {
        return file.toString().endsWith(".dtb");
    }

    boolean hasLabels() {
        return original.tree.has("/__symbols__");
    }

    Analysis analyse(String text) throws IOException {
        return Analysis.of(
                new Workspace().open(folder.resolve("board.dsi"), text),
                null,
                org.rk.dsi.core.base.BaseTree.read(file));
    }

    /** Writes the first board's files, and returns their folder. */
    Path generate(Analysis analysis) throws IOException {
        Path out = Files.createTempDirectory(folder, "out");
        return BoardFolders.write(Selection.of(List.of(analysis), null), out)
                .written()
                .get(0)
                .getParent();
    }

    Path generateBinary(Analysis analysis) throws IOException {
        Path out = Files.createTempDirectory(folder, "out");
        Files.write(
                fileOf(out, ".dtb"),
                Generator.binaryTree(analysis.resolved().boards().get(0).board())
                        .orElseThrow());
        return out;
    }

    static Path fileOf(Path generated, String extension) {
        return generated.resolve(generated.getFileName() + extension);
    }

    Displays binary(Path generated) throws IOException {
        dtc("-I", "dtb", "-o", generated.resolve("read.dtb"), fileOf(generated, ".dtb"));
        return new Displays(new Blob(generated.resolve("read.dtb")), kernel);
    }

    Displays included(Path generated, String ownKernel) throws IOException {
        if (ownKernel.equals("3.10")) {
            Headers.writeFramebuffer(folder);
        } else {
            Headers.write(folder, ownKernel);
        }
        String changes = Files.readString(expanded(fileOf(generated, ".dtsi")), StandardCharsets.ISO_8859_1);
        Path whole = Files.writeString(
                generated.resolve("whole.dts"), source(changes) + changes, StandardCharsets.ISO_8859_1);
        dtc("-@", "-I", "dts", "-o", generated.resolve("whole.dtb"), whole);
        return new Displays(new Blob(generated.resolve("whole.dtb")), kernel);
    }

    /** A binary tree's source is its decompiled form, with the labels that a text uses put back. */
    private String source(String user) throws IOException {
        if (!isBinary()) {
            return Files.readString(expanded(file), StandardCharsets.ISO_8859_1);
        }
        // dtc writes a list of strings with \\0 between them, and reads that back as octal before a digit.
        String text = Tools.run("dtc", "-q", "-I", "dtb", "-O", "dts", file)
                .replace("\\0", "\", \"")
                .replaceFirst("(?s)\t__symbols__ \\{.*?\n\t};", "");
        Set<String> words = new HashSet<>(List.of(user.split("\\W+")));
        return text
                + (hasLabels() ? original.tree.names("/__symbols__") : List.<String>of())
                        .stream()
                                .filter(words::contains)
                                .map(label -> label + ": &{" + original.tree.path(label) + "} {};\n")
                                .collect(Collectors.joining());
    }

    /** Empty if no overlay was written. */
    Optional<Displays> overlaid(Path generated) throws IOException {
        if (!Files.exists(fileOf(generated, ".dtso"))) {
            return Optional.empty();
        }
        dtc("-@", "-I", "dts", "-o", generated.resolve("a.dtbo"), fileOf(generated, ".dtso"));
        Tools.run("fdtoverlay", "-i", compiled, "-o", generated.resolve("merged.dtb"), generated.resolve("a.dtbo"));
        return Optional.of(new Displays(new Blob(generated.resolve("merged.dtb")), kernel));
    }

    /** The properties that differ from the original's, as {@code path:name}. Phandles are compared by their nodes. */
    Set<String> changesIn(Displays result) {
        Set<String> changes = new TreeSet<>();
        Set<String> paths = new HashSet<>(original.tree.paths());
        paths.addAll(result.tree.paths());
        paths.removeIf(path -> path.startsWith("/__"));
        for (String path : paths) {
            Map<String, byte[]> before = original.tree.properties(path);
            Map<String, byte[]> after = result.tree.properties(path);
            Stream.concat(before.keySet().stream(), after.keySet().stream())
                    .filter(name -> !name.endsWith("phandle") && !same(before.get(name), after.get(name), result))
                    .filter(name -> !name.equals("status")
                            || !original.tree.has(path)
                            || !result.tree.has(path)
                            || original.text(path, name).matches("|okay|ok")
                                    != result.text(path, name).matches("|okay|ok"))
                    .forEach(name -> changes.add(path + ":" + name));
        }
        return changes;
    }

    private boolean same(byte[] before, byte[] after, Displays result) {
        if (before == null
                || after == null
                || before.length != after.length
                || before.length % 4 != 0
                || Arrays.equals(before, after)) {
            return Arrays.equals(before, after);
        }
        ByteBuffer old = ByteBuffer.wrap(before);
        ByteBuffer now = ByteBuffer.wrap(after);
        while (old.hasRemaining()) {
            int first = old.getInt();
            int second = now.getInt();
            if (first != second
                    && (original.tree.withPhandle(first) == null
                            || !original.tree.withPhandle(first).equals(result.tree.withPhandle(second)))) {
                return false;
            }
        }
        return true;
    }

    private static void dtc(Object... arguments) throws IOException {
        Tools.run(
                "dtc",
                Stream.concat(Stream.concat(QUICK.stream(), Stream.of("-O", "dtb")), Stream.of(arguments))
                        .toArray());
    }

    void remove() throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            all.sorted(Comparator.reverseOrder()).forEach(path -> path.toFile().delete());
        }
    }
}
