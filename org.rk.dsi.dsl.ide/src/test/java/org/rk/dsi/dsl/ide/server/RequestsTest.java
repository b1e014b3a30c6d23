package org.rk.dsi.dsl.ide.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.assertj.core.groups.Tuple;
import org.eclipse.lsp4j.CompletionContext;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.CompletionTriggerKind;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentRangeFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkDoneProgressKind;
import org.eclipse.lsp4j.WorkDoneProgressNotification;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each request and command over the protocol, on files with CRLF and with names and comments that are not ASCII. */
class RequestsTest {
    @TempDir
    Path scratch;

    private Path folder;
    private Editor editor;
    private TextDocumentIdentifier panel;
    private TextDocumentIdentifier board;

    @BeforeEach
    void start() throws Exception {
        folder = Files.createDirectory(scratch.resolve("我的 面板"));
        editor = new Editor(folder, Editor.CAPABLE);
        panel = editor.open(
                folder.resolve("evb1-1080p.dsi"), Editor.example("evb1-1080p").replace("\n", "\r\n"));
        board = editor.open(
                folder.resolve("板.dsi"),
                Editor.example("rock5b")
                        .replace("route vp3", "/* 屏😀 */ route vp3")
                        .replace("\n", "\r\n"));
    }

    @AfterEach
    void stop() throws Exception {
        editor.close();
    }

    @Test
    void completesAHopInPlace() throws Exception {
        List<CompletionItem> items = complete(new CompletionParams(board, editor.after(board, "vp3 -> dsi")));
        assertThat(items).map(CompletionItem::getLabel).containsExactly("dsi0", "dsi1");
        assertThat(items.get(1).getTextEdit().getLeft()).isEqualTo(new TextEdit(editor.range(board, "dsi0"), "dsi1"));
    }

    @Test
    void aBlankOpensTheListOnlyBeforeAValue() throws Exception {
        CompletionContext blank = new CompletionContext(CompletionTriggerKind.TriggerCharacter, " ");
        assertThat(complete(new CompletionParams(panel, editor.after(panel, "eotp "), blank)))
                .map(CompletionItem::getLabel)
                .containsExactly("on", "off");
        assertThat(complete(new CompletionParams(panel, editor.after(panel, "active 1080 "), blank)))
                .isEmpty();
    }

    @Test
    void aTemplateIsASnippet() throws Exception {
        editor.replace(panel, "reset release", "reset-pu");
        CompletionItem item = complete(new CompletionParams(panel, editor.after(panel, "reset-pu")))
                .get(0);
        assertThat(item.getInsertTextFormat()).isEqualTo(InsertTextFormat.Snippet);
        assertThat(item.getTextEdit().getLeft().getNewText())
                .isEqualTo("reset assert\r\nwait ${1:10} ms\r\nreset release\r\nwait ${2:20} ms$0");
    }

    @Test
    void hoversInMarkdownThatKeepsTheUsersTextAsText() throws Exception {
        assertThat(hover(editor, panel, "dcs [B9")).contains("| On the wire | `39 04 00 2C B9 FF 83 94 24 29` |");
        editor.replace(panel, "The 1080p panel", "1. <img src=x> [a](http://b) **c** `d`");
        assertThat(hover(editor, board, "-> evb_"))
                .contains("\n1\\. \\<img src=x\\> \\[a\\](http\\://b) \\*\\*c\\*\\* \\`d\\` of the");
        assertThat(Editor.await(editor.text.hover(new HoverParams(panel, new Position(999, 9)))))
                .isNull();
    }

    @Test
    void aPlainClientGetsPlainAnswers() throws Exception {
        try (Editor plain = new Editor(null, "{}")) {
            TextDocumentIdentifier file = plain.open("untitled:a", "sequence s {\n  dcs nop\n  reset-p\n}");
            assertThat(hover(plain, file, "dcs n"))
                    .contains("On the wire: 05 00 00")
                    .doesNotContain("|");
            assertThat(Editor.await(plain.text.completion(new CompletionParams(file, plain.after(file, "reset-p"))))
                            .getRight()
                            .getItems()
                            .get(0)
                            .getTextEdit()
                            .getLeft()
                            .getNewText())
                    .startsWith("reset assert\n  wait 10 ms\n");
            assertThat(Editor.await(plain.text.documentSymbol(new DocumentSymbolParams(file)))
                            .get(0)
                            .isLeft())
                    .isTrue();
            assertThat(Editor.await(plain.text.rename(new RenameParams(file, plain.after(file, "sequence "), "t")))
                            .getChanges())
                    .containsOnlyKeys("untitled:a");
        }
    }

