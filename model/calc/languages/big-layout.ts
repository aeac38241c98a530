/** What Big's rules of layout have in common. */
import { sym, withBindings, type Value } from "../../lisp/kernel";
import { rule, stack, type Composer, type Composition } from "../composition/composition";
import { heightOf } from "../composition/measures";
import type { SpecialForm } from "../composition/notation";

/** Asked of what follows a big sign: between a sum and a product. */
export const TERM_PRECEDENCE = 185;

/** What is raised, lowered or set beside a big symbol is written on one line. */
export function inline<Result>(compose: () => Result): Result {
  return withBindings({ "calc-language": sym("flat") }, compose);
}

export const composeInline = ({ compose }: Composer, formula: Value, precedence = 0): Composition =>
  inline(() => compose(formula, precedence));

export const taking =
  (counts: number[], form: SpecialForm): SpecialForm =>
  (args, composer) =>
    counts.includes(args.length) ? form(args, composer) : undefined;

export const over = (
  top: Composition,
  bottom: Composition,
  line: Composition = rule("-"),
): Composition => stack("center", heightOf(top), [top, line, bottom]);
