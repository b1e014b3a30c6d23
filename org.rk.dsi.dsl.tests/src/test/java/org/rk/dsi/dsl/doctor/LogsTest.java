package org.rk.dsi.dsl.doctor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rk.dsi.dsl.doctor.answer.AnswerText;
import org.rk.dsi.dsl.report.DoctorPage;

class LogsTest {
    static final String WAIT =
            "dw-mipi-dsi2 fde20000.dsi: [drm:dw_mipi_dsi2_bind] *ERROR* Failed to find panel or bridge: -517";
    static final String CHAIN = """
            [    0.300000] rockchip-pinctrl pinctrl: pin gpio0-15 already requested by feb50000.serial; cannot claim for febd0000.pwm
            [    0.300100] rockchip-pwm febd0000.pwm: Error applying setting, reverse things back
            [    2.100000] panel-simple-dsi fde20000.dsi.0: failed to find backlight: -517
            [    2.200000] %s
            """.formatted(WAIT);

    private static final String PWM = "pwm-backlight backlight: unable to request PWM";
    private static final String BANNER = "U-Boot 2017.09 (Jan 01 2024 - 00:00:00 +0000)\n";
    private static final String KERNEL = "[    0.000000] Linux version 5.10.160 (builder) #1 SMP\n";
    private static final String STARTED =
            "[    3.000000] [drm] Initialized rockchip 3.0.0 20140818 for display-subsystem on minor 0\n";

    /** From the kernel's start to its first program, with the given lines among others. */
    static String wholeBoot(String lines) {
        return KERNEL + "[    0.100000] usbcore: registered new interface driver hub\n".repeat(200) + lines
                + "[    4.000000] Run /sbin/init as init process\n";
    }

    @Test
    void aChainIsFollowedFromTheHostToThePin() {
        Visit visit = Visit.of(wholeBoot(CHAIN));

        assertThat(visit.faults()).singleElement().asString().startsWith("a:202 error pin-taken: likely: febd0000.pwm");
        assertThat(visit.text())
                .containsSubsequence(
                        "feb50000.serial already uses it",
                        "So fde20000.dsi.0 cannot get its backlight",
                        "So fde20000.dsi finds no panel",
                        "What to do: Disable feb50000.serial");
    }

    @Test
    void anotherPwmsConflictIsNoErrorOnABoardWhoseDisplayStarts() {
        Visit visit = Visit.of(wholeBoot(CHAIN + STARTED));

        assertThat(visit.errors()).isEmpty();
        assertThat(visit.all())
                .filteredOn(found -> found.contains("harmless-line: -517"))
                .hasSize(2);
    }

    @Test
    void aWaitIsLastingOnlyWhereTheEvidenceShowsIt() {
        String wait = "[    2.200000] " + WAIT + "\n";
        String bound = "[    2.900000] rockchip-drm display-subsystem: bound fde20000.dsi (ops dw_mipi_dsi2_ops)\n";

        assertThat(Visit.of(wait).first()).contains("warning probe-unsettled");
        assertThat(Visit.of(wait + bound).faults()).isEmpty();
        assertThat(Visit.of(bound + wait + wait).faults())
                .as("out of order, and twice")
                .isEmpty();
        assertThat(Visit.of(wait + bound.replace("fde2", "fde3")).first()).contains("probe-unsettled");
        assertThat(Visit.of(wholeBoot(wait)).faults())
                .singleElement()
                .asString()
                .contains("error probe-stuck: likely");
        assertThat(Visit.of(wait, "fde20000.dsi\t\n").first()).contains("error probe-stuck");
        assertThat(Visit.of(wait, "# cat /sys/kernel/debug/devices_deferred\n# ")
                        .faults())
                .isEmpty();
    }

    @Test
    void aWholeBootWithNoWordOfTheDisplayIsAFaultButAnExcerptIsNot() {
        assertThat(Visit.of(wholeBoot("")).first())
                .contains("error probe-stuck: likely: the log covers the whole boot");
        assertThat(Visit.of(wholeBoot("")).next()).endsWith("devices_deferred");
        assertThat(Visit.of(KERNEL).faults()).isEmpty();
        assertThat(Visit.of(wholeBoot("[    2.000000] [drm] Supports vblank timestamp caching Rev 2\n"))
                        .faults())
                .as("all that kernel 4.4 logs")
                .isEmpty();
    }

