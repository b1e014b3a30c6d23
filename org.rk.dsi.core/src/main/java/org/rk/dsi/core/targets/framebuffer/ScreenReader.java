package org.rk.dsi.core.targets.framebuffer;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.dcs.DcsCommand;
import org.rk.dsi.core.draft.BusDraft;
import org.rk.dsi.core.draft.Commentary;
import org.rk.dsi.core.draft.DsiDraft;
import org.rk.dsi.core.draft.PanelDraft;
import org.rk.dsi.core.draft.RouteDraft;
import org.rk.dsi.core.draft.TimelineDraft;
import org.rk.dsi.core.importing.rockchip.Fields;
import org.rk.dsi.core.importing.rockchip.FoundPanel;
import org.rk.dsi.core.importing.rockchip.Reading;
import org.rk.dsi.core.importing.rockchip.ScreenImport;
import org.rk.dsi.core.importing.rockchip.SupplyReader;
import org.rk.dsi.core.importing.rockchip.WiringReader;
import org.rk.dsi.core.model.Action;
import org.rk.dsi.core.model.Bytes;
import org.rk.dsi.core.model.Comments;
import org.rk.dsi.core.model.Delivery;
import org.rk.dsi.core.model.DsiLink;
import org.rk.dsi.core.model.InterfaceKind;
import org.rk.dsi.core.model.PanelInterface;
import org.rk.dsi.core.soc.Output;
import org.rk.dsi.core.soc.Port;
import org.rk.dsi.core.soc.Soc;
import org.rk.dsi.core.source.Place;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.core.tree.read.Node;
import org.rk.dsi.core.tree.read.Property;
import org.rk.dsi.core.tree.read.Tree;

/** Reads the one screen of a tree for the frame-buffer drivers of Linux 3.10, which spreads it over several nodes. */
final class ScreenReader {
    private static final long USUAL_LANES = 4;

    private final Reading reading;
    private final Tree tree;
    private final FoundPanel found;
    private final PanelDraft panel;
    private final RouteDraft route;

    ScreenReader(Reading reading, FoundPanel found, PanelDraft panel, RouteDraft route) {
        this.reading = reading;
        this.tree = reading.tree();
        this.found = found;
        this.panel = panel;
        this.route = route;
    }

    /** Returns why the route is only a comment; null if it is complete. */
    @Nullable
    String read(String whySocIsUnknown) {
        PanelInterface link =
                Objects.requireNonNull(ScreenTimings.linkOf(found.timings().get(0)));
        Node list = Objects.requireNonNullElse(found.timings().get(0).parent(), found.node());
        panel.comments.own.addAll(list == tree.root() ? List.of() : list.comments());
        ScreenTimings.read(reading, found.timings(), link, panel);
        Node controller = controller();
        Property backlight = controller == null ? null : controller.property("backlight");
        route.backlight = backlight == null ? null : new SupplyReader(reading, route).backlight(backlight);
        Node fb = tree.labelled("fb") != null ? tree.labelled("fb") : named("fb");
        Property logo = fb == null ? null : fb.property("rockchip,uboot-logo-on");
        route.logo = logo != null && logo.number() != 0;
        ScreenPower power = new ScreenPower(reading, panel, route);
        power.supplies(powerList(controller));
        TimelineDraft exit = new TimelineDraft();
        if (link instanceof DsiLink dsi) {
            power.pulses(named("mipi_power_ctr"));
            dsi(dsi, exit);
        } else {
            panel.link = new BusDraft(link, new Commentary());
        }
        power.finish(exit);
        return hops(
                link.kind(),
                panel.link instanceof DsiDraft dsi ? dsi.links : link.links(),
                controller,
                whySocIsUnknown);
    }

    private void dsi(DsiLink byType, TimelineDraft exit) {
        DsiDraft dsi = new DsiDraft();
        panel.link = dsi;
        dsi.mode = byType.mode();
        dsi.format = byType.format();
        Node host = named("mipi_dsi_init");
        Place place = (host == null ? found.timings().get(0) : host).place();
        Fields fields = new Fields(host);
        dsi.comments.own.addAll(host == null ? List.of() : host.comments());
        fields.take("compatible");
        dsi.lanes = fields.number("rockchip,dsi_lane", dsi.comments, "lanes");
        if (dsi.lanes == null) {
            dsi.lanes = USUAL_LANES;
            reading.assume(
                    place, dsi.comments, "lanes", "the screen does not give rockchip,dsi_lane; 4 lanes are assumed");
        }
        Long links = fields.number("rockchip,mipi_dsi_num", dsi.comments, "links");
        dsi.links = links == null ? byType.links() : links == 2 ? 2 : 1;
        if (links != null && links != byType.links()) {
            reading.notes()
                    .warning(
                            place,
                            "rockchip,mipi_dsi_num is " + links + ", but screen-type is for "
                                    + Words.count(byType.links(), "link") + "; the import uses "
                                    + Words.count(dsi.links, "link"));
        }
        Long megabits = fields.number("rockchip,dsi_hs_clk", route.comments, "lane-rate");
        route.laneRate = megabits == null ? null : megabits * 1_000_000;
        Long own = fields.number("rockchip,screen_init", panel.comments, "power-on");
        fields.takeRest()
                .forEach(property -> reading.leaveOut(property, dsi.comments, "the vendor's driver does not read it"));
        commands(own != null && own != 0, dsi, exit);
    }

