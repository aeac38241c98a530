;;; screen.el --- The driver's part for an Emacs with a screen  -*- lexical-binding: t -*-

;;; The user's hands

(defconst conformance--quit-delay 0.1
  "Seconds before C-g is typed, so that it does not interrupt the request for it.")

(defun conformance--key-name (key)
  "The name that xdotool has for KEY."
  (let ((base (event-basic-type key)) (modifiers (event-modifiers key)))
    (or (cdr (assq key '((?\r . "Return") (?\t . "Tab") (?\e . "Escape"))))
        (concat (and (memq 'control modifiers) "ctrl+") (and (memq 'shift modifiers) "shift+")
                (format "0x%x" base)))))

(defun conformance--type (description)
  (let* ((keys (append (kbd description) nil))
         (delay (if (memq ?\C-g keys) conformance--quit-delay 0)))
    (dolist (key keys)
      (unless (and (natnump key) (< key 127)) (error "Only ASCII keys can be typed")))
    (if (display-graphic-p)
        (apply #'call-process "xdotool" nil 0 nil "sleep" (number-to-string delay)
               "key" "--delay" "0" (mapcar #'conformance--key-name keys))
      (let ((keyboard (make-network-process :name "keyboard" :family 'local
                                            :service (getenv "CONFORMANCE_KEYBOARD"))))
        (process-send-string keyboard (mapconcat #'number-to-string (cons delay keys) " "))
        (delete-process keyboard)))))

(defun conformance--xdotool (&rest words)
  (unless (eq 0 (apply #'call-process "xdotool" nil nil nil
                       (mapcar (lambda (word) (format "%s" word)) words)))
    (error "The mouse cannot be used")))

(defun conformance--point-at (position)
  (redisplay t)
  (let ((corner (window-absolute-pixel-position position)))
    (conformance--xdotool 'mousemove (1+ (car corner)) (1+ (cdr corner)))))

(defconst conformance--actions
  `((type . conformance--type)
    (point-at . conformance--point-at)
    (move . ,(lambda (right down) (conformance--xdotool 'mousemove_relative "--" right down)))
    (press . ,(lambda (button) (conformance--xdotool 'mousedown button)))
    (release . ,(lambda (button) (conformance--xdotool 'mouseup button)))))

(defvar conformance--on-endless-wait)

(defun conformance-user (action &rest arguments)
  "Do ACTION on the real keyboard or mouse.  Its events arrive a moment later."
  ;; A wait is no longer known to be in vain.
  (setq conformance--on-endless-wait nil)
  (apply (or (cdr (assq action conformance--actions)) (error "No such action: %s" action))
         arguments)
  nil)

(defun conformance-placed-by (frame)
  "Who chose FRAME's position, as a window manager is told: `user', `program' or nil."
  (let* ((window (string-to-number (frame-parameter frame 'outer-window-id)))
         (flags (aref (x-window-property "WM_NORMAL_HINTS" frame "WM_SIZE_HINTS" window nil t) 0)))
    (cond ((/= 0 (logand flags 1)) 'user)
          ((/= 0 (logand flags 4)) 'program))))

;;; Serving

(defun conformance--resemble-batch ()
  "Turn off what Emacs turns on for a person, so that scenarios start as they do in batch."
  (transient-mark-mode -1)
  (global-font-lock-mode -1)
  (setq line-move-visual nil)
  ;; Otherwise each library that is loaded starts a compiler in the background.
  (dolist (option '(native-comp-deferred-compilation native-comp-jit-compilation))
    (when (boundp option) (set option nil)))
  (when (display-graphic-p)
    ;; A name that followed the buffer would count as a change to the frame.
    (set-frame-parameter nil 'name "F1")
    (normal-erase-is-backspace-mode -1)
    (setq select-enable-clipboard nil)))

(defun conformance--serve-screen (%greeting-id)
  (let ((%runner (get-process "runner")) (%received "")
        (%send (symbol-function 'process-send-string)))
    (conformance--resemble-batch)
    (set-process-filter %runner (lambda (_ text) (setq %received (concat %received text))))
    (conformance--serve
     %greeting-id
     (lambda ()
       (discard-input)
       (let ((inhibit-message nil)) (message nil))
       ;; The integer keeps timers from running between programs.
       (while (and (not (string-suffix-p "\n" %received)) (accept-process-output %runner nil nil 0)))
       (and (> (length %received) 0) (prog1 %received (setq %received ""))))
     (lambda (text) (funcall %send %runner text)))))
