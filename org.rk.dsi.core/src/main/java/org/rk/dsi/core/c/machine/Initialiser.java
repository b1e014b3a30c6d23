package org.rk.dsi.core.c.machine;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.c.syntax.Expr;
import org.rk.dsi.core.c.syntax.Type;
import org.rk.dsi.core.text.Words;

/** Fills an object from its initialiser: with designators, and with the braces left out that C lets a writer leave out. */
final class Initialiser {
    /** The items of an array whose length is not known. */
    static final int ROOM = 256;

    /** What is left of one pair of braces. */
    private static final class Items {
        private final List<Expr.Item> all;
        private int at;

        /** The value of the next item, where it was needed to tell whether it fills a whole struct. */
        private @Nullable Value ahead;

        Items(List<Expr.Item> all) {
            this.all = all;
        }

        boolean continuesInPlace() {
            return at < all.size() && all.get(at).designators().isEmpty();
        }
    }

    private final Machine machine;
    private final Memory memory;
    private final Layout layout;

    Initialiser(Machine machine) {
        this.machine = machine;
        this.memory = machine.memory;
        this.layout = machine.layout;
    }

    /** The type of an object, where its initialiser gives the length of an array. */
    Type typeOf(Type written, @Nullable Expr initialiser) {
        Type type = layout.resolved(written);
        if (!(written instanceof Type.Unsized unsized
                && unsized.length() == null
                && type instanceof Type.Array array)) {
            return type;
        } else if (initialiser instanceof Expr.Text text) {
            return layout.arrayOf(array.element(), text.value().length() + 1L);
        }
        long length = 0;
        long next = 0;
        long leaves = leavesOf(array.element());
        long filled = 0;
        for (Expr.Item item : initialiser instanceof Expr.Braces braces ? braces.items() : List.<Expr.Item>of()) {
            if (!item.designators().isEmpty()) {
                Expr.Designator first = item.designators().get(0);
                next = index(first.last() == null ? first.index() : first.last());
                filled = 0;
            }
            length = Math.max(length, next + 1);
            boolean isWhole = filled == 0 && !(item.value() instanceof Expr.Literal) && !isNumber(item.value(), leaves);
            filled = isWhole || !item.designators().isEmpty() ? 0 : (filled + 1) % leaves;
            next += filled == 0 ? 1 : 0;
        }
        return layout.arrayOf(array.element(), length);
    }

    private boolean isNumber(Expr value, long leaves) {
        return leaves > 1
                && (value instanceof Expr.Identifier || value instanceof Expr.Binary)
                && !(machine.evaluator.value(value) instanceof Value.Aggregate);
    }

    private long leavesOf(Type type) {
        machine.budget.spend(1);
        if (type instanceof Type.Array array) {
            return Math.max(1, array.length() * leavesOf(array.element()));
        }
        return type instanceof Type.Struct struct
                ? Math.max(
                        1,
                        layout.slotsOf(struct).stream()
                                .limit(struct.isUnion() ? 1 : Long.MAX_VALUE)
                                .mapToLong(slot -> leavesOf(slot.type()))
                                .sum())
                : 1;
    }

    /** The object holds zeros. */
    void fill(Location object, Expr initialiser) {
        one(object, new Items(List.of(new Expr.Item(List.of(), initialiser))));
    }

    /** Takes the next item, or as many as an aggregate needs whose braces are left out. */
    private void one(Location object, Items items) {
        Expr item = items.all.get(items.at).value();
        Type type = object.type();
        machine.budget.enter(item.place());
        try {
            if (item instanceof Expr.Braces braces) {
                items.at++;
                braced(object, braces);
            } else if (type instanceof Type.Array array
                    && item instanceof Expr.Text text
                    && array.element() instanceof Type.Whole) {
                items.at++;
                for (int at = 0; at < Math.min(array.length(), text.value().length()); at++) {
                    machine.assign(part(object, at), new Value.Int(text.value().charAt(at), Type.INT, text.place()));
                }
            } else {
                Value value = items.ahead == null ? machine.evaluator.value(item) : items.ahead;
                boolean isWhole = value instanceof Value.Aggregate || value instanceof Unknown && items.all.size() == 1;
                if (countOf(type) > 0 && (type instanceof Type.Array || !isWhole)) {
                    items.ahead = value;
                    one(part(object, 0), items);
                    rest(object, 1, items);
                } else {
                    items.ahead = null;
                    items.at++;
                    machine.assign(object, value);
                }
            }
        } finally {
            machine.budget.leave();
        }
    }

