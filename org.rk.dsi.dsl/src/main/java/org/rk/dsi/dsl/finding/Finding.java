package org.rk.dsi.dsl.finding;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.rk.dsi.core.source.Severity;

/**
 * One thing that a rule found.
 *
 * @param related other places that have a part in it, such as the panel's line for a finding at a route
 * @param fixes the likeliest first
 */
public record Finding(Rule rule, Severity severity, String message, Span span, List<Related> related, List<Fix> fixes) {
    /** With its rule's severity. */
    public Finding(Rule rule, String message, Span span, List<Related> related, List<Fix> fixes) {
        this(rule, rule.severity(), message, span, related, fixes);
    }

    public record Related(Span span, String message) {}

    static final String ON_ROUTE = "the route whose driver cannot do this";

    /** Keeps the first of those that say the same thing at the same place, with the routes of all. */
    public static List<Finding> distinct(Stream<Finding> findings) {
        Map<List<Object>, Finding> firsts = new LinkedHashMap<>();
        findings.forEach(finding ->
                firsts.merge(List.of(finding.rule, finding.span, finding.message), finding, Finding::withRoutesOf));
        return List.copyOf(firsts.values());
    }

    /** The routes that alone have this fault of their panel; none if it is not limited so. */
    public List<Span> routes() {
        return related.stream()
                .filter(place -> place.message.equals(ON_ROUTE))
                .map(Related::span)
                .toList();
    }

    private Finding withRoutesOf(Finding other) {
        Stream<Related> more = other.routes().stream().map(route -> new Related(route, ON_ROUTE));
        return new Finding(
                rule,
                severity,
                message,
                span,
                Stream.concat(related.stream(), more).distinct().toList(),
                fixes);
    }

    public boolean isError() {
        return severity() == Severity.ERROR;
    }

    /** Whether this fails a command or a build; a strict one fails on warnings too. */
    public boolean fails(boolean strict) {
        return isError() || strict && severity() == Severity.WARNING;
    }
}
