/** (calc) TeX and LaTeX Language Modes */
import { getValue, NIL, unsupported } from "../../../lisp/kernel";
import { is, makeCall, partsOf } from "../../formula";
import { integerMode } from "../../vocabulary/display-modes";
import { lookUp } from "../../vocabulary/vocabulary";
import type { Dialect, SpecialReader } from "../dialect";
import { leftToRight } from "../operators";
import { LETTER, punctuation, type Scanner, type Token } from "../scanner";

const commands = (names: string): string[] => names.split(" ").map((name) => `\\${name}`);

/** Spacing, sizes and fonts. */
const IGNORED = [
  "\\ ",
  ...commands("hbox mbox text left right , > : ; ! quad qquad hfil hfill evalto"),
  ...commands("displaystyle textstyle dsize tsize scriptstyle scriptscriptstyle ssize sssize"),
  ...commands("rm bf it sl roman bold italic slanted cal mit Cal Bbb frak goth"),
];

const MATRICES = commands("matrix pmatrix bmatrix");

const PUNCTUATION = {
  "{": "(",
  "}": ")",
  "&": ",",
  "\\{": "[",
  "\\}": "]",
  "\\cr": ";",
  "\\\\": ";",
  "\\*": "*",
};

/** From any backslash Emacs jumps to the next boxed name, and loses all that stands between. */
const UP_TO_BOXED_NAME = new RegExp(String.raw`(?=\\)[^]*?\\hbox *\{[${LETTER}\d]+\}`, "y");
const COMMAND = new RegExp(String.raw`\\(?:[${LETTER}]+|.)`, "yu");

/** The matrix runs from the very next opening brace to the very next closing one. */
function openMatrix(scanner: Scanner, command: Token): Token {
  const end = scanner.text.indexOf("{", command.end) + 1;
  if (end === 0) return command;
  scanner.respellNext("}", "]", end);
  return punctuation({ ...command, end }, "[");
}

function token(scanner: Scanner, start: number): Token {
  const boxed = scanner.matched("name", UP_TO_BOXED_NAME, start);
  if (boxed) return { ...boxed, text: boxed.text.slice(boxed.text.lastIndexOf("{") + 1, -1) };
  const found = scanner.matched("name", COMMAND, start) ?? scanner.plainTokenAt(start);
  if (IGNORED.includes(found.text)) return scanner.tokenAfter(found);
  if (MATRICES.includes(found.text)) return openMatrix(scanner, found);
  const sign = lookUp(PUNCTUATION, found.text);
  return sign ? punctuation(found, sign) : found;
}

/** `\sum_{k=1}^n term`, where each of the three parts is a single operand. */
const bigOperator =
  (name: string): SpecialReader =>
  (source) => {
    const { scanner } = source;
    scanner.expect("_");
    const { start } = scanner.token;
    const equation = source.operand();
    if (!is(equation, "calcFunc-eq")) scanner.fail("Expected equation", start + 1);
    const [index, low] = partsOf(equation);
    if (low === undefined) unsupported("an equation with a side missing under a sum or product");
    scanner.expect("^");
    const high = source.operand();
    return makeCall(name, source.operand(), index, low, high);
  };

const stripsBackslashes = (): boolean =>
  getValue("calc-language-option") !== NIL &&
  integerMode("calc-language-option", -Infinity, Infinity) < 0;

const EVALUATES_TO = leftToRight("calcFunc-evalto", 40);

export const tex: Dialect = {
  token,
  // (calc) Grouping Digits: a thin space may stand between digits.
  filter: (text) => text.replace(/(?<=\d)\\,(?=\d)/g, ""),
  functionName: (written) => (stripsBackslashes() ? written.replace(/^\\/, "") : written),
  operators: {
    infix: {
      "\\over": leftToRight("/", 170),
      "\\ne": leftToRight("calcFunc-neq", 160),
      "=>": EVALUATES_TO,
    },
    postfix: { "=>": EVALUATES_TO, "\\to": EVALUATES_TO },
  },
  heads: { "\\sqrt": "calcFunc-sqrt" },
  variables: { "\\sum": bigOperator("sum"), "\\prod": bigOperator("prod") },
};
