/** (elisp) Insertion */
import {
  allocatable,
  anything,
  anythingOrNil,
  call,
  character,
  defun,
  error,
  fixnum,
  flag,
  isCharacter,
  LispString,
  NIL,
  optional,
  position,
  rest,
  signal,
  T,
  unsupported,
  withBindings,
  wrongType,
  type Definition,
  type Value,
} from "../lisp/kernel";
import type { Buffer } from "../buffers/buffer";
import { currentBuffer } from "../buffers/buffer-list";
import { insertText, type InsertOptions } from "../buffers/changes";
import { bufferOrName } from "../buffers/parameters";
import { finishChange } from "../buffers/change-protocol";

function insertable(item: Value): LispString {
  if (isCharacter(item)) return new LispString([item]);
  return item instanceof LispString ? item : wrongType("char-or-string-p", item);
}

/** Each argument is a change of its own, so a bad one leaves those before it inserted. */
function inserter(name: string, options: InsertOptions): Definition {
  return defun(name, [rest(anything)], (items) => {
    for (const item of items) insertText(insertable(item), options);
    return NIL;
  });
}

function insertSubstring(source: Buffer, from: Value, to: Value): Value {
  if (!source.live) error("Selecting deleted buffer");
  const [start, end] = [
    from === NIL ? source.pointMin : position(from),
    to === NIL ? source.pointMax : position(to),
  ].sort((a, b) => a - b);
  if (start < source.pointMin || end > source.pointMax) signal("args-out-of-range", from, to);
  const { point } = currentBuffer();
  // Emacs reads the properties once the insertion has moved them.
  const moves = source.text === currentBuffer().text && point < end;
  if (moves && source.text.properties.hasAny)
    unsupported("copying text with properties to an earlier place in its own buffer");
  if (start === end) finishChange(point, point, 0);
  else insertText(source.substring(start, end));
  return NIL;
}

function insertPlainSubstring(source: Buffer, from: Value, to: Value): Value {
  const start = currentBuffer().point;
  insertSubstring(source, from, to);
  return withBindings({ "inhibit-read-only": T }, () =>
    call("set-text-properties", start, currentBuffer().point, NIL),
  );
}

export const insertion: Definition[] = [
  inserter("insert", {}),
  inserter("insert-and-inherit", { inherit: true }),
  inserter("insert-before-markers", { beforeMarkers: true }),
  inserter("insert-before-markers-and-inherit", { beforeMarkers: true, inherit: true }),
  defun("insert-char", [character, optional(fixnum), flag], (char, count = 1, inherit) => {
    insertText(new LispString(Array<number>(allocatable(Math.max(count, 0))).fill(char)), {
      inherit,
    });
    return NIL;
  }),
  defun("insert-buffer-substring", [bufferOrName, anythingOrNil, anythingOrNil], insertSubstring),
  defun(
    "insert-buffer-substring-no-properties",
    [bufferOrName, anythingOrNil, anythingOrNil],
    insertPlainSubstring,
  ),
];
