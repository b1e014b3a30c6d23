package org.rk.dsi.core.importing.program.linux;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rk.dsi.core.c.machine.Call;
import org.rk.dsi.core.c.machine.Data;
import org.rk.dsi.core.c.machine.Unknown;
import org.rk.dsi.core.c.machine.Unsure;
import org.rk.dsi.core.c.machine.Value;
import org.rk.dsi.core.c.syntax.Type;
import org.rk.dsi.core.importing.initcode.Name;
import org.rk.dsi.core.importing.program.Event;
import org.rk.dsi.core.importing.program.Pins;
import org.rk.dsi.core.importing.program.Run;
import org.rk.dsi.core.model.Action;
import org.rk.dsi.core.source.Severity;
import org.rk.dsi.core.text.Words;

/** The kernel's calls for pins, regulators and backlights. */
public final class PowerEnds {
    private static final int NO_DEVICE = -19;
    private static final int SETS_OUTPUT = 2;
    private static final int SETS_HIGH = 4;
    private static final int BLANKED = 2;
    private static final int POWER_DOWN = 4;

    /** The numbers of the older pin calls start here, clear of any that the code may know by itself. */
    private static final int FIRST_NUMBER = 10_000;

    private final Run run;
    private final Data data;
    private final TreeEnds tree;
    private final List<String> numbered = new ArrayList<>();
    private final Map<String, Value> regulators = new LinkedHashMap<>();

    /** By regulator, where the driver asks for one voltage. */
    final Map<String, Long> microvolts = new LinkedHashMap<>();

    /** For a piece of a driver, which has no tree. */
    public PowerEnds(Run run) {
        this(run, new TreeEnds(run, null, false));
    }

    PowerEnds(Run run, TreeEnds tree) {
        this.run = run;
        this.data = run.data();
        this.tree = tree;
    }

    public void provide() {
        pins();
        numberedPins();
        regulators();
        backlights();
    }

    private static String nameOf(Value handle) {
        if (handle instanceof Value.Pointer pointer) {
            return pointer.block().name();
        } else if (handle instanceof Unknown unknown && !unknown.name().isEmpty()) {
            return unknown.name();
        }
        throw Unsure.about(handle);
    }

    private static boolean isNull(Value handle) {
        return handle instanceof Value.Int number && number.value() == 0;
    }

    private void pins() {
        run.define(
                "GPIOD_",
                "ASIS=0 IN=1 OUT_LOW=3 OUT_HIGH=7 OUT_LOW_OPEN_DRAIN=11 OUT_HIGH_OPEN_DRAIN=15 FLAGS_BIT_NONEXCLUSIVE=16");
        run.answers(Pattern.compile("(devm_)?gpiod_get(_index)?(_optional)?"), call -> {
            long index = call.name().contains("index") ? call.number(2) : 0;
            String name = data.text(call.value(1));
            if (!tree.offers(name + "-gpios") && !tree.offers(name + "-gpio")) {
                return Value.of(call.name().endsWith("optional") ? 0 : NO_DEVICE);
            }
            Value pin = data.object(index == 0 ? name : name + "_" + index);
            long flags = Unsure.number(call.last());
            if ((flags & SETS_OUTPUT) != 0) {
                drive(pin, Value.of(flags & SETS_HIGH), true);
            }
            return pin;
        });
        run.does(
                "gpiod_set_value gpiod_set_value_cansleep gpiod_direction_output",
                call -> drive(call.value(0), call.value(1), true));
        run.does(
                "gpiod_set_raw_value gpiod_set_raw_value_cansleep gpiod_direction_output_raw",
                call -> drive(call.value(0), call.value(1), false));
        run.answers(
                "gpiod_get_value gpiod_get_value_cansleep",
                call -> data.get(call.value(0), "driven") instanceof Value.Int driven && driven.value() != 0
                        ? data.get(call.value(0), "level")
                        : Unknown.of(
                                Unknown.Source.ANSWER,
                                "",
                                "the level of the pin " + Words.quoted(nameOf(call.value(0)))));
        run.ignores("gpiod_put devm_gpiod_put gpiod_set_consumer_name gpiod_direction_input");
    }

    private void drive(Value pin, Value level, boolean logical) {
        if (!isNull(pin)) {
            boolean high = Unsure.number(level) != 0;
            run.add(new Event.Level(nameOf(pin), high, logical), List.of());
            data.set(pin, "level", Value.of(high));
            data.set(pin, "driven", Value.of(true));
        }
    }

