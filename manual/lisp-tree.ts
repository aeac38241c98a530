/** The shape of Lisp text, with its atoms left as they are spelt. */
import { LIMITS } from "../support/limits";
import { TOKEN } from "../support/lisp-text";

/** A list or a vector under its opening bracket, or one item under a prefix such as a quote. */
export interface Branch {
  opening: string;
  items: Tree[];
}

export type Tree = string | Branch;

/** Such as `#<marker at 1 in foo>`, with those that it holds in turn. */
const UNREADABLE = /#<(?:[^<>]|<[^<>]*>)*>/.source;
const TREE_TOKEN = new RegExp(`${UNREADABLE}|${TOKEN.source}`, "y");

const isBracket = ({ opening }: Branch): boolean => opening === "(" || opening === "[";

/** The first datum from this index on, and where it ends. Undefined when it is not whole. */
export function readTree(source: string, from = 0): { tree: Tree; end: number } | undefined {
  const open: Branch[] = [];
  TREE_TOKEN.lastIndex = from;
  for (let token; open.length <= LIMITS.nesting && (token = TREE_TOKEN.exec(source));) {
    const [text, blank, prefix, opening, closing] = token;
    if (blank) continue;
    if (prefix || opening) {
      open.push({ opening: text, items: [] });
      continue;
    }
    if (closing && open.at(-1)?.opening !== (closing === ")" ? "(" : "[")) return undefined;
    let tree = closing ? (open.pop() as Branch) : text;
    for (let holder; (holder = open.at(-1)); tree = open.pop() as Branch) {
      holder.items.push(tree);
      if (isBracket(holder)) break;
    }
    if (open.length === 0) return { tree, end: TREE_TOKEN.lastIndex };
  }
  return undefined;
}

export const isList = (tree: Tree | undefined): tree is Branch =>
  typeof tree === "object" && tree.opening === "(";

export const atomsOf = (tree: Tree): string[] =>
  typeof tree === "string" ? [tree] : tree.items.flatMap(atomsOf);

export function textOf(tree: Tree): string {
  if (typeof tree === "string") return tree;
  const closing = { "(": ")", "[": "]" }[tree.opening] ?? "";
  return tree.opening + tree.items.map(textOf).join(" ") + closing;
}
