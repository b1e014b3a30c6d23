package org.rk.dsi.core.c.machine;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.rk.dsi.core.c.syntax.Type;
import org.rk.dsi.core.text.Words;

/** The code's objects, as its surroundings read and write them. What is needed but not known is an {@link Unsure}. */
public final class Data {
    private static final int LONGEST_TEXT = 1000;

    private final Machine machine;
    private final Memory memory;
    private final Evaluator evaluator;

    Data(Machine machine) {
        this.machine = machine;
        this.memory = machine.memory;
        this.evaluator = machine.evaluator;
    }

    /** A struct with any fields, all zero. */
    public Value.Pointer object(String name) {
        Location object = memory.allocate(name, Type.ANY, null);
        object.block().untyped = true;
        return object.address();
    }

    public Value.Pointer allocate(String name, long size) {
        Type bytes = machine.layout.arrayOf(Type.CHAR, size);
        return new Value.Pointer(memory.allocate(name, bytes, null).block(), 0, Type.Simple.VOID);
    }

    public Value.Pointer allocate(Type type) {
        return memory.allocate("", type, null).address();
    }

    /** The address of a global; for an array, that of its first item. */
    public Value.Pointer global(String name) {
        Location location = machine.variable(name);
        return location.type() instanceof Type.Array ? (Value.Pointer) memory.load(location) : location.address();
    }

    /** The address of a field, which a path such as {@code props.brightness} names. */
    public Value.Pointer field(Value struct, String path) {
        Location location = structAt(struct);
        for (String name : path.split("\\.")) {
            location = evaluator.member(location, name);
        }
        return location.address();
    }

    public Value get(Value struct, String path) {
        return load(field(struct, path));
    }

    public long number(Value struct, String path) {
        return Unsure.number(get(struct, path));
    }

    public void set(Value struct, String path, Value value) {
        store(field(struct, path), value);
    }

    public Value load(Value pointer) {
        return memory.load(evaluator.target(pointer));
    }

    public void store(Value pointer, Value value) {
        machine.assign(evaluator.target(pointer), value);
    }

    private Location structAt(Value struct) {
        if (struct instanceof Open) {
            Location holder = memory.allocate("", Type.ANY, null);
            memory.store(holder, struct);
            return holder;
        }
        return struct instanceof Value.Aggregate whole ? whole.content() : evaluator.target(struct);
    }

    /** The fields that a struct has, or has been given, in their order. */
    public Map<String, Value> fields(Value struct) {
        Location location = structAt(struct);
        Map<String, Value> fields = new LinkedHashMap<>();
        if (location.type() instanceof Type.Struct type) {
            machine.layout.slotsOf(type).forEach(slot -> fields.put(slot.name(), memory.load(slot.in(location))));
        } else if (location.type() instanceof Type.Opaque && memory.load(location) instanceof Open open) {
            List.copyOf(open.fields.keySet()).forEach(name -> fields.put(name, memory.load(memory.field(open, name))));
        }
        machine.budget.spend(fields.size());
        return fields;
    }

    /** The address of an array's item. */
    public Value.Pointer item(Value array, long index) {
        machine.budget.spend(1);
        if (array instanceof Open list) {
            return memory.field(list, String.valueOf(index)).address();
        } else if (!(array instanceof Value.Pointer pointer)
                || pointer.block().foreign != null && index > 0 && !isList(pointer)) {
            throw Unsure.about(array instanceof Value.Pointer ? load(array) : array);
        } else if (isList(pointer)) {
            return item(load(pointer), index);
        }
        Value.Pointer start = (Value.Pointer) array;
        Type type = start.target() instanceof Type.Array whole ? whole.element() : start.target();
        return new Value.Pointer(start.block(), start.offset() + index * machine.layout.sizeOf(type), type);
    }

    /** Whether it points at an array that nothing declares. */
    private boolean isList(Value.Pointer pointer) {
        return pointer.block().foreign != null
                && pointer.target().equals(Type.ANY)
                && load(pointer) instanceof Open list
                && list.fields.containsKey("0");
    }

