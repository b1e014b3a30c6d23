package org.rk.dsi.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.rk.dsi.testing.TestFiles;

class FixCommandTest {
    @TempDir
    private Path folder;

    @Test
    void saysWhatItDid() throws IOException {
        String clean = Files.readString(TestFiles.example("evb1-1080p"));
        Path file = Files.writeString(folder.resolve("a.dsi"), clean.replace("132 MHz", "132 mhz"));
        assertThat(Outcome.of("fix", file))
                .isEqualTo(new Outcome(
                        0,
                        file + ":15:15: fixed: Change to 132 MHz [wrong-unit]\nApplied 1 safe fix to 1 file; no"
                                + " problem remains.\n",
                        ""));
        assertThat(Files.readString(file)).isEqualTo(clean);
        assertThat(Outcome.of("fix", file))
                .isEqualTo(new Outcome(0, "There is no safe fix to apply; no problem remains.\n", ""));
    }

    @Test
    void showsWhatRemainsAtItsNewPlaceAndFails() throws IOException {
        Path file = Files.writeString(folder.resolve("a.dsi"), "allow \"syntax\"\nsequence s { wait 5 }\n");
        Outcome outcome = Outcome.of("fix", file);
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.out())
                .contains("Applied 1 safe fix to 1 file. These problems remain:", file + ":1:19: error:")
                .endsWith("1 error\n");
        assertThat(Files.readString(file)).isEqualTo("sequence s { wait 5 }\n");
    }

    @Test
    void leavesAnImportedFileThatItWasNotGiven() throws IOException {
        String faulty = Files.readString(TestFiles.example("evb1-1080p")).replace("132 MHz", "132 mhz");
        Path panel = Files.writeString(folder.resolve("evb1-1080p.dsi"), faulty);
        Path board = Files.copy(TestFiles.example("rock5b"), folder.resolve("rock5b.dsi"));
        Outcome outcome = Outcome.of("fix", board);
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.out()).contains(panel + ":15:15: error:", "only the files that you name");
        assertThat(Files.readString(panel)).isEqualTo(faulty);
        assertThat(Outcome.of("fix", folder).status()).isZero();
        assertThat(panel).hasSameBinaryContentAs(TestFiles.example("evb1-1080p"));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-16LE,true", "GBK,false"})
    void keepsEncodingMarkAndLineEnds(Charset charset, boolean marked) throws IOException {
        String text = (marked ? "\uFEFF" : "") + "sequence s {\r\n\twait 5 MS // 等待\r\n}";
        Path file = Files.writeString(folder.resolve("a.dsi"), text, charset);
        assertThat(Outcome.of("fix", file).status()).isZero();
        assertThat(file).hasBinaryContent(text.replace("MS", "ms").getBytes(charset));
    }

    static List<String> faultyTexts() {
        String lines = "sequence s {\n    wait 5 MS   // 等待\n" + "    wait 1 ms\n".repeat(20) + "    wait 6 MS }\n";
        return List.of(
                lines,
                lines.replace("\n", "\r\n"),
                lines.replace("\n", "\r"),
                "\uFEFF" + lines,
                lines.strip(),
                lines + "// the end");
    }

    @ParameterizedTest
    @MethodSource("faultyTexts")
    void printsADiffThatPatchApplies(String text) throws Exception {
        Path file = Files.writeString(folder.resolve("my panel.dsi"), text);
        Outcome outcome = Outcome.of("fix", "--diff", file);
        assertThat(outcome.status()).isZero();
        assertThat(outcome.err()).contains("Would apply 2 safe fixes to 1 file");
        assertThat(Files.readString(file)).isEqualTo(text);

        // The file is not under the current folder, so the diff has its whole path.
        Process patch = new ProcessBuilder("patch", "--batch", "--fuzz=0", "-p" + file.getNameCount())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        try (OutputStream in = patch.getOutputStream()) {
            in.write(outcome.out().getBytes(UTF_8));
        }
        String said = new String(patch.getInputStream().readAllBytes(), UTF_8);
        assertThat(patch.waitFor()).as(said).isZero();
        assertThat(Files.readString(file)).isEqualTo(text.replace("MS", "ms"));
    }

    @Test
    void warnsOfADiffThatIsNotInTheFilesEncoding() throws IOException {
        Path file =
                Files.writeString(folder.resolve("a.dsi"), "sequence s { wait 5 MS } // 等待\n", Charset.forName("GBK"));
        Outcome outcome = Outcome.of("fix", "--diff", file);
        assertThat(outcome.out()).contains("+sequence s { wait 5 ms } // 等待\n");
        assertThat(outcome.err()).contains("is in GBK", "'patch' cannot apply it");
    }

    @Test
    void reportsAFileThatIsNotText() throws IOException {
        Path file = Files.write(folder.resolve("a.dsi"), new byte[] {0, 0, 1, 2});
        Outcome written = Outcome.of("fix", file);
        Outcome diffed = Outcome.of("fix", "--diff", file);
        assertThat(List.of(written.status(), diffed.status())).containsExactly(1, 1);
        assertThat(written.out()).contains("not a text file").isEqualTo(diffed.err());
        assertThat(file).hasBinaryContent(new byte[] {0, 0, 1, 2});
    }
}
