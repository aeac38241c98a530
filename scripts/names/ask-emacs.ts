/** Runs the Lisp that records facts about a real GNU Emacs. */
import { spawnSync } from "node:child_process";
import { packagePath } from "../../support/package-root";
import { readText } from "../../support/read-text";
import { UsageError } from "../../support/usage-error";
import { commandWords } from "../../targets/command-words";

/** The program goes on the command line, since an Emacs in a chroot cannot see the checkout. */
export function askEmacs(command: string, script: string, args: readonly string[] = []): string {
  const [program, ...words] = commandWords(command);
  const source = `(progn ${readText(packagePath("scripts", "names", script))}\n)`;
  const { stdout, stderr, status, error } = spawnSync(
    program,
    [...words, "-Q", "--batch", "--eval", source, ...args],
    { encoding: "utf8", maxBuffer: 1 << 28, env: { ...process.env, LC_ALL: "C.UTF-8" } },
  );
  if (status !== 0) {
    throw new UsageError(`${command} could not run ${script}: ${error?.message ?? stderr}`);
  }
  return stdout;
}
