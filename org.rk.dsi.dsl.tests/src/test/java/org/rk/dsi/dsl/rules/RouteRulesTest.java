package org.rk.dsi.dsl.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rk.dsi.dsl.rules.Case.DUAL;
import static org.rk.dsi.dsl.rules.Case.EVB;
import static org.rk.dsi.dsl.rules.Case.ROCK;
import static org.rk.dsi.dsl.rules.Case.TABLET;
import static org.rk.dsi.dsl.rules.Case.TWO;
import static org.rk.dsi.dsl.rules.Case.of;

import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.rk.dsi.dsl.tests.Dsi;

class RouteRulesTest {
    @TestFactory
    Stream<DynamicTest> hops() {
        return Case.tests(
                of(EVB, "vp3 -> dsi0 -> dcphy0 -> ", "vp2→dsi1->\n"),
                of(EVB, "vp3", "vp1").gives("route-invalid: vp1"),
                of(EVB, "vp3", "vp4").gives("unknown-name: vp4"),
                of(EVB, "dsi0", "dis0").gives("unknown-name: dis0"),
                of(EVB, "dcphy0", "dcphy1").gives("route-invalid: dcphy1"),
                of(EVB, "dsi0 -> dcphy0", "dcphy0 -> dsi0").gives("route-invalid: vp3 -> dcphy0 -> dsi0"),
                of(EVB, "vp3 -> ", "").gives("route-invalid: dsi0"),
                of(EVB, "dsi0 -> dcphy0 -> ", "").gives("route-invalid: vp3"),
                of(EVB, " -> dcphy0 -> evb_1080p", "").gives("route-invalid: route vp3 -> dsi0"),
                of(EVB, "vp3 -> dsi0 -> dcphy0", "vp0 -> hdmi0").gives("route-invalid: hdmi0"),
                of(EVB, "dsi0 -> dcphy0", "dsi0 + dsi1").gives("route-invalid: dsi0"),
                of(EVB, "dsi0", "dsc0 -> dsi0").gives("dsc-route: dsc0"),
                of(EVB, "lanes 4", "lanes 8").gives("lane-count: lanes 8"),
                of(EVB, "lanes 4", "trios 3").gives("lane-count: trios 3"),
                of(EVB, "phy dphy", "phy cphy").gives("lane-count: lanes 4"),
                of(DUAL, "dsi0 + dsi1 -> dcphy0 + dcphy1", "dsi0").gives("route-invalid: dsi0"),
                of(DUAL, "dsi0 + dsi1", "dsi1 + dsi0").gives("route-invalid: dsi1"),
                of(TABLET, "dsc0", "dsc1").gives("route-invalid: dsc1"),
                of(TABLET, "lanes 4", "lanes 4  format rgb565").gives("format-unsupported: dsi0"),
                of(TWO, "vp3", "vp2").gives("route-conflict: vp2"),
                of(TWO, "dsi1 -> dcphy1", "dsi0").gives("route-conflict: dsi0"),
                of(ROCK, "vp0", "vp3").gives("route-conflict: vp3"),
                of(ROCK, "hdmi0", "hdmi0 { logo }").gives("misplaced-setting: logo"),
                of(ROCK, "hdmi0", "hdmi1"),
                of(ROCK, "hdmi0", "hdmi1", "rk3588", "rk3588s").gives("unknown-name: hdmi1"));
    }

    @TestFactory
    Stream<DynamicTest> wiring() {
        return Case.tests(
                of(EVB, "logo", "data-swap").gives("wiring-unused: data-swap"),
                of(EVB, "logo", "te GPIO1_A0").gives("wiring-unused: te GPIO1_A0"),
                of(EVB, "logo", "enable GPIO1_A0 active-high").gives("wiring-unused: enable GPIO1_A0 active-high"),
                of(EVB, "supply on", "supply on  enable on", "supply off", "enable off  supply off")
                        .gives("wiring-missing: evb_1080p"),
                of(EVB, "backlight &backlight", "").gives("wiring-assumed: evb_1080p"),
                of(EVB, "logo", "lane-rate 900 Msps").gives("wrong-unit: 900 Msps"),
                of(ROCK, "GPIO2_C2", "GPIO2_C1").gives("pin-conflict: GPIO2_C1"),
                of(ROCK, "pwm &pwm2", "pwm &dsi0").gives("pin-invalid: &dsi0"),
                of(TWO, "te hardware", "te GPIO1_A0 active-high"),
                of(TWO, "te hardware", "te GPIO1_A0 active-low").gives("setting-ignored: te GPIO1_A0 active-low"),
                of(EVB, "&vcc3v3_lcd_n", "&vcc3v3-lcd-n").gives("syntax: &vcc3v3-lcd-n"),
                of(ROCK, "&pwm2m2_pins", "&pwm2m2-pins").gives("syntax: &pwm2m2-pins"));
    }

    @TestFactory
    Stream<DynamicTest> aPwmDimsOneBacklight() {
        Dsi both = Dsi.example("split-2160x1920")
                .with("&backlight", "{ pwm &pwm1  period 25 us }", "&backlight", "{ pwm &pwm2  period 25 us }");
        return Case.tests(of(both), of(both, "&pwm2", "&pwm1").gives("pin-conflict: &pwm1"));
    }

