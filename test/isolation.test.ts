import assert from "node:assert/strict";
import { test } from "node:test";
import { withTargets } from "../targets";
import { EMACSEN } from "./support/programs";

/** What a scenario does, and a form that would show it to the next one. */
const TRACES = [
  ["(setq fresh-name 1 x 2)", "(list (boundp 'fresh-name) (boundp 'x))"],
  ["(setq-default fill-column 3)", "fill-column"],
  ["(defvar fresh-name 1)", "(special-variable-p 'fresh-name)"],
  ["(defvar-local fresh-name 1)", "(local-variable-if-set-p 'fresh-name)"],
  ["(make-variable-buffer-local 'kill-ring)", "(local-variable-if-set-p 'kill-ring)"],
  ["(defvaralias 'fresh-name 'fill-column)", "(boundp 'fresh-name)"],
  ["(makunbound 'kill-ring-max)", "kill-ring-max"],
  ["(fset 'forward-word #'ignore)", "(eq (symbol-function 'forward-word) 'ignore)"],
  ["(fset 'mapcar #'ignore)", "(mapcar #'1+ '(1))"],
  ["(advice-add 'push-mark :override #'ignore)", "(progn (push-mark) (mark t))"],
  ["(put 'car 'colour 'red)", "(get 'car 'colour)"],
  ['(set (intern (concat "made-" "up")) 1)', "(boundp 'made-up)"],
  ["(define-derived-mode new-mode text-mode nil)", "(boundp 'new-mode-map)"],
  ["(add-hook 'text-mode-hook #'ignore)", "text-mode-hook"],
  ['(global-set-key "a" \'ignore)', '(key-binding "a")'],
  ['(global-set-key (kbd "C-x 4 f") \'ignore)', '(key-binding (kbd "C-x 4 f"))'],
  ["(use-global-map (make-sparse-keymap))", '(key-binding "a")'],
  ['(modify-syntax-entry ?a ".")', "(char-syntax ?a)"],
  ['(modify-syntax-entry ?é ".")', "(char-syntax ?é)"],
  ["(setcdr (car auto-mode-alist) 'ignore)", "(rassq 'ignore auto-mode-alist)"],
  ["(aset sentence-end-base 0 ?x)", "sentence-end-base"],
  ['(get-buffer-create "left")', '(get-buffer "left")'],
  ['(with-current-buffer "*scratch*" (insert "x"))', '(buffer-size (get-buffer "*scratch*"))'],
  ['(message "left")', '(buffer-size (get-buffer "*Messages*"))'],
  [
    `(ignore-errors (insert (propertize "a" 'insert-behind-hooks '(error)) "b"))`,
    '(with-temp-buffer (insert "c"))',
  ],
  ["(split-window)", "(length (window-list))"],
  ['(write-region "" nil "left")', '(file-exists-p "~/left")'],
  ['(setenv "LEFT" "1")', '(getenv "LEFT")'],
  ["(run-with-timer 100 nil #'ignore)", "timer-list"],
  ["(setq unread-command-events '(97))", "unread-command-events"],
  ["(signal-process (emacs-pid) 'sigusr1)", "(input-pending-p)"],
  ["(setq unread-command-events '((switch-frame (nil)) 97)) (read-char)", "(read-event nil nil 0)"],
  ['(execute-kbd-macro "a")', "(list last-command (this-command-keys))"],
  ['(calc-eval "1+1")', "(fboundp 'math-read-expr)"],
  ["(provide 'left)", "(featurep 'left)"],
];

for (const { edition, command, options } of EMACSEN) {
  test(`a reused GNU Emacs ${edition} keeps no trace of a program`, options, () =>
    withTargets(["emacs"], { command, timeoutSeconds: 60 }, async ([emacs]) => {
      for (const [deed, witness] of TRACES) {
        const fresh = await emacs.run({ forms: [witness], isolated: true });
        const done = await emacs.run({ forms: [`(progn ${deed} nil)`, witness] });
        assert.notDeepEqual(
          done.outcomes[1],
          fresh.outcomes[0],
          `${witness} does not show ${deed}`,
        );
        assert.deepEqual((await emacs.run({ forms: [witness] })).outcomes, fresh.outcomes, deed);
      }
    }),
  );

  test(`requiring a missing library is a signal on GNU Emacs ${edition}`, options, () =>
    withTargets(["emacs"], { command }, async ([emacs]) => {
      const { outcomes } = await emacs.run({ forms: ["(require 'no-such-library)"] });
      assert.match(outcomes[0].signal, /^\(file-missing /);
    }),
  );

  test(`GNU Emacs ${edition} is reused after ordinary changes`, options, () =>
    withTargets(["emacs"], { command }, async ([emacs]) => {
      const forms = [
        '(progn (setq x 1) (defun f ()) (global-set-key "a" \'f) (kill-new "a") (emacs-pid))',
      ];
      assert.deepEqual(await emacs.run({ forms }), await emacs.run({ forms }));
    }),
  );
}