    @Test
    void twoDisplaysFaultsAreNotChained() {
        Visit visit = Visit.of("""
                [    1.000000] panel-simple-dsi fde30000.dsi.0: failed to parse init sequence
                [    2.000000] dw-mipi-dsi2 fde20000.dsi: Failed to find panel or bridge: -19
                """);

        assertThat(visit.errors()).hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "rockchip-csi2-dphy csi2-dphy0: failed to get reset GPIO: -16",
                "Goodix-TS 1-0014: probe of 1-0014 failed with error -121",
                "rk_iommu fdb50480.iommu: Page fault at 0x00000000 of type read\n[    1.100000] rockchip-drm"
                        + " display-subsystem: bound fdd90000.vop (ops x)\n[    1.200000] rockchip-vop2 fdd90000.vop: failed to init opp info",
                "reg-fixed-voltage vcc5v0-host: Failed to register regulator: -16",
                "rockchip-pinctrl pinctrl: pin gpio0-15 already requested by fde20000.dsi.0; cannot claim for 1-0014",
                "i2c i2c-9: of_i2c: modalias failure on /hdmi@ff940000/ports",
                "rockchip-vop ff940000.vop: invalid resource",
                "rockchip-vop2 fdd90000.vop: Supported VOP aclk dvfs, normal mode:396000000",
                "rockchip-drm display-subsystem: [drm] run display error_event monitor"
            })
    void aLineAboutSomethingElseIsNoFault(String line) {
        assertThat(Visit.of("[    1.000000] " + line).faults()).isEmpty();
    }

    @Test
    void anEdpFaultIsAWarningBesideARunningDsiPanelOrALaterTraining() {
        String aux = "[    1.000000] rockchip-dp fdec0000.edp: AUX CH cmd reply timeout!\n";

        assertThat(Visit.of(aux).first()).contains("error edp-link");
        assertThat(Visit.of(aux + "final DSI-Link bandwidth: 880000 Kbps x 4").first())
                .contains("warning edp-link");
        assertThat(Visit.of(aux + "[    1.200000] rockchip-dp fdec0000.edp: Link Training success!")
                        .first())
                .contains("warning edp-link");
    }

    @Test
    void theLastBootIsJudgedAndAnEarlierFaultIsANote() {
        Visit visit = Visit.of(BANNER + KERNEL + "[    1.000000] " + PWM + "\n" + BANNER + KERNEL + STARTED + BANNER);

        assertThat(visit.faults()).isEmpty();
        assertThat(visit.first()).startsWith("a:3 hint evidence-note: an earlier boot");
        assertThat(visit.text()).contains("3 boots; only boot 2, which starts at line 4, is checked");
    }

    @Test
    void typingDmesgOnTheConsoleStartsNoNewBoot() {
        Visit visit = Visit.of(BANNER + "failed to load bmp logo.bmp\n" + KERNEL + "# dmesg\n" + KERNEL + STARTED);

        assertThat(visit.first()).contains("warning logo-missing");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[    1.200000] %s",
                "[    1.200000][    T7] %s",
                "<3>[    1.200000] %s",
                "Apr 10 00:43:09 host kernel: %s",
                "[Tue Apr  9 10:11:12 2024] %s",
                "[2024-04-09 10:11:12.345] [    1.200000] %s",
                "10:11:12.345 -> %s",
                "3,512,1200000,-;%s",
                "> %s",
                "\u001B[32m[    1.200000] \u001B[0m\u001B[33m%s\u001B[0m",
                "root@board:~# [    1.200000] %s",
                "[    1.100000] usb 1-1: new device [    1.200000] %s",
                "%s"
            })
    void aMessageIsFoundBehindAnyPrefix(String form) {
        assertThat(Visit.of("\n" + form.formatted(PWM) + "\n").first())
                .startsWith("a:2 error probe-failed: backlight cannot get its PWM");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fde20000.dsi: Failed to fi             nd panel or bridge: -19 | panel-unlinked
            fde20000.dsi: Faled to find panl or bridge: -19                | panel-unlinked
            fde20000.dsi: error -ENODEV: failed to find panel or bridge    | panel-unlinked
            dw-mi20000.dsi: failed to write cmand FIFO                     | command-failed
            """)
    void aDamagedMessageIsStillKnown(String line, String rule) {
        assertThat(Visit.of("[    1.000000] " + line).first()).contains("error " + rule);
    }

    @ParameterizedTest
    @CsvSource({"UTF-16LE,true", "UTF-16LE,false", "UTF-16BE,true", "UTF-16BE,false", "UTF-8,true", "GBK,false"})
    void anyEncodingWithWindowsLineEndsReadsAlike(String charset, boolean marked) {
        String text = (marked ? "\uFEFF" : "") + "boot 启动\r\n\r\n[    1.200000] " + PWM + "\r\n";

        assertThat(Visit.of(text.getBytes(Charset.forName(charset))).first()).startsWith("a:3 error probe-failed");
    }

    @Test
    void noiseAndCompressionDoNotHideALog() throws IOException {
        byte[] noisy = ("\0\0\0\u00FF\u00FE\u0080\n[    1.200000] " + PWM).getBytes(StandardCharsets.ISO_8859_1);
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream zip = new GZIPOutputStream(packed)) {
            zip.write(noisy);
        }

        assertThat(Visit.of(noisy).first()).startsWith("a:2 error probe-failed");
        assertThat(Visit.of(packed.toByteArray()).first()).startsWith("a:2 error probe-failed");
    }

    @Test
    void aLogsTextStaysTextInTheTerminalAndOnThePage() {
        Visit visit = Visit.of("[    1.000000] pinctrl: pin <script>alert(1)</script> already requested by"
                + " \u001B\u0007\u009B\u202E$1{device}; cannot claim for backlight");

        assertThat(visit.first()).contains("pin-taken", "$1{device} already uses it");
        assertThat(AnswerText.of(visit.diagnosis())).doesNotContain("\u001B", "\u0007", "\u009B", "\u202E");
        assertThat(DoctorPage.of(visit.diagnosis()))
                .contains("&lt;script&gt;alert(1)")
                .doesNotContain("<script", "\u001B", "\u202E");
    }
}
