;;; isolation.el --- Undoes what a program did to Emacs  -*- lexical-binding: t -*-

;; What is cheap to undo is undone.  Any other change is only detected, and the
;; process is then given up.  Whole lists are compared by one call of `equal',
;; because a loop in Lisp over every variable would cost more than the program.

(defconst conformance--counters
  '(cons-cells-consed floats-consed vector-cells-consed symbols-consed string-chars-consed
    intervals-consed strings-consed gc-elapsed gcs-done pure-bytes-used load-history)
  "Variables that are not put back.")

(defvar conformance--symbols (make-hash-table :test 'eq :size 30000))
(defvar conformance--preloaded (make-hash-table :test 'eq)
  "The symbols that preloading gave a value or a function.")
(defvar conformance--printed-values (make-hash-table :test 'eq))
(defvar conformance--variable-groups nil "A list of (VARIABLES . VALUES).")
(defvar conformance--keymaps nil "(KEYMAPS . COPIES).")
(defvar conformance--lists nil "(LISTS . COPIES), for the values of variables.")
(defvar conformance--syntax-tables nil "(TABLES . COPIES).")
(defvar conformance--buffers nil)
(defvar conformance--windows nil)
(defvar conformance--surroundings nil)
(defvar conformance--load-history nil)
(defvar conformance--features nil)

(defun conformance--give-up (reason)
  (throw 'conformance--spent (format "spent %s" reason)))

;;; Symbols

(defun conformance--symbol-state (symbol)
  (list (symbol-function symbol) (copy-sequence (symbol-plist symbol)) (default-boundp symbol)
        (special-variable-p symbol) (local-variable-if-set-p symbol)
        (eq (indirect-variable symbol) symbol) (get-variable-watchers symbol)))

(defun conformance--restore-symbol (symbol)
  (let ((saved (gethash symbol conformance--symbols '(nil nil nil nil nil t nil))))
    (unless (or (equal (conformance--symbol-state symbol) saved)
                (and (keywordp symbol) (not (symbol-function symbol)) (not (symbol-plist symbol))))
      (unless (eq (symbol-function symbol) (car saved)) (fset symbol (car saved)))
      (setplist symbol (copy-sequence (nth 1 saved)))
      (cond ((keywordp symbol))
            ((not (equal (nthcdr 4 (conformance--symbol-state symbol)) (nthcdr 4 saved)))
             (if (gethash symbol conformance--symbols)
                 (conformance--give-up symbol)
               (unintern symbol obarray)))
            ((not (nth 2 saved))
             (makunbound symbol)
             (unless (nth 3 saved) (internal-make-var-non-special symbol)))
            ((not (eq (special-variable-p symbol) (nth 3 saved))) (conformance--give-up symbol))))))

(defun conformance--defined-symbols ()
  "The symbols that the program defined, which a macro may have made up."
  (mapcar (lambda (entry)
            (let ((symbol (if (consp entry) (cdr entry) entry)))
              (if (symbolp symbol) symbol (conformance--give-up entry))))
          current-load-list))

;;; Variables

(defun conformance--save-variables (variables)
  (while variables
    (let ((group variables) (last (nthcdr 63 variables)))
      (setq variables (cdr last))
      (when last (setcdr last nil))
      (push (cons group (mapcar #'default-value group)) conformance--variable-groups))))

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
    (unless (or (symbolp value) (numberp value) (keymapp value) (syntax-table-p value))
      (let ((print-circle t) (print-length nil) (print-level nil))
        (prin1-to-string value)))))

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

;;; Buffers, windows and the rest

(defun conformance--restore-buffers ()
  (let ((buffer-list-update-hook nil) (inhibit-read-only t) (inhibit-modification-hooks t))
    (set-window-configuration conformance--windows)
    (dolist (buffer (buffer-list))
      (unless (memq buffer conformance--buffers)
        (set-buffer buffer)
        (set-buffer-modified-p nil)
        (let ((kill-buffer-hook nil) (kill-buffer-query-functions nil) (change-major-mode-hook nil))
          (kill-buffer buffer))))
    (set-buffer (messages-buffer))
    (erase-buffer)
    (mapc #'bury-buffer-internal conformance--buffers)
    (set-frame-parameter nil 'buried-buffer-list nil)
    (set-frame-parameter nil 'buffer-list (list (window-buffer)))
    (set-window-prev-buffers nil nil)
    (set-window-next-buffers nil nil)
    (set-buffer (window-buffer))
    (setq buffer-display-count 0 buffer-display-time nil)))

(defun conformance--empty-home ()
  (dolist (name (directory-files conformance--home nil nil t))
    (unless (member name '("." ".."))
      (let ((file (concat conformance--home name)))
        (if (eq t (car (file-attributes file))) (delete-directory file t) (delete-file file))))))

(defun conformance--stop-idling ()
  "A throw out of an idle timer leaves Emacs idle, until a wait ends with an event."
  (let ((timer-list nil) (timer-idle-list nil) (unread-command-events nil))
    (run-with-timer 0 nil (lambda () (setq unread-command-events (list 0))))
    (read-event)))

(defun conformance--forget-insertion-hooks ()
  "Emacs runs the last such hooks again, until it inserts beside text with properties."
  (with-temp-buffer
    (let ((inhibit-modification-hooks t)) (insert (propertize "a" 'any t)))
    (insert "b")))

(defun conformance--check-no-input-waits (symbols)
  "A signal, or a frame switch that was put off, waits where no variable shows it."
  (let ((timer-list nil) (last-input-event nil))
    (when (or (and (memq 'signal-process symbols) (input-pending-p))
              (and (memq 'switch-frame symbols) (read-event nil nil 0)))
      (conformance--give-up "unread input"))))

(defun conformance--describe-surroundings ()
  "What cannot be put back, and so must not have changed."
  (list (mapcar #'buffer-name (buffer-list)) (buffer-modified-tick) (buffer-local-variables)
        (mark-marker) (current-local-map) (syntax-table) (overlays-in 1 1)
        (frame-list) (frame-parameters) (terminal-parameters) (window-parameters)
        (process-list) (default-file-modes) (current-input-mode) (recursion-depth)))

;;; The whole

(defun conformance--preload (libraries)
  "Load LIBRARIES, and note the symbols by which a program could tell."
  (let ((before (make-hash-table :test 'eq :size 30000)) (old-features features))
    (mapatoms (lambda (symbol)
                (puthash symbol (cons (fboundp symbol) (and (boundp symbol) (list (symbol-value symbol))))
                         before)))
    (dolist (library libraries) (require library nil t))
    (mapatoms (lambda (symbol)
                (let ((old (gethash symbol before)))
                  (when (or (and (fboundp symbol) (not (car old)))
                            (and (boundp symbol) (not (keywordp symbol))
                                 (not (and (cdr old) (eq (cadr old) (symbol-value symbol))))))
                    (puthash symbol t conformance--preloaded)))))
    (unless (eq features old-features) (puthash 'featurep t conformance--preloaded))))

(defun conformance--take-snapshot (required preloaded)
  "Record the state to come back to.
Every program here begins by requiring REQUIRED.  PRELOADED are libraries
that would otherwise be autoloaded, which cannot be undone."
  (setq gc-cons-threshold 32000000)
  ;; A batch frame loses a line when Emacs first waits for input.
  (when noninteractive (read-event nil nil 0.001))
  ;; Capitalizing loads tables that provide no feature, so they could not be preloaded.
  (capitalize "a")
  (mapc #'require required)
  (when preloaded (conformance--preload preloaded))
  (setq conformance--buffers (buffer-list)
        conformance--windows (current-window-configuration)
        conformance--load-history load-history
        conformance--features features
        current-load-list nil)
  (conformance--restore-buffers)
  (let (variables)
    (mapatoms (lambda (symbol)
                (puthash symbol (conformance--symbol-state symbol) conformance--symbols)
                (when (and (default-boundp symbol) (eq (indirect-variable symbol) symbol)
                           (not (keywordp symbol)) (not (memq symbol conformance--counters))
                           (not (string-match-p "\\`\\(?:conformance\\|ert\\)-" (symbol-name symbol))))
                  (push symbol variables))))
    (conformance--save-structures (mapcar #'default-value variables))
    (conformance--save-variables variables))
  (setq conformance--surroundings (copy-tree (conformance--describe-surroundings))))

