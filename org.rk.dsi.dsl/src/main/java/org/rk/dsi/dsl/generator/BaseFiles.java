package org.rk.dsi.dsl.generator;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.rk.dsi.core.base.BaseTree;
import org.rk.dsi.core.base.Platform;
import org.rk.dsi.dsl.finding.Reporter;
import org.rk.dsi.dsl.resolve.BaseFile;
import org.rk.dsi.dsl.resolve.BoardSource;

/** The bases of all boards of an input, whether or not those boards are written, and the files that they include. */
public record BaseFiles(Set<Path> trees, Set<Path> included) {
    /** A base that cannot be read, or that {@code --base} stands in for, is the user's file all the same. */
    static BaseFiles of(List<BoardSource> boards) {
        BaseFiles files = new BaseFiles(new HashSet<>(), new HashSet<>());
        for (BoardSource board : boards) {
            Platform platform = board.platform();
            if (platform != null) {
                files.add(platform.base());
            }
            Path named = BaseFile.pathOf(board.settings()).orElse(null);
            if (named != null && files.trees.add(named)) {
                BaseTree own = BaseFile.of(board.declaration(), new Reporter());
                if (own != null) {
                    files.add(own);
                }
            }
        }
        return new BaseFiles(Set.copyOf(files.trees), Set.copyOf(files.included));
    }

    public boolean isTree(Path file) throws IOException {
        return isAmong(file, trees);
    }

    boolean isIncluded(Path file) throws IOException {
        return isAmong(file, included);
    }

    private void add(BaseTree base) {
        trees.add(base.file());
        included.addAll(base.tree().includedFiles());
    }

    private static boolean isAmong(Path file, Set<Path> paths) throws IOException {
        for (Path path : Files.exists(file) ? paths : Set.<Path>of()) {
            if (Files.exists(path) && Files.isSameFile(path, file)) {
                return true;
            }
        }
        return false;
    }
}
