package org.rk.dsi.core.sim.panel;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.dsc.CodedFrame;
import org.rk.dsi.core.model.Timing;
import org.rk.dsi.core.phy.Picos;
import org.rk.dsi.core.phy.Receiver;
import org.rk.dsi.core.picture.Picture;

/** A panel that knows only its datasheet, its pins and its lanes. Port 0 feeds the left of the picture. */
public final class SimulatedPanel {
    /**
     * What somebody in front of the panel sees, and what its controllers could tell them.
     *
     * @param dark why the picture, or a half of it, is black
     * @param damage what the decoder found wrong with the stream
     * @param notes what was assumed, or is not applied to the picture
     */
    public record View(Picture picture, List<String> dark, List<String> damage, List<String> notes) {}

    private final Datasheet sheet;
    private final Map<PanelInput, Boolean> inputs = new LinkedHashMap<>();
    private final List<LinkReceiver> ports = new ArrayList<>();
    private final ResetCircuit resets;
    private boolean running;

    /** The switched inputs start inactive; the others are taken to be strapped so that the panel works. */
    public SimulatedPanel(Datasheet sheet, Collection<PanelInput> switched) {
        this.sheet = sheet;
        this.resets = new ResetCircuit(sheet);
        switched.forEach(input -> inputs.put(input, false));
        running = reasonsForOff().isEmpty();
        for (int port = 0; port < sheet.link().links(); port++) {
            ports.add(new LinkReceiver(sheet, () -> running));
        }
    }

    public Receiver port(int index) {
        return ports.get(index);
    }

    public void set(PanelInput input, boolean active, long picos) {
        inputs.put(input, active);
        running = reasonsForOff().isEmpty();
        resets.see(input, active, picos);
        if (input.kind() == PanelInput.Kind.RESET) {
            ports.forEach(port -> port.controller.listenFrom(resets.readyPicos()));
        }
        if (!running) {
            ports.forEach(LinkReceiver::reset);
        }
    }

    /** The first rising edge of TE from a time on. The panel's own oscillator paces it, from sleep out on. */
    public OptionalLong nextTear(long picos) {
        Registers registers = ports.get(0).controller.registers();
        if (!registers.awake || !registers.tearOn) {
            return OptionalLong.empty();
        }
        double period = linePicos() * sheet.timing().vertical().total();
        long count = Math.max(1, (long) ((picos - registers.awakeSincePicos) / period));
        while (registers.awakeSincePicos + Math.round(count * period) < picos) {
            count++;
        }
        return OptionalLong.of(registers.awakeSincePicos + Math.round(count * period));
    }

    /** TE is high during the vertical blanking. */
    public long tearPulsePicos() {
        return Math.round(linePicos() * Math.max(1, sheet.timing().vertical().blanking()));
    }

    /** What get_power_mode would read at a port now; empty if the panel would not answer. */
    public OptionalInt powerMode(int port) {
        return running ? OptionalInt.of(ports.get(port).controller.registers().powerMode()) : OptionalInt.empty();
    }

    public Optional<MeasuredTiming> timing(int port) {
        return ports.get(port).controller.timing();
    }

    /** Whether a command came too early, and was lost. */
    public boolean hasLostCommands() {
        return ports.stream().anyMatch(port -> port.controller.hasLostCommands());
    }

    public List<String> faults(int port) {
        return ports.get(port).faults.texts();
    }

    public View look() {
        List<String> off = reasonsForOff();
        resets.failure().ifPresent(off::add);
        if (!off.isEmpty()) {
            return new View(joined(List.of()), off, List.of(), List.of());
        }
        boolean lit = inputs.getOrDefault(PanelInput.BACKLIGHT, true);
        List<Optional<Picture>> shares = new ArrayList<>();
        List<List<String>> dark = new ArrayList<>();
        List<List<String>> damage = new ArrayList<>();
        List<List<String>> notes = new ArrayList<>();
        for (int port = 0; port < ports.size(); port++) {
            dark.add(new ArrayList<>(lit ? List.of() : List.of("its backlight is off")));
            damage.add(new ArrayList<>());
            Controller controller = ports.get(port).controller;
            shares.add(controller.show(dark.get(port), damage.get(port)));
            notes.add(controller.registers().notes());
        }
        return new View(joined(lit ? shares : List.of()), byHalf(dark), byHalf(damage), byHalf(notes));
    }

    /** What a port decoded for the last {@link #look}, if anything. Valid until the next frame, or a reset. */
    public @Nullable CodedFrame decoded(int port) {
        return ports.get(port).controller.decoded();
    }

    /** The ports' shares side by side, and black where there is none. */
    private Picture joined(List<Optional<Picture>> shares) {
        if (shares.size() == 1 && shares.get(0).isPresent()) {
            return shares.get(0).get();
        }
        Picture picture = new Picture(sheet.timing().horizontal().active(), sheet.height(), 8);
        for (int port = 0; port < shares.size(); port++) {
            if (shares.get(port).isPresent()) {
                paste(shares.get(port).get(), picture, port);
            }
        }
        return picture;
    }

    private List<String> reasonsForOff() {
        List<String> reasons = new ArrayList<>();
        inputs.forEach((input, active) -> {
            if (input.kind() == PanelInput.Kind.RESET && active) {
                reasons.add("it is held in reset");
            } else if (!active && (input.kind() == PanelInput.Kind.SUPPLY || input.kind() == PanelInput.Kind.ENABLE)) {
                reasons.add("its " + input + " is off");
            }
        });
        return reasons;
    }

    private double linePicos() {
        Timing timing = sheet.timing();
        return (double) Picos.SECOND * timing.horizontal().total() / timing.clockHz();
    }

    private static void paste(Picture share, Picture picture, int port) {
        int length = share.bytesPerRow();
        for (int row = 0; row < share.height(); row++) {
            System.arraycopy(
                    share.samples(),
                    row * length,
                    picture.samples(),
                    row * picture.bytesPerRow() + port * length,
                    length);
        }
    }

    /** What holds for every port is said once; the rest names its half. */
    private static List<String> byHalf(List<List<String>> byPort) {
        List<String> all = new ArrayList<>();
        for (int port = 0; port < byPort.size(); port++) {
            for (String text : byPort.get(port)) {
                if (!byPort.stream().allMatch(texts -> texts.contains(text))) {
                    all.add((port == 0 ? "in the left half, " : "in the right half, ") + text);
                } else if (port == 0) {
                    all.add(text);
                }
            }
        }
        return all;
    }
}
