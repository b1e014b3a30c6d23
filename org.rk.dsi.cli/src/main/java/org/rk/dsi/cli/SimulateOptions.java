package org.rk.dsi.cli;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.cli.dsc.PpsText;
import org.rk.dsi.core.io.InputException;
import org.rk.dsi.core.model.Bytes;
import org.rk.dsi.core.sim.SimulationOptions;
import org.rk.dsi.core.sim.SimulationOptions.BitWindow;
import org.rk.dsi.core.sim.SimulationOptions.Flip;
import org.rk.dsi.core.text.Words;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options of {@code simulate} that say what is sent and drawn. */
final class SimulateOptions {
    @Option(
            names = "--image",
            paramLabel = "PIC",
            description = "A PNG, JPEG or PPM picture to send instead of the built-in test card.")
    @Nullable
    Path image;

    @Option(names = "--frames", paramLabel = "N", description = "The number of frames to send. The default is 1.")
    private int frames = 1;

    @Option(
            names = "--hs-window",
            paramLabel = "WINDOW",
            converter = WindowConverter.class,
            description = "The part of the VCD waveform that shows each high-speed bit. Give rows of the first"
                    + " frame, as in 0 (the default) or 100..103, or times, as in 181ms..181.02ms.")
    private BitWindow window = SimulationOptions.DEFAULT.window();

    @Option(
            names = "--flip",
            paramLabel = "[HOST:]PACKET:BYTE:BIT",
            converter = FlipConverter.class,
            description = "Invert one bit on its way to the panel. PACKET, BYTE and BIT count from 0. You can"
                    + " repeat this option.")
    private @Nullable List<Flip> flips;

    @Option(
            names = "--panel-pps",
            paramLabel = "HEX",
            converter = PpsConverter.class,
            description = "Send this PPS to the panel. The DSC encoder still uses its own PPS.")
    private @Nullable Bytes panelPps;

    @Option(
            names = "--read-power-mode",
            description = "Read the panel's power mode (get_power_mode) before and after the init sequence.")
    private boolean readPowerMode;

    @Option(names = "--ulps", description = "Put the lanes in the ultra-low power state (ULPS) after the last frame.")
    private boolean ultraLowPower;

    /** Without the picture. Throws {@link InputException} if a value is out of range. */
    SimulationOptions toOptions() {
        return new SimulationOptions(
                null, frames, window, flips == null ? List.of() : flips, panelPps, readPowerMode, ultraLowPower);
    }

    private static <T> T converted(Supplier<T> conversion) {
        try {
            return conversion.get();
        } catch (InputException refused) {
            throw new TypeConversionException(refused.getMessage());
        }
    }

    static final class WindowConverter implements ITypeConverter<BitWindow> {
        private static final Pattern ROWS = Pattern.compile("(\\d{1,9})(?:\\.\\.(\\d{1,9}))?");
        private static final String TIME = "(\\d{1,9}(?:\\.\\d+)?) ?(ns|us|ms|s)";
        private static final Pattern TIMES = Pattern.compile(TIME + "\\.\\." + TIME);
        private static final Map<String, Integer> DIGITS = Map.of("ns", 0, "us", 3, "ms", 6, "s", 9);

        @Override
        public BitWindow convert(String text) {
            Matcher rows = ROWS.matcher(text);
            Matcher times = TIMES.matcher(text);
            if (rows.matches()) {
                String last = rows.group(rows.group(2) == null ? 1 : 2);
                return converted(() -> new BitWindow.Rows(Integer.parseInt(rows.group(1)), Integer.parseInt(last)));
            } else if (times.matches()) {
                return converted(() -> new BitWindow.Time(nanos(times, 1), nanos(times, 3)));
            }
            throw new TypeConversionException(Words.quoted(text)
                    + " is not a range of rows (such as 100..103) or of times (such as 181ms..181.02ms)");
        }

        private static long nanos(Matcher times, int group) {
            BigDecimal nanos =
                    new BigDecimal(times.group(group)).movePointRight(DIGITS.getOrDefault(times.group(group + 1), 0));
            if (nanos.stripTrailingZeros().scale() > 0) {
                throw new TypeConversionException("each time must be a whole number of nanoseconds");
            }
            return nanos.longValueExact();
        }
    }

    static final class FlipConverter implements ITypeConverter<Flip> {
        private static final Pattern FLIP = Pattern.compile("(?:([A-Za-z]\\w*):)?(\\d{1,18}):(\\d{1,9}):(\\d{1,9})");

        @Override
        public Flip convert(String text) {
            Matcher parts = FLIP.matcher(text);
            if (!parts.matches()) {
                throw new TypeConversionException(
                        Words.quoted(text) + " must have the form [HOST:]PACKET:BYTE:BIT, as in 21:4:0 or dsi1:21:4:0");
            }
            return converted(() -> new Flip(
                    parts.group(1),
                    Long.parseLong(parts.group(2)),
                    Integer.parseInt(parts.group(3)),
                    Integer.parseInt(parts.group(4))));
        }
    }

    static final class PpsConverter implements ITypeConverter<Bytes> {
        @Override
        public Bytes convert(String text) {
            return converted(() -> Bytes.copyOf(PpsText.parse(text).toBytes()));
        }
    }
}