(defun conformance--would-notice-preloading (names)
  "Non-nil if a program that mentions NAMES needs a process of its own.
This also notes the values that the program might change in place."
  (let (noticed)
    (dolist (symbol (delq nil (mapcar #'intern-soft names)) noticed)
      (when (gethash symbol conformance--preloaded) (setq noticed t))
      (when (and (default-boundp symbol) (not (gethash symbol conformance--printed-values)))
        (puthash symbol (conformance--printed-value symbol) conformance--printed-values)))))

(defun conformance--undo (makes-up-symbols names)
  (when defining-kbd-macro (end-kbd-macro))
  (when (current-idle-time) (conformance--stop-idling))
  (let ((symbols (delq nil (mapcar #'intern-soft names)))
        (defined (conformance--defined-symbols)))
    (conformance--restore-buffers)
    (if makes-up-symbols
        (mapatoms #'conformance--restore-symbol)
      (mapc #'conformance--restore-symbol (append defined symbols)))
    (when (or (memq 'insert-behind-hooks symbols) (memq 'insert-in-front-hooks symbols))
      (conformance--forget-insertion-hooks))
    (conformance--empty-home)
    (conformance--restore-variables)
    (conformance--restore-structures)
    (conformance--check-no-input-waits symbols)
    (dolist (symbol symbols)
      (let ((text (gethash symbol conformance--printed-values)))
        (when (and text (not (equal text (conformance--printed-value symbol))))
          (conformance--give-up symbol)))))
  (conformance--repair (cons (conformance--describe-surroundings) conformance--surroundings)
                       (lambda (changed _before) (conformance--give-up changed)))
  (clear-this-command-keys)
  (set-match-data nil))

(defun conformance--restore (footprint)
  "Undo a program.  Return \"clean\", \"loaded LIBRARY...\" or \"spent REASON\"."
  (setq quit-flag nil)
  (catch 'conformance--spent
    (condition-case problem
        (if (eq load-history conformance--load-history)
            (progn (conformance--undo (car footprint) (cdr footprint)) "clean")
          (let ((loaded (butlast features (length conformance--features))))
            (mapconcat #'symbol-name (cons 'loaded (reverse loaded)) " ")))
      (t (conformance--give-up (car problem))))))
