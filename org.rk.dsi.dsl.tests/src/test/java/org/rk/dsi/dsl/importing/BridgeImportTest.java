package org.rk.dsi.dsl.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rk.dsi.core.importing.options.ImportOptions;
import org.rk.dsi.dsl.tests.generator.Blob;

/** Import follows the graph through bridges. */
class BridgeImportTest {
    private static final Vendor CHIP = new Vendor("board.dts", """
            / { compatible = "acme,board", "rockchip,rk3399";
                glass { compatible = "simple-panel"; bus-format = <0x1012>;
                    panel-timing { %s };
                    port { glass_in: endpoint { remote-endpoint = <&chip_out>; }; };
                };
            };
            &i2c1 { status = "okay";
                bridge@2d { compatible = "ti,sn65dsi83"; reg = <0x2d>;
                    enable-gpios = <&gpio1 2 0>; vcc-supply = <&vcc_1v8>; acme,trim = <3>;
                    ports {
                        port@0 { reg = <0>; chip_in: endpoint { remote-endpoint = <&host_out>; data-lanes = <1 2 3 4>; }; };
                        port@2 { reg = <2>; chip_out: endpoint { remote-endpoint = <&glass_in>; }; };
                    };
                };
            };
            &dsi { status = "okay"; rockchip,lane-rate = <816>;
                ports { port@1 { reg = <1>; host_out: endpoint { remote-endpoint = <&chip_in>; }; }; };
            };
            &dsi_in_vopb { status = "okay"; };
            """.formatted(Vendor.TIMING), ImportOptions.NONE);

    @TempDir
    Path folder;

    @Test
    void anExcerptGivesTheChipsSettingsAndTheyGenerateBack() throws IOException {
        ImportResult result = CHIP.importIn(folder);

        assertThat(result.code())
                .contains(
                        "lvds { mapping jeida bits 24 }",
                        "bridge sn65dsi83 { compatible \"ti,sn65dsi83\" i2c &i2c1 0x2d input { dsi { lanes 4 } }",
                        "supply vcc &vcc_1v8 enable GPIO1_A2 active-high property \"acme,trim\" = \"<3>\"",
                        "route vopb -> dsi -> sn65dsi83 -> lcd_1080x1920 { lane-rate 816 Mbps");
        Blob tree = result.generate(folder);
        assertThat(tree.paths()).anyMatch(path -> path.endsWith("/bridge@2d/ports/port@2/endpoint"));
    }

    @Test
    void anUnknownChipKeepsItsPortsAndItsLanesAreSaidToBeAssumed() throws IOException {
        ImportResult result = CHIP.with("ti,sn65dsi83", "acme,x1", "data-lanes = <1 2 3 4>;", "")
                .importIn(folder);

        assertThat(result.code()).contains("output { lvds { mapping jeida bits 24 } port 2 }");
        assertThat(result.notes()).anyMatch(note -> note.contains("4 lanes are assumed"));
        assertThat(result.errors()).isEmpty();
    }

    @Test
    void aDisabledChipLeavesNoRoute() throws IOException {
        ImportResult result = CHIP.with("reg = <0x2d>;", "reg = <0x2d>; status = \"disabled\";")
                .importIn(folder);

        assertThat(result.code()).doesNotContain("route");
        assertThat(result.notes()).anyMatch(note -> note.endsWith("it is disabled"));
    }

    @Test
    void aPanelInsideASerializerIsNotPutOnTheSocsOutput() throws IOException {
        ImportResult result =
                new Vendor("board.dts", """
                / { compatible = "acme,car", "rockchip,rk3568"; };
                &i2c1 { serializer@40 { compatible = "rockchip,rkx110"; reg = <0x40>;
                    far-panel { compatible = "rockchip,serdes-panel"; display-timings { t0 { %s }; };
                        port { ser_in: endpoint { remote-endpoint = <&to_ser>; }; };
                    };
                }; };
                &lvds { status = "okay"; ports { port@1 { reg = <1>; to_ser: endpoint { remote-endpoint = <&ser_in>; }; }; }; };
                &lvds_in_vp2 { status = "okay"; };
                """.formatted(Vendor.TIMING), ImportOptions.NONE).importIn(folder);

        assertThat(result.code()).startsWith("panel serdes_panel").doesNotContain("route");
        assertThat(result.notes())
                .anyMatch(note -> note.contains("imported without a route") && note.contains("serializer@40"));
    }
}
