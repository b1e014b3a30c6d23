package org.rk.dsi.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.apache.log4j.Level;
import org.apache.log4j.LogManager;
import org.rk.dsi.core.io.TextFile;
import org.rk.dsi.core.sim.Rehearsal;
import org.rk.dsi.core.soc.ClockTrees;
import org.rk.dsi.core.soc.Socs;
import org.rk.dsi.dsl.setting.Scope;
import org.rk.dsi.dsl.targets.Backend;
import org.rk.dsi.dsl.workspace.Workspace;

/** Shares the start of a command that needs a parser between two processors. No result depends on it. */
final class Preload {
    private static final Set<String> PARSING =
            Set.of("check", "generate", "inspect", "simulate", "fix", "fmt", "import");

    /** The command for which Xtext is starting, until {@link #useTheWait} has run. */
    private static volatile String waiting = "";

    private Preload() {}

    static void startFor(String... args) {
        // Guice would else generate classes, which is slow and makes Java 24 and later print warnings.
        System.setProperty("guice_bytecode_gen_option", "DISABLED");
        System.setProperty("guice_include_stack_traces", "OFF");
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        if (args.length > 1 && PARSING.contains(args[0]) && !List.of(args).contains("--help")) {
            // Xtext's own log is slow to set up, and would write into the command's output.
            System.setProperty("log4j.defaultInitOverride", "true");
            waiting = args[0];
            Thread thread = new Thread(() -> prepare(args), "preload");
            thread.setDaemon(true);
            // The command meets the same failure, and reports it.
            thread.setUncaughtExceptionHandler((ended, failure) -> {});
            thread.start();
        }
    }

    /** The command would now only wait for Xtext, so it prepares what comes after. */
    static void useTheWait() {
        String command = waiting;
        waiting = "";
        if (command.isEmpty()) {
            return;
        }
        if (!command.equals("fmt")) {
            // Most of the cost of reading SoC data is in the first SoC, whichever it is.
            String name = Socs.names().get(0);
            Socs.find(name, Socs.kernelsOf(name).get(0)).ifPresent(soc -> {
                ClockTrees.of(soc);
                Backend.of(soc.kernel());
            });
        }
        Workspace.readGrammar();
        for (Scope scope : Scope.values()) {
            scope.keys();
        }
    }

    private static void prepare(String... args) {
        LogManager.getLoggerRepository().setThreshold(Level.OFF);
        Workspace.injector();
        if (args[0].equals("simulate") && Arrays.stream(args).anyMatch(Preload::mentionsDsc)) {
            Rehearsal.run();
        }
    }

    private static boolean mentionsDsc(String arg) {
        try {
            // A pipe could be read only once.
            return arg.endsWith(".dsi")
                    && Files.isRegularFile(Path.of(arg))
                    && TextFile.read(Path.of(arg)).text().contains("dsc");
        } catch (IOException reportedByTheCommand) {
            return false;
        }
    }
}
