package org.rk.dsi.core.source;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.io.InputException;
import org.rk.dsi.core.io.IoMessages;
import org.rk.dsi.core.io.TextFile;
import org.rk.dsi.core.text.Words;

/** Does the C preprocessor's work, and keeps comments and each token's line. */
public final class Preprocessor {
    /** What follows the name in the note on an include that may exist, but may not be read. */
    public static final String LEADS_OUT = " is outside this file's folder";

    private static final Set<String> DIRECTIVES = Set.of(
            "include", "define", "undef", "if", "ifdef", "ifndef", "elif", "else", "endif", "error", "warning",
            "pragma", "line");

    /**
     * The text that is left.
     *
     * @param written for a program, its live text before macros are expanded, with the comments
     * @param includes every name in a live {@code #include}
     * @param absent those that were not found, other than headers of macros
     * @param files those that were found
     */
    public record Result(
            List<Token> tokens,
            List<Token> written,
            Macros macros,
            List<String> includes,
            List<String> absent,
            List<Path> files) {}

    private static final class Conditional {
        private final Place place;
        private boolean live;
        private boolean settled;

        Conditional(Place place, boolean settled) {
            this.place = place;
            this.settled = settled;
        }
    }

    /** What follows a directive in its file. */
    private record Branch(List<Token> file, int start) {
        /** Where the branch that the directive opens ends. */
        int end() {
            int depth = 0;
            for (int at = start; at < file.size(); at++) {
                String word = file.get(at).is('#') && endOfDirective(file, at) > at
                        ? file.get(at + 1).text()
                        : "";
                if (depth == 0 && (word.equals("else") || word.equals("elif") || word.equals("endif"))) {
                    return at;
                }
                depth += word.startsWith("if") ? 1 : word.equals("endif") ? -1 : 0;
            }
            return file.size();
        }

        /** Whether it is most of its file and has no alternative, as where a driver is built only for some chips. */
        boolean isGuard(int end) {
            return 2 * (end - start) > file.size()
                    && end + 1 < file.size()
                    && file.get(end + 1).text().equals("endif");
        }

        boolean hasBytes(int end) {
            return file.subList(start, end).stream()
                    .anyMatch(token -> token.isWord() && token.text().matches("0[xX]\\w\\w"));
        }
    }

    private final Dialect dialect;
    private final Notes notes;
    private final List<Path> folders = new ArrayList<>();
    private final Result result;
    private final Set<Path> onlyOnce = new HashSet<>();
    private int budget = Limits.TOKENS;
    private int bytesLeft = 4 * TextFile.MAX_BYTES;

    private Preprocessor(Dialect dialect, Notes notes) {
        this.dialect = dialect;
        this.notes = notes;
        this.result = new Result(
                new ArrayList<>(),
                new ArrayList<>(),
                new Macros(dialect == Dialect.C),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>());
    }

    /**
     * An included file is read only from under the file's own folder and the given ones.
     *
     * @param defines each {@code NAME} or {@code NAME=VALUE}
     */
    public static Result run(
            Path file, String text, Dialect dialect, List<Path> folders, List<String> defines, Notes notes) {
        Preprocessor preprocessor = new Preprocessor(dialect, notes);
        preprocessor.folders.add(folderOf(file));
        preprocessor.folders.addAll(folders);
        for (String define : defines) {
            String line = define.contains("=") ? define.replaceFirst("=", " ") : define + " 1";
            List<Token> tokens = Lexer.tokens("-D " + define, line, dialect, Limits.TOKENS);
            if (tokens.isEmpty() || !tokens.get(0).isName()) {
                throw new InputException("-D must be NAME or NAME=VALUE, not " + Words.quoted(define));
            }
            preprocessor.result.macros().define(tokens);
        }
        preprocessor.read(file, text, 0);
        return preprocessor.result;
    }

    static boolean isDirective(String word) {
        return DIRECTIVES.contains(word.toLowerCase(Locale.ROOT));
    }

