package org.rk.dsi.core.importing.initcode;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.rk.dsi.core.importing.initcode.Statement.Shape;
import org.rk.dsi.core.source.Notes;

/** Rewrites the many ways to pass bytes to a call as a name with only numbers and lists after it. */
final class Normaliser {

    private static final Pattern IDENTIFIER = Pattern.compile("[A-Za-z_]\\w*");
    private static final Pattern HANDLE = Pattern.compile("[&*]?[a-z][\\w.>-]*");
    private static final Pattern FAMILY_WORD =
            Pattern.compile("mipi|dsi|dcs|gen(eric)?|short|long|[ls]?w(r|rite)?|no|n?p|param|[012]|d?type|packet");

    /** A call whose first argument is a number somewhere has no handle of a device there. */
    private final Set<String> startWithNumber = new HashSet<>();

    private final Map<List<Integer>, String> rowNames = new HashMap<>();
    private final boolean bareHex;

    private Normaliser(List<Statement> all, Notes notes) {
        List<Statement> calls =
                all.stream().filter(call -> call.shape() == Shape.CALL).toList();
        for (Statement call : calls) {
            if (!call.arguments().isEmpty() && call.arguments().get(0).known()) {
                startWithNumber.add(call.name());
            }
        }
        Optional<Statement> witness = calls.stream()
                .filter(call -> call.arguments().stream()
                        .anyMatch(value -> !value.known()
                                && value.isBareHex()
                                && value.text().length() == 2))
                .findFirst();
        bareHex = witness.isPresent()
                && calls.stream().flatMap(call -> call.arguments().stream()).noneMatch(Argument::isMarkedHex);
        if (bareHex) {
            notes.hint(
                    witness.get().place(),
                    "no number in the calls starts with 0x, but some contain letters, so all are read as hex");
        }
    }

    static void apply(List<Routine> routines, Notes notes) {
        Normaliser normaliser = new Normaliser(
                routines.stream()
                        .flatMap(routine -> routine.statements.stream())
                        .toList(),
                notes);
        routines.forEach(routine -> routine.statements.replaceAll(normaliser::normalised));
    }

    private Statement normalised(Statement statement) {
        boolean isRow = statement.shape() == Shape.ROW;
        if (!isRow && statement.shape() != Shape.CALL || statement.arguments().isEmpty()) {
            return statement;
        }
        List<Argument> arguments =
                bareHex ? statement.arguments().stream().map(Argument::asHex).toList() : statement.arguments();
        Argument first = arguments.get(0);
        List<Argument> rest = arguments.subList(1, arguments.size());
        Name label = Name.of(!first.isList() && IDENTIFIER.matcher(first.text()).matches() ? first.text() : "");
        if (isRow && (label.saysWait() || label.has("end") && !first.text().startsWith("MIPI_DCS"))) {
            // Where the mark stands for the count too, the time is the first parameter.
            boolean inList = rest.size() == 2
                    && rest.get(1).isList()
                    && rest.get(1).size() > 0
                    && (rest.get(0).text().equals(first.text()) || rest.get(0).is(0));
            return statement.with(first.text(), inList ? rest.get(1).flat() : rest);
        } else if (isRow && rest.size() == 2 && isMark(rest.get(0))) {
            return statement.with(rest.get(0).text(), rest.get(1).flat());
        } else if (!first.known() && !rest.isEmpty() && isFamily(label)) {
            return statement.with(statement.name() + (label.saysGeneric() ? ":Gen" : ":DCS"), rest);
        } else if (!isRow && !rest.isEmpty() && isSelector(label)) {
            return statement.with(statement.name() + ":" + first.text(), rest);
        }
        boolean leadsToDevice = !isRow
                && !first.known()
                && !first.isList()
                && HANDLE.matcher(first.text()).matches()
                && !startWithNumber.contains(statement.name())
                && !rest.isEmpty()
                && !label.saysReset()
                && !label.saysCommand()
                && !label.has("reg");
        return statement.with(isRow ? nameOfRow(arguments) : statement.name(), leadsToDevice ? rest : arguments);
    }

    /** Whether the count of a row says that it is a wait or the end. */
    private static boolean isMark(Argument count) {
        Name label = Name.of(IDENTIFIER.matcher(count.text()).matches() ? count.text() : "");
        return label.saysWait() || label.has("end");
    }

    /** Tables of another build get another name. A row with no list belongs with the first. */
    private String nameOfRow(List<Argument> cells) {
        int list = IntStream.range(0, cells.size())
                .filter(at -> cells.get(at).isList())
                .findFirst()
                .orElse(-1);
        return list < 0
                ? Statement.ROW
                : rowNames.computeIfAbsent(
                        List.of(list, cells.size()),
                        build -> Statement.ROW + (rowNames.isEmpty() ? "" : rowNames.size() + 1));
    }

    /** As in {@code MipiWrite(Gen, 0x11)} or {@code DTYPE_DCS_LWRITE}, but not {@code DCS_SLEEP_OUT}. */
    private static boolean isFamily(Name label) {
        return (label.saysGeneric() || label.has("dcs"))
                && label.words().stream()
                        .allMatch(word -> FAMILY_WORD.matcher(word).matches());
    }

    /** As in {@code Write(Command, 0x36)}; a longer name, such as {@code CMD_SLEEP_OUT}, is a value. */
    private static boolean isSelector(Name label) {
        List<String> words = label.words();
        boolean bare = words.size() == 1 || words.size() == 2 && words.get(0).matches("lcd|lcm|spi|tft|type");
        return bare && !label.has("params") && (label.saysCommand() || label.saysData());
    }
}
