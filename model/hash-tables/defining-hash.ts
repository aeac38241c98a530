/** (elisp) Defining Hash. The codes obey the manual's laws, and are not the numbers that Emacs gives. */
import { contentDigest, identityDigest, userKeyTests } from "../lisp/hash-table";
import {
  above,
  anything,
  apply,
  call,
  Cons,
  defalias,
  defun,
  getProperty,
  LispFloat,
  list,
  NIL,
  sym,
  symbol,
  type Definition,
  type Value,
} from "../lisp/kernel";

const MODULUS = 2 ** 45 - 55;
const MULTIPLIER = 131;

const hashing = (name: string, digestOf: (value: Value) => string): Definition =>
  defun(name, [digestOf], (digest) =>
    [...digest].reduce((code, char) => (code * MULTIPLIER + char.charCodeAt(0)) % MODULUS, 0),
  );

export const definingHash = [
  defun("define-hash-table-test", [symbol, anything, anything], (name, test, hash) =>
    call(above("put"), name, sym("hash-table-test"), list(test, hash)),
  ),
  userKeyTests.add((name) => {
    const functions = getProperty(name, "hash-table-test");
    if (!(functions instanceof Cons && functions.cdr instanceof Cons)) return undefined;
    const [test, hash] = [functions.car, functions.cdr.car];
    return {
      same: (a, b) => apply(test, [a, b]) !== NIL,
      hash: (key) => contentDigest(apply(hash, [key])),
    };
  }),
  hashing("sxhash-eq", identityDigest),
  hashing("sxhash-eql", (value) =>
    value instanceof LispFloat ? contentDigest(value) : identityDigest(value),
  ),
  hashing("sxhash-equal", contentDigest),
  defalias("sxhash", "sxhash-equal"),
];
