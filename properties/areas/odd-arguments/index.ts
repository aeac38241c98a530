/** Every function of the core language, called with what it seldom gets. */
import fc from "fast-check";
import type { Area } from "../../area";
import { anyOf, lisp, type Lisp } from "../../generators";
import { listCallees, type Callee } from "./callees";
import { ODD, SETUP } from "./operands";

const CALLEES = listCallees();

function callOf({ name, fewest, most, operands }: Callee): Lisp {
  const places = Array.from({ length: most }, (_, place) => anyOf(...operands(place)));
  return fc
    .tuple(fc.integer({ min: fewest, max: most }), ...places)
    .map(([count, ...args]) => `(${[name, ...args.slice(0, count)].join(" ")})`);
}

const call = fc.noBias(fc.oneof(...CALLEES.map(callOf)));

export const oddArguments: Area = {
  name: "odd-arguments",
  names: CALLEES.map(({ name }) => name),
  setup: SETUP,
  program: fc.array(call, { minLength: 2, maxLength: 4 }),
  finalState: ["(list (buffer-string) (point))"],
  invariants: [
    {
      name: "Of any object, just one of the predicates for the basic types is true",
      program: lisp`(let ((object ${anyOf(...ODD)}) (count 0))
        (dolist (test '(consp symbolp integerp floatp stringp vectorp markerp bufferp) (= count 1))
          (if (funcall test object) (setq count (1+ count)))))`.map((form) => [form]),
    },
  ],
};