    private void commands(boolean hasOwn, DsiDraft dsi, TimelineDraft exit) {
        Framebuffer driver = Framebuffer.ofAnySoc();
        Node list = named("screen-on-cmds");
        Property debug = list == null ? null : list.property("rockchip,cmd_debug");
        if (debug != null && debug.number() != 0) {
            reading.passThrough(debug, panel.properties, panel.comments, "property");
        }
        if (hasOwn && list != null) {
            reading.draft().addCommands(panel.powerOn, ScreenCommands.read(reading, list, dsi), panel.name + "_init");
        } else if (!hasOwn) {
            if (list != null && !list.children().isEmpty()) {
                reading.notes()
                        .warning(
                                list.place(),
                                "these commands are left out: with rockchip,screen_init = <0> the driver sends its"
                                        + " own commands instead");
            }
            panel.powerOn.comment(List.of("The driver's own commands."));
            builtIn(panel.powerOn, DcsCommand.EXIT_SLEEP_MODE, driver.wakeDelayMs(), dsi);
            builtIn(panel.powerOn, DcsCommand.SET_DISPLAY_ON, driver.wakeDelayMs(), dsi);
        }
        builtIn(exit, DcsCommand.SET_DISPLAY_OFF, driver.displayOffMs(), dsi);
        builtIn(exit, DcsCommand.ENTER_SLEEP_MODE, driver.sleepInMs(), dsi);
    }

    private static void builtIn(TimelineDraft timeline, DcsCommand command, int delayMs, DsiDraft dsi) {
        timeline.add(
                new Action.Dcs(Bytes.of(command.opcode()), false),
                Comments.NONE,
                new Delivery(dsi.lowPowerCommands ? null : true, null));
        timeline.waitMs(delayMs, Comments.NONE);
    }

    /** The screen belongs to the primary display controller, and its type picks the output. */
    private @Nullable String hops(InterfaceKind kind, int links, @Nullable Node controller, String whySocIsUnknown) {
        Soc soc = reading.soc();
        Output output = soc == null || !ScreenImport.isNeededBy(soc)
                ? null
                : soc.outputs().values().stream()
                        .filter(each -> each.kind() == kind)
                        .findFirst()
                        .orElse(null);
        if (soc == null || output == null || soc.hostsFrom(output, links).isEmpty()) {
            route.stages.addAll(List.of(List.of("PORT"), List.of("OUTPUT")));
            return soc == null
                    ? whySocIsUnknown
                    : "the " + soc.title() + " has no such output with kernel "
                            + soc.kernel().version();
        }
        List<Port> ports = List.copyOf(soc.ports().values());
        Port port = ports.get(Math.min(Math.max(0, controllers().indexOf(controller)), ports.size() - 1));
        port = ports.stream()
                .filter(each -> controller != null && controller.labels().containsAll(each.nodes()))
                .findFirst()
                .orElse(port);
        route.stages.add(List.of(port.name()));
        route.stages.add(soc.hostsFrom(output, links).stream().map(Output::name).toList());
        Node host = tree.labelled(output.label());
        if (host != null) {
            WiringReader.passHostThrough(reading, host, new Fields(host), route);
        }
        if (controller == null) {
            reading.notes()
                    .warning(
                            tree.root().place(),
                            "the file does not have the display controller, so " + port.name()
                                    + " is assumed, and the pins of the board's power_ctr list are missing; add them as supplies, or import the board's file");
        }
        return host == null || host.isEnabled() ? null : "its output " + host + " is disabled";
    }

    /** It lies in the controller, or in the screen file, with the controller pointing to it. */
    private @Nullable Node powerList(@Nullable Node controller) {
        if (controller == null) {
            return tree.root().child("power_ctr");
        }
        return controller.has("power_ctr") ? tree.target(controller, "power_ctr") : controller.child("power_ctr");
    }

    /** The one that the tree marks as primary, or else the first. */
    private @Nullable Node controller() {
        List<Node> all = controllers();
        return all.stream()
                .filter(node -> node.isEnabled() && roleOf(node) == 1)
                .findFirst()
                .or(() -> all.stream()
                        .filter(node -> node.isEnabled() && roleOf(node) == 0)
                        .findFirst())
                .orElse(null);
    }

    /** 1 for primary, 2 for the other, and 0 if the file does not tell. */
    private static long roleOf(Node controller) {
        Property role = controller.property("rockchip,prop");
        return role == null ? 0 : role.number();
    }

    private List<Node> controllers() {
        return tree.nodes().stream()
                .filter(node -> node.string("compatible").endsWith("-lcdc")
                        || node.name().matches("&lcdc\\d?"))
                .sorted(Comparator.comparing(Node::name))
                .toList();
    }

    /** The drivers look for their nodes by name, anywhere in the tree. */
    private @Nullable Node named(String name) {
        return tree.nodes().stream()
                .filter(node -> node.name().equals(name))
                .findFirst()
                .orElse(null);
    }
}
