package org.rk.dsi.dsl.tests.makers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rk.dsi.core.importing.Readers;
import org.rk.dsi.core.importing.options.DriverOptions;
import org.rk.dsi.core.importing.options.ImportOptions;
import org.rk.dsi.core.importing.options.MakerOptions;
import org.rk.dsi.core.io.InputException;
import org.rk.dsi.core.model.DsiLink;
import org.rk.dsi.core.model.Panel;
import org.rk.dsi.core.model.Timing;
import org.rk.dsi.core.source.Notes;
import org.rk.dsi.core.source.Severity;
import org.rk.dsi.testing.DebianKernel;

/** Linux panel drivers, alone and with a board's tree. */
class LinuxDriverTest {
    private static final CFile DRIVER = CFile.named("panel-acme-glass.c");
    private static final String OVERLAY = """
            &dsi0_in_vp1 { status = "okay"; };
            &dsi0 {
                status = "okay";
                panel@0 {
                    compatible = "acme,small";
                    reg = <0>;
                    acme,mirrored;
                    iovcc-supply = <&vcc_1v8>;
                    reset-gpios = <&gpio0 RK_PC6 GPIO_ACTIVE_HIGH>;
                    backlight = <&backlight>;
                    rotation = <90>;
                };
            };
            """;

    @TempDir
    Path folder;

    private Result withTree(CFile driver, String tree) throws IOException {
        DriverOptions drivers = new DriverOptions(List.of(driver.savedIn(folder)), List.of());
        return Result.of(
                Files.writeString(folder.resolve("board.dtsi"), tree),
                new ImportOptions("rk3566", "5.10", List.of(), List.of(), MakerOptions.NONE, drivers));
    }

    @Test
    void givesAWholePanelForEachCompatible() throws IOException {
        Result result = DRIVER.importIn(folder);
        Panel small = result.panels().get(0);
        Panel large = result.panels().get(1);

        assertThat(result.panels())
                .map(Panel::compatible)
                .containsExactly(List.of("acme,small"), List.of("acme,large"));
        assertThat(Result.stepsOf(small.powerOn()))
                .isEqualTo("supply iovcc on; supply vdd on; supply bias on; wait 500 us; reset release; wait 20 ms; "
                        + "FF 98 03; generic 01 20; FF 98 00; 11; wait 120 ms; video on; 29 hs; backlight on");
        assertThat(Result.stepsOf(small.powerOff()))
                .isEqualTo(
                        "backlight off; video off; 10; wait 120 ms; reset assert; supply bias off; supply vdd off; supply iovcc off");
        assertThat(Result.stepsOf(large.powerOn())).contains("wait 20 ms; B2 30; 2A 00 00 03 1F; 11");
        assertThat(large.timings()).map(Timing::clockHz).containsExactly(72_864_000L, 60_720_000L);
        assertThat(large.nativeTiming().polarities().hsync()).isTrue();
        assertThat(List.of(
                        ((DsiLink) small.link()).lanes(),
                        ((DsiLink) large.link()).lanes(),
                        large.widthMm(),
                        large.heightMm()))
                .containsExactly(2, 4, 80, 128);
        assertThat(result.imported().text()).containsPattern("generic \\[01 20] +// gate timing");
        assertThat(result.notes(Severity.WARNING))
                .containsExactly("0: the driver reads acme,mirrored from the device tree; no device tree was"
                        + " given, so that is assumed to be absent");
        assertThat(result.imported().hasErrors()).isFalse();
        assertThat(result.ruleErrors()).isEmpty();
    }

    @Test
    void aFaultThatStopsTheProbeIsGivenAsTheCause() {
        CFile faulty = DRIVER.with("glass->dsi = dsi;", "u8 two[2]; two[5] = 1;");

        assertThatThrownBy(() -> faulty.importIn(folder))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(":152: no panel can be imported", "outside the 2 bytes of 'two'");
    }

    @Test
    void anErrorNamesTheCompatiblesThatItIsAbout() throws IOException {
        CFile faulty = DRIVER.with("0, 799);", "0, LAST_COLUMN);");

        assertThat(faulty.importIn(folder).notes(Severity.ERROR))
                .singleElement()
                .asString()
                .startsWith("66: for acme,large, left out the call");
        assertThat(Result.ofDriver(faulty.savedIn(folder), "acme,small")
                        .imported()
                        .hasErrors())
                .isFalse();
        assertThatThrownBy(() -> Result.ofDriver(faulty.savedIn(folder), "acme,smal"))
                .hasMessageContaining("did you mean 'acme,small'?");
    }

    @Test
    void inAWholeDriverEveryCallThatIsNotKnownIsAnError() throws IOException {
        assertThat(DRIVER.with("\tmsleep(20);", "\tclk_prepare_enable(glass->dsi);")
                        .importIn(folder)
                        .notes(Severity.ERROR))
                .singleElement()
                .asString()
                .contains("left out clk_prepare_enable(dsi)");
    }

    @Test
    void aDriverThatNeedsItsTreeSaysSo() {
        CFile needy = DRIVER.with(
                "dsi->lanes = glass->kind->lanes;",
                "if (of_property_read_u32(dsi->dev.of_node, \"dsi-lanes\", &dsi->lanes)) return -EINVAL;");

        assertThatThrownBy(() -> needy.importIn(folder))
                .hasMessageContainingAll("glass.c", "dsi-lanes", "together with the board's device tree");
    }

