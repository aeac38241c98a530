/** Arguments that a function seldom expects. Each form makes a new object, which the callee may change. */

export const SETUP = [
  "(progn (require 'seq) (require 'ring) (require 'subr-x) (require 'thunk) (require 'format-spec))",
  `(progn (insert "some text") (goto-char 3) (setq dead (get-buffer-create "dead")) (kill-buffer dead))`,
  "(defun circle () (let ((cells (list 'a 1))) (setcdr (cdr cells) cells) cells))",
];

export const CIRCULAR = "(circle)";
export const BIGNUM = "1180591620717411303424";
export const SYMBOL = "'odd-symbol";

export const ODD = [
  "nil",
  "t",
  "(cons 'a (cons 1 2))",
  CIRCULAR,
  "(point-marker)",
  "(make-marker)",
  "1.5",
  "-1",
  BIGNUM,
  "dead",
];

/** One of these in the other places lets a call get as far as its odd argument. */
export const ORDINARY = [
  "0",
  "2",
  SYMBOL,
  "#'list",
  '(copy-sequence "ab")',
  "(list 2 1)",
  "(list (cons 'a 1))",
  "(vector 2 1)",
  "(make-hash-table)",
];
