/** (calc) Formatting Lisp Functions: from a formula to its composition in the current language. */
import {
  apply,
  car,
  Cons,
  getProperty,
  isInteger,
  LispSymbol,
  NIL,
  prin1,
  session,
  sessionState,
  unsupported,
  type Value,
} from "../../lisp/kernel";
import { functionName, keyOf, namelessFunction } from "../formatting/names";
import { intervalBrackets, refuseMalformed } from "../formatting/numbers";
import { calledName, headOf, is, isScalar, isVector, partsOf, variableName } from "../formula";
import { notation } from "../languages";
import { BIG_FUNCTIONS, BUILT_IN_COMPOSER } from "../languages/big-functions";
import { lookUp, type Table } from "../vocabulary/vocabulary";
import { isNormalFamily, languageName, vocabulary } from "../vocabulary/selection";
import { bracketed } from "../composition/brackets";
import { horizontal, type Composer, type Composition } from "../composition/composition";
import { fromLisp } from "../composition/lisp-data";
import { composeList } from "../composition/lists";
import { composeOperation, takesOperands } from "../composition/operators";
import { composeOperand, composeScalar } from "../composition/scalars";
import { composeVector } from "../composition/vectors";

/** The function that stands for an operator in a language that lacks it. */
const OPERATOR_FUNCTIONS: Table<string> = {
  "+": "add",
  "-": "sub",
  "*": "mul",
  "/": "div",
  "%": "mod",
  "^": "pow",
  "|": "vconcat",
  mod: "makemod",
};

const UNMODELLED = /^(b?string|cprec|choriz|c[lr]?vert|csu[bp]|cflat|c[vtb]?space)$/;

/** The level reached when Lisp was last called, from which its own calls carry on. */
const nesting = sessionState(() => ({ level: 0 }));

function composerAt(level: number, precedence: number): Composer {
  return {
    level,
    precedence,
    compose: (part, asked) => composeAny(part ?? NIL, composerAt(level + 1, asked)),
    deeper: (levels = 1) => composerAt(level + levels, precedence),
  };
}

function callLisp(
  composing: Value,
  formula: Value,
  { level, precedence }: Composer,
): Composition | undefined {
  const outer = nesting().level;
  nesting().level = level;
  try {
    const result = apply(composing, [formula, precedence]);
    return result === NIL ? undefined : fromLisp(result);
  } finally {
    nesting().level = outer;
  }
}

/** What the function's `math-compose-LANG` property makes of a call to it. */
function composeByProperty(formula: Value, composer: Composer): Composition | undefined {
  const tryProperty = (language: string): Composition | undefined => {
    const composing = getProperty(car(formula) as LispSymbol, `math-compose-${language}`);
    if (composing === NIL) return undefined;
    return composing === BUILT_IN_COMPOSER
      ? lookUp(BIG_FUNCTIONS, keyOf(formula))?.(partsOf(formula), composer)
      : callLisp(composing, formula, composer);
  };
  const language = languageName();
  if (language === "big") return tryProperty("big") ?? tryProperty("normal");
  // The properties of the normal language do not apply to one that is merely named so.
  if (language === "normal") return undefined;
  return tryProperty(isNormalFamily() ? "normal" : language);
}

const respelled = (name: string): string =>
  notation().underscores ? name.replaceAll("#", "_") : name;

function composeVariable(variable: Value, composer: Composer): Composition {
  const name = variableName(variable) ?? refuseMalformed(variable);
  return (
    lookUp(vocabulary().variableNames, name) ??
    notation().variable?.(name, composer) ??
    respelled(name)
  );
}

function composeInterval([mask, low, high]: Value[], { compose }: Composer): Composition {
  const [open, close] = intervalBrackets(mask);
  return bracketed(open, horizontal(compose(low, 0), " .. ", compose(high, 0)), close);
}

function composeCall(formula: Value, composer: Composer): Composition {
  const head = headOf(formula) ?? refuseMalformed(formula);
  const ownName = lookUp(OPERATOR_FUNCTIONS, head) ?? functionName(head);
  const name = lookUp(vocabulary().functionNames, ownName) ?? respelled(ownName);
  const args = partsOf(formula);
  const [open, close] = vocabulary().callBrackets ?? ["(", ")"];
  return (
    notation().call?.(name, args, composer) ??
    horizontal(name, bracketed(open, composeList(args, composer), close))
  );
}

function composeNameless(formula: Value, composer: Composer): Composition | undefined {
  const nameless = isNormalFamily() ? namelessFunction(formula) : undefined;
  if (!nameless) return undefined;
  const { parameters, body } = nameless;
  const declaration = parameters.length > 0 ? [composeList(parameters, composer), " : "] : [];
  return horizontal("<", ...declaration, composer.compose(body, 0), ">");
}

function composeApplication(formula: Value, composer: Composer): Composition {
  const [key, args] = [keyOf(formula), partsOf(formula)];
  if (UNMODELLED.test(calledName(formula) ?? "") || is(formula, "date", "incomplete")) {
    unsupported(`formatting ${key}`);
  }
  const special = lookUp(notation().specialForms, key)?.(args, composer);
  if (special !== undefined) return special;
  if (is(formula, "intv")) return composeInterval(args, composer);
  const operator = languageName() === "unform" ? undefined : lookUp(vocabulary().operators, key);
  // Emacs takes these for infix operators, and writes nonsense or never ends.
  if (args.length === 2 && (operator?.fixity === "prefix" || operator?.fixity === "fence"))
    refuseMalformed(formula);
  if (operator && takesOperands(operator, args.length)) {
    return composeOperation(formula, operator, composer);
  }
  return (
    composeByProperty(formula, composer) ??
    composeNameless(formula, composer) ??
    composeCall(formula, composer)
  );
}

function composeAny(formula: Value, composer: Composer): Composition {
  session().tick();
  if (isScalar(formula)) {
    return notation().number?.(formula, composer) ?? composeScalar(formula, composer, notation());
  }
  if (!(formula instanceof Cons)) return `'${prin1(formula)}`;
  if (is(formula, "var")) return composeVariable(formula, composer);
  if (isVector(formula)) return composeVector(formula, composer, notation());
  return composeApplication(formula, composer);
}

export function composeFormula(formula: Value, precedence: number): Composition {
  if (!isInteger(formula)) session().loadLibrary("calccomp");
  return composerAt(nesting().level, precedence).compose(formula, precedence);
}

/** A number as an operand, without the layout that a language may have for it. */
export const composeNumber = (number: Value, precedence: number): Composition =>
  composeOperand(number, composerAt(nesting().level, precedence));
