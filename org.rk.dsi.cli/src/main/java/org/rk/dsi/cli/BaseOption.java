package org.rk.dsi.cli;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.base.BaseTree;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The {@code --base} option, with what a source needs beside it. */
final class BaseOption {
    @Option(
            names = "--base",
            paramLabel = "TREE",
            description = "The device tree of the real board, as a .dtb or as source. It replaces each board's"
                    + " 'base' setting.")
    private @Nullable Path file;

    @Option(
            names = "-I",
            paramLabel = "DIR",
            description = "Also search this folder for the files that the --base source includes. You can"
                    + " repeat this option.")
    private List<Path> folders = new ArrayList<>();

    @Option(
            names = "-D",
            paramLabel = "NAME[=VALUE]",
            description = "Define a macro for the --base source. You can repeat this option.")
    private List<String> defines = new ArrayList<>();

    /** Null if the option was not given. */
    @Nullable
    BaseTree read(CommandLine command) throws IOException {
        if (file == null && !(folders.isEmpty() && defines.isEmpty())) {
            throw new ParameterException(
                    command, "-I and -D need --base; inside a board, write 'base-include' and 'base-define' instead");
        }
        for (Path folder : folders) {
            if (!Files.isDirectory(folder)) {
                throw new FileSystemException(folder.toString(), null, "no such folder");
            }
        }
        return file == null ? null : BaseTree.read(file, folders, defines);
    }
}
