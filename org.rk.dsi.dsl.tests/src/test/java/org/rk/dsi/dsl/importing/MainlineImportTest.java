package org.rk.dsi.dsl.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rk.dsi.core.base.BaseTree;
import org.rk.dsi.core.importing.options.ImportOptions;
import org.rk.dsi.core.kernel.Lineage;
import org.rk.dsi.testing.DebianKernel;
import org.rk.dsi.testing.TestFiles;

/** Import tells mainline's trees from the vendor's. */
class MainlineImportTest {
    private static final String OVERLAY = """
            /dts-v1/;
            /plugin/;
            &{/} {
                panel {
                    compatible = "acme,lvds7", "panel-lvds";
                    data-mapping = "jeida-24";
                    panel-timing {
                        clock-frequency = <50000000>;
                        hactive = <1024>; hfront-porch = <90>; hsync-len = <90>; hback-porch = <90>;
                        vactive = <600>; vfront-porch = <10>; vsync-len = <10>; vback-porch = <10>;
                    };
                    port { from_soc: endpoint { remote-endpoint = <&to_glass>; }; };
                };
            };
            &lvds { status = "okay"; };
            &lvds_out { to_glass: endpoint { remote-endpoint = <&from_soc>; }; };
            """;

    @TempDir
    Path folder;

    private static ImportOptions options(String soc, String kernel) {
        return new ImportOptions(soc, kernel, List.of(), List.of());
    }

    @Test
    void anOverlayIsKnownByItsPanelsDriverAndTheGuessIsTold() throws IOException {
        ImportResult result =
                ImportResult.of(Files.writeString(folder.resolve("lcd.dtso"), OVERLAY), options("px30", null));

        assertThat(result.code()).contains("mapping jeida bits 24", "kernel mainline 7.3 route vopb -> lvds -> lvds7");
        assertThat(result.notes()).anyMatch(note -> note.contains("mainline 7.3 is assumed"));
        assertThat(result.errors()).isEmpty();
    }

    @Test
    void theFlagBeatsTheGuess() throws IOException {
        Path file = Files.writeString(folder.resolve("lcd.dtso"), OVERLAY);

        assertThat(ImportResult.of(file, options("px30", "mainline-6.1")).code())
                .contains("kernel mainline 6.1 ");
        assertThat(ImportResult.of(file, options("px30", "6.1")).text()).contains("kernel 6.1\n");
    }

    @Test
    void aBoardInMainlinesSourceTakesItsVersion() throws IOException {
        Path board = DebianKernel.LINUX_6_12.source("arch/arm/boot/dts/rockchip/rk3288-veyron-minnie.dts");
        ImportOptions options =
                new ImportOptions(null, null, List.of(DebianKernel.LINUX_6_12.source("include")), List.of());

        assertThat(ImportResult.of(board, options).code()).containsPattern("soc rk3288 kernel mainline 6\\.12\\.\\d+ ");
    }

    @Test
    void aVendorsTreeCanBeImportedForMainline() throws IOException {
        ImportResult result = ImportResult.of(
                TestFiles.shared("corpus/base/rk3568-evb1-ddr4-v10-linux-6.1.dtb"), options(null, "mainline-6.12"));

        assertThat(result.code()).contains("kernel mainline 6.12", "-> dsi0 ->").doesNotContain(" base ");
        assertThat(result.notes())
                .anyMatch(note -> note.contains(
                        "the file is for vendor kernel 6.1, but the imported board is for kernel mainline 6.12"));
    }

    @Test
    void everyWholeTreeOfTheCorpusShowsItsFamily() throws IOException {
        try (Stream<Path> trees = Files.list(TestFiles.shared("corpus/base"))) {
            List<Path> binaries =
                    trees.filter(file -> file.toString().endsWith(".dtb")).toList();
            assertThat(binaries).anyMatch(file -> file.toString().contains("mainline"));
            for (Path file : binaries) {
                assertThat(Lineage.ofWhole(BaseTree.read(file).tree()).map(Lineage::family))
                        .as("%s", file)
                        .contains(file.toString().contains("mainline") ? "mainline" : "");
            }
        }
    }
}
