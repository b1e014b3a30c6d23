package org.rk.dsi.cli;

import org.jspecify.annotations.Nullable;
import org.rk.dsi.dsl.generator.Selection;
import org.rk.dsi.dsl.workspace.Batch;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** Applies {@code --board}, for which a name that the input lacks is wrong usage. */
final class BoardChoice {
    private BoardChoice() {}

    static Selection select(CommandLine command, Batch input, @Nullable String name) {
        try {
            return Selection.of(input.analyses(), name);
        } catch (Selection.UnknownBoardException unknown) {
            throw new ParameterException(command, unknown.getMessage(), unknown);
        }
    }
}
