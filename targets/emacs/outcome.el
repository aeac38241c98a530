;;; outcome.el --- From a form's text to its printed outcome  -*- lexical-binding: t -*-

(defalias 'conformance--print
  ;; A scenario may redefine the printer, or set its options.
  (let ((print (symbol-function 'prin1-to-string)))
    (lambda (object)
      (let ((print-escape-newlines t) (print-quoted t) (print-escape-control-characters nil)
            (print-length nil) (print-level nil) (print-circle nil) (print-gensym nil)
            (print-escape-multibyte nil) (print-escape-nonascii nil) (float-output-format nil)
            (print-integers-as-characters nil))
        (funcall print object)))))

(defun conformance--evaluate (source)
  "Return (value . OBJECT) or (signal . ERROR) for the form in the string SOURCE."
  (condition-case problem
      (let ((value (eval (car (read-from-string source)) t)))
        ;; Evaluating one more call lets a pending quit happen here.
        (cons 'value value))
    (t (cons 'signal problem))))
