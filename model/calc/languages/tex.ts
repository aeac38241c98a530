/** (calc) TeX and LaTeX Language Modes */
import { getValue, NIL, type Value } from "../../lisp/kernel";
import { isLowProfile } from "../composition/brackets";
import { horizontal, stack, type Composer, type Composition } from "../composition/composition";
import { composeList, listParts } from "../composition/lists";
import { integerMode } from "../vocabulary/display-modes";
import {
  CONDITIONAL,
  fence,
  infix,
  infixRight,
  PATTERNS,
  postfix,
  prefix,
  spelled,
  SUMS,
} from "../vocabulary/vocabulary";
import type { Language, SpecialForm } from "../composition/notation";
import { evaluatesTo, interval, isPlainFactor } from "./typesetting";

const command = (name: string): string => `\\${name}`;

const GREEK =
  "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau " +
  "upsilon phi chi psi omega varepsilon vartheta varpi varrho varphi " +
  "Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega";

const LONG_NAME = /^[a-zA-Z][a-zA-Z0-9]+$/;

/** The numeric argument of `calc-tex-language`. */
const option = (): number | undefined =>
  getValue("calc-language-option") === NIL
    ? undefined
    : integerMode("calc-language-option", -Infinity, Infinity);

const bigOperator =
  (name: string): SpecialForm =>
  ([term, index, low, high], { compose }) => {
    const limits = [compose(index, 0)];
    if (low !== undefined) limits.push("=", compose(low, 0));
    if (high !== undefined) limits.push("}^{", compose(high, 0));
    return horizontal(command(name), "_{", ...limits, "}{", compose(term, 0), "}");
  };

function protectedName(name: string): string {
  const protection = option();
  if (!protection || !LONG_NAME.test(name)) return name;
  return protection < 0 ? command(name) : `\\hbox{${name}}`;
}

function callBrackets(name: string, args: Value[]): [string, string] {
  if (args.length !== 1 || !isLowProfile(args[0])) return ["\\left( ", " \\right)"];
  return name.startsWith("\\") && isPlainFactor(args[0]) ? ["{", "}"] : ["(", ")"];
}

function matrix(rows: Value[][], composer: Composer): Composition {
  const lines = rows.map((row, index) =>
    horizontal(
      ...listParts(row, composer, " & ", 0),
      ...(index < rows.length - 1 ? [" \\cr "] : []),
    ),
  );
  return Math.abs(option() ?? 1) !== 1
    ? stack("left", 0, ["\\matrix{", ...lines, "}"])
    : horizontal("\\matrix{ ", ...lines, " }");
}

export const tex: Language = {
  name: "tex",
  operators: {
    ...SUMS,
    ...PATTERNS,
    ...spelled("acute bar breve check dot grave hat tilde", (name) => prefix(command(name), 950)),
    dotdot: prefix("\\ddot", 950),
    under: prefix("\\underline", 950),
    Vec: prefix("\\vec", 950),
    abs: fence("|", "|"),
    floor: fence("\\lfloor", "\\rfloor"),
    ceil: fence("\\lceil", "\\rceil"),
    sdev: infix("\\pm", 300, 300),
    fact: postfix("!", 210),
    "^": infixRight("^", 200),
    subscr: infixRight("_", 200),
    neg: prefix("-", 197),
    "*": infixRight("\\times", 190),
    "/": infix("/", 185),
    choose: infix("\\choose", 170),
    "%": infix("\\mod", 170),
    lt: infix("<", 160),
    gt: infix(">", 160),
    leq: infix("\\leq", 160),
    geq: infix("\\geq", 160),
    eq: infix("=", 160),
    neq: infix("\\neq", 160),
    lnot: prefix("\\lnot", 121),
    land: infix("\\land", 110),
    lor: infix("\\lor", 100),
    if: CONDITIONAL,
    assign: infixRight("\\gets", 50),
    evalto: infix("\\to", 40),
  },
  functionNames: {
    ...spelled("sin cos tan sec csc cot sinh cosh tanh coth arcsin arccos arctan", command),
    ...spelled("arg det exp gcd ln max min", command),
    log10: "\\log",
    moebius: "\\mu",
    totient: "\\phi",
  },
  variableNames: {
    ...spelled(GREEK, command),
    ...spelled("texbp texcc texdd texpc texpt texsp", (unit) => unit.slice("tex".length)),
    ell: "\\ell",
    varsigma: "\\sigma",
    inf: "\\infty",
    uinf: "\\infty",
    pc: "parsec",
    pt: "pint",
  },
  imaginaryUnit: "i",
  ellipsis: "\\ldots",
  specialForms: {
    intv: interval(" \\ldots "),
    evalto: evaluatesTo("\\evalto ", " \\to "),
    sqrt: ([radicand], { compose }) => horizontal("\\sqrt{", compose(radicand, 0), "}"),
    sum: bigOperator("sum"),
    prod: bigOperator("prod"),
  },
  variable: (name) => (option() && LONG_NAME.test(name) ? `\\hbox{${name}}` : undefined),
  call(plainName, args, composer) {
    const name = protectedName(plainName);
    const [open, close] = callBrackets((option() ?? 0) < 0 ? name : plainName, args);
    return horizontal(name, open, composeList(args, composer), close);
  },
  matrix,
};
