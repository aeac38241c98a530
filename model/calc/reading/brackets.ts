/** (calc) Formulas, Complex Numbers, Interval Forms, Vectors and Matrices: what brackets enclose. */
import { unsupported, type Value } from "../../lisp/kernel";
import { makeComplex, makePolar } from "../arithmetic/complex";
import { CLOSED_ABOVE, CLOSED_BELOW } from "../arithmetic/forms";
import { is, isAngle, isReal, make, makeCall, makeVariable } from "../formula";
import { orFault, SyntaxFault, type Scanner } from "./scanner";

export interface FormulaSource {
  readonly scanner: Scanner;
  /** A formula with no operator weaker than this outside brackets. */
  formula(weakest?: number): Value;
  /** A formula with no infix or postfix operator outside brackets. */
  operand(): Value;
  /** One or more formulas with commas between them. */
  formulas(): Value[];
}

const infinity = (): Value => makeVariable("inf");

/** Reads from an opening bracket to the closing one. The token after each is read in the outer mode. */
export function enclosed<Result>(
  scanner: Scanner,
  body: () => Result,
  spacesSeparate = false,
): Result {
  scanner.advance();
  const result = scanner.withSpacesSeparating(spacesSeparate, body);
  scanner.advance();
  return result;
}

export function expectCloser(scanner: Scanner, closer: string): void {
  if (!scanner.isAtCloser(closer)) scanner.fail(`Expected \`${closer === "}" ? "]" : closer}'`);
}

/** The arguments of a call, from its opening bracket on. */
export function readArguments(source: FormulaSource, closer: string): Value[] {
  const { scanner } = source;
  return enclosed(scanner, () => {
    const args = scanner.isAtCloser(closer) ? [] : source.formulas();
    return scanner.isAtCloser(closer) ? args : scanner.fail("Expected `)'");
  });
}

export const readSubscripts = (source: FormulaSource): Value[] =>
  enclosed(source.scanner, () => {
    const indices = source.formulas();
    return source.scanner.isAt("]") ? indices : source.scanner.fail("Expected `]'");
  });

function readInterval(source: FormulaSource, low: Value, lowBit: number, closer: string): Value {
  const { scanner } = source;
  scanner.advance();
  const closing = closer === ")" ? "]" : closer;
  const high = scanner.isAtCloser(")", closing) ? infinity() : source.formula();
  if (scanner.isAt(")")) return make("intv", lowBit, low, high);
  if (!scanner.isAt(closing)) expectCloser(scanner, closer);
  return make("intv", lowBit + CLOSED_ABOVE, low, high);
}

function rectangular(real: Value, imaginary: Value): Value {
  if (isReal(real) && isReal(imaginary)) return makeComplex(real, imaginary);
  return make("+", real, make("*", imaginary, makeVariable("i")));
}

function polar(radius: Value, angle: Value): Value {
  if (isReal(radius) && isAngle(angle)) return makePolar(radius, angle);
  return unsupported("a polar number with formulas for parts");
}

export function readParenthesized(source: FormulaSource): Value {
  const { scanner } = source;
  const contents = scanner.withSpacesSeparating(false, () => {
    scanner.advance();
    let value = scanner.isAtRange() ? make("neg", infinity()) : source.formula();
    if (scanner.isAtRange()) return readInterval(source, value, 0, ")");
    if (scanner.isAt(",", ";")) {
      const combine = scanner.advance().text === "," ? rectangular : polar;
      value = combine(value, source.formula());
    }
    if (!(is(value, "intv") && scanner.isAt("]"))) expectCloser(scanner, ")");
    return value;
  });
  scanner.advance();
  return contents;
}

/** Whether the brackets that open here hold a comma of their own, even one inside a string. */
function holdsComma({ text, token }: Scanner): boolean {
  let depth = 0;
  for (const char of text.slice(token.end)) {
    if (char === "," && depth === 0) return true;
    if ("([{".includes(char)) depth++;
    if (")]}".includes(char) && --depth < 0) break;
  }
  return false;
}

function skipSpaces(scanner: Scanner): void {
  while (scanner.token.kind === "space") scanner.advance();
}

function readRow(source: FormulaSource, closer: string): Value[] {
  const { scanner } = source;
  const elements: Value[] = [];
  do {
    if (elements.length > 0 && scanner.isAt(",")) scanner.advance();
    skipSpaces(scanner);
    elements.push(source.formula());
    skipSpaces(scanner);
  } while (!scanner.isAtCloser(closer, ";") && !scanner.isAtRange());
  return elements;
}

function readRemainingRows(source: FormulaSource, first: Value[], closer: string): Value {
  const { scanner } = source;
  const rows = [make("vec", ...first)];
  while (scanner.isAt(";")) {
    scanner.advance();
    rows.push(make("vec", ...readRow(source, closer)));
  }
  expectCloser(scanner, closer);
  return rows.length > 1 ? make("vec", ...rows) : rows[0];
}

function readFirstRow(source: FormulaSource, closer: string): Value[] {
  const { scanner } = source;
  skipSpaces(scanner);
  if (scanner.isAtCloser(closer)) return [];
  return scanner.isAtRange() ? [make("neg", infinity())] : readRow(source, closer);
}

/** Where spaces cannot separate the first row, as in `[a - b]`, they are ignored throughout. */
function readSpacedFirstRow(source: FormulaSource): Value[] {
  const { scanner } = source;
  skipSpaces(scanner);
  const start = scanner.token;
  const spaced = orFault(() => readFirstRow(source, "]"));
  if (!(spaced instanceof SyntaxFault)) return spaced;
  scanner.token = start;
  scanner.spacesSeparate = false;
  const unspaced = orFault(() => readFirstRow(source, "]"));
  if (unspaced instanceof SyntaxFault) throw spaced;
  return unspaced;
}

export function readVector(source: FormulaSource): Value {
  const { scanner } = source;
  const closer = scanner.isAt("{") ? "}" : "]";
  const spaced = closer === "]" && !holdsComma(scanner);
  const spacedOutside = scanner.spacesSeparate;
  const contents = (): Value => {
    const first = spaced ? readSpacedFirstRow(source) : readFirstRow(source, closer);
    if (!scanner.isAtRange()) return readRemainingRows(source, first, closer);
    scanner.spacesSeparate = spacedOutside;
    const low = first.length > 1 ? makeCall("mul", ...first) : first[0];
    return readInterval(source, low, CLOSED_BELOW, closer);
  };
  return enclosed(scanner, contents, spaced);
}
