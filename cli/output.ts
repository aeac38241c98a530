import { fstatSync, writeFileSync } from "node:fs";
import { printable } from "../support/text";
import { causeOf } from "../support/usage-error";

export const EXIT = { expected: 0, failure: 1, couldNotRun: 2, interrupted: 130 };

const STANDARD_OUTPUT = 1;

let outputProblem: NodeJS.ErrnoException | undefined;

export function print(text: string): void {
  if (outputProblem) return;
  try {
    // Node's stream does not notice when a file takes only a part of the text.
    if (fstatSync(STANDARD_OUTPUT).isFile()) writeFileSync(STANDARD_OUTPUT, text);
    else if (!process.stdout.write(text)) outputProblem = process.stdout.errored ?? undefined;
  } catch (problem) {
    outputProblem = problem as Error;
  }
}

/** Results. Like everything shown, they may hold what a target printed. */
export const say = (text: string): void => print(`${printable(text)}\n`);

export const warn = (text: string): void => void process.stderr.write(`${printable(text)}\n`);

/** Lost output is an error, but only at the end, so that the report is still written. */
export function failOnLostOutput(): void {
  process.stderr.on("error", () => {});
  process.stdout.on("error", (problem) => (outputProblem ??= problem));
  process.on("exit", (status) => {
    // A reader that has seen enough, such as `head`, has lost nothing.
    if (!outputProblem || outputProblem.code === "EPIPE") return;
    warn(`error: cannot write to standard output: ${causeOf(outputProblem)}`);
    if (status !== EXIT.interrupted) process.exitCode = EXIT.couldNotRun;
  });
}
