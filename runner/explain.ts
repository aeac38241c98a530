/**
 * The backtrace and the messages of a failure. They come from a second run, so that nothing that
 * watches for them has a say in the verdict.
 */
import { readDatum } from "../support/lisp-data";
import { elementsOf } from "../support/lisp-data/datum";
import { lispString } from "../support/lisp-text";
import type { Outcome, Program, Target } from "../targets/target";
import type { CaseStep } from "./case";
import type { Failure } from "./judge";

const MOST_FRAMES = 20;
const MOST_MESSAGES = 20;
const LONGEST_LINE = 160;

/** Special forms, macros and the runner's own calls would only hide the program's. */
const NOTE_FRAMES = `(defun conformance--note-frames (&rest _)
  (let ((print-length 8) (print-level 3) (print-escape-newlines t) (print-quoted t))
    (setq conformance--frames nil)
    (catch 'conformance--outermost
      (mapbacktrace
       (lambda (evaluated function arguments _flags)
         (let ((name (if (symbolp function) (symbol-name function) "(lambda)")))
           (if (equal name "conformance--traced") (throw 'conformance--outermost nil))
           (if (and evaluated (not (string-match-p "\\\\\`conformance-" name)))
               (push (concat name (if arguments (prin1-to-string arguments) "()"))
                     conformance--frames))))
       'conformance--note-frames))))`;

function traced(form: string, edition: Target["info"]["edition"]): string {
  const run = `(conformance--traced (car (read-from-string ${lispString(form)})))`;
  const watching =
    Number(edition) < 30
      ? `(let ((signal-hook-function (lambda (&rest _) (let ((signal-hook-function nil)) (conformance--note-frames))))) ${run})`
      : `(eval '(handler-bind ((t #'conformance--note-frames)) ${run}) t)`;
  return `(progn (defvar conformance--frames nil)
${NOTE_FRAMES}
(defun conformance--traced (%form) (eval %form t))
(condition-case nil (progn ${watching} nil) ((error quit) (reverse conformance--frames))))`;
}

const MESSAGES = `(with-current-buffer "*Messages*"
  (last (split-string (buffer-substring-no-properties 1 (point-max)) "\\n" t) ${MOST_MESSAGES}))`;

function linesIn(outcome: Outcome | undefined): string[] {
  const list = outcome && "value" in outcome ? readDatum(outcome.value) : undefined;
  return ((list && elementsOf(list)) ?? []).flatMap((item) => {
    if (item.type !== "string") return [];
    const chars = item.chars.slice(0, LONGEST_LINE).map((char) => Math.min(char, 0x10ffff));
    return [String.fromCodePoint(...chars) + (item.chars.length > LONGEST_LINE ? "…" : "")];
  });
}

/** `index` is that of the step that went wrong, among `steps` and the program's forms. */
export async function explain(
  program: Program,
  steps: readonly CaseStep[],
  index: number,
  target: Target,
): Promise<Pick<Failure, "backtrace" | "messages">> {
  const { forms, needs } = program;
  const cleanUp = steps.at(-1)?.cleansUp && index < steps.length - 1 ? forms.slice(-1) : undefined;
  const upToMessages = [
    ...forms.slice(0, index),
    traced(forms[index], target.info.edition),
    ...(cleanUp ? ["(progn (conformance-run-hooks 'Fail) nil)"] : []),
    MESSAGES,
  ];
  const { outcomes } = await target.run({
    forms: [...upToMessages, ...(cleanUp ?? [])],
    needs,
    isRerun: true,
  });
  const frames = linesIn(outcomes[index]).filter(
    (frame) => !/^(?:apply|funcall|eval)\(/.test(frame),
  );
  // Before Emacs 30, the first frame is the hook that has called us.
  const backtrace = frames.slice(Number(target.info.edition) < 30 ? 1 : 0).slice(0, MOST_FRAMES);
  const messages = linesIn(outcomes[upToMessages.length - 1]);
  return {
    backtrace: backtrace.length > 0 ? backtrace : undefined,
    messages: messages.length > 0 ? messages : undefined,
  };
}
