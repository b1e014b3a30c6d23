package org.rk.dsi.dsl.ui.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.CompositeChange;
import org.eclipse.ltk.core.refactoring.DocumentChange;
import org.eclipse.ltk.core.refactoring.Refactoring;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.TextFileChange;
import org.rk.dsi.dsl.ide.api.Disk;
import org.rk.dsi.dsl.ide.api.DsiFile;
import org.rk.dsi.dsl.ide.api.answer.FilePlace;
import org.rk.dsi.dsl.ide.api.answer.RefusedException;
import org.rk.dsi.dsl.ide.api.answer.TextChange;
import org.rk.dsi.dsl.ui.Workbench;
import org.rk.dsi.dsl.ui.files.Editors;
import org.rk.dsi.dsl.ui.files.OpenTexts;
import org.rk.dsi.dsl.ui.files.SourceFiles;

/** Renames in every file or in none. */
final class Renaming extends Refactoring {
    private final DsiFile file;
    private final FilePlace name;
    private String newName = "";
    private List<Change> changes = List.of();

    Renaming(DsiFile file, FilePlace name) {
        this.file = file;
        this.name = name;
    }

    String oldName() {
        return file.text().substring(name.start(), name.end());
    }

    /** Refuses what is no name, or is taken in the open files. */
    void setNewName(String newName) throws RefusedException {
        file.rename(name.start(), newName, List.of());
        this.newName = newName;
    }

    @Override
    public String getName() {
        return "Rename " + oldName();
    }

    @Override
    public RefactoringStatus checkInitialConditions(IProgressMonitor monitor) {
        return new RefactoringStatus();
    }

    @Override
    public RefactoringStatus checkFinalConditions(IProgressMonitor monitor) throws CoreException {
        try {
            List<TextChange> edits = file.rename(name.start(), newName, SourceFiles.around(file.path()));
            List<Change> made = new ArrayList<>();
            for (Map.Entry<Path, List<TextChange>> entry : Editors.byFile(edits).entrySet()) {
                made.add(changeOf(entry.getKey(), entry.getValue(), monitor));
            }
            changes = made;
            return new RefactoringStatus();
        } catch (RefusedException refused) {
            return RefactoringStatus.createFatalErrorStatus(Workbench.sentence(refused.getMessage()));
        } catch (IOException failure) {
            return RefactoringStatus.createFatalErrorStatus(Disk.describe(failure));
        }
    }

    @Override
    public Change createChange(IProgressMonitor monitor) {
        return new CompositeChange(getName(), changes.toArray(Change[]::new));
    }

    private Change changeOf(Path path, List<TextChange> edits, IProgressMonitor monitor)
            throws RefusedException, CoreException {
        String title = String.valueOf(path.getFileName());
        IDocument open = OpenTexts.documents().get(path);
        IFile resource = SourceFiles.fileAt(path).orElse(null);
        if (!Files.isWritable(path)) {
            throw new RefusedException(path + " also uses this name, but is read-only");
        }
        org.eclipse.ltk.core.refactoring.TextChange change;
        if (resource != null && (open == null || isDocumentOf(resource, open))) {
            resource.refreshLocal(IResource.DEPTH_ZERO, null);
            change = new TextFileChange(title, resource);
        } else if (open != null) {
            change = new DocumentChange(title, open);
        } else {
            throw new RefusedException(path + " also uses this name, but is outside the workspace; open it first");
        }
        String text = change.getCurrentContent(monitor);
        if (!edits.stream()
                .allMatch(edit -> text.startsWith(oldName(), edit.place().start()))) {
            throw new RefusedException(
                    "Eclipse and rkdsi read " + title + " differently; open it, check its encoding and try again");
        }
        change.setTextType("dsi");
        change.setEdit(Editors.editOf(edits));
        return change;
    }

    private static boolean isDocumentOf(IFile resource, IDocument document) {
        ITextFileBuffer buffer =
                FileBuffers.getTextFileBufferManager().getTextFileBuffer(resource.getFullPath(), LocationKind.IFILE);
        return buffer != null && buffer.getDocument() == document;
    }
}
