package org.rk.dsi.core.importing.program;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.c.machine.Call;
import org.rk.dsi.core.c.machine.Data;
import org.rk.dsi.core.c.machine.Machine;
import org.rk.dsi.core.c.machine.Surroundings;
import org.rk.dsi.core.c.machine.Unknown;
import org.rk.dsi.core.c.machine.Unsure;
import org.rk.dsi.core.c.machine.Value;
import org.rk.dsi.core.importing.initcode.Form;
import org.rk.dsi.core.importing.initcode.Name;
import org.rk.dsi.core.model.Action;
import org.rk.dsi.core.model.Bytes;
import org.rk.dsi.core.model.Comments;
import org.rk.dsi.core.model.Delivery;
import org.rk.dsi.core.packet.DataType;
import org.rk.dsi.core.source.Expression;
import org.rk.dsi.core.source.Limits;
import org.rk.dsi.core.source.Macros;
import org.rk.dsi.core.source.Note;
import org.rk.dsi.core.source.Notes;
import org.rk.dsi.core.source.Place;
import org.rk.dsi.core.source.Refusal;
import org.rk.dsi.core.source.Severity;
import org.rk.dsi.core.text.Figures;
import org.rk.dsi.core.text.Words;

/** One run of a program: the ends that it can reach, and the record of what it did there. */
public final class Run implements Surroundings {
    public static final String READ_IS_LEFT_OUT =
            "the code reads from the panel, but power-on and power-off have no read step; the"
                    + " import assumes that the panel gives the expected answer";

    private static final long LONGEST_WAIT = 1_000_000_000_000L;

    private record Family(Pattern names, Function<Call, @Nullable Value> end) {}

    /** Takes what the code assigns to the fields of a struct that it does not define. */
    public interface Assignments {
        void take(String path, Value value, Place place);
    }

    private final Source source;
    private final Notes notes;
    private final Machine machine;
    private final Data data;
    private final Strangers strangers;
    private final Map<String, Function<Call, Value>> ends = new HashMap<>();
    private final List<Family> families = new ArrayList<>();
    private final Map<String, Value> constants = new HashMap<>();
    private final List<Function<String, @Nullable Value>> constantFamilies = new ArrayList<>();
    private final Map<String, List<String>> structs = new LinkedHashMap<>();
    private final Set<String> replaced = new HashSet<>();
    private final Set<String> told = new HashSet<>();
    private final Set<Place> commented = new HashSet<>();
    private Assignments assignments = (path, value, place) -> {};
    private List<Event.Entry> entries = new ArrayList<>();
    private Place subject;
    private boolean appliesForms = true;
    private boolean hasLostPacket;
    private int recorded;
    private long nanos;

    /** It starts with the ends that every platform has. */
    public Run(Source source, Notes notes) {
        this.source = source;
        this.notes = notes;
        this.subject = source.whole();
        this.machine = new Machine(source.program(), this, source.budget());
        this.data = machine.data();
        this.strangers = new Strangers(this);
        new CommonEnds(this).provide();
    }

    public Source source() {
        return source;
    }

    public Notes notes() {
        return notes;
    }

    public Machine machine() {
        return machine;
    }

    public Data data() {
        return data;
    }

    public Strangers strangers() {
        return strangers;
    }

    /** The sum of the waits so far. */
    public long nanos() {
        return nanos;
    }

    /** How many events have been recorded. */
    public int count() {
        return recorded;
    }

    /** Whether a call of a known end, or a table in a known form, could not be worked out. */
    public boolean hasLostPacket() {
        return hasLostPacket;
    }

    /** The calls that the user has given a form go to the listener, as any other. */
    void leaveFormsToCaller() {
        appliesForms = false;
    }

    /** The value of a macro or enumerator; null if it is no plain number. */
    public @Nullable Long valueOf(String name) {
        Macros.Macro macro = source.macros().find(name);
        if (macro != null) {
            return Expression.valueOf(macro.body(), other -> null);
        }
        return machine.constant(name) instanceof Value.Int number ? number.value() : null;
    }

    /** The names are parted by blanks. */
    public void answers(String names, Function<Call, Value> end) {
        for (String name : names.split(" ")) {
            ends.put(name, end);
        }
    }

    /** For functions that return 0. */
    public void does(String names, Consumer<Call> end) {
        answers(names, call -> {
            end.accept(call);
            return Value.ZERO;
        });
    }

    public void ignores(String names) {
        answers(names, call -> Value.ZERO);
    }

    /** The end may decline a call with null. */
    public void answers(Pattern names, Function<Call, @Nullable Value> end) {
        families.add(new Family(names, end));
    }

    /** Answers a function even though the file defines it. */
    public void replace(String function) {
        replaced.add(function);
    }

    /** As in {@code A=1 B=0x20}, each name after the prefix. */
    public void define(String prefix, String definitions) {
        for (String definition : definitions.split(" ")) {
            int equals = definition.indexOf('=');
            constants.put(
                    prefix + definition.substring(0, equals), Value.of(Long.decode(definition.substring(equals + 1))));
        }
    }

