/** (elisp) Narrowing */
import {
  anything,
  bool,
  defmacro,
  defspecial,
  defun,
  form,
  NIL,
  position,
  progn,
  rest,
  signal,
  sym,
  unsupported,
  unwindProtect,
  type Definition,
  type Value,
} from "../lisp/kernel";
import { markerAt, type Buffer } from "../buffers/buffer";
import { currentBuffer } from "../buffers/buffer-list";
import { inOrder } from "../buffers/parameters";

function restrict(buffer: Buffer, start: number, end: number): Value {
  buffer.pointMin = start;
  buffer.pointMax = end;
  buffer.point = buffer.clip(buffer.point);
  return NIL;
}

export const widen = (buffer: Buffer): Value => restrict(buffer, 1, buffer.size + 1);

/** Like `save-restriction`. Text inserted at either edge ends up inside the restored bounds. */
export function savingRestriction<Result>(body: () => Result): Result {
  const buffer = currentBuffer();
  if (!buffer.narrowed) return unwindProtect(body, () => buffer.live && widen(buffer));
  const [start, end] = [markerAt(buffer, buffer.pointMin), markerAt(buffer, buffer.pointMax, true)];
  return unwindProtect(body, () => {
    if (start.buffer) restrict(start.buffer, start.detach().position, end.detach().position);
  });
}

function narrowToRegion(from: Value, to: Value): Value {
  const buffer = currentBuffer();
  const [start, end] = inOrder(position(from), position(to));
  if (start < 1 || end > buffer.size + 1) signal("args-out-of-range", from, to);
  return restrict(buffer, start, end);
}

const unlabelled = (body: Value[]): Value[] =>
  body[0] === sym(":label") ? unsupported("labelled restrictions") : body;

export const narrowing: Definition[] = [
  defun("narrow-to-region", [anything, anything], narrowToRegion, { interactive: "r" }),
  defun("widen", [], () => widen(currentBuffer()), { interactive: "" }),
  defun("buffer-narrowed-p", [], () => bool(currentBuffer().narrowed)),
  defspecial("save-restriction", 0, (body, environment) =>
    savingRestriction(() => progn(body, environment)),
  ),
  defmacro(
    "with-restriction",
    [anything, anything, rest(anything)],
    (start, end, body) =>
      form`(save-restriction (narrow-to-region ${start} ${end}) ${unlabelled(body)})`,
  ),
  defmacro(
    "without-restriction",
    [rest(anything)],
    (body) => form`(save-restriction (widen) ${unlabelled(body)})`,
  ),
];
