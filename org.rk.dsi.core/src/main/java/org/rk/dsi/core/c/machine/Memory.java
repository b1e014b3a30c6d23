package org.rk.dsi.core.c.machine;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.c.syntax.Type;
import org.rk.dsi.core.source.Place;
import org.rk.dsi.core.source.Refusal;
import org.rk.dsi.core.text.Words;

/** Loads and stores, with every access checked. */
final class Memory {
    /** What a store replaced. */
    record Change(
            Block block,
            int offset,
            byte[] bytes,
            @Nullable Value[] marks,
            @Nullable Place[] origins) {
        void undo() {
            System.arraycopy(bytes, 0, block.bytes, offset, bytes.length);
            System.arraycopy(marks, 0, block.marks, offset, marks.length);
            System.arraycopy(origins, 0, block.origins, offset, origins.length);
        }
    }

    private final Budget budget;
    private final Layout layout;

    /** Null unless the stores are to be undone. */
    @Nullable
    List<Change> journal;

    Memory(Budget budget, Layout layout) {
        this.budget = budget;
        this.layout = layout;
    }

    /** It holds zeros, unless it is given something unknown to hold. */
    Location allocate(String name, Type type, @Nullable Unknown content) {
        int size = budget.checkedSize(layout.sizeOf(type));
        budget.allocate(size);
        Block block = new Block(name, size);
        if (content != null) {
            Arrays.fill(block.marks, content);
        }
        return new Location(block, 0, type);
    }

    /** An array gives a pointer to its start. */
    Value load(Location from) {
        Type type = from.type();
        if (type instanceof Type.Array array) {
            return new Value.Pointer(from.block(), from.offset(), array.element());
        } else if (type instanceof Type.Struct) {
            return new Value.Aggregate(from);
        }
        Block block = from.block();
        int size = layout.sizeOf(type);
        if (!reaches(from, size)) {
            return Objects.requireNonNull(block.foreign);
        }
        block.read = true;
        int start = (int) from.offset();
        Value mark = block.marks[start];
        long bits = 0;
        for (int at = start + size - 1; at >= start; at--) {
            bits = bits << Byte.SIZE | block.bytes[at] & 0xFF;
            if (!Objects.equals(block.marks[at], mark)) {
                return mark instanceof Unknown ? mark : block.marks[at] instanceof Unknown other ? other : mixed();
            }
        }
        if (mark != null) {
            return size == Layout.WORD || mark instanceof Unknown ? mark : mixed();
        }
        Type.Whole whole = type instanceof Type.Whole own ? own : type instanceof Type.Simple ? Type.CHAR : Type.LONG;
        if (from.width() > 0) {
            int spare = Long.SIZE - from.width();
            long top = bits >>> from.shift() << spare;
            return new Value.Int(whole.signed() ? top >> spare : top >>> spare, spare > 32 ? Type.INT : whole, null);
        }
        return new Value.Int(whole.wrap(bits), whole, block.origins[start]);
    }

    private static Unknown mixed() {
        return Unknown.of("a byte of an object whose layout is defined in a missing header");
    }

    /** The value has the location's type already. */
    void store(Location to, Value value) {
        int size = layout.sizeOf(to.type());
        if (value instanceof Value.Aggregate whole) {
            if (to.type() instanceof Type.Opaque) {
                store(to, opened(whole.content()));
            } else {
                copy(
                        to,
                        whole.content(),
                        Math.min(size, layout.sizeOf(whole.content().type())));
            }
        } else if (reaches(to, size)) {
            boolean plain =
                    value instanceof Value.Int number && (!(to.type() instanceof Type.Opaque) || number.value() == 0);
            Value.Int number = plain ? (Value.Int) value : Value.ZERO;
            long bits = to.width() > 0 ? merged(to, number.value()) : number.value();
            fill(to, size, plain ? null : value, number.origin());
            for (int at = 0; plain && at < Math.min(size, Layout.WORD); at++) {
                to.block().bytes[(int) to.offset() + at] = (byte) (bits >> Byte.SIZE * at);
            }
        }
    }

    private long merged(Location field, long value) {
        long unit = load(new Location(field.block(), field.offset(), field.type())) instanceof Value.Int old
                ? old.value()
                : 0;
        long mask = -1L >>> Long.SIZE - field.width() << field.shift();
        return unit & ~mask | value << field.shift() & mask;
    }

