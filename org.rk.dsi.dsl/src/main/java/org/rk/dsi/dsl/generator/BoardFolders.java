package org.rk.dsi.dsl.generator;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.rk.dsi.core.board.Board;
import org.rk.dsi.core.io.OutputFiles;
import org.rk.dsi.dsl.driver.DriverFiles;
import org.rk.dsi.dsl.targets.BoardFiles;

/**
 * What writing boards did to the disk.
 *
 * @param written every file of the boards, also one that was already right and kept its time stamp
 * @param removed files that an earlier run made for one of the boards, and that it no longer has
 */
public record BoardFolders(List<Path> written, List<Path> removed) {
    /** Enough for the mark, whose two names a file system holds to 255 bytes each. */
    private static final int HEAD_BYTES = 1024;

    /** Gives each board a folder of its name. If any file cannot be written, none is. */
    public static BoardFolders write(Selection selection, Path parent) throws IOException {
        List<Path> written = new ArrayList<>();
        List<Path> stale = new ArrayList<>();
        try (OutputFiles output = new OutputFiles()) {
            for (Board board : selection.boards()) {
                Path folder = parent.resolve(board.name());
                Map<String, byte[]> files = new LinkedHashMap<>();
                Generator.files(board, selection.findingsOf(board))
                        .forEach((name, text) -> files.put(name, text.getBytes(StandardCharsets.UTF_8)));
                Generator.binaryTree(board).ifPresent(tree -> files.put(Generator.binaryTreeFile(board), tree));
                stale.addAll(staleFiles(selection, board, folder, files.keySet()));
                for (Map.Entry<String, byte[]> file : files.entrySet()) {
                    Path path = folder.resolve(file.getKey());
                    requireNoBase(selection, path, BoardFiles.mark(board.name(), file.getKey()));
                    output.write(path, file.getValue());
                    written.add(path);
                }
            }
            output.commit();
        }
        for (Path path : stale) {
            Files.deleteIfExists(path);
            // This removes the driver's folder only once it is empty.
            Objects.requireNonNull(path.getParent()).toFile().delete();
        }
        return new BoardFolders(written, stale);
    }

    /** A base may include the file that an earlier run wrote, which has the mark. All its other files are the user's. */
    static void requireNoBase(Selection selection, Path file, String mark) throws IOException {
        String advice = ", and would be overwritten; write to another folder, or move the base";
        if (selection.bases().isTree(file)) {
            throw new FileSystemException(file.toString(), null, "is a board's base device tree" + advice);
        } else if (selection.bases().isIncluded(file) && !hasMark(file.toRealPath(), mark)) {
            throw new FileSystemException(file.toString(), null, "is included by a board's base device tree" + advice);
        }
    }

    /** The files in a board's folder that name themselves as generated, and that are neither current nor a base. */
    static List<Path> staleFiles(Selection selection, Board board, Path top, Set<String> current) throws IOException {
        List<Path> stale = new ArrayList<>();
        for (String below : List.of("", DriverFiles.FOLDER)) {
            Path folder = top.resolve(below);
            try (Stream<Path> children = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
                for (Path child : children.sorted().toList()) {
                    String name = below + child.getFileName();
                    if (!current.contains(name)
                            && hasMark(child, BoardFiles.mark(board.name(), name))
                            && !selection.bases().isTree(child)) {
                        stale.add(child);
                    }
                }
            }
        }
        return stale;
    }

    private static boolean hasMark(Path file, String mark) throws IOException {
        if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS) || !Files.isReadable(file)) {
            return false;
        }
        try (InputStream content = Files.newInputStream(file)) {
            return new String(content.readNBytes(HEAD_BYTES), StandardCharsets.UTF_8).contains(" " + mark);
        }
    }
}
