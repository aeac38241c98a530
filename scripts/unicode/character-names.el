;;; Prints the names of characters, as JSON.  -*- lexical-binding: t -*-

(require 'json)

(let (runs previous aliases)
  (dotimes (char #x110000)
    ;; A "#" stands for the character's own code, so that a block of ideographs is one run.
    (let* ((name (char-to-name char))
           (pattern (if name (string-replace (format "-%04X" char) "-#" name) "")))
      (unless (equal pattern previous)
        (push (vector char (setq previous pattern)) runs))))
  (maphash (lambda (name char)
             (unless (equal name (char-to-name char))
               (push (cons name char) aliases)))
           (ucs-names))
  (princ (json-encode `((runs . ,(vconcat (nreverse runs))) (aliases . ,(nreverse aliases))))))
