;;; editor.el --- Puts back buffers, windows, processes, files and input  -*- lexical-binding: t -*-

(defvar conformance--buffers nil)
(defvar conformance--windows nil)
(defvar conformance--processes nil)
(defvar conformance--surroundings nil)

(defun conformance--end-processes ()
  (dolist (process (process-list))
    (unless (memq process conformance--processes)
      (set-process-sentinel process #'ignore)
      (set-process-filter process #'ignore)
      (delete-process process))))

(defun conformance--restore-buffers ()
  (let ((buffer-list-update-hook nil) (inhibit-read-only t) (inhibit-modification-hooks t))
    (set-window-configuration conformance--windows)
    (dolist (buffer (buffer-list))
      (when (and (buffer-live-p buffer) (not (memq buffer conformance--buffers)))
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
    (when (window-parameter nil 'quit-restore) (set-window-parameter nil 'quit-restore nil))
    (set-buffer (window-buffer))
    (setq buffer-display-count 0 buffer-display-time nil)))

(defun conformance--empty-folder (folder)
  (dolist (name (directory-files folder nil nil t))
    (unless (member name '("." ".."))
      (let ((file (concat folder name)))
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
        (buffer-local-value 'major-mode (messages-buffer))
        (buffer-size (window-buffer (minibuffer-window)))
        (frame-list) (frame-parameters) (terminal-parameters)
        (rassq-delete-all nil (window-parameters))
        (process-list) (default-file-modes) (current-input-mode) (recursion-depth)
        (current-time-zone 0) (coding-system-priority-list)))
