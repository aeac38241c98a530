/** (elisp) Syntax Descriptors, (elisp) Syntax Table Internals */
import {
  anything,
  car,
  charsOf,
  cons,
  Cons,
  defun,
  error,
  fixnum,
  NIL,
  signal,
  text,
  type Definition,
  type Value,
} from "../lisp/kernel";

/** A class's code is its index here. */
const DESIGNATORS = " .w_()'\"$\\/<>@!|";
/** A flag's bit is its index here, above the class's 16 bits. */
const FLAGS = "1234pbnc";
const CLASS_BITS = 16;

export const canonicalDesignator = (designator: string): string =>
  designator === "-" ? " " : designator;

/** Like `string-to-syntax`. */
export function parseDescriptor(descriptor: string): Value {
  const [designator = "\0", partner = " ", ...flags] = descriptor;
  const code = DESIGNATORS.indexOf(canonicalDesignator(designator));
  if (code < 0) error(`Invalid syntax description letter: ${designator}`);
  if (designator === "@") return NIL;
  const bits = [...FLAGS].map((each, bit) => (flags.includes(each) ? 1 << (CLASS_BITS + bit) : 0));
  return cons(
    bits.reduce((sum, bit) => sum + bit, code),
    partner === " " ? NIL : charsOf(partner)[0],
  );
}

const codeOf = (raw: Value): number =>
  raw instanceof Cons && typeof raw.car === "number" ? raw.car : 0;

export const designatorOf = (raw: Value): string => DESIGNATORS[codeOf(raw) % DESIGNATORS.length];

export const hasFlag = (raw: Value, name: string): boolean =>
  (codeOf(raw) & (1 << (CLASS_BITS + FLAGS.indexOf(name)))) !== 0;

export const descriptors: Definition[] = [
  defun("string-to-syntax", [text], parseDescriptor),
  defun("syntax-class", [anything], (raw) =>
    raw === NIL ? NIL : fixnum(car(raw)) % (1 << CLASS_BITS),
  ),
  defun("syntax-class-to-char", [fixnum], (code) =>
    code in [...DESIGNATORS]
      ? DESIGNATORS.charCodeAt(code)
      : signal("args-out-of-range", DESIGNATORS.length - 1, code),
  ),
];
