package org.rk.dsi.core.importing.sheet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.rk.dsi.core.source.Notes;
import org.rk.dsi.core.text.Words;

/** Finds a row's cells by what their columns hold. */
final class Columns {
    private static final Pattern NUMBER = Pattern.compile("\\d{1,6}");
    /** Parameters follow a command, so they cannot stand for one. */
    private static final Pattern PARAMETER = Pattern.compile("(?is)(p(a|ar\\p{L}*+)?|参数)\\h*+([1-9]\\d*+)?|1st.*");

    private final Sheet.Row header;
    private final List<Column> kinds;
    /** The columns of data, by the numbers in their names if each has one. */
    private final List<Integer> data;

    Columns(Sheet.Row header) {
        this.header = header;
        this.kinds = Column.of(header.cells());
        List<Integer> asWritten = IntStream.range(0, kinds.size())
                .filter(at -> kinds.get(at) == Column.DATA)
                .boxed()
                .toList();
        this.data = asWritten.stream().allMatch(at -> numberIn(at) >= 0)
                ? asWritten.stream()
                        .sorted(Comparator.comparingInt(this::numberIn))
                        .toList()
                : asWritten;
        if (!has(Column.COMMAND) && PARAMETER.matcher(nameAt(data.get(0))).matches()) {
            throw header.place()
                    .refusal(
                            "the sheet has columns of parameters, but no column for the command; name that column Command");
        } else if (kinds.indexOf(Column.COMMAND) != kinds.lastIndexOf(Column.COMMAND)) {
            throw header.place().refusal("the sheet has two columns of commands; keep one, or name the other Comment");
        }
    }

    boolean has(Column kind) {
        return kinds.contains(kind);
    }

    /** Parameters may run on past the last header. */
    Column kindAt(int index) {
        return index < kinds.size()
                ? kinds.get(index)
                : kinds.get(kinds.size() - 1) == Column.DATA ? Column.DATA : Column.UNKNOWN;
    }

    /** Empty if there is no such column. */
    String nameOf(Column kind) {
        return nameAt(kinds.indexOf(kind));
    }

    /** The row's cells of some kinds that hold something. */
    List<String> cells(Sheet.Row row, Column... wanted) {
        return IntStream.range(0, row.cells().size())
                .filter(at -> List.of(wanted).contains(kindAt(at)))
                .mapToObj(row.cells()::get)
                .filter(cell -> !isEmpty(cell))
                .toList();
    }

    /** The command's cell and then those of its data. Refuses a gap among them. */
    List<String> payload(Sheet.Row row) {
        List<String> payload = new ArrayList<>(cells(row, Column.COMMAND));
        IntStream beyond = IntStream.range(kinds.size(), row.cells().size()).filter(at -> kindAt(at) == Column.DATA);
        boolean afterGap = false;
        for (int at : IntStream.concat(data.stream().mapToInt(Integer::intValue), beyond)
                .toArray()) {
            String cell = at < row.cells().size() ? row.cells().get(at) : "";
            if (isEmpty(cell)) {
                afterGap = true;
            } else if (afterGap) {
                throw row.place().refusal("a parameter is missing before " + Words.quoted(cell));
            } else {
                payload.add(cell);
            }
        }
        return payload;
    }

    /** A number that no known column accounts for may be part of the command. */
    void checkOthers(Sheet.Row row, Notes notes) {
        for (int at = 0; at < row.cells().size(); at++) {
            if (kindAt(at) == Column.UNKNOWN && row.cells().get(at).matches("(?i)(0x)?\\p{XDigit}++h?")) {
                if (at >= kinds.size()) {
                    throw row.place().refusal("the row has more cells than the header");
                }
                notes.error(
                        header.place(),
                        "rkdsi does not know the column " + Words.quoted(nameAt(at))
                                + ", so its numbers are left out; name it Type, Command, Length, Data, Delay or Comment");
            }
        }
    }

    private String nameAt(int index) {
        return index >= 0 && index < kinds.size() ? header.cells().get(index) : "";
    }

    private int numberIn(int index) {
        Matcher number = NUMBER.matcher(nameAt(index));
        return number.find() ? Integer.parseInt(number.group()) : -1;
    }

    private static boolean isEmpty(String cell) {
        return cell.isEmpty() || cell.matches("(?i)[-–—/]++|n/?a|none|null|nan|无");
    }
}
