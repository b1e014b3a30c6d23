package org.rk.dsi.cli.phy;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rk.dsi.core.io.InputException;
import org.rk.dsi.core.model.DphyTime;
import org.rk.dsi.core.model.LaneTime;
import org.rk.dsi.core.text.Words;

/** Reads the quantities on the command line of {@code phy} exactly, in the language's units. */
final class PhyArguments {
    private static final Pattern QUANTITY = Pattern.compile("\\s*(\\d{1,12}(?:\\.\\d{1,12})?)\\s*([A-Za-z]+)\\s*");
    private static final Map<String, Integer> FREQUENCIES = Map.of("Hz", 0, "kHz", 3, "MHz", 6);
    private static final Map<String, Integer> RATES = Map.of("Kbps", 3, "Mbps", 6, "Gbps", 9);
    private static final Map<String, Integer> PICOS = Map.of("ns", 3, "us", 6);
    private static final long MEGA = 1_000_000;

    private PhyArguments() {}

    /** The clock lane has an edge for each bit, so it runs at half the rate. */
    static long rate(String text) {
        return whole(text, RATES)
                .or(() -> whole(text, FREQUENCIES).map(hz -> 2 * hz))
                .filter(rate -> rate >= 80 * MEGA && rate <= 9000 * MEGA)
                .orElseThrow(() ->
                        wrong(text, "a lane rate from 80Mbps to 9Gbps, or a clock lane's frequency such as 440MHz"));
    }

    static long clock(String text) {
        return whole(text, FREQUENCIES)
                .filter(hz -> hz >= MEGA)
                .orElseThrow(() -> wrong(text, "a frequency of at least 1MHz, such as 40MHz"));
    }

    static Map<DphyTime, LaneTime> times(List<String> options) {
        List<String> names =
                Stream.of(DphyTime.values()).map(DphyTime::spelling).toList();
        Map<DphyTime, LaneTime> times = new EnumMap<>(DphyTime.class);
        for (String option : options) {
            String[] parts = option.split("=", 2);
            int index = names.indexOf(parts[0].toLowerCase(Locale.ROOT).replaceFirst("^t_", ""));
            if (index < 0 || parts.length < 2) {
                throw wrong(option, "of the form NAME=TIME, where NAME is " + Words.or(names));
            }
            if (times.put(DphyTime.values()[index], time(parts[1])) != null) {
                throw new InputException(names.get(index) + " is given twice");
            }
        }
        return times;
    }

    private static LaneTime time(String text) {
        LaneTime sum = LaneTime.ZERO;
        for (String term : text.split("\\+", -1)) {
            sum = sum.plus(whole(term, PICOS)
                    .map(picos -> new LaneTime(picos, 0))
                    .or(() -> whole(term, Map.of("UI", 0))
                            .filter(units -> units < MEGA)
                            .map(units -> new LaneTime(0, units)))
                    .orElseThrow(() -> wrong(text, "a time such as 120ns, 8UI or 85ns+6UI")));
        }
        return sum;
    }

    /** Empty unless the text has one of the units, and comes to a whole number of at most twelve digits. */
    private static Optional<Long> whole(String text, Map<String, Integer> exponents) {
        Matcher parts = QUANTITY.matcher(text);
        return Optional.ofNullable(parts.matches() ? exponents.get(parts.group(2)) : null)
                .map(exponent -> new BigDecimal(parts.group(1))
                        .scaleByPowerOfTen(exponent)
                        .stripTrailingZeros())
                .filter(value -> value.scale() <= 0 && value.precision() - value.scale() <= 12)
                .map(BigDecimal::longValueExact);
    }

    private static InputException wrong(String text, String expected) {
        return new InputException(Words.quoted(text) + " is not " + expected);
    }
}
