package org.rk.dsi.core.importing.program.linux;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.c.machine.Data;
import org.rk.dsi.core.c.machine.Unsure;
import org.rk.dsi.core.c.machine.Value;
import org.rk.dsi.core.c.syntax.Procedure;
import org.rk.dsi.core.c.syntax.Type;
import org.rk.dsi.core.importing.program.Event;
import org.rk.dsi.core.importing.program.Run;
import org.rk.dsi.core.importing.program.Source;
import org.rk.dsi.core.model.Action;
import org.rk.dsi.core.model.Comments;
import org.rk.dsi.core.source.Notes;
import org.rk.dsi.core.source.Severity;
import org.rk.dsi.core.text.StepText;
import org.rk.dsi.core.text.Words;

/** A driver bound to one device: the kernel's core around it, and what it did in each of its callbacks. */
final class Binding {
    /** Any later than every wait that a driver keeps since it was loaded. */
    private static final long UPTIME = 1_000_000_000_000L;

    private static final long HIGHEST_ERROR = 4095;

    final Run run;
    final Data data;
    final TreeEnds tree;
    final PowerEnds power;
    final ModeEnds modes;
    final DsiEnds dsi;
    final Value.Pointer device;

    /** The device's settings when it was attached; null if it never was. */
    @Nullable
    Value attached;

    /** The comments above the line that sets the lanes. */
    List<String> aboveLanes = List.of();

    List<Event.Entry> probed = List.of();
    List<Event.Entry> powerOn = List.of();
    List<Event.Entry> powerOff = List.of();
    private final LinuxDriver.Match match;
    private final Value entry;
    private final Value driver;
    private Value panel = Value.ZERO;
    private Value result = Value.ZERO;
    private boolean keepsTime;
    private int resumed;

    Binding(Source source, LinuxDriver.Match match, @Nullable PanelNode node, boolean linksTwice) {
        this.match = match;
        this.run = new Run(source, new Notes());
        this.data = run.data();
        this.tree = new TreeEnds(run, node, linksTwice);
        this.power = new PowerEnds(run, tree);
        this.modes = new ModeEnds(run);
        this.dsi = new DsiEnds(run);
        this.device = newDevice();
        LinuxDriver.provideCore(run);
        provideDevices();
        providePanel();
        tree.provide();
        power.provide();
        modes.provide();
        dsi.provide();
        run.watch((path, value, place) ->
                aboveLanes = path.endsWith(".lanes") ? source.commentsAt(place).above() : aboveLanes);
        this.driver = data.global(match.driver());
        this.entry = data.item(data.get(driver, "driver.of_match_table"), match.index());
    }

    static boolean isError(Value value) {
        return value instanceof Value.Int code && code.value() < 0 && code.value() >= -HIGHEST_ERROR;
    }

    private Value.Pointer newDevice() {
        Value.Pointer fresh = data.object("device");
        Value host = data.object("host");
        Value operations = data.object("ops");
        data.set(operations, "transfer", new Value.Function("mipi_dsi_device_transfer"));
        data.set(host, "ops", operations);
        data.set(fresh, "host", host);
        data.set(fresh, "dev.of_node", tree.own);
        return fresh;
    }

