package org.rk.dsi.dsl.tests.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rk.dsi.dsl.analysis.Analysis;
import org.rk.dsi.dsl.workspace.Workspace;

/** Another node has one of the pins of an RGB bus. Only one that is sure to take it first leaves the panel dark. */
class BusPinsTest {
    private static final String BASE = """
            /dts-v1/;
            / {
                compatible = "rockchip,rk3568";
                cpus { };
                display-subsystem { compatible = "rockchip,display-subsystem"; ports = <&vop_out>; };
                vop: vop {
                    compatible = "rockchip,rk3568-vop";
                    vop_out: ports { vp2: port@2 { reg = <2>; vp2_out_rgb: endpoint { remote-endpoint = <&rgb_in_vp2>; }; }; };
                };
                rgb: rgb {
                    compatible = "rockchip,rk3568-rgb";
                    status = "disabled";
                    pinctrl-names = "default";
                    pinctrl-0 = <&lcdc_ctl>;
                    ports { port@0 { reg = <0>; rgb_in_vp2: endpoint { remote-endpoint = <&vp2_out_rgb>; }; }; };
                };
                pmic { ldo: ldo { regulator-name = "ldo"; }; };
                main: main { compatible = "regulator-fixed"; };
                other: other { };
                pinctrl: pinctrl {
                    compatible = "rockchip,rk3568-pinctrl";
                    gpio3: gpio3 { compatible = "rockchip,gpio-bank"; gpio-controller; #gpio-cells = <2>; };
                    none: pcfg-pull-none { };
                    lcdc { lcdc_ctl: lcdc-ctl { rockchip,pins = <3 0 1 &none 3 1 1 &none>; }; };
                    own { own: own { rockchip,pins = <3 1 0 &none>; }; };
                };
            };
            &%s { %s };
            """;
    private static final String SOURCE = """
            panel p {
                rgb { format rgb888 }
                timing { clock 33 MHz  horizontal { active 800 front 210 sync 20 back 26 }  vertical { active 480 front 22 sync 3 back 20 } }
            }
            board b { soc rk3568  kernel 4.19  base "base.dts"  route vp2 -> rgb -> p { } }
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            pinctrl | GROUP                            | base-conflict   | Remove the pin group
            other   | FIXED GROUP                      | base-conflict   | starts first
            other   | FIXED GROUP vin-supply = <&main>; | base-conflict   | starts first
            other   | FIXED GROUP vin-supply = <&ldo>;  | base-pin-shared | second fails
            other   | compatible = "acme,uart"; GROUP  | base-pin-shared | second fails
            other   | FIXED gpio = <&gpio3 1 0>;       | base-pin-shared | only one of them
            """)
    void theFindingFollowsWhoStartsFirst(
            String holder, String properties, String rule, String words, @TempDir Path folder) throws IOException {
        String text = properties
                .replace("FIXED", "compatible = \"regulator-fixed\";")
                .replace("GROUP", "pinctrl-names = \"default\"; pinctrl-0 = <&own>;");
        Files.writeString(folder.resolve("base.dts"), BASE.formatted(holder, text));

        assertThat(Analysis.of(new Workspace().open(folder.resolve("b.dsi"), SOURCE))
                        .findings())
                .filteredOn(finding -> finding.rule().id().startsWith("base-"))
                .singleElement()
                .satisfies(finding -> {
                    assertThat(finding.rule().id()).isEqualTo(rule);
                    assertThat(finding.message()).contains("GPIO3_A1", "&" + holder, words);
                });
    }

    @Test
    void linux44StartsTheDriverAllTheSame(@TempDir Path folder) throws IOException {
        String base = BASE.formatted("pinctrl", "pinctrl-names = \"default\"; pinctrl-0 = <&own>;");
        Files.writeString(
                folder.resolve("base.dts"),
                base.replace("rk3568", "rk3288")
                        .replace("vop: vop", "vopb: vop")
                        .replace("rgb: rgb", "lvds: lvds")
                        .replace("rgb_in_vp2", "lvds_in_vopb"));
        String source =
                SOURCE.replace("rk3568", "rk3288").replace("4.19", "4.4").replace("vp2", "vopb");

        assertThat(Analysis.of(new Workspace().open(folder.resolve("b.dsi"), source))
                        .findings())
                .filteredOn(finding -> finding.message().contains("GPIO3_A1"))
                .singleElement()
                .satisfies(finding -> {
                    assertThat(finding.rule().id()).isEqualTo("base-pin-shared");
                    assertThat(finding.message()).contains("cannot set up its pins");
                });
    }
}
