package org.rk.dsi.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.rk.dsi.cli.status.ExitStatus;
import org.rk.dsi.dsl.analysis.Analysis;
import org.rk.dsi.dsl.design.DesignXmi;
import org.rk.dsi.dsl.diagnostics.CaretReport;
import org.rk.dsi.dsl.finding.Finding;
import org.rk.dsi.dsl.inspect.InspectionJson;
import org.rk.dsi.dsl.inspect.InspectionText;
import org.rk.dsi.dsl.workspace.Batch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "inspect",
        description = "Show the calculated values: clocks, lane rate, margins, flags and PPS fields.")
final class InspectCommand implements Callable<Integer> {
    enum Format {
        TEXT,
        JSON,
        XMI
    }

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "A .dsi file.")
    private Path file = Path.of("");

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "The output format: text (the default), json, or xmi (an EMF model).")
    private Format format = Format.TEXT;

    @Mixin
    private KernelOption kernel;

    @Mixin
    private BaseOption base;

    @Override
    public Integer call() throws IOException {
        if (Files.isDirectory(file)) {
            throw new FileSystemException(file.toString(), null, "is a folder, but inspect needs one .dsi file");
        }
        Analysis analysis = Batch.of(List.of(file), kernel.version(spec.commandLine()), base.read(spec.commandLine()))
                .analyses()
                .get(0);
        boolean hasErrors = analysis.findings().stream().anyMatch(Finding::isError);
        String figures =
                switch (format) {
                    case TEXT -> InspectionText.of(analysis);
                    case JSON -> InspectionJson.of(analysis);
                    case XMI -> hasErrors ? "" : DesignXmi.of(analysis);
                };
        spec.commandLine().getOut().print(figures);
        spec.commandLine().getOut().flush();
        PrintWriter err = spec.commandLine().getErr();
        err.print(CaretReport.of(analysis.findings()));
        if (figures.isEmpty()) {
            err.println("rkdsi: " + file
                    + (format == Format.XMI
                            ? " has errors, so no XMI model is written"
                            : " has no panel and no board"));
        }
        return ExitStatus.of(analysis.findings(), false);
    }
}
