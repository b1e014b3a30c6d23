package org.rk.dsi.core.importing.rockchip;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.draft.PanelDraft;
import org.rk.dsi.core.draft.TimelineDraft;
import org.rk.dsi.core.importing.rocknix.Description;
import org.rk.dsi.core.model.Action;
import org.rk.dsi.core.model.InterfaceKind;
import org.rk.dsi.core.power.Delay;
import org.rk.dsi.core.soc.Soc;
import org.rk.dsi.core.tree.read.Node;
import org.rk.dsi.core.tree.read.Property;

/** Reads what a panel's node says of the panel itself. Its wiring stays in the fields. */
public final class PanelReader {
    static final Set<String> GENERIC = Set.of("simple-panel-dsi", "simple-panel", ArmbianPanel.COMPATIBLE);
    private static final Set<String> KNOWN_CHILDREN = Set.of("display-timings", "ports", "port");

    private final Reading reading;
    private final PanelNodes nodes;
    private final FoundPanel found;
    private final Node node;
    private final Fields fields;
    private final PanelDraft panel;

    PanelReader(Reading reading, PanelNodes nodes, PanelDraft panel) {
        this.reading = reading;
        this.nodes = nodes;
        this.found = nodes.found();
        this.node = found.node();
        this.fields = nodes.fields();
        this.panel = panel;
    }

    /** Returns the panel's kind of interface. */
    public InterfaceKind read() {
        if (!found.isOnlyTiming()) {
            panel.comments.own.addAll(node.comments());
        }
        identity();
        for (Node timing : found.timings()) {
            panel.timings.add(TimingReader.read(reading, timing, new Fields(timing)));
        }
        InterfaceKind kind = BusReader.kindOf(found);
        if (kind == InterfaceKind.DSI) {
            dsi();
        } else {
            if (kind == null) {
                kind = InterfaceKind.RGB;
                reading.notes()
                        .warning(
                                node.place(),
                                "the file does not show which interface " + node + " uses; RGB is assumed");
                panel.comments.own.add("The interface is assumed.");
            }
            panel.link = new BusReader(reading, nodes, reading.kernel()).read(kind);
            powerOn(null);
            powerOff(null);
        }
        reportChildren();
        return kind;
    }

    private void dsi() {
        Property bus = fields.peek("rockchip,cmd-type");
        if (bus != null) {
            reading.notes()
                    .warning(
                            bus.place(),
                            "rockchip,cmd-type asks for the commands to be sent on another bus, which only a"
                                    + " modified driver does for a DSI panel; they are imported as DSI commands");
        }
        boolean compressed = fields.peek("compressed-data") != null;
        SequenceReader init = sequence(PanelFinder.INIT, compressed);
        SequenceReader exit = sequence(PanelFinder.EXIT, false);
        DsiReader dsi = new DsiReader(reading, found, fields);
        panel.link = dsi.link();
        if (compressed) {
            panel.dsc = dsi.compression(init == null ? null : init.pps);
        }
        boolean isGeneric = node.strings("compatible").stream().anyMatch(GENERIC::contains);
        if (isGeneric && (init == null || !init.hasPackets())) {
            panel.allowed.put("dcs-missing", "the original sends no commands");
        }
        powerOn(init);
        powerOff(exit);
    }

    private boolean isGeneric(String compatible) {
        Soc soc = reading.soc();
        return GENERIC.contains(compatible)
                || soc != null && soc.kernel().standardPanels().contains(compatible);
    }

    private void identity() {
        fields.take("status", panel.comments, "status");
        Property compatible = fields.take("compatible", panel.comments, "compatible");
        List<String> names = compatible == null ? List.of() : compatible.strings();
        names.stream().distinct().filter(name -> !isGeneric(name)).forEach(panel.compatible::add);
        if (compatible != null && names.stream().noneMatch(this::isGeneric)) {
            reading.notes()
                    .warning(
                            compatible.place(),
                            node + " has its own driver, whose commands and waits are not in the device tree; they are"
                                    + " missing from the import unless you give the driver's source with --driver");
        }
        panel.widthMm = size("width");
        panel.heightMm = size("height");
        panel.rotation = fields.number("rotation", panel.comments, "rotation");
    }

