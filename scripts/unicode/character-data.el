;;; Prints what this Emacs knows of every character, as JSON.  -*- lexical-binding: t -*-

(defun character-data-runs (last value-of)
  "The places up to LAST where VALUE-OF changes its answer, as [START VALUE]."
  (let ((char 0) runs previous)
    (while (<= char last)
      (let ((value (funcall value-of char)))
        (unless (equal value previous)
          (push (vector char (format "%s" value)) runs)
          (setq previous value)))
      (setq char (1+ char)))
    (vconcat (nreverse runs))))

(defun character-data-offset (convert)
  "The distance from a character to what CONVERT makes of it."
  (lambda (char) (- (funcall convert char) char)))

(defun character-data-in-string (convert)
  "What CONVERT makes of a character in a string, where that is not the same."
  (lambda (char)
    (let ((text (and (< 127 char) (funcall convert (string char)))))
      (if (and text (not (equal text (string (funcall convert char)))))
          (mapconcat #'number-to-string text ",")
        ""))))

(defun character-data-categories (char)
  "Those categories of CHAR that bear on word boundaries."
  (let ((set (char-category-set char)) found)
    (dolist (category '(?K ?H ?C ?^) (concat found))
      (when (aref set category) (push category found)))))

(defun character-data-case-table (slot)
  "The distance to each entry of the standard case table, or of its extra SLOT."
  (let ((table (if slot (char-table-extra-slot (standard-case-table) slot) (standard-case-table))))
    (lambda (char) (if (aref table char) (- (aref table char) char) ""))))

(require 'json)
(byte-compile #'character-data-runs)
(byte-compile #'character-data-categories)

;; No character beyond the first two planes has case.
(princ
 (json-encode
  (mapcar (lambda (table) (cons (car table) (apply #'character-data-runs (cdr table))))
          `((down #x20000 ,(character-data-offset #'downcase))
            (up #x20000 ,(character-data-offset #'upcase))
            (title #x20000 ,(character-data-offset #'capitalize))
            (downInString #x20000 ,(character-data-in-string #'downcase))
            (upInString #x20000 ,(character-data-in-string #'upcase))
            (titleInString #x20000 ,(character-data-in-string #'capitalize))
            (downTable #x20000 ,(character-data-case-table nil))
            (upTable #x20000 ,(character-data-case-table 0))
            (canonicalTable #x20000 ,(character-data-case-table 1))
            (equivalenceTable #x20000 ,(character-data-case-table 2))
            (width ,(max-char) char-width)
            (generalCategory
             #x110000 ,(lambda (char) (or (get-char-code-property char 'general-category) 'Cn)))
            (script ,(max-char) ,(byte-compile (lambda (char) (or (aref char-script-table char) ""))))
            (wordCategories ,(max-char) character-data-categories)))))
