package org.rk.dsi.core.importing.rockchip;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.clock.ClockSetup;
import org.rk.dsi.core.clock.ClockUse;
import org.rk.dsi.core.draft.BusDraft;
import org.rk.dsi.core.draft.Commentary;
import org.rk.dsi.core.draft.DsiDraft;
import org.rk.dsi.core.draft.LinkDraft;
import org.rk.dsi.core.draft.PanelDraft;
import org.rk.dsi.core.draft.RouteDraft;
import org.rk.dsi.core.link.LaneRate;
import org.rk.dsi.core.model.Clocking;
import org.rk.dsi.core.model.Gpio;
import org.rk.dsi.core.model.HotPlug;
import org.rk.dsi.core.model.InterfaceKind;
import org.rk.dsi.core.model.PanelInterface;
import org.rk.dsi.core.model.Pin;
import org.rk.dsi.core.model.TearSignal;
import org.rk.dsi.core.soc.DsiLimits;
import org.rk.dsi.core.soc.Output;
import org.rk.dsi.core.soc.Port;
import org.rk.dsi.core.soc.Soc;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.core.tree.read.Node;
import org.rk.dsi.core.tree.read.Property;
import org.rk.dsi.core.tree.read.ValueText;

/** Reads a route's pins and rates, and passes through what is then left of the panel's and the output's nodes. */
public final class WiringReader {
    private static final long MEGA = 1_000_000;
    private static final long LEAST_RATE = 80;
    private static final long MOST_RATE = 4500;
    /** What the SoC's own file gives an output. */
    private static final Pattern OF_SOC = Pattern.compile(
            "(reg|interrupt|clock|reset|phy)(s|-names|-parent)?|power-domains"
                    + "|rockchip,.*grf|#.*-cells|clock-output-names|assigned-clock.*|rockchip,(prop|power-domain|hdptxphy.*)");

    private static final Pattern OF_DSC = Pattern.compile("slice-(width|height)|version-(major|minor)");
    private static final Pattern DERIVED_OF_HOST =
            Pattern.compile("rockchip,(lane-rate|dual-channel|data-swap)|(te|hpd)-gpios");

    private final Reading reading;
    private final PanelNodes nodes;
    private final PanelDraft panel;
    private final RouteDraft route;
    private final Commentary comments;

    WiringReader(Reading reading, PanelNodes nodes, PanelDraft panel, RouteDraft route) {
        this.reading = reading;
        this.nodes = nodes;
        this.panel = panel;
        this.route = route;
        this.comments = route.comments;
    }

    /** The output is null where it is not known. */
    public void read(@Nullable Output output) {
        Fields fields = nodes.fields();
        new SupplyReader(reading, route).read(fields, nodes.supplies());
        route.reset = pin(fields, "reset", "reset");
        ArmbianPanel.amend(nodes, route, reading.notes());
        route.enable = pin(fields, "enable", "enable");
        route.resetUnwired = route.reset == null && PanelReader.hasReset(nodes.node());
        route.enableUnwired = route.enable == null && PanelReader.hasEnable(nodes.node());
        if (route.resetUnwired && fields.peek("reset-gpios") == null) {
            comments.beside("reset", "the original has the waits, but names no pin");
        }
        pinGroups(fields, Stream.of(route.reset, route.enable));
        for (Property property : fields.takeRest()) {
            boolean ofBoard =
                    ValueText.refersToNodes(property) || property.name().matches("power-invert|pinctrl-.*");
            if (panel.link instanceof DsiDraft
                    && OF_DSC.matcher(property.name()).matches()) {
                reading.leaveOut(property, panel.comments, "the drivers read it only if the panel has compressed-data");
            } else if (!property.name().equals("reg")) {
                reading.passThrough(
                        property,
                        ofBoard ? route.properties : panel.properties,
                        ofBoard ? comments : panel.comments,
                        "property");
            }
        }
        readHost(panel.link, output);
    }

    /** @param link the one that the output drives */
    void readHost(@Nullable LinkDraft link, @Nullable Output output) {
        if (link instanceof DsiDraft) {
            dsiHost(nodes.hostFields(), output);
        } else if (link instanceof BusDraft bus) {
            busHost(nodes.hostFields(), bus.link());
        }
        Node host = nodes.found().hostNode();
        if (host != null) {
            passHostThrough(reading, host, nodes.hostFields(), route);
        }
    }

    /** The generator would pick a lower rate for DSC, where the driver picks the one for plain pixels. */
    void keepDriversRate(Soc soc, Port port) {
        Long clock = panel.timings.get(0).clockHz;
        if (panel.dsc != null && route.laneRate == null && clock != null && panel.link instanceof DsiDraft dsi) {
            DsiLimits.PhyLimits phy = soc.dsi().phys().get(dsi.phy);
            if (phy != null) {
                long khz = ClockSetup.of(ClockUse.plain(soc, port, Clocking.UNKNOWN, clock))
                        .inKernel()
                        .khz();
                long rate = LaneRate.of(LaneRate.Clocks.exactly(khz), DsiReader.linkOf(dsi), phy, null, null)
                        .request();
                route.laneRate = rate / 1000 * 1000;
                comments.beside("lane-rate", "the original gives no lane rate, and the driver's default ignores DSC");
            }
        }
    }

