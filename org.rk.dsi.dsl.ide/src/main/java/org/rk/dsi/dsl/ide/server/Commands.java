package org.rk.dsi.dsl.ide.server;

import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.WorkDoneProgressBegin;
import org.eclipse.lsp4j.WorkDoneProgressEnd;
import org.eclipse.lsp4j.WorkDoneProgressNotification;
import org.eclipse.lsp4j.WorkDoneProgressReport;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.dsl.ide.api.EvidenceFiles;
import org.rk.dsi.dsl.ide.api.VendorFiles;
import org.rk.dsi.dsl.ide.api.answer.Consultation;
import org.rk.dsi.dsl.ide.api.answer.Conversion;
import org.rk.dsi.dsl.ide.api.answer.RefusedException;
import org.rk.dsi.dsl.ide.api.answer.Simulation;

/**
 * The commands of {@code workspace/executeCommand}, which are all that ever writes a file. Each takes the address of
 * a source and, if it writes, that of a folder.
 */
final class Commands {
    private static final String PREVIEW = "rkdsi.preview";
    private static final String GENERATE = "rkdsi.generate";
    private static final String SIMULATE = "rkdsi.simulate";
    private static final String IMPORT = "rkdsi.import";
    private static final String DOCTOR = "rkdsi.doctor";
    static final List<String> NAMES = List.of(PREVIEW, GENERATE, SIMULATE, IMPORT, DOCTOR);

    private final ExecuteCommandParams params;
    private final Client client;

    Commands(ExecuteCommandParams params, Client client) {
        this.params = params;
        this.client = client;
    }

    /** Empty if the first argument is not a string. */
    Optional<String> source() {
        return argument(0);
    }

    Object run(View view, BooleanSupplier cancelled) throws RefusedException, IOException {
        if (source().isEmpty()) {
            throw new RefusedException(
                    Words.quoted(params.getCommand()) + " needs the URI of a file as its first argument");
        }
        return switch (params.getCommand()) {
            case PREVIEW -> Map.of("files", view.file().generate());
            case GENERATE -> Map.of("files", uris(view.file().generateInto(folder()), view));
            case SIMULATE -> Map.of("boards", simulate(view, cancelled));
            case IMPORT -> imported(view);
            case DOCTOR -> diagnosed(view);
            default ->
                throw new RefusedException("there is no command " + Words.quoted(params.getCommand())
                        + "; the commands are " + Words.and(NAMES));
        };
    }

    /** The client saves the text, as only it can ask the user where. */
    private Map<String, Object> imported(View view) throws RefusedException {
        Path file = source().flatMap(FileUris::onDisk)
                .orElseThrow(() -> new RefusedException("the file must be given as a file: URI"));
        String flags = params.getArguments().size() < 2
                ? ""
                : argument(1).orElseThrow(() -> new RefusedException("the options must be given as one string"));
        Conversion result = VendorFiles.convert(file, flags);
        List<Map<String, Object>> notes = result.notes().stream()
                .map(note -> Map.<String, Object>of(
                        "severity", note.level().name().toLowerCase(Locale.ROOT),
                        "uri", view.uri(note.file()),
                        "line", note.line(),
                        "message", note.message()))
                .toList();
        return Map.of("fileName", result.fileName(), "text", result.text(), "notes", notes);
    }

    /** Every argument is a file of the one board. */
    private Map<String, Object> diagnosed(View view) throws RefusedException {
        List<Path> files = new ArrayList<>();
        for (int i = 0; i < params.getArguments().size(); i++) {
            files.add(argument(i)
                    .flatMap(FileUris::onDisk)
                    .orElseThrow(() -> new RefusedException("each file must be given as a file: URI")));
        }
        Consultation answer = EvidenceFiles.examine(files);
        List<Map<String, Object>> findings = answer.findings().stream()
                .map(finding -> Map.<String, Object>of(
                        "rule", finding.rule(),
                        "severity", finding.level().name().toLowerCase(Locale.ROOT),
                        "uri", view.uri(finding.place().file()),
                        "line", finding.place().line(),
                        "message", finding.message(),
                        "related",
                                finding.related().stream()
                                        .map(other -> Map.of(
                                                "uri",
                                                view.uri(other.file()),
                                                "line",
                                                other.line(),
                                                "message",
                                                other.note()))
                                        .toList()))
                .toList();
        return Map.of("summary", answer.summary(), "page", answer.page(), "findings", findings);
    }

    private List<Map<String, Object>> simulate(View view, BooleanSupplier cancelled)
            throws RefusedException, IOException {
        WorkDoneProgressBegin begin = new WorkDoneProgressBegin();
        begin.setTitle("Simulating");
        begin.setPercentage(0);
        report(begin);
        try {
            Simulation.Monitor monitor = (step, fraction) -> {
                WorkDoneProgressReport progress = new WorkDoneProgressReport();
                progress.setMessage(step);
                progress.setPercentage((int) (100 * fraction));
                report(progress);
                return !cancelled.getAsBoolean();
            };
            return view.file().simulate(folder(), monitor).stream()
                    .map(result -> Map.of(
                            "board", result.board(),
                            "report", view.uri(result.report()),
                            "files", uris(result.files(), view),
                            "outcomes", result.outcomes(),
                            "clean", result.clean()))
                    .toList();
        } finally {
            report(new WorkDoneProgressEnd());
        }
    }

    private void report(WorkDoneProgressNotification progress) {
        if (params.getWorkDoneToken() != null) {
            client.remote().notifyProgress(new ProgressParams(params.getWorkDoneToken(), Either.forLeft(progress)));
        }
    }

    private Path folder() throws RefusedException {
        if (params.getArguments().size() > 1) {
            return argument(1)
                    .flatMap(FileUris::onDisk)
                    .orElseThrow(() -> new RefusedException("the output folder must be given as a file: URI"));
        }
        return source().flatMap(FileUris::onDisk)
                .orElseThrow(() -> new RefusedException("save the file first: the output goes into a folder beside it"))
                .resolveSibling("out");
    }

    private Optional<String> argument(int index) {
        List<Object> arguments = Objects.requireNonNullElse(params.getArguments(), List.of());
        return index < arguments.size() && arguments.get(index) instanceof JsonPrimitive text && text.isString()
                ? Optional.of(text.getAsString())
                : Optional.empty();
    }

    private static List<String> uris(List<Path> files, View view) {
        return files.stream().map(view::uri).toList();
    }
}
