package org.rk.dsi.core.importing.program;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.c.machine.Call;
import org.rk.dsi.core.c.machine.Unknown;
import org.rk.dsi.core.c.machine.Value;
import org.rk.dsi.core.c.syntax.Expr;
import org.rk.dsi.core.c.syntax.Procedure;
import org.rk.dsi.core.c.syntax.Type;
import org.rk.dsi.core.c.syntax.Variable;
import org.rk.dsi.core.importing.initcode.Argument;
import org.rk.dsi.core.importing.initcode.Evaluated;
import org.rk.dsi.core.importing.initcode.Name;
import org.rk.dsi.core.io.InputException;
import org.rk.dsi.core.model.Action;
import org.rk.dsi.core.model.Comments;
import org.rk.dsi.core.source.Notes;
import org.rk.dsi.core.source.Place;
import org.rk.dsi.core.source.Token;
import org.rk.dsi.core.text.Words;

/**
 * Runs a maker's code that sends a table through functions of no known platform. The loop then decides what the table
 * means, and only the calls that it makes are left to be judged by their shape.
 */
public final class Unroller {
    private static final Pattern COUNT = Pattern.compile("(?i)\\w*(len|length|count|cnt|size|num|bytes)\\w*|n");
    private static final Pattern STARTS = Pattern.compile("(?i).*init.*");

    private final Source source;
    private final List<Evaluated.Function> functions = new ArrayList<>();
    private final Map<Evaluated.Function, Notes> faults = new IdentityHashMap<>();
    private final Set<String> read = new HashSet<>();
    private final List<Evaluated.Call> assigned = new ArrayList<>();
    private boolean sendsFromTable;

    private Unroller(Source source) {
        this.source = source;
    }

    /** Null if the file is not all C, or if no loop of it sends a table. */
    public static @Nullable Evaluated run(Source source, Notes notes) {
        Unroller unroller = new Unroller(source);
        if (source.program().unread().stream().anyMatch(unread -> Source.hasBytes(unread.tokens()))) {
            return null;
        }
        source.roots().stream().filter(root -> !unroller.isEnd(root)).forEach(unroller::add);
        if (!unroller.sendsFromTable) {
            return null;
        }
        int most = unroller.functions.stream()
                .mapToInt(function -> function.calls().size())
                .max()
                .orElse(0);
        unroller.functions.removeIf(function -> !unroller.keep(function, most, notes));
        source.tables().stream()
                .filter(table -> !unroller.read.contains(table.name()))
                .forEach(table -> notes.warning(
                        table.place(), "left out: no code in the file sends " + Words.quoted(table.name())));
        return new Evaluated(unroller.functions, source.macros(), source.written(), unroller.assigned);
    }

    private boolean keep(Evaluated.Function function, int most, Notes notes) {
        Notes own = Objects.requireNonNull(faults.get(function));
        if (own.hasErrors()
                && 2 * function.calls().size() < most
                && !STARTS.matcher(function.name()).matches()) {
            notes.hint(
                    function.place(),
                    Words.quoted(function.name())
                            + " is left out, because it depends on values that the file does not give");
            return false;
        }
        own.all().forEach(notes::add);
        return true;
    }

    /** A function that waits, or that puts bytes on a bus, is judged by its calls and not by what it does with pins. */
    private boolean isEnd(Procedure function) {
        Name name = Name.of(function.name());
        List<Token> body = function.tokens();
        List<Name> callees = IntStream.range(1, body.size())
                .filter(at -> body.get(at).is('(') && body.get(at - 1).isName())
                .mapToObj(at -> body.get(at - 1).text())
                .distinct()
                .map(Name::of)
                .toList();
        boolean takesTable = function.parameters().stream()
                .anyMatch(parameter -> parameter.type() instanceof Type.PointerTo pointer
                        && (pointer.target() instanceof Type.Struct struct && struct.fields() != null
                                || callees.stream().anyMatch(Name::saysWait)));
        return !function.parameters().isEmpty()
                && (name.saysWait()
                        || name.saysWrite()
                                && !takesTable
                                && callees.stream().filter(Name::saysWrite).count() < 2);
    }

