/** (calc) C FORTRAN Pascal */
import { downcaseText, unsupported, upcaseText, type Value } from "../../../lisp/kernel";
import { makeCall } from "../../formula";
import { vocabulary } from "../../vocabulary/selection";
import { enclosed, readVector, type FormulaSource } from "../brackets";
import type { Dialect, SpecialReader } from "../dialect";
import { CLOSER } from "../operators";
import type { Scanner, Token } from "../scanner";

/** A function of C that stands for a formula in its arguments. Any token closes the call. */
const expanded =
  (expand: (args: Value[]) => Value): SpecialReader =>
  (source) =>
    expand(enclosed(source.scanner, () => source.formulas()));

const bessel = (name: string, order: number): SpecialReader =>
  expanded((args) => makeCall(name, order, ...args));

export const c: Dialect = {
  underscores: true,
  bracketSubscripts: true,
  token: (scanner, start) => scanner.matched("number", /0x[\da-f]+/iy, start),
  calls: {
    j0: bessel("besJ", 0),
    j1: bessel("besJ", 1),
    y0: bessel("besY", 0),
    y1: bessel("besY", 1),
    fma: expanded((args) => {
      if (args.length < 3) unsupported("fma with fewer than three arguments");
      return makeCall("add", makeCall("mul", args[0], args[1]), args[2]);
    }),
  },
};

const filter = (text: string): string => (vocabulary().ignoresCase ? downcaseText(text) : text);

export const pascal: Dialect = {
  filter,
  underscores: true,
  bracketSubscripts: true,
  token: (scanner, start) => scanner.matched("number", /\$[\da-f]+(?![\da-zα-ω])/iy, start),
};

/** For the innermost vector between slashes: the token after its closing slash, once that is read. */
const openVectors = new WeakMap<Scanner, { resumeAt?: Token }>();

function readSlashed(source: FormulaSource): Value {
  const { scanner } = source;
  const outer = openVectors.get(scanner);
  const open: { resumeAt?: Token } = {};
  openVectors.set(scanner, open);
  try {
    const vector = readVector(source);
    const { resumeAt = scanner.token } = open;
    const expected = open.resumeAt ? scanner.tokenAfter(resumeAt).start : scanner.text.length;
    if (scanner.token.start !== expected) unsupported("a slash that is paired with a bracket");
    scanner.token = resumeAt;
    return vector;
  } finally {
    if (outer) openVectors.set(scanner, outer);
    else openVectors.delete(scanner);
  }
}

/** A slash with no operand after it closes the nearest bracket, as the end of the text would. */
function closeSlashed({ scanner }: FormulaSource, left: Value): Value {
  const open = openVectors.get(scanner) ?? scanner.fail("Unmatched closing `/'");
  open.resumeAt = scanner.token;
  scanner.token = { ...scanner.token, kind: "end", text: "" };
  return left;
}

export const fortran: Dialect = {
  filter,
  underscores: true,
  token(scanner, start) {
    const word = scanner.matched("punctuation", /\.[a-z]{2,3}\./iy, start);
    return word && { ...word, text: upcaseText(word.text) };
  },
  operators: {
    prefix: { "/": { ...CLOSER, read: readSlashed } },
    postfix: { "/": { ...CLOSER, read: closeSlashed } },
  },
};