    private @Nullable Long size(String setting) {
        Long millimetres = fields.number(setting + "-mm", panel.comments, setting);
        return millimetres == null || millimetres == 0 ? null : millimetres;
    }

    private @Nullable SequenceReader sequence(String name, boolean compressed) {
        Property property = fields.take(name);
        return property == null ? null : new SequenceReader(property, compressed, reading.notes());
    }

    /** The driver waits out the reset delays whether or not it has a pin. */
    static boolean hasReset(Node node) {
        return Stream.of("reset-gpios", "reset-gpio", Description.PROPERTY).anyMatch(node::has)
                || Stream.of(Delay.RESET, Delay.INIT)
                        .flatMap(delay -> Stream.of(delay.property(), earlyName(delay)))
                        .map(node::property)
                        .anyMatch(property -> property != null && property.number() != 0);
    }

    static boolean hasEnable(Node node) {
        return Stream.of("enable-gpios", "enable-gpio").anyMatch(node::has);
    }

    private void powerOn(@Nullable SequenceReader commands) {
        TimelineDraft on = panel.powerOn;
        nodes.supplies().addAll(ChainedSupply.of(reading, node));
        on.addIf(nodes.supplies().isEmpty(), new Action.Supply("", true));
        for (ChainedSupply supply : nodes.supplies()) {
            on.add(new Action.Supply(supply.name(), true));
            on.addIf(supply.startupNanos() > 0, new Action.Wait(supply.startupNanos()));
        }
        on.addIf(hasEnable(node), new Action.Enable(true));
        wait(on, Delay.PREPARE);
        on.addIf(hasReset(node), new Action.Reset(true));
        wait(on, Delay.RESET);
        on.addIf(hasReset(node), new Action.Reset(false));
        wait(on, Delay.INIT);
        addCommands(on, commands, "_init");
        on.add(new Action.Video(true));
        wait(on, Delay.ENABLE);
        on.addIf(node.has("backlight"), new Action.Backlight(true));
    }

    private void powerOff(@Nullable SequenceReader commands) {
        TimelineDraft off = panel.powerOff;
        off.addIf(node.has("backlight"), new Action.Backlight(false));
        wait(off, Delay.DISABLE);
        off.add(new Action.Video(false));
        addCommands(off, commands, "_exit");
        off.addIf(hasReset(node), new Action.Reset(true));
        off.addIf(hasEnable(node), new Action.Enable(false));
        off.addIf(nodes.supplies().isEmpty(), new Action.Supply("", false));
        for (int index = nodes.supplies().size() - 1; index >= 0; index--) {
            off.add(new Action.Supply(nodes.supplies().get(index).name(), false));
        }
        wait(off, Delay.UNPREPARE);
    }

    private void wait(TimelineDraft timeline, Delay delay) {
        Property property = fields.take(delay.property());
        if (property == null) {
            property = fields.take(earlyName(delay));
            if (property != null) {
                reading.notes()
                        .warning(
                                property.place(),
                                property.name()
                                        + " is read only by early 4.4 kernels; the generated device tree will give this wait as "
                                        + delay.property());
            }
        }
        if (property != null) {
            timeline.waitMs(property.number(), Fields.commentsOf(property));
        }
    }

    private static String earlyName(Delay delay) {
        return "delay," + delay.spelling();
    }

    private void addCommands(TimelineDraft timeline, @Nullable SequenceReader commands, String suffix) {
        if (commands != null) {
            reading.draft().addCommands(timeline, commands.steps, panel.name + suffix);
        }
    }

    private void reportChildren() {
        for (Node child : found.isOnlyTiming() ? List.<Node>of() : node.children()) {
            if (!KNOWN_CHILDREN.contains(child.baseName()) && !found.timings().contains(child)) {
                reading.notes().warning(child.place(), "the node " + child.path() + " is left out");
                panel.comments.own.add("Left out: the node " + child.name());
            }
        }
        Node list = node.child("display-timings");
        Fields ofList = new Fields(list);
        panel.comments.own.addAll(list == null ? List.of() : list.comments());
        ofList.take("native-mode", panel.comments, "native");
        ofList.takeRest()
                .forEach(property -> reading.leaveOut(
                        property, panel.comments, "the drivers do not read it in the display-timings node"));
    }
}
