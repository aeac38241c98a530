/** (elisp) Motion and Syntax, (elisp) Word Motion */
import { currentBuffer } from "../buffers/buffer-list";
import { setPoint } from "../buffers/point";
import {
  above,
  asBoolean,
  bool,
  call,
  defun,
  defvar,
  fixnum,
  isSet,
  NIL,
  optional,
  position,
  text,
  wordsJoin,
  type Definition,
  type Value,
} from "../lisp/kernel";
import { canonicalDesignator } from "./descriptors";
import { classOf } from "./tables";

type Step = 1 | -1;

/** The character that a move from this position would cross. */
const charAhead = (at: number, step: Step): number | undefined =>
  currentBuffer().charAfter(step > 0 ? at : at - 1);

function skip(from: number, step: Step, wanted: (char: number, at: number) => boolean): number {
  let at = from;
  for (let char; (char = charAhead(at, step)) !== undefined && wanted(char, at);) at += step;
  return at;
}

function skipSyntax(step: Step, classes: string, limit = step * Infinity): Value {
  const negated = classes.startsWith("^");
  const listed = [...classes].map(canonicalDesignator);
  const from = currentBuffer().point;
  const to = skip(
    from,
    step,
    (char, at) => (limit - at) * step > 0 && listed.includes(classOf(char)) !== negated,
  );
  setPoint(to);
  return to - from;
}

function isInWord(char: number): boolean {
  const designator = classOf(char);
  return designator === "w" || ("\\/".includes(designator) && isSet("words-include-escapes"));
}

/** The far end of the next word, if there is one. */
function wordEnd(from: number, step: Step): number | undefined {
  const crossed = (at: number): number => currentBuffer().multibyteCharAt(step > 0 ? at : at - 1);
  const start = skip(from, step, (_, at) => !isInWord(crossed(at)));
  if (charAhead(start, step) === undefined) return undefined;
  const continues = (_: number, at: number): boolean =>
    isInWord(crossed(at)) && wordsJoin(crossed(at), crossed(at - step));
  return skip(start + step, step, continues);
}

function forwardWord(count: number): Value {
  const buffer = currentBuffer();
  const step = count > 0 ? 1 : -1;
  let reached: number | undefined = buffer.point;
  for (let done = 0; done < Math.abs(count) && reached !== undefined; done++)
    reached = wordEnd(reached, step);
  const target = reached ?? buffer.clip(step * Infinity);
  setPoint(position(call(above("constrain-to-field"), target, buffer.point)));
  return bool(buffer.point === reached);
}

export const syntaxMotion: Definition[] = [
  defvar("words-include-escapes", NIL, { coerce: asBoolean }),
  defun("skip-syntax-forward", [text, optional(position)], (classes, limit) =>
    skipSyntax(1, classes, limit),
  ),
  defun("skip-syntax-backward", [text, optional(position)], (classes, limit) =>
    skipSyntax(-1, classes, limit),
  ),
  defun("forward-word", [optional(fixnum)], (count = 1) => forwardWord(count), {
    interactive: "^p",
  }),
  defun("backward-word", [optional(fixnum)], (count = 1) => forwardWord(-count), {
    interactive: "^p",
  }),
];
