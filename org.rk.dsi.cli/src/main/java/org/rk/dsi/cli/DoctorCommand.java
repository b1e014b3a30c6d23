package org.rk.dsi.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.cli.status.ExitStatus;
import org.rk.dsi.core.io.InputException;
import org.rk.dsi.core.io.OutputFiles;
import org.rk.dsi.dsl.diagnostics.JsonReport;
import org.rk.dsi.dsl.diagnostics.SarifReport;
import org.rk.dsi.dsl.doctor.Doctor;
import org.rk.dsi.dsl.doctor.Exhibit;
import org.rk.dsi.dsl.doctor.GatherScript;
import org.rk.dsi.dsl.doctor.answer.AnswerJson;
import org.rk.dsi.dsl.doctor.answer.AnswerText;
import org.rk.dsi.dsl.doctor.answer.Diagnosis;
import org.rk.dsi.dsl.report.DoctorPage;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "doctor", description = "Say why a screen is dark, from logs, dumps and device trees.")
final class DoctorCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(
            paramLabel = "FILE",
            description = "A log, a debugfs dump, a device tree or a .dsi file, or a folder of such files. You"
                    + " can mix the kinds. Use - for standard input.")
    private List<Path> files = List.of();

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "The output format: text (the default), json or sarif.")
    private CheckCommand.Format format = CheckCommand.Format.TEXT;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "REPORT.html",
            description = "Also write the diagnosis to this HTML file.")
    private @Nullable Path page;

    @Option(names = "--script", description = "Print a shell script that collects the logs and dumps on a board.")
    private boolean script;

    @Mixin
    private TreeFlags flags = new TreeFlags();

    @Override
    public Integer call() throws IOException {
        PrintWriter out = spec.commandLine().getOut();
        if (script == !files.isEmpty() || script && page != null) {
            throw new ParameterException(
                    spec.commandLine(),
                    script
                            ? "--script only prints the script, so it cannot be used with a FILE or with -o"
                            : "give a log, a dump or a device tree; --script prints a script that collects them on a board");
        } else if (script) {
            out.print(GatherScript.text());
            return ExitStatus.SUCCESS;
        }
        List<Exhibit> exhibits = new ArrayList<>();
        for (Path file : files.stream().distinct().toList()) {
            exhibits.addAll(file.toString().equals("-") ? List.of(Exhibit.standardInput(System.in)) : Exhibit.at(file));
        }
        if (page != null) {
            requireFree(page, exhibits);
        }
        Diagnosis diagnosis;
        try {
            diagnosis = Doctor.examine(exhibits, flags.options(spec.commandLine()));
        } catch (InputException nothingRead) {
            String.valueOf(nothingRead.getMessage())
                    .lines()
                    .forEach(line -> spec.commandLine().getErr().println("rkdsi: " + line));
            return ExitStatus.UNUSABLE;
        }
        if (page != null) {
            OutputFiles.replace(page, DoctorPage.of(diagnosis).getBytes(StandardCharsets.UTF_8));
        }
        out.print(
                switch (format) {
                    case TEXT -> AnswerText.of(diagnosis);
                    case JSON -> JsonReport.print(AnswerJson.of(diagnosis));
                    case SARIF -> JsonReport.print(SarifReport.of(diagnosis.findings()));
                });
        return ExitStatus.of(diagnosis.findings(), false);
    }

    private static void requireFree(Path page, List<Exhibit> exhibits) throws IOException {
        for (Exhibit exhibit : exhibits) {
            Path file = Path.of(exhibit.name());
            if (Files.exists(page) && Files.exists(file) && Files.isSameFile(page, file)) {
                throw new FileSystemException(
                        page.toString(), null, "is one of the input files; give another name to -o");
            }
        }
    }
}
