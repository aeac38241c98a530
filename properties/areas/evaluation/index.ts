/** (elisp) Evaluation, Control Structures, Macros */
import fc from "fast-check";
import type { Area, Invariant } from "../../area";
import { anyOf, lisp } from "../../generators";
import { expression, pausingExpression } from "./programs";

const binding = anyOf("t", "nil");

const law = (name: string, check: (form: string, lexical: string) => string): Invariant => ({
  name,
  program: fc.tuple(expression, binding).map(([form, lexical]) => [check(form, lexical)]),
});

export const evaluation: Area = {
  name: "evaluation",
  names:
    `and and-let* catch cond condition-case dolist dotimes eval if if-let* ignore-errors let let*
    or pcase prog1 prog2 progn setq signal throw unless unwind-protect when when-let* xor`.split(
      /\s+/,
    ),
  setup: [
    "(require 'subr-x)",
    "(require 'generator)",
    "(defvar my-s 'global)",
    "(defvar my-notes nil)",
    "(defun note (item) (setq my-notes (cons item my-notes)) item)",
    "(defun my-peek () (list my-s (boundp 'my-a)))",
    "(defmacro my-twice (form) (list 'list form form))",
    `(defun my-run (form lexical)
       (setq my-notes nil my-s 'global)
       (list (condition-case failure
                 (catch 'one (eval (list 'let '((my-a 1) (my-b nil) (my-p 'p) (my-q 'q)) form) lexical))
               (t (list 'signal failure)))
             my-s
             (reverse my-notes)))`,
  ],
  program: fc
    .oneof(
      { weight: 6, arbitrary: lisp`(my-run '${expression} ${binding})` },
      lisp`(catch 'one (eval '(let ((my-a 1) (my-b nil) (my-p 'p) (my-q 'q)) ${expression}) ${binding}))`,
      lisp`(my-run '(iter-do (item (funcall (iter-lambda () ${pausingExpression}))) (note (list item my-s))) t)`,
    )
    .map((form) => [form]),
  finalState: [],
  invariants: [
    law(
      "a cleanup runs exactly once, however the body ends",
      (form, lexical) =>
        `(let ((outcome (my-run '(unwind-protect ${form} (note 'cleanup)) ${lexical})))
         (equal (memq 'cleanup (nth 2 outcome)) '(cleanup)))`,
    ),
    law(
      "a dynamic binding is undone, however the body ends",
      (form, lexical) => `(eq (nth 1 (my-run '(let ((my-s 0)) ${form}) ${lexical})) 'global)`,
    ),
    law(
      "signalling a caught error again changes nothing",
      (form, lexical) =>
        `(equal (my-run '${form} ${lexical})
              (my-run '(condition-case again ${form} (t (signal (car again) (cdr again)))) ${lexical}))`,
    ),
    law(
      "a form does what its full expansion does",
      (form) =>
        `(equal (my-run '${form} t) (my-run (let ((lexical-binding t)) (macroexpand-all '${form})) t))`,
    ),
  ],
};
