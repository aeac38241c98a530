/** (elisp) Reading One Event: questions that one character answers. */
import { message } from "../../display/echo-area";
import { isGraphic } from "../../frames/screen";
import { defineKey, makeKeymap } from "../../keymaps/bindings";
import { describeKeys } from "../../keymaps/key-descriptions";
import { parseKeys } from "../../keymaps/key-notation";
import {
  above,
  anything,
  anythingOrNil,
  assq,
  call,
  car,
  cdr,
  character,
  charsOf,
  Cons,
  defun,
  defvar,
  error,
  flag,
  form,
  getValue,
  isSet,
  listFrom,
  memq,
  NIL,
  policy,
  properList,
  signal,
  str,
  string,
  sym,
  T,
  text,
  textOf,
  toArray,
  unmodelledArgument,
  unsupported,
  withBindings,
  type Definition,
  type LispString,
  type Value,
} from "../../lisp/kernel";
import { QUIT_CHARACTER } from "./sources";

const END_OF_MACRO = -1;

function chooseByKey(prompt: LispString, chars: Value, inhibitQuit: boolean): Value {
  if (!(chars instanceof Cons)) error("Called ‘read-char-choice’ without valid char choices");
  if (isSet("help-form")) unsupported("help while a choice is read");
  for (;;) {
    const key = call("read-key", prompt);
    if (typeof key === "number" && memq(key, chars)) {
      message(prompt.text + textOf([key]));
      return key;
    }
    if (key === NIL || key === END_OF_MACRO) unsupported("a choice after the end of a macro");
    if (key === QUIT_CHARACTER && !inhibitQuit) signal("quit");
  }
}

function chooseInMinibuffer(prompt: LispString, chars: Value): Value {
  if (chars === NIL || isSet("help-form")) unsupported("a choice with help, or among nothing");
  const map = makeKeymap({}, getValue(above("minibuffer-local-map")));
  const reject = form`(lambda () (interactive) (ding) (discard-input))`;
  const accept = form`(lambda () (interactive)
    (delete-minibuffer-contents) (insert last-command-event) (throw 'exit nil))`;
  for (const command of ["self-insert-command", "exit-minibuffer"])
    defineKey(map, [sym("remap"), sym(command)], reject);
  for (const char of toArray(chars)) defineKey(map, [character(char)], accept);
  const answer = string(call(above("read-from-minibuffer"), prompt, NIL, map, NIL, T));
  if (answer.chars.length === 0) unsupported("a choice after the end of a macro");
  message(prompt.text + answer.text);
  return answer.chars[0];
}

/** Whether a key that is not a letter of its choice's name is shown by its description. */
export const choiceKeysAreDescribed = policy(true);

function describeChoice(choice: Value): string {
  const [key, name] = [character(car(choice)), charsOf(text(car(cdr(choice))))];
  const described = choiceKeysAreDescribed();
  const keyName = described ? describeKeys([key]) : textOf([key]);
  const at = keyName === textOf([key]) ? name.indexOf(key) : -1;
  if (at < 0) return `${described ? keyName : `[${keyName}]`} ${textOf(name)}`;
  const letter = textOf([character(call("upcase", key))]);
  return `${textOf(name.slice(0, at))}[${letter}]${textOf(name.slice(at + 1))}`;
}

/** These show the help, scroll, recenter or start a recursive edit. */
const SIDE_KEYS = "? C-h C-l C-r C-v M-v C-M-v C-M-S-v <next> <prior> M-<next> M-<prior>";

function chooseByEvent(question: string, choices: Value[]): Value {
  if (isGraphic()) unsupported("the faces of a multiple-choice question");
  const prompt = `${question} (${[...choices.map(describeChoice), "[?]"].join(", ")}): `;
  for (let shown = prompt; ; shown = `Invalid choice.  ${prompt}`) {
    message(shown);
    const event = withBindings({ "cursor-in-echo-area": T }, () => call("read-event"));
    if (event === END_OF_MACRO || event instanceof Cons || parseKeys(SIDE_KEYS).includes(event))
      unsupported(`${event === END_OF_MACRO ? "no" : "that"} answer to a multiple-choice question`);
    const choice = assq(event, listFrom(choices));
    if (choice) return choice;
    call("ding");
  }
}

function chooseByName(question: string, choices: Value[]): Value {
  const names = choices.map((choice) => text(car(cdr(choice))));
  const prompt = str(`${question} (${names.join("/")}) `);
  const table = listFrom(names.map((name) => str(name)));
  return choices[names.indexOf(text(call(above("completing-read"), prompt, table, NIL, T)))] ?? NIL;
}

export const choices: Definition[] = [
  defvar("read-char-choice-use-read-key", NIL),
  defun("read-char-choice", [string, anything, flag], (prompt, chars, inhibitQuit) =>
    isSet("read-char-choice-use-read-key")
      ? chooseByKey(prompt, chars, inhibitQuit)
      : chooseInMinibuffer(prompt, chars),
  ),
  defun(
    "read-multiple-choice",
    [text, properList, anythingOrNil, unmodelledArgument("the help of a question"), flag],
    (question, offered, _help, _showHelp, longForm) =>
      (longForm ? chooseByName : chooseByEvent)(question, offered),
  ),
];
