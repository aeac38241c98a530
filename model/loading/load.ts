/** (elisp) How Programs Do Loading */
import { withBuffer } from "../buffers/buffer-list";
import { insertText } from "../buffers/changes";
import { withScratchBuffer } from "../buffers/current-buffer";
import { expandFileName, isAbsolute } from "../files/file-names";
import { fileError, isDirectory } from "../files/file-system";
import { readFile } from "../files/reading";
import {
  asBoolean,
  beforeRedefinition,
  bool,
  call,
  defun,
  defvar,
  flag,
  handling,
  isSet,
  NIL,
  session,
  sessionState,
  signal,
  str,
  sym,
  T,
  text,
  unsupported,
  unwindProtect,
  withBindings,
  type Definition,
  type Value,
} from "../lisp/kernel";
import { findLibrary, STANDARD, type Suffixes } from "./library-search";
import { withLoadHooks } from "./load-hooks";
import { evaluateBuffer, nextForm } from "./read-eval-loop";

/** How often a file or a feature may be on its way in at once. */
export const MOST_NESTED_LOADS = 4;

const state = sessionState(() => ({
  /** Innermost first. */
  files: [] as string[],
  /** What takes back the changes of the innermost `require` or autoload. */
  undo: undefined as (() => void)[] | undefined,
}));

export const undoOnFailure = (action: () => void): void => void state().undo?.unshift(action);

/** If the load does not finish, its features go, and the functions that it replaced come back. */
export function tentatively<Result>(load: () => Result): Result {
  const loading = state();
  const [outer, undo] = [loading.undo, [] as (() => void)[]];
  loading.undo = undo;
  return unwindProtect(
    () => {
      const result = load();
      undo.length = 0;
      return result;
    },
    () => {
      loading.undo = outer;
      for (const action of undo) action();
    },
  );
}

function evaluateFile(file: string): Value {
  return withScratchBuffer(" *load*", (buffer) => {
    withBuffer(buffer, () => insertText(readFile(file)));
    const next = (): Value | undefined =>
      handling(
        "end-of-file",
        () => nextForm(buffer),
        () => signal("end-of-file", str(file)),
      );
    evaluateBuffer(buffer, next, NIL);
    return NIL;
  });
}

export function loadFound(file: string, isQuiet: boolean): void {
  if (/\.(elc|so|gz)$/.test(file)) unsupported("loading a compiled or compressed file");
  const { files } = state();
  if (files.filter((other) => other === file).length >= MOST_NESTED_LOADS)
    signal("error", ...["Recursive load", file, ...files].map(str));
  if (!isQuiet) call("message", str("Loading %s (source)..."), str(file));
  withLoadHooks(file, () => {
    files.unshift(file);
    try {
      const name = str(file);
      withBindings(
        { "load-file-name": name, "load-true-file-name": name, "load-in-progress": T },
        () => evaluateFile(file),
      );
    } finally {
      files.shift();
    }
  });
  if (!isQuiet && !isSet("noninteractive"))
    call("message", str("Loading %s (source)...done"), str(file));
}

/** The file to load. When there is none it signals, unless that is acceptable. */
export function fileToLoad(
  name: string,
  suffixes: Suffixes,
  mayBeMissing: boolean,
): string | undefined {
  const file = name === "" ? undefined : findLibrary(name, suffixes);
  if (file === STANDARD) unsupported(`the library ${name}`);
  if (file || mayBeMissing) return file;
  if (isAbsolute(name) && isDirectory(expandFileName(name)))
    fileError("Cannot open load file", "Is a directory", name);
  return signal(
    "file-missing",
    ...["Cannot open load file", "No such file or directory", name].map(str),
  );
}

function load(
  name: string,
  mayBeMissing: boolean,
  isQuiet: boolean,
  isExact: boolean,
  needsSuffix: boolean,
): Value {
  const file = fileToLoad(
    name,
    isExact ? "none" : needsSuffix ? "needed" : "optional",
    mayBeMissing,
  );
  if (file) loadFound(file, isQuiet);
  return bool(!!file);
}

const readsItsArgument = { interactive: () => unsupported("asking for a file to load") };

export const loadingFiles: Definition[] = [
  defvar("load-file-name", NIL),
  defvar("load-true-file-name", NIL),
  defvar("load-in-progress", NIL, { coerce: asBoolean }),
  defvar("load-read-function", sym("read")),
  defun("load", [text, flag, flag, flag, flag], load),
  defun(
    "load-file",
    [text],
    (name) => load(expandFileName(name), false, false, true, false),
    readsItsArgument,
  ),
  defun("load-library", [text], (name) => load(name, false, false, false, false), readsItsArgument),
  beforeRedefinition.add((name) => {
    if (!state().undo) return;
    const cell = session().cell(name);
    const { definition } = cell;
    if (definition !== NIL) undoOnFailure(() => (cell.definition = definition));
  }),
];
