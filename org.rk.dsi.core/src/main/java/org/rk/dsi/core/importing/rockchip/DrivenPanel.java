package org.rk.dsi.core.importing.rockchip;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.draft.BusDraft;
import org.rk.dsi.core.draft.DsiDraft;
import org.rk.dsi.core.draft.PanelDraft;
import org.rk.dsi.core.draft.RouteDraft;
import org.rk.dsi.core.driver.DriverChoices;
import org.rk.dsi.core.importing.program.Pins;
import org.rk.dsi.core.importing.program.linux.Connections;
import org.rk.dsi.core.importing.program.linux.LinuxDriver;
import org.rk.dsi.core.importing.program.linux.PanelNode;
import org.rk.dsi.core.link.DsiFlag;
import org.rk.dsi.core.model.DriverChoice;
import org.rk.dsi.core.model.DsiMode;
import org.rk.dsi.core.model.EdpLink;
import org.rk.dsi.core.model.Gpio;
import org.rk.dsi.core.model.InterfaceKind;
import org.rk.dsi.core.model.LvdsLink;
import org.rk.dsi.core.model.Rail;
import org.rk.dsi.core.soc.Soc;
import org.rk.dsi.core.source.Refusal;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.core.tree.read.Node;
import org.rk.dsi.core.tree.read.Property;

/** A node whose panel is described by a Linux driver, which is run on that node. */
final class DrivenPanel {
    private static final long USUAL_MICROVOLTS = 3_300_000;

    private final Reading reading;
    private final PanelNodes nodes;
    private final Fields fields;
    private final Map<Pins.Pin, Gpio> pins = new LinkedHashMap<>();
    private final Set<String> unwired = new HashSet<>();
    final PanelDraft panel;
    final RouteDraft route;
    final InterfaceKind kind;

    /** The route has its rails; the rest of the wiring stays in the fields. Throws {@link Refusal} if the driver makes no panel. */
    DrivenPanel(Reading reading, PanelNodes nodes, LinuxDriver driver) {
        this.reading = reading;
        this.nodes = nodes;
        this.fields = nodes.fields();
        Node node = nodes.node();
        String compatible = Objects.requireNonNull(driver.match(node.strings("compatible")));
        this.panel = reading.draft().addPanel(LinuxDriver.partOf(compatible));
        this.route = new RouteDraft(panel);
        panel.comments.own.addAll(node.comments());
        fields.take("status", panel.comments, "status");
        fields.take("compatible", panel.comments, "compatible");
        node.strings("compatible").stream()
                .distinct()
                .filter(name -> !PanelReader.GENERIC.contains(name))
                .forEach(panel.compatible::add);
        Host host = nodes.found().host();
        Connections used = driver.describe(
                compatible,
                new PanelNode(reading.tree(), node),
                host == null ? null : host.kind(),
                reading.draft(),
                panel);
        this.kind = used.kind();
        Optional.ofNullable(fields.number("rotation", panel.comments, "rotation"))
                .ifPresent(angle -> panel.rotation = angle);
        used.properties().stream().filter(name -> !name.equals("backlight")).forEach(fields::take);
        if (panel.link instanceof DsiDraft dsi) {
            dsi.channel = Objects.requireNonNullElse(fields.number("reg", dsi.comments, "channel"), 0L);
            fitToHost(dsi);
        } else if (panel.link instanceof BusDraft bus && bus.link() instanceof EdpLink edp) {
            boolean hotPlug =
                    !nodes.hostFields().flag("force-hpd", bus.comments(), "hot-plug") && fields.take("no-hpd") == null;
            panel.link = new BusDraft(
                    new EdpLink(edp.lanes(), edp.links(), edp.bits(), edp.maxRate(), hotPlug), bus.comments());
        } else if (panel.link instanceof BusDraft bus) {
            Property output = nodes.hostFields().take("rockchip,output", bus.comments(), "channels");
            if (output != null && output.strings().contains("duallvds") && bus.link() instanceof LvdsLink lvds) {
                panel.link = new BusDraft(new LvdsLink(lvds.mapping(), lvds.bits(), 2, lvds.split()), bus.comments());
            }
        }
        SupplyReader supplies = new SupplyReader(reading, route);
        used.regulators()
                .forEach((name, supply) -> Optional.ofNullable(fields.take(name + "-supply", route.comments, "supply"))
                        .ifPresent(property -> supplies.addRail(supply, property)));
        used.pins().forEach(this::take);
        leaveOutUnread(used);
    }

