/** (elisp) Reading File Names */
import { directoryPart, expandFileName, isAbsolute, lastPart } from "../files/file-names";
import { findFile, isDirectory } from "../files/file-system";
import {
  anything,
  anythingOrNil,
  apply,
  call,
  cdr,
  charsOf,
  cons,
  defun,
  defvar,
  equal,
  getValue,
  isSet,
  LispString,
  listFrom,
  NIL,
  optional,
  setValue,
  str,
  sym,
  T,
  text,
  toArray,
  unsupported,
  withBindings,
  type Definition,
  type Value,
} from "../lisp/kernel";
import { completingRead } from "./completion";
import { dynamicTable } from "./completion-tables";
import { addToHistory, defaultsIn } from "./history";
import { firstDefault } from "./reading";

const HISTORY = sym("file-name-history");

const IGNORED_EXTENSIONS = `.o ~ .bin .lbin .so .a .ln .blg .bbl .elc .lof .glo .idx .lot .svn/ .hg/
  .git/ .bzr/ CVS/ _darcs/ _MTN/ .fmt .tfm .class .fas .lib .mem .x86f .sparcf .dfsl .pfsl .d64fsl
  .p64fsl .lx64fsl .lx32fsl .dx64fsl .dx32fsl .fx64fsl .fx32fsl .sx64fsl .sx32fsl .wx64fsl .wx32fsl
  .fasl .ufsl .fsl .dxl .lo .la .gmo .mo .toc .aux .cp .fn .ky .pg .tp .vr .cps .fns .kys .pgs .tps
  .vrs .pyc .pyo`.split(/\s+/);

/** A second slash or a tilde starts the name afresh. */
function substituted(input: string): string {
  if (input.includes("$")) unsupported("environment variables in a file name");
  return input.replace(/^.*\/(?=\/|~\/|~$)/s, "");
}

function abbreviated(name: string): string {
  const home = expandFileName("~/");
  return name.startsWith(home) ? `~/${name.slice(home.length)}` : name;
}

function fileTable(directory: string): Value {
  const expanded = (input: string): string => expandFileName(substituted(input), directory);
  const candidates = (input: string): string[] => {
    const typedDirectory = directoryPart(input);
    if (!isDirectory(expanded(typedDirectory))) return [];
    return toArray(call("directory-files", str(expanded(typedDirectory))))
      .map((name) => typedDirectory + text(name))
      .filter((name) => !/^\.\.?$/.test(lastPart(name)))
      .map((name) => (isDirectory(expanded(name)) ? `${name}/` : name));
  };
  // A predicate gets each name relative to its own directory.
  const offer = (name: string, predicate: Value): Value => {
    const parent = directoryPart(name.replace(/\/$/, ""));
    const settings = { "default-directory": call("file-name-as-directory", str(expanded(parent))) };
    return withBindings(settings, () => apply(predicate, [str(name.slice(parent.length))]));
  };
  const isUnlikely = (name: string): boolean =>
    toArray(getValue("completion-ignored-extensions")).some((end) => name.endsWith(text(end)));
  const includes = (input: string): boolean => !!findFile(expanded(input));
  return dynamicTable({ candidates, includes, offer, isUnlikely });
}

function readFileName(
  prompt: Value,
  given: string | undefined,
  fallback: Value,
  mustMatch: Value,
  initial: string | undefined,
  predicate: Value,
): Value {
  const base = given ?? text(getValue("default-directory"));
  const directory = abbreviated(isAbsolute(base) ? base : expandFileName(base));
  const usual = initial === undefined ? getValue("buffer-file-name") : str(directory + initial);
  const chosen = fallback === NIL ? usual : firstDefault(fallback);
  const shown = isSet("insert-default-directory") ? directory : "";
  const inserted = shown + (initial ?? "");
  const defaults = defaultsIn(fallback).map((name) => str(abbreviated(text(name))));
  const options = {
    predicate,
    mustMatch,
    input: initial === undefined ? str(shown) : cons(str(inserted), charsOf(shown).length),
    history: HISTORY,
    defaults: fallback instanceof LispString ? defaults[0] : listFrom(defaults),
  };
  const settings = {
    "default-directory": str(directory),
    "completion-ignore-case": getValue("read-file-name-completion-ignore-case"),
    "minibuffer-completing-file-name": T,
  };
  const history = getValue(HISTORY);
  const answer = withBindings(settings, () =>
    completingRead(prompt, fileTable(directory), options),
  );
  // The default itself comes back from an emptied minibuffer.
  const typed = answer === defaults[0] ? "" : text(answer);
  const isDefault = typed === inserted && typed !== "" && chosen !== NIL;
  const name = str(substituted(isDefault ? abbreviated(text(chosen)) : typed));
  if (isSet("history-add-new-input") && !equal(name, answer)) {
    // The name that was meant takes the place of the text that was typed.
    if (getValue(HISTORY) !== history) setValue(HISTORY, cdr(getValue(HISTORY)));
    addToHistory(HISTORY, name, NIL, name.text === "");
  }
  return name;
}

function readDirectoryName(
  prompt: Value,
  directory: Value = getValue("default-directory"),
  fallback: Value | undefined,
  mustMatch: Value,
  initial: Value,
): Value {
  const defaults =
    fallback ?? (initial === NIL ? directory : call("expand-file-name", initial, directory));
  return call(
    "read-file-name",
    prompt,
    directory,
    defaults,
    mustMatch,
    initial,
    sym("file-directory-p"),
  );
}

export const readingFileNames: Definition[] = [
  defvar("file-name-history", NIL),
  defvar("insert-default-directory", T),
  defvar("read-file-name-completion-ignore-case", NIL),
  defvar("completion-ignored-extensions", () => listFrom(IGNORED_EXTENSIONS.map(str))),
  defvar("read-file-name-function", sym("read-file-name-default")),
  defun(
    "read-file-name",
    [anything, anythingOrNil, anythingOrNil, anythingOrNil, anythingOrNil, anythingOrNil],
    (...args) =>
      isSet("read-file-name-function")
        ? apply(getValue("read-file-name-function"), args)
        : call("read-file-name-default", ...args),
  ),
  defun(
    "read-file-name-default",
    [anything, optional(text), anythingOrNil, anythingOrNil, optional(text), anythingOrNil],
    readFileName,
  ),
  defun(
    "read-directory-name",
    [anything, optional(anything), optional(anything), anythingOrNil, anythingOrNil],
    readDirectoryName,
  ),
];
