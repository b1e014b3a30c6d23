package org.rk.dsi.cli.dsc;

import java.util.HexFormat;
import java.util.StringTokenizer;
import org.rk.dsi.core.dsc.DscException;
import org.rk.dsi.core.dsc.Pps;

/** Reads a PPS as it is pasted from a device tree, a C array or a log. */
public final class PpsText {
    static final String HELP = "The 88 to 128 bytes of the PPS in hex, with or without spaces, commas and 0x.";

    private PpsText() {}

    public static Pps parse(String text) {
        StringBuilder digits = new StringBuilder();
        StringTokenizer words = new StringTokenizer(text, ", \t\r\n");
        while (words.hasMoreTokens()) {
            String word = words.nextToken();
            boolean prefixed = word.length() > 2 && word.regionMatches(true, 0, "0x", 0, 2);
            String hex = prefixed ? word.substring(2) : word;
            for (int i = 0; i < hex.length(); i++) {
                if (!HexFormat.isHexDigit(hex.charAt(i))) {
                    throw new DscException("byte " + (digits.length() + i) / 2 + " of the PPS contains '"
                            + Character.toString(hex.codePointAt(i)) + "', which is not a hex digit");
                }
            }
            // Only C's spelling may drop a leading zero; elsewhere a lone digit is more likely a slip.
            if (prefixed && hex.length() == 1) {
                digits.append('0');
            } else if (hex.length() % 2 != 0) {
                throw new DscException("the PPS has an odd number of hex digits (" + hex.length()
                        + ") in the word that starts at byte " + digits.length() / 2);
            }
            digits.append(hex);
        }
        return Pps.parse(HexFormat.of().parseHex(digits));
    }
}
