package org.rk.dsi.core.importing.qcom;

import static org.rk.dsi.core.importing.qcom.Lookup.DSI;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.rk.dsi.core.source.Notes;
import org.rk.dsi.core.source.Place;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.core.tree.read.Property;
import org.rk.dsi.core.tree.read.Tree;
import org.rk.dsi.core.tree.read.ValueText;

/** Accounts for the properties that have no place in the language. A Rockchip driver reads none, so they become comments. */
final class Leftovers {
    private static final int LONGEST = 100;

    /** Properties that change what the panel receives, unless they have the value that is given here. */
    private static final Map<String, String> ON_THE_WIRE = Map.ofEntries(
            Map.entry(DSI + "h-left-border", "<0>"),
            Map.entry(DSI + "h-right-border", "<0>"),
            Map.entry(DSI + "v-top-border", "<0>"),
            Map.entry(DSI + "v-bottom-border", "<0>"),
            Map.entry(DSI + "h-sync-skew", "<0>"),
            Map.entry(DSI + "color-order", "\"rgb_swap_rgb\""),
            Map.entry(DSI + "lane-map", "\"lane_map_0123\""),
            Map.entry(DSI + "hor-line-idle", "<0>"),
            Map.entry("qcom,src-chroma-format", "<0>"),
            Map.entry("qcom,src-color-space", "<0>"),
            Map.entry("qcom,spr-pack-type", "none"),
            Map.entry("qcom,split-link-enabled", "none"),
            Map.entry("qcom,dcs-cmd-by-left", "none"),
            Map.entry("qcom,mdss-dsc-rc-override_v1", "none"));

    private Leftovers() {}

    static List<String> of(Tree tree, List<Lookup> timings, Place panel, Notes notes) {
        Set<String> lines = new LinkedHashSet<>();
        for (Property property : timings.stream()
                .flatMap(lookup -> lookup.unused().stream())
                .distinct()
                .toList()) {
            String shown = ValueText.shown(tree, property);
            String harmless = ON_THE_WIRE.get(property.name());
            if (shown.equals(property.name() + " = " + harmless)) {
                continue;
            } else if (harmless != null) {
                notes.warning(
                        property.place(),
                        "left out: " + Words.quoted(shown)
                                + " changes what the panel receives, but Rockchip has no equivalent setting");
            }
            lines.add("  "
                    + (shown.length() <= LONGEST
                            ? shown
                            : shown.substring(0, LONGEST) + "... (line "
                                    + property.place().line() + ")"));
        }
        if (lines.isEmpty()) {
            return List.of();
        }
        notes.hint(
                panel,
                "the properties that only Qualcomm's driver reads are listed in a comment at the end of the panel");
        return Stream.concat(Stream.of("Only Qualcomm's driver reads these:"), lines.stream())
                .toList();
    }
}