    @TestFactory
    Stream<DynamicTest> twoBanksOfTheRk3288AreShort() {
        Dsi older = Dsi.example("porting-dsi")
                .with(
                        "rk3399",
                        "rk3288",
                        "vopl -> dsi ",
                        "vopb -> dsi0 ",
                        "74 MHz",
                        "72 MHz",
                        "logo",
                        "allow \"clock-unreachable\"");
        return Case.tests(
                of(older, "GPIO3_B5", "GPIO0_C7"),
                of(older, "GPIO3_B5", "GPIO0_D0").gives("pin-invalid: GPIO0_D0"),
                of(older, "GPIO3_B5", "GPIO8_B7"),
                of(older, "GPIO3_B5", "GPIO8_C0").gives("pin-invalid: GPIO8_C0"));
    }

    @TestFactory
    Stream<DynamicTest> aWidePictureOnVp0TakesVp1() {
        Dsi edp = Dsi.example("porting-edp")
                .with(
                        "rk3399", "rk3588",
                        "kernel 4.4", "kernel 6.1",
                        "route vopb -> edp ", "route vp1 -> dp0\n    route vp0 -> edp0 ",
                        "200 MHz", "500 MHz");
        return Case.tests(
                of(edp, "active 1536", "active 4096"),
                of(edp, "active 1536", "active 4100").gives("route-conflict: vp1"),
                of(edp, "active 1536", "active 4100", "vp1", "vp2"),
                of(edp, "active 1536", "active 4100", "vp1", "vp0").gives("route-conflict: vp0"));
    }

    @TestFactory
    Stream<DynamicTest> settingsThatAnOlderKernelDoesNotRead() {
        Dsi dsi = Dsi.example("porting-dsi");
        Dsi turned = Dsi.example("porting-edp").with("edp { lanes 4 }", "edp { lanes 4 }  rotation 90");
        Dsi resting = dsi.with("lanes 4", "lanes 4  clock non-continuous");
        return Case.tests(
                of(turned).gives("setting-ignored: edp"),
                of(turned, "kernel 4.4", "kernel 4.19").gives("setting-ignored: edp"),
                of(turned, "kernel 4.4", "kernel 5.10"),
                of(turned, "rotation 90", "rotation 0"),
                of(resting).gives("setting-ignored: dsi"),
                of(resting, "kernel 4.4", "kernel 4.19"),
                of(dsi, "lanes 4", "lanes 4  hs-blanking back"),
                of(dsi, "lanes 4", "lanes 4  hs-blanking front").gives("setting-ignored: dsi"));
    }

    @Test
    void aRateThatFallsBackSaysSo() {
        assertThat(Dsi.example("porting-dsi").with("74 MHz", "240 MHz").findings())
                .anyMatch(finding -> finding.message()
                        .startsWith("dsi needs 1.6 Gbps per lane, so the driver would log an error and use 1 Gbps; "));
    }

    @TestFactory
    Stream<DynamicTest> twoLinks() {
        Dsi older = DUAL.with(
                "rk3588", "rk3399", "5.10", "4.19", "vp2 -> dsi0 + dsi1 -> dcphy0 + dcphy1", "vopb -> dsi + dsi1");
        return Case.tests(
                of(DUAL, "lanes 4", "lanes 3", "data-swap", "logo"),
                of(DUAL, "lanes 4", "lanes 2"),
                of(DUAL, "lanes 4", "lanes 2", "data-swap", "logo").gives("setting-ignored: logo"),
                of(older, "active 1440", "active 1442"),
                of(older, "active 1440", "active 1441").gives("hactive-alignment: dsi"));
    }

    @TestFactory
    Stream<DynamicTest> properties() {
        Stream<Case> valid = Stream.of(
                        "<1 0x2 &gpio0 (-1) (1 | 2)>",
                        "\"a */ b\", \"\\x41\"",
                        "[00 1f], /bits/ 8 <255>",
                        "<(1 << 30 + 1 | 1)>",
                        "")
                .map(value -> of(EVB, "logo", "property \"a,b\" = '" + value + "'"));
        Stream<Case> invalid = Stream.of(
                        "<1>; b = <2>",
                        "<1> };",
                        "<1> /* c",
                        "\"open",
                        "<MACRO>",
                        "<0x100000000>",
                        "<(1 << 31 + 1)>",
                        "<(0xffffffff + 1)>",
                        "&dsi0",
                        "/bits/ 8 <256>",
                        "<08>",
                        "[0]",
                        "/incbin/(\"x\")",
                        "<1>,")
                .map(value ->
                        of(EVB, "logo", "property \"a\" = '" + value + "'").gives("property-invalid: '" + value + "'"));
        Stream<Case> names = Stream.of(
                of(EVB, "logo", "property \"a b\"").gives("property-invalid: \"a b\""),
                of(EVB, "logo", "property \"#include\"").gives("property-invalid: \"#include\""),
                of(EVB, "logo", "property \"dsi,lanes\" = \"<2>\"")
                        .gives("property-invalid: property \"dsi,lanes\" = \"<2>\""),
                of(EVB, "logo", "host-property \"rockchip,data-swap\"")
                        .gives("property-invalid: host-property \"rockchip,data-swap\""),
                of(EVB, "width 68 mm", "property \"a\"", "logo", "property  \"a\"")
                        .gives("duplicate-setting: property  \"a\""),
                of(EVB, "width 68 mm", "compatible \"a\\\";b\"").gives("property-invalid: \"a\\\";b\""));
        return Case.tests(
                Stream.of(valid, invalid, names).flatMap(Function.identity()).toArray(Case[]::new));
    }
}
