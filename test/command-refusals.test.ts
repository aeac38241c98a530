import assert from "node:assert/strict";
import { test } from "node:test";
import { Editor } from "../model/editor";

const REFUSED = [
  "(commandp 'tetris)",
  "(interactive-form 'tetris)",
  "(call-interactively 'tetris)",
  "(progn (defalias 'my-game 'tetris) (commandp 'my-game))",
  "(interactive-form 'getenv)",
  '(read-extended-command "M-X ")',
  "(goto-line 1 (current-buffer))",
  "(eval-expression 233 t nil 255)",
  "(progn (kill-new (propertize \"a\" 'yank-handler '(ignore))) (yank))",
  "(progn (kill-new (propertize \"a\" 'category 'mine)) (yank))",
];

for (const form of REFUSED) {
  test(`the model refuses ${form}`, () => {
    assert.match(new Editor().evaluate(form).signal ?? "", /^\(model-unsupported /);
  });
}

test("a standard name that a program defines is the program's", () => {
  assert.equal(new Editor().evaluate("(progn (defun tetris ()) (commandp 'tetris))").value, "nil");
});
