package org.rk.dsi.dsl.ide.server;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentRangeFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.xtext.ide.server.LanguageServerImpl;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.io.Product;
import org.rk.dsi.dsl.ide.api.DsiFile;
import org.rk.dsi.dsl.ide.api.answer.FilePlace;
import org.rk.dsi.dsl.ide.api.answer.RefusedException;

/**
 * Xtext's server, answering from the services that Eclipse uses. Xtext's builder is never started: it keeps an
 * outdated copy of an import that lies outside the open folders, checks no untitled text, and has no room for a
 * finding's related places.
 */
public class DsiLanguageServer extends LanguageServerImpl {
    private final Documents documents = new Documents();
    private final Folders folders = new Folders();
    private volatile @Nullable Session session;

    private record Session(Client client, Checker checker) {}

    private interface Job<T> {
        @Nullable
        T run(View view, BooleanSupplier cancelled) throws RefusedException, IOException;
    }

    private interface Question<T> {
        @Nullable
        T ask(DsiFile file, View view) throws RefusedException;
    }

    @Override
    @SuppressWarnings("deprecation") // Some clients name their folder only by rootUri.
    public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
        if (session != null) {
            return CompletableFuture.failedFuture(
                    error(ResponseErrorCode.InvalidRequest, "the server is already initialized"));
        }
        Client client = new Client(
                getLanguageClient(), Objects.requireNonNullElseGet(params.getCapabilities(), ClientCapabilities::new));
        session = new Session(client, new Checker(documents, folders, client));
        if (params.getWorkspaceFolders() != null) {
            params.getWorkspaceFolders().forEach(folder -> folders.add(folder.getUri()));
        } else if (params.getRootUri() != null) {
            folders.add(params.getRootUri());
        }
        // A child of the client may hold our input open after the client has died.
        Optional.ofNullable(params.getProcessId())
                .flatMap(ProcessHandle::of)
                .filter(process -> !process.equals(ProcessHandle.current()))
                .ifPresent(process -> process.onExit().thenRun(this::exit));
        return CompletableFuture.completedFuture(
                new InitializeResult(Capabilities.all(), new ServerInfo(Client.NAME, Product.version())));
    }

    @Override
    public void initialized(InitializedParams params) {
        client().watchSources();
        session().checker().start();
    }

    /** The protocol's answer is null, where Xtext's is an empty object. */
    @Override
    public CompletableFuture<Object> shutdown() {
        stopChecking();
        return super.shutdown().thenApply(ignored -> null);
    }

    void stop() {
        stopChecking();
        getRequestManager().shutdown();
    }

    private void stopChecking() {
        Optional.ofNullable(session).ifPresent(started -> started.checker().stop());
    }

    @Override
    public void didOpen(DidOpenTextDocumentParams params) {
        TextDocumentItem item = params.getTextDocument();
        if (FileUris.isUnnameable(item.getUri())) {
            client().warn("Java cannot represent the name of this file, so its imports will not be found; start the"
                    + " editor in a UTF-8 locale");
        }
        Path path = FileUris.pathOf(item.getUri());
        documents.open(path, new View.OpenDocument(item.getUri(), item.getVersion(), item.getText()));
        check(path);
    }

    @Override
    public void didChange(DidChangeTextDocumentParams params) {
        Path path = FileUris.pathOf(params.getTextDocument().getUri());
        documents.edit(
                path, Objects.requireNonNullElse(params.getTextDocument().getVersion(), 0), params.getContentChanges());
        check(path);
    }

    @Override
    public void didClose(DidCloseTextDocumentParams params) {
        Path path = FileUris.pathOf(params.getTextDocument().getUri());
        documents.close(path);
        check(path);
    }

    @Override
    public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
        params.getChanges().forEach(event -> FileUris.onDisk(event.getUri()).ifPresent(documents::track));
    }

    @Override
    public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams params) {
        params.getEvent().getRemoved().forEach(folder -> folders.remove(folder.getUri()));
        params.getEvent().getAdded().forEach(folder -> folders.add(folder.getUri()));
        session().checker().scanFolders();
    }

    /** The server has no settings. */
    @Override
    public void didChangeConfiguration(DidChangeConfigurationParams params) {}

    @Override
    public void setTrace(SetTraceParams params) {}

    @Override
    public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(CompletionParams params) {
        return ask(
                params.getTextDocument(), (file, view) -> Either.forRight(CompletionItems.at(file, params, client())));
    }

    @Override
    public CompletableFuture<Hover> hover(HoverParams params) {
        return ask(
                params.getTextDocument(),
                (file, view) -> file.hover(offset(file, params))
                        // A caret at the end of a word means that word.
                        .or(() -> file.hover(Math.max(0, offset(file, params) - 1)))
                        .map(explanation -> HoverText.of(explanation, client()))
                        .orElse(null));
    }

    @Override
    public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
        return ask(params.getTextDocument(), (file, view) -> CodeActions.at(file, params, view, client()));
    }

    @Override
    public CompletableFuture<List<InlayHint>> inlayHint(InlayHintParams params) {
        return ask(params.getTextDocument(), (file, view) -> Structure.inlays(file, params.getRange()));
    }

    @Override
    public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>> definition(
            DefinitionParams params) {
        return ask(
                params.getTextDocument(),
                (file, view) -> Either.forLeft(file.definition(offset(file, params)).stream()
                        .map(view::location)
                        .toList()));
    }

    @Override
    public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
        boolean withDeclaration =
                params.getContext() == null || params.getContext().isIncludeDeclaration();
        return ask(
                params.getTextDocument(),
                (file, view) -> file.references(offset(file, params), folders.sources()).stream()
                        .skip(withDeclaration ? 0 : 1)
                        .map(view::location)
                        .toList());
    }

    @Override
    public CompletableFuture<List<? extends DocumentHighlight>> documentHighlight(DocumentHighlightParams params) {
        return ask(
                params.getTextDocument(),
                (file, view) -> file.occurrences(offset(file, params)).stream()
                        .map(place -> new DocumentHighlight(Positions.range(place)))
                        .toList());
    }

    @Override
    public CompletableFuture<Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>> prepareRename(
            PrepareRenameParams params) {
        return ask(
                params.getTextDocument(),
                (file, view) -> file.renameable(offset(file, params))
                        .map(Positions::range)
                        .map(Either3::<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>forFirst)
                        .orElse(null));
    }

    @Override
    public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
        return ask(
                params.getTextDocument(),
                (file, view) ->
                        client().edit(file.rename(offset(file, params), params.getNewName(), folders.sources()), view));
    }

    @Override
    public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
            DocumentSymbolParams params) {
        return ask(params.getTextDocument(), (file, view) -> Structure.symbols(file, view, client()));
    }

    @Override
    public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams params) {
        return ask(params.getTextDocument(), (file, view) -> Structure.folds(file));
    }

    @Override
    public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams params) {
        return ask(params.getTextDocument(), (file, view) -> Structure.tokens(file));
    }

    @Override
    public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
        return ask(params.getTextDocument(), (file, view) -> format(file, place -> true));
    }

    @Override
    public CompletableFuture<List<? extends TextEdit>> rangeFormatting(DocumentRangeFormattingParams params) {
        return ask(params.getTextDocument(), (file, view) -> {
            int start = Positions.offset(file.text(), params.getRange().getStart());
            int end = Positions.offset(file.text(), params.getRange().getEnd());
            // Whole lines take in the indent of the first, but not that of the line after them.
            return format(
                    file,
                    place -> place.end() >= start
                            && (place.end() < end || end == file.text().length()));
        });
    }

    @Override
    public CompletableFuture<Object> executeCommand(ExecuteCommandParams params) {
        Commands commands = new Commands(params, client());
        return submit(commands.source().orElse(""), commands::run);
    }

    /** A failed request would hide the cause behind the client's own words. */
    private List<TextEdit> format(DsiFile file, Predicate<FilePlace> wanted) {
        try {
            return file.format().stream()
                    .filter(change -> wanted.test(change.place()))
                    .map(Client::edit)
                    .toList();
        } catch (RefusedException refused) {
            client().warn(Client.causeOf(refused));
            return List.of();
        }
    }

    private void check(Path path) {
        Checker checker = session().checker();
        getRequestManager().runWrite(() -> path, (cancel, changed) -> {
            checker.check(changed);
            return changed;
        });
    }

    private <T> CompletableFuture<T> ask(TextDocumentIdentifier document, Question<T> question) {
        return submit(document.getUri(), (view, cancelled) -> question.ask(view.file(), view));
    }

    /** The view is taken here, on the thread that reads messages, so that the answer fits the text that was asked about. */
    private <T> CompletableFuture<T> submit(String uri, Job<T> job) {
        session();
        View view = documents.view(FileUris.pathOf(uri));
        CompletableFuture<T> answer = new CompletableFuture<>();
        getRequestManager().runRead(ignored -> {
            try {
                return !answer.isCancelled() && answer.complete(job.run(view, answer::isCancelled));
            } catch (RefusedException | IOException refused) {
                return answer.completeExceptionally(error(ResponseErrorCode.RequestFailed, Client.causeOf(refused)));
            } catch (RuntimeException | StackOverflowError | OutOfMemoryError failure) {
                return answer.completeExceptionally(error(ResponseErrorCode.InternalError, Client.causeOf(failure)));
            }
        });
        return answer;
    }

    private Session session() {
        return Optional.ofNullable(session)
                .orElseThrow(() -> error(ResponseErrorCode.ServerNotInitialized, "'initialize' must come first"));
    }

    private Client client() {
        return session().client();
    }

    private static int offset(DsiFile file, TextDocumentPositionParams params) {
        return Positions.offset(file.text(), params.getPosition());
    }

    private static ResponseErrorException error(ResponseErrorCode code, String message) {
        return new ResponseErrorException(new ResponseError(code, message, null));
    }
}
