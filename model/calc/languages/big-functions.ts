/** (calc) Normal Language Modes: the functions that Big draws with a sign of their own. */
import { defproperty, sym, type Definition, type Value } from "../../lisp/kernel";
import { canDisplay, parenthesized } from "../composition/brackets";
import {
  horizontal,
  stack,
  subscript,
  type Composer,
  type Composition,
} from "../composition/composition";
import { composeList } from "../composition/lists";
import { heightOf, sizeOf } from "../composition/measures";
import { is } from "../formula";
import { integral } from "./big-integral";
import { composeInline, inline, over, taking, TERM_PRECEDENCE } from "./big-layout";
import type { SpecialForm } from "../composition/notation";
import type { Table } from "../vocabulary/vocabulary";

const squareRoot: SpecialForm = ([radicand], { compose }) => {
  const content = compose(radicand, 0);
  const { width, ascent } = sizeOf(content);
  const height = heightOf(content);
  const stem = [...Array<string>(height - 1).fill(" |"), "\\|"];
  const sign = height > 1 ? stack("left", ascent - 1, stem) : canDisplay("√") ? "√" : "V";
  const bar = " ".repeat(sizeOf(sign).width) + "_".repeat(width + 2);
  return stack("left", ascent, [bar, horizontal(sign, " ", content)]);
};

const logarithm = (base: Composition, operand: Value, { compose }: Composer): Composition =>
  horizontal(subscript("log", base), parenthesized(compose(operand, 1000)));

/** A sum or product: its sign, the precedence of its term, and where it needs parentheses. */
const bigOperator =
  (sign: string[], termPrecedence: number, ambiguousAt: number[]): SpecialForm =>
  ([term, index, low, ...high], composer) => {
    const above = high.length > 0 ? [inline(() => composeList(high, composer))] : [];
    const name = composeInline(composer, index);
    const below = low === undefined ? name : horizontal(name, " = ", composeInline(composer, low));
    const symbol = stack("center", above.length + 2, [...above, ...sign, below]);
    const gap = is(term, "calcFunc-sum", "calcFunc-prod") ? " " : "";
    const whole = horizontal(symbol, gap, composer.compose(term, termPrecedence));
    return ambiguousAt.includes(composer.precedence) ? parenthesized(whole) : whole;
  };

const binomial: SpecialForm = ([n, m], { compose }) =>
  parenthesized(over(compose(n, 0), compose(m, 0), " "));

const differential: SpecialForm = (args, composer) => {
  const [top, bottom] = args.map((part) => horizontal("d", composer.deeper(2).compose(part, 0)));
  return over(top, bottom);
};

export const BIG_FUNCTIONS: Table<SpecialForm> = {
  sqrt: taking([1], squareRoot),
  choose: binomial,
  log: taking([2], ([operand, base], composer) =>
    logarithm(composeInline(composer, base, 1000), operand, composer),
  ),
  log10: taking([1], ([operand], composer) => logarithm("10", operand, composer)),
  deriv: taking([2], differential),
  tderiv: taking([2], differential),
  integ: taking([2, 4], integral),
  sum: taking(
    [2, 4, 5],
    bigOperator(["---- ", "\\    ", " >   ", "/    ", "---- "], TERM_PRECEDENCE, [180, 201]),
  ),
  prod: taking([2, 4, 5], bigOperator(["----- ", " | |  ", " | |  ", " | |  "], 198, [196, 201])),
};

/** Stands for one of these as the `math-compose-big` property, which a program may replace. */
export const BUILT_IN_COMPOSER = sym("math-compose-built-in");

export const bigProperties: Definition[] = Object.keys(BIG_FUNCTIONS).map((name) =>
  defproperty(`calcFunc-${name}`, "math-compose-big", BUILT_IN_COMPOSER),
);
