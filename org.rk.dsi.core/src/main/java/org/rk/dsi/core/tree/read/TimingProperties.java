package org.rk.dsi.core.tree.read;

import java.util.List;
import java.util.stream.Stream;

/** The names of the properties of a timing's node. */
public final class TimingProperties {
    public static final List<String> SIZES = List.of(
            "hactive",
            "hfront-porch",
            "hsync-len",
            "hback-porch",
            "vactive",
            "vfront-porch",
            "vsync-len",
            "vback-porch");

    /** The clock and the sizes. */
    public static final List<String> REQUIRED =
            Stream.concat(Stream.of("clock-frequency"), SIZES.stream()).toList();

    /** With the polarities. */
    public static final List<String> ALL = Stream.concat(
                    REQUIRED.stream(), Stream.of("hsync-active", "vsync-active", "de-active", "pixelclk-active"))
            .toList();

    private TimingProperties() {}
}
