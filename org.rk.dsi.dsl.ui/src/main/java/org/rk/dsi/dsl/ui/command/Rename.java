package org.rk.dsi.dsl.ui.command;

import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ltk.ui.refactoring.RefactoringWizard;
import org.eclipse.ltk.ui.refactoring.RefactoringWizardOpenOperation;
import org.eclipse.ltk.ui.refactoring.UserInputWizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.texteditor.ITextEditor;
import org.rk.dsi.dsl.ide.api.DsiFile;
import org.rk.dsi.dsl.ide.api.answer.FilePlace;
import org.rk.dsi.dsl.ide.api.answer.RefusedException;
import org.rk.dsi.dsl.ui.Workbench;

/** Asks for the new name of a panel, sequence or board, with Eclipse's preview and undo. */
public final class Rename extends EditorCommand {
    private static final String TITLE = "Rename";

    public Rename() {
        super(TITLE);
    }

    @Override
    void run(ITextEditor editor, ITextSelection selection) throws RefusedException {
        DsiFile file = fileOf(editor);
        FilePlace name = file.renameable(selection.getOffset())
                .orElseThrow(() ->
                        new RefusedException("put the caret on the name of a panel, a bridge, a sequence or a board"));
        Renaming renaming = new Renaming(file, name);
        RefactoringWizard wizard =
                new RefactoringWizard(
                        renaming,
                        RefactoringWizard.DIALOG_BASED_USER_INTERFACE | RefactoringWizard.PREVIEW_EXPAND_FIRST_NODE) {
                    @Override
                    protected void addUserInputPages() {
                        setDefaultPageTitle(TITLE);
                        addPage(new NamePage(renaming));
                    }
                };
        try {
            new RefactoringWizardOpenOperation(wizard).run(editor.getSite().getShell(), TITLE);
        } catch (InterruptedException cancelled) {
            Workbench.showStatus("Nothing was renamed");
        }
    }

    private static final class NamePage extends UserInputWizardPage {
        private final Renaming renaming;

        NamePage(Renaming renaming) {
            super("name");
            this.renaming = renaming;
        }

        @Override
        public void createControl(Composite parent) {
            Composite page = new Composite(parent, SWT.NONE);
            page.setLayout(new GridLayout(2, false));
            new Label(page, SWT.NONE).setText("New &name:");
            Text name = new Text(page, SWT.BORDER);
            name.setLayoutData(new GridData(SWT.FILL, SWT.CENTER, true, false));
            name.setText(renaming.oldName());
            name.selectAll();
            name.addModifyListener(event -> propose(name.getText().strip()));
            setPageComplete(false);
            setControl(page);
        }

        private void propose(String name) {
            try {
                renaming.setNewName(name);
                setErrorMessage(null);
                setPageComplete(!name.equals(renaming.oldName()));
            } catch (RefusedException refused) {
                setErrorMessage(name.isEmpty() ? null : Workbench.sentence(refused.getMessage()));
                setPageComplete(false);
            }
        }
    }
}