    public void define(Function<String, @Nullable Value> family) {
        constantFamilies.add(family);
    }

    /** The order of the fields, parted by blanks, of the structs whose names end so. */
    public void declare(String ending, String fields) {
        structs.put(ending, List.of(fields.split(" ")));
    }

    public void watch(Assignments watcher) {
        assignments = watcher;
    }

    /** What some work does to the panel. A fault of the code ends it with an error. */
    public List<Event.Entry> record(Runnable work) {
        return record(source.whole(), work);
    }

    /** The place stands for that of a call, where the work makes none. */
    public List<Event.Entry> record(Place place, Runnable work) {
        subject = place;
        List<Event.Entry> own = new ArrayList<>();
        entries = own;
        commented.clear();
        try {
            work.run();
        } catch (Refusal fault) {
            notes.error(fault.place(), fault.reason() + "; the steps after this point are missing from the import");
            own.add(new Event.Entry(
                    new Event.Remark("LEFT OUT from line " + fault.place().line() + " on: " + fault.reason()),
                    fault.place(),
                    Comments.NONE));
        } catch (Unsure unsure) {
            hasLostPacket = true;
            notes.error(
                    place,
                    "rkdsi could not run this code to its end, because " + unsure.getMessage()
                            + source.absentHeaders());
        }
        entries = new ArrayList<>();
        return own;
    }

    /** Calls what a pointer names, if it is not null. */
    public Value call(Value function, Value... arguments) {
        if (function instanceof Value.Function known) {
            return machine.call(known.name(), arguments);
        } else if (function instanceof Unknown unknown && !unknown.name().isEmpty()) {
            return machine.call(unknown.name(), arguments);
        }
        Unsure.number(function);
        return Value.ZERO;
    }

    /** Calls the function that the file gives to a field of its platform's table, if it gives one. */
    public void callField(String field, Value... arguments) {
        List<String> functions = source.functionsFor(field);
        if (functions.size() > 1) {
            tell(
                    Severity.ERROR,
                    "several",
                    "the file describes several panels, and only the one with " + Words.quoted(functions.get(0))
                            + " is imported");
        }
        functions.stream().limit(1).forEach(function -> machine.call(function, arguments));
    }

    public void act(Action action) {
        add(new Event.Act(action), List.of());
    }

    /** The amount is in units of so many nanoseconds. */
    public void sleep(Value amount, long unit) {
        long count = Unsure.number(amount);
        if (count < 0 || count > LONGEST_WAIT / unit) {
            throw new Unsure("its wait of " + count + " x " + Figures.time(unit) + " is negative or too long");
        } else if (count > 0) {
            nanos += machine.isRehearsing() ? 0 : count * unit;
            add(new Event.Act(new Action.Wait(count * unit)), List.of((Value.Int) amount));
        }
    }

    public void dcs(List<Value.Int> bytes, Delivery delivery) {
        if (bytes.isEmpty()) {
            throw new Unsure("it has no command");
        }
        add(new Event.Act(new Action.Dcs(bytesOf(bytes), false), delivery), bytes);
    }

    public void generic(List<Value.Int> bytes, Delivery delivery) {
        add(new Event.Act(new Action.Generic(bytesOf(bytes)), delivery), bytes);
    }

    /** For a call that does not say which family its packet is of. */
    public void write(List<Value.Int> bytes) {
        if (source.options().generic()) {
            generic(bytes, Delivery.USUAL);
        } else {
            dcs(bytes, Delivery.USUAL);
        }
    }

    public void typed(long type, List<Value.Int> bytes) {
        if (type >> 6 != 0 || DataType.find((int) type).isEmpty()) {
            throw new Unsure("its type, 0x" + Long.toHexString(type) + ", is not a DSI data type");
        } else if (type != DataType.SET_MAXIMUM_RETURN_SIZE.code()) {
            add(new Event.Typed((int) type, bytesOf(bytes)), bytes);
        }
    }

    /** A command and then its parameters. */
    public List<Value.Int> packet(Value command, Value parameters, long count) {
        if (Unsure.number(command) >> Byte.SIZE != 0) {
            throw new Unsure("its command, 0x" + Long.toHexString(Unsure.number(command)) + ", is not a byte");
        }
        return Stream.concat(Stream.of((Value.Int) command), data.bytes(parameters, count).stream())
                .toList();
    }

    /** Each argument from some index on is one byte. */
    public static List<Value.Int> listed(Call call, int from) {
        IntStream.range(from, call.values().size()).forEach(call::number);
        return call.values().stream().skip(from).map(Value.Int.class::cast).toList();
    }

    public static Bytes bytesOf(List<Value.Int> bytes) {
        return Bytes.of(bytes.stream().mapToInt(one -> (int) one.value()).toArray());
    }

