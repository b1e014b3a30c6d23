package org.rk.dsi.core.evidence.log;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The error numbers that display drivers print. */
public final class ErrorCodes {
    public static final int TRY_AGAIN = -517;

    private record Code(int number, String name, String meaning) {}

    private static final List<Code> CODES = List.of(
            new Code(-2, "ENOENT", "not found"),
            new Code(-5, "EIO", "the transfer failed"),
            new Code(-6, "ENXIO", "no answer at that address"),
            new Code(-12, "ENOMEM", "out of memory"),
            new Code(-16, "EBUSY", "something else is using it"),
            new Code(-19, "ENODEV", "no such device"),
            new Code(-22, "EINVAL", "an invalid value"),
            new Code(-110, "ETIMEDOUT", "timed out"),
            new Code(-121, "EREMOTEIO", "no answer on the bus"),
            new Code(TRY_AGAIN, "EPROBE_DEFER", "try again later"));
    private static final Pattern PRINTED = Pattern.compile("(?<![\\w.-])-(?:(\\d{1,3})|(E[A-Z_]{2,12}))\\b");

    private ErrorCodes() {}

    /** The last one in a text, or 0. */
    static int in(String text) {
        int found = 0;
        for (Matcher printed = PRINTED.matcher(text); printed.find(); ) {
            String name = printed.group(2);
            found = name == null
                    ? -Integer.parseInt(printed.group(1))
                    : CODES.stream()
                            .filter(code -> code.name.equals(name))
                            .mapToInt(Code::number)
                            .findFirst()
                            .orElse(found);
        }
        return found;
    }

    /** As in {@code " (-16: something else holds it)"}; empty for a number that says nothing. */
    public static String gloss(int number) {
        return CODES.stream()
                .filter(code -> code.number == number)
                .map(code -> " (" + number + ": " + code.meaning + ")")
                .findFirst()
                .orElse("");
    }
}
