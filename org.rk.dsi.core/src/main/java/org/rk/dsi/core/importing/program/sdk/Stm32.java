package org.rk.dsi.core.importing.program.sdk;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.c.machine.Call;
import org.rk.dsi.core.c.machine.Data;
import org.rk.dsi.core.c.machine.Value;
import org.rk.dsi.core.c.syntax.Procedure;
import org.rk.dsi.core.c.syntax.Type;
import org.rk.dsi.core.importing.program.Run;
import org.rk.dsi.core.importing.program.linux.PowerEnds;
import org.rk.dsi.core.model.Delivery;
import org.rk.dsi.core.source.Severity;

/** ST's HAL for DSI, and its component drivers, where a count of 0 or 1 stands for a short packet with one parameter. */
final class Stm32 implements Sdk {
    private static final Pattern DELAY = Pattern.compile("\\w+_IO_Delay");

    private final Run run;
    private final Data data;
    private final PowerEnds pins;

    Stm32(Run run, PowerEnds pins) {
        this.run = run;
        this.data = run.data();
        this.pins = pins;
    }

    @Override
    public void provide() {
        run.define(
                "DSI_",
                "DCS_SHORT_PKT_WRITE_P0=0x05 DCS_SHORT_PKT_WRITE_P1=0x15 DCS_LONG_PKT_WRITE=0x39 GEN_LONG_PKT_WRITE=0x29");
        run.define("DSI_GEN_SHORT_PKT_WRITE_", "P0=0x03 P1=0x13 P2=0x23");
        run.define("", "HAL_OK=0 GPIO_PIN_RESET=0 GPIO_PIN_SET=1");
        run.does("HAL_DSI_ShortWrite", call -> run.typed(call.number(2), Run.listed(call, 3)));
        run.does(
                "HAL_DSI_LongWrite",
                call -> run.typed(call.number(2), run.packet(call.value(4), call.value(5), call.number(3))));
        run.does("HAL_DSI_Read", call -> run.read(Severity.WARNING, call.value(2), call.number(3)));
        run.does("HAL_GPIO_WritePin", call -> pins.driveNumbered(call, 1, call.value(2)));
        run.ignores("HAL_GPIO_Init HAL_DSI_Start HAL_DSI_Stop");
        run.does("DSI_IO_WriteCmd", call -> {
            long count = call.number(0);
            Value bytes = call.value(1);
            run.dcs(
                    count <= 1 ? data.bytes(bytes, 2) : run.packet(data.load(data.item(bytes, count)), bytes, count),
                    Delivery.USUAL);
        });
        run.answers(Pattern.compile("\\w+_(write|read)_reg"), this::register);
        run.answers(DELAY, call -> {
            run.sleep(call.last(), 1_000_000);
            return Value.ZERO;
        });
        // A component's own are an empty stub for the board to replace, and a loop that watches the clock.
        run.source().program().procedures().values().stream()
                .filter(procedure -> DELAY.matcher(procedure.name()).matches()
                        || procedure.name().equals("DSI_IO_WriteCmd")
                                && procedure.tokens().stream()
                                        .noneMatch(token -> token.text().contains("Write")))
                .forEach(procedure -> run.replace(procedure.name()));
    }

    private @Nullable Value register(Call call) {
        if (call.values().size() != 4 || !call.nameIn(0).equals("Ctx")) {
            return null;
        }
        long count = call.number(3);
        if (call.name().endsWith("read_reg")) {
            run.read(Severity.WARNING, call.value(2), count);
        } else {
            run.dcs(
                    run.packet(
                            call.value(1),
                            count <= 1 ? data.item(call.value(2), count) : call.value(2),
                            Math.max(1, count)),
                    Delivery.USUAL);
        }
        return Value.ZERO;
    }

    @Override
    public @Nullable Cycle cycle() {
        Map<String, Procedure> procedures = run.source().program().procedures();
        Procedure start = procedures.values().stream()
                .filter(one -> one.name().endsWith("_Init")
                        && one.parameters().stream()
                                .anyMatch(parameter -> parameter.name().equals("ColorCoding")))
                .findFirst()
                .orElse(null);
        if (start == null) {
            return null;
        }
        run.notes()
                .warning(
                        start.place(),
                        "the application's arguments are not in the file; each is assumed to be 0, which in"
                                + " ST's drivers means RGB888 and portrait");
        Value[] arguments = start.parameters().stream()
                .map(parameter -> parameter.type() instanceof Type.PointerTo ? data.object("component") : Value.ZERO)
                .toArray(Value[]::new);
        String off = start.name().replaceFirst("Init$", "DisplayOff");
        return new Cycle(
                run.record(() -> run.machine().call(start.name(), arguments)),
                procedures.containsKey(off) ? run.record(() -> run.machine().call(off, arguments)) : List.of());
    }
}
