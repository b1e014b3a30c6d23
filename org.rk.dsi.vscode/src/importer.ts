import { basename } from "node:path";
import * as vscode from "vscode";
import { lineRange, requireSaved, SEVERITIES } from "./marks";
import { attempt, causeOf, offer } from "./messages";
import type { ImportNote, Server } from "./server";

const AGAIN = "Import with Options";

/** Turns a vendor's file into a .dsi file, and marks the lines of the original that it has something to say about. */
export class Importer implements vscode.Disposable {
    private readonly marks = vscode.languages.createDiagnosticCollection("rkdsi import");
    private readonly notesByOriginal = new Map<string, readonly ImportNote[]>();

    constructor(private readonly server: Server) {}

    async choose(): Promise<void> {
        const [original] = (await vscode.window.showOpenDialog({ title: "Import", openLabel: "Import" })) ?? [];
        if (original) {
            await this.run(original, "");
        }
    }

    async run(original: vscode.Uri, flags: string): Promise<void> {
        const name = basename(original.fsPath);
        const again = (): Promise<void> => attempt("import", () => this.runWithOptions(original, flags));
        requireSaved(original);
        await this.server.running();
        const result = await this.server.run("rkdsi.import", original.toString(), flags).catch((refused: unknown) => {
            offer(vscode.window.showErrorMessage, `Cannot import: ${causeOf(refused)}`, AGAIN, again);
        });
        if (!result) {
            return;
        }

        // The dialog asks before it lets a file be replaced.
        const target = await vscode.window.showSaveDialog({
            title: `Save the import of ${name}`,
            defaultUri: vscode.Uri.joinPath(original, "..", result.fileName),
            filters: { "DSI panel": ["dsi"] },
        });
        if (!target) {
            return;
        } else if (target.toString() === original.toString()) {
            throw new Error(`${name} is the file that is being imported`);
        }
        requireSaved(target);
        await vscode.workspace.fs.writeFile(target, Buffer.from(result.text));

        this.mark(original, result.notes);
        if (result.notes.length > 0) {
            await vscode.commands.executeCommand("workbench.panel.markers.view.focus");
        }
        await vscode.window.showTextDocument(target, { preview: false });
        const serious = result.notes.some((note) => note.severity !== "hint");
        const show = serious ? vscode.window.showWarningMessage : vscode.window.showInformationMessage;
        const notes = result.notes.length === 1 ? "1 note" : `${result.notes.length} notes`;
        offer(show, `Imported ${name}${result.notes.length > 0 ? `, with ${notes} under Problems` : ""}.`, AGAIN, again);
    }

    dispose(): void {
        this.marks.dispose();
    }

    private async runWithOptions(original: vscode.Uri, earlier: string): Promise<void> {
        const flags = await vscode.window.showInputBox({
            title: `Import ${basename(original.fsPath)}`,
            prompt: "The options of rkdsi import. Folders are relative to the imported file.",
            placeHolder: "--soc rk3588 --kernel 5.10 -I ../include -D NAME",
            value: earlier,
            ignoreFocusOut: true,
        });
        if (flags !== undefined) {
            await this.run(original, flags);
        }
    }

    private mark(original: vscode.Uri, notes: readonly ImportNote[]): void {
        this.notesByOriginal.set(original.toString(), notes);
        this.marks.clear();
        // Entries for one file are merged.
        this.marks.set(
            [...this.notesByOriginal.values()].flat().map((note): [vscode.Uri, vscode.Diagnostic[]] => {
                const mark = new vscode.Diagnostic(lineRange(note.line), note.message, SEVERITIES[note.severity]);
                mark.source = this.marks.name;
                return [vscode.Uri.parse(note.uri), [mark]];
            }),
        );
    }
}
