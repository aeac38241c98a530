/** (elisp) Regexp Functions: one regexp for a set of strings, with what they share factored out. */
import {
  anything,
  anythingOrNil,
  call,
  charsOf,
  defun,
  LispString,
  LispSymbol,
  NIL,
  str,
  sym,
  text,
  textOf,
  toArray,
  type Definition,
  type Value,
} from "../lisp/kernel";

/** A regexp, and how tightly it holds together beside an operator or another regexp. */
interface Piece {
  source: string;
  shape: "atom" | "sequence" | "alternatives";
}

type Word = number[];

const SHORTEST_RANGE = 4;
const PARENTHESES: Record<string, [string, string]> = {
  words: ["\\<\\(", "\\)\\>"],
  symbols: ["\\_<\\(", "\\)\\_>"],
};

const grouped = ({ source }: Piece): string => `\\(?:${source}\\)`;
const asFactor = (piece: Piece): string =>
  piece.shape === "alternatives" ? grouped(piece) : piece.source;
const asAtom = (piece: Piece): string => (piece.shape === "atom" ? piece.source : grouped(piece));
const quoteWord = (word: Word): string => text(call("regexp-quote", new LispString(word)));

const either = (first: Piece, second: Piece): Piece => ({
  source: `${first.source}\\|${second.source}`,
  shape: "alternatives",
});

function characterSet(chars: number[]): Piece {
  const listed = (special: string): string =>
    chars.includes(special.charCodeAt(0)) ? special : "";
  const runs: number[][] = [];
  for (const char of chars
    .filter((each) => !"]^-".includes(textOf([each])))
    .sort((a, b) => a - b)) {
    if (runs.at(-1)?.at(-1) === char - 1) runs.at(-1)?.push(char);
    else runs.push([char]);
  }
  const ranges = runs.map((run) =>
    run.length < SHORTEST_RANGE
      ? textOf(run)
      : `${textOf(run.slice(0, 1))}-${textOf(run.slice(-1))}`,
  );
  const members = listed("]") + ranges.join("") + listed("^") + listed("-");
  return { source: `[${members === "^-" ? "-^" : members}]`, shape: "atom" };
}

function sharedLength(
  words: Word[],
  charAt: (word: Word, index: number) => number | undefined,
): number {
  const isShared = (index: number): boolean =>
    words.every((word) => index < word.length && charAt(word, index) === charAt(words[0], index));
  let length = 0;
  while (isShared(length)) length++;
  return length;
}

function factorShared(words: Word[]): Piece | undefined {
  const prefix = sharedLength(words, (word, index) => word[index]);
  const suffix = prefix > 0 ? 0 : sharedLength(words, (word, index) => word.at(-1 - index));
  if (prefix + suffix === 0) return undefined;
  const middle = asFactor(optimize(words.map((word) => word.slice(prefix, word.length - suffix))));
  const [first] = words;
  return {
    source:
      quoteWord(first.slice(0, prefix)) + middle + quoteWord(first.slice(first.length - suffix)),
    shape: "sequence",
  };
}

function compareWords(a: Word, b: Word): number {
  const index = a.findIndex((char, at) => char !== b[at]);
  return index < 0 ? a.length - b.length : a[index] - (b[index] ?? -1);
}

function optimize(unsorted: Word[]): Piece {
  const words = [...unsorted].sort(compareWords);
  const [first] = words;
  if (words.length === 1)
    return { source: quoteWord(first), shape: first.length === 1 ? "atom" : "sequence" };
  if (first.length === 0)
    return { source: `${asAtom(optimize(words.slice(1)))}?`, shape: "sequence" };
  const [single, longer] = [
    words.filter((word) => word.length === 1),
    words.filter((word) => word.length > 1),
  ];
  if (longer.length === 0) return characterSet(single.flat());
  if (single.length > 1 && first.length === 1)
    return either(optimize(longer), characterSet(single.flat()));
  const alike = words.filter(([initial]) => initial === first[0]);
  return factorShared(words) ?? either(optimize(alike), optimize(words.slice(alike.length)));
}

/** Emacs sorts the strings and measures them before it checks them, which shows in its errors. */
function sortedStrings(strings: Value): string[] {
  const sorted = toArray(call("sort", call("copy-sequence", strings), sym("string<")));
  for (const each of sorted) call("length", each);
  return sorted.map(text);
}

function regexpOpt(strings: Value, parenthesis: Value): Value {
  const words = [...new Set(sortedStrings(strings))].map(charsOf);
  const piece: Piece =
    words.length > 0 ? optimize(words) : { source: "\\`a\\`", shape: "sequence" };
  if (parenthesis === NIL)
    return str(
      words.length > 1 && words.some((word) => word.length === 0) ? piece.source : asAtom(piece),
    );
  const named = parenthesis instanceof LispSymbol ? PARENTHESES[parenthesis.name] : undefined;
  const [open, close] = named ?? [
    parenthesis instanceof LispString ? parenthesis.text : "\\(",
    "\\)",
  ];
  return str(open + piece.source + close);
}

export const regexpOptimization: Definition[] = [
  defun("regexp-opt", [anything, anythingOrNil], regexpOpt),
];
