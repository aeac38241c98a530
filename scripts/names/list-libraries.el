;; Prints the name of each library that comes with Emacs, one to a line.
(dolist (entry load-path)
  (dolist (directory (list entry (expand-file-name "term" entry)))
    (dolist (file (and (file-directory-p directory) (directory-files directory)))
      (when (string-match "\\`\\(.+\\)\\.elc?\\(\\.gz\\)?\\'" file)
        (princ (match-string 1 file))
        (terpri)))))
