/** (elisp) Rx Constructs: the everyday ones. */
import { toArray } from "../lisp/conses";
import { defmacro, defun, library } from "../lisp/define";
import { call } from "../lisp/evaluator";
import { body } from "../control/control";
import { character, flag, naturalNumber, string } from "../lisp/parameters";
import { prin1 } from "../lisp/printer";
import { policy } from "../lisp/session";
import { unsupported } from "../lisp/signals";
import {
  charsOf,
  Cons,
  cons,
  isCharacter,
  LispString,
  LispSymbol,
  list,
  listFrom,
  NIL,
  str,
  sym,
  textOf,
  type Value,
} from "../lisp/values";

/** `binding` tells what may follow without brackets: a postfix operator, more items, or only `\|`. */
interface Piece {
  text: string;
  binding: "atom" | "sequence" | "first" | "last" | "alternatives";
}

/** Whether `or` makes one set of alternatives that each match a single character. */
export const mergesAlternativeSets = policy(true);

const ATOMS: Record<string, string | undefined> = {
  nonl: ".",
  "not-newline": ".",
  any: ".",
  anything: "[^z-a]",
  anychar: "[^z-a]",
  bos: "\\`",
  "string-start": "\\`",
  eos: "\\'",
  "string-end": "\\'",
  bow: "\\<",
  "word-start": "\\<",
  eow: "\\>",
  "word-end": "\\>",
  "word-boundary": "\\b",
  "symbol-start": "\\_<",
  "symbol-end": "\\_>",
};
const CLASS_ALIASES: Record<string, string | undefined> = {
  whitespace: "space",
  letter: "alpha",
  hex: "xdigit",
  wordchar: "word",
  num: "digit",
};
const CLASS_NAME =
  /^(alnum|alpha|ascii|blank|cntrl|digit|graph|lower|nonascii|print|punct|space|upper|word|xdigit)$/;
const REPEATERS: Record<string, string | undefined> = {
  "*": "*",
  "0+": "*",
  "zero-or-more": "*",
  "+": "+",
  "1+": "+",
  "one-or-more": "+",
  "32": "?",
  "?": "?",
  opt: "?",
  optional: "?",
  "zero-or-one": "?",
  "*?": "*?",
  "+?": "+?",
  "63": "??",
};

const refuse = (item: Value): never => unsupported(`${prin1(item)} in rx`);
const atom = (text: string): Piece => ({ text, binding: "atom" });
const bracketed = ({ text }: Piece): string => `\\(?:${text}\\)`;
const asAtom = (piece: Piece): string => (piece.binding === "atom" ? piece.text : bracketed(piece));
const nameOf = (item: Value): string => (item instanceof LispSymbol ? item.name : prin1(item));

function className(item: Value): string | undefined {
  const name = CLASS_ALIASES[nameOf(item)] ?? nameOf(item);
  return CLASS_NAME.test(name) ? `[:${name}:]` : undefined;
}

function literal(chars: number[]): Piece {
  const { text } = call("regexp-quote", new LispString(chars)) as LispString;
  return { text, binding: chars.length === 1 ? "atom" : "sequence" };
}

function rangesOf(item: Value): number[][] {
  if (isCharacter(item)) return [[item, item]];
  if (item instanceof Cons) return [[character(item.car), character(item.cdr)]];
  if (!(item instanceof LispString)) return refuse(item);
  const parts = [...item.text.matchAll(/(.)(?:-(.))?/gsu)];
  return parts.map(([, low, high = low]) => charsOf(low + high));
}

function mergedRanges(items: Value[]): number[][] {
  const merged: number[][] = [];
  for (const [low, high] of items.flatMap(rangesOf).sort((a, b) => a[0] - b[0])) {
    const last = merged.at(-1);
    if (low > high) refuse(listFrom(items));
    if (last && low <= last[1] + 1) last[1] = Math.max(last[1], high);
    else merged.push([low, high]);
  }
  return merged;
}

function characterSet(items: Value[], negated: boolean): Piece {
  const classes = [...new Set(items.flatMap((item) => className(item) ?? []))];
  const ranges = mergedRanges(items.filter((item) => !className(item)));
  const parts = ranges.map(([low, high]) =>
    textOf(low === high ? [low] : high === low + 1 ? [low, high] : [low, 45, high]),
  );
  const isSingle = classes.length === 0 && ranges.length === 1 && ranges[0][0] === ranges[0][1];
  if (isSingle && !negated) return literal([ranges[0][0]]);
  if (isSingle && parts[0] === "\n") return atom(".");
  const isAwkward = parts.some((part) => part !== "-" && /^[\]^-]|[\]-]$/.test(part));
  if (isAwkward || parts.length + classes.length === 0) refuse(listFrom(items));
  const members = [
    ...parts.filter((part) => part !== "-"),
    ...classes,
    parts.includes("-") ? "-" : "",
  ];
  return atom(`[${negated ? "^" : ""}${members.join("")}]`);
}