    /** A struct that goes where any value may is held by its fields' names. */
    private Open opened(Location struct) {
        Open open = new Open(null);
        for (Layout.Slot slot : layout.slotsOf((Type.Struct) struct.type())) {
            Value value = load(slot.in(struct));
            budget.enter(budget.place());
            store(field(open, slot.name()), value);
            budget.leave();
        }
        return open;
    }

    /** Makes it zero, or the mark. */
    void fill(Location to, int size, @Nullable Value mark, @Nullable Place origin) {
        if (reaches(to, size)) {
            Block block = to.block();
            int start = (int) to.offset();
            remember(block, start, size);
            Arrays.fill(block.bytes, start, start + size, (byte) 0);
            Arrays.fill(block.marks, start, start + size, mark);
            Arrays.fill(block.origins, start, start + size, origin);
        }
    }

    void copy(Location to, Location from, int size) {
        if (!reaches(from, size)) {
            fill(to, size, from.block().foreign, null);
        } else if (reaches(to, size)) {
            Block source = from.block();
            Block target = to.block();
            int start = (int) to.offset();
            source.read = true;
            remember(target, start, size);
            System.arraycopy(source.bytes, (int) from.offset(), target.bytes, start, size);
            System.arraycopy(source.marks, (int) from.offset(), target.marks, start, size);
            System.arraycopy(source.origins, (int) from.offset(), target.origins, start, size);
            for (int at = start; at + Layout.WORD <= start + size; at++) {
                if (target.marks[at] instanceof Open open) {
                    Arrays.fill(target.marks, at, at + Layout.WORD, duplicate(open));
                    at += Layout.WORD - 1;
                }
            }
        }
    }

    Open duplicate(Open original) {
        budget.enter(budget.place());
        Open open = new Open(original.unset);
        open.positional = original.positional;
        List.copyOf(original.fields.keySet())
                .forEach(name -> copy(field(open, name), field(original, name), Layout.WORD));
        budget.leave();
        return open;
    }

    Location field(Open owner, String name) {
        Block block = owner.fields.get(name);
        if (block == null) {
            Unknown unset = owner.unset == null ? null : owner.unset.field(name);
            if (owner.positional && !name.isEmpty() && !Character.isDigit(name.charAt(0))) {
                unset = Unknown.of(
                        Unknown.Source.OTHER,
                        name,
                        "the field " + Words.quoted(name) + ", whose struct is not defined");
            }
            block = allocate(name, Type.ANY, unset).block();
            owner.fields.put(name, block);
        }
        return new Location(block, 0, Type.ANY);
    }

    /** The struct that a location of an undefined type holds. */
    Open openAt(Location slot) {
        Value held = load(slot);
        if (held instanceof Open open) {
            return open;
        }
        Open open = new Open(held instanceof Unknown unknown ? unknown : null);
        // It stands for what was there, so nothing is to be undone.
        List<Change> kept = journal;
        journal = null;
        store(slot, open);
        journal = kept;
        return open;
    }

    /** What an unknown pointer is taken to point at. */
    Value.Pointer behind(Unknown pointer, Type target) {
        if (pointer.pointee == null) {
            Unknown content = pointer.derived(0, false);
            pointer.pointee = allocate(pointer.name(), target instanceof Type.Simple ? Type.ANY : target, content)
                    .block();
            pointer.pointee.foreign = content;
        }
        return new Value.Pointer(pointer.pointee, 0, target);
    }

    private void remember(Block block, int start, int size) {
        budget.touch(size);
        if (journal != null) {
            budget.allocate(size);
            int end = start + size;
            journal.add(new Change(
                    block,
                    start,
                    Arrays.copyOfRange(block.bytes, start, end),
                    Arrays.copyOfRange(block.marks, start, end),
                    Arrays.copyOfRange(block.origins, start, end)));
        }
    }

    /** False beyond what is known of another file's memory. Throws {@link Refusal} beyond any other object. */
    private boolean reaches(Location location, int size) {
        Block block = location.block();
        Runnable pending = block.pending;
        if (pending != null) {
            block.pending = null;
            try {
                pending.run();
            } catch (Refusal fault) {
                // Half a table must not pass for a whole one with the next reader.
                block.pending = pending;
                throw fault;
            }
        }
        boolean inside = location.offset() >= 0 && location.offset() <= block.size() - size;
        if (!inside && block.foreign == null) {
            throw budget.place()
                    .refusal("the code reads or writes outside the " + Words.count(block.size(), "byte") + " of "
                            + (block.name().isEmpty() ? "an array" : Words.quoted(block.name())));
        }
        return inside;
    }
}
