package org.rk.dsi.dsl.setting;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import org.rk.dsi.core.dsc.RcTables;
import org.rk.dsi.core.model.Bytes;
import org.rk.dsi.dsl.finding.Rule;

/** The settings of a dsc block. */
public final class DscKeys {
    /** The value is the minor version. */
    public static final Key<Integer> VERSION = new Key<>(
            "version",
            ValueTypes.numeral(Rule.OUT_OF_RANGE, List.of("1.1", "1.2")).map(text -> text.charAt(2) - '0'),
            "1.1",
            "The version of DSC that the panel decodes; 1.2 means 1.2a.");

    public static final Key<Integer> SLICE_WIDTH = new Key<>(
            "slice-width",
            Quantities.count(1, 65535),
            "540",
            "The width of a slice in pixels. Each link carries 1, 2, 4 or 8 slices per line.");
    public static final Key<Integer> SLICE_HEIGHT = new Key<>(
            "slice-height",
            Quantities.count(1, 65535),
            "40",
            "The height of a slice in lines. It should divide the picture's height.");
    public static final Key<Integer> BITS_PER_COMPONENT = new Key<>(
            "bits-per-component",
            Quantities.count(1, 16),
            "8",
            "The colour depth of the picture before compression. The default is 8.");
    /** The value is in sixteenths. */
    public static final Key<Integer> BITS_PER_PIXEL = new Key<>(
            "bits-per-pixel",
            Quantities.in(new Quantities.Range(Dimension.NUMBER, "1", "63.9375", "0.0625", "8"))
                    .map(bits -> bits.value().multiply(BigDecimal.valueOf(16)).intValueExact()),
            "8",
            "The bits per pixel after compression, in steps of 1/16. The default is 8.");

    public static final Key<Integer> LINE_BUFFER = new Key<>(
            "line-buffer",
            Quantities.count(1, 16),
            "9",
            "The depth of the decoder's line buffer in bits. The default is 9 for an 8-bit picture, and 11 otherwise.");
    public static final Key<Boolean> BLOCK_PREDICTION = new Key<>(
            "block-prediction",
            ValueTypes.ON_OFF,
            "off",
            "Whether the decoder supports block prediction. The default is on.");
    public static final Key<RcTables> TABLES = new Key<>(
            "tables",
            ValueTypes.choice(
                    List.of(RcTables.values()),
                    tables -> tables.name().toLowerCase(Locale.ROOT).replace('_', '-')),
            "scr",
            "The rate-control tables: the original ones of DSC 1.1, or the revised ones. The default is pre-scr for 1.1 and scr for 1.2.");
    public static final Key<Bytes> PPS = new Key<>(
            "pps",
            ByteLists.BYTES,
            "",
            "The panel maker's PPS, of 88 to 128 bytes, which is sent unchanged. Other settings in this block must"
                    + " agree with it.");

    static final List<Key<?>> ALL = List.of(
            VERSION,
            SLICE_WIDTH,
            SLICE_HEIGHT,
            BITS_PER_COMPONENT,
            BITS_PER_PIXEL,
            LINE_BUFFER,
            BLOCK_PREDICTION,
            TABLES,
            PPS);

    private DscKeys() {}
}
