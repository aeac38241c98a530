import { spawn, type ChildProcessWithoutNullStreams } from "node:child_process";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { resolve } from "node:path";
import { scratchRoot } from "../../support/scratch-folder";
import { causeOf, UsageError } from "../../support/usage-error";
import { killMarked, killQuietly } from "./survivors";
import { startWatchdog, type Watchdog } from "./watchdog";

export type Child = ChildProcessWithoutNullStreams;

/** Each child has its mark in this variable. The name is new, because runners may nest. */
const VARIABLE = `ELISP_CONFORMANCE_${randomBytes(6).toString("hex").toUpperCase()}`;

const living = new Map<Child, number>();
let lastMark = 0;
let mayHaveSurvivors = false;
let watchdog: Watchdog | undefined;

// First in line: temporary folders can be removed only when nothing writes to them.
process.prependListener("exit", () => {
  if (living.size > 0 || mayHaveSurvivors) killMarked(VARIABLE, () => true);
  for (const child of living.keys()) killGroup(child);
  watchdog?.dismiss();
});

function tellWatchdog(): void {
  const groups = [...living.keys()].map((child) => child.pid as number);
  watchdog?.expect({ variable: VARIABLE, groups, folder: scratchRoot() });
}

function killGroup(child: Child): void {
  if (!living.delete(child)) return;
  if (!killQuietly(-(child.pid as number))) child.kill("SIGKILL");
  mayHaveSurvivors = true;
  tellWatchdog();
}

/** Kills the child, and all that it started. */
export function killChild(child: Child): void {
  const mark = living.get(child);
  if (mark !== undefined) killMarked(VARIABLE, (each) => each === mark);
  killGroup(child);
}

/** Kills what children that have ended left running. It reads every process, so it is done seldom. */
export function killSurvivors(): void {
  const spared = new Set(living.values());
  if (mayHaveSurvivors) killMarked(VARIABLE, (mark) => !spared.has(mark));
  mayHaveSurvivors = false;
}

/** Starts a program with no shell. Neither it nor what it starts outlives this process. */
export async function startChild(
  [program, ...args]: readonly string[],
  environment: NodeJS.ProcessEnv = {},
  directory?: string,
): Promise<Child> {
  try {
    const mark = ++lastMark;
    // The child may work in another directory.
    const TMPDIR = process.env.TMPDIR && resolve(process.env.TMPDIR);
    const env = { ...process.env, TMPDIR, ...environment, [VARIABLE]: `${mark}` };
    watchdog ??= startWatchdog();
    tellWatchdog();
    const child = spawn(program, args, { env, cwd: directory, detached: true });
    if (child.pid !== undefined) living.set(child, mark);
    tellWatchdog();
    child.once("exit", () => killGroup(child));
    await once(child, "spawn");
    // A child that has died is reported by its exit, not by the write that finds out.
    child.stdin.on("error", () => {});
    return child;
  } catch (problem) {
    const missing = (problem as NodeJS.ErrnoException).code === "ENOENT";
    const cause = missing ? "no such program; install it, or give --command" : causeOf(problem);
    throw new UsageError(`cannot start ${program}: ${cause}`);
  }
}
