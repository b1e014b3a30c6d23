package org.rk.dsi.core.tree.read;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.model.Bytes;
import org.rk.dsi.core.source.Expression;
import org.rk.dsi.core.source.Limits;
import org.rk.dsi.core.source.Token;
import org.rk.dsi.core.text.Words;

/** Reads the value of a property from source. */
final class ValueParser {
    private static final String ESCAPES = "abtnvfr";

    private final TokenCursor in;
    private final Set<String> macrosUsed;
    private int bytesRead;

    ValueParser(TokenCursor in, Set<String> macrosUsed) {
        this.in = in;
        this.macrosUsed = macrosUsed;
    }

    List<ValuePart> value() {
        List<ValuePart> parts = new ArrayList<>();
        do {
            skipLabel();
            remarks(parts);
            Token first = in.peek();
            if (first.kind() == Token.Kind.STRING) {
                parts.add(new ValuePart.Text(unescaped(in.take().text())));
            } else if (first.is('&')) {
                parts.add(new ValuePart.Reference(reference(), false));
            } else if (first.is('<') || first.is('/')) {
                cells(parts);
            } else if (first.is('[')) {
                bytes(parts);
            } else if (first.isName()) {
                parts.add(new ValuePart.Unknown(Token.join(operand()), first.place()));
            } else if (first.is('"')) {
                throw first.place().refusal("this string is not closed on its line");
            } else {
                throw in.unexpected("a value in < >, [ ] or quotes");
            }
            remarks(parts);
        } while (in.take(','));
        return parts;
    }

    /** A number of 64 bits that stands in no brackets. */
    long address() {
        Token first = in.peek();
        if ((first.isWord() || first.is('(')) && cell(operand(), 8) instanceof ValuePart.Number number) {
            return number.value();
        }
        throw first.place()
                .refusal("/memreserve/ needs an address and a size, as numbers or as macros that are defined");
    }

    /** The label or path after an ampersand. */
    String reference() {
        in.take();
        if (!in.take('{')) {
            if (!in.peek().isName()) {
                throw in.unexpected("a label after '&'");
            }
            return in.take().text();
        }
        StringBuilder path = new StringBuilder();
        while (!in.peek().is('}') && !in.peek().startsLine()) {
            path.append(in.take().text());
        }
        in.expect('}', "after the path");
        return path.toString();
    }

    private void cells(List<ValuePart> parts) {
        int size = in.take('/') ? cellSize() : 4;
        in.expect('<', "before the cells");
        for (remarks(parts); !in.take('>'); remarks(parts)) {
            Token first = in.peek();
            if (first.is('&')) {
                parts.add(new ValuePart.Reference(reference(), true));
            } else if (first.isWord() || first.is('(') || first.kind() == Token.Kind.CHARACTER) {
                if (!skipLabel()) {
                    parts.add(cell(operand(), size));
                }
            } else {
                throw in.unexpected("a number, a reference or '>'");
            }
        }
    }

    private int cellSize() {
        Token word = in.take();
        if (!word.text().equalsIgnoreCase("bits")) {
            throw word.place().refusal(Words.quoted("/" + word.text() + "/") + " is not a value that rkdsi reads");
        }
        in.expect('/', "after '/bits'");
        if (!Set.of("8", "16", "32", "64").contains(in.peek().text())) {
            throw in.unexpected("8, 16, 32 or 64");
        }
        return Integer.parseInt(in.take().text()) / 8;
    }

    private List<Token> operand() {
        if (in.peek().is('(')) {
            return in.bracketed();
        }
        Token first = in.take();
        if (!first.isName() || !in.ahead(0).is('(') || in.ahead(0).spaced()) {
            return List.of(first);
        }
        List<Token> call = new ArrayList<>(List.of(first));
        call.addAll(in.bracketed());
        return call;
    }

    private ValuePart cell(List<Token> tokens, int size) {
        Token first = tokens.get(0);
        boolean isLiteral = first.isWord() && !first.isName();
        Long value = isLiteral ? Expression.number(first.text()) : Expression.valueOf(tokens, this::standardMacro);
        if (value == null && isLiteral) {
            throw first.place()
                    .refusal(Words.quoted(first.text())
                            + " is not a number of up to 64 bits; hex starts with 0x, and octal with 0");
        } else if (value == null) {
            return new ValuePart.Unknown(Token.join(tokens), first.place());
        }
        long excess = size == 8 ? 0 : value >> 8 * size;
        if (excess != 0 && excess != -1) {
            throw first.place().refusal(Words.quoted(Token.join(tokens)) + " does not fit in " + 8 * size + " bits");
        }
        return new ValuePart.Number(size == 8 ? value : value & (1L << 8 * size) - 1, size, first.place());
    }

    private @Nullable Long standardMacro(String name) {
        macrosUsed.add(name.toUpperCase(Locale.ROOT));
        return StandardMacros.valueOf(name);
    }

    private void bytes(List<ValuePart> parts) {
        in.take();
        for (remarks(parts); !in.take(']'); remarks(parts)) {
            if (skipLabel()) {
                continue;
            }
            Token token = in.peek();
            String digits = token.text();
            if (!token.isWord()) {
                throw in.unexpected("a byte of two hex digits, or ']'");
            } else if (digits.length() % 2 == 0 && digits.chars().allMatch(HexFormat::isHexDigit)) {
                bytesRead += digits.length() / 2;
                if (bytesRead > Limits.TOKENS) {
                    throw token.place().refusal("the tree has more than " + Limits.TOKENS + " bytes in [ ]");
                }
                for (byte value : HexFormat.of().parseHex(digits)) {
                    parts.add(new ValuePart.Number(value & 0xFF, 1, token.place()));
                }
            } else if (digits.matches("[A-Za-z_]\\w{3,}")) {
                parts.add(new ValuePart.Unknown(digits, token.place()));
            } else {
                throw token.place()
                        .refusal(Words.quoted(digits)
                                + " is not a byte; in [ ] each byte is two hex digits, with no 0x");
            }
            in.take();
        }
    }

    private boolean skipLabel() {
        boolean isLabel = in.peek().isName() && in.ahead(1).is(':');
        if (isLabel) {
            in.take();
            in.take();
        }
        return isLabel;
    }

    private void remarks(List<ValuePart> parts) {
        for (Token comment : in.takeComments()) {
            parts.add(new ValuePart.Remark(comment.commentLines(), !comment.startsLine()));
        }
    }

    private static Bytes unescaped(String text) {
        byte[] raw = text.getBytes(StandardCharsets.UTF_8);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        int at = 0;
        while (at < raw.length) {
            int value = raw[at++];
            if (value == '\\' && at < raw.length) {
                int radix = raw[at] == 'x' ? 16 : 8;
                at += radix == 16 ? 1 : 0;
                int start = at;
                int end = Math.min(raw.length, at + (radix == 16 ? 2 : 3));
                for (value = 0; at < end && Character.digit(raw[at], radix) >= 0; at++) {
                    value = value * radix + Character.digit(raw[at], radix);
                }
                if (at == start && radix == 8) {
                    int control = ESCAPES.indexOf(raw[at]);
                    value = control < 0 ? raw[at] : 7 + control;
                    at++;
                }
            }
            out.write(value);
        }
        return Bytes.copyOf(out.toByteArray());
    }
}
