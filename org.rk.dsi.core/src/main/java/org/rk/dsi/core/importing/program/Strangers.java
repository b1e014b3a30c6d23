package org.rk.dsi.core.importing.program;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rk.dsi.core.c.machine.Call;
import org.rk.dsi.core.c.machine.Unknown;
import org.rk.dsi.core.c.machine.Unsure;
import org.rk.dsi.core.c.machine.Value;
import org.rk.dsi.core.c.syntax.Expr;
import org.rk.dsi.core.c.syntax.Type;
import org.rk.dsi.core.importing.initcode.Form;
import org.rk.dsi.core.importing.initcode.Name;
import org.rk.dsi.core.model.Delivery;
import org.rk.dsi.core.source.Severity;
import org.rk.dsi.core.text.Words;

/** Answers the calls of functions that neither the file nor a known platform defines. None passes in silence unless it only logs. */
public final class Strangers {
    private static final Pattern LOGS = Pattern.compile(
            "(?i)(dev|pr|drm|drm_dev)_(err|warn|info|dbg|debug|notice|crit|alert|emerg)\\w*|printk|printf|puts|\\w*assert\\w*|(build_)?bug(_on\\w*)?");

    /** These count only with a text among their arguments. */
    private static final Pattern MAY_LOG =
            Pattern.compile("(?i)\\w*(print|log|dbg|debug|trace|inf|wrn|warn|err|msg|pr|check|func)\\w*");

    private static final Pattern COMPLAINS = Pattern.compile("(?i).*(err|warn|wrn|crit|log_?[ew]$).*");
    private static final Pattern BOOKKEEPING = Pattern.compile(
            "(devm_)?(mutex|spin|raw_spin|sysfs|debugfs|device_(create|remove)|lockdep)_\\w+|init_completion|INIT_((DELAYED_)?WORK|LIST_HEAD)|might_sleep");
    private static final Pattern NEAR_PANEL = Pattern.compile("(?i).*(dsi|mipi|dcs|init|table|push|seq|cmd).*");

    /** Takes a call that is left out, and returns whether it has dealt with it. */
    public interface Listener {
        boolean takes(Call call);
    }

    private final Run run;
    private final Set<String> met = new LinkedHashSet<>();
    private Listener listener = call -> false;
    private boolean strict;

    Strangers(Run run) {
        this.run = run;
    }

    /** When strict, every such call is an error; otherwise only one that looks as if it reached the panel. */
    public void setStrict(boolean always) {
        strict = always;
    }

    public void setListener(Listener first) {
        listener = first;
    }

    /** The names of those that were left out. */
    public Set<String> met() {
        return met;
    }

    static Unknown outcome(Call call) {
        return Unknown.of(
                Unknown.Source.OUTCOME,
                "",
                "the result of " + Words.quoted(call.name()) + ", which the file does not define");
    }

    Value answer(Call call) {
        Name name = Name.of(call.name());
        boolean hasText = call.arguments().stream().anyMatch(argument -> argument instanceof Expr.Text);
        if (LOGS.matcher(call.name()).matches()
                || hasText
                        && MAY_LOG.matcher(call.name()).matches()
                        && !call.name().matches("(?i).*(prop|write|send).*")) {
            if (COMPLAINS.matcher(call.name()).matches()) {
                run.machine().complain();
            }
            return Value.ZERO;
        } else if (BOOKKEEPING.matcher(call.name()).matches()) {
            return Value.ZERO;
        } else if (listener.takes(call) || isSignal(call, name)) {
            return outcome(call);
        }
        met.add(call.name());
        String quoted = Words.quoted(call.name());
        if (name.saysOtherChip()) {
            run.add(new Event.Remark("Set apart, line " + call.place().line() + ": " + textOf(call)), List.of());
            run.tell(
                    strict ? Severity.ERROR : Severity.WARNING,
                    call.name(),
                    quoted + " accesses a chip other than the panel, so its calls are kept only as comments; the"
                            + " board must do this in another way");
        } else if (strict || name.saysWait() || name.saysReset() || mayReachPanel(call, name)) {
            run.machine().performs(name.saysWrite());
            run.lost(
                    textOf(call),
                    "the file does not define " + quoted + " (say what it does with --form " + call.name()
                            + "=FIELDS)");
        } else {
            // It is no reason to call a branch undecided, as the result holds it in neither case.
            if (!run.machine().isRehearsing()) {
                run.add(new Event.Remark("Left out, line " + call.place().line() + ": " + textOf(call)), List.of());
            }
            run.tell(
                    Severity.WARNING,
                    call.name(),
                    "left out the calls of " + quoted + ", which the file does not define");
        }
        Unknown written = Unknown.of("the data that " + quoted + " writes to its arguments");
        IntStream.range(0, call.arguments().size())
                .filter(at -> call.arguments().get(at) instanceof Expr.Unary || name.has("read") || name.has("get"))
                .forEach(at -> run.data().forget(call.value(at), written));
        return outcome(call);
    }

