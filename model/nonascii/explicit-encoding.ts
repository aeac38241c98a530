/** (elisp) Explicit Encoding */
import {
  anything,
  anythingOrNil,
  copyString,
  defun,
  defvar,
  encodeChars,
  flag,
  getValue,
  isSet,
  LispString,
  NIL,
  NO_PROPERTIES,
  setValue,
  string,
  sym,
  T,
  unsupported,
  type Definition,
  type Value,
} from "../lisp/kernel";
import type { Buffer } from "../buffers/buffer";
import { currentBuffer, withBuffer } from "../buffers/buffer-list";
import { deleteText, insertText } from "../buffers/changes";
import { buffer, checkRegion } from "../buffers/parameters";
import { decodeText, encodeText, isTrivial, type Converted } from "./codecs";
import { codingSystem, type CodingSystem } from "./coding-systems";

const LAST_USED = sym("last-coding-system-used");

interface Direction {
  verb: string;
  convert: (source: LispString, system: CodingSystem) => Converted;
  /** The character that a conversion of line ends looks for. */
  lineEnd: number;
  multibyte: boolean;
}

const DIRECTIONS: Direction[] = [
  { verb: "encode", convert: encodeText, lineEnd: 10, multibyte: false },
  { verb: "decode", convert: decodeText, lineEnd: 13, multibyte: true },
];

function noted({ text, used }: Converted): LispString {
  setValue(LAST_USED, used);
  return text;
}

/** A unibyte buffer gets the bytes of the characters, and the properties stay where they were. */
function forCurrentBuffer(text: LispString): LispString {
  const isWatched = ["before", "after"].some(
    (when) => getValue(`${when}-change-functions`) !== NIL,
  );
  if (isWatched && !isSet("inhibit-modification-hooks")) {
    unsupported("change hooks around encoding or decoding");
  }
  if (currentBuffer().text.multibyte || !text.multibyte) return text;
  const bytes = encodeChars(text.chars);
  const { properties } = text;
  return new LispString(
    bytes,
    false,
    properties && bytes.map((_, at) => properties[at] ?? NO_PROPERTIES),
  );
}

function insertAfterPoint(text: LispString, target: Buffer): void {
  if (!target.live) unsupported("encoding or decoding into a killed buffer");
  withBuffer(target, () => {
    const { point } = target;
    if (isSet("buffer-read-only")) unsupported("encoding or decoding into a read-only buffer");
    insertText(forCurrentBuffer(text));
    return (target.point = point);
  });
}

/** Point and markers on the edges of the region stay on its edges. */
function replaceRegion(start: number, end: number, text: LispString): void {
  const current = currentBuffer();
  const replacement = forCurrentBuffer(text);
  const growth = replacement.chars.length - (end - start);
  const relocate = (at: number): number => (at >= end ? at + growth : Math.min(at, start));
  const point = relocate(current.point);
  const onEdges = current.text
    .markersBetween()
    .map((marker) => [marker, marker.position] as const)
    .filter(([, at]) => at === start || at === end);
  deleteText(start, end);
  current.point = start;
  insertText(replacement);
  current.point = point;
  for (const [marker, at] of onEdges) marker.moveTo(marker.buffer ?? current, relocate(at));
}

const stringFunction = ({ verb, convert, lineEnd, multibyte }: Direction): Definition =>
  defun(
    `${verb}-coding-string`,
    [string, anything, flag, anythingOrNil],
    (source, name, mayShare, to) => {
      const system = codingSystem(name);
      if (to !== NIL && to !== T) {
        const target = buffer(to);
        const text = noted(convert(source, system));
        insertAfterPoint(text, target);
        return text.chars.length;
      }
      if (name !== NIL && !isTrivial(source, system, lineEnd))
        return noted(convert(source, system));
      const copy =
        name === NIL ? copyString()(source) : new LispString([...source.chars], multibyte);
      return noted({ text: mayShare ? source : copy, used: system.name });
    },
  );

const regionCommand = ({ verb, convert }: Direction): Definition =>
  defun(
    `${verb}-coding-region`,
    [anything, anything, codingSystem, anythingOrNil],
    (from, to, system, destination): Value => {
      const target = destination === NIL || destination === T ? undefined : buffer(destination);
      const [start, end] = checkRegion(from, to);
      const text = noted(convert(currentBuffer().plainSubstring(start, end), system));
      if (destination === T) return text;
      if (target && target !== currentBuffer()) insertAfterPoint(text, target);
      else replaceRegion(start, end, text);
      return text.chars.length;
    },
  );

export const explicitEncoding: Definition[] = [
  defvar("last-coding-system-used", NIL),
  ...DIRECTIONS.map(stringFunction),
  ...DIRECTIONS.map(regionCommand),
];
