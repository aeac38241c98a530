;;; standard-commands.el --- record the commands of a fresh Emacs  -*- lexical-binding: t -*-

;; Emacs 30 prints model/commands/interactive/command-names.json:
;;   emacs -Q --batch -l scripts/standard-commands.el
;; Given that file, Emacs 28 prints the names that differ, for
;; model/editions/emacs-28/command-names.json:
;;   emacs -Q --batch -l scripts/standard-commands.el model/commands/interactive/command-names.json

(let ((names (mapcar #'symbol-name (apropos-internal "" #'commandp))))
  (when command-line-args-left
    (with-temp-buffer
      (insert-file-contents (pop command-line-args-left))
      (dolist (known (split-string (read (current-buffer))))
        (setq names (if (member known names) (delete known names) (cons known names))))))
  (prin1 (mapconcat #'identity (sort names #'string<) " "))
  (terpri))
