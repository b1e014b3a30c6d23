package org.rk.dsi.core.importing.sheet;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.draft.Draft;
import org.rk.dsi.core.draft.PanelDraft;
import org.rk.dsi.core.draft.TimelineDraft;
import org.rk.dsi.core.draft.TypedPackets;
import org.rk.dsi.core.importing.initcode.Mode;
import org.rk.dsi.core.model.Action;
import org.rk.dsi.core.model.Bytes;
import org.rk.dsi.core.model.Comments;
import org.rk.dsi.core.packet.DataType;
import org.rk.dsi.core.source.Notes;
import org.rk.dsi.core.source.Place;
import org.rk.dsi.core.source.Refusal;
import org.rk.dsi.core.text.Words;

/** Makes sequences of a sheet's rows. A row that cannot be read is an error, and stays as a comment. */
public final class SheetReader {
    private static final Pattern WAIT =
            Pattern.compile("(?i)[mu]?(?:delay|wait|sleep|延时|延迟|等待)[ _(]*+(ms|us)?[ :=()]*+(\\d[^()]*+)?\\)?");
    private static final Pattern FIGURE =
            Pattern.compile("(?!\\p{XDigit}++ )[\\p{L}_][\\p{L}_ -]{1,40}+(?<= )[\\d.]++( \\p{L}++)?");
    private static final Pattern UNIT = Pattern.compile("(?i)(ms|[uµμ]s|毫秒|微秒|(?<![a-z])s)\\W*+$");
    private static final Pattern POWER_OFF =
            Pattern.compile("(?i).*(power.?(off|down)|off (code|sequence)|exit sequence|下电|关屏|休眠).*");

    /** A command that later rows may still add to. */
    private static final class Write {
        private final Place place;
        private final List<Integer> bytes = new ArrayList<>();
        private final List<String> comments = new ArrayList<>();
        private String type = "";
        private String count = "";
        private boolean isLost;

        Write(Place place) {
            this.place = place;
        }
    }

    private final Sheet sheet;
    private final Columns columns;
    private final String stem;
    private final boolean generic;
    private final Notes notes;
    private final Cells cells;
    private final TypedPackets packets;
    private final Mode mode;
    private final Draft draft = new Draft();
    private TimelineDraft steps;
    private @Nullable Write open;
    private int commands;

    private SheetReader(Path file, Sheet sheet, boolean generic, Notes notes) {
        this.sheet = sheet;
        this.columns = new Columns(sheet.header());
        this.stem = Draft.stemOf(file);
        this.generic = generic;
        this.notes = notes;
        this.mode = new Mode(notes);
        this.packets = new TypedPackets(false, notes);
        this.steps = draft.addSequence(stem + "_init").steps();
        List<String> bytes = sheet.rows().stream()
                .filter(row -> waitIn(row) == null && !isFigure(row))
                .flatMap(row -> columns.cells(row, Column.COMMAND, Column.DATA).stream())
                .toList();
        this.cells = new Cells(bytes, sheet.header().place(), notes);
    }

    /** @param generic whether writes that name no type are generic ones */
    public static Draft read(Path file, Sheet sheet, boolean generic, Notes notes) {
        SheetReader reader = new SheetReader(file, sheet, generic, notes);
        sheet.titles().forEach(reader::title);
        for (Sheet.Row row : sheet.rows()) {
            try {
                reader.row(row);
            } catch (Refusal fault) {
                reader.leaveOut(row, fault);
            }
        }
        reader.flush();
        if (reader.commands == 0) {
            throw sheet.header()
                    .place()
                    .refusal("no command could be read under this header"
                            + notes.all().stream()
                                    .findFirst()
                                    .map(note -> "; line " + note.place().line() + ": " + note.message())
                                    .orElse(""));
        }
        reader.addPanel();
        reader.draft.isInitCode = true;
        return reader.draft;
    }

    /** A sheet may give the timing in rows of its own, above or below the commands. */
    private void addPanel() {
        if (!mode.isComplete()) {
            draft.comments.addAll(mode.summary());
            return;
        }
        PanelDraft panel = draft.addPanel(stem);
        mode.describe(panel, null, sheet.header().place());
        panel.addPlainTimelines(
                draft.sequences.subList(0, 1),
                draft.sequences.stream().skip(1).limit(1).toList());
    }

