/** (calc) Eqn Language Mode */
import type { Value } from "../../lisp/kernel";
import { isLowProfile } from "../composition/brackets";
import {
  breakPoint,
  horizontal,
  type Composer,
  type Composition,
} from "../composition/composition";
import { columnsOf, composeList, matrixAlignment } from "../composition/lists";
import { makeCall, makeVariable } from "../formula";
import {
  CONDITIONAL,
  fence,
  infix,
  infixRight,
  ORDERINGS,
  PATTERNS,
  postfix,
  prefix,
  spelled,
} from "../vocabulary/vocabulary";
import type { Language } from "../composition/notation";
import { evaluatesTo, interval, isPlainFactor } from "./typesetting";

/** The functions that eqn sets in roman type. */
const ROMAN = /^(ln|log|exp|(sin|cos|tan|sec|csc|cot)h?|arc ?(sin|cos|tan)h?)$/;

const COLUMN_WORDS = { left: "lcol ", center: "ccol ", right: "rcol " };

function callBrackets(name: string, args: Value[]): [string, string] {
  if (args.length !== 1 || !isLowProfile(args[0])) return ["{left ( ", " right )}"];
  return ROMAN.test(name) && isPlainFactor(args[0]) ? ["~{", "}"] : [" ( ", " )"];
}

function matrix(rows: Value[][], composer: Composer): Composition {
  const columns = columnsOf(rows).flatMap((column) => [
    COLUMN_WORDS[matrixAlignment()],
    breakPoint(composer.level),
    "{ ",
    composeList(column, composer.deeper(), " above ", 1000),
    " } ",
  ]);
  return horizontal("matrix { ", ...columns, "}");
}

export const eqn: Language = {
  name: "eqn",
  operators: {
    ...ORDERINGS,
    ...PATTERNS,
    ...spelled("bar dot dotdot dyad hat tilde under", (name) => postfix(name, 950)),
    Vec: postfix("vec", 950),
    Prime: postfix("prime", 950, 0),
    subscr: infixRight("sub", 930),
    "^": infixRight("sup", 920),
    sqrt: prefix("sqrt", 910),
    "/": infix("over", 900),
    abs: fence("|", "|"),
    floor: fence("left floor", "right floor"),
    ceil: fence("left ceil", "right ceil"),
    sdev: infix("+-", 300, 300),
    fact: postfix("!", 210),
    neg: prefix("-", 197),
    "*": infixRight("times", 190),
    "%": infix("%", 180),
    "+": infix("+", 170),
    "-": infix("-", 170),
    eq: infix("=", 160),
    neq: infix("!=", 160),
    lnot: prefix("!", 121),
    land: infix("&&", 110),
    lor: infix("||", 100),
    if: CONDITIONAL,
    assign: infixRight("<-", 50),
    evalto: infix("->", 40),
  },
  functionNames: {
    ...spelled("arcsin arccos arctan arcsinh arccosh arctanh", (name) =>
      name.replace("arc", "arc "),
    ),
    gamma: "GAMMA",
    moebius: "mu",
    totient: "phi",
  },
  variableNames: { uinf: "inf" },
  imaginaryUnit: "i",
  specialForms: { intv: interval(" ... "), evalto: evaluatesTo("evalto ", " -> ") },
  variable: (name, { compose, precedence }) =>
    /.'$/.test(name)
      ? compose(makeCall("Prime", makeVariable(name.slice(0, -1))), precedence)
      : undefined,
  call(name, args, composer) {
    const [open, close] = callBrackets(name, args);
    const primed = name.replace(/'+$/, (primes) => " prime".repeat(primes.length));
    return horizontal(primed, open, composeList(args, composer, " , "), close);
  },
  matrix,
};
