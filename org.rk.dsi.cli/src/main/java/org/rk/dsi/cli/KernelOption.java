package org.rk.dsi.cli;

import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.soc.Socs;
import org.rk.dsi.core.text.Words;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The {@code --kernel} option. */
final class KernelOption {
    @Option(
            names = "--kernel",
            paramLabel = "K",
            description = "Use this kernel instead of each board's 'kernel' setting, such as 5.10 or mainline-6.12.")
    private @Nullable String version;

    /** Null if the option was not given. */
    @Nullable
    String version(CommandLine command) {
        if (version != null && !Socs.isKernel(version)) {
            throw new ParameterException(
                    command,
                    "there is no kernel " + Words.quoted(version) + "; --kernel must be "
                            + Words.or(Socs.allKernelVersions()) + ", with or without a revision (as in 4.19.232)");
        }
        return version;
    }
}
