package org.rk.dsi.dsl.importing;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.base.BaseTree;
import org.rk.dsi.core.draft.BoardDraft;
import org.rk.dsi.core.draft.Draft;
import org.rk.dsi.core.importing.Readers;
import org.rk.dsi.core.importing.options.ImportOptions;
import org.rk.dsi.core.source.Notes;
import org.rk.dsi.core.source.Place;
import org.rk.dsi.core.source.Refusal;
import org.rk.dsi.dsl.formatting.Formatted;
import org.rk.dsi.dsl.workspace.Workspace;

/** Turns a vendor's file into {@code .dsi} text. The command line and the editors both come here. */
public final class Importer {
    private Importer() {}

    /** A draft's text before the formatter aligns it, for a reader that is no person. */
    public static String unformatted(Draft draft, Path file) {
        return DraftPrinter.print(draft, new Place(file.toString(), 0));
    }

    /** Writes nothing. Throws {@link InputException}, with file, line and cause, if the file is refused. */
    public static Imported run(Path file, ImportOptions options) throws IOException {
        return run(file, options, null);
    }

    /** Likewise, for a text whose place is known. Its base is then named relative to it. */
    public static Imported run(Path file, ImportOptions options, @Nullable Path destination) throws IOException {
        Notes notes = new Notes();
        Draft draft = Readers.read(file, options, notes);
        draft.comments.add(0, "Imported from " + file.getFileName() + ".");
        Place place = new Place(file.toString(), 0);
        for (BoardDraft board : draft.boards) {
            if (board.isWholeTree && Files.isRegularFile(file)) {
                nameBase(board, file, options, destination, notes);
            }
        }
        Formatted formatted = Formatted.of(new Workspace(), DraftPrinter.print(draft, place));
        if (!formatted.obstacles().isEmpty()) {
            throw place.overLimit("the result would not be a valid .dsi file: "
                    + formatted.obstacles().get(0).message());
        }
        return new Imported(formatted.text(), notes.all(), draft.isInitCode);
    }

    private static void nameBase(
            BoardDraft board, Path file, ImportOptions options, @Nullable Path destination, Notes notes)
            throws IOException {
        List<Path> folders = options.folders().stream()
                .map(folder -> folder.toAbsolutePath().normalize())
                .toList();
        try {
            if (!BaseTree.read(file.toAbsolutePath().normalize(), folders, options.defines())
                    .isBinary()) {
                folders.forEach(folder -> board.baseFolders.add(spelling(folder, destination)));
                board.baseDefines.addAll(options.defines());
            }
            board.base = spelling(file, destination);
        } catch (Refusal unusable) {
            notes.warning(unusable.place(), "this file cannot be used as the board's 'base': " + unusable.reason());
        }
    }

    private static String spelling(Path path, @Nullable Path destination) {
        Path whole = path.toAbsolutePath().normalize();
        Path from = destination == null
                ? null
                : destination.toAbsolutePath().normalize().getParent();
        boolean isNear = from != null
                && from.getNameCount() > 0
                && whole.startsWith(from.getRoot().resolve(from.getName(0)));
        String text = (isNear && from != null ? from.relativize(whole) : whole)
                .toString()
                .replace(File.separatorChar, '/');
        return text.isEmpty() ? "." : text;
    }
}
