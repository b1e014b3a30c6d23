package org.rk.dsi.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.cli.status.ExitStatus;
import org.rk.dsi.core.importing.options.ImportOptions;
import org.rk.dsi.core.io.InputException;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.dsl.diff.Comparison;
import org.rk.dsi.dsl.diff.Input;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "diff", description = "Compare the settings, commands and waits of the panels in two files.")
final class DiffCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(index = "0", paramLabel = "A", description = "A .dsi file, a device tree or init code.")
    private Path first = Path.of("");

    @Parameters(
            index = "1",
            paramLabel = "B",
            description = "The file to compare with A. It can be of any of the same kinds.")
    private Path second = Path.of("");

    @Option(names = "-a", paramLabel = "NAME", description = "The panel or sequence of A to compare, if A has several.")
    private @Nullable String firstName;

    @Option(names = "-b", paramLabel = "NAME", description = "The panel or sequence of B to compare, if B has several.")
    private @Nullable String secondName;

    @Option(names = "--all", description = "Also show the settings and packets that are equal.")
    private boolean all;

    @Mixin
    private ImportFlags flags = new ImportFlags();

    @Override
    public Integer call() throws IOException {
        ImportOptions options = flags.options(spec.commandLine());
        List<Comparison> comparisons;
        try {
            comparisons = compare(read(first, options), read(second, options));
        } catch (InputException refused) {
            // As with diff(1), status 1 means a difference and nothing else.
            spec.commandLine().getErr().println("rkdsi: " + refused.getMessage());
            return ExitStatus.UNUSABLE;
        }
        PrintWriter out = spec.commandLine().getOut();
        for (Comparison comparison : comparisons) {
            out.print(comparison == comparisons.get(0) ? "" : "\n");
            comparison.lines().forEach(line -> out.print(line + "\n"));
        }
        return comparisons.stream().anyMatch(Comparison::differs) ? ExitStatus.INPUT_HAS_ERRORS : ExitStatus.SUCCESS;
    }

    private Input read(Path file, ImportOptions options) throws IOException {
        Input input = Input.read(file, options);
        input.notes().forEach(spec.commandLine().getErr()::println);
        return input;
    }

    /** Two files with equally many panels are compared panel by panel: by name if the names are the same. */
    private List<Comparison> compare(Input left, Input right) {
        List<String> lefts = firstName == null ? left.subjects() : List.of(firstName);
        List<String> rights = secondName == null ? right.subjects() : List.of(secondName);
        if (lefts.isEmpty() || rights.isEmpty()) {
            throw new InputException((lefts.isEmpty() ? first : second) + " has no panel or sequence");
        } else if (lefts.size() != rights.size()) {
            boolean chooseLeft = lefts.size() > rights.size();
            throw new InputException((chooseLeft ? first : second) + " has " + Words.and(chooseLeft ? lefts : rights)
                    + "; choose one with " + (chooseLeft ? "-a" : "-b") + " NAME");
        }
        mentionOthers(first, left, lefts, "-a");
        mentionOthers(second, right, rights, "-b");
        List<String> partners = rights.containsAll(lefts) ? lefts : rights;
        return IntStream.range(0, lefts.size())
                .mapToObj(at -> new Comparison(left.side(lefts.get(at)), right.side(partners.get(at)), all))
                .toList();
    }

    private void mentionOthers(Path file, Input input, List<String> compared, String flag) {
        List<String> others = input.outermost().stream()
                .filter(name -> !compared.contains(name))
                .toList();
        if (!others.isEmpty()) {
            spec.commandLine()
                    .getErr()
                    .println("rkdsi: " + file + " also has " + Words.and(others) + "; use " + flag
                            + " NAME to compare another one");
        }
    }
}