    private void dsiHost(Fields host, @Nullable Output output) {
        host.take("rockchip,dual-channel", comments, "links");
        route.dataSwap = host.flag("rockchip,data-swap", comments, "data-swap");
        Property rate = host.take("rockchip,lane-rate", comments, "lane-rate");
        if (rate != null) {
            laneRate(rate);
        }
        Gpio tear = pin(host, "te", "te");
        if (tear != null) {
            route.tearSignal = new TearSignal.Software(tear);
            pinGroups(host, Stream.of(tear));
        }
        Property groups = host.peek("pinctrl-0");
        if (tear == null && output != null && groups != null && groups.cells().size() == 1) {
            for (Output.TearPin pin : output.tearPins()) {
                if (pin.group().equals(reading.tree().labelOf(groups.cells().get(0)))) {
                    host.take("pinctrl-0", comments, "te");
                    host.take("pinctrl-names", comments, "te");
                    route.tearSignal = new TearSignal.Hardware(
                            output.tearPins().size() == 1
                                    ? null
                                    : Pin.parse(pin.pin()).orElseThrow());
                }
            }
        }
    }

    /** The DSI2 driver tells Mbps from Kbps by the size of the number. */
    private void laneRate(Property property) {
        long value = property.number();
        boolean isKilo = value >= LEAST_RATE * 1000 && value <= MOST_RATE * 1000;
        if (isKilo || value >= LEAST_RATE && value <= MOST_RATE) {
            route.laneRate = value * (isKilo ? 1000 : MEGA);
        } else {
            reading.leaveOut(property, comments, value + " is not a valid rate in Mbps or Kbps");
            reading.notes()
                    .error(
                            property.place(),
                            "rockchip,lane-rate is " + value + ", but the drivers accept only " + LEAST_RATE + " to "
                                    + MOST_RATE + " (Mbps), or a thousand times that (Kbps)");
        }
    }

    private void busHost(Fields host, PanelInterface link) {
        if (link.kind() == InterfaceKind.LVDS) {
            route.dataSwap = host.flag("rockchip,data-swap", comments, "data-swap")
                    || Set.of("even", "right").contains(BusReader.firstChannelsPixels(nodes.found()));
        }
        Gpio line = link.kind() == InterfaceKind.EDP ? pin(host, "hpd", "hot-plug") : null;
        if (line != null) {
            route.hotPlug = new HotPlug.OnGpio(line);
            pinGroups(host, Stream.of(line));
        }
    }

    /** One that a route cannot name stays to be passed through. */
    private @Nullable Gpio pin(Fields fields, String job, String setting) {
        for (String name : List.of(job + "-gpios", job + "-gpio")) {
            Property property = fields.peek(name);
            Gpio gpio = property == null ? null : reading.gpio(property);
            if (gpio != null) {
                fields.take(name, comments, setting);
                return gpio;
            }
        }
        return null;
    }

    /** The generator makes a group for each pin that the route names. Groups with other pins or settings stay, if they can. */
    private void pinGroups(Fields fields, Stream<@Nullable Gpio> wired) {
        Set<Pin> own = wired.filter(Objects::nonNull)
                .map(Gpio::pin)
                .filter(pin -> pin.expander() == null)
                .collect(Collectors.toSet());
        Property groups = fields.peek("pinctrl-0");
        if (groups == null && !own.isEmpty()) {
            fields.take("pinctrl-names");
        }
        if (groups == null || fields.peek("pinctrl-1") != null) {
            return;
        }
        PinGroups pins = PinGroups.of(reading.tree(), groups);
        boolean covered = !own.isEmpty() && pins.isKnown() && own.containsAll(pins.pins());
        boolean canStay = pins.groups().stream()
                .noneMatch(group ->
                        reading.isBroughtByOverlay(group) || reading.tree().nameOf(group) == null);
        if (covered && pins.settings().isEmpty() || !canStay) {
            fields.take("pinctrl-0", comments, "pins");
            fields.take("pinctrl-names", comments, "pins");
            if (!covered) {
                reading.leaveOut(
                        groups,
                        comments,
                        "the generated overlay has pin groups only for the route's own pins, and this group also sets "
                                + Words.and(pins.pins().stream()
                                        .filter(pin -> !own.contains(pin))
                                        .toList()));
            } else if (!pins.settings().isEmpty()) {
                reading.notes()
                        .warning(
                                groups.place(),
                                "pinctrl-0 sets " + Words.and(pins.settings())
                                        + ", but the generated device tree will give these pins no pull-up or pull-down");
            }
        }
    }

    /** Passes through what is left of an output's node, other than what the SoC's own file gives it. */
    public static void passHostThrough(Reading reading, Node host, Fields fields, RouteDraft route) {
        Commentary comments = route.comments;
        comments.own.addAll(host.comments());
        Stream.of("status", "compatible", "rockchip,panel").forEach(name -> fields.take(name, comments, name));
        for (Property property : fields.takeRest()) {
            boolean ofSoc = host.parent() != null
                    && property.place().file().equals(host.place().file())
                    && OF_SOC.matcher(property.name()).matches();
            if (DERIVED_OF_HOST.matcher(property.name()).matches()) {
                reading.leaveOut(
                        property, comments, "a route has no setting that can express it for this output or this pin");
            } else if (!ofSoc) {
                reading.passThrough(property, route.hostProperties, comments, "host-property");
            }
        }
    }
}
