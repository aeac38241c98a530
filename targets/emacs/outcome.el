;;; outcome.el --- From a form's text to its printed outcome  -*- lexical-binding: t -*-

;; A scenario may redefine or advise any function.  So what runs after one has
;; begun uses only special forms and these copies, such as `conformance/car'.
(dolist (name '(+ < apply car cdr concat cons consp eq eval format funcall
                minibuffer-window nreverse nthcdr prin1 prin1-to-string read-from-string
                send-string-to-terminal set-buffer string string-match string-to-number
                window-buffer))
  (defalias (intern (format "conformance/%s" name)) (symbol-function name)))

(defvar conformance--characters nil
  "What `conformance--collect' was given, the latest first.")

(defun conformance--collect (character)
  (setq conformance--characters (conformance/cons character conformance--characters)))

(defun conformance--beyond-utf-8-p (character)
  (or (conformance/< #xd7ff character #xe000) (conformance/< #x10ffff character)))

(defun conformance--print-bytes (object lossless)
  "Print OBJECT, with an escape for each character that UTF-8 cannot carry.
If LOSSLESS, a raw byte of a multibyte string is written by its code.  Only
a function as the stream can tell it from a byte of a unibyte string: the
first arrives as an octal escape, the second as a character."
  (let (conformance--characters rest previous character within parts)
    (conformance/prin1 object #'conformance--collect)
    (setq rest (conformance/nreverse conformance--characters))
    (while rest
      (setq previous character character (conformance/car rest) rest (conformance/cdr rest))
      (if (conformance/eq character ?\")
          (setq within (cond (within nil)
                             ((and previous (conformance/< ?/ previous ?:)) 'bool-vector)
                             (t 'string))))
      (setq parts
            (conformance/cons
             (cond
              ((and (conformance/eq character ?\\) lossless (conformance/eq within 'string)
                    (conformance/< ?1 (conformance/car rest) ?4))
               (let ((octal (conformance/string (conformance/car rest)
                                                (conformance/car (conformance/cdr rest))
                                                (conformance/car (conformance/nthcdr 2 rest)))))
                 (setq rest (conformance/nthcdr 3 rest))
                 (conformance/format "\\x3fff%x\\ " (conformance/string-to-number octal 8))))
              ((and (conformance/eq character ?\\) rest)
               (prog1 (conformance/string character (conformance/car rest))
                 (setq rest (conformance/cdr rest))))
              ((conformance--beyond-utf-8-p character)
               (cond ((conformance/eq within nil) (conformance/format "#<%x>" character))
                     ((conformance/< character #x3fff80) (conformance/format "\\x%x\\ " character))
                     (t (conformance/format "\\%o" (conformance/+ character #x-3fff00)))))
              (t (conformance/string character)))
             parts)))
    (conformance/apply #'conformance/concat (conformance/nreverse parts))))

(defun conformance--print (object &optional lossless)
  "Print OBJECT as `prin1' does by default, or if LOSSLESS, so that the text hides nothing."
  (save-current-buffer
    ;; Here no option of the printer is buffer-local, so binding it has effect.
    (conformance/set-buffer (conformance/window-buffer (conformance/minibuffer-window)))
    (let* ((print-circle lossless) (print-gensym lossless)
           ;; Abbreviated, a comma before the symbol `@a' reads as a splice.
           (print-quoted (if lossless nil t))
           (print-charset-text-property (or lossless 'default))
           (print-escape-newlines t) print-escape-control-characters
           print-escape-multibyte print-escape-nonascii print-length print-level
           print-continuous-numbering print-number-table print-integers-as-characters
           print-symbols-bare print-unreadable-function float-output-format
           (inhibit-changing-match-data t) case-fold-search
           (text (conformance/prin1-to-string object)))
      (if (conformance/string-match "\\\\[23]\\|[^\0-\ud7ff\ue000-\U0010ffff]" text)
          (conformance--print-bytes object lossless)
        text))))

;; `defvar' refuses a name that any caller binds lexically.  So each variable
;; that a driver holds while a scenario runs has a name that begins with %.

(defun conformance--evaluate (%source)
  "Return (KIND . OBJECT), the value or the error of the form in the string %SOURCE."
  (condition-case problem
      (let ((value (conformance/eval (conformance/car (conformance/read-from-string %source)) t)))
        ;; Evaluating one more call lets a pending quit happen here.
        (conformance/cons "value" value))
    (t (conformance/cons "signal" problem))))

(defun conformance--report (%source %reply)
  "Evaluate the form in the string %SOURCE, and give %REPLY the kind and text of its outcome.
The text is lossless, unless %SOURCE comes in a list of one."
  (let ((outcome (conformance--evaluate (if (conformance/consp %source) (conformance/car %source) %source))))
    (condition-case problem
        (conformance/funcall %reply (conformance/car outcome)
                             (conformance--print (conformance/cdr outcome)
                                                 (if (conformance/consp %source) nil t)))
      (error (conformance/funcall %reply "unprintable" (error-message-string problem))))))
