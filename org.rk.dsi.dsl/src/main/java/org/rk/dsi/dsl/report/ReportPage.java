package org.rk.dsi.dsl.report;

import static org.rk.dsi.dsl.report.Html.tag;

import java.util.List;
import java.util.Optional;
import org.rk.dsi.core.board.Board;
import org.rk.dsi.core.board.Route;
import org.rk.dsi.core.io.Product;
import org.rk.dsi.core.io.Resources;
import org.rk.dsi.core.plan.BusPlan;
import org.rk.dsi.core.plan.DsiPlan;
import org.rk.dsi.core.plan.PowerSchedule;
import org.rk.dsi.core.plan.RoutePlan;
import org.rk.dsi.core.sim.BusResult;
import org.rk.dsi.core.sim.RouteResult;
import org.rk.dsi.core.text.Figures;
import org.rk.dsi.dsl.diagnostics.CaretReport;
import org.rk.dsi.dsl.finding.Finding;
import org.rk.dsi.dsl.finding.Span;

/** A board's report: one page with no script and no outside file, the same on every run. */
public final class ReportPage {
    public static final String FILE_NAME = "report.html";

    private ReportPage() {}

    /** The page without a simulation, and so without pictures. */
    public static String of(Board board, List<Finding> findings) {
        return of(board, findings, List.of(), List.of());
    }

    /** The page with the results of those routes that were simulated. */
    public static String of(Board board, List<Finding> findings, List<RouteResult> results, List<BusResult> buses) {
        Html overview = tag("nav");
        Html main = tag("main", findings(findings));
        for (Route route : board.routes()) {
            Optional<RouteResult> result = results.stream()
                    .filter(candidate -> candidate.plan().route().equals(route))
                    .findFirst();
            RoutePlan plan = result.map(RouteResult::plan).orElseGet(() -> RoutePlan.of(route));
            overview.add(summary(plan, result));
            main.add(route(
                    plan,
                    result,
                    buses.stream()
                            .filter(bus -> bus.plan().route().equals(route))
                            .findFirst()));
        }
        Html footer = tag(
                "footer",
                "Computed by rkdsi " + Product.version() + " from the board's description and the "
                        + board.soc().kernel().driverOwner() + " drivers'"
                        + " behaviour. Nothing on this page was measured on hardware.");
        return Html.page(
                board.name() + ": display report",
                Resources.text(ReportPage.class, "report.css"),
                tag("body", header(board).add(overview), main, footer));
    }

    private static Html header(Board board) {
        Html line = tag(
                "p.lead",
                board.soc().title() + " · kernel " + board.soc().kernel().version());
        board.reservations()
                .forEach(kept -> line.add(" · " + kept.port().name()
                        + (kept.placement().sharesPort() ? " is shared with " : " is reserved for ")
                        + kept.output().name()
                        + (kept.handover() == null
                                ? ""
                                : ", which feeds the base's &" + kept.handover().label())));
        return tag(
                "header",
                tag("p.kicker", "Display report"),
                tag("h1", board.name()),
                line,
                Parts.comment("p", board.remarks().own()));
    }

    private static Html summary(RoutePlan plan, Optional<RouteResult> result) {
        Route route = plan.route();
        Html link = tag(
                        "a",
                        tag("strong", route.panel().name()),
                        tag("span", mode(plan) + " on " + route.host().name()))
                .set("href", "#" + route.host().name());
        result.ifPresent(simulated -> link.add(SimulationCards.badge(simulated)));
        return link;
    }

    private static String mode(RoutePlan plan) {
        return Parts.size(
                        plan.running().horizontal().active(),
                        plan.running().vertical().active()) + " at "
                + Figures.refresh(plan.running().refreshHz());
    }

    private static Html findings(List<Finding> findings) {
        if (findings.isEmpty()) {
            return Parts.card("Findings", tag("p.quiet", "The checks found no problems."));
        }
        Html list = tag("ul.findings");
        for (Finding finding : findings) {
            Span span = finding.span();
            String severity = finding.severity().spelling();
            list.add(tag(
                    "li",
                    tag("span.badge." + severity, severity),
                    tag(
                            "div",
                            finding.message(),
                            // The bare name, since the page is sent to others and must not depend on where it was made.
                            tag(
                                    "small",
                                    finding.rule().id() + " · " + span.source().fileName() + ":" + span.line()))));
        }
        return Parts.card(
                "Findings", list, Parts.note(CaretReport.summary(findings).strip()));
    }

    private static Html route(RoutePlan plan, Optional<RouteResult> result, Optional<BusResult> busResult) {
        Route route = plan.route();
        DsiPlan dsi = plan.dsi();
        PowerSchedule schedule = PowerSchedule.of(plan);
        Html article = tag(
                        "article",
                        tag("h2", route.panel().name()),
                        Parts.comment("p", route.panel().remarks().own()),
                        Parts.comment("p", route.remarks().own()))
                .set("id", route.host().name());
        result.ifPresent(simulated -> article.add(SimulationCards.verdict(simulated)));
        article.add(RouteDiagram.of(plan));
        result.ifPresent(simulated -> article.add(PictureCard.of(simulated)));
        busResult.ifPresent(simulated -> article.add(PictureCard.of(simulated)));
        article.add(LinkCards.budget(plan));
        if (dsi != null) {
            article.add(LinkCards.settings(plan, dsi), LinkCards.phyTimes(plan, dsi), PhyCards.of(route, dsi));
        }
        BusPlan.of(plan).ifPresent(bus -> article.add(BusCards.of(plan, bus)));
        article.add(TimingCards.frame(plan));
        LimitCards.ranges(plan).ifPresent(article::add);
        if (dsi != null) {
            article.add(TimingCards.line(plan, dsi));
        }
        result.ifPresent(
                simulated -> article.add(SimulationCards.measured(simulated), SimulationCards.links(simulated)));
        article.add(PowerDiagram.of(plan, schedule));
        if (dsi != null) {
            article.add(CommandCard.of(dsi, schedule, result), PpsCard.of(plan, dsi));
        }
        return article;
    }
}
