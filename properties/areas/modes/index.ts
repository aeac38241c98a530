/** Hooks, trees of major modes, and generic modes. */
import fc from "fast-check";
import type { Area } from "../../area";
import { anyOf, lisp, type Lisp } from "../../generators";
import { genericModeSteps } from "./generic-modes";
import { invariants } from "./invariants";

const MODES = ["a-mode", "b-mode", "c-mode-1"];
const OWN_HOOKS = [...MODES.map((name) => `${name}-hook`), "text-mode-hook"];
const FUNCTIONS = ["f", "g", "lasting"];

const mode = anyOf(...MODES, "text-mode", "special-mode", "fundamental-mode");
const ownHook = anyOf(...OWN_HOOKS);
const hook = fc.oneof(
  ownHook,
  anyOf(
    "change-major-mode-hook",
    "change-major-mode-after-body-hook",
    "after-change-major-mode-hook",
  ),
);
const hookFunction = fc.oneof({ weight: 8, arbitrary: anyOf(...FUNCTIONS) }, anyOf("failing"));
const depth = anyOf("nil", "nil", "t", "0", "-10", "10", "50");
const flag = anyOf("nil", "t");

// The general hooks come with functions of Emacs's own, so their values are not compared.
const changeHook = fc.oneof(
  lisp`(add-hook '${ownHook} '${hookFunction} ${depth} ${flag})`,
  lisp`(remove-hook '${ownHook} '${hookFunction} ${flag})`,
  lisp`(ignore (add-hook '${hook} '${anyOf(...FUNCTIONS)} ${depth} ${flag}))`,
);

const bodyForm = fc.oneof(
  { weight: 3, arbitrary: anyOf("(f)", "(setq-local width major-mode)", "") },
  changeHook,
  anyOf("(failing)", "(run-mode-hooks 'b-mode-hook)"),
);

const keywords = fc
  .subarray([
    ":after-hook (note 'after)",
    ":syntax-table nil",
    ":abbrev-table nil",
    ":interactive nil",
  ])
  .map((chosen) => chosen.join(" "));

/** A mode derives from one that comes before it, so that no definition loops. */
function definition(name: string, index: number): Lisp {
  const [own, parent] = [
    anyOf(name),
    anyOf(
      "text-mode",
      "special-mode",
      "fundamental-mode",
      ...MODES.slice(0, index),
      ...MODES.slice(0, index),
    ),
  ];
  const start = fc.oneof(
    lisp`(delay-mode-hooks (${parent}))`,
    lisp`(${parent})`,
    anyOf("(kill-all-local-variables)"),
  );
  return fc.oneof(
    {
      weight: 3,
      arbitrary: lisp`(define-derived-mode ${own} ${fc.oneof(parent, parent, anyOf("nil"))} "${own}" ${keywords} ${bodyForm})`,
    },
    lisp`(defun ${own} () ${start} (setq major-mode '${own}) ${bodyForm} (${anyOf("run-mode-hooks", "run-hooks")} '${own}-hook))`,
  );
}

const step = fc.oneof(
  { weight: 5, arbitrary: changeHook },
  { weight: 4, arbitrary: lisp`(${mode})` },
  lisp`(delay-mode-hooks (${mode}) ${bodyForm})`,
  lisp`(with-temp-buffer (${mode}) major-mode)`,
  lisp`(delay-mode-hooks (with-temp-buffer (${mode})))`,
  lisp`(${anyOf("run-hooks", "run-mode-hooks")} '${ownHook} ${anyOf("", "'a-mode-hook", "3")})`,
  lisp`(run-hook-with-args${anyOf("", "-until-success", "-until-failure")} '${ownHook})`,
  lisp`(${anyOf("setq-default", "setq-local")} ${ownHook} ${anyOf("nil", "'f", "(list 'g t)", "(list 'f 'g)")})`,
  lisp`(kill-all-local-variables ${anyOf("", "", "t")})`,
  lisp`(put '${anyOf("width", "a-mode-hook")} 'permanent-local ${flag})`,
  lisp`(derived-mode-p '${mode} ${fc.oneof(anyOf(""), lisp`'${mode}`)})`,
);

const modeTree = fc
  .tuple(fc.tuple(...MODES.map(definition)), fc.array(step, { minLength: 3, maxLength: 10 }))
  .map((parts) => parts.flat());

export const modes: Area = {
  name: "modes",
  names: `add-hook remove-hook run-hooks run-mode-hooks delay-mode-hooks change-major-mode-hook
    change-major-mode-after-body-hook after-change-major-mode-hook kill-all-local-variables
    define-derived-mode derived-mode-p define-generic-mode auto-mode-alist`.split(/\s+/),
  setup: [
    // Autoloaded, the library would cost many programs a process of their own.
    "(require 'generic)",
    `(progn (defvar notes nil) (defun note (x) (push x notes) nil)
       (defun f () (note (list 'f major-mode))) (defun g () (note 'g) t)
       (defun lasting () (note 'lasting)) (put 'lasting 'permanent-local-hook t)
       (defun failing () (error "No")))`,
  ],
  program: fc.oneof({ weight: 3, arbitrary: modeTree }, genericModeSteps),
  finalState: [
    "(list notes major-mode mode-name buffer-read-only (local-variable-p 'width))",
    "(list delay-mode-hooks delayed-mode-hooks (length delayed-after-hook-functions))",
    `(mapcar (lambda (hook) (and (boundp hook) (symbol-value hook))) '(${OWN_HOOKS.join(" ")}))`,
    `(list (key-binding "q") (char-syntax ?\\"))`,
  ],
  invariants,
};
