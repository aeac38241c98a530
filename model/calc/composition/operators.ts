/** (calc) Composition Basics: operators, and the parentheses that precedence calls for. */
import { isInteger, type Value } from "../../lisp/kernel";
import { floatParts } from "../formatting/numbers";
import { is, partsOf } from "../formula";
import type { Operator } from "../vocabulary/vocabulary";
import { languageName } from "../vocabulary/selection";
import { grouped, isLowProfile } from "./brackets";
import { breakPoint, horizontal, margin, type Composer, type Composition } from "./composition";
import { firstCharOf, isFlat, lengthOf } from "./measures";
import { productSign } from "./products";

type Fixed<Fixity> = Operator & { fixity: Fixity };

/** Asked of a formula that already has brackets around it, so that TeX adds no braces. */
const ENCLOSED = -1;

const ABOVE_PRODUCTS = 196;

const OPERAND_COUNTS = { prefix: 1, postfix: 1, fence: 1, infix: 2, conditional: 3 };
const UNSPACED = ["^", "_", "**"];

export const takesOperands = (operator: Operator, count: number): boolean =>
  OPERAND_COUNTS[operator.fixity] === count;

/** A product under a division is parenthesized, even where it would bind tighter. */
export const asDivisor = (formula: Value, precedence: number): number =>
  is(formula, "*") ? Math.max(precedence, ABOVE_PRODUCTS) : precedence;

const braced = (content: Composition): Composition => horizontal("{", content, "}");

const isWhole = (number: Value): boolean =>
  isInteger(number) || (is(number, "float") && floatParts(number)[1] >= 0);

function spacedSign(formula: Value, text: string): string {
  const [left, right] = partsOf(formula);
  if (UNSPACED.includes(text) || (text === "/" && isWhole(left) && isInteger(right))) return text;
  return text === "=>" && languageName() === "big" ? `  ${text}  ` : ` ${text} `;
}

function composeInfix(formula: Value, operator: Fixed<"infix">, place: Composer): Composition {
  // In a + b + c the inner sum carries on the outer one, at the same level and margin.
  const continues = place.precedence === Math.min(operator.left, operator.right);
  const { compose, level } = continues ? place.deeper(-1) : place;
  const [leftOperand, rightOperand] = partsOf(formula);

  let left = compose(leftOperand, operator.left);
  let right = compose(
    rightOperand,
    is(formula, "/") ? asDivisor(rightOperand, operator.right) : operator.right,
  );
  if (operator.text === "^" && firstCharOf(left) === "-") left = horizontal("(", left, ")");
  const isTexScript = languageName() === "tex" && UNSPACED.includes(operator.text);
  if (isTexScript && !(typeof right === "string" && lengthOf(right) === 1)) right = braced(right);
  const sign = is(formula, "*")
    ? productSign(formula, left, right, operator.text)
    : spacedSign(formula, operator.text);
  return horizontal(margin(continues ? undefined : level, 1), left, breakPoint(level), sign, right);
}

function composeUnary(
  formula: Value,
  operator: Fixed<"prefix" | "postfix">,
  { compose }: Composer,
): Composition {
  const operand = compose(partsOf(formula)[0], operator.operand);
  const gap = operator.text.length > 1 || !isFlat(operand) ? " " : "";
  return operator.fixity === "prefix"
    ? horizontal(operator.text + gap, operand)
    : horizontal(operand, gap + operator.text);
}

function composeFence(
  formula: Value,
  { open, close }: Fixed<"fence">,
  { compose }: Composer,
): Composition {
  const [operand] = partsOf(formula);
  const grows = languageName() === "tex" && !isLowProfile(operand);
  const gap = grows || open.length > 1 ? " " : "";
  const [left, right] = grows ? ["\\left", "\\right"] : ["", ""];
  return horizontal(left, open, gap, compose(operand, ENCLOSED), gap, right, close);
}

function composeConditional(
  formula: Value,
  precedence: number,
  { compose }: Composer,
): Composition {
  const [test, then, otherwise] = partsOf(formula);
  return horizontal(
    compose(test, precedence + 1),
    " ? ",
    compose(then, 0),
    " : ",
    compose(otherwise, precedence),
  );
}

export function composeOperation(
  formula: Value,
  operator: Operator,
  composer: Composer,
): Composition {
  if (operator.fixity === "fence") return composeFence(formula, operator, composer);
  const { precedence, compose } = composer;
  const inTex = languageName() === "tex";
  const bindsLooser = precedence > operator.precedence;
  const wantsBraces =
    is(formula, "/") || (is(formula, "calcFunc-choose", "calcFunc-evalto") && !bindsLooser);
  if (inTex && wantsBraces && precedence >= 0) return braced(compose(formula, ENCLOSED));
  if (bindsLooser) return grouped(compose(formula, inTex ? ENCLOSED : 0), formula, precedence);
  if (operator.fixity === "infix") return composeInfix(formula, operator, composer);
  return operator.fixity === "conditional"
    ? composeConditional(formula, operator.precedence, composer)
    : composeUnary(formula, operator, composer);
}
