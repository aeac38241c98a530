/** (elisp) Directory Local Variables */
import {
  above,
  anything,
  anythingOrNil,
  apply,
  assq,
  call,
  car,
  cdr,
  Cons,
  cons,
  defproperty,
  defun,
  defvar,
  equal,
  error,
  evaluate,
  findValue,
  form,
  getValue,
  hookFunctions,
  intern,
  isSet,
  LispString,
  list,
  listFrom,
  NIL,
  prin1,
  setLocal,
  setValue,
  str,
  string,
  sym,
  symbol,
  T,
  text,
  toArray,
  Unsupported,
  type Definition,
  type Value,
} from "../../lisp/kernel";
import { alistOf, canRepeat, collect, DIRECTORY_SETTINGS, settingsOf } from "./collecting";
import type { Setting } from "./parsing";
import { permitted } from "./safety";

const SUBDIRS = sym("subdirs");
const CLASSES = "dir-locals-class-alist";
const CACHE = "dir-locals-directory-cache";
const SOURCES = "hack-dir-local-get-variables-functions";
const OWN_SOURCE = "hack-dir-local--get-variables";

const expanded = (name: Value): string => text(call(above("expand-file-name"), name));
const directoryOf = (name: string): string => name.slice(0, name.lastIndexOf("/") + 1);

function setClassVariables(name: Value, variables: Value): Value {
  const known = assq(name, getValue(CLASSES));
  if (known) return (known.cdr = variables);
  setValue(CLASSES, cons(cons(name, variables), getValue(CLASSES)));
  return variables;
}

function setDirectoryClass(directory: Value, name: Value, time: Value): Value {
  if (!assq(name, getValue(CLASSES))) error(`No such class ‘${prin1(name)}’`);
  setValue(
    CACHE,
    cons(list(str(expanded(directory).replace(/\/?$/, "/")), name, time), getValue(CACHE)),
  );
  return getValue(CACHE);
}

/** The model knows nothing of the system's own directories, and takes them to have no settings. */
function isReadable(file: Value): boolean {
  try {
    return call(above("file-readable-p"), file) !== NIL;
  } catch (exit) {
    if (exit instanceof Unsupported) return false;
    throw exit;
  }
}

/** The entries of a directory's one or two files, if it has any. */
function entriesOnDisk(directory: string): Value[] | undefined {
  const first = directory + text(getValue("dir-locals-file"));
  const files = [first, first.replace(/\.el$/, "-2.el")].map(str).filter(isReadable);
  if (files.length === 0) return undefined;
  const read = (file: Value): Value =>
    evaluate(
      form`(with-temp-buffer (insert-file-contents ${file}) (read (concat (buffer-string) " nil")))`,
      undefined,
    );
  return files.flatMap((file) => toArray(read(file)));
}

/** The nearest directory that has files of settings or a class, and the class's entries. */
function governing(file: string): [directory: string, entries: Value] | undefined {
  for (
    let directory = directoryOf(file);
    directory !== "";
    directory = directoryOf(directory.slice(0, -1))
  ) {
    const cached = toArray(getValue(CACHE)).find((entry) => equal(car(entry), str(directory)));
    const isAssigned = cached !== undefined && car(cdr(cdr(cached))) === NIL;
    if (isAssigned) return [directory, assq(car(cdr(cached)), getValue(CLASSES))?.cdr ?? NIL];
    const entries = entriesOnDisk(directory);
    if (!entries) continue;
    setClassVariables(intern(directory), listFrom(entries));
    if (!cached) setDirectoryClass(str(directory), intern(directory), call(above("current-time")));
    return [directory, listFrom(entries)];
  }
  return undefined;
}

/** Entries for all modes come first, then those of modes from the most general, then directories. */
function precedence(key: Value): number {
  if (key instanceof LispString) return 1000 + key.chars.length;
  let generation = 0;
  for (let mode: Value = key; mode !== NIL; mode = call("get", mode, sym("derived-mode-parent")))
    generation++;
  return generation;
}

function applicable(entries: Value, root: string, file: string): Setting[] {
  const ordered = toArray(entries).toSorted((a, b) => precedence(car(a)) - precedence(car(b)));
  return ordered.flatMap((entry) => {
    const key = car(entry);
    if (key instanceof LispString)
      return file.startsWith(root + key.text) ? applicable(cdr(entry), root, file) : [];
    if (key !== NIL && call(above("derived-mode-p"), key) === NIL) return [];
    const staysHere = assq(SUBDIRS, cdr(entry))?.cdr === NIL;
    if (staysHere && directoryOf(file) !== root) return [];
    return settingsOf(cdr(entry)).filter(([name]) => name !== SUBDIRS);
  });
}

/** A later setting of a variable changes the value, and the earlier one keeps its place. */
function merged(settings: Setting[]): Setting[] {
  const byVariable = new Map<object, Setting>();
  for (const setting of settings)
    byVariable.set(canRepeat(setting[0]) ? setting : setting[0], setting);
  return [...byVariable.values()];
}

export function ownSource(): Value {
  const file = expanded(
    getValue(above(isSet(above("buffer-file-name")) ? "buffer-file-name" : "default-directory")),
  );
  const [root, entries = NIL] = governing(file) ?? [];
  return root === undefined
    ? NIL
    : cons(str(root), alistOf(merged(applicable(entries, root, file))));
}

/** What the sources give, each as `(DIRECTORY . ALIST)`, with the deepest directory last. */
function gathered(): Value[] {
  const isHook = findValue(SOURCES) !== undefined;
  const results = isHook
    ? [...hookFunctions(SOURCES)].map((source) => apply(source, []))
    : [ownSource()];
  return results
    .flatMap((result) =>
      result instanceof Cons && result.car instanceof LispString ? [result] : toArray(result),
    )
    .toSorted((a, b) => text(car(a)).length - text(car(b)).length);
}

export function collectDirectoryVariables(): Value {
  if (!isSet("enable-local-variables") || !isSet("enable-dir-local-variables")) return NIL;
  for (const item of gathered()) {
    const settings = settingsOf(cdr(item));
    const earlier = settingsOf(getValue(DIRECTORY_SETTINGS));
    setLocal(DIRECTORY_SETTINGS, alistOf(merged([...earlier, ...settings])));
    const isTrusted = toArray(findValue("safe-local-variable-directories") ?? NIL).some(
      (safe) =>
        text(safe).replace(/\/?$/, "/") === text(car(item)) &&
        call(above("file-directory-p"), safe) !== NIL,
    );
    collect(permitted(settings, isTrusted));
  }
  return NIL;
}

export const directories: Definition[] = [
  defvar("dir-locals-file", () => str(".dir-locals.el")),
  defvar(CLASSES, NIL),
  defvar(CACHE, NIL),
  defvar(DIRECTORY_SETTINGS, NIL, { local: "when-set" }),
  defproperty(DIRECTORY_SETTINGS, "risky-local-variable", T),
  defvar("enable-dir-local-variables", T),
  defvar("safe-local-variable-directories", NIL),
  defvar(SOURCES, () => list(sym(OWN_SOURCE))),
  defun(OWN_SOURCE, [anythingOrNil], ownSource),
  defun("dir-locals-set-class-variables", [anything, anything], setClassVariables),
  defun("dir-locals-set-directory-class", [string, symbol, anythingOrNil], setDirectoryClass),
  defun("hack-dir-local-variables", [], collectDirectoryVariables),
];
