package org.rk.dsi.core.c.machine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.c.syntax.Expr;
import org.rk.dsi.core.c.syntax.Type;
import org.rk.dsi.core.text.Words;

/** Works out expressions. */
final class Evaluator {
    private final Machine machine;
    private final Memory memory;
    private final Layout layout;
    private final Budget budget;
    private final Arithmetic arithmetic;

    Evaluator(Machine machine) {
        this.machine = machine;
        this.memory = machine.memory;
        this.layout = machine.layout;
        this.budget = machine.budget;
        this.arithmetic = new Arithmetic(layout, budget);
    }

    Arithmetic arithmetic() {
        return arithmetic;
    }

    Value value(Expr expression) {
        budget.enter(expression.place());
        try {
            return evaluate(expression);
        } finally {
            budget.leave();
        }
    }

    private Value evaluate(Expr expression) {
        if (expression instanceof Expr.Literal literal) {
            return new Value.Int(literal.value(), literal.type(), literal.place());
        } else if (expression instanceof Expr.Identifier identifier) {
            Value constant = machine.constant(identifier);
            return constant != null ? constant : read(machine.variable(identifier.name()));
        } else if (expression instanceof Expr.Binary binary) {
            return binary(binary);
        } else if (expression instanceof Expr.Unary unary) {
            return unary(unary);
        } else if (expression instanceof Expr.Assignment assignment) {
            return assignment(assignment);
        } else if (expression instanceof Expr.Invocation call) {
            return call(call);
        } else if (expression instanceof Expr.Cast cast) {
            return machine.converted(value(cast.operand()), layout.resolved(cast.type()));
        } else if (expression instanceof Expr.Choice choice) {
            return choice(choice);
        } else if (expression instanceof Expr.TypeName name) {
            return new Value.OfType(layout.resolved(name.type()));
        } else if (expression instanceof Expr.Unreadable word) {
            return Unknown.of(Words.quoted(word.text()) + ", which is not a whole number");
        } else if (expression instanceof Expr.Statements inner) {
            Flow flow = machine.executor.run(inner.body());
            if (!flow.goesOn()) {
                throw new Flow.Escape(flow);
            }
            return flow.result();
        }
        return read(location(expression));
    }

    private Value read(Location location) {
        Value value = memory.load(location);
        return location.type() instanceof Type.PointerTo
                ? machine.converted(value, layout.resolved(location.type()))
                : value;
    }

    /** What has no place of its own is given one. */
    Location location(Expr expression) {
        budget.enter(expression.place());
        try {
            if (expression instanceof Expr.Identifier identifier && machine.isAssignable(identifier)) {
                return machine.variable(identifier.name());
            } else if (expression instanceof Expr.Member member) {
                Location owner = member.throughPointer() ? target(value(member.owner())) : location(member.owner());
                return member(owner, member.name());
            } else if (expression instanceof Expr.Index index) {
                return element(location(index.array()), value(index.index()));
            } else if (expression instanceof Expr.Unary unary
                    && unary.operator().equals("*")) {
                return target(value(unary.operand()));
            } else if (expression instanceof Expr.CompoundLiteral literal) {
                return machine.created("", literal.type(), literal.content());
            } else if (expression instanceof Expr.Text) {
                return machine.created("", new Type.Unsized(Type.CHAR, null), expression);
            } else if (expression instanceof Expr.Braces) {
                return machine.created("", Type.ANY, expression);
            }
            Value value = value(expression);
            return value instanceof Value.Aggregate whole ? whole.content() : holding(value);
        } finally {
            budget.leave();
        }
    }

    private Location holding(Value value) {
        Location temporary = memory.allocate("", Type.ANY, null);
        memory.store(temporary, value);
        return temporary;
    }

    Location target(Value pointer) {
        if (pointer instanceof Value.Pointer known) {
            return known.location();
        } else if (pointer instanceof Unknown unknown) {
            return memory.behind(unknown, Type.ANY).location();
        } else if (pointer instanceof Open list) {
            return list.positional || list.fields.containsKey("0") ? memory.field(list, "0") : holding(list);
        } else if (pointer instanceof Value.Function) {
            return holding(pointer);
        } else if (pointer instanceof Value.Int address && address.value() != 0) {
            return holding(Unknown.of("the value at a fixed address"));
        }
        throw budget.place().refusal("the code dereferences a null pointer");
    }

