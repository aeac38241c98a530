/** (calc) Normal Language Modes: Big, which draws a formula in two dimensions. */
import { withBindings } from "../../lisp/kernel";
import { looksNegative } from "../arithmetic/terms";
import { parenthesized } from "../composition/brackets";
import { horizontal, subscript, superscript } from "../composition/composition";
import { is } from "../formula";
import { composeInline, over, taking } from "./big-layout";
import { bigNumber } from "./big-numbers";
import type { Notation, SpecialForm } from "../composition/notation";

const quotient: SpecialForm = (args, composer) => {
  const [top, bottom] = args.map((part) =>
    is(part, "/", "frac") ? composeInline(composer, part) : composer.compose(part, 0),
  );
  return over(top, bottom);
};

const power: SpecialForm = ([base, exponent], composer) => {
  const needsParentheses = looksNegative(base) || is(base, "^", "/", "frac", "calcFunc-sqrt");
  const lower = needsParentheses
    ? parenthesized(composer.compose(base, 0))
    : composer.compose(base, 201);
  const upper = withBindings({ "calc-number-radix": 10 }, () => composeInline(composer, exponent));
  return superscript(lower, upper);
};

const subscripted: SpecialForm = ([base, index], composer) => {
  const lower = composer.compose(base, 1000);
  const script = composeInline(composer, index);
  return typeof lower === "object" && lower.kind === "subscript"
    ? subscript(lower.base, horizontal(lower.script, ", ", script))
    : subscript(lower, script);
};

export const big: Notation = {
  number: bigNumber,
  specialForms: {
    "/": taking([2], quotient),
    "^": taking([2], power),
    subscr: taking([2], subscripted),
  },
};
