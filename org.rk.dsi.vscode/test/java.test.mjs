import assert from "node:assert/strict";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join, relative } from "node:path";
import { after, test } from "node:test";
import { transform } from "esbuild";
import { home } from "./support/paths.mjs";

const { code } = await transform(readFileSync(join(home, "src/java.ts"), "utf8"), { loader: "ts" });
const { findJava } = await import(`data:text/javascript,${encodeURIComponent(code)}`);

const scratch = mkdtempSync(join(tmpdir(), "rkdsi java "));
after(() => rmSync(scratch, { recursive: true }));

function fakeJava(name, script) {
    mkdirSync(join(scratch, name, "bin"), { recursive: true });
    writeFileSync(join(scratch, name, "bin/java"), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
    return join(scratch, name);
}

const [java8, java17, java21] = ["1.8", "17", "21"].map((version) =>
    fakeJava(version, `echo '    java.specification.version = ${version}' >&2`),
);
const pathOf = (...homes) => homes.map((folder) => join(folder, "bin")).join(delimiter);

test("the setting goes before JAVA_HOME, and that before the PATH", async () => {
    assert.equal((await findJava(java21, { JAVA_HOME: java17, PATH: pathOf(java17) })).version, 21);
    assert.equal((await findJava("", { JAVA_HOME: java21, PATH: pathOf(java17) })).version, 21);
    assert.equal((await findJava("", { PATH: pathOf(scratch, java17, java21) })).program, join(java17, "bin/java"));
});

test("a Java that is too old is passed over, unless the setting names it", async () => {
    assert.equal((await findJava("", { JAVA_HOME: java8, PATH: pathOf(java8, java17) })).version, 17);
    await assert.rejects(findJava(java8, { PATH: pathOf(java17) }), /rkdsi\.javaHome points to .*java, which is Java 8\./);
});

test("with none, it says what it tried and what to install", async () => {
    await assert.rejects(
        findJava("", { JAVA_HOME: scratch }),
        /needs Java 17 or later, but JAVA_HOME points to .*, which does not exist; there is none on the PATH\. Install .*Temurin/,
    );
    await assert.rejects(findJava(fakeJava("broken", "exit 1"), {}), /which does not run/);
    await assert.rejects(findJava(fakeJava("mute", ""), {}), /which does not report its version/);
});

test("a relative entry of the PATH is not searched", async () => {
    await assert.rejects(findJava("", { PATH: relative(".", pathOf(java17)) }), /there is none on the PATH/);
});

test("the real Java gets a UTF-8 locale if its own is not installed", { skip: process.platform !== "linux" }, async () => {
    const { environment } = await findJava("", { ...process.env, LC_ALL: "xx_XX.UTF-8" });
    assert.equal(environment.LC_ALL, "C.UTF-8");
});
