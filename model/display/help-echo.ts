/** (elisp) Special Properties: showing the help that a `help-echo` property gives. */
import { echo } from "./echo-area";
import { screen } from "../frames/screen";
import {
  anything,
  apply,
  call,
  Cons,
  curveQuotes,
  defun,
  defvar,
  evaluate,
  getValue,
  handling,
  isFunction,
  isSet,
  LispString,
  NIL,
  NO_PROPERTIES,
  sym,
  toArray,
  unsupported,
  type Definition,
  type Value,
} from "../lisp/kernel";

export const isHelpEcho = (event: Value): boolean =>
  event instanceof Cons && event.car === sym("help-echo");

/** Help is a string, a function of the place, or a form. Anything else, or an error, is no help. */
function helpText(help: Value, place: Value[]): LispString | undefined {
  const compute = (): Value => (isFunction(help) ? apply(help, place) : evaluate(help, undefined));
  const result = handling("error", compute, () => NIL);
  return result instanceof LispString ? result : undefined;
}

/** A quote that is replaced loses its properties. */
function substituted(help: LispString): LispString {
  const inhibits = call("get-text-property", 0, sym("help-echo-inhibit-substitution"), help);
  if (inhibits !== NIL) return help;
  if (/\\[[{<=`]/.test(help.text)) unsupported("key substitutions in help");
  const { chars, multibyte, properties } = curveQuotes(help);
  const kept = properties?.map((plist, at) =>
    chars[at] === help.chars[at] ? plist : NO_PROPERTIES,
  );
  return new LispString(chars, multibyte, kept);
}

/** The window system reports the mouse over such text as `(help-echo FRAME HELP WINDOW OBJECT POS)`. */
export function showHelp(event: Value): void {
  const [, , help = NIL, window = NIL, object = NIL, at = NIL] = toArray(event);
  const shown = helpText(help, [window, object, at]);
  if ((help !== NIL && !shown) || !isSet("show-help-function")) return;
  apply(getValue("show-help-function"), [shown ? substituted(shown) : NIL]);
}

export const helpEcho: Definition[] = [
  defvar("show-help-function", sym("tooltip-show-help")),
  defun("tooltip-show-help", [anything], (help) => {
    if (screen().kind === "gui") unsupported("tooltips");
    echo(help instanceof LispString ? help.text : undefined);
    return help;
  }),
];
