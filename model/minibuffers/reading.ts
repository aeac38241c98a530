/** (elisp) Text from Minibuffer, (elisp) Object from Minibuffer */
import { message } from "../display/echo-area";
import {
  anything,
  anythingOrNil,
  asBoolean,
  call,
  Cons,
  deferror,
  defun,
  defvar,
  evaluate,
  findValue,
  fixnum,
  flag,
  form,
  format,
  formatMessage,
  getValue,
  handling,
  isNumber,
  isSet,
  LispString,
  LispSymbol,
  list,
  listFrom,
  NIL,
  optional,
  primitive,
  prin1,
  princ,
  readerOf,
  rest,
  runHook,
  setValue,
  signal,
  str,
  string,
  sym,
  T,
  text,
  unsupported,
  withBindings,
  type Definition,
  type Value,
} from "../lisp/kernel";
import { checkInteraction } from "../commands/input/read-event";
import { makeKeymap } from "../keymaps/bindings";
import { keymap } from "../keymaps/lookup";
import { editInMinibuffer, exitMinibuffer, type Request } from "./editing-input";
import { addToHistory, defaultsIn } from "./history";
import { typedText } from "./state";

export const firstDefault = (defaults: Value): Value =>
  defaults instanceof Cons ? defaults.car : defaults;

function initialInput(input: Value): Pick<Request, "initial" | "offset"> {
  if (input === NIL) return {};
  if (!(input instanceof Cons)) return { initial: string(input) };
  const initial = string(input.car);
  if (input.cdr === NIL) return { initial };
  return { initial, offset: Math.max(fixnum(input.cdr), 1) - 1 - initial.chars.length };
}

function parseObject(input: string): Value {
  const reader = readerOf(input);
  const object = reader.read();
  if (/^[ \t\n]*$/.test(input.slice(reader.index))) return object;
  return signal("invalid-read-syntax", str("Trailing garbage following expression"));
}

function readFromMinibuffer(
  prompt: LispString,
  input: Value,
  map: Value | undefined,
  asObject: boolean,
  history: Value,
  defaults: Value,
): Value {
  checkInteraction();
  const [named, start] = history instanceof Cons ? [history.car, history.cdr] : [history, NIL];
  const variable = named instanceof LispSymbol && named !== NIL ? named : sym("minibuffer-history");
  if (findValue(variable) === undefined) setValue(variable, NIL);
  const settings = {
    "help-form": getValue("minibuffer-help-form"),
    "minibuffer-completing-file-name":
      getValue("minibuffer-completing-file-name") === T ? sym("lambda") : NIL,
    "minibuffer-default": defaults,
    "minibuffer-history-variable": variable,
    "minibuffer-history-position": start === NIL ? 0 : start,
  };
  const keymap = map ?? getValue("minibuffer-local-map");
  const typed = editInMinibuffer({ prompt, keymap, settings, ...initialInput(input) });
  const fallback = firstDefault(defaults);
  const meant = typed.chars.length === 0 && fallback instanceof LispString ? fallback : typed;
  if (isSet("history-add-new-input") && variable !== T) addToHistory(variable, meant, NIL, false);
  return asObject ? parseObject(meant.text) : typed;
}

/** What the user typed, or the first default in place of no text. */
export function readText(
  prompt: Value,
  input: Value,
  keymap: Value,
  history: Value,
  defaults: Value,
): Value {
  const typed = call("read-from-minibuffer", prompt, input, keymap, NIL, history, defaults);
  return text(typed) === "" && defaults !== NIL ? firstDefault(defaults) : typed;
}

function readString(prompt: Value, input: Value, history: Value, defaults: Value): Value {
  return withBindings({ "minibuffer-completion-table": NIL }, () =>
    readText(prompt, input, NIL, history, defaults),
  );
}

function readObject(prompt: Value, input: Value, keymap: string, history: string): Value {
  return call("read-from-minibuffer", prompt, input, getValue(keymap), T, sym(history));
}

