package org.rk.dsi.core.importing.initcode;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.draft.Commentary;
import org.rk.dsi.core.draft.DsiDraft;
import org.rk.dsi.core.draft.PanelDraft;
import org.rk.dsi.core.draft.TimingDraft;
import org.rk.dsi.core.importing.initcode.Statement.Shape;
import org.rk.dsi.core.model.Comments;
import org.rk.dsi.core.model.DsiMode;
import org.rk.dsi.core.model.PixelFormat;
import org.rk.dsi.core.source.Expression;
import org.rk.dsi.core.source.Macros;
import org.rk.dsi.core.source.Notes;
import org.rk.dsi.core.source.Place;
import org.rk.dsi.core.source.Token;
import org.rk.dsi.core.text.Figures;
import org.rk.dsi.core.text.Words;

/** Collects the figures of a display mode from macros, calls, prose and, failing those, comments. */
public final class Mode {
    private static final String NUMBER = "\\(?(\\d{1,10}(?:\\.\\d{1,6})?)\\)? ?([MmKk](?:[Hh][Zz])?|[Hh][Zz])?";
    private static final Pattern CAST = Pattern.compile("^\\(\\(\\w+\\) ?(\\d+)[Uu]?\\)$");
    private static final Pattern AMOUNT = Pattern.compile(NUMBER);
    private static final Pattern PAIR =
            Pattern.compile("(?<![\\p{L}\\w])((?i:frame |refresh |pixel )?[\\p{L}_][\\p{L}\\w]{0,60}+)"
                    + "\\s{0,9}[:=：]?\\s{0,9}" + NUMBER + "(?![\\w.]|\\s{0,9}[-+*x×]\\s{0,9}\\d)");
    private static final Pattern HEX = Pattern.compile("(?<!\\d)0x");
    private static final Pattern SIZE =
            Pattern.compile("(?<![\\d.])(\\d{3,4}) ?(?:\\(?RGB\\)?)? ?[xX×*] ?(\\d{3,4})(?!\\d)");
    private static final List<String> LANE_WORDS = List.of("one", "two", "three", "four");
    private static final List<Figure> NEEDED = List.of(Figure.values()).subList(0, Figure.CLOCK.ordinal());
    private static final int USUAL_LANES = 4;
    private static final Map<String, DsiMode> MODE_WORDS = new TreeMap<>(Map.of(
            "cmd",
            DsiMode.COMMAND,
            "pulse",
            DsiMode.VIDEO_SYNC_PULSE,
            "event",
            DsiMode.VIDEO_SYNC_EVENT,
            "burst",
            DsiMode.VIDEO_BURST));

    private record Found(BigDecimal value, Place place, boolean inComment) {}

    private final Map<Figure, Found> found = new EnumMap<>(Figure.class);
    private final Map<String, Optional<Figure>> byName = new HashMap<>();
    private final Notes notes;
    private @Nullable DsiMode linkMode;
    private PixelFormat format = PixelFormat.RGB888;

    public Mode(Notes notes) {
        this.notes = notes;
    }

    /** As an assignment gives it: a number, or else the name of a constant. Returns whether it was a figure. */
    public boolean takeValue(String name, String text, @Nullable Long value, Place place) {
        return take(new Statement(Shape.ASSIGNMENT, name, List.of(Argument.of(text, value)), "", place, Comments.NONE));
    }

    /** Returns whether the text gave a figure. */
    public boolean takeText(String text, Place place) {
        return takeProse(text, place, false);
    }

    public void takeMacros(Macros macros) {
        for (Macros.Macro macro : macros.all()) {
            String body = CAST.matcher(Token.join(macro.body())).replaceFirst("$1");
            Argument value = Argument.of(body, Expression.valueOf(macro.body(), name -> null));
            Figure.named(macro.name().text())
                    .ifPresent(figure -> take(figure, value, macro.name().place()));
        }
    }

