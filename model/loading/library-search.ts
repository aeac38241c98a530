/** (elisp) Library Search, Load Suffixes */
import { expandFileName, isAbsolute } from "../files/file-names";
import { findFile, isDirectory } from "../files/file-system";
import {
  anythingOrNil,
  call,
  defun,
  defunmodelled,
  defvar,
  flag,
  getValue,
  list,
  NIL,
  str,
  text,
  toArray,
  unsupported,
  type Definition,
  type Value,
} from "../lisp/kernel";
import standardLibraries from "./standard-libraries.json";

/** It stands for all the directories of Emacs's own Lisp. */
const LISP_DIRECTORY = "/usr/share/emacs/lisp";

export const STANDARD = "standard";

export type Suffixes = "none" | "compression" | "needed" | "optional";

const textsOf = (strings: Value): string[] => toArray(strings).map(text);

const loadSuffixes = (): string[] => textsOf(call("get-load-suffixes"));

function suffixesFor(name: string, wanted: Suffixes): string[] {
  const bare = textsOf(getValue("load-file-rep-suffixes"));
  if (wanted === "none") return [""];
  if (wanted === "compression") return bare;
  const isExact = name.includes("/") || /\.(elc?|so)$/.test(name);
  return wanted === "needed" && !isExact ? loadSuffixes() : [...loadSuffixes(), ...bare];
}

/** Whether some edition of Emacs comes with a library of this name. */
export const isStandard = (name: string): boolean =>
  standardLibraries.includes(name.replace(/^.*\/|\.elc?(\.gz)?$/g, ""));

/** The names that a search tries, in order. */
function* candidates(name: string, wanted: Suffixes, path: Value): Generator<string> {
  for (const directory of isAbsolute(name) ? [NIL] : toArray(path)) {
    const base = directory === NIL ? undefined : text(directory);
    if (base !== LISP_DIRECTORY)
      yield* suffixesFor(name, wanted).map((suffix) => expandFileName(name, base) + suffix);
    else if (isStandard(name)) yield STANDARD;
  }
}

/** An absolute name, or `STANDARD` for a library that comes with Emacs. */
export function findLibrary(
  name: string,
  wanted: Suffixes,
  path = getValue("load-path"),
): string | undefined {
  for (const candidate of candidates(name, wanted, path)) {
    if (candidate === STANDARD || (findFile(candidate) && !isDirectory(candidate)))
      return candidate;
  }
  return undefined;
}

function locateLibrary(name: string, isExact: boolean, path: Value, announces: boolean): Value {
  const found = findLibrary(
    name,
    isExact ? "compression" : "optional",
    path === NIL ? undefined : path,
  );
  if (found === STANDARD) unsupported(`the file of the library ${name}`);
  if (announces) {
    const shown = str(found?.replace(new RegExp(`^${expandFileName("~")}/`), "~/") ?? name);
    call("message", str(found ? "Library is file %s" : "No library %s in search path"), shown);
  }
  return found ? str(found) : NIL;
}

export const librarySearch: Definition[] = [
  defvar("load-path", () => list(str(LISP_DIRECTORY))),
  defunmodelled("load-prefer-newer"),
  defun("locate-library", [text, flag, anythingOrNil, flag], locateLibrary, {
    interactive: () => unsupported("completing the name of a library"),
  }),
];
