package org.rk.dsi.dsl.ide.service;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rk.dsi.core.draft.Draft;
import org.rk.dsi.core.importing.options.DriverOptions;
import org.rk.dsi.core.importing.options.ImportOptions;
import org.rk.dsi.core.importing.options.MakerOptions;
import org.rk.dsi.core.io.InputException;
import org.rk.dsi.core.io.IoMessages;
import org.rk.dsi.core.source.Note;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.dsl.ide.api.answer.Conversion;
import org.rk.dsi.dsl.ide.api.answer.Problem;
import org.rk.dsi.dsl.ide.api.answer.RefusedException;
import org.rk.dsi.dsl.importing.Imported;
import org.rk.dsi.dsl.importing.Importer;

/** Imports a vendor's file for an editor, whose user types the options into one field. */
public final class Conversions {
    public static final String USAGE =
            "--soc S  --kernel K  -I DIR  -D NAME[=VALUE]  --form NAME=FIELDS  --generic  --links N"
                    + "  --driver PATH  --compatible NAME";

    /** Quotes hold blanks together. A backslash is no escape, as Windows paths have them. */
    private static final Pattern WORD = Pattern.compile("(?:\"[^\"]*+\"|[^\\s\"])++");

    private static final Pattern JOINED = Pattern.compile("(--[a-z]+(?==)|-[ID])=?(.+)");

    private Conversions() {}

    public static Conversion run(Path given, String flags) throws RefusedException {
        Path file = Snapshot.normalised(given);
        try {
            Imported imported = Importer.run(file, options(file, flags));
            return new Conversion(
                    Draft.stemOf(file) + ".dsi",
                    imported.text(),
                    imported.notes().stream().map(note -> note(note, file)).toList());
        } catch (IOException unreadable) {
            throw new RefusedException(IoMessages.describe(unreadable));
        } catch (InputException | InvalidPathException refused) {
            throw new RefusedException(String.valueOf(refused.getMessage()));
        }
    }

    private static ImportOptions options(Path file, String flags) {
        if (flags.chars().filter(c -> c == '"').count() % 2 != 0) {
            throw new InputException("a quote in the options is not closed");
        }
        Deque<String> words = new ArrayDeque<>(WORD.matcher(flags)
                .results()
                .map(MatchResult::group)
                .map(word -> word.replace("\"", ""))
                .toList());
        String soc = null;
        String kernel = null;
        List<Path> folders = new ArrayList<>();
        List<String> defines = new ArrayList<>();
        List<String> forms = new ArrayList<>();
        List<Path> drivers = new ArrayList<>();
        List<String> compatibles = new ArrayList<>();
        boolean generic = false;
        Integer links = null;
        while (!words.isEmpty()) {
            String flag = words.remove();
            Matcher joined = JOINED.matcher(flag);
            if (joined.matches()) {
                words.push(joined.group(2));
                flag = joined.group(1);
            }
            switch (flag) {
                case "--soc" -> soc = value(flag, words).toLowerCase(Locale.ROOT);
                case "--kernel" -> kernel = value(flag, words);
                case "-I" -> folders.add(folder(file.resolveSibling(value(flag, words))));
                case "-D" -> defines.add(value(flag, words));
                case "--form" -> forms.add(value(flag, words));
                case "--generic" -> generic = true;
                case "--links" -> links = count(flag, value(flag, words));
                case "--driver" -> drivers.add(file.resolveSibling(value(flag, words)));
                case "--compatible" -> compatibles.add(value(flag, words));
                default ->
                    throw new InputException("there is no option " + Words.quoted(flag) + "; the options are " + USAGE);
            }
        }
        return new ImportOptions(
                soc,
                kernel,
                folders,
                defines,
                MakerOptions.parse(forms, generic, links),
                new DriverOptions(drivers, compatibles));
    }

    private static String value(String flag, Deque<String> words) {
        if (words.isEmpty()) {
            throw new InputException(flag + " needs a value");
        }
        return words.remove();
    }

    private static int count(String flag, String value) {
        if (!value.matches("\\d{1,9}")) {
            throw new InputException(flag + " needs a number, not " + Words.quoted(value));
        }
        return Integer.parseInt(value);
    }

    private static Path folder(Path path) {
        if (!Files.isDirectory(path)) {
            throw new InputException(path + ": no such folder");
        }
        return path;
    }

    private static Conversion.Note note(Note note, Path original) {
        Problem.Level level = Problem.Level.valueOf(note.level().name());
        String message = Words.printable(note.message());
        // The line marks of a preprocessed tree may name files of another machine.
        File file = new File(note.place().file());
        return file.isAbsolute() && file.isFile()
                ? new Conversion.Note(
                        level, file.toPath().normalize(), note.place().line(), message)
                : new Conversion.Note(level, original, 0, note.place() + ": " + message);
    }
}
