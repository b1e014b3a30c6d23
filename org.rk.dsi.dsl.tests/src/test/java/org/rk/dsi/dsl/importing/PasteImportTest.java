package org.rk.dsi.dsl.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rk.dsi.core.importing.Readers;
import org.rk.dsi.core.importing.options.ImportOptions;
import org.rk.dsi.core.io.InputException;
import org.rk.dsi.core.source.Notes;
import org.rk.dsi.testing.Fuzz;
import org.rk.dsi.testing.Tools;

class PasteImportTest {
    private static final String TREE = Vendor.BOARD.text();
    private static final String CODE = """
            void lcd_init(void)
            {
                Send(0xB9, 0xFF, 0x83);
                Send(0x36, 0x08);
                Send(0x11);
                Delay(120);
                Send(0x29);
            }
            """;

    @TempDir
    Path folder;

    /** What a page does to a text, and the lines that this puts above it. */
    private record Damage(String name, int linesAbove, UnaryOperator<String> change) {
        @Override
        public String toString() {
            return name;
        }
    }

    static Stream<Damage> damages() {
        return Stream.of(
                new Damage("cat -n", 0, text -> numbered(text, "%6d\t%s", 1)),
                new Damage("list", 0, text -> numbered(text, "%d. %s", 1)),
                new Damage("grep -n", 0, text -> numbered(text, "%d:%s", 398)),
                new Damage("touching numbers", 0, text -> numbered(text, "%d%s", 1)),
                new Damage("gutter", 0, text -> numbered(text, "%03d | %s", 7)),
                new Damage("numbers below", 0, text -> text + numbered(text.replaceAll(".", ""), "%d%s", 1)),
                new Damage("entities", 0, PasteImportTest::escaped),
                new Damage("entities twice", 0, text -> escaped(escaped(text))),
                new Damage(
                        "page",
                        2,
                        text -> "<html><p>It stays dark; why?</p>\n<pre class=\"c\"><code>\n"
                                + escaped(text).replace("0x", "<span class=\"n\">0x</span>")
                                + "</code></pre><p>Thanks</p>"),
                new Damage(
                        "fence",
                        2,
                        text -> "Here's my file /* sic:\n```c\n" + text + "```\nAnd the log:\n```\n$ dmesg\n```\n"),
                new Damage("bbcode", 2, text -> "屏幕不亮，代码如下：\n[code]\n" + text + "[/code]\n"),
                new Damage("numbered fence", 1, text -> "~~~\n" + numbered(text, "%d %s", 1) + "~~~\n"),
                new Damage("patch", 5, PasteImportTest::patch),
                new Damage(
                        "quoted patch",
                        6,
                        text -> "On Monday you wrote:\n" + patch(text).replaceAll("(?m)^", "> ") + "\nApplied."),
                new Damage("signs alone", 0, text -> text.replaceAll("(?m)^", "+") + "-old = <1>;\n"),
                new Damage("patch in CRLF", 5, text -> patch(text).replace("\n", "\r\n")));
    }

    @ParameterizedTest
    @MethodSource("damages")
    void aTreeGivesItsCleanResultWithOneNote(Damage damage) throws IOException {
        ImportResult clean = read("post.dts", TREE);
        ImportResult pasted = read("post.txt", damage.change.apply(TREE));
        assertThat(pasted.code()).isEqualTo(clean.code());
        assertThat(pasted.notes())
                .hasSize(clean.notes().size() + 1)
                .filteredOn(note -> note.contains("hint: this is pasted"))
                .hasSize(1);
        assertThat(read("post.txt", damage.change.apply(TREE.replace("15 00 02 36", "15 00 03 36")))
                        .errors())
                .contains("line " + (21 + damage.linesAbove));
    }

    @ParameterizedTest
    @MethodSource("damages")
    void soDoesInitCode(Damage damage) throws IOException {
        String code = CODE.replace("Send(0x11);", "Send(0x11); /* \"wake\" */ puts(\"x\");");
        ImportResult clean = read("post.txt", code);
        ImportResult pasted = read("post.txt", damage.change.apply(code));
        assertThat(pasted.code()).isEqualTo(clean.code()).contains("[B9 FF 83]", "wait 120 ms");
        assertThat(pasted.errors()).isEqualTo(clean.errors());
    }

