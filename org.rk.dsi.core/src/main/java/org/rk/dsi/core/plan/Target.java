package org.rk.dsi.core.plan;

import java.util.Optional;
import org.rk.dsi.core.io.Plugins;
import org.rk.dsi.core.link.LaneRate;
import org.rk.dsi.core.model.DsiLink;
import org.rk.dsi.core.model.InterfaceKind;
import org.rk.dsi.core.model.Wiring;
import org.rk.dsi.core.soc.DsiLimits;
import org.rk.dsi.core.soc.Kernel;
import org.rk.dsi.core.soc.Output;

/**
 * A kind of kernel. A kernel's data names its folder under {@code core.targets}, and the same one under
 * {@code dsl.targets} has its rules and files.
 */
public interface Target {
    static Target of(Kernel kernel) {
        return Plugins.load(Target.class, "org.rk.dsi.core.targets", kernel.target());
    }

    /** The driver that performs the timelines of a panel that is wired so to an output of some kind. */
    PanelDriver driverFor(Kernel kernel, InterfaceKind kind, Wiring wiring);

    /** Whether its trees link devices by ports and endpoints, which a bridge needs. */
    default boolean hasGraph() {
        return true;
    }

    /** Why a route cannot end at a base's bridge, in a few words; empty if it can. */
    default Optional<String> whyNoHandover() {
        return Optional.empty();
    }

    /** Whether a board's files are for just one version, which the labels of a tree and the banner of a log tell. */
    default boolean isBoundToVersion() {
        return true;
    }

    /** The question to ask of a base that lacks this kernel's labels. */
    default String doubtOfLabels() {
        return "check whether it is a mainline device tree, or one without the vendor's display nodes";
    }

    /** Whether U-Boot reads the mode from the kernel's tree. */
    default boolean sharesModeWithUboot() {
        return true;
    }

    /** The property that names a lane's rate; empty where the driver always picks it. */
    String rateProperty();

    /** The rate by this kernel's own arithmetic; empty where that of the SoC's data holds. */
    default Optional<LaneRate> laneRate(long takenKhz, long realKhz, DsiLink link, DsiLimits.PhyLimits phy) {
        return Optional.empty();
    }

    /** Some wiring without what this kernel does not act on. Its rules say what that is. */
    default Wiring honoured(Wiring wiring) {
        return wiring;
    }

    /** How a tree chooses the port that feeds an output. */
    enum Switching {
        /** By the status of the output's inputs. */
        BY_STATUS,
        /** The kernel reads the status of no link, so links must be made and cut. */
        BY_LINKS,
        /** Outputs have no inputs to switch. */
        NONE
    }

    default Switching switching() {
        return Switching.BY_STATUS;
    }

    /** The name of the pin state that the PWM driver asks for. */
    default String pwmPinState() {
        return "default";
    }

    /** Whether the kernel's trees have a node for an output. Without one, a port is linked straight to the panel. */
    default boolean hasNode(Output output) {
        return true;
    }
}
