package org.rk.dsi.dsl.tests.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rk.dsi.dsl.generator.Generator;
import org.rk.dsi.dsl.tests.Dsi;

/** What differs between the revisions of a kernel, and between the names of a SoC. */
class RevisionsTest {
    private static final String DSI = "dsi { lanes 4  mode video burst }";

    @TempDir
    Path folder;

    private static Dsi board(String soc, String kernel, String link, String route) {
        return Boards.of(soc, kernel, link, route);
    }

    private static Map<String, String> files(Dsi source) {
        return Generator.files(source.board());
    }

    private static String all(Dsi source) {
        return String.join("\n", files(source).values());
    }

    @ParameterizedTest
    @CsvSource({
        "rk3568, 4.19, vp1 -> dsi0, &mipi_dphy0, INNO_MIPI_DPHY, true",
        "rk3568, 4.19.172, vp1 -> dsi0, &mipi_dphy0, INNO_MIPI_DPHY, false",
        "rk3568, 4.19.193, vp1 -> dsi0, &mipi_dphy0, INNO_MIPI_DPHY, true",
        "rk3566, 4.19.232, vp1 -> dsi1, &video_phy1, INNO_VIDEO_COMBO_PHY, false",
        "rk3326, 4.4, vopb -> dsi, &mipi_dphy, INNO_MIPI_DPHY, true",
        "rk3326, 4.4.194, vopb -> dsi, &video_phy, INNO_VIDEO_COMBO_PHY, false"
    })
    void thePhyFollowsTheRevision(String soc, String kernel, String hops, String phy, String symbol, boolean warns) {
        Dsi source = board(soc, kernel, DSI, "route " + hops + " -> lcd");

        assertThat(all(source)).contains(phy + " {", "CONFIG_PHY_ROCKCHIP_" + symbol + "=y");
        assertThat(source.found().contains("kernel-revision: kernel " + kernel)).isEqualTo(warns);
    }

    @ParameterizedTest
    @CsvSource({"'rockchip,rk3568-mipi-dphy', 4.19.172", "'rockchip,rk3568-video-phy', 4.19.219"})
    void aBaseNarrowsABareVersion(String phy, String revision) throws IOException {
        Path base = Files.writeString(folder.resolve("base.dts"), """
                /dts-v1/;
                / { compatible = "rockchip,rk3568"; cpus { }; phy: phy { compatible = "%s"; }; };
                """.formatted(phy));
        Dsi source = board("rk3568", "4.19", DSI, "base '" + base + "'  route vp1 -> dsi0 -> lcd");

        assertThat(source.analysis().resolved().boards().get(0).soc().kernel().possibleRevisions())
                .containsExactly(revision);
        assertThat(source.found()).noneMatch(finding -> finding.startsWith("kernel-revision"));
    }

    @ParameterizedTest
    @CsvSource({"px30, 4.4.138, true", "rk3399, 4.4.138, true", "rk3399, 4.4, false", "rk3399, 4.4.77, false"})
    void onlyTheOldestHostNeedsBurstMode(String soc, String kernel, boolean accepted) {
        Dsi source = board(soc, kernel, "dsi { lanes 4  mode video sync-event }", "route vopb -> dsi -> lcd");

        assertThat(source.found().contains("mode-unsupported: dsi")).isEqualTo(!accepted);
    }

    @ParameterizedTest
    @CsvSource({
        "px30, 4.4, BACKLIGHT_LCD_SUPPORT", "px30, 4.19, BACKLIGHT_LCD_SUPPORT",
        "px30, 4.19, CPU_PX30", "rk3399, 5.10, CPU_RK3399"
    })
    void theConfigHasWhatTheDriversDependOn(String soc, String kernel, String symbol) {
        assertThat(files(board(soc, kernel, DSI, "route vopb -> dsi -> lcd")).get("kernel.config"))
                .contains("CONFIG_" + symbol + "=y");
    }

    @Test
    void ubootGetsTheLvdsFormatThatKernel44ReadsByName() {
        assertThat(all(board("px30", "4.4", "lvds { mapping jeida  bits 24 }", "route vopb -> lvds -> lcd { logo }")))
                .contains("rockchip,data-mapping = \"jeida\"", "bus-format = <" + 0x1012 + ">");
    }

    @Test
    void theHalvesOfLate510HaveNoVendorPrefix() {
        String routes = "route vp2 -> dsi0 -> lcd { half left }  route vp2 -> dsi1 -> lcd { half right }";

        assertThat(all(board("rk3588", "5.10.198", DSI, routes)))
                .contains("\tdual-connector-split;", "\tleft-display;")
                .doesNotContain("\trockchip,left-display;");
        assertThat(board("rk3588", "5.10", DSI, routes).findings())
                .anyMatch(finding -> finding.message().endsWith("the first kernel that supports this is 5.10.198"));
    }

    @Test
    void aPortWithNoCommandModeAndAnIgnoredTeLevelAreFindings() {
        String command = "dsi { lanes 4  mode command }";
        String low = "route vp2 -> dsi0 -> lcd { te GPIO3_C4 active-low }";

        assertThat(board("rk3576", "6.1", command, "route vopl -> dsi -> lcd").found())
                .contains("output-unverified: vopl");
        assertThat(board("rk3588", "6.1", command, low).found()).contains("setting-ignored: te GPIO3_C4 active-low");
        assertThat(board("rk3588", "5.10", command, low).found()).contains("kernel-revision: kernel 5.10");
        assertThat(board("rk3588", "5.10.110", command, low).found())
                .noneMatch(found -> found.matches("setting-.*|kernel-.*"));
    }

    @Test
    void anRgbOutputHasItsOwnPinsAndClock() {
        Dsi source = board("rv1106", "6.1", "rgb { format rgb666 }", "route vop -> rgb -> lcd");

        assertThat(all(source)).contains("<&lcd_pins>", "CONFIG_CPU_RV1106=y");
        assertThat(source.with("rgb666", "rgb888").found()).contains("output-unverified: rgb");
        assertThat(source.with("33 MHz", "75 MHz").found()).contains("port-clock: rgb");
    }

    @Test
    void aVariantResolvesAndARealSocWithoutDataIsToldSo() {
        assertThat(all(board("rk3399pro", "6.1", DSI, "route vopb -> dsi -> lcd")))
                .contains("For the RK3399Pro");
        assertThat(board("rk3576s", "6.1", DSI, "route vopl -> dsi -> lcd").found())
                .containsExactly("unknown-name: vopl");
        assertThat(board("rk3528", "6.1", DSI, "route vp0 -> dsi -> lcd").findings())
                .singleElement()
                .satisfies(finding ->
                        assertThat(finding.message()).contains("televisions").doesNotContain("did you mean"));
    }
}