    private void read(Path file, String text, int depth) {
        List<Token> tokens = Lexer.tokens(file.toString(), text, dialect, budget);
        budget -= tokens.size();
        Deque<Conditional> open = new ArrayDeque<>();
        int done = 0;
        for (int at = 0; at < tokens.size(); at++) {
            int end = endOfDirective(tokens, at);
            if (end > at) {
                emit(tokens.subList(done, at), open);
                List<Token> line = tokens.subList(at + 1, end).stream()
                        .filter(token -> !token.isComment())
                        .toList();
                directive(line, open, file, depth, new Branch(tokens, end));
                done = end;
                at = end - 1;
            }
        }
        emit(tokens.subList(done, tokens.size()), open);
        if (!open.isEmpty()) {
            throw open.element().place.refusal("this #if has no #endif");
        }
    }

    private static int endOfDirective(List<Token> tokens, int at) {
        Token first = tokens.get(at);
        if (first.is('/') && at + 3 < tokens.size() && tokens.get(at + 1).text().equals("include")) {
            return tokens.get(at + 2).is('/') ? at + 4 : at;
        } else if (!first.startsLine() || !first.is('#') || at + 1 == tokens.size()) {
            return at;
        }
        Token word = tokens.get(at + 1);
        // A property such as #line-cells is no directive; a number is a line mark of cpp's own output.
        boolean continues = at + 2 < tokens.size()
                && tokens.get(at + 2).is('-')
                && !tokens.get(at + 2).spaced();
        if (!word.isWord() || word.startsLine() || continues || word.isName() && !isDirective(word.text())) {
            return at;
        }
        int end = at + 2;
        while (end < tokens.size() && !tokens.get(end).startsLine()) {
            end++;
        }
        return end;
    }

    private void emit(List<Token> tokens, Deque<Conditional> open) {
        if (!open.isEmpty() && !open.element().live) {
            return;
        }
        if (dialect == Dialect.C) {
            result.written().addAll(tokens);
            result.macros()
                    .expand(tokens.stream().filter(token -> !token.isComment()).toList(), result.tokens());
        } else if (dialect == Dialect.INIT_CODE || result.macros().all().isEmpty()) {
            result.tokens().addAll(tokens);
        } else {
            result.macros().expand(tokens, result.tokens());
        }
    }

    private void directive(List<Token> line, Deque<Conditional> open, Path file, int depth, Branch branch) {
        Place place = line.get(0).place();
        String word = line.get(0).text().toLowerCase(Locale.ROOT);
        List<Token> rest = line.subList(1, line.size());
        boolean live = open.isEmpty() || open.element().live;
        if (word.startsWith("if")) {
            open.push(new Conditional(place, !live));
            if (live && open.size() > Limits.NESTING) {
                throw place.refusal("conditions are nested more than " + Limits.NESTING + " deep here");
            }
            branch(open.element(), word, rest, place, branch);
        } else if (word.equals("elif") || word.equals("else") || word.equals("endif")) {
            if (open.isEmpty()) {
                throw place.refusal("this #" + word + " has no #if");
            } else if (word.equals("endif")) {
                open.pop();
            } else {
                branch(open.element(), word, rest, place, branch);
            }
        } else if (live) {
            switch (word) {
                case "include" -> include(rest, place, file, depth);
                case "define" -> result.macros().define(named(rest, place, word));
                case "undef" ->
                    result.macros().undefine(named(rest, place, word).get(0).text());
                case "error" -> error("#error " + Token.join(rest) + "; you can define a macro with -D NAME", place);
                case "warning" -> notes.warning(place, "#warning " + Token.join(rest));
                default -> {
                    if (Token.join(line).equals("pragma once")) {
                        onlyOnce.add(absolute(file));
                    }
                }
            }
        }
    }

    /** In a program it often only asks for a header that is absent. */
    private void error(String message, Place place) {
        if (dialect != Dialect.C) {
            throw place.refusal(message);
        }
        notes.error(place, message);
    }

    private static List<Token> named(List<Token> rest, Place place, String directive) {
        if (rest.isEmpty() || !rest.get(0).isWord()) {
            throw place.refusal("#" + directive + " needs a macro's name");
        }
        return rest;
    }