    private void title(Sheet.Row row) {
        mode.takeText(row.text(), row.place());
        draft.comments.add(row.text());
        if (row.cells().stream().filter(cell -> cell.startsWith("0x")).count() > 1) {
            notes.error(row.place(), "this row has bytes, but it is above the header row, so it is left out");
        }
    }

    /** Data on the rows after a command that cannot be read must not join the command before it. */
    private void leaveOut(Sheet.Row row, Refusal fault) {
        notes.error(fault.place(), fault.reason() + "; the row is left out");
        if (open != null && (open.place.equals(row.place()) || continues(row))) {
            open.isLost = true;
        } else {
            flush();
            open = new Write(row.place());
            open.isLost = true;
        }
        steps.comment(List.of("Left out: " + row.text()));
    }

    private void row(Sheet.Row row) {
        if (row.cells().equals(sheet.header().cells())) {
            return;
        }
        if (isFigure(row) && mode.takeText(row.text(), row.place())) {
            return;
        }
        Matcher wait = waitIn(row);
        List<String> comments = commentsOf(row);
        boolean hasBytes = columns.cells(row, Column.COMMAND, Column.DATA).stream()
                .anyMatch(cell -> Cells.isBytes(cell) || cell.matches("(?is)0x.*"));
        if (wait != null) {
            waitRow(row, wait, comments);
        } else if (hasBytes) {
            boolean waitsFirst = columns.nameOf(Column.DELAY).matches("(?is).*(pre|before|前).*");
            if (waitsFirst) {
                delay(row);
            }
            write(row, comments);
            if (!waitsFirst) {
                delay(row);
            }
        } else if (columns.cells(row, Column.COMMAND, Column.DATA, Column.TYPE).isEmpty()
                && !columns.cells(row, Column.DELAY).isEmpty()
                && columns.cells(row, Column.ROW_NUMBER).stream().allMatch(cell -> cell.matches("[\\d.]++"))) {
            flush();
            steps.comment(comments);
            delay(row);
        } else {
            words(row);
        }
    }

    /** A row such as {@code HBP,20}: a name that is no byte, and then a number. */
    private boolean isFigure(Sheet.Row row) {
        return FIGURE.matcher(row.text()).matches()
                && waitIn(row) == null
                && !row.text().matches("(?i)(cmd|command|reg|data?|param?|dcs|gen).*");
    }

    /** A row such as {@code Delay,120}; null for any other. */
    private @Nullable Matcher waitIn(Sheet.Row row) {
        boolean hasCommand = columns.cells(row, Column.COMMAND).stream().anyMatch(Cells::isBytes);
        for (int at = 0; at < row.cells().size(); at++) {
            Matcher wait = WAIT.matcher(row.cells().get(at));
            if (wait.matches() && (columns.kindAt(at) == Column.TYPE || !hasCommand)) {
                return wait;
            }
        }
        return null;
    }

    private void waitRow(Sheet.Row row, Matcher wait, List<String> comments) {
        List<String> times = wait.group(2) != null
                ? List.of(wait.group(2).strip())
                : columns.cells(row, Column.COMMAND, Column.DATA, Column.DELAY).stream()
                        .filter(cell -> !cell.equals(wait.group()))
                        .toList();
        String unit = wait.group(1) != null ? wait.group(1) : wait.group().matches("(?is)u.*") ? "us" : delayUnit();
        long nanos = Cells.nanos(String.join(" ", times), unit, row.place());
        flush();
        steps.comment(comments);
        addWait(nanos);
    }

    private void delay(Sheet.Row row) {
        for (String cell : columns.cells(row, Column.DELAY)) {
            try {
                addWait(Cells.nanos(cell, delayUnit(), row.place()));
            } catch (Refusal fault) {
                flush();
                notes.error(fault.place(), fault.reason() + "; the wait is left out");
                steps.comment(List.of("Left out: a wait of " + cell));
            }
        }
    }

    private void addWait(long nanos) {
        if (nanos > 0) {
            flush();
            steps.add(new Action.Wait(nanos));
        }
    }

    private String delayUnit() {
        Matcher unit = UNIT.matcher(columns.nameOf(Column.DELAY));
        return unit.find() ? unit.group(1) : "ms";
    }

