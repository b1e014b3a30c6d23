package org.rk.dsi.dsl.report;

import static org.rk.dsi.dsl.report.Html.tag;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.rk.dsi.core.dcs.DcsCommand;
import org.rk.dsi.core.model.Bytes;
import org.rk.dsi.core.packet.Ecc;
import org.rk.dsi.core.packet.Packet;
import org.rk.dsi.core.packet.SequenceEntry;
import org.rk.dsi.core.phy.Picos;
import org.rk.dsi.core.plan.DsiPlan;
import org.rk.dsi.core.plan.PowerSchedule;
import org.rk.dsi.core.sim.RouteResult;
import org.rk.dsi.core.text.Figures;

/** The init and exit sequences by name, with each packet as it leaves. */
final class CommandCard {
    private static final int CHECKSUM_BYTES = 2;

    private CommandCard() {}

    static Html of(DsiPlan dsi, PowerSchedule schedule, Optional<RouteResult> result) {
        Iterator<RouteResult.Sent> sent = result.map(
                        simulated -> simulated.links().get(0).commands().iterator())
                .orElse(Collections.emptyIterator());
        Html card = Parts.card(
                "Commands",
                tag("h4", "Power-on"),
                table(schedule.on(), dsi, sent),
                tag("h4", "Power-off"),
                table(schedule.off(), dsi, sent),
                Parts.note("Each time is the sum of the driver's delays so far. Header and checksum bytes are grey."));
        if (dsi.link().links() > 1) {
            card.add(Parts.note("Unless it names a link, each command goes to the master, and then to the slave."));
        }
        return card;
    }

    private static Html table(List<PowerSchedule.Event> events, DsiPlan dsi, Iterator<RouteResult.Sent> sent) {
        List<Html> rows = new ArrayList<>();
        for (PowerSchedule.Event event : events) {
            SequenceEntry entry = event.entry();
            if (entry == null) {
                continue;
            }
            Html name = tag("td", tag("strong", entry.name()), Parts.comment("small", entry.comments()));
            DcsCommand.named(entry.name()).ifPresent(command -> name.add(tag("small", command.meaning())));
            Html wire = tag("td", bytes(entry.toPacket(dsi.link().channel())));
            if (entry.delivery().link() != null
                    || entry.delivery().isLowPowerOn(dsi.link()) != dsi.link().lowPowerCommands()) {
                name.add(tag("small", "sent as" + entry.delivery().suffix()));
            }
            if (sent.hasNext() && entry.delivery().reaches(0)) {
                RouteResult.Sent packet = sent.next();
                wire.add(tag(
                        "small",
                        "packet " + packet.number() + ", at " + Parts.micro(Picos.moment(packet.picos()))
                                + " in the waveform"));
            }
            rows.add(tag(
                    "tr",
                    tag("td", Parts.micro(Figures.time(event.atNanos()))),
                    name,
                    wire,
                    tag("td", pause(event.waitNanos()))));
        }
        return rows.isEmpty()
                ? tag("p.quiet", "No commands.")
                : Parts.table("commands", List.of("Time", "Command", "On the wire", "Then"), rows);
    }

    private static Html bytes(Packet packet) {
        Bytes wire = packet.toWire();
        int from = packet.isLong() ? Ecc.HEADER_BYTES : 1;
        int to = wire.size() - (packet.isLong() ? CHECKSUM_BYTES : 1);
        return tag(
                "code",
                tag("span.framing", wire.resized(from)),
                " " + wire.resized(to).from(from) + " ",
                tag("span.framing", wire.from(to)));
    }

    private static String pause(long nanos) {
        String time = nanos % 1_000_000 == 0 ? nanos / 1_000_000 + " ms" : Parts.micro(Figures.time(nanos));
        return nanos == 0 ? "" : "wait " + time;
    }
}
