/** (elisp) Change Hooks, and the hooks for changes in (elisp) Special Properties */
import type { Buffer } from "../buffers/buffer";
import { currentBuffer, withBuffer } from "../buffers/buffer-list";
import { afterChange, beforeChange } from "../buffers/extension-points";
import { lookUpProperty, mayHaveProperty, propertyAt } from "../buffers/property-lists";
import {
  anything,
  apply,
  car,
  cdr,
  defmacro,
  defun,
  defvar,
  findValue,
  form,
  isSet,
  NIL,
  primitive,
  rest,
  runHook,
  sessionState,
  setValue,
  sym,
  T,
  unwindProtect,
  withBindings,
  type Definition,
  type LispSymbol,
  type Value,
} from "../lisp/kernel";
import { defwrapper } from "../control/wrappers";

const BEFORE_CHANGE = sym("before-change-functions");
const AFTER_CHANGE = sym("after-change-functions");
const COMBINING = sym("combine-after-change-calls");
const MODIFICATION_HOOKS = sym("modification-hooks");
const BEHIND_HOOKS = sym("insert-behind-hooks");
const IN_FRONT_HOOKS = sym("insert-in-front-hooks");

/** A stretch of changed text, by the characters left alone at each end of the buffer. */
interface Deferred {
  before: number;
  after: number;
  growth: number;
}

const pending = sessionState(() => ({
  /** Found before an insertion, to be called after it. */
  insertionHooks: [] as Value[],
  deferred: new Map<Buffer, Deferred>(),
}));

const withoutChangeHooks = (body: () => unknown): unknown =>
  withBindings({ "inhibit-modification-hooks": T }, body);

function callEach(lists: Value[], start: number, end: number): void {
  for (const functions of lists)
    for (let tail = functions; tail !== NIL; tail = cdr(tail)) apply(car(tail), [start, end]);
}

const withoutRepeats = (lists: Value[]): Value[] =>
  lists.filter((each) => each !== NIL).filter((each, index, all) => each !== all[index - 1]);

function hooksAround(buffer: Buffer, at: number): Value[] {
  if (!mayHaveProperty(buffer, BEHIND_HOOKS) && !mayHaveProperty(buffer, IN_FRONT_HOOKS)) return [];
  return withoutRepeats([
    at > buffer.pointMin ? propertyAt(buffer, at - 1, BEHIND_HOOKS) : NIL,
    at < buffer.pointMax ? propertyAt(buffer, at, IN_FRONT_HOOKS) : NIL,
  ]);
}

function hooksWithin(buffer: Buffer, start: number, end: number): Value[] {
  const runs = buffer.text.properties.within(start, end);
  return withoutRepeats(runs.map(({ plist }) => lookUpProperty(plist, MODIFICATION_HOOKS)));
}

/** A hook that exits nonlocally is emptied, so that it cannot block all editing. */
function runOrEmpty(hook: LispSymbol, ...args: Value[]): void {
  let finished = false;
  try {
    runHook(hook, ...args);
    finished = true;
  } finally {
    if (!finished) setValue(hook, NIL);
  }
}

function announceChange(start: number, end: number): void {
  const buffer = currentBuffer();
  pending().insertionHooks = start === end ? hooksAround(buffer, start) : [];
  if (start < end && mayHaveProperty(buffer, MODIFICATION_HOOKS)) {
    callEach(hooksWithin(buffer, start, end), start, end);
  }
  if (buffer.modified && findValue(BEFORE_CHANGE) === NIL) return;
  withoutChangeHooks(() => {
    if (!buffer.modified) runHook("first-change-hook");
    runOrEmpty(BEFORE_CHANGE, start, end);
  });
}

function defer(start: number, end: number, oldLength: number): void {
  const buffer = currentBuffer();
  const { before = Infinity, after = Infinity, growth = 0 } = pending().deferred.get(buffer) ?? {};
  pending().deferred.set(buffer, {
    before: Math.min(before, start - 1),
    // Emacs takes the old length off the end, so a deletion is reported short.
    after: Math.min(after, buffer.size + 1 - (end - oldLength)),
    growth: growth + end - start - oldLength,
  });
}

function reportChange(start: number, end: number, oldLength: number): void {
  if (isSet(COMBINING) && !isSet(BEFORE_CHANGE)) {
    return defer(start, end, oldLength);
  }
  const { insertionHooks } = pending();
  if (insertionHooks.length === 0 && findValue(AFTER_CHANGE) === NIL) return;
  withoutChangeHooks(() => {
    runOrEmpty(AFTER_CHANGE, start, end, oldLength);
    if (oldLength === 0) callEach(insertionHooks, start, end);
  });
}

function reportDeferredChanges(): Value {
  const changes = [...pending().deferred].filter(([buffer]) => buffer.live);
  pending().deferred.clear();
  for (const [buffer, { before, after, growth }] of changes) {
    const [start, end] = [before + 1, Math.max(1, buffer.size + 1 - after)];
    withBuffer(buffer, () => reportChange(start, end, end - start - growth));
  }
  return NIL;
}

/** Like `with-silent-modifications`. */
export function silently(body: () => Value): Value {
  const buffer = currentBuffer();
  const wasModified = buffer.modified;
  const settings = {
    "buffer-undo-list": T,
    "inhibit-read-only": T,
    "inhibit-modification-hooks": T,
  };
  try {
    return withBindings(settings, body);
  } finally {
    if (!wasModified) buffer.modified = false;
  }
}

const withSilentModifications = primitive("with-silent-modifications", [anything], (body) =>
  silently(() => apply(body, [])),
);

export const changeHooks: Definition[] = [
  defvar("before-change-functions", NIL),
  defvar("after-change-functions", NIL),
  defvar("first-change-hook", NIL),
  defvar("combine-after-change-calls", NIL),
  beforeChange.add(announceChange),
  afterChange.add(reportChange),
  defun("combine-after-change-execute", [], reportDeferredChanges),
  defwrapper("combine-after-change-calls", (body) =>
    unwindProtect(
      () => withBindings({ "combine-after-change-calls": T }, body),
      reportDeferredChanges,
    ),
  ),
  defmacro(
    "with-silent-modifications",
    [rest(anything)],
    (body) => form`(funcall ${withSilentModifications} (lambda () (progn ${body})))`,
  ),
];
