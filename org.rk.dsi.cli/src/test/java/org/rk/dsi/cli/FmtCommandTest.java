package org.rk.dsi.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rk.dsi.testing.TestFiles;

class FmtCommandTest {
    private static final String UNTIDY = "sequence s {\nwait   1 ms // 等待\n}";
    private static final String TIDY = "sequence s {\n    wait 1 ms   // 等待\n}\n";

    @TempDir
    private Path folder;

    @Test
    void theExamplesAreFormatted() {
        assertThat(Outcome.of("fmt", "--check", TestFiles.root().resolve("examples")))
                .isEqualTo(new Outcome(0, "", ""));
    }

    @Test
    void checkListsWhatWouldChangeAndWritesNothing() throws IOException {
        Path untidy = Files.writeString(folder.resolve("a.dsi"), UNTIDY);
        Files.writeString(folder.resolve("b.dsi"), TIDY);
        assertThat(Outcome.of("fmt", "--check", folder)).isEqualTo(new Outcome(1, untidy + "\n", ""));
        assertThat(Files.readString(untidy)).isEqualTo(UNTIDY);
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,false", "UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "GBK,false"})
    void keepsEncodingMarkAndLineEnds(Charset charset, boolean marked) throws IOException {
        String mark = marked ? "\uFEFF" : "";
        Path file = Files.writeString(folder.resolve("a.dsi"), mark + UNTIDY.replace("\n", "\r\n"), charset);
        assertThat(Outcome.of("fmt", file)).isEqualTo(new Outcome(0, file + "\n", ""));
        assertThat(file).hasBinaryContent((mark + TIDY.replace("\n", "\r\n")).getBytes(charset));
        assertThat(Outcome.of("fmt", file)).isEqualTo(new Outcome(0, "", ""));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void keepsPermissionsAndASymbolicLink() throws IOException {
        Path file = Files.writeString(folder.resolve("real.txt"), UNTIDY);
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-----"));
        Path link = Files.createSymbolicLink(folder.resolve("a.dsi"), file);
        assertThat(Outcome.of("fmt", link).status()).isZero();
        assertThat(link).isSymbolicLink();
        assertThat(Files.readString(file)).isEqualTo(TIDY);
        assertThat(Files.getPosixFilePermissions(file)).isEqualTo(PosixFilePermissions.fromString("rwxr-----"));
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("real.txt", "a.dsi");
    }

    @Test
    void saysWhyItLeavesAFileAndFormatsTheOthers() throws IOException {
        String broken = UNTIDY.replace("wait", "wiat");
        Path bad = Files.writeString(folder.resolve("bad.dsi"), broken);
        Path binary = Files.write(folder.resolve("binary.dsi"), new byte[] {0, 0, 1, 2});
        Path importer = Files.writeString(folder.resolve("importer.dsi"), "import   \"bad.dsi\"");
        Outcome outcome = Outcome.of("fmt", folder);
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.out()).isEqualTo(importer + "\n");
        assertThat(outcome.err())
                .contains(bad + ":2:1: error: 'wiat'", bad + " was not formatted", binary + " was not formatted");
        assertThat(Files.readString(bad)).isEqualTo(broken);
        assertThat(binary).hasBinaryContent(new byte[] {0, 0, 1, 2});
        assertThat(Files.readString(importer)).isEqualTo("import \"bad.dsi\"\n");
    }

    @Test
    void writesNothingIfAFileIsMissing() throws IOException {
        Path file = Files.writeString(folder.resolve("a.dsi"), UNTIDY);
        Path missing = folder.resolve("missing.dsi");
        Outcome outcome = Outcome.of("fmt", file, missing);
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains(missing + ": no such file");
        assertThat(Files.readString(file)).isEqualTo(UNTIDY);
    }
}
