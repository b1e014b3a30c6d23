package org.rk.dsi.core.importing.initcode;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.io.InputException;
import org.rk.dsi.core.text.Words;

/** What the arguments of a call are, in their order. Users spell it as in {@code type,command,data}. */
public record Form(List<Form.Field> fields) {
    public enum Field {
        /** The DSI data type, such as 0x39. */
        TYPE,
        /** 0x00 or 0x01 for DCS, 0x10 or 0x11 for generic. */
        KIND,
        /** The number of bytes, with or without the command. */
        COUNT,
        /** The first byte of a packet, or an array that holds them all. */
        COMMAND,
        /** The command in the high byte, and the parameter's index in the low one. */
        ADDRESS,
        /** More bytes. As the last field it takes all the remaining arguments. */
        DATA,
        /** 0 if the next argument is a command, 1 if it is data. */
        SELECT,
        /** Milliseconds, after the packet if the call has one. */
        WAIT,
        SKIP,
        /** The whole call, and the data after it, does not reach the panel. */
        IGNORE;

        String spelling() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** A call's arguments, by field. */
    record Reading(Map<Field, Argument> fields, List<Argument> bytes) {
        @Nullable
        Long value(Field field) {
            Argument argument = fields.get(field);
            return argument == null ? null : argument.value();
        }

        int byteCount() {
            return bytes.stream().mapToInt(Argument::size).sum();
        }
    }

    static final Form PLAIN = parse("command,data");
    static final Form MORE_DATA = parse("data");

    /** Throws {@link InputException} for a word that is no field. */
    public static Form parse(String spelling) {
        List<Field> fields = new ArrayList<>();
        for (String word : spelling.split(",", -1)) {
            fields.add(Arrays.stream(Field.values())
                    .filter(field -> field.name().equalsIgnoreCase(word.strip()))
                    .findFirst()
                    .orElseThrow(
                            () -> new InputException(Words.quoted(word) + " is not a field that --form knows; expected "
                                    + Words.or(Arrays.stream(Field.values())
                                            .map(Field::spelling)
                                            .toList()))));
        }
        return new Form(List.copyOf(fields));
    }

    boolean has(Field field) {
        return fields.contains(field);
    }

    /** Whether a count comes first, where it usually includes the command. */
    boolean countsCommand() {
        int command = fields.indexOf(Field.COMMAND);
        return command < 0 || fields.indexOf(Field.COUNT) < command || !has(Field.DATA);
    }

    /** Null if the arguments do not fit. */
    @Nullable
    Reading read(List<Argument> arguments) {
        Reading reading = new Reading(new EnumMap<>(Field.class), new ArrayList<>());
        for (int at = 0; at < fields.size(); at++) {
            Field field = fields.get(at);
            if (field == Field.DATA && at == fields.size() - 1) {
                List<Argument> rest = arguments.subList(at, arguments.size());
                reading.bytes.addAll(rest);
                return rest.size() > 1 && rest.stream().anyMatch(Argument::isList) ? null : reading;
            } else if (at == arguments.size()) {
                return null;
            }
            Argument argument = arguments.get(at);
            if (field == Field.DATA || field == Field.COMMAND && (!argument.isList() || !has(Field.DATA))) {
                reading.bytes.add(argument);
            } else if (argument.isList() && field != Field.SKIP) {
                return null;
            } else if (field != Field.SKIP) {
                reading.fields.put(field, argument);
            }
        }
        return arguments.size() == fields.size() ? reading : null;
    }

    @Override
    public String toString() {
        return fields.stream().map(Field::spelling).collect(Collectors.joining(","));
    }
}
