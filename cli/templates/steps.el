;;; steps.el --- What every scenario starts with  -*- lexical-binding: t -*-

(require 'NAME)

;; Batch Emacs has this mode off, and your users have it on.
(Before (transient-mark-mode 1))

;; A step of your own fails by signalling.
(Then "^the buffer has \\([0-9]+\\) lines?$"
  (lambda (number)
    (let ((lines (count-lines (point-min) (point-max))))
      (unless (= lines (string-to-number number))
        (error "It has %d" lines)))))
