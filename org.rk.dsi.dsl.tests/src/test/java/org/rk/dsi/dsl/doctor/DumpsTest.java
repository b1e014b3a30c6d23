package org.rk.dsi.dsl.doctor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each dump in the formats of the kernels that print it. */
class DumpsTest {
    static final String PWM = """
            platform/fe6e0000.pwm, 1 PWM device
             pwm-0   (backlight           ): requested enabled period: 25000 ns duty: 20000 ns polarity: normal
            """;

    /** Every pin of three banks, of which one may have an owner. */
    static String pins(String owned) {
        return IntStream.range(0, 96)
                        .mapToObj(pin -> "pin %d (gpio%d-%d): (MUX UNCLAIMED) (GPIO UNCLAIMED)\n"
                                .formatted(pin, pin / 32, pin % 32))
                        .collect(Collectors.joining())
                + owned;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1 1 %d 0 0",
                "1 1 0 %d 0 0 50000",
                "1 1 0 %d 0 0 50000 Y",
                "1 1 0 %d 0 0 50000 Y fe040000.vop dclk_vp1"
            })
    void aPortsClockIsFollowedToItsPll(String columns) {
        String dump = " xin24m " + columns.formatted(24_000_000) + "\n    pll_vpll " + columns.formatted(408_000_000)
                + "\n       vpll " + columns.formatted(408_000_000) + "\n          dclk_vop1 "
                + columns.formatted(51_000_000);

        assertThat(Visit.of(dump).text()).contains("dclk_vop1 runs at 51 MHz, from vpll at 408 MHz");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            gpiochip2: GPIOs 64-95, parent: platform/fec30000.gpio, gpio2:; gpio-78;   GPIO2_B6
            GPIOs 1064-1095, platform/pinctrl, gpio2:;                      gpio-1078; GPIO2_B6
            gpiochip2: 32 GPIOs, parent: platform/fec30000.gpio, gpio2:;    gpio-14;   GPIO2_B6
            filtered;                                                       gpio-78;   GPIO2_B6
            gpiochip5: GPIOs 496-511, parent: i2c/3-0020, 3-0020, can sleep:; gpio-500; gpiochip5 gpio-500
            """)
    void aGpioGetsItsSchematicsName(String heading, String gpio, String name) {
        String row = " " + gpio + " (                    |vcc3v3-lcd          ) out lo";

        assertThat(Visit.of(heading + "\n" + row).first()).contains("rail-off: " + name + ", which switches");
        assertThat(Visit.of(heading + "\n" + row + " ACTIVE LOW").faults()).isEmpty();
    }

    @Test
    void mainlinesPwmHasItsStateOnLinesOfItsOwn() {
        String dump = """
                0: platform/fe6e0000.pwm, npwm: 1
                 pwm-0   (backlight           ): requested
                  requested configuration:  enabled, 12500/25000 ns, normal polarity
                  actual configuration:    %s, 12500/25000 ns, normal polarity
                """;

        assertThat(Visit.of(dump.formatted(" enabled")).text()).contains("No fault", "a duty cycle of 50 %");
        assertThat(Visit.of(dump.formatted("disabled")).first()).contains("error backlight-off");
    }

    @Test
    void aBrightnessOfZeroExplainsAPwmThatIsOff() {
        Visit visit = Visit.of(PWM.replace("enabled ", ""), "/sys/class/backlight/backlight/brightness:0");

        assertThat(visit.faults()).singleElement().asString().startsWith("b:1 error backlight-off: backlight has a");
        assertThat(visit.next()).isEmpty();
    }

    @Test
    void aRunningPwmMustReachAPin() {
        String owned = "pin 19 (gpio0-19): fe6e0000.pwm (GPIO UNCLAIMED) function pwm4 group pwm4-pins\n";

        assertThat(Visit.of(PWM, pins(owned)).text()).contains("No fault", "on GPIO0_C3 (pwm4-pins)");
        assertThat(Visit.of(PWM, pins("")).first()).contains("no pin is muxed to fe6e0000.pwm");
        assertThat(Visit.of(PWM, owned.replace("fe6e", "fe6f")).faults())
                .as("filtered")
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"'', '     0mV     0mV'", "unknown, '1      0mA     0mV     0mV'"})
    void anUnusedRailBesideAPanelOnTheDummyIsNamed(String mode, String consumer) {
        String dump = """
                 regulator-dummy                  1    1      0 %1$s     0mV     0mA     0mV     0mV
                    fe060000.dsi.0-power          %2$s
                 vcc3v3_lcd0_n                    0    0      0 %1$s  3300mV     0mA  3300mV  3300mV
                """.formatted(mode, consumer);

        assertThat(Visit.of(dump).text())
                .contains("no driver has enabled the regulator vcc3v3_lcd0_n", "the panel's supply is regulator-dummy");
    }

    @Test
    void theDeferredDevicesLeadToTheFirstThatWaits() {
        Visit visit = Visit.of("""
                fe060000.dsi\tplatform: supplier fe060000.dsi.0 not ready
                sound\tasoc-simple-card: parse error
                fe060000.dsi.0\tmipi-dsi: supplier backlight not ready
                backlight\tplatform: supplier 3-0020 not ready
                3-0020\ti2c: supplier vcc-exp not ready
                """);

        assertThat(visit.faults())
                .singleElement()
                .asString()
                .startsWith("a:5 error probe-stuck: 3-0020 waits for vcc-exp");
        assertThat(visit.text()).containsSubsequence("So backlight", "So fe060000.dsi.0", "So fe060000.dsi is still");
    }

    @Test
    void aSummaryWithATerminalsClockIsRead() {
        String dump = """
                Video Port1: ACTIVE
                    Connector:DSI-1\tEncoder: DSI-200
                    Display mode: 800x1280p60
                \tdclk[70000 kHz] real_dclk[62500 kHz] aclk[500000 kHz] type[48] flag[a]
                \tH: 800 840 860 880
                \tV: 1280 1310 1314 1324
                \tFixed H: 804 844 864 884
                Video Port2: DISABLED
                """.replaceAll("(?m)^", "[10:11:12.345] ");

        assertThat(Visit.of(dump).faults())
                .satisfiesExactlyInAnyOrder(
                        found -> assertThat(found).contains("nothing-drawn: DSI-1 on vp1 is active but has no plane"),
                        found -> assertThat(found).contains("asks for 70 MHz, but the port's real clock is 62.5 MHz"));
    }

    @Test
    void theStateGivesEachConnectorItsCrtcsMode() {
        String dump = """
                plane[31]: plane-0
                \tcrtc=video_port2
                crtc[82]: video_port1
                \tmode: "": 0 0 0 0 0 0 0 0 0 0 0x0 0x0
                crtc[83]: video_port2
                \tactive=1
                \tmode: "1024x600": 60 51200 1024 1184 1194 1344 600 612 613 635 0x48 0xa
                connector[84]: HDMI-A-1
                \tcrtc=(null)
                connector[85]: DSI-1
                \tcrtc=video_port2
                """;

        assertThat(Visit.of(dump).text())
                .contains("1024x600 at 59.99 Hz (51.2 MHz) for DSI-1 on vp2")
                .doesNotContain("HDMI");
    }

    @Test
    void aPendingProbeNamesItsSupplierAndTheModulesThatMayBeMissing() {
        Visit visit = Visit.of(
                "mipi-dsi fde20000.dsi.0: deferred probe pending: mipi-dsi: supplier backlight not ready",
                "CONFIG_BACKLIGHT_PWM=m");

        assertThat(visit.first()).contains("error probe-stuck: fde20000.dsi.0 was still waiting for backlight");
        assertThat(visit.text()).contains("these display drivers are built as modules: BACKLIGHT_PWM");
    }

    @Test
    void onlyAWholeConfigurationIsBlamedForWhatItDoesNotName() {
        String options = "CONFIG_DRM=y\nCONFIG_DRM_ROCKCHIP=m\n";
        String whole = "# Linux/arm64 6.1.75 Kernel Configuration\n" + options;

        assertThat(Visit.of(options).all()).isEmpty();
        assertThat(Visit.of(whole).errors()).singleElement().asString().contains("no driver for DSI, eDP, LVDS or RGB");
        assertThat(Visit.of(options + "# CONFIG_PHY_ROCKCHIP_INNO_DSIDPHY is not set", Trees.EXCERPT)
                        .first())
                .startsWith("a:3 error config-missing: CONFIG_PHY_ROCKCHIP_INNO_DSIDPHY is not set");
        assertThat(Visit.of(options + "# CONFIG_FB is not set", "cannot open framebuffer device: No such file")
                        .faults())
                .singleElement()
                .asString()
                .startsWith("a:3 error no-framebuffer: CONFIG_FB is not set");
    }
}
