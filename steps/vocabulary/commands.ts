import { OPEN_TEXT } from "../../runner/case";
import { failing, returns, type Step } from "./step";

const command = (form: string): string => `(lambda () (interactive) ${form})`;
const events = (keys: string): string => `(append (kbd ${keys}) nil)`;
const kbd = (keys: string): string => `(kbd ${keys})`;
const typed = (text: string): string =>
  `(vconcat (mapcar (lambda (char) (if (eq char ?\\n) ?\\r char)) ${text}))`;

const pressing = (keys: (written: string) => string): Pick<Step, "keys" | "arrange"> => ({
  keys,
  arrange: (written) => `(execute-kbd-macro ${keys(written)})`,
});

const goingOn = (
  keys: (written: string) => string,
): Pick<Step, "keys" | "continues" | "arrange"> => ({
  keys,
  continues: true,
  arrange: (written) => continuedMacro([keys(written)]),
});

/** `listify-key-sequence` turns the meta bit of a string's character into that of an event. */
const joined = (keys: readonly string[]): string =>
  keys.length === 1
    ? keys[0]
    : `(vconcat ${keys.map((each) => `(listify-key-sequence ${each})`).join(" ")})`;

export const joinedMacro = (keys: readonly string[]): string =>
  `(execute-kbd-macro ${joined(keys)})`;

/** A macro begins by making `this-command` the last one, and the macro before it left that nil. */
export const continuedMacro = (keys: readonly string[]): string =>
  `(progn (setq this-command last-command) ${joinedMacro(keys)})`;

/**
 * Events go in as (t . EVENT), to be recorded as typed ones are. Idleness ends the loop, because a
 * last key of ours would run hooks and count as a command. With a screen, Emacs can fall idle
 * before it has seen a pending signal.
 */
const inCommandLoop = (keys: string): string => `(progn
  (defvar backtrace-on-error-noninteractive)
  (setq unread-command-events
        (append unread-command-events (mapcar (lambda (event) (cons t event)) ${events(keys)})))
  (let ((conformance--timer
         (run-with-idle-timer 0 t (lambda () (or (input-pending-p) (throw 'conformance--idle nil)))))
        (backtrace-on-error-noninteractive nil)
        (command-error-function (lambda (error _context _caller) (note error))))
    (unwind-protect (catch 'conformance--idle (recursive-edit))
      (cancel-timer conformance--timer))))`;

const CONTROL_CARET = 30;
const SEES_THE_KEY = /command-(raw-)?keys|last-(command|input|nonmenu)-event/;

/**
 * A plain character that Emacs leaves unbound asks least of a target. Where it could be noticed,
 * the key is one that no keymap has.
 */
const startingKey = (form: string, keys: string): string =>
  SEES_THE_KEY.test(form) || keys.includes("^")
    ? "[f35]"
    : `(if (key-binding [${CONTROL_CARET}]) (vector (intern "f35")) [${CONTROL_CARET}])`;

/**
 * When a macro runs out, batch Emacs leaves the minibuffer as if it had been answered. So the starting
 * key follows the others once more, and how far the macro has got when the form ends tells what was
 * asked for. That key is then taken away. The command loop would swallow a quit, so that is signalled again outside.
 */
const answering = (form: string, keys: string): string => `(let ((conformance--keys ${events(keys)})
      (conformance--key ${startingKey(form, keys)})
      conformance--value conformance--signal conformance--returned conformance--used)
  (global-set-key conformance--key
    (lambda () (interactive)
      (global-set-key conformance--key ${command("(throw 'conformance--no-answer nil)")})
      (unwind-protect
          (condition-case conformance--error
              (setq conformance--value ${form} conformance--returned t)
            ((error quit) (setq conformance--signal conformance--error)))
        (setq conformance--used (1- executing-kbd-macro-index))
        (setq executing-kbd-macro
              (if (and conformance--returned (arrayp executing-kbd-macro))
                  (substring executing-kbd-macro 0 -1)
                t)))))
  (unwind-protect
      (catch 'conformance--no-answer
        (execute-kbd-macro (vconcat conformance--key conformance--keys conformance--key)))
    (global-set-key conformance--key nil))
  (cond ((null conformance--used) ${failing("the form was never run: a keymap hides the key that starts it")})
        ((> conformance--used (length conformance--keys)) ${failing("a prompt got no answer")})
        (conformance--signal (signal (car conformance--signal) (cdr conformance--signal)))
        ((null conformance--returned) ${failing("the form was quit by a throw")})
        ((and conformance--keys (= conformance--used 0)) ${failing("nothing asked for the answer")})
        (t conformance--value)))`;

