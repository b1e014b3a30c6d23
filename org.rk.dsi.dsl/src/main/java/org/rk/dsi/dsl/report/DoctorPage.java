package org.rk.dsi.dsl.report;

import static org.rk.dsi.dsl.report.Html.tag;

import java.util.List;
import org.rk.dsi.core.io.Product;
import org.rk.dsi.core.io.Resources;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.dsl.doctor.answer.Certainty;
import org.rk.dsi.dsl.doctor.answer.Diagnosis;
import org.rk.dsi.dsl.doctor.answer.Entry;
import org.rk.dsi.dsl.doctor.answer.Milestone;
import org.rk.dsi.dsl.doctor.answer.Quotes;
import org.rk.dsi.dsl.finding.Finding;
import org.rk.dsi.dsl.finding.Span;

/** The doctor's answer as one page with no script and no outside file. It names files without their folders. */
public final class DoctorPage {
    private DoctorPage() {}

    public static String of(Diagnosis diagnosis) {
        Html main = tag("main.doctor", verdict(diagnosis));
        if (!diagnosis.progress().isEmpty()) {
            main.add(Parts.card(
                    "How far the display got",
                    tag(
                            "ul.findings",
                            diagnosis.progress().stream()
                                    .map(DoctorPage::milestone)
                                    .toList())));
        }
        Diagnosis.Next next = diagnosis.next();
        if (next != null) {
            main.add(Parts.card("Next", tag("p", next.reason()), tag("p.quote", tag("code", next.command()))));
        }
        main.add(
                entries("Also found", diagnosis.others()),
                entries("Notes", diagnosis.notes()),
                entries("Harmless, although they look bad", diagnosis.harmless()));
        List<Html> inputs = diagnosis.inputs().stream()
                .map(input -> tag(
                        "p.lead",
                        Quotes.safe(input.file().replaceFirst(".*[/\\\\]", "")) + ": " + Words.and(input.kinds())))
                .toList();
        return Html.page(
                "Display diagnosis",
                Resources.text(DoctorPage.class, "report.css") + Resources.text(DoctorPage.class, "doctor.css"),
                tag(
                        "body",
                        tag("header", tag("p.kicker", "rkdsi doctor"), tag("h1", "Display diagnosis"), inputs),
                        main,
                        tag(
                                "footer",
                                "Worked out by rkdsi " + Product.version()
                                        + " from these files and the drivers' source code. The suggested changes have"
                                        + " not been tried on a board.")));
    }

    private static Html verdict(Diagnosis diagnosis) {
        return diagnosis
                .lead()
                .map(lead -> tag(
                        "div.verdict." + lead.finding().severity().spelling().replace("hint", "good"),
                        tag("strong", diagnosis.heading()),
                        body(lead)))
                .orElse(tag("div.verdict.good", tag("strong", diagnosis.heading())));
    }

    private static List<Html> entries(String title, List<Entry> entries) {
        Html list = tag("ul.findings");
        for (Entry entry : entries) {
            String severity = entry.finding().severity().spelling();
            boolean unsure = entry.finding().isError() && entry.certainty() == Certainty.LIKELY;
            list.add(tag("li", tag("span.badge." + severity, unsure ? "likely" : severity), body(entry)));
        }
        return entries.isEmpty() ? List.of() : List.of(Parts.card(title, list));
    }

    private static Html body(Entry entry) {
        Finding finding = entry.finding();
        Html body = tag(
                "div",
                tag(
                        "p",
                        finding.message(),
                        " ",
                        tag("span.quiet", "[" + finding.rule().id() + "]")));
        Quotes.of(finding).forEach(line -> body.add(quote(line.span(), line.message())));
        entry.effects().forEach(effect -> body.add(tag("p", "So " + effect.message() + ":"), quote(effect.span(), "")));
        return entry.change().isEmpty()
                ? body
                : body.add(tag("p", tag("b", "What to do: "), Quotes.safe(entry.change())));
    }

    private static Html quote(Span span, String note) {
        return tag(
                "p.quote",
                tag("small", place(span) + (note.isEmpty() ? "" : " · " + Quotes.safe(note))),
                tag("code", Quotes.line(span)));
    }

    private static Html milestone(Milestone step) {
        String tone =
                switch (step.state()) {
                    case REACHED -> "good";
                    case MISSED -> "error";
                    case SEEN, UNKNOWN -> "hint";
                };
        Span span = step.span();
        return tag(
                "li",
                tag("span.badge." + tone, step.state().spelling()),
                tag("div", step.text(), span == null ? "" : tag("small", place(span))));
    }

    private static String place(Span span) {
        return Quotes.place(span.source().fileName(), span);
    }
}
