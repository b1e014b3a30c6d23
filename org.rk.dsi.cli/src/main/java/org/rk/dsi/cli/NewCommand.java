package org.rk.dsi.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.cli.status.ExitStatus;
import org.rk.dsi.core.io.OutputFiles;
import org.rk.dsi.core.io.Resources;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "new", description = "Write a starter file with a panel and a board.")
final class NewCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(arity = "0..1", paramLabel = "FILE", description = "The file to write. The default is standard output.")
    private @Nullable Path file;

    @Option(names = "--force", description = "Replace the file if it exists.")
    private boolean force;

    @Override
    public Integer call() throws IOException {
        String starter = Resources.text(NewCommand.class, "starter.dsi");
        if (file == null) {
            spec.commandLine().getOut().print(starter);
            return ExitStatus.SUCCESS;
        }
        NewFile.requireFree(file, force);
        OutputFiles.replace(file, starter.getBytes(StandardCharsets.UTF_8));
        spec.commandLine().getOut().println(file);
        return ExitStatus.SUCCESS;
    }
}
