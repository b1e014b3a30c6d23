package org.rk.dsi.core.importing.initcode;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.importing.initcode.Form.Field;
import org.rk.dsi.core.model.Comments;
import org.rk.dsi.core.packet.DataType;
import org.rk.dsi.core.source.Notes;
import org.rk.dsi.core.text.Figures;
import org.rk.dsi.core.text.Words;

/** Joins the calls of one routine into packets. One with a byte that is not known is flawed as a whole. */
final class Assembler {
    private static final int LONGEST_PACKET = 0xFFFF;
    private static final int GENERIC_KINDS = 0x10;

    private final List<Event> events = new ArrayList<>();
    private final Notes notes;
    private Event.@Nullable Write open;
    private @Nullable Statement suspected;
    private boolean ignoring;

    Assembler(Notes notes) {
        this.notes = notes;
    }

    List<Event> events() {
        return events;
    }

    /** A wait leaves the packet open, as some code pauses between a command and its data. */
    void add(Event event) {
        events.add(event);
        if (event instanceof Event.ResetLevel || event instanceof Event.Run) {
            open = null;
        }
    }

    /** Takes something that was not understood, and that may have added data or started a packet. */
    void doubt(Statement statement, boolean addsData) {
        if (addsData && open != null) {
            flaw(open, "its data continues in line " + statement.place().line() + ", which was not understood");
        } else if (!addsData) {
            open = null;
        }
    }

    /** Takes a statement with bytes that was not understood. If data follows it, it stood inside a packet. */
    void suspect(Statement statement) {
        suspected = statement;
    }

    void write(Statement call, Form form) {
        Form.Reading reading = form.read(call.arguments());
        Long select = reading == null ? null : reading.value(Field.SELECT);
        boolean continues = form.equals(Form.MORE_DATA) || select != null && select == 1;
        if (suspected != null && continues) {
            doubt(suspected, true);
        }
        suspected = null;
        ignoring = form.has(Field.IGNORE) || ignoring && continues;
        if (ignoring) {
            open = null;
            events.add(new Event.Remark(call.comments().all()));
            return;
        } else if (reading != null && form.fields().equals(List.of(Field.WAIT))) {
            addWait(reading, call.comments());
            return;
        }
        Event.Write write = target(call, reading, continues);
        int before = write.bytes.size();
        if (reading == null) {
            flaw(write, "the arguments in line " + call.place().line() + " do not match the form " + form);
        } else {
            fill(write, call, form, reading);
            addWait(reading, Comments.NONE);
        }
        write.above.addAll(call.comments().above());
        if (before > 0 && !call.comments().beside().isEmpty()) {
            write.onData.merge(
                    write.bytes.size() - 1, String.join("; ", call.comments().beside()), (a, b) -> a + "; " + b);
        } else {
            write.beside.addAll(call.comments().beside());
        }
    }

    private Event.Write target(Statement call, Form.@Nullable Reading reading, boolean continues) {
        Long address = reading == null ? null : reading.value(Field.ADDRESS);
        int index = address == null ? 0 : (int) (address & 0xFF);
        Event.Write last = open;
        boolean repeatsHead = last != null
                && reading != null
                && (last.type != null && reading.fields().containsKey(Field.TYPE)
                        || last.count != null && reading.fields().containsKey(Field.COUNT));
        if (last != null
                && (continues
                        || last.bytes.isEmpty() && last.flaw == null && !repeatsHead
                        || address != null
                                && index > 0
                                && last.is((int) (address >> 8))
                                && last.bytes.size() == index + 1)) {
            return last;
        }
        Event.Write write = new Event.Write(call);
        events.add(write);
        open = write;
        if (continues) {
            flaw(write, "there is no command before this data");
        } else if (index > 0) {
            flaw(
                    write,
                    "it sets parameter " + (index + 1)
                            + " but not the earlier ones, and each panel controller skips parameters in a"
                            + " different way over DSI");
        }
        return write;
    }

    private void fill(Event.Write write, Statement call, Form form, Form.Reading reading) {
        reading.fields().values().stream()
                .filter(field -> !field.known())
                .forEach(field -> unknown(write, call, field));
        Long type = reading.value(Field.TYPE);
        Long kind = reading.value(Field.KIND);
        Long address = reading.value(Field.ADDRESS);
        Long select = reading.value(Field.SELECT);
        Argument count = reading.fields().get(Field.COUNT);
        Name name = Name.of(call.name());
        if (type != null && (type >> 6 != 0 || DataType.find(type.intValue()).isEmpty())) {
            flaw(write, "its type, 0x" + Long.toHexString(type) + ", is not a DSI data type");
        } else if (kind != null && (kind & ~0x11) != 0 || select != null && select >> 1 != 0) {
            flaw(write, "its first argument has a value that the form " + form + " does not allow");
        } else if (type != null) {
            write.type = type.intValue();
        } else if (kind != null || name.saysGeneric() || name.has("dcs")) {
            write.generic = kind == null ? name.saysGeneric() : kind >= GENERIC_KINDS;
        }
        if (count != null) {
            write.count = new Counts.Claim(call, count, form.countsCommand());
        }
        if (address != null && write.bytes.isEmpty()) {
            append(write, call, Argument.of(address >> 8));
        }
        boolean padded = count != null && Counts.isPlaceholder(count, reading);
        for (Argument argument : padded ? reading.bytes().subList(0, 1) : reading.bytes()) {
            argument.flat().forEach(item -> append(write, call, item));
        }
    }

    private void append(Event.Write write, Statement call, Argument item) {
        Long value = item.value();
        List<Integer> words = value == null || value >> 16 != 0 ? null : write.words;
        if (value != null && words != null) {
            words.add(value.intValue());
        }
        if (value == null) {
            unknown(write, call, item);
        } else if (value < 0 || value > 0xFF) {
            flaw(write, Words.quoted(item.text()) + " in line " + call.place().line() + " is not a byte");
            write.words = words;
        } else if (write.bytes.size() == LONGEST_PACKET) {
            throw call.place()
                    .refusal("this packet has more than " + LONGEST_PACKET + " bytes, which is the limit of DSI");
        } else {
            write.bytes.add(value.intValue());
            if (value > 9 && item.text().equals(Long.toString(value))) {
                notes.warning(
                        call.place(),
                        item.text() + " has no 0x, so it is read as a decimal number, as in C; that is "
                                + Figures.hexByte(value.intValue()));
            }
        }
    }

    private void addWait(Form.Reading reading, Comments comments) {
        Argument wait = reading.fields().get(Field.WAIT);
        Long millis = wait == null ? null : wait.value();
        if (millis != null && millis > 0) {
            events.add(new Event.Wait(Math.min(millis, Integer.MAX_VALUE) * 1_000_000, comments));
        }
    }

    private static void unknown(Event.Write write, Statement call, Argument item) {
        flaw(
                write,
                "the value of " + Words.quoted(item.text()) + " in line "
                        + call.place().line() + " is not known"
                        + (item.text().matches("[A-Z_]\\w*") ? " (give it with -D NAME=VALUE)" : ""));
    }

    private static void flaw(Event.Write write, String reason) {
        write.flaw = write.flaw == null ? reason : write.flaw;
        write.words = null;
    }
}
