package org.rk.dsi.dsl.report;

import static org.rk.dsi.dsl.report.Html.tag;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToIntFunction;
import org.rk.dsi.core.model.Axis;
import org.rk.dsi.core.model.Timing;
import org.rk.dsi.core.phy.Picos;
import org.rk.dsi.core.plan.DsiPlan;
import org.rk.dsi.core.plan.RoutePlan;
import org.rk.dsi.core.sim.Simulator;
import org.rk.dsi.core.sim.host.LineLayout;
import org.rk.dsi.core.text.Figures;
import org.rk.dsi.dsl.facts.ClockFacts;

/** How a frame's time is spent, and a line's. */
final class TimingCards {
    private record Region(String title, String style, ToIntFunction<Axis> size) {}

    private static final List<Region> REGIONS = List.of(
            new Region("Sync", "sync", Axis::sync),
            new Region("Back porch", "blanking", Axis::back),
            new Region("Active", "pixels", Axis::active),
            new Region("Front porch", "blanking", Axis::front));

    private TimingCards() {}

    static double pixelPicos(Timing timing) {
        return (double) Picos.SECOND / timing.clockHz();
    }

    static Html frame(RoutePlan plan) {
        Timing running = plan.running();
        Timing asked = plan.route().panel().nativeTiming();
        List<Html> rows = new ArrayList<>();
        REGIONS.forEach(region -> rows.add(axisRow(swatch(region.style(), region.title()), region.size(), running)));
        rows.add(axisRow("Total", Axis::total, running));
        Html figures = tag(
                "div",
                Parts.table("axes", List.of("", "Horizontal, pixels", "Vertical, lines"), rows),
                Parts.note("The port runs at " + Figures.megahertz(running.clockHz()) + ", which gives "
                        + Figures.refresh(running.refreshHz()) + "."));
        ClockFacts clock = ClockFacts.of(plan);
        figures.add(Parts.note("The clock is " + clock.source() + "."));
        clock.uboot().ifPresent(uboot -> figures.add(Parts.note("U-Boot starts it at " + uboot + ".")));
        clock.doubts().forEach(doubt -> figures.add(Parts.note("Not certain: " + doubt + ".")));
        clock.others().forEach(other -> figures.add(Parts.note("It is " + other + ".")));
        if (asked.clockHz() != running.clockHz()) {
            figures.add(Parts.note("The panel asks for " + Figures.megahertz(asked.clockHz()) + "."));
        }
        if (!asked.horizontal().equals(running.horizontal())) {
            Axis given = asked.horizontal();
            figures.add(Parts.note("The driver raises small horizontal values: the panel asks for sync " + given.sync()
                    + ", back porch " + given.back() + " and front porch " + given.front() + "."));
        }
        return Parts.card("Frame timing", tag("div.beside", raster(running), figures));
    }

    static Html line(RoutePlan plan, DsiPlan dsi) {
        Timing running = plan.running();
        double total = pixelPicos(running) * running.horizontal().total();
        Html port = tag("div.bar");
        for (Region region : REGIONS) {
            double picos = region.size().applyAsInt(running.horizontal()) * pixelPicos(running);
            port.add(piece(region.style(), region.title(), picos, total));
        }
        Html link = tag("div.bar");
        List<Html> rows = new ArrayList<>();
        for (LineLayout.Part part : LineLayout.of(dsi, running, Simulator.phyOf(plan, dsi))) {
            String style = part.kind().name().toLowerCase(Locale.ROOT);
            long length = part.endPicos() - part.startPicos();
            link.add(piece(style, part.title(), length, total));
            rows.add(Parts.row(
                    swatch(style, part.title()),
                    part.bytes() == 0 ? "" : part.bytes(),
                    Parts.time(part.startPicos()),
                    length == 0 ? "less than one word" : Parts.time(length)));
        }
        Html bars = dsi.link().mode().isVideo()
                ? tag("div.bars", tag("span", "Port"), port, tag("span", "Link"), link)
                : tag("div.bars", tag("span", "Link"), link);
        return Parts.card(
                "One active line, " + Parts.time(total),
                bars,
                Parts.table("parts", List.of("On the link", "Bytes", "Starts", "Lasts"), rows),
                Parts.note("The bars are to scale. The byte counts are for one link, and include the header and the"
                        + " checksum."));
    }

    /** Porches are too thin to draw to scale; the active area has the picture's shape. */
    private static Html raster(Timing running) {
        Axis horizontal = running.horizontal();
        Axis vertical = running.vertical();
        double shape = Math.max(0.45, Math.min(2.2, (double) horizontal.active() / vertical.active()));
        Html active = tag("div.pixels", Parts.size(horizontal.active(), vertical.active()))
                .set(
                        "style",
                        "aspect-ratio:" + Parts.number(shape, 3) + ";width:" + Math.round(150 * Math.sqrt(shape))
                                + "px");
        return tag("div.raster.sync", tag("div.blanking", active));
    }

    private static Html axisRow(Object title, ToIntFunction<Axis> size, Timing running) {
        int pixels = size.applyAsInt(running.horizontal());
        int lines = size.applyAsInt(running.vertical());
        double line = pixelPicos(running) * running.horizontal().total();
        return Parts.row(
                title,
                List.of(pixels, tag("small", Parts.time(pixels * pixelPicos(running)))),
                List.of(lines, tag("small", Parts.time(lines * line))));
    }

    private static Html piece(String style, String title, double picos, double total) {
        double percent = 100 * picos / total;
        return tag("div." + style, percent > 40 ? title : "")
                .set("style", "flex-grow:" + Parts.number(percent, 3))
                .set("title", title + ", " + Parts.time(picos));
    }

    private static Html swatch(String style, String title) {
        return tag("span", tag("i.swatch." + style), title);
    }
}
