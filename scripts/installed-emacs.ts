/** Finds the real Emacsen that tests and scripts use. */
import { spawnSync } from "node:child_process";
import { RELEASES } from "../model/editions/table";
import { commandWords } from "../targets/command-words";

export interface InstalledEmacs {
  edition: number;
  /** Undefined when there is none of this edition. */
  command?: string;
}

function find(edition: number, command = "emacs"): InstalledEmacs {
  const [program, ...args] = commandWords(command);
  const { stdout } = spawnSync(program, [...args, "--version"], { encoding: "utf8" });
  return { edition, command: stdout?.startsWith(`GNU Emacs ${edition}.`) ? command : undefined };
}

/** Newest first: `emacs` on the PATH, unless a variable such as EMACS_28 gives a command. */
export const INSTALLED_EMACSEN: InstalledEmacs[] = RELEASES.toReversed().map((release) =>
  find(Number(release), process.env[`EMACS_${release}`]),
);

/** A second build of 30, which shows whether a scenario leans on one build. */
export const otherBuildOf30 = (): InstalledEmacs =>
  process.env.EMACS_30_OTHER ? find(30, process.env.EMACS_30_OTHER) : { edition: 30 };
