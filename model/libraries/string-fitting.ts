/** (elisp) Creating Strings: the functions of `subr-x` that fit a string to a size. */
import {
  anythingOrNil,
  defun,
  fixnum,
  flag,
  LispString,
  NIL,
  policy,
  satisfying,
  str,
  string,
  substringOf,
  unsupported,
  type Value,
} from "../lisp/kernel";
import { encodeText } from "../nonascii/codecs";
import { codingSystem } from "../nonascii/coding-systems";

export const naturalLength = satisfying(
  "natnump",
  (value): value is number => typeof value === "number" && value >= 0,
);

/** Whether the result of `string-limit` begins with the signature of its coding system. */
export const limitCountsSignature = policy(true);

function limitBytes(text: LispString, limit: number, fromEnd: boolean, name: Value): Value {
  const system = codingSystem(name);
  const encode = (chars: number[]): number[] =>
    encodeText(new LispString(chars, text.multibyte), system).text.chars;
  if (text.chars.length === 0) unsupported("limiting the bytes of an empty string");
  const signature = encode([]);
  const prefix = limitCountsSignature() ? signature : [];
  const kept: number[][] = [];
  let size = prefix.length;
  for (const char of fromEnd ? text.chars.toReversed() : text.chars) {
    const bytes = encode([char]).slice(signature.length);
    if ((size += bytes.length) > limit) break;
    kept.push(bytes);
  }
  const bytes = (fromEnd ? kept.toReversed() : kept).flat();
  return new LispString(bytes.length > 0 ? prefix.concat(bytes) : [], false);
}

function limit(text: LispString, length: number, fromEnd: boolean, system: Value): Value {
  if (system !== NIL) return limitBytes(text, length, fromEnd, system);
  if (text.chars.length <= length) return text;
  return fromEnd ? substringOf(text, text.chars.length - length) : substringOf(text, 0, length);
}

const SENTENCE_END = /[.?!][\]"')}]*$/;

/** A sentence keeps two spaces after it, and no line ends in a period that had only one. */
function fillParagraph(paragraph: string, width: number): string {
  const [, indentation, body] = /^( *)([^]*)$/.exec(paragraph) as RegExpExecArray;
  const parts = body.trimEnd().split(/([ \n]+)/);
  const units = [{ gap: "", text: indentation + parts[0] }];
  for (let index = 1; index < parts.length; index += 2) {
    const [before, blanks, word] = parts.slice(index - 1, index + 2);
    const gap = SENTENCE_END.test(before) && blanks !== " " ? "  " : " ";
    if (gap === " " && before.endsWith(".")) units[units.length - 1].text += gap + word;
    else units.push({ gap, text: word });
  }
  const lines = [""];
  for (const { gap, text } of units) {
    const longer = lines[lines.length - 1] + gap + text;
    if (gap && longer.length > width) lines.push(text);
    else lines[lines.length - 1] = longer;
  }
  return lines.join("\n");
}

function fill({ text, properties }: LispString, width: number): Value {
  if (properties || /[^\n -~\xc0-\u024f]/.test(text)) {
    unsupported("filling a string that is not plain Latin text");
  }
  const paragraphs = /^ *[^ \n].*(?:\n *[^ \n].*)*/gm;
  return new LispString(
    str(text.replace(paragraphs, (found) => fillParagraph(found, width))).chars,
    true,
  );
}

export const stringFitting = [
  defun("string-limit", [string, naturalLength, flag, anythingOrNil], limit),
  defun("string-fill", [string, fixnum], fill),
];
