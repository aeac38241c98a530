import assert from "node:assert/strict";
import { test } from "node:test";
import { setImmediate } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { Editor } from "../model/editor";
import { charsOf, decodeBytes, encodeChars, MAX_CHAR, textOf } from "../model/lisp/characters";
import { findSharedSymbol } from "../model/lisp/symbol-table";

const valueIn = (editor: Editor, form: string) => Object.values(editor.evaluate(form))[0];

test("what one editor interns, uninterns or sets, another does not see", () => {
  const [first, second] = [new Editor(), new Editor()];
  const look = `(list (intern-soft "zork") (intern-soft "cdr") (boundp (intern "blip")))`;
  first.evaluate(`(progn (intern "zork") (unintern "cdr" obarray) (setq blip 1))`);
  assert.equal(valueIn(second, look), "(nil cdr nil)");
  assert.equal(valueIn(first, look), "(zork nil t)");
});

test("an editor's symbols go when it does", async () => {
  setFlagsFromString("--expose-gc");
  (() => void new Editor().evaluate(`(set (intern "zork-passing") 'zork-read)`))();
  assert.ok(findSharedSymbol("zork-passing"));
  await setImmediate();
  runInNewContext("gc")();
  assert.deepEqual(["zork-passing", "zork-read"].map(findSharedSymbol), [undefined, undefined]);
});

test("character codes survive host text and Emacs's bytes", () => {
  const edges = [0x80, 0x800, 0xd800, 0xdc00, 0xdc80, 0xdd00, 0xe000, 0x10000, 0x110000, 0x200000];
  const chars = [...edges.flatMap((edge) => [edge - 1, edge]), 0x3fff7f, 0x3fff80, MAX_CHAR];
  for (let char = 0; char < 0x3fff80; char += 61) chars.push(char);
  assert.deepEqual(charsOf(textOf(chars)), chars);
  assert.deepEqual(decodeBytes(encodeChars(chars)), chars);
});

test("a reused expansion gives way to a changed form and to a redefined macro", () => {
  const program = `(let* ((form (list 'dolist (list 'x nil 1)))
                          (run (lambda () (eval form t) (eval form t) (eval form t))))
    (list (funcall run)
          (progn (setcar (cddr (cadr form)) 2) (funcall run))
          (progn (fset 'dolist (cons 'macro (lambda (_) 3))) (funcall run))))`;
  assert.equal(valueIn(new Editor(), program), "(1 2 3)");
});

for (const form of [
  "(mapatoms #'ignore)",
  "(backtrace-frame 5)",
  "(mapcar #'identity #s(a 1))",
  '(read "#^[1]")',
  '(read "#[nil \\"\\" [] 0]")',
]) {
  test(`the kernel refuses ${form}`, () => {
    assert.match(valueIn(new Editor(), form), /^\(model-unsupported /);
  });
}
