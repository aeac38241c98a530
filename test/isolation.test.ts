import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { test } from "node:test";
import { loadCases } from "../runner/load-cases";
import { runCase } from "../runner/run-case";
import { withTargets } from "../targets";
import { mayShare } from "../targets/target";
import { feature, Workspace } from "./support/cli";
import { EMACSEN, needing } from "./support/programs";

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
  ["'left-behind", '(intern-soft (concat "left-" "behind"))'],
  ['(unintern "forward-word" obarray)', '(fboundp (intern "forward-word"))'],
  ["(defvar group 1) (defvar symbol 1)", "(list (boundp 'group) (boundp 'symbol))"],
  ['(setenv "TZ" "JST-9")', '(format-time-string "%H" 0)'],
  ["(set-coding-system-priority 'latin-1)", "(coding-system-priority-list t)"],
  ['(define-global-abbrev "zz" "long")', '(abbrev-expansion "zz")'],
  ["(set-case-syntax-pair ?< ?> (standard-case-table))", "(downcase ?<)"],
  ["(modify-category-entry ?a ?g)", "(aref (char-category-set ?a) ?g)"],
  ["(nreverse (get 'overflow-error 'error-conditions))", "(get 'overflow-error 'error-conditions)"],
  ["(put major-mode 'mode-class 'special)", "(get 'fundamental-mode 'mode-class)"],
  ['(write-region "(defun left ())" nil "l.el") (load "~/l.el")', "(symbol-file 'left)"],
  ['(make-temp-file "left")', '(length (directory-files temporary-file-directory nil "left"))'],
];

/** These cost no new process. */
const ORDINARY = [
  '(setq x 1) (defun f ()) (global-set-key "a" \'f) (kill-new "a")',
  "(defvar-local my-a 1) (defvaralias 'my-b 'my-a) (defconst my-c 1) (defvar symbol 1)",
  "(defun my-f () 1) (advice-add 'my-f :override #'ignore) (put 'car 'my-key 1) (provide 'my-f)",
  "(add-variable-watcher 'fill-column #'ignore) (define-error 'my-error \"Mine\")",
  '(define-minor-mode my-mode "Mine.") (my-mode)',
  '(intern "a" (obarray-make)) (set (intern (concat "my-" "a")) 1) (intern-soft "my-a")',
  "(set-case-table (copy-case-table (current-case-table))) (set-case-syntax-pair ?< ?> (current-case-table))",
  '(make-overlay 1 1) (make-indirect-buffer (current-buffer) "twin") (run-at-time 9 nil #\'ignore)',
  '(define-abbrev global-abbrev-table "a" "b") (modify-syntax-entry ?a ".")',
  '(write-region "(defvar my-a 1)" nil "my.el") (load "~/my.el") (make-pipe-process :name "p")',
];

const shared = (emacs, ...forms) => emacs.run({ forms, shareable: true });

for (const { edition, command, options } of EMACSEN) {
  const withEmacs = (work) => () =>
    withTargets(["emacs"], { command, timeoutSeconds: 60 }, ([emacs]) => work(emacs));

  test(
    `a reused GNU Emacs ${edition} keeps no trace of a program`,
    options,
    withEmacs(async (emacs) => {
      for (const [deed, witness] of TRACES) {
        const fresh = await emacs.run({ forms: [witness] });
        const done = await shared(emacs, `(progn ${deed} nil)`, witness);
        assert.notDeepEqual(
          done.outcomes[1],
          fresh.outcomes[0],
          `${witness} does not show ${deed}`,
        );
        assert.deepEqual((await shared(emacs, witness)).outcomes, fresh.outcomes, deed);
      }
    }),
  );

  test(
    `requiring a missing library is a signal on GNU Emacs ${edition}`,
    options,
    withEmacs(async (emacs) => {
      const { outcomes } = await shared(emacs, "(require 'no-such-library)");
      assert.match(outcomes[0].signal, /^\(file-missing /);
    }),
  );

  test(
    `GNU Emacs ${edition} is reused after ordinary changes`,
    options,
    withEmacs(async (emacs) => {
      for (const deed of ORDINARY) {
        const run = async () => (await shared(emacs, `(progn ${deed} (emacs-pid))`)).outcomes[0];
        // The first run may autoload a library.
        await run();
        const outcome = await run();
        assert.match(outcome.value, /^\d+$/, deed);
        assert.deepEqual(await run(), outcome, deed);
      }
    }),
  );
}

/** State that the driver would not see, so that only a fresh process keeps it out. */
const LEAKY = feature({
  deed: "Then `(with-current-buffer (messages-buffer) (setq-local fill-column 11))` returns `11`",
  witness: "Then `(buffer-local-value 'fill-column (messages-buffer))` returns `11`",
  loaded: "Then `(bound-and-true-p mine)` returns `1`",
});

test("a user's scenarios share nothing, even in a folder named features", needing("emacs"), () => {
  const workspace = new Workspace({ "features/markers/a.feature": LEAKY });
  workspace.cli("run", "features", "--target", "emacs", "--jobs", "1");
  assert.deepEqual(workspace.statuses(), { deed: "passed", witness: "failed", loaded: "failed" });
});

test("nor do they as ERT tests, which get the Lisp loaded before them", needing("emacs"), () => {
  const workspace = new Workspace({ "a.feature": LEAKY, "mine.el": "(defvar mine 1)" });
  workspace.cli("export", "a.feature", "--format", "ert", "--out", ".");
  const args = "-Q --batch -l mine.el -l elisp-conformance-tests.el -f ert-run-tests-batch";
  const { stderr } = spawnSync("emacs", args.split(" "), {
    cwd: workspace.folder,
    encoding: "utf8",
  });
  const verdicts = [...stderr.matchAll(/^ +(passed|FAILED) +\d\/3 +a\/(\w+)/gm)];
  assert.deepEqual(
    verdicts.map(([, status, name]) => `${name} ${status}`),
    ["deed passed", "loaded passed", "witness FAILED"],
  );
});

test("only a bundled scenario, with no tag and no --load, is offered for sharing", async () => {
  const [scenario] = (await loadCases({ paths: ["features/markers"] })).cases;
  const isShared = async (changes, options) => {
    let shares;
    const info = { name: "spy", edition: 30, capabilities: [] };
    const run = async (program) => ((shares = mayShare(program)), { outcomes: [] });
    await runCase({ ...scenario, tags: [], needs: [], ...changes }, { info, run }, options);
    return shares;
  };
  assert.equal(await isShared({}), true);
  assert.equal(await isShared({ tags: ["@own-process"] }), false);
  assert.equal(await isShared({ bundled: false }), false);
  assert.equal(await isShared({}, { isolate: true }), false);
  assert.equal(await isShared({}, { prelude: [{ form: "1", checks: [] }] }), false);
});
