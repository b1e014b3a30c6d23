package org.rk.dsi.dsl.tests.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.xtext.generator.GeneratorContext;
import org.eclipse.xtext.generator.InMemoryFileSystemAccess;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rk.dsi.core.board.Board;
import org.rk.dsi.core.importing.options.ImportOptions;
import org.rk.dsi.core.tree.read.Tree;
import org.rk.dsi.dsl.analysis.Analysis;
import org.rk.dsi.dsl.finding.Finding;
import org.rk.dsi.dsl.finding.Rule;
import org.rk.dsi.dsl.generator.BoardFolders;
import org.rk.dsi.dsl.generator.DsiGenerator;
import org.rk.dsi.dsl.generator.Generator;
import org.rk.dsi.dsl.generator.Selection;
import org.rk.dsi.dsl.importing.Imported;
import org.rk.dsi.dsl.importing.Importer;
import org.rk.dsi.dsl.tests.Dsi;
import org.rk.dsi.dsl.workspace.Workspace;
import org.rk.dsi.testing.Fuzz;
import org.rk.dsi.testing.TestFiles;
import org.rk.dsi.testing.Tools;

/** One made-up board as source, as a binary tree with and without labels, and decompiled. It needs no corpus. */
class BaseFormsTest {
    private static final String BOARD = """
            panel p {
                dsi { lanes 4  mode video burst }
                timing { clock 132 MHz  horizontal { active 1080  front 15  sync 4  back 30 }  vertical { active 1920  front 15  sync 2  back 15 } }
                power-on { reset assert  wait 10 ms  reset release  wait 20 ms  dcs exit_sleep_mode  wait 120 ms  dcs set_display_on  wait 20 ms  backlight on }
                power-off { backlight off  dcs set_display_off  dcs enter_sleep_mode  wait 120 ms  reset assert }
            }
            board b { soc rk3588  kernel 6.1  route %s -> p { reset &expander 3 active-low  backlight &backlight  logo } }
            """;
    private static final String OWN_HOST = BOARD.formatted("vp2 -> dsi0");
    private static final String OTHER_HOST = BOARD.formatted("vp2 -> dsi1").replace("logo", "");

    @TempDir
    Path folder;

    private Path source;

    @BeforeEach
    void writeBoard() throws IOException {
        String text = Files.readString(TestFiles.root().resolve("examples/demo-tablet.dts"));
        source = Files.writeString(
                folder.resolve("tablet.dts"),
                text.replace("/dts-v1/;", "/dts-v1/;\n/memreserve/ 0x100000000 0x2000;\n#include \"empty.dtsi\""));
        Files.writeString(folder.resolve("empty.dtsi"), "");
    }

    private Path inForm(String form) throws IOException {
        Tools.run("cpp", "-nostdinc", "-undef", "-P", "-x", "assembler-with-cpp", source, folder.resolve("plain.dts"));
        Tools.run("dtc", "-q", "-b", "3", "-o", folder.resolve("bare.dtb"), folder.resolve("plain.dts"));
        Tools.run("dtc", "-q", "-b", "3", "-@", "-o", folder.resolve("labelled.dtb"), folder.resolve("plain.dts"));
        Tools.run(
                "dtc",
                "-q",
                "-I",
                "dtb",
                "-O",
                "dts",
                "-o",
                folder.resolve("decompiled.dts"),
                folder.resolve("labelled.dtb"));
        return folder.resolve(form);
    }

    private List<Displays> results(ShippedBoard board, String text) throws IOException {
        Analysis analysis = board.analyse(text);
        assertThat(analysis.findings()).noneMatch(Finding::isError);
        Path out = board.generate(analysis);
        List<Displays> results = new ArrayList<>(List.of(board.binary(out), board.included(out, "6.1")));
        board.overlaid(out).ifPresent(results::add);
        assertThat(Tools.run("dtc", "-q", "-I", "dtb", "-O", "dts", ShippedBoard.fileOf(out, ".dtb")))
                .containsPattern("/memreserve/\\s+0x0*100000000 0x0*2000;");
        assertThat(ByteBuffer.wrap(Files.readAllBytes(ShippedBoard.fileOf(out, ".dtb")))
                        .getInt(28))
                .isEqualTo(board.isBinary() ? 3 : 0);
        return results;
    }

