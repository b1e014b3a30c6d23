package org.rk.dsi.cli.dsc;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.rk.dsi.cli.status.ExitStatus;
import org.rk.dsi.core.dsc.DscDecoder;
import org.rk.dsi.core.dsc.DscException;
import org.rk.dsi.core.dsc.Pps;
import org.rk.dsi.core.io.InputException;
import org.rk.dsi.core.io.OutputFiles;
import org.rk.dsi.core.picture.PictureFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "decode", description = "Decompress a DSC payload into a picture.")
final class DecodeCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "BIN", description = "The compressed payload of one picture, with no header.")
    private Path input = Path.of("");

    @Option(names = "--pps", required = true, paramLabel = "HEX", description = PpsText.HELP)
    private String ppsText = "";

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "PIC",
            description = "The .ppm or .png file to write.")
    private Path output = Path.of("");

    @Option(names = "--lenient", description = "If the stream is damaged, give a warning and still write the picture.")
    private boolean lenient;

    @Override
    public Integer call() throws IOException {
        if (!PictureFiles.canWrite(output)) {
            throw new ParameterException(spec.commandLine(), output + ": the name must end in .ppm or .png");
        }
        run(input, ppsText, output, lenient, spec.commandLine().getErr());
        return ExitStatus.SUCCESS;
    }

    static void run(Path input, String ppsText, Path output, boolean lenient, PrintWriter err) throws IOException {
        Pps pps = PpsText.parse(ppsText);
        if (!lenient) {
            // Refuses an unsupported PPS without blaming the file.
            pps.payloadLength();
        }
        byte[] payload = readPayload(input);
        try {
            if (lenient) {
                DscDecoder.Result result = DscDecoder.decodeLeniently(pps, payload);
                result.damage().forEach(damage -> err.println("rkdsi: warning: " + input + ": " + damage));
                PictureFiles.write(result.picture(), output);
            } else if (PictureFiles.isPpmName(output) && DscDecoder.canStream(pps)) {
                writeAsDecoded(pps, payload, output);
            } else {
                PictureFiles.write(DscDecoder.decode(pps, payload), output);
            }
        } catch (DscException e) {
            throw new InputException(input + ": " + e.getMessage(), e);
        }
    }

    private static void writeAsDecoded(Pps pps, byte[] payload, Path output) throws IOException {
        try (OutputFiles files = new OutputFiles()) {
            try (OutputStream out = files.open(output)) {
                DscDecoder.decodeToPpm(pps, payload, out);
            }
            files.commit();
        }
    }

    private static byte[] readPayload(Path input) throws IOException {
        if (Files.isDirectory(input)) {
            throw new FileSystemException(input.toString(), null, "is a folder");
        }
        long size = Files.size(input);
        if (size > Pps.MAX_PAYLOAD_LENGTH) {
            throw new InputException(
                    input + ": the payload has " + size + " bytes, but the limit is " + Pps.MAX_PAYLOAD_LENGTH);
        }
        return Files.readAllBytes(input);
    }
}
