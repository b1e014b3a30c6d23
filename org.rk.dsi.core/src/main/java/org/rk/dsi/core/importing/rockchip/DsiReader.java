package org.rk.dsi.core.importing.rockchip;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.draft.DscDraft;
import org.rk.dsi.core.draft.DsiDraft;
import org.rk.dsi.core.model.Bytes;
import org.rk.dsi.core.model.DsiLink;
import org.rk.dsi.core.model.PhySetup;
import org.rk.dsi.core.model.PhyType;
import org.rk.dsi.core.model.PixelFormat;
import org.rk.dsi.core.tree.read.Node;
import org.rk.dsi.core.tree.read.Property;
import org.rk.dsi.core.tree.read.ValueText;

/** Reads the DSI and DSC properties of a panel's node. */
final class DsiReader {
    /** What the vendor's boards have. */
    private static final long USUAL_FLAGS = 0xA03;

    private static final long USUAL_LANES = 4;

    private final Reading reading;
    private final FoundPanel found;
    private final Fields fields;
    private final DsiDraft dsi = new DsiDraft();

    DsiReader(Reading reading, FoundPanel found, Fields fields) {
        this.reading = reading;
        this.found = found;
        this.fields = fields;
    }

    DsiDraft link() {
        dsi.phy = fields.flag("phy-c-option", dsi.comments, "phy") ? PhyType.CPHY : PhyType.DPHY;
        dsi.scrambling = fields.flag("scrambling-enable", dsi.comments, "scrambling");
        dsi.channel = Objects.requireNonNullElse(fields.number("reg", dsi.comments, "channel"), 0L);
        lanes();
        flags();
        format();
        return dsi;
    }

    /** The PPS is that of the init sequence. */
    DscDraft compression(@Nullable Bytes pps) {
        DscDraft dsc = new DscDraft();
        fields.take("compressed-data", dsc.comments, "version");
        dsc.sliceWidth = fields.number("slice-width", dsc.comments, "slice-width");
        dsc.sliceHeight = fields.number("slice-height", dsc.comments, "slice-height");
        dsc.pps = pps;
        Long major = version("version-major", dsc);
        Long minor = version("version-minor", dsc);
        // The drivers only ask whether the minor version is 2.
        dsc.versionMinor = minor != null && minor == 2 ? 2L : 1L;
        if (!Objects.equals(major, 1L) || !dsc.versionMinor.equals(minor)) {
            reading.assume(
                    found.node().place(),
                    dsc.comments,
                    "version",
                    found.node() + " gives neither DSC version 1.1 nor 1.2; the drivers treat it as 1."
                            + dsc.versionMinor + ", and so does the import");
        }
        return dsc;
    }

    private @Nullable Long version(String name, DscDraft dsc) {
        Property property = fields.take(name, dsc.comments, "version");
        if (property == null) {
            return null;
        }
        // U-Boot keeps the last byte of a cell.
        return property.bytes().size() == 1 ? property.bytes().get(0) : property.number() & 0xFF;
    }

    private void lanes() {
        Long total = fields.number("dsi,lanes", dsi.comments, "lanes");
        if (total == null) {
            total = USUAL_LANES;
            assume("lanes", "dsi,lanes", total + " lanes are");
        }
        Node host = found.hostNode();
        boolean dual = total > PhyType.DPHY.maxLanes() || host != null && host.has("rockchip,dual-channel");
        dsi.links = dual && total % 2 == 0 ? 2 : 1;
        dsi.lanes = total / dsi.links;
    }

    private void flags() {
        Property property = fields.take("dsi,flags", dsi.comments, "mode");
        long flags = property == null ? USUAL_FLAGS : property.number();
        if (property == null) {
            assume("mode", "dsi,flags", "video burst mode, with commands in LP mode and no EoTp, is");
        }
        long unknown = dsi.takeFlags(flags);
        if (property != null && unknown != 0) {
            String bits = "0x" + Long.toHexString(unknown);
            reading.notes()
                    .warning(
                            property.place(),
                            "no vendor kernel defines the bits " + bits + " of dsi,flags, so they are left out");
            dsi.comments.beside("mode", "the original also sets the flags " + bits);
        }
    }

    private void format() {
        Property property = fields.take("dsi,format", dsi.comments, "format");
        if (property == null) {
            return;
        }
        List<String> words = property.bytes().size() == 4 ? List.of() : property.strings();
        dsi.format = Arrays.stream(PixelFormat.values())
                .filter(format -> words.isEmpty()
                        ? format.ordinal() == property.number()
                        : format.spelling().equalsIgnoreCase(words.get(0)))
                .findFirst()
                .orElseThrow(() -> property.place()
                        .refusal(ValueText.shown(reading.tree(), property)
                                + " is not a pixel format; the value must be from 0 to 3"));
    }

    private void assume(String setting, String property, String what) {
        reading.assume(
                found.node().place(),
                dsi.comments,
                setting,
                found.node() + " does not give " + property + (found.isOnlyAmended() ? " in this file; " : "; ") + what
                        + " assumed");
    }

    /** For a draft that has its lanes and mode. */
    static DsiLink linkOf(DsiDraft dsi) {
        return new DsiLink(
                dsi.phy,
                (int) Math.max(1, Math.min(Objects.requireNonNull(dsi.lanes), dsi.phy.maxLanes())),
                dsi.links,
                Objects.requireNonNull(dsi.mode),
                dsi.format,
                dsi.eotp,
                dsi.continuousClock,
                dsi.lowPowerCommands,
                dsi.hsBlanking,
                dsi.scrambling,
                0,
                null,
                null,
                PhySetup.NONE,
                dsi.extraFlags);
    }
}
