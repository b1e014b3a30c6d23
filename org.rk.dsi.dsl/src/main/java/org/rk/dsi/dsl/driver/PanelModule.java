package org.rk.dsi.dsl.driver;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.board.Route;
import org.rk.dsi.core.driver.Callbacks;
import org.rk.dsi.core.driver.DcsBrightness;
import org.rk.dsi.core.driver.DriverName;
import org.rk.dsi.core.driver.KernelApi;
import org.rk.dsi.core.link.DsiFlag;
import org.rk.dsi.core.model.Action;
import org.rk.dsi.core.model.Bytes;
import org.rk.dsi.core.model.DsiLink;
import org.rk.dsi.core.model.Panel;
import org.rk.dsi.core.model.Timing;
import org.rk.dsi.core.model.Wiring;
import org.rk.dsi.core.plan.RoutePlan;
import org.rk.dsi.dsl.tree.PanelNode;

/**
 * All that a generated driver says.
 *
 * @param modes the native one first
 * @param pps what {@code send pps} sends
 */
record PanelModule(
        DriverName name,
        KernelApi api,
        Panel panel,
        Callbacks callbacks,
        @Nullable DcsBrightness brightness,
        List<Timing> modes,
        Bytes pps) {
    /** The route must have no errors. */
    static PanelModule of(Route route, KernelApi api) {
        return of(route.panel(), route.wiring(), api, RoutePlan.of(route).sentPps());
    }

    static PanelModule of(Panel panel, Wiring wiring, KernelApi api, Bytes pps) {
        DriverName name = DriverName.of(panel).orElseThrow();
        Timing first = panel.nativeTiming();
        List<Timing> modes = Stream.concat(
                        Stream.of(first),
                        panel.timings().stream().filter(other -> !other.name().equals(first.name())))
                // Rockchip's DSI driver takes the line of both halves of a picture, and halves it.
                .map(timing -> wiring.placement().portShare() > 1 ? PanelNode.doubled(timing) : timing)
                .toList();
        Callbacks callbacks = Callbacks.of(panel, wiring);
        return new PanelModule(
                name, api, panel, callbacks, DcsBrightness.of(callbacks, wiring).orElse(null), modes, pps);
    }

    /** A name of the tree as one in C. */
    static String field(String name) {
        return name.replace('-', '_');
    }

    DsiLink link() {
        return (DsiLink) panel.link();
    }

    /** Rockchip's hosts take the lanes of both links, and mainline's those of one. */
    int lanes() {
        return api.isMainline() ? link().lanes() : link().totalLanes();
    }

    List<String> flags() {
        return api.macrosOf(DsiFlag.of(link()));
    }

    /** What stands before {@code -gpios} in the tree. */
    List<String> pins() {
        return Stream.concat(
                        Stream.of("enable").filter(pin -> callbacks.has(Action.Enable.class)),
                        Stream.of("reset").filter(pin -> callbacks.has(Action.Reset.class)))
                .toList();
    }

    boolean rotates() {
        return panel.rotation() != null;
    }

    boolean usesModeHelper() {
        return api.hasHelpers() && modes.size() == 1;
    }
}
