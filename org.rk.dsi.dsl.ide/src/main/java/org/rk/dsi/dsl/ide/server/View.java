package org.rk.dsi.dsl.ide.server;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.Location;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.io.InputException;
import org.rk.dsi.core.io.TextFile;
import org.rk.dsi.dsl.ide.api.DsiFile;
import org.rk.dsi.dsl.ide.api.answer.FilePlace;
import org.rk.dsi.dsl.ide.api.answer.RefusedException;

/**
 * One file and the open documents as they were when a message arrived.
 *
 * @param snapshot null if the file is not open
 */
record View(Path path, @Nullable DsiFile snapshot, Map<Path, OpenDocument> open) {
    record OpenDocument(String uri, int version, String text) {}

    static Map<Path, String> texts(Map<Path, OpenDocument> open) {
        return open.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, entry -> entry.getValue().text()));
    }

    DsiFile file() throws IOException {
        return snapshot != null ? snapshot : DsiFile.read(path, texts(open));
    }

    /** For an open file, in the client's own spelling. */
    String uri(Path file) {
        OpenDocument document = open.get(file);
        return document != null ? document.uri() : file.toUri().toASCIIString();
    }

    @Nullable
    Integer version(Path file) {
        OpenDocument document = open.get(file);
        return document == null ? null : document.version();
    }

    /** A client opens a file as UTF-8 unless it is marked, and would destroy other text by saving it. */
    void requireEditable(Path file) throws RefusedException {
        if (open.containsKey(file)) {
            return;
        }
        try {
            TextFile closed = TextFile.read(file);
            if (!closed.byteOrderMark() && !closed.charset().equals(StandardCharsets.UTF_8)) {
                throw new RefusedException(file.getFileName() + " is encoded in " + closed.charset()
                        + "; open it in that encoding first, or convert it to UTF-8");
            }
        } catch (IOException | InputException unreadable) {
            throw new RefusedException(Client.causeOf(unreadable));
        }
    }

    Location location(FilePlace place) {
        return new Location(uri(place.file()), Positions.range(place));
    }
}
