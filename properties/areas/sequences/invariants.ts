import fc from "fast-check";
import type { Invariant } from "../../area";
import { anyOf, between, lisp, type Lisp } from "../../generators";
import { freshList, freshString, freshVector, key, small, spaced } from "./operands";

const law = (name: string, ...forms: Lisp[]): Invariant => ({ name, program: fc.tuple(...forms) });

const sequence = fc.oneof(freshList, freshVector, freshString);
const tableChange = fc.oneof(
  lisp`(let ((key ${key}) (value ${small}))
    (puthash key value table)
    (setq pairs (cons (cons key value) (assoc-delete-all key pairs))))`,
  lisp`(let ((key ${key})) (remhash key table) (setq pairs (assoc-delete-all key pairs)))`,
);

export const invariants: Invariant[] = [
  law(
    "sorting is a stable permutation",
    lisp`(setq items (seq-map-indexed #'cons '(${spaced(small, 90)})))`,
    lisp`(setq sorted (sort (${anyOf("append", "vconcat")} items nil) (lambda (a b) (< (car a) (car b)))))`,
    anyOf(`(equal (append sorted nil)
      (seq-mapcat (lambda (key) (seq-filter (lambda (item) (= (car item) key)) items)) '(0 1 2 3 4)))`),
  ),
  law(
    "reversing twice gives the sequence back",
    lisp`(let ((all ${sequence})) (equal (nreverse (reverse all)) all))`,
  ),
  law(
    "what is taken and what is dropped make up the whole",
    lisp`(let ((all ${sequence}) (count ${between(-1, 7)}))
      (equal (vconcat (seq-take all count) (seq-drop all count)) (vconcat all)))`,
  ),
  law(
    "a union is the intersection and the two differences",
    lisp`(let ((a ${sequence}) (b ${sequence}))
      (seq-set-equal-p (seq-union a b)
        (append (seq-intersection a b) (seq-difference a b) (seq-difference b a))))`,
  ),
  law(
    "a hash table holds what an alist would",
    anyOf("(setq table (make-hash-table :test 'equal :size 1) pairs nil)"),
    lisp`(progn ${spaced(tableChange, 20)})`,
    anyOf(`(and (= (hash-table-count table) (length pairs))
      (seq-every-p (lambda (pair) (eq (gethash (car pair) table) (cdr pair))) pairs))`),
  ),
  law(
    "equal objects have one hash code",
    lisp`(let ((all ${sequence})) (= (sxhash-equal all) (sxhash-equal (copy-tree all t))))`,
  ),
  law(
    "a ring holds the latest insertions",
    lisp`(let ((ring (make-ring ${between(1, 5)})) (all ${freshList}))
      (dolist (item all) (ring-insert ring item))
      (equal (ring-elements ring) (seq-take (reverse all) (ring-size ring))))`,
  ),
];
