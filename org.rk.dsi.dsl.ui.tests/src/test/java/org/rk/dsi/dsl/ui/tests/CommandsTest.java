package org.rk.dsi.dsl.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.jobs.IJobChangeEvent;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.JobChangeAdapter;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.navigator.CommonNavigator;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandsTest {
    @RegisterExtension
    final Bench bench = new Bench();

    @Test
    void simulateOpensItsReport() throws Exception {
        RecordingBrowser.OPENED.clear();
        bench.open("evb.dsi", Bench.evb());

        Ui.run(Bench.PLUGIN + ".simulate");

        IFile report = bench.project.getFile("src-gen/simulation/evb1/report.html");
        Ui.eventually(() -> assertThat(RecordingBrowser.OPENED).hasSize(1));
        assertThat(Path.of(RecordingBrowser.OPENED.get(0).toURI()))
                .isEqualTo(report.getLocation().toPath());
        Bench.build();
        assertThat(Bench.read(report)).contains("evb_1080p", "data:image/");
    }

    @Test
    void aSimulationThatIsCancelledOnItsWayLeavesNothing() throws Exception {
        RecordingBrowser.OPENED.clear();
        bench.open("dsc.dsi", Bench.example("dsc-1600x2560"));
        CompletableFuture<IStatus> result = new CompletableFuture<>();
        IJobChangeListener canceller = new JobChangeAdapter() {
            @Override
            public void running(IJobChangeEvent event) {
                if (event.getJob().getName().equals("Simulate")) {
                    CompletableFuture.delayedExecutor(100, TimeUnit.MILLISECONDS)
                            .execute(event.getJob()::cancel);
                }
            }

            @Override
            public void done(IJobChangeEvent event) {
                if (event.getJob().getName().equals("Simulate")) {
                    result.complete(event.getResult());
                }
            }
        };
        Job.getJobManager().addJobChangeListener(canceller);
        try {
            Ui.run(Bench.PLUGIN + ".simulate");
            Ui.eventually(() -> assertThat(result).isDone());
        } finally {
            Job.getJobManager().removeJobChangeListener(canceller);
        }

        assertThat(result.get().getSeverity()).isEqualTo(IStatus.CANCEL);
        assertThat(bench.project.getLocation().append("src-gen/simulation").toFile())
                .doesNotExist();
        assertThat(RecordingBrowser.OPENED).isEmpty();
    }

    @Test
    void generateNamesTheErrorThatStopsIt() throws Exception {
        bench.open("evb.dsi", Bench.evb().replace("lanes 4", "lanes 5"));

        assertThat(bench.refusalOf(() -> Ui.run(Bench.PLUGIN + ".generate"))).contains("evb.dsi:8: ");
    }

    @Test
    void generateSavesFirstAndWritesBesideAFileOutsideTheWorkspace(@TempDir Path folder) throws Exception {
        Editor.on(Files.writeString(folder.resolve("evb.dsi"), Bench.evb()))
                .at("width |68|")
                .put("69");

        bench.inDialog(() -> Ui.run(Bench.PLUGIN + ".generate"), dialog -> Ui.click(dialog, "Save"));

        Ui.eventually(() -> assertThat(folder.resolve("src-gen/evb1/evb1.dtsi"))
                .exists()
                .content()
                .contains("width-mm = <69>"));
    }

    @Test
    void theDoctorTakesTheSelectedFilesTogetherAndItsFindingLeadsToTheLine() throws Exception {
        RecordingBrowser.OPENED.clear();
        IFile log = bench.write("boot.log", "[    2.4] start\nfinal DSI-Link bandwidth: 480 Mbps x 2\n");
        CommonNavigator explorer = (CommonNavigator) Ui.page().showView(IPageLayout.ID_PROJECT_EXPLORER);
        IStructuredSelection selection = new StructuredSelection(List.of(log, bench.write("evb.dsi", Bench.evb())));
        Ui.eventually(() -> {
            explorer.selectReveal(selection);
            assertThat(explorer.getCommonViewer().getStructuredSelection().size())
                    .isEqualTo(2);
        });

        Ui.run(Bench.PLUGIN + ".diagnose");

        Ui.eventually(() -> assertThat(RecordingBrowser.OPENED).hasSize(1));
        assertThat(Path.of(RecordingBrowser.OPENED.get(0).toURI()))
                .content()
                .contains("the board is not running evb.dsi: it uses 2 lanes instead of 4");
        IMarker[] found = log.findMarkers(Bench.PLUGIN + ".diagnosis", false, IResource.DEPTH_ZERO);
        assertThat(found).hasSize(1);
        assertThat(found[0].getAttribute(IMarker.MESSAGE, "")).endsWith("[other-tree]");
        IDE.setDefaultEditor(log, "org.eclipse.ui.DefaultTextEditor");
        ITextEditor opened = (ITextEditor) IDE.openEditor(Ui.page(), found[0]);
        assertThat(((ITextSelection) opened.getSelectionProvider().getSelection()).getText())
                .startsWith("final DSI-Link");
        Ui.eventually(() -> assertThat(Ui.all(Tree.class, Ui.window()))
                .flatMap(tree -> List.of(tree.getItems()))
                .anyMatch(group -> group.getText().startsWith("Errors")));
        Ui.screenshot("doctor");
    }

    @Test
    void theEditorsMenuHasTheCommands() throws Exception {
        Menu menu = bench.open("evb.dsi", Bench.evb()).widget().getMenu();

        menu.notifyListeners(SWT.Show, new Event());
        List<MenuItem> ours = Arrays.stream(menu.getItems())
                .filter(item -> item.getText().equals("rkdsi"))
                .toList();
        assertThat(ours).hasSize(1);
        ours.get(0).getMenu().notifyListeners(SWT.Show, new Event());

        assertThat(ours.get(0).getMenu().getItems())
                .filteredOn(MenuItem::isEnabled)
                .extracting(item -> item.getText().split("\t")[0])
                .contains("Format", "Rename...", "Generate Device Trees", "Simulate", "Show Display Link");
        menu.notifyListeners(SWT.Hide, new Event());
    }

    @ParameterizedTest
    @CsvSource({"a.dsi,rkdsi", "a.dtsi,Import Panel...", "a.txt,"})
    void theMenuOfAFileFitsItsKind(String name, String entry) throws Exception {
        CommonNavigator explorer = (CommonNavigator) Ui.page().showView(IPageLayout.ID_PROJECT_EXPLORER);
        IStructuredSelection selection = new StructuredSelection(bench.write(name, ""));
        Ui.eventually(() -> {
            explorer.selectReveal(selection);
            assertThat(Ui.page().getSelection()).isEqualTo(selection);
        });
        Menu menu = explorer.getCommonViewer().getTree().getMenu();

        menu.notifyListeners(SWT.Show, new Event());

        assertThat(menu.getItems())
                .extracting(MenuItem::getText)
                .filteredOn(List.of("rkdsi", "Import Panel...")::contains)
                .isEqualTo(Stream.ofNullable(entry).toList());
        menu.notifyListeners(SWT.Hide, new Event());
    }
}
