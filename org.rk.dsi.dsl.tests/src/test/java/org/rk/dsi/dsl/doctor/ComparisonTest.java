package org.rk.dsi.dsl.doctor;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Evidence against what a {@code .dsi} file or a tree means. */
class ComparisonTest {
    static final String SOURCE = """
            panel glass {
                supply 3.3 V
                dsi { lanes 4  mode video burst }
                timing {
                    clock 51.2 MHz
                    horizontal { active 1024  front 160  sync 10  back 150 }
                    vertical   { active 600   front 12   sync 1   back 22 }
                }
                power-on {
                    supply on  reset assert  wait 10 ms  reset release  wait 30 ms
                    dcs [E0 5A]  dcs exit_sleep_mode  wait 120 ms  dcs set_display_on  wait 20 ms  video on  backlight on
                }
                power-off {
                    backlight off  video off  dcs set_display_off  dcs enter_sleep_mode  wait 120 ms  reset assert  supply off
                }
            }
            board acme {
                soc rk3568  kernel 5.10
                route vp1 -> dsi0 -> glass {
                    reset GPIO3_A1 active-low
                    supply &vcc3v3_lcd
                    backlight { pwm &pwm4  period 25000 ns }
                }
            }
            """;
    static final String SUMMARY = """
            Video Port1: ACTIVE
                Connector: DSI-1
                Display mode: 1024x600p60
                \tclk[51200] real_clk[51200] type[48] flag[a]
                \tH: 1024 1184 1194 1344
                \tV: 600 612 613 635
                Smart1-win0: ACTIVE
                \tsrc: pos[0, 0] rect[1024 x 600]
            """;
    static final String GPIO = """
            gpiochip0: GPIOs 0-31, parent: platform/fdd60000.gpio, gpio0:
             gpio-23  (                    |vcc-lcd             ) out hi
            gpiochip1: GPIOs 32-63, parent: platform/fe740000.gpio, gpio1:
            gpiochip2: GPIOs 64-95, parent: platform/fe750000.gpio, gpio2:
            gpiochip3: GPIOs 96-127, parent: platform/fe760000.gpio, gpio3:
             gpio-97  (                    |reset               ) out hi ACTIVE LOW
            """;
    static final String REGULATORS = """
             vcc3v3_lcd                       1    1      0 unknown  3300mV     0mA  3300mV  3300mV
                fe060000.dsi.0-power          1                                 0mA     0mV     0mV
            """;
    static final String RATE =
            "[    3.100000] dw-mipi-dsi-rockchip fe060000.dsi: final DSI-Link bandwidth: 346 x 4 Mbps\n";

    private static final String BOARD = RATE + SUMMARY + GPIO + REGULATORS + DumpsTest.PWM;

