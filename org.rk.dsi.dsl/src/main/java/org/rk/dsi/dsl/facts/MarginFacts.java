package org.rk.dsi.dsl.facts;

import java.util.List;
import org.rk.dsi.core.model.PhyType;
import org.rk.dsi.core.plan.Margin;
import org.rk.dsi.core.plan.RoutePlan;
import org.rk.dsi.core.text.Figures;

/** One limit of a route in words. */
public record MarginFacts(RoutePlan plan, Margin margin) {
    private static final long PLL_STEP = 1000;

    public static List<MarginFacts> of(RoutePlan plan) {
        return Margin.of(plan).stream()
                .map(margin -> new MarginFacts(plan, margin))
                .toList();
    }

    /** The lane rate against the SoC's limit and the panel's, where there are any. */
    public static List<MarginFacts> ofRate(RoutePlan plan) {
        return of(plan).stream()
                .filter(facts ->
                        facts.margin.kind() == Margin.Kind.SOC_RATE || facts.margin.kind() == Margin.Kind.PANEL_RATE)
                .toList();
    }

    /** A figure of this margin with its unit. */
    public String amount(long value) {
        return switch (margin.kind()) {
            case PORT_CLOCK -> Figures.megahertz(value);
            case PORT_WIDTH -> value + " pixels";
            default -> Figures.rate(value, phy());
        };
    }

    /** What is measured, as a heading. */
    public String what() {
        return switch (margin.kind()) {
            case PORT_CLOCK -> "Pixel clock";
            case PORT_WIDTH -> "Width";
            case LINK_PAYLOAD -> "Pixel data";
            case SOC_RATE, PANEL_RATE -> "Rate per " + phy().laneWord();
        };
    }

    /** Whose limit it is. */
    public String owner() {
        return switch (margin.kind()) {
            case PORT_CLOCK, PORT_WIDTH -> plan.route().port().name();
            case LINK_PAYLOAD -> "the " + phy().laneWord() + " rate";
            case SOC_RATE -> "the " + plan.route().soc().title();
            case PANEL_RATE -> plan.route().chain() == null ? "the panel" : "the bridge";
        };
    }

    /** The limit, in words that follow "against". */
    public String against() {
        // Outside burst mode the driver asks for just the payload, and the blanking makes up for what the PLL cuts.
        long cut = margin.used() - margin.limit();
        return owner()
                + switch (margin.kind()) {
                    case PORT_CLOCK -> plan.route().port().clockAssumed() ? ", unverified" : "";
                    case PORT_WIDTH -> "";
                    case LINK_PAYLOAD -> cut > 0 && cut <= PLL_STEP ? ", which the PLL rounds down to whole kHz" : "";
                    case SOC_RATE -> plan.dsi() == null ? "" : " " + phy().title();
                    case PANEL_RATE -> "'s maximum";
                };
    }

    /** The limit and both figures, in words that follow a share and "of". */
    public String share() {
        String figures = ": " + amount(margin.used()) + " of " + amount(margin.limit());
        return switch (margin.kind()) {
            case PORT_CLOCK ->
                "the clock of " + owner() + figures + (plan.route().port().clockAssumed() ? " (unverified)" : "");
            case PORT_WIDTH -> "the width of " + owner() + ": " + margin.used() + " of " + amount(margin.limit());
            case LINK_PAYLOAD -> "the lane rate, for pixels" + figures;
            case SOC_RATE, PANEL_RATE -> owner() + "'s highest rate" + figures;
        };
    }

    public double load() {
        return (double) margin.used() / margin.limit();
    }

    private PhyType phy() {
        return plan.dsi() == null ? PhyType.DPHY : plan.dsi().link().phy();
    }
}
