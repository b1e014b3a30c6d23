package org.rk.dsi.cli;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.util.concurrent.Callable;
import org.rk.dsi.cli.status.ExitStatus;
import org.rk.dsi.dsl.ide.server.DsiServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "lsp", description = "Run the language server (LSP) for an editor, on standard input and output.")
final class LspCommand implements Callable<Integer> {
    /** The protocol's status for a client that leaves without asking for a shutdown. */
    private static final int ABANDONED = 1;

    @Option(names = "--stdio", description = "This option has no effect. It is accepted because many editors pass it.")
    private boolean stdio;

    @Override
    public Integer call() {
        // One line that a library logs would break the protocol.
        System.setOut(System.err);
        boolean orderly =
                DsiServer.serve(System.in, new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)));
        return orderly ? ExitStatus.SUCCESS : ABANDONED;
    }
}