    @Test
    void aBoardThatRunsWhatWasMeantIsToldSo() {
        for (String meant : new String[] {SOURCE, Trees.WHOLE, Trees.EXCERPT}) {
            Visit visit = Visit.of(BOARD, meant);

            assertThat(visit.faults()).isEmpty();
            assertThat(visit.text())
                    .contains(
                            "the mode matches b",
                            "the lane rate is the one",
                            "the reset pin, is high as expected while the panel is on");
            assertThat(visit.next()).isEqualTo("modetest -M rockchip -s DSI-1:1024x600");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            1184 1194 1344;   1184 1204 1344;     4;  error other-tree;       H 1024 1184 1204 1344
            DSI-1;            eDP-1;              4;  error other-tree;       no sign of the intended DSI output
            x 4 Mbps;         x 2 Mbps;           1;  error other-tree;       2 lanes instead of 4
            346 x;            500 x;              1;  warning figure-differs; 500 Mbps on 4 lanes
            346 x;            200 x;              1;  error mode-refused;     its mode needs
            real_clk[51200];  real_clk[47520];    4;  warning figure-differs; 47.52 MHz
            Video Port1;      Video Port0;        4;  warning figure-differs; runs on vp0
            out hi ACTIVE;    out lo ACTIVE;      15; error level-wrong;      holds the panel in reset
            out hi ACTIVE;    in  hi ACTIVE;      15; error level-wrong;      nothing drives
            |reset ;          |work-led ;         15; error pin-taken;        in use by 'work-led'
            gpio-97;          gpio-98;            10; error other-tree;       GPIO3_A1, the reset pin, is not requested by any driver
            unknown  3300mV;  unknown  1800mV;    16; error level-wrong;      set to 1.8 V
            `lcd                       1`; `lcd   0`; 16; error level-wrong;  no driver has enabled the panel's regulator
            ` vcc3v3_lcd `;   ` regulator-dummy `; 17; error other-tree;      only the dummy regulator as a supply
            period: 25000;    period: 50000;      19; warning figure-differs; a period of 50000 ns
            """)
    void eachDifferenceIsNamedAtItsLine(String right, String wrong, int line, String finding, String words) {
        assertThat(Visit.of(BOARD.replace(right, wrong), SOURCE).faults())
                .singleElement()
                .asString()
                .startsWith("a:" + line + " " + finding)
                .contains(words);
    }

    @Test
    void aTreeSaysWhichPinSwitchesTheRail() {
        assertThat(Visit.of(BOARD.replace("vcc-lcd             ) out hi", "vcc-lcd) out lo"), Trees.WHOLE)
                        .first())
                .contains("error level-wrong: GPIO0_C7, which switches the panel's supply, is low");
        assertThat(Visit.of("[   31.000000] vcc3v3_lcd: disabling", Trees.WHOLE).first())
                .contains("error level-wrong: the kernel switched the panel's regulator vcc3v3_lcd off");
    }

    @Test
    void aBlankedPanelIsNotBlamedForItsLevels() {
        String inReset = GPIO.replace("hi ACTIVE", "lo ACTIVE");

        assertThat(Visit.of(inReset + "Video Port1: DISABLED\n", SOURCE).errors())
                .isEmpty();
        assertThat(Visit.of(inReset, SOURCE).first()).contains("error level-wrong: likely");
    }

    @Test
    void aResetThatIsLowAsMeantIsStillWorthALook() {
        Visit visit =
                Visit.of(SUMMARY + GPIO.replace("hi ACTIVE LOW", "lo"), SOURCE.replace("active-low", "active-high"));

        assertThat(visit.first()).contains("warning level-wrong", "nearly every panel stays in reset");
    }

    @Test
    void aUbootWithAnOlderTreeIsToldFromTheKernel() {
        Visit visit = Visit.of("VOP update mode to: 1080x1920p60, type: MIPI0 for VP1\n" + SUMMARY, SOURCE);

        assertThat(visit.first())
                .startsWith("a:1 error other-tree")
                .contains("U-Boot and the kernel read different device trees");
    }

    @Test
    void aTreeThatABootLoaderHandedOverIsEvidenceAndAnyOtherIsNot() {
        assertThat(Visit.of(Trees.BOARD + Trees.BOOTED, SOURCE).first())
                .contains("error other-tree: the board is not running b: its device tree has no enabled panel on dsi0");
        assertThat(Visit.of(Trees.WHOLE + Trees.BOOTED, SOURCE).faults()).isEmpty();
        assertThat(Visit.of(Trees.BOARD, SOURCE).errors()).isEmpty();
        assertThat(Visit.of(Trees.BOARD).first()).contains("warning output-idle: a enables no DSI");
    }

    @Test
    void theBaseWithItsOldPanelDoesNotHideThatTheBoardStillRunsIt() {
        assertThat(Visit.of(SUMMARY, Trees.WHOLE, SOURCE.replace("active 600", "active 768"))
                        .first())
                .contains("error other-tree: the board is not running c");
    }

    @Test
    void ofSeveralBoardsTheOneWhoseModeRunsIsCompared() {
        String other = SOURCE.replace("glass", "old").replace("acme", "older").replace("active 600", "active 768");

        assertThat(Visit.of(BOARD, other.replace("GPIO3_A1", "GPIO3_A2") + SOURCE)
                        .faults())
                .isEmpty();
    }

    @Test
    void anotherKernelThanTheFilesIsNamed() {
        String banner = "[    0.000000] Linux version %s (builder) #1 SMP";

        assertThat(Visit.of(banner.formatted("4.19.232"), SOURCE).first())
                .contains("Linux 4.19.232, but b is for 5.10");
        assertThat(Visit.of(banner.formatted("5.10.160-rockchip"), SOURCE).faults())
                .isEmpty();
    }

    @Test
    void aPortWithNoPlanesIsAFaultOnlyIfThePanelIsOnIt() {
        String line =
                "[    1.000000] rockchip-vop2 fe040000.vop: vp%d assign plane mask: 0x0, primary plane phy id: -1";

        assertThat(Visit.of(line.formatted(1), SOURCE).first()).contains("error scanout-failed: vp1 has no planes");
        assertThat(Visit.of(line.formatted(2), SOURCE).faults()).isEmpty();
    }
}
