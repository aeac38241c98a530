;;; steps.el --- Steps and hooks that a project defines in Lisp  -*- lexical-binding: t -*-

;; A variable that is bound while a step runs begins with %, to hide none of the project's.

(defvar conformance--definitions nil
  "Each step as (REGEXP FUNCTION FILE), the latest first.")

(defvar conformance--hooks nil
  "Each hook as (KIND . FUNCTION), in the order of definition.")

(defvar conformance--ecukes nil
  "Non-nil when case does not count, and the latest of several matching steps wins.")

(defvar conformance--built-in nil
  "Each call of a built-in step as ((KEYWORD . TEMPLATE) SOURCE PLACE...).
A PLACE is (STAND-IN DIRECTIVE IN-STRING), for an argument that goes into SOURCE.")

(defvar conformance--more-to-come nil
  "Non-nil while other scenarios are still to run in this process.")

(defvar conformance--callback-seconds 10)
(defvar conformance--within-step nil)
(defvar conformance--step-failed nil)
(defvar conformance--before-step-hook nil)

(defun conformance--groups (regexp text)
  "A list of the groups of REGEXP in TEXT up to the last that matched, with t in front; or nil."
  (save-match-data
    (when (let ((case-fold-search conformance--ecukes)) (string-match regexp text))
      (let ((group (/ (length (match-data t)) 2)) groups)
        (while (> group 1)
          (setq group (1- group))
          (push (match-string group text) groups))
        (cons t groups)))))

(defun conformance--matching (text)
  (let (found)
    (dolist (definition conformance--definitions)
      (when (conformance--groups (car definition) text) (push definition found)))
    (nreverse found)))

(defun conformance--survey (texts)
  "For each of TEXTS, the (REGEXP FILE) of every step that matches it.  Before them, all steps."
  (mapcar (lambda (definitions)
            (mapcar (lambda (each) (list (car each) (nth 2 each))) definitions))
          (cons (reverse conformance--definitions) (mapcar #'conformance--matching texts))))

(defun conformance--wants-callback (function arguments)
  "Whether FUNCTION is written with a parameter more than there are ARGUMENTS.
A named function's optional parameters are its own business."
  (let ((arity (func-arity function)) (count (length arguments)))
    (or (= (car arity) (1+ count))
        (and (not (symbolp function)) (eq (cdr arity) (1+ count))))))

(defun conformance--call-and-wait (%function %arguments)
  (let ((%done nil) (%deadline (+ (float-time) conformance--callback-seconds)))
    (apply %function (append %arguments (list (lambda (&rest _) (setq %done t)))))
    (while (not %done)
      (when (> (float-time) %deadline)
        (error "The step did not call its last parameter, which is taken for a callback"))
      (accept-process-output nil 0.01))))

(defun conformance--perform (%text %blocks &optional %objects)
  "Run the step that TEXT matches, on its groups and then BLOCKS.
A group that is one of OBJECTS printed is handed over as that object."
  (let* ((%found (conformance--matching %text)) (%function (nth 1 (car %found))) %arguments)
    (unless %found (error "No step defined in Lisp matches, nor a built-in one that Lisp can call: %s" %text))
    (when (and (cdr %found) (not conformance--ecukes))
      (error "Several steps match: %s" %text))
    (dolist (group (cdr (conformance--groups (caar %found) %text)))
      (push (if (and %objects (equal group (format "%s" (car %objects)))) (pop %objects) group)
            %arguments))
    (setq %arguments (append (nreverse %arguments) %blocks))
    ;; Outside ecukes, a group at the end that did not match is nil, like any other.
    (unless (or conformance--ecukes %blocks)
      (while (< (length %arguments) (regexp-opt-depth (caar %found)))
        (setq %arguments (append %arguments (list nil)))))
    (run-hooks 'conformance--before-step-hook)
    (let ((conformance--within-step t))
      (if (conformance--wants-callback %function %arguments)
          (conformance--call-and-wait %function %arguments)
        (apply %function %arguments)))))

(defun conformance-step (%text &rest %blocks)
  "Run the step of a scenario that reads TEXT.  BLOCKS holds its doc string or table, if any."
  (when conformance--step-failed (error "An earlier step failed"))
  (setq conformance--step-failed t)
  (prog1 (conformance--perform %text %blocks)
    (setq conformance--step-failed nil)))

(defun conformance--expect (actual expected)
  (unless (equal actual expected) (error "Expected %S, and got %S" expected actual)))

(defun conformance--call-built-in (%text %source %places %arguments)
  (unless (= (length %places) (length %arguments))
    (error "This step takes %d after its text, and got %d: %s" (length %places) (length %arguments) %text))
  (dolist (place %places)
    (let ((filling (format (nth 1 place) (pop %arguments))))
      (when (nth 2 place) (setq filling (replace-regexp-in-string "[\"\\]" "\\\\\\&" filling)))
      (setq %source (replace-regexp-in-string (car place) filling %source t t))))
  (eval (car (read-from-string %source)) t))

(defun conformance--call (%keyword %template %arguments)
  "Run another step.  ARGUMENTS fill in TEMPLATE as for `format', and one that is left is the block."
  (let ((%start 0) (%count 0)
        (%text (if %arguments (apply #'format %template %arguments) %template))
        (%built-in (cdr (assoc (cons %keyword %template) conformance--built-in))))
    (save-match-data
      (while (and %arguments (string-match "%\\(.\\)" %template %start))
        (setq %start (match-end 0))
        (unless (equal (match-string 1 %template) "%") (setq %count (1+ %count)))))
    (if (and %built-in (not (conformance--matching %text)))
        (conformance--call-built-in %text (car %built-in) (cdr %built-in) %arguments)
      (conformance--perform %text (nthcdr %count %arguments) %arguments))))

(defun conformance--define-or-call (%keyword %text %arguments)
  "With a function as the last of ARGUMENTS, define a step for the regexp TEXT.  Else run the step TEXT."
  (let ((%function (car (last %arguments))))
    (if (not (if (symbolp %function) (and %function (not conformance--within-step)) (functionp %function)))
        (conformance--call %keyword %text %arguments)
      ;; A broken regexp is the fault of the file that has it.
      (conformance--groups %text "")
      (setq conformance--definitions
            (cons (list %text %function load-file-name)
                  (delq (assoc %text conformance--definitions) conformance--definitions)))
      %text)))

(mapc (lambda (%keyword)
        (defalias %keyword
          (lambda (%text &rest %arguments) (conformance--define-or-call %keyword %text %arguments))))
      '(Given When Then And But))

(defun conformance--add-hook (kind function)
  (setq conformance--hooks (append conformance--hooks (list (cons kind function))))
  nil)

(defun conformance-run-hooks (&rest %kinds)
  "Run the hooks of these KINDS.  Setup and Teardown come once in a process."
  (setq conformance--step-failed nil)
  (dolist (%kind %kinds)
    (dolist (%hook conformance--hooks)
      (when (and (eq (car %hook) %kind) (not (and (eq %kind 'Teardown) conformance--more-to-come)))
        (let ((conformance--within-step t)) (funcall (cdr %hook)))
        (when (eq %kind 'Setup) (setcar %hook nil))))))

(mapc (lambda (kind)
        (defalias kind
          (cons 'macro (lambda (&rest body) `(conformance--add-hook ',kind (lambda () nil ,@body))))))
      '(Setup Before After Teardown Fail))

(provide 'conformance-steps)
