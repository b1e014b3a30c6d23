package org.rk.dsi.core.importing.paste;

import java.util.List;
import java.util.regex.Pattern;

/** Takes the quoted text out of a reply. */
final class MailQuotes {
    private static final Pattern QUOTE = Pattern.compile("^>(?![;,=])(?: ?>)*+ ?");
    private static final Pattern CODE =
            Pattern.compile("[;{]\\h*+$|0x\\p{XDigit}|^\\W*+\\p{XDigit}{2} \\p{XDigit}{2}\\b");
    private static final int FEWEST_LINES = 3;

    private MailQuotes() {}

    static void strip(List<String> lines, Repairs repairs) {
        long quoted = lines.stream().filter(MailQuotes::isQuoted).count();
        if (quoted < FEWEST_LINES
                || 2 * quoted < lines.stream().filter(line -> !line.isBlank()).count()) {
            return;
        }
        for (int at = 0; at < lines.size(); at++) {
            String line = lines.get(at);
            if (isQuoted(line)) {
                repairs.mended(at + 1, "read only the quoted lines of the mail");
            } else if (CODE.matcher(line).find()) {
                repairs.lost(
                        at + 1,
                        "this line looks like code, but it is not in the quoted part of the mail, so it is left out");
            }
            lines.set(at, isQuoted(line) ? QUOTE.matcher(line).replaceFirst("") : "");
        }
    }

    private static boolean isQuoted(String line) {
        return line.startsWith(">") && QUOTE.matcher(line).lookingAt();
    }
}
