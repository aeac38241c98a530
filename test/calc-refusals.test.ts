import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { Editor } from "../model/editor";

const evaluating = (...texts) => texts.map((text) => `(calc-eval ${JSON.stringify(text)})`);

const refusals = {
  notations: [
    ...evaluating("<Jan 1, 1991>", "(a; b)", "1'900", "1@ mod 2@", "1 < x < 2@", "μ"),
    `(calc-eval '("a^b" calc-language latex))`,
    `(calc-eval '("fma(a, b)" calc-language c))`,
    `(calc-eval '("/1] + 2" calc-language fortran))`,
    `(calc-eval '("a ~ left ( b right )" calc-language eqn))`,
    `(calc-eval '("matrix { ccol { a above b } ccol { c } }" calc-language eqn))`,
    `(progn (require 'calc-ext) (math-read-expr [49]))`,
    `(calc-eval '(frac 1))`,
  ],
  "functions and operands": evaluating(
    "sin(1)",
    "sqrt(1, 2)",
    "inf + 1",
    "1@ + 1",
    "1/0 + 1",
    "x ? 1 : 2",
  ),
  powers: evaluating("2^1:3", "(1, 2)^0.3", "(-2)^0.3", "2^1e9", "0^0.", "2.5!", "9999!", "15^1.5"),
  sizes: evaluating("9^9^9", "1e3999999 * 10", "floor(1e3999999)"),
  vectors: evaluating(
    "[1] + [1, 2]",
    "[[1, 2], [3, 4]]^-1",
    "[1, 2]_3",
    "[1, [2]] [1, 2]",
    "x [1]",
  ),
  algebra: evaluating(
    "x^y",
    "x / 0",
    "x < 1",
    "i^2",
    "(x + y) (y + x)",
    "2 (2 x + 2 y)",
    "y + x / (2 x)",
  ),
  modes: [
    `(calc-eval '("sqrt(2)" calc-symbolic-mode t))`,
    `(calc-eval '("1/0" calc-infinite-mode t))`,
    `(calc-eval '("1" calc-simplify-mode units))`,
    `(calc-eval '("1/3" calc-internal-prec nil))`,
    `(calc-eval '("sqrt((1, 2))" calc-internal-prec 20))`,
    `(calc-eval '("10^1.5" calc-internal-prec 16))`,
  ],
  requests: [
    `(calc-eval "1" 'push)`,
    `(calc-eval "x + 1" 'pred)`,
    `(let ((calc-internal-prec 5)) (calc-eval "1/3"))`,
  ],
};

describe("the model refuses what it does not know of Calc", () => {
  for (const [kind, forms] of Object.entries(refusals)) {
    test(kind, () => {
      for (const form of forms) {
        assert.match(new Editor().evaluate(form).signal ?? "", /^\(model-unsupported /, form);
      }
    });
  }
});
