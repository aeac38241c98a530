/** (elisp) Yanking, (elisp) Yank Commands */
import { currentBuffer } from "../buffers/buffer-list";
import { setPoint } from "../buffers/point";
import {
  above,
  anythingOrNil,
  apply,
  call,
  car,
  cdr,
  Cons,
  defun,
  defvar,
  fixnum,
  form,
  getValue,
  isList,
  NIL,
  optional,
  policy,
  position,
  princ,
  setValue,
  string,
  sym,
  T,
  toArray,
  unsupported,
  withBindings,
  type Definition,
  type Value,
} from "../lisp/kernel";
import { markPosition } from "../markers/mark";
import { prefixNumericValue } from "../positions/counts";

/** The functions that a kill passes through on its way into the buffer. */
export const yankTransformers = policy((): Value[] =>
  toArray(getValue("yank-transform-functions")),
);

function removeExcludedProperties(start: number, end: number): void {
  const excluded = getValue("yank-excluded-properties");
  if (excluded === T) call("set-text-properties", start, end, NIL);
  else call("remove-list-of-text-properties", start, end, excluded);
  // Text that is typed next must not inherit what is left.
  if (start < end && call("text-properties-at", end - 1) !== NIL) {
    call("put-text-property", end - 1, end, sym("rear-nonsticky"), T);
  }
}

/** The handler hears of every stretch, those that lack the property too. */
function handleProperty(name: Value, handler: Value, start: number, end: number): void {
  for (let from = start; from < end;) {
    const value = call("get-text-property", from, name);
    const to = Number(call("next-single-property-change", from, name, NIL, end));
    apply(handler, [value, from, to]);
    from = to;
  }
}

function insertForYank(kill: Value): void {
  const text = string(
    yankTransformers()().reduce((result, transform) => apply(transform, [result]), kill),
  );
  const entries = toArray(getValue("yank-handled-properties"));
  // The model lacks the handlers that Emacs has from the start.
  const canHandle = (entry: Value): boolean => !princ(cdr(entry)).startsWith("yank-handle-");
  const handled = [
    sym("yank-handler"),
    ...entries.filter((entry) => !canHandle(entry)).map((entry) => car(entry)),
  ].find((name) => call("text-property-not-all", 0, text.chars.length, name, NIL, text) !== NIL);
  if (handled) unsupported(`yanking text with a ${princ(handled)} property`);
  const start = currentBuffer().point;
  call("insert", text);
  const end = currentBuffer().point;
  withBindings({ "inhibit-read-only": T }, () => {
    for (const entry of entries.filter(canHandle))
      handleProperty(car(entry), cdr(entry), start, end);
    removeExcludedProperties(start, end);
  });
}

/** Inserts a kill at the mark, which is at point. Point goes to either end and the mark to the other. */
function insertKill(age: number, pointFirst: boolean): Value {
  const buffer = currentBuffer();
  insertForYank(call("current-kill", age));
  if (pointFirst) {
    const start = buffer.mark.position;
    buffer.mark.moveTo(buffer, buffer.point);
    setPoint(start);
  }
  return NIL;
}

function yank(prefix: Value): Value {
  setValue(above("this-command"), T);
  call("push-mark");
  insertKill(isList(prefix) ? 0 : Number(prefixNumericValue(prefix)) - 1, prefix instanceof Cons);
  if (getValue(above("this-command")) === T) setValue(above("this-command"), sym("yank"));
  return NIL;
}

function yankPop(count = 1): Value {
  if (getValue(above("last-command")) !== sym("yank")) unsupported("choosing from the kill ring");
  const [mark, { point }] = [position(markPosition(true)), currentBuffer()];
  setValue(above("this-command"), sym("yank"));
  call("delete-region", mark, point);
  currentBuffer().mark.moveTo(currentBuffer(), currentBuffer().point);
  return insertKill(count, point < mark);
}

export const yanking: Definition[] = [
  defvar("yank-transform-functions", NIL),
  defvar(
    "yank-handled-properties",
    () => form`((font-lock-face . yank-handle-font-lock-face-property)
                (category . yank-handle-category-property))`,
  ),
  defvar(
    "yank-excluded-properties",
    () => form`(category field follow-link fontified font-lock-face help-echo intangible invisible
                keymap local-map mouse-face read-only yank-handler)`,
  ),
  defun("yank", [anythingOrNil], yank, { interactive: "*P" }),
  defun("yank-pop", [optional(fixnum)], yankPop, { interactive: "p" }),
];
