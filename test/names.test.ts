import assert from "node:assert/strict";
import { test } from "node:test";
import { catalogOf } from "../model/editions";
import { Editor } from "../model/editor";
import { Catalog } from "../model/lisp/catalog";
import { anything, defmacro, defun, defvar, NIL } from "../model/lisp/kernel";
import { mismatches } from "../scripts/names/mismatches";

for (const edition of ["30", "28"] as const) {
  test(`every definition of the model has the signature that Emacs ${edition} gives it`, () => {
    assert.deepEqual(mismatches(catalogOf(edition)), []);
  });
}

test("the check of signatures finds each kind of mistake", () => {
  const careless = new Catalog([
    defun("car", [anything, anything], () => NIL),
    defmacro("cdr", [anything], () => NIL),
    defun("erase-buffer", [], () => NIL, { interactive: "p" }),
    defun("identity", [anything], () => NIL, { interactive: "p" }),
    defun("made-up", [], () => NIL),
    defvar("fill-column", 70),
    defvar("features", NIL),
  ]);
  assert.deepEqual(mismatches(careless), [
    'car: arity is "2 to 2", in Emacs "1 to 1"',
    'cdr: kind is "macro", in Emacs "function"',
    'erase-buffer: spec is "p", in Emacs "*"',
    "features: special is true, in Emacs false",
    'fill-column: local is none, in Emacs "when-set"',
    "identity: command is true, in Emacs false",
    "made-up: Emacs has no such function",
  ]);
});

function assertRefused(form: string): void {
  const outcome = new Editor().evaluate(form) as { signal?: string };
  assert.match(outcome.signal ?? JSON.stringify(outcome), /^\(model-unsupported /, form);
}

// The model has no reason ever to play Tetris, or to send mail.
test("a function that Emacs has and the model lacks is refused, however it is asked about", () => {
  const askers = `fboundp functionp symbol-function indirect-function macrop special-form-p commandp
    interactive-form func-arity funcall call-interactively documentation`;
  for (const asker of askers.split(/\s+/)) assertRefused(`(${asker} 'tetris)`);
  assertRefused("(tetris)");
  assertRefused("(macroexpand '(define-skeleton a b))");
  assertRefused("(progn (defalias 'mine 'tetris) (functionp 'mine))");
  assertRefused("(progn (require 'cl-lib) (cl-prettyprint 1))");
});

test("so is a variable, a property and a feature", () => {
  const askers = `boundp symbol-value default-value default-boundp special-variable-p makunbound
    local-variable-p local-variable-if-set-p make-local-variable make-variable-buffer-local`;
  for (const asker of askers.split(/\s+/)) assertRefused(`(${asker} 'mail-user-agent)`);
  for (const use of ["(setq V 1)", "(let ((V 1)) 2)", "(setq-default V 1)", "(defvar V 1)"]) {
    assertRefused(use.replace("V", "mail-user-agent"));
  }
  assertRefused("(add-hook 'suspend-resume-hook 'ignore)");
  assertRefused("(get 'car 'byte-compile)");
  assertRefused("(symbol-plist 'car)");
  assertRefused("(featurep 'x)");
});

test("no Lisp can catch a refusal", () => {
  for (const form of [
    "(condition-case nil (tetris) (t 1))",
    "(condition-case nil (tetris) (model-unsupported 1))",
    "(ignore-errors (tetris))",
    "(catch 'out (unwind-protect (tetris) (throw 'out 1)))",
    "(progn (run-at-time 0 nil 'tetris) (sleep-for 1))",
    `(progn (add-hook 'post-command-hook 'tetris) (execute-kbd-macro "a"))`,
    `(progn (add-hook 'after-change-functions 'tetris) (ignore-errors (insert "a")))`,
  ]) {
    assertRefused(form);
  }
});

test("a name that the edition lacks is void, and Lisp may define one that the model lacks", () => {
  const value = (form: string, edition: "28" | "30" = "30") =>
    new Editor({ edition }).evaluate(form);
  assert.deepEqual(value("(made-up)"), { signal: "(void-function made-up)" });
  assert.deepEqual(value("(pos-bol)", "28"), { signal: "(void-function pos-bol)" });
  assert.deepEqual(value("(fboundp 'treesit-available-p)", "28"), { value: "nil" });
  assert.deepEqual(value("(func-arity 'prin1)", "28"), { value: "(1 . 2)" });
  assert.deepEqual(value("(progn (defun tetris () 1) (tetris))"), { value: "1" });
  assert.deepEqual(value(`(fboundp (make-symbol "tetris"))`), { value: "nil" });
});
