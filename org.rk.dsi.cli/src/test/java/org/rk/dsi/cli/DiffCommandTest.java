package org.rk.dsi.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rk.dsi.testing.TestFiles;

class DiffCommandTest {
    private static final Path EVB = TestFiles.example("evb1-1080p");

    private static final Path FREE_ORDER = TestFiles.example("mainline-driver");

    @TempDir
    Path folder;

    private Path changed(Path example, String... pairs) throws IOException {
        String text = Files.readString(example);
        for (int at = 0; at < pairs.length; at += 2) {
            assertThat(text).contains(pairs[at]);
            text = text.replace(pairs[at], pairs[at + 1]);
        }
        return Files.writeString(folder.resolve("changed.dsi"), text);
    }

    @Test
    void chainedSuppliesEqualTheirOwnOverlay() throws IOException {
        Path rails = TestFiles.example("rails-800x1280");
        Path fromTheBoard = changed(rails, "{ voltage 1.8 V  switch GPIO1_A2 active-high }", "&iovcc", "wait 2 ms", "");
        for (Path source : List.of(rails, fromTheBoard)) {
            assertThat(Outcome.of("generate", source, "-o", folder).status()).isZero();
            Outcome outcome = Outcome.of("diff", source, folder.resolve("signage/signage.dtso"));
            assertThat(outcome.status()).as(outcome.out()).isZero();
            assertThat(outcome.err()).doesNotContain("supply");
        }
    }

    @Test
    void aCommandsOwnSpeedAndTypeAreOnTheWire() throws IOException {
        assertThat(Outcome.of("diff", EVB, changed(EVB, "94]", "94] lp link 0")).status())
                .isZero();
        assertThat(Outcome.of("diff", EVB, changed(EVB, "94]", "94] hs")).out()).contains("dcs hs");
        assertThat(Outcome.of("diff", EVB, changed(EVB, "dcs set_display_on", "packet 0x39 [29]"))
                        .out())
                .contains("packet 0x39");
    }

