package org.rk.dsi.dsl.report;

import static org.rk.dsi.dsl.report.Html.tag;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.rk.dsi.core.dsc.Pps;
import org.rk.dsi.core.model.Bytes;
import org.rk.dsi.core.model.Dsc;
import org.rk.dsi.core.plan.DsiPlan;
import org.rk.dsi.core.plan.RoutePlan;

/** The fields of the PPS that the panel is sent. */
final class PpsCard {
    private PpsCard() {}

    /** Nothing without DSC. */
    static List<Html> of(RoutePlan plan, DsiPlan dsi) {
        Bytes sent = dsi.sentPps();
        Pps encoder = dsi.encoderPps();
        Dsc dsc = plan.route().panel().dsc();
        if (sent == null || encoder == null || dsc == null) {
            return List.of();
        }
        Pps pps = Pps.parse(sent.toArray());
        Html scalars = tag("dl.facts.fields");
        Map<String, Html> arrays = new LinkedHashMap<>();
        List<String> headings = new ArrayList<>(List.of("Range"));
        for (Pps.Field field : pps.fields()) {
            int bracket = field.name().indexOf('[');
            if (bracket < 0) {
                scalars.add(Parts.fact(field.name(), field.value()));
                continue;
            }
            arrays.computeIfAbsent(field.name().substring(0, bracket), Parts::row)
                    .add(tag("td", field.value()));
            String index = field.name().substring(bracket + 1, field.name().length() - 1);
            if (!headings.contains(index)) {
                headings.add(index);
            }
        }
        Html card = Parts.card(
                "Picture parameter set",
                tag(
                        "p",
                        "DSC " + pps.versionMajor() + "." + pps.versionMinor() + ", slices of "
                                + Parts.size(pps.sliceWidth(), pps.sliceHeight()) + ", " + pps.bitsPerComponent()
                                + " bits per component, compressed to " + Parts.number(pps.bitsPerPixelX16() / 16.0, 4)
                                + " bits per pixel. "
                                + (dsc.given() == null
                                        ? "The PPS is derived from these settings."
                                        : "The PPS is the one that the panel maker gave.")),
                scalars,
                tag("div.scroll", Parts.table("ranges", headings, List.copyOf(arrays.values()))),
                Parts.note("bits_per_pixel is in sixteenths of a bit, and rc_buf_thresh in bits."));
        if (encoder.picWidth() != pps.picWidth()) {
            card.add(Parts.note("Each link's encoder works with a pic_width of " + encoder.picWidth() + "."));
        }
        return List.of(card);
    }
}
