package org.rk.dsi.core.importing.program.sdk;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.c.machine.Unsure;
import org.rk.dsi.core.c.machine.Value;
import org.rk.dsi.core.c.syntax.Type;
import org.rk.dsi.core.c.syntax.Variable;
import org.rk.dsi.core.importing.program.Event;
import org.rk.dsi.core.importing.program.Run;
import org.rk.dsi.core.packet.DataType;
import org.rk.dsi.core.source.Severity;

/** Amlogic's tables, which are streams of bytes that its display driver sends. */
final class Amlogic implements Sdk {
    private static final Pattern TABLE =
            Pattern.compile("(?i).*init_(on|off)_table.*|.*table_init_(on|off).*|.*dsi_init_(on|off).*");
    private static final int WAIT_OR_END = 0xFF;
    private static final int WAITS = 0xFD;
    private static final int CHECK = 0xFC;
    private static final int PIN = 0xF0;

    private final Run run;

    Amlogic(Run run) {
        this.run = run;
    }

    @Override
    public void provide() {
        run.define("LCD_EXT_CMD_TYPE_", "GPIO=0xF0 CHECK=0xFC DELAY=0xFD END=0xFF");
    }

    @Override
    public boolean sendTable(Variable table) {
        Value.Pointer start = run.data().global(table.name());
        if (!TABLE.matcher(table.name()).matches() || !start.target().equals(Type.CHAR)) {
            return false;
        }
        List<Value.Int> stream = run.data().bytes(start, run.data().remaining(start));
        // The count is second, or in older drivers third, after the command. Only one of the two comes out even.
        List<List<Value.Int>> newer = split(stream, false);
        List<List<Value.Int>> items = newer == null ? split(stream, true) : newer;
        if (items == null) {
            throw new Unsure("its length bytes do not divide it into complete packets");
        }
        items.forEach(item -> perform(item, newer == null));
        return true;
    }

    private static @Nullable List<List<Value.Int>> split(List<Value.Int> stream, boolean commandFirst) {
        List<List<Value.Int>> items = new ArrayList<>();
        for (int at = 0; at + 1 < stream.size(); ) {
            int type = (int) stream.get(at).value();
            long second = stream.get(at + 1).value();
            if (type == WAIT_OR_END && (second == 0 || second == WAIT_OR_END)) {
                return stream.stream().skip(at + 2L).allMatch(rest -> rest.value() == 0 || rest.value() == WAIT_OR_END)
                        ? items
                        : null;
            }
            boolean isPacket = type < PIN;
            long size = type == WAIT_OR_END
                    ? 2
                    : isPacket && commandFirst && at + 2 < stream.size()
                            ? 3 + stream.get(at + 2).value()
                            : 2 + second;
            long payload = size - 2;
            if (at + size > stream.size()
                    || isPacket
                            && (type >> 6 != 0
                                    || DataType.find(type).isEmpty()
                                    || !DataType.isLong(type) && payload > 2)) {
                return null;
            }
            items.add(stream.subList(at, at + (int) size));
            at += (int) size;
        }
        return null;
    }

    private void perform(List<Value.Int> item, boolean commandFirst) {
        int type = (int) item.get(0).value();
        List<Value.Int> rest = item.subList(2, item.size());
        if (type == WAIT_OR_END) {
            run.sleep(item.get(1), 1_000_000);
        } else if (type == WAITS) {
            rest.forEach(wait -> run.sleep(wait, 1_000_000));
        } else if (type == PIN && rest.size() >= 2) {
            run.add(new Event.Level("gpio_" + rest.get(0).value(), rest.get(1).value() != 0, false), item);
            rest.stream().skip(2).limit(1).forEach(wait -> run.sleep(wait, 1_000_000));
        } else if (type == CHECK) {
            run.read(Severity.WARNING, Value.ZERO, 0);
        } else {
            run.typed(
                    type,
                    commandFirst
                            ? Stream.concat(
                                            Stream.of(item.get(1)),
                                            rest.stream().skip(1))
                                    .toList()
                            : rest);
        }
    }
}
