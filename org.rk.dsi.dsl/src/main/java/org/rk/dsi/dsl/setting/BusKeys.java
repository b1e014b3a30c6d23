package org.rk.dsi.dsl.setting;

import java.util.List;
import org.rk.dsi.core.model.LvdsLink;
import org.rk.dsi.core.model.RgbLink;
import org.rk.dsi.dsl.finding.Rule;

/** The settings of the edp, lvds and rgb blocks. */
public final class BusKeys {
    private static final ValueType<Integer> PIXEL_BITS =
            ValueTypes.numeral(Rule.OUT_OF_RANGE, List.of("18", "24", "30")).map(Integer::valueOf);

    public static final Key<Integer> LANES = new Key<>(
            "lanes",
            ValueTypes.numeral(Rule.OUT_OF_RANGE, List.of("1", "2", "4")).map(Integer::valueOf),
            "2",
            "The number of lanes of one link. Link training decides the real number, so rkdsi uses this only to check"
                    + " the rate. The default is 4.");
    public static final Key<Integer> LINKS = new Key<>(
            "links",
            Quantities.count(1, 2),
            "2",
            "The number of links. Use 2 if the panel's left and right halves each need their own controller. The"
                    + " default is 1.");
    public static final Key<Rate> MAX_RATE = new Key<>(
            "max-rate", Quantities.rate(), "2.7 Gbps", "The panel's highest link rate, such as 1.62, 2.7 or 5.4 Gbps.");
    public static final Key<Integer> EDP_BITS = new Key<>(
            "bits",
            PIXEL_BITS,
            "24",
            "The bits per pixel. By default the driver decides, and rkdsi's checks assume 24.");
    public static final Key<Boolean> HOT_PLUG = new Key<>(
            "hot-plug",
            ValueTypes.FLAG,
            "",
            "The panel drives an HPD line, and the driver waits for it. Without this setting, the device tree gets"
                    + " force-hpd.");
    public static final Key<LvdsLink.Mapping> MAPPING = new Key<>(
            "mapping",
            ValueTypes.choice(List.of(LvdsLink.Mapping.values()), LvdsLink.Mapping::spelling),
            "vesa",
            "The order of the bits. The fourth pair carries the highest bits in vesa, and the lowest in jeida.");
    public static final Key<Integer> LVDS_BITS =
            new Key<>("bits", PIXEL_BITS, "24", "The bits per pixel: 18, 24 or 30, which use 3, 4 or 5 data pairs.");
    public static final Key<Integer> CHANNELS = new Key<>(
            "channels",
            Quantities.count(1, 2),
            "2",
            "The number of channels. Use 2 for a dual-channel panel, and give the timing of the whole line, with"
                    + " twice the clock of one channel. The default is 1.");
    public static final Key<LvdsLink.Split> SPLIT = new Key<>(
            "split",
            ValueTypes.choice(List.of(LvdsLink.Split.values()), LvdsLink.Split::spelling),
            "left-right",
            "How a line is divided between two channels. The default is odd-even, with the first pixel on the first"
                    + " channel.");
    public static final Key<RgbLink.Format> FORMAT = new Key<>(
            "format",
            ValueTypes.choice(List.of(RgbLink.Format.values()), RgbLink.Format::spelling),
            "rgb666",
            "The bus: rgb888 and rgb666-padded have 24 data lines, rgb666 has 18 and rgb565 has 16. The default is rgb888.");

    static final List<Key<?>> IN_EDP = List.of(LANES, LINKS, MAX_RATE, EDP_BITS, HOT_PLUG);
    static final List<Key<?>> IN_LVDS = List.of(MAPPING, LVDS_BITS, CHANNELS, SPLIT);
    static final List<Key<?>> IN_RGB = List.of(FORMAT);

    private BusKeys() {}
}
