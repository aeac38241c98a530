/** (elisp) Interactive Codes: how each code letter gets its argument. */
import { currentBuffer } from "../../buffers/buffer-list";
import { minibufferWindow, selectedWindow } from "../../frames/frame";
import {
  above,
  bool,
  call,
  error,
  evaluate,
  extensionPoint,
  isCharacter,
  LispString,
  LispSymbol,
  list,
  memq,
  NIL,
  position,
  princ,
  str,
  sym,
  T,
  text,
  vec,
  type Value,
} from "../../lisp/kernel";
import { markPosition } from "../../markers/mark";
import { keyEvents } from "../../keymaps/keys";
import { prefixNumericValue } from "../../positions/counts";

/** For the code `a`, whose way of reading has no name in Lisp. */
export const readFunctionName = extensionPoint<(prompt: Value) => Value>();

/** What the letters of one specification share. */
export interface Invocation {
  command: Value;
  prefix: Value;
  /** The events with parameters that `e` has yet to supply. */
  events: Value[];
  /** What `k` or `K` last discarded, for `U`. */
  upEvent: Value;
}

export interface Argument {
  value: Value;
  /** How the user entered it, for later prompts. Absent when it needed no input. */
  entered?: Value;
  /** What stands for it in the command history, when that is not its value. */
  expression?: Value;
}

type Code = (prompt: LispString, invocation: Invocation) => Argument[];

const given = (value: Value): Argument[] => [{ value }];

function typed(value: Value): Argument[] {
  return [{ value, entered: value instanceof LispString ? value : str(princ(value)) }];
}

const place = (value: number, source: string): Argument => ({
  value,
  expression: list(sym(source)),
});

function usableMark(whenUnset: string): number {
  if (!currentBuffer().mark.buffer) error(whenUnset);
  return position(markPosition());
}

function region(): Argument[] {
  const mark = usableMark("The mark is not set now, so there is no region");
  const { point } = currentBuffer();
  return [
    place(Math.min(point, mark), "region-beginning"),
    place(Math.max(point, mark), "region-end"),
  ];
}

function nextEvent({ command, events }: Invocation): Value {
  const name = command instanceof LispSymbol ? command.name : "command";
  return events.shift() ?? error(`${name} must be bound to an event with parameters`);
}

function readCharacter(prompt: LispString): Argument[] {
  const value = call("read-char", prompt);
  if (!isCharacter(value)) return error("Non-character input-event");
  return [{ value, entered: call("char-to-string", value) }];
}

function readKey(reader: string, keepCase: boolean): Code {
  return (prompt, invocation) => {
    const value = call(reader, prompt, NIL, bool(keepCase));
    const modifiers = call("event-modifiers", keyEvents(value).at(-1) ?? NIL);
    if (memq(sym("down"), modifiers)) invocation.upEvent = vec([call("read-event")]);
    return [{ value, entered: call("key-description", value) }];
  };
}

function takeUpEvent(invocation: Invocation): Argument[] {
  const value = invocation.upEvent;
  invocation.upEvent = NIL;
  return [{ value, entered: value === NIL ? NIL : call("key-description", value) }];
}

function readExistingBuffer(prompt: LispString): Value {
  const inMinibuffer = selectedWindow() === minibufferWindow();
  const current = inMinibuffer ? call("other-buffer", currentBuffer()) : currentBuffer();
  return call(above("read-buffer"), prompt, current, T);
}

function readValue(prompt: LispString): Argument[] {
  const expression = call(above("read--expression"), prompt);
  return [{ ...typed(expression)[0], value: evaluate(expression, undefined) }];
}

function requireCodingSystem(prompt: LispString): Value {
  let system: Value = NIL;
  while (system === NIL) system = call(above("read-coding-system"), prompt);
  return system;
}

const readNumber: Code = (prompt) => typed(call(above("read-number"), prompt));
const numericPrefix: Code = (_, { prefix }) => given(prefixNumericValue(prefix));

export const CODES: Partial<Record<string, Code>> = {
  a: (prompt) => typed(readFunctionName()[0](prompt)),
  b: (prompt) => typed(readExistingBuffer(prompt)),
  B: (prompt) => typed(call(above("read-buffer"), prompt, call("other-buffer", currentBuffer()))),
  c: readCharacter,
  C: (prompt) => typed(call(above("read-command"), prompt)),
  d: () => [place(currentBuffer().point, "point")],
  D: (prompt) => typed(call(above("read-directory-name"), prompt, NIL, NIL, sym("lambda"))),
  e: (_, invocation) => given(nextEvent(invocation)),
  f: (prompt) => typed(call(above("read-file-name"), prompt, NIL, NIL, sym("lambda"))),
  F: (prompt) => typed(call(above("read-file-name"), prompt)),
  G: (prompt) => typed(call(above("read-file-name"), prompt, NIL, NIL, NIL, str(""))),
  i: () => given(NIL),
  k: readKey("read-key-sequence", false),
  K: readKey("read-key-sequence-vector", true),
  m: () => [place(usableMark("The mark is not set now"), "mark")],
  M: (prompt) => typed(call(above("read-string"), prompt)),
  n: readNumber,
  N: (prompt, invocation) =>
    (invocation.prefix === NIL ? readNumber : numericPrefix)(prompt, invocation),
  p: numericPrefix,
  P: (_, { prefix }) => given(prefix),
  r: region,
  s: (prompt) => typed(call(above("read-string"), prompt)),
  S: (prompt) => typed(sym(text(call(above("read-string"), prompt)))),
  U: (_, invocation) => takeUpEvent(invocation),
  v: (prompt) => typed(call(above("read-variable"), prompt)),
  x: (prompt) => typed(call(above("read-minibuffer"), prompt)),
  X: readValue,
  z: (prompt) => typed(call(above("read-coding-system"), prompt)),
  Z: (prompt, invocation) =>
    invocation.prefix === NIL ? given(NIL) : typed(requireCodingSystem(prompt)),
};
