/** (elisp) Displaying Messages */
import { messageLog } from "../buffers/buffer-list";
import { screen } from "../frames/screen";
import {
  anything,
  asBoolean,
  call,
  defmacro,
  defun,
  defvar,
  formatMessage,
  isSet,
  NIL,
  rest,
  sessionState,
  str,
  string,
  unwindProtect,
  type Definition,
  type LispString,
  type Value,
} from "../lisp/kernel";
import { logMessage } from "./message-log";
import { wrapping } from "../control/wrappers";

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

const show = (text: Value): Value =>
  text === NIL ? call("message", NIL) : call("message", str("%s"), text);

const showing = wrapping("with-temp-message", (body, text) => {
  if (text === NIL) return body();
  const former = call("current-message");
  return unwindProtect(
    () => {
      show(text);
      return body();
    },
    () => show(former),
  );
});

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
  defmacro("with-temp-message", [anything, rest(anything)], (text, body) => showing(body, text)),
];
