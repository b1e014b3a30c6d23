package org.rk.dsi.core.targets.mainline;

import java.util.Optional;
import org.rk.dsi.core.driver.DriverChoices;
import org.rk.dsi.core.link.LaneRate;
import org.rk.dsi.core.model.DsiLink;
import org.rk.dsi.core.model.InterfaceKind;
import org.rk.dsi.core.model.Wiring;
import org.rk.dsi.core.plan.PanelDriver;
import org.rk.dsi.core.plan.Target;
import org.rk.dsi.core.soc.DsiLimits;
import org.rk.dsi.core.soc.Kernel;
import org.rk.dsi.core.soc.Output;

/** Mainline Linux. */
public final class MainlineTarget implements Target {
    @Override
    public PanelDriver driverFor(Kernel kernel, InterfaceKind kind, Wiring wiring) {
        return DriverChoices.chosen(kernel, kind, wiring).orElseGet(StockDriver::new);
    }

    @Override
    public Optional<String> whyNoHandover() {
        return Optional.of("on mainline Linux a route must end at a panel");
    }

    @Override
    public boolean isBoundToVersion() {
        return false;
    }

    @Override
    public String doubtOfLabels() {
        return "check whether it is the device tree of an older version, or was compiled without"
                + " 'dtc -@', which drops unused pin groups";
    }

    @Override
    public boolean sharesModeWithUboot() {
        return false;
    }

    @Override
    public String rateProperty() {
        return "";
    }

    @Override
    public Optional<LaneRate> laneRate(long takenKhz, long realKhz, DsiLink link, DsiLimits.PhyLimits phy) {
        return Optional.of(HostRates.of(takenKhz, realKhz, link, phy));
    }

    @Override
    public Wiring honoured(Wiring wiring) {
        return wiring.withLaneRate(null).withoutLogo();
    }

    @Override
    public boolean hasNode(Output output) {
        return output.kind() != InterfaceKind.RGB || output.isOtherNode();
    }

    @Override
    public Switching switching() {
        return Switching.BY_LINKS;
    }
}
