/** (elisp) Input Functions, Output Functions */
import type { Definition } from "../lisp/catalog";
import { asBoolean, defun, defvar, primitive } from "../lisp/define";
import { apply, call, evaluate } from "../lisp/evaluator";
import { readerOf } from "../lisp/interning";
import {
  anything,
  anythingOrNil,
  character,
  defaulted,
  fixnum,
  flag,
  string,
  type Parameter,
} from "../lisp/parameters";
import { printToString } from "../lisp/print-variables";
import type { Reader } from "../lisp/reader";
import { sliceString, subrange } from "../lisp/sequences";
import { handling } from "../lisp/nonlocal-exits";
import { sessionState } from "../lisp/session";
import { error, LispSignal, unsupported } from "../lisp/signals";
import { form } from "../lisp/template";
import { car } from "../lisp/conses";
import {
  bool,
  charsOf,
  cons,
  isOfType,
  LispString,
  LispSymbol,
  list,
  NIL,
  str,
  T,
  type Value,
} from "../lisp/values";
import { getValue, isSet, withBindings } from "../lisp/variables";
import { defwrapper } from "../control/wrappers";
import { withScratchBuffer } from "../buffers/current-buffer";
import { currentBuffer, withBuffer } from "../buffers/buffer-list";
import { lineEnd } from "../positions/lines";

const streamOr = (variable: string): Parameter<Value> =>
  defaulted((stream) => (stream === NIL ? getValue(variable) : stream));
const output = streamOr("standard-output");

const noOverrides = defaulted((value) => value === NIL || unsupported("overrides for printing"));

const isInBuffer = (stream: Value): boolean =>
  isOfType(stream, "buffer") || isOfType(stream, "marker");

/** Nothing reads what goes to the stream t. Only whether it ended a line can be told. */
const terminal = sessionState(() => ({ atLineStart: false }));

/** Evaluates a form with point where a buffer or marker stream stands, and moves the stream on. */
function atStream(stream: Value, action: Value): Value {
  if (isOfType(stream, "buffer"))
    return evaluate(form`(with-current-buffer ${stream} ${action})`, undefined);
  const buffer = call("marker-buffer", stream);
  if (buffer === NIL) error("Marker does not point anywhere");
  const [moved, result] = [new LispSymbol("point"), new LispSymbol("result")];
  const program = form`(with-current-buffer ${buffer}
    (let ((${moved} (copy-marker (point) t)))
      (goto-char ${stream})
      (let ((${result} ${action}))
        (set-marker ${stream} (point))
        (goto-char ${moved})
        (set-marker ${moved} nil)
        ${result})))`;
  return evaluate(program, undefined);
}

function write(text: LispString, stream: Value): void {
  if (isInBuffer(stream)) atStream(stream, form`(insert ${text})`);
  else if (stream !== T && stream !== NIL) for (const char of text.chars) apply(stream, [char]);
  else if (text.chars.length > 0) terminal().atLineStart = text.chars.at(-1) === 10;
}

function atLineStart(stream: Value): boolean {
  if (isInBuffer(stream)) return atStream(stream, form`(bolp)`) !== NIL;
  return stream === T ? terminal().atLineStart : unsupported("ENSURE with a function stream");
}

/** A function is handed the bytes of a string, where text gets them in octal. */
function printedFor(stream: Value, value: Value, readably: boolean): LispString {
  const escapes = isInBuffer(stream) || isSet("print-escape-nonascii");
  return printToString(value, readably, escapes ? "escaped" : "passed");
}

const printing = (name: string, readably: boolean, margin = ""): Definition =>
  defun(name, [anything, output], (value, stream) => {
    for (const text of [str(margin), printedFor(stream, value, readably), str(margin)])
      write(text, stream);
    return value;
  });

const consumed = ({ text, index }: Reader): number => charsOf(text.slice(0, index)).length;

/** The end of a line that is at least so far after point, so that no token is cut. */
const windowEnd = primitive("read", [fixnum], (span) => {
  const buffer = currentBuffer();
  return buffer.clip(lineEnd(buffer, buffer.point + span) + 1);
});

/** Copies only a stretch of the buffer, and a longer one if the object reaches its end. */
function readFromBuffer(stream: Value, span = 256): Value {
  const ahead = atStream(
    stream,
    form`(buffer-substring-no-properties (point) (funcall ${windowEnd} ${span}))`,
  );
  const reader = readerOf(string(ahead).text);
  const wantsMore = (): boolean =>
    reader.index >= reader.text.length && string(ahead).chars.length >= span;
  const advance = (): Value => atStream(stream, form`(forward-char ${consumed(reader)})`);
  const value = handling(
    "error",
    () => reader.read(),
    ({ symbol, data }) => {
      if (wantsMore()) return NIL;
      advance();
      if (data === NIL || isOfType(stream, "marker")) LispSignal.raise(cons(symbol, data));
      const line = atStream(stream, form`(line-number-at-pos)`);
      const column = atStream(stream, form`(- (point) (line-beginning-position))`);
      return LispSignal.raise(cons(symbol, list(car(data), line, column)));
    },
  );
  if (wantsMore()) return readFromBuffer(stream, 4 * span);
  advance();
  return value;
}

const collectOutput = (body: () => Value): Value =>
  withScratchBuffer(" *string-output*", (collected) => {
    withBindings({ "standard-output": collected }, body);
    return withBuffer(collected, () => call("buffer-string"));
  });

export const streams = [
  defvar("standard-output", T),
  defvar("standard-input", T),
  defvar("print-length", NIL),
  defvar("print-level", NIL),
  defvar("print-circle", NIL),
  defvar("print-gensym", NIL),
  defvar("print-quoted", T, { coerce: asBoolean }),
  defvar("print-escape-newlines", NIL, { coerce: asBoolean }),
  defvar("print-escape-control-characters", NIL, { coerce: asBoolean }),
  defvar("print-escape-nonascii", NIL, { coerce: asBoolean }),
  defvar("print-escape-multibyte", NIL, { coerce: asBoolean }),

  defun("prin1", [anything, output, noOverrides], (value, stream) => {
    write(printedFor(stream, value, true), stream);
    return value;
  }),
  printing("princ", false),
  printing("print", true, "\n"),
  defun("prin1-to-string", [anything, flag, noOverrides], (value, plain) =>
    printToString(value, !plain),
  ),
  defun("write-char", [character, output], (char, stream) => {
    write(new LispString([char]), stream);
    return char;
  }),
  defun("terpri", [output, flag], (stream, ensure) => {
    const needed = !ensure || !atLineStart(stream);
    if (needed) write(str("\n"), stream);
    return bool(needed);
  }),
  defwrapper("with-output-to-string", collectOutput),

  defun("read", [streamOr("standard-input")], (stream) => {
    if (stream instanceof LispString) return readerOf(stream.text).read();
    return isInBuffer(stream) ? readFromBuffer(stream) : unsupported("this kind of input stream");
  }),
  defun("read-from-string", [string, anythingOrNil, anythingOrNil], (text, from, to) => {
    const [start, end] = subrange(text, from, to);
    const reader = readerOf(sliceString(text, start, end).text);
    return cons(reader.read(), start + consumed(reader));
  }),
];
