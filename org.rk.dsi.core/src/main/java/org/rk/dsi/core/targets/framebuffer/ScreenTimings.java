package org.rk.dsi.core.targets.framebuffer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.draft.Commentary;
import org.rk.dsi.core.draft.PanelDraft;
import org.rk.dsi.core.draft.TimingDraft;
import org.rk.dsi.core.importing.rockchip.Fields;
import org.rk.dsi.core.importing.rockchip.Reading;
import org.rk.dsi.core.importing.rockchip.ScreenImport;
import org.rk.dsi.core.importing.rockchip.TimingReader;
import org.rk.dsi.core.model.DsiLink;
import org.rk.dsi.core.model.DsiMode;
import org.rk.dsi.core.model.EdpLink;
import org.rk.dsi.core.model.LvdsLink;
import org.rk.dsi.core.model.PanelInterface;
import org.rk.dsi.core.model.PhySetup;
import org.rk.dsi.core.model.PhyType;
import org.rk.dsi.core.model.PixelFormat;
import org.rk.dsi.core.model.RawProperty;
import org.rk.dsi.core.model.RgbLink;
import org.rk.dsi.core.tree.read.Node;
import org.rk.dsi.core.tree.read.Property;
import org.rk.dsi.core.tree.write.Cell;

/** Reads the timings of a Linux 3.10 screen, whose nodes also name its interface and its size. */
final class ScreenTimings {
    private static final String TYPE = ScreenImport.TYPE;

    private static final Set<Long> SIX_BIT_FACES = Set.of(0x01L, 0x21L);
    private static final List<PanelInterface> LINKS = links();

    private ScreenTimings() {}

    /** The interface that gives the most of a timing's values; null for a type of screen that is no panel. */
    static @Nullable PanelInterface linkOf(Node timing) {
        return LINKS.stream()
                .filter(link -> agrees(timing, link, TYPE))
                .max(Comparator.comparingInt(link -> fit(timing, link)))
                .orElse(null);
    }

    /** The first timing is the native one. Whatever the interface does not give back is passed through. */
    static void read(Reading reading, List<Node> timings, PanelInterface link, PanelDraft panel) {
        for (Node node : timings) {
            if (valueOf(node, TYPE) != valueOf(timings.get(0), TYPE)) {
                reading.notes().warning(node.place(), node + " is left out: it is for another type of screen");
                panel.comments.own.add("Left out: the timing " + node.name());
                continue;
            }
            Fields fields = new Fields(node);
            Commentary comments = new Commentary();
            for (String name : ScreenFormat.of(link).keySet()) {
                if (name.equals(TYPE) || agrees(node, link, name)) {
                    fields.take(name, comments, name);
                }
            }
            Stream.of("swap-rb", "swap-rg", "swap-gb")
                    .filter(name -> valueOf(node, name) == 0)
                    .forEach(name -> fields.take(name, comments, name));
            Long width = fields.number("screen-width", comments, "width");
            Long height = fields.number("screen-hight", comments, "height");
            if (panel.timings.isEmpty()) {
                panel.widthMm = width;
                panel.heightMm = height;
            } else if (width != null && !width.equals(panel.widthMm)
                    || height != null && !height.equals(panel.heightMm)) {
                reading.notes()
                        .warning(
                                node.place(),
                                "the size in " + node
                                        + " is left out: a panel has one size, which is read from its native timing");
            }
            TimingDraft timing = TimingReader.read(reading, node, fields);
            comments.bySetting().forEach(timing.comments::add);
            ScreenFormat.of(link).keySet().stream()
                    .filter(name -> !node.has(name) && !agrees(node, link, name))
                    .forEach(name -> timing.properties.add(new RawProperty(name, "<0>")));
            panel.timings.add(timing);
        }
    }

    /** The bit order counts most, then the bus, and then at least its depth. */
    private static int fit(Node timing, PanelInterface link) {
        boolean sixBits = SIX_BIT_FACES.contains(valueOf(timing, "out-face"));
        boolean isSix = link instanceof LvdsLink lvds
                ? lvds.bits() == 18
                : link instanceof DsiLink dsi && dsi.format() == PixelFormat.RGB666;
        return (agrees(timing, link, "lvds-format") ? 4 : 0)
                + (agrees(timing, link, "out-face") ? 2 : 0)
                + (sixBits == isSix ? 1 : 0);
    }

    private static boolean agrees(Node timing, PanelInterface link, String name) {
        Cell derived = ScreenFormat.of(link).get(name);
        return derived instanceof Cell.Named named && named.value() == valueOf(timing, name);
    }

    /** The driver takes 0 for one that is absent. */
    private static long valueOf(Node timing, String name) {
        Property property = timing.property(name);
        return property == null ? 0 : property.number();
    }

    /** Of those that fit equally well, the first is taken. */
    private static List<PanelInterface> links() {
        List<PanelInterface> links = new ArrayList<>();
        Arrays.stream(RgbLink.Format.values()).map(RgbLink::new).forEach(links::add);
        links.add(new EdpLink(4, 1, null, null, false));
        links.add(new EdpLink(4, 1, 18, null, false));
        for (int count = 1; count <= 2; count++) {
            for (int bits : List.of(24, 18, 30)) {
                for (LvdsLink.Mapping mapping : List.of(LvdsLink.Mapping.JEIDA, LvdsLink.Mapping.VESA)) {
                    links.add(new LvdsLink(mapping, bits, count, LvdsLink.Split.ODD_EVEN));
                }
            }
            for (PixelFormat format : PixelFormat.values()) {
                links.add(new DsiLink(
                        PhyType.DPHY,
                        4,
                        count,
                        DsiMode.VIDEO_BURST,
                        format,
                        false,
                        true,
                        true,
                        Set.of(),
                        false,
                        0,
                        null,
                        null,
                        PhySetup.NONE,
                        0));
            }
        }
        return links;
    }
}
