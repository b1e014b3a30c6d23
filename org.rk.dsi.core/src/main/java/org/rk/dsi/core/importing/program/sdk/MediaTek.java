package org.rk.dsi.core.importing.program.sdk;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.c.machine.Data;
import org.rk.dsi.core.c.machine.Unsure;
import org.rk.dsi.core.c.machine.Value;
import org.rk.dsi.core.c.syntax.Type;
import org.rk.dsi.core.importing.program.Event;
import org.rk.dsi.core.importing.program.Pins;
import org.rk.dsi.core.importing.program.Run;
import org.rk.dsi.core.importing.program.linux.PowerEnds;
import org.rk.dsi.core.model.Action;
import org.rk.dsi.core.model.Delivery;
import org.rk.dsi.core.packet.DataType;
import org.rk.dsi.core.source.Severity;
import org.rk.dsi.core.text.Words;

/** MediaTek's LCM drivers. */
final class MediaTek implements Sdk {
    /** From this command on, the host sends a table's row as a generic packet. */
    private static final int FIRST_GENERIC = 0xB0;

    private static final int LONG_PACKET = 2;
    private static final int READS = 4;
    private static final int WAIT_ROW = 0xFF;

    private final Run run;
    private final Data data;
    private final PowerEnds pins;

    MediaTek(Run run, PowerEnds pins) {
        this.run = run;
        this.data = run.data();
        this.pins = pins;
    }

    @Override
    public void provide() {
        run.declare("LCM_setting_table_V3", "id cmd count para_list");
        run.define("", "REGFLAG_ESCAPE_ID=0 REGFLAG_DELAY_MS_V3=0xFF GPIO_OUT_ZERO=0 GPIO_OUT_ONE=1");
        run.does("dsi_set_cmdq_V2", call -> row(call.value(0), call.number(1), call.value(2)));
        run.does("dsi_set_cmdq_V22", call -> row(call.value(1), call.number(2), call.value(3)));
        run.does("dsi_set_cmdq", call -> queue(call.value(0), call.number(1)));
        run.does("dsi_set_cmdq_V11", call -> queue(call.value(1), call.number(2)));
        run.does(
                "dsi_set_cmdq_V3",
                call -> LongStream.range(0, call.number(1)).forEach(at -> typedRow(data.item(call.value(0), at))));
        run.answers("dsi_dcs_read_lcm_reg_v2 read_reg_v2", call -> {
            run.read(Severity.WARNING, call.value(1), call.number(2));
            return call.value(2);
        });
        run.answers("dsi_dcs_read_lcm_reg", call -> {
            run.read(Severity.WARNING, Value.ZERO, 0);
            return Run.answer();
        });
        run.does(
                "set_reset_pin SET_RESET_PIN",
                call -> run.add(new Event.Level(Pins.RESET, call.number(0) != 0, false), List.of()));
        run.does("mt_set_gpio_out set_gpio_out", call -> pins.driveNumbered(call, 0, call.value(1)));
        run.ignores(
                "mt_set_gpio_mode mt_set_gpio_dir mt_set_gpio_pull_enable mt_set_gpio_pull_select set_gpio_mode set_gpio_dir set_gpio_pull_enable");
        run.ignores("DSI_clk_HS_mode create_proc_entry");
        run.does(
                "display_bias_enable display_bias_disable",
                call -> run.act(new Action.Supply("bias", call.name().endsWith("enable"))));
    }

    private void row(Value command, long count, Value parameters) {
        List<Value.Int> bytes = run.packet(command, parameters, count);
        if (bytes.get(0).value() < FIRST_GENERIC) {
            run.dcs(bytes, Delivery.USUAL);
        } else {
            run.tell(
                    Severity.HINT,
                    "generic rows",
                    "MediaTek's host sends commands 0xB0 and above as generic packets, so they are"
                            + " imported as generic packets");
            run.generic(bytes, Delivery.USUAL);
        }
    }

    private void typedRow(Value row) {
        long type = data.number(row, "id");
        if (type == 0 && data.number(row, "cmd") == WAIT_ROW) {
            run.sleep(data.get(row, "count"), 1_000_000);
        } else {
            run.typed(type, run.packet(data.get(row, "cmd"), data.get(row, "para_list"), data.number(row, "count")));
        }
    }

    /** A command's first word holds flags, type and two bytes, lowest first; those of a long packet are its length. */
    private void queue(Value words, long count) {
        for (long at = 0; at < count; ) {
            List<Value.Int> head = bytesOf(words, at++);
            long flags = head.get(0).value();
            int length = (flags & LONG_PACKET) == 0
                    ? 0
                    : (int) (head.get(2).value() | head.get(3).value() << Byte.SIZE);
            List<Value.Int> payload = new ArrayList<>();
            while (payload.size() < length) {
                if (at == count) {
                    throw new Unsure("its header declares " + Words.count(length, "byte") + ", but the queue has only "
                            + payload.size());
                }
                payload.addAll(bytesOf(words, at++));
            }
            if ((flags & READS) != 0) {
                run.read(Severity.WARNING, Value.ZERO, 0);
            } else {
                run.typed(
                        head.get(1).value(),
                        (flags & LONG_PACKET) == 0 ? head.subList(2, 4) : payload.subList(0, length));
            }
            if (at < count && !startsCommand(data.load(data.item(words, at)))) {
                run.tell(
                        Severity.WARNING,
                        "long queue",
                        "the queue is longer than its command, and the rest is left out");
                return;
            }
        }
    }

    private static boolean startsCommand(Value word) {
        return word instanceof Value.Int known
                && (known.value() & 0xFF & ~LONG_PACKET) == 0
                && DataType.find((int) known.value() >> Byte.SIZE & 0xFF).isPresent();
    }

    private List<Value.Int> bytesOf(Value words, long index) {
        Value word = data.load(data.item(words, index));
        long bits = Unsure.number(word);
        return IntStream.range(0, 4)
                .mapToObj(at -> new Value.Int(bits >> Byte.SIZE * at & 0xFF, Type.INT, ((Value.Int) word).origin()))
                .toList();
    }

    @Override
    public @Nullable Cycle cycle() {
        if (run.source().functionsFor("get_params").isEmpty()) {
            return null;
        }
        run.record(() -> run.callField("get_params", data.object("params")));
        List<Event.Entry> on = run.record(() -> Stream.of("init_power", "init").forEach(run::callField));
        // The kernel's copy often leaves the first start to the boot loader.
        boolean resumes = on.stream().noneMatch(Event.Entry::isPacket)
                && !run.source().functionsFor("resume").isEmpty();
        return new Cycle(
                resumes ? run.record(() -> Stream.of("resume_power", "resume").forEach(run::callField)) : on,
                run.record(() -> Stream.of("suspend", "suspend_power").forEach(run::callField)));
    }
}
