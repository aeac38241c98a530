/** (elisp) Auto Major Mode: the choice by file name, and by how the text begins. */
import type { Buffer } from "../buffers/buffer";
import { currentBuffer } from "../buffers/buffer-list";
import { savingExcursion } from "../buffers/excursion";
import { savingRestriction } from "../positions/narrowing";
import {
  apply,
  assq,
  bool,
  call,
  car,
  cdr,
  charsOf,
  Cons,
  cons,
  defun,
  defvar,
  findDefault,
  flag,
  getValue,
  handling,
  isFunction,
  isSet,
  LispString,
  listFrom,
  NIL,
  policy,
  prin1,
  runHook,
  session,
  sessionState,
  str,
  sym,
  T,
  text,
  textOf,
  toArray,
  unsupported,
  withBindings,
  type Definition,
  type Value,
} from "../lisp/kernel";
import { killAllLocalVariables } from "./major-modes";

/** Emacs lists some 240 modes. The model has only these, and cannot say that no other matches. */
const standardEntries = sessionState(() => [
  cons(str("\\.te?xt\\'"), sym("text-mode")),
  cons(str("\\.el\\'"), sym("emacs-lisp-mode")),
]);

/** Names for which Emacs has no mode either: a short word or `notes`, without an extension. */
const PLAIN_NAME = /\/([a-z]{1,3}\d*|notes|file|other|new)$/;
const BACKUP_SUFFIX = /(\.~[-\w:#@.^]+~|~)$/;
const MODE_IN_TEXT = /-\*-|Local Variables:|^#!|^\s*<([!?]|html)|^%!|^PK|^# xmcd/i;

/** Whether an unknown mode is passed over, and whether `set-auto-mode` tells that it chose. */
export const autoModeIsLenient = policy(true);
export const remapsModes = policy(true);

function findEntry(name: string, foldCase: boolean): { mode: Value; start: number } | undefined {
  for (const entry of toArray(getValue("auto-mode-alist"))) {
    const start = withBindings({ "case-fold-search": bool(foldCase) }, () =>
      call("string-match-p", car(entry), str(name)),
    );
    if (start !== NIL) return { mode: cdr(entry), start: Number(start) };
    if (entry === standardEntries().at(-1) && !PLAIN_NAME.test(name)) {
      unsupported("Emacs's own modes for file names");
    }
  }
  return undefined;
}

/** An entry `(REGEXP FUNCTION t)` strips what it matched, and the search starts again. */
function modeFor(name: string): Value {
  session().tick();
  const found =
    findEntry(name, false) ?? (isSet("auto-mode-case-fold") ? findEntry(name, true) : undefined);
  if (!found) return NIL;
  const { mode, start } = found;
  return mode instanceof Cons && car(mode.cdr) !== NIL
    ? modeFor(textOf(charsOf(name).slice(0, start)))
    : mode;
}

function matchesText(matcher: Value): boolean {
  if (isFunction(matcher)) return apply(matcher, []) !== NIL;
  if (!(matcher instanceof LispString)) {
    call("error", str("Problem in magic-mode-alist with element %s"), matcher);
  }
  return withBindings({ "case-fold-search": NIL }, () => call("looking-at", matcher)) !== NIL;
}

/** The mode that the start of the accessible text asks for. */
function magicMode(alist: string): Value {
  const { pointMin, pointMax } = currentBuffer();
  const end = call("min", pointMax, call("+", pointMin, getValue("magic-mode-regexp-match-limit")));
  const matches = (entry: Value): boolean => matchesText(entry instanceof Cons ? entry.car : entry);
  const entry = savingExcursion(() =>
    savingRestriction(() => {
      call("narrow-to-region", call("goto-char", pointMin), end);
      return toArray(getValue(alist)).find(matches);
    }),
  );
  return entry instanceof Cons ? entry.cdr : NIL;
}

function remapped(mode: Value): Value {
  if (!remapsModes()) return mode;
  const entry =
    assq(mode, getValue("major-mode-remap-alist")) ??
    assq(mode, getValue("major-mode-remap-defaults"));
  return entry && entry.cdr !== NIL ? entry.cdr : mode;
}

/** The mode that was last chosen for a buffer, and the one that it became. */
const choices = sessionState(() => new Map<Buffer, [chosen: Value, entered: Value]>());

function alreadyHas(mode: Value): boolean {
  const current = getValue("major-mode");
  const [chosen, entered] = choices().get(currentBuffer()) ?? [];
  return mode === current || (mode === chosen && entered === current);
}

/** Returns the mode, `:keep`, or nil when there is no such mode. */
function enter(mode: Value, keepIfSame: boolean): Value {
  if (mode === NIL) return NIL;
  if (keepIfSame && alreadyHas(mode)) return sym(":keep");
  const command = remapped(mode);
  if (autoModeIsLenient() && !isFunction(command)) {
    const remark = command === mode ? "" : ` (remapped to \`${prin1(command)}')`;
    call("message", str("Ignoring unknown mode `%s'%s"), mode, str(remark));
    return NIL;
  }
  apply(command, []);
  choices().set(currentBuffer(), [mode, getValue("major-mode")]);
  return mode;
}

function chooseMode(keepIfSame: boolean): Value {
  if (MODE_IN_TEXT.test(currentBuffer().plainSubstring().text))
    unsupported("choosing a mode by a buffer's text");
  const early = enter(magicMode("magic-mode-alist"), keepIfSame);
  if (early !== NIL) return early;
  const name = getValue("buffer-file-name");
  const mode = name === NIL ? NIL : modeFor(text(name).replace(BACKUP_SUFFIX, ""));
  if (mode !== NIL) {
    enter(mode, keepIfSame);
    return T;
  }
  const late = enter(magicMode("magic-fallback-mode-alist"), keepIfSame);
  const usual = findDefault("major-mode") as Value;
  if (late === NIL && usual !== NIL) apply(usual, []);
  return late;
}

function setAutoMode(keepIfSame: boolean): Value {
  const outcome = chooseMode(keepIfSame);
  return autoModeIsLenient() ? outcome : NIL;
}

function normalMode(): Value {
  killAllLocalVariables();
  runHook("change-major-mode-after-body-hook");
  runHook("after-change-major-mode-hook");
  handling(
    "error",
    () => setAutoMode(false),
    ({ errorObject }) => call("message", str("File mode specification error: %s"), errorObject),
  );
  return NIL;
}

export const autoMode: Definition[] = [
  defvar("auto-mode-alist", () => listFrom(standardEntries())),
  defvar("auto-mode-case-fold", T),
  defvar("magic-mode-alist", NIL),
  defvar("magic-fallback-mode-alist", NIL),
  defvar("magic-mode-regexp-match-limit", 4000),
  defvar("major-mode-remap-alist", NIL),
  defvar("major-mode-remap-defaults", NIL),
  defun("set-auto-mode", [flag], setAutoMode),
  defun("normal-mode", [flag], normalMode, { interactive: "" }),
];
