/** (calc) Formatting Lisp Functions: `math-read-number`. */
import {
  NIL,
  normalizeInteger,
  withBindings,
  wrongType,
  type Integer,
  type Value,
} from "../../lisp/kernel";
import { EXPONENT_LIMIT, makeFloat } from "../arithmetic/decimal";
import { makeErrorForm, makeModuloForm, negateAngle } from "../arithmetic/forms";
import { integerPower } from "../arithmetic/powers";
import {
  addReals,
  divideReals,
  makeFraction,
  multiplyReals,
  toDecimal,
  toFloat,
} from "../arithmetic/reals";
import { is, isAngle, isReal, make, partsOf } from "../formula";
import { isForeignLanguage } from "../vocabulary/selection";
import { carriedAgain, fromHours, fromMinutes, fromSeconds } from "./hms";

/** `undefined` when the text is no number. */
type Reading = Value | undefined;
type Notation = [pattern: RegExp, read: (...groups: string[]) => Reading];

const WORD_SIZE = 32;
const MAX_EXPONENT_DIGITS = 7;

function readDigits(digits: string, radix: string): bigint | undefined {
  let value = 0n;
  for (const digit of digits) {
    const weight = parseInt(digit, 36);
    if (!(weight < Number(radix))) return undefined;
    value = value * BigInt(radix) + BigInt(weight);
  }
  return value;
}

/** (calc) C FORTRAN Pascal: in C, a leading 0 makes an integer octal. */
const impliedRadix = (digits: string): string =>
  digits.startsWith("0") && isForeignLanguage("c", "giac") ? "8" : "10";

const HEXADECIMAL = { c: /^0x([\da-f]+)$/i, pascal: /^\$([\da-f]+)$/i };

function readRadixInteger(radix: string, mark: string, digits: string): Reading {
  const value = readDigits(digits, radix);
  if (value === undefined) return mark === "##" ? wrongType("number-or-marker-p", NIL) : undefined;
  const isComplement = mark === "##" && value >> BigInt(WORD_SIZE) === 0n;
  return normalizeInteger(isComplement ? BigInt.asIntN(WORD_SIZE, value) : value);
}

function readFraction(radix: string | undefined, ...parts: string[]): Reading {
  const [whole, numerator, denominator] = parts.map((digits) =>
    readDigits(digits, radix ?? impliedRadix(digits)),
  );
  if (whole === undefined || numerator === undefined || !denominator) return undefined;
  return makeFraction(whole * denominator + numerator, denominator);
}

function readRadixPoint(radix: string, wholeDigits: string, fractionDigits: string): Reading {
  const [whole, fraction] = [wholeDigits, fractionDigits].map((part) => readDigits(part, radix));
  if (whole === undefined || fraction === undefined) return undefined;
  const scale = BigInt(radix) ** BigInt(fractionDigits.length);
  return withBindings({ "calc-prefer-frac": NIL }, () =>
    addReals(whole, divideReals(fraction, scale)),
  );
}

function readRadixExponent(mantissaText: string, radix: string, exponentText: string): Reading {
  const [mantissa, exponent] = [mantissaText, exponentText].map((text) => readNumber(text));
  if (mantissa === undefined || exponent === undefined) return undefined;
  return multiplyReals(
    toFloat(mantissa),
    integerPower(toFloat(Number(radix)), BigInt(exponent as Integer)),
  );
}

function readExponent(mantissaText: string, sign: string, digits: string): Reading {
  const value = mantissaText === "" ? 1 : readNumber(mantissaText, true);
  if (digits.length > MAX_EXPONENT_DIGITS || Number(digits) >= EXPONENT_LIMIT) return undefined;
  if (value === undefined || !isReal(value)) return undefined;
  const { mantissa, exponent } = toDecimal(value);
  return makeFloat(mantissa, exponent + Number(sign + digits));
}

/** What follows an HMS mark is a number in its own right, or zero when it is left out. */
function readMarked(build: (marked: Value, rest: Value) => Reading): Notation[1] {
  return (markedText, restText) => {
    const [marked, rest] = [markedText, restText || "0"].map((text) => readNumber(text));
    return marked === undefined || rest === undefined ? undefined : build(marked, rest);
  };
}

