package org.rk.dsi.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rk.dsi.testing.TestFiles;
import org.rk.dsi.testing.Tools;

class BaseOptionTest {
    private static final Path TABLET = TestFiles.root().resolve("examples/demo-tablet.dts");

    @TempDir
    Path folder;

    private Path source;

    @BeforeEach
    void writeBoard() throws IOException {
        String example = Files.readString(TestFiles.example("evb1-1080p"));
        source = Files.writeString(
                folder.resolve("a.dsi"),
                example.replace("kernel 5.10", "kernel 6.1")
                        .replace("vp3", "vp2")
                        .replace("&vcc3v3_lcd_n", "{ voltage 3.3 V }"));
    }

    @Test
    void everyCommandThatWorksOnABoardTakesIt() {
        Path out = folder.resolve("out");
        for (Outcome outcome : List.of(
                Outcome.of("inspect", source, "--base", TABLET, "-D", "SPARE_HOST"),
                Outcome.of("simulate", source, "--base", TABLET, "-D", "SPARE_HOST", "-o", folder.resolve("run")),
                Outcome.of("generate", source, "--base", TABLET, "-D", "SPARE_HOST", "-o", out))) {
            assertThat(outcome.status()).as(outcome.err()).isZero();
            assertThat(outcome.err())
                    .contains("[base-switched-off]")
                    .doesNotContain("give the board's real device tree");
        }
        assertThat(out.resolve("evb1/evb1.dtb")).isNotEmptyFile();
    }

    @Test
    void aTreeWithoutLabelsGetsNoOverlayAndIsToldSo() throws IOException {
        Tools.run("cpp", "-nostdinc", "-undef", "-P", "-x", "assembler-with-cpp", TABLET, folder.resolve("t.dts"));
        Tools.run("dtc", "-q", "-o", folder.resolve("t.dtb"), folder.resolve("t.dts"));
        Outcome outcome = Outcome.of("generate", source, "--base", folder.resolve("t.dtb"), "-o", folder);

        assertThat(outcome.err()).contains("there is no evb1.dtso, because t.dtb has no labels");
        assertThat(folder.resolve("evb1").toFile().list())
                .contains("evb1.dtb", "evb1.dtsi")
                .doesNotContain("evb1.dtso");
    }

    @ParameterizedTest
    @ValueSource(strings = {"evb1/evb1.dtsi", "includes.dts", "preprocessed.dts"})
    void noFileOfTheBaseIsOverwritten(String base) throws IOException {
        Path own =
                Files.copy(TABLET, Files.createDirectory(folder.resolve("evb1")).resolve("evb1.dtsi"));
        Files.writeString(folder.resolve("includes.dts"), "/include/ \"evb1/evb1.dtsi\"\n");
        Files.writeString(folder.resolve("preprocessed.dts"), "#include \"evb1/evb1.dtsi\"\n");

        Outcome outcome = Outcome.of("generate", source, "--base", folder.resolve(base), "-o", folder);

        assertThat(outcome.status()).as(outcome.err()).isEqualTo(2);
        assertThat(outcome.err()).contains("a board's base device tree, and would be overwritten");
        assertThat(own).hasSameBinaryContentAs(TABLET);
        assertThat(folder.resolve("evb1").toFile().list()).containsExactly("evb1.dtsi");
    }

    @Test
    void theGeneratedFileIsReplacedAlthoughTheBaseIncludesIt() throws IOException {
        Path base = Files.copy(TABLET, folder.resolve("board.dts"));
        Outcome.of("generate", source, "--base", base, "-o", folder);
        Files.writeString(base, Files.readString(base) + "#include \"evb1/evb1.dtsi\"\n");
        Files.writeString(source, Files.readString(source).replace("3.3 V", "3.1 V"));

        Outcome outcome = Outcome.of("generate", source, "--base", base, "-o", folder);

        assertThat(outcome.status()).as(outcome.err()).isZero();
        assertThat(folder.resolve("evb1/evb1.dtsi")).content().contains("<3100000>");
    }

    @ParameterizedTest
    @CsvSource({"evb1/evb1.dtsi, false", "includes.dts, false", "evb1/evb1.dtsi, true", "includes.dts, true"})
    void theBaseOfABoardThatWasNotChosenIsNotOverwritten(String base, boolean replaced) throws IOException {
        Path own =
                Files.copy(TABLET, Files.createDirectory(folder.resolve("evb1")).resolve("evb1.dtsi"));
        Files.writeString(folder.resolve("includes.dts"), "#include \"evb1/evb1.dtsi\"\n");
        addOtherBoard(base);

        Outcome outcome = replaced
                ? Outcome.of("generate", source, "--board", "evb1", "-o", folder, "--base", TABLET)
                : Outcome.of("generate", source, "--board", "evb1", "-o", folder);

        assertThat(outcome.status()).as(outcome.err()).isEqualTo(2);
        assertThat(outcome.err()).contains("a board's base device tree, and would be overwritten");
        assertThat(own).hasSameBinaryContentAs(TABLET);
    }

    @Test
    void aBaseThatCannotBeReadIsNotOverwritten() throws IOException {
        Path own =
                Files.writeString(Files.createDirectory(folder.resolve("evb1")).resolve("evb1.dtsi"), "/ { half");
        addOtherBoard("evb1/evb1.dtsi");

        assertThat(Outcome.of("generate", source, "--board", "evb1", "-o", folder)
                        .status())
                .isEqualTo(2);
        assertThat(own).hasContent("/ { half");
    }

    @Test
    void theBaseOfABoardThatWasNotChosenIsNotRemovedAsStale() throws IOException {
        Outcome.of("generate", source, "--base", TABLET, "-o", folder);
        addOtherBoard("evb1/evb1.dtb");

        Outcome outcome = Outcome.of("generate", source, "--board", "evb1", "-o", folder);

        assertThat(outcome.status()).as(outcome.err()).isZero();
        assertThat(folder.resolve("evb1/evb1.dtb")).isNotEmptyFile();
    }

    private void addOtherBoard(String base) throws IOException {
        String text = Files.readString(source);
        String board = text.substring(text.indexOf("board evb1"));
        Files.writeString(source, text + board.replace("board evb1 {", "board other { base \"" + base + "\""));
    }

    @Test
    void includeFoldersNeedABase() {
        Outcome outcome = Outcome.of("check", source, "-I", folder);

        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains("-I and -D need --base");
    }
}