    private void provideDevices() {
        run.answers("of_device_get_match_data device_get_match_data", call -> data.get(entry, "data"));
        run.answers("of_match_node of_match_device", call -> entry);
        run.answers(
                "of_device_is_compatible device_is_compatible",
                call -> Value.of(data.text(call.value(1)).equals(match.compatible())));
        run.does(
                "mipi_dsi_set_drvdata platform_set_drvdata",
                call -> data.set(call.value(0), "dev.driver_data", call.value(1)));
        run.answers("mipi_dsi_get_drvdata platform_get_drvdata", call -> data.get(call.value(0), "dev.driver_data"));
        run.does("dev_set_drvdata", call -> data.set(call.value(0), "driver_data", call.value(1)));
        run.answers("dev_get_drvdata", call -> data.get(call.value(0), "driver_data"));
        run.answers("to_mipi_dsi_device to_platform_device", call -> device);
        run.answers("dev_is_mipi_dsi", call -> Value.of(match.isDsi()));
        run.answers("dev_is_platform", call -> Value.of(!match.isDsi()));
        run.answers("dev_name", call -> data.of(match.compatible()));
        run.ignores(
                "devm_add_action devm_add_action_or_reset mipi_dsi_detach mipi_dsi_device_unregister device_link_add");
        run.answers("of_find_mipi_dsi_host_by_node", call -> data.object("host"));
        run.answers(
                "mipi_dsi_device_register_full devm_mipi_dsi_device_register_full of_find_mipi_dsi_device_by_node",
                call -> {
                    Value.Pointer second = newDevice();
                    data.set(second, "mode_flags", data.get(device, "mode_flags"));
                    dsi.second = second;
                    return second;
                });
        run.does("mipi_dsi_attach devm_mipi_dsi_attach", call -> {
            if (call.last().equals(device) && run.machine().performs(false)) {
                attached = data.object("attached");
                data.copy(attached, device);
            }
        });
        run.answers("ktime_get ktime_get_boottime ktime_get_real", call -> now(1));
        run.define(name -> name.equals("jiffies") ? now(1_000_000) : null);
        run.answers("ktime_add", call -> run.machine().apply("+", call.value(0), call.value(1)));
        run.answers("ktime_sub", call -> run.machine().apply("-", call.value(0), call.value(1)));
        run.answers("ktime_before time_before", call -> run.machine().apply("<", call.value(0), call.value(1)));
        run.answers("ktime_after time_after", call -> run.machine().apply(">", call.value(0), call.value(1)));
        run.answers("ktime_add_ms", call -> Value.of(call.number(0) + 1_000_000 * call.number(1)));
        run.answers("ms_to_ktime", call -> Value.of(1_000_000 * call.number(0)));
        run.answers("ktime_to_ms", call -> Value.of(call.number(0) / 1_000_000));
        run.answers("ktime_ms_delta", call -> Value.of((call.number(0) - call.number(1)) / 1_000_000));
        run.answers("msecs_to_jiffies jiffies_to_msecs", call -> call.value(0));
        run.ignores("set_current_state");
        run.does("schedule_timeout schedule_timeout_uninterruptible", call -> run.sleep(call.value(0), 1_000_000));
    }

    /** A tick counts as a millisecond. */
    private Value now(long unit) {
        keepsTime = true;
        return new Value.Int((UPTIME + run.nanos()) / unit, Type.LONG, null);
    }

    private void providePanel() {
        run.does("drm_panel_init", call -> {
            if (call.values().size() > 2) {
                initialise(call.value(0), call.value(2), call.value(3));
            }
        });
        run.answers("devm_drm_panel_alloc", call -> {
            if (!(call.value(1) instanceof Value.OfType container)) {
                throw Unsure.about(call.value(1));
            }
            Value whole = data.allocate(container.type());
            initialise(data.field(whole, call.nameIn(2)), call.value(3), call.value(4));
            return whole;
        });
        run.does(
                "drm_panel_add devm_drm_panel_add",
                call -> panel = run.machine().performs(false) ? call.last() : panel);
        run.does("drm_panel_disable", call -> disable());
        run.ignores("drm_panel_remove devm_rockchip_panel_notifier_register rockchip_panel_notifier_call_chain");
        run.answers(Pattern.compile("pm_runtime_\\w+"), call -> {
            if (call.name().matches(".*_(get|get_sync|resume_and_get)")
                    && run.machine().performs(false)
                    && resumed++ == 0) {
                return powerCallback("runtime_resume");
            } else if (call.name().contains("_put") && run.machine().performs(false) && --resumed == 0) {
                if (call.name().endsWith("autosuspend")) {
                    run.tell(
                            Severity.HINT,
                            "autosuspend",
                            "the driver turns the power off only after an idle time; that delay is left out of power-off");
                }
                return powerCallback("runtime_suspend");
            }
            return Value.ZERO;
        });
        run.does("mtk_panel_ext_create", call -> {
            if (data.number(call.value(1), "dsc_params.enable") != 0) {
                throw new Unsure("it passes DSC settings to MediaTek's DSI host");
            }
        });
        run.ignores("mtk_panel_tch_handle_reg mtk_panel_tch_rst");
    }

