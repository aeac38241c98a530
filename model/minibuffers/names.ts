/** (elisp) High-Level Completion */
import { Buffer } from "../buffers/buffer";
import { findBuffer, liveBuffers } from "../buffers/buffer-list";
import {
  anything,
  anythingOrNil,
  apply,
  asBoolean,
  call,
  cons,
  defun,
  defvar,
  getValue,
  indirectFunction,
  isSet,
  LispSymbol,
  NIL,
  session,
  str,
  sym,
  T,
  text,
  unsupported,
  withBindings,
  type Definition,
  type Value,
} from "../lisp/kernel";
import { completingRead } from "./completion";
import { dynamicTable, foldCase } from "./completion-tables";
import { describeDefault } from "./reading";
import { isUserOption } from "../customization/user-options";
import { readFunctionName } from "../commands/interactive/codes";

/** No function or variable of a fresh Emacs starts like this, so the model knows all that do. */
const OWN_PREFIX = "my";

const CODING_SYSTEM = /^(utf-8|latin-1|iso-8859-1|us-ascii|raw-text|undecided)(-unix|-dos|-mac)?$/;

/** Refuses to say that Emacs, which has far more symbols than the model, lacks a name. */
export function checkIsOwnName(name: string): void {
  if (name !== "" && !name.startsWith(OWN_PREFIX))
    unsupported(`looking for ${name} among all the symbols of Emacs`);
}

function symbolTable(test: (candidate: LispSymbol) => boolean): Value {
  const candidates = (input: string): string[] => {
    checkIsOwnName(input || "any name");
    const own = [...session().cells.keys()].filter(({ name }) => name.startsWith(OWN_PREFIX));
    return own.filter((candidate) => candidate.interned && test(candidate)).map(({ name }) => name);
  };
  return dynamicTable({ candidates, includes: (input) => test(sym(input)) });
}

/** Reads the name of a symbol that passes the test. */
export function readSymbol(
  prompt: Value,
  test: (candidate: LispSymbol) => boolean,
  fallback: Value = NIL,
  history: Value = NIL,
): Value {
  const defaults =
    fallback instanceof LispSymbol && fallback !== NIL ? str(fallback.name) : fallback;
  const options = { mustMatch: T, defaults, history };
  return sym(text(completingRead(prompt, symbolTable(test), options)));
}

/** Hidden buffers are offered only to input that starts with a space. */
function bufferNames(input: string): string[] {
  const names = liveBuffers().map(({ name }) => name.text);
  return names.filter((name) => input !== "" || !name.startsWith(" "));
}

/** A predicate gets each buffer's name together with the buffer. */
function bufferTable(predicate: Value): Value {
  const accepts = (name: string): boolean => {
    const buffer = findBuffer(name);
    return !!buffer && (predicate === NIL || apply(predicate, [cons(buffer.name, buffer)]) !== NIL);
  };
  return dynamicTable({
    candidates: (input) =>
      bufferNames(input).filter(
        (name) => foldCase(name).startsWith(foldCase(input)) && accepts(name),
      ),
    includes: accepts,
  });
}

function readBuffer(question: Value, fallback: Value, mustMatch: Value, predicate: Value): Value {
  const defaults = fallback instanceof Buffer ? fallback.name : fallback;
  if (isSet("read-buffer-function")) {
    const args = [question, defaults, mustMatch, ...(predicate === NIL ? [] : [predicate])];
    return apply(getValue("read-buffer-function"), args);
  }
  const prompt =
    defaults === NIL
      ? question
      : str(`${text(question).replace(/(: ?| )$/, "")}${describeDefault(defaults)}: `);
  const options = { mustMatch, defaults, history: sym("buffer-name-history") };
  const settings = { "completion-ignore-case": getValue("read-buffer-completion-ignore-case") };
  return withBindings(settings, () => completingRead(prompt, bufferTable(predicate), options));
}

function readCodingSystem(prompt: Value, fallback: Value): Value {
  const table = dynamicTable({
    candidates: () => unsupported("completing the name of a coding system"),
    includes: (name) => CODING_SYSTEM.test(name),
  });
  const defaults = fallback instanceof LispSymbol ? str(fallback.name) : fallback;
  const history = sym("coding-system-history");
  const name = text(completingRead(prompt, table, { mustMatch: T, history, defaults }));
  return name === "" ? NIL : sym(name);
}

export const readingNames: Definition[] = [
  defvar("buffer-name-history", NIL, { special: false }),
  defvar("read-buffer-function", NIL),
  defvar("read-buffer-completion-ignore-case", NIL, { coerce: asBoolean }),
  defvar("coding-system-history", NIL, { special: false }),
  defvar("custom-variable-history", NIL, { special: false }),
  readFunctionName.add((prompt) => readSymbol(prompt, (name) => indirectFunction(name) !== NIL)),
  defun("read-command", [anything, anythingOrNil], (prompt, fallback) =>
    readSymbol(prompt, (name) => call("commandp", name) !== NIL, fallback),
  ),
  defun("read-variable", [anything, anythingOrNil], (prompt, fallback) =>
    readSymbol(prompt, isUserOption, fallback, sym("custom-variable-history")),
  ),
  defun("read-buffer", [anything, anythingOrNil, anythingOrNil, anythingOrNil], readBuffer),
  defun("read-coding-system", [anything, anythingOrNil], readCodingSystem),
];
