package org.rk.dsi.dsl.generator;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.rk.dsi.core.base.Platform;
import org.rk.dsi.core.board.Board;
import org.rk.dsi.core.board.Route;
import org.rk.dsi.core.fit.Fitted;
import org.rk.dsi.core.plan.RoutePlan;
import org.rk.dsi.core.soc.Output;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.dsl.bringup.BringupPage;
import org.rk.dsi.dsl.bringup.Expectations;
import org.rk.dsi.dsl.bringup.TuningScript;
import org.rk.dsi.dsl.driver.DriverFiles;
import org.rk.dsi.dsl.driver.DriverSupport;
import org.rk.dsi.dsl.finding.Finding;
import org.rk.dsi.dsl.report.ReportPage;
import org.rk.dsi.dsl.targets.Backend;
import org.rk.dsi.dsl.targets.BoardFiles;

/** Makes the files of a board. The board must have no errors; {@link Selection} finds such boards. */
public final class Generator {

    private Generator() {}

    /** All that {@code generate} writes for a board: its {@link #files(Board) files}, and the report with its findings. */
    public static Map<String, String> files(Board board, List<Finding> findings) {
        Map<String, String> files = new LinkedHashMap<>(files(board));
        files.put(ReportPage.FILE_NAME, ReportPage.of(board, findings));
        return Collections.unmodifiableMap(files);
    }

    /** The text of each file but the report, by its name in the board's folder, in a fixed order and with line feeds. */
    public static Map<String, String> files(Board board) {
        BoardFiles files = new BoardFiles(board, new LinkedHashMap<>());
        Backend backend = Backend.of(board.soc().kernel());
        backend.addFiles(board, files);
        DriverFiles.add(board, files);
        for (Route route : board.routes()) {
            RoutePlan plan = RoutePlan.of(route);
            for (Output host : plan.dsi() == null ? List.<Output>of() : route.hosts()) {
                files.add(packetsFile(host), mark -> PacketsText.of(mark, plan, host));
            }
        }
        files.add(BringupPage.FILE_NAME, mark -> BringupPage.of(mark, board, expected -> checks(backend, expected)));
        if (TuningScript.isNeededBy(board)) {
            files.add(TuningScript.FILE_NAME, mark -> TuningScript.of(mark, board));
        }
        return Collections.unmodifiableMap(files.byName());
    }

    private static CharSequence checks(Backend backend, Expectations expected) {
        RoutePlan plan = expected.plan();
        return DriverSupport.of(plan.driver())
                        .map(driver -> driver.bringup(plan) + "\n")
                        .orElse("")
                + backend.bringup(expected);
    }

    /** The base with the board's changes made; empty without a base, or with one that is not complete. */
    public static Optional<byte[]> binaryTree(Board board) {
        Platform platform = board.platform();
        return platform == null
                ? Optional.empty()
                : Backend.of(board.soc().kernel())
                        .fitted(board)
                        .flatMap(fitted ->
                                fitted.binary(platform, BoardFiles.mark(board.name(), binaryTreeFile(board))));
    }

    public static String binaryTreeFile(Board board) {
        return board.name() + ".dtb";
    }

    /** What the user should know of the files that are written for some boards, and that is no finding. */
    public static List<String> notes(List<Board> boards) {
        List<String> notes = new ArrayList<>();
        for (Board board : boards) {
            Backend.of(board.soc().kernel())
                    .fitted(board)
                    .map(Fitted::whyNoOverlay)
                    .ifPresent(why -> notes.add(Words.printable("there is no " + board.name() + ".dtso, because " + why
                            + "; use " + binaryTreeFile(board) + " or " + board.name() + ".dtsi")));
        }
        if (boards.stream().anyMatch(board -> board.platform() == null)) {
            notes.add("without a 'base', the generated device tree assumes the usual labels and that no other panel"
                    + " conflicts with it; to check this, give the board's real device tree with 'base'");
        }
        return notes;
    }

    private static String packetsFile(Output host) {
        return host.name() + ".packets.txt";
    }
}
