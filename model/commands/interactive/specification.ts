/** (elisp) Using Interactive: a string of code letters and prompts. */
import { isLiveWindow, minibufferWindow } from "../../frames/frame";
import { selectWindow } from "../../windows/window";
import {
  above,
  call,
  charsOf,
  Cons,
  error,
  formatMessage,
  NIL,
  runHook,
  str,
  type Value,
} from "../../lisp/kernel";
import { CODES, type Argument, type Invocation } from "./codes";

const SPECIAL_CODES = /^[-+*@^]*/;

function selectWindowOf([event]: Value[]): void {
  const place = event instanceof Cons && event.cdr instanceof Cons ? event.cdr.car : NIL;
  if (!(place instanceof Cons && isLiveWindow(place.car))) return;
  if (place.car === minibufferWindow() && call(above("active-minibuffer-window")) === NIL) {
    error("Attempt to select inactive minibuffer window");
  }
  runHook("mouse-leave-buffer-hook");
  selectWindow(place.car);
}

function invalidLetter(letter: string): never {
  const code = charsOf(letter)[0];
  const numbers = `#o${code.toString(8).padStart(3, "0")}, #x${code.toString(16).padStart(4, "0")}`;
  return error(`Invalid control letter ‘${letter}’ (${numbers}) in interactive calling string`);
}

/** Every line must start with a letter: only the very last newline may have nothing after it. */
function readLines(lines: string, invocation: Invocation): Argument[] {
  const read: Argument[] = [];
  for (const [line] of lines.matchAll(/[^][^\n]*\n?/gu)) {
    const [letter, ...template] = line;
    const earlier = read.map(({ entered }) => entered ?? NIL);
    const prompt = formatMessage(str(template.join("").replace(/\n$/, "")), earlier);
    read.push(...(CODES[letter] ?? invalidLetter(letter))(prompt, invocation));
  }
  return read;
}

/**
 * `record` gets the arguments once they are known. A command that is to be recorded in any case
 * and needs only its prefix argument is recorded even though the buffer is read-only.
 */
export function readArguments(
  specification: string,
  invocation: Invocation,
  alwaysRecorded: boolean,
  record: (read: Argument[]) => void,
): Value[] {
  const lines = specification.replace(SPECIAL_CODES, "");
  const specials = specification.slice(0, specification.length - lines.length);
  const checkWritable = (): Value => call("barf-if-buffer-read-only");
  const checksLate = alwaysRecorded && /^[rpP\n]*$/.test(specification.split(/\*(.*)/s)[1] ?? "*");
  for (const code of specials) {
    if (code === "+") error("‘+’ is not used in ‘interactive’ for ordinary commands");
    if (code === "*" && !checksLate) checkWritable();
    if (code === "@") selectWindowOf(invocation.events);
    if (code === "^") call("handle-shift-selection");
  }
  const read = readLines(lines, invocation);
  if (alwaysRecorded || read.some(({ entered }) => entered !== undefined)) record(read);
  if (checksLate) checkWritable();
  return read.map(({ value }) => value);
}
