package org.rk.dsi.cli.dsc;

import picocli.CommandLine.Command;

/** The DSC codec on its own. */
@Command(
        name = "dsc",
        description = "Compress or decompress a picture with VESA DSC, or make or explain a PPS.",
        subcommands = {EncodeCommand.class, DecodeCommand.class, PpsCommand.class})
public final class DscCommand {}
