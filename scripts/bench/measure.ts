import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { MEGABYTE } from "../../support/limits";
import { packagePath } from "../../support/package-root";
import { scratchFolder } from "../../support/scratch-folder";
import { UsageError } from "../../support/usage-error";

export type Command = string[];

export interface Comparison {
  work: string;
  peer: string;
  figures: number[];
  unit: string;
  /** For the ratio of our figure to the peer's. */
  goal: { atMost: number } | { atLeast: number };
}

export const BATCH = ["emacs", "-Q", "--batch"];

export const ours = (...args: string[]): Command => [
  process.execPath,
  packagePath("dist", "elisp-conformance.js"),
  ...args,
];

/** Of the whole process, by the wall clock. */
export function secondsOf([program, ...args]: Command): number {
  const started = performance.now();
  const { status } = spawnSync(program, args, { cwd: packagePath(), stdio: "ignore" });
  if (status !== 0)
    throw new UsageError(`this exited with ${status}: ${[program, ...args].join(" ")}`);
  return (performance.now() - started) / 1000;
}

/** The median time of each command. They take turns, so that a busy moment hits them alike. */
export function race(rounds: number, ...commands: Command[]): number[] {
  const times = Array.from({ length: rounds }, () => commands.map(secondsOf));
  return commands.map(
    (_, index) => times.map((round) => round[index]).sort((a, b) => a - b)[rounds >> 1],
  );
}

/** Makes a Node command leave its peak resident size behind. */
export function watchingMemory([node, ...args]: Command): {
  command: Command;
  megabytes(): number;
} {
  const folder = scratchFolder();
  const [probe, result] = [join(folder, "probe.js"), join(folder, "kilobytes")];
  const note = `require("fs").writeFileSync(${JSON.stringify(result)}, String(process.resourceUsage().maxRSS))`;
  writeFileSync(probe, `process.on("exit", () => ${note});`);
  return {
    command: [node, "--require", probe, ...args],
    megabytes: () => (Number(readFileSync(result, "utf8")) * 1024) / MEGABYTE,
  };
}
