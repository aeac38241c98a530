import assert from "node:assert/strict";
import { test } from "node:test";
import { Editor } from "../model/editor";

const variables = `buffer-access-fontify-functions comment-end-can-be-escaped
  inhibit-changing-match-data parse-sexp-lookup-properties search-spaces-regexp selective-display
  undo-no-redo`.split(/\s+/);

const refusals = [
  ...variables.map((name) => `(let ((${name} t)))`),
  `(progn (insert "a") (setq fill-prefix "a") (backward-sentence))`,
  `(progn (insert "a") (setq use-hard-newlines t) (backward-sentence))`,
  `(progn (insert "<html>") (set-auto-mode))`,
  `(progn (insert "ab") (font-lock-ensure 1 2))`,
  `(progn (insert (propertize "a" 'a 1)) (goto-char 1) (insert-buffer-substring (current-buffer)))`,
  `(progn (set-buffer-multibyte nil) (search-forward "é"))`,
  `(progn (set-buffer-multibyte nil) (re-search-forward "\\311"))`,
  `(progn (set-buffer-multibyte nil) (looking-at "") (replace-match "é\\\\&"))`,
  `(progn (set-buffer-multibyte nil) (write-region nil nil "a"))`,
  `(progn (insert "abcdef") (with-current-buffer (make-indirect-buffer (current-buffer) "v")
     (narrow-to-region 2 5)) (transpose-regions 1 3 5 7))`,
  `(progn (with-current-buffer (make-indirect-buffer (current-buffer) "v")
     (setq-local kill-buffer-query-functions '(ignore))) (kill-buffer))`,
  `(parse-partial-sexp 1 1 0)`,
  `(macroexpand '(with-temp-buffer a))`,
  `(macroexpand '(save-mark-and-excursion a))`,
  `(set-frame-parameter nil 'buffer-list nil)`,
];

test("the model refuses the options of buffers and modes that it does not follow", () => {
  for (const form of refusals) {
    assert.match(new Editor().evaluate(form).signal ?? "", /^\(model-unsupported /, form);
  }
});
