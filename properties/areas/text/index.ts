/** The kill ring, special text properties, and atomic change groups. */
import fc from "fast-check";
import type { Area, Forms } from "../../area";
import { anyOf, between, lisp, type Lisp } from "../../generators";
import { edit, edits, exit, place, range } from "./edits";

const flag = anyOf("nil", "t");
const killed = anyOf('"a"', '"b"', '"b"', '""', `(propertize "a" 'face 'bold)`, "3");

const steps = (step: Lisp, maxLength: number): fc.Arbitrary<Forms> =>
  fc.array(step, { minLength: 2, maxLength });

const killRingStep = fc.oneof(
  { weight: 2, arbitrary: lisp`(kill-new ${killed} ${anyOf("", "", "t")})` },
  lisp`(kill-append ${killed} ${flag})`,
  lisp`(current-kill ${between(-2, 3)} ${flag})`,
  lisp`(setq interprogram-cut-function ${anyOf("nil", "'one")})`,
  lisp`(setq interprogram-paste-function ${anyOf("nil", "'ignore", '(lambda () "b")', '(lambda () (list "p" "qr"))')})`,
  lisp`(setq ${anyOf("kill-do-not-save-duplicates", "save-interprogram-paste-before-kill", "yank-pop-change-selection")} ${anyOf("t", "2")})`,
  lisp`(setq kill-ring-max ${between(1, 3)})`,
);

const hookProperty = anyOf("modification-hooks", "insert-in-front-hooks", "insert-behind-hooks");

const changeStep = fc.oneof(
  { weight: 4, arbitrary: edit },
  {
    weight: 2,
    arbitrary: lisp`(put-text-property ${range} '${hookProperty} ${anyOf("'(one)", "'(two one)")})`,
  },
  lisp`(add-hook '${anyOf("before-change-functions", "after-change-functions", "first-change-hook")} 'two nil t)`,
  lisp`(let ((inhibit-modification-hooks t)) ${edit})`,
  lisp`(catch 'out (atomic-change-group ${edits} ${fc.oneof(exit, anyOf(""))}))`,
  anyOf(
    "(setq buffer-undo-list t)",
    "(set-buffer-modified-p nil)",
    "(primitive-undo 1 (and (consp buffer-undo-list) buffer-undo-list))",
  ),
);

const motionStep = fc.oneof(
  {
    weight: 2,
    arbitrary: lisp`(put-text-property ${range} '${anyOf("point-entered", "point-left")} '${anyOf("one", "two")})`,
  },
  {
    weight: 2,
    arbitrary: lisp`(put-text-property ${range} '${anyOf("intangible", "intangible", "invisible")} ${anyOf("1", "2")})`,
  },
  {
    weight: 5,
    arbitrary: lisp`(let ((inhibit-point-motion-hooks ${anyOf("nil", "nil", "nil", "t")})) ${fc.oneof(lisp`(goto-char ${place})`, lisp`(forward-char ${between(-2, 2)})`)} (point))`,
  },
  lisp`(narrow-to-region ${range})`,
);

const displayStep = fc.oneof(
  lisp`(${anyOf("compose-region", "compose-region", "decompose-region")} ${range})`,
  lisp`(find-composition ${place} ${fc.oneof(place, anyOf(""))})`,
  lisp`(null (get-text-property ${place} 'composition))`,
  lisp`(delete-region ${range})`,
  lisp`(let ((show-help-function ${anyOf("'one", "nil")}))
    (setq unread-command-events (list (list 'help-echo nil ${anyOf('"Help"', "nil", "'list", '\'(concat "a")')}) ?a))
    (read-event))`,
);

export const text: Area = {
  name: "text",
  names:
    `interprogram-cut-function kill-new kill-append modification-hooks inhibit-modification-hooks
    point-entered point-left inhibit-point-motion-hooks intangible composition show-help-function
    atomic-change-group`.split(/\s+/),
  setup: [
    `(progn (defvar notes nil)
       (defun one (&rest args) (push (cons 'one args) notes) nil)
       (defun two (&rest args) (push (cons 'two args) notes) nil)
       (defun snapshot () (save-restriction (widen)
         (list (buffer-substring-no-properties 1 (point-max)) (buffer-modified-p)
               (mapcar (lambda (at) (get-text-property at 'face)) (number-sequence 1 (buffer-size))))))
       (insert "abcdefgh") (setq m (copy-marker 4) buffer-undo-list nil))`,
  ],
  program: fc.oneof(
    { weight: 3, arbitrary: steps(changeStep, 10) },
    { weight: 3, arbitrary: steps(motionStep, 12) },
    { weight: 2, arbitrary: steps(killRingStep, 10) },
    steps(displayStep, 6),
  ),
  finalState: [
    "(list notes kill-ring (length kill-ring-yank-pointer))",
    "(list (point) (point-min) (point-max) (marker-position m) (snapshot))",
    "buffer-undo-list",
  ],
  invariants: [
    {
      name: "a failed atomic group leaves no trace",
      program: fc
        .tuple(
          fc.array(edit, { maxLength: 3 }),
          anyOf("(buffer-disable-undo)", "(set-buffer-modified-p nil)", "nil"),
          lisp`(catch 'out (atomic-change-group ${edits} (atomic-change-group ${edits}) ${exit}))`,
        )
        .map(([earlier, setting, group]) => [
          ...earlier,
          setting,
          "(setq before (snapshot) undo-list buffer-undo-list)",
          group,
          "(and (equal before (snapshot)) (eq undo-list buffer-undo-list))",
        ]),
    },
    {
      name: "the cut function sees each new first entry of the kill ring",
      program: steps(lisp`(kill-${anyOf("new", "append")} "${anyOf("a", "bc")}" ${flag})`, 6).map(
        (kills) => [
          "(setq interprogram-cut-function (lambda (text) (push (eq text (car kill-ring)) notes)))",
          ...kills,
          `(equal notes (make-list ${kills.length} t))`,
        ],
      ),
    },
  ],
};