    /** The numbers lead to the rows that it comes from, and so to their comments. */
    public void add(Event event, List<Value.Int> numbers) {
        Event.Entry bare = new Event.Entry(event, source.whole(), Comments.NONE);
        if (!machine.performs(bare.isPacket())) {
            return;
        }
        Place place = here();
        recorded += 1 + numbers.size() / 20;
        if (recorded > Limits.STEPS) {
            throw place.overLimit("the code has more than " + Limits.STEPS
                    + " commands and waits, which is rkdsi's limit; check that this loop ends");
        }
        List<String> above = new ArrayList<>();
        List<String> beside = new ArrayList<>();
        Stream.concat(
                        machine.calls().stream().map(Call::place),
                        numbers.stream().map(Value.Int::origin))
                .filter(line -> line != null && commented.add(line))
                .map(source::commentsAt)
                .forEach(comments -> {
                    above.addAll(comments.above());
                    beside.addAll(comments.beside());
                });
        if (beside.size() > 1) {
            above.addAll(beside);
            beside.clear();
        }
        entries.add(new Event.Entry(event, place, new Comments(above, beside)));
    }

    /** The line of the innermost call that the file makes. */
    public Place here() {
        List<Call> calls = machine.calls();
        return calls.isEmpty() || calls.get(calls.size() - 1).place().line() == 0
                ? subject
                : calls.get(calls.size() - 1).place();
    }

    /** Says something once for each subject, unless the branch is only rehearsed. */
    public void tell(Severity level, String subject, String message) {
        if (!machine.isRehearsing() && told.add(subject)) {
            notes.add(new Note(level, here(), message));
        }
    }

    /** Something that the result cannot do without is missing from it. */
    public void lost(String what, String why) {
        add(new Event.Remark("LEFT OUT, line " + here().line() + ": " + what + ", as " + why), List.of());
        tell(
                Severity.ERROR,
                why,
                "left out " + what + ", because " + why + (why.contains("not define") ? source.absentHeaders() : ""));
    }

    /** The language has no step that reads. The answer is unknown, and goes to so many bytes. */
    public void read(Severity level, Value buffer, long count) {
        add(new Event.Remark("Left out, line " + here().line() + ": a read from the panel"), List.of());
        tell(level, "read", READ_IS_LEFT_OUT);
        if (buffer instanceof Value.Pointer pointer) {
            long room = Math.max(0, pointer.block().size() - pointer.offset());
            data.fill(pointer, answer(), Math.min(Math.max(0, count), room));
        }
    }

    public static Unknown answer() {
        return Unknown.of(Unknown.Source.ANSWER, "", "the panel's answer to a read");
    }

    @Override
    public @Nullable Value constant(String name) {
        Value value = constants.get(name);
        for (int at = 0; value == null && at < constantFamilies.size(); at++) {
            value = constantFamilies.get(at).apply(name);
        }
        return value;
    }

    @Override
    public List<String> fieldsOf(String type) {
        return structs.keySet().stream()
                .filter(type::endsWith)
                .findFirst()
                .map(structs::get)
                .orElse(List.of());
    }

    @Override
    public boolean replaces(String function) {
        return replaced.contains(function) || source.options().forms().containsKey(function);
    }

    @Override
    public Value answer(Call call) {
        try {
            Form form = source.options().forms().get(call.name());
            Function<Call, Value> end = ends.get(call.name());
            if (form != null) {
                return appliesForms ? strangers.inForm(call, form) : strangers.answer(call);
            } else if (end != null) {
                return end.apply(call);
            }
            for (Family family : families) {
                Value result = family.names().matcher(call.name()).matches()
                        ? family.end().apply(call)
                        : null;
                if (result != null) {
                    return result;
                }
            }
            return strangers.answer(call);
        } catch (Unsure unsure) {
            hasLostPacket |= machine.performs(Name.of(call.name()).saysWrite());
            lost("the call of " + Words.quoted(call.name()), String.valueOf(unsure.getMessage()));
            return Strangers.outcome(call);
        }
    }

    /** Whether an end is provided by this very name. */
    public boolean knows(String function) {
        return ends.containsKey(function);
    }

    @Override
    public void assigned(String path, Value value, Place place) {
        if (!path.contains(".") && Name.of(path).saysReset() && value instanceof Value.Int level) {
            add(new Event.Level(Pins.RESET, level.value() != 0, false), List.of(level));
        } else if (!machine.isRehearsing()) {
            assignments.take(path, value, place);
        }
    }

    @Override
    public void undecided(Place place, Unknown condition) {
        entries.add(new Event.Entry(
                new Event.Remark("CHECK line " + place.line() + ": the branch that runs depends on " + condition),
                place,
                Comments.NONE));
        if (told.add("undecided " + condition)) {
            boolean isName = condition.source() == Unknown.Source.NAME;
            notes.error(
                    place,
                    "what the code does here depends on " + condition + ", so only one branch is imported"
                            + (isName
                                    ? " (give the value with -D NAME=VALUE, or its header's folder with -I DIR)"
                                            + source.absentHeaders()
                                    : ""));
        }
        if (++recorded > Limits.STEPS) {
            throw place.overLimit("rkdsi cannot evaluate this condition, so the loop does not end");
        }
    }
}