    /** The heading of a section, or a step in words. */
    private void words(Sheet.Row row) {
        flush();
        if (commands > 0 && POWER_OFF.matcher(row.text()).matches()) {
            steps = draft.addSequence(stem + "_off").steps();
        } else if (!columns.cells(row, Column.COMMAND, Column.TYPE).isEmpty()
                        && columns.cells(row, Column.COMMAND, Column.TYPE, Column.DELAY)
                                        .size()
                                > 1
                || !columns.cells(row, Column.DATA).isEmpty()
                || row.text().contains("0x")) {
            throw row.place().refusal("there is no command byte in " + Words.quoted(row.text()));
        } else if (!row.text().matches("(?i)\\d*+|\\d*+ ?end")) {
            notes.warning(row.place(), Words.quoted(row.text()) + " is not a command, so it is kept as a comment");
        }
        steps.comment(row.text().matches("\\d*+") ? List.of() : List.of(row.text()));
    }

    /** Whether a row holds more parameters of the command above it. */
    private boolean continues(Sheet.Row row) {
        return String.join(" ", columns.cells(row, Column.TYPE)).matches("(?i)d|dat|data|para?m?|parameter|数据|参数")
                || columns.has(Column.COMMAND)
                        && columns.cells(row, Column.COMMAND).isEmpty()
                        && columns.cells(row, Column.TYPE).stream().noneMatch(Cells::isBytes);
    }

    private void write(Sheet.Row row, List<String> comments) {
        if (!continues(row)
                && columns.has(Column.COMMAND)
                && columns.cells(row, Column.COMMAND).isEmpty()) {
            throw row.place().refusal("this row has a type and parameters, but no command");
        } else if (!continues(row)) {
            flush();
            open = new Write(row.place());
            open.type = String.join(" ", columns.cells(row, Column.TYPE));
            open.count = String.join(" ", columns.cells(row, Column.COUNT));
        } else if (open == null) {
            throw row.place().refusal("there is no command before these parameters");
        }
        for (String cell : columns.payload(row)) {
            open.bytes.addAll(cells.bytes(cell, row.place()));
        }
        columns.checkOthers(row, notes);
        open.comments.addAll(comments);
    }

    private void flush() {
        Write write = open;
        open = null;
        if (write == null || write.isLost) {
            return;
        }
        Bytes bytes = Bytes.of(write.bytes.stream().mapToInt(Integer::intValue).toArray());
        Action action = actionOf(write, bytes);
        if (action == null) {
            steps.comment(List.of("Left out: " + write.type + " " + bytes));
            return;
        }
        if (!write.count.isEmpty() && !counts(write.count, bytes.size()) && !counts(write.count, bytes.size() - 1)) {
            notes.error(
                    write.place,
                    "the length is " + Words.quoted(write.count) + ", but the command has "
                            + Words.count(bytes.size() - 1, "parameter") + "; the bytes are kept as listed");
        }
        steps.add(action, new Comments(List.of(), write.comments));
        commands++;
    }

    private static boolean counts(String cell, int size) {
        return cell.matches("(?i)0*" + size + "(\\.0)?|(0x)?0*" + Integer.toHexString(size) + "h?");
    }

    private @Nullable Action actionOf(Write write, Bytes bytes) {
        String type = write.type.toLowerCase(Locale.ROOT);
        Matcher code = Pattern.compile("(?:0x)?(\\d\\p{XDigit}?)h?").matcher(type);
        if (code.matches() && DataType.find(Integer.parseInt(code.group(1), 16)).isPresent()) {
            return packets.action(Integer.parseInt(code.group(1), 16), bytes, write.place, null);
        } else if (type.matches("r|.*(read|读).*")) {
            notes.warning(write.place, "this read is left out, because it changes nothing in the panel");
            return null;
        } else if (type.matches("gen.*|dcs.*|w|wr|write|c|cmd|command|reg|写|命令|指令|")) {
            boolean isGeneric = type.startsWith("gen") || generic && !type.startsWith("dcs");
            return isGeneric ? new Action.Generic(bytes) : new Action.Dcs(bytes, false);
        }
        notes.error(
                write.place,
                Words.quoted(write.type) + " is not a packet type, such as 0x39, DCS or generic; the row is left out");
        return null;
    }

    private List<String> commentsOf(Sheet.Row row) {
        return columns.cells(row, Column.COMMENT, Column.UNKNOWN).stream()
                .flatMap(String::lines)
                .toList();
    }
}
