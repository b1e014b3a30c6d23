package org.rk.dsi.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rk.dsi.cli.status.ExitStatus;
import org.rk.dsi.dsl.ide.api.VendorFiles;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

class ImportCommandTest {
    private static final String TREE = """
            &dsi0 {
                status = "disabled";
                panel@0 {
                    compatible = "acme,ab12", "simple-panel-dsi";
                    reg = <0>;
                    prepare-delay-ms = <15>; /* datasheet, page 9 */
                    dsi,flags = <(MIPI_DSI_MODE_VIDEO | MIPI_DSI_MODE_VIDEO_BURST | MIPI_DSI_MODE_LPM)>;
                    dsi,lanes = <4>;
                    panel-init-sequence = [
                        39 00 04 b9 ff 83 94 // unlock
                        05 78 01 11
                        05 14 01 29
                    ];
                    panel-timing {
                        clock-frequency = <132000000>;
                        hactive = <1080>; hfront-porch = <15>; hsync-len = <4>; hback-porch = <30>;
                        vactive = <1920>; vfront-porch = <15>; vsync-len = <2>; vback-porch = <15>;
                        hsync-active = <0>; vsync-active = <0>; de-active = <0>; pixelclk-active = <0>;
                    };
                };
            };
            """;

    @TempDir
    Path folder;

    private Path tree(String text) throws IOException {
        return Files.writeString(folder.resolve("lcd.dtsi"), text);
    }

    @Test
    void theEditorsTakeTheSameFlags() {
        assertThat(CommandSpec.forAnnotatedObject(new ImportFlags()).options())
                .map(OptionSpec::longestName)
                .containsExactlyInAnyOrderElementsOf(Stream.of(VendorFiles.FLAGS.split(" +"))
                        .filter(word -> word.startsWith("-"))
                        .toList());
    }

    @Test
    void writesAFormattedFileThatChecks() throws IOException {
        Path out = folder.resolve("lcd.dsi");

        Outcome outcome = Outcome.of("import", tree(TREE), "-o", out);

        assertThat(outcome.status()).as(outcome.err()).isZero();
        assertThat(Files.readString(out))
                .contains("wait 15 ms", "// datasheet, page 9", "dcs [B9 FF 83 94]", "dcs exit_sleep_mode", "eotp on");
        assertThat(Outcome.of("fmt", "--check", out).status()).isZero();
        assertThat(Outcome.of("check", out).status()).isZero();
    }

    /** From the generated driver to a vendor's tree and back. */
    @Test
    void aDriverIsComparedWithItsSourceAndImportsWithItsTree() throws IOException {
        Path source = Files.writeString(folder.resolve("tablet.dsi"), """
                panel lcd55 {
                    compatible "acme,lcd55"
                    dsi { lanes 4  mode video burst }
                    timing {
                        clock 74.25 MHz
                        horizontal { active 720  front 90  sync 24  back 90 }
                        vertical { active 1280  front 30  sync 4  back 25 }
                    }
                    power-on {
                        supply on  wait 500 us  reset release  wait 20 ms  dcs [B9 F1 12 83]  packet 0x32
                        dcs exit_sleep_mode  wait 120 ms  video on  dcs set_display_on hs  backlight on
                    }
                    power-off { backlight off  dcs enter_sleep_mode  wait 120 ms  video off  reset assert  supply off }
                }
                board tablet {
                    soc rk3566  kernel mainline 6.12
                    route vp1 -> dsi0 -> lcd55 { supply &vcc  reset GPIO0_C6 active-low  backlight &backlight }
                }
                board tablet_vendor {
                    soc rk3566  kernel 5.10
                    route vp1 -> dsi0 -> lcd55 { driver generated  supply &vcc  reset GPIO0_C6 active-low  backlight &backlight }
                }
                """);
        assertThat(Outcome.of("generate", source, "-o", folder).status()).isZero();
        Path driver = folder.resolve("tablet/driver/panel-acme-lcd55.c");
        Path overlay = folder.resolve("tablet_vendor/tablet_vendor.dtso");

        assertThat(Outcome.of("diff", source, driver).out()).contains("No difference");
        for (Outcome both : List.of(
                Outcome.of("import", overlay, driver),
                Outcome.of("import", driver, overlay),
                Outcome.of("import", overlay, "--driver", driver.getParent()))) {
            assertThat(both.status()).as(both.err()).isZero();
            assertThat(both.out())
                    .contains("route vp1 -> dsi0 -> lcd55", "reset GPIO0_C6 active-low", "driver generated");
        }
        assertThat(Outcome.of("diff", overlay, driver, "--driver", driver).status())
                .isZero();
        assertThat(Outcome.of("import", overlay, driver, "-o", driver, "--force")
                        .err())
                .contains("is the file that is being imported");
        assertThat(Outcome.of("import", overlay, overlay).status()).isEqualTo(2);

        Files.writeString(driver, Files.readString(driver).replace("0xf1, 0x12", "0xf1, 0x13"));
        assertThat(Outcome.of("diff", source, driver).out()).contains("B9 F1 13 83", "1 difference");
        Files.writeString(driver, Files.readString(driver).replace("0xf1, 0x13", "0xf1, KEY"));
        Outcome lost = Outcome.of("import", driver);
        assertThat(lost.status()).isEqualTo(1);
        assertThat(lost.err().lines().findFirst().orElseThrow()).contains(": error: left out", "'KEY'");
    }

