package org.rk.dsi.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.rk.dsi.cli.dsc.DscCommand;
import org.rk.dsi.cli.dsc.PlainCodecCall;
import org.rk.dsi.cli.phy.PhyCommand;
import org.rk.dsi.cli.status.ExitStatus;
import org.rk.dsi.core.io.InputException;
import org.rk.dsi.core.io.IoMessages;
import org.rk.dsi.core.io.Product;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The {@code rkdsi} command. */
@Command(
        name = "rkdsi",
        description = "Brings up display panels on Rockchip SoCs.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        usageHelpAutoWidth = false,
        usageHelpWidth = 100)
public final class Main {
    /** In the order of the help. */
    private static final List<Class<?>> COMMANDS = List.of(
            DoctorCommand.class,
            CheckCommand.class,
            GenerateCommand.class,
            InspectCommand.class,
            SimulateCommand.class,
            ImportCommand.class,
            DiffCommand.class,
            FixCommand.class,
            FmtCommand.class,
            ExplainCommand.class,
            PhyCommand.class,
            DscCommand.class,
            NewCommand.class,
            LspCommand.class,
            CompletionCommand.class);

    @Option(names = "--debug", scope = ScopeType.INHERIT, description = "Show the stack trace of a failure.")
    private boolean debug;

    public static void main(String[] args) {
        Preload.startFor(args);
        System.exit(run(utf8(FileDescriptor.out), utf8(FileDescriptor.err), args));
    }

    /** Runs one command, and returns its {@link ExitStatus}. */
    public static int run(PrintWriter out, PrintWriter err, String... args) {
        Main main = new Main();
        try {
            PlainCodecCall plain = PlainCodecCall.of(args);
            if (plain == null) {
                return main.parseAndRun(out, err, args);
            }
            plain.run(err);
            return ExitStatus.SUCCESS;
        } catch (IOException | RuntimeException | OutOfMemoryError | StackOverflowError failure) {
            return main.report(failure, err);
        } finally {
            out.flush();
            err.flush();
        }
    }

    private int parseAndRun(PrintWriter out, PrintWriter err, String... args) {
        return commandLine(commandsFor(args))
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((failure, given) -> refuse(failure))
                .setExecutionExceptionHandler((failure, command, parsed) -> report(failure, err))
                .setExecutionStrategy(parsed -> {
                    Preload.useTheWait();
                    return new CommandLine.RunLast().execute(parsed);
                })
                .execute(args);
    }

    static CommandLine withAllCommands() {
        return new Main().commandLine(COMMANDS);
    }

    private CommandLine commandLine(List<Class<?>> commands) {
        CommandLine line = new CommandLine(this);
        commands.forEach(line::addSubcommand);
        return line;
    }

    /** Reading a command's annotations is a good part of a short run, so only the one that is named is read. */
    private static List<Class<?>> commandsFor(String... args) {
        return COMMANDS.stream()
                .filter(command -> args.length > 0
                        && command.getAnnotation(Command.class).name().equals(args[0]))
                .findFirst()
                .map(List::<Class<?>>of)
                .orElse(COMMANDS);
    }

    private static int refuse(ParameterException failure) {
        CommandLine command = failure.getCommandLine();
        PrintWriter err = command.getErr();
        if (failure.getMessage() != null && failure.getMessage().startsWith("Missing required subcommand")) {
            command.usage(err);
        } else {
            err.println("rkdsi: " + failure.getMessage());
            CommandLine.UnmatchedArgumentException.printSuggestions(failure, err);
            err.println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        }
        return ExitStatus.UNUSABLE;
    }

    private int report(Throwable failure, PrintWriter err) {
        Throwable cause = failure instanceof UncheckedIOException wrapper ? wrapper.getCause() : failure;
        if (debug) {
            failure.printStackTrace(err);
        }
        if (cause instanceof InputException) {
            err.println("rkdsi: " + cause.getMessage());
            return ExitStatus.INPUT_HAS_ERRORS;
        } else if (cause instanceof IOException io) {
            err.println("rkdsi: " + IoMessages.describe(io));
        } else if (cause instanceof OutOfMemoryError || failure.getCause() instanceof OutOfMemoryError) {
            err.println("rkdsi: out of memory; give Java more memory, for example with RKDSI_JAVA_OPTS=-Xmx2g");
        } else {
            err.println("rkdsi: internal error (" + cause + "); please report it, with the output of --debug");
        }
        return ExitStatus.UNUSABLE;
    }

    private static PrintWriter utf8(FileDescriptor stream) {
        return new PrintWriter(new FileOutputStream(stream), true, StandardCharsets.UTF_8);
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"rkdsi " + Product.version()};
        }
    }
}
