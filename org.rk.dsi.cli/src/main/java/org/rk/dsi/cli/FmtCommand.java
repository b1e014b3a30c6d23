package org.rk.dsi.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.rk.dsi.cli.status.ExitStatus;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.dsl.analysis.Analysis;
import org.rk.dsi.dsl.diagnostics.CaretReport;
import org.rk.dsi.dsl.diagnostics.FileNames;
import org.rk.dsi.dsl.formatting.Formatted;
import org.rk.dsi.dsl.workspace.Batch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "fmt", description = "Format .dsi files in the standard layout, and list the files that changed.")
final class FmtCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(arity = "1..*", paramLabel = "PATH", description = "A .dsi file, or a folder of .dsi files.")
    private List<Path> paths = List.of();

    @Option(
            names = "--check",
            description = "Do not change the files. List the files that would change, and fail if there are any.")
    private boolean check;

    @Override
    public Integer call() throws IOException {
        PrintWriter err = spec.commandLine().getErr();
        List<Rewrite> rewrites = new ArrayList<>();
        boolean refused = false;
        for (Analysis analysis : Batch.of(paths, null).analyses()) {
            Formatted formatted = Formatted.of(analysis);
            if (!formatted.obstacles().isEmpty()) {
                refused = true;
                err.print(CaretReport.of(formatted.obstacles()));
                err.print("rkdsi: " + Words.printable(FileNames.of(analysis.source()))
                        + " was not formatted; correct its syntax errors first\n");
            } else if (!formatted.edits().isEmpty()) {
                rewrites.add(Rewrite.of(analysis, formatted.text()));
            }
        }
        if (!check) {
            Rewrite.save(rewrites);
        }
        rewrites.forEach(rewrite -> spec.commandLine().getOut().print(rewrite.name() + "\n"));
        return refused || check && !rewrites.isEmpty() ? ExitStatus.INPUT_HAS_ERRORS : ExitStatus.SUCCESS;
    }
}
