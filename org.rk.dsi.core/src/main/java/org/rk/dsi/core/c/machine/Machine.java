package org.rk.dsi.core.c.machine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.c.syntax.Expr;
import org.rk.dsi.core.c.syntax.Procedure;
import org.rk.dsi.core.c.syntax.Program;
import org.rk.dsi.core.c.syntax.Type;
import org.rk.dsi.core.c.syntax.Variable;
import org.rk.dsi.core.io.InputException;
import org.rk.dsi.core.source.Place;
import org.rk.dsi.core.source.Refusal;
import org.rk.dsi.core.text.Words;

/**
 * One run of a program, with globals of its own. A fault of the code is a {@link Refusal}, after which other functions can
 * still be called. A limit is an {@link InputException}.
 */
public final class Machine {
    /** A variable of a running function. */
    private record Local(String name, Location location) {}

    final Program program;
    final Surroundings surroundings;
    final Budget budget;
    final Layout layout;
    final Memory memory;
    final Branching branching;
    final Evaluator evaluator;
    final Executor executor;

    private final Initialiser initialiser;
    private final Map<String, Location> globals = new HashMap<>();
    private final Map<Variable, Location> statics = new IdentityHashMap<>();
    private final Map<String, Unknown> undefined = new HashMap<>();
    private final List<Local> locals = new ArrayList<>();
    private final List<Call> calls = new ArrayList<>();
    private final Set<String> entered = new HashSet<>();

    /** Where the locals of the running function start. */
    private int frame;

    public Machine(Program program, Surroundings surroundings, Budget budget) {
        this.program = program;
        this.surroundings = surroundings;
        this.budget = budget;
        this.layout = new Layout(this);
        this.memory = new Memory(budget, layout);
        this.branching = new Branching(memory, surroundings);
        this.evaluator = new Evaluator(this);
        this.executor = new Executor(this);
        this.initialiser = new Initialiser(this);
        budget.startRun();
    }

    /** Reads and writes the code's objects. */
    public Data data() {
        return new Data(this);
    }

    /** A parameter that is not given is unknown. */
    public Value call(String function, Value... arguments) {
        Place place = calls.isEmpty()
                ? new Place(budget.place().file(), 0)
                : calls.get(calls.size() - 1).place();
        return invoke(new Call(function, List.of(arguments), List.of(), place));
    }

    /** The calls that are running, the outermost first. */
    public List<Call> calls() {
        return Collections.unmodifiableList(calls);
    }

    /** The functions of the file that have run. */
    public Set<String> entered() {
        return Collections.unmodifiableSet(entered);
    }

    /** Whether any code has read from a global. */
    public boolean hasRead(String global) {
        Location location = globals.get(global);
        return location != null && location.block().read;
    }

    /** The surroundings ask this before they do anything that the panel would notice: a branch may only be rehearsed. */
    public boolean performs(boolean isPacket) {
        budget.spend(1);
        return branching.performs(isPacket);
    }

    public boolean isRehearsing() {
        return branching.isRehearsing();
    }

    /** The code reports a failure, which marks the branch that it is in. */
    public void complain() {
        branching.complain();
    }

    public Value apply(String operator, Value left, Value right) {
        return evaluator.arithmetic().binary(operator, left, right);
    }

    Value invoke(Call call) {
        Procedure procedure = program.procedures().get(call.name());
        calls.add(call);
        int outer = frame;
        int scope = openScope();
        budget.enter(call.place());
        try {
            if (procedure == null || surroundings.replaces(call.name())) {
                return surroundings.answer(call);
            }
            entered.add(call.name());
            frame = scope;
            for (int at = 0; at < procedure.parameters().size(); at++) {
                Variable parameter = procedure.parameters().get(at);
                Location location = memory.allocate(parameter.name(), layout.resolved(parameter.type()), null);
                String description = "the parameter " + Words.quoted(parameter.name());
                assign(
                        location,
                        at < call.values().size()
                                ? call.value(at)
                                : Unknown.of(Unknown.Source.OTHER, parameter.name(), description));
                locals.add(new Local(parameter.name(), location));
            }
            Flow flow = executor.run(procedure.body());
            if (flow.kind() == Flow.Kind.GOTO) {
                throw procedure
                        .place()
                        .refusal("the label " + Words.quoted(flow.label())
                                + " is not in a block that encloses its goto");
            }
            return flow.kind() == Flow.Kind.RETURN
                    ? converted(flow.result(), layout.resolved(procedure.result()))
                    : Value.ZERO;
        } finally {
            budget.leave();
            closeScope(scope);
            frame = outer;
            calls.remove(calls.size() - 1);
        }
    }

    int openScope() {
        return locals.size();
    }

    void closeScope(int scope) {
        locals.subList(scope, locals.size()).clear();
    }

