/** Parentheses and brackets, which grow with what they enclose. */
import {
  call,
  character,
  defun,
  isInteger,
  NIL,
  sym,
  T,
  type Definition,
  type Value,
} from "../../lisp/kernel";
import { is, partsOf } from "../formula";
import { languageName } from "../vocabulary/selection";
import { horizontal, stack, type Composition } from "./composition";
import { heightOf, sizeOf } from "./measures";

/** The top, middle and bottom piece of each bracket. */
const PIECES: Record<string, string> = { "(": "⎛⎜⎝", ")": "⎞⎟⎠", "[": "⎡⎢⎣", "]": "⎤⎥⎦" };

/** In eqn, operators that bind this tightly are typesetting commands, and group by braces. */
const EQN_COMMANDS = { least: 900, most: 999 };

/** The model's terminal speaks UTF-8. */
export const characterDisplay: Definition[] = [
  defun("char-displayable-p", [character], (char) => (char < 128 ? T : sym("unicode"))),
];

/** Big draws with ASCII alone where the terminal cannot show these characters. */
export const canDisplay = (chars: string): boolean =>
  [...chars].every((char) => call("char-displayable-p", char.codePointAt(0) ?? 0) !== NIL);

function grown(bracket: string, content: Composition): Composition {
  const height = heightOf(content);
  const pieces = PIECES[bracket];
  if (languageName() !== "big" || height < 2 || !pieces || !canDisplay(pieces)) return bracket;
  const [top, middle, bottom] = pieces;
  return stack("left", sizeOf(content).ascent - 1, [top, ...middle.repeat(height - 2), bottom]);
}

export const bracketed = (open: string, content: Composition, close: string): Composition =>
  horizontal(grown(open, content), content, grown(close, content));

export const parenthesized = (content: Composition): Composition => bracketed("(", content, ")");

/** Whether a typeset formula is sure to be no taller than a line of text. */
export function isLowProfile(formula: Value): boolean {
  if (isInteger(formula) || is(formula, "float", "var")) return true;
  if (is(formula, "^", "calcFunc-subscr")) return partsOf(formula).slice(0, 1).every(isLowProfile);
  return is(formula, "+", "-", "*", "neg") && partsOf(formula).every(isLowProfile);
}

/** Encloses a formula that binds less tightly than its surroundings. */
export function grouped(content: Composition, formula: Value, precedence: number): Composition {
  const language = languageName();
  if (language === "tex" && !isLowProfile(formula)) {
    return horizontal("\\left( ", content, " \\right)");
  }
  if (language !== "eqn") return parenthesized(content);
  if (is(formula, "/") || (precedence >= EQN_COMMANDS.least && precedence <= EQN_COMMANDS.most)) {
    return horizontal("{", content, "}");
  }
  if (!isLowProfile(formula)) return horizontal("{left ( ", content, " right )}");
  return is(formula, "neg") ? horizontal("{( ", content, " )}") : horizontal("( ", content, " )");
}
