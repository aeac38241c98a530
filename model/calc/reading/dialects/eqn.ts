/** (calc) Eqn Language Mode */
import { princ, sym, unsupported, type Value } from "../../../lisp/kernel";
import { is, make, makeCall, partsOf } from "../../formula";
import { lookUp } from "../../vocabulary/vocabulary";
import { expectCloser, type FormulaSource } from "../brackets";
import type { Dialect } from "../dialect";
import { leftToRight } from "../operators";
import { punctuation, type Scanner, type Token } from "../scanner";

const IGNORED = ["~", "^", "roman", "italic", "bold", "mark", "lineup", "evalto"];
const IGNORED_WITH_ARGUMENT = ["size", "font", "up", "down", "fwd", "back"];

/** Words that join the next one if it fits, and are otherwise ignored. */
const FIRST_WORDS = {
  left: /^(floor|ceil)$/,
  right: /^(floor|ceil)$/,
  arc: /^(sin|cos|tan)h?$/,
};

const PUNCTUATION = { "{": "(", "}": ")", above: "," };

function joined(scanner: Scanner, first: Token, fits: RegExp): Token {
  const next = scanner.tokenAfter(first);
  return fits.test(next.text) ? { ...next, text: `${first.text} ${next.text}` } : next;
}

/** Emacs garbles an ignored word after a space mark, and a sign that a comment follows. */
const GARBLED =
  /[~^]\s*(?:(?:left|right)\b(?![\s~^]*(?:floor|ceil)\b)|arc\b(?![\s~^]*(?:sin|cos|tan)h?\b))|(?:<-|->|\+-)%%/y;

function token(scanner: Scanner, start: number): Token {
  if (scanner.matched("punctuation", GARBLED, start)) unsupported("text that eqn mode garbles");
  // Emacs keeps only the first character of these signs, and loses the character after them.
  const sign = scanner.matched("punctuation", /<-|->|\+-/y, start);
  if (sign) return { ...sign, text: sign.text[0], end: sign.end + 1 };
  const quote = scanner.matched("punctuation", /"/y, start);
  if (quote) {
    scanner.respellNext('"', "}", quote.end);
    return punctuation(quote, "(");
  }
  const found = scanner.plainTokenAt(start);
  if (IGNORED.includes(found.text)) return scanner.tokenAfter(found);
  if (IGNORED_WITH_ARGUMENT.includes(found.text))
    return scanner.tokenAfter(scanner.tokenAfter(found));
  const fits = lookUp(FIRST_WORDS, found.text);
  if (fits) return joined(scanner, found, fits);
  const mark = lookUp(PUNCTUATION, found.text);
  return mark ? punctuation(found, mark) : found;
}

/** A prime becomes part of the name of a variable or a function. */
function readPrime(source: FormulaSource, left: Value): Value {
  const { scanner } = source;
  if (!is(left, "var")) return makeCall("Prime", left);
  const names = partsOf(left).map((name) => `${princ(name)}'`);
  if (!scanner.isAt("(")) return make("var", ...names.map((name) => sym(name)));
  scanner.advance();
  const args = scanner.isAtCloser(")") ? [] : source.formulas();
  expectCloser(scanner, ")");
  scanner.advance();
  return makeCall(names[0], ...args);
}

function readMatrix(source: FormulaSource): Value {
  const { scanner } = source;
  const columns: Value[][] = [];
  scanner.advance();
  while (scanner.isAt("lcol", "ccol", "rcol")) {
    scanner.advance();
    scanner.expect("(", "{");
    columns.push(source.formulas());
    scanner.expect(")", "}");
  }
  scanner.expect(")", "}");
  const rows = (columns[0] ?? []).map((_, row) =>
    columns.map((column) => column[row] ?? unsupported("a matrix with a short column")),
  );
  return make("vec", ...rows.map((row) => make("vec", ...row)));
}

const EVALUATES_TO = leftToRight("calcFunc-evalto", 40);

export const eqn: Dialect = {
  token,
  operators: {
    infix: {
      "/": leftToRight("/", 180),
      "==": leftToRight("calcFunc-eq", 160),
      "=>": EVALUATES_TO,
    },
    postfix: { "=>": EVALUATES_TO, prime: { ...leftToRight(undefined, 950), read: readPrime } },
  },
  calls: { matrix: readMatrix },
};
