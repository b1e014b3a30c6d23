package org.rk.dsi.cli.phy;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.model.DphyTime;
import org.rk.dsi.core.phy.Counters;
import org.rk.dsi.core.phy.DphyTimes;
import org.rk.dsi.core.phy.Window;
import org.rk.dsi.core.text.Figures;
import org.rk.dsi.core.text.Words;

/** What {@code phy} works out for a rate. A clock is null where its counts were not asked for. */
record PhyFigures(
        DphyTimes times,
        @Nullable Long phyClockHz,
        @Nullable Long csiClockHz,
        int lanes) {
    /** A register of the CSI receiver, with its two fields. */
    record Register(String name, Counters.Pick termEn, Counters.Pick settle) {
        /** Null if a count does not suit its field, as the word would then look usable and not be. */
        @Nullable
        Long word() {
            return termEn.fits() && settle.fits() ? Counters.csiWord(termEn, settle) : null;
        }
    }

    /** The least clock of the CSI module for data that fills some bits of each word. */
    record ModuleClock(String data, int bits, long hz) {}

    long rate() {
        return times.rate();
    }

    List<Counters.Pick> transmitter() {
        return phyClockHz == null ? List.of() : Counters.transmitter(times, phyClockHz);
    }

    List<Register> receiver() {
        return csiClockHz == null
                ? List.of()
                : List.of(
                        register("CSIx_PHY_T1", DphyTime.CLK_TERM_EN, DphyTime.CLK_SETTLE, csiClockHz),
                        register("CSIx_PHY_T2", DphyTime.D_TERM_EN, DphyTime.HS_SETTLE, csiClockHz));
    }

    List<Counters.Pick> receiverPicks() {
        return receiver().stream()
                .flatMap(register -> Stream.of(register.termEn(), register.settle()))
                .toList();
    }

    List<ModuleClock> moduleClocks() {
        return List.of(
                moduleClock("YUV422 and other whole words", Counters.CSI_WORD_BITS),
                moduleClock("RAW12", 12),
                moduleClock("RAW10", 10));
    }

    /** The faults of the stated times; failing that, the times that a clock cannot make. */
    List<String> problems() {
        if (!times.faults().isEmpty()) {
            return times.faults().stream().map(times::describe).toList();
        }
        return Stream.concat(transmitter().stream(), receiverPicks().stream())
                .filter(pick -> !pick.fits())
                .map(this::describe)
                .toList();
    }

    private String describe(Counters.Pick pick) {
        DphyTime time = pick.time();
        String found = time.symbol() + " would be " + Words.count(pick.cycles(), "cycle") + ", "
                + Figures.plain(pick.nanos()) + " ns; ";
        return pick.overflows()
                ? found + "that count is too large for its 4-bit register field"
                : found + Window.title(time) + " must be " + times.room(time);
    }

    private Register register(String name, DphyTime termEn, DphyTime settle, long clockHz) {
        return new Register(name, Counters.receiver(times, termEn, clockHz), Counters.receiver(times, settle, clockHz));
    }

    private ModuleClock moduleClock(String data, int bits) {
        return new ModuleClock(data, bits, Counters.leastCsiClock(rate(), lanes, bits));
    }
}
