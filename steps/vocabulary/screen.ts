import { failing, returns, type Step } from "./step";

const LAST_MESSAGE = `(with-current-buffer "*Messages*"
  (save-excursion
    (goto-char (point-max))
    (skip-chars-backward " \\n")
    (buffer-substring (line-beginning-position) (point))))`;

/**
 * Timers play the user, and run only while Emacs waits. Each action waits until the keys before it
 * have been read. Emacs may run a timer before it has echoed them, so a look comes after several
 * turns at growing intervals, and after more if the echo area is empty.
 */
const whileTheUser = (
  form: string,
  actions: string,
): string => `(let ((conformance--to-do '(${actions}))
      (conformance--awaited num-nonmacro-input-events) (conformance--delay 0.01)
      conformance--timer conformance--turn)
  (setq conformance--turn
        (lambda ()
          (cond ((< num-nonmacro-input-events conformance--awaited))
                ((stringp (car conformance--to-do))
                 (setq conformance--awaited
                       (+ conformance--awaited (length (kbd (car conformance--to-do))))
                       conformance--delay 0.01)
                 (conformance-user 'type (pop conformance--to-do)))
                ((> conformance--delay (if (current-message) 0.05 0.3))
                 (note (current-message))
                 (pop conformance--to-do))
                (t (setq conformance--delay (* 2 conformance--delay))))
          (if conformance--to-do
              (setq conformance--timer (run-at-time conformance--delay nil conformance--turn)))))
  (setq conformance--timer (run-at-time conformance--delay nil conformance--turn))
  (prog1 (unwind-protect ${form} (cancel-timer conformance--timer))
    (if conformance--to-do ${failing("the form ended before the user had done everything")})))`;

const usingTheMouse = (actions: string): string => `(let ((conformance--count 0))
  (dolist (conformance--action '(${actions}))
    (dolist (conformance--part
             (if (eq (car conformance--action) 'click)
                 (list (cons 'press (cdr conformance--action)) (cons 'release (cdr conformance--action)))
               (list conformance--action)))
      (if (eq (car conformance--part) 'pause) (sleep-for (nth 1 conformance--part))
        (apply 'conformance-user conformance--part))
      (if (memq (car conformance--part) '(press release))
          (setq conformance--count (1+ conformance--count)))))
  (setq events nil)
  (dotimes (_ conformance--count)
    (setq events (append events (list (or (read-event nil nil 5) ${failing("a button gave no event")})))))
  (mapcar 'car events))`;

export const screen: Step[] = [
  {
    sentence: "the last message is {text}",
    meaning: "The last line of `*Messages*`, without blanks at its end.",
    example: 'When I evaluate `(message "Hello")`\nThen the last message is "Hello"',
    check: (text) => returns(LAST_MESSAGE, text),
  },
  {
    sentence: "I evaluate {form} while the user does {actions}",
    meaning:
      "While the form waits for input, a string is typed on the real keyboard, and `look` notes what the echo area shows. The form must not return before the last action.",
    tags: "@needs:terminal",
    example:
      'When I evaluate `(read-char "Key: ")` while the user does `look "a"`\nThen it returns `?a`\nAnd the notes are `("Key: ")`',
    arrange: whileTheUser,
  },
  {
    sentence: "the mouse does {actions}",
    meaning:
      "Works the real mouse by `(point-at POS)`, `(move RIGHT DOWN)` in pixels, `(press N)`, `(release N)`, `(click N)` and `(pause SECONDS)`. The events go into `events`; the value is their types.",
    tags: "@needs:gui",
    example:
      "When the mouse does `(point-at 1) (click 3)`\nThen it returns `(down-mouse-3 mouse-3)`",
    arrange: usingTheMouse,
  },
];
