/** (elisp) Syntax Flags: finding the comments and strings of the current buffer. */
import { currentBuffer } from "../buffers/buffer-list";
import { NIL, unsupported, type Value } from "../lisp/kernel";
import { designatorOf, hasFlag } from "./descriptors";
import { syntaxAfter } from "./tables";

export interface Delimiter {
  length: number;
  /** 1 for style b, 2 for style c, 3 for both. */
  style: number;
}

/** A comment or string. It reaches to the limit of the scan when nothing closes it. */
export interface Span {
  start: number;
  end: number;
  closed: boolean;
}

const styleOf = (main: Value, other: Value = NIL): number =>
  Number(hasFlag(main, "b")) + 2 * Number(hasFlag(main, "c") || hasFlag(other, "c"));

export function classAt(at: number): string {
  const raw = syntaxAfter(at);
  const designator = designatorOf(raw);
  if ("!|$".includes(designator) || hasFlag(raw, "n"))
    unsupported("fences, paired delimiters and nested comments");
  return designator;
}

export const isEscape = (at: number): boolean => "\\/".includes(classAt(at));

export function commentStarterAt(at: number, limit: number): Delimiter | undefined {
  const [first, second] = [syntaxAfter(at), at + 1 < limit ? syntaxAfter(at + 1) : NIL];
  if (hasFlag(first, "1") && hasFlag(second, "2"))
    return { length: 2, style: styleOf(second, first) };
  return classAt(at) === "<" ? { length: 1, style: styleOf(first) } : undefined;
}

/** An escape does not keep the next character from beginning a two-character comment starter. */
export const hidesNext = (at: number, limit: number): boolean =>
  isEscape(at) && commentStarterAt(at + 1, limit)?.length !== 2;

export function scanComment(start: number, { length, style }: Delimiter, limit: number): Span {
  for (let at = start + length; at < limit; at++) {
    const [first, second] = [syntaxAfter(at), at + 1 < limit ? syntaxAfter(at + 1) : NIL];
    if (classAt(at) === ">" && styleOf(first) === style)
      return { start, end: at + 1, closed: true };
    if (hasFlag(first, "3") && hasFlag(second, "4") && styleOf(first, second) === style) {
      return { start, end: at + 2, closed: true };
    }
  }
  return { start, end: limit, closed: false };
}

export function scanString(start: number, limit: number): Span {
  const buffer = currentBuffer();
  for (let at = start + 1; at < limit; at += isEscape(at) ? 2 : 1) {
    if (buffer.charAfter(at) === buffer.charAfter(start))
      return { start, end: at + 1, closed: true };
  }
  return { start, end: limit, closed: false };
}

/** The comments and strings of the accessible text, in order. */
export function* commentsAndStrings(): Generator<Span & { kind: "comment" | "string" }> {
  const { pointMin, pointMax } = currentBuffer();
  for (let at = pointMin; at < pointMax;) {
    const starter = commentStarterAt(at, pointMax);
    const span = starter
      ? scanComment(at, starter, pointMax)
      : classAt(at) === '"' && scanString(at, pointMax);
    if (span) yield { ...span, kind: starter ? "comment" : "string" };
    at = span ? span.end : at + (hidesNext(at, pointMax) ? 2 : 1);
  }
}
