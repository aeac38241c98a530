/** (elisp) Read and Print, Lisp Data Types */
import fc from "fast-check";
import type { Area, Invariant } from "../../area";
import { anyOf, between, joined, lisp, type Lisp } from "../../generators";
import { anyText, sharingText, soundText } from "./source-text";

const ESCAPES = ["newlines", "control-characters", "nonascii", "multibyte"].map(
  (what) => `print-escape-${what}`,
);
const HARMLESS = [...ESCAPES, "print-circle", "print-gensym", "print-integers-as-characters"];

const harmless = fc.oneof(lisp`(${anyOf(...HARMLESS)} t)`, anyOf("(print-quoted nil)"));
const settings = joined(
  fc.oneof(
    { weight: 3, arbitrary: harmless },
    lisp`(${anyOf("print-length", "print-level")} ${between(0, 3)})`,
    lisp`(float-output-format "%.${between(0, 4)}${anyOf("e", "f", "g")}")`,
  ),
  4,
);
const value = lisp`(read ${fc.oneof(soundText, soundText, sharingText)})`;
const printer = anyOf("prin1", "princ", "print");

/** Values are compared as they print, since an uninterned symbol equals nothing. */
const shown = (form: Lisp): Lisp =>
  lisp`(let ((print-circle t) (print-gensym t)) (prin1-to-string (condition-case problem ${form} (error (car problem)))))`;

const step = fc.oneof(
  shown(lisp`(read-from-string ${anyText})`),
  shown(lisp`(let ((read-symbol-shorthands '(("s-" . "long-")))) (read ${soundText}))`),
  shown(
    lisp`(with-temp-buffer (insert ${soundText} " z") (goto-char 1) (list (read (current-buffer)) (point)))`,
  ),
  lisp`(let (${settings}) (append (prin1-to-string ${value} ${anyOf("nil", "t")}) nil))`,
  lisp`(let (${settings}) (append (with-output-to-string (${printer} ${value})) nil))`,
  lisp`(let (codes ${settings}) (${printer} ${value} (lambda (code) (push code codes))) codes)`,
  lisp`(equal (read ${soundText}) (read ${soundText}))`,
);

const interned = soundText.filter((text) => !text.includes("#:"));

const law = (name: string, check: Lisp): Invariant => ({
  name,
  program: fc.tuple(
    lisp`(setq text ${interned})`,
    check.map((form) => `(or (not (ignore-errors (read-from-string text))) ${form})`),
  ),
});

export const reading: Area = {
  name: "reading",
  names: [
    "read",
    "read-from-string",
    "prin1",
    "princ",
    "print",
    "prin1-to-string",
    "print-length",
    "print-level",
    "print-quoted",
    "float-output-format",
    ...HARMLESS,
  ],
  program: fc.array(step, { minLength: 1, maxLength: 4 }),
  finalState: [],
  invariants: [
    law(
      "what is printed reads back equal",
      lisp`(equal (read text) (read (let (${joined(harmless, 3)}) (prin1-to-string (read text)))))`,
    ),
    law(
      "a buffer and a string give the same object and the same end",
      anyOf(
        "(with-temp-buffer (insert text) (equal (read-from-string text) (let ((at (copy-marker 1))) (cons (read at) (1- at)))))",
      ),
    ),
  ],
};