export const commands: Step[] = [
  {
    sentence: "{name} is a command that runs {form}",
    meaning: "Defines a command with no arguments.",
    example:
      'Given `greet` is a command that runs `(insert "hi")`\nThen `(commandp \'greet)` returns `t`',
    arrange: (name, form) => `(defun ${name} () (interactive) ${form})`,
  },
  {
    sentence: "{keys} is bound to {name}",
    meaning: "Binds a key globally, or checks the binding in effect. Keys are in `kbd` syntax.",
    example: 'Given "C-c a" is bound to `ignore`\nThen "C-c a" is bound to `ignore`',
    arrange: (keys, name) => `(global-set-key (kbd ${keys}) '${name})`,
    check: (keys, name) => returns(`(key-binding (kbd ${keys}))`, name),
  },
  {
    sentence: "{keys} runs {form}",
    meaning: "Binds a key globally to a nameless command.",
    example: 'Given "@" runs `(insert "x")`\nWhen I press "@"\nThen the buffer contains "x"',
    arrange: (keys, form) => `(global-set-key (kbd ${keys}) ${command(form)})`,
  },
  {
    sentence: "the pending input is {keys}",
    meaning: "Sets `unread-command-events`, or checks it.",
    example:
      'Given the pending input is "a b"\nWhen I evaluate `(read-event)`\nThen the pending input is "b"',
    arrange: (keys) => `(setq unread-command-events ${events(keys)})`,
    check: (keys) =>
      keys === OPEN_TEXT
        ? returns("(key-description (vconcat unread-command-events))", keys)
        : returns(
            `(or (equal unread-command-events ${events(keys)}) (vconcat unread-command-events))`,
            "t",
          ),
  },
  {
    sentence: "I press {keys}",
    meaning:
      "Runs the keys as a keyboard macro. A command's error ends it, and is its signal. If they run out in the minibuffer, batch Emacs leaves it as if it had been answered.",
    example: 'When I press "a b C-b"\nThen point is at 2',
    ...pressing(kbd),
  },
  {
    sentence: "I type {text}",
    meaning: "The same with a key for each character, spaces included. A newline is RET.",
    example: 'When I type "hello world"\nThen the buffer contains "hello world"',
    ...pressing(typed),
  },
  {
    sentence: "I type:",
    block: "text",
    meaning: "The same for several lines.",
    example: 'When I type:\n  """\n  a b\n  c\n  """\nThen the buffer contains "a b\\nc"',
    ...pressing(typed),
  },
  {
    sentence: "I go on to press {keys}",
    meaning:
      "Right after a step that presses or types, the keys join its macro, so a prefix key, a prefix argument or a prompt is still open. After any other step, only `last-command` carries over.",
    example:
      'Given I evaluate `(progn (kill-new "old") (kill-new "new"))`\nWhen I press "C-y"\nThen the buffer contains "new"\nWhen I go on to press "M-y"\nThen the buffer contains "old"',
    ...goingOn(kbd),
  },
  {
    sentence: "I go on to type {text}",
    meaning: "The same for text.",
    example: 'When I press "C-u 3"\nAnd I go on to type "a b"\nThen the buffer contains "aaa b"',
    ...goingOn(typed),
  },
  {
    sentence: "I press {keys} in a command loop",
    meaning: "Feeds the keys to a recursive edit, which notes each error or quit and goes on.",
    example:
      'When I press "C-b x" in a command loop\nThen the notes are `((beginning-of-buffer))`\nAnd the buffer contains "x"',
    arrange: inCommandLoop,
  },
  {
    sentence: "I evaluate {form} and answer {keys}",
    meaning:
      "Runs the form as a command, in a keyboard macro that goes on with the keys. The command is on `C-^`, or on `<f35>` if that key is in use or the form looks at the command's keys. The form must ask for them, and for no more; keys that it leaves run as commands. If it is quit, that is its signal.",
    example: 'When I evaluate `(read-string "Name: ")` and answer "Al RET"\nThen it returns `"Al"`',
    arrange: answering,
  },
];
