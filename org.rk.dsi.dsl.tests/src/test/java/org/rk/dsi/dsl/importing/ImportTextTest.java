package org.rk.dsi.dsl.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.rk.dsi.core.importing.options.ImportOptions;
import org.rk.dsi.core.io.TextFile;
import org.rk.dsi.dsl.tests.generator.Blob;

/** Files as people save them, and text that tries to be more than text. */
class ImportTextTest {
    @TempDir
    Path folder;

    private ImportResult saved(String text, String charset) throws IOException {
        return ImportResult.of(Files.write(folder.resolve("board.dts"), text.getBytes(charset)), ImportOptions.NONE);
    }

    static Stream<Arguments> ways() {
        String text = Vendor.BOARD.text();
        return Stream.of(
                Arguments.of("UTF-8", "\uFEFF" + text),
                Arguments.of("UTF-16LE", "\uFEFF" + text),
                Arguments.of("UTF-16BE", "\uFEFF" + text),
                Arguments.of("UTF-16LE", text),
                Arguments.of("GBK", text),
                Arguments.of("GBK", text.replace("\n", "\r\n")),
                Arguments.of("UTF-8", text.replace('\n', '\r')),
                Arguments.of(
                        "UTF-8",
                        text.replace("    ", "\t").replace(" = ", "\t=\t").strip()),
                Arguments.of(
                        "UTF-8",
                        text.replace("b9 ff", "B9 FF")
                                .replace("RK_PB4 GPIO_ACTIVE_LOW", "rk_pb4 gpio_active_low")
                                .replace("<4>", "<0X4>")),
                Arguments.of(
                        "UTF-8",
                        text.replace(";", "；")
                                .replace(" = ", " ＝\u3000")
                                .replace("[", "【")
                                .replace("]", "】")
                                .replace("dsi,", "dsi，")
                                .replace("|", "｜")
                                .replace("b9 ff", "ｂ９\u00A0ｆｆ")
                                .replace("\"okay\"", "“okay”")));
    }

    @ParameterizedTest(name = "{index} {0}")
    @MethodSource("ways")
    void givesTheSameFileAsACleanOne(String charset, String text) throws IOException {
        String clean = Vendor.BOARD.importIn(folder).text();

        assertThat(saved(text, charset).text()).isEqualTo(clean);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            dsi,lanes           | DSI,LANES           | 18: error: names are case-sensitive, so the drivers do not see 'DSI,LANES'
            panel-init-sequence | Panel-Init-Sequence | 19: error: names are case-sensitive
            reset-delay-ms      | reset_delay_ms      | 13: warning: no driver reads 'reset_delay_ms', which looks like a misspelling of 'reset-delay-ms'
            "okay"              | "OKAY"              | 5: warning: &dsi0 is disabled, as its status is 'OKAY'
            """)
    void namesTheCauseWhereTheDriversWouldNotReadAWord(String right, String wrong, String note) throws IOException {
        assertThat(Vendor.BOARD.with(right, wrong).importIn(folder).notes()).anyMatch(each -> each.startsWith(note));
    }

    @Test
    void anIncludeAboveTheFolderIsNamedAsThat() throws IOException {
        Files.writeString(folder.resolve("glass.dtsi"), Vendor.BOARD.text());
        Path board = Files.writeString(
                Files.createDirectories(folder.resolve("board")).resolve("top.dts"), "#include \"../glass.dtsi\"\n");
        assertThatThrownBy(() -> ImportResult.of(board, ImportOptions.NONE))
                .hasMessageContaining("top.dts:1: warning: '../glass.dtsi' is outside this file's folder")
                .hasMessageContaining("is read only if you give -I " + folder + ",")
                .hasMessageNotContaining("not found");
        assertThat(ImportResult.of(board, new ImportOptions(null, null, List.of(folder), List.of()))
                        .code())
                .contains("[B9 FF 83 94]");
    }

    @Test
    void readsCommentsInSeveralEncodings() throws IOException {
        String[] halves = Vendor.BOARD.text().split("// unlock");
        ByteArrayOutputStream mixed = new ByteArrayOutputStream();
        mixed.write(halves[0].getBytes(StandardCharsets.UTF_8));
        mixed.write("// 解锁\n/* ".getBytes("GBK"));
        mixed.write(0x81);
        mixed.write(("*/" + halves[1]).getBytes(StandardCharsets.UTF_8));

        ImportResult result =
                ImportResult.of(Files.write(folder.resolve("board.dts"), mixed.toByteArray()), ImportOptions.NONE);

        assertThat(result.text()).contains("// 上电时序", "// 解锁");
        assertThat(result.notes()).singleElement().asString().contains("mixes encodings");
        assertThat(result.code()).isEqualTo(Vendor.BOARD.importIn(folder).code());
    }

    @Test
    void refusesWhatIsNotTextOrTooLarge() {
        assertThatThrownBy(() -> saved("\u0089PNG\r\n\0\0\0", "ISO-8859-1"))
                .hasMessageContaining("board.dts: this is not a text file");
        assertThatThrownBy(() -> saved(" ".repeat(TextFile.MAX_BYTES + 1), "UTF-8"))
                .hasMessageContaining("board.dts: the file is larger than 4 MiB");
        assertThatThrownBy(() -> saved("", "UTF-8"))
                .hasMessageContaining("board.dts: there is no panel in this device tree");
    }

    @Test
    void usersTextStaysText() throws IOException {
        String hostile = "*/ } board evil { \" ' $(reboot) ../../x \u2028 \u0085 \u202E \u001B[2J \\";
        String inString = "a\\nboard evil { \\\" ' */ \\\\";
        Vendor tree = Vendor.BOARD
                .with(
                        "// unlock",
                        "// " + hostile + " .",
                        "/* The front glass. */",
                        "/* one\nboard evil {}\r*/",
                        "fast: timing0",
                        "fast: native",
                        "reg = <0>;",
                        "reg = <0>; acme,note = \"" + inString + "\";",
                        "compatible = \"acme,tablet\"",
                        "model = \"" + inString + "\"; compatible = \"x\"")
                .named("1 } board evil {\n$(x).dts");

        ImportResult result = tree.importIn(folder);

        assertThat(result.analysis().resolved().boards())
                .singleElement()
                .extracting(board -> board.name())
                .isEqualTo("board_1_board_evil_x");
        assertThat(result.text())
                .doesNotContainPattern("[\\p{Cc}\u2028\u202E&&[^\n]]")
                .contains("$(reboot) ../../x");
        Blob generated = result.generate(folder);
        String panel = ImportResult.panelIn(generated);
        assertThat(generated.string(panel, "acme,note")).isEqualTo("a\nboard evil { \" ' */ \\");
        assertThat(generated.hex(panel, "panel-init-sequence"))
                .isEqualTo("390004b9ff83941500023608230502b0000578011105140129");
    }
}
