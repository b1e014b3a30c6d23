package org.rk.dsi.cli.dsc;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.cli.status.ExitStatus;
import org.rk.dsi.core.dsc.DscParameters;
import org.rk.dsi.core.dsc.Pps;
import org.rk.dsi.core.dsc.PpsCalculator;
import org.rk.dsi.core.dsc.RcTables;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "pps",
        sortOptions = false,
        description = "Make a PPS from --picture and --slice, or explain a PPS that you give.")
final class PpsCommand implements Callable<Integer> {
    enum Format {
        TEXT,
        JSON,
        HEX
    }

    private static final List<String> MAKING_OPTIONS = List.of(
            "--picture",
            "--slice",
            "--dsc-version",
            "--bpc",
            "--bpp",
            "--line-buffer",
            "--block-prediction",
            "--tables");

    @Spec
    private CommandSpec spec;

    @Parameters(
            paramLabel = "HEX",
            description = "The PPS to explain. This is the same as --pps, but it needs no quotes.")
    private List<String> words = new ArrayList<>();

    @Option(names = "--pps", paramLabel = "HEX", description = PpsText.HELP)
    private @Nullable String given;

    @Option(names = "--picture", paramLabel = "WxH", description = "The picture's size in pixels.")
    private @Nullable String picture;

    @Option(names = "--slice", paramLabel = "WxH", description = "A slice's size in pixels.")
    private @Nullable String slice;

    @Option(names = "--dsc-version", paramLabel = "V", description = "The DSC version: 1.1 (the default) or 1.2.")
    private String version = "1.1";

    @Option(
            names = {"--bpc", "--bits-per-component"},
            paramLabel = "N",
            description = "The bits per component: 8 (the default), 10 or 12.")
    private int depth = 8;

    @Option(
            names = {"--bpp", "--bits-per-pixel"},
            paramLabel = "N",
            description = "The bits per pixel after compression, a multiple of 0.0625. The default is 8.")
    private String rate = "8";

    @Option(
            names = "--line-buffer",
            paramLabel = "N",
            description = "The depth of the line buffer in bits. The default is 9 for 8 bits per component,"
                    + " and otherwise 11.")
    private @Nullable Integer lineBuffer;

    @Option(
            names = "--block-prediction",
            paramLabel = "on|off",
            description = "Whether block prediction is used. The default is on.")
    private String blockPrediction = "on";

    @Option(
            names = "--tables",
            paramLabel = "pre-scr|scr",
            description = "The rate-control tables. The default is pre-scr for DSC 1.1 and scr for DSC 1.2.")
    private @Nullable String tables;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "The output format: text (the default), json, or hex (which --pps accepts).")
    private Format format = Format.TEXT;

    @Override
    public Integer call() {
        Pps pps = given == null && words.isEmpty() ? PpsCalculator.derive(parameters()) : givenPps();
        String text =
                switch (format) {
                    case TEXT -> new PpsReport(pps).text();
                    case JSON -> new PpsReport(pps).json();
                    case HEX -> pps + "\n";
                };
        spec.commandLine().getOut().print(text);
        return ExitStatus.SUCCESS;
    }

    private Pps givenPps() {
        for (String option : MAKING_OPTIONS) {
            if (spec.commandLine().getParseResult().hasMatchedOption(option)) {
                throw misuse(option + " is only for making a new PPS, and cannot change a PPS that you give");
            }
        }
        if (given != null && !words.isEmpty()) {
            throw misuse("put the value of --pps in quotes, or leave --pps out");
        }
        return PpsText.parse(given != null ? given : String.join(" ", words));
    }

    private DscParameters parameters() {
        if (picture == null || slice == null) {
            throw misuse("give --picture and --slice to make a PPS, or a PPS in hex to explain it");
        }
        int[] pictureSize = size("--picture", picture);
        int[] sliceSize = size("--slice", slice);
        boolean version12 = isSecond("--dsc-version", version, "1.1", "1.2");
        boolean revised = tables == null ? version12 : isSecond("--tables", tables, "pre-scr", "scr");
        return new DscParameters(
                version12 ? 2 : 1,
                pictureSize[0],
                pictureSize[1],
                sliceSize[0],
                sliceSize[1],
                depth,
                rateInSixteenths(),
                lineBuffer != null ? lineBuffer : depth == 8 ? 9 : 11,
                isSecond("--block-prediction", blockPrediction, "off", "on"),
                revised ? RcTables.SCR : RcTables.PRE_SCR);
    }

    private int[] size(String option, String text) {
        Matcher size = Pattern.compile("([0-9]{1,9})[xX]([0-9]{1,9})").matcher(text);
        if (!size.matches()) {
            throw misuse(option + " is '" + text + "', but must be a size such as 1080x40");
        }
        return new int[] {Integer.parseInt(size.group(1)), Integer.parseInt(size.group(2))};
    }

    private boolean isSecond(String option, String value, String first, String second) {
        String word = value.toLowerCase(Locale.ROOT).replace('_', '-');
        if (!word.equals(first) && !word.equals(second)) {
            throw misuse(option + " is '" + value + "', but must be " + first + " or " + second);
        }
        return word.equals(second);
    }

    private int rateInSixteenths() {
        if (rate.matches("[0-9]{1,4}(\\.[0-9]+)?")) {
            BigDecimal sixteenths = new BigDecimal(rate).multiply(BigDecimal.valueOf(16));
            if (sixteenths.stripTrailingZeros().scale() <= 0) {
                return sixteenths.intValue();
            }
        }
        throw misuse("--bpp is '" + rate + "', but must be a multiple of 0.0625, such as 8 or 8.5625");
    }

    private ParameterException misuse(String message) {
        return new ParameterException(spec.commandLine(), message);
    }
}
