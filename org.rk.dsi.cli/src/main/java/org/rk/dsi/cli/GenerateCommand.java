package org.rk.dsi.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.cli.status.ExitStatus;
import org.rk.dsi.dsl.diagnostics.CaretReport;
import org.rk.dsi.dsl.generator.BoardFolders;
import org.rk.dsi.dsl.generator.Generator;
import org.rk.dsi.dsl.generator.Selection;
import org.rk.dsi.dsl.workspace.Batch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "generate",
        description = "Write each board's device tree, overlay, Kconfig fragments, packets and report.")
final class GenerateCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(arity = "1..*", paramLabel = "PATH", description = "A .dsi file, or a folder of .dsi files.")
    private List<Path> paths = List.of();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "DIR",
            description = "The output folder. Each board gets a subfolder with its name.")
    private Path output = Path.of("");

    @Option(names = "--board", paramLabel = "NAME", description = "Generate only this board.")
    private @Nullable String board;

    @Mixin
    private KernelOption kernel;

    @Mixin
    private BaseOption base;

    @Option(names = "--strict", description = "Write nothing if there are warnings.")
    private boolean strict;

    @Override
    public Integer call() throws IOException {
        Batch input = Batch.of(paths, kernel.version(spec.commandLine()), base.read(spec.commandLine()));
        Selection selection = BoardChoice.select(spec.commandLine(), input, board);
        PrintWriter err = spec.commandLine().getErr();
        err.print(CaretReport.of(selection.findings()));
        int status = ExitStatus.of(selection.findings(), strict);
        if (status != ExitStatus.SUCCESS) {
            err.println("rkdsi: nothing was written");
            return status;
        }
        err.flush();
        BoardFolders folders = BoardFolders.write(selection, output);
        folders.removed()
                .forEach(
                        path -> err.println("rkdsi: removed " + path + ", which is no longer generated for its board"));
        Generator.notes(selection.boards()).forEach(note -> err.println("rkdsi: " + note));
        folders.written().forEach(spec.commandLine().getOut()::println);
        return status;
    }
}
