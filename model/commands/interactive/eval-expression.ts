/** (emacs) Lisp Eval: `M-:`. */
import { currentBuffer } from "../../buffers/buffer-list";
import {
  anything,
  anythingOrNil,
  call,
  cons,
  defun,
  defvar,
  downcaseChar,
  evaluate,
  flag,
  form,
  getValue,
  isCharacter,
  isInteger,
  list,
  NIL,
  setValue,
  str,
  T,
  textOf,
  unsupported,
  withBindings,
  type Definition,
  type Value,
} from "../../lisp/kernel";

const DEL = 127;
const CONTROL_BIT = 64;
const LAST_UNICODE = 0x10ffff;

function characterSyntax(code: number): string {
  if (code > DEL) unsupported("whether a character can be displayed");
  const isControl = code < 32 || code === DEL;
  const char = textOf([isControl ? downcaseChar(code ^ CONTROL_BIT) : code]);
  return `?${isControl ? "\\C-" : ""}${/[\x22';()[\]{}\\]/.test(char) ? "\\" : ""}${char}`;
}

/** What follows an integer: its octal and hexadecimal forms, and its character up to the limit. */
function otherNotations(value: Value, limit: Value): string {
  if (limit === NIL || !isInteger(value)) return "";
  const notations = [`#o${value.toString(8)}`, `#x${value.toString(16)}`];
  if (isCharacter(value) && call("<=", value, limit) !== NIL && value <= LAST_UNICODE) {
    notations.push(characterSyntax(value));
  }
  return ` (${notations.join(", ")})`;
}

function evalExpression(expression: Value, inserts: boolean, inFull: boolean, limit: Value): Value {
  const value = evaluate(expression, { variables: list(T) });
  setValue("values", cons(value, getValue("values")));
  const settings = {
    "print-length": inFull ? NIL : getValue("eval-expression-print-length"),
    "print-level": inFull ? NIL : getValue("eval-expression-print-level"),
    "deactivate-mark": getValue("deactivate-mark"),
  };
  const stream = inserts ? currentBuffer() : T;
  withBindings(settings, () => {
    call("prin1", value, stream);
    call("princ", str(otherNotations(value, limit)), stream);
  });
  return value;
}

export const evaluatingExpressions: Definition[] = [
  defvar("values", NIL, { special: false }),
  defvar("eval-expression-print-length", 12),
  defvar("eval-expression-print-level", 4),
  defvar("eval-expression-print-maximum-character", DEL),
  defun("eval-expression", [anything, flag, flag, anythingOrNil], evalExpression, {
    interactive: () => form`
      (let ((prefix current-prefix-arg))
        (list (read--expression "Eval: ")
              (not (memq prefix '(nil -)))
              (eq prefix 0)
              (cond ((memq prefix '(- -1)) most-positive-fixnum)
                    ((memq prefix '(nil 0)) eval-expression-print-maximum-character))))`,
  }),
];
