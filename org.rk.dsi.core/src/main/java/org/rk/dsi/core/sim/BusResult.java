package org.rk.dsi.core.sim;

import java.math.BigDecimal;
import java.util.List;
import org.rk.dsi.core.picture.Picture;
import org.rk.dsi.core.plan.RoutePlan;
import org.rk.dsi.core.plan.Sides;
import org.rk.dsi.core.text.Figures;

/**
 * What came of simulating an eDP, LVDS or RGB route.
 *
 * @param shown the source with the bits that the link carries
 * @param faults the panel's limits that the route breaks
 */
public record BusResult(RoutePlan plan, Picture source, Picture shown, List<String> faults, List<String> notes) {
    public boolean isClean() {
        return faults.isEmpty();
    }

    /** The outcome in words that follow the panel's name. */
    public String summary() {
        if (!isClean()) {
            return RouteResult.DOUBTFUL;
        }
        double psnr = Pictures.psnr(source, shown);
        return Sides.behind(plan.route())
                + (Double.isInfinite(psnr)
                        ? "gets every bit of the source picture"
                        : "gets the source at the link's colour depth (PSNR "
                                + Figures.decimal(BigDecimal.valueOf(psnr), 2) + " dB)");
    }
}
