/** (elisp) Output Streams, Output Functions */
import { Buffer, Marker } from "../buffers/buffer";
import { currentBuffer, withBuffer } from "../buffers/buffer-list";
import { finishTextChange } from "../buffers/change-protocol";
import { withScratchBuffer } from "../buffers/current-buffer";
import { setPoint } from "../buffers/point";
import { defwrapper } from "../control/wrappers";
import {
  anything,
  anythingOrNil,
  apply,
  bool,
  call,
  catchTag,
  concatStrings,
  defaulted,
  defun,
  defvar,
  error,
  fixnum,
  flag,
  getValue,
  isCharacter,
  isSet,
  LispString,
  LispSymbol,
  NIL,
  primitive,
  printToString,
  sessionState,
  signal,
  str,
  symbol,
  T,
  throwTo,
  unsupported,
  withBindings,
  type Check,
  type Definition,
  type Value,
} from "../lisp/kernel";
import { withOverrides } from "./output-variables";

export const outputStream = defaulted((stream) =>
  stream === NIL ? getValue("standard-output") : stream,
);

const NEWLINE = 10;
const STANDARD_STREAMS = ["stdin", "stdout", "stderr"];

const outputCharacter: Check<number> = (value) => {
  const code = fixnum(value);
  return isCharacter(code) ? code : unsupported("writing an integer that is no character");
};

const isInBuffer = (stream: Value): stream is Buffer | Marker =>
  stream instanceof Buffer || stream instanceof Marker;

/** Nothing reads what goes to the stream t. Only whether it ended a line can be told. */
const terminal = sessionState(() => ({ atLineStart: false }));

/** Acts with point where the stream stands. A marker moves on, and point stays with its text. */
function atStream<Result>(stream: Buffer | Marker, action: () => Result): Result {
  if (stream instanceof Buffer) return withBuffer(stream, action);
  const { buffer, position } = stream;
  if (!buffer) return error("Marker does not point anywhere");
  if (buffer.clip(position) !== position)
    signal("error", str("Marker is outside the accessible part of the buffer"), stream);
  return withBuffer(buffer, () => {
    const { point } = buffer;
    setPoint(position);
    const result = action();
    stream.moveTo(buffer, buffer.point);
    setPoint(buffer.clip(point >= position ? point + buffer.point - position : point));
    return result;
  });
}

/** Even no text at all is announced as a change, though only afterwards. */
function insertOutput(text: LispString): void {
  const { point } = currentBuffer();
  if (text.chars.length > 0) call("insert", text);
  else finishTextChange(point, point, 0);
}

export function write(text: LispString, stream: Value): void {
  if (isInBuffer(stream)) atStream(stream, () => insertOutput(text));
  else if (stream !== T && stream !== NIL) for (const char of text.chars) apply(stream, [char]);
  else if (text.chars.length > 0) terminal().atLineStart = text.chars.at(-1) === NEWLINE;
}

function atLineStart(stream: Value): boolean {
  if (isInBuffer(stream)) return atStream(stream, () => call("bolp") !== NIL);
  if (call("functionp", stream) !== NIL)
    signal("error", str("Unsupported function argument"), stream);
  return stream === T
    ? terminal().atLineStart
    : unsupported("terpri to ensure a line on no stream");
}

/** Bytes go in octal into a multibyte buffer, and characters in hexadecimal into a unibyte one. */
function printedFor(stream: Value, value: Value, readably: boolean): LispString {
  const printed = (escapes: boolean): LispString =>
    printToString(
      value,
      readably,
      escapes || isSet("print-escape-nonascii") ? "escaped" : "passed",
    );
  if (!isInBuffer(stream)) return printed(false);
  if (atStream(stream, () => isSet("enable-multibyte-characters"))) return printed(true);
  return readably
    ? withBindings({ "print-escape-multibyte": T }, () => printed(false))
    : printed(false);
}

function printTo(stream: Value, value: Value, readably: boolean, margin = ""): Value {
  const text = printedFor(stream, value, readably);
  write(margin ? concatStrings([str(margin), text, str(margin)]) : text, stream);
  return value;
}

function readableText(value: Value): Value {
  const tag = new LispSymbol("unreadable");
  const giveUp = primitive("readablep", [anything, anything], () => throwTo(tag, NIL));
  return catchTag(tag, () =>
    withBindings({ "print-unreadable-function": giveUp }, () => printToString(value, true)),
  );
}

const collectOutput = (body: () => Value): Value =>
  withScratchBuffer(" *string-output*", (collected) => {
    withBindings({ "standard-output": collected }, body);
    return withBuffer(collected, () => call("buffer-string"));
  });

export const output: Definition[] = [
  defvar("standard-output", T),
  defun("prin1", [anything, outputStream, anythingOrNil], (value, stream, overrides) =>
    withOverrides(overrides, () => printTo(stream, value, true)),
  ),
  defun("princ", [anything, outputStream], (value, stream) => printTo(stream, value, false)),
  defun("print", [anything, outputStream], (value, stream) => printTo(stream, value, true, "\n")),
  defun("prin1-to-string", [anything, flag, anythingOrNil], (value, plain, overrides) =>
    withOverrides(overrides, () => printToString(value, !plain)),
  ),
  defun("write-char", [outputCharacter, outputStream], (char, stream) => {
    write(new LispString([char]), stream);
    return char;
  }),
  defun("terpri", [outputStream, flag], (stream, ensure) => {
    const needed = !ensure || !atLineStart(stream);
    if (needed) write(str("\n"), stream);
    return bool(needed);
  }),
  defwrapper("with-output-to-string", collectOutput),
  defun("readablep", [anything], readableText),

  defun("external-debugging-output", [outputCharacter], (char) => char),
  defun("flush-standard-output", [], () => NIL),
  defun("set-binary-mode", [symbol, anything], (stream) =>
    STANDARD_STREAMS.includes(stream.name) ? T : signal("error", str("unsupported stream"), stream),
  ),
];