    /** What the host makes of the driver's settings. */
    private void fitToHost(DsiDraft dsi) {
        Node host = nodes.found().hostNode();
        if (nodes.found().hosts().size() == 2 || host != null && host.has("rockchip,dual-channel")) {
            dsi.links = 2;
            nodes.hostFields().take("clock-master");
        }
        if (dsi.mode == DsiMode.COMMAND && reading.kernel().forcesVideo()) {
            int flags = dsi.extraFlags;
            dsi.mode = (flags & DsiFlag.BURST.mask()) != 0
                    ? DsiMode.VIDEO_BURST
                    : (flags & DsiFlag.SYNC_PULSE.mask()) != 0 ? DsiMode.VIDEO_SYNC_PULSE : DsiMode.VIDEO_SYNC_EVENT;
            dsi.extraFlags = flags & DsiFlag.spareIn(dsi.mode) & ~DsiFlag.BURST.mask();
            reading.notes()
                    .warning(
                            nodes.node().place(),
                            "the driver does not ask for video mode, but mainline's DSI host always runs in"
                                    + " video mode, so the import uses " + dsi.mode.spelling());
        }
    }

    /** The pins that are named for their parts are left to the reader of the wiring. */
    private void take(Pins.Pin pin) {
        Property property = Stream.of("-gpios", "-gpio")
                .map(ending -> fields.peek(pin.name() + ending))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        Gpio gpio = property == null ? null : reading.gpio(property);
        if (property != null && gpio == null && pin.name().equals(pin.part()) && !pin.isSupply() && !pin.isInverted()) {
            // As on an expander that an overlay brings; it is passed through.
            unwired.add(pin.part());
            return;
        } else if (property == null || gpio == null) {
            reading.notes()
                    .error(
                            nodes.node().place(),
                            "the driver drives the pin " + Words.quoted(pin.name())
                                    + ", but rkdsi cannot tell from the device tree which GPIO that is");
            return;
        }
        // The level at which the step is in force: reset held, or the panel enabled or supplied.
        boolean inForce = pin.running() != pin.part().equals(Pins.RESET);
        pins.put(pin, new Gpio(gpio.pin(), inForce == (pin.logical() && gpio.activeLow())));
        if (pin.isSupply() || !pin.name().equals(pin.part())) {
            fields.take(property.name(), route.comments, pin.isSupply() ? "supply" : pin.part());
        }
        if (pin.isSupply()) {
            route.rails.add(new Rail.Declared(pin.part(), USUAL_MICROVOLTS, pins.get(pin)));
            reading.notes()
                    .warning(
                            property.place(),
                            property.name()
                                    + " is imported as the switch of a supply; 3.3 V is assumed for that supply");
        }
    }

    /** What the driver never asks for would start to work if a route named it. */
    private void leaveOutUnread(Connections used) {
        Property commands = fields.peek(PanelFinder.INIT);
        if (commands != null) {
            reading.notes()
                    .error(
                            commands.place(),
                            "the node has a panel-init-sequence, which this driver does not read; if the board"
                                    + " uses the generic panel driver, import the device tree without --driver");
        }
        for (Property property : nodes.node().properties()) {
            String name = property.name();
            boolean isPin = name.matches("(reset|enable)-gpios?")
                    && used.pins().stream().noneMatch(pin -> name.startsWith(pin.name() + "-"));
            if ((isPin || name.matches(".*-supply|panel-(init|exit)-sequence|dsi,.*|\\w+-delay-ms"))
                    && fields.take(name) != null) {
                reading.leaveOut(
                        property,
                        panel.comments,
                        "the driver does not " + (isPin || name.endsWith("-supply") ? "switch it" : "read it"));
            }
        }
    }

    /** Comes after the rest of the wiring, whose levels are those of the tree and not yet those of the driver. */
    void finish(@Nullable Soc soc) {
        route.resetUnwired = unwired.contains(Pins.RESET);
        route.enableUnwired = unwired.contains(Pins.ENABLE);
        pins.forEach((pin, gpio) -> {
            route.reset = pin.part().equals(Pins.RESET) ? gpio : route.reset;
            route.enable = pin.part().equals(Pins.ENABLE) ? gpio : route.enable;
        });
        List<DriverChoice> offered = soc == null ? List.of() : DriverChoices.offered(soc.kernel(), kind);
        // The boot logo needs the generic driver.
        if (offered.indexOf(DriverChoice.GENERATED) > 0 && !route.logo && !panel.compatible.isEmpty()) {
            route.driver = DriverChoice.GENERATED;
        }
    }
}
