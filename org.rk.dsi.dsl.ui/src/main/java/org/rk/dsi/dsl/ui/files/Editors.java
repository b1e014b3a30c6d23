package org.rk.dsi.dsl.ui.files;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRewriteTarget;
import org.eclipse.jface.text.RewriteSessionEditProcessor;
import org.eclipse.text.edits.MalformedTreeException;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;
import org.eclipse.text.edits.TextEdit;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorExtension2;
import org.rk.dsi.dsl.ide.api.answer.FilePlace;
import org.rk.dsi.dsl.ide.api.answer.RefusedException;
import org.rk.dsi.dsl.ide.api.answer.TextChange;
import org.rk.dsi.dsl.ui.Workbench;

/** Opens files in editors and changes their text, on the UI thread. */
public final class Editors {
    private static final String GENERIC_EDITOR = "org.eclipse.ui.genericeditor.GenericEditor";

    private Editors() {}

    public static IDocument documentOf(ITextEditor editor) {
        return editor.getDocumentProvider().getDocument(editor.getEditorInput());
    }

    public static ITextEditor open(Path path) throws RefusedException {
        IWorkbenchPage page = Workbench.page();
        // Nested projects and links give one file several resources, each with a document of its own.
        for (IEditorReference reference : page.getEditorReferences()) {
            if (reference.getEditor(false) instanceof ITextEditor editor
                    && editor.getDocumentProvider() != null
                    && OpenTexts.pathOf(documentOf(editor)).equals(Optional.of(path))) {
                page.activate(editor);
                return editor;
            }
        }
        IEditorInput input = SourceFiles.fileAt(path)
                .<IEditorInput>map(FileEditorInput::new)
                .orElseGet(
                        () -> new FileStoreEditorInput(EFS.getLocalFileSystem().getStore(path.toUri())));
        try {
            int match = IWorkbenchPage.MATCH_ID | IWorkbenchPage.MATCH_INPUT;
            if (page.openEditor(input, GENERIC_EDITOR, true, match) instanceof ITextEditor editor) {
                return editor;
            }
            throw new RefusedException("cannot open " + path + " as text");
        } catch (PartInitException failure) {
            throw new RefusedException("cannot open " + path + ": " + failure.getMessage());
        }
    }

    public static void reveal(FilePlace place) {
        try {
            open(place.file()).selectAndReveal(place.start(), place.length());
        } catch (RefusedException refused) {
            Workbench.refuse("Open File", refused.getMessage());
        }
    }

    /** Gives the user or the version control the chance to make a read-only file writable. */
    public static void requireWritable(ITextEditor editor) throws RefusedException {
        if (editor instanceof ITextEditorExtension2 guarded && !guarded.validateEditorInputState()) {
            throw new RefusedException(editor.getEditorInput().getName() + " is read-only");
        }
    }

    /** Makes changes that all lie in the editor's file, as one step of undo. */
    public static void change(ITextEditor editor, List<TextChange> changes) throws RefusedException {
        edit(editor, editOf(changes));
    }

    public static void edit(ITextEditor editor, TextEdit edit) throws RefusedException {
        if (!edit.hasChildren()) {
            return;
        }
        requireWritable(editor);
        IRewriteTarget target = editor.getAdapter(IRewriteTarget.class);
        target.beginCompoundChange();
        try {
            new RewriteSessionEditProcessor(documentOf(editor), edit, TextEdit.NONE).performEdits();
        } catch (BadLocationException | MalformedTreeException moved) {
            throw new RefusedException(editor.getEditorInput().getName() + " has changed in the meantime; try again");
        } finally {
            target.endCompoundChange();
        }
    }

    public static TextEdit editOf(List<TextChange> changes) {
        MultiTextEdit edit = new MultiTextEdit();
        changes.forEach(change -> edit.addChild(
                new ReplaceEdit(change.place().start(), change.place().length(), change.text())));
        return edit;
    }

    public static Map<Path, List<TextChange>> byFile(List<TextChange> changes) {
        return changes.stream()
                .collect(Collectors.groupingBy(
                        change -> change.place().file(), LinkedHashMap::new, Collectors.toList()));
    }
}
