package org.rk.dsi.dsl.generator;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.board.Board;
import org.rk.dsi.core.io.InputException;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.dsl.analysis.Analysis;
import org.rk.dsi.dsl.diagnostics.FileNames;
import org.rk.dsi.dsl.finding.Finding;
import org.rk.dsi.dsl.resolve.BoardSource;

/**
 * The boards that a command or a build is to write: all that it asked for, or none.
 *
 * @param boards empty if any of the findings is an error
 * @param findings all but those that concern only boards that were not asked for
 * @param findingsByBoard those that go into each board's report, by its name
 * @param bases those of the boards that were not asked for too
 */
public record Selection(
        List<Board> boards, List<Finding> findings, Map<String, List<Finding>> findingsByBoard, BaseFiles bases) {
    /** The name that was asked for is wrong usage, and no fault of the files. */
    public static final class UnknownBoardException extends InputException {
        private static final long serialVersionUID = 1L;

        UnknownBoardException(String message) {
            super(message);
        }
    }

    /**
     * Picks the board of a name, or else every board.
     *
     * @throws InputException if files without errors have no such board, or two boards that would share a folder
     */
    public static Selection of(List<Analysis> analyses, @Nullable String name) {
        List<BoardSource> chosen = new ArrayList<>();
        List<String> names = new ArrayList<>();
        Map<String, List<Finding>> byBoard = new HashMap<>();
        Set<List<Object>> ofChosen = new HashSet<>();
        Set<List<Object>> ofOthers = new HashSet<>();
        for (Analysis analysis : analyses) {
            for (BoardSource board : analysis.resolved().boards()) {
                boolean wanted = name == null || name.equals(board.name());
                names.add(board.name());
                List<Finding> own = analysis.findingsOf(board);
                if (wanted) {
                    chosen.add(board);
                    byBoard.put(board.name(), own);
                }
                own.forEach(finding -> (wanted ? ofChosen : ofOthers).add(key(finding)));
            }
        }
        // With nothing chosen, any error may be what hides the board.
        List<Finding> findings = Analysis.findingsOf(analyses).stream()
                .filter(finding ->
                        chosen.isEmpty() || ofChosen.contains(key(finding)) || !ofOthers.contains(key(finding)))
                .toList();
        BaseFiles bases = BaseFiles.of(analyses.stream()
                .flatMap(analysis -> analysis.resolved().boards().stream())
                .toList());
        if (findings.stream().anyMatch(Finding::isError)) {
            return new Selection(List.of(), findings, Map.of(), bases);
        }
        requireSome(chosen, name, names);
        requireOwnFolders(chosen);
        return new Selection(chosen.stream().map(Selection::resolved).toList(), findings, byBoard, bases);
    }

    public List<Finding> findingsOf(Board board) {
        return Objects.requireNonNull(findingsByBoard.get(board.name()));
    }

    public boolean isBlocked() {
        return boards.isEmpty();
    }

    /** A file that several others import gives each of them its own copy of a finding. */
    private static List<Object> key(Finding finding) {
        return List.of(finding.rule(), finding.span(), finding.message());
    }

    private static Board resolved(BoardSource source) {
        Board board = source.board();
        if (board == null) {
            throw new InputException(place(source) + ": a route of board " + Words.quoted(source.name())
                    + " does not lead from a port to a panel");
        }
        return board;
    }

    private static void requireSome(List<BoardSource> chosen, @Nullable String name, List<String> names) {
        if (names.isEmpty()) {
            throw new InputException(
                    "the input has no board; declare a board with its SoC and a route to a panel (boards in imported"
                            + " files are not used, and 'rkdsi new' prints an example)");
        }
        if (name != null && chosen.isEmpty()) {
            throw new UnknownBoardException("there is no board " + Words.quoted(name) + "; the input has "
                    + Words.and(names.stream().distinct().toList()));
        }
    }

    /** Some file systems ignore case. */
    private static void requireOwnFolders(List<BoardSource> boards) {
        Map<String, BoardSource> byFolder = new HashMap<>();
        for (BoardSource board : boards) {
            BoardSource first = byFolder.putIfAbsent(board.name().toLowerCase(Locale.ROOT), board);
            if (first != null) {
                throw new InputException(place(board) + ": board " + Words.quoted(board.name())
                        + " would be written to the same folder as board " + Words.quoted(first.name()) + " at "
                        + place(first) + "; rename one of them");
            }
        }
    }

    private static String place(BoardSource board) {
        return FileNames.position(board.settings().header());
    }
}