    Location member(Location owner, String name) {
        if (owner.block().untyped || !(owner.type() instanceof Type.Struct struct)) {
            Location slot = new Location(owner.block(), owner.offset(), Type.ANY);
            return memory.field(memory.openAt(slot), name);
        }
        List<Layout.Slot> path = layout.pathTo(struct, name);
        if (path.isEmpty()) {
            throw budget.place().refusal("the struct has no field " + Words.quoted(name));
        }
        Location field = owner;
        for (Layout.Slot slot : path) {
            field = slot.in(field);
        }
        Unknown foreign = owner.block().foreign;
        boolean isLeaf = !(field.type() instanceof Type.Struct || field.type() instanceof Type.Array);
        if (foreign != null && isLeaf && memory.load(field) == foreign) {
            memory.store(field, foreign.field(name));
        }
        return field;
    }

    Location element(Location array, Value index) {
        Value start = read(array);
        if (start instanceof Value.Pointer pointer && index instanceof Value.Int) {
            return target(arithmetic.binary("+", pointer, index));
        } else if (!(index instanceof Value.Int number)) {
            return holding(index instanceof Unknown unknown ? unknown.derived(0, false) : Unknown.of("an address"));
        } else if (start instanceof Open || array.type() instanceof Type.Opaque) {
            Open list = start instanceof Open open ? open : memory.openAt(array);
            return memory.field(list, String.valueOf(number.value()));
        }
        return target(start);
    }

    /** The operand is not evaluated in C, so following a null pointer is no fault here. */
    Type typeOf(Expr expression) {
        budget.enter(expression.place());
        try {
            if (expression instanceof Expr.TypeName name) {
                return layout.resolved(name.type());
            } else if (expression instanceof Expr.Identifier
                    || expression instanceof Expr.Text
                    || expression instanceof Expr.CompoundLiteral) {
                return layout.resolved(location(expression).type());
            } else if (expression instanceof Expr.Index index) {
                return inside(index.array());
            } else if (expression instanceof Expr.Unary unary
                    && unary.operator().equals("*")) {
                return inside(unary.operand());
            } else if (expression instanceof Expr.Member member) {
                Type owner = member.throughPointer() ? inside(member.owner()) : typeOf(member.owner());
                List<Layout.Slot> path =
                        owner instanceof Type.Struct struct ? layout.pathTo(struct, member.name()) : List.of();
                return path.isEmpty()
                        ? Type.ANY
                        : layout.resolved(path.get(path.size() - 1).type());
            } else if (expression instanceof Expr.Cast cast) {
                return layout.resolved(cast.type());
            }
            return typeOfValue(machine.branching.unperformed(() -> value(expression)));
        } finally {
            budget.leave();
        }
    }

    private static Type typeOfValue(Value value) {
        if (value instanceof Value.Pointer pointer) {
            return new Type.PointerTo(pointer.target());
        }
        return value instanceof Value.Int number
                ? number.type()
                : value instanceof Value.Aggregate whole ? whole.content().type() : Type.ANY;
    }

    private Type inside(Expr container) {
        Type type = typeOf(container);
        return type instanceof Type.Array array
                ? array.element()
                : type instanceof Type.PointerTo pointer ? pointer.target() : Type.ANY;
    }

    private Value sizeOf(Expr operand) {
        Type type = typeOf(operand);
        boolean isAbsent =
                operand instanceof Expr.Identifier && location(operand).block().foreign != null
                        || operand instanceof Expr.Identifier && type.equals(Type.ANY);
        return isAbsent
                ? Unknown.of("the size of " + Words.quoted(((Expr.Identifier) operand).name())
                        + ", which is not in the file")
                : new Value.Int(layout.sizeOf(type), Type.SIZE, null);
    }

    private Value unary(Expr.Unary unary) {
        Expr operand = unary.operand();
        return switch (unary.operator()) {
            case "sizeof" -> sizeOf(operand);
            case "*" -> read(location(unary));
            case "&" ->
                operand instanceof Expr.Identifier name && machine.constant(name) instanceof Value.Function function
                        ? function
                        : location(operand).address();
            default -> arithmetic.unary(unary.operator(), value(operand));
        };
    }

    private Value binary(Expr.Binary binary) {
        Value left = value(binary.left());
        String operator = binary.operator();
        if (operator.equals(",")) {
            return value(binary.right());
        } else if (!operator.equals("&&") && !operator.equals("||")) {
            return arithmetic.binary(operator, left, value(binary.right()));
        }
        long settling = operator.equals("||") ? 1 : 0;
        Value first = Arithmetic.truth(left);
        if (first instanceof Value.Int known) {
            return known.value() == settling ? known : Arithmetic.truth(value(binary.right()));
        }
        Unknown unknown = (Unknown) first;
        List<Value> second = new ArrayList<>();
        Supplier<Flow> rest = () -> {
            second.add(0, Arithmetic.truth(value(binary.right())));
            return Flow.NEXT;
        };
        if (machine.branching.choose(unknown, binary.place(), List.of(rest, () -> Flow.NEXT), 0) == 0) {
            rest.get();
        }
        Value other = second.isEmpty() ? unknown : second.get(0);
        return other instanceof Value.Int known && known.value() == settling
                ? known
                : other instanceof Unknown ? arithmetic.binary(operator.substring(1), unknown, other) : unknown;
    }

