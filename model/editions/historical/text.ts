import {
  cons,
  defvar,
  listFrom,
  NIL,
  str,
  sym,
  type Definition,
  type Value,
} from "../../lisp/kernel";
import { cutFunctionIsToldToPush, treeShape } from "../policies";
import type { MarkupNode } from "../../text/markup/tree";

function originalShape(node: MarkupNode, baseUrl?: string): Value {
  if (node.kind !== "element") return cons(sym(node.kind), str(node.text));
  const attributes = node.attributes.map(([name, value]) => {
    const expands = (name === "href" || name === "src") && baseUrl && URL.canParse(value, baseUrl);
    return cons(sym(`:${name}`), str(expands ? new URL(value, baseUrl).href : value));
  });
  const children = node.children.map((child) => originalShape(child, baseUrl));
  return listFrom([sym(node.name), ...attributes, ...children]);
}

export const delta: Definition[] = [
  treeShape.set(originalShape),

  cutFunctionIsToldToPush.set(true),
  defvar("inhibit-point-motion-hooks", NIL),
];
