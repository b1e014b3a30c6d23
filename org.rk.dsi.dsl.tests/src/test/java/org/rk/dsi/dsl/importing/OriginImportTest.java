package org.rk.dsi.dsl.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rk.dsi.core.importing.options.ImportOptions;
import org.rk.dsi.core.kernel.KernelMarks;
import org.rk.dsi.core.soc.Soc;
import org.rk.dsi.core.soc.Socs;
import org.rk.dsi.core.source.Notes;
import org.rk.dsi.core.tree.read.Tree;
import org.rk.dsi.testing.TestFiles;

/** How an import tells the SoC and the kernel, and what it says of a shipped panel's habits. */
class OriginImportTest {
    /** Its panel is a child of the host with no graph link, as only 4.4 needs. */
    private static final Vendor UNLINKED = new Vendor("board.dts", """
            / { compatible = "acme,board", "rockchip,rk3288"; };
            &dsi0 {
                status = "okay";
                panel@0 {
                    compatible = "simple-panel-dsi"; reg = <0>;
                    dsi,flags = <0xa03>; dsi,format = <0>; dsi,lanes = <4>;
                    panel-init-sequence = [05 78 01 11  05 14 01 29];
                    display-timings { t0 { %s }; };
                };
            };
            &dsi0_in_vopb { status = "okay"; };
            """.formatted(Vendor.TIMING), ImportOptions.NONE);

    private static final Vendor RK356X = UNLINKED.with(
            "/ { compatible = \"acme,board\", \"rockchip,rk3288\"; };",
            "/dts-v1/; /plugin/; / { metadata { compatible = \"acme,board\"; }; };",
            "dsi0_in_vopb",
            "dsi0_in_vp1");

    @TempDir
    Path folder;

    @Test
    void aGuessIsToldAndNeverBeatsTheFlag() throws IOException {
        ImportResult guessed = UNLINKED.importIn(folder);
        assertThat(guessed.code()).contains("kernel 4.4 ");
        assertThat(guessed.notes()).anyMatch(note -> note.contains("warning") && note.contains("4.4 is assumed"));

        ImportResult told = UNLINKED.given(null, "6.1").importIn(folder);
        assertThat(told.code()).contains("kernel 6.1 ");
        assertThat(told.notes()).noneMatch(note -> note.contains("kernel"));
    }

    @ParameterizedTest
    @CsvSource({", true, 4.19.232", "4.19, true, 4.19.232", "5.10, true, 5.10", ", false, 4.4"})
    void aVendorKernelsFolderGivesItsRevision(String flag, boolean isVendors, String kernel) throws IOException {
        Path root = folder.resolve("kernel");
        Path headers = Files.createDirectories(root.resolve("include/dt-bindings/display"));
        Files.writeString(root.resolve("Makefile"), "# a licence\nVERSION = 4\nPATCHLEVEL = 19\nSUBLEVEL = 232\n");
        Files.writeString(headers.resolve(isVendors ? "drm_mipi_dsi.h" : "other.h"), "");
        ImportOptions options = new ImportOptions(null, flag, List.of(root.resolve("include")), List.of());

        assertThat(new Vendor("board.dts", UNLINKED.text(), options)
                        .importIn(folder)
                        .code())
                .contains("kernel " + kernel + " ");
    }

    @Test
    void labelsThatFitOnlyOneFamilyGiveItsFirstSoc() throws IOException {
        ImportResult result = RK356X.importIn(folder);

        assertThat(result.code()).contains("soc rk3568", "route vp1 -> dsi0 ->");
        assertThat(result.notes()).anyMatch(note -> note.contains("assumed to be rk3568") && note.contains("rk3566"));
        assertThat(RK356X.with("acme,board", "rockchip,rk3566").importIn(folder).code())
                .contains("soc rk3566");
        assertThat(RK356X.with("&dsi0 {", "&dsi {", "dsi0_in_vp1", "dsi_in_vp0")
                        .importIn(folder)
                        .notes())
                .anyMatch(note -> note.contains("its labels match rk3576 or rk3562"));
    }

