package org.rk.dsi.dsl.ide.server;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.dsl.ide.api.DsiFile;

/** The files that the server checks, open or on disk, and which of them a change has made stale. */
final class Documents {
    private final Map<Path, View.OpenDocument> open = new HashMap<>();
    private final Map<Path, Tracked> tracked = new LinkedHashMap<>();
    private final Map<Path, String> stamps = new HashMap<>();
    private long clock;

    /** A check is void if its file has another revision by the time it ends. */
    record Check(View view, long revision, boolean causedByOtherFile) {}

    private static final class Tracked {
        private Set<Path> imports = Set.of();
        private @Nullable DsiFile snapshot;
        private @Nullable DsiFile latest;
        private long revision;
        private boolean stale = true;
        private boolean causedByOtherFile;
    }

    synchronized void open(Path path, View.OpenDocument document) {
        open.put(path, document);
        tracked.computeIfAbsent(path, key -> new Tracked());
        openTextChanged(path);
    }

    synchronized void edit(Path path, int version, List<TextDocumentContentChangeEvent> changes) {
        View.OpenDocument document = open.get(path);
        if (document != null) {
            String text = document.text();
            for (TextDocumentContentChangeEvent change : changes) {
                text = Positions.apply(text, change);
            }
            open(path, new View.OpenDocument(document.uri(), version, text));
        }
    }

    synchronized void close(Path path) {
        open.remove(path);
        Optional.ofNullable(tracked.get(path)).ifPresent(file -> file.latest = null);
        openTextChanged(path);
    }

    /** Starts to check a file on disk, or checks it again. */
    synchronized void track(Path path) {
        if (!open.containsKey(path)) {
            tracked.computeIfAbsent(path, key -> new Tracked());
            stamps.put(path, stampOf(path));
            changed(path);
        }
    }

    synchronized Set<Path> closedFiles() {
        return tracked.keySet().stream().filter(path -> !open.containsKey(path)).collect(Collectors.toSet());
    }

    /** Open files come first. */
    synchronized List<Path> staleFiles() {
        return tracked.entrySet().stream()
                .filter(entry -> entry.getValue().stale)
                .map(Map.Entry::getKey)
                .sorted(Comparator.comparing(path -> !open.containsKey(path)))
                .toList();
    }

    /** Looks at the file's imports on disk first, since an edit into an outdated text would damage it. */
    synchronized View view(Path path) {
        Tracked file = tracked.get(path);
        View.OpenDocument document = open.get(path);
        if (file == null || document == null) {
            return new View(path, null, Map.copyOf(open));
        }
        file.imports.forEach(this::noticeChange);
        if (file.snapshot == null) {
            file.snapshot = file.latest == null
                    ? DsiFile.of(path, document.text(), View.texts(open))
                    : file.latest.edited(document.text(), View.texts(open));
            file.latest = file.snapshot;
        }
        return new View(path, file.snapshot, Map.copyOf(open));
    }

    /** Empty if the file's findings are current. */
    synchronized Optional<Check> startCheck(Path path) {
        Tracked file = tracked.get(path);
        if (file == null || !file.stale) {
            return Optional.empty();
        }
        View view = view(path);
        return Optional.of(new Check(view, file.revision, file.causedByOtherFile));
    }

    /**
     * Returns whether the check's findings are the ones to publish.
     *
     * @param imports null to stop checking the file
     */
    synchronized boolean finishCheck(Check check, @Nullable Set<Path> imports) {
        Tracked file = tracked.get(check.view().path());
        if (file == null || !file.stale || file.revision != check.revision()) {
            return false;
        }
        file.stale = false;
        if (imports == null) {
            tracked.remove(check.view().path());
        } else {
            file.imports = Set.copyOf(imports);
        }
        return true;
    }

    /** No client watches files outside its folders, and many watch none, so the server looks for itself. */
    void lookAtDisk() {
        watchedFiles().forEach(this::noticeChange);
    }

    private synchronized Set<Path> watchedFiles() {
        Set<Path> watched = new HashSet<>(tracked.keySet());
        tracked.values().forEach(file -> watched.addAll(file.imports));
        stamps.keySet().retainAll(watched);
        return watched;
    }

    /** A file that is seen for the first time counts as changed: it may have been since it was read. */
    private synchronized void noticeChange(Path path) {
        String stamp = stampOf(path);
        if (!stamp.equals(stamps.put(path, stamp)) && !open.containsKey(path)) {
            changed(path);
        }
    }

    /** Every snapshot has the text of all open files, since a rename also edits those that import its file. */
    private void openTextChanged(Path path) {
        tracked.values().forEach(file -> file.snapshot = null);
        changed(path);
    }

    /** What a stale file imports is not known yet, so it may be anything. */
    private void changed(Path path) {
        clock++;
        tracked.forEach((other, file) -> {
            if (other.equals(path) || file.stale || file.imports.contains(path)) {
                file.stale = true;
                file.snapshot = null;
                file.revision = clock;
                file.causedByOtherFile = !other.equals(path);
            }
        });
    }

    private static String stampOf(Path path) {
        try {
            BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
            return file.lastModifiedTime() + " " + file.size() + " " + file.fileKey();
        } catch (IOException absent) {
            return "";
        }
    }
}
