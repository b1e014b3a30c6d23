package org.rk.dsi.dsl.setting;

import java.math.BigDecimal;
import java.util.List;
import org.rk.dsi.core.model.Porch;
import org.rk.dsi.core.model.RawProperty;

/** The settings of a timing and of its two axes. */
public final class TimingKeys {
    /** The most that the one cell of {@code clock-frequency} holds. */
    public static final long MAX_CLOCK_HZ = 0xFFFFFFFFL;

    public static final long MIN_CLOCK_HZ = 1000;

    public static final Key<Long> CLOCK = new Key<>(
            "clock",
            Quantities.whole(Dimension.FREQUENCY, "1 kHz", "4294.967295 MHz", "1 Hz", "132 MHz"),
            "132 MHz",
            "The pixel clock: total width × total height × refresh rate. If you give only 'refresh', rkdsi"
                    + " calculates it.");
    public static final Key<BigDecimal> REFRESH = new Key<>(
            "refresh",
            Quantities.in(new Quantities.Range(Dimension.FREQUENCY, "1 Hz", "1000 Hz", "0.000001 Hz", "60 Hz"))
                    .map(Quantities.Quantity::value),
            "60 Hz",
            "The frame rate. If you also give 'clock', rkdsi checks that the two agree.");
    public static final Key<Settings> HORIZONTAL = new Key<>(
            "horizontal",
            ValueTypes.block(Scope.AXIS),
            "{ active 1080  front 15  sync 4  back 30 }",
            "The timing of one line, in pixels. For a dual-channel panel, give the whole line over both links.");
    public static final Key<Settings> VERTICAL = new Key<>(
            "vertical",
            ValueTypes.block(Scope.AXIS),
            "{ active 1920  front 15  sync 2  back 15 }",
            "The timing of one frame, in lines.");
    public static final Key<Boolean> HSYNC = new Key<>(
            "hsync", ValueTypes.LEVEL, "active-high", "The polarity of horizontal sync. The default is active-low.");
    public static final Key<Boolean> VSYNC = new Key<>(
            "vsync", ValueTypes.LEVEL, "active-high", "The polarity of vertical sync. The default is active-low.");
    public static final Key<Boolean> DATA_ENABLE = new Key<>(
            "data-enable", ValueTypes.LEVEL, "active-high", "The polarity of data enable. The default is active-low.");
    public static final Key<Boolean> PIXEL_CLOCK = new Key<>(
            "pixel-clock",
            ValueTypes.either("rising", "falling"),
            "rising",
            "The clock edge on which the SoC drives pixel data. The default is falling.");

    public static final Key<RawProperty> PROPERTY = new Key<>(
            "property",
            ValueTypes.PROPERTY,
            "\"swap-rb\" = \"<1>\"",
            "An extra property for the timing's node, in device tree syntax. Use it for anything that has no setting.");

    public static final Key<Integer> ACTIVE =
            new Key<>("active", Quantities.count(1, 65535), "1080", "The number of visible pixels or lines.");
    public static final Key<Integer> FRONT = new Key<>(
            "front", Quantities.count(0, 65535), "16", "The front porch, between the picture and the sync pulse.");
    public static final Key<Integer> SYNC =
            new Key<>("sync", Quantities.count(0, 65535), "8", "The length of the sync pulse.");
    public static final Key<Integer> BACK = new Key<>(
            "back",
            Quantities.count(0, 65535),
            "16",
            "The back porch, between the sync pulse and the picture. It does not include the sync pulse, although the"
                    + " value in some datasheets does.");

    static final List<Key<?>> ALL =
            List.of(CLOCK, REFRESH, HORIZONTAL, VERTICAL, HSYNC, VSYNC, DATA_ENABLE, PIXEL_CLOCK, PROPERTY);
    static final List<Key<?>> AXIS = List.of(ACTIVE, FRONT, SYNC, BACK);

    private TimingKeys() {}

    public static Key<Integer> of(Porch porch) {
        return switch (porch) {
            case FRONT -> FRONT;
            case SYNC -> SYNC;
            case BACK -> BACK;
        };
    }
}