    @Test
    void showsFiguresInTheRangeThatIsAskedFor() throws Exception {
        assertThat(inlays(board, "route vp3"))
                .containsExactly(tuple(editor.after(board, "-> evb_1080p"), "880 Mbps × 4, 20 % of the limit"));
        assertThat(inlays(panel, "clock 132 MHz")).containsExactly(tuple(editor.after(panel, "132 MHz"), "59.90 Hz"));
    }

    @Test
    void leadsToDeclarationsAndUses() throws Exception {
        Location declared = new Location(panel.getUri(), editor.range(panel, "evb_1080p"));
        Location used = new Location(board.getUri(), editor.range(board, "evb_1080p"));
        Position name = editor.after(board, "evb_10");
        assertThat(Editor.await(editor.text.definition(new DefinitionParams(board, name)))
                        .getLeft())
                .isEqualTo(List.of(declared));
        assertThat(Editor.await(editor.text.definition(new DefinitionParams(board, editor.after(board, "\"evb1"))))
                        .getLeft())
                .map(Location::getUri)
                .containsExactly(panel.getUri());
        List<Location> uses = List.copyOf(
                Editor.await(editor.text.references(new ReferenceParams(board, name, new ReferenceContext(false)))));
        assertThat(uses).hasSize(2).contains(used).doesNotContain(declared);
        assertThat(Editor.await(editor.text.documentHighlight(new DocumentHighlightParams(board, name))))
                .isEqualTo(List.of(new DocumentHighlight(used.getRange())));
    }

    @Test
    void renamesInOpenAndClosedFiles() throws Exception {
        Path closed = Files.writeString(folder.resolve("closed.dsi"), Editor.example("rock5b"));
        Position name = editor.after(panel, "panel evb");
        assertThat(Editor.await(editor.text.prepareRename(new PrepareRenameParams(panel, name)))
                        .getFirst())
                .isEqualTo(editor.range(panel, "evb_1080p"));
        assertThatThrownBy(() -> Editor.await(editor.text.rename(new RenameParams(panel, name, "1x"))))
                .hasMessageContaining("'1x' is not a valid name");

        editor.apply(Editor.await(editor.text.rename(new RenameParams(panel, name, "lcd"))));
        for (TextDocumentIdentifier file : List.of(panel, board, new TextDocumentIdentifier(Editor.uri(closed)))) {
            assertThat(editor.content(file)).contains("-> lcd {").doesNotContain("evb_1080p");
            editor.expect(file);
        }
    }

    @Test
    void aRenameUsesTheLatestTextOfAFileThatImportsThisOne() throws Exception {
        editor.expect(panel);
        editor.expect(board);
        editor.replace(board, "board rock5b", "// This moves every line after it.\r\nboard rock5b");
        String before = editor.content(board);

        editor.apply(
                Editor.await(editor.text.rename(new RenameParams(panel, editor.after(panel, "panel evb"), "lcd"))));

        assertThat(editor.content(board)).isEqualTo(before.replace("evb_1080p", "lcd"));
    }

    @Test
    void aClosedFileThatTheEditorWouldMisreadIsEditedOnlyOnceItIsOpen() throws Exception {
        String text = "// 面板\n" + Editor.example("rock5b");
        Path closed = Files.writeString(folder.resolve("gbk.dsi"), text, Charset.forName("GBK"));
        RenameParams rename = new RenameParams(panel, editor.after(panel, "panel evb"), "lcd");
        assertThatThrownBy(() -> Editor.await(editor.text.rename(rename)))
                .hasMessageContaining("gbk.dsi is encoded in GBK");

        TextDocumentIdentifier opened = editor.open(closed, text);
        editor.apply(Editor.await(editor.text.rename(rename)));
        assertThat(editor.content(opened)).isEqualTo(text.replace("evb_1080p", "lcd"));
    }