    /** Returns whether the statement gave a figure. */
    boolean take(Statement statement) {
        if (statement.shape() == Shape.ASSIGNMENT && statement.name().matches("(?i).*(dsi.mode|work_mode)")) {
            Name value = Name.of(statement.arguments().get(0).text());
            DsiMode named = MODE_WORDS.keySet().stream()
                    .filter(word -> value.has(word) && !(word.equals("burst") && value.has("non")))
                    .findFirst()
                    .map(MODE_WORDS::get)
                    .orElse(null);
            linkMode = named == null ? linkMode : named;
            return named != null;
        } else if (statement.shape() == Shape.ASSIGNMENT
                && statement.name().matches("(?i).*(dsi.*(format|\\.PS)|video_bus_width)")) {
            String value = statement.arguments().get(0).text();
            PixelFormat packed = value.matches(".*PACKED.*|18") ? PixelFormat.RGB666_PACKED : PixelFormat.RGB666;
            format = value.matches(".*565.*|16") ? PixelFormat.RGB565 : value.matches(".*666.*|18") ? packed : format;
            return value.matches(".*(565|666|888).*|16|18|24");
        }
        boolean single = !statement.arguments().isEmpty()
                && (statement.shape() == Shape.ASSIGNMENT || statement.shape() == Shape.CALL);
        Optional<Figure> figure = single ? byName.computeIfAbsent(statement.name(), Figure::named) : Optional.empty();
        if (figure.isPresent()
                && (statement.arguments().size() == 1 || figure.get() == Figure.LANES)
                && !Name.of(statement.name()).has("write")
                && take(figure.get(), statement.arguments().get(0), statement.place())) {
            return true;
        }
        boolean prose = statement.shape() == Shape.OTHER
                || statement.shape() == Shape.LINE
                || statement.shape() == Shape.ASSIGNMENT;
        return prose && !HEX.matcher(statement.text()).find() && takeProse(statement.text(), statement.place(), false);
    }

    /** The comments above the first command, where makers describe the panel. */
    public void takeComments(List<Token> comments) {
        for (Token comment : comments) {
            List<String> lines = comment.text().lines().toList();
            for (int at = 0; at < lines.size(); at++) {
                takeProse(
                        lines.get(at),
                        new Place(comment.place().file(), comment.place().line() + at),
                        true);
            }
        }
    }

    private boolean take(Figure figure, Argument value, Place place) {
        Matcher amount = AMOUNT.matcher(value.text());
        Name name = Name.of(value.text());
        int lanes = LANE_WORDS.stream()
                        .filter(name::has)
                        .findFirst()
                        .map(LANE_WORDS::indexOf)
                        .orElse(-1)
                + 1;
        if (amount.matches()) {
            return put(figure, new BigDecimal(amount.group(1)), amount.group(2), place, false);
        } else if (value.value() != null) {
            return put(figure, BigDecimal.valueOf(value.value()), null, place, false);
        }
        return figure == Figure.LANES && lanes > 0 && put(figure, BigDecimal.valueOf(lanes), null, place, false);
    }

    private boolean takeProse(String text, Place place, boolean inComment) {
        boolean any = false;
        for (MatchResult pair : PAIR.matcher(text).results().toList()) {
            Optional<Figure> figure = Figure.named(pair.group(1));
            any |= figure.isPresent()
                    && put(figure.get(), new BigDecimal(pair.group(2)), pair.group(3), place, inComment);
        }
        Matcher size = SIZE.matcher(text);
        if (size.find()) {
            any |= put(Figure.WIDTH, new BigDecimal(size.group(1)), null, place, true)
                    | put(Figure.HEIGHT, new BigDecimal(size.group(2)), null, place, true);
        }
        return any;
    }

    private boolean put(Figure figure, BigDecimal number, @Nullable String unit, Place place, boolean inComment) {
        BigDecimal value = figure == Figure.CLOCK ? hertz(number, unit) : number;
        long least = figure == Figure.WIDTH || figure == Figure.HEIGHT ? 32 : 1;
        long most = figure == Figure.LANES ? USUAL_LANES : figure == Figure.CLOCK ? 4_000_000_000L : 0xFFFF;
        if (value.compareTo(BigDecimal.valueOf(least)) < 0
                || value.compareTo(BigDecimal.valueOf(most)) > 0
                || figure != Figure.REFRESH && value.stripTrailingZeros().scale() > 0) {
            return false;
        }
        Found earlier = found.get(figure);
        if (earlier == null || earlier.inComment && !inComment) {
            found.put(figure, new Found(value, place, inComment));
        } else if (earlier.inComment == inComment && earlier.value.compareTo(value) != 0) {
            notes.warning(
                    place,
                    "the " + figure.title() + " is " + Figures.plain(value) + " here, but "
                            + Figures.plain(earlier.value) + " in line " + earlier.place.line()
                            + "; the import uses the value from that line");
        }
        return true;
    }