function readPair(texts: string[], build: (a: Value, b: Value) => Value): Reading {
  const [a, b] = texts.map((text) => readNumber(text));
  return a !== undefined && b !== undefined && isAngle(a) && isAngle(b)
    ? carriedAgain(build(a, b))
    : undefined;
}

function negated(value: Value): Value {
  if (isAngle(value)) return negateAngle(value);
  if (is(value, "neg")) return partsOf(value)[0];
  const [first, second] = partsOf(value);
  if (is(value, "sdev")) return makeErrorForm(negateAngle(first), second);
  return is(value, "mod") ? makeModuloForm(negateAngle(first), second) : make("neg", value);
}

function readSigned(sign: string, text: string): Reading {
  const value = readNumber(text);
  if (value === undefined) return undefined;
  return carriedAgain(sign === "+" ? value : negated(value));
}

/** The first notation that fits decides; its reader gets the pattern's groups. */
const notations: Notation[] = [
  [/^([-+_])(.*)$/, readSigned],
  [/^(.*)mod(.*)$/i, (...texts) => readPair(texts, makeModuloForm)],
  [/^(.*)\+\/-(.*)$/, (...texts) => readPair(texts, makeErrorForm)],
  [/^(0*([2-9]|1[0-4])(?:#|\^\^)[\da-d.]+)e([-+]?\d+)$/i, readRadixExponent],
  [/^(\d+)(##?|\^\^)([\da-z]+)$/i, readRadixInteger],
  [
    /^(\d+)(?:#|\^\^)([\da-z]*)[:/]([\da-z]*)$/i,
    (radix, top, bottom) => readFraction(radix, "", top || "1", bottom || "1"),
  ],
  [
    /^(\d+)(?:#|\^\^)([\da-z]*)[:/]([\da-z]*)[:/]([\da-z])$/i,
    (radix, whole, top, bottom) => readFraction(radix, whole, top || "1", bottom),
  ],
  [/^(\d+)(?:#|\^\^)([\da-z]*)\.([\da-z]*)$/i, readRadixPoint],
  [/^([^#^]+)[@ho](.*)$/i, readMarked(fromHours)],
  [/^([^#^]+)de?g?(.*)$/i, readMarked(fromHours)],
  [/^([^'#^]+)['m](.*)$/i, readMarked(fromMinutes)],
  [/^([^"#^]+)["s]$/i, readMarked(fromSeconds)],
  [
    /^(?:(\d*)[:/])?(\d*)[:/](\d*)$/,
    // Without a numerator, the denominator is ignored and the fraction counts as one.
    (whole = "", top, bottom) => readFraction(undefined, whole, top || "1", top ? bottom : "1"),
  ],
  [
    /^(?=.*\d)(\d*)\.(\d*)$/,
    (whole, fraction) => makeFloat(BigInt(whole + fraction), -fraction.length),
  ],
  [/^([^:/#]*)e([-+]?)(\d+)$/i, readExponent],
];

function readCompact(compact: string, isDecimal: boolean): Reading {
  if (/^\d+$/.test(compact))
    return readRadixInteger(isDecimal ? "10" : impliedRadix(compact), "#", compact);
  for (const [language, pattern] of Object.entries(HEXADECIMAL)) {
    const digits = pattern.exec(compact)?.[1];
    if (digits && isForeignLanguage(language)) return readRadixInteger("16", "#", digits);
  }
  for (const [pattern, read] of notations) {
    const match = pattern.exec(compact);
    if (match) return read(...match.slice(1));
  }
  return undefined;
}

/** `isDecimal` keeps a plain run of digits from being octal. */
export function readNumber(text: string, isDecimal = false): Reading {
  const compact = text.replace(/[ \t\n\r\f]/g, "");
  let value = readCompact(compact, isDecimal && /^ *\d+ *$/.test(text));
  if (value === undefined) return undefined;
  for (let blanks = text.length - compact.length; blanks > 0; blanks--) value = carriedAgain(value);
  return value;
}
