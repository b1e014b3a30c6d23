package org.rk.dsi.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.importing.options.DriverOptions;
import org.rk.dsi.core.importing.options.ImportOptions;
import org.rk.dsi.core.importing.options.MakerOptions;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of every command that reads a vendor's file. */
final class ImportFlags {
    @Mixin
    private TreeFlags tree = new TreeFlags();

    @Option(
            names = "--form",
            paramLabel = "NAME=FIELDS",
            description = "Say what the arguments of a function in init code mean, as in"
                    + " SSD_SEND=kind,command,data. You can repeat this option.")
    private List<String> forms = new ArrayList<>();

    @Option(
            names = "--generic",
            description =
                    "Import writes as generic packets, not as DCS packets, if the init code gives no packet type.")
    private boolean generic;

    @Option(names = "--links", paramLabel = "N", description = "The number of DSI links of a Qualcomm panel: 1 or 2.")
    private @Nullable Integer links;

    @Option(
            names = "--driver",
            paramLabel = "PATH",
            description = "The source of the Linux driver for a panel in the device tree, or a folder of"
                    + " drivers. You can repeat this option.")
    private List<Path> drivers = new ArrayList<>();

    @Option(
            names = "--compatible",
            paramLabel = "NAME",
            description = "Import only the panel with this compatible string from a Linux driver. By default"
                    + " all are imported. You can repeat this option.")
    private List<String> compatibles = new ArrayList<>();

    void addDriver(Path driver) {
        drivers.add(driver);
    }

    ImportOptions options(CommandLine command) throws IOException {
        return tree.options(
                command, () -> MakerOptions.parse(forms, generic, links), new DriverOptions(drivers, compatibles));
    }
}