    @ParameterizedTest
    @CsvSource({"sdmmc-clk, 5.10", "sdmmc-det, 6.1"})
    void aPropertyThatBoardsSetThemselvesIsNoMark(String pinGroup, String kernel) {
        Tree tree = Tree.ofSource(folder.resolve("a.dts"), """
                / { cpus { };  dma { arm,pl330-periph-burst; };  pinctrl { %s { }; };
                    phy { compatible = "rockchip,rk3128-dsi-dphy", "rockchip,rk3128-video-phy"; };
                    mmc { compatible = "rockchip,rk312x-dw-mshc"; max-frequency = <50000000>; }; };
                """.formatted(pinGroup), List.of(), List.of(), new Notes());
        List<Soc> kernels = Stream.of("4.19", "5.10", "6.1")
                .map(version -> Socs.find("rk3128", version).orElseThrow())
                .toList();

        assertThat(new KernelMarks(tree).best(kernels))
                .map(soc -> soc.kernel().version())
                .containsExactly(kernel);
    }

    @Test
    void aLabelThatOnlyALaterRevisionHasNamesIt() throws IOException {
        Vendor late = RK356X.plus("&video_phy1 { status = \"okay\"; };").given(null, "4.19");

        assertThat(late.importIn(folder).code()).contains("kernel 4.19.219");
    }

    @Test
    void aPanelWithNoResetPinOrNoCommandsIsNotWarnedOf() throws IOException {
        Vendor noPin = UNLINKED.with("reg = <0>;", "reg = <0>; reset-delay-ms = <50>;");
        Vendor withPin = noPin.with("reg = <0>;", "reg = <0>; reset-gpios = <&gpio1 2 1>;");
        Vendor silent = UNLINKED.with("panel-init-sequence = [05 78 01 11  05 14 01 29];", "");

        assertThat(rules(withPin)).contains("reset-wait");
        assertThat(rules(noPin)).doesNotContain("reset-wait");
        assertThat(rules(noPin.with("\"okay\"", "\"disabled\""))).doesNotContain("reset-wait");
        assertThat(rules(silent)).doesNotContain("dcs-missing");
        assertThat(rules(silent.with("simple-panel-dsi", "acme,own-driver"))).contains("dcs-missing");
    }

    private List<String> rules(Vendor tree) throws IOException {
        return tree.importIn(folder).analysis().findings().stream()
                .map(finding -> finding.rule().id())
                .toList();
    }

    @Test
    void theNodesOfEveryShippedBoardTellItsKernelAlone() throws IOException {
        Path boards = TestFiles.shared("corpus/boards");
        List<String> wrong = new ArrayList<>();
        int judged = 0;
        for (String row : Files.readAllLines(boards.resolve("boards.tsv"))) {
            String[] cells = row.split("\t");
            String soc = Socs.names().stream()
                    .filter(name -> cells[0].startsWith(name))
                    .findFirst()
                    .orElse(null);
            if (soc != null && Socs.isKernel(cells[1]) && !cells[1].equals("3.10")) {
                List<String> told = versionsOf(soc, boards.resolve(cells[0]));
                judged++;
                // No tree of the RK3562 on 5.10 was at hand to take marks from.
                if (!told.equals(soc.equals("rk3562") ? List.of("5.10", cells[1]) : List.of(cells[1]))) {
                    wrong.add(cells[0] + " " + told);
                }
            }
        }
        assertThat(judged).isGreaterThan(100);
        assertThat(wrong).isEmpty();
    }

    private static List<String> versionsOf(String soc, Path file) throws IOException {
        byte[] content;
        try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
            content = in.readAllBytes();
        }
        Tree tree = Tree.isBinary(content)
                ? Tree.ofBinary(file, content)
                : Tree.ofSource(file, new String(content, StandardCharsets.UTF_8), List.of(), List.of(), new Notes());
        List<Soc> kernels = Socs.kernelsOf(soc).stream()
                .flatMap(kernel -> Socs.eachRevision(Socs.find(soc, kernel).orElseThrow()).stream())
                .filter(each -> each.kernel().target().equals("vendor"))
                .toList();
        return new KernelMarks(tree)
                .best(kernels).stream()
                        .map(each -> each.kernel().version())
                        .distinct()
                        .toList();
    }
}