    void declare(Variable variable) {
        Expr content = variable.initialiser();
        Location location = statics.get(variable);
        if (variable.storage() == Variable.Storage.EXTERNAL) {
            return;
        } else if (location != null) {
            locals.add(new Local(variable.name(), location));
            return;
        }
        boolean isStatic = variable.storage() == Variable.Storage.STATIC;
        Unknown unset = isStatic || content != null
                ? null
                : Unknown.of(Unknown.Source.OUTCOME, "", Words.quoted(variable.name()) + ", which is never set");
        Location fresh = memory.allocate(variable.name(), initialiser.typeOf(variable.type(), content), unset);
        locals.add(new Local(variable.name(), fresh));
        if (isStatic) {
            statics.put(variable, fresh);
        }
        if (content != null && isStatic) {
            branching.forGood(() -> initialiser.fill(fresh, content));
        } else if (content != null) {
            initialiser.fill(fresh, content);
        }
    }

    Location created(String name, Type type, Expr content) {
        Location location = memory.allocate(name, initialiser.typeOf(type, content), null);
        branching.forGood(() -> initialiser.fill(location, content));
        return location;
    }

    private @Nullable Location local(String name) {
        budget.touch(locals.size() - frame);
        for (int at = locals.size() - 1; at >= frame; at--) {
            if (locals.get(at).name().equals(name)) {
                return locals.get(at).location();
            }
        }
        return null;
    }

    boolean isDeclared(String name) {
        return local(name) != null || program.variables().containsKey(name);
    }

    boolean isAssignable(Expr.Identifier identifier) {
        return constant(identifier) == null;
    }

    /** The value of an enumerator, or of a constant of the surroundings; null for any other name. */
    public @Nullable Value constant(String name) {
        return constant(new Expr.Identifier(name, budget.place()));
    }

    /** Null for a variable, and for a name that is not known at all. */
    @Nullable
    Value constant(Expr.Identifier identifier) {
        String name = identifier.name();
        if (isDeclared(name)) {
            return null;
        } else if (program.procedures().containsKey(name)) {
            return new Value.Function(name);
        }
        Expr enumerator = program.enumerator(name);
        Value value = enumerator != null ? evaluator.value(enumerator) : surroundings.constant(name);
        return value instanceof Value.Int number
                ? new Value.Int(number.value(), number.type(), identifier.place())
                : value;
    }

    /** A name that nothing declares is a global of another file. */
    Location variable(String name) {
        Location location = local(name);
        location = location == null ? globals.get(name) : location;
        return location == null ? global(name) : location;
    }

    Unknown undefined(String name) {
        return undefined.computeIfAbsent(
                name,
                fresh ->
                        Unknown.of(Unknown.Source.NAME, name, Words.quoted(name) + ", which the file does not define"));
    }

    private Location global(String name) {
        Variable variable = program.variables().get(name);
        Expr content = variable == null ? null : variable.initialiser();
        if (variable == null || content == null && variable.storage() == Variable.Storage.EXTERNAL) {
            Location foreign = memory.allocate(
                    name,
                    variable == null ? Type.ANY : atFileScope(() -> layout.resolved(variable.type())),
                    undefined(name));
            foreign.block().foreign = undefined(name);
            globals.put(name, foreign);
            return foreign;
        }
        Location location =
                memory.allocate(name, atFileScope(() -> initialiser.typeOf(variable.type(), content)), null);
        globals.put(name, location);
        if (content != null) {
            location.block().pending = () -> atFileScope(() -> {
                branching.forGood(() -> initialiser.fill(location, content));
                return location;
            });
        }
        return location;
    }

    private <T> T atFileScope(Supplier<T> work) {
        int outer = frame;
        Place place = budget.place();
        frame = locals.size();
        budget.enter(place);
        try {
            return work.get();
        } catch (Flow.Escape escape) {
            throw place.refusal("an initialiser contains a jump that leaves it");
        } finally {
            budget.leave();
            budget.returnTo(place);
            frame = outer;
        }
    }

    /** Returns what was stored. */
    Value assign(Location target, Value value) {
        Type type = target.type() instanceof Type.PointerTo ? layout.resolved(target.type()) : target.type();
        Value stored = value instanceof Open open && type instanceof Type.Opaque
                ? memory.duplicate(open)
                : converted(value, type);
        memory.store(target, stored);
        return stored;
    }

    Value converted(Value value, Type type) {
        if (type instanceof Type.Whole whole && value instanceof Value.Int number) {
            return new Value.Int(whole.wrap(number.value()), whole, number.origin());
        } else if (type == Type.Simple.BOOL) {
            return Arithmetic.truth(value);
        } else if (type instanceof Type.PointerTo pointer && pointer.target() != Type.Simple.FUNCTION) {
            if (value instanceof Value.Pointer other) {
                // What is passed as a type of an absent header keeps the type that it has.
                boolean keeps = pointer.target() instanceof Type.Opaque && !(other.target() instanceof Type.Simple);
                return keeps ? other : new Value.Pointer(other.block(), other.offset(), pointer.target());
            }
            return value instanceof Unknown unknown ? memory.behind(unknown, pointer.target()) : value;
        }
        return value;
    }
}
