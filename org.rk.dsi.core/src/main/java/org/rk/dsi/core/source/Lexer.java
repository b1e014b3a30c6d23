package org.rk.dsi.core.source;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rk.dsi.core.text.Words;

/** Cuts C-like text into tokens. Outside strings and comments, full-width forms count as their ASCII originals. */
final class Lexer {
    /** The compiler takes these. What follows tells one from a string that lacks its closing quote. */
    private static final Pattern STRING_OVER_LINES = Pattern.compile("\"([^\"]*+)\"(?=\\s*[;,])");

    private final String text;
    private final Dialect dialect;
    private final int budget;
    private final List<Token> tokens = new ArrayList<>();
    /** A tree repeats a few words many times. */
    private final Map<String, String> shared = new HashMap<>();

    private Place place;
    private int at;
    private boolean spaced = true;
    private boolean startsLine = true;

    private Lexer(String file, String text, Dialect dialect, int budget) {
        this.text = text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n');
        this.dialect = dialect;
        this.budget = budget;
        this.place = new Place(file, 1);
    }

    static List<Token> tokens(String file, String text, Dialect dialect, int budget) {
        Lexer lexer = new Lexer(file, text, dialect, budget);
        while (lexer.at < lexer.text.length()) {
            lexer.next();
        }
        return lexer.tokens;
    }

    static boolean isBlank(char c) {
        return c <= ' ' || c >= 0x80 && (Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B');
    }

    private void next() {
        char c = charAt(at);
        if (c == '\n' || c == '\\' && charAt(at + 1) == '\n') {
            at += c == '\n' ? 1 : 2;
            place = new Place(place.file(), place.line() + 1);
            startsLine |= c == '\n';
            spaced = true;
        } else if (isBlank(c)) {
            at++;
            spaced = true;
        } else if (c == '/' && charAt(at + 1) == '/') {
            lineComment(2);
        } else if (c == '/' && charAt(at + 1) == '*') {
            blockComment();
        } else if (dialect == Dialect.INIT_CODE && startsScriptComment(c)) {
            lineComment(1);
        } else if (isWordPart(c)) {
            word();
        } else if (!((c == '"' || c == '\'') && quoted(c))) {
            add(Token.Kind.SIGN, String.valueOf(c), at + 1);
        }
    }

    private boolean startsScriptComment(char c) {
        if (c != '#') {
            return c == ';' && startsLine;
        }
        int start = at + 1;
        while (charAt(start) == ' ' || charAt(start) == '\t') {
            start++;
        }
        int end = start;
        while (isWordPart(charAt(end))) {
            end++;
        }
        return !startsLine || end == start || !Preprocessor.isDirective(text.substring(start, end));
    }

    private void word() {
        int end = at;
        boolean ascii = true;
        while (isWordPart(charAt(end))) {
            ascii &= text.charAt(end++) < 0x80;
        }
        StringBuilder narrow = new StringBuilder(0);
        for (int i = at; !ascii && i < end; i++) {
            narrow.append(charAt(i));
        }
        add(Token.Kind.WORD, ascii ? text.substring(at, end) : narrow.toString(), end);
    }

    private void lineComment(int markLength) {
        int end = text.indexOf('\n', at);
        while (dialect != Dialect.INIT_CODE && end > 0 && text.charAt(end - 1) == '\\') {
            end = text.indexOf('\n', end + 1);
        }
        end = end < 0 ? text.length() : end;
        add(Token.Kind.COMMENT, text.substring(at + markLength, end), end);
    }

    private void blockComment() {
        int end = at + 2;
        while (charAt(end) != '*' || charAt(end + 1) != '/') {
            if (++end >= text.length()) {
                throw place.refusal("this comment is never closed; expected '*/'");
            }
        }
        add(Token.Kind.COMMENT, text.substring(at + 2, end), end + 2);
    }

    /** A quote with no partner on its line is left as a sign, since prose has those. */
    private boolean quoted(char quote) {
        int limit = quote == '\'' ? Math.min(text.length(), at + 6) : text.length();
        for (int end = at + 1; end < limit && text.charAt(end) != '\n'; end++) {
            if (text.charAt(end) == '\\') {
                end++;
            } else if (text.charAt(at) == quote ? text.charAt(end) == quote : charAt(end) == quote) {
                add(quote == '"' ? Token.Kind.STRING : Token.Kind.CHARACTER, text.substring(at + 1, end), end + 1);
                return true;
            }
        }
        Matcher spanning = STRING_OVER_LINES.matcher(text).region(at, Math.min(text.length(), at + 2000));
        if (dialect == Dialect.DEVICE_TREE && spanning.lookingAt()) {
            add(Token.Kind.STRING, spanning.group(1), spanning.end());
            return true;
        }
        if (quote == '"' && lineEnd() - at > 1000) {
            throw place.refusal("this string is never closed");
        }
        return false;
    }

    private int lineEnd() {
        int end = text.indexOf('\n', at);
        return end < 0 ? text.length() : end;
    }

    private void add(Token.Kind kind, String content, int end) {
        if (tokens.size() >= budget) {
            throw place.refusal("the text and its included files have more than " + Limits.TOKENS
                    + " tokens, the most that rkdsi reads");
        }
        boolean isComment = kind == Token.Kind.COMMENT;
        String known = isComment ? null : shared.putIfAbsent(content, content);
        tokens.add(new Token(kind, known == null ? content : known, place, spaced, startsLine));
        int breaks = 0;
        for (int i = at; i < end; i++) {
            breaks += text.charAt(i) == '\n' ? 1 : 0;
        }
        place = breaks == 0 ? place : new Place(place.file(), place.line() + breaks);
        spaced = isComment;
        startsLine &= isComment;
        at = end;
    }

    private char charAt(int index) {
        char c = index < text.length() ? text.charAt(index) : '\n';
        if (c < 0x80) {
            return c;
        }
        return switch (c) {
            case '\u201C', '\u201D' -> '"';
            case '\u3001' -> ',';
            case '\u3010' -> '[';
            case '\u3011' -> ']';
            case '\u300A' -> '<';
            case '\u300B' -> '>';
            case '\u2010', '\u2011', '\u2013', '\u2212' -> '-';
            default -> Words.halfWidth(c);
        };
    }

    private static boolean isWordPart(char c) {
        return c >= 'a' && c <= 'z'
                || c >= '0' && c <= '9'
                || c >= 'A' && c <= 'Z'
                || c == '_'
                || c >= 0x80 && Character.isLetter(c);
    }
}
