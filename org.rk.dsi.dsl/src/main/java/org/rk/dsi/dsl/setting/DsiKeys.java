package org.rk.dsi.dsl.setting;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.model.DsiMode;
import org.rk.dsi.core.model.PhyType;
import org.rk.dsi.core.model.PixelFormat;
import org.rk.dsi.core.model.Porch;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.dsl.ast.Word;
import org.rk.dsi.dsl.finding.Edit;
import org.rk.dsi.dsl.finding.Rule;
import org.rk.dsi.dsl.parser.Syntax;

/** The settings of a dsi block. */
public final class DsiKeys {
    private static final List<String> VIDEO_MODES = List.of("burst", "sync-pulse", "sync-event");

    public static final Key<PhyType> PHY = new Key<>(
            "phy",
            ValueTypes.choice(List.of(PhyType.values()), phy -> phy.name().toLowerCase(Locale.ROOT)),
            "dphy",
            "The physical layer. The default is dphy.");
    public static final Key<Integer> LANES =
            new Key<>("lanes", Quantities.count(1, 64), "4", "The number of D-PHY data lanes of one link, up to 4.");
    public static final Key<Integer> TRIOS =
            new Key<>("trios", Quantities.count(1, 64), "3", "The number of C-PHY trios of one link, up to 3.");
    public static final Key<Integer> LINKS = new Key<>(
            "links",
            Quantities.count(1, 2),
            "2",
            "The number of links. Use 2 for a dual-channel panel, whose picture is split over two hosts. The default"
                    + " is 1.");
    public static final Key<DsiMode> MODE = new Key<>(
            "mode",
            ValueType.of("video burst, video sync-pulse, video sync-event or command", DsiKeys::mode)
                    .startingWith(Arrays.stream(DsiMode.values())
                            .map(DsiMode::spelling)
                            .toArray(String[]::new)),
            "video burst",
            "How pixels are sent. In burst mode, the driver multiplies the lane rate by 10/9, and the link is idle"
                    + " after each line. In command mode, the panel keeps the picture in its own memory.");
    public static final Key<PixelFormat> FORMAT = new Key<>(
            "format",
            ValueTypes.choice(List.of(PixelFormat.values()), PixelFormat::spelling),
            "rgb888",
            "The pixel format. The default is rgb888. Loosely packed rgb666 also uses 24 bits per pixel.");
    public static final Key<Boolean> EOTP = new Key<>(
            "eotp",
            ValueTypes.ON_OFF,
            "on",
            "Whether the host sends an end-of-transmission packet, regardless of the name of the kernel's flag. The"
                    + " default is off.");
    public static final Key<Boolean> CLOCK = new Key<>(
            "clock",
            ValueTypes.either("continuous", "non-continuous"),
            "non-continuous",
            "Whether the clock lane may stop between transmissions. The default is continuous.");
    public static final Key<Boolean> COMMANDS = new Key<>(
            "commands",
            ValueTypes.either("lp", "hs"),
            "hs",
            "Whether commands are sent in low-power or high-speed mode. The default is lp.");
    public static final Key<Set<Porch>> HS_BLANKING = new Key<>(
            "hs-blanking",
            ValueType.of("any of front, back and sync", DsiKeys::porches).startingWith("front", "back", "sync"),
            "front back",
            "The parts of a line's blanking during which the lanes stay in high-speed mode. By default they drop to LP in each.");
    public static final Key<Boolean> SCRAMBLING = new Key<>(
            "scrambling",
            ValueTypes.FLAG,
            "",
            "Scrambles the payload of long packets, which lowers emissions. The panel must support it.");
    public static final Key<Integer> EXTRA_FLAGS = new Key<>(
            "extra-flags",
            Quantities.count(0, 0xFFF),
            "0x10",
            "Extra bits to set in dsi,flags, so that an imported device tree keeps its value. They must not change"
                    + " the mode.");
    public static final Key<Integer> CHANNEL =
            new Key<>("channel", Quantities.count(0, 3), "0", "The virtual channel, from 0 to 3. The default is 0.");
    public static final Key<Rate> MIN_RATE =
            new Key<>("min-rate", Quantities.rate(), "80 Mbps", "The datasheet's lowest rate for one lane or trio.");
    public static final Key<Rate> MAX_RATE =
            new Key<>("max-rate", Quantities.rate(), "1 Gbps", "The datasheet's highest rate for one lane or trio.");

    static final List<Key<?>> ALL = List.of(
            PHY,
            LANES,
            TRIOS,
            LINKS,
            MODE,
            FORMAT,
            EOTP,
            CLOCK,
            COMMANDS,
            HS_BLANKING,
            SCRAMBLING,
            EXTRA_FLAGS,
            CHANNEL,
            MIN_RATE,
            MAX_RATE,
            PhyKeys.RECEIVER,
            PhyKeys.PANEL_LANE_MAP);

    private DsiKeys() {}

    /** The setting that counts a link's lanes on a kind of PHY. */
    public static Key<Integer> laneCount(PhyType phy) {
        return phy == PhyType.CPHY ? TRIOS : LANES;
    }

    private static @Nullable DsiMode mode(Cursor cursor) {
        if (cursor.peek() instanceof Word word && VIDEO_MODES.contains(word.getText())) {
            cursor.reporter()
                    .report(Rule.SYNTAX, Syntax.span(word), "this mode must be written 'video " + word.getText() + "'")
                    .safeFix("Insert 'video'", new Edit(Syntax.span(word).atStart(), "video "));
            return null;
        }
        String first = cursor.expectWord(List.of("video", "command"));
        if (first == null || first.equals("command")) {
            return first == null ? null : DsiMode.COMMAND;
        }
        String kind = cursor.expectWord(VIDEO_MODES);
        return kind == null ? null : DsiMode.values()[VIDEO_MODES.indexOf(kind)];
    }

    private static @Nullable Set<Porch> porches(Cursor cursor) {
        Set<Porch> porches = EnumSet.noneOf(Porch.class);
        List<String> words = Arrays.stream(Porch.values()).map(Porch::spelling).toList();
        do {
            String word = cursor.expectWord(words);
            if (word == null) {
                return null;
            }
            porches.add(Porch.values()[words.indexOf(word)]);
        } while (cursor.peek() instanceof Word next
                && Words.nearest(next.getText(), words).isPresent());
        return porches;
    }
}
