import { homedir } from "node:os";
import { join } from "node:path";
import * as vscode from "vscode";
import {
    ExecuteCommandRequest,
    LanguageClient,
    RevealOutputChannelOn,
    State,
    WorkDoneProgress,
} from "vscode-languageclient/node";
import { findJava } from "./java";

export interface ImportNote {
    readonly severity: "error" | "warning" | "hint";
    readonly uri: string;
    /** From 1; 0 for the whole file. */
    readonly line: number;
    readonly message: string;
}

export interface DoctorFinding extends ImportNote {
    readonly rule: string;
    readonly related: readonly Omit<ImportNote, "severity">[];
}

/** The server's commands, with their results. */
interface Results {
    "rkdsi.preview": { files: Record<string, string> };
    "rkdsi.generate": { files: string[] };
    "rkdsi.simulate": { boards: { board: string; report: string; outcomes: string[]; clean: boolean }[] };
    "rkdsi.import": { fileName: string; text: string; notes: ImportNote[] };
    "rkdsi.doctor": { summary: string; page: string; findings: DoctorFinding[] };
}

/** The language server's process. */
export class Server {
    private readonly log = vscode.window.createOutputChannel("rkdsi");
    private readonly checked = new vscode.EventEmitter<void>();
    private client: Promise<LanguageClient> | undefined;
    private runs = 0;

    /** Fires when a file has been checked, whether it or one of its imports changed. */
    readonly onChecked = this.checked.event;

    constructor(private readonly home: string) {}

    /** Starts it if it does not run. */
    async running(): Promise<LanguageClient> {
        const attempt = (this.client ??= this.start());
        const client = await attempt.catch((failure: unknown) => {
            // The user may install Java and try again.
            this.forget(attempt);
            throw failure;
        });
        if (client.state === State.Stopped) {
            this.forget(attempt);
            return this.running();
        }
        return client;
    }

    async restart(): Promise<void> {
        const stopped = this.stop();
        this.client = stopped.then(() => this.start());
        await this.running();
    }

    async stop(): Promise<void> {
        const stopping = this.client;
        this.client = undefined;
        try {
            await (await stopping)?.dispose();
        } catch (failure) {
            this.log.appendLine(`The server did not stop cleanly: ${String(failure)}`);
        }
    }

    async run<C extends keyof Results>(command: C, ...args: unknown[]): Promise<Results[C]> {
        const client = await this.running();
        return (await client.sendRequest(ExecuteCommandRequest.type, { command, arguments: args })) as Results[C];
    }

    /** With a progress bar and a button to cancel, which throws a CancellationError. */
    async runLong<C extends keyof Results>(title: string, command: C, ...args: unknown[]): Promise<Results[C]> {
        const client = await this.running();
        const workDoneToken = `${command}-${++this.runs}`;
        const options = { title, location: vscode.ProgressLocation.Notification, cancellable: true };
        return vscode.window.withProgress(options, async (bar, cancellation) => {
            let shown = 0;
            const listener = client.onProgress(WorkDoneProgress.type, workDoneToken, (progress) => {
                if (progress.kind === "report" && progress.percentage !== undefined) {
                    bar.report({ message: progress.message ?? "", increment: progress.percentage - shown });
                    shown = progress.percentage;
                }
            });
            try {
                const params = { command, arguments: args, workDoneToken };
                return (await client.sendRequest(ExecuteCommandRequest.type, params, cancellation)) as Results[C];
            } catch (failure) {
                throw cancellation.isCancellationRequested ? new vscode.CancellationError() : failure;
            } finally {
                listener.dispose();
            }
        });
    }

    private forget(attempt: Promise<LanguageClient>): void {
        if (this.client === attempt) {
            this.client = undefined;
        }
    }

    private async start(): Promise<LanguageClient> {
        const java = await findJava(vscode.workspace.getConfiguration("rkdsi").get("javaHome", ""), process.env);
        this.log.appendLine(`Starting the server with Java ${java.version}, ${java.program}`);
        const client = new LanguageClient(
            "rkdsi",
            {
                command: java.program,
                args: [`@${join(this.home, "java.args")}`, "-jar", join(this.home, "rkdsi.jar"), "lsp"],
                options: { env: java.environment, cwd: homedir() },
            },
            {
                documentSelector: ["file", "untitled"].map((scheme) => ({ language: "dsi", scheme })),
                outputChannel: this.log,
                revealOutputChannelOn: RevealOutputChannelOn.Never,
                middleware: {
                    // VS Code's own padding is a hair wide, so a figure would seem part of the text before it.
                    provideInlayHints: async (document, range, token, next) => {
                        const hints = await next(document, range, token);
                        for (const hint of hints ?? []) {
                            hint.label = typeof hint.label === "string" ? `\u00a0\u00a0${hint.label}` : hint.label;
                        }
                        return hints;
                    },
                    handleDiagnostics: (uri, diagnostics, next) => {
                        next(uri, diagnostics);
                        this.checked.fire();
                    },
                },
            },
        );
        await client.start();
        return client;
    }
}