    @Test
    void packetsForTwoLinksKeepTheirLink() throws IOException {
        CFile dual = DRIVER.with("\tbool mirrored;", "\tbool mirrored; struct mipi_dsi_device *right;")
                .with(
                        "\tglass->dsi = dsi;",
                        "struct device_node *other = of_graph_get_remote_node(dsi->dev.of_node, 1, -1); if (!other) return -ENODEV;"
                                + "glass->dsi = dsi; glass->right = mipi_dsi_device_register_full(of_find_mipi_dsi_host_by_node(other), NULL);"
                                + "glass->right->mode_flags = MIPI_DSI_MODE_LPM;")
                .with(
                        "mipi_dsi_dcs_set_column_address_multi(&context, 0, 799);",
                        "mipi_dsi_dual_dcs_write_seq_multi(&context, glass->dsi, glass->right, 0xB3, 1);");

        Panel large = dual.importIn(folder).panels().get(1);

        assertThat(large.link().links()).isEqualTo(2);
        assertThat(Result.stepsOf(large.powerOn())).contains("B2 30 link 0; B3 01; 11 link 0");
    }

    @Test
    void aTreeGivesTheRouteAndWhatTheDriverReadsFromIt() throws IOException {
        Result result = withTree(DRIVER, OVERLAY);

        assertThat(Result.stepsOf(result.panels().get(0).powerOn()))
                .startsWith("supply iovcc on; wait 500 us; reset release")
                .contains("FF 98 00; 36 40; 11");
        // The driver writes 1 to let the panel run, and the tree leaves that level as it is.
        assertThat(result.imported().text())
                .contains(
                        "route vp1 -> dsi0 -> small",
                        "driver generated",
                        "supply iovcc &vcc_1v8",
                        "reset GPIO0_C6 active-low",
                        "backlight &backlight",
                        "rotation 90")
                .doesNotContain("acme,mirrored");
        assertThat(result.imported().hasErrors()).isFalse();
        assertThat(result.ruleErrors()).isEmpty();
        assertThat(withTree(DRIVER, OVERLAY.replace("ACTIVE_HIGH", "ACTIVE_LOW"))
                        .imported()
                        .text())
                .contains("reset GPIO0_C6 active-high");
    }

    @Test
    void anotherPinBecomesTheSwitchOfASupply() throws IOException {
        Result result =
                withTree(DRIVER, OVERLAY.replace("acme,mirrored;", "bias-gpios = <&gpio1 RK_PA2 GPIO_ACTIVE_LOW>;"));

        assertThat(result.imported().text())
                .containsPattern("supply bias \\{\\s+voltage 3.3 V\\s+switch GPIO1_A2 active-low");
        assertThat(result.ruleErrors()).isEmpty();
    }

    @Test
    void aTreeThatDoesNotSuitTheDriverIsNoSuccess() throws IOException {
        assertThatThrownBy(() -> withTree(DRIVER, OVERLAY.replaceAll("reset-gpios.*", "")))
                .hasMessageContaining("its probe function fails with error -19");
        assertThatThrownBy(() -> withTree(DRIVER, OVERLAY.replace("acme,small", "acme,other")))
                .hasMessageContaining("no node of the device tree has a compatible");
        assertThat(withTree(DRIVER, OVERLAY.replace("acme,mirrored;", "panel-init-sequence = [05 78 01 11];"))
                        .notes(Severity.ERROR))
                .singleElement()
                .asString()
                .contains("has a panel-init-sequence");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rk3566-anbernic-rg-arc-d.dts              | route vp1 -> dsi0 -> rg_arc_panel    | reset GPIO4_A0 active-low
            rk3326-odroid-go2.dts                     | route vopb -> dsi -> kd35t133        | reset GPIO3_C0 active-low
            rk3399-gru-scarlet-inx.dts                | -> dsi + dsi1 -> p097pfg             | enable GPIO4_D1 active-high
            rk3566-pinetab2-v2.0.dts                  | -> dsi0 -> th101mb31ig002_28a        | mode video burst
            px30-engicam-px30-core-ctouch2-of10.dts   | -> lvds -> am_1280800n3tzqw_t00h     | mapping vesa
            rk3399-pinebook-pro.dts                   | -> edp -> nv140fhmn49                | active 1920
            """)
    void mainlinesBoardsImportWithItsFolderOfDrivers(String board, String route, String setting) throws IOException {
        DebianKernel kernel = DebianKernel.LINUX_6_12;
        List<Path> includes =
                List.of(kernel.source("include"), kernel.source("scripts/dtc/include-prefixes"), kernel.source("arch"));
        DriverOptions drivers = new DriverOptions(List.of(kernel.source("drivers/gpu/drm/panel")), List.of());

        Result result = Result.of(
                kernel.source("arch/arm64/boot/dts/rockchip/" + board),
                new ImportOptions(null, null, includes, List.of(), MakerOptions.NONE, drivers));

        assertThat(result.imported().text()).contains("kernel mainline 6.12", route, setting);
        assertThat(result.notes(Severity.ERROR)).isEmpty();
        assertThat(result.ruleErrors()).isEmpty();
    }

    /** The newest kernel changes under the test, so this asks only for a share, and that no driver breaks the evaluator. */
    @Test
    void mostDriversOfTheNewestKernelImportWithNoError() throws IOException {
        List<Path> drivers = KernelTraceTest.dsiDrivers(DebianKernel.NEWEST);
        List<String> faulty = new ArrayList<>();
        for (Path driver : drivers) {
            Notes notes = new Notes();
            try {
                assertThat(Readers.read(driver, ImportOptions.NONE, notes)
                                        .panels
                                        .isEmpty()
                                && !notes.hasErrors())
                        .as("%s is silent about its panel", driver)
                        .isFalse();
                notes.errors().limit(1).forEach(error -> faulty.add(error.toString()));
            } catch (InputException refused) {
                faulty.add(refused.getMessage());
            }
        }
        assertThat(drivers).hasSizeGreaterThan(70);
        assertThat(faulty).hasSizeLessThan(drivers.size() / 6);
    }
}
