/** (elisp) Text: every change to the current buffer's characters goes through this file. */
import {
  multibyteChars,
  NO_PROPERTIES,
  policy,
  str,
  unsupported,
  type LispString,
} from "../lisp/kernel";
import type { Buffer } from "./buffer";
import { currentBuffer } from "./buffer-list";
import {
  finishChange,
  finishTextChange,
  keepsUndo,
  prepareChange,
  prepareRange,
  record,
  touch,
} from "./change-protocol";
import { afterRecoding, afterSplice } from "./extension-points";
import { entriesOf, runsOf, withDefault } from "./property-lists";
import { familyOf, showRepresentation, withOthersFollowing } from "./sharing";
import { inheritedProperties } from "./stickiness";
import type { Splice } from "./storage/places";
import type { Run } from "./storage/property-runs";

/** How far a change to so many characters advances the modification count. */
export const ticksForChange = policy((length: number): number => 32 - Math.clz32(length | 1));

const NOTHING = str("");

function countChange({ text }: Buffer, length: number): void {
  text.charsTicks = text.ticks += ticksForChange()(length);
}

/** A unibyte buffer keeps the low eight bits of each character. */
function charsFor({ text: { multibyte } }: Buffer, text: LispString): number[] {
  if (multibyte === text.multibyte || text.chars.every((char) => char < 128)) return text.chars;
  return multibyte ? multibyteChars(text) : text.chars.map((char) => char & 0xff);
}

/** New runs get lists of their own, and so stay apart from their neighbours unless they inherit. */
function runsFor(
  buffer: Buffer,
  { start, end, length }: Splice,
  text: LispString,
  inherit: boolean,
): Run[] {
  const runs = text.properties
    ? runsOf(text.properties)
    : [{ start: 0, end: length, plist: NO_PROPERTIES }];
  const inherited =
    inherit && inheritedProperties(buffer.propertiesAt(start - 1), buffer.propertiesAt(end));
  for (const run of runs) {
    const plist = inherited ? entriesOf(run.plist).reduce(withDefault, inherited) : run.plist;
    run.plist = inherited && plist !== NO_PROPERTIES ? plist : plist.slice();
  }
  return runs;
}

/** The one place where text moves. The buffer's own point is for the caller to relocate. */
function splice(buffer: Buffer, change: Splice, text: LispString, inherit = false): void {
  const { start, end, length } = change;
  const { properties } = buffer.text;
  const hasRuns = properties.inUse || text.properties !== undefined;
  if (hasRuns) properties.use();
  const runs = hasRuns && length > 0 ? runsFor(buffer, change, text, inherit) : [];
  withOthersFollowing(buffer, () => {
    buffer.text.replaceChars(start, end, charsFor(buffer, text));
    if (runs.length > 0) properties.split(end);
    if (hasRuns) properties.replace(start, end, runs);
    buffer.text.relocateMarkers(change);
  });
  buffer.modified = true;
  buffer.pointMax += length - (end - start);
  countChange(buffer, length + end - start);
  for (const listener of afterSplice()) listener(buffer, change);
}

export interface InsertOptions {
  beforeMarkers?: boolean;
  /** Take on the sticky properties of the neighbouring characters. */
  inherit?: boolean;
}

/** Inserts at point, and leaves point after the text. */
export function insertText(
  text: LispString,
  { beforeMarkers = false, inherit }: InsertOptions = {},
): void {
  const { length } = text.chars;
  if (length === 0) return;
  prepareChange(currentBuffer().point, currentBuffer().point);
  const buffer = currentBuffer();
  const start = buffer.point;
  record(buffer, { kind: "insert", start, end: start + length });
  splice(buffer, { start, end: start, length, pushesAll: beforeMarkers }, text, inherit);
  buffer.point += length;
  finishTextChange(start, start + length, 0);
}

/** Deletes what is accessible between two positions in order, and returns it. */
export function deleteText(from: number, to: number): LispString {
  const [low, high] = [currentBuffer().clip(from), currentBuffer().clip(to)];
  if (low >= high) return str("");
  const [start, end] = prepareRange(low, high);
  const buffer = currentBuffer();
  const text = buffer.substring(start, end);
  record(buffer, { kind: "delete", start, end, text });
  splice(buffer, { start, end, length: 0, pushesAll: false }, NOTHING);
  if (buffer.point > start) buffer.point = Math.max(buffer.point - (end - start), start);
  finishTextChange(start, start, end - start);
  return text;
}

