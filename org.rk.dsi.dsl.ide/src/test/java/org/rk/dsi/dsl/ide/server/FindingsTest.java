package org.rk.dsi.dsl.ide.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.FileChangeType;
import org.eclipse.lsp4j.FileEvent;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.WorkspaceFoldersChangeEvent;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rk.dsi.testing.TestFiles;

/** Findings and fixes, over the protocol. */
class FindingsTest {
    @TempDir
    Path scratch;

    private Path folder;
    private Editor editor;
    private String panel;

    @BeforeEach
    void start() throws Exception {
        folder = Files.createDirectory(scratch.resolve("我的 面板"));
        editor = new Editor(folder, Editor.CAPABLE);
        panel = Editor.example("evb1-1080p");
    }

    @AfterEach
    void stop() throws Exception {
        editor.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void aMistakeIsFoundFixedAndGone(String lineBreak) throws Exception {
        String text = panel.replace("mode video", "/* 模式 😀 */ mode video").replace("\n", lineBreak);
        TextDocumentIdentifier file = editor.open(folder.resolve("屏 1.dsi"), text);
        editor.expect(file);

        editor.replace(file, "burst", "brust");
        Diagnostic found = editor.expect(file, "syntax").get(0);
        assertThat(found.getRange()).isEqualTo(new Range(new Position(8, 31), new Position(8, 36)));
        assertThat(found.getSeverity()).isEqualTo(DiagnosticSeverity.Error);

        editor.apply(
                actions(file, found.getRange(), CodeActionKind.QuickFix).get(0).getEdit());
        editor.expect(file);
        assertThat(editor.content(file)).isEqualTo(text);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void everyFixIsAnActionAndOnlySafeOnesGoInBulk() throws Exception {
        String unsafe = panel.replace("refresh 60", "refresh 50");
        TextDocumentIdentifier file = editor.open(
                folder.resolve("a.dsi"),
                unsafe.replace("exit_sleep_mode", "[11]").replace("set_display_on", "[29]"));
        List<Diagnostic> found = editor.expect(file, "refresh-mismatch", "dcs-name", "dcs-name");
        assertThat(found)
                .map(Diagnostic::getSeverity)
                .startsWith(DiagnosticSeverity.Warning, DiagnosticSeverity.Information);
        assertThat(actions(file, found.get(0).getRange(), CodeActionKind.QuickFix))
                .hasSizeGreaterThan(1)
                .noneMatch(CodeAction::getIsPreferred);
        assertThat(actions(file, found.get(1).getRange(), CodeActionKind.QuickFix))
                .map(CodeAction::getTitle)
                .endsWith("Apply all safe fixes in this file");

        List<CodeAction> bulk = actions(file, editor.range(file, "panel"), CodeActionKind.SourceFixAll);
        assertThat(bulk).hasSize(1);
        editor.apply(bulk.get(0).getEdit());
        assertThat(editor.content(file)).isEqualTo(unsafe);
    }

    @Test
    void anImporterFollowsTheUnsavedTextAndThenTheDiskAgain() throws Exception {
        Path library = Files.writeString(folder.resolve("evb1-1080p.dsi"), panel);
        TextDocumentIdentifier board = editor.open(folder.resolve("board.dsi"), Editor.example("rock5b"));
        TextDocumentIdentifier imported = editor.open(library, panel);
        editor.expect(board);

        editor.replace(imported, "burst", "brust");
        Diagnostic found = editor.expect(board, "syntax").get(0);
        assertThat(found.getRange()).isEqualTo(editor.range(board, "import \"evb1-1080p.dsi\""));
        assertThat(found.getRelatedInformation().get(0).getLocation())
                .isEqualTo(new Location(imported.getUri(), editor.range(imported, "brust")));
        assertThat(Editor.next(editor.inlayRefreshes)).isNotNull();

        editor.close(imported);
        editor.expect(board);
    }

    @Test
    void outsideAnyFolderAnImportIsWatchedAndCanBeFixed() throws Exception {
        Path library = scratch.resolve("evb1-1080p.dsi");
        TextDocumentIdentifier board = editor.open(scratch.resolve("board.dsi"), Editor.example("rock5b"));
        editor.expect(board, "unknown-name");

        Files.writeString(library, panel);
        editor.expect(board);

        Files.writeString(library, panel.replace("132 MHz", "132"));
        Diagnostic found = editor.expect(board, "wrong-unit").get(0);
        editor.apply(
                actions(board, found.getRange(), CodeActionKind.QuickFix).get(0).getEdit());
        editor.expect(board);
        assertThat(editor.content(new TextDocumentIdentifier(Editor.uri(library))))
                .isEqualTo(panel);
    }

    @Test
    void aFixInAClosedFileThatTheEditorWouldMisreadSaysSo() throws Exception {
        Files.writeString(
                folder.resolve("evb1-1080p.dsi"), "// 面板\n" + panel.replace("132 MHz", "132"), Charset.forName("GBK"));
        TextDocumentIdentifier board = editor.open(folder.resolve("board.dsi"), Editor.example("rock5b"));
        CodeAction fix = actions(
                        board, editor.expect(board, "wrong-unit").get(0).getRange(), CodeActionKind.QuickFix)
                .get(0);
        assertThat(fix.getEdit()).isNull();
        assertThat(fix.getDisabled().getReason()).contains("evb1-1080p.dsi is encoded in GBK");
    }

    @Test
    void asksToBeToldOfNewFiles() throws Exception {
        Registration watch = Editor.next(editor.registrations);
        assertThat(watch.getMethod()).isEqualTo("workspace/didChangeWatchedFiles");
        assertThat(watch.getRegisterOptions()).hasToString("{\"watchers\":[{\"globPattern\":\"**/*.dsi\"}]}");
    }

    @Test
    void aBaseTreeIsWatched() throws Exception {
        String tree = Files.readString(TestFiles.root().resolve("examples/demo-board.dts"));
        Path base = Files.writeString(folder.resolve("board.dts"), tree);
        String board =
                panel.replace("kernel 5.10", "kernel 6.1  base \"board.dts\"").replace("vcc3v3_lcd_n", "vcc_lcd");
        TextDocumentIdentifier file =
                editor.open(folder.resolve("a.dsi"), "allow \"base-leftover\" allow \"base-port-shared\"\n" + board);
        editor.expect(file);

        Files.writeString(base, tree.replace("vcc_lcd:", "vcc_panel:"));
        editor.expect(file, "base-label");
    }

    @Test
    void closedFilesOfTheFolderAreCheckedUntilTheyGo() throws Exception {
        TextDocumentIdentifier imported =
                editor.open(folder.resolve("evb1-1080p.dsi"), panel.replace("evb_1080p", "other"));
        Path board = Files.writeString(folder.resolve("board.dsi"), Editor.example("rock5b"));
        TextDocumentIdentifier closed = new TextDocumentIdentifier(Editor.uri(board));
        editor.server
                .getWorkspaceService()
                .didChangeWatchedFiles(new DidChangeWatchedFilesParams(
                        List.of(new FileEvent(closed.getUri(), FileChangeType.Created))));
        editor.expect(closed, "unknown-name");

        editor.replace(imported, editor.content(imported), panel);
        editor.expect(closed);
        editor.replace(imported, "132 MHz", "132");
        editor.expect(closed, "wrong-unit");

        Files.delete(board);
        editor.expect(closed);
    }

    @Test
    void aFolderThatIsAddedIsChecked() throws Exception {
        Path other = Files.createDirectory(scratch.resolve("other"));
        TextDocumentIdentifier file =
                new TextDocumentIdentifier(Editor.uri(Files.writeString(other.resolve("a.dsi"), "sequence s {")));
        List<WorkspaceFolder> folders = List.of(new WorkspaceFolder(Editor.uri(other), "other"));
        WorkspaceService workspace = editor.server.getWorkspaceService();
        workspace.didChangeWorkspaceFolders(
                new DidChangeWorkspaceFoldersParams(new WorkspaceFoldersChangeEvent(folders, List.of())));
        editor.expect(file, "syntax");
        workspace.didChangeWorkspaceFolders(
                new DidChangeWorkspaceFoldersParams(new WorkspaceFoldersChangeEvent(List.of(), folders)));
        editor.expect(file);
    }

    @Test
    void takesUnescapedAddressesAndTextInNoFile() throws Exception {
        Files.writeString(folder.resolve("evb1-1080p.dsi"), panel);
        editor.expect(editor.open("file:" + folder + "/board.dsi", Editor.example("rock5b")));

        TextDocumentIdentifier untitled = editor.open("untitled:Untitled-1", "sequence s { wait 5 }");
        editor.expect(untitled, "wrong-unit");
        editor.close(untitled);
        editor.expect(untitled);
    }

    private List<CodeAction> actions(TextDocumentIdentifier file, Range range, String kind) throws Exception {
        CodeActionParams params = new CodeActionParams(file, range, new CodeActionContext(List.of(), List.of(kind)));
        return Editor.await(editor.text.codeAction(params)).stream()
                .map(Either::getRight)
                .toList();
    }
}
