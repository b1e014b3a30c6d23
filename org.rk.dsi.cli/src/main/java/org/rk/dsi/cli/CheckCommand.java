package org.rk.dsi.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.rk.dsi.cli.status.ExitStatus;
import org.rk.dsi.dsl.diagnostics.CaretReport;
import org.rk.dsi.dsl.diagnostics.JsonReport;
import org.rk.dsi.dsl.diagnostics.SarifReport;
import org.rk.dsi.dsl.finding.Finding;
import org.rk.dsi.dsl.workspace.Batch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "check", description = "Check .dsi files, and show each problem with its source line and its fixes.")
final class CheckCommand implements Callable<Integer> {
    enum Format {
        TEXT,
        JSON,
        SARIF
    }

    @Spec
    private CommandSpec spec;

    @Parameters(arity = "1..*", paramLabel = "PATH", description = "A .dsi file, or a folder of .dsi files.")
    private List<Path> paths = List.of();

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "The output format: text (the default), json or sarif.")
    private Format format = Format.TEXT;

    @Mixin
    private BaseOption base;

    @Option(names = "--strict", description = "Also fail if there are warnings.")
    private boolean strict;

    @Override
    public Integer call() throws IOException {
        List<Finding> findings =
                Batch.of(paths, null, base.read(spec.commandLine())).findings();
        spec.commandLine()
                .getOut()
                .print(
                        switch (format) {
                            case TEXT -> CaretReport.of(findings);
                            case JSON -> JsonReport.print(JsonReport.of(findings));
                            case SARIF -> JsonReport.print(SarifReport.of(findings));
                        });
        return ExitStatus.of(findings, strict);
    }
}
