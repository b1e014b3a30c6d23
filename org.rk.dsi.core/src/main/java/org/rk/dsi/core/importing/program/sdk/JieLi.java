package org.rk.dsi.core.importing.program.sdk;

import java.util.List;
import org.rk.dsi.core.c.machine.Data;
import org.rk.dsi.core.c.machine.Unknown;
import org.rk.dsi.core.c.machine.Unsure;
import org.rk.dsi.core.c.machine.Value;
import org.rk.dsi.core.c.syntax.Variable;
import org.rk.dsi.core.importing.program.Run;
import org.rk.dsi.core.model.Delivery;
import org.rk.dsi.core.source.Severity;

/** JieLi's tables: a direction, a wait, a family and a size, and then the bytes. */
final class JieLi implements Sdk {
    private static final int HEAD = 4;

    private final Run run;
    private final Data data;

    JieLi(Run run) {
        this.run = run;
        this.data = run.data();
    }

    @Override
    public void provide() {
        if (run.source().mentions("_W") > 0) {
            run.answers("DELAY SIZE", call -> call.value(0));
            run.ignores("dsi_dev_init");
        }
    }

    @Override
    public boolean sendTable(Variable table) {
        Value stream = data.global(table.name());
        long size = data.remaining(stream);
        if (size < HEAD || !List.of("_W", "_R").contains(nameAt(stream, 0))) {
            return false;
        }
        for (long at = 0; at < size; ) {
            String direction = nameAt(stream, at);
            if (at + HEAD > size
                    || !direction.matches("_[WR]")
                    || !nameAt(stream, at + 2).startsWith("PACKET_")) {
                throw new Unsure("the size before its byte " + (at + 1) + " does not end where a command starts");
            }
            List<Value.Int> bytes =
                    data.bytes(data.item(stream, at + HEAD), Unsure.number(data.load(data.item(stream, at + 3))));
            if (direction.equals("_R")) {
                run.read(Severity.WARNING, Value.ZERO, 0);
            } else if (nameAt(stream, at + 2).equals("PACKET_DCS")) {
                run.dcs(bytes, Delivery.USUAL);
            } else {
                run.generic(bytes, Delivery.USUAL);
            }
            run.sleep(data.load(data.item(stream, at + 1)), 1_000_000);
            at += HEAD + bytes.size();
        }
        return true;
    }

    private String nameAt(Value stream, long index) {
        return data.load(data.item(stream, index)) instanceof Unknown constant ? constant.name() : "";
    }
}
