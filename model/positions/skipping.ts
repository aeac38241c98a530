/** (elisp) Skipping Characters */
import { currentBuffer } from "../buffers/buffer-list";
import { setPoint } from "../buffers/point";
import {
  CHAR_CLASSES,
  charsOf,
  defun,
  error,
  multibyteChars,
  optional,
  position,
  string,
  textOf,
  type Definition,
} from "../lisp/kernel";

/** Takes a character as multibyte text holds it, and the code that the buffer holds. */
type CharTest = (char: number, code: number) => boolean;

const [BACKSLASH, CARET, COLON, DASH, OPEN, CLOSE] = charsOf("\\^:-[]");

/** A backslash at the very end quotes nothing. */
function withoutLoneBackslash(set: number[]): number[] {
  const backslashes = set.length - 1 - set.findLastIndex((char) => char !== BACKSLASH);
  return backslashes % 2 === 0 ? set : set.slice(0, -1);
}

/** Each element is a named class, or a character that may be quoted and may begin a range. */
function parseElements(set: number[]): CharTest[] {
  let index = 0;
  const next = (): number => {
    if (set[index] === BACKSLASH) index++;
    return set[index++];
  };
  const namedClass = (): CharTest | undefined => {
    if (set[index] !== OPEN || set[index + 1] !== COLON) return undefined;
    const end = set.findIndex(
      (char, at) => at > index + 1 && char === COLON && set[at + 1] === CLOSE,
    );
    if (end < 0) return undefined;
    const isMember =
      CHAR_CLASSES.get(textOf(set.slice(index + 2, end))) ?? error("Invalid ISO C character class");
    index = end + 2;
    return (_, code) => isMember(code);
  };
  const range = (): CharTest => {
    const low = next();
    if (set[index] !== DASH || index + 1 >= set.length) return (char) => char === low;
    index++;
    const high = next();
    return (char) => char >= low && char <= high;
  };
  const tests: CharTest[] = [];
  while (index < set.length) tests.push(namedClass() ?? range());
  return tests;
}

function parseSet(set: number[]): CharTest {
  const negated = set[0] === CARET;
  const tests = parseElements(withoutLoneBackslash(set.slice(Number(negated))));
  return (char, code) => tests.some((test) => test(char, code)) !== negated;
}

function skipCommand(name: string, step: number): Definition {
  return defun(name, [string, optional(position)], (set, bound = step * Infinity) => {
    const buffer = currentBuffer();
    const [belongs, origin, limit] = [
      parseSet(multibyteChars(set)),
      buffer.point,
      buffer.clip(bound),
    ];
    const isSkipped = (at: number): boolean =>
      belongs(buffer.multibyteCharAt(at), buffer.text.chars.at(at));
    let at = origin;
    while ((limit - at) * step > 0 && isSkipped(step > 0 ? at : at - 1)) at += step;
    setPoint(at);
    return at - origin;
  });
}

export const skipping: Definition[] = [
  skipCommand("skip-chars-forward", 1),
  skipCommand("skip-chars-backward", -1),
];
