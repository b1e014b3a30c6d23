package org.rk.dsi.dsl.tests.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rk.dsi.core.board.Route;
import org.rk.dsi.core.plan.RoutePlan;
import org.rk.dsi.dsl.generator.Generator;
import org.rk.dsi.dsl.tests.Dsi;
import org.rk.dsi.testing.TestFiles;
import org.rk.dsi.testing.Tools;

class ClockTreesTest {
    @TempDir
    Path scratch;

    private static Dsi board(String soc, String hops, String wiring) {
        return new Dsi("panel p { dsi { lanes 4  mode video burst }  compatible \"acme,p\"  timing { clock 125 MHz"
                + "  horizontal { active 1080  front 40  sync 8  back 40 }"
                + "  vertical { active 1800  front 15  sync 2  back 15 } } }"
                + "\nboard b { soc " + soc + "\nroute " + hops + " -> p { " + wiring + " } }");
    }

    private static String dtsi(Dsi source) {
        return Generator.files(source.board()).get("b.dtsi").replaceAll("\\s+", " ");
    }

    @Test
    void nothingIsAssignedUnlessARouteNamesAParent() {
        assertThat(dtsi(board("rk3576  kernel 6.1", "vp1 -> dsi", ""))).doesNotContain("assigned-clock");
        assertThat(dtsi(board("rk3576  kernel 6.1", "vp1 -> dsi", "clock-parent vpll")))
                .contains("&vp1 { assigned-clocks = <&cru 396>; assigned-clock-parents = <&cru 4>; };");
    }

    @Test
    void aPllThatNoDriverSetsGetsItsRate() {
        assertThat(dtsi(board("rk3588  kernel 5.10.110", "vp3 -> dsi0", "clock-parent v0pll")))
                .contains("assigned-clocks = <&cru 4>; assigned-clock-rates = <750000000>;");
        assertThat(dtsi(board("rk3568  kernel mainline 6.12", "vp1 -> dsi0", "")))
                .contains("assigned-clocks = <&cru 5>; assigned-clock-rates = <1000000000>;");
    }

    @Test
    void aMonitorThatARouteMovesStillRetunesItsReference() {
        String base = "rk3568  kernel 4.19  base \""
                + TestFiles.shared("corpus/base/rk3568-evb1-ddr4-v10-linux-4.19.dtb") + "\"";
        assertThat(board(base, "vp1 -> dsi0", "").found()).doesNotContain("clock-shared: vp1");
        assertThat(board(base, "vp0 -> dsi0", "").findings())
                .anyMatch(finding -> finding.message().startsWith("vp0 and hdmi on vp1 both use HPLL"));
    }

    /** The SoC's tree gives V0PLL to vp2, where this board has a monitor. */
    @Test
    void aBaseMayUndoTheSocsAssignment() throws IOException {
        String source =
                Tools.run("dtc", "-q", "-I", "dtb", TestFiles.shared("corpus/base/rk3588-evb1-lp4-v10-linux-6.1.dtb"));
        Path kept = Files.writeString(scratch.resolve("kept.dts"), source);
        Files.writeString(scratch.resolve("undone.dts"), source.replace("assigned-clocks = <0x02 0x273>;", ""));
        Dsi rival = board("rk3588  kernel 6.1  base \"" + kept + "\"", "vp3 -> dsi0", "clock-parent v0pll");
        assertThat(rival.found()).contains("clock-shared: vp3");
        assertThat(rival.with("kept.dts", "undone.dts").found()).containsExactly("dcs-missing: panel p");
    }

    /** The rows are a base, its SoC, the route, the parent, and the clock before and after. */
    @ParameterizedTest
    @CsvSource({
        "rk3588-evb1-lp4-v10-linux-6.1, rk3588  kernel 6.1, vp3 -> dsi0, cpll, 118800000, 125000000",
        "rk3588-evb1-lp4-v10-linux-6.1, rk3588  kernel 6.1, vp3 -> dsi0, aupll, 118800000, 112347428",
        "rk3568-evb1-ddr4-v10-linux-4.19, rk3568  kernel 4.19, vp1 -> dsi0, hpll, 125000000, 125000000"
    })
    void theOverlayChangesOneParentAndKeepsTheRest(
            String name, String soc, String hops, String parent, long before, long after) throws IOException {
        Path base = TestFiles.shared("corpus/base/" + name + ".dtb");
        String withBase = soc + "  base \"" + base + "\"";
        Route unchanged = board(withBase, hops, "").board().routes().get(0);
        assertThat(RoutePlan.of(unchanged).clock().hz()).isEqualTo(before);

        Map<String, String> files =
                Generator.files(board(withBase, hops, "clock-parent " + parent).board());
        Path overlay = scratch.resolve("b.dtbo");
        Path text = Files.writeString(scratch.resolve("b.dtso"), files.get("b.dtso"));
        // The host's end of the link keeps the base's phandle, and the panel has the vendor's lone port@0.
        assertThat(Tools.run("dtc", "-@", "-Wno-graph_endpoint", "-Wno-graph_child_address", "-o", overlay, text))
                .isEmpty();
        Tools.run("fdtoverlay", "-i", base, "-o", scratch.resolve("merged.dtb"), overlay);
        Route merged = board(soc + "  base \"" + scratch.resolve("merged.dtb") + "\"", hops, "")
                .board()
                .routes()
                .get(0);
        assertThat(RoutePlan.of(merged).clock().hz()).isEqualTo(after);
        Map<String, String> expected = new HashMap<>(unchanged.clocking().base().parents());
        expected.put(unchanged.port().name(), parent);
        assertThat(merged.clocking().base().parents()).hasSizeGreaterThan(1).isEqualTo(expected);
        assertThat(merged.clocking().base().rates())
                .isEqualTo(unchanged.clocking().base().rates());
    }
}
