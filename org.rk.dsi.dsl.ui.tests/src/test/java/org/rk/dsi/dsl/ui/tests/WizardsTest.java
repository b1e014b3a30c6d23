package org.rk.dsi.dsl.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class WizardsTest {
    @RegisterExtension
    final Bench bench = new Bench();

    @Test
    void aNewProjectOpensItsExampleAndGeneratesIt() throws Exception {
        bench.inDialog(() -> openWizard("newProject"), dialog -> {
            field(dialog, "").setText("tablet");
            Ui.click(dialog, "A dual-channel panel");
            Ui.screenshot("new-project");
            Ui.click(dialog, "Finish");
        });
        Bench.build();

        IProject project = Bench.workspace().getRoot().getProject("tablet");
        assertThat(Editor.active().text()).isEqualTo(Bench.example("dual-1440x2560"));
        assertThat(project.getFolder("src-gen").members()).hasSize(1);
    }

    @Test
    void aNewPanelIsNamedAfterItsFileAndReplacesNone() throws Exception {
        bench.write("taken.dsi", "");

        bench.inDialog(() -> openWizard("newPanel"), dialog -> {
            Text name = field(dialog, "my_panel.dsi");
            name.setText("taken");
            assertThat(Ui.textOf(dialog)).contains("already exists");
            name.setText("7inch.dsi");
            assertThat(Ui.textOf(dialog)).contains("is not a valid name");
            name.setText("hx8394");
            Ui.screenshot("new-panel");
            Ui.click(dialog, "Finish");
        });
        Bench.build();

        assertThat(Editor.active().part().getTitle()).isEqualTo("hx8394.dsi");
        assertThat(Editor.active().text()).contains("panel hx8394 {");
        assertThat(Bench.markers(bench.project)).isEmpty();
    }

    private void openWizard(String id) throws CoreException {
        IWorkbench workbench = PlatformUI.getWorkbench();
        IWorkbenchWizard wizard = workbench
                .getNewWizardRegistry()
                .findWizard(Bench.PLUGIN + "." + id)
                .createWizard();
        wizard.init(workbench, new StructuredSelection(bench.project));
        new WizardDialog(Ui.window(), wizard).open();
    }

    private static Text field(Shell dialog, String content) {
        return Ui.all(Text.class, dialog).stream()
                .filter(text -> text.getEditable() && text.getText().equals(content))
                .findFirst()
                .orElseThrow();
    }
}
