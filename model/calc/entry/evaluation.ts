/** (calc) Calling Calc from Your Programs */
import { withBuffer } from "../../buffers/buffer-list";
import {
  anything,
  anythingOrNil,
  bind,
  call,
  car,
  cdr,
  Cons,
  defun,
  defvar,
  error,
  getValue,
  isSet,
  LispString,
  LispSymbol,
  list,
  listFrom,
  NIL,
  rest,
  session,
  setValue,
  str,
  sym,
  symbol,
  T,
  unsupported,
  withBindingFrame,
  withBindings,
  type Value,
} from "../../lisp/kernel";
import { Catalog } from "../../lisp/catalog";
import { calculationModes } from "../arithmetic/modes";
import { normalize } from "../arithmetic/normalize";
import { takeRejections } from "../arithmetic/rejection";
import { calculatorBuffer } from "../calculator-buffer";
import { displayModes } from "../vocabulary/display-modes";
import { catchUpWithLanguage, withOwnOperators } from "../languages";
import { readFormulas } from "../reading/parser";
import { orFault, SyntaxFault } from "../reading/scanner";
import { wellFormed } from "../well-formed";
import { deliver } from "./results";

const STACK_REQUESTS = ["push", "pop", "top", "rawtop", "macro"].map(sym);

/** The modes that a list leaves as they are, and whose new values outlast the call. */
const KEPT_MODES = (
  "display-raw display-just display-origin left-label right-label line-breaking line-numbering " +
  "group-char language-option"
)
  .split(" ")
  .map((name) => sym(`calc-${name}`));

/** The other modes have their defaults, but for two that are off, until the list sets them. */
function useModeList(settings: Value): void {
  const { variables } = new Catalog([...calculationModes, ...displayModes]);
  for (const [name, { initial }] of variables) {
    if (!KEPT_MODES.includes(name)) bind(name, initial?.() ?? NIL);
  }
  setValue("calc-simplify-mode", NIL);
  setValue("calc-matrix-just", NIL);
  for (let tail = settings; tail !== NIL; tail = cdr(cdr(tail))) {
    setValue(symbol(car(tail)), car(cdr(tail)));
  }
}

function formulasOf(text: LispString, dollarValues: Value[]): Value[] {
  const dollars = { "calc-dollar-values": listFrom(dollarValues), "calc-dollar-used": 0 };
  const formulas = withBindings(dollars, () => readFormulas(text.text));
  if (formulas instanceof SyntaxFault) throw formulas;
  return formulas;
}

function reportFault({ position, message }: SyntaxFault): Value {
  if (!isSet("calc-eval-error")) return list(position, str(message));
  return getValue("calc-eval-error") === sym("string") ? str(message) : error(message);
}

function calculate(input: Value, separator: Value, args: Value[]): Value {
  const dollarValues = args.map((arg) =>
    arg instanceof LispString ? formulasOf(arg, [])[0] : arg,
  );
  const formulas =
    input instanceof LispString ? formulasOf(input, dollarValues) : [wellFormed(input)];
  takeRejections();
  const results = formulas.map(normalize);
  return deliver({ results, rejections: takeRejections() }, separator);
}

function evaluateRequest(input: Value, separator: Value, args: Value[]): Value {
  catchUpWithLanguage();
  if (input instanceof Cons && !(input.car instanceof LispSymbol)) {
    return withBindingFrame(() => {
      useModeList(input.cdr);
      return withOwnOperators(() => evaluateRequest(input.car, separator, args));
    });
  }
  if (separator === sym("eval")) return call("eval", input, T);
  if (STACK_REQUESTS.includes(separator as LispSymbol)) unsupported("Calc's stack");
  const outcome = orFault(() => calculate(input, separator, args));
  return outcome instanceof SyntaxFault ? reportFault(outcome) : outcome;
}

export const errorHandling = defvar("calc-eval-error", NIL);

export const calcEval = defun(
  "calc-eval",
  [anything, anythingOrNil, rest(anything)],
  (input, separator, args) => {
    session().loadLibrary("calc-aent");
    session().loadLibrary("calc-ext");
    return withBuffer(calculatorBuffer(), () => evaluateRequest(input, separator, args));
  },
);
