/** (elisp) Deletion, (elisp) Kill Functions */
import { currentBuffer } from "../buffers/buffer-list";
import { lineEnd } from "../positions/lines";
import { setPoint } from "../buffers/point";
import {
  above,
  anything,
  anythingOrNil,
  apply,
  bool,
  call,
  car,
  cdr,
  defalias,
  defun,
  defvar,
  flag,
  form,
  getValue,
  handling,
  integer,
  isSet,
  list,
  NIL,
  policy,
  position,
  primitive,
  setValue,
  signal,
  str,
  sym,
  T,
  userError,
  type Definition,
  type Integer,
  type Value,
} from "../lisp/kernel";
import { prefixNumericValue } from "../positions/counts";

const KILL_REGION = sym("kill-region");

const extractRegion = (method: Value): Value =>
  apply(getValue("region-extract-function"), [method]);

const extract = (from: Value, to: Value, isRegion: boolean, method: Value): Value =>
  isRegion ? extractRegion(method) : call("filter-buffer-substring", from, to, method);

/** Kills in a row make one entry, in the order that their text had. */
function saveKill(text: Value, from: Value, to: Value): void {
  if (getValue(above("last-command")) !== KILL_REGION) call("kill-new", text);
  else call("kill-append", text, bool(position(to) < position(from)));
}

function copyAsKill(from: Value, to: Value, isRegion: boolean): Value {
  saveKill(extract(from, to, isRegion, NIL), from, to);
  setValue("deactivate-mark", T);
  return NIL;
}

/** Read-only text still reaches the kill ring. */
function killReadOnly(from: Value, to: Value, isRegion: boolean): Value {
  copyAsKill(from, to, isRegion);
  setValue(above("this-command"), KILL_REGION);
  if (!isSet("kill-read-only-ok")) {
    call("barf-if-buffer-read-only");
    signal("text-read-only", currentBuffer());
  }
  call(above("message"), str("%s"), str("Read only text copied to kill ring"));
  return NIL;
}

function killRegion(from: Value, to: Value, isRegion = false): Value {
  if (from === NIL || to === NIL) userError("The mark is not set now, so there is no region");
  const kill = (): Value => {
    const text = extract(from, to, isRegion, sym("delete"));
    if (text !== NIL) saveKill(text, from, to);
    if (text !== NIL || getValue(above("last-command")) === KILL_REGION)
      setValue(above("this-command"), KILL_REGION);
    setValue("deactivate-mark", T);
    return NIL;
  };
  return handling("buffer-read-only", kill, () => killReadOnly(from, to, isRegion));
}

const deleteRegion = (kills: boolean): Value =>
  kills
    ? call("kill-region", call("region-beginning"), call("region-end"), sym("region"))
    : extractRegion(sym("delete-only"));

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
  const isBlank = /^[ \t]*$/.test(buffer.substring(buffer.point, end).text);
  const isWhole = isSet("kill-whole-line") && call("bolp") !== NIL;
  setPoint(isBlank || isWhole ? end + 1 : end);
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
    deleteRegion(getValue("delete-active-region") === sym("kill"));
    return NIL;
  }
  const length = direction > 0 && count > 0 ? charactersAhead()(Number(count)) : count;
  return call("delete-char", call("*", length, direction), kill);
}

const REGION = { interactive: () => form`(list (mark) (point) 'region)` };

export const killing: Definition[] = [
  defvar("delete-active-region", T),
  defvar("kill-whole-line", NIL),
  defvar("kill-read-only-ok", NIL),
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
  defun("delete-active-region", [flag], deleteRegion, { interactive: "P" }),
  defalias("backward-delete-char", "delete-backward-char"),
  defvar("region-extract-function", () =>
    primitive("region-extract-function", [anything], (method) => {
      const region = [call("region-beginning"), call("region-end")];
      if (method === sym("bounds")) return list(call("cons", ...region));
      if (method === sym("delete-only")) return call("delete-region", ...region);
      return call("filter-buffer-substring", ...region, method);
    }),
  ),
];
