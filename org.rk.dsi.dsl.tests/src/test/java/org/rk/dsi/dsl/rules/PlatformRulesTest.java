package org.rk.dsi.dsl.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rk.dsi.dsl.finding.Finding;
import org.rk.dsi.dsl.tests.Dsi;
import org.rk.dsi.dsl.tests.generator.Boards;

class PlatformRulesTest {
    private static final String DSI = "dsi { lanes 2  mode video burst }";
    private static final String LVDS = "lvds { mapping vesa  bits 24 }";

    private static Case on(String soc, String kernel, String link, String routes, String... replacements) {
        return new Case(
                Boards.of(soc, kernel, link, routes).with(replacements),
                List.of(),
                String.join(" ", soc, kernel, link, routes));
    }

    /** The same with 1920 x 1080 pixels. */
    private static Case at(int megahertz, String soc, String kernel, String link, String routes) {
        return on(
                soc,
                kernel,
                link,
                routes,
                "clock 33 MHz",
                "clock " + megahertz + " MHz",
                "active 800",
                "active 1920",
                "active 480",
                "active 1080");
    }

    @TestFactory
    Stream<DynamicTest> whatASocOrKernelLacks() {
        return Case.tests(
                on("rk3568", "4.4", DSI, "route vp1 -> dsi0 -> lcd").gives("kernel-unsupported: kernel 4.4"),
                on("rk3326", "4.19", DSI, "route vopl -> dsi -> lcd { allow \"afbc-port\" }"),
                on("rk3326", "6.1", DSI, "route vopl -> dsi -> lcd").gives("unknown-name: vopl"),
                on("rk3399", "4.19", LVDS, "route vopb -> edp -> lcd").gives("route-invalid: edp"),
                on("rk3566", "6.1", "lvds { mapping vesa  bits 24  channels 2 }", "route vp1 -> lvds -> lcd")
                        .gives("route-invalid: lvds"),
                on("px30", "5.10", "dsi { lanes 2  links 2  mode video burst }", "route vopb -> dsi -> lcd")
                        .gives("route-invalid: dsi"),
                on("px30", "5.10", "dsi { phy cphy  trios 2  mode video burst }", "route vopb -> dsi -> lcd")
                        .gives("lane-count: dsi"),
                on("rk3399", "4.4", "dsi { lanes 2  mode video sync-pulse }", "route vopb -> dsi -> lcd")
                        .gives("mode-unsupported: dsi"),
                on("rk3399", "4.19", "dsi { lanes 2  mode video burst  scrambling }", "route vopb -> dsi -> lcd")
                        .gives("mode-unsupported: dsi"),
                on("rk3399", "4.19", "dsi { lanes 2  mode command }", "route vopb -> dsi -> lcd { te hardware }")
                        .gives("output-unsupported: te hardware"),
                on(
                                "rk3399",
                                "5.10",
                                "dsi { lanes 1  links 2  mode video burst }",
                                "route vopb -> dsi + dsi1 -> lcd { data-swap }")
                        .gives("output-unsupported: data-swap"),
                on(
                        "rk3399",
                        "6.1",
                        "dsi { lanes 1  links 2  mode video burst }",
                        "route vopb -> dsi + dsi1 -> lcd { data-swap }"),
                on(
                                "rk3576",
                                "6.1",
                                "dsi { lanes 2  mode command }",
                                "route vp1 -> dsi -> lcd { te hardware GPIO3_C2 }",
                                "dcs exit",
                                "dcs set_tear_on [00]  dcs exit")
                        .gives("pin-invalid: te hardware GPIO3_C2"),
                on(
                                "rk3576",
                                "6.1",
                                "dsi { lanes 2  mode command }",
                                "route vp1 -> dsi -> lcd { te hardware }",
                                "dcs exit",
                                "dcs set_tear_on [00]  dcs exit")
                        .gives("wiring-assumed: te hardware"),
                on("rk3588", "6.1", "rgb { }", "route vp3 -> rgb -> lcd").gives("output-unverified: rgb"));
    }

    @TestFactory
    Stream<DynamicTest> laneRates() {
        String four = "dsi { lanes 4  mode video burst }";
        return Case.tests(
                at(170, "rk3568", "4.19.172", four, "route vp0 -> dsi0 -> lcd"),
                at(170, "rk3568", "4.19.232", four, "route vp0 -> dsi0 -> lcd").gives("lane-rate-soc: dsi0"),
                at(170, "rk3568", "6.1", four, "route vp0 -> dsi0 -> lcd").gives("lane-rate-soc: dsi0"),
                at(160, "rk3568", "6.1", four, "route vp0 -> dsi0 -> lcd").gives("lane-rate-clamped: dsi0"),
                at(230, "rk3399", "5.10", four, "route vopb -> dsi -> lcd").gives("lane-rate-clamped: dsi"),
                at(230, "rk3399", "4.4", four, "route vopb -> dsi -> lcd").gives("lane-rate-low: dsi"),
                at(
                                140,
                                "rk3399",
                                "6.1",
                                "dsi { lanes 3  links 2  format rgb565  mode video burst }",
                                "route vopb -> dsi + dsi1 -> lcd")
                        .gives("lane-rate-low: dsi"),
                on("rk3399", "6.1", DSI, "route vopb -> dsi -> lcd { lane-rate 500.5 Mbps }")
                        .gives("out-of-range: lane-rate 500.5 Mbps"),
                at(148, "rk3568", "6.1", "edp { lanes 1 }", "route vp0 -> edp -> lcd")
                        .gives("lane-rate-soc: edp"),
                at(148, "rk3568", "6.1", "edp { lanes 2  max-rate 1.62 Gbps }", "route vp0 -> edp -> lcd")
                        .gives("lane-rate-panel: edp"),
                at(148, "rk3568", "6.1", "edp { lanes 2  max-rate 2.7 Gbps }", "route vp0 -> edp -> lcd"));
    }

