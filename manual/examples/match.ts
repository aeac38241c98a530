/** Whether what a target printed is what a manual shows. */
import { isSameDatum } from "../../support/lisp-data";
import { isList, readTree, textOf, type Tree } from "../lisp-tree";
import { isEllipsis } from "./example";

/** Rewrites an atom of either side, so that a difference in it no longer shows. */
export type Blur = (atom: string) => string;

const escaped = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");

const matchesWithGaps = (shown: string, gap: RegExp, actual: string): boolean =>
  new RegExp(`^${shown.split(gap).map(escaped).join("[^]*")}$`).test(actual);

/** Some objects, such as a hash table, are equal to nothing that can be read, yet print alike. */
const isSame = (shown: string, printed: string): boolean =>
  shown === printed || isSameDatum(shown, printed);

/** Addresses and the serial numbers of windows differ from one session to the next. */
const withoutSerials = (object: string): string =>
  object
    .replace(/\s+/g, " ")
    .replace(/\b0x[\da-f]+|(?<=^#<(?:thread|mutex|condvar) )\d[\da-f]{5,}/g, "0x")
    .replace(/^#<window \d+/, "#<window");

function matchesAtom(shown: string, actual: string): boolean {
  if (shown.startsWith("#<")) {
    return matchesWithGaps(withoutSerials(shown), / ?(?:\.\.\.|…) ?/, withoutSerials(actual));
  }
  // Three full stops in a string may well be its text.
  const hasGap = shown.startsWith('"') && shown.includes("…");
  return isSame(shown, actual) || (hasGap && matchesWithGaps(shown, /…/, actual));
}

/** `(a . (b c))` is `(a b c)`. */
function undotted(items: readonly Tree[]): readonly Tree[] {
  const tail = items.at(-1);
  if (items.at(-2) !== ".") return items;
  if (tail === "nil") return items.slice(0, -2);
  return isList(tail) ? [...items.slice(0, -2), ...undotted(tail.items)] : items;
}

/** An ellipsis stands for any number of items. */
function matchesItems<Item>(
  shown: readonly Item[],
  actual: readonly Item[],
  matches: (shown: Item, actual: Item) => boolean,
): boolean {
  let reached = [0];
  for (const item of shown) {
    const [first] = reached;
    if (first === undefined) return false;
    reached =
      typeof item === "string" && isEllipsis(item)
        ? Array.from({ length: actual.length - first + 1 }, (_, skipped) => first + skipped)
        : reached
            .filter((at) => at < actual.length && matches(item, actual[at]))
            .map((at) => at + 1);
  }
  return reached.includes(actual.length);
}

function matchesTree(shown: Tree, actual: Tree, blur: Blur): boolean {
  if (typeof shown === "string" && typeof actual === "string") {
    return matchesAtom(blur(shown), blur(actual));
  }
  if (typeof shown === "string" || typeof actual === "string" || shown.opening !== actual.opening) {
    return isSameDatum(textOf(shown), textOf(actual));
  }
  return matchesItems(undotted(shown.items), actual.items, (a, b) => matchesTree(a, b, blur));
}

export function matchesValue(shown: string, printed: string, blur: Blur = (atom) => atom): boolean {
  if (isSame(shown, printed)) return true;
  const [expected, actual] = [readTree(shown), readTree(printed)];
  if (!expected || actual?.end !== printed.trimEnd().length) return false;
  return matchesTree(expected.tree, actual.tree, blur);
}

/** Manuals leave out the empty lines that `print` makes, and cannot show blanks at a line's ends. */
export function matchesOutput(shown: string, printed: string): boolean {
  const linesOf = (text: string): string[] =>
    text
      .split("\n")
      .map((line) => line.trim())
      .filter(Boolean);
  if (linesOf(shown).length === 0) return printed !== "" && printed.trim() === "";
  return matchesItems(linesOf(shown), linesOf(printed), (a, b) => matchesWithGaps(a, /…/, b));
}

/** The style of quotes is the user's choice. A message may be shown without its data. */
export function matchesMessage(shown: string, message: string): boolean {
  const plain = (text: string): string => text.replace(/[‘’`]/g, "'").replace(/\s+/g, " ").trim();
  const [expected, actual] = [plain(shown), plain(message)];
  return (
    matchesWithGaps(expected, /…| \.\.\.$/, actual) ||
    actual.startsWith(`${expected.replace(/\.$/, "")}: `)
  );
}
