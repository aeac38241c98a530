;;; ert-checks.el --- The judge's comparison, for ERT  -*- lexical-binding: t -*-

(defvar conformance-ert--tolerance)

(defun conformance-ert--read (text)
  "Read the lossless TEXT of an outcome.  What has no read syntax becomes a new symbol."
  (let ((replace
         (lambda (match)
           (save-match-data
             (if (or (string-prefix-p "#" match)
                     (and (string-match-p "[^\\]\\(?:\\\\\\\\\\)*\\\\x3fff[89a-f]" match)
                          (not (multibyte-string-p (read match)))))
                 "#:o"
               match)))))
    (condition-case nil
        (let* ((readable (replace-regexp-in-string
                          "\\\\.\\|\"[^\"\\]*\\(?:\\\\.[^\"\\]*\\)*\"\\|#<[^>]*>" replace text t t))
               (result (read-from-string readable)))
          (if (= (cdr result) (length readable)) (car result) (make-symbol "unreadable")))
      (error (make-symbol "unreadable")))))

(defun conformance-ert--near (expected actual)
  (or (eql expected actual)
      (and (isnan expected) (isnan actual))
      (< (abs (- actual expected)) (* conformance-ert--tolerance (abs expected)))))

(defun conformance-ert--property-pairs (expected actual)
  "The values to compare in two equal strings, with a pair that differs where their keys do."
  (let (pairs)
    (dotimes (index (length expected))
      (let ((wanted (text-properties-at index expected)) (found (text-properties-at index actual)))
        (push (cons (length wanted) (length found)) pairs)
        (while wanted
          (let ((entry (plist-member found (pop wanted))) (value (pop wanted)))
            (push (if entry (cons value (cadr entry)) '(t)) pairs)))))
    pairs))

(defun conformance-ert--same (datum text approximate)
  "Whether the texts DATUM and TEXT are `equal' as data, where circular lists are too."
  (let ((pending (list (cons (read datum) (conformance-ert--read text))))
        (properties (string-match-p "#(\"" (replace-regexp-in-string
                                           "\\\\.\\|\\(\"\\)[^\"\\]*\\(?:\\\\.[^\"\\]*\\)*\""
                                           (lambda (match) (if (string-prefix-p "\"" match) "\"" "x"))
                                           datum t t)))
        (compared (make-hash-table :test #'eq)))
    (catch 'different
      (while pending
        (let ((a (caar pending)) (b (cdr (pop pending))))
          (unless (memq b (gethash a compared))
            (push b (gethash a compared))
            (cond ((and (consp a) (consp b))
                   (push (cons (cdr a) (cdr b)) pending)
                   (push (cons (car a) (car b)) pending))
                  ((or (and (vectorp a) (vectorp b)) (and (recordp a) (recordp b)))
                   (unless (= (length a) (length b)) (throw 'different nil))
                   (dotimes (index (length a)) (push (cons (aref a index) (aref b index)) pending)))
                  ((and approximate (floatp a) (floatp b))
                   (unless (conformance-ert--near a b) (throw 'different nil)))
                  ((not (equal a b)) (throw 'different nil))
                  ((and properties (stringp a))
                   (setq pending (nconc (conformance-ert--property-pairs a b) pending)))))))
      t)))

(defun conformance-ert--meets (check kind text)
  (let ((datum (nth 2 check))
        (name (and (equal kind "signal")
                   (not (string-prefix-p "(error conformance--step " text))
                   (string-match "\\`\\(?:#[0-9]+=\\)?(" text)
                   (ignore-errors (car (read-from-string text (match-end 0)))))))
    (pcase (nth 1 check)
      ('non-nil (and (equal kind "value") (not (equal text "nil"))))
      ('value (and (equal kind "value") (conformance-ert--same datum text nil)))
      ('about (and (equal kind "value") (conformance-ert--same datum text t)))
      ('error (and name (not (memq name datum))))
      ('signal (and name (if (consp (read datum)) (conformance-ert--same datum text nil)
                           (eq (read datum) name)))))))