    @Test
    void aHighlightersBlanksGo() throws IOException {
        String spaced = TREE.replaceAll("(?m)^(\\s+\\w+)([-,@])", "$1 $2").replaceAll("\"([\\w,-]+)\"", "\"  $1  \"");
        spaced = spaced.replace("panel@0", "panel@   0  ")
                .replace("&dsi0 {", "&  dsi0 {")
                .replace("<11>;", "<  11 >  ;");
        assertThat(read("board.dts", spaced).code())
                .isEqualTo(read("board.dts", TREE).code());
        assertThat(read("a.c", CODE.replace("0x", "0 x")).code())
                .isEqualTo(read("a.c", CODE).code());
    }

    @Test
    void sentencesBetweenNodesGo() throws IOException {
        String post =
                "--- panel-init-sequence = [] explained\nhttps://example.com/a\n-\ngpio\nHi all,\nmy panel (a 5\" one) stays dark.\n"
                        + TREE.replace("&dsi0_in", "然后打开:\n&dsi0_in") + "Thanks!\n";
        assertThat(read("board.txt", post).code())
                .isEqualTo(read("board.dts", TREE).code());
    }

    @ParameterizedTest
    @ValueSource(strings = {"...", "......", "…", "[...]", ". . .", "...省略...", "。。。", "<snip>"})
    void dotsAmongPropertiesAreAWarningAndAmongCommandsAnError(String dots) throws IOException {
        ImportResult among = read("board.dts", TREE.replace("reg = <0>;", "reg = <0>;\n" + dots));
        assertThat(among.code()).isEqualTo(read("board.dts", TREE).code());
        assertThat(among.notes()).anyMatch(note -> note.startsWith("10: warning: this is pasted"));
        ImportResult inList = read("board.dts", TREE.replace("15 00 02 36 08", dots));
        assertThat(inList.errors()).containsExactly("line 21");
        assertThat(inList.code()).contains("[B9 FF 83 94] generic [B0 00]");
        assertThat(read("a.c", CODE.replace("Send(0x36, 0x08);", dots)).errors())
                .contains("line 4");
    }

    @Test
    void aTextCutAnywhereIsNeverTakenForWhole() throws IOException {
        int last = TREE.indexOf("    ports {");
        for (int end = TREE.indexOf("23 05 02"); end < last; end += 7) {
            String cut = TREE.substring(0, end);
            ImportResult result = read("board.dts", cut);
            assertThat(result.notes())
                    .as(cut)
                    .anyMatch(note -> note.startsWith(
                            cut.strip().lines().count() + ": error: the text ends here in the middle of the code"));
            assertThat(result.code()).as(cut).contains("dcs [B9 FF 83 94] dcs set_address_mode [08]");
        }
    }

    @Test
    void halfAPacketOrRowIsLeftOut() throws IOException {
        assertThat(read("b.dts", TREE.substring(0, TREE.indexOf(" 01 29"))).code())
                .endsWith("dcs exit_sleep_mode wait 120 ms }");
        ImportResult table = read(
                "t.c",
                "static struct row init[] = {\n{0xB9, 2, {0xFF, 0x83}},\n{0xBA, 1, {0x01}},\n{0xB1, 3, {0x01, 0x");
        assertThat(table.code()).endsWith("dcs [B9 FF 83] dcs [BA 01] }");
        assertThat(table.errors()).contains("line 4");
    }

    @Test
    void aRealDiffOfABoardGivesThePanelThatItAdds() throws IOException {
        String before = TREE.replaceFirst("(?s) {4}/\\* The front.*?\n {4}};\n", "");
        ImportResult result = read("add.patch", diff(before, TREE));
        assertThat(result.errors()).isEmpty();
        assertThat(result.code()).startsWith(read("board.dts", TREE).code().replaceFirst(" board .*", ""));
    }

