/** (elisp) Lists, Sequences Arrays Vectors, Hash Tables */
import fc from "fast-check";
import type { Area } from "../../area";
import { anyOf, lisp } from "../../generators";
import { anyForm, names } from "./forms";
import { invariants } from "./invariants";
import { alist, freshList, freshString, freshVector } from "./operands";

const objects = lisp`(setq items ${freshList} pairs ${alist} slots ${freshVector} text ${freshString}
  table (make-hash-table :test '${anyOf("eq", "eql", "equal")} :size ${anyOf("nil", "1")}))`;

export const sequences: Area = {
  name: "sequences",
  names,
  setup: [
    "(progn (require 'seq) (require 'ring))",
    `(setq items nil pairs nil slots [] text "" table (make-hash-table) calls nil ordered nil
      bits (bool-vector t nil t) ring (make-ring 3)
      chars (make-char-table 'test) parent (make-char-table 'test))`,
    "(progn (set-char-table-parent chars parent) nil)",
  ],
  program: fc
    .tuple(objects, fc.array(anyForm, { minLength: 4, maxLength: 12 }))
    .map(([first, others]) => [first, ...others]),
  finalState: [
    "(list items pairs slots text bits ring table ordered calls)",
    `(let (runs)
      (map-char-table (lambda (key value) (push (list (copy-tree key) value) runs)) chars)
      runs)`,
  ],
  invariants,
};
