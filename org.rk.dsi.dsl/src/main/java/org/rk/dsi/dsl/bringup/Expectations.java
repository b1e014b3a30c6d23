package org.rk.dsi.dsl.bringup;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.board.Route;
import org.rk.dsi.core.dcs.DcsCommand;
import org.rk.dsi.core.model.Action;
import org.rk.dsi.core.model.Backlight;
import org.rk.dsi.core.model.DsiLink;
import org.rk.dsi.core.model.Gpio;
import org.rk.dsi.core.model.Rail;
import org.rk.dsi.core.model.Wiring;
import org.rk.dsi.core.packet.Ecc;
import org.rk.dsi.core.packet.SequenceEntry;
import org.rk.dsi.core.plan.PowerSchedule;
import org.rk.dsi.core.plan.RoutePlan;
import org.rk.dsi.core.text.Figures;
import org.rk.dsi.core.text.StepText;

/** What a running board should show for one route. */
public record Expectations(RoutePlan plan) {
    private static final int NORMAL_MODE = 0x08;
    private static final int BOOSTER_AND_SLEEP_OUT = 0x90;
    private static final int DISPLAY_ON = 0x04;

    public Route route() {
        return plan.route();
    }

    /** What get_power_mode should read after the power-on commands; null if they do not name sleep out. */
    @Nullable
    String powerModeAfter() {
        int mode = NORMAL_MODE;
        for (SequenceEntry entry : commands()) {
            mode = switch (DcsCommand.named(entry.name()).orElse(DcsCommand.NOP)) {
                case EXIT_SLEEP_MODE -> mode | BOOSTER_AND_SLEEP_OUT;
                case ENTER_SLEEP_MODE -> mode & ~BOOSTER_AND_SLEEP_OUT;
                case SET_DISPLAY_ON -> mode | DISPLAY_ON;
                case SET_DISPLAY_OFF -> mode & ~DISPLAY_ON;
                case SOFT_RESET -> NORMAL_MODE;
                default -> mode;
            };
        }
        return (mode & BOOSTER_AND_SLEEP_OUT) == 0 ? null : Figures.hexByte(mode);
    }

    /** Each pin's and supply's change during power-on, and the first command, as rows of a table. */
    List<String> timeline() {
        List<String> rows = new ArrayList<>();
        boolean first = true;
        for (PowerSchedule.Event event : PowerSchedule.of(plan).on()) {
            String time = Figures.time(event.atNanos());
            Action change = event.change();
            if (change != null) {
                rows.add(time + " | `" + StepText.of(change) + "` | " + probe(change));
            } else if (first) {
                rows.add(time + " | the first command | ");
                first = false;
            }
        }
        return rows;
    }

    /** The header of the first command, as a probe on lane 0 decodes it; null unless that goes in LP. */
    @Nullable
    String firstHeader() {
        DsiLink link = Objects.requireNonNull(plan.dsi()).link();
        return commands().stream()
                .filter(entry -> entry.delivery().reaches(0))
                .findFirst()
                .filter(entry -> entry.delivery().isLowPowerOn(link))
                .map(entry -> entry.toPacket(link.channel())
                        .toWire()
                        .resized(Ecc.HEADER_BYTES)
                        .toString())
                .orElse(null);
    }

    /** Where the backlight is driven from, in words that follow "check". */
    String backlight() {
        Backlight backlight = route().wiring().backlight();
        if (backlight instanceof Backlight.Pwm pwm) {
            Gpio enable = pwm.enable();
            return "that `&" + pwm.pwmLabel() + "` gives a period of " + Figures.time(pwm.periodNanos())
                    + (enable == null ? "" : ", and that " + level(enable, true));
        }
        return backlight instanceof Backlight.Existing existing
                ? "the supply, PWM and enable pin of `&" + existing.label() + "`"
                : "what controls it, because the route has no 'backlight'";
    }

    private String probe(Action change) {
        Wiring wiring = route().wiring();
        if (change instanceof Action.Reset reset) {
            return level(Objects.requireNonNull(wiring.reset()), reset.asserted());
        } else if (change instanceof Action.Enable enable) {
            return level(Objects.requireNonNull(wiring.enable()), enable.on());
        } else if (change instanceof Action.Supply supply) {
            return wiring.railFor(supply.name(), wiring.rails().size())
                    .map(Expectations::rail)
                    .orElse("");
        }
        return "";
    }

    private static String rail(Rail rail) {
        if (rail instanceof Rail.Declared declared) {
            Gpio powerSwitch = declared.powerSwitch();
            return Figures.volts(declared.microvolts()) + "; "
                    + (powerSwitch == null ? "always on" : level(powerSwitch, true));
        }
        return "the output of `&" + ((Rail.Existing) rail).label() + "`";
    }

    private static String level(Gpio gpio, boolean active) {
        return gpio.pin() + (active != gpio.activeLow() ? " is high" : " is low");
    }

    /** The packets of power-on. */
    List<SequenceEntry> commands() {
        return PowerSchedule.packets(PowerSchedule.of(plan).on());
    }
}
