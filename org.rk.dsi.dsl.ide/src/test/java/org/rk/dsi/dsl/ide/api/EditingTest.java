package org.rk.dsi.dsl.ide.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rk.dsi.dsl.ide.api.answer.FilePlace;
import org.rk.dsi.dsl.ide.api.answer.OutlineItem;
import org.rk.dsi.dsl.ide.api.answer.RefusedException;
import org.rk.dsi.testing.TestFiles;

class EditingTest {
    private static final String EVB = "evb1-1080p";

    @TempDir
    Path folder;

    @Test
    void highlightsByContext() {
        String text =
                "/** d */ route vp3->dsi0 → reset { reset GPIO2_B4 active-low } // c\r\nmode video dcs nop [0A FF] wait 5 ms \"s /* open";
        assertThat(DsiFile.highlights(text))
                .map(part -> part.kind() + " " + text.substring(part.start(), part.end()))
                .containsExactly(
                        "DOC_COMMENT /** d */",
                        "STRUCTURE route",
                        "HOP vp3",
                        "OPERATOR ->",
                        "HOP dsi0",
                        "OPERATOR →",
                        "NAME reset",
                        "KEYWORD reset",
                        "PIN GPIO2_B4",
                        "VALUE active-low",
                        "COMMENT // c",
                        "KEYWORD mode",
                        "VALUE video",
                        "KEYWORD dcs",
                        "COMMAND nop",
                        "BYTE 0A",
                        "BYTE FF",
                        "KEYWORD wait",
                        "NUMBER 5",
                        "UNIT ms",
                        "STRING \"s /* open");
    }

    @Test
    void safeFixesChangeOnlyWhatIsSafe() {
        String wrong = Marked.example(EVB).replace("refresh 60", "refresh 50");
        Marked renamed = Marked.of(wrong.replace("exit_sleep_mode", "[11]").replace("set_display_off", "[28]"));
        assertThat(renamed.file().safeFixes()).hasSize(2);
        assertThat(renamed.after(renamed.file().safeFixes())).isEqualTo(wrong);
        Marked repeated = Marked.of(wrong.replace("        lanes 4\n", "        lanes 4\n        lanes 4\n"));
        assertThat(repeated.after(repeated.file().safeFixes())).isEqualTo(wrong);
    }

    @Test
    void refusesToFormatWhatItCannotRead() {
        assertThatThrownBy(() -> Marked.of("\nsequence s {").file().format())
                .hasMessageContaining("marked.dsi:2: the block");
    }

    @ParameterizedTest
    @ValueSource(strings = {"plain", "屏 幕", "100%41 #1?"})
    void unsavedTextStandsInForAFileBehindAnImport(String name) throws IOException {
        Path inner = Files.createDirectory(folder.resolve(name)).resolve(name + ".dsi");
        Files.writeString(inner, "sequence old { }");
        Path middle = Files.writeString(
                folder.resolve("middle.dsi"), "import \"" + name + "/" + name + ".dsi\"\nsequence b { run fresh }");
        String text = "import \"middle.dsi\"\nsequence c { run b }";
        Path outer = folder.resolve("outer.dsi");

        assertThat(DsiFile.of(outer, text, Map.of()).problems()).singleElement().satisfies(problem -> {
            assertThat(problem.place().file()).isEqualTo(outer);
            assertThat(problem.related().get(0).place().file()).isEqualTo(middle);
        });
        DsiFile file = DsiFile.of(outer, text, Map.of(inner, "sequence fresh { }"));
        assertThat(file.problems()).isEmpty();
        assertThat(file.imports()).containsExactly(middle, inner);
    }

    @Test
    void renamesOnlyWhatMeansTheSameDeclaration() throws Exception {
        Path library = Files.writeString(folder.resolve("library.dsi"), "sequence wake { }");
        Path user = Files.writeString(folder.resolve("user.dsi"), "import \"library.dsi\"\nsequence a { run wake }");
        Path shadow = Files.writeString(
                folder.resolve("shadow.dsi"), "import \"library.dsi\"\nsequence wake { }\nsequence b { run wake }");
        DsiFile file = DsiFile.read(library, Map.of());

        assertThat(file.rename(10, "start", List.of(user, shadow)))
                .map(change -> change.place().file())
                .containsExactly(library, user);
        assertThatThrownBy(() -> file.rename(10, "b", List.of(user, shadow)))
                .hasMessage("the name 'b' is already in use at shadow.dsi:3");
        assertThatThrownBy(() -> file.rename(10, "a-", List.of())).hasMessageStartingWith("'a-' is not a valid name");
    }