    private void branch(Conditional conditional, String word, List<Token> rest, Place place, Branch branch) {
        conditional.live = !conditional.settled && (word.equals("else") || holds(word, rest, place));
        // Headers and their guards choose nothing that a user would ask for.
        if (!conditional.live
                && !conditional.settled
                && !word.equals("ifndef")
                && !(dialect == Dialect.DEVICE_TREE && place.file().endsWith(".h"))) {
            String condition = Words.quoted("#" + word + " " + Token.join(rest));
            boolean isOpen = dialect != Dialect.DEVICE_TREE
                    && rest.stream()
                            .anyMatch(token -> token.isName()
                                    && !token.text().equals("defined")
                                    && result.macros().find(token.text()) == null);
            int end = isOpen ? branch.end() : 0;
            if (isOpen && word.startsWith("if") && branch.isGuard(end)) {
                conditional.live = true;
                notes.warning(
                        place,
                        "nearly all of the file is under " + condition
                                + ", which depends on a macro that is not defined; the condition is assumed to be true");
            } else {
                notes.add(new Note(
                        isOpen && branch.hasBytes(end) ? Severity.WARNING : Severity.HINT,
                        place,
                        "the lines under " + condition + " are skipped"
                                + (rest.stream().anyMatch(Token::isName)
                                        ? "; you can define a macro with -D NAME"
                                        : "")));
            }
        }
        conditional.settled |= conditional.live;
    }

    private boolean holds(String word, List<Token> condition, Place place) {
        Macros macros = result.macros();
        if (word.endsWith("def")) {
            return macros.find(named(condition, place, word).get(0).text()) != null == word.equals("ifdef");
        }
        List<Token> asked = new ArrayList<>();
        for (int at = 0; at < condition.size(); at++) {
            Token token = condition.get(at);
            if (token.text().equals("defined") && at + 1 < condition.size()) {
                boolean bracketed = condition.get(at + 1).is('(') && at + 2 < condition.size();
                boolean defined =
                        macros.find(condition.get(at + (bracketed ? 2 : 1)).text()) != null;
                token = new Token(Token.Kind.WORD, defined ? "1" : "0", place, true, false);
                at += bracketed ? 3 : 1;
            }
            asked.add(token);
        }
        List<Token> expanded = new ArrayList<>();
        macros.expand(asked, expanded);
        List<Token> settled = dialect == Dialect.DEVICE_TREE ? expanded : withoutHeaders(expanded);
        Long value = Expression.valueOf(settled, undefined -> 0L);
        if (value == null) {
            throw place.refusal("cannot evaluate the condition " + Words.quoted(Token.join(condition)));
        } else if (!settled.equals(expanded)) {
            notes.warning(
                    place,
                    Words.quoted(Token.join(condition)) + " needs a header that is missing; it is assumed to be "
                            + (value != 0) + ", as in the newest version");
        }
        return value != 0;
    }

    /** A macro with arguments that nothing defines counts as 1, and a version as later than that. */
    private static List<Token> withoutHeaders(List<Token> condition) {
        List<Token> settled = new ArrayList<>();
        for (int at = 0; at < condition.size(); at++) {
            Token token = condition.get(at);
            boolean called = token.isName()
                    && at + 1 < condition.size()
                    && condition.get(at + 1).is('(');
            for (int depth = 0; called && at + 1 < condition.size() && (depth > 0 || condition.get(at) == token); ) {
                at++;
                depth += condition.get(at).is('(') ? 1 : condition.get(at).is(')') ? -1 : 0;
            }
            boolean isVersion = token.isName() && token.text().matches("(LINUX|ESP_IDF)_VERSION\\w*");
            settled.add(
                    called || isVersion
                            ? new Token(Token.Kind.WORD, called ? "1" : "0x7FFFFFFF", token.place(), true, false)
                            : token);
        }
        return settled;
    }

