package org.rk.dsi.core.sim.panel;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import org.rk.dsi.core.model.Bytes;
import org.rk.dsi.core.model.DsiLink;
import org.rk.dsi.core.model.LaneMap;
import org.rk.dsi.core.packet.Packet;
import org.rk.dsi.core.packet.Reply;
import org.rk.dsi.core.phy.Escape;
import org.rk.dsi.core.phy.HsBurst;
import org.rk.dsi.core.phy.LaneCoding;
import org.rk.dsi.core.phy.LpState;
import org.rk.dsi.core.phy.Receiver;
import org.rk.dsi.core.sim.panel.FaultLog.Kind;

/** One DSI input of the panel: from line states and lane contents to packets, and back for a reply. */
final class LinkReceiver implements Receiver {
    final FaultLog faults = new FaultLog();
    final Controller controller;

    private final DsiLink link;
    private final BooleanSupplier running;
    private final LaneCoding coding;
    private final LaneMap laneMap;
    private final PacketParser parser;
    private boolean ultraLowPower;

    LinkReceiver(Datasheet sheet, BooleanSupplier running) {
        this.link = sheet.link();
        this.running = running;
        controller = new Controller(sheet, faults);
        coding = LaneCoding.forReceiver(link.phy(), link.lanes());
        laneMap = link.receiver().laneMap(link.lanes());
        parser = new PacketParser(faults, controller::accept);
    }

    void reset() {
        controller.reset();
        ultraLowPower = false;
    }

    @Override
    public List<List<LpState>> lowPower(long picos, List<LpState> states) {
        Escape.Heard heard = Escape.decode(states);
        if (heard.kind() == Escape.Kind.WAKE_UP) {
            ultraLowPower = false;
        } else if (listens(picos)) {
            switch (heard.kind()) {
                case DATA -> parser.parse(heard.bytes(), 0, null, index -> picos);
                case ULTRA_LOW_POWER -> ultraLowPower = true;
                case TURNAROUND -> {
                    return reply();
                }
                default -> faults.add(picos, Kind.ESCAPE_ENTRY, "the low-power states are no valid escape sequence");
            }
        }
        return List.of();
    }

    @Override
    public void highSpeed(HsBurst burst, double unitPicos) {
        long picos = Math.round(burst.firstUnit() * unitPicos);
        if (!listens(picos)) {
            return;
        }
        Optional<LaneCoding.Merged> merged = coding.merge(burst.moved(laneMap));
        if (merged.isEmpty()) {
            faults.add(picos, Kind.START_OF_TRANSMISSION, "the lanes of a burst cannot be merged");
            return;
        }
        long firstUnit = merged.get().firstUnit();
        parser.parse(
                merged.get().bytes(),
                coding.maxFiller(),
                link.scrambling() ? coding : null,
                index -> Math.round((firstUnit + coding.unitsBefore(index)) * unitPicos));
    }

    private boolean listens(long picos) {
        if (!running.getAsBoolean()) {
            faults.add(picos, Kind.PROTOCOL, "a transmission is lost: the panel is off or in reset");
        } else if (ultraLowPower) {
            faults.add(picos, Kind.PROTOCOL, "a transmission is lost: the lanes were not woken from ULPS");
        }
        return running.getAsBoolean() && !ultraLowPower;
    }

    /** Takes the bus, sends the answer to a read and any errors since the last turn, and hands the bus back. */
    private List<List<LpState>> reply() {
        OptionalInt answer = controller.takeAnswer();
        int errors = faults.takeFlags();
        Bytes bytes = answer.isEmpty() ? Bytes.EMPTY : packet(Reply.DCS_BYTE, answer.getAsInt());
        if (errors != 0) {
            bytes = bytes.concat(packet(Reply.ERROR_REPORT, errors));
        }
        return bytes.size() == 0
                ? List.of(Escape.TURNAROUND_ACCEPT, Escape.TURNAROUND_REQUEST)
                : List.of(Escape.TURNAROUND_ACCEPT, Escape.data(bytes.toArray()), Escape.TURNAROUND_REQUEST);
    }

    private Bytes packet(int type, int word) {
        return new Packet(link.channel(), type, Bytes.of(word, word >> 8)).toWire();
    }
}
