;;; ert-support.el --- Runs exported scenarios under ERT  -*- lexical-binding: t -*-

;; A step is (FORM CHECK...) and a check is (LINE KIND [DATUM]), with Lisp as text.
;; A bundled scenario runs in this Emacs and is then undone.  Any other, and one
;; that fails here, runs in an Emacs of its own, which has the last word.

(require 'ert)

(defvar conformance-ert-isolate (getenv "ELISP_CONFORMANCE_ISOLATE")
  "Non-nil gives every scenario an Emacs of its own.")

(defvar conformance-ert--description (split-string (conformance--describe)))
(defvar conformance-ert--folder nil)
(defvar conformance-ert--directory default-directory)

(defun conformance-ert--earlier-arguments ()
  "The arguments that made this Emacs load or evaluate Lisp before the one that loads this file."
  (let ((words (and noninteractive (butlast (cdr command-line-args) (length command-line-args-left))))
        (option "\\`--?\\(?:[lLf]\\|load\\|directory\\|eval\\|execute\\|funcall\\|scriptload\\)")
        found)
    (while words
      (let ((word (pop words)))
        (cond ((string-match-p (concat option "\\'") word) (push (list word (pop words)) found))
              ((string-match-p (concat option "=") word) (push (list word) found)))))
    (apply #'append (nreverse (cdr found)))))

(defvar conformance-ert-arguments (conformance-ert--earlier-arguments)
  "Further arguments for each new Emacs, so that it loads the Lisp under test.")

;; This Emacs cannot be given up, so it undoes what it can and goes on.
(defalias 'conformance--give-up #'ignore)

(defun conformance-ert--excludes (tag)
  (let* ((parts (split-string (symbol-name tag) ":")) (argument (cadr parts)))
    (pcase (car parts)
      ("@superseded" t)
      ("@since" (< emacs-major-version (string-to-number argument)))
      ("@until" (> emacs-major-version (string-to-number argument)))
      ("@needs" (not (member argument conformance-ert--description))))))

(defun conformance-ert--failure (steps replies)
  "Describe the first of STEPS that its reply, a (KIND . TEXT), does not satisfy."
  (catch 'failure
    (dolist (step steps)
      (let ((reply (or (pop replies) '("crashed" . ""))))
        (unless (or (cdr step) (equal (car reply) "value"))
          (throw 'failure (list :form (car step) :actual reply)))
        (dolist (check (cdr step))
          (unless (conformance-ert--meets check (car reply) (cdr reply))
            (throw 'failure (list :form (car step) :line (car check) :expected (cdr check) :actual reply))))))))

(defun conformance-ert--snapshot (libraries)
  (unless conformance-ert--folder
    (setq conformance-ert--folder (conformance--make-folder))
    (add-hook 'kill-emacs-hook (lambda () (delete-directory conformance-ert--folder t)))
    (conformance--prepare conformance-ert--folder))
  (setq gc-cons-threshold 32000000)
  (conformance--take-snapshot libraries nil))

(defun conformance-ert--run-here (required footprint forms)
  (let ((debug-on-error nil) (debug-on-quit nil) (inhibit-message nil) (current-load-list nil) replies)
    (unless (and conformance-ert--folder (eq load-history conformance--load-history)
                 (not (memq nil (mapcar #'featurep required))))
      (conformance-ert--snapshot required))
    ;; ERT binds variables and makes buffers of its own for each test.
    (dolist (group conformance--variable-groups)
      (setcdr group (mapcar (lambda (name) (and (default-boundp name) (default-value name))) (car group))))
    (setq conformance--buffers (buffer-list) current-load-list nil)
    (let* ((before (ignore-errors (conformance--admit (cdr footprint))))
           (functions (mapcar #'symbol-function before)))
      (conformance--run (cdr footprint) forms
                        (lambda (kind text) (setq replies (conformance/cons (conformance/cons kind text) replies))))
      (setq quit-flag nil)
      (conformance--restore-functions before functions)
      (let ((loaded (conformance--loaded-libraries)))
        ;; A library's definitions stay, so the undoing does not get to see them.
        (let ((load-history (if loaded conformance--load-history load-history)))
          (ignore-errors (conformance--undo (car footprint) (conformance--symbols-named (cdr footprint)) before)))
        (unless loaded (setq load-history conformance--load-history))
        ;; Undoing took back part of what these libraries did.
        (with-demoted-errors "A library did not load again: %S" (conformance--load-libraries loaded))))
    (nreverse replies)))

(defun conformance-ert--run-alone (footprint forms)
  (with-temp-buffer
    (let ((print-escape-newlines t) (print-escape-multibyte t) (print-length nil) (print-level nil)
          (process-environment (cons "LC_ALL=C.UTF-8" process-environment))
          (coding-system-for-read 'utf-8-unix)
          (default-directory conformance-ert--directory)
          (id (format "id-%d" (random most-positive-fixnum)))
          replies)
      ;; An empty line ends the driver: after a wait, Emacs 28 can spin at the end of its input.
      (insert (format "%S\n%S\n\n"
                      (format "(progn %s\n(conformance--serve-standard-input %S))" conformance-ert--driver id)
                      `(,id conformance--run-once ,footprint ,@forms)))
      (apply #'call-process-region nil nil (expand-file-name invocation-name invocation-directory) t '(t nil) nil
             `("-Q" "--batch" ,@conformance-ert-arguments "--eval" ,conformance-ert--bootstrap))
      (goto-char (point-min))
      (while (re-search-forward (concat "^" id " \\([a-z]+\\) ") nil t)
        (push (cons (match-string 1) (read (current-buffer))) replies))
      (cdr (nreverse replies)))))

(defun conformance-ert-run (tags libraries footprint steps)
  "Run STEPS, which begin by requiring LIBRARIES, or need an Emacs of their own if that is `alone'."
  (dolist (tag tags)
    (when (conformance-ert--excludes tag) (ert-skip tag)))
  (let ((forms (mapcar #'car steps)))
    (when (or conformance-ert-isolate (eq libraries 'alone)
              (conformance-ert--failure
               steps (save-current-buffer (conformance-ert--run-here libraries footprint forms))))
      (let ((failure (conformance-ert--failure steps (conformance-ert--run-alone footprint forms))))
        (when failure (ert-fail failure))))))
