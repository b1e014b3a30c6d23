package org.rk.dsi.dsl.setting;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.soc.SocNames;
import org.rk.dsi.core.soc.Socs;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.dsl.ast.Numeral;
import org.rk.dsi.dsl.ast.Word;
import org.rk.dsi.dsl.finding.Edit;
import org.rk.dsi.dsl.finding.Rule;
import org.rk.dsi.dsl.parser.Syntax;

/** The settings of a board. */
public final class BoardKeys {
    public static final Key<String> SOC = new Key<>(
            "soc",
            ValueType.of("a SoC's name, such as rk3588", BoardKeys::soc)
                    .startingWith(Socs.names().toArray(String[]::new)),
            "rk3588",
            "The board's SoC. It decides which routes are possible, and their limits.");
    public static final Key<String> KERNEL = new Key<>(
            "kernel",
            ValueType.of(Words.or(Socs.allKernelVersions()), BoardKeys::kernel)
                    .startingWith(Socs.allKernelVersions().toArray(String[]::new)),
            "6.1",
            "The version of Rockchip's vendor kernel, which decides labels and macro names. It may include the"
                    + " revision, as in 4.19.232. For mainline Linux, write 'mainline' before the version.");

    public static final Key<String> BASE = new Key<>(
            "base",
            ValueTypes.TEXT,
            "\"board.dtb\"",
            "The path of the board's device tree (source or binary), relative to this file. The generated files are"
                    + " adapted to that tree.");

    public static final Key<String> BASE_INCLUDE = new Key<>(
            "base-include",
            ValueTypes.TEXT.repeatedBy(folder -> folder),
            "\"kernel/include\"",
            "A folder with files that the base device tree includes, relative to this file. It is not needed if the"
                    + " base is inside a kernel source tree.");

    public static final Key<String> BASE_DEFINE = new Key<>(
            "base-define",
            ValueTypes.TEXT.repeatedBy(define -> define),
            "\"LCD_TYPE=2\"",
            "A preprocessor macro for the source of the base device tree, as NAME or NAME=VALUE.");

    static final List<Key<?>> ALL = List.of(SOC, KERNEL, BASE, BASE_INCLUDE, BASE_DEFINE);

    private BoardKeys() {}

    private static @Nullable String kernel(Cursor cursor) {
        String family = cursor.peek() instanceof Word ? cursor.expectWord(Socs.families()) : "";
        if (family == null) {
            return null;
        }
        String prefix = family.isEmpty() ? "" : family + " ";
        List<String> releases = Socs.allKernelVersions().stream()
                .filter(version -> version.matches(prefix + "[\\d.]+"))
                .map(version -> version.substring(prefix.length()))
                .toList();
        if (cursor.peek() instanceof Numeral numeral) {
            String text = numeral.getText();
            String other = Socs.families().stream()
                    .map(name -> name + " " + text)
                    .filter(Socs::isKernel)
                    .findFirst()
                    .orElse(null);
            if (Socs.isKernel(prefix + text)) {
                return prefix + cursor.take().getText();
            } else if (family.isEmpty() && other != null) {
                cursor.reporter()
                        .report(
                                Rule.UNKNOWN_NAME,
                                Syntax.span(numeral),
                                "rkdsi has no data for a Rockchip vendor kernel " + text + "; did you mean '" + other
                                        + "'?")
                        .fix("Change to '" + other + "'", new Edit(Syntax.span(numeral), other));
                return null;
            }
        }
        return ValueTypes.numeral(Rule.UNKNOWN_NAME, releases).parser().parse(cursor);
    }

    private static @Nullable String soc(Cursor cursor) {
        Word word = cursor.expect(Word.class);
        if (word != null && !Socs.names().contains(word.getText())) {
            String problem = "there is no data for the SoC " + Words.quoted(word.getText());
            String why = SocNames.whyNoData(word.getText()).orElse(null);
            if (why != null) {
                cursor.reporter().report(Rule.UNKNOWN_NAME, Syntax.span(word), problem + ", " + why);
            } else if (Words.nearest(word.getText(), Socs.names()).isPresent()) {
                cursor.reporter().reportUnknown(Rule.UNKNOWN_NAME, Syntax.span(word), problem, Socs.names());
            } else {
                cursor.reporter()
                        .report(
                                Rule.UNKNOWN_NAME,
                                Syntax.span(word),
                                problem + "; expected " + Words.or(SocNames.withOwnData()) + ", or a variant of one");
            }
            return null;
        }
        return word == null ? null : word.getText();
    }
}