    @ParameterizedTest
    @CsvSource({"tablet.dts, 3", "labelled.dtb, 3", "bare.dtb, 2", "decompiled.dts, 3"})
    void theTouchControllerFollowsThePanel(String form, int forms) throws IOException {
        ShippedBoard board = new ShippedBoard(inForm(form), "6.1");
        for (String host : List.of("/dsi0", "/dsi1")) {
            assertThat(results(board, host.equals("/dsi0") ? OWN_HOST : OTHER_HOST))
                    .hasSize(forms)
                    .allSatisfy(result -> {
                        assertThat(result.faults()).isEmpty();
                        assertThat(result.sinks).containsOnlyKeys(host);
                        assertThat(result.describe(host))
                                .containsEntry("hactive", 1080L)
                                .containsEntry("reset-gpios", List.of("/expander", "3", "1"));
                        assertThat(result.tree.withPhandle(result.tree.number("/touch", "panel")))
                                .isEqualTo(result.sinks.get(host));
                    });
        }
    }

    @Test
    void aSourceThatIncludesTheGeneratedFileGivesTheSameFileAgain() throws IOException {
        ShippedBoard board = new ShippedBoard(source, "6.1");
        Path first = ShippedBoard.fileOf(board.generate(board.analyse(OTHER_HOST)), ".dtsi");
        Files.writeString(source, Files.readString(source) + "#include \"" + folder.relativize(first) + "\"\n");

        assertThat(ShippedBoard.fileOf(board.generate(board.analyse(OTHER_HOST)), ".dtsi"))
                .hasSameTextualContentAs(first);
    }

    @Test
    void theResultServesAsABaseAgain() throws IOException {
        String switched =
                OTHER_HOST.replace("reset &", "supply { voltage 3.3 V  switch GPIO2_C0 active-high }  reset &");
        ShippedBoard board = new ShippedBoard(inForm("labelled.dtb"), "6.1");
        ShippedBoard again =
                new ShippedBoard(ShippedBoard.fileOf(board.generate(board.analyse(switched)), ".dtb"), "6.1");

        assertThat(results(again, switched))
                .hasSize(3)
                .allMatch(result -> again.changesIn(result).isEmpty());
        assertThat(results(again, OTHER_HOST.replace("&expander 3", "GPIO2_C0")))
                .noneMatch(result -> result.isLive("/rkdsi-dsi1-supply"));
    }

    @Test
    void xtextsOwnBuildersWriteTheBinaryTreeToo() throws IOException {
        InMemoryFileSystemAccess files = new InMemoryFileSystemAccess();
        Workspace.injector()
                .getInstance(DsiGenerator.class)
                .doGenerate(
                        new Workspace()
                                .open(folder.resolve("a.dsi"), OWN_HOST.replace("route", "base 'tablet.dts'  route")),
                        files,
                        new GeneratorContext());
        ShippedBoard board = new ShippedBoard(source, "6.1");

        assertThat(files.readBinaryFile("b/b.dtb"))
                .hasBinaryContent(
                        Files.readAllBytes(ShippedBoard.fileOf(board.generate(board.analyse(OWN_HOST)), ".dtb")));
    }

    @Test
    void importKeepsNoRouteToAPanelWhoseCommandsAreInItsOwnDriver() throws IOException {
        String timing =
                "panel-timing { clock-frequency = <132000000>; hactive = <1080>; hfront-porch = <15>; hsync-len = <4>; hback-porch = <30>;"
                        + " vactive = <1920>; vfront-porch = <15>; vsync-len = <2>; vback-porch = <15>; };";
        Files.writeString(
                source, Files.readString(source) + "&old_panel { compatible = \"acme,glass\"; " + timing + " };");
        Imported imported = Importer.run(source, ImportOptions.NONE);

        assertThat(imported.notes())
                .anyMatch(note -> note.message()
                        .endsWith("its commands are in its own driver; give the driver's source with --driver"));
        assertThat(new Dsi(imported.text()).analysis().resolved().boards()).isEmpty();
    }

