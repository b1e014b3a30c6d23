package org.rk.dsi.core.importing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rk.dsi.core.importing.options.ImportOptions;
import org.rk.dsi.core.importing.program.Source;
import org.rk.dsi.core.importing.program.linux.LinuxDriver;
import org.rk.dsi.core.io.InputException;
import org.rk.dsi.core.io.IoMessages;
import org.rk.dsi.core.source.Notes;
import org.rk.dsi.core.source.Place;
import org.rk.dsi.core.tree.read.Tree;

/** Finds, among the files and folders that the user names, the drivers that a tree's nodes are compatible with. */
final class DriverFiles {
    private static final Pattern COMPATIBLE = Pattern.compile("\\.compatible\\s*+=\\s*+\"([^\"]++)\"");

    private DriverFiles() {}

    /** Throws {@link InputException} for a file that cannot be read, or that is named but is no driver. */
    static List<LinuxDriver> of(Tree tree, ImportOptions options, Notes notes) {
        List<LinuxDriver> drivers = new ArrayList<>();
        for (Path path : options.driver().files()) {
            List<String> names = tree.nodes().stream()
                    .flatMap(node -> node.strings("compatible").stream())
                    .toList();
            try {
                List<LinuxDriver> found = Files.isDirectory(path)
                        ? inFolder(path, Set.copyOf(names), options, notes)
                        : List.of(inFile(path, options, notes));
                if (found.stream().allMatch(driver -> driver.match(names) == null)) {
                    notes.warning(
                            new Place(path.toString(), 0),
                            "no node of the device tree has a compatible string that matches this --driver");
                }
                drivers.addAll(found);
            } catch (IOException unreadable) {
                throw new InputException(IoMessages.describe(unreadable));
            }
        }
        return drivers;
    }

    private static LinuxDriver inFile(Path file, ImportOptions options, Notes notes) throws IOException {
        LinuxDriver driver = LinuxDriver.in(new Source(file, textOf(file, notes), options, notes), notes);
        if (driver == null) {
            throw new Place(file.toString(), 0)
                    .refusal("this is not a Linux panel driver: it has no mipi_dsi_driver or platform_driver with"
                            + " compatible strings");
        }
        return driver;
    }

    private static List<LinuxDriver> inFolder(Path folder, Set<String> names, ImportOptions options, Notes notes)
            throws IOException {
        List<LinuxDriver> drivers = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.filter(one -> one.toString().endsWith(".c") && Files.isRegularFile(one))
                    .sorted()
                    .toList()) {
                String text = textOf(file, new Notes());
                if (COMPATIBLE
                        .matcher(text)
                        .results()
                        .map(match -> match.group(1))
                        .anyMatch(name -> names.contains(name) && !LinuxDriver.isGeneric(name))) {
                    Optional.ofNullable(LinuxDriver.in(new Source(file, text, options, notes), notes))
                            .ifPresent(drivers::add);
                }
            }
        }
        return drivers;
    }

    private static String textOf(Path file, Notes notes) throws IOException {
        return VendorText.decode(file, Tree.contentOf(file), notes);
    }
}
