/**
 * Finds what our children started. Emacs gives each of its own children a new session, so a process
 * group does not hold them. They do inherit a variable of the environment, which is the mark.
 */
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";

interface Running {
  pid: number;
  parent: number;
  /** Its variables, each after a NUL or a space. */
  environment: string;
}

/** A process may fork while it is being found. */
const MOST_ROUNDS = 5;

function readOrNothing(path: string): string {
  try {
    return readFileSync(path, "latin1");
  } catch {
    // It has ended, or is another user's.
    return "";
  }
}

const fromProc = (): Running[] =>
  readdirSync("/proc")
    .filter((name) => /^\d+$/.test(name))
    .map((name) => ({
      pid: Number(name),
      parent: Number(/.*\) [^Z] (\d+)/s.exec(readOrNothing(`/proc/${name}/stat`))?.[1]),
      environment: readOrNothing(`/proc/${name}/environ`),
    }));

function fromPs(): Running[] {
  const words = ["-AEww", "-o", "pid=,ppid=,command="];
  const { stdout } = spawnSync("ps", words, { encoding: "latin1", maxBuffer: Infinity });
  return [...(stdout ?? "").matchAll(/^ *(\d+) +(\d+)(.*)/gm)].map(([, pid, parent, rest]) => ({
    pid: Number(pid),
    parent: Number(parent),
    environment: rest,
  }));
}

export function killQuietly(pid: number): boolean {
  try {
    return process.kill(pid, "SIGKILL");
  } catch {
    return false;
  }
}

/** Kills the processes whose `variable` has a doomed value, and all below them. */
export function killMarked(variable: string, isDoomed: (mark: number) => boolean): void {
  if (process.platform === "win32") return;
  const pattern = new RegExp(`${variable}=(\\d+)`);
  const killed = new Set<number>();
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const running = existsSync("/proc/self/environ") ? fromProc() : fromPs();
    const doomed = new Set(
      running.filter(({ pid, environment }) => {
        const mark = pattern.exec(environment)?.[1];
        return mark !== undefined && !killed.has(pid) && isDoomed(Number(mark));
      }),
    );
    if (doomed.size === 0) return;
    for (const { pid } of doomed) {
      for (const each of running) if (each.parent === pid) doomed.add(each);
    }
    for (const { pid } of doomed) {
      killed.add(pid);
      killQuietly(pid);
    }
  }
}