    private void rest(Location object, int from, Items items) {
        for (int at = from; at < countOf(object.type()) && items.continuesInPlace(); at++) {
            one(part(object, at), items);
        }
    }

    private void braced(Location object, Expr.Braces braces) {
        Items items = new Items(braces.items());
        Type type = object.type();
        if (type instanceof Type.Opaque opaque) {
            open(object, opaque, items);
            return;
        } else if (!(type instanceof Type.Array || type instanceof Type.Struct)) {
            if (items.continuesInPlace()) {
                one(object, items);
            }
            return;
        }
        rest(object, 0, items);
        while (items.at < items.all.size()) {
            if (items.continuesInPlace()) {
                throw items.all
                        .get(items.at)
                        .value()
                        .place()
                        .refusal("this initialiser has more items than its array or struct has room for");
            }
            designated(object, items.all.get(items.at).designators(), items);
        }
    }

    private void designated(Location object, List<Expr.Designator> path, Items items) {
        if (path.isEmpty()) {
            one(object, items);
            return;
        }
        Expr.Designator first = path.get(0);
        List<Expr.Designator> further = path.subList(1, path.size());
        machine.budget.enter(items.all.get(items.at).value().place());
        try {
            if (object.type() instanceof Type.Struct struct && first.index() == null) {
                List<Layout.Slot> slots = layout.pathTo(struct, first.field());
                if (slots.isEmpty()) {
                    throw machine.budget.place().refusal("the struct has no field " + Words.quoted(first.field()));
                }
                designated(slots.get(0).in(object), slots.size() > 1 ? path : further, items);
                rest(object, layout.slotsOf(struct).indexOf(slots.get(0)) + 1, items);
            } else if (object.type() instanceof Type.Array array && first.index() != null) {
                long last = index(first.last() == null ? first.index() : first.last());
                if (last >= array.length()) {
                    throw machine.budget.place().refusal("the index " + last + " is past the end of the array");
                }
                int item = items.at;
                for (long at = Math.min(last, index(first.index())); at <= last; at++) {
                    items.at = item;
                    designated(part(object, (int) at), further, items);
                }
                rest(object, (int) last + 1, items);
            } else if (object.type() instanceof Type.Opaque) {
                String name = first.index() == null ? first.field() : String.valueOf(index(first.index()));
                designated(memory.field(memory.openAt(object), name), further, items);
            } else {
                throw machine.budget.place().refusal("this designator does not match the type that it initialises");
            }
        } finally {
            machine.budget.leave();
        }
    }

    private void open(Location object, Type.Opaque type, Items items) {
        Open open = memory.openAt(object);
        List<String> order = machine.surroundings.fieldsOf(
                type.name().isEmpty() ? object.block().name() : type.name());
        boolean isZero =
                items.all.size() == 1 && items.all.get(0).value() instanceof Expr.Literal only && only.value() == 0;
        for (int next = 0; items.at < items.all.size(); next++) {
            if (!items.continuesInPlace()) {
                List<Expr.Designator> path = items.all.get(items.at).designators();
                next = order.contains(path.get(0).field())
                        ? order.indexOf(path.get(0).field())
                        : order.size();
                designated(object, path, items);
            } else if (next < order.size()) {
                one(memory.field(open, order.get(next)), items);
            } else {
                open.positional = !isZero;
                one(memory.field(open, String.valueOf(items.at)), items);
            }
        }
    }

    private long index(@Nullable Expr index) {
        if (index == null || !(machine.evaluator.value(index) instanceof Value.Int number)) {
            throw machine.budget.place().refusal("the index of this item is not known");
        }
        return machine.budget.checkedSize(number.value());
    }

    private int countOf(Type type) {
        if (type instanceof Type.Struct struct) {
            return Math.min(layout.slotsOf(struct).size(), struct.isUnion() ? 1 : Integer.MAX_VALUE);
        }
        return type instanceof Type.Array array ? array.length() : 0;
    }

    private Location part(Location object, int index) {
        if (object.type() instanceof Type.Array array) {
            return new Location(
                    object.block(), object.offset() + (long) index * layout.sizeOf(array.element()), array.element());
        }
        return layout.slotsOf((Type.Struct) object.type()).get(index).in(object);
    }
}
