package org.rk.dsi.dsl.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rk.dsi.core.importing.Readers;
import org.rk.dsi.core.importing.options.ImportOptions;
import org.rk.dsi.core.io.InputException;
import org.rk.dsi.core.model.Axis;
import org.rk.dsi.core.model.Timing;
import org.rk.dsi.core.source.Notes;
import org.rk.dsi.core.text.Figures;
import org.rk.dsi.testing.Fuzz;
import org.rk.dsi.testing.TestFiles;
import org.rk.dsi.testing.Tools;

class ModeImportTest {
    private static final String TIMING =
            "clock 68 MHz horizontal { active 800 front 72 sync 20 back 20 } vertical { active 1280 front 30 sync 4 back 12 } hsync active-high }";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Modeline \"800x1280_56.00\"   68.00  800 872 892 912  1280 1310 1314 1326 +HSync -VSync",
                "xrandr --newmode 800x1280_56 68 800 872 892 912 1280 1310 1314 1326 +hsync -vsync\nxrandr --addmode DSI-1 800x1280_56",
                "\"800x1280\" 68,0 800 872 892 912 1280 1310 1314 1326 +hsync",
                "[ 12.3] (II) modeset(0): Modeline \"800x1280\"x56.2   68.00  800 872 892 912  1280 1310 1314 1326 +hsync -vsync (74.6 kHz eP)",
                "[ 2.1] [drm:drm_mode_debug_printmodeline] Modeline 34:\"800x1280\" 56 68000 800 872 892 912 1280 1310 1314 1326 0x48 0x9",
                "  #0 800x1280 56.23 800 872 892 912 1280 1310 1314 1326 68000 flags: phsync, nvsync; type: preferred, driver",
                "Detailed mode clock 68000 kHz, flags[9]\n    H: 0800 0872 0892 0912\n    V: 1280 1310 1314 1326\nbus_format: 100e",
                "crtc[1]:\n\tmode: \"\": 0 0 0 0 0 0 0 0 0 0 0x0 0x0\n\tmode: \"800x1280\": 56 68000 800 872 892 912 1280 1310 1314 1326 0x48 0x9"
            })
    void aModelineGivesItsTiming(String text) throws IOException {
        ImportResult result = read("mode.txt", text);
        assertThat(result.code()).contains(TIMING);
        assertThat(result.errors()).isEmpty();
        assertThat(result.notes()).anyMatch(note -> note.contains("is assumed"));
    }

    @Test
    void aSummaryGivesEachPanelWithItsInterface() throws IOException {
        String dsi = """
                Video Port1: ACTIVE
                    Connector: DSI-1
                \tbus_format[100a]: RGB888_1X24
                    Display mode: 800x1280p56
                \tclk[68000] real_clk[66000] type[48] flag[9]
                \tH: 800 872 892 912
                \tV: 1280 1310 1314 1326
                """;
        String hdmi = dsi.replace("Port1", "Port0").replace("DSI-1", "HDMI-A-1").replace("68000", "69000");
        String lvds = dsi.replace("Port1", "Port2").replace("DSI-1", "LVDS-1").replace("68000", "70000");
        ImportResult result = read("summary", hdmi + dsi + lvds);
        assertThat(result.code())
                .containsSubsequence("dsi {", TIMING, "lvds {", "clock 70 MHz")
                .doesNotContain("69 MHz");
        assertThat(result.errors()).isEmpty();
        assertThat(read("summary", dsi + lvds.replaceFirst("\tV:.*", "")).errors())
                .containsExactly("line 11");
        assertThatThrownBy(() -> read("summary", dsi.replaceFirst("\tV:.*", "")))
                .hasMessageContaining("summary:4: the mode 800x1280 has no clock");
        assertThatThrownBy(() -> read("summary", hdmi)).hasMessageContaining("this display summary has no panel mode");
    }

    @ParameterizedTest
    @CsvSource({
        "rk3588-working.summary, clock 132 MHz horizontal { active 1080 front 15 sync 4 back 30 } vertical { active 1920 front 15 sync 2 back 15 } }",
        "rk3506-wrong-panel.summary, clock 70 MHz horizontal { active 800 front 40 sync 20 back 20 } vertical { active 1280 front 30 sync 4 back 10 } }"
    })
    void aRealSummaryGivesItsTiming(String name, String timing) throws IOException {
        assertThat(ImportResult.of(TestFiles.shared("corpus/logs/" + name), ImportOptions.NONE)
                        .code())
                .contains(timing);
    }

    @Test
    void cvtsModelineHasTheRateThatCvtStates() throws IOException {
        String printed = Tools.run("cvt", "-r", 1200, 1920);
        Timing timing = timings(read("cvt.txt", printed)).get(0);
        assertThat(printed).contains("1200x1920 " + Figures.refresh(timing.refreshHz()));
    }

    @Test
    void aModeThatNoPanelHasIsRefused() {
        assertThatThrownBy(
                        () -> read("m.txt", "Modeline \"i\" 74.25 1920 2008 2052 2200 1080 1084 1094 1125 interlace"))
                .hasMessageContaining("m.txt:1: the mode 1920x1080 is interlaced");
        assertThatThrownBy(() -> read("m.txt", "Modeline \"p\" 68 800 72 20 20 1280 30 4 12"))
                .hasMessageContaining("sync pulse outside its blanking interval");
        assertThatThrownBy(() -> read("m.txt", "Modeline \"p\" 68 800 872 892 912 1280 1310"))
                .hasMessageContaining("four horizontal and four vertical");
    }

    @Test
    void aModelineAmongCommandsDoesNotCostThem() throws IOException {
        assertThat(read("m.txt", "Modeline \"a\" 68 800 872 892 912 1280 1310 1314 1326\nB9 FF 83\nBA 01\n")
                        .code())
                .contains("[B9 FF 83]");
    }

    @Test
    void randomEdidsHaveTheTimingsThatEdidDecodePrints() throws IOException {
        Tools.run("edid-decode", "--version");
        Fuzz.run(15, random -> {
            Path file = Files.write(folder.resolve("edid"), edid(random));
            List<String> expected = Pattern.compile("Modeline \"\\S+\" +([\\d. ]+\\d)\\s+([+-]HSync [+-]VSync)")
                    .matcher(Tools.run("edid-decode", "--xmodeline", "--skip-hex-dump", file))
                    .results()
                    .map(line -> line.group(1).replaceAll(" +", " ") + " " + line.group(2))
                    .toList();
            assertThat(timings(ImportResult.of(file, ImportOptions.NONE)).stream()
                            .map(ModeImportTest::modeline))
                    .hasSize(5)
                    .isEqualTo(expected);
            return true;
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "xxd",
                "xxd -p",
                "xxd -i",
                "xxd -u -g1",
                "od -Ax -tx1z",
                "od -Ax -tx2",
                "edid-decode",
                "xxd -p -c16 | sed 's/^/\\t\\t/; 1i eDP-1 connected\\n\\tEDID:'",
                "xxd -p -c0"
            })
    void anEdidReadsTheSameInEveryDump(String dump) throws IOException {
        Path file = Files.write(folder.resolve("edid"), edid(new Random(1)));
        ImportResult binary = ImportResult.of(file, ImportOptions.NONE);
        assertThat(binary.code()).startsWith("panel GLASS_13 { width 294 mm height 165 mm edp { bits 24 }");
        Tools.run("xxd", file);
        Tools.run("edid-decode", file);
        ImportResult text = read("edid.txt", Tools.run("sh", "-c", "(" + dump + ") < \"$0\"", file));
        assertThat(text.code()).isEqualTo(binary.code());
        assertThat(text.notes()).isEmpty();
    }

    @Test
    void aDamagedEdidIsAnError() throws IOException {
        byte[] edid = edid(new Random(1));
        edid[56]++;
        assertThat(ImportResult.of(Files.write(folder.resolve("e.bin"), edid), ImportOptions.NONE)
                        .notes())
                .containsExactly("0: error: the checksum of the EDID's block 0 is wrong, so the values in that"
                        + " block may be wrong too");
        assertThatThrownBy(() -> read("e.txt", HexFormat.of().formatHex(edid, 0, 100)))
                .hasMessageContaining("it has 100 of 128 bytes");
        assertThat(Fuzz.run(300, random -> {
                    byte[] bytes = edid(random);
                    IntStream.range(0, 9)
                            .forEach(any -> bytes[8 + random.nextInt(bytes.length - 8)] = (byte) random.nextInt());
                    try {
                        return Readers.read(
                                        Files.write(folder.resolve("e.bin"), Fuzz.damaged(bytes, random)),
                                        ImportOptions.NONE,
                                        new Notes())
                                != null;
                    } catch (InputException refused) {
                        return false;
                    }
                }))
                .isGreaterThan(0.3);
    }

    private ImportResult read(String name, String text) throws IOException {
        return new Vendor(name, text, ImportOptions.NONE).importIn(folder);
    }

    private static List<Timing> timings(ImportResult result) {
        return result.analysis().resolved().panels().get(0).timings().stream()
                .map(source -> source.timing())
                .toList();
    }

    private static String modeline(Timing timing) {
        return BigDecimal.valueOf(timing.clockHz() / 1000, 3) + edges(timing.horizontal()) + edges(timing.vertical())
                + (timing.polarities().hsync() ? " +" : " -") + "HSync"
                + (timing.polarities().vsync() ? " +" : " -") + "VSync";
    }

    private static String edges(Axis axis) {
        return " " + axis.active() + " " + (axis.active() + axis.front()) + " " + (axis.total() - axis.back()) + " "
                + axis.total();
    }

    /** Two timings in the base block, one in a CTA block, and one of each type in DisplayID blocks. */
    private static byte[] edid(Random random) {
        byte[] edid = new byte[4 * 128];
        put(edid, 0, "00ffffffffffff00" + "4d63010000000000" + "01200104a51d1178");
        Arrays.fill(edid, 38, 54, (byte) 1);
        IntStream.of(54, 72, 132).forEach(at -> {
            put(edid, at, randomHex(random, 18));
            edid[at + 1] |= 0x10;
            // Blanking above 2047 holds any porch and pulse.
            edid[at + 4] = (byte) (edid[at + 4] & 0x70 | 0x29);
            edid[at + 7] = (byte) (edid[at + 7] & 0x77 | 0x21);
            put(edid, at + 12, "26a5100000");
            edid[at + 17] = (byte) (0x18 | edid[at + 17] & 6);
        });
        put(
                edid,
                90,
                "000000fe00" + HexFormat.of().formatHex("GLASS-13\n    ".getBytes(StandardCharsets.US_ASCII))
                        + "00000010");
        edid[126] = 3;
        put(edid, 128, "02030400");
        for (int block = 2; block < 4; block++) {
            put(
                    edid,
                    128 * block,
                    (block == 2 ? "7013790300" + "0300" : "7020790200" + "2200") + "14" + randomHex(random, 2)
                            + "0204");
            for (int axis = 0; axis < 2; axis++) {
                put(
                        edid,
                        128 * block + 12 + 8 * axis,
                        randomHex(random, 1) + "08" + randomHex(random, 1) + "03" + randomHex(random, 1)
                                + (random.nextBoolean() ? "80" : "00") + randomHex(random, 1) + "00");
            }
        }
        for (int start = 0; start < edid.length; start += 128) {
            edid[start + 127] = (byte)
                    -IntStream.range(start, start + 127).map(at -> edid[at]).sum();
        }
        return edid;
    }

    private static String randomHex(Random random, int size) {
        byte[] bytes = new byte[size];
        random.nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }

    private static void put(byte[] edid, int at, String hex) {
        System.arraycopy(HexFormat.of().parseHex(hex), 0, edid, at, hex.length() / 2);
    }
}
