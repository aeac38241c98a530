/** (elisp) File Names */
import {
  anythingOrNil,
  asStringOrNil,
  bool,
  call,
  defun,
  defvar,
  flag,
  getValue,
  LispString,
  NIL,
  optional,
  str,
  text,
  type Check,
  type Definition,
} from "../lisp/kernel";
import { getenv, HOME } from "../os/environment";

const IN_HOME = /^~(?=\/|$)/;
const BACKUP_SUFFIX = /(\.~[\w.]+)?~$/;

export const isAbsolute = (name: string): boolean => name.startsWith("/") || IN_HOME.test(name);
export const directoryPart = (name: string): string => name.slice(0, name.lastIndexOf("/") + 1);
export const lastPart = (name: string): string => name.slice(name.lastIndexOf("/") + 1);
export const withoutFinalSlash = (name: string): string =>
  name === "//" ? name : name.replace(/(?<=.)\/+$/s, "");

/** Emacs keeps a leading `//` and a `..` right under the root, which some systems give a meaning. */
function simplified(name: string): string {
  const parts: string[] = [];
  for (const part of name.split("/")) {
    if (part === ".." && parts.length > 0) parts.pop();
    else if (part !== "" && part !== ".") parts.push(part);
  }
  const root = /^\/\/(?!\/)/.test(name) ? "//" : "/";
  return root + parts.join("/") + (parts.length > 0 && name.endsWith("/") ? "/" : "");
}

/** Like `expand-file-name`. */
export function expandFileName(name: string, directory?: string): string {
  if (isAbsolute(name)) return simplified(name.replace(IN_HOME, () => getenv("HOME") ?? HOME));
  const current = getValue("default-directory");
  const base =
    directory === undefined
      ? expandFileName(current instanceof LispString ? current.text : "/", "/")
      : expandFileName(directory);
  const trimmed = withoutFinalSlash(base);
  return name === "" ? trimmed : simplified(`${trimmed === "/" ? "" : trimmed}/${name}`);
}

/** A parameter that names a file: the absolute name. */
export const fileName: Check<string> = (value) => expandFileName(text(value));

function relativeName(name: string, directory = "."): string {
  const target = expandFileName(name).split("/").slice(1);
  const base = expandFileName(directory).split("/").filter(Boolean);
  const differing = base.findIndex((part, index) => part !== target[index]);
  const shared = differing < 0 ? base.length : differing;
  const path = [...base.slice(shared).map(() => ".."), ...target.slice(shared)];
  return path.join("/") || (path.length > 0 ? "./" : ".");
}

/** With its period. A period that starts a name begins no extension. */
const extensionOf = (name: string): string =>
  /(?<=.)\.[^.]*$/s.exec(lastPart(name).replace(BACKUP_SUFFIX, ""))?.[0] ?? "";

export const fileNames: Definition[] = [
  defvar("default-directory", () => str(`${HOME}/`), { local: "always", coerce: asStringOrNil }),
  defun("expand-file-name", [text, optional(text)], (name, base) =>
    str(expandFileName(name, base)),
  ),
  defun("file-relative-name", [text, optional(text)], (name, base) =>
    str(relativeName(name, base)),
  ),
  defun("file-name-absolute-p", [text], (name) => bool(isAbsolute(name))),
  defun("file-name-directory", [text], (name) =>
    name.includes("/") ? str(directoryPart(name)) : NIL,
  ),
  defun("file-name-nondirectory", [text], (name) => str(lastPart(name))),
  defun("file-name-as-directory", [text], (name) =>
    str(name.endsWith("/") ? name : `${name || "."}/`),
  ),
  defun("directory-file-name", [text], (name) => str(withoutFinalSlash(name))),
  defun("file-name-sans-versions", [text, flag], (name, keepBackup) =>
    str(keepBackup ? name : name.replace(BACKUP_SUFFIX, "")),
  ),
  defun("file-name-extension", [text, flag], (name, withPeriod) => {
    const extension = extensionOf(name);
    if (withPeriod) return str(extension);
    return extension ? str(extension.slice(1)) : NIL;
  }),
  defun("file-name-sans-extension", [text], (name) => {
    const { length } = extensionOf(name);
    return str(length > 0 ? name.replace(BACKUP_SUFFIX, "").slice(0, -length) : name);
  }),
  defun("file-name-base", [anythingOrNil], (name) =>
    call(
      "file-name-sans-extension",
      call("file-name-nondirectory", name === NIL ? call("buffer-file-name") : name),
    ),
  ),
  defun("directory-name-p", [text], (name) => bool(name.endsWith("/"))),
];
