package org.rk.dsi.core.importing.program.sdk;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.c.machine.Data;
import org.rk.dsi.core.c.machine.Unknown;
import org.rk.dsi.core.c.machine.Value;
import org.rk.dsi.core.c.syntax.Procedure;
import org.rk.dsi.core.dcs.DcsCommand;
import org.rk.dsi.core.importing.program.Event;
import org.rk.dsi.core.importing.program.Pins;
import org.rk.dsi.core.importing.program.Run;
import org.rk.dsi.core.importing.program.linux.PowerEnds;
import org.rk.dsi.core.model.Action;
import org.rk.dsi.core.model.Delivery;
import org.rk.dsi.core.source.Severity;
import org.rk.dsi.core.text.Words;

/** The panel components of ESP-IDF, whose constructor fills a table of functions from the application's settings. */
final class Espressif implements Sdk {
    private static final String CONSTRUCTOR = "esp_lcd_new_panel_";
    private static final int RESET_PIN = 31;
    private static final int USUAL_LANES = 2;

    private final Run run;
    private final Data data;
    private final PowerEnds pins;
    private boolean constructs;

    Espressif(Run run, PowerEnds pins) {
        this.run = run;
        this.data = run.data();
        this.pins = pins;
    }

    @Override
    public void provide() {
        run.declare("_init_cmd_t", "cmd data data_bytes delay_ms");
        run.define("", "ESP_OK=0 ESP_FAIL=-1 portTICK_PERIOD_MS=1 portTICK_RATE_MS=1 GPIO_NUM_NC=-1");
        run.define(name -> name.startsWith("ESP_ERR_") ? Value.of(-1) : null);
        run.define(
                "",
                "LCD_RGB_ELEMENT_ORDER_RGB=0 LCD_RGB_ELEMENT_ORDER_BGR=1 LCD_RGB_ENDIAN_RGB=0 LCD_RGB_ENDIAN_BGR=1");
        run.define("", "ESP_LCD_COLOR_SPACE_RGB=0 ESP_LCD_COLOR_SPACE_BGR=1");
        run.define(
                "LCD_CMD_",
                "NOP=0 SWRESET=1 RDDID=4 SLPIN=0x10 SLPOUT=0x11 PTLON=0x12 NORON=0x13 INVOFF=0x20 INVON=0x21 DISPOFF=0x28");
        run.define(
                "LCD_CMD_",
                "DISPON=0x29 CASET=0x2A RASET=0x2B RAMWR=0x2C TEOFF=0x34 TEON=0x35 MADCTL=0x36 COLMOD=0x3A WRDISBV=0x51");
        run.define("LCD_CMD_", "MH_BIT=4 BGR_BIT=8 ML_BIT=0x10 MV_BIT=0x20 MX_BIT=0x40 MY_BIT=0x80");
        run.does(
                "esp_lcd_panel_io_tx_param",
                call -> run.dcs(
                        run.packet(call.value(1), call.value(2), call.value(2).equals(Value.ZERO) ? 0 : call.number(3)),
                        Delivery.USUAL));
        run.does("esp_lcd_panel_io_rx_param", call -> run.read(Severity.WARNING, call.value(2), call.number(3)));
        run.answers("pdMS_TO_TICKS ESP_RETURN_ON_ERROR ESP_GOTO_ON_ERROR ESP_ERROR_CHECK", call -> call.value(0));
        run.does("ESP_RETURN_ON_FALSE ESP_GOTO_ON_FALSE", call -> {
            if (call.value(0) instanceof Value.Int condition && condition.value() == 0) {
                run.machine().complain();
                throw call.place().refusal("a check in the code fails here");
            }
        });
        run.does("vTaskDelay", call -> run.sleep(call.value(0), 1_000_000));
        run.does("esp_rom_delay_us ets_delay_us", call -> run.sleep(call.value(0), 1000));
        run.does("gpio_set_level", call -> {
            if (call.value(0) instanceof Value.Int pin && pin.value() == RESET_PIN) {
                run.add(new Event.Level(Pins.RESET, call.number(1) != 0, false), List.of());
            } else {
                pins.driveNumbered(call, 0, call.value(1));
            }
        });
        run.ignores("gpio_config gpio_reset_pin gpio_set_direction esp_err_to_name");
        run.answers(Pattern.compile("esp_lcd_dpi_panel_\\w+"), call -> Value.ZERO);
        run.does("esp_lcd_new_panel_dpi", call -> {
            Value panel = data.object("panel");
            data.set(panel, "init", new Value.Function("start the video"));
            data.store(call.value(2), panel);
        });
        run.answers(Pattern.compile("start the video"), call -> {
            run.act(new Action.Video(true));
            return Value.ZERO;
        });
    }

    @Override
    public @Nullable Cycle cycle() {
        Optional<String> constructor = run.source().program().procedures().values().stream()
                .filter(procedure -> procedure.name().startsWith(CONSTRUCTOR)
                        && procedure.parameters().size() == 3)
                .map(Procedure::name)
                .max(Comparator.comparing(name -> name.endsWith("mipi")));
        if (constructor.isEmpty()) {
            return null;
        }
        Value handle = data.object("handle");
        List<Event.Entry> on = run.record(() -> {
            run.machine().call(constructor.get(), data.object("io"), configuration(), handle);
            constructs = true;
            member(handle, "reset");
            member(handle, "init");
        });
        if (constructs && on.stream().noneMatch(entry -> entry.sends(DcsCommand.SET_DISPLAY_ON))) {
            on.addAll(run.record(() -> member(handle, "disp_on_off", Value.of(true))));
        }
        return new Cycle(on, constructs ? run.record(() -> member(handle, "disp_on_off", Value.of(false))) : List.of());
    }

    private void member(Value handle, String name, Value... more) {
        Value panel = data.load(handle);
        run.call(
                data.get(panel, name),
                Stream.concat(Stream.of(panel), Stream.of(more)).toArray(Value[]::new));
    }

    /** The component's header has the usual lanes in a macro. */
    private Value configuration() {
        Long lanes = ModeFigures.fieldsOfMacros(run.source()).stream()
                .flatMap(List::stream)
                .filter(field -> field.name().equals("num_data_lanes"))
                .map(ModeFigures.Field::value)
                .findFirst()
                .orElse((long) USUAL_LANES);
        run.tell(
                Severity.WARNING,
                "settings",
                "the application's settings are not in the file; the import assumes an active-low"
                        + " reset pin, RGB order, 24 bits, " + Words.count(lanes, "lane")
                        + " and the component's default commands");
        Value vendor = data.object("vendor_config");
        data.set(vendor, "mipi_config.dsi_bus", data.object("dsi_bus"));
        data.set(vendor, "mipi_config.dpi_config", Unknown.of("the application's timing"));
        data.set(vendor, "mipi_config.lane_num", Value.of(lanes));
        data.set(vendor, "flags.use_mipi_interface", Value.of(true));
        Value settings = data.object("panel_dev_config");
        data.set(settings, "reset_gpio_num", Value.of(RESET_PIN));
        data.set(settings, "bits_per_pixel", Value.of(24));
        data.set(settings, "vendor_config", vendor);
        return settings;
    }
}
