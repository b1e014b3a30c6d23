package org.rk.dsi.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rk.dsi.testing.TestFiles;

class InspectCommandTest {
    @TempDir
    Path folder;

    /** The value at a path such as {@code boards.0.name}. */
    private static String at(Outcome outcome, String path) {
        JsonElement json = JsonParser.parseString(outcome.out());
        for (String key : path.split("\\.")) {
            json = json.isJsonArray()
                    ? json.getAsJsonArray().get(Integer.parseInt(key))
                    : json.getAsJsonObject().get(key);
        }
        return json.isJsonNull() ? "null" : json.getAsString();
    }

    private Path changed(String example, String old, String replacement) throws IOException {
        String text = Files.readString(TestFiles.example(example));
        assertThat(text).contains(old);
        return Files.writeString(folder.resolve("a.dsi"), text.replace(old, replacement));
    }

    @Test
    void xmiIsWrittenOnlyForAFileWithoutErrors() throws IOException {
        assertThat(Outcome.of("inspect", "--format", "xmi", TestFiles.example("evb1-1080p"))
                        .out())
                .startsWith("<?xml")
                .contains("<design:Design ", "laneRate=\"880000000\"");
        Outcome faulty = Outcome.of("inspect", "--format", "xmi", changed("evb1-1080p", "lanes 4", "lanes 5"));
        assertThat(faulty.out()).isEmpty();
        assertThat(faulty.err()).contains("[lane-count]", "no XMI model is written");
        assertThat(faulty.status()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({
        "evb1-1080p, panels.0.name, evb_1080p",
        "evb1-1080p, panels.0.timing.clock-frequency, 132000000",
        "evb1-1080p, panels.0.timing.hfront-porch, 15",
        "evb1-1080p, panels.0.initSequence, 390004b9ff83940578011105140129",
        "evb1-1080p, panels.0.exitSequence, 0500012805780110",
        "evb1-1080p, panels.0.delays.disable-delay-ms, 60",
        "evb1-1080p, boards.0.routes.0.driver, generic",
        "mainline-driver, boards.0.routes.0.driver, generated",
        "mainline-driver, panels.0.delays.reset-delay-ms, null",
        "mainline-driver, panels.0.delays.unprepare-delay-ms, null",
        "rails-800x1280, panels.0.delays.prepare-delay-ms, 10",
        "evb1-1080p, boards.0.routes.0.port, vp3",
        "evb1-1080p, boards.0.routes.0.host, dsi0",
        "evb1-1080p, boards.0.routes.0.panel, evb_1080p",
        "evb1-1080p, boards.0.routes.0.refreshHz, 59.896",
        "evb1-1080p, boards.0.routes.0.laneRateKbps, 880000",
        "evb1-1080p, boards.0.routes.0.flags, 2563",
        "evb1-1080p, boards.0.routes.0.pps, null",
        "evb1-1080p, boards.0.routes.0.pll.m, 220",
        "evb1-1080p, boards.0.routes.0.margins.0.percentUsed, 66.0",
        "dsc-1600x2560, panels.0.timing.clock-frequency, 281848560",
        "dsc-1600x2560, boards.0.routes.0.laneRateProperty, 676",
        "dsc-1600x2560, boards.0.routes.0.ppsFields.slice_height, 40",
        "dsc-1600x2560, boards.0.routes.0.margins.4.name, panel-rate",
        "dual-1440x2560, boards.0.routes.0.laneRateKbps, 866666",
        "dual-1440x2560, boards.0.routes.0.lanes, 8",
        "dual-1440x2560, boards.0.routes.0.hosts.1, dsi1",
        "two-panels, boards.0.routes.1.flags, 2560",
        "rock5b, boards.0.routes.0.host, dsi0",
        "rock5b, boards.0.reservations.0.host, hdmi0",
        "rock5b, panels.0.name, evb_1080p"
    })
    void theExamplesGiveTheirValues(String example, String path, String value) {
        Outcome outcome = Outcome.of("inspect", TestFiles.example(example), "--format", "json");
        assertThat(outcome.status()).isZero();
        assertThat(at(outcome, path)).isEqualTo(value);
    }

    @Test
    void thePpsIsTheReferenceModels() throws IOException {
        String pps = Files.readAllLines(TestFiles.vector("pps.tsv")).get(1).split("\t")[11];
        Outcome outcome = Outcome.of("inspect", TestFiles.example("dsc-1600x2560"), "--format", "json");
        assertThat(at(outcome, "boards.0.routes.0.pps")).isEqualTo(pps);
        assertThat(at(outcome, "panels.0.initSequence")).contains("0a0080" + pps);
    }

    @ParameterizedTest
    @CsvSource({
        "evb1-1080p, wait 20 ms, wait 300 ms, panels.0.initSequence, panels.0.timing.hactive, 1080",
        "evb1-1080p, dcs exit_sleep_mode, dcs wake_up, panels.0.initSequence, panels.0.exitSequence, 0500012805780110",
        "evb1-1080p, active 1080, active, panels.0.timing, panels.0.delays.init-delay-ms, 20",
        "evb1-1080p, route vp3, route vp0, boards.0.routes.0.laneRateKbps, boards.0.routes.0.panel, evb_1080p",
        "dsc-1600x2560, slice-height 40, '', panels.0.initSequence, panels.0.timing.vactive, 2560"
    })
    void whatAnErrorHidesIsNullAndTheRestIsThere(
            String example, String old, String fault, String hidden, String known, String value) throws IOException {
        Outcome outcome = Outcome.of("inspect", changed(example, old, fault), "--format", "json");
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(at(outcome, hidden)).isEqualTo("null");
        assertThat(at(outcome, known)).isEqualTo(value);
        assertThat(outcome.err()).contains(at(outcome, "findings.0.rule"));
    }

    @Test
    void theTextHasTheSameFigures() {
        Outcome outcome = Outcome.of("inspect", TestFiles.example("evb1-1080p"), "--kernel", "6.1");
        assertThat(outcome.out().lines().map(line -> line.strip().replaceAll(" +", " ")))
                .containsSubsequence(
                        "panel evb_1080p",
                        "horizontal 1080 + front 15 + sync 4 + back 30 = 1129",
                        "delays in ms prepare 10, reset 10, init 20, enable 10, disable 60, unprepare 10",
                        "board evb1: RK3588, kernel 6.1",
                        "lane rate 880000 Kbps on 4 lanes (the driver's own choice)",
                        "PLL P 3, M 220, K 0, S 2",
                        "dsi,flags 0xA03",
                        "MIPI_DSI_MODE_NO_EOT_PACKET",
                        "19.6 % of the RK3588's highest rate: 880 Mbps of 4.5 Gbps");
    }

    @Test
    void aFreeOrderIsListedAndNotFolded() throws IOException {
        Path source = changed("mainline-driver", "wait 300 ms", "wait 120 ms");
        String text = Outcome.of("inspect", source).out().replaceAll("\\s+", " ");
        assertThat(text)
                .contains(
                        "power-on supply iovcc on wait 500 us supply vdd on wait 10 ms reset release wait 1 ms",
                        "4 commands wait 120 ms video on wait 35 ms 1 command",
                        "driver generated")
                .doesNotContain("delays in ms", "init sequence", "see the findings");
        assertThat(at(Outcome.of("inspect", source, "--format", "json"), "panels.0.initSequence"))
                .isEqualTo("null");
    }

    @Test
    void aFolderIsWrongUsage() {
        Outcome outcome = Outcome.of("inspect", folder);
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains("is a folder");
    }
}
