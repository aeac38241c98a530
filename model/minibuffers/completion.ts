/** (elisp) Minibuffer Completion, (elisp) Completion Commands */
import { currentBuffer } from "../buffers/buffer-list";
import {
  anything,
  anythingOrNil,
  apply,
  call,
  charsOf,
  cons,
  Cons,
  defun,
  defvar,
  getValue,
  isAlphanumeric,
  isFunction,
  isSet,
  NIL,
  policy,
  princ,
  str,
  sym,
  T,
  text,
  textOf,
  unsupported,
  withBindings,
  type Definition,
  type Parameter,
  type Value,
} from "../lisp/kernel";
import { makeKeymap } from "../keymaps/bindings";
import { allCompletions, foldCase, testCompletion, tryCompletion } from "./completion-tables";
import { exitMinibuffer } from "./editing-input";
import { readText } from "./reading";
import { currentMinibuffer, setTypedText, typedText } from "./state";

function wordAndDelimiter(text: string): string {
  const chars = charsOf(text);
  const end = chars.findIndex((char) => !isAlphanumeric(char));
  return end < 0 ? text : textOf(chars.slice(0, end + 1));
}

/** Whether REQUIRE-MATCH may be a function that judges the input. */
export const matchCanBeFunction = policy(true);

const inTable = <Result>(
  ask: (input: string, table: Value, predicate: Value) => Result,
  input: string,
): Result =>
  ask(input, getValue("minibuffer-completion-table"), getValue("minibuffer-completion-predicate"));

const isValid = (input: string): boolean => inTable(testCompletion, input) !== NIL;

/** Emacs goes on to complete each word of the input, and each `*`, separately. */
function checkNoPartialMatch(input: string): void {
  const words = foldCase(input).split(/\*|(?=[-_./:| ])/);
  if (words.length === 1) return;
  const pattern = new RegExp(`^${words.map((word) => word.replace(/\W/g, "\\$&")).join(".*")}`);
  if (inTable(allCompletions, words[0]).some((name) => pattern.test(foldCase(name)))) {
    unsupported("partial completion");
  }
}

/** The input made as long as its completions allow; nothing if it has none. */
function completed(input: string): string | undefined {
  const { point, pointMax } = currentBuffer();
  if (point < pointMax) unsupported("completion before the end of the input");
  const completion = inTable(tryCompletion, input);
  if (completion !== NIL) return completion === T ? input : text(completion);
  checkNoPartialMatch(input);
  return undefined;
}

function show(completion: string | undefined): Value {
  if (completion === undefined) return isSet("completion-fail-discreetly") ? NIL : call("ding");
  if (completion !== typedText().text) setTypedText(str(completion));
  return T;
}

/** The first TAB that adds nothing lists the completions in a window, and the next scrolls it. */
function complete(): Value {
  const input = typedText().text;
  const completion = completed(input);
  const minibuffer = currentMinibuffer() ?? unsupported("completion outside the minibuffer");
  if (minibuffer.listsCompletions && getValue("last-command") === getValue("this-command")) {
    unsupported("scrolling the list of completions");
  }
  minibuffer.listsCompletions = completion === input && inTable(allCompletions, input).length > 1;
  return show(completion);
}

function completeWord(): Value {
  const input = typedText().text;
  const longest = completed(input);
  if (longest === undefined) return show(longest);
  const added = wordAndDelimiter(longest.slice(input.length));
  if (added) return show(longest.slice(0, input.length) + added);
  const separated = [`${input} `, `${input}-`];
  return show(separated.find((next) => completed(next) !== undefined) ?? input);
}

function confirmOrExit(needsConfirmation: boolean): Value {
  const isRepeated = getValue("last-command") === getValue("this-command");
  return needsConfirmation && !isRepeated ? NIL : exitMinibuffer();
}

function completeAndExit(): Value {
  const input = typedText().text;
  const confirm = getValue("minibuffer-completion-confirm");
  if (input === "") exitMinibuffer();
  if (matchCanBeFunction() && isFunction(confirm))
    return apply(confirm, [str(input)]) === NIL ? NIL : exitMinibuffer();
  if (isValid(input)) {
    const spelling = isSet("completion-ignore-case") ? completed(input) : input;
    if (spelling?.length === input.length) show(spelling);
    exitMinibuffer();
  }
  if (confirm === sym("confirm")) return confirmOrExit(true);
  if (confirm === sym("confirm-after-completion")) {
    return confirmOrExit(/^minibuffer-complete(-word)?$/.test(princ(getValue("last-command"))));
  }
  const isComplete = show(completed(input)) !== NIL && isValid(typedText().text);
  return isComplete && confirm === NIL ? exitMinibuffer() : NIL;
}

interface CompletionOptions {
  predicate?: Value;
  mustMatch?: Value;
  input?: Value;
  history?: Value;
  defaults?: Value;
}

export function completingRead(prompt: Value, table: Value, options: CompletionOptions): Value {
  const { predicate = NIL, mustMatch = NIL, input = NIL, history = NIL, defaults = NIL } = options;
  return call("completing-read", prompt, table, predicate, mustMatch, input, history, defaults);
}

function readWithCompletion(
  ...[prompt, table, predicate, mustMatch, input, history, defaults]: Value[]
): Value {
  const settings = {
    "minibuffer-completion-table": table,
    "minibuffer-completion-predicate": predicate,
    "minibuffer-completion-confirm": mustMatch === T ? NIL : mustMatch,
  };
  const parent =
    mustMatch === NIL ? "minibuffer-local-completion-map" : "minibuffer-local-must-match-map";
  const isFileName = getValue("minibuffer-completing-file-name") === T;
  const map = makeKeymap(isFileName ? { SPC: "self-insert-command" } : {}, getValue(parent));
  // Here a position in the initial input counts from zero.
  const initial = input instanceof Cons ? cons(input.car, call("1+", input.cdr)) : input;
  return withBindings(settings, () => readText(prompt, initial, map, history, defaults));
}

const READING_PARAMETERS: Parameter<Value>[] = [
  anything,
  anything,
  ...new Array<Parameter<Value>>(6).fill(anythingOrNil),
];

const COMPLETING_KEYS = {
  TAB: "minibuffer-complete",
  SPC: "minibuffer-complete-word",
  "?": "minibuffer-completion-help",
};
const MATCHING_KEYS = {
  "C-j": "minibuffer-complete-and-exit",
  RET: "minibuffer-complete-and-exit",
};

export const minibufferCompletion: Definition[] = [
  defvar("minibuffer-message-timeout", 2),
  defvar("completion-fail-discreetly", NIL),
  defvar("minibuffer-completion-table", NIL),
  defvar("minibuffer-completion-predicate", NIL),
  defvar("minibuffer-completion-confirm", NIL),
  defvar("minibuffer-local-completion-map", () =>
    makeKeymap(COMPLETING_KEYS, getValue("minibuffer-local-map")),
  ),
  defvar("minibuffer-local-must-match-map", () =>
    makeKeymap(MATCHING_KEYS, getValue("minibuffer-local-completion-map")),
  ),
  defun("minibuffer-complete", [], complete, { interactive: "" }),
  defun("minibuffer-complete-word", [], completeWord, { interactive: "" }),
  defun("minibuffer-complete-and-exit", [], completeAndExit, { interactive: "" }),
  defvar("completing-read-function", sym("completing-read-default")),
  defun<Value[]>("completing-read-default", READING_PARAMETERS, readWithCompletion),
  defun<Value[]>("completing-read", READING_PARAMETERS, (...args) =>
    apply(getValue("completing-read-function"), args),
  ),
];
