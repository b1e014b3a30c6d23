package org.rk.dsi.dsl.ui.problem;

import java.nio.file.Path;
import java.util.List;
import org.rk.dsi.dsl.ide.api.answer.FilePlace;
import org.rk.dsi.dsl.ide.api.answer.Problem;
import org.rk.dsi.dsl.ui.Workbench;

/** Words problems alike for the editor and the Problems view. */
public final class Problems {
    private Problems() {}

    /** With the rule's id, which {@code allow} and {@code rkdsi explain} take. */
    public static String text(Problem problem) {
        return problem.message() + (problem.rule().isEmpty() ? "" : " [" + problem.rule() + "]");
    }

    /** An error that no rule found. */
    public static Problem error(FilePlace place, String message) {
        return new Problem("", Problem.Level.ERROR, message, place, List.of(), List.of());
    }

    public static Problem error(Path file, String message) {
        return error(new FilePlace(file, 0, 0, 1, 1, 1, 1), message);
    }

    /** Logs a fault of rkdsi, and gives the error that keeps the file from looking clean. */
    public static Problem ofFault(Path file, RuntimeException fault) {
        Workbench.log("rkdsi failed on " + file, fault);
        return error(file, "rkdsi had an internal error on this file; see the Error Log for details");
    }
}
