/** Calc rewrites the text before it parses it, and error positions count in the rewritten text. */
import { policy, unsupported } from "../../lisp/kernel";

const SUPERSCRIPTS = /[⁰¹²³⁴-⁹⁺⁻⁽⁾ⁱⁿ]+/g;
const SUBSCRIPTS = /[₀-₉₊₋₍₎]+/g;
const FRACTIONS = /[¼½¾⅓-⅞]/g;

const SYMBOLS: Record<string, string> = {
  "±": "+/-",
  "×": "*",
  "∗": "*",
  "÷": ":",
  "⅟": "1:",
  "−": "-",
  "∕": "/",
  "∞": "inf",
  "≤": "<=",
  "≦": "<=",
  "≥": ">=",
  "≧": ">=",
  "\u00b5": "\u03bc",
};

/** Letters that Emacs's case folding confuses with those of names, or with the micro sign. */
const CONFUSABLE_LETTERS = /\u0345|[\u039c\u03bc\u03d0-\u03f5\u1fbe\u2126]/;

/** (calc) Fractions: whether the fraction slash stands for a colon. */
export const readsFractionSlash = policy(true);

export const RANGE = "\\dots";

/** In a row of periods, the pairs that mean a range are found from the right. */
function respellRanges(text: string): string {
  const respelled = text.replace(/\.\.(?=\.?[^.])/g, RANGE);
  return respelled === text ? text : respellRanges(respelled);
}

export function respell(text: string): string {
  if (CONFUSABLE_LETTERS.test(text))
    unsupported("mu, or a variant Greek letter, in a Calc formula");
  const plain = text
    .replace(SUPERSCRIPTS, (run) => `^(${run.normalize("NFKD")})`)
    .replace(SUBSCRIPTS, (run) => `_(${run.normalize("NFKD")})`)
    .replace(FRACTIONS, (fraction) => `(${fraction.normalize("NFKD").replace("⁄", ":")})`)
    .replace(/⁄/g, (slash) => (readsFractionSlash() ? ":" : slash))
    .replace(/[^ -~]/g, (char) => SYMBOLS[char] ?? char);
  return respellRanges(plain);
}