function recordReplacement(buffer: Buffer, { start, end, length }: Splice): void {
  record(buffer, { kind: "insert", start: end, end: end + length });
  record(buffer, { kind: "delete", start, end, text: buffer.substring(start, end), inPlace: true });
  const { properties } = buffer.text;
  if (!properties.hasAny) return;
  // The end of a replacement briefly has the old text's properties, and undo sees them go.
  const growth = length - (end - start);
  const outside = [properties.at(start - 1), properties.at(end)];
  for (const run of properties.within(Math.max(start, start - growth), end)) {
    if (outside.includes(run.plist)) continue;
    const range = { start: run.start + growth, end: run.end + growth };
    for (const [name, oldValue] of entriesOf(run.plist))
      record(buffer, { kind: "property", ...range, name, oldValue });
  }
}

/**
 * One change, as `replace-match` makes it: markers at the end of the old text stay at the end.
 * `complete` runs with the new text in place, before the change is announced.
 */
export function replaceText(
  from: number,
  to: number,
  text: LispString,
  complete: () => void,
): void {
  const [start, end] = prepareRange(from, to);
  const buffer = currentBuffer();
  const { length } = text.chars;
  if (start === end && length === 0) {
    complete();
    return finishChange(start, start, 0);
  }
  const change = { start, end, length, pushesAll: true };
  if (keepsUndo(buffer)) recordReplacement(buffer, change);
  splice(buffer, change, text);
  if (buffer.point > start) buffer.point = Math.max(buffer.point, end) + length - (end - start);
  complete();
  finishTextChange(start, start + length, end - start);
}

export interface Rewrite {
  start: number;
  chars: number[];
}

/** Returns the characters that were there. */
function rewrite(buffer: Buffer, { start, chars }: Rewrite): number[] {
  const end = start + chars.length;
  if (end > buffer.size + 1) unsupported("a change hook that deletes text being rewritten");
  const old = buffer.substring(start, end);
  record(buffer, { kind: "delete", start, end, text: old, inPlace: true });
  record(buffer, { kind: "insert", start, end });
  buffer.text.replaceChars(
    start,
    end,
    buffer.text.multibyte ? chars : chars.map((char) => char & 0xff),
  );
  return old.chars;
}

/** Puts other characters in the same places, which keep their properties and markers. */
export function overwriteText(start: number, end: number, chars: number[]): void {
  if (chars.length !== end - start) unsupported("a change of case that lengthens buffer text");
  if (start === end) return;
  prepareChange(start, end);
  const buffer = currentBuffer();
  touch(buffer, start, end);
  const old = rewrite(buffer, { start, chars });
  countChange(buffer, chars.length);
  const differs = (char: number, index: number): boolean => char !== old[index];
  const [first, last] = [chars.findIndex(differs), chars.findLastIndex(differs) + 1];
  // Emacs looks at a composition only where a change of case begins.
  if (first >= 0) finishTextChange(start + first, start + last, last - first, start + first);
}

/** Like `overwriteText`, for stretches that `plan` picks once the change has been announced. */
export function rewriteText(start: number, end: number, plan: () => Rewrite[]): void {
  const buffer = currentBuffer();
  const { ticks } = buffer.text;
  prepareChange(start, end);
  if (buffer.text.ticks !== ticks) unsupported("a change hook that edits text being rearranged");
  touch(buffer, start, end);
  let last = start;
  for (const stretch of plan()) last = stretch.start + rewrite(buffer, stretch).length;
  countChange(buffer, end - start);
  finishTextChange(start, last, last - start);
}

/** Reads the same bytes the other way. It counts as no change, and the buffer is not narrowed. */
export function recodeText(chars: number[], relocate: (position: number) => number): void {
  const buffer = currentBuffer();
  const { text, size } = buffer;
  const runs = text.properties
    .within(1, size + 1)
    .map(({ start, end, plist }) => ({ start: relocate(start), end: relocate(end), plist }))
    .filter(({ start, end }) => start < end);
  withOthersFollowing(buffer, () => {
    const markers = text.markersBetween().map((marker) => [marker, marker.position] as const);
    text.replaceChars(1, size + 1, chars);
    if (text.properties.inUse) text.properties.replace(1, size + 1, runs);
    for (const [marker, old] of markers) marker.moveTo(marker.buffer ?? buffer, relocate(old));
  });
  text.multibyte = !text.multibyte;
  buffer.point = relocate(buffer.point);
  buffer.pointMax = chars.length + 1;
  familyOf(buffer).forEach(showRepresentation);
  for (const listener of afterRecoding()) listener(buffer, relocate);
}
