;;; list-names.el --- tell what a fresh Emacs has under each name  -*- lexical-binding: t -*-

;; emacs -Q --batch -l list-names.el LIBRARY...
;; Prints a JSON object a line: first for the fresh Emacs, then with the libraries loaded.

(defun list-names--json (value)
  (cond ((eq value t) "true")
        ((numberp value) (number-to-string value))
        ((symbolp value) (list-names--json (symbol-name value)))
        ((stringp value)
         (concat "\""
                 (mapconcat (lambda (char)
                              (cond ((and (<= 32 char 126) (not (memq char '(?\" ?\\)))) (string char))
                                    ((< char #x10000) (format "\\u%04x" char))
                                    (t "\\ufffd")))
                            value "")
                 "\""))
        ((vectorp value) (concat "[" (mapconcat #'list-names--json value ",") "]"))
        (t (let (members)
             (while value
               (when (cadr value)
                 (push (format "\"%s\":%s" (car value) (list-names--json (cadr value))) members))
               (setq value (cddr value)))
             (concat "{" (mapconcat #'identity members ",") "}")))))

(defun list-names--function (name)
  (let* ((own (symbol-function name))
         (definition (indirect-function name))
         (waiting (autoloadp definition))
         (code (if (eq (car-safe definition) 'macro) (cdr definition) definition))
         (arity (and (not waiting) (condition-case nil (func-arity code) (error nil))))
         (form (and (not waiting) (interactive-form name))))
    (list 'kind (cond ((special-form-p name) "special-form")
                      ((macrop name) "macro")
                      ((functionp name) "function")
                      (t "other"))
          'code (cond (waiting "autoload")
                      ((not (subrp code)) "lisp")
                      ((and (fboundp 'subr-native-elisp-p) (subr-native-elisp-p code)) "native")
                      (t "c"))
          'alias (and (symbolp own) own)
          'arity (and arity (format "%s-%s" (car arity) (if (numberp (cdr arity)) (cdr arity) "")))
          'command (commandp name)
          'spec (and form (cond ((stringp (cadr form)) (concat "=" (cadr form)))
                                ((null (cadr form)) "nil"))))))

(defun list-names--variable (name)
  (list 'special (special-variable-p name)
        'local (cond ((local-variable-p name) "always") ((local-variable-if-set-p name) "when-set"))
        'constant (and (boundp name)
                       (condition-case nil
                           (ignore (set-default name (default-value name)))
                         (setting-constant t)
                         (error nil)))
        'alias (and (not (eq (indirect-variable name) name)) (indirect-variable name))))

(defun list-names--describe (name)
  (let (keys (plist (symbol-plist name)))
    (while (consp plist)
      (when (and (symbolp (car plist)) (cadr plist)) (push (car plist) keys))
      (setq plist (cddr plist)))
    (list 'name (symbol-name name)
          'function (and (fboundp name) (list-names--function name))
          'variable (and (or (boundp name) (special-variable-p name))
                         (not (keywordp name)) (not (booleanp name))
                         (list-names--variable name))
          'properties (vconcat (nreverse keys)))))

(defun list-names--print ()
  (let ((provided (vconcat features)) names)
    (mapatoms (lambda (name)
                (unless (string-prefix-p "list-names--" (symbol-name name)) (push name names))))
    (with-temp-buffer
      (princ (list-names--json
              (list 'version emacs-version 'features provided
                    'names (vconcat (mapcar #'list-names--describe names))))))
    (terpri)))

(list-names--print)
(while command-line-args-left
  (require (intern (pop command-line-args-left)) nil t))
(list-names--print)
