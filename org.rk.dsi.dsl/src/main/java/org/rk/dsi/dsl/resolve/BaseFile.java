package org.rk.dsi.dsl.resolve;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.base.BaseTree;
import org.rk.dsi.core.io.InputException;
import org.rk.dsi.core.io.IoMessages;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.dsl.ast.BoardDeclaration;
import org.rk.dsi.dsl.finding.Reporter;
import org.rk.dsi.dsl.finding.Rule;
import org.rk.dsi.dsl.finding.Source;
import org.rk.dsi.dsl.setting.BoardKeys;
import org.rk.dsi.dsl.setting.Given;
import org.rk.dsi.dsl.setting.Scope;
import org.rk.dsi.dsl.setting.Settings;

/** Finds the tree that a board's {@code base} names. */
public final class BaseFile {
    private BaseFile() {}

    public static Path locate(Path holder, String path) {
        return holder.resolveSibling(path.replace('\\', '/')).normalize();
    }

    /** Where the tree that a board names would be, whether or not it can be read. */
    public static Optional<Path> pathOf(Settings board) {
        try {
            return board.find(BoardKeys.BASE)
                    .flatMap(path ->
                            originOf(path.span().source(), path.value()).map(file -> locate(file, path.value())));
        } catch (InvalidPathException noSuchName) {
            return Optional.empty();
        }
    }

    /** The tree that a board names; null if it names none, or after a report. */
    public static @Nullable BaseTree of(BoardDeclaration board, Reporter reporter) {
        return of(Declarations.read(board, Scope.BOARD, reporter), reporter);
    }

    static @Nullable BaseTree of(Settings board, Reporter reporter) {
        Given<String> path = board.find(BoardKeys.BASE).orElse(null);
        try {
            return path == null ? null : read(path.span().source(), path.value(), board);
        } catch (InputException unusable) {
            reporter.report(
                    Rule.UNKNOWN_NAME,
                    Objects.requireNonNull(path).valueSpan(),
                    "cannot use " + Words.quoted(path.value()) + " as the base device tree: " + unusable.getMessage());
            return null;
        }
    }

    /** Paths are relative to the file that holds them. */
    private static Optional<Path> originOf(Source holder, String path) {
        return holder.path().or(() -> Optional.of(Path.of(path)).filter(Path::isAbsolute));
    }

    private static BaseTree read(Source holder, String path, Settings board) {
        try {
            Path file = originOf(holder, path).orElseThrow(() -> new InputException("save this file first"));
            List<Path> folders = board.values(BoardKeys.BASE_INCLUDE).stream()
                    .map(folder -> locate(file, folder))
                    .toList();
            for (Path folder : folders) {
                if (!Files.isDirectory(folder)) {
                    throw new InputException(
                            "its include folder " + Words.printable(folder.toString()) + " does not exist");
                }
            }
            return BaseTree.read(locate(file, path), folders, board.values(BoardKeys.BASE_DEFINE));
        } catch (IOException unreadable) {
            throw new InputException(IoMessages.cause(unreadable), unreadable);
        } catch (InvalidPathException noSuchName) {
            throw new InputException("this is not a valid file name", noSuchName);
        }
    }
}
