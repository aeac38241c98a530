import assert from "node:assert/strict";
import { test } from "node:test";
import { runSuite } from "../index";
import { bundledIndex } from "../manual/manual-index";
import { catalogOf } from "../model/editions";
import { Editor } from "../model/editor";
import { Catalog } from "../model/lisp/catalog";
import { anything, defmacro, defun, defvar, NIL } from "../model/lisp/kernel";
import { mismatches } from "../scripts/names/mismatches";
import { signatureFeature } from "../scripts/signatures/signature-feature";
import { Workspace } from "./support/cli";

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

function assertRefused(form: string, edition: "28" | "30" = "30"): void {
  const outcome = new Editor({ edition }).evaluate(form) as { signal?: string };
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

test("an effect that the model lacks is refused, not passed over", () => {
  assertRefused("(eq (expt 2 70) (expt 2 70))");
  assertRefused("(setq system-type 'ms-dos)");
  assertRefused("(setf (frame-width) 1)");
  assertRefused(
    `(progn (insert "ab") (add-hook 'before-change-functions (lambda (_b _e) (string-match "\\\\(x\\\\)" "x")))
       (search-backward "b") (replace-match "c"))`,
    "28",
  );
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

test("Emacs 28 has most of seq and subr-x only once they are loaded", () => {
  const value = (form: string) => new Editor({ edition: "28" }).evaluate(form);
  assert.deepEqual(value("(seq-map '1+ nil)"), { signal: "(void-function seq-map)" });
  assert.deepEqual(value("(progn (seq-filter 'ignore nil) (fboundp 'seq-map))"), { value: "t" });
  assert.deepEqual(value("(fboundp 'string-join)"), { value: "nil" });
  assert.deepEqual(value("(progn (when-let ((a 1))) (fboundp 'string-join))"), { value: "t" });
});

test("a table of signatures holds on both editions of the model, and tags where they differ", async () => {
  const titles = ["Markers", "Buffers", "Read and Print", "Control Structures"];
  const chapters = bundledIndex("elisp").chapters.filter(({ name }) => titles.includes(name));
  const feature = signatureFeature(chapters) ?? "";
  const [shared, since, until] = feature.split("Rule:")[1].split(/@since:30|@until:28/);
  assert.match(shared, /\| set-marker +\| \(2 \. 3\) /);
  assert.match(shared, /\| if +\| \(2 \. unevalled\) /);
  assert.match(since, /\| prin1 +\| \(1 \. 3\) /);
  assert.match(until, /\| prin1 +\| \(1 \. 2\) /);
  assert.match(feature, /\| kill-buffer +\| "bKill buffer: " /);

  const { folder } = new Workspace({ "signatures.feature": feature });
  const { runs } = await runSuite({ paths: [folder], targets: ["model", "model:28"] });
  for (const { scenarios } of runs) {
    assert.ok(scenarios.filter(({ status }) => status === "passed").length > 200);
    assert.deepEqual(
      scenarios.filter(({ status }) => !["passed", "skipped"].includes(status)),
      [],
    );
  }
});