    private void add(Procedure root) {
        Run run = new Run(source, new Notes());
        source.program().procedures().values().stream()
                .filter(this::isEnd)
                .map(Procedure::name)
                .forEach(run::replace);

        run.watch((path, value, place) ->
                assigned.add(new Evaluated.Call(path, List.of(argumentOf(value, "")), place, Comments.NONE)));
        run.leaveFormsToCaller();
        Set<Place> seen = new HashSet<>();
        run.strangers().setListener(call -> {
            List<Value.Int> numbers = new ArrayList<>();
            List<Argument> arguments = IntStream.range(0, call.values().size())
                    .mapToObj(at -> argumentOf(run, call, at, numbers))
                    .toList();
            run.add(new Event.Called(call.name(), arguments), numbers);

            sendsFromTable |= !Name.of(call.name()).isForeign()
                    && !seen.add(call.place())
                    && numbers.stream()
                            .map(Value.Int::origin)
                            .anyMatch(origin ->
                                    origin != null && source.isInList(origin) && !origin.equals(call.place()));
            return true;
        });
        try {
            List<Evaluated.Call> calls = run.record(() -> run.machine().call(root.name())).stream()
                    .map(Unroller::callOf)
                    .filter(Objects::nonNull)
                    .toList();
            Evaluated.Function function = new Evaluated.Function(root.name(), root.place(), calls);
            functions.add(function);
            faults.put(function, run.notes());
            source.tables().stream()
                    .map(Variable::name)
                    .filter(run.machine()::hasRead)
                    .forEach(read::add);
        } catch (InputException limit) {
            if (STARTS.matcher(root.name()).matches()) {
                throw limit;
            }
        }
    }

    private static Evaluated.@Nullable Call callOf(Event.Entry entry) {
        Event event = entry.event();
        if (event instanceof Event.Called called) {
            return new Evaluated.Call(called.name(), called.arguments(), entry.place(), entry.comments());
        } else if (event instanceof Event.Act act && act.action() instanceof Action.Wait wait) {
            long micros = (wait.nanos() + 999) / 1000;
            return new Evaluated.Call(
                    "udelay", List.of(Argument.of(String.valueOf(micros), micros)), entry.place(), entry.comments());
        } else if (event instanceof Event.Level level) {
            return new Evaluated.Call(
                    "reset",
                    List.of(Argument.of(level.high() ? "1" : "0", level.high() ? 1L : 0L)),
                    entry.place(),
                    entry.comments());
        }
        return null;
    }

    /** A pointer stands for as many bytes as a count beside it says, or else for the rest of its array. */
    private Argument argumentOf(Run run, Call call, int index, List<Value.Int> numbers) {
        Value value = call.value(index);
        if (value instanceof Value.Int number) {
            numbers.add(number);
        }
        if (!(value instanceof Value.Pointer start && start.target() instanceof Type.Whole)
                || start.block().name().isEmpty() && call.arguments().get(index) instanceof Expr.Text) {
            return argumentOf(value, call.nameIn(index));
        }
        long count = IntStream.range(0, call.values().size())
                .filter(at -> call.value(at) instanceof Value.Int
                        && (at == index + 1 || COUNT.matcher(call.nameIn(at)).matches()))
                .mapToLong(call::number)
                .findFirst()
                .orElseGet(() -> run.data().remaining(start));
        List<Value.Int> bytes = run.data().bytes(start, count);
        numbers.addAll(bytes);
        return Argument.list(
                call.nameIn(index),
                bytes.stream().map(one -> Argument.of(one.value())).toList());
    }

    private Argument argumentOf(Value value, String name) {
        if (value instanceof Value.Int number) {
            Place origin = number.origin();
            boolean isHex =
                    origin != null && (source.hasHexAt(origin) || source.isInList(origin)) && number.value() >= 0;
            return isHex ? Argument.of(number.value()) : Argument.of(String.valueOf(number.value()), number.value());
        }
        String text = value instanceof Unknown unknown && !unknown.name().isEmpty() ? unknown.name() : name;
        return Argument.of(text.isEmpty() ? "?" : text, null);
    }
}
