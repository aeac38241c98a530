;;; symbols.el --- Puts back what symbols hold, and forgets new ones  -*- lexical-binding: t -*-

;; Whole lists are made by `mapcar' over a primitive and compared by one call of
;; `equal', because a loop in Lisp over every symbol costs more than a program.

(defconst conformance--readers
  '(symbol-function symbol-plist default-boundp get-variable-watchers special-variable-p
    local-variable-if-set-p indirect-variable)
  "The state of a symbol is the list of what these return.")

(defvar conformance--symbol-groups nil "A list of (SYMBOLS . COLUMNS), a column for each reader.")
(defvar conformance--known nil "Maps each symbol that is to stay to its group.")
(defvar conformance--states nil "Maps a known symbol to its state, from when it is first needed.")

(defun conformance--give-up (reason)
  (throw 'conformance--spent (format "spent %s" reason)))

(defun conformance--in-groups (items)
  "Cut the list ITEMS, in place, into short lists."
  (let (groups)
    (while items
      (let ((last (nthcdr 63 items)))
        (push items groups)
        (setq items (cdr last))
        (when last (setcdr last nil))))
    groups))

(defun conformance--columns (symbols)
  (mapcar (lambda (reader) (mapcar reader symbols)) conformance--readers))

(defun conformance--save-symbols ()
  (let (symbols)
    (mapatoms (lambda (symbol) (setq symbols (cons symbol symbols))))
    (setq conformance--known (make-hash-table :test 'eq :size (length symbols))
          conformance--states (make-hash-table :test 'eq)
          conformance--symbol-groups
          (mapcar (lambda (members)
                    (let ((group (cons members (conformance--columns members))))
                      (setcar (cddr group) (mapcar #'copy-sequence (nth 2 group)))
                      (mapc (lambda (symbol) (puthash symbol group conformance--known)) members)
                      group))
                  (conformance--in-groups symbols)))))

(defun conformance--state (symbol)
  (list (symbol-function symbol) (symbol-plist symbol) (default-boundp symbol)
        (get-variable-watchers symbol) (special-variable-p symbol)
        (local-variable-if-set-p symbol) (indirect-variable symbol)))

(defun conformance--saved-state (symbol group)
  (or (gethash symbol conformance--states)
      (puthash symbol
               (funcall (lambda (index)
                          ;; A deep copy shows a property that was changed in place.
                          (cons (nth index (cadr group))
                                (copy-tree (mapcar (lambda (column) (nth index column)) (cddr group)))))
                        (- (length (car group)) (length (memq symbol (car group)))))
               conformance--states)))

;; Nothing is put back inside a `let': a program may have made its variable special,
;; and the end of the binding would bring back the value that was just removed.

(defun conformance--put-back (symbol saved)
  (unless (equal (conformance--state symbol) saved)
    (unless (eq (symbol-function symbol) (car saved)) (fset symbol (car saved)))
    (unless (equal (symbol-plist symbol) (nth 1 saved)) (setplist symbol (copy-tree (nth 1 saved))))
    (mapc (lambda (watcher) (unless (memq watcher (nth 3 saved)) (remove-variable-watcher symbol watcher)))
          (get-variable-watchers symbol))
    (unless (or (nth 2 saved) (not (eq (indirect-variable symbol) symbol))) (makunbound symbol))
    (unless (nth 4 saved) (internal-make-var-non-special symbol))
    (unless (equal (conformance--state symbol) saved) (conformance--give-up symbol))))

(defun conformance--forget (symbol)
  "Make it as if SYMBOL had never been read."
  (if (or (get symbol 'event-kind)
          (let ((case-fold-search nil))
            (string-match-p "\\`\\(?:[ACHMSs]\\|down\\|drag\\|double\\|triple\\)-" (symbol-name symbol))))
      ;; Emacs remembers the symbols of events, and would go on using the uninterned one.
      (conformance--put-back symbol (list nil nil nil nil nil nil symbol))
    (unintern symbol obarray)))

(defun conformance--restore-symbol (symbol)
  (if (gethash symbol conformance--known)
      (conformance--put-back symbol (conformance--saved-state symbol (gethash symbol conformance--known)))
    (conformance--forget symbol)))

(defun conformance--restore-every-symbol ()
  (mapc (lambda (group)
          (unless (equal (conformance--columns (car group)) (cdr group))
            (mapc #'conformance--restore-symbol (car group))))
        conformance--symbol-groups)
  (mapc #'conformance--forget (conformance--new-symbols (list nil))))

(defun conformance--new-symbols (found)
  (mapatoms (lambda (symbol)
              (or (gethash symbol conformance--known) (setcdr found (cons symbol (cdr found))))))
  (cdr found))

(defun conformance--symbols-named (names)
  (delq nil (mapcar #'intern-soft names)))

(defun conformance--restore-definition (entry)
  "Restore what an ENTRY of `load-history' names.  A macro may have made that name up."
  (cond ((symbolp entry) (conformance--restore-symbol entry))
        ((and (consp entry) (symbolp (cdr entry))) (conformance--restore-symbol (cdr entry)))
        ((eq (car-safe entry) 'define-symbol-props)
         (mapc (lambda (property) (mapc #'conformance--restore-symbol (cdr property))) (cdr entry)))
        ((not (stringp entry)) (conformance--give-up entry))))
