package org.rk.dsi.dsl.report;

import static org.rk.dsi.dsl.report.Html.tag;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.rk.dsi.core.model.Action;
import org.rk.dsi.core.model.DsiLink;
import org.rk.dsi.core.model.Gpio;
import org.rk.dsi.core.model.Panel;
import org.rk.dsi.core.plan.PowerSchedule;
import org.rk.dsi.core.plan.RoutePlan;
import org.rk.dsi.core.sim.Pins;
import org.rk.dsi.core.sim.panel.PanelInput;
import org.rk.dsi.core.text.Figures;

/** Power-on and power-off as a datasheet draws them: a column for each state, however long it lasts. */
final class PowerDiagram {
    private enum Traffic {
        IDLE,
        COMMANDS,
        VIDEO
    }

    /** An input without a level has not been driven yet. The columns at either end have no length. */
    private record Phase(String length, Map<PanelInput, Boolean> levels, Traffic traffic) {}

    private final Pins pins;
    private final Panel panel;
    private final Map<PanelInput, Boolean> levels = new HashMap<>();
    private Traffic traffic = Traffic.IDLE;

    private PowerDiagram(RoutePlan plan, PowerSchedule schedule) {
        pins = new Pins(plan.route().wiring(), schedule);
        panel = plan.route().panel();
        pins.switched().stream().filter(input -> pins.gpio(input) == null).forEach(input -> levels.put(input, false));
    }

    static Html of(RoutePlan plan, PowerSchedule schedule) {
        PowerDiagram diagram = new PowerDiagram(plan, schedule);
        String behindBridge =
                plan.route().chain() != null && plan.route().farPanel().link() instanceof DsiLink
                        ? " The commands that the panel gets from its bridge are not drawn, and their waits may be missing."
                        : "";
        return Parts.card(
                "Power timeline",
                tag("h4", "Power-on, " + Parts.micro(Figures.time(schedule.onNanos()))),
                diagram.draw(diagram.phases(schedule.on(), schedule.onNanos())),
                tag("h4", "Power-off, " + Parts.micro(Figures.time(schedule.offNanos()))),
                diagram.draw(diagram.phases(schedule.off(), schedule.offNanos())),
                LimitCards.times(plan, schedule),
                Parts.note("This shows what the driver does, and is not to scale. Pins are drawn at their electrical"
                        + " levels, and are hatched until the kernel first drives them. The times do not"
                        + " include the time to send packets." + behindBridge));
    }

    private List<Phase> phases(List<PowerSchedule.Event> events, long totalNanos) {
        List<Phase> phases = new ArrayList<>(List.of(phase("")));
        long since = 0;
        for (PowerSchedule.Event event : events) {
            boolean command = event.entry() != null;
            if (command && traffic == Traffic.COMMANDS) {
                continue;
            }
            close(phases, event.atNanos() - since);
            since = event.atNanos();
            if (command) {
                traffic = Traffic.COMMANDS;
            } else if (event.change() instanceof Action.Video video) {
                traffic = video.on() ? Traffic.VIDEO : Traffic.IDLE;
            }
            Pins.changeOf(event.change()).ifPresent(change -> levels.put(change.input(), pins.isHigh(change)));
            // A reset pulse with no delay still happens.
            if (event.change() instanceof Action.Reset reset && reset.asserted() && endsAtOnce(events, event)) {
                phases.add(phase(Figures.time(0)));
            }
        }
        close(phases, totalNanos - since);
        phases.add(phase(""));
        return phases;
    }

    private static boolean endsAtOnce(List<PowerSchedule.Event> events, PowerSchedule.Event asserted) {
        return events.stream()
                .anyMatch(event ->
                        event.atNanos() == asserted.atNanos() && new Action.Reset(false).equals(event.change()));
    }

    private void close(List<Phase> phases, long nanos) {
        if (nanos > 0 || traffic == Traffic.COMMANDS) {
            phases.add(phase(Parts.micro(Figures.time(nanos))));
        }
        traffic = traffic == Traffic.COMMANDS ? Traffic.IDLE : traffic;
    }

    private Phase phase(String length) {
        return new Phase(length, Map.copyOf(levels), traffic);
    }

    private Html draw(List<Phase> phases) {
        Html grid = tag("div.wave", tag("span")).set("style", "--phases:" + phases.size());
        phases.forEach(phase -> grid.add(tag(phase.length().isEmpty() ? "span" : "span.length", phase.length())));
        pins.switched().stream()
                .filter(input -> !input.equals(PanelInput.BACKLIGHT))
                .forEach(input -> drawPin(grid, input, phases));
        grid.add(tag("span.name", panel.link().kind().title()));
        Traffic before = phases.get(0).traffic();
        for (int i = 0; i < phases.size(); i++) {
            Traffic now = phases.get(i).traffic();
            boolean labelled = now != before || i == 0;
            grid.add(
                    switch (now) {
                        case IDLE -> tag("span.traffic.low_power", labelled ? "idle" : "");
                        case COMMANDS -> tag("span.traffic.sync", tag("b.wide", "commands"), tag("b.narrow", "cmd"));
                        case VIDEO -> tag("span.traffic.pixels", labelled ? "video" : "");
                    });
            before = now;
        }
        if (pins.switched().contains(PanelInput.BACKLIGHT)) {
            drawPin(grid, PanelInput.BACKLIGHT, phases);
        }
        return tag("div.scroll", grid);
    }

    private void drawPin(Html grid, PanelInput input, List<Phase> phases) {
        Gpio gpio = pins.gpio(input);
        Long microvolts = input.kind() == PanelInput.Kind.SUPPLY
                ? panel.supplyMicrovolts().get(input.name())
                : null;
        String detail = gpio != null ? gpio.pin().toString() : microvolts != null ? Figures.volts(microvolts) : "";
        grid.add(tag("span.name", pins.name(input), tag("small", detail)));
        Boolean before = phases.get(0).levels().get(input);
        for (Phase phase : phases) {
            Boolean high = phase.levels().get(input);
            String level = high == null ? "unknown" : high ? "high" : "low";
            grid.add(tag("span.level." + level + (high == null || high.equals(before) ? "" : ".edge")));
            before = high;
        }
    }
}
