import { execFile } from "node:child_process";
import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, isAbsolute, join } from "node:path";
import { promisify } from "node:util";

const LEAST_VERSION = 17;
const PROGRAM = process.platform === "win32" ? "java.exe" : "java";

export interface Java {
    readonly program: string;
    readonly version: number;
    /** What to run it in. */
    readonly environment: NodeJS.ProcessEnv;
}

/** Its message says what was tried, and what to install. */
export class NoJavaError extends Error {
    constructor(reasons: readonly string[]) {
        super(
            `rkdsi needs Java ${LEAST_VERSION} or later, but ${reasons.join("; ")}. ` +
                "Install one, such as Eclipse Temurin or the package openjdk-17-jre-headless, " +
                "or put its folder in the setting rkdsi.javaHome.",
        );
    }
}

/** The setting is binding; without it, the first Java that is new enough, in JAVA_HOME or on the PATH. */
export async function findJava(setting: string, environment: NodeJS.ProcessEnv): Promise<Java> {
    const reasons: string[] = [];
    const tryOne = (origin: string, program: string): Promise<Java | undefined> =>
        probe(program, environment).catch((unfit: unknown) => {
            reasons.push(`${origin} points to ${program}, which ${(unfit as Error).message}`);
            return undefined;
        });

    const candidates = candidatesOf(setting.trim(), environment);
    for (const [origin, program] of candidates) {
        const java = await tryOne(origin, program);
        if (java) {
            return java;
        }
    }
    if (setting.trim() === "" && !candidates.some(([origin]) => origin === "PATH")) {
        reasons.push("there is none on the PATH");
    }
    throw new NoJavaError(reasons);
}

function candidatesOf(setting: string, environment: NodeJS.ProcessEnv): [origin: string, program: string][] {
    if (setting !== "") {
        return [["rkdsi.javaHome", join(setting.replace(/^~(?=[/\\])/, homedir), "bin", PROGRAM)]];
    }
    // A relative entry would run a program of whichever folder is open.
    const onPath = [...new Set((environment.PATH ?? "").split(delimiter))]
        .filter((folder) => isAbsolute(folder))
        .map((folder): [string, string] => ["PATH", join(folder, PROGRAM)])
        .filter(([, program]) => existsSync(program));
    return environment.JAVA_HOME ? [["JAVA_HOME", join(environment.JAVA_HOME, "bin", PROGRAM)], ...onPath] : onPath;
}

async function probe(program: string, environment: NodeJS.ProcessEnv): Promise<Java> {
    if (!isAbsolute(program)) {
        throw new Error("is not an absolute path");
    } else if (!existsSync(program)) {
        throw new Error("does not exist");
    }
    const { stderr } = await promisify(execFile)(program, ["-XshowSettings:properties", "-version"], {
        env: environment,
        timeout: 60_000,
        windowsHide: true,
    }).catch(() => {
        throw new Error("does not run");
    });
    const version = Number(/java\.specification\.version = (?:1\.)?(\d+)/.exec(stderr)?.[1]);
    if (Number.isNaN(version)) {
        throw new Error("does not report its version");
    } else if (version < LEAST_VERSION) {
        throw new Error(`is Java ${version}`);
    }
    // With no locale, or one that is not installed, Java could name no file that is not ASCII.
    const ascii = stderr.includes("sun.jnu.encoding = ANSI_X3.4-1968");
    return { program, version, environment: ascii ? { ...environment, LC_ALL: "C.UTF-8" } : environment };
}
