package org.rk.dsi.dsl.ui.command;

import java.io.IOException;
import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.dialogs.ListDialog;
import org.eclipse.ui.texteditor.ITextEditor;
import org.rk.dsi.dsl.ide.api.DsiFile;
import org.rk.dsi.dsl.ide.api.answer.FilePlace;
import org.rk.dsi.dsl.ide.api.answer.RefusedException;
import org.rk.dsi.dsl.ui.files.Editors;
import org.rk.dsi.dsl.ui.files.SourceFiles;

/** Lists the declaration and the uses of the name at the caret, and opens the one that the user picks. */
public final class FindReferences extends EditorCommand {
    private static final String TITLE = "Find References";

    public FindReferences() {
        super(TITLE);
    }

    @Override
    void run(ITextEditor editor, ITextSelection selection) throws RefusedException, IOException, CoreException {
        DsiFile file = fileOf(editor);
        List<FilePlace> places = file.references(selection.getOffset(), SourceFiles.around(file.path()));
        if (places.isEmpty()) {
            throw new RefusedException("put the caret on the name of a panel, a bridge, a sequence or a board");
        }
        ListDialog dialog = new ListDialog(editor.getSite().getShell());
        dialog.setTitle(TITLE);
        dialog.setMessage("The declaration, and then each use:");
        dialog.setHelpAvailable(false);
        dialog.setContentProvider(ArrayContentProvider.getInstance());
        dialog.setLabelProvider(LabelProvider.createTextProvider(place -> labelOf((FilePlace) place)));
        dialog.setInput(places);
        dialog.setInitialSelections(places.get(0));
        if (dialog.open() == Window.OK && dialog.getResult().length > 0) {
            Editors.reveal((FilePlace) dialog.getResult()[0]);
        }
    }

    private static String labelOf(FilePlace place) {
        return SourceFiles.fileAt(place.file())
                        .map(file -> file.getFullPath().makeRelative().toString())
                        .orElse(place.file().toString())
                + ":" + place.line();
    }
}
