package org.rk.dsi.core.importing.program.sdk;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.c.machine.Data;
import org.rk.dsi.core.c.machine.Open;
import org.rk.dsi.core.c.machine.Unknown;
import org.rk.dsi.core.c.machine.Unsure;
import org.rk.dsi.core.c.machine.Value;
import org.rk.dsi.core.c.syntax.Variable;
import org.rk.dsi.core.importing.program.Event;
import org.rk.dsi.core.importing.program.Pins;
import org.rk.dsi.core.importing.program.Run;
import org.rk.dsi.core.model.Delivery;
import org.rk.dsi.core.source.Severity;
import org.rk.dsi.core.text.Words;

/** The panel drivers of Spreadtrum's frame buffer. A long packet starts with its own length, which is not payload. */
final class Spreadtrum implements Sdk {
    private static final int TAG_SHIFT = 24;
    private static final int SENDS = 1;
    private static final int SLEEPS = 2;

    private final Run run;
    private final Data data;

    Spreadtrum(Run run) {
        this.run = run;
        this.data = run.data();
    }

    @Override
    public void provide() {
        run.declare("LCM_Init_Code", "tag data");
        run.does("mipi_dcs_write", call -> run.dcs(payload(call.value(0), call.number(1)), Delivery.USUAL));
        run.does("mipi_gen_write", call -> run.generic(payload(call.value(0), call.number(1)), Delivery.USUAL));
        run.does("mipi_force_write", call -> run.typed(call.number(0), payload(call.value(1), call.number(2))));
        run.does(
                "mipi_force_read mipi_dcs_read mipi_gen_read",
                call -> run.read(
                        Severity.WARNING,
                        call.last(),
                        Unsure.number(call.value(call.values().size() - 2))));
        run.does("mipi_common_cmd", call -> new Rows(run).send(call.value(0)));
        run.ignores(
                "mipi_set_cmd_mode mipi_set_video_mode mipi_eotp_set mipi_set_lp_mode mipi_set_hs_mode mipi_set_data_lp_mode mipi_set_data_hs_mode");
    }

    private List<Value.Int> payload(Value start, long length) {
        List<Value.Int> bytes = data.bytes(start, length);
        if (length <= 2) {
            return bytes;
        }
        long announced = bytes.get(0).value() | bytes.get(1).value() << Byte.SIZE;
        if (announced != length - 2) {
            throw new Unsure("it starts with the length " + announced + ", but has " + Words.count(length - 2, "byte")
                    + " after it");
        }
        return bytes.subList(2, bytes.size());
    }

    @Override
    public boolean sendTable(Variable table) {
        Value rows = data.global(table.name());
        if (data.remaining(rows) == 0
                || !List.copyOf(data.fields(rows).keySet()).equals(List.of("tag", "data"))) {
            return false;
        }
        for (long at = 0; at < data.remaining(rows); at++) {
            Value row = data.item(rows, at);
            long kind = data.number(row, "tag") >> TAG_SHIFT;
            Value amount = run.machine().apply("&", data.get(row, "tag"), Value.of((1 << TAG_SHIFT) - 1));
            if (kind == SENDS) {
                run.write(payload(data.get(row, "data"), Unsure.number(amount)));
            } else if (kind == SLEEPS) {
                run.sleep(amount, 1_000_000);
            } else {
                throw new Unsure("the tag of row " + (at + 1) + " marks neither a packet nor a wait");
            }
        }
        return true;
    }

    @Override
    public @Nullable Cycle cycle() {
        if (run.source().functionsFor("panel_init").isEmpty()
                || run.source().variablesOf("panel_spec").isEmpty()) {
            return null;
        }
        Value self = Unknown.of("the platform's panel");
        return new Cycle(
                run.record(() -> {
                    reset(data.global(
                            run.source().variablesOf("panel_spec").get(0).name()));
                    run.callField("panel_init", self);
                }),
                run.record(() -> run.callField("panel_enter_sleep", self, Value.of(true))));
    }

    /** The platform holds the pin high, low and high again for the three times that the panel gives. */
    private void reset(Value specification) {
        Value times = data.fields(specification).get("reset_timing");
        List<Value> waits =
                times instanceof Open ? List.copyOf(data.fields(times).values()) : List.of();
        if (waits.size() != 3) {
            run.tell(
                    Severity.WARNING,
                    "reset",
                    "the platform pulses the reset pin before this code runs, but the times are not in"
                            + " the file; add that pulse to power-on");
            return;
        }
        for (int at = 0; at < waits.size(); at++) {
            run.add(new Event.Level(Pins.RESET, at != 1, false), List.of());
            run.sleep(waits.get(at), 1_000_000);
        }
    }
}