    private Value powerCallback(String name) {
        return data.get(driver, "driver.pm") instanceof Value.Pointer callbacks
                ? run.call(data.get(callbacks, name), data.field(device, "dev"))
                : Value.ZERO;
    }

    private void initialise(Value base, Value functions, Value connectorType) {
        data.set(base, "dev", data.field(device, "dev"));
        data.set(base, "funcs", functions);
        data.set(base, "connector_type", connectorType instanceof Value.Int ? connectorType : Value.ZERO);
    }

    /** Returns whether the driver has taken the device and made a panel of it. */
    boolean probe() {
        probed = run.record(() -> result = run.call(data.get(driver, "probe"), device));
        return !isError(result) && panel instanceof Value.Pointer;
    }

    /** For a probe that has failed. */
    String whyNoPanel() {
        Set<String> strangers = run.strangers().met();
        if (!tree.unanswered.isEmpty() && isError(result)) {
            return "its probe function fails" + tree.whatIsLacking();
        }
        return (result instanceof Value.Int code && isError(code)
                        ? "its probe function fails with error " + code.value()
                        : "its probe function registers no panel")
                + (strangers.isEmpty()
                        ? ""
                        : "; it calls " + Words.and(strangers) + ", which this file does not define");
    }

    Value panelField(String name) {
        return data.get(panel, name);
    }

    /** Asks for the modes, and takes the panel up and down as the DRM core does. */
    void cycle() {
        run.strangers().setStrict(true);
        List<Event.Entry> asked = run.record(() -> {
            data.set(panel, "connector", modes.connector);
            data.set(modes.connector, "display_info.panel_orientation", Value.of(-1));
            callback("get_modes", modes.connector);
            if (data.get(panelField("funcs"), "get_orientation") instanceof Value.Function) {
                data.set(modes.connector, "display_info.panel_orientation", callback("get_orientation"));
            }
        });
        probed = Stream.concat(probed.stream(), asked.stream()).toList();
        powerOn = run.record(() -> {
            callback("prepare");
            data.set(panel, "prepared", Value.of(true));
            run.act(new Action.Video(true));
            callback("enable");
            data.set(panel, "enabled", Value.of(true));
            power.light(panelField("backlight"), true);
        });
        powerOff = run.record(() -> {
            disable();
            run.act(new Action.Video(false));
            callback("unprepare");
            data.set(panel, "prepared", Value.of(false));
        });
        if (keepsTime) {
            addRest();
        }
    }

    private void disable() {
        if (Unsure.number(panelField("enabled")) != 0) {
            data.set(panel, "enabled", Value.of(false));
            power.light(panelField("backlight"), false);
            callback("disable");
        }
    }

    /** A driver that watches the clock waits out the time between off and on only when it is started again. */
    private void addRest() {
        List<Event.Entry> again = run.record(() -> callback("prepare"));
        if (!again.isEmpty()
                && again.get(0).does(Action.Wait.class)
                && !powerOn.get(0).does(Action.Wait.class)) {
            Action rest = ((Event.Act) again.get(0).event()).action();
            String text =
                    "the driver waits before it powers the panel on again; to keep that delay, end power-off with '"
                            + StepText.of(rest) + "'";
            run.notes().warning(again.get(0).place(), text);
            powerOff.add(new Event.Entry(
                    new Event.Remark("CHECK: " + text), again.get(0).place(), Comments.NONE));
        }
    }

    private Value callback(String name, Value... more) {
        Value function = data.get(panelField("funcs"), name);
        Value outcome = run.call(
                function, Stream.concat(Stream.of(panel), Stream.of(more)).toArray(Value[]::new));
        if (isError(outcome) && !name.equals("get_orientation") && function instanceof Value.Function failed) {
            Procedure procedure = run.source().program().procedures().get(failed.name());
            run.notes()
                    .error(
                            procedure == null ? run.source().whole() : procedure.place(),
                            Words.quoted(failed.name()) + " fails with error " + Unsure.number(outcome)
                                    + ", so some of its steps may be missing");
        }
        return outcome;
    }
}
