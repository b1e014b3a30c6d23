package org.rk.dsi.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.cli.status.ExitStatus;
import org.rk.dsi.core.draft.Draft;
import org.rk.dsi.core.importing.options.ImportOptions;
import org.rk.dsi.core.io.OutputFiles;
import org.rk.dsi.dsl.analysis.Analysis;
import org.rk.dsi.dsl.diagnostics.CaretReport;
import org.rk.dsi.dsl.finding.Finding;
import org.rk.dsi.dsl.importing.Imported;
import org.rk.dsi.dsl.importing.Importer;
import org.rk.dsi.dsl.workspace.Workspace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "import", description = "Convert a vendor's file to a .dsi file, and show the problems in it.")
final class ImportCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(
            index = "0",
            paramLabel = "FILE",
            description = "A device tree, a panel driver, init code, a spreadsheet, an EDID or a modeline.")
    private Path file = Path.of("");

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "DRIVER.c",
            description = "The source of the panel's driver, if FILE is a device tree. This is the same as --driver.")
    private @Nullable Path second;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT.dsi",
            description = "The file to write. The default is standard output.")
    private @Nullable Path output;

    @Option(names = "--force", description = "Overwrite the output if it exists.")
    private boolean force;

    @Mixin
    private ImportFlags flags = new ImportFlags();

    @Override
    public Integer call() throws IOException {
        takeDriver();
        ImportOptions options = flags.options(spec.commandLine());
        if (output != null) {
            requireFree(output, options);
        }
        Imported imported = Importer.run(file, options, output);
        Path shown = output == null ? Path.of(Draft.stemOf(file) + ".dsi") : output;
        List<Finding> findings =
                Analysis.of(new Workspace().open(shown, imported.text())).findings();
        if (output == null) {
            spec.commandLine().getOut().print(imported.text());
            spec.commandLine().getOut().flush();
        } else {
            OutputFiles.replace(output, imported.text().getBytes(StandardCharsets.UTF_8));
            spec.commandLine().getOut().println(output);
        }
        PrintWriter err = spec.commandLine().getErr();
        imported.notes().forEach(err::println);
        err.print((imported.notes().isEmpty() || findings.isEmpty() ? "" : "\n") + CaretReport.of(findings));
        return imported.hasErrors() ? ExitStatus.INPUT_HAS_ERRORS : ExitStatus.of(findings, false);
    }

    /** A tree and its driver may come in either order. */
    private void takeDriver() {
        if (second == null) {
            return;
        } else if (isDriver(file) == isDriver(second)) {
            throw new ParameterException(
                    spec.commandLine(),
                    "import reads one file, or a device tree together with the .c file of its panel's driver");
        }
        flags.addDriver(isDriver(file) ? file : second);
        file = isDriver(file) ? second : file;
    }

    private static boolean isDriver(Path path) {
        return path.toString().endsWith(".c") || Files.isDirectory(path);
    }

    private void requireFree(Path target, ImportOptions options) throws IOException {
        for (Path input : Stream.concat(Stream.of(file), options.driver().files().stream())
                .toList()) {
            if (Files.exists(target) && Files.exists(input) && Files.isSameFile(target, input)) {
                throw new FileSystemException(
                        target.toString(), null, "is the file that is being imported; give another name to -o");
            }
        }
        NewFile.requireFree(target, force);
    }
}
