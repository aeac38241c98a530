/** (calc) Algebraic Formulas: a product needs no sign where juxtaposition would read back. */
import type { Value } from "../../lisp/kernel";
import { is, partsOf } from "../formula";
import { languageName, vocabulary } from "../vocabulary/selection";
import type { Composition } from "./composition";
import { firstCharOf, firstTextOf, lastCharOf } from "./measures";

const STARTS_FACTOR = /[a-zA-Z0-9α-ωΑ-Ω._#([{\\]/;

/** Big draws these so that their edge is no character, and yet plainly the edge of a factor. */
const CLEAR_ENDINGS = ["^", "frac", "calcFunc-subscr", "calcFunc-sqrt"];
const CLEAR_BEGINNINGS = ["calcFunc-sqrt", "calcFunc-sum", "calcFunc-prod", "calcFunc-integ"];

const outerFactor = (formula: Value, side: 0 | 1): Value =>
  is(formula, "*") ? outerFactor(partsOf(formula)[side], side) : formula;

export function productSign(
  product: Value,
  left: Composition,
  right: Composition,
  sign: string,
): string {
  const [before, after] = [lastCharOf(left), firstCharOf(right)];
  const ending = outerFactor(partsOf(product)[0], 1);
  const beginning = outerFactor(partsOf(product)[1], 0);
  const endsClearly =
    before !== undefined || (languageName() === "big" && is(ending, ...CLEAR_ENDINGS));
  const beginsClearly =
    after === undefined ? is(beginning, ...CLEAR_BEGINNINGS) : STARTS_FACTOR.test(after);
  const looksLikeCall = (is(ending, "var") && after === "(") || firstTextOf(right) === "\\left( ";
  const mayJuxtapose = !vocabulary().explicitProducts || languageName() === "nil";
  if (mayJuxtapose && endsClearly && beginsClearly && !looksLikeCall) return " ";
  return sign === "*" && before !== undefined && after !== undefined ? sign : ` ${sign} `;
}