function readExpression(prompt: Value, input: Value): Value {
  const reading = primitive("read-expression", [], () =>
    readObject(prompt, input, "read-expression-map", "read-expression-history"),
  );
  const setup = primitive("set-up-expression", [], () =>
    runHook("eval-expression-minibuffer-setup-hook"),
  );
  return evaluate(form`(minibuffer-with-setup-hook ${setup} (funcall ${reading}))`, {
    variables: list(T),
  });
}

export function describeDefault(defaults: Value): string {
  const value = firstDefault(defaults);
  if (value === NIL || princ(value) === "") return "";
  return formatMessage(string(getValue("minibuffer-default-prompt-format")), [value]).text;
}

function readNumber(
  question: string,
  defaults: Value,
  history: Value = sym("read-number-history"),
): Value {
  const prompt = question.replace(/(:[ \t]*)$|[ \t]*$/, (whole, colon?: string) =>
    defaults === NIL ? whole : describeDefault(defaults) + (colon ?? ""),
  );
  const texts = listFrom(defaultsIn(defaults).map((value) => str(prin1(value))));
  for (;;) {
    const typed = text(readText(str(prompt), NIL, NIL, history, texts));
    const value = handling(
      "error",
      () => readerOf(typed).read(),
      () => NIL,
    );
    if (isNumber(value)) return value;
    message("Please enter a number.");
  }
}

/** RET leaves the minibuffer only with exactly one form. Otherwise point goes to the fault. */
function exitWithCompleteForm(): Value {
  const typed = typedText().text;
  const reader = readerOf(typed);
  const isReadable = handling(
    "error",
    () => !!list(reader.read()),
    () => false,
  );
  const rest = typed.slice(reader.index);
  const faulty = isReadable ? rest.replace(/^(?:\s|;.*)*/, "") : rest;
  if (isReadable && faulty === "") return exitMinibuffer();
  call("goto-char", Number(call("point-max")) - [...faulty].length);
  return NIL;
}

/** Editions differ in whether quotes and key descriptions in it are substituted. */
function promptText(value: Value): LispString {
  return /['`\\]/.test(text(value))
    ? unsupported("quotes or keys in format-prompt")
    : string(value);
}

const expressionMap = (): Value =>
  makeKeymap(
    {
      TAB: "completion-at-point",
      RET: "read--expression-try-read",
      "C-j": "read--expression-try-read",
    },
    getValue("minibuffer-local-map"),
  );

export const readingInput: Definition[] = [
  defvar("minibuffer-default-prompt-format", () => str(" (default %s)")),
  defvar("read-expression-map", expressionMap),
  defvar("read-expression-history", NIL),
  defvar("eval-expression-minibuffer-setup-hook", NIL),
  defvar("minibuffer-help-form", NIL),
  defvar("minibuffer-completing-file-name", NIL),
  defvar("inhibit-interaction", NIL, { coerce: asBoolean }),
  deferror("inhibited-interaction", "User interaction while inhibited"),
  defvar("read-number-history", NIL),
  defun(
    "read-from-minibuffer",
    [string, anythingOrNil, optional(keymap), flag, anythingOrNil, anythingOrNil, flag],
    readFromMinibuffer,
  ),
  defun("read-string", [anything, anythingOrNil, anythingOrNil, anythingOrNil, flag], readString),
  defun("read-minibuffer", [anything, anythingOrNil], (prompt, input) =>
    readObject(prompt, input, "minibuffer-local-map", "minibuffer-history"),
  ),
  defun("read--expression", [anything, anythingOrNil], readExpression),
  defun("read--expression-try-read", [], exitWithCompleteForm, { interactive: "" }),
  defun("eval-minibuffer", [anything, anythingOrNil], (prompt, input) =>
    evaluate(call("read--expression", prompt, input), { variables: list(T) }),
  ),
  defun("read-number", [text, anythingOrNil, optional(anything)], readNumber),
  defun("format-prompt", [promptText, anything, rest(anything)], (prompt, defaults, args) =>
    str(`${(args.length > 0 ? format(prompt, args) : prompt).text}${describeDefault(defaults)}: `),
  ),
];
