import { spawnSync } from "node:child_process";
import { INSTALLED_EMACSEN, otherBuildOf30 } from "../../scripts/installed-emacs";

/** Test options that skip for want of a program. With REQUIRE_ALL set, as in CI, nothing skips. */
const skipUnless = (present, what) => ({
  skip: !present && !process.env.REQUIRE_ALL && `${what} is not installed`,
});

export const isInstalled = (program) =>
  spawnSync("sh", ["-c", 'command -v "$0"', program]).status === 0;

export const needing = (...programs) =>
  skipUnless(programs.every(isInstalled), programs.join(" or "));

const forTests = ({ edition, command }) => ({
  edition,
  command: command ?? `emacs-${edition}-is-missing`,
  options: skipUnless(command, `GNU Emacs ${edition}`),
});

/** Use as `test(name, emacs.options, …)`, with `emacs.command` for the target `emacs`. */
export const EMACSEN = INSTALLED_EMACSEN.map(forTests);

/** A function, because looking for it starts a process that few tests need. */
export const otherEmacs30 = () => forTests(otherBuildOf30());
