/** (calc) Formatting Lisp Functions: the one-line format that is meant to be read back. */
import { Cons, list, NIL, prin1, session, str, withBindings, type Value } from "../../lisp/kernel";
import { formatNumber, fractionFormat, intervalBrackets, refuseMalformed } from "./numbers";
import { headOf, is, isScalar, isVector, partsOf, variableName } from "../formula";
import { lookUp } from "../vocabulary/vocabulary";
import { normal } from "../vocabulary/normal";
import { requireModeOff } from "../vocabulary/display-modes";
import { functionName, keyOf, namelessFunction } from "./names";

const TIGHTEST = 1000;

function formatReadably(number: Value): string {
  const modes = {
    "calc-group-digits": NIL,
    "calc-point-char": str("."),
    "calc-frac-format": list(str(":".repeat(fractionFormat().separators.length)), NIL),
    "calc-complex-format": NIL,
    "calc-hms-format": str(`%s@ %s' %s"`),
    "calc-language": NIL,
  };
  return withBindings(modes, () => formatNumber(number));
}

const formatList = (items: Value[], precedence = 0): string =>
  items.map((item) => formatFlat(item, precedence)).join(", ");

function formatOperation(formula: Value, precedence: number): string | undefined {
  const operator = lookUp(normal.operators, keyOf(formula));
  const operands = partsOf(formula);
  if (!operator || operator.fixity === "conditional" || operands.length !== 2) return undefined;
  if (operator.fixity !== "infix") return refuseMalformed(formula);
  const [left, right] = [
    formatFlat(operands[0], operator.left),
    formatFlat(operands[1], operator.right),
  ];
  const base = left.startsWith("-") ? `(${left})` : left;
  const text = is(formula, "^", "calcFunc-subscr")
    ? base + operator.text + right
    : `${left} ${operator.text} ${right}`;
  return precedence > Math.min(operator.left, operator.right) ? `(${text})` : text;
}

function formatNameless(formula: Value): string | undefined {
  const nameless = namelessFunction(formula);
  if (!nameless) return undefined;
  const { parameters, body } = nameless;
  return `<${parameters.length > 0 ? `${formatList(parameters)} : ` : ""}${formatFlat(body, 0)}>`;
}

export function formatFlat(formula: Value, precedence: number): string {
  session().tick();
  requireModeOff("calc-display-raw");
  if (isScalar(formula)) return formatReadably(formula);
  if (!(formula instanceof Cons)) return `'${prin1(formula)}`;
  const parts = partsOf(formula);
  if (is(formula, "var")) return variableName(formula) ?? refuseMalformed(formula);
  if (isVector(formula)) return `[${formatList(parts, parts.length === 1 ? TIGHTEST : 0)}]`;
  if (is(formula, "neg") && parts.length === 1) return `-${formatFlat(parts[0], TIGHTEST)}`;
  if (is(formula, "intv") && parts.length === 3) {
    const [open, close] = intervalBrackets(parts[0]);
    return `${open}${formatFlat(parts[1], TIGHTEST)} .. ${formatFlat(parts[2], TIGHTEST)}${close}`;
  }
  if (is(formula, "neg", "intv", "date", "incomplete", "calcFunc-string", "calcFunc-bstring"))
    return refuseMalformed(formula);
  return (
    formatOperation(formula, precedence) ??
    formatNameless(formula) ??
    `${functionName(headOf(formula) ?? refuseMalformed(formula))}(${formatList(parts)})`
  );
}
