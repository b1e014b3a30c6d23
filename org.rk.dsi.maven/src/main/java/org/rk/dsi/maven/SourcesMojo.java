package org.rk.dsi.maven;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.io.InputException;
import org.rk.dsi.core.io.IoMessages;
import org.rk.dsi.core.soc.Socs;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.dsl.diagnostics.CaretReport;
import org.rk.dsi.dsl.finding.Finding;
import org.rk.dsi.dsl.workspace.Batch;

/** What every goal does: reads the sources, prints their findings, and fails the build on errors. */
abstract class SourcesMojo extends AbstractMojo {
    /** Every .dsi file under this folder is read. */
    @Parameter(property = "rkdsi.sourceDirectory", defaultValue = "${project.basedir}/src/main/dsi")
    File sourceDirectory;

    /** Use this kernel instead of each board's 'kernel' setting, such as 5.10 or mainline-6.12. */
    @Parameter(property = "rkdsi.kernel")
    @Nullable
    String kernel;

    /** Also fail the build if there are warnings. */
    @Parameter(property = "rkdsi.strict", defaultValue = "false")
    boolean strict;

    /** Skip this goal. */
    @Parameter(property = "rkdsi.skip", defaultValue = "false")
    boolean skip;

    /** Does the goal's own work, on sources that have no errors. */
    abstract void run(Batch sources) throws IOException, MojoFailureException;

    @Override
    public final void execute() throws MojoExecutionException, MojoFailureException {
        if (skip) {
            getLog().info("Skipped");
            return;
        }
        if (kernel != null && !Socs.isKernel(kernel)) {
            throw new MojoFailureException("there is no kernel " + Words.quoted(kernel) + "; 'kernel' must be "
                    + Words.or(Socs.allKernelVersions()));
        }
        if (!sourceDirectory.exists()) {
            throw new MojoFailureException(
                    sourceDirectory + " does not exist; put the .dsi files there, or set 'sourceDirectory'");
        }
        try {
            Batch sources = Batch.of(List.of(sourceDirectory.toPath()), kernel);
            report(sources.findings());
            run(sources);
        } catch (InputException refused) {
            throw new MojoFailureException(Objects.requireNonNull(refused.getMessage()), refused);
        } catch (IOException failure) {
            throw new MojoExecutionException(IoMessages.describe(failure), failure);
        } catch (UncheckedIOException failure) {
            throw new MojoExecutionException(IoMessages.describe(Objects.requireNonNull(failure.getCause())), failure);
        }
    }

    private void report(List<Finding> findings) throws MojoFailureException {
        for (Finding finding : findings) {
            Consumer<CharSequence> log =
                    switch (finding.severity()) {
                        case ERROR -> getLog()::error;
                        case WARNING -> getLog()::warn;
                        case HINT -> getLog()::info;
                    };
            CaretReport.entry(finding).lines().forEach(log);
        }
        List<Finding> failing =
                findings.stream().filter(finding -> finding.fails(strict)).toList();
        if (!failing.isEmpty()) {
            // Maven's last lines are all that many people read.
            String why =
                    failing.stream().anyMatch(Finding::isError) ? "" : " (the build fails because 'strict' is set)";
            throw new MojoFailureException(CaretReport.summary(failing)
                    + why
                    + (failing.size() > 1 ? "; the first is at " : ": ")
                    + CaretReport.headline(failing.get(0)));
        }
    }
}
