/** (elisp) Eval: evaluating the text of a buffer, which is also how a file is loaded. */
import type { Buffer } from "../buffers/buffer";
import { withBuffer } from "../buffers/buffer-list";
import { macroexpandAll } from "../lisp/code-walker";
import {
  apply,
  bool,
  call,
  Cons,
  error,
  evaluate,
  getValue,
  handling,
  isSet,
  list,
  macroexpand,
  NIL,
  policy,
  prin1,
  string,
  sym,
  T,
  toArray,
  withBindings,
  type Environment,
  type Value,
} from "../lisp/kernel";

/** What becomes of an error in a macro that is expanded ahead of evaluation. */
export const failedExpansion = policy<(complaint: string) => void>(error);

const COOKIE = /^(?:#!.*\n)?;.*?-\*-(?:.*?;)?\s*lexical-binding\s*:\s*([^;\s]+?)\s*(?:;|-\*-)/;
const BLANKS = /^(?:[\0- \u00a0]+|;.*|#!.*)*/;

const textIn = (buffer: Buffer, from: number, to: number): string =>
  string(withBuffer(buffer, () => call("buffer-substring-no-properties", from, to))).text;

const expandedEarly = (source: Value, expand: (form: Value, overrides: Value) => Value): Value =>
  handling(
    "error",
    () => expand(source, NIL),
    ({ errorObject }) => {
      failedExpansion()(`Eager macro-expansion failure: ${prin1(errorObject)}`);
      return source;
    },
  );

/** The parts of a `progn` take their turns, so that one can define a macro for the next. */
function evaluateTopLevel(source: Value, environment: Environment): Value {
  const expanded = expandedEarly(source, macroexpand);
  if (!(expanded instanceof Cons && expanded.car === sym("progn")))
    return evaluate(expandedEarly(expanded, macroexpandAll), environment);
  return toArray(expanded.cdr).reduce((_, part) => evaluateTopLevel(part, environment), NIL);
}

/** Gives the next form, or `undefined` at the end. */
export type Source = () => Value | undefined;

/** Reads at point, unless only blanks and comments are left. */
export function nextForm(buffer: Buffer, reader: Value = NIL): Value | undefined {
  const ahead = textIn(buffer, buffer.point, buffer.pointMax);
  const skipped = BLANKS.exec(ahead)?.[0] ?? "";
  buffer.point += [...skipped].length;
  if (skipped.length === ahead.length) return undefined;
  return apply(reader === NIL ? getValue("load-read-function") : reader, [buffer]);
}

/** Evaluates each form, and prints its value if there is a stream. */
export function readEvalLoop(buffer: Buffer, next: Source, stream: Value): void {
  const environment = isSet("lexical-binding") ? { variables: list(T) } : undefined;
  withBindings({ "standard-input": buffer }, () => {
    for (
      let source = next();
      source !== undefined;
      source = buffer.live ? next() : error("Reading from killed buffer")
    ) {
      const value = evaluateTopLevel(source, environment);
      if (stream !== NIL) call(stream === T ? "prin1" : "print", value, stream);
    }
  });
}

/** From the start of what is accessible, with the kind of binding that the first line asks for. */
export function evaluateBuffer(buffer: Buffer, next: Source, stream: Value): void {
  const cookie = COOKIE.exec(textIn(buffer, buffer.pointMin, buffer.pointMax))?.[1] ?? "nil";
  buffer.point = buffer.pointMin;
  withBindings({ "lexical-binding": bool(cookie !== "nil") }, () =>
    readEvalLoop(buffer, next, stream),
  );
}