    private void include(List<Token> written, Place place, Path from, int depth) {
        if (dialect == Dialect.INIT_CODE) {
            notes.hint(
                    place,
                    "#include " + Token.join(written)
                            + " is ignored, because included files are not read for init code");
            return;
        }
        List<Token> target = new ArrayList<>(written);
        if (!written.isEmpty() && written.get(0).isName()) {
            target.clear();
            result.macros().expand(written, target);
        }
        String name = target.stream()
                .filter(token -> token.kind() == Token.Kind.STRING)
                .map(Token::text)
                .findFirst()
                .orElse(Token.join(target).replaceAll("^<|>.*", ""));
        result.includes().add(name);
        if (dialect == Dialect.C
                && name.matches(
                        "(linux|drm|video|asm|uapi|freertos|driver)/.*|esp_lcd_(panel|mipi|types).*|std\\w+\\.h|string\\.h")) {
            // What the platform's own headers declare is built in.
            return;
        } else if (depth >= Limits.INCLUDE_DEPTH) {
            throw place.refusal("includes are nested more than " + Limits.INCLUDE_DEPTH + " deep; does "
                    + Words.quoted(name) + " include itself?");
        } else if (result.includes().size() > Limits.INCLUDES) {
            throw place.refusal("there are more than " + Limits.INCLUDES + " includes");
        }
        Path found = find(name, from);
        if (found != null && !onlyOnce.contains(absolute(found))) {
            result.files().add(found);
            read(found, textOf(found, place), depth + 1);
        } else if (found == null && dialect == Dialect.C) {
            result.absent().add(name);
        } else if (found == null && !(from + " " + name).matches(".*(dt-bindings|uapi)[/\\\\].*")) {
            result.absent().add(name);
            Path outside = outside(name, from);
            notes.warning(
                    place,
                    Words.quoted(name)
                            + (outside == null
                                    ? " was not found in this file's folder or in a folder given with -I"
                                    : LEADS_OUT + " and is read only if you give -I " + outside)
                            + ", so its contents are missing from the import");
        }
    }

    private String textOf(Path file, Place includedAt) {
        try {
            String text = TextFile.read(file).text();
            bytesLeft -= text.length();
            if (bytesLeft < 0) {
                throw new InputException("the included files are larger than " + (TextFile.MAX_BYTES >> 18) + " MiB");
            }
            return text;
        } catch (IOException unreadable) {
            throw includedAt.refusal(IoMessages.describe(unreadable));
        } catch (InputException refused) {
            throw includedAt.refusal(file + ": " + refused.getMessage());
        }
    }

    private @Nullable Path find(String name, Path from) {
        List<Path> starts = new ArrayList<>(List.of(folderOf(from)));
        starts.addAll(folders);
        try {
            return starts.stream()
                    .map(start -> start.resolve(name).normalize())
                    .filter(this::mayRead)
                    .filter(Files::isRegularFile)
                    .filter(path -> dialect != Dialect.C || staysInside(path))
                    .findFirst()
                    .orElse(null);
        } catch (InvalidPathException noSuchName) {
            return null;
        }
    }

    /** A link must not lead a program out of the folders. */
    private boolean staysInside(Path file) {
        try {
            for (Path folder : folders) {
                if (file.toRealPath().startsWith(absolute(folder).toRealPath())) {
                    return true;
                }
            }
            return false;
        } catch (IOException unreadable) {
            return false;
        }
    }

    /** The folder that a name leads to, if that is not among those that may be read. It is not looked at. */
    private @Nullable Path outside(String name, Path from) {
        try {
            Path path = folderOf(from).resolve(name).normalize();
            return mayRead(path) ? null : Objects.requireNonNullElse(path.getParent(), Path.of("."));
        } catch (InvalidPathException noSuchName) {
            return null;
        }
    }

    private boolean mayRead(Path path) {
        return folders.stream().anyMatch(folder -> absolute(path).startsWith(absolute(folder)));
    }

    private static Path folderOf(Path file) {
        return Objects.requireNonNullElse(file.getParent(), Path.of(""));
    }

    private static Path absolute(Path path) {
        return path.toAbsolutePath().normalize();
    }
}
