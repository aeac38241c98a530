;;; values.el --- Puts back the values of variables, and what changes in place  -*- lexical-binding: t -*-

(defconst conformance--counters
  '(cons-cells-consed floats-consed vector-cells-consed symbols-consed string-chars-consed
    intervals-consed strings-consed gc-elapsed gcs-done pure-bytes-used load-history)
  "Variables that are not put back with the others.")

(defvar conformance--variable-groups nil "A list of (VARIABLES . VALUES).")
(defvar conformance--printed-values (make-hash-table :test 'eq))
(defvar conformance--keymaps nil "(KEYMAPS . COPIES).")
(defvar conformance--lists nil "(LISTS . COPIES), for the values of variables.")
(defvar conformance--syntax-tables nil "(TABLES . COPIES).")
(defvar conformance--abbrev-tables nil "A list of (TABLE (SYMBOL VALUE FUNCTION PLIST)...).")
(defvar conformance--standard-tables nil)

;;; Variables

(defun conformance--variables ()
  (delq nil (mapcar (lambda (name)
                      (let ((symbol (intern name)))
                        (and (eq (indirect-variable symbol) symbol) (not (keywordp symbol))
                             (not (memq symbol conformance--counters))
                             (not (string-match-p "\\`\\(?:conformance\\|ert\\)-" name))
                             symbol)))
                    (all-completions "" obarray #'default-boundp))))

(defun conformance--save-values ()
  (let ((variables (conformance--variables)))
    (conformance--save-structures (mapcar #'default-value variables))
    (setq conformance--variable-groups
          (mapcar (lambda (group) (cons group (mapcar #'default-value group)))
                  (conformance--in-groups variables))
          conformance--abbrev-tables
          (mapcar (lambda (name) (conformance--describe-abbrevs (symbol-value name))) abbrev-table-name-list)
          conformance--standard-tables (conformance--describe-standard-tables))))

(defun conformance--restore-variables ()
  (dolist (group conformance--variable-groups)
    (unless (equal (mapcar #'default-value (car group)) (cdr group))
      (let ((values (cdr group)))
        (dolist (variable (car group))
          (unless (eq (default-value variable) (car values)) (set-default variable (car values)))
          (setq values (cdr values)))))))

(defun conformance--printed-value (symbol)
  "The whole value of SYMBOL as text, if a program could change it in place."
  (let ((value (and (default-boundp symbol) (default-value symbol))))
    (unless (or (symbolp value) (numberp value) (keymapp value) (syntax-table-p value)
                (eq value obarray) (assq value conformance--abbrev-tables))
      (let ((print-circle t) (print-length nil) (print-level nil))
        (prin1-to-string value)))))

(defun conformance--note-printed-value (symbol)
  (when (and (default-boundp symbol) (eq 0 (gethash symbol conformance--printed-values 0)))
    (puthash symbol (conformance--printed-value symbol) conformance--printed-values)))

(defun conformance--check-printed-value (symbol)
  (when (and (gethash symbol conformance--printed-values)
             (not (equal (gethash symbol conformance--printed-values) (conformance--printed-value symbol))))
    (conformance--give-up symbol)))

;;; Keymaps and other structures that change in place

(defun conformance--copy-keymap (keymap)
  "Copy KEYMAP's own bindings, and share its parent and its prefix keymaps."
  (let ((tail (cdr keymap)) (entries nil))
    (while (and (consp tail) (not (eq (car tail) 'keymap)))
      (let ((entry (pop tail)))
        (push (cond ((keymapp entry) entry)
                    ((consp entry) (cons (car entry) (cdr entry)))
                    ((arrayp entry) (copy-sequence entry))
                    (t entry))
              entries)))
    (cons 'keymap (nconc (nreverse entries) tail))))

(defun conformance--save-structures (values)
  (let ((seen (make-hash-table :test 'eq)) keymaps lists (tables (list (standard-syntax-table))))
    (dolist (value values)
      (cond ((eq (car-safe value) 'keymap)
             (unless (gethash value seen)
               (dolist (entry (accessible-keymaps value))
                 (let ((keymap (cdr entry)))
                   (when (and (consp keymap) (not (gethash keymap seen)))
                     (push (puthash keymap keymap seen) keymaps))))))
            ((syntax-table-p value) (push value tables))
            ((and value (proper-list-p value)) (push value lists))))
    (setq conformance--keymaps (cons keymaps (mapcar #'conformance--copy-keymap keymaps))
          conformance--lists (cons lists (mapcar #'copy-alist lists))
          conformance--syntax-tables (cons tables (mapcar #'copy-sequence tables)))))

(defun conformance--repair (saved repair)
  "Call REPAIR with each object of SAVED that differs from its copy, and that copy."
  (unless (equal (car saved) (cdr saved))
    (let ((copies (cdr saved)))
      (dolist (object (car saved))
        (unless (equal object (car copies)) (funcall repair object (car copies)))
        (setq copies (cdr copies))))))

(defun conformance--repair-syntax-table (table copy)
  (let ((parent (char-table-parent copy)))
    ;; Without its parent, the copy shows which entries were inherited.
    (set-char-table-parent copy nil)
    (dotimes (char 128) (aset table char (aref copy char)))
    (set-char-table-parent copy parent)
    (unless (equal table copy) (conformance--give-up "a syntax table"))))

(defun conformance--restore-structures ()
  (use-global-map global-map)
  (conformance--repair conformance--keymaps
                       (lambda (keymap copy) (setcdr keymap (cdr (conformance--copy-keymap copy)))))
  (conformance--repair conformance--syntax-tables #'conformance--repair-syntax-table)
  (conformance--repair conformance--lists
                       (lambda (list copy)
                         (setq copy (copy-alist copy))
                         (setcar list (car copy))
                         (setcdr list (cdr copy)))))

;;; Tables that are looked at only after a program that speaks of them

(defun conformance--describe-abbrevs (table)
  (let (entries)
    (mapatoms (lambda (symbol)
                (push (list symbol (and (boundp symbol) (symbol-value symbol)) (symbol-function symbol)
                            (copy-sequence (symbol-plist symbol)))
                      entries))
              table)
    (cons table entries)))

(defun conformance--restore-abbrevs ()
  (dolist (saved conformance--abbrev-tables)
    (dolist (entry (cdr (conformance--describe-abbrevs (car saved))))
      (let ((symbol (car entry)) (old (assq (car entry) (cdr saved))))
        (cond ((not old) (unintern symbol (car saved)))
              ((not (equal entry old))
               (set symbol (nth 1 old))
               (fset symbol (nth 2 old))
               (setplist symbol (copy-sequence (nth 3 old)))))))
    (unless (equal (conformance--describe-abbrevs (car saved)) saved)
      (conformance--give-up "an abbrev table"))))

(defun conformance--describe-standard-tables ()
  (let ((cases (standard-case-table)) (categories (standard-category-table)))
    (mapcar #'copy-sequence
            (list cases (char-table-extra-slot cases 0) (char-table-extra-slot cases 1)
                  (char-table-extra-slot cases 2) categories (char-table-extra-slot categories 0)))))

(defun conformance--check-standard-tables ()
  (unless (equal (conformance--describe-standard-tables) conformance--standard-tables)
    (conformance--give-up "the standard case table or category table")))
