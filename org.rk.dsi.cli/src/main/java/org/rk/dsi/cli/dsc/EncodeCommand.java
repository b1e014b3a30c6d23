package org.rk.dsi.cli.dsc;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.cli.status.ExitStatus;
import org.rk.dsi.core.dsc.DscEncoder;
import org.rk.dsi.core.dsc.DscException;
import org.rk.dsi.core.dsc.Pps;
import org.rk.dsi.core.io.InputException;
import org.rk.dsi.core.io.OutputFiles;
import org.rk.dsi.core.picture.Picture;
import org.rk.dsi.core.picture.PictureFiles;
import org.rk.dsi.core.picture.PpmReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "encode", description = "Compress a picture into the bytes that the link carries.")
final class EncodeCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(
            paramLabel = "PIC",
            description = "A PPM, PNG or JPEG file. It must have the picture size that the PPS gives.")
    private Path input = Path.of("");

    @Option(names = "--pps", required = true, paramLabel = "HEX", description = PpsText.HELP)
    private String ppsText = "";

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "BIN",
            description = "The file to write the compressed payload to.")
    private Path output = Path.of("");

    @Override
    public Integer call() throws IOException {
        run(input, ppsText, output, spec.commandLine().getErr());
        return ExitStatus.SUCCESS;
    }

    static void run(Path input, String ppsText, Path output, PrintWriter err) throws IOException {
        Pps pps = PpsText.parse(ppsText);
        // An unsupported PPS is refused before a large picture is read.
        pps.payloadLength();
        byte[] streamed = encodeAsRead(input, pps);
        OutputFiles.replace(output, streamed == null ? encodeWhole(input, pps, err) : streamed);
    }

    private static byte @Nullable [] encodeAsRead(Path input, Pps pps) throws IOException {
        try (PpmReader file = PictureFiles.openPpm(input)) {
            return file != null && DscEncoder.canStream(pps, file) ? DscEncoder.encode(pps, file) : null;
        } catch (InputException e) {
            throw new InputException(input + ": " + e.getMessage(), e);
        }
    }

    private static byte[] encodeWhole(Path input, Pps pps, PrintWriter err) throws IOException {
        Picture picture = PictureFiles.read(input);
        byte[] payload;
        try {
            payload = DscEncoder.encode(pps, picture.withBitsPerComponent(pps.bitsPerComponent()));
        } catch (DscException e) {
            throw new InputException(input + ": " + e.getMessage(), e);
        }
        if (picture.bitsPerComponent() != pps.bitsPerComponent()) {
            err.println("rkdsi: note: " + input + " has " + picture.bitsPerComponent()
                    + " bits per component, and was converted to the " + pps.bitsPerComponent()
                    + " bits that the PPS gives");
        }
        return payload;
    }
}
