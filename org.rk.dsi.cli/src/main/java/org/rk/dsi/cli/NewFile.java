package org.rk.dsi.cli;

import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;

/** Keeps a command that writes one source file from destroying anything. */
final class NewFile {
    private NewFile() {}

    static void requireFree(Path file, boolean force) throws FileSystemException {
        if (Files.isDirectory(file)) {
            throw new FileSystemException(file.toString(), null, "is a folder; name a file, such as panel.dsi");
        } else if (!force && Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            throw new FileSystemException(file.toString(), null, "already exists; use --force to replace it");
        }
    }
}
