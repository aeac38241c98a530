/** (elisp) Output Variables: the other ways of writing a number. */
import { formatNumber } from "../lisp/format-numbers";
import {
  generalCategory,
  getValue,
  isCharacter,
  isSet,
  LispFloat,
  LispString,
  textOfChar,
  type LispNumber,
} from "../lisp/kernel";

const MAX_PRECISION = 15;
const ESCAPE_LETTERS: Record<number, string> = {
  8: "b",
  9: "t",
  10: "n",
  12: "f",
  13: "r",
  32: "s",
};

/** A format that breaks the rules is passed over. */
function formattedFloat(float: LispFloat): string | undefined {
  const format = getValue("float-output-format");
  const parts = format instanceof LispString && /^%\.(\d*)([efg])$/.exec(format.text);
  if (!parts || !Number.isFinite(float.value)) return undefined;
  const [, digits, conversion] = parts;
  const precision = Number(digits);
  const omitsPoint = digits !== "" && precision === 0;
  if (precision > MAX_PRECISION || (omitsPoint && conversion !== "f")) return undefined;
  const text = formatNumber(float, { flags: "", width: 0, precision, conversion });
  return !omitsPoint && /^-?\d+$/.test(text) ? `${text}.0` : text;
}

function characterSyntax(char: number, readably: boolean): string | undefined {
  if (char in ESCAPE_LETTERS) return `?\\${ESCAPE_LETTERS[char]}`;
  if (!/^(?:[LNPS]|Co)/.test(generalCategory(char))) return undefined;
  const text = textOfChar(char);
  return readably && /["'();[\\\]{}]/.test(text) ? `?\\${text}` : `?${text}`;
}

export function specialNumberText(value: LispNumber, readably: boolean): string | undefined {
  if (value instanceof LispFloat) return formattedFloat(value);
  const asCharacter = isCharacter(value) && isSet("print-integers-as-characters");
  return asCharacter ? characterSyntax(value, readably) : undefined;
}
