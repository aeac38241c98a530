;;; driver.el --- Evaluates programs for the runner  -*- lexical-binding: t -*-

;; A request is one line: (ID HANDLER ARGUMENT...).  HANDLER gets the function
;; that replies and the ARGUMENTs, and returns the text of the last reply.
;; A reply is one line: ID KIND "TEXT".

(defvar conformance--home nil)
(defvar conformance--temporary nil)

(defvar conformance--idle-seconds 0.3
  "How long Emacs may wait for input before the wait counts as endless.")

(defvar conformance--idle-timer nil)

(defvar conformance--on-endless-wait nil
  "While a program runs, the function that reports that it waits in vain.")

(defun conformance--notice-idleness ()
  "Report the wait, unless a timer that is still to run might end it."
  (when (and conformance--on-endless-wait
             (not (memq nil (mapcar #'timer--triggered timer-idle-list)))
             (not (remq undo-auto-current-boundary-timer timer-list)))
    (funcall conformance--on-endless-wait)))

(defun conformance--notice-prompt (_symbol _value operation _where)
  "Outside a keyboard macro, batch Emacs would read the minibuffer from our own input."
  (when (and conformance--on-endless-wait (eq operation 'let) noninteractive
             (not executing-kbd-macro)
             (memq (nth 1 (backtrace-frame 1 #'conformance--notice-prompt))
                   '(read-from-minibuffer read-string read-no-blanks-input)))
    (funcall conformance--on-endless-wait)))

(defun conformance--move-home (folder)
  "Make new folders in FOLDER: one for temporary files, and a home, which is the default directory."
  (setq conformance--home (expand-file-name "home/" folder)
        conformance--temporary (expand-file-name "tmp/" folder)
        temporary-file-directory conformance--temporary)
  (make-directory conformance--home)
  (make-directory conformance--temporary)
  (setenv "TMPDIR" (directory-file-name conformance--temporary))
  (setenv "HOME" (directory-file-name conformance--home))
  (setq abbreviated-home-dir nil)
  (when (boundp 'native-comp-eln-load-path)
    (setcar native-comp-eln-load-path (expand-file-name "eln/" folder)))
  (dolist (buffer (buffer-list))
    (with-current-buffer buffer (setq default-directory conformance--home))))

(defun conformance--prepare (folder)
  (conformance--move-home folder)
  (let ((timer-idle-list nil))
    (setq conformance--idle-timer
          (run-with-idle-timer conformance--idle-seconds t #'conformance--notice-idleness)))
  ;; Macros consult this variable, whatever `eval' was told.
  (setq-default lexical-binding t)
  ;; Messages get curved quotes under any locale.
  (when (boundp 'internal--text-quoting-flag) (setq internal--text-quoting-flag t))
  (when (fboundp 'add-variable-watcher)
    (add-variable-watcher 'minibuffer-default #'conformance--notice-prompt)))

(defun conformance--make-folder ()
  (unless (file-directory-p temporary-file-directory)
    ;; The runner's own folder is not there in a chroot.
    (setq temporary-file-directory "/tmp/"))
  (expand-file-name (make-temp-file "elisp-conformance-" t)))

(defun conformance--html4-parser-p ()
  "Whether libxml2 is older than 2.14, from which it splits HTML into tokens as HTML5 does.
No scenario asks about this element, so the probe decides no verdict."
  (ignore-errors
    (with-temp-buffer
      (insert "<xmp><i>")
      (equal (libxml-parse-html-region 1 (point-max)) '(html nil (body nil (xmp nil (i nil))))))))

(defun conformance--describe ()
  "Return the version of this Emacs, and its capabilities."
  (let ((offered (list (and (locate-library "calc") "calc")
                       (and (fboundp 'libxml-available-p) (libxml-available-p) "libxml")
                       (and (conformance--html4-parser-p) "libxml-html4")
                       (and (not (eq system-type 'windows-nt)) "signals")
                       "files")))
    (mapconcat #'identity (cons emacs-version (delq nil offered)) " ")))

(defun conformance--begin (names)
  "Set the stage for a program that mentions NAMES."
  (unless (member "timer-idle-list" names)
    (setq timer-idle-list (append timer-idle-list (list conformance--idle-timer))))
  (set-window-buffer (selected-window) (set-buffer (get-buffer-create "scenario"))))

(defun conformance--run (%names %sources %reply)
  (conformance--begin %names)
  (conformance--report-all %sources %reply))

(defun conformance--report-all (%sources %reply)
  (setq conformance--on-endless-wait
        (lambda () (funcall %reply "waiting" "") (throw 'conformance--waiting nil)))
  (catch 'conformance--waiting
    (while %sources
      (conformance--report (conformance/car %sources) %reply)
      (setq %sources (conformance/cdr %sources))))
  (setq conformance--on-endless-wait nil))

(defun conformance--run-once (%reply %footprint &rest %sources)
  (conformance--run (cdr %footprint) %sources %reply)
  "spent")

(defun conformance--run-on (%reply _footprint &rest %sources)
  "Go on where the program before has left off."
  (conformance--report-all %sources %reply)
  "spent")

(defun conformance--extend (_reply source)
  "Evaluate SOURCE, which is more of the driver."
  (setq gc-cons-threshold 32000000)
  (eval (macroexpand-all (car (read-from-string source))) t)
  "")

(defun conformance--serve (%greeting-id %receive %send)
  "Answer the lines that %RECEIVE returns through %SEND, until it returns nil or an empty one."
  (let* ((%folder (conformance--make-folder))
         (%id %greeting-id)
         (%reply (lambda (kind text)
                  (conformance/funcall %send (conformance/concat "\n" %id " " kind " " (conformance--print text) "\n"))))
         (%description (conformance--describe))
         %line)
    (unwind-protect
        (progn
          (conformance--prepare %folder)
          (funcall %reply "hello" %description)
          (while (and (setq %line (funcall %receive)) (not (equal %line "")))
            (let ((%request (car (read-from-string %line))))
              (setq %id (car %request))
              (conformance/funcall %reply "done" (apply (nth 1 %request) %reply (cddr %request))))))
      (delete-directory %folder t))
    (let ((kill-emacs-hook nil)) (kill-emacs 0))))

(defun conformance--serve-standard-input (%greeting-id)
  (let ((%read-line (symbol-function 'read-from-minibuffer)))
    (conformance--serve %greeting-id
                        (lambda ()
                          (let ((executing-kbd-macro nil))
                            (condition-case nil (funcall %read-line "") (error nil))))
                        (symbol-function 'send-string-to-terminal))))
