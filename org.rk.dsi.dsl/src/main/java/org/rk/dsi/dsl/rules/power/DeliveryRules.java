package org.rk.dsi.dsl.rules.power;

import org.rk.dsi.core.model.Delivery;
import org.rk.dsi.core.model.DsiLink;
import org.rk.dsi.core.text.StepText;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.dsl.finding.Edit;
import org.rk.dsi.dsl.finding.Reporter;
import org.rk.dsi.dsl.finding.Rule;
import org.rk.dsi.dsl.resolve.PanelSource;
import org.rk.dsi.dsl.resolve.RouteSource;
import org.rk.dsi.dsl.resolve.StepSource;

/** Whether the commands that name a speed or a link can be sent so. */
public final class DeliveryRules {
    private DeliveryRules() {}

    public static void checkPanel(Reporter reporter, PanelSource panel) {
        for (StepSource step : panel.steps()) {
            if (panel.link() instanceof DsiLink link
                    && link.links() == 1
                    && !step.step().delivery().reaches(0)) {
                step.report(
                                reporter,
                                Rule.OUT_OF_RANGE,
                                "this command is for link 1, but panel '" + panel.name() + "' has only link 0")
                        .fix("Send it on link 0", new Edit(step.span(), withoutLink(step)));
            }
        }
    }

    /** For a DRM driver, whose host sends each command on both links. */
    public static void checkRoute(Reporter reporter, RouteSource route, PanelSource panel, boolean switchesSpeed) {
        if (!(panel.link() instanceof DsiLink link)) {
            return;
        }
        for (StepSource step : panel.steps()) {
            Delivery delivery = step.step().delivery();
            boolean otherSpeed = !switchesSpeed && delivery.isLowPowerOn(link) != link.lowPowerCommands();
            if (otherSpeed || delivery.link() != null && link.links() > 1) {
                reporter.report(
                                Rule.PACKET_UNSUPPORTED,
                                route.hostSpan(),
                                "kernel " + route.soc().kernel().version() + " cannot send "
                                        + Words.quoted(StepText.of(step.action()) + delivery.suffix())
                                        + ": its driver sends every command "
                                        + (otherSpeed
                                                ? "at the speed that the panel's 'commands' setting gives"
                                                : "on both links"))
                        .related(step.span(), "the panel's step");
            }
        }
    }

    private static String withoutLink(StepSource step) {
        return step.span().text().replaceFirst("\\s*link\\s+1(?=\\s+(lp|hs)$|$)", "");
    }
}
