/** (calc) C FORTRAN Pascal */
import type { Value } from "../../lisp/kernel";
import { is, partsOf } from "../formula";
import { horizontal } from "../composition/composition";
import { composeList } from "../composition/lists";
import {
  CONDITIONAL,
  infix,
  infixRight,
  ORDERINGS,
  PATTERNS,
  prefix,
  spelled,
  SUMS,
} from "../vocabulary/vocabulary";
import type { Language, SpecialForm } from "../composition/notation";

/** Writes a subscript as an array reference. */
export const indexing =
  (open: string, close: string): SpecialForm =>
  ([array, ...indices], composer) =>
    horizontal(composer.compose(array, 1000), open, composeList(indices, composer), close);

function allIndices([array, ...indices]: Value[]): Value[] {
  return is(array, "calcFunc-subscr")
    ? allIndices([...partsOf(array), ...indices])
    : [array, ...indices];
}

/** Writes a subscript of a subscript as one reference, a[i, j]. */
const multipleIndexing =
  (open: string, close: string): SpecialForm =>
  (args, composer) =>
    indexing(open, close)(allIndices(args), composer);

const ARITHMETIC = { ...SUMS, "*": infix("*", 190), "/": infix("/", 190) };

const INVERSE_FUNCTIONS = spelled("arcsin arccos arctan arctan2 arcsinh arccosh arctanh", (name) =>
  name.replace("arc", "a"),
);

export const c: Language = {
  name: "c",
  operators: {
    ...ARITHMETIC,
    ...ORDERINGS,
    ...PATTERNS,
    lnot: prefix("!", 1000),
    not: prefix("~", 1000),
    neg: prefix("-", 197),
    "%": infix("%", 190),
    lsh: infix("<<", 170),
    rsh: infix(">>", 170),
    eq: infix("==", 150),
    neq: infix("!=", 150),
    and: infix("&", 140),
    xor: infixRight("^", 130),
    or: infix("|", 120),
    land: infix("&&", 110),
    lor: infix("||", 100),
    if: CONDITIONAL,
    pnot: prefix("!!!", 88),
    pand: infix("&&&", 85),
    assign: infixRight("=", 50),
  },
  functionNames: { ...INVERSE_FUNCTIONS, besJ: "jn", besY: "yn", gamma: "tgamma", max: "fmax" },
  variableNames: { pi: "M_PI", e: "M_E" },
  explicitProducts: true,
  vectorBrackets: "{}",
  integerPrefixes: { 8: "0", 16: "0x" },
  specialForms: { subscr: indexing("[", "]") },
  underscores: true,
  floatNumerators: true,
};

export const pascal: Language = {
  name: "pascal",
  operators: {
    ...ARITHMETIC,
    ...ORDERINGS,
    ...PATTERNS,
    lnot: prefix("not", 1000),
    "%": infix("mod", 190),
    idiv: infix("div", 190),
    and: infix("and", 190),
    neg: prefix("-", 185),
    or: infix("or", 180),
    xor: infix("xor", 180),
    lsh: infix("shl", 180),
    rsh: infix("shr", 180),
    in: infix("in", 160),
    eq: infix("=", 160),
    neq: infix("<>", 160),
    assign: infixRight(":=", 50),
  },
  explicitProducts: true,
  integerPrefixes: { 16: "$" },
  specialForms: { subscr: multipleIndexing("[", "]") },
  underscores: true,
};

export const fortran: Language = {
  name: "fortran",
  operators: {
    ...ARITHMETIC,
    ...PATTERNS,
    "^": infixRight("**", 200),
    neg: prefix("-", 191),
    lt: infix(".LT.", 160),
    gt: infix(".GT.", 160),
    leq: infix(".LE.", 160),
    geq: infix(".GE.", 160),
    eq: infix(".EQ.", 160),
    neq: infix(".NE.", 160),
    lnot: prefix(".NOT.", 121),
    land: infix(".AND.", 110),
    lor: infix(".OR.", 100),
    assign: infixRight("=", 50),
  },
  functionNames: {
    ...INVERSE_FUNCTIONS,
    conj: "conjg",
    ftrunc: "aint",
    im: "aimag",
    ln: "log",
    re: "real",
    round: "nint",
  },
  explicitProducts: true,
  vectorBrackets: "//",
  specialForms: { subscr: multipleIndexing("(", ")") },
  underscores: true,
  floatNumerators: true,
};
