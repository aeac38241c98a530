/** (elisp) Commands for Insertion */
import { currentBuffer } from "../../buffers/buffer-list";
import { deleteText, insertText } from "../../buffers/changes";
import { savingExcursion } from "../../buffers/excursion";
import { savingRestriction, widen } from "../../positions/narrowing";
import { setPoint } from "../../buffers/point";
import {
  above,
  anything,
  anythingOrNil,
  call,
  character,
  defun,
  defvar,
  error,
  fixnum,
  flag,
  form,
  getValue,
  isCharacter,
  isSet,
  LispString,
  NIL,
  optional,
  policy,
  runHook,
  setValue,
  sym,
  T,
  textOf,
  unsupported,
  withBindings,
  type Definition,
  type Value,
} from "../../lisp/kernel";
import { prefixNumericValue } from "../../positions/counts";
import { stretchAround } from "../../text/fields";
import { NEWLINE } from "../../buffers/storage/text";

/** Whether a character given to `self-insert-command` becomes `last-command-event`. */
export const insertionSetsLastEvent = policy(true);

const insertRepeated = (char: number, count: number): void =>
  insertText(new LispString(new Array<number>(count).fill(char)), { inherit: true });

function insertTyped(char: number, count: number): void {
  if (isSet("use-hard-newlines")) unsupported("self-insertion under use-hard-newlines");
  insertRepeated(char, count);
}

function selfInsert(count: number, given?: Value): Value {
  const char = given ?? getValue("last-command-event");
  if (insertionSetsLastEvent()) setValue("last-command-event", char);
  if (count < 0) error(`Negative repetition argument ${count}`);
  if (!isCharacter(char)) return call("ding");
  insertTyped(char, count);
  return runHook("post-self-insert-hook");
}

const isBlank = (at: number): boolean => /[ \t]/.test(textOf([currentBuffer().text.chars.at(at)]));

function deleteBlanksAround(place: number): void {
  const { start, end } = stretchAround(place, isBlank);
  deleteText(start, end);
}

/** (emacs) Indent Convenience: a typed newline trims the line it ends and copies its indentation. */
function indentAfterNewline(): Value {
  const buffer = currentBuffer();
  const afterNewline =
    getValue("last-command-event") === NEWLINE && buffer.charAfter(buffer.point - 1) === NEWLINE;
  if (!afterNewline || !isSet("electric-indent-mode") || call(above("minibufferp")) !== NIL)
    return NIL;
  if (getValue("indent-line-function") !== sym("indent-relative"))
    unsupported("indentation functions");
  deleteBlanksAround(buffer.point - 1);
  const { pointMax } = buffer;
  return savingRestriction(() => {
    widen(buffer);
    return copyIndentation(pointMax);
  });
}

function copyIndentation(visibleEnd: number): Value {
  const buffer = currentBuffer();
  const indentation = savingExcursion(() => {
    setPoint(buffer.point - 1);
    const [width, indented] = [call("current-column"), call("current-indentation")];
    // Narrowing may have kept a blank line from being trimmed. It still counts as empty.
    return indented === width ? 0 : indented;
  });
  if (call("current-indentation") === indentation) return call("move-to-column", indentation);
  if (indentation !== 0 && stretchAround(buffer.point, isBlank).end > visibleEnd)
    unsupported("reindenting blanks that narrowing hides");
  deleteBlanksAround(buffer.point);
  return call("indent-to", indentation);
}

function newline(prefix: Value, typed: boolean): Value {
  const count = Number(prefixNumericValue(prefix));
  call("barf-if-buffer-read-only");
  if (count < 0) error("Repetition argument has to be non-negative");
  insertTyped(NEWLINE, count);
  call("beginning-of-line");
  if (typed)
    withBindings({ "last-command-event": NEWLINE }, () => runHook("post-self-insert-hook"));
  return NIL;
}

function openLine(count: Value): Value {
  if (isSet("fill-prefix")) unsupported("open-line under fill-prefix");
  savingExcursion(() => newline(count, false));
  return call("end-of-line");
}

function quotedInsert(count: number): Value {
  insertRepeated(character(call("read-quoted-char")), Math.max(count, 0));
  return NIL;
}

export const typing: Definition[] = [
  defvar("electric-indent-mode", T),
  defvar("indent-line-function", sym("indent-relative")),
  defvar("post-self-insert-hook", () => form`(electric-indent-post-self-insert-function)`),
  defun("electric-indent-post-self-insert-function", [], indentAfterNewline),
  defun("self-insert-command", [fixnum, optional(anything)], selfInsert, {
    interactive: () => form`(list (prefix-numeric-value current-prefix-arg) last-command-event)`,
  }),
  defun("newline", [anythingOrNil, flag], newline, { interactive: "*P\np" }),
  defun(
    "electric-newline-and-maybe-indent",
    [],
    () => (isSet("electric-indent-mode") ? newline(NIL, false) : unsupported("newline-and-indent")),
    { interactive: "*" },
  ),
  defun("open-line", [anything], openLine, { interactive: "*p" }),
  defun("quoted-insert", [fixnum], quotedInsert, { interactive: "*p" }),
];
