package org.rk.dsi.core.importing.program.sdk;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.c.machine.Call;
import org.rk.dsi.core.c.machine.Value;
import org.rk.dsi.core.c.syntax.Variable;
import org.rk.dsi.core.importing.program.Event;
import org.rk.dsi.core.importing.program.Run;
import org.rk.dsi.core.importing.program.Source;
import org.rk.dsi.core.importing.program.linux.DsiEnds;
import org.rk.dsi.core.importing.program.linux.LinuxDriver;
import org.rk.dsi.core.importing.program.linux.ModeEnds;
import org.rk.dsi.core.importing.program.linux.PowerEnds;
import org.rk.dsi.core.source.Notes;
import org.rk.dsi.core.source.Severity;
import org.rk.dsi.core.text.Words;

/** A run with the ends of every platform, as a piece of code need not say which it is for. */
final class AllEnds {
    final Run run;
    final List<Sdk> sdks;
    final ModeEnds modes;

    AllEnds(Source source) {
        run = new Run(source, new Notes());
        modes = new ModeEnds(run);
        PowerEnds pins = new PowerEnds(run);
        sdks = List.of(
                new Allwinner(run, pins),
                new MediaTek(run, pins),
                new Spreadtrum(run),
                new Espressif(run, pins),
                new Stm32(run, pins),
                new Amlogic(run),
                new JieLi(run));
        LinuxDriver.provideCore(run);
        new DsiEnds(run).provide();
        modes.provide();
        pins.provide();
        sdks.forEach(Sdk::provide);
        run.strangers().setListener(this::sendsTable);
    }

    /** As {@code push_table(rows, count)} does, where that function is in another file. */
    private boolean sendsTable(Call call) {
        Rows rows = new Rows(run);
        Optional<Value> table = call.values().stream()
                .filter(value -> value instanceof Value.Pointer start
                        && start.offset() == 0
                        && isListOfBytes(start.block().name())
                        && rows.isTable(value))
                .findFirst();
        table.ifPresent(found -> {
            run.tell(
                    Severity.WARNING,
                    call.name(),
                    "the file does not define " + Words.quoted(call.name())
                            + ", so rkdsi reads the table that is passed to it by the names of its fields");
            rows.send(found);
        });
        return table.isPresent();
    }

    private boolean isListOfBytes(String global) {
        return run.source().tables().stream().anyMatch(table -> table.name().equals(global));
    }

    /** Null if nothing tells how the table is sent. */
    @Nullable
    List<Event.Entry> sendTable(Variable table) {
        boolean[] isKnown = {true};
        List<Event.Entry> entries = run.record(table.place(), () -> {
            Rows rows = new Rows(run);
            Value start = run.data().global(table.name());
            if (sdks.stream().noneMatch(sdk -> sdk.sendTable(table))) {
                isKnown[0] = rows.isTable(start);
                if (isKnown[0]) {
                    rows.send(start);
                }
            }
        });
        return isKnown[0] ? entries : null;
    }
}
