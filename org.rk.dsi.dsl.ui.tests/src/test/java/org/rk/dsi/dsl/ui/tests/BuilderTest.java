package org.rk.dsi.dsl.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class BuilderTest {
    @RegisterExtension
    final Bench bench = new Bench();

    @Test
    void savingGeneratesADeviceTreeThatDtcCompiles() throws Exception {
        Editor editor = bench.open("evb.dsi", Bench.evb());

        editor.at("front |15|  sync 4").put("16").save();

        IFile overlay = bench.project.getFile("src-gen/evb1/evb1.dtso");
        assertThat(overlay.isDerived()).isTrue();
        Process dtc = new ProcessBuilder(
                        "dtc",
                        "-q",
                        "-@",
                        "-O",
                        "dts",
                        "-I",
                        "dts",
                        overlay.getLocation().toOSString())
                .redirectErrorStream(true)
                .start();
        assertThat(dtc.getInputStream()).asString(StandardCharsets.UTF_8).contains("hfront-porch = <0x10>;");
        assertThat(dtc.waitFor()).isZero();
    }

    @Test
    void aChangedImportRebuildsItsImportersAndNoOtherFile() throws Exception {
        bench.write("panel.dsi", Bench.panel());
        IFile board = bench.write("board.dsi", Bench.BOARD);
        IFile unrelated = bench.write("unrelated.dsi", "panel");
        Bench.build();
        IMarker[] before = unrelated.findMarkers(null, true, IResource.DEPTH_ZERO);

        bench.write("panel.dsi", Bench.panel().replace("68 mm", "69 mm"));
        Bench.build();
        assertThat(generated("mine/mine.dtsi")).contains("width-mm = <69>");

        bench.write("panel.dsi", Bench.panel().replace("evb_1080p", "other"));
        Bench.build();
        assertThat(Bench.markers(board)).singleElement().asString().startsWith("7 error: ");
        assertThat(generated("mine/mine.dtsi")).contains("width-mm = <69>");
        assertThat(before).isNotEmpty().allMatch(IMarker::exists);
    }

    @Test
    void anImportFromAnotherProjectIsWatchedBeforeItExists() throws Exception {
        IProject library = Bench.newProject("library", false);
        IFile board = bench.write("board.dsi", Bench.BOARD.replace("panel.dsi", "../library/panel.dsi"));
        Bench.build();
        assertThat(Bench.markers(board)).anyMatch(marker -> marker.startsWith("1 error: "));

        Bench.write(library.getFile("panel.dsi"), Bench.panel().getBytes(StandardCharsets.UTF_8));
        Bench.build();

        assertThat(Bench.markers(board)).isEmpty();
        assertThat(generated("mine/mine.dtsi")).contains("&dsi0");
    }

    @Test
    void aChangedBaseTreeIsCheckedAgainInTheBuilderAndInTheEditor() throws Exception {
        String tree = Files.readString(Path.of(System.getProperty("rkdsi.root"), "examples", "demo-board.dts"));
        bench.write("board.dts", tree);
        Editor editor = bench.open("evb.dsi", Bench.evb().replace("kernel 5.10", "kernel 6.1 base \"board.dts\""));
        Bench.build();
        assertThat(Bench.markers(bench.project)).anyMatch(marker -> marker.contains("vcc3v3_lcd_n"));
        assertThat(editor.problems()).anyMatch(problem -> problem.contains("vcc3v3_lcd_n"));

        bench.write("board.dts", tree.replace("vcc_lcd:", "vcc3v3_lcd_n: vcc_lcd:"));
        Bench.build();

        assertThat(Bench.markers(bench.project)).noneMatch(marker -> marker.contains("vcc3v3_lcd_n"));
        Ui.eventually(() -> assertThat(editor.problems()).noneMatch(problem -> problem.contains("vcc3v3_lcd_n")));
    }

    @Test
    void outputGoesWithItsBoardAndComesBackWhenDeleted() throws Exception {
        IFile source = bench.write("evb.dsi", Bench.evb());
        Bench.build();
        bench.write("evb.dsi", Bench.evb().replace("board evb1", "board evb2"));
        Bench.build();
        assertThat(output().members()).extracting(IResource::getName).containsExactly("evb2");

        output().delete(true, null);
        Bench.build();
        assertThat(generated("evb2/evb2.dtsi")).contains("&dsi0");

        source.delete(true, null);
        Bench.build();
        assertThat(output().exists()).isFalse();
    }

    @Test
    void cleanKeepsWhatTheUserPutAmongTheOutput() throws Exception {
        bench.write("evb.dsi", Bench.evb());
        Bench.build();
        bench.write("src-gen/evb1/notes.txt", "mine");
        output().getFile("evb1/evb1.dtsi").copy(IPath.fromPortableString("copy.dtsi"), true, null);
        bench.write("evb.dsi", Bench.evb().replace("lanes 4", "lanes 5"));
        Bench.build();

        bench.project.build(IncrementalProjectBuilder.CLEAN_BUILD, null);

        assertThat(output().getFolder("evb1").getLocation().toFile().list())
                .containsExactlyInAnyOrder("notes.txt", "copy.dtsi");
        Bench.build();
        assertThat(Bench.markers(bench.project)).hasSize(1);
    }

    @Test
    void twoBoardsOfOneNameAreBothRefused() throws Exception {
        IFile first = bench.write("a.dsi", Bench.evb());
        Bench.build();
        IFile second = bench.write("b.dsi", Bench.evb().replace("68 mm", "69 mm"));
        Bench.build();
        assertThat(Bench.markers(first)).singleElement().asString().contains("51 error", "same folder", "b.dsi:51");
        assertThat(Bench.markers(second)).singleElement().asString().contains("a.dsi:51");
        assertThat(bench.refusalOf(() -> {
                    Editor.on(second);
                    Ui.run(Bench.PLUGIN + ".generate");
                }))
                .contains("same folder");
        assertThat(generated("evb1/evb1.dtsi")).contains("width-mm = <68>");

        first.delete(true, null);
        Bench.build();

        assertThat(Bench.markers(bench.project)).isEmpty();
        assertThat(generated("evb1/evb1.dtsi")).contains("width-mm = <69>");
    }

    @Test
    void aFolderThatCannotBeWrittenIsAProblemUntilItCan() throws Exception {
        IFile obstacle = bench.write("src-gen", "a file");
        IFile source = bench.write("evb.dsi", Bench.evb());
        Bench.build();
        assertThat(Bench.markers(source)).singleElement().asString().contains("nothing was generated", "src-gen");

        obstacle.delete(true, null);
        Bench.build();

        assertThat(Bench.markers(source)).isEmpty();
    }

    @Test
    void aBinaryFileGetsAnError() throws Exception {
        IFile file = Bench.write(bench.project.getFile("blob.dsi"), new byte[] {0, 0, (byte) 0xD0, 0x0D, 0, 0, 1});
        Bench.build();

        assertThat(Bench.markers(file)).singleElement().asString().contains("1 error", "not a text file");
    }

    @Test
    void thePreferencesMoveTheOutputAndRefuseAFolderOutside() throws Exception {
        bench.write("evb.dsi", Bench.evb());
        Bench.build();

        bench.inDialog(
                () -> PreferencesUtil.createPreferenceDialogOn(Ui.window(), Bench.PLUGIN + ".preferences", null, null)
                        .open(),
                dialog -> {
                    Text folder = folderField(dialog);
                    for (String outside : List.of("../up", "a/../..", "/tmp", "C:\\out", ".", "")) {
                        folder.setText(outside);
                        assertThat(Ui.textOf(dialog)).as(outside).contains("inside the project");
                    }
                    folder.setText("out/dts");
                    Ui.screenshot("preferences");
                    Ui.click(dialog, "Apply and Close");
                });

        Ui.eventually(() -> {
            assertThat(bench.project.getFile("out/dts/evb1/evb1.dtsi").exists()).isTrue();
            assertThat(output().exists()).isFalse();
        });
    }

    @Test
    void aProjectCanTurnGenerationOffAndGenerateOnRequest() throws Exception {
        bench.inDialog(
                () -> PreferencesUtil.createPropertyDialogOn(
                                Ui.window(), bench.project, Bench.PLUGIN + ".properties", null, null)
                        .open(),
                dialog -> {
                    Ui.click(dialog, "Use project-specific settings");
                    Ui.click(dialog, "Generate device trees on save");
                    Ui.click(dialog, "Apply and Close");
                });
        bench.open("evb.dsi", Bench.evb());
        Bench.build();
        assertThat(output().exists()).isFalse();

        Ui.run(Bench.PLUGIN + ".generate");

        Ui.eventually(() -> assertThat(generated("evb1/evb1.dtsi")).contains("&dsi0"));
    }

    @Test
    void theNatureComesAndGoesWithItsMarkers() throws Exception {
        bench.write("bad.dsi", "panel");
        Bench.build();
        assertThat(Bench.markers(bench.project)).isNotEmpty();
        ((ISetSelectionTarget) Ui.page().showView(IPageLayout.ID_PROJECT_EXPLORER))
                .selectReveal(new StructuredSelection(bench.project));

        Ui.run(Bench.PLUGIN + ".removeNature");
        Ui.eventually(() -> {
            assertThat(Bench.markers(bench.project)).isEmpty();
            assertThat(bench.project.getDescription().getBuildSpec()).isEmpty();
        });

        Ui.run(Bench.PLUGIN + ".addNature");
        Ui.eventually(() -> assertThat(Bench.markers(bench.project)).isNotEmpty());
    }

    private static Text folderField(Shell dialog) {
        return Ui.all(Text.class, dialog).stream()
                .filter(text -> text.getText().equals("src-gen"))
                .findFirst()
                .orElseThrow();
    }

    private IFolder output() {
        return bench.project.getFolder("src-gen");
    }

    private String generated(String name) throws IOException {
        return Bench.read(output().getFile(name));
    }
}
