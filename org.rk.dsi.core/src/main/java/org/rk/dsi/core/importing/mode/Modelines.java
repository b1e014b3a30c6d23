package org.rk.dsi.core.importing.mode;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.source.Place;

/** Finds modelines, as X11 and its tools write them and as the kernel logs them. */
final class Modelines {
    private static final Pattern LEAD = Pattern.compile(
            "(?i)(?:\\bmodeline|--newmode|\\bmode:(?=\\h*+\"))\\h*+(?:\\d++:)?(?:\"[^\"]*+\"(?:x[\\d.]++)?:?|\\d++x\\S++)?");
    private static final Pattern NAME_ALONE = Pattern.compile("\\h*+(\"[^\"]*+\"|\\d++x\\S++)?");
    private static final String EDGES = "((?:\\h++\\d{1,5}){8})(?![\\w.])";
    private static final Pattern X11 = Pattern.compile("\\h*+(\\d{1,4}(?:[.,]\\d{1,6})?)" + EDGES + "(?!\\h++\\d)(.*)");
    private static final Pattern KERNEL =
            Pattern.compile("\\h*+\\d{1,4}\\h++(\\d{1,8})" + EDGES + "\\h++0x\\p{XDigit}++\\h++0x(\\p{XDigit}{1,8}).*");

    private Modelines() {}

    /** Refuses a line that calls itself a modeline and is none. */
    static List<FoundMode> in(Path file, String text) {
        List<FoundMode> modes = new ArrayList<>();
        int number = 0;
        for (String written : text.lines().toList()) {
            Place place = new Place(file.toString(), ++number);
            String line = written.replace('“', '"')
                    .replace('”', '"')
                    .replace('–', '-')
                    .replace('−', '-');
            Matcher lead = LEAD.matcher(line);
            boolean isNamed = lead.find();
            Matcher name = NAME_ALONE.matcher(line);
            if (line.stripLeading().startsWith("#") || !isNamed && !name.lookingAt()) {
                continue;
            }
            String figures = line.substring(isNamed ? lead.end() : name.end());
            FoundMode mode = modeOf(figures, place);
            // The kernel prints zeros for an output that is off.
            if (mode != null
                    && (isNamed
                            ? mode.clockHz() > 0
                            : mode.flaw() == null && mode.horizontal().active() > 99)) {
                modes.add(mode);
            } else if (mode == null && isNamed && figures.matches("\\h*+\\d.*")) {
                throw place.refusal(
                        "a modeline must have a clock in MHz, followed by four horizontal and four vertical numbers");
            }
        }
        return modes;
    }

    private static @Nullable FoundMode modeOf(String figures, Place place) {
        Matcher kernel = KERNEL.matcher(figures);
        Matcher x11 = X11.matcher(figures);
        if (kernel.matches()) {
            return FoundMode.ofDrm(
                    place,
                    Long.parseLong(kernel.group(1)),
                    edges(kernel.group(2), 0),
                    edges(kernel.group(2), 4),
                    Long.parseLong(kernel.group(3), 16));
        } else if (!x11.matches()) {
            return null;
        }
        String flags = x11.group(3).toLowerCase(Locale.ROOT).replaceFirst("#.*", "");
        long clockHz =
                new BigDecimal(x11.group(1).replace(',', '.')).movePointRight(6).longValue();
        return new FoundMode(
                place,
                clockHz,
                edges(x11.group(2), 0),
                edges(x11.group(2), 4),
                flags.contains("+hsync"),
                flags.contains("+vsync"),
                !flags.contains("interlace") && !flags.contains("doublescan"));
    }

    private static Edges edges(String figures, int first) {
        return Edges.of(Stream.of(figures.split("\\h++"))
                .skip(1 + first)
                .map(Integer::valueOf)
                .toList());
    }
}
