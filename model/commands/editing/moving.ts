/** (emacs) Moving Point */
import { currentBuffer } from "../../buffers/buffer-list";
import { lineAway, lineStart } from "../../positions/lines";
import { savingRestriction, widen } from "../../positions/narrowing";
import { setPoint } from "../../buffers/point";
import { propertyAt } from "../../buffers/property-lists";
import {
  above,
  anything,
  anythingOrNil,
  bool,
  call,
  Cons,
  defunmodelled,
  defun,
  defvar,
  fixnum,
  flag,
  getValue,
  isSet,
  NIL,
  optional,
  policy,
  princ,
  setValue,
  signal,
  sym,
  T,
  unsupported,
  withBindings,
  type Definition,
  type Value,
} from "../../lisp/kernel";
import { isRegionActive } from "../../markers/mark";
import { prefixNumericValue } from "../../positions/counts";
import { NEWLINE } from "../../buffers/storage/text";

const MOTION = { interactive: "^p" };

const promptEnd = (): number => fixnum(call(above("minibuffer-prompt-end")));

/** Hidden or replaced text at the edge of a line changes where the line seems to start or end. */
function checkLinesArePlain(): void {
  const buffer = currentBuffer();
  for (let at = buffer.pointMin; at < buffer.pointMax; at++) {
    const atEdge = [at - 1, at, at + 1].some(
      (near) => (buffer.charAfter(near) ?? NEWLINE) === NEWLINE,
    );
    if (atEdge && ["invisible", "display"].some((name) => propertyAt(buffer, at, name) !== NIL)) {
      unsupported("line motion over hidden or replaced text");
    }
  }
}

/** An empty line has no end to keep to, unless the user has just gone there. */
const tracksLineEnd = (): boolean =>
  isSet("track-eol") &&
  call("eolp") !== NIL &&
  (call("bolp") === NIL || getValue("last-command") === sym("move-end-of-line"));

/** A run of line motion commands keeps aiming at the column where it began. */
function goalColumn(): Value {
  const continues = ["next-line", "previous-line"].includes(princ(getValue("last-command")));
  if (!continues) {
    const column = tracksLineEnd() ? getValue("most-positive-fixnum") : call("current-column");
    setValue("temporary-goal-column", column);
  }
  return getValue(isSet("goal-column") ? "goal-column" : "temporary-goal-column");
}

/** The start of a line relative to point's. Where the text has no such line, an end of the text. */
function lineFromPoint(count: number): { start: number; exists: boolean } {
  checkLinesArePlain();
  const { start, moved } = lineAway(currentBuffer(), count);
  return { start, exists: moved === count };
}

function moveByLines(count: number): Value {
  const { start, exists } = lineFromPoint(count);
  const column = goalColumn();
  setPoint(start);
  if (!exists) signal(count < 0 ? "beginning-of-buffer" : "end-of-buffer");
  call("move-to-column", column);
  return NIL;
}

function nextLine(count = 1): Value {
  if (count !== 1 || !isSet("next-line-add-newlines") || lineFromPoint(1).exists)
    return moveByLines(count);
  call("end-of-line");
  return call("insert", NEWLINE);
}

function moveToLineStart(line: Value): Value {
  const buffer = currentBuffer();
  const count = line === NIL ? 0 : fixnum(line) - 1;
  const start = lineStart(buffer, lineFromPoint(count).start);
  return call("goto-char", call("constrain-to-field", start, buffer.point, bool(count !== 0), T));
}

function moveToLineEnd(line: Value): Value {
  checkLinesArePlain();
  return withBindings({ "inhibit-field-text-motion": T }, () => call("end-of-line", line));
}

type End = "pointMin" | "pointMax";

const isCount = (prefix: Value): boolean => prefix !== NIL && !(prefix instanceof Cons);

/** A numeric argument counts tenths of the way from that end. */
function moveToward(end: End, prefix: Value): Value {
  const buffer = currentBuffer();
  if (!isCount(prefix)) {
    setPoint(buffer[end]);
    return NIL;
  }
  const span = (buffer.pointMax - buffer.pointMin) * Number(prefixNumericValue(prefix));
  const tenths = Math.trunc(span / 10);
  setPoint(end === "pointMin" ? buffer.pointMin + 1 + tenths : buffer.pointMax - tenths);
  return call("forward-line");
}

const leavesMark = (prefix: Value): boolean => !(prefix instanceof Cons) && !isRegionActive();

function jumpTo(end: End): (prefix: Value) => Value {
  return (prefix) => {
    if (leavesMark(prefix)) call("push-mark");
    return moveToward(end, prefix);
  };
}

/** Whether `M-<` in the minibuffer sets the mark, given its prefix argument. */
export const minibufferJumpLeavesMark = policy(leavesMark);

function jumpToMinibufferStart(prefix: Value): Value {
  if (minibufferJumpLeavesMark()(prefix)) call("push-mark");
  const stopsAtPrompt =
    isSet("minibuffer-beginning-of-buffer-movement") && currentBuffer().point > promptEnd();
  if (isCount(prefix) || !stopsAtPrompt) return moveToward("pointMin", prefix);
  setPoint(promptEnd());
  return NIL;
}

/** Lines count from the start of the whole text, unless `relative`. */
function gotoLine(line: number, inOtherBuffer: boolean, relative: boolean): Value {
  if (inOtherBuffer) unsupported("goto-line in another buffer");
  if (!isRegionActive()) call("push-mark");
  const buffer = currentBuffer();
  const target = savingRestriction(() => {
    if (!relative) widen(buffer);
    setPoint(buffer.pointMin);
    call("forward-line", line - 1);
    return buffer.point;
  });
  if (buffer.clip(target) !== target && isSet("widen-automatically")) widen(buffer);
  return call("goto-char", target);
}

export const moving: Definition[] = [
  defvar("goal-column", NIL, { local: "when-set" }),
  defvar("temporary-goal-column", 0),
  defvar("next-line-add-newlines", NIL),
  defvar("track-eol", NIL),
  defvar("widen-automatically", T),
  defvar("minibuffer-beginning-of-buffer-movement", NIL),
  defun("goto-line", [fixnum, flag, flag], gotoLine),
  defun("minibuffer-beginning-of-buffer", [anythingOrNil], jumpToMinibufferStart, {
    interactive: "^P",
  }),
  defun("right-char", [anythingOrNil], (count) => call("forward-char", count), MOTION),
  defun("left-char", [anythingOrNil], (count) => call("backward-char", count), MOTION),
  defun("next-line", [optional(fixnum), flag], nextLine, { interactive: "^p\np" }),
  defun("previous-line", [optional(fixnum), flag], (count = 1) => moveByLines(0 - count), {
    interactive: "^p\np",
  }),
  defun("move-beginning-of-line", [anything], moveToLineStart, MOTION),
  defun("move-end-of-line", [anything], moveToLineEnd, MOTION),
  defun("beginning-of-buffer", [anythingOrNil], jumpTo("pointMin"), { interactive: "^P" }),
  defun("end-of-buffer", [anythingOrNil], jumpTo("pointMax"), { interactive: "^P" }),
  defunmodelled("line-move-visual", { initial: T, harmless: [NIL] }),
];
