import * as vscode from "vscode";
import { causeOf } from "./messages";
import type { Server } from "./server";

const SCHEME = "rkdsi-preview";
const PAUSE_MILLIS = 150;

/** A preview's address holds all of this, so that a preview outlives a reload of the window. */
interface Subject {
    readonly source: string;
    readonly file: string;
}

/** The generated files of one kind, and what to say if a source gives none. */
export interface Kind {
    readonly suffix: string;
    readonly absent: string;
}

export const TREES: Kind = { suffix: ".dtsi", absent: "this file generates no device tree" };
export const DRIVERS: Kind = {
    suffix: ".c",
    absent: "no route has a generated driver; a DSI route gets one on mainline, or with 'driver generated'",
};

/** A generated device tree or driver as a read-only document, which follows its source. */
export class Preview implements vscode.TextDocumentContentProvider, vscode.Disposable {
    private readonly changed = new vscode.EventEmitter<vscode.Uri>();
    private readonly lastTexts = new Map<string, string>();
    private readonly subscriptions: vscode.Disposable;
    private timer: NodeJS.Timeout | undefined;

    readonly onDidChange = this.changed.event;

    constructor(private readonly server: Server) {
        this.subscriptions = vscode.Disposable.from(
            this.changed,
            vscode.workspace.registerTextDocumentContentProvider(SCHEME, this),
            vscode.workspace.onDidCloseTextDocument((closed) => this.lastTexts.delete(closed.uri.toString())),
            server.onChecked(() => {
                this.refreshSoon();
            }),
        );
    }

    async show(source: vscode.Uri, kind: Kind): Promise<void> {
        const { files } = await this.server.run("rkdsi.preview", source.toString());
        const names = Object.keys(files).filter((name) => name.endsWith(kind.suffix));
        if (names.length === 0) {
            throw new Error(kind.absent);
        }
        const file = names.length === 1 ? names[0] : await vscode.window.showQuickPick(names, { title: "Preview" });
        if (file !== undefined) {
            const subject: Subject = { source: source.toString(), file };
            const uri = vscode.Uri.from({ scheme: SCHEME, path: `/${file} (preview)`, query: JSON.stringify(subject) });
            this.changed.fire(uri);
            const beside = { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true, preview: false };
            await vscode.window.showTextDocument(uri, beside);
        }
    }

    async provideTextDocumentContent(uri: vscode.Uri): Promise<string> {
        const { source, file } = JSON.parse(uri.query) as Subject;
        try {
            const text = (await this.server.run("rkdsi.preview", source)).files[file];
            if (text === undefined) {
                throw new Error(`the .dsi file no longer generates ${file}`);
            }
            this.lastTexts.set(uri.toString(), text);
            return text;
        } catch (failure) {
            // The old text stays, so that the view keeps its place while the user types, but a copy would not compile.
            const reason = JSON.stringify(`out of date: ${causeOf(failure)}`);
            return `#error ${reason}\n${this.lastTexts.get(uri.toString()) ?? ""}`;
        }
    }

    dispose(): void {
        clearTimeout(this.timer);
        this.subscriptions.dispose();
    }

    private refreshSoon(): void {
        clearTimeout(this.timer);
        this.timer = setTimeout(() => {
            for (const { uri } of vscode.workspace.textDocuments.filter((open) => open.uri.scheme === SCHEME)) {
                this.changed.fire(uri);
            }
        }, PAUSE_MILLIS);
    }
}