    @Test
    void outlinesAndFolds() throws Exception {
        List<DocumentSymbol> symbols =
                Editor.await(editor.text.documentSymbol(new DocumentSymbolParams(board))).stream()
                        .map(Either::getRight)
                        .toList();
        assertThat(symbols).map(DocumentSymbol::getName).containsExactly("\"evb1-1080p.dsi\"", "rock5b");
        assertThat(symbols.get(1).getChildren())
                .map(DocumentSymbol::getName)
                .containsExactly("vp0 -> hdmi0", "vp3 -> dsi0 -> evb_1080p");
        assertThat(Editor.await(editor.text.foldingRange(new FoldingRangeRequestParams(board))))
                .containsExactly(new FoldingRange(3, 14), new FoldingRange(9, 13));
    }

    @Test
    void coloursEachLineOfAComment() throws Exception {
        TextDocumentIdentifier file = editor.open("untitled:a", "/* 😀\r\n\r\n屏 */ panel p");
        List<String> types =
                editor.capabilities.getSemanticTokensProvider().getLegend().getTokenTypes();
        int comment = types.indexOf("comment");
        assertThat(Editor.await(editor.text.semanticTokensFull(new SemanticTokensParams(file)))
                        .getData())
                .containsExactly(
                        0,
                        0,
                        5,
                        comment,
                        0,
                        2,
                        0,
                        4,
                        comment,
                        0,
                        0,
                        5,
                        5,
                        types.indexOf("keyword"),
                        0,
                        0,
                        6,
                        1,
                        types.indexOf("class"),
                        0);
    }

    @Test
    void formatsARangeOrAllAndSaysWhyNot() throws Exception {
        String formatted = editor.content(panel);
        FormattingOptions options = new FormattingOptions(2, true);
        editor.replace(panel, "lanes 4", "lanes    4");
        editor.replace(panel, "soc rk3588", "soc    rk3588");
        Range lanes = editor.range(panel, "lanes    4");
        editor.apply(
                panel.getUri(),
                Editor.await(editor.text.rangeFormatting(new DocumentRangeFormattingParams(panel, options, lanes))));
        assertThat(editor.content(panel)).contains("lanes 4", "soc    rk3588");
        editor.apply(
                panel.getUri(), Editor.await(editor.text.formatting(new DocumentFormattingParams(panel, options))));
        assertThat(editor.content(panel)).isEqualTo(formatted);

        editor.replace(panel, "dsi {", "dsi   { {");
        assertThat(Editor.await(editor.text.formatting(new DocumentFormattingParams(panel, options))))
                .isEmpty();
        assertThat(Editor.next(editor.messages)).contains("syntax error: evb1-1080p.dsi:");
    }

    @Test
    void previewsWithoutWritingAndGeneratesTheSame() throws Exception {
        editor.replace(panel, "width 68", "width 69");
        String previewed = command("rkdsi.preview", board.getUri())
                .getAsJsonObject("files")
                .get("rock5b/rock5b.dtsi")
                .getAsString();
        assertThat(previewed).contains("width-mm = <69>");
        assertThat(folder).isEmptyDirectory();

        Path written = folder.resolve("out/rock5b/rock5b.dtsi");
        assertThat(command("rkdsi.generate", board.getUri()).getAsJsonArray("files"))
                .contains(new JsonPrimitive(Editor.uri(written)));
        assertThat(Files.readString(written)).isEqualTo(previewed);
    }

