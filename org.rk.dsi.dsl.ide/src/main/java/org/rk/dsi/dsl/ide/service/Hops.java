package org.rk.dsi.dsl.ide.service;

import java.util.List;
import java.util.function.Predicate;
import org.rk.dsi.core.model.Bridge;
import org.rk.dsi.core.model.InterfaceKind;
import org.rk.dsi.core.model.PhyType;
import org.rk.dsi.core.plan.Sides;
import org.rk.dsi.core.soc.BridgeChips;
import org.rk.dsi.core.soc.BusLimits;
import org.rk.dsi.core.soc.Encoder;
import org.rk.dsi.core.soc.Output;
import org.rk.dsi.core.soc.Phy;
import org.rk.dsi.core.soc.Port;
import org.rk.dsi.core.soc.Soc;
import org.rk.dsi.core.soc.Socs;
import org.rk.dsi.core.text.Figures;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.dsl.ide.api.answer.Table;

/** Describes the hops of a SoC from its data. */
public final class Hops {
    private Hops() {}

    /** As in {@code DSI host}; empty for a name that is no hop. */
    public static String title(Soc soc, String hop) {
        Output output = soc.outputs().get(hop);
        if (output != null) {
            return output.kind().title() + (output.kind() == InterfaceKind.DSI ? " host" : " output");
        } else if (soc.ports().containsKey(hop)) {
            return "video port";
        }
        return soc.encoders().containsKey(hop) ? "DSC encoder" : soc.phys().containsKey(hop) ? "PHY" : "";
    }

    /** What it connects to and what it can do, in whole sentences. */
    public static String description(Soc soc, String hop) {
        Port port = soc.ports().get(hop);
        Output output = soc.outputs().get(hop);
        Encoder encoder = soc.encoders().get(hop);
        Phy phy = soc.phys().get(hop);
        if (port != null) {
            return "It can drive " + outputs(soc, other -> other.ports().contains(hop))
                    + ", and supports pictures of up to " + Budgets.limitOf(port) + ".";
        } else if (output != null) {
            return "Its input can come from " + Words.or(output.ports()) + "."
                    + (output.secondLink() == null ? "" : " With " + output.secondLink() + ", it drives two links.")
                    + limits(soc, output)
                    + (output.kind() == InterfaceKind.MONITOR ? " A route to it only reserves the port." : "");
        } else if (encoder != null) {
            return "It compresses for " + outputs(soc, other -> hop.equals(other.encoder())) + ", up to "
                    + Words.count(encoder.maxSlices(), "slice") + " and " + encoder.maxWidth() + " pixels per line.";
        }
        return phy == null
                ? ""
                : "It is the PHY of " + outputs(soc, other -> hop.equals(other.phy())) + ". In kernel "
                        + soc.kernel().version() + " its label is " + phy.label() + ".";
    }

    /** The outputs of a SoC on each of its kernels; no rows for a name that is no SoC. */
    static Rows overview(String name) {
        Rows rows = new Rows();
        for (String kernel : Socs.names().contains(name) ? Socs.allKernelsOf(name) : List.<String>of()) {
            Socs.find(name, kernel)
                    .ifPresent(soc -> rows.add(
                            "Kernel " + kernel,
                            String.join(", ", soc.ports().keySet()) + " to "
                                    + String.join(", ", soc.outputs().keySet())));
        }
        return rows;
    }

    private static String limits(Soc soc, Output output) {
        BusLimits bus = output.bus();
        List<String> rivals = soc.rivalsOf(output).stream().map(Output::name).toList();
        return (bus == null
                        ? ""
                        : " It supports up to " + bus.maxBits() + " bits per pixel"
                                + (bus.maxRate() == 0
                                        ? ""
                                        : " and " + Figures.rate(bus.maxRate(), PhyType.DPHY) + " per lane")
                                + (bus.bothChannels() ? ", on one or two channels." : "."))
                + (rivals.isEmpty() ? "" : " It cannot be used at the same time as " + Words.or(rivals) + ".");
    }

    private static String outputs(Soc soc, Predicate<Output> wanted) {
        return Words.or(
                soc.outputs().values().stream().filter(wanted).map(Output::name).toList());
    }

    static Table ofBridge(Bridge bridge) {
        Rows rows = new Rows();
        rows.add("Chip", Sides.chipAndPlace(bridge));
        rows.add("Input", Sides.describe(bridge.input().link()));
        rows.add(
                "Output",
                bridge.output() == null
                        ? "same as the next bridge or panel"
                        : Sides.describe(bridge.output().link()));
        bridge.compatible().stream()
                .filter(BridgeChips.compatibles()::contains)
                .limit(1)
                .forEach(known -> rows.add("Driver in", Words.and(BridgeChips.kernelsOf(known))));
        return rows.titled("");
    }
}
