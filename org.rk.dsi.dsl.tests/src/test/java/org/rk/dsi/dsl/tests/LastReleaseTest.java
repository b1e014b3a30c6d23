package org.rk.dsi.dsl.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rk.dsi.cli.Main;
import org.rk.dsi.testing.TestFiles;
import org.rk.dsi.testing.Tools;

/** The examples of each release, read from git, still give all the files, bytes and JSON keys that they gave then. */
class LastReleaseTest {
    /** What reaches the panel: packets on the wire, and sequences in a device tree. */
    private static final Pattern BYTES =
            Pattern.compile("(?m)0x\\p{XDigit}{2} +(?:0x\\p{XDigit}{4}|-) +((?:\\p{XDigit}{2} ?)+)"
                    + "|(panel-(?:init|exit)-sequence = \\[[^]]*)|(rockchip,cmd(?:_delay)? = <[^>]*)");

    @ParameterizedTest
    @ValueSource(strings = {"fc0c214", "8ff0416b"})
    void nothingOfItsOutputIsLost(String release, @TempDir Path folder) throws IOException, InterruptedException {
        Tools.run("git", "--version");
        Process lookUp =
                new ProcessBuilder("git", "-C", TestFiles.root().toString(), "cat-file", "-e", release).start();
        assumeTrue(lookUp.waitFor() == 0, "this copy lacks the git history back to " + release);
        for (String name :
                git("ls-tree", "--name-only", release + ":examples").lines().toList()) {
            if (name.contains(".")) {
                Files.writeString(folder.resolve(name), git("show", release + ":examples/" + name));
            }
        }

        List<String> released = Files.readAllLines(
                TestFiles.root().resolve("org.rk.dsi.dsl.tests/src/test/resources/releases/" + release + ".txt"));
        assertThat(released).hasSizeGreaterThan(300);
        assertThat(released.stream().filter(outputOf(folder)::contains)).containsExactlyElementsOf(released);
    }

    /** Prints a release's results for a folder of its examples, when its jar is first on the class path. */
    public static void main(String[] args) throws IOException {
        outputOf(Path.of(args[0])).forEach(System.out::println);
    }

    private static Set<String> outputOf(Path examples) throws IOException {
        Set<String> facts = new TreeSet<>();
        Path out = examples.resolve("out");
        List<Path> sources = filesIn(examples).stream()
                .filter(file ->
                        file.getParent().equals(examples) && file.toString().endsWith(".dsi"))
                .toList();
        for (Path source : sources) {
            run("generate", source, "-o", out);
            addKeys(facts, "key inspect ", json("inspect", source, "--format", "json"));
            addKeys(facts, "key check ", json("check", source, "--format", "json"));
        }
        for (Path file : filesIn(out)) {
            String name = file.getParent().getFileName() + "/" + file.getFileName();
            facts.add("file " + name);
            String bytes = name.matches(".*\\.(dtsi|dtso|packets\\.txt)") ? bytesIn(Files.readString(file)) : "";
            if (!bytes.isEmpty()) {
                facts.add("bytes " + name + " " + bytes);
            }
        }
        return facts;
    }

    private static String bytesIn(String text) {
        return BYTES.matcher(text.replaceAll("(?s)/\\*.*?\\*/", ""))
                .results()
                .map(found -> found.group(1) == null ? found.group() : found.group(1))
                .map(found -> found.replaceAll("\\s+", "").toLowerCase(Locale.ROOT))
                .collect(Collectors.joining(" "));
    }

    private static void addKeys(Set<String> facts, String path, JsonElement value) {
        if (value.isJsonObject()) {
            value.getAsJsonObject().asMap().forEach((key, inner) -> addKeys(facts, path + "." + key, inner));
        } else if (value.isJsonArray() && !value.getAsJsonArray().isEmpty()) {
            facts.add(path);
            value.getAsJsonArray().forEach(inner -> addKeys(facts, path + "[]", inner));
        } else {
            facts.add(path);
        }
    }

    private static JsonElement json(Object... arguments) {
        return JsonParser.parseString(run(arguments));
    }

    private static String run(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Stream.of(arguments).map(String::valueOf).toArray(String[]::new);
        assertThat(Main.run(new PrintWriter(out), new PrintWriter(err), words))
                .as("%s said: %s", List.of(words), err)
                .isZero();
        return out.toString();
    }

    private static String git(String... arguments) throws IOException {
        List<Object> words = new ArrayList<>(List.of("-C", TestFiles.root()));
        words.addAll(List.of(arguments));
        return Tools.run("git", words.toArray());
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(Files::isRegularFile).sorted().toList();
        }
    }
}
