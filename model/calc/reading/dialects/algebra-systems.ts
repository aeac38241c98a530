/** (calc) Mathematica Language Mode, Maple Language Mode */
import type { Value } from "../../../lisp/kernel";
import { CLOSED_ABOVE, CLOSED_BELOW } from "../../arithmetic/forms";
import { make, makeCall } from "../../formula";
import type { FormulaSource } from "../brackets";
import type { Dialect } from "../dialect";
import { leftToRight, rightToLeft } from "../operators";
import { RANGE } from "../spellings";

function readPart(source: FormulaSource, whole: Value): Value {
  const index = source.formula();
  source.scanner.expect("]", "]]");
  source.scanner.expect("]", "]]");
  return makeCall("subscr", whole, index);
}

const ASSIGNMENT = rightToLeft("calcFunc-assign", 50);

export const mathematica: Dialect = {
  bracketsCall: true,
  token: (scanner, start) => scanner.matched("punctuation", /\[\[|[-:]>/y, start),
  operators: {
    infix: {
      "[[": { ...leftToRight(undefined, 250), read: readPart },
      "=": ASSIGNMENT,
      "->": ASSIGNMENT,
      ":>": ASSIGNMENT,
    },
  },
};

const RANGE_PRECEDENCE = 165;

const readRange = (source: FormulaSource, low: Value): Value =>
  make("intv", CLOSED_BELOW + CLOSED_ABOVE, low, source.formula(RANGE_PRECEDENCE));

/** The word only announces the list of rows after it. */
const MATRIX = rightToLeft(undefined, 300);

export const maple: Dialect = {
  underscores: true,
  bracketSubscripts: true,
  operators: {
    infix: {
      "**": rightToLeft("^", 200),
      [RANGE]: { ...rightToLeft(undefined, RANGE_PRECEDENCE), read: readRange },
    },
    prefix: { matrix: MATRIX, MATRIX },
  },
  heads: { irem: "%" },
};