    @Test
    void showsEachKindOfDifferenceAligned() throws IOException {
        Path other = changed(
                EVB,
                "front 15  sync 4",
                "front 16  sync 4",
                "eotp off",
                "eotp on",
                "B9 FF 83 94]",
                "B9 FF 83 99]  dcs [36 08]",
                "wait 60 ms",
                "wait 6 ms",
                "active-low",
                "active-high",
                "wait 120 ms\n        dcs set_display_on",
                "wait 100 ms  dcs set_display_on");
        Outcome outcome = Outcome.of("diff", EVB, other);
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.out()).endsWith("""
                timing
                ! refresh                     59.90 Hz  ->  59.84 Hz
                ! horizontal front            15  ->  16

                link
                ! eotp                        off  ->  on

                route
                ! reset                       active-low  ->  active-high

                other waits
                ! disable-delay-ms            60 ms  ->  6 ms

                power-on
                -    1      dcs     B9 FF 83 94
                +         1 dcs     B9 FF 83 99
                                             ^^
                +         2 dcs     36 08  // set_address_mode
                -    2      dcs     11  wait 120 ms  // exit_sleep_mode
                +         3 dcs     11  wait 100 ms  // exit_sleep_mode
                     3    4 dcs     29  wait 20 ms  // set_display_on

                8 differences.
                Equal: dsc, as the SoC runs it, waits around reset, power-off (2 packets).
                """);
    }

    @Test
    void spellingMakesNoDifference() throws IOException {
        Path other = changed(
                EVB,
                "dcs exit_sleep_mode",
                "dcs [0x11]",
                "wait 120 ms",
                "wait 0.1 s  wait 19.5 ms",
                "GPIO2_B4",
                "GPIO1_A0",
                "evb_1080p",
                "lcd");
        assertThat(Outcome.of("diff", EVB, other).status()).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            evb1-1080p    | dcs [B9         | generic [B9                   | +         1 generic B9 FF 83 94
            evb1-1080p    | reset release   | reset release  reset assert   | +         4 reset assert
            evb1-1080p    | logo            | lane-rate 900 Mbps            | 880 Mbps  ->  900 Mbps
            porting-lvds  | mapping vesa    | mapping jeida                 | vesa  ->  jeida
            dsc-1600x2560 | slice-height 40 | slice-height 20               | 40  ->  20
            """)
    void findsWhatOnlyTheWireShows(String example, String from, String to, String line) throws IOException {
        Outcome outcome = Outcome.of("diff", TestFiles.example(example), changed(TestFiles.example(example), from, to));
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.out()).contains(line);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            wait 20 us            | wait 30 us                            | reset assert   wait 30 us
            wait 500 us           | wait 600 us                           | supply iovcc on   wait 600 us
            wait 300 ms           | wait 299.5 ms                         | 11  wait 299.5 ms
            wait 35 ms            | wait 36 ms                            | video on   wait 36 ms
            wait 20 us            | wait 20 us reset release reset assert | reset release
            supply iovcc on       | wait 3 ms  supply iovcc on            | start     wait 3 ms
            supply vdd off        | wait 2 ms  supply vdd off             | reset assert   wait 2 ms
            """)
    void everyStepAndWaitOfAFreeOrderCounts(String from, String to, String line) throws IOException {
        Outcome outcome = Outcome.of("diff", FREE_ORDER, changed(FREE_ORDER, from, to));
        assertThat(outcome.status()).as(outcome.err()).isEqualTo(1);
        assertThat(outcome.out()).contains(line).doesNotContain("-delay-ms", "waits around reset");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mainline-driver | supply iovcc off | supply vdd off
            mainline-driver | video on         | dcs set_display_on
            rails-800x1280  | supply avee off  | supply avdd off
            """)
    void swappingTwoStepsIsADifference(String name, String one, String other) throws IOException {
        Path example = TestFiles.example(name);
        assertThat(Outcome.of("diff", example, changed(example, one, "@@", other, one, "@@", other))
                        .status())
                .isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            wait 60 ms    | wait 59.5 ms
            wait 120 ms   | wait 119.5 ms
            supply on     | supply on  enable on
            """)
    void whatTheGenericDriverEvensOutCountsWithAGeneratedOne(String from, String to) throws IOException {
        Path generated = Files.move(changed(EVB, "logo", "driver generated"), folder.resolve("generated.dsi"));
        assertThat(Outcome.of("diff", EVB, generated).status()).isZero();
        assertThat(Outcome.of("diff", EVB, changed(EVB, from, to)).status()).isZero();
        assertThat(Outcome.of("diff", generated, changed(generated, from, to)).status())
                .isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mainline-driver | video off     | video off
            mainline-driver | backlight off | ''
            evb1-1080p      | reset assert  | ''
            evb1-1080p      | video on      | ''
            evb1-1080p      | supply off    | ''
            """)
    void aPanelEqualsItsGeneratedDriver(String name, String from, String to) throws IOException {
        Path source = changed(TestFiles.example(name), from, to);
        Files.writeString(
                source,
                Files.readString(source)
                        .replace("logo", "driver generated")
                        .replace("width 68 mm", "compatible \"acme,lcd\"  width 68 mm"));
        assertThat(Outcome.of("generate", source, "-o", folder).status()).isZero();
        try (Stream<Path> files = Files.walk(folder)) {
            assertThat(files.filter(file -> file.toString().endsWith(".c")))
                    .isNotEmpty()
                    .allSatisfy(driver ->
                            assertThat(Outcome.of("diff", source, driver).out()).contains("No difference."));
        }
    }

    @Test
    void initCodeMeetsOnlyItsOwnKindsOfStepInAFreeOrder() throws IOException {
        String text = "Send(0xB9,0xF1,0x12,0x83); Send(0x3A,0x77); Send(0x11); Delay(335); Send(0x29); Delay(20);";
        Path code = folder.resolve("code.txt");
        Path panel = Files.writeString(
                folder.resolve("panel.dsi"), Files.readString(FREE_ORDER).replaceFirst("dcs \\[BA[^]]*]", ""));
        assertThat(Outcome.of("diff", Files.writeString(code, text), panel).out())
                .contains("No difference.", "supply steps, reset steps, video steps");
        assertThat(Outcome.of("diff", Files.writeString(code, text.replace("335", "300")), panel)
                        .status())
                .isEqualTo(1);
    }

    @Test
    void comparesOnlyWhatInitCodeSays() throws IOException {
        Path code = Files.writeString(
                folder.resolve("code.txt"),
                "Send(0xB9,0xFF,0x83,0x94); Send(0x11); Delay(120); Send(0x29); Delay(20);");
        Outcome outcome = Outcome.of("diff", code, EVB);
        assertThat(outcome.status()).isZero();
        assertThat(outcome.out())
                .contains(
                        "Equal: power-on (3 packets).",
                        "Not compared, because only the second has them: timing, link,");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "qcom/dsi-panel-nt37801-dsc-wqhd-plus-cmd.dtsi",
                "initcode/st7703-qv040ynq.txt",
                "initcode/st7789v2-hsd1.69.ini"
            })
    void aFileEqualsItsImportUntilAByteChanges(String name) throws IOException {
        Path original = TestFiles.shared("corpus/" + name);
        Path imported = folder.resolve("imported.dsi");
        assertThat(Outcome.of("import", original, "-o", imported).status()).isZero();
        Outcome same = Outcome.of("diff", original, imported);
        assertThat(same.status()).as(same.err()).isZero();

        Files.writeString(imported, Files.readString(imported).replaceFirst("dcs \\[(B. )", "dcs [$1 77 "));
        assertThat(Outcome.of("diff", original, imported).out()).containsOnlyOnce("\n1 difference.");
    }

    @Test
    void statusTwoIsForWhatCannotBeCompared() throws IOException {
        Path two = TestFiles.example("two-panels");
        assertThat(Outcome.of("diff", EVB, two)).satisfies(outcome -> {
            assertThat(outcome.status()).isEqualTo(2);
            assertThat(outcome.err()).contains("cphy_90hz and oled_1080p; choose one with -b NAME");
        });
        assertThat(Outcome.of("diff", EVB, two, "-b", "oled_1080p").status()).isEqualTo(1);
        assertThat(Outcome.of("diff", EVB, two, "-b", "none").status()).isEqualTo(2);
        assertThat(Outcome.of("diff", EVB, folder.resolve("none.dts")).status()).isEqualTo(2);
        assertThat(Outcome.of("diff", EVB, changed(EVB, "B9 FF", "B9 FG")).err())
                .contains("has errors, so rkdsi cannot tell");
        assertThat(Outcome.of("diff", EVB, changed(EVB, "eotp off", "eotp maybe"))
                        .status())
                .isEqualTo(2);
        assertThat(Outcome.of("diff", EVB, Files.writeString(folder.resolve("note.txt"), "hello"))
                        .status())
                .isEqualTo(2);
    }
}