    private void numberedPins() {
        run.define("GPIOF_", "OUT_INIT_LOW=0 DIR_OUT=0 IN=1 DIR_IN=1 OUT_INIT_HIGH=2");
        run.answers("of_get_named_gpio", call -> {
            String property = data.text(call.value(1));
            numbered.add(property.replaceFirst("[-_]gpios?$", "").replaceFirst(".*,", ""));
            return Value.of(tree.offers(property) ? FIRST_NUMBER + numbered.size() - 1 : NO_DEVICE);
        });
        run.answers(
                "gpio_is_valid",
                call -> call.value(0) instanceof Value.Int number ? Value.of(number.value() >= 0) : Value.of(true));
        run.does(
                "gpio_set_value gpio_set_value_cansleep gpio_direction_output",
                call -> driveNumbered(call, 0, call.value(1)));
        run.does("devm_gpio_request_one gpio_request_one", call -> {
            int pin = call.values().size() - 3;
            if ((call.number(pin + 1) & 1) == 0) {
                driveNumbered(call, pin, Value.of(call.number(pin + 1) & 2));
            }
        });
        run.ignores("gpio_request devm_gpio_request gpio_free devm_gpio_free gpio_direction_input");
    }

    /** A pin that is known by its number gets its name from the words around the call. */
    public void driveNumbered(Call call, int argument, Value level) {
        Value pin = call.value(argument);
        long number = pin instanceof Value.Int known ? known.value() : -1;
        Stream<String> words = Stream.of(
                        run.source().namesAt(call.place()).stream(),
                        Stream.of(call.nameIn(argument), pin instanceof Unknown unknown ? unknown.name() : ""),
                        pin instanceof Value.Int known && known.origin() != null
                                ? run.source().namesAt(known.origin()).stream()
                                : Stream.<String>empty())
                .flatMap(names -> names);
        String name;
        if (number >= FIRST_NUMBER && number < FIRST_NUMBER + numbered.size()) {
            name = numbered.get((int) number - FIRST_NUMBER);
        } else if (words.anyMatch(
                word -> Name.of(word.replaceFirst("(?i)^gpio_(?=r)", "")).saysReset()
                        && !word.matches("(?i).*(ctp|touch).*"))) {
            name = Pins.RESET;
        } else {
            name = pin instanceof Unknown unknown && !unknown.name().isEmpty()
                    ? unknown.name()
                    : "gpio_" + (Unsure.number(pin) & 0xFFFF);
        }
        run.add(new Event.Level(name.toLowerCase(Locale.ROOT), Unsure.number(level) != 0, false), List.of());
    }

    private void regulators() {
        run.declare("regulator_bulk_data", "supply init_load_uA consumer");
        run.answers(Pattern.compile("(devm_)?regulator_get(_optional|_exclusive)?"), call -> {
            String name = data.text(call.value(1));
            return call.name().endsWith("optional") && !tree.offers(name + "-supply")
                    ? Value.of(NO_DEVICE)
                    : regulator(name);
        });
        run.does(
                "devm_regulator_get_enable devm_regulator_get_enable_optional",
                call -> change(regulator(data.text(call.value(1))), 1));
        run.does(
                "regulator_bulk_get devm_regulator_bulk_get",
                call -> each(call.value(2), call.number(1), false, this::getInBulk));
        run.does("devm_regulator_bulk_get_const", call -> {
            long size = call.number(1) * Long.BYTES;
            Value.Pointer bytes = data.allocate("", size);
            Value copy = new Value.Pointer(bytes.block(), 0, Type.ANY);
            data.copy(copy, call.value(2), size);
            each(copy, call.number(1), false, this::getInBulk);
            data.store(call.value(3), copy);
        });
        run.does("regulator_enable", call -> change(call.value(0), 1));
        run.does("regulator_disable", call -> change(call.value(0), -1));
        run.does(
                "regulator_bulk_enable",
                call -> each(call.value(1), call.number(0), false, one -> change(data.get(one, "consumer"), 1)));
        run.does(
                "regulator_bulk_disable",
                call -> each(call.value(1), call.number(0), true, one -> change(data.get(one, "consumer"), -1)));
        run.answers(
                "regulator_is_enabled", call -> run.machine().apply(">", data.get(call.value(0), "users"), Value.ZERO));
        run.answers("regulator_is_supported_voltage", call -> Value.of(true));
        run.does("regulator_set_voltage", call -> {
            if (call.number(1) == call.number(2) && !run.machine().isRehearsing()) {
                microvolts.put(nameOf(call.value(0)), call.number(1));
            }
        });
        run.ignores(
                "regulator_set_load regulator_set_current_limit regulator_set_mode regulator_put devm_regulator_put regulator_bulk_free");
    }

