/** (calc) Mathematica Language Mode */
import { upcaseText } from "../../lisp/kernel";
import { horizontal } from "../composition/composition";
import {
  infix,
  infixRight,
  ORDERINGS,
  PATTERNS,
  postfix,
  prefix,
  spelled,
  SUMS,
} from "../vocabulary/vocabulary";
import type { Language } from "../composition/notation";

const capitalized = (name: string): string => upcaseText(name[0]) + name.slice(1);

export const mathematica: Language = {
  name: "math",
  operators: {
    ...SUMS,
    ...ORDERINGS,
    ...PATTERNS,
    fact: postfix("!", 210),
    dfact: postfix("!!", 210),
    "^": infixRight("^", 200),
    neg: prefix("-", 197),
    "/": infix("/", 195),
    "*": infix("*", 190),
    eq: infix("==", 150),
    neq: infix("!=", 150),
    lnot: prefix("!", 121),
    land: infix("&&", 110),
    lor: infix("||", 100),
    assign: infixRight(":=", 50),
  },
  functionNames: {
    ...spelled("sin cos tan sec csc cot sinh cosh tanh sech csch coth", capitalized),
    ...spelled("abs arg det exp floor gamma if im max min mod random re round", capitalized),
    ...spelled("sign sqrt", capitalized),
    ...spelled("arcsin arccos arctan arcsinh arccosh arctanh", (name) =>
      "Arc".concat(capitalized(name.slice("arc".length))),
    ),
    ceil: "Ceiling",
    choose: "Binomial",
    conj: "Conjugate",
    deriv: "D",
    gcd: "GCD",
    integ: "Integrate",
    inv: "Inverse",
    lcm: "LCM",
    ln: "Log",
    moebius: "MoebiusMu",
    tderiv: "Dt",
    totient: "EulerPhi",
    trn: "Transpose",
    vconcat: "Join",
    vlen: "Length",
  },
  variableNames: {
    ...spelled("pi e i", capitalized),
    phi: "GoldenRatio",
    gamma: "EulerGamma",
    inf: "Infinity",
    uinf: "ComplexInfinity",
    nan: "Indeterminate",
  },
  callBrackets: ["[", "]"],
  vectorBrackets: "{}",
  imaginaryUnit: "I",
  radixMark: "^^",
  specialForms: {
    subscr: ([array, index], { compose }) =>
      horizontal(compose(array, 1000), "[[", compose(index, 0), "]]"),
  },
};