    @Test
    void theIncludeFileUsesHeadersOnlyIfTheBaseDoes() throws IOException {
        ShippedBoard board = new ShippedBoard(source, "6.1");
        assertThat(ShippedBoard.fileOf(board.generate(board.analyse(OWN_HOST)), ".dtsi"))
                .content()
                .contains("dsi,flags = <0xa03>;")
                .doesNotContain("#include");

        Files.writeString(source, Files.readString(source) + "#include <dt-bindings/gpio/gpio.h>\n");
        assertThat(ShippedBoard.fileOf(board.generate(board.analyse(OWN_HOST)), ".dtsi"))
                .content()
                .contains("<&expander 3 GPIO_ACTIVE_LOW>;");
    }

    @Test
    void aDeletionInANodesFirstDefinitionIsIgnoredAsByDtc() throws IOException {
        Files.writeString(
                source,
                Files.readString(source)
                        + "/ { new { a; /delete-property/ a; }; touch { b; /delete-property/ b; }; };");

        assertThat(results(new ShippedBoard(source, "6.1"), OWN_HOST))
                .allMatch(result -> result.has("/new", "a") && !result.has("/touch", "b"));
    }

    @Test
    void theBaseIsNeverOverwritten() throws IOException {
        Path base = Files.copy(
                inForm("bare.dtb"), Files.createDirectory(folder.resolve("b")).resolve("b.dtb"));
        Selection selection = Selection.of(List.of(new ShippedBoard(base, "6.1").analyse(OWN_HOST)), null);

        assertThatThrownBy(() -> BoardFolders.write(selection, folder))
                .hasMessageContaining("is a board's base device tree");
        assertThat(base).hasSameBinaryContentAs(folder.resolve("bare.dtb"));
        assertThat(base.getParent().toFile().list()).containsExactly("b.dtb");
    }

    @Test
    void aBinaryTreeOfAnEarlierRunGoesWithTheBase() throws IOException {
        Path out = new ShippedBoard(source, "6.1").generate(new ShippedBoard(source, "6.1").analyse(OWN_HOST));
        Selection alone = Selection.of(List.of(new Dsi(OWN_HOST).analysis()), null);

        assertThat(BoardFolders.write(alone, out.getParent()).removed()).containsExactly(out.resolve("b.dtb"));
    }

    @Test
    void anErrorInThePanelDoesNotHideWhatTheBaseShows() throws IOException {
        String faulty = BOARD.formatted("vp3 -> dsi0")
                .replace("lanes 4", "lanes four")
                .replace("&backlight", "&lamp")
                .replace("&expander 3", "GPIO2_B4")
                .replace("dsi0", "dsi1");

        assertThat(new ShippedBoard(source, "6.1").analyse(faulty).findings())
                .extracting(Finding::rule)
                .contains(Rule.BASE_LABEL, Rule.BASE_PLANES, Rule.BASE_SWITCHED_OFF, Rule.BASE_PIN_SHARED);
    }

    @Test
    void aPanelOnAnotherPortGoesIfItHasTheNewOnesPin() throws IOException {
        ShippedBoard board = new ShippedBoard(source, "6.1");
        String beside = OTHER_HOST.replace("vp2", "vp3");

        assertThat(results(board, beside))
                .allSatisfy(result -> assertThat(result.sinks).containsOnlyKeys("/dsi0", "/dsi1"));
        assertThat(results(board, beside.replace("&expander 3", "GPIO2_B4")))
                .allSatisfy(result -> assertThat(result.sinks).containsOnlyKeys("/dsi1"));
    }

