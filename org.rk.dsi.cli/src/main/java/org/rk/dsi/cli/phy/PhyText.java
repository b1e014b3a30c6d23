package org.rk.dsi.cli.phy;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.model.DphyTime;
import org.rk.dsi.core.model.LaneMap;
import org.rk.dsi.core.model.LaneTime;
import org.rk.dsi.core.model.PhyType;
import org.rk.dsi.core.phy.Counters;
import org.rk.dsi.core.phy.DphyTimes;
import org.rk.dsi.core.phy.Window;
import org.rk.dsi.core.text.Figures;
import org.rk.dsi.core.text.Words;

/** The figures of {@code phy} for a terminal. */
final class PhyText {
    private final StringBuilder text = new StringBuilder();

    private PhyText() {}

    static String of(@Nullable PhyFigures figures, @Nullable LaneMap map) {
        PhyText page = new PhyText();
        if (figures != null) {
            page.windows(figures);
            page.counts(figures);
            page.moduleClocks(figures);
        }
        if (map != null) {
            page.map(map);
        }
        return page.text.toString();
    }

    private void windows(PhyFigures figures) {
        long rate = figures.rate();
        heading("D-PHY at " + Figures.exactRate(rate, PhyType.DPHY) + ": UI "
                + LaneTime.nanos(0, 1).textAt(rate) + ", clock lane " + Figures.megahertz(rate / 2));
        for (boolean clockLane : new boolean[] {true, false}) {
            heading(clockLane ? "Clock lane" : "Data lanes");
            for (DphyTime time : DphyTime.values()) {
                Window window = Window.of(time, rate);
                if (time == DphyTime.LPX || time.name().startsWith("CLK") == clockLane) {
                    row(
                            Window.title(time),
                            (time.isTransmitted() ? "Tx  " : "Rx  ") + window,
                            window.dependsOnRate() ? window.formula() : "");
                }
            }
        }
        heading("Transmitter against receiver");
        for (DphyTime time : DphyTime.values()) {
            DphyTime receiver = time.mustOutlast();
            if (receiver != null) {
                row(Window.title(time), "> " + receiver.symbol(), comparison(figures.times(), time, receiver));
            }
        }
    }

    private static String comparison(DphyTimes times, DphyTime time, DphyTime receiver) {
        DphyTime prepare = time.prepare();
        if (!times.stated().keySet().containsAll(List.of(time, receiver, prepare == null ? time : prepare))) {
            return "";
        }
        boolean holds = times.judged(time).compareAt(times.judged(receiver), times.rate()) > 0;
        return (holds ? "holds: " : "FAILS: ") + times.judged(time).textAt(times.rate()) + " against "
                + times.judged(receiver).textAt(times.rate());
    }

    private void counts(PhyFigures figures) {
        if (figures.phyClockHz() != null) {
            heading("DSI transmitter, PHY clock " + Figures.megahertz(figures.phyClockHz()));
            figures.transmitter().forEach(pick -> pick(pick, Words.count(pick.cycles(), "cycle")));
        }
        if (figures.csiClockHz() != null) {
            heading("CSI receiver, module clock " + Figures.megahertz(figures.csiClockHz()) + ": a time is count + "
                    + Counters.CSI_EXTRA_CYCLES + " cycles");
            figures.receiverPicks().forEach(pick -> pick(pick, "count " + pick.count()));
            for (PhyFigures.Register register : figures.receiver()) {
                Long word = register.word();
                row(register.name(), word == null ? "none" : String.format(Locale.ROOT, "0x%X", word), "");
            }
        }
    }

    private void pick(Counters.Pick pick, String count) {
        row(pick.time().symbol(), count, Figures.plain(pick.nanos()) + " ns" + (pick.fits() ? "" : "  DOES NOT FIT"));
    }

    private void moduleClocks(PhyFigures figures) {
        heading("Least CSI module clock for " + Words.count(figures.lanes(), "lane"));
        Long given = figures.csiClockHz();
        for (PhyFigures.ModuleClock least : figures.moduleClocks()) {
            row(
                    least.data(),
                    Figures.megahertz(least.hz()),
                    given != null && given < least.hz() ? Figures.megahertz(given) + " is too slow" : "");
        }
    }

    private void map(LaneMap map) {
        heading("Lane mapping");
        row("DSI sense", map.text(LaneMap.Sense.DSI), "which data each lane carries, from the highest lane down");
        row("CSI sense", map.text(LaneMap.Sense.CSI), "which lane carries each data, from the highest data down");
        for (int lane = 0; lane < map.lanes(); lane++) {
            row("lane " + lane, "data " + map.dataOn(lane), "");
        }
    }

    private void heading(String title) {
        text.append(text.isEmpty() ? "" : "\n").append(title).append('\n');
    }

    private void row(String name, String value, String remark) {
        text.append(String.format(Locale.ROOT, "  %-29s %-28s %s", name, value, remark)
                        .stripTrailing())
                .append('\n');
    }
}