/** The members of the set that a form stands for, if it is one. */
function setMembers(item: Value): Value[] | undefined {
  if (item instanceof Cons)
    return /^(any|in|char)$/.test(nameOf(item.car)) ? toArray(item.cdr) : undefined;
  const isSingle = isCharacter(item) || (item instanceof LispString && item.chars.length === 1);
  return isSingle || className(item) ? [item] : undefined;
}

function sequence(items: Value[]): Piece {
  const pieces = items.map(translate).filter(({ text }) => text !== "");
  if (pieces.length === 1) return pieces[0];
  const fits = ({ binding }: Piece, index: number): boolean =>
    ({
      atom: true,
      sequence: true,
      first: index === 0,
      last: index === pieces.length - 1,
      alternatives: false,
    })[binding];
  const text = pieces
    .map((piece, index) => (fits(piece, index) ? piece.text : bracketed(piece)))
    .join("");
  const [isFirst, isLast] = [pieces[0]?.binding === "first", pieces.at(-1)?.binding === "last"];
  return {
    text,
    binding: isFirst && isLast ? "alternatives" : isFirst ? "first" : isLast ? "last" : "sequence",
  };
}

function alternatives(items: Value[]): Piece {
  if (items.length === 1) return translate(items[0]);
  const isText = (item: Value): boolean => item instanceof LispString || isCharacter(item);
  if (items.length > 0 && items.every(isText)) {
    const texts = items.map((item) => (isCharacter(item) ? new LispString([item]) : item));
    const { text } = string(call("regexp-opt", listFrom(texts)));
    return texts.some((each) => string(each).text === "") ? refuse(listFrom(items)) : atom(text);
  }
  // Emacs merges such alternatives, in ways that depend on its version.
  const sets = items.filter(
    (item) => setMembers(item) || (item instanceof Cons && /^(or|\||not)$/.test(nameOf(item.car))),
  );
  const mayMerge = mergesAlternativeSets() || sets.some((item) => item instanceof Cons);
  if (items.length === 0 || (sets.length > 0 && mayMerge)) refuse(cons(sym("or"), listFrom(items)));
  return { text: items.map((item) => translate(item).text).join("\\|"), binding: "alternatives" };
}

function repeated(items: Value[], suffix: string): Piece {
  const piece = sequence(items);
  return piece.text === "" ? piece : { text: asAtom(piece) + suffix, binding: "sequence" };
}

function counted(least: Value, most: Value, items: Value[]): Piece {
  const [low, high] = [least, most].map(naturalNumber);
  if (low < 1 || high < Math.max(low, 2)) refuse(list(least, most));
  return repeated(items, low === high ? `\\{${low}\\}` : `\\{${low},${high}\\}`);
}

const group = (items: Value[]): Piece => atom(`\\(${sequence(items).text}\\)`);
const anyOf = (items: Value[]): Piece => characterSet(items, false);

const CONSTRUCTS: Record<string, ((items: Value[]) => Piece) | undefined> = {
  seq: sequence,
  ":": sequence,
  and: sequence,
  or: alternatives,
  "|": alternatives,
  any: anyOf,
  in: anyOf,
  char: anyOf,
  group,
  submatch: group,
  not: ([item = NIL]) => characterSet(setMembers(item) ?? refuse(item), true),
  "group-n": ([index = NIL, ...items]) =>
    atom(`\\(?${naturalNumber(index)}:${sequence(items).text}\\)`),
  backref: ([index = NIL]) => atom(`\\${naturalNumber(index)}`),
  "=": ([times = NIL, ...items]) => counted(times, times, items),
  "**": ([least = NIL, most = NIL, ...items]) => counted(least, most, items),
};

function translate(item: Value): Piece {
  if (item instanceof LispString) return literal(item.chars);
  if (isCharacter(item)) return literal([item]);
  if (item instanceof Cons) {
    const [name, operands] = [nameOf(item.car), toArray(item.cdr)];
    const suffix = REPEATERS[name];
    return suffix ? repeated(operands, suffix) : (CONSTRUCTS[name] ?? refuse(item))(operands);
  }
  const name = nameOf(item);
  if (name === "bol" || name === "line-start") return { text: "^", binding: "first" };
  if (name === "eol" || name === "line-end") return { text: "$", binding: "last" };
  return className(item) ? anyOf([item]) : atom(ATOMS[name] ?? refuse(item));
}

export const rx = [
  library("rx", []),
  defmacro("rx", [body], (items) => str(sequence(items).text)),
  defun("rx-to-string", [translate, flag], (piece, bare) => str(bare ? piece.text : asAtom(piece))),
];
