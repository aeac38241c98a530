/** (calc) Maple Language Mode */
import { horizontal } from "../composition/composition";
import { composeList, elementPrecedence, vectorStyle } from "../composition/lists";
import { make } from "../formula";
import { infix, infixRight, PATTERNS, postfix, prefix, SUMS } from "../vocabulary/vocabulary";
import type { Language } from "../composition/notation";
import { indexing } from "./programming";

export const maple: Language = {
  name: "maple",
  operators: {
    ...SUMS,
    ...PATTERNS,
    fact: postfix("!", 210),
    "^": infixRight("^", 200),
    neg: prefix("-", 197),
    "*": infix("*", 191),
    "/": infix("/", 191),
    vint: infix("intersect", 191),
    vunion: infix("union", 180),
    vdiff: infix("minus", 180),
    "%": infix("mod", 170, 170),
    lt: infix("<", 160, 160),
    gt: infix(">", 160, 160),
    leq: infix("<=", 160, 160),
    geq: infix(">=", 160, 160),
    eq: infix("=", 160, 160),
    neq: infix("<>", 160, 160),
    lnot: prefix("not", 121),
    land: infix("and", 110),
    lor: infix("or", 100),
    assign: infixRight(":=", 50),
  },
  functionNames: {
    bern: "bernoulli",
    choose: "binomial",
    cross: "crossprod",
    deriv: "diff",
    gamma: "GAMMA",
    gcd: "igcd",
    idiv: "iquo",
    in: "member",
    integ: "int",
    inv: "inverse",
    lcm: "ilcm",
    prfac: "ifactor",
    prime: "isprime",
    tr: "trace",
    trn: "transpose",
    vlen: "length",
  },
  variableNames: { pi: "Pi", e: "E", i: "I", inf: "infinity", uinf: "infinity", nan: "infinity" },
  explicitProducts: true,
  imaginaryUnit: "I",
  underscores: true,
  specialForms: {
    subscr: indexing("[", "]"),
    intv: ([, low, high], { compose }) => horizontal(compose(low, 0), " .. ", compose(high, 0)),
  },
  matrix(rows, composer) {
    const { open, close, separator } = vectorStyle();
    const vectors = rows.map((row) => make("vec", ...row));
    const items = composeList(vectors, composer, separator, elementPrecedence(vectors));
    return horizontal("matrix(", open, items, close, ")");
  },
};