    private Value choice(Expr.Choice choice) {
        Value condition = value(choice.condition());
        Expr yes = choice.yes();
        List<Supplier<Flow>> ways = List.of(
                () -> Flow.yielding(value(choice.no())), () -> Flow.yielding(yes == null ? condition : value(yes)));
        Value truth = Arithmetic.truth(condition);
        int way = machine.executor.decide(truth, choice.place(), ways);
        return way < 0
                ? ((Unknown) truth).derived(0, true)
                : ways.get(way).get().result();
    }

    private Value assignment(Expr.Assignment assignment) {
        Value value = value(assignment.value());
        Location target = location(assignment.target());
        Value old = assignment.operator().isEmpty() ? value : read(target);
        Value stored = machine.assign(
                target, assignment.operator().isEmpty() ? value : arithmetic.binary(assignment.operator(), old, value));
        if (target.type().equals(Type.ANY)) {
            machine.surroundings.assigned(pathOf(assignment.target()), stored, assignment.place());
        }
        return assignment.yieldsOld() ? old : stored;
    }

    /** As in {@code params.dsi.mode}. */
    private static String pathOf(Expr target) {
        if (target instanceof Expr.Member member) {
            return pathOf(member.owner()) + "." + member.name();
        }
        return target instanceof Expr.Identifier identifier ? identifier.name() : "[]";
    }

    private Value call(Expr.Invocation call) {
        Expr callee = call.callee();
        String name;
        if (callee instanceof Expr.Identifier identifier && !machine.isDeclared(identifier.name())) {
            name = identifier.name();
            Value special = machine.program.procedures().containsKey(name) ? null : withTypes(name, call.arguments());
            if (special != null) {
                return special;
            }
        } else {
            name = nameOf(value(callee), callee);
        }
        List<Value> values = new ArrayList<>(call.arguments().size());
        call.arguments().forEach(argument -> values.add(value(argument)));
        return machine.invoke(new Call(name, values, call.arguments(), call.place()));
    }

    /** A table of functions that another file fills is known by the names of its fields. */
    private String nameOf(Value function, Expr callee) {
        if (function instanceof Value.Function known) {
            return known.name();
        } else if (callee instanceof Expr.Member member) {
            return member.name();
        } else if (function instanceof Unknown unknown && !unknown.name().isEmpty()) {
            return unknown.name();
        } else if (callee instanceof Expr.Identifier identifier) {
            return identifier.name();
        }
        throw callee.place().refusal("rkdsi cannot tell which function is called here");
    }

    /** The macros of every platform's headers that need the type of an argument. Null for any other name. */
    private @Nullable Value withTypes(String name, List<Expr> arguments) {
        if (arguments.size() == 1 && name.matches("ARRAY_SIZE|ARRAY_LEN|NELEMS")) {
            return typeOf(arguments.get(0)) instanceof Type.Array array && sizeOf(arguments.get(0)) instanceof Value.Int
                    ? new Value.Int(array.length(), Type.SIZE, null)
                    : Unknown.of("the length of an array that is not in the file");
        } else if (arguments.size() == 1 && name.matches("k[zm]alloc_obj")) {
            return memory.allocate("", typeOf(arguments.get(0)), null).address();
        } else if (arguments.size() == 3 && name.matches("container_of(_const)?|__containerof")) {
            Type type = typeOf(arguments.get(1));
            Value member = value(arguments.get(0));
            if (member instanceof Value.Pointer pointer
                    && pointer.block().foreign == null
                    && type instanceof Type.Struct) {
                Location start = new Location(pointer.block(), 0, type);
                return new Value.Pointer(
                        pointer.block(),
                        pointer.offset() - fieldOf(start, arguments.get(2)).offset(),
                        type);
            }
            Unknown outer = machine.undefined(
                    "the " + (type instanceof Type.Struct struct ? struct.tag() : "struct") + " of the caller");
            return memory.behind(outer, type);
        }
        return null;
    }

    private Location fieldOf(Location owner, Expr path) {
        if (path instanceof Expr.Identifier field) {
            return member(owner, field.name());
        } else if (path instanceof Expr.Member inner && inner.owner() instanceof Expr.Identifier outer) {
            return member(member(owner, outer.name()), inner.name());
        }
        throw path.place().refusal("expected the name of a field here");
    }
}
