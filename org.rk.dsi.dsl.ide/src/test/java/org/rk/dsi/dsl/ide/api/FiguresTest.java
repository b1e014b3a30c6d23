package org.rk.dsi.dsl.ide.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.rk.dsi.dsl.ide.api.answer.Inlay;
import org.rk.dsi.dsl.ide.api.answer.Problem;
import org.rk.dsi.dsl.ide.api.answer.Summary;
import org.rk.dsi.testing.TestFiles;

/** Hovers, inlays and summaries. The packets are those of the DSI specification's arithmetic, worked out apart. */
class FiguresTest {
    private static final String EVB = "evb1-1080p";

    @Test
    void showsACommandsBytesOnTheWire() {
        assertThat(Marked.example(EVB, "[B9 F|F").hover())
                .contains(
                        "Type: 0x39, DCS long write", "On the wire: 39 04 00 2C B9 FF 83 94 24 29", "Checksum: 24 29");
        assertThat(Marked.example(EVB, "exit_s|leep").hover())
                .contains("On the wire: 05 11 00 36", "In the device tree: 05 78 01 11")
                .anyMatch(line -> line.contains("Sleep out"));
    }

    @Test
    void takesAnOpcodeForAStandardCommandOnlyOnTheUserPage() {
        assertThat(Marked.of("sequence s { dcs [3|6 00] }").hover())
                .anyMatch(line -> line.startsWith("set_address_mode"));
        assertThat(Marked.of("sequence s { dcs [E0 02]  dcs [3|6 00] }").hover())
                .noneMatch(line -> line.contains("set_address_mode"));
    }

    @Test
    void showsWhereAWaitGoes() {
        assertThat(Marked.example(EVB, "wa|it 60 ms").hover()).contains("In the device tree: disable-delay-ms = 60");
    }

    @Test
    void decodesAPps() {
        assertThat(Marked.example("dsc-1600x2560", "se|nd pps").hover())
                .contains("pic_width: 1600", "slice_height: 40", "chunk_size: 1600", "bits_per_pixel: 128 (8 bits)")
                .anyMatch(line -> line.startsWith("On the wire: 0A 80 00"));
        assertThat(Marked.example("dsc-1600x2560", "d|sc {").hover()).contains("pic_height: 2560");
    }

    @Test
    void showsASettingsMeaningAndTheLimitOfItsRoute() {
        assertThat(Marked.example(EVB, "clo|ck 132").hover())
                .contains("Refresh: 59.90 Hz", "RK3588 vp3: a clock of up to 200 MHz")
                .anyMatch(line -> line.startsWith("The pixel clock"));
        assertThat(Marked.example(EVB, "lan|es 4").hover()).contains("RK3588 D-PHY: up to 4 lanes per link");
    }

    @Test
    void showsALinkBudgetAndDocumentation() {
        assertThat(Marked.example(EVB, "ro|ute vp3").hover())
                .contains(
                        "Pixels need: 792 Mbps per lane",
                        "Lane rate: 880 Mbps × 4",
                        "Load: 20 % of the limit",
                        "dsi,flags: 0xA03");
        assertThat(Marked.example(EVB, "-> evb_|1080p").hover())
                .startsWith("panel evb_1080p", "The 1080p panel of the RK3588 evaluation boards.");
        assertThat(Marked.example(EVB, "-> d|si0").hover()).startsWith("dsi0: RK3588 DSI host");
    }

    @Test
    void putsFiguresAfterWhatTheyFollowFrom() {
        Marked marked = Marked.of(Marked.example(EVB));
        assertThat(marked.file().inlays())
                .map(inlay -> marked.text(inlay.after()) + " => " + inlay.label())
                .containsSubsequence(
                        "clock 132 MHz => 59.90 Hz",
                        "supply on => t = 0 ms",
                        "reset release => t = 20 ms",
                        "dcs [B9 FF 83 94] => t = 40 ms",
                        "dcs set_display_on => t = 160 ms",
                        "backlight on => t = 190 ms",
                        "supply off => t = 180 ms",
                        "route vp3 -> dsi0 -> dcphy0 -> evb_1080p => 880 Mbps × 4, 20 % of the limit");
    }

    @Test
    void timesRoundUpAsTheDriverDoesAndFollowEveryRun() {
        String text = """
                sequence s { dcs nop }
                panel a { power-on { supply on  wait 100 us  run s } }
                panel b { power-on { supply on  wait 7 ms  run s } }
                """;
        assertThat(Marked.of(text).file().inlays())
                .map(Inlay::label)
                .startsWith("t = 100 us or 7 ms", "t = 0 ms", "t = 100 us");
        assertThat(Marked.example("evb1-1080p", "reset assert", "wait 100 us  reset assert")
                        .file()
                        .inlays())
                .map(Inlay::label)
                .contains("t = 11 ms")
                .noneMatch(label -> label.contains("10.1"));
    }

    @Test
    void doesNotPassAClampedRateOffAsFitting() {
        Marked marked = Marked.example("two-panels", "trios 3", "trios 1");
        assertThat(marked.file().inlays()).map(Inlay::label).contains("2 Gsps × 1, but the pixels need 2.541 Gsps");
    }

    @Test
    void summarisesARouteWithItsImpliedHops() throws IOException {
        Summary summary =
                DsiFile.read(TestFiles.example("rock5b"), Map.of()).summaries().get(0);
        assertThat(summary.hops()).map(Summary.Hop::name).containsExactly("vp3", "dsi0", "dcphy0", "evb_1080p");
        assertThat(summary.load()).hasValue(880.0 / 4500);
        assertThat(summary.powerOn().events())
                .map(event -> event.time() + " " + event.text())
                .containsSubsequence("10 ms reset assert", "40 ms dcs exit_sleep_mode", "190 ms backlight on");
        assertThat(summary.powerOff().totalNanos()).isEqualTo(190_000_000);
    }

    @Test
    void startersAreSound() throws Exception {
        List<Starter> starters = new ArrayList<>(Starter.examples());
        starters.add(Starter.panel("lcd-5"));
        for (Starter starter : starters) {
            DsiFile file = Marked.of(starter.text()).file();
            assertThat(file.problems()).noneMatch(problem -> problem.level() != Problem.Level.HINT);
            assertThat(file.summaries()).isNotEmpty();
        }
        assertThatThrownBy(() -> Starter.panel("5 inch")).hasMessageStartingWith("'5 inch' is not a valid name");
    }
}
