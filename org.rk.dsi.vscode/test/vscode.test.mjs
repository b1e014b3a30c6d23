// One sitting in real VS Code. Each step leaves a picture in target/screenshots.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { example, home, root } from "./support/paths.mjs";
import { eventually, Workbench } from "./support/workbench.mjs";

const PANEL = "evb1-1080p.dsi";
const BOOT_LOG = `[    0.000000] Linux version 5.10.160 (builder) #1 SMP
[    1.100000] [drm] failed to init overlay plane Cluster0-win1
[    1.200000] pwm-backlight backlight: unable to request PWM
[    1.300000] dw-mipi-dsi2 fde20000.dsi: Failed to find panel or bridge: -517
`;
const screenshots = join(home, "target", "screenshots");

test("in VS Code", async (t) => {
    const code = new Workbench();
    t.after(() => code.stop());
    rmSync(screenshots, { recursive: true, force: true });
    const tree = readFileSync(join(root, "org.rk.dsi.dsl.ide/src/test/resources/lcd.dtsi"));
    await code.start({ [PANEL]: example(PANEL), "lcd.dtsi": tree });
    const { page } = code;
    const { keyboard } = page;
    const shows = (pattern, group) => eventually(async () => assert.match(await code.shown(group), pattern));
    const problems = (label) => page.locator(`[id="status.problems"][aria-label^="${label}"]`).waitFor();
    const rkdsi = (...args) => execFileSync(join(root, "rkdsi"), args, { encoding: "utf8", stdio: "pipe" });

    let failed = false;
    const step = (name, body) =>
        t.test(name, { skip: failed && "an earlier step failed" }, async () => {
            failed = true;
            try {
                await body();
                failed = false;
            } finally {
                const path = join(screenshots, `${name.replace(/\W+/g, "-")}.png`);
                await page.screenshot({ path, animations: "disabled" });
            }
        });

    await step("the installed extension has the product's version and its licences", async () => {
        const installed = `rkdsi.${rkdsi("--version").trim().replace(" ", "-")}`;
        const notices = readFileSync(join(code.extensions, installed, "THIRD-PARTY-NOTICES.txt"), "utf8");
        const bundle = readFileSync(join(code.extensions, installed, "extension.js"), "utf8");
        for (const name of new Set(bundle.match(/(?<=^\/\/ .*node_modules\/)[\w-]+(?=\/(?!.*node_modules))/gm))) {
            assert.match(notices, new RegExp(`==== ${name} [\\d.]+ ====\\n\\n[^=]*Copyright`));
        }
        assert.match(notices, /==== vscode-languageclient /);
    });

    await step("an example opens with its derived figures", async () => {
        await code.open(PANEL);
        await keyboard.press("Control+b");
        await shows(/clock 132 MHz +59\.90 Hz/);
        await problems("No Problems");
    });

    await step("a typed mistake shows as an error", async () => {
        await code.goTo(8, 14);
        await keyboard.press("Backspace");
        await keyboard.type("z");
        await problems("Errors: 1");
        await keyboard.press("Escape");
        await keyboard.press("F8");
        await page.locator(".marker-widget", { hasText: /'lanez'.*did you mean 'lanes'.*rkdsi\(syntax\)/ }).waitFor();
    });

    await step("its quick fix clears it", async () => {
        await keyboard.press("Escape");
        await keyboard.press("Control+.");
        await page.locator(".action-widget .monaco-list-row.focused", { hasText: "lanes" }).waitFor();
        await keyboard.press("Enter");
        await shows(/^ {8}lanes 4$/m);
        await problems("No Problems");
        assert.deepEqual(readdirSync(code.folder), [PANEL, "lcd.dtsi"]);
    });

    await step("generate writes what the command line does", async () => {
        await code.command("rkdsi: Generate Device Tree Files");
        await code.notification(/Generated \d+ files in out/).waitFor();
        const [generated, expected] = ["out", "out/expected"].map((folder) => join(code.folder, folder));
        rkdsi("generate", join(code.folder, PANEL), "-o", expected);
        const contents = (folder) =>
            readdirSync(join(folder, "evb1")).map((name) => [name, readFileSync(join(folder, "evb1", name), "utf8")]);
        assert.deepEqual(contents(generated), contents(expected));
        execFileSync("dtc", ["-@", "-q", "-o", join(expected, "evb1.dtbo"), join(generated, "evb1/evb1.dtso")]);
        await code.command("Notifications: Clear All Notifications");
    });

    await step("the preview follows the text, and says when it cannot", async () => {
        await code.command("rkdsi: Preview Device Tree to the Side");
        await shows(/RK_PB4/, 1);
        await code.goTo(57, 23);
        await keyboard.press("Backspace");
        await shows(/^#error "out of date: evb1-1080p\.dsi:57: [^]*RK_PB4/, 1);
        await keyboard.type("5");
        await shows(/^(?!#error)[^]*RK_PB5/, 1);
        await keyboard.press("Backspace");
        await keyboard.type("4");
        await shows(/^(?!#error)[^]*RK_PB4/, 1);
    });

    await step("a hover shows the bytes on the wire", async () => {
        await code.goTo(28, 10);
        await code.command("Show or Focus Hover");
        await page.locator(".monaco-hover", { hasText: "39 04 00 2C B9 FF 83 94 24 29" }).waitFor();
    });

    await step("the driver's preview needs a route that has one, and follows the text", async () => {
        await code.command("rkdsi: Preview Panel Driver to the Side");
        await code.notification(/no route has a generated driver/).waitFor();
        await code.command("Notifications: Clear All Notifications");
        await code.goTo(59, 9);
        await keyboard.press("Shift+End");
        await keyboard.insertText("driver generated");
        await code.goTo(3, 5);
        await keyboard.insertText('compatible "acme,lcd"  ');
        await problems("No Problems");
        await code.command("rkdsi: Preview Panel Driver to the Side");
        await shows(/DRM driver for the Acme LCD DSI panel[^]*struct panel_acme_lcd/, 1);
        await keyboard.insertText("rotation 90  ");
        await shows(/enum drm_panel_orientation orientation/, 1);
        await page.screenshot({ path: join(screenshots, "driver.png") });
        await code.command("File: Revert File");
        await shows(/^#error "out of date: the \.dsi file no longer generates/, 1);
    });

    await step("completion inserts a snippet with the block's indentation", async () => {
        await keyboard.press("Escape");
        await code.goTo(23, 19);
        await keyboard.press("Enter");
        await keyboard.type("reset-pu");
        await keyboard.press("Control+Space");
        await eventually(async () => {
            const rows = await page.locator(".suggest-widget.visible .monaco-list-row .label-name").allTextContents();
            assert.deepEqual(rows, ["reset-pulse"]);
        });
        await keyboard.press("Enter");
        await shows(/\n {8}reset assert.*\n {8}wait 10 ms\n {8}reset release.*\n {8}wait 20 ms\n {8}reset assert/);
        await code.command("File: Revert File");
        await problems("No Problems");
    });

    await step("all safe fixes apply at once", async () => {
        await code.goTo(27, 19);
        await keyboard.insertText("  dcs [13]  dcs [38]");
        await problems("Infos: 2");
        await code.command("rkdsi: Apply All Safe Fixes");
        await shows(/dcs enter_normal_mode.*dcs exit_idle_mode/);
        await code.command("File: Revert File");
        await problems("No Problems");
    });

    await step("simulate shows the report", async () => {
        await code.command("rkdsi: Simulate and Show Report");
        const report = page.frameLocator("iframe.webview").frameLocator("#active-frame");
        await report.locator("h1", { hasText: "evb1" }).waitFor();
        await eventually(async () => assert.ok(await report.locator("img").first().evaluate((img) => img.naturalWidth)));
        assert.ok(existsSync(join(code.folder, "out/evb1/evb_1080p.png")));
    });

    await step("import writes what the command line does, and lists the original's fault", async () => {
        await keyboard.press("Control+b");
        await code.contextMenu("lcd.dtsi", "Import as a Display Panel");
        await code.acceptFile("lcd.dsi");
        await shows(/Imported from lcd\.dtsi[^]*lanes 4/);
        await page.locator(".markers-panel .monaco-list-row", { hasText: /rkdsi import.*Ln 14,/ }).first().waitFor();
        const { stdout } = spawnSync(join(root, "rkdsi"), ["import", join(code.folder, "lcd.dtsi")], { encoding: "utf8" });
        assert.equal(readFileSync(join(code.folder, "lcd.dsi"), "utf8"), stdout);
    });

    await step("an import with options replaces the file only when told to", async () => {
        await code.command("Notifications: Show Notifications");
        await page.locator(".notifications-center").getByRole("button", { name: "Import with Options" }).click();
        await page.getByPlaceholder("--soc").fill("-D NARROW");
        await keyboard.press("Enter");
        await code.acceptFile("lcd.dsi");
        await page.locator(".quick-input-title", { hasText: "already exists" }).waitFor();
        assert.match(readFileSync(join(code.folder, "lcd.dsi"), "utf8"), /lanes 4/);
        await code.acceptFile("lcd.dsi");
        await eventually(() => assert.match(readFileSync(join(code.folder, "lcd.dsi"), "utf8"), /lanes 2/));
        await page.locator(".notification-list-item", { hasText: "Imported lcd.dtsi" }).first().waitFor();
        await code.command("Notifications: Clear All Notifications");
    });

    await step("the doctor names the cause, and its finding leads to the line", async () => {
        writeFileSync(join(code.folder, "boot.log"), BOOT_LOG);
        await code.contextMenu("boot.log", "Diagnose Display");
        const finding = page.locator(".markers-panel .monaco-list-row", { hasText: /cannot get its PWM.*Ln 3,/ });
        await finding.first().dblclick();
        await page.locator(".tab.active", { hasText: "boot.log" }).waitFor();
        await page.locator('[id="status.editor.selection"]', { hasText: "Ln 3," }).waitFor();
        await eventually(async () => {
            const pages = await Promise.all(page.frames().map((frame) => frame.locator(".doctor").allInnerTexts()));
            assert.match(pages.flat().join(), /Cause\s+backlight cannot get its PWM[^]*finds no panel/);
        });
    });

    await step("without Java it says what to install", async () => {
        await code.command("Preferences: Open Remote Settings (JSON)");
        await page.locator('.monaco-editor.focused[data-uri$="settings.json"]').waitFor();
        await keyboard.press("Control+a");
        await keyboard.insertText(JSON.stringify({ "rkdsi.javaHome": code.folder }));
        await keyboard.press("Control+s");
        await code.notification(/needs Java 17 or later, but rkdsi\.javaHome points to .* Install one/).waitFor();
    });
});