    @Test
    void refusesToNameAPanelAfterAReservedOutput() throws IOException {
        DsiFile file = DsiFile.read(TestFiles.example("rock5b"), Map.of());
        assertThatThrownBy(() -> file.rename(file.text().indexOf("evb_1080p"), "hdmi0", List.of()))
                .hasMessage("the name 'hdmi0' is already in use at rock5b.dsi:8");
    }

    @Test
    void generatesOnlyASoundBoard() throws Exception {
        assertThat(Marked.of(Marked.example(EVB)).file().generate().get("evb1/evb1.dtsi"))
                .contains("clock-frequency = <132000000>");
        DsiFile broken = Marked.example(EVB, "lanes 4", "lanes 5").file();
        assertThatThrownBy(() -> broken.generateInto(folder))
                .isInstanceOf(RefusedException.class)
                .hasMessageStartingWith("marked.dsi:8: ");
        assertThatThrownBy(() -> Marked.of("").file().generate()).hasMessageContaining("no board");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aCancelledSimulationWritesNothing() {
        DsiFile file = Marked.of(Marked.example(EVB)).file();
        assertThatThrownBy(() -> file.simulate(folder, (step, fraction) -> false))
                .isInstanceOf(CancellationException.class);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void everyQuestionHasAnAnswerInHalfWrittenText() {
        Random random = new Random(5);
        List<String> pieces = List.of(
                "",
                "{",
                "}",
                "[",
                "]",
                "\"",
                "/*",
                "/**/",
                "->",
                "+",
                "0",
                "65535",
                " run ",
                " route ",
                " panel ",
                " import ",
                "\r",
                "😀",
                "\n",
                " packet 0x05 [01 02 03] ");
        for (int round = 0; round < 250; round++) {
            String example =
                    Starter.examples().get(round % Starter.examples().size()).text();
            int at = random.nextInt(example.length());
            int end = Math.min(example.length(), at + (round % 5 == 0 ? 9999 : random.nextInt(6)));
            String text = example.substring(0, at) + pieces.get(random.nextInt(pieces.size())) + example.substring(end);
            DsiFile file = DsiFile.of(Marked.PATH, text, Map.of());
            List<FilePlace> places = new ArrayList<>();
            for (int offset :
                    List.of(0, at, Math.min(at + 2, text.length()), random.nextInt(text.length() + 1), text.length())) {
                file.proposals(offset).forEach(proposal -> places.add(proposal.replaced()));
                file.hover(offset).ifPresent(hover -> places.add(hover.place()));
                file.definition(offset).ifPresent(places::add);
            }
            file.problems().forEach(problem -> places.add(problem.place()));
            file.inlays().forEach(inlay -> places.add(inlay.after()));
            file.folds().forEach(fold -> places.add(fold.place()));
            file.summaries().forEach(summary -> places.add(summary.place()));
            file.outline().forEach(item -> assertNested(item, text));
            assertThat(places)
                    .as(text)
                    .allMatch(place ->
                            0 <= place.start() && place.start() <= place.end() && place.end() <= text.length());
            assertThat(DsiFile.highlights(text))
                    .as(text)
                    .allMatch(part ->
                            !text.substring(part.start(), part.end()).startsWith(" ") && part.start() < part.end());
        }
    }

    /** VS Code drops a whole outline in which a name is empty or a selection sticks out. */
    private static void assertNested(OutlineItem item, String text) {
        assertThat(item.name()).as(text).isNotBlank();
        assertThat(item.whole().touches(item.selection().start())
                        && item.whole().touches(item.selection().end()))
                .as(text)
                .isTrue();
        item.children().forEach(child -> assertNested(child, text));
    }
}
