package org.rk.dsi.core.evidence.log;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Where in a display a fault lies. A part comes after all that it needs, so the first is nearest to the cause. */
public enum DisplayPart {
    MMU("the display's MMU"),
    PIN("a pin"),
    RAIL("a supply"),
    PWM("a PWM"),
    BACKLIGHT("the backlight"),
    PANEL("the panel"),
    BRIDGE("the bridge"),
    VOP("the VOP"),
    PHY("the PHY"),
    OUTPUT("the output"),
    /** The lanes between a running output and its panel. */
    LINK("the link"),
    SUBSYSTEM("the display subsystem"),
    /** What only a running display has: light, power and something to show. */
    PICTURE("the picture"),
    /** A device that has nothing to do with the display, or a fault that neither has a cause nor is one. */
    OTHER("the device");

    private record Name(DisplayPart part, Pattern words) {
        Name(DisplayPart part, String words) {
            this(part, Pattern.compile(words));
        }
    }

    /** The first that fits. A camera's PHY, a touch panel and a monitor's output have names like those that matter. */
    private static final List<Name> NAMES = List.of(
            new Name(OTHER, "csi|dphy-rx|dphy_rx|isp\\b|cif|touch(?!screen-dsi)|ft5\\d|goodix|sound|hdmi|usb|cam"),
            new Name(BACKLIGHT, "backlight|pwm.bl\\b|\\blcd.bl$"),
            new Name(RAIL, "regulator|reg-fixed|\\bv(cc|dd)|\\brk8(\\d\\d|xx)|pmic"),
            new Name(
                    BRIDGE,
                    "bridge|sn65ds|tc358[0-9]|icn62|rk6[12]8|\\blt[89]\\d{3}|gm877|serdes|max967|bu18[rt]l|ds90u"
                            + "|(rockpi|tinker|rpi).mcu|rpi.touchscreen"),
            new Name(PANEL, "panel|\\.(dsi\\d?|mipi|mipi-dsi)\\.\\d\\b(?<!phy-.{12,20})|\\blcd\\d?\\b"),
            new Name(PWM, "\\.pwm\\b|rockchip-pwm"),
            new Name(MMU, "iommu"),
            new Name(PHY, "dphy|dcphy|video.(combo.)?phy|edp.phy|hdptx|dsi.phy|mipi.phy"),
            new Name(VOP, "vop|lcdc"),
            new Name(SUBSYSTEM, "display-subsystem|rockchip-drm"),
            new Name(OUTPUT, "[.-](dsi|edp|lvds|rgb)|\\b(dsi|edp|lvds|rgb)|:(lvds|rgb)|rockchip-dp\\b"));

    private static final Pattern PANEL_RAIL =
            Pattern.compile("lcd|lcm|panel|backlight|(?<![a-z])(bl|edp|lvds|dsi)(?![a-z])");

    private final String noun;

    DisplayPart(String noun) {
        this.noun = noun;
    }

    /** By the name of a device, of its driver, or both. */
    public static DisplayPart named(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        return NAMES.stream()
                .filter(known -> known.words.matcher(lower).find())
                .map(Name::part)
                .findFirst()
                .orElse(OTHER);
    }

    /** Whether a regulator's or a GPIO's name is one that boards give to a panel's rail. */
    public static boolean namesPanelRail(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        return PANEL_RAIL.matcher(lower).find() && named(lower) != OTHER;
    }

    public String noun() {
        return noun;
    }

    /** Whether a fault of the other part can bring about one here, directly or through others. */
    public boolean needs(DisplayPart other) {
        return directNeeds().stream().anyMatch(need -> need == other || need.needs(other));
    }

    private List<DisplayPart> directNeeds() {
        return switch (this) {
            case MMU, PIN, OTHER -> List.of();
            case RAIL, PWM -> List.of(PIN);
            case BACKLIGHT -> List.of(PWM, RAIL);
            case PANEL -> List.of(BACKLIGHT);
            case BRIDGE -> List.of(PANEL);
            case VOP -> List.of(MMU);
            case PHY -> List.of(VOP);
            case OUTPUT -> List.of(BRIDGE, PHY);
            case LINK -> List.of(OUTPUT);
            case SUBSYSTEM -> List.of(LINK);
            case PICTURE -> List.of(SUBSYSTEM);
        };
    }
}
