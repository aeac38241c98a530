;;; ecukes.el --- What a project written for ecukes counts on  -*- lexical-binding: t -*-

(defvar conformance--ecukes)
(defvar conformance--before-step-hook)
(defvar comp-enable-subr-trampolines)
(defvar native-comp-enable-subr-trampolines)

(defvar ecukes-message-log nil
  "What `message' has shown, each with a newline.  espuds looks here.")

(defun conformance--log-message (text)
  (setq ecukes-message-log (append ecukes-message-log (list (concat text "\n"))))
  text)

(defun conformance--log-output (object &optional stream)
  (when (eq (or stream standard-output) t)
    (setq ecukes-message-log (append ecukes-message-log (list (format "%s" object))))))

(defvar conformance--logged-up-to (make-marker))

(defun conformance--log-other-messages ()
  "Add the messages of primitives and of native code, which advice does not see."
  (with-current-buffer (messages-buffer)
    (dolist (line (split-string (buffer-substring (or (marker-position conformance--logged-up-to) 1)
                                                  (point-max))
                                "\n" t))
      (unless (member (concat line "\n") ecukes-message-log) (conformance--log-message line)))
    (set-marker conformance--logged-up-to (point-max))))

(defun conformance-ecukes-begin (root)
  "Make this Emacs as ecukes leaves it before it loads the project in ROOT."
  (setq conformance--ecukes t load-prefer-newer t)
  ;; Each scenario loads the project anew, and would spend up to a third of its time collecting.
  (setq gc-cons-threshold 32000000)
  (setq-default lexical-binding nil)
  (switch-to-buffer "*scratch*")
  (when (get-buffer "scenario") (kill-buffer "scenario"))
  (dolist (buffer (buffer-list))
    (with-current-buffer buffer (setq default-directory root)))
  (dolist (tool '(".cask" ".eask"))
    (dolist (version (delete-dups (list emacs-version
                                        (format "%d.%d" emacs-major-version emacs-minor-version))))
      (let ((packages (expand-file-name (format "%s/%s/elpa" tool version) root)))
        (when (file-directory-p packages)
          (setq load-path (append load-path (directory-files packages t "\\`[^.].*-[0-9]")))))))
  ;; Compiling a trampoline would take each new Emacs longer than its scenario.
  (let (comp-enable-subr-trampolines native-comp-enable-subr-trampolines)
    (advice-add 'message :filter-return #'conformance--log-message)
    (advice-add 'princ :after #'conformance--log-output))
  (add-hook 'conformance--before-step-hook #'conformance--log-other-messages)
  ;; ecukes has loaded these for itself, so projects use them without asking.
  (dolist (library '(cl-lib subr-x dash s f)) (require library nil t))
  (provide 'ecukes))
