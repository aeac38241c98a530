/** (elisp) Displaying Messages */
import { messageLog } from "../buffers/buffer-list";
import { screen } from "../frames/screen";
import {
  anything,
  asBoolean,
  defmacro,
  defun,
  defvar,
  form,
  formatMessage,
  isSet,
  LispSymbol,
  NIL,
  rest,
  sessionState,
  str,
  string,
  type Definition,
  type LispString,
} from "../lisp/kernel";
import { logMessage } from "./message-log";

interface EchoArea {
  text?: LispString;
  /** Whether the user has typed a key since the last message. */
  followsKey?: boolean;
}

export const echoArea = sessionState((): EchoArea => ({}));

/** Shows a prompt or echoed keys without logging them. No text empties the echo area. */
export function echo(text?: string): void {
  if (screen().kind) echoArea().text = text ? str(text) : undefined;
}

/** Like `(message "%s" text)`. */
export function message(text: string): void {
  echoArea().followsKey = false;
  if (text !== "") logMessage(text);
  echo(isSet("inhibit-message") ? undefined : text);
}

export const messages: Definition[] = [
  defvar("message-log-max", 1000),
  defvar("inhibit-message", NIL, { coerce: asBoolean }),
  defun("message", [anything, rest(anything)], (format, args) => {
    const text = format === NIL ? undefined : formatMessage(string(format), args);
    message(text?.text ?? "");
    return text ?? NIL;
  }),
  defun("current-message", [], () => echoArea().text ?? NIL),
  defun("messages-buffer", [], messageLog),
  defmacro("with-temp-message", [anything, rest(anything)], (temporary, forms) => {
    const [shown, saved] = [new LispSymbol("shown"), new LispSymbol("saved")];
    return form`(let* ((${shown} ${temporary}) (${saved} (and ${shown} (current-message))))
    (unwind-protect (progn (if ${shown} (message "%s" ${shown})) ${forms})
      (if ${shown} (if ${saved} (message "%s" ${saved}) (message nil)))))`;
  }),
];
