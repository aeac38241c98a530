;;; default-keys.el --- record which keys a fresh Emacs binds  -*- lexical-binding: t -*-

;; emacs -Q --batch -l default-keys.el [JSON]
;; Prints JSON.  Given what a newer Emacs printed, it prints only what differs from that.
;;
;; A binding is Lisp text, an object for a prefix map, null for one that the model refuses (a menu
;; or a library's keymap), or false for none.

(defconst default-keys-maps
  '(global-map esc-map ctl-x-map ctl-x-4-map ctl-x-5-map help-map mode-specific-map
               function-key-map key-translation-map special-event-map))

;; Taken before any library is loaded, since loading can add to them.
(defconst default-keys-event-symbols
  (let (names)
    (mapatoms (lambda (symbol)
                (when (get symbol 'event-symbol-elements) (push (symbol-name symbol) names))))
    (mapconcat #'identity (sort names #'string<) " ")))

(defun default-keys-refused-p (prefix)
  "Whether PREFIX leads to the menu bar, or to the many ways of composing characters."
  (if (symbolp prefix)
      (string-match-p "menu-bar\\|dead-\\|mute-" (symbol-name prefix))
    (or (eq prefix ?8) (/= 0 (logand prefix ?\A-\0)))))

(defun default-keys-binding (event binding)
  (cond ((and (symbolp binding) (keymapp binding))
         (and (memq (symbol-function binding) (mapcar #'symbol-value default-keys-maps))
              (symbol-name binding)))
        ((or (symbolp binding) (vectorp binding)) (prin1-to-string binding))
        ((and (eq (car-safe binding) 'keymap) (not (default-keys-refused-p event)))
         (default-keys-table binding))))

(defun default-keys-table (map)
  (let (entries)
    (map-keymap (lambda (event binding)
                  (dolist (one (cond ((memq binding '(nil self-insert-command)) nil)
                                     ((consp event) (number-sequence (car event) (cdr event)))
                                     (t (list event))))
                    (push (cons (single-key-description one) (default-keys-binding one binding))
                          entries)))
                map)
    (or (sort entries (lambda (a b) (string< (car a) (car b)))) (make-hash-table))))

(defun default-keys-difference (table base)
  (let ((text (lambda (binding) (json-encode (cdr binding)))))
    (dolist (old (and (listp base) base))
      (unless (assoc (car old) table) (setq table (append table `((,(car old) . :json-false))))))
    (or (seq-remove (lambda (entry)
                      (let ((old (assoc (car entry) base)))
                        (and old (equal (funcall text old) (funcall text entry)))))
                    (and (listp table) table))
        (make-hash-table))))

(let ((tables (mapcar (lambda (name) (cons (symbol-name name) (default-keys-table (symbol-value name))))
                      default-keys-maps)))
  (require 'json)
  (require 'seq)
  (defvar json-key-type)
  (when command-line-args-left
    (let* ((json-key-type 'string)
           (base (cdr (assoc "keymaps" (json-read-from-string (pop command-line-args-left))))))
      (dolist (table tables)
        (setcdr table (default-keys-difference (cdr table) (cdr (assoc (car table) base)))))))
  (princ (json-encode `(("eventSymbols" . ,default-keys-event-symbols) ("keymaps" . ,tables)))))
