/** (elisp) Yes-or-No Queries */
import { message } from "../display/echo-area";
import {
  asBoolean,
  bool,
  call,
  defun,
  defvar,
  downcaseText,
  getValue,
  isSet,
  NIL,
  policy,
  str,
  sym,
  text,
  unsupported,
  type Definition,
  type Value,
} from "../lisp/kernel";
import { readText } from "./reading";

const withFinalSpace = (question: string): string => question.replace(/(?<=[^ ])$/, " ");

export const yesOrNoPrompt = policy(
  (question: string): string => withFinalSpace(question) + text(getValue("yes-or-no-prompt")),
);

const readAnswer = (prompt: string, history: Value): string =>
  downcaseText(text(readText(str(prompt), NIL, NIL, history, NIL)));

function askYesOrNo(question: string): Value {
  if (isSet("use-short-answers")) return call("y-or-n-p", str(question));
  for (;;) {
    const answer = readAnswer(yesOrNoPrompt()(question), sym("yes-or-no-p-history"));
    if (answer === "yes" || answer === "no") return bool(answer === "yes");
    message("Please answer yes or no.");
    call("sleep-for", 2);
  }
}

/** In batch mode the answer is a line, like any other. */
function askYOrN(question: string): Value {
  if (!isSet("noninteractive")) unsupported("y-or-n-p outside batch mode");
  const prompt = `${withFinalSpace(question)}(y or n) `;
  for (let shown = prompt; ; shown = `Please answer y or n.  ${prompt}`) {
    const answer = readAnswer(shown, NIL);
    if (answer === "y" || answer === "n") return bool(answer === "y");
  }
}

export const queries: Definition[] = [
  defvar("use-short-answers", NIL, { coerce: asBoolean }),
  defvar("yes-or-no-prompt", () => str("(yes or no) ")),
  defvar("yes-or-no-p-history", NIL, { special: false }),
  defun("y-or-n-p", [text], askYOrN),
  defun("yes-or-no-p", [text], askYesOrNo),
];
