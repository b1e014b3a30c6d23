import { readFile } from "node:fs/promises";
import { dirname, isAbsolute, resolve } from "node:path";
import * as vscode from "vscode";
import { offer, plain } from "./messages";
import type { Server } from "./server";

/** The commands that write into the output folder. */
export class Products {
    /** By the report's address, so that a new run replaces the page of the last. */
    private readonly reports = new Map<string, vscode.WebviewPanel>();

    constructor(private readonly server: Server) {}

    async generate(source: vscode.Uri): Promise<void> {
        const folder = outputFolder(source);
        const { files } = await this.server.run("rkdsi.generate", source.toString(), folder.toString());
        const message = `Generated ${files.length} files in ${vscode.workspace.asRelativePath(folder)}.`;
        offer(vscode.window.showInformationMessage, message, "Open Device Tree", async () => {
            for (const tree of files.filter((file) => file.endsWith(".dtsi"))) {
                await vscode.window.showTextDocument(vscode.Uri.parse(tree), { preview: false });
            }
        });
    }

    async simulate(source: vscode.Uri): Promise<void> {
        const folder = outputFolder(source);
        const { boards } = await this.server.runLong("Simulating", "rkdsi.simulate", source.toString(), folder.toString());
        for (const { board, report, outcomes, clean } of boards) {
            await this.showReport(board, report);
            if (!clean) {
                void vscode.window.showWarningMessage(plain(`${board}: ${outcomes.join("; ")}`));
            }
        }
    }

    private async showReport(board: string, report: string): Promise<void> {
        const page = await readFile(vscode.Uri.parse(report).fsPath, "utf8");
        let panel = this.reports.get(report);
        if (panel) {
            panel.reveal(undefined, true);
        } else {
            panel = vscode.window.createWebviewPanel(
                "rkdsi.report",
                `Report: ${board}`,
                { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true },
                { enableFindWidget: true, localResourceRoots: [] },
            );
            panel.onDidDispose(() => this.reports.delete(report));
            this.reports.set(report, panel);
        }
        panel.webview.html = page;
    }
}

function outputFolder(source: vscode.Uri): vscode.Uri {
    const setting = vscode.workspace.getConfiguration("rkdsi", source).get("outputFolder", "out");
    if (source.scheme !== "file" && !isAbsolute(setting)) {
        throw new Error("save the file first, because the output goes into a folder beside it");
    }
    return vscode.Uri.file(resolve(dirname(source.fsPath), setting));
}
