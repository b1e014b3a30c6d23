package org.rk.dsi.dsl.setting;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.rk.dsi.dsl.ast.BoardDeclaration;
import org.rk.dsi.dsl.ast.Body;
import org.rk.dsi.dsl.ast.BridgeDeclaration;
import org.rk.dsi.dsl.ast.PanelDeclaration;
import org.rk.dsi.dsl.ast.RouteDeclaration;
import org.rk.dsi.dsl.ast.SequenceDeclaration;
import org.rk.dsi.dsl.ast.Setting;
import org.rk.dsi.dsl.ast.SourceFile;

/** The kinds of block, each with its own settings. */
public enum Scope {
    FILE("at the top level of a file"),
    PANEL("in a panel"),
    DSI("in a dsi block"),
    RECEIVER("in a receiver block"),
    EDP("in an edp block"),
    LVDS("in an lvds block"),
    RGB("in an rgb block"),
    TIMING("in a timing block"),
    AXIS("in a timing's horizontal or vertical block"),
    LIMITS("in a limits block"),
    AXIS_LIMITS("in the horizontal or vertical block of limits"),
    DSC("in a dsc block"),
    TIMELINE("in power-on, power-off or a sequence"),
    BRIDGE("in a bridge"),
    BRIDGE_SIDE("in a bridge's input or output"),
    BOARD("in a board"),
    WIRING("in a route"),
    PHY_TIMES("in a phy-times block"),
    PHY_TUNING("in a phy-tuning block"),
    SUPPLY("in a declared supply"),
    BACKLIGHT("in a declared backlight");

    private final String place;

    Scope(String place) {
        this.place = place;
    }

    /** The scope of the block that an entry opens, or of the file; empty for a block that means nothing. */
    public static Optional<Scope> inside(EObject owner) {
        if (owner instanceof Body body) {
            return inside(body.eContainer());
        } else if (owner instanceof SourceFile) {
            return Optional.of(FILE);
        } else if (owner instanceof PanelDeclaration) {
            return Optional.of(PANEL);
        } else if (owner instanceof BridgeDeclaration) {
            return Optional.of(BRIDGE);
        } else if (owner instanceof SequenceDeclaration) {
            return Optional.of(TIMELINE);
        } else if (owner instanceof BoardDeclaration) {
            return Optional.of(BOARD);
        } else if (owner instanceof RouteDeclaration) {
            return Optional.of(WIRING);
        } else if (owner instanceof Setting setting) {
            return keyOf(setting).map(key -> key.type().block());
        }
        return Optional.empty();
    }

    /** What a setting is where it stands; empty if it does not belong there. */
    public static Optional<Key<?>> keyOf(Setting setting) {
        return inside(setting.eContainer()).flatMap(scope -> scope.key(setting.getKey()));
    }

    /** As in {@code in a dsi block}. */
    public String place() {
        return place;
    }

    public List<Key<?>> keys() {
        return switch (this) {
            case FILE -> List.of();
            case PANEL -> PanelKeys.ALL;
            case DSI -> DsiKeys.ALL;
            case RECEIVER -> PhyKeys.IN_RECEIVER;
            case EDP -> BusKeys.IN_EDP;
            case LVDS -> BusKeys.IN_LVDS;
            case RGB -> BusKeys.IN_RGB;
            case TIMING -> TimingKeys.ALL;
            case AXIS -> TimingKeys.AXIS;
            case LIMITS -> LimitKeys.ALL;
            case AXIS_LIMITS -> LimitKeys.IN_AXIS;
            case DSC -> DscKeys.ALL;
            case TIMELINE -> StepKeys.ALL;
            case BRIDGE -> BridgeKeys.ALL;
            case BRIDGE_SIDE -> BridgeKeys.IN_SIDE;
            case BOARD -> BoardKeys.ALL;
            case WIRING -> WiringKeys.ALL;
            case PHY_TIMES -> PhyKeys.IN_TIMES;
            case PHY_TUNING -> PhyKeys.IN_TUNING;
            case SUPPLY -> WiringKeys.IN_SUPPLY;
            case BACKLIGHT -> WiringKeys.IN_BACKLIGHT;
        };
    }

    public Optional<Key<?>> key(String word) {
        for (Key<?> key : keys()) {
            if (key.word().equals(word)) {
                return Optional.of(key);
            }
        }
        return Optional.empty();
    }

    /** The keywords that have a grammar rule of their own and belong here. */
    public List<String> structureWords() {
        return switch (this) {
            case FILE -> List.of("import", "panel", "bridge", "sequence", "board");
            case BOARD -> List.of("route");
            case TIMELINE -> List.of("run");
            default -> List.of();
        };
    }

    /** Every keyword that can start an entry here. */
    public List<String> words() {
        return Stream.of(structureWords().stream(), keys().stream().map(Key::word), Stream.of("allow"))
                .flatMap(Function.identity())
                .toList();
    }
}
