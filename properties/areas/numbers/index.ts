/** (elisp) Numbers. The last digit of `sin` and its like belongs to the C library, so they stay out. */
import fc from "fast-check";
import type { Area } from "../../area";
import { anyOf, between, lisp, type Lisp } from "../../generators";
import { law } from "../../laws";
import { finiteFloat, float, integer, number } from "./values";

const operand = fc.oneof({ weight: 30, arbitrary: number }, anyOf("nil", '"1"', "(point-marker)"));
const several = (part: Lisp): Lisp =>
  fc.array(part, { minLength: 1, maxLength: 4 }).map((parts) => parts.join(" "));
const count = fc.oneof(between(-70, 70), between(-2200, 2200));

const CALLS: [names: string, args: Lisp][] = [
  ["+ - * / max min = < <= > >=", several(operand)],
  ["mod /= eql truncate floor ceiling round", lisp`${number} ${number}`],
  ["1+ 1- abs float truncate floor ceiling round logb frexp sqrt zerop", operand],
  ["natnump fixnump bignump integerp floatp numberp number-to-string", operand],
  ["ffloor fceiling ftruncate fround isnan", float],
  ["copysign", lisp`${float} ${float}`],
  ["ldexp", lisp`${number} ${count}`],
  ["logand logior logxor", several(integer)],
  ["lognot logcount", integer],
  ["%", lisp`${integer} ${integer}`],
  ["ash lsh", lisp`${integer} ${count}`],
  ["expt", lisp`${integer} ${between(0, 40)}`],
];

const call = fc.oneof(
  ...CALLS.map(([names, args]) => ({
    weight: names.split(" ").length,
    arbitrary: lisp`(${anyOf(...names.split(" "))} ${args})`,
  })),
);

/** The sign of a NaN that an operation makes depends on the processor. */
const OBSERVER = "(defun my-plain (x) (if (and (floatp x) (not (= x x))) 'nan x))";
const observed = lisp`(my-plain ${call})`;

export const numbers: Area = {
  name: "numbers",
  names: [...new Set(CALLS.flatMap(([names]) => names.split(" ")))],
  setup: [OBSERVER],
  program: fc.array(observed, { minLength: 1, maxLength: 4 }),
  finalState: [],
  invariants: [
    law(
      "quotient and remainder give back the dividend",
      integer,
      integer,
      "(or (= b 0) (= a (+ (% a b) (* (/ a b) b)) (+ (mod a b) (* (floor a b) b))))",
    ),
    law(
      "and and or add up to the sum",
      integer,
      integer,
      "(= (+ a b) (+ (logand a b) (logior a b)))",
    ),
    law(
      "a shift to the right divides and rounds down",
      integer,
      between(0, 130),
      "(= (ash a (- b)) (floor a (expt 2 b)))",
    ),
    law("ldexp undoes frexp", finiteFloat, lisp`(frexp a)`, "(eql a (ldexp (car b) (cdr b)))"),
    law(
      "a number's text reads back",
      number,
      lisp`(number-to-string a)`,
      "(eql a (string-to-number b))",
    ),
  ],
};
