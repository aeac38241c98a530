import assert from "node:assert/strict";
import { test } from "node:test";
import { Editor } from "../model/editor";

const inBig = (text) =>
  `(let ((calc-language 'big)) (math-format-value (math-read-expr "${text}")))`;

const OUT_OF_SCOPE = [
  "(calc-set-language 'latex nil t)",
  "(math-format-value '(date 726468))",
  "(math-format-flat-expr '(date 726468) 0)",
  "(math-format-value '(calcFunc-cvert (vec 1 2)))",
  "(math-format-value '(calcFunc-lnot 1 2))",
  "(math-format-flat-expr '(calcFunc-fact 1 2) 0)",
  "(math-format-number '(frac 1 x))",
  "(math-format-number 1 'x)",
  "(let ((calc-display-raw t)) (math-format-value '(var x var-x)))",
  "(math-format-nice-expr '(+ 1 2) 0)",
  "(let ((calc-group-digits 0)) (math-format-number 1))",
  "(let ((calc-twos-complement-mode t)) (math-format-number 1))",
  "(let ((calc-number-radix 3)) (math-format-number '(float 2225 -1)))",
  "(let ((calc-number-radix 2) (calc-float-format '(fix 2))) (math-format-number '(float 1 0)))",
  "(math-comp-width '(box 1))",
  `(math-composition-to-string '(supscr "a" "") 80)`,
  inBig("integ(1 / x^-2, x)"),
];

for (const form of OUT_OF_SCOPE) {
  test(`the model refuses ${form}`, () => {
    const result = new Editor().evaluate(`(progn (require 'calccomp) ${form})`);
    assert.match(JSON.stringify(result), /^{"signal":"\(model-unsupported /);
  });
}
