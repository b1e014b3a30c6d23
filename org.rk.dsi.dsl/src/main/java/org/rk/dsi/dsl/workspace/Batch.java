package org.rk.dsi.dsl.workspace;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.base.BaseTree;
import org.rk.dsi.dsl.analysis.Analysis;
import org.rk.dsi.dsl.finding.Finding;

/** The files that one command or build was given, each analysed. */
public record Batch(List<Analysis> analyses) {
    /**
     * Reads files, and every {@code .dsi} file under folders.
     *
     * @param kernel replaces the kernel of every board
     */
    public static Batch of(List<Path> paths, @Nullable String kernel) throws IOException {
        return of(paths, kernel, null);
    }

    /** Likewise, with a base tree that replaces that of every board. */
    public static Batch of(List<Path> paths, @Nullable String kernel, @Nullable BaseTree base) throws IOException {
        Workspace workspace = null;
        List<Analysis> analyses = new ArrayList<>();
        for (Path file : sourceFiles(paths)) {
            workspace = workspace == null ? new Workspace() : workspace;
            analyses.add(Analysis.of(workspace.open(file), kernel, base));
        }
        return new Batch(analyses);
    }

    /** In a fixed order and each once. Hidden folders are passed over; a folder with no source is an error. */
    public static List<Path> sourceFiles(List<Path> paths) throws IOException {
        Map<Path, Path> byRealPath = new LinkedHashMap<>();
        for (Path path : paths) {
            List<Path> files = Files.isDirectory(path) ? under(path) : List.of(path);
            if (files.isEmpty()) {
                throw new FileSystemException(path.toString(), null, "this folder has no .dsi file");
            }
            for (Path file : files) {
                if (!Files.isReadable(file)) {
                    throw Files.exists(file)
                            ? new AccessDeniedException(file.toString())
                            : new NoSuchFileException(file.toString());
                }
                byRealPath.putIfAbsent(Files.isRegularFile(file) ? file.toRealPath() : file, file);
            }
        }
        return List.copyOf(byRealPath.values());
    }

    private static List<Path> under(Path folder) throws IOException {
        List<Path> found = new ArrayList<>();
        try (Stream<Path> children = Files.list(folder)) {
            for (Path child : children.sorted().toList()) {
                String name = child.getFileName().toString();
                if (Files.isDirectory(child, LinkOption.NOFOLLOW_LINKS) && !name.startsWith(".")) {
                    found.addAll(under(child));
                } else if (name.endsWith(".dsi") && !name.startsWith(".") && !Files.isDirectory(child)) {
                    found.add(child);
                }
            }
        }
        return found;
    }

    public List<Finding> findings() {
        return Analysis.findingsOf(analyses);
    }
}
