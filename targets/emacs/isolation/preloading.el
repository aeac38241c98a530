;;; preloading.el --- Tells whether a program could notice libraries loaded early  -*- lexical-binding: t -*-

;; Loading a library cannot be undone, so those that programs autoload are
;; loaded before the snapshot.

(defvar conformance--before-preloading nil
  "Maps each symbol to what `conformance--meaning' gave, or is nil if nothing was preloaded.")
(defvar conformance--preloaded-history nil)
(defvar conformance--traces (make-hash-table :test 'eq))

(defun conformance--meaning (symbol)
  (cons (symbol-function symbol) (and (boundp symbol) (list (symbol-value symbol)))))

(defun conformance--load-libraries (libraries)
  "Load LIBRARIES.  Each is a feature, or the name of a file that provides none."
  (dolist (library libraries)
    (if (symbolp library) (require library nil t) (load library t t))))

(defun conformance--preload (libraries)
  (let ((loaded (length load-history)))
    (setq conformance--before-preloading (make-hash-table :test 'eq :size 30000))
    (mapatoms (lambda (symbol)
                (puthash symbol (conformance--meaning symbol) conformance--before-preloading)))
    (conformance--load-libraries libraries)
    (setq conformance--preloaded-history (butlast load-history loaded))))

(defun conformance--find-trace (symbol)
  "What preloading did to SYMBOL: nil, (changed), (defined . FILE) or (autoloaded . FILE)."
  (let* ((old (gethash symbol conformance--before-preloading))
         (new (conformance--meaning symbol))
         ;; Calc names its commands after its variables, and a program means the variable.
         (same-function (or (eq (car old) (car new)) (and (cdr new) (not (car old)))))
         (same-value (or (keywordp symbol)
                         (if (cdr old) (eq (cadr old) (cadr new)) (not (cdr new))))))
    (cond ((memq symbol '(featurep autoloadp intern-soft mapatoms symbol-file)) '(changed))
          ((and same-function same-value) nil)
          ((or (and (cdr old) (not same-value))
               (and (car old) (not same-function) (not (autoloadp (car old)))))
           '(changed))
          (t (let ((file (let ((load-history conformance--preloaded-history))
                           (symbol-file symbol (if same-function 'defvar 'defun)))))
               (cons (if (and (car old) (not same-function)) 'autoloaded 'defined)
                     (and file (file-name-base file))))))))

(defun conformance--trace (symbol)
  (let ((trace (gethash symbol conformance--traces 0)))
    (if (eq trace 0) (puthash symbol (conformance--find-trace symbol) conformance--traces) trace)))

(defun conformance--would-notice-preloading (symbols)
  "Those of SYMBOLS that were defined by a library that their program does not load itself."
  (when conformance--before-preloading
    (let ((traces (mapcar #'conformance--trace symbols)) (rest symbols) noticed)
      (when (remq nil traces)
        (dolist (trace traces noticed)
          (unless (or (not trace) (eq (car trace) 'autoloaded)
                      (and (cdr trace) (member (cons 'autoloaded (cdr trace)) traces))
                      (and (cdr trace) (memq 'require symbols) (memq (intern-soft (cdr trace)) symbols)))
            (push (cons (car rest) trace) noticed))
          (setq rest (cdr rest)))))))