    private static boolean mayReachPanel(Call call, Name name) {
        boolean hasBytes = call.values().stream()
                .anyMatch(value -> value instanceof Value.Pointer pointer
                        && pointer.target().equals(Type.CHAR)
                        && !pointer.block().name().isEmpty());
        long numbers =
                call.values().stream().filter(Value.Int.class::isInstance).count();
        return !name.isForeign()
                && (name.saysWrite()
                        || hasBytes
                        || numbers > 1
                        || NEAR_PANEL.matcher(call.name()).matches());
    }

    /** A wait or the reset pin, by its name. */
    private boolean isSignal(Call call, Name name) {
        List<Value> numbers =
                call.values().stream().filter(Value.Int.class::isInstance).toList();
        if (name.saysWait() && numbers.size() == 1 && numbers.get(0) == call.last() && !name.has("for")) {
            if (name.timeUnit() == 0) {
                run.tell(
                        Severity.WARNING,
                        call.name(),
                        "the name " + Words.quoted(call.name())
                                + " gives no unit of time, so its argument is read as milliseconds");
            }
            run.sleep(numbers.get(0), name.timeUnit() == 0 ? 1_000_000 : name.timeUnit());
            return true;
        } else if (name.saysReset() && !strict && call.last() instanceof Value.Int level && level.value() >> 1 == 0) {
            run.add(new Event.Level(Pins.RESET, level.value() == 1, false), List.of());
            return true;
        } else if (name.saysReset() && call.values().isEmpty() && name.has("high") != name.has("low")) {
            run.add(new Event.Level(Pins.RESET, name.has("high"), false), List.of());
            return true;
        }
        return false;
    }

    public static String textOf(Call call) {
        return IntStream.range(0, Math.min(call.values().size(), 40))
                .mapToObj(at -> call.value(at) instanceof Value.Int number
                        ? "0x" + Long.toHexString(number.value()).toUpperCase(Locale.ROOT)
                        : call.nameIn(at).isEmpty() ? "..." : call.nameIn(at))
                .collect(Collectors.joining(", ", call.name() + "(", ")"));
    }

    /** As the user has settled it. Each call is a whole packet, a wait, or nothing. */
    Value inForm(Call call, Form form) {
        List<Form.Field> fields = form.fields();
        if (fields.contains(Form.Field.IGNORE)) {
            return Value.ZERO;
        } else if (fields.contains(Form.Field.SELECT)
                || fields.contains(Form.Field.ADDRESS)
                || fields.equals(List.of(Form.Field.DATA))) {
            throw new Unsure("in code for a known platform, a --form must describe a complete packet in one call");
        }
        int command = fields.indexOf(Form.Field.COMMAND);
        int data = fields.indexOf(Form.Field.DATA);
        int count = fields.indexOf(Form.Field.COUNT);
        List<Value.Int> bytes = new ArrayList<>();
        for (int at = 0; at < call.values().size(); at++) {
            if (at == command || at == data || at > data && data == fields.size() - 1) {
                Value value = call.value(at);
                bytes.addAll(
                        value instanceof Value.Int number
                                ? List.of(number)
                                : run.data()
                                        .bytes(value, count < 0 ? run.data().remaining(value) : call.number(count)));
            }
        }
        if (fields.contains(Form.Field.TYPE)) {
            run.typed(call.number(fields.indexOf(Form.Field.TYPE)), bytes);
        } else if (fields.contains(Form.Field.KIND) && call.number(fields.indexOf(Form.Field.KIND)) >= 0x10) {
            run.generic(bytes, Delivery.USUAL);
        } else if (command >= 0) {
            run.write(bytes);
        }
        if (fields.contains(Form.Field.WAIT)) {
            run.sleep(call.value(fields.indexOf(Form.Field.WAIT)), 1_000_000);
        }
        return Value.ZERO;
    }
}
