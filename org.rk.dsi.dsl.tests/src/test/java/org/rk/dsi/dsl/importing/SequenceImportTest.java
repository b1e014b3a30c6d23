package org.rk.dsi.dsl.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rk.dsi.core.importing.options.ImportOptions;
import org.rk.dsi.testing.TestFiles;

class SequenceImportTest {
    private static final String STEPS = "dcs [B9 FF 83 94] dcs set_address_mode [08] generic [B0 00] wait 5 ms"
            + " dcs exit_sleep_mode wait 120 ms dcs set_display_on wait 20 ms video on";

    @TempDir
    Path folder;

    private ImportResult init(String value) throws IOException {
        return Vendor.BOARD.withInit(value.replace('~', '\n')).importIn(folder);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[39 00 04 b9 ff 83 94 15 00 02 36 08 23 05 02 b0 00 05 78 01 11 05 14 01 29]",
                "[390004B9FF8394 1500023608], [230502b000 05780111 05140129]",
                "[~39 00 04~b9 ff~83 94~15 00 02 36 08~23 05 02 b0 00~05 78 01 11~05 14 01 29~]",
                "<0x390004b9 0xff839415 0x23608~0x230502b0 0x57801 0x11051401>, [29]",
                "\"9\", \"\\x04\\xb9\\xff\\x83\\x94\\x15\", \"\\0026\\b#\\x05\\x02\\xb0\", [05 78 01 11 05 14 01 29]",
                "/bits/ 8 <0x39 0 4 0xb9 0xff 0x83 0x94 0x15 0 2 0x36 8 0x23 5 2 0xb0 0 5 120 1 0x11 5 20 1 0x29>",
                "[~39 00 04 b9 ff 83 94~#if 0~05 00 01 01~#endif~15 00 02 36 08~23 05 02 b0 00~05 78 01 11~05 14 01 29~]"
            })
    void readsEverySpellingOfTheSameBytes(String value) throws IOException {
        ImportResult result = init(value);

        assertThat(result.code()).contains("wait 13 ms " + STEPS);
        assertThat(result.notes()).allMatch(note -> note.contains("hint: the lines under '#if 0'"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            39 00 04 b9 | 39 00 05 b9 | 20 | says 5 (0x05), but the packet has 4 bytes
            39 00 04 b9 | 39 00 03 b9 | 20 | says 3 (0x03), but the packet has 4 bytes
            39 00 04 b9 | 39 00 09 b9 | 20 | says 9 (0x09), but the packet has 4 bytes
            39 00 04 b9 | 39 00 0e b9 | 20 | says 14 (0x0E), but the packet has 4 bytes
            39 00 04 b9 | 39 00 ff b9 | 20 | says 255 (0xFF), but the packet has 4 bytes
            05 78 01 11 | 05 78 00 11 | 23 | says 0 (0x00), but the packet has 1 byte
            05 14 01 29 | 05 14 02 29 | 24 | says 2 (0x02), but the packet has 1 byte
            """)
    void findsAWrongLengthByItsLineAndTakesTheBytesAsWritten(String right, String wrong, int line, String message)
            throws IOException {
        ImportResult result = Vendor.BOARD.with(right, wrong).importIn(folder);

        assertThat(result.notes())
                .singleElement()
                .asString()
                .startsWith(line + ": error: ")
                .contains(message);
        assertThat(result.code()).contains(STEPS);
        assertThat(result.text()).contains("// FAULT in the original: the length byte");
    }

    @Test
    void findsWrongLengthsOnNeighbouringLines() throws IOException {
        ImportResult result = Vendor.BOARD
                .with("39 00 04", "39 00 06", "15 00 02 36", "15 00 03 36")
                .importIn(folder);

        assertThat(result.errors()).containsExactly("line 20", "line 21");
        assertThat(result.code()).contains(STEPS);
    }

    @Test
    void doubtsAPacketThatAShortLengthCutsOutOfAnother() throws IOException {
        assertThat(Vendor.BOARD
                        .with("39 00 04 b9 ff 83 94", "39 00 04 b9 ff 83 94 05 00 01 aa")
                        .importIn(folder)
                        .notes())
                .singleElement()
                .asString()
                .startsWith("20: warning: the driver reads 05 00 01 in the middle of this line");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [~39 00 00 04 b9 ff 83 94~15 00 00 02 36 08~23 05 00 02 b0 00~05 78 00 01 11~05 14 00 01 29~] | 4-byte packet headers, as in the example in Rockchip's Panel Porting Guide
            [39 00 00 04 b9 ff 83 94 15 00 00 02 36 08 23 05 00 02 b0 00 05 78 00 01 11 05 14 00 01 29] | 4-byte packet headers
            [~39 01 00 00 00 00 04 b9 ff 83 94~15 01 00 00 00 00 02 36 08~23 01 00 00 05 00 02 b0 00~05 01 00 00 78 00 01 11~05 01 00 00 14 00 01 29~] | Qualcomm's 7-byte packet headers
            <0x39 0 4 0xb9 0xff 0x83 0x94 0x15 0 2 0x36 8 0x23 5 2 0xb0 0 5 120 1 0x11 5 20 1 0x29> | its bytes in < >
            """)
    void namesTheCauseWhereAWholeSequenceHasAnotherForm(String value, String cause) throws IOException {
        ImportResult result = init(value);

        assertThat(result.notes()).singleElement().asString().contains("error: panel-init-sequence has " + cause);
        assertThat(result.code()).contains(STEPS);
    }

    @Test
    void namesTheCauseInThePortingGuidesOwnExample() throws IOException {
        String guide = Files.readString(TestFiles.shared("guides/drm-panel-porting-guide.md"));
        String examples = Pattern.compile("panel-(init|exit)-sequence = \\[\\s*05 \\w\\w 00 01[^;]*;")
                .matcher(guide)
                .results()
                .map(example -> example.group() + "\n")
                .collect(Collectors.joining());

        ImportResult result = new Vendor("guide.dtsi", examples, ImportOptions.NONE).importIn(folder);

        assertThat(result.notes())
                .filteredOn(note -> note.contains(": error: "))
                .hasSize(2)
                .allMatch(note -> note.contains("4-byte packet headers"));
        assertThat(result.code())
                .contains(
                        "sequence guide_init { dcs soft_reset wait 5 ms generic [B0 00]",
                        "sequence guide_exit { dcs set_display_off wait 20 ms dcs enter_sleep_mode wait 80 ms }");
    }

    @Test
    void keepsAsACommentWhatItCannotReadWhereNoLinesHelp() throws IOException {
        ImportResult result = init("<0x05780111 0x39000951>, [ff]");

        assertThat(result.notes())
                .singleElement()
                .asString()
                .contains(
                        "at byte 4 of panel-init-sequence, the length byte says 9, but the sequence ends after 2 more bytes");
        assertThat(result.text()).contains("dcs exit_sleep_mode", "// Left out: 39 00 09 51 FF");
    }

    @Test
    void neverJoinsThePacketsOfOneLongLine() throws IOException {
        ImportResult result = init("[05 78 01 11 51 00 01 29 05 00 01 29]");

        assertThat(result.errors()).containsExactly("line 19");
        assertThat(result.code()).doesNotContain("dcs [11 51");
    }

    @Test
    void readsOnAfterALineWithAnUnknownType() throws IOException {
        ImportResult result =
                Vendor.BOARD.with("15 00 02 36 08", "51 00 02 36 08").importIn(folder);

        assertThat(result.notes())
                .singleElement()
                .asString()
                .startsWith("21: error: 0x51 is not the type of a DSI command");
        assertThat(result.text()).contains("dcs [B9 FF 83 94]", "// Left out: 51 00 02 36 08", "generic [B0 00]");
    }

    @Test
    void namesCommandsOnlyOnTheUserPage() throws IOException {
        assertThat(init("[15 00 02 e0 02 15 00 02 36 08 15 00 02 e0 00 15 00 02 36 08 39 00 03 36 01 02]")
                        .code())
                .contains("dcs [E0 02] dcs [36 08] dcs [E0 00] dcs set_address_mode [08] dcs [36 01 02]");
    }

    @Test
    void namesNoCommandInARunOfRegisters() throws IOException {
        assertThat(init("[15 00 02 b1 05 15 00 02 34 0d 15 00 02 35 0d 15 00 02 36 0d 15 00 02 51 ff]")
                        .code())
                .contains("dcs [34 0D] dcs [35 0D] dcs [36 0D] dcs set_display_brightness [FF]");
    }

    @Test
    void keepsEachCommentAtItsCommand() throws IOException {
        String text = init("[~/* first */~39 00 03 b9 /* inside */ ff 83 // after~// second~05 78 01 11~// last~]")
                .text();

        assertThat(text.replaceAll(" +", " "))
                .contains(
                        "// first\n dcs [B9 FF 83] // inside; after\n",
                        "// second\n dcs exit_sleep_mode\n",
                        "// last\n video on");
    }

    @Test
    void keepsTheDelayOfAnEmptyWrite() throws IOException {
        ImportResult result = init("[05 00 01 11 05 78 00 05 00 01 29]");

        assertThat(result.code()).contains("dcs exit_sleep_mode wait 120 ms dcs set_display_on");
        assertThat(result.notes()).singleElement().asString().contains("this DCS write has no bytes");
    }
}
