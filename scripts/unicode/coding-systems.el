;;; Prints the names of this Emacs's coding systems, as JSON.  -*- lexical-binding: t -*-

(require 'json)

(let (names)
  (mapatoms (lambda (symbol)
              (when (and symbol
                         (coding-system-p symbol)
                         (not (string-match-p "-\\(unix\\|dos\\|mac\\)\\'" (symbol-name symbol))))
                (push (symbol-name symbol) names))))
  (princ (json-encode (sort names #'string<))))