    @Test
    void aCommandThatCannotRunSaysWhyAndWritesNothing() throws Exception {
        Path file = Files.createFile(scratch.resolve("file"));
        assertThatThrownBy(() -> command("rkdsi.generate", board.getUri(), Editor.uri(file)))
                .hasMessageContaining("file: is not a folder");
        assertThatThrownBy(() -> command("rkdsi.generate", board.getUri(), 7)).hasMessageContaining("file: URI");
        assertThatThrownBy(() -> command("rkdsi.generate")).hasMessageContaining("needs the URI");
        assertThatThrownBy(() -> command("rkdsi.generate", Editor.uri(folder.resolve("none.dsi"))))
                .hasMessageContaining("none.dsi: no such file");
        assertThatThrownBy(() -> command("rkdsi.other", board.getUri())).hasMessageContaining("there is no command");
        editor.replace(panel, "lanes 4", "lanes 5");
        assertThatThrownBy(() -> command("rkdsi.simulate", board.getUri())).hasMessageContaining("evb1-1080p.dsi:8: ");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void diagnosesSeveralFilesAsOneBoard() throws Exception {
        Path log = Files.writeString(
                folder.resolve("boot.log"),
                "\n[    1.300000] dsi fde20000.dsi: Failed to find panel or bridge: -517\n");
        Path list = Files.writeString(folder.resolve("list"), "backlight\tplatform: supplier febd0000.pwm not ready\n");
        JsonObject result = command("rkdsi.doctor", Editor.uri(log), Editor.uri(list));
        assertThat(result.get("summary").getAsString()).startsWith("Cause: backlight waits for febd0000.pwm");
        assertThat(result.get("page").getAsString()).startsWith("<!DOCTYPE html>");
        JsonObject first = result.getAsJsonArray("findings").get(0).getAsJsonObject();
        JsonObject effect = first.getAsJsonArray("related").get(0).getAsJsonObject();
        assertThat(List.of(first, effect))
                .map(place ->
                        tuple(place.get("uri").getAsString(), place.get("line").getAsInt()))
                .containsExactly(tuple(Editor.uri(list), 1), tuple(Editor.uri(log), 2));
        assertThatThrownBy(() -> command("rkdsi.doctor", Editor.uri(log), 7)).hasMessageContaining("file: URI");
        assertThatThrownBy(() -> command("rkdsi.doctor", Editor.uri(Files.writeString(list, "nothing to see"))))
                .hasMessageContaining("this file is not a device tree");
    }

    @Test
    void importsWithNotesAndWithoutWriting() throws Exception {
        Path tree = folder.resolve("屏.dtsi");
        Files.copy(getClass().getResourceAsStream("/lcd.dtsi"), tree);
        JsonObject result = command("rkdsi.import", Editor.uri(tree), "-D NARROW");
        assertThat(result.get("fileName").getAsString()).isEqualTo("屏.dsi");
        assertThat(result.get("text").getAsString()).contains("lanes 2");
        assertThat(result.getAsJsonArray("notes"))
                .map(JsonElement::getAsJsonObject)
                .map(note -> tuple(
                        note.get("severity").getAsString(),
                        note.get("uri").getAsString(),
                        note.get("line").getAsInt()))
                .contains(tuple("error", Editor.uri(tree), 14));
        assertThat(folder.toFile().list()).containsExactly("屏.dtsi");
        assertThatThrownBy(() -> command("rkdsi.import", Editor.uri(tree), 7)).hasMessageContaining("one string");
        assertThatThrownBy(() -> command("rkdsi.import", "untitled:a")).hasMessageContaining("file: URI");
    }

    @Test
    void simulatesWithProgressWhileTheUserTypes() throws Exception {
        ExecuteCommandParams params =
                new ExecuteCommandParams("rkdsi.simulate", List.of(board.getUri(), Editor.uri(scratch)));
        params.setWorkDoneToken("token");
        CompletableFuture<Object> running = editor.server.getWorkspaceService().executeCommand(params);
        editor.replace(panel, "lanes 4", "lanes");

        JsonObject result = new Gson()
                .toJsonTree(Editor.await(running))
                .getAsJsonObject()
                .getAsJsonArray("boards")
                .get(0)
                .getAsJsonObject();
        assertThat(result.get("clean").getAsBoolean()).isTrue();
        assertThat(result.get("report").getAsString()).isEqualTo(Editor.uri(scratch.resolve("rock5b/report.html")));
        assertThat(scratch.resolve("rock5b/report.html")).isNotEmptyFile();
        assertThat(editor.progress)
                .map(WorkDoneProgressNotification::getKind)
                .containsSubsequence(WorkDoneProgressKind.begin, WorkDoneProgressKind.report, WorkDoneProgressKind.end);
    }

    private JsonObject command(String name, Object... arguments) throws Exception {
        Object result = Editor.await(
                editor.server.getWorkspaceService().executeCommand(new ExecuteCommandParams(name, List.of(arguments))));
        return new Gson().toJsonTree(result).getAsJsonObject();
    }

    private List<CompletionItem> complete(CompletionParams params) throws Exception {
        return Editor.await(editor.text.completion(params)).getRight().getItems();
    }

    private List<Tuple> inlays(TextDocumentIdentifier file, String piece) throws Exception {
        return Editor.await(editor.text.inlayHint(new InlayHintParams(file, editor.range(file, piece)))).stream()
                .map(hint -> tuple(hint.getPosition(), hint.getLabel().getLeft()))
                .toList();
    }

    private static String hover(Editor editor, TextDocumentIdentifier file, String before) throws Exception {
        return Editor.await(editor.text.hover(new HoverParams(file, editor.after(file, before))))
                .getContents()
                .getRight()
                .getValue();
    }
}