    @TestFactory
    Stream<DynamicTest> otherInterfaces() {
        String route = "route vp1 -> lvds -> lcd";
        return Case.tests(
                on("rk3568", "6.1", "lvds { mapping vesa  bits 30 }", route).gives("format-unsupported: lvds"),
                on("rk3288", "4.4", "lvds { mapping vesa  bits 30 }", "route vopb -> lvds -> lcd")
                        .gives("output-unverified: lvds"),
                on(
                                "rk3288",
                                "4.19",
                                "lvds { mapping vesa  bits 24  channels 2  split left-right }",
                                "route vopb -> lvds -> lcd")
                        .gives("mode-unsupported: lvds"),
                on("rk3568", "6.1", "lvds { bits 24 }", route).gives("missing-setting: lvds"),
                on("rk3568", "6.1", "lvds { mapping vesa  bits 24  split odd-even }", route)
                        .gives("misplaced-setting: split odd-even"),
                on("rk3568", "6.1", LVDS + " rgb { }", route).gives("duplicate-setting: rgb"),
                on("rk3568", "6.1", LVDS + " dsc { version 1.1  slice-width 400  slice-height 40 }", route)
                        .gives("misplaced-setting: dsc"),
                on("rk3568", "6.1", LVDS, route, "power-on  {", "power-on { dcs [B9 01]")
                        .gives("packet-unsupported: dcs [B9 01]"),
                on("rk3568", "6.1", LVDS, route + " { lane-rate 1 Gbps  hot-plug off }")
                        .gives("wiring-unused: lane-rate 1 Gbps", "wiring-unused: hot-plug off"),
                on("rk3568", "6.1", LVDS + " property \"bus-format\" = \"<1>\"", route)
                        .gives("property-invalid: property \"bus-format\" = \"<1>\""),
                on("rk3568", "6.1", "rgb { } property \"bus-format\" = \"<0x101c>\"", "route vp2 -> rgb -> lcd"),
                on("rk3568", "6.1", "edp { }", "route vp0 -> edp -> lcd { host-property \"force-hpd\" }")
                        .gives("property-invalid: host-property \"force-hpd\""),
                on("rk3588", "6.1", "edp { }", "route vp0 -> edp0 -> lcd  route vp1 -> hdmi0")
                        .gives("route-conflict: vp1"));
    }

    @TestFactory
    Stream<DynamicTest> severalDisplays() {
        String halves = "route vp2 -> dsi0 -> lcd { half left }  route vp2 -> dsi1 -> lcd { half right }";
        return Case.tests(
                on("rk3588", "6.1", DSI, halves),
                on("rk3588", "5.10", DSI, halves).gives("split-invalid: half left", "split-invalid: half right"),
                on(
                                "rk3588",
                                "6.1",
                                DSI,
                                "route vp2 -> dsi0 -> lcd { half right }  route vp2 -> dsi1 -> lcd { half left }")
                        .gives("split-invalid: half right", "split-invalid: half left"),
                on("rk3588", "6.1", DSI, halves, "half left", "half left  logo").gives("split-invalid: logo"),
                on("rk3588", "6.1", DSI, halves.replace("vp2", "vp3"), "active 800", "active 1080")
                        .gives("port-width: vp3", "port-width: vp3"),
                Case.of(
                                Dsi.example("split-2160x1920"),
                                "import",
                                "import \"porting-edp.dsi\" import",
                                "dsi1 -> evb_1080p",
                                "edp1 -> guide_edp",
                                "reset GPIO2_B5",
                                "enable GPIO2_B5")
                        .gives("split-invalid: half right"),
                on("rk3588", "6.1", DSI, "route vp2 -> dsi0 -> lcd { primary }  route vp0 -> hdmi0 { primary }")
                        .gives("duplicate-setting: primary"),
                on("rk3588", "6.1", DSI, "route vp2 -> dsi0 -> lcd  route vp0 -> hdmi0 { shared }")
                        .gives("wiring-unused: shared"),
                on("rk3588", "6.1", DSI, "route vp2 -> dsi0 -> lcd { shared }").gives("misplaced-setting: shared"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            rk3568; 6.1;  route vp1 -> dsi0 -> lcd;  route vp2 -> lvds -> other; video_phy0 is already used for lcd
            px30;   4.4;  route vopb -> dsi -> lcd;  route vopl -> lvds -> other; video_phy is already used for lcd
            rk3326; 6.1;  route vopl -> dsi -> lcd;  '';                          has no 'vopl' on kernel 6.1, only on 4.4 and 4.19
            """)
    void theMessageSaysWhy(String soc, String kernel, String first, String second, String words) {
        String other = Boards.of(soc, kernel, LVDS, "").text().split("board")[0].replace("panel lcd", "panel other");
        assertThat(Boards.of(soc, kernel, DSI, first + "  " + second)
                        .with("board", other + "board")
                        .findings())
                .filteredOn(Finding::isError)
                .singleElement()
                .satisfies(finding -> assertThat(finding.message()).contains(words));
    }
}
