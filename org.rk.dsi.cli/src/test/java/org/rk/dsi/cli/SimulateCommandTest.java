package org.rk.dsi.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rk.dsi.core.dsc.DscParameters;
import org.rk.dsi.core.dsc.PpsCalculator;
import org.rk.dsi.core.dsc.RcTables;
import org.rk.dsi.core.picture.Picture;
import org.rk.dsi.core.picture.PictureFiles;

class SimulateCommandTest {
    private static final String BOARD = """
            panel small {
                dsi { phy dphy  lanes 2  mode video burst }
                timing {
                    refresh 60 Hz
                    horizontal { active 480  front 200  sync 20  back 200 }
                    vertical   { active 64   front 500  sync 2   back 3 }
                }
                power-on {
                    supply on  wait 20 ms
                    dcs exit_sleep_mode  wait 120 ms
                    dcs set_display_on  wait 20 ms  video on
                }
                power-off { video off  dcs set_display_off  dcs enter_sleep_mode  wait 120 ms  supply off }
            }
            board desk {
                soc rk3588
                kernel 6.1
                route vp2 -> dsi0 -> small { supply &vcc }
            }
            """;

    @TempDir
    Path folder;

    @Test
    void stopsAtABridgeAndSaysSo() throws IOException {
        Outcome outcome = simulate(BOARD.replace("-> small", "-> chip -> small")
                + "bridge chip { compatible \"acme,x1\"  input { dsi { lanes 4 } }  output { dsi { lanes 2 } } }");

        assertThat(outcome.status()).isZero();
        assertThat(outcome.out()).contains("is behind chip, which receives the source picture", "stops at chip");
        assertThat(output("report.html")).content().contains("At the bridge").doesNotContain("On the panel");
    }

    @Test
    void thePanelShowsTheUsersPicture() throws IOException {
        Picture noise = new Picture(480, 64, 8);
        new Random(3).nextBytes(noise.samples());
        PictureFiles.write(noise, folder.resolve("noise.ppm"));

        Outcome outcome =
                simulate(BOARD, "--image", folder.resolve("noise.ppm"), "--frames", 3, "--progress", "--strict");

        assertThat(outcome.status()).isZero();
        assertThat(outcome.out()).startsWith("desk: small on dsi0 shows the source picture, bit for bit");
        assertThat(outcome.err()).contains("small: frame 3 of 3").endsWith("\r");
        assertThat(PictureFiles.read(output("small.png"))).isEqualTo(noise);
        assertThat(output("").toFile().list())
                .containsExactlyInAnyOrder("dsi0.packets.bin", "dsi0.vcd", "small.png", "report.html");
    }

    @Test
    void withoutSleepOutItSaysWhyItIsDarkAndFailsOnlyIfStrict() throws IOException {
        String asleep = BOARD.replace("dcs exit_sleep_mode  wait 120 ms", "");
        Outcome outcome = simulate(asleep);
        assertThat(outcome.status()).isZero();
        assertThat(outcome.out()).contains("stays dark", "because it is asleep: no exit_sleep_mode");
        assertThat(PictureFiles.read(output("small.png"))).isEqualTo(new Picture(480, 64, 8));
        assertThat(output("report.html")).content().contains("stays dark", "It is asleep");
        assertThat(simulate(asleep, "--strict").status()).isEqualTo(1);
    }

    @Test
    void generateWritesTheReportWithItsFindingsAndWithoutPictures() throws IOException {
        Path file = Files.writeString(folder.resolve("a.dsi"), BOARD.replace("wait 120 ms", "wait 50 ms"));
        assertThat(Outcome.of("generate", file, "-o", folder.resolve("out")).status())
                .isZero();
        assertThat(output("report.html"))
                .content(StandardCharsets.UTF_8)
                .contains("sleep-out-wait", "Link budget", "Power timeline")
                .doesNotContain("<img", "simulated panel");
    }

    @Test
    void aFlippedBitIsReported() throws IOException {
        Outcome outcome = simulate(BOARD, "--flip", "dsi0:0:1:0", "--strict");
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.out()).contains("ECC corrected", "05 10 00 36 for 05 11 00 36", "changed from 11 to 10");
    }

    @Test
    void aWrongPpsGivesAWrongPicture() throws IOException {
        String compressed = BOARD.replace(
                        "power-on {", "dsc { version 1.1  slice-width 480  slice-height 16 }\n power-on {")
                .replace("dcs exit_sleep_mode", "send pps  dcs exit_sleep_mode")
                .replace("-> dsi0", "-> dsc0 -> dsi0");
        DscParameters other = new DscParameters(1, 480, 64, 480, 32, 8, 128, 9, true, RcTables.PRE_SCR);
        assertThat(simulate(compressed).out()).contains("shows the codec's reconstruction");
        assertThat(simulate(compressed, "--panel-pps", PpsCalculator.derive(other))
                        .out())
                .contains("shows a wrong picture");
    }

    @ParameterizedTest
    @CsvSource({"10..11, 160.5", "161ms..161.001ms, 161 ms to 161.001 ms"})
    void theWindowIsGivenInRowsOrTimes(String window, String shown) throws IOException {
        assertThat(simulate(BOARD, "--hs-window", window, "--read-power-mode", "--ulps")
                        .status())
                .isZero();
        assertThat(output("report.html")).content().contains("HS bits from " + shown);
    }

    @ParameterizedTest
    @CsvSource({
        "--frames, 0, 2, from 1 to 10000",
        "--flip, 1:2, 2, must have the form",
        "--flip, 1:2:8, 2, a bit is 0 to 7",
        "--flip, dsi1:0:0:0, 1, the routes use dsi0",
        "--flip, 99999:0:0, 1, cannot flip a bit of packet 99999",
        "--hs-window, 3..2, 2, cannot come before",
        "--hs-window, 2ms..1ms, 2, must end after",
        "--hs-window, 2ms, 2, is not a range of rows",
        "--hs-window, 64, 1, rows 0 to 63",
        "--panel-pps, 1100, 2, 88 to 128 bytes",
        "--board, bench, 2, the input has desk",
        "--image, absent.png, 2, no such file"
    })
    void aBadOptionIsRefusedAndNothingIsWritten(String option, String value, int status, String message)
            throws IOException {
        assertRefused(simulate(BOARD, option, value), status, message);
    }

    @Test
    void aFileWithErrorsOrWithoutABoardIsNotSimulated() throws IOException {
        assertRefused(simulate(BOARD.replace("60 Hz", "60")), 1, "a.dsi:4:");
        assertRefused(simulate(BOARD.substring(0, BOARD.indexOf("board desk"))), 1, "has no board");
    }

    private void assertRefused(Outcome outcome, int status, String message) {
        assertThat(outcome.status()).isEqualTo(status);
        assertThat(outcome.err()).contains(message).doesNotContain("Exception");
        assertThat(outcome.out()).isEmpty();
        assertThat(folder.resolve("out")).doesNotExist();
    }

    private Outcome simulate(String text, Object... options) throws IOException {
        Path file = Files.writeString(folder.resolve("a.dsi"), text);
        return Outcome.of(Stream.concat(Stream.of("simulate", file, "-o", folder.resolve("out")), Stream.of(options))
                .toArray());
    }

    private Path output(String name) {
        return folder.resolve("out/desk").resolve(name);
    }
}
