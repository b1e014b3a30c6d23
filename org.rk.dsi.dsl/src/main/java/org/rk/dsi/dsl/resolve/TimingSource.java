package org.rk.dsi.dsl.resolve;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.link.Tolerance;
import org.rk.dsi.core.model.Axis;
import org.rk.dsi.core.model.Measure;
import org.rk.dsi.core.model.Polarities;
import org.rk.dsi.core.model.Porch;
import org.rk.dsi.core.model.Timing;
import org.rk.dsi.core.text.Figures;
import org.rk.dsi.dsl.edit.Edits;
import org.rk.dsi.dsl.finding.Edit;
import org.rk.dsi.dsl.finding.Reporter;
import org.rk.dsi.dsl.finding.Rule;
import org.rk.dsi.dsl.finding.Span;
import org.rk.dsi.dsl.setting.Named;
import org.rk.dsi.dsl.setting.Settings;
import org.rk.dsi.dsl.setting.TimingKeys;

/**
 * A timing with the settings that gave it.
 *
 * @param statedRefresh the {@code refresh} setting
 */
public record TimingSource(
        Timing timing,
        Settings settings,
        Settings horizontal,
        Settings vertical,
        @Nullable BigDecimal statedRefresh) {
    static @Nullable TimingSource read(Named<Settings> block, Reporter reporter) {
        Settings settings = block.value();
        Settings horizontal = settings.require(TimingKeys.HORIZONTAL);
        Settings vertical = settings.require(TimingKeys.VERTICAL);
        Axis line = horizontal == null ? null : axis(horizontal);
        Axis frame = vertical == null ? null : axis(vertical);
        if (settings.lacks(TimingKeys.CLOCK) && settings.lacks(TimingKeys.REFRESH)) {
            settings.reportMissing(TimingKeys.REFRESH, "'clock', 'refresh' or both");
        }
        Long clock = settings.value(TimingKeys.CLOCK);
        BigDecimal refresh = settings.value(TimingKeys.REFRESH);
        if (horizontal == null
                || vertical == null
                || line == null
                || frame == null
                || settings.failed(TimingKeys.CLOCK, TimingKeys.REFRESH)) {
            return null;
        }
        Polarities polarities = new Polarities(
                settings.valueOr(TimingKeys.HSYNC, false),
                settings.valueOr(TimingKeys.VSYNC, false),
                settings.valueOr(TimingKeys.DATA_ENABLE, false),
                settings.valueOr(TimingKeys.PIXEL_CLOCK, false));
        Timing timing = new Timing(
                block.name(), 0, line, frame, polarities, settings.values(TimingKeys.PROPERTY), settings.remarks());
        if (clock == null && refresh != null) {
            clock = timing.clockFor(refresh);
            if (clock < TimingKeys.MIN_CLOCK_HZ || clock > TimingKeys.MAX_CLOCK_HZ) {
                reporter.report(
                        Rule.OUT_OF_RANGE,
                        settings.spanOf(TimingKeys.REFRESH),
                        "this refresh rate needs a clock of " + Figures.megahertz(clock)
                                + ", but the clock in a device tree must be from 1 kHz to "
                                + Figures.megahertz(TimingKeys.MAX_CLOCK_HZ));
                return null;
            }
        }
        return clock == null
                ? null
                : new TimingSource(timing.withClock(clock), settings, horizontal, vertical, refresh);
    }

    private static @Nullable Axis axis(Settings settings) {
        Integer active = settings.require(TimingKeys.ACTIVE);
        Integer front = settings.require(TimingKeys.FRONT);
        Integer sync = settings.require(TimingKeys.SYNC);
        Integer back = settings.require(TimingKeys.BACK);
        return active == null || front == null || sync == null || back == null
                ? null
                : new Axis(active, front, sync, back);
    }

    /** The refresh rate that the user is after. */
    public BigDecimal wantedRefresh() {
        return statedRefresh != null ? statedRefresh : timing.refreshHz();
    }

    /** The setting that decides the clock. */
    public Span spanOf(Measure measure) {
        Settings axis = measure.isHorizontal() ? horizontal() : vertical();
        return switch (measure) {
            case CLOCK, REFRESH -> clockSpan();
            case HORIZONTAL_FRONT, VERTICAL_FRONT -> axis.spanOf(TimingKeys.FRONT);
            case HORIZONTAL_SYNC, VERTICAL_SYNC -> axis.spanOf(TimingKeys.SYNC);
            case HORIZONTAL_BACK, VERTICAL_BACK -> axis.spanOf(TimingKeys.BACK);
            case HORIZONTAL_TOTAL, VERTICAL_TOTAL -> axis.header();
        };
    }

    public Span clockSpan() {
        return settings.spanOf(settings.has(TimingKeys.CLOCK) ? TimingKeys.CLOCK : TimingKeys.REFRESH);
    }

    /** The edits that turn this timing into another. A stated refresh rate is changed only if the other misses it. */
    public List<Edit> editsTo(Timing other) {
        List<Edit> edits = new ArrayList<>();
        boolean keepsRefresh = statedRefresh != null && !Tolerance.isExceeded(other.refreshHz(), statedRefresh);
        if (statedRefresh != null && !keepsRefresh) {
            edits.add(settings.set(TimingKeys.REFRESH, Figures.decimal(other.refreshHz(), 2) + " Hz"));
        }
        if (settings.has(TimingKeys.CLOCK)) {
            if (other.clockHz() != timing.clockHz()) {
                edits.add(settings.set(TimingKeys.CLOCK, Figures.megahertz(other.clockHz())));
            }
        } else if (!keepsRefresh || other.clockHz() != other.clockFor(wantedRefresh())) {
            edits.add(Edits.prepend(settings.owner(), "clock " + Figures.megahertz(other.clockHz())));
        }
        addAxisEdits(horizontal, timing.horizontal(), other.horizontal(), edits);
        addAxisEdits(vertical, timing.vertical(), other.vertical(), edits);
        return edits;
    }

    private static void addAxisEdits(Settings settings, Axis from, Axis to, List<Edit> edits) {
        if (from.active() != to.active()) {
            edits.add(settings.set(TimingKeys.ACTIVE, to.active()));
        }
        for (Porch porch : Porch.values()) {
            if (porch.of(from) != porch.of(to)) {
                edits.add(settings.set(TimingKeys.of(porch), porch.of(to)));
            }
        }
    }
}
