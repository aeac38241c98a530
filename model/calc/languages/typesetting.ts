/** What TeX and eqn have in common. */
import type { Value } from "../../lisp/kernel";
import { horizontal } from "../composition/composition";
import { intervalBrackets } from "../formatting/numbers";
import { is, isReal } from "../formula";
import type { SpecialForm } from "../composition/notation";

/** Whether a function's argument looks simple enough to go without parentheses. */
export const isPlainFactor = (formula: Value): boolean =>
  isReal(formula) || is(formula, "var", "*");

export const interval =
  (dots: string): SpecialForm =>
  ([mask, low, high], { compose }) => {
    const [open, close] = intervalBrackets(mask);
    return horizontal(open, compose(low, 0), dots, compose(high, 0), close);
  };

/** (calc) Evaluates-To Operator: it is announced when it is the whole formula. */
export const evaluatesTo =
  (announcement: string, arrow: string): SpecialForm =>
  (args, { compose, level }) =>
    level === 1 && args.length === 2
      ? horizontal(announcement, compose(args[0], 0), arrow, compose(args[1], 0))
      : undefined;
