/** (calc) Formatting Lisp Functions */
import {
  anything,
  anythingOrNil,
  call,
  Cons,
  defun,
  flag,
  isInteger,
  isNumber,
  isSet,
  LispFloat,
  NIL,
  numberOrMarker,
  princ,
  session,
  str,
  unsupported,
  withBindings,
  type Check,
  type Definition,
  type Value,
} from "../../lisp/kernel";
import { composeFormula, composeNumber } from "./composer";
import type { Composition } from "../composition/composition";
import { fillLines } from "../composition/line-breaking";
import { fromLisp, toLisp } from "../composition/lisp-data";
import { firstCharOf, heightOf, isFlat, lastCharOf, sizeOf } from "../composition/measures";
import { asDivisor } from "../composition/operators";
import { drawPicture } from "../composition/picture";
import { is, isScalar } from "../formula";
import { formatFlat } from "../formatting/flat";
import { requireModeOff } from "../vocabulary/display-modes";
import { formatNice } from "../formatting/nice";
import { formatNumber, refuseMalformed } from "../formatting/numbers";

const LINE_NUMBER_WIDTH = 5;

const quantity: Check<number> = (value) => {
  const number = numberOrMarker(value);
  return number instanceof LispFloat ? number.value : Number(number);
};

/** Emacs looks at a precedence only when it comes to an operator. */
const precedenceArgument: Check<number> = (value) =>
  isNumber(value) ? quantity(value) : unsupported("a precedence that is not a number");

/** What is no formula at all is shown as Lisp data. A formula starts with line breaking off. */
function formatValue(formula: Value, width: Value): string {
  if (!(formula instanceof Cons || isInteger(formula))) return princ(formula);
  requireModeOff("calc-display-raw");
  return withBindings({ "calc-line-breaking": NIL }, () =>
    toText(composeFormula(formula, 0), width),
  );
}

function formatAnyNumber(number: Value): string {
  if (isScalar(number)) return formatNumber(number);
  return is(number, "vec", "sdev", "intv") ? refuseMalformed(number) : princ(number);
}

const codeOf = (char: string | undefined): Value => char?.codePointAt(0) ?? NIL;

/** The room in the current buffer's window, or in the selected one if it has none. */
const calculatorWidth = (): number =>
  quantity(call("window-width", call("get-buffer-window"))) -
  (isSet("calc-line-numbering") ? LINE_NUMBER_WIDTH : 1);

function toText(box: Composition, width: Value): string {
  requireModeOff("calc-display-raw");
  if (!isFlat(box) || !isSet("calc-line-breaking")) return drawPicture(box);
  return fillLines(box, width === NIL ? calculatorWidth() : quantity(width));
}

export const formatters: Definition[] = [
  defun("math-format-number", [anything, anythingOrNil], (number, precedence) =>
    precedence === NIL || !isScalar(number)
      ? str(formatAnyNumber(number))
      : toLisp(composeNumber(number, precedenceArgument(precedence))),
  ),
  defun("math-format-flat-expr", [anything, precedenceArgument], (formula, precedence) =>
    str(formatFlat(formula, precedence)),
  ),
  defun("math-format-value", [anything, anythingOrNil], (formula, width) =>
    str(formatValue(formula, width)),
  ),
];

export const niceFormatter: Definition[] = [
  defun("math-format-nice-expr", [anything, anything], (formula, width) =>
    str(formatNice(formula, () => quantity(width))),
  ),
];

export const compositionFunctions: Definition[] = [
  defun(
    "math-compose-expr",
    [anything, precedenceArgument, flag],
    (formula, precedence, isDivisor) => {
      session().loadLibrary("calccomp");
      return toLisp(
        composeFormula(formula, isDivisor ? asDivisor(formula, precedence) : precedence),
      );
    },
  ),
  defun("math-composition-to-string", [fromLisp, anythingOrNil], (box, width) =>
    str(toText(box, width)),
  ),
  defun("math-comp-width", [fromLisp], (box) => sizeOf(box).width),
  defun("math-comp-height", [fromLisp], heightOf),
  defun("math-comp-ascent", [fromLisp], (box) => sizeOf(box).ascent),
  defun("math-comp-descent", [fromLisp], (box) => sizeOf(box).descent),
];

export const edgeCharacters: Definition[] = [
  defun("math-comp-first-char", [fromLisp], (box) => codeOf(firstCharOf(box))),
  defun("math-comp-last-char", [fromLisp], (box) => codeOf(lastCharOf(box))),
];
