import fc from "fast-check";
import { anyOf, between, lisp, type Lisp } from "../../generators";
import * as operand from "./operands";

const { array, associations, bits, flag, index, key, list, predicate, sequence, test } = operand;
const type = operand.mostly(anyOf("'list", "'vector", "'string"), anyOf("'array"));
const char = anyOf("0", "5", "6", "127", "128", "300", "70000", "4194303");
const range = fc.oneof(char, lisp`'(${char} . ${char})`, anyOf("nil", "t"));
const charTable = anyOf("chars", "chars", "parent");
const value = anyOf("nil", "'x", "'y");
const plist = operand.mostly(lisp`(list ${operand.spaced(lisp`${key} ${key}`, 3)})`, list);

/** Functions that take the same arguments, and the arguments. */
const CALLS: [names: string, ...args: Lisp[]][] = [
  ["car cdr car-safe cdr-safe cadr cddr proper-list-p safe-length plistp ensure-list", list],
  ["flatten-tree copy-alist delete-dups", fc.oneof(list, associations)],
  ["nth nthcdr take ntake", index, list],
  ["last butlast nbutlast", list, index],
  ["append vconcat", sequence, sequence, anyOf("", "nil")],
  ["nconc", list, operand.freshList, anyOf("", "nil", "'z")],
  ["copy-tree", sequence, flag],
  ["number-sequence", index, index, anyOf("", "2", "-1", "0", "0.5")],
  ["setcar", list, key],
  ["memq memql member delq remq", key, list],
  ["delete remove", key, sequence],
  ["assq rassq rassoc assq-delete-all rassq-delete-all alist-get", key, associations],
  ["assoc assoc-default assoc-delete-all", key, associations, test],
  ["plist-get plist-member", plist, key, test],
  ["plist-put", plist, key, key, test],
  ["add-to-list", anyOf("'items"), key, anyOf("nil", "t"), test],
  ["add-to-ordered-list", anyOf("'ordered"), anyOf("'a", "'b", "'c"), index],
  ["length copy-sequence reverse nreverse seq-empty-p seq-reverse seq-min seq-max", sequence],
  ["length< length= length> elt seq-take seq-drop seq-partition seq-split", sequence, index],
  ["seq-remove-at-position aref", sequence, index],
  ["seq-subseq", sequence, index, fc.oneof(anyOf(""), index)],
  ["aset", array, index, key],
  ["fillarray", array, key],
  ["sort", operand.numbers, operand.order],
  ["seq-sort", operand.order, fc.oneof(operand.numbers, operand.freshString)],
  ["seq-sort-by", anyOf("#'-", "#'truncate"), operand.order, operand.numbers],
  ["value<", fc.oneof(key, sequence), fc.oneof(key, sequence)],
  ["seq-take-while seq-drop-while seq-filter seq-remove seq-keep seq-count", predicate, sequence],
  ["seq-some seq-find seq-every-p seq-group-by seq-map seq-do", predicate, sequence],
  ["seq-mapn", anyOf("#'list"), sequence, sequence],
  ["seq-reduce", anyOf("#'cons"), sequence, key],
  ["seq-contains-p seq-position seq-positions", sequence, key, test],
  ["seq-uniq", sequence, test],
  ["seq-union seq-intersection seq-difference seq-set-equal-p", sequence, sequence, test],
  ["seq-concatenate", type, sequence, sequence],
  ["seq-into", sequence, type],
  ["seq-let", anyOf("(a b)", "[_ a &rest b]", "((a) b)"), sequence, anyOf("(list a b)")],
  ["bool-vector-union bool-vector-intersection", bits, bits, anyOf("", "bits")],
  ["bool-vector-exclusive-or bool-vector-set-difference", bits, bits, anyOf("", "bits")],
  ["bool-vector-not bool-vector-subsetp", bits, bits],
  ["bool-vector-count-consecutive", bits, value, index],
  ["set-char-table-range", charTable, range, value],
  ["char-table-range", charTable, range],
  ["ring-insert ring-insert-at-beginning", anyOf("ring"), key],
  ["ring-ref ring-remove", anyOf("ring"), index],
  ["ring-resize", anyOf("ring"), between(0, 5)],
  ["puthash", key, key, anyOf("table")],
  ["gethash remhash", key, anyOf("table")],
  ["hash-table-count hash-table-size clrhash copy-hash-table", anyOf("table")],
];

export const names = CALLS.flatMap(([text]) => text.split(" "));

const call = fc.oneof(
  ...CALLS.map(([text, ...args]) => ({
    weight: text.split(" ").length + 1,
    arbitrary: fc.tuple(anyOf(...text.split(" ")), ...args).map((parts) => `(${parts.join(" ")})`),
  })),
);

const keywordSort = lisp`(sort ${operand.numbers} :reverse ${value} :key ${anyOf("nil", "#'truncate")} :lessp ${fc.oneof(anyOf("nil"), operand.order)})`;

export const anyForm = operand.mostly(call, keywordSort);
