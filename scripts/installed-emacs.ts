/** Finds the real Emacsen that tests and scripts use. */
import { spawnSync } from "node:child_process";
import { commandWords } from "../targets/command-words";

export interface InstalledEmacs {
  edition: 28 | 30;
  /** Undefined when there is none of this edition. */
  command?: string;
}

function find(edition: InstalledEmacs["edition"], command = "emacs"): InstalledEmacs {
  const [program, ...args] = commandWords(command);
  const { stdout } = spawnSync(program, [...args, "--version"], { encoding: "utf8" });
  return { edition, command: stdout?.startsWith(`GNU Emacs ${edition}.`) ? command : undefined };
}

/** `emacs` on the PATH, unless EMACS_28 or EMACS_30 gives a command. */
export const INSTALLED_EMACSEN: InstalledEmacs[] = [
  find(30, process.env.EMACS_30),
  find(28, process.env.EMACS_28),
];

/** A second build of 30, which shows whether a scenario leans on one build. */
export const otherBuildOf30 = (): InstalledEmacs =>
  process.env.EMACS_30_OTHER ? find(30, process.env.EMACS_30_OTHER) : { edition: 30 };
