package org.rk.dsi.dsl.doctor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.rk.dsi.testing.TestFiles;

/** Logs and dumps of real boards. The verdicts are model-labelled, from what is known of each outcome. */
class CorpusLogsTest {
    /** The file, its errors and warnings, and words of the answer. */
    private static final String VERDICTS = """
            rk3126-uboot-no-supply.log           | error rail-failed       | the PMIC that the device tree names does not answer
            rk3399-backlight-on.pwm              |                         | runs with a duty cycle of 94 %
            rk3399-edp-garbled-serial.dmesg      | error edp-link          | So eDP link training failed
            rk3399-old-uboot.log                 |                         | 750 Mbps on 4 lanes
            rk3399-underflow.dmesg               | error scanout-underflow | Try fewer planes
            rk3399-vop-and-fifo-timeout.dmesg    | error scanout-failed    | (its cause is not shown): the VOP's MMU
            rk3506-wrong-panel.summary           |                         | One thing to check: the board runs 800x1280
            rk3566-cb2-backlight-only.dmesg      | warning panel-silent    | fe070000.dsi binds at line 9
            rk3566-npu-on-minor-0.dmesg          | warning probe-unsettled | rknpu registered as card 0
            rk3566-odroid.modetest               |                         | 480x854 at 59.99 Hz (27.5 MHz) for DSI-1
            rk3566-port-outside-ports.dmesg      | error panel-unlinked    | Cause: port@1 is directly under
            rk3568-4.19-boot-1024x600.log        |                         | fe060000.dsi binds at line 53
            rk3568-4.19-boot-evb-timing.log      |                         | the panel of the RK356x evaluation boards
            rk3568-4.19-reboots-two-timings.log  |                         | a different timing: 1080x1920 at 60.00 Hz (132 MHz), 876
            rk3568-6.1-boot.log                  |                         | no 'fb0:' line
            rk3568-6.1-no-fb0.log                | error no-framebuffer    | CONFIG_FB=y
            rk3568-backlights-off.pwm            | error backlight-off     | every backlight is requested but not enabled
            rk3568-bridge-mcu-timeout.dmesg      | error bridge-failed     | i2cdetect -y 3
            rk3568-stuck-on-logo.summary         | warning nothing-drawn   | its only plane is still the boot logo
            rk3568-uboot-no-logo-file.log        | warning logo-missing    | U-Boot cannot load logo.bmp
            rk356x-logo-plane-on-dsi.summary     | warning nothing-drawn   | DSI-1 on vp1 is active, but
            rk3576-rail-low.gpio                 | warning rail-off        | GPIO0_C6, which switches vcc3v3-lcd0-n, is low
            rk3588-dcphy.clk_summary             |                         | pclk_mipi_dcphy0 runs at 100 MHz
            rk3588-endless-deferral.dmesg        | error probe-stuck       | Disable the host if it has no panel
            rk3588-rail-on.gpio                  |                         | GPIO2_B6 is high
            rk3588-uboot-vp3-aupll-no-answer.log | error command-failed    | did not answer when U-Boot read its ID
            rk3588-underflow.dmesg               | error scanout-underflow | vp0 ran out of pixels
            rk3588-working.summary               |                         | No fault was found in this evidence
            rv1109-old-format.modetest           |                         | 1024x600 at 54.00 Hz (51.2 MHz) for DSI-1
            """;

    static Stream<String[]> verdicts() {
        return VERDICTS.lines().map(row -> row.split(" *\\| *", -1)).map(row -> new String[] {row[0], row[1], row[2]});
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("verdicts")
    void aRealLogGetsItsVerdict(String file, String verdict, String words) throws IOException {
        Visit visit = Visit.of(TestFiles.shared("corpus/logs/" + file));

        assertThat(visit.faults())
                .map(fault -> fault.split(":")[1].replaceFirst("\\d+ ", ""))
                .isEqualTo(verdict.lines().toList());
        assertThat(visit.text()).contains(words);
    }

    @Test
    void everyFileHasAVerdict() throws IOException {
        Path table = TestFiles.shared("corpus/logs/logs.tsv");

        assertThat(Files.readAllLines(table).stream().skip(1).map(row -> row.split("\t")[0]))
                .containsExactlyInAnyOrderElementsOf(
                        verdicts().map(row -> row[0]).toList());
    }

    @Test
    void aBoardsOwnTreeTellsItsNormalBootFromOneWithTheEvaluationBoardsTiming() throws IOException {
        String own = Trees.EXCERPT
                .replace("hsync-len = <10>", "hsync-len = <2>")
                .replace("hback-porch = <150>", "hback-porch = <160>")
                .replace("vsync-len = <1>", "vsync-len = <2>")
                .replace("vback-porch = <22>", "vback-porch = <23>")
                .replace("dsi0_in_vp1", "dsi0_in_vp0");
        Visit normal = Visit.of(own, Files.readString(TestFiles.shared("corpus/logs/rk3568-4.19-boot-1024x600.log")));
        Visit other = Visit.of(own, Files.readString(TestFiles.shared("corpus/logs/rk3568-4.19-boot-evb-timing.log")));

        assertThat(normal.faults()).isEmpty();
        assertThat(normal.text()).contains("the mode matches a", "the lane rate is the one that a should give");
        assertThat(other.faults()).singleElement().asString().startsWith("b:11 error other-tree: ");
        assertThat(other.first()).contains("instead of 1024x600", "the RK356x evaluation boards");
    }
}
