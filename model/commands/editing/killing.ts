/** (elisp) Deletion, (elisp) Kill Functions, (elisp) Yank Commands */
import { currentBuffer } from "../../buffers/buffer-list";
import { lineEnd } from "../../buffers/lines";
import { setPoint } from "../../buffers/point";
import {
  anything,
  anythingOrNil,
  bool,
  call,
  car,
  cdr,
  Cons,
  defalias,
  defun,
  defvar,
  fixnum,
  flag,
  form,
  getValue,
  integer,
  isList,
  isSet,
  list,
  NIL,
  optional,
  policy,
  position,
  primitive,
  setValue,
  signal,
  sym,
  T,
  unsupported,
  userError,
  type Definition,
  type Integer,
  type Value,
} from "../../lisp/kernel";
import { markPosition } from "../../markers/mark";
import { prefixNumericValue } from "../interactive/prefix-arguments";

const KILL_REGION = sym("kill-region");

/** When the positions stand for the region, a mark outside the narrowing counts as at its edge. */
function limits(from: Value, to: Value, isRegion: boolean): Value[] {
  return isRegion ? [call("region-beginning"), call("region-end")] : [from, to];
}

/** Kills in a row make one entry, in the order that their text had. */
function copyAsKill(from: Value, to: Value, isRegion: boolean): Value {
  const text = call("filter-buffer-substring", ...limits(from, to, isRegion));
  if (getValue("last-command") !== KILL_REGION) call("kill-new", text);
  else call("kill-append", text, bool(position(to) < position(from)));
  setValue("deactivate-mark", T);
  return NIL;
}

/** Read-only text still reaches the kill ring. */
function killRegion(from: Value, to: Value, isRegion = false): Value {
  if (from === NIL || to === NIL) userError("The mark is not set now, so there is no region");
  copyAsKill(from, to, isRegion);
  setValue("this-command", KILL_REGION);
  return call("delete-region", ...limits(from, to, isRegion));
}

/** Kills from point to where a motion takes it. */
function killOver(move: () => unknown): Value {
  const origin = currentBuffer().point;
  move();
  return killRegion(origin, currentBuffer().point);
}

/** With only blanks before it, the newline goes too. */
function moveOverRestOfLine(): void {
  const buffer = currentBuffer();
  if (buffer.point === buffer.pointMax) signal("end-of-buffer");
  const end = lineEnd(buffer, buffer.point);
  setPoint(/^[ \t]*$/.test(buffer.substring(buffer.point, end).text) ? end + 1 : end);
}

function killLine(prefix: Value): Value {
  if (prefix === NIL) return killOver(moveOverRestOfLine);
  return killOver(() => call("forward-line", prefixNumericValue(prefix)));
}

/** How many characters a count covers after point: a composition counts as one. */
export const charactersAhead = policy((count: number): number => {
  const { point } = currentBuffer();
  let end = point;
  for (let step = 0; step < count; step++) {
    const composition = call("find-composition", end);
    end = composition === NIL ? end + 1 : position(car(cdr(composition)));
  }
  return end - point;
});

function deleteChars(count: Integer, kill: Value, direction: number): Value {
  if (count === 1 && isSet("delete-active-region") && call("use-region-p") !== NIL) {
    const remove =
      getValue("delete-active-region") === sym("kill") ? "kill-region" : "delete-region";
    return call(remove, call("region-beginning"), call("region-end"));
  }
  const length = direction > 0 && count > 0 ? charactersAhead()(Number(count)) : count;
  return call("delete-char", call("*", length, direction), kill);
}

/** Inserts a kill at the mark, which is at point. Point goes to either end and the mark to the other. */
function insertKill(age: number, pointFirst: boolean): Value {
  const buffer = currentBuffer();
  call("insert", call("current-kill", age));
  if (pointFirst) {
    const start = buffer.mark.position;
    buffer.mark.moveTo(buffer, buffer.point);
    setPoint(start);
  }
  return NIL;
}

function yank(prefix: Value): Value {
  setValue("this-command", T);
  call("push-mark");
  insertKill(isList(prefix) ? 0 : Number(prefixNumericValue(prefix)) - 1, prefix instanceof Cons);
  if (getValue("this-command") === T) setValue("this-command", sym("yank"));
  return NIL;
}

function yankPop(count = 1): Value {
  if (getValue("last-command") !== sym("yank")) unsupported("choosing from the kill ring");
  const [mark, { point }] = [position(markPosition(true)), currentBuffer()];
  setValue("this-command", sym("yank"));
  call("delete-region", mark, point);
  currentBuffer().mark.moveTo(currentBuffer(), currentBuffer().point);
  return insertKill(count, point < mark);
}

const REGION = { interactive: () => form`(list (mark) (point) 'region)` };

export const killing: Definition[] = [
  defvar("delete-active-region", T),
  defun(
    "delete-backward-char",
    [integer, anythingOrNil],
    (count, kill) => deleteChars(count, kill, -1),
    { interactive: "p\nP" },
  ),
  defun(
    "delete-forward-char",
    [integer, anythingOrNil],
    (count, kill) => deleteChars(count, kill, 1),
    { interactive: "p\nP" },
  ),
  defun("kill-region", [anything, anything, flag], killRegion, REGION),
  defun("copy-region-as-kill", [anything, anything, flag], copyAsKill, REGION),
  defun("kill-ring-save", [anything, anything, flag], copyAsKill, REGION),
  defun("kill-line", [anythingOrNil], killLine, { interactive: "P" }),
  defun("kill-word", [anything], (count) => killOver(() => call("forward-word", count)), {
    interactive: "p",
  }),
  defun("backward-kill-word", [anything], (count) => call("kill-word", call("-", count)), {
    interactive: "p",
  }),
  defun("yank", [anythingOrNil], yank, { interactive: "*P" }),
  defun("yank-pop", [optional(fixnum)], yankPop, { interactive: "p" }),
  defun(
    "delete-active-region",
    [flag],
    (kills) => call(kills ? "kill-region" : "delete-region", ...limits(NIL, NIL, true)),
    { interactive: "P" },
  ),
  defalias("backward-delete-char", "delete-backward-char"),
  defvar("region-extract-function", () =>
    primitive("region-extract-function", [anything], (method) => {
      const region = limits(NIL, NIL, true);
      if (method === sym("bounds")) return list(call("cons", ...region));
      if (method === sym("delete-only")) return call("delete-region", ...region);
      return call("filter-buffer-substring", ...region, method);
    }),
  ),
];