    @Test
    void printsToStandardOutputWithNoOutputFile() throws IOException {
        assertThat(Outcome.of("import", tree(TREE)).out()).startsWith("// Imported from lcd.dtsi.\n");
    }

    @Test
    void overwritesOnlyWithForce() throws IOException {
        Path out = Files.writeString(folder.resolve("lcd.dsi"), "mine");

        Outcome refused = Outcome.of("import", tree(TREE), "-o", out);

        assertThat(refused.status()).isEqualTo(ExitStatus.UNUSABLE);
        assertThat(refused.err()).contains("--force");
        assertThat(out).hasContent("mine");
        assertThat(Outcome.of("import", tree(TREE), "-o", out, "--force").status())
                .isZero();
        assertThat(out).content().contains("panel ");
    }

    @Test
    void neverOverwritesItsInput() throws IOException {
        Path tree = tree(TREE);

        assertThat(Outcome.of("import", tree, "-o", tree, "--force").status()).isEqualTo(ExitStatus.UNUSABLE);
        assertThat(tree).hasContent(TREE);
    }

    @Test
    void writesNothingForAFileThatItRefuses() throws IOException {
        Path out = folder.resolve("lcd.dsi");

        Outcome outcome = Outcome.of("import", tree(TREE.replace("reg = <0>;", "reg = <0>")), "-o", out);

        assertThat(outcome.status()).isEqualTo(ExitStatus.INPUT_HAS_ERRORS);
        assertThat(outcome.err()).contains("lcd.dtsi:5: expected ';'").doesNotContain("\tat ");
        assertThat(out).doesNotExist();
    }

    @Test
    void writesTheFileAndFailsWhereTheOriginalHasAFault() throws IOException {
        Path out = folder.resolve("lcd.dsi");

        Outcome outcome = Outcome.of("import", tree(TREE.replace("39 00 04", "39 00 05")), "-o", out);

        assertThat(outcome.status()).isEqualTo(ExitStatus.INPUT_HAS_ERRORS);
        assertThat(outcome.err()).contains("lcd.dtsi:10: error: the length byte says 5 (0x05), but the packet has 4");
        assertThat(out).content().contains("dcs [B9 FF 83 94]", "dcs exit_sleep_mode");
    }

    @Test
    void takesIncludeFoldersAndMacros() throws IOException {
        Path include = Files.createDirectory(folder.resolve("include"));
        Files.writeString(include.resolve("panel.dtsi"), TREE.replace("lanes = <4>", "lanes = <LANES>"));
        Path top = tree("#include <panel.dtsi>\n");

        assertThat(Outcome.of("import", top).err())
                .contains("these included files were not found: 'panel.dtsi'; give their folder with -I");
        assertThat(Outcome.of("import", top, "-I", include).err())
                .contains("panel.dtsi:8: dsi,lanes needs the value of 'LANES'");
        assertThat(Outcome.of("import", top, "-I" + include, "-DLANES=2").out()).contains("lanes 2");
    }

    @Test
    void takesAnUnknownSocForWrongUsage() throws IOException {
        Outcome outcome = Outcome.of("import", tree(TREE), "--soc", "rk9999");

        assertThat(outcome.status()).isEqualTo(ExitStatus.UNUSABLE);
        assertThat(outcome.err()).contains("no data for the SoC 'rk9999'", "rk3588");
    }
}