    @Test
    void aDiffInsideAPanelIsNotTakenForTheWhole() throws IOException {
        String patch = diff(TREE.replace("<4>;\n", "<2>;\n"), TREE);
        assertThat(read("lanes.patch", patch).notes())
                .anyMatch(note -> note.startsWith("3: error: this hunk shows only a part of the panel"));
        assertThatThrownBy(() -> read("rate.patch", diff(TREE.replace("<16>", "<17>"), TREE)))
                .hasMessageContaining("apply the patch, and import the whole file");
    }

    @Test
    void whatOnlyLooksPastedStays() throws IOException {
        assertThat(read("r.txt", "E0 01\nB1 02\nB2 03\n").notes()).noneMatch(note -> note.contains("pasted"));
        assertThat(read("r.txt", "21 0A\n22 0B\n23 0C\n24 0D\n").code()).contains("[23 0C]");
        String tree = TREE
                + "/ { aliases { speaker = &amp; }; note { text = \"a ... &lt;b&gt; c -d\"; }; };\n/*\n```\n+a;\n+b;\n+c;\n```\n*/\n";
        assertThat(read("board.dts", tree).notes())
                .isEqualTo(read("board.dts", TREE).notes());
        assertThat(read("board.dts", TREE.replaceFirst("\"okay\"", "\" okay \""))
                        .notes())
                .anyMatch(note -> note.contains("its status is ' okay '"));
    }

    @Test
    void tooManyBlocksAreRefused() {
        assertThatThrownBy(() -> read("a.md", "```\nB9 01\n```\n".repeat(1001)))
                .hasMessageContaining("a.md:3002: the text has more than 1000 code blocks");
    }

    @Test
    void damagedPastesEndInAResultOrARefusal() {
        List<Damage> damages = damages().toList();
        double accepted = Fuzz.run(300, random -> {
            String pasted =
                    damages.get(random.nextInt(damages.size())).change.apply(random.nextInt(3) > 0 ? TREE : CODE);
            StringBuilder text = new StringBuilder(pasted);
            List<String> marks = List.of(
                    "\n", "{", "}", "[", "\"", "/*", "...", "\n#if 1\n", "\n@@ -1 +1 @@\n", "&lt;", "\n```\n", "'");
            text.insert(random.nextInt(text.length()), marks.get(random.nextInt(marks.size())));
            text.setLength(random.nextBoolean() ? text.length() : random.nextInt(text.length()));
            try {
                Readers.read(Files.writeString(folder.resolve("f.txt"), text), ImportOptions.NONE, new Notes());
                return true;
            } catch (InputException refused) {
                return false;
            }
        });
        assertThat(accepted).isGreaterThan(0.3);
    }

    private ImportResult read(String name, String text) throws IOException {
        return new Vendor(name, text, ImportOptions.NONE).importIn(folder);
    }

    private String diff(String before, String after) throws IOException {
        return Tools.run(
                "sh",
                "-c",
                "diff -u \"$0\" \"$1\"; test $? = 1",
                Files.writeString(folder.resolve("old.dts"), before),
                Files.writeString(folder.resolve("new.dts"), after));
    }

    private static String numbered(String text, String format, int first) {
        List<String> lines = text.lines().toList();
        return IntStream.range(0, lines.size())
                .mapToObj(at -> format.formatted(first + at, lines.get(at)) + "\n")
                .collect(Collectors.joining());
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("    ", "&nbsp;&#160;");
    }

    private static String patch(String text) {
        String name = text.contains("compatible") ? "board.dts" : "panel.c";
        return "Subject: [PATCH] Add the panel\n\n--- /dev/null\n+++ b/" + name + "\n@@ -0,0 +1,"
                + text.lines().count() + " @@\n" + text.replaceAll("(?m)^", "+")
                + "--- a/Makefile\n+++ b/Makefile\n@@ -1 +1 @@\n-obj = a\n+obj = b\n-- \n2.39.2\n";
    }
}