    private Value regulator(String name) {
        return regulators.computeIfAbsent(name, data::object);
    }

    private void getInBulk(Value entry) {
        data.set(entry, "consumer", regulator(data.text(data.get(entry, "supply"))));
    }

    private void each(Value array, long count, boolean backwards, Consumer<Value> action) {
        for (long at = 0; at < count; at++) {
            action.accept(data.item(array, backwards ? count - 1 - at : at));
        }
    }

    /** The kernel counts a regulator's users. One that the tree does not name is a dummy, which switches nothing. */
    private void change(Value regulator, int step) {
        String name = nameOf(regulator);
        long before = data.get(regulator, "users") instanceof Value.Int users ? users.value() : Math.max(0, -step);
        long after = Math.max(0, before + step);
        data.set(regulator, "users", Value.of(after));
        if (before > 0 != after > 0 && tree.offers(name + "-supply")) {
            run.act(new Action.Supply(name, after > 0));
        }
    }

    private void backlights() {
        run.define(
                "BACKLIGHT_",
                "RAW=1 PLATFORM=2 FIRMWARE=3 POWER_ON=0 POWER_REDUCED=1 POWER_OFF=4 SCALE_LINEAR=1 SCALE_NON_LINEAR=2");
        run.define(
                "", "FB_BLANK_UNBLANK=0 FB_BLANK_NORMAL=1 FB_BLANK_POWERDOWN=4 BL_CORE_SUSPENDED=1 BL_CORE_FBBLANK=2");
        run.does("drm_panel_of_backlight", call -> data.set(call.value(0), "backlight", boardsBacklight()));
        run.answers("devm_of_find_backlight of_find_backlight of_find_backlight_by_node", call -> boardsBacklight());
        run.answers("backlight_device_register devm_backlight_device_register", call -> {
            Value light = data.object("own backlight");
            int last = call.values().size() - 1;
            data.set(light, "dev.driver_data", call.value(last - 2));
            data.set(light, "ops", call.value(last - 1));
            if (!isNull(call.last())) {
                data.copy(data.field(light, "props"), call.last());
            }
            return light;
        });
        run.ignores("backlight_device_unregister backlight_put");
        run.answers("bl_get_data", call -> data.get(call.value(0), "dev.driver_data"));
        run.answers("backlight_is_blank", call -> Value.of(isBlank(call.value(0))));
        run.answers(
                "backlight_get_brightness",
                call -> isBlank(call.value(0)) ? Value.ZERO : data.get(call.value(0), "props.brightness"));
        run.does("backlight_update_status", call -> update(call.value(0)));
        run.does("backlight_enable", call -> light(call.value(0), true));
        run.does("backlight_disable", call -> light(call.value(0), false));
    }

    private Value boardsBacklight() {
        if (!tree.offers("backlight")) {
            return Value.ZERO;
        }
        Value light = data.object("backlight");
        data.set(light, "props.brightness", Value.of(0xFF));
        return light;
    }

    void light(Value light, boolean on) {
        if (!isNull(light)) {
            data.set(light, "props.power", Value.of(on ? 0 : POWER_DOWN));
            data.set(light, "props.state", Value.of(on ? 0 : BLANKED));
            update(light);
        }
    }

    private boolean isBlank(Value light) {
        return data.number(light, "props.power") != 0
                || data.get(light, "props.state") instanceof Value.Int state && state.value() != 0;
    }

    private void update(Value light) {
        if (data.get(light, "ops") instanceof Value.Pointer own) {
            int before = run.count();
            run.call(data.get(own, "update_status"), light);
            if (run.count() > before) {
                run.tell(
                        Severity.HINT,
                        "backlight",
                        "the driver controls the backlight itself; the steps that set its first brightness"
                                + " are imported with the power sequence");
            }
        } else if (!isNull(light)) {
            run.act(new Action.Backlight(!isBlank(light)));
        }
    }
}
