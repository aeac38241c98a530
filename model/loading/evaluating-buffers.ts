/** (elisp) Eval: the commands that evaluate the text of a buffer. */
import { Buffer } from "../buffers/buffer";
import { currentBuffer, withBuffer } from "../buffers/buffer-list";
import {
  anythingOrNil,
  call,
  defun,
  error,
  evaluate,
  flag,
  form,
  NIL,
  optional,
  orRefused,
  position,
  primitive,
  string,
  sym,
  unwindProtect,
  withBindings,
  type Definition,
  type Value,
} from "../lisp/kernel";
import { savingRestriction } from "../positions/narrowing";
import { evaluateBuffer, nextForm, readEvalLoop } from "./read-eval-loop";

/** Output that no stream was given for goes to a function that does nothing with it. */
const outputFor = (stream: Value): Value => (stream === NIL ? sym("symbolp") : stream);

function savingExcursion(body: () => void): Value {
  const run = primitive("eval-buffer", [], () => (body(), NIL), { derived: true });
  return evaluate(form`(save-excursion (funcall ${run}))`, undefined);
}

/** The forms see the buffer's own point and narrowing. */
function evalRegion(start: Value, end: Value, stream: Value, reader: Value): Value {
  const buffer = currentBuffer();
  const [from, to] = [call("copy-marker", start), call("copy-marker", position(end))];
  let limit = end;
  const next = (): Value | undefined =>
    withBuffer(buffer, () => {
      const { point } = buffer;
      return unwindProtect(
        () =>
          savingRestriction(() => {
            call("narrow-to-region", buffer.pointMin, limit);
            call("goto-char", from);
            const source = nextForm(buffer, reader);
            call("set-marker", from, buffer.point);
            limit = to;
            return source;
          }),
        () => call("goto-char", point),
      );
    });
  withBindings({ "standard-output": outputFor(stream) }, () => readEvalLoop(buffer, next, stream));
  return NIL;
}

function evalBuffer(
  name: Value,
  stream: Value,
  _file: unknown,
  _unibyte: boolean,
  prints: boolean,
): Value {
  const buffer = name === NIL ? currentBuffer() : call("get-buffer", name);
  if (!(buffer instanceof Buffer)) return error("No such buffer");
  if (!buffer.live) error("Reading from killed buffer");
  return withBindings({ "standard-output": prints ? stream : outputFor(stream) }, () =>
    savingExcursion(() => evaluateBuffer(buffer, () => nextForm(buffer), stream)),
  );
}

const bound = (value: Value): Value => (orRefused(position)(value), value);

export const evaluatingBuffers: Definition[] = [
  defun("eval-region", [bound, bound, anythingOrNil, anythingOrNil], evalRegion),
  defun(
    "eval-buffer",
    [anythingOrNil, anythingOrNil, optional(orRefused(string)), flag, flag],
    evalBuffer,
  ),
];
