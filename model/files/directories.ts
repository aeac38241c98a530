/** (elisp) Information about Files, (elisp) Changing Files, (elisp) Create/Delete Dirs */
import {
  asBoolean,
  bool,
  call,
  defun,
  defvar,
  fixnum,
  flag,
  getValue,
  isSet,
  listFrom,
  naturalNumber,
  NIL,
  optional,
  signal,
  str,
  string,
  T,
  text,
  unsupported,
  type Definition,
  type LispString,
  type Value,
} from "../lisp/kernel";
import { expandFileName, fileName, lastPart, withoutFinalSlash } from "./file-names";
import {
  ACCESS,
  createFile,
  existingFile,
  fileError,
  fileExists,
  files,
  findFile,
  isAccessible,
  isDirectory,
  parentOf,
} from "./file-system";

const descendantsOf = (directory: string): string[] =>
  [...files().keys()].filter(
    (name) => name !== "/" && name.startsWith(directory.replace(/\/?$/, "/")),
  );

function makeDirectory(name: string, withParents: boolean): Value {
  if (withParents && isDirectory(name)) return T;
  if (findFile(withoutFinalSlash(name))) fileExists(name);
  if (withParents && !findFile(parentOf(name))) makeDirectory(parentOf(name), true);
  createFile(name, "Creating directory");
  return NIL;
}

function checkDirectory(name: string, doing: string): void {
  if (existingFile(name, doing).contents) fileError(doing, "Not a directory", name);
}

function refuseTrash(trash: boolean): void {
  if (trash && isSet("delete-by-moving-to-trash")) unsupported("the trash");
}

function deleteDirectory(name: string, recursive: boolean, trash: boolean): Value {
  refuseTrash(trash);
  if (recursive && !findFile(name)) return NIL;
  const directory = withoutFinalSlash(name);
  checkDirectory(directory, "Removing directory");
  const inside = descendantsOf(directory);
  if (inside.length > 0 && !recursive)
    fileError("Removing directory", "Directory not empty", directory);
  for (const doomed of [directory, ...inside]) files().delete(doomed);
  return NIL;
}

/** Unsorted names may come in any order, and so may come sorted. */
function directoryFiles(
  name: string,
  full: boolean,
  pattern?: LispString,
  _unsorted?: boolean,
  count?: number,
): Value {
  checkDirectory(name, "Opening directory");
  const directory = withoutFinalSlash(name);
  const children = descendantsOf(directory).filter((child) => parentOf(child) === directory);
  const names = [".", "..", ...children.map(lastPart)]
    .filter((child) => !pattern || call("string-match-p", pattern, str(child)) !== NIL)
    .sort()
    .slice(0, count);
  return listFrom(names.map((child) => str(full ? directory.replace(/\/?$/, "/") + child : child)));
}

/** (elisp) Unique File Names */
function makeTempFile(
  prefix: string,
  directory: boolean,
  suffix = "",
  contents?: LispString,
): Value {
  const start = expandFileName(`${prefix}x`, text(getValue("temporary-file-directory"))).slice(
    0,
    -1,
  );
  const candidate = (count: number): string => start + String(count).padStart(6, "0") + suffix;
  let count = 0;
  while (findFile(candidate(count))) count++;
  const name = candidate(count);
  if (directory) createFile(name, "Creating directory with prefix").mode = 0o700;
  else createFile(name, "Creating file with prefix", [...(contents?.chars ?? [])]).mode = 0o600;
  return str(name);
}

const accessPredicate = (name: string, bits: number): Definition =>
  defun(name, [fileName], (file) => bool(isAccessible(file, bits)));

export const directories: Definition[] = [
  accessPredicate("file-exists-p", ACCESS.exists),
  accessPredicate("file-readable-p", ACCESS.readable),
  accessPredicate("file-executable-p", ACCESS.executable),
  defun("file-writable-p", [fileName], (name) =>
    bool(findFile(name) ? isAccessible(name, ACCESS.writable) : isDirectory(parentOf(name))),
  ),
  defun("file-directory-p", [fileName], (name) => bool(isDirectory(name))),
  defun("file-regular-p", [fileName], (name) => bool(!!findFile(name)?.contents)),
  defun("file-modes", [fileName, flag], (name) => findFile(name)?.mode ?? NIL),
  defun("set-file-modes", [fileName, fixnum, flag], (name, mode) => {
    existingFile(name, "Doing chmod").mode = mode & 0o7777;
    return NIL;
  }),
  defvar("delete-by-moving-to-trash", NIL, { coerce: asBoolean }),
  defun("delete-file", [fileName, flag], (name, trash) => {
    refuseTrash(trash);
    if (isDirectory(name))
      signal("file-error", str("Removing old name: is a directory"), str(name));
    files().delete(name);
    return NIL;
  }),
  defun("make-directory", [fileName, flag], makeDirectory),
  defun("delete-directory", [fileName, flag, flag], deleteDirectory),
  defun(
    "directory-files",
    [fileName, flag, optional(string), flag, optional(naturalNumber)],
    directoryFiles,
  ),
  defvar("temporary-file-directory", () => str("/tmp/")),
  defun("make-temp-file", [text, flag, optional(text), optional(string)], makeTempFile),
];
