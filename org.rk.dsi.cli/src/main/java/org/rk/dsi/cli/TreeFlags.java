package org.rk.dsi.cli;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.importing.options.DriverOptions;
import org.rk.dsi.core.importing.options.ImportOptions;
import org.rk.dsi.core.importing.options.MakerOptions;
import org.rk.dsi.core.io.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The options of every command that reads a device tree. */
final class TreeFlags {
    @Option(names = "--soc", paramLabel = "S", description = "The SoC, such as rk3588, if the file does not name it.")
    private @Nullable String soc;

    @Option(
            names = "--kernel",
            paramLabel = "K",
            description = "The kernel that the file is for, such as 5.10. By default rkdsi works it out from the file.")
    private @Nullable String kernel;

    @Option(
            names = "-I",
            paramLabel = "DIR",
            description = "Also search this folder for included files. You can repeat this option.")
    private List<Path> folders = new ArrayList<>();

    @Option(names = "-D", paramLabel = "NAME[=VALUE]", description = "Define a macro. You can repeat this option.")
    private List<String> defines = new ArrayList<>();

    ImportOptions options(CommandLine command) throws IOException {
        return options(command, () -> MakerOptions.NONE, DriverOptions.NONE);
    }

    ImportOptions options(CommandLine command, Supplier<MakerOptions> maker, DriverOptions drivers) throws IOException {
        for (Path folder : folders) {
            if (!Files.isDirectory(folder)) {
                throw new FileSystemException(folder.toString(), null, "no such folder");
            }
        }
        try {
            return new ImportOptions(
                    soc == null ? null : soc.toLowerCase(Locale.ROOT), kernel, folders, defines, maker.get(), drivers);
        } catch (InputException wrongUsage) {
            throw new ParameterException(command, wrongUsage.getMessage(), wrongUsage);
        }
    }
}
