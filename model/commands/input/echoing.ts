/** (elisp) Echo Area Customization: a key sequence's prompt, and its keys after a pause. */
import { echo, echoArea } from "../../display/echo-area";
import { screen } from "../../frames/screen";
import {
  defunmodelled,
  defvar,
  getValue,
  isNumber,
  NIL,
  sessionState,
  T,
  toDouble,
  type Definition,
} from "../../lisp/kernel";
import { passTime, startIdling, stopIdling } from "../../os/timers";
import { describeKeys } from "../../keymaps/key-descriptions";
import { commandKeys } from "./records";
import { inputArrives, waitIsOver } from "./sources";

interface Echoing {
  prompt?: string;
  /** After the first pause, keys are echoed at once. */
  started?: boolean;
  shown?: string;
}

const echoing = sessionState((): Echoing => ({}));

function show(ending: string): void {
  const keys = describeKeys(commandKeys().events);
  echoing().shown = [echoing().prompt, keys && keys + ending].filter(Boolean).join(" ");
  echo(echoing().shown);
}

function echoDelay(): number {
  const setting = getValue("echo-keystrokes");
  return isNumber(setting) ? toDouble(setting) : 0;
}

/** Keys are echoed behind a prompt only when no message came between the last key and it. */
export function beginKeyEcho(prompt?: string): void {
  if (!screen().kind) return;
  Object.assign(echoing(), { prompt, started: false });
  if (!prompt) return;
  show("-");
  if (echoArea().followsKey) echoing().started = echoDelay() > 0;
  else echoing().prompt = undefined;
}

/** Before a wait with no time limit. A message in the echo area is left alone. */
export function echoAfterPause(): void {
  if (!screen().kind || commandKeys().events.length === 0) return;
  const delay = echoDelay();
  const isFree = [undefined, echoing().shown].includes(echoArea().text?.text);
  if (delay === 0 || !isFree || inputArrives(0)) return;
  startIdling();
  if (passTime(echoing().started ? 0 : delay, waitIsOver)) return stopIdling();
  echoing().started = true;
  show("-");
}

/** Any event empties the echo area. */
export function echoEvent(): void {
  echoArea().followsKey = true;
  if (echoing().started) show("");
  else echo();
}

export const keyEcho: Definition[] = [
  defvar("echo-keystrokes", 1),
  defunmodelled("echo-keystrokes-help", { initial: T, harmless: [NIL] }),
];
