package org.rk.dsi.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.rk.dsi.cli.status.ExitStatus;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.dsl.analysis.Analysis;
import org.rk.dsi.dsl.diagnostics.CaretReport;
import org.rk.dsi.dsl.diagnostics.FileNames;
import org.rk.dsi.dsl.finding.Finding;
import org.rk.dsi.dsl.finding.Fix;
import org.rk.dsi.dsl.workspace.Batch;
import org.rk.dsi.dsl.workspace.SafeFixes;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "fix", description = "Apply every safe fix, and show the problems that remain.")
final class FixCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(arity = "1..*", paramLabel = "PATH", description = "A .dsi file, or a folder of .dsi files.")
    private List<Path> paths = List.of();

    @Option(names = "--diff", description = "Do not change the files. Print the changes as a diff for 'patch -p0'.")
    private boolean diff;

    @Override
    public Integer call() throws IOException {
        List<Analysis> given = Batch.of(paths, null).analyses();
        List<Analysis> texts = given.stream().filter(FixCommand::isText).toList();
        SafeFixes fixed = SafeFixes.of(
                texts.stream().map(text -> text.source().path().orElseThrow()).toList(),
                texts.stream().map(text -> text.source().text()).toList());
        List<Rewrite> rewrites = new ArrayList<>();
        for (int i = 0; i < texts.size(); i++) {
            if (!fixed.texts().get(i).equals(texts.get(i).source().text())) {
                rewrites.add(Rewrite.of(texts.get(i), fixed.texts().get(i)));
            }
        }

        List<Finding> remaining;
        if (diff) {
            rewrites.forEach(this::printDiff);
            Stream<Finding> unread =
                    given.stream().filter(file -> !isText(file)).flatMap(file -> file.findings().stream());
            remaining = Finding.distinct(Stream.concat(unread, fixed.remaining().stream()));
        } else {
            Rewrite.save(rewrites);
            // Read again, so that this is exactly what 'check' will say.
            remaining = (rewrites.isEmpty() ? new Batch(given) : Batch.of(paths, null)).findings();
        }
        report(fixed.applied(), rewrites.size(), remaining);
        return ExitStatus.of(remaining, false);
    }

    private static boolean isText(Analysis analysis) {
        return analysis.resolved().file().file().isPresent();
    }

    private void printDiff(Rewrite rewrite) {
        String changes = rewrite.diff();
        spec.commandLine().getOut().print(changes);
        if (!rewrite.matchesBytesOf(changes)) {
            spec.commandLine()
                    .getErr()
                    .print("rkdsi: " + rewrite.name() + " is in "
                            + rewrite.saved().charset()
                            + " and this diff is in UTF-8, so 'patch' cannot apply it; run 'fix' without --diff\n");
        }
    }

    private void report(List<SafeFixes.Applied> applied, int files, List<Finding> remaining) {
        // A diff has standard output to itself.
        PrintWriter out =
                diff ? spec.commandLine().getErr() : spec.commandLine().getOut();
        for (SafeFixes.Applied one : applied) {
            out.print(FileNames.position(one.finding().span()) + (diff ? ": would fix: " : ": fixed: ")
                    + Words.printable(one.fix().title()) + " ["
                    + one.finding().rule().id() + "]\n");
        }
        String count = applied.size() + (applied.size() == 1 ? " safe fix" : " safe fixes");
        String done = applied.isEmpty()
                ? "There is no safe fix to apply"
                : (diff ? "Would apply " : "Applied ") + count + " to " + Words.count(files, "file");
        out.print(done + (remaining.isEmpty() ? "; no problem remains.\n" : ". These problems remain:\n\n"));
        out.print(CaretReport.of(remaining));
        if (remaining.stream().flatMap(finding -> finding.fixes().stream()).anyMatch(Fix::safe)) {
            out.print("'fix' changes only the files that you name, not the files that they import. Name"
                    + " those too to fix them.\n");
        }
    }
}