    /** Pixel clocks lie between 1 and 1000 MHz, so the size of a bare number tells its unit. */
    private static BigDecimal hertz(BigDecimal number, @Nullable String unit) {
        int digits = number.precision() - number.scale();
        char prefix =
                unit == null ? digits <= 3 ? 'm' : digits <= 6 ? 'k' : 'h' : Character.toLowerCase(unit.charAt(0));
        return number.movePointRight(prefix == 'm' ? 6 : prefix == 'k' ? 3 : 0);
    }

    public boolean isComplete() {
        return found.keySet().containsAll(NEEDED);
    }

    /** For a mode that is not complete: what the file has and lacks. */
    public List<String> summary() {
        if (found.isEmpty()) {
            return List.of("The file has no timing, so this is not a complete panel. Use 'run' to call a"
                    + " sequence from your panel's power-on.");
        }
        List<String> given = found.entrySet().stream()
                .map(entry -> entry.getKey().title() + " " + Figures.plain(entry.getValue().value))
                .toList();
        List<String> lacking = NEEDED.stream()
                .filter(figure -> !found.containsKey(figure))
                .map(Figure::title)
                .toList();
        return List.of(
                "The file gives " + Words.and(given) + ".", "A complete panel also needs " + Words.and(lacking) + ".");
    }

    /**
     * What the file does not say is assumed, and marked as that. The panel may have its timings already.
     *
     * @param flags those of a Linux DSI device, if the file has them
     */
    public void describe(PanelDraft panel, @Nullable Long flags, Place file) {
        List<String> assumed = new ArrayList<>();
        if (panel.timings.isEmpty()) {
            panel.timings.add(timing(assumed));
        }
        DsiDraft dsi = new DsiDraft();
        dsi.lanes = whole(Figure.LANES);
        if (dsi.lanes == null) {
            dsi.lanes = (long) USUAL_LANES;
            assume(dsi.comments, "lanes", USUAL_LANES + " lanes", assumed);
        }
        dsi.mode = Objects.requireNonNullElse(linkMode, DsiMode.VIDEO_BURST);
        dsi.format = format;
        if (flags != null) {
            dsi.takeFlags(flags);
        } else if (linkMode == null) {
            assume(dsi.comments, "mode", "video burst mode", assumed);
        }
        panel.link = dsi;
        if (!assumed.isEmpty()) {
            notes.warning(
                    file,
                    "the import assumes " + Words.and(assumed) + ", which the file does not give; check the datasheet");
        }
    }

    private TimingDraft timing(List<String> assumed) {
        TimingDraft timing = new TimingDraft();
        extent(timing.horizontal, Figure.WIDTH, Figure.H_FRONT, Figure.H_SYNC, Figure.H_BACK);
        extent(timing.vertical, Figure.HEIGHT, Figure.V_FRONT, Figure.V_SYNC, Figure.V_BACK);
        timing.clockHz = whole(Figure.CLOCK);
        timing.refreshHz =
                Optional.ofNullable(found.get(Figure.REFRESH)).map(Found::value).orElse(null);
        timing.comments.own.add("From " + lines() + " of the original.");
        if (timing.clockHz == null && timing.refreshHz == null) {
            timing.refreshHz = BigDecimal.valueOf(60);
            assume(timing.comments, "refresh", "60 Hz", assumed);
        }
        return timing;
    }

    private String lines() {
        List<Integer> lines =
                found.values().stream().map(one -> one.place.line()).sorted().toList();
        return Words.lines(lines.get(0), lines.get(lines.size() - 1));
    }

    private static void assume(Commentary comments, String setting, String what, List<String> assumed) {
        comments.beside(setting, "assumed: check the datasheet");
        assumed.add(what);
    }

    private void extent(TimingDraft.Extent extent, Figure active, Figure front, Figure sync, Figure back) {
        extent.active = whole(active);
        extent.front = whole(front);
        extent.sync = whole(sync);
        extent.back = whole(back);
    }

    private @Nullable Long whole(Figure figure) {
        Found one = found.get(figure);
        return one == null ? null : one.value.longValue();
    }
}
