package org.rk.dsi.dsl.setting;

import java.util.HexFormat;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.model.Bytes;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.dsl.ast.ByteList;
import org.rk.dsi.dsl.ast.Mark;
import org.rk.dsi.dsl.ast.Value;
import org.rk.dsi.dsl.finding.Edit;
import org.rk.dsi.dsl.finding.Reporter;
import org.rk.dsi.dsl.finding.Rule;
import org.rk.dsi.dsl.finding.Span;
import org.rk.dsi.dsl.parser.Syntax;

/** Reads hex bytes in brackets, written as in a device tree or in C. */
final class ByteLists {
    static final ValueType<Bytes> BYTES = ValueType.of("hex bytes in brackets, such as [B9 FF 83 94]", ByteLists::read);

    private ByteLists() {}

    static @Nullable Bytes read(Cursor cursor) {
        ByteList list = cursor.expect(ByteList.class);
        if (list == null) {
            return null;
        }
        StringBuilder hex = new StringBuilder();
        for (Value item : list.getItems()) {
            String text = item.getText();
            boolean prefixed = text.startsWith("0x") || text.startsWith("0X");
            String digits = prefixed ? text.substring(2) : text;
            boolean isHex = !digits.isEmpty() && digits.chars().allMatch(HexFormat::isHexDigit);
            if (isHex && (prefixed ? digits.length() <= 2 : digits.length() % 2 == 0)) {
                hex.append(digits.length() == 1 ? "0" : "").append(digits);
            } else if (!text.equals(",")) {
                reportItem(cursor.reporter(), item, isHex, prefixed);
                return null;
            }
        }
        if (!list.isClosed()) {
            cursor.reporter()
                    .report(
                            Rule.SYNTAX,
                            Syntax.keyword(list),
                            "this list of bytes is not closed; expected ']' after it")
                    .fix("Insert ']'", new Edit(Syntax.span(list).atEnd(), "]"));
            return null;
        }
        return Bytes.copyOf(HexFormat.of().parseHex(hex));
    }

    private static void reportItem(Reporter reporter, Value item, boolean isHex, boolean prefixed) {
        String text = item.getText();
        Span span = Syntax.span(item);
        if (item instanceof Mark mark && StrayText.report(mark, reporter)) {
            return;
        }
        if (isHex && prefixed) {
            reporter.report(
                    Rule.OUT_OF_RANGE, span, Words.quoted(text) + " is more than one byte; write each byte on its own");
            return;
        }
        Reporter.Draft draft = reporter.report(
                Rule.SYNTAX, span, Words.quoted(text) + " is not a byte; a byte is two hex digits, such as 0F or 0x0F");
        // Datasheets write B9h, and a scan turns 0 into O.
        String likely =
                text.length() == 1 ? "0" + text : text.replaceAll("[hH]$", "").replaceAll("[oO]", "0");
        if (likely.matches("(0[xX])?\\p{XDigit}{2}")) {
            draft.fix("Change to " + likely, new Edit(span, likely));
        }
    }
}
