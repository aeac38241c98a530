/** The objects that the programs work on. None contains another, so no change can close a cycle. */
import fc from "fast-check";
import { anyOf, between, lisp, type Lisp } from "../../generators";

export const spaced = (part: Lisp, maxLength: number): Lisp =>
  fc.array(part, { maxLength }).map((parts) => parts.join(" "));

export const mostly = (usual: Lisp, odd: Lisp): Lisp =>
  fc.oneof({ weight: 12, arbitrary: usual }, odd);

export const small = between(0, 4);
export const index = mostly(between(-2, 6), anyOf("nil", "'a", "100"));
export const flag = anyOf("", "nil", "t");
export const key = fc.oneof(
  small,
  anyOf("'a", "'b", "nil", "(+ 1 0.0)", "(string ?a)", "(list 1)", "(vector 1)", "97"),
);
const entry = mostly(lisp`(cons ${key} ${key})`, key);

export const numbers = lisp`(list ${spaced(fc.oneof(small, anyOf("1.0", "2.0", "-0.0")), 9)})`;
export const freshList = fc.oneof(lisp`(list ${spaced(key, 6)})`, numbers);
export const alist = lisp`(list ${spaced(entry, 5)})`;
export const freshVector = lisp`(vector ${spaced(key, 5)})`;
export const freshString = lisp`(string ${spaced(anyOf("?a", "?a", "?b", "?é", "?😀"), 5)})`;
export const threeBits = lisp`(bool-vector ${anyOf("t t", "t nil", "nil t", "nil nil")} ${anyOf("t", "nil")})`;

const oddity = fc.oneof(lisp`(cons ${key} (cons ${key} 5))`, anyOf("5", "'a"));

export const list = mostly(fc.oneof(anyOf("items"), freshList), oddity);
export const associations = mostly(fc.oneof(anyOf("pairs"), alist), oddity);
export const array = fc.oneof(anyOf("slots", "text", "bits"), freshVector, freshString);
export const sequence = fc.oneof(list, array);
export const bits = mostly(fc.oneof(anyOf("bits"), threeBits), anyOf("(bool-vector t)", "[t]"));

/** Those that note their arguments show the order of the calls, and of the arguments. */
export const predicate = anyOf(
  "#'integerp",
  "#'identity",
  "(lambda (x) (push x calls) (symbolp x))",
);
export const test = anyOf(
  "",
  "#'eql",
  "#'equal",
  "(lambda (a b) (push (list a b) calls) (eql a b))",
);
export const order = anyOf("#'<", "#'>", "#'<=", "(lambda (a b) (< (abs (- a 2)) (abs (- b 2))))");