    /** How many items lie between a pointer and the end of its object. */
    public long remaining(Value array) {
        if (array instanceof Open list) {
            return list.fields.size();
        } else if (array instanceof Value.Pointer pointer && pointer.block().foreign == null) {
            return (pointer.block().size() - pointer.offset())
                    / Math.max(1, machine.layout.sizeOf(item(array, 0).target()));
        }
        throw Unsure.about(array instanceof Value.Pointer ? load(array) : array);
    }

    /** Each with the place where it is written. */
    public List<Value.Int> bytes(Value start, long count) {
        if (count < 0 || count > 0xFFFF) {
            throw new Unsure("its length is " + count + ", but a packet has 0 to 65535 bytes");
        }
        boolean isList = start instanceof Open || start instanceof Value.Pointer pointer && isList(pointer);
        if (count > 0 && !isList && !(start instanceof Value.Pointer)) {
            throw start instanceof Value.Int ? new Unsure("its data is a null pointer") : Unsure.about(start);
        }
        machine.budget.spend(count);
        List<Value.Int> bytes = new ArrayList<>();
        for (int at = 0; at < count; at++) {
            Value one = isList ? load(item(start, at)) : byteAt((Value.Pointer) start, at);
            if (!(machine.converted(one, Type.CHAR) instanceof Value.Int number)) {
                throw Unsure.about(one);
            }
            bytes.add(number);
        }
        return bytes;
    }

    private Value byteAt(Value.Pointer start, int index) {
        Block block = start.block();
        if (block.foreign == null && start.offset() + index >= block.size()) {
            throw new Unsure("its length is more than the " + Words.count(block.size(), "byte") + " of its data");
        }
        return memory.load(new Location(block, start.offset() + index, Type.CHAR));
    }

    public String text(Value start) {
        if (!(start instanceof Value.Pointer pointer)) {
            throw Unsure.about(start);
        }
        StringBuilder text = new StringBuilder();
        for (int at = 0;
                at < LONGEST_TEXT && pointer.offset() + at < pointer.block().size();
                at++) {
            long character = Unsure.number(byteAt(pointer, at));
            if (character == 0) {
                break;
            }
            text.append((char) character);
        }
        machine.budget.touch(text.length());
        return text.toString();
    }

    public Value.Pointer of(byte[] content) {
        Value.Pointer start = allocate("", content.length);
        System.arraycopy(content, 0, start.block().bytes, 0, content.length);
        return new Value.Pointer(start.block(), 0, Type.CHAR);
    }

    public Value.Pointer of(String text) {
        return of((text + "\0").getBytes(StandardCharsets.ISO_8859_1));
    }

    public void copy(Value to, Value from, long size) {
        if (size != 0) {
            memory.copy(evaluator.target(to), evaluator.target(from), machine.budget.checkedSize(size));
        }
    }

    /** Copies one struct of a type that may not be defined. */
    public void copy(Value to, Value from) {
        store(to, load(from));
    }

    /** With a byte, or with something unknown. */
    public void fill(Value to, Value content, long size) {
        Location start = evaluator.target(to);
        int count = machine.budget.checkedSize(size);
        memory.fill(start, count, content instanceof Unknown ? content : null, null);
        for (int at = 0; content instanceof Value.Int number && number.value() != 0 && at < count; at++) {
            machine.budget.spend(1);
            machine.assign(new Location(start.block(), start.offset() + at, Type.CHAR), content);
        }
    }

    /** Makes unknown the number that a function of another file may have written through a pointer. */
    public void forget(Value argument, Unknown content) {
        if (argument instanceof Value.Pointer pointer
                && pointer.target() instanceof Type.Whole
                && pointer.offset() >= 0) {
            fill(
                    pointer,
                    content,
                    pointer.offset() == 0 ? pointer.block().size() : machine.layout.sizeOf(pointer.target()));
        }
    }
}
