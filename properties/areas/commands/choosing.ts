/** Programs that ask one-key questions, decode positions, and choose commands by their modes. */
import fc from "fast-check";
import { anyOf, between, lisp } from "../../generators";
import { optionalFlag, several } from "./events";

export const CHOOSING_NAMES = `read-char-choice read-multiple-choice posn-col-row keyboard-translate
  keyboard-translate-table command-modes command-completion-default-include-p`.split(/\s+/);

const key = anyOf("?a", "?b", "?A", "?z", "?é", "?\\s", "?\\C-a", "'f13");
const choice = anyOf('(?a "all")', '(?b "Both" "Long.")', '(?z "az")', '(?\\s "a b")', '(?é "e")');

/** The last key is always an answer, so that nothing waits for the user. */
const answering = (question: fc.Arbitrary<string>): fc.Arbitrary<string> =>
  lisp`(let ((unread-command-events (list ${several(key, 0, 3)} ?q)) (read-char-choice-use-read-key t))
         (list ${question} unread-command-events))`;

const area = anyOf("1", "mode-line", "vertical-scroll-bar", "horizontal-scroll-bar");
const place = anyOf("(selected-window)", "(selected-window)", "nil", "'w");

export const choosingProgram = fc.array(
  fc.oneof(
    answering(lisp`(read-char-choice "Which? " (list ?q ${several(key, 0, 2)}) ${optionalFlag})`),
    answering(lisp`(read-multiple-choice "Which?" '(${several(choice, 0, 3)} (?q "quit")))`),
    lisp`(posn-col-row (list ${place} '${area} '(${between(0, 90)} . ${between(0, 90)}) 0))`,
    lisp`(let ((keyboard-translate-table ${anyOf("nil", '"ab"', "(make-char-table 'keyboard-translate-table)")}))
           (list (keyboard-translate ${key} ${key}) (aref keyboard-translate-table ?a)))`,
  ),
  { minLength: 1, maxLength: 6 },
);

const mode = anyOf("my-a-mode", "my-b-mode", "my-c-mode", "my-d-mode");
const command = anyOf("'my-first", "'my-second", "'my-alias", "'car");

export const modesProgram = fc.array(
  fc.oneof(
    lisp`(defun ${anyOf("my-first", "my-second")} () (interactive nil ${several(mode, 0, 3)}))`,
    lisp`(defalias 'my-alias ${anyOf("'my-first", "'my-second")})`,
    lisp`(put ${anyOf("'my-first", "'my-alias")} 'command-modes '(${several(mode, 0, 2)}))`,
    lisp`(command-modes ${command})`,
    lisp`(let ((major-mode '${mode}) (local-minor-modes '(${several(mode, 0, 2)}))
               (global-minor-modes '(${several(mode, 0, 2)})))
           (${anyOf("command-completion-default-include-p", "command-completion-using-modes-p")}
            ${command} (current-buffer)))`,
  ),
  { minLength: 3, maxLength: 12 },
);
