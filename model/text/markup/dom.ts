/** (elisp) Document Object Model: reading the trees that the HTML and XML parsers make. */
import type { Definition } from "../../lisp/catalog";
import { assq, car, cdr, toArray } from "../../lisp/conses";
import { defmacro, defun, library } from "../../lisp/define";
import { call } from "../../lisp/evaluator";
import { anything, type Check } from "../../lisp/parameters";
import { joinStrings } from "../../sequences/sequences";
import { Cons, LispString, listFrom, NIL, str, sym, type Value } from "../../lisp/values";
import { form } from "../../lisp/template";

/** A list of nodes stands for its first. */
const node: Check<Value> = (value) => (car(value) instanceof Cons ? car(value) : value);
const childrenOf = (parent: Value): Value => cdr(cdr(node(parent)));
const attributeOf = (element: Value, name: Value): Value =>
  cdr(assq(name, car(cdr(element))) ?? NIL);

function elementsWhere(root: Value, test: (element: Value) => boolean): Value[] {
  const inner = toArray(childrenOf(root)).filter((child) => !(child instanceof LispString));
  const found = inner.flatMap((child) => elementsWhere(child, test));
  return test(node(root)) ? [root, ...found] : found;
}

const byAttribute = (name: string): Definition =>
  defun(`dom-by-${name}`, [anything, anything], (root, regexp) => {
    const matches = (value: Value): boolean =>
      value !== NIL && call("string-match", regexp, value) !== NIL;
    return listFrom(elementsWhere(root, (element) => matches(attributeOf(element, sym(name)))));
  });

export const dom = [
  library(
    "dom",
    [
      defun("dom-tag", [node], car),
      defun("dom-attributes", [node], (element) => car(cdr(element))),
      defun("dom-children", [anything], childrenOf),
      defmacro(
        "dom-attr",
        [anything, anything],
        (element, name) => form`(cdr (assq ${name} (dom-attributes ${element})))`,
      ),
      defun("dom-text", [anything], (element) => {
        const texts = toArray(childrenOf(element)).filter((child) => child instanceof LispString);
        return joinStrings(texts, str(" "));
      }),
      defun("dom-by-tag", [anything, anything], (root, tag) =>
        listFrom(elementsWhere(root, (element) => car(element) === tag)),
      ),
      byAttribute("class"),
      byAttribute("id"),
    ],
    { requires: ["cl-lib"] },
  ),
];