    @Test
    void aDamagedBaseIsRefusedOrGivesATreeThatCanBeRead() throws IOException {
        byte[] whole = Files.readAllBytes(inForm("labelled.dtb"));
        double accepted = Fuzz.run(300, random -> {
            Path base = Files.write(Files.createTempFile(folder, "damaged", ".dtb"), Fuzz.damaged(whole, random));
            Analysis analysis = Analysis.of(new Workspace()
                    .open(
                            folder.resolve("a.dsi"),
                            OTHER_HOST.replace("route", "base '" + base.getFileName() + "'  route")));
            Optional<Board> board =
                    analysis.soundBoard(analysis.resolved().boards().get(0));
            board.ifPresent(Generator::files);
            board.flatMap(Generator::binaryTree)
                    .ifPresent(bytes ->
                            assertThat(Tree.ofBinary(base, bytes).nodes()).isNotEmpty());
            return board.isPresent();
        });
        assertThat(accepted).isPositive();
    }

    @Test
    void aDarkPanelIsTracedToTheLineOfItsFirstCause() throws IOException {
        assertThat(new ShippedBoard(source, "6.1")
                        .analyse(OWN_HOST.replace("&backlight", "&spare_light"))
                        .findings())
                .singleElement()
                .extracting(Finding::message)
                .asString()
                .endsWith(
                        "&dsi0 waits for its panel; &old_panel waits for its backlight; &spare_light waits for its PWM; &pwm2 is disabled (tablet.dts:34)");
    }

    @Test
    void aSourceIsReadOnceUntilItOrAnIncludedFileChanges() throws IOException {
        org.rk.dsi.core.base.BaseTree first = org.rk.dsi.core.base.BaseTree.read(source);
        assertThat(org.rk.dsi.core.base.BaseTree.read(source)).isSameAs(first);

        Files.writeString(folder.resolve("empty.dtsi"), "/ { added { }; };");
        assertThat(org.rk.dsi.core.base.BaseTree.read(source).tree().at("/added"))
                .isNotNull();
    }

    @Test
    void aSourceInAKernelsTreeFindsItsHeadersAndAnyOtherIsToldWhere() throws IOException {
        Path headers = Files.createDirectories(folder.resolve("linux/include/dt-bindings"));
        Files.writeString(headers.resolve("own.h"), "#define SLOW 50000\n");
        String text = Files.readString(source)
                .replace("#include \"empty.dtsi\"", "#include <dt-bindings/own.h>\n#define PWM_PERIOD SLOW");
        Files.writeString(
                Files.createDirectories(folder.resolve("linux/arch/arm64/boot/dts/rockchip"))
                        .resolve("t.dts"),
                text);
        Files.writeString(source, text);

        assertThat(rules("base 'linux/arch/arm64/boot/dts/rockchip/t.dts'")).isEmpty();
        assertThat(rules("base 'tablet.dts'")).containsExactly(Rule.BASE_INCOMPLETE);
        assertThat(rules("base 'tablet.dts'  base-include 'linux/include'")).isEmpty();
    }

    private List<Rule> rules(String settings) {
        return Analysis.of(
                        new Workspace().open(folder.resolve("a.dsi"), OWN_HOST.replace("route", settings + "  route")))
                .findings()
                .stream()
                .map(Finding::rule)
                .toList();
    }

    @Test
    void aNameInABinaryTreeNeverBecomesSyntax() throws IOException {
        byte[] bytes = Files.readAllBytes(inForm("bare.dtb"));
        String text = new String(bytes, StandardCharsets.ISO_8859_1).replace("route-dsi0\0", "r};/*-dsi0\0");
        Path base = Files.write(folder.resolve("odd.dtb"), text.getBytes(StandardCharsets.ISO_8859_1));

        assertThat(new ShippedBoard(base, "6.1").analyse(OWN_HOST).findings())
                .singleElement()
                .extracting(Finding::message)
                .asString()
                .contains("not valid in device-tree source");
    }
}
