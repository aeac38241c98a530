/** Cleans up after a runner that was killed too abruptly to do so itself. */
import { spawn } from "node:child_process";
import type { Socket } from "node:net";
import { removeFolder } from "../../support/scratch-folder";
import { helperCommand } from "./helpers";
import { killMarked, killQuietly } from "./survivors";

export interface Leftovers {
  /** The variable that marks the runner's descendants. */
  variable: string;
  groups: number[];
  folder?: string;
}

/** A shell waits at no cost. Its input ends when the runner does, in whatever way. */
const WAIT = 'while read -r line; do last=$line; done; [ -z "$last" ] || exec "$@" "$last"';

export interface Watchdog {
  /** Replaces what it would clean up. */
  expect(leftovers: Leftovers): void;
  dismiss(): void;
}

export function startWatchdog(): Watchdog {
  const shell = spawn("/bin/sh", ["-c", WAIT, "watchdog", ...helperCommand("clean-up")], {
    detached: true,
    stdio: ["pipe", "ignore", "ignore"],
  });
  // Where there is no shell, the run does without.
  shell.on("error", () => {}).unref();
  (shell.stdin as Socket).on("error", () => {}).unref();
  return {
    expect: (leftovers) => void shell.stdin.write(`${JSON.stringify(leftovers)}\n`),
    dismiss: () => void shell.kill("SIGKILL"),
  };
}

export function cleanUp(description: string): void {
  const { variable, groups, folder } = JSON.parse(description) as Leftovers;
  killMarked(variable, () => true);
  for (const group of groups) killQuietly(-group);
  if (folder) removeFolder(folder);
}
