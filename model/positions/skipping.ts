/** (elisp) Skipping Characters */
import { currentBuffer } from "../buffers/buffer-list";
import { setPoint } from "../buffers/point";
import {
  CHAR_CLASSES,
  defun,
  error,
  optional,
  position,
  text,
  type Definition,
} from "../lisp/kernel";

type CharTest = (char: number) => boolean;

/** A named class, or a character that may be quoted and may begin a range. */
const SET_ELEMENT = /\[:([^]*?):\]|\\?([^])(?:-\\?([^]))?/gu;

function parseSet(set: string): CharTest {
  const negated = set.startsWith("^");
  const elements = set.slice(Number(negated)).replace(/(?<!\\)((?:\\\\)*)\\$/, "$1");
  const tests = [...elements.matchAll(SET_ELEMENT)].map(
    ([, name, first, last = first]): CharTest => {
      if (name !== undefined)
        return CHAR_CLASSES.get(name) ?? error("Invalid ISO C character class");
      const [low, high] = [first, last].map((char) => char.codePointAt(0) as number);
      return (char) => char >= low && char <= high;
    },
  );
  return (char) => tests.some((test) => test(char)) !== negated;
}

function skipCommand(name: string, step: number): Definition {
  return defun(name, [text, optional(position)], (set, bound = step * Infinity) => {
    const buffer = currentBuffer();
    const [belongs, origin, limit] = [parseSet(set), buffer.point, buffer.clip(bound)];
    const nextChar = (at: number): number => buffer.chars[step > 0 ? at - 1 : at - 2];
    let at = origin;
    while ((limit - at) * step > 0 && belongs(nextChar(at))) at += step;
    setPoint(at);
    return at - origin;
  });
}

export const skipping: Definition[] = [
  skipCommand("skip-chars-forward", 1),
  skipCommand("skip-chars-backward", -1),
];
