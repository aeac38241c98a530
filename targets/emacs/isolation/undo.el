;;; undo.el --- Runs a program, and undoes what it did to Emacs  -*- lexical-binding: t -*-

;; This serves only programs that are known to be safe.  What is cheap to undo is
;; undone.  Some other changes are detected, and the process is then given up.
;; A footprint is (ASPECTS NAME...), as footprint.ts describes.

(defvar conformance--load-history nil)
(defvar conformance--load-path nil)

(defun conformance--take-snapshot (required preloaded)
  "Record the state to come back to.
Every program here begins by requiring REQUIRED.  PRELOADED are libraries
that would otherwise be autoloaded."
  ;; A batch frame loses a line when Emacs first waits for input.
  (when noninteractive (read-event nil nil 0.001))
  ;; Capitalizing loads tables, which nearly every chapter needs.
  (capitalize "a")
  (mapc #'require required)
  (when preloaded (conformance--preload preloaded))
  (setq conformance--buffers (buffer-list)
        conformance--windows (current-window-configuration)
        conformance--processes (process-list)
        conformance--load-history load-history
        conformance--load-path (mapcar #'file-name-as-directory (remq nil load-path))
        current-load-list nil)
  (conformance--restore-buffers)
  (setq conformance--surroundings (copy-tree (conformance--describe-surroundings)))
  (conformance--save-symbols)
  (conformance--save-values))

(defun conformance--loaded-files ()
  "The entries that `load-history' has gained, oldest first."
  (unless (eq load-history conformance--load-history)
    (reverse (butlast load-history (length conformance--load-history)))))

(defun conformance--loaded-libraries ()
  "Name, as `conformance--load-libraries' takes them, the loaded files that are not the program's own."
  (delq nil (mapcar (lambda (entry)
                      (and (stringp (car entry))
                           (member (file-name-directory (car entry)) conformance--load-path)
                           (or (cdr (assq 'provide entry)) (file-name-base (car entry)))))
                    (conformance--loaded-files))))

(defalias 'conformance--restore-functions
  (let ((get (symbol-function 'symbol-function)) (set (symbol-function 'fset)))
    (lambda (symbols functions)
      (while symbols
        (or (conformance/eq (conformance/funcall get (conformance/car symbols)) (conformance/car functions))
            (conformance/funcall set (conformance/car symbols) (conformance/car functions)))
        (setq symbols (conformance/cdr symbols) functions (conformance/cdr functions)))))
  "Give SYMBOLS these FUNCTIONS.  This comes first, because the rest may need them.")

(defun conformance--undo-symbols (aspects named before)
  "NAMED are the symbols that the program names, and BEFORE those of them that it began with."
  ;; Here no local value hides the default one.
  (set-buffer (car conformance--buffers))
  (mapc #'conformance--restore-symbol named)
  (mapc (lambda (symbol)
          (when (and (not (memq symbol named)) (gethash symbol conformance--known))
            (conformance--give-up symbol)))
        before)
  (mapc #'conformance--restore-definition
        (apply #'append current-load-list (mapcar #'cdr (conformance--loaded-files))))
  (when (memq 'made-up-symbols aspects) (conformance--restore-every-symbol)))

(defun conformance--undo (aspects named before)
  (when defining-kbd-macro (end-kbd-macro))
  (conformance--undo-symbols aspects named before)
  (setq load-history conformance--load-history)
  (when (current-idle-time) (conformance--stop-idling))
  (conformance--end-processes)
  (conformance--restore-buffers)
  (when (or (memq 'insert-behind-hooks named) (memq 'insert-in-front-hooks named))
    (conformance--forget-insertion-hooks))
  (conformance--restore-variables)
  (conformance--restore-structures)
  (conformance--empty-folder conformance--home)
  (conformance--empty-folder conformance--temporary)
  (when (memq 'abbrevs aspects) (conformance--restore-abbrevs))
  (when (memq 'standard-tables aspects) (conformance--check-standard-tables))
  (conformance--check-no-input-waits named)
  (mapc #'conformance--check-printed-value before)
  (conformance--repair (cons (conformance--describe-surroundings) conformance--surroundings)
                       (lambda (changed _before) (conformance--give-up changed)))
  (clear-this-command-keys)
  (set-match-data nil))

(defun conformance--attempt (function)
  "Return what FUNCTION does, or \"spent REASON\" if it gives up or signals."
  (catch 'conformance--spent
    (condition-case problem (funcall function)
      (t (conformance--give-up (car problem))))))

(defun conformance--admit (names)
  "Clear NAMES of what an earlier program did to them unawares.  Return their symbols."
  (mapc #'conformance--restore-symbol (conformance--symbols-named names))
  (mapc #'conformance--note-printed-value (conformance--symbols-named names)))

;; A program cannot `defvar' a name that is bound lexically below it, hence the odd names.
(defun conformance--run-and-undo (%reply %footprint &rest %program)
  "Return \"clean\", \"loaded LIBRARY...\" or \"spent REASON\".
Without running the program, return \"declined SYMBOLS\" or \"unfit REASON\"."
  (let ((%before (conformance--attempt (lambda () (conformance--admit (cdr %footprint))))))
    (cond ((stringp %before) (concat "unfit " %before))
          ((conformance--would-notice-preloading %before)
           (format "declined %S" (conformance--would-notice-preloading %before)))
          (t (let ((%functions (mapcar #'symbol-function %before)))
               (apply #'conformance--run-once %reply %footprint %program)
               (setq quit-flag nil)
               (conformance--restore-functions %before %functions))
             (conformance--attempt
              (lambda ()
                (if (conformance--loaded-libraries)
                    (concat "loaded " (mapconcat #'prin1-to-string (conformance--loaded-libraries) " "))
                  (conformance--undo (car %footprint) (conformance--symbols-named (cdr %footprint)) %before)
                  "clean")))))))
