/** Every change to the current buffer's text or text properties goes through this file. */
import {
  above,
  isSet,
  multibyteChars,
  NIL,
  NO_PROPERTIES,
  policy,
  propertiesOf,
  setValue,
  str,
  T,
  unsupported,
  type LispString,
  type TextProperties,
  type Value,
} from "../lisp/kernel";
import { markerAt, type Buffer } from "./buffer";
import { currentBuffer } from "./buffer-list";
import {
  afterChange,
  afterTextChange,
  beforeChange,
  recordEdit,
  type Edit,
} from "./extension-points";
import { entriesOf, mapRuns, ownProperty, splitRun, withDefault } from "./property-lists";
import { checkWritable } from "./read-only";
import { inheritedProperties } from "./stickiness";

/** How far a change to so many characters advances the modification count. */
export const ticksForChange = policy((length: number): number => length.toString(2).length);

/** Returns where `start` is now: the change hooks may have edited the text. */
function prepareChange(start: number, end: number): number {
  const buffer = currentBuffer();
  checkWritable(buffer, start, end);
  if (isSet("inhibit-modification-hooks")) return start;
  const anchor = markerAt(buffer, start);
  try {
    for (const listener of beforeChange()) listener(start, end);
  } finally {
    anchor.detach();
  }
  setValue(above("deactivate-mark"), T);
  return anchor.position;
}

export function finishChange(start: number, end: number, oldLength: number): void {
  if (isSet("inhibit-modification-hooks")) return;
  for (const listener of afterChange()) listener(start, end, oldLength);
}

function finishTextChange(start: number, end: number, oldLength: number, reach = end): void {
  finishChange(start, end, oldLength);
  if (isSet("inhibit-modification-hooks")) return;
  for (const listener of afterTextChange()) listener(start, reach);
}

function record(buffer: Buffer, edit: Edit): void {
  for (const listener of recordEdit()) listener(buffer, edit);
}

/** A change that moves no text marks the buffer modified before anything else is recorded. */
function touch(buffer: Buffer, start: number, end: number): void {
  record(buffer, { kind: "touch", start, end });
  buffer.modified = true;
}

function spliced<Item>(items: Item[], start: number, end: number, added: Item[]): Item[] {
  return items.slice(0, start - 1).concat(added, items.slice(end - 1));
}

/** Swaps the characters alone. Point and the markers are for the caller to relocate. */
function splice(
  buffer: Buffer,
  start: number,
  end: number,
  text: LispString,
  inherit = false,
): void {
  const chars = multibyteChars(text);
  // Until a buffer has had properties, all its text is one run.
  const hasRuns =
    text.properties !== undefined || buffer.properties.some((plist) => plist !== NO_PROPERTIES);
  // Plain runs get lists of their own, and so stay apart when the last property has gone.
  const old = hasRuns
    ? mapRuns(buffer.properties, (plist) => (plist === NO_PROPERTIES ? [] : plist))
    : buffer.properties;
  const inherited = inherit ? inheritedProperties(old[start - 2], old[end - 1]) : NO_PROPERTIES;
  const plists = mapRuns(propertiesOf(text), (own) => {
    if (inherit) return entriesOf(own).reduce(withDefault, inherited);
    return hasRuns ? [...own] : own;
  });
  if (hasRuns && chars.length > 0) splitRun(old, end - 1);
  buffer.chars = spliced(buffer.chars, start, end, chars);
  buffer.properties = spliced(old, start, end, plists);
  buffer.modified = true;
  buffer.pointMax += chars.length - (end - start);
  buffer.charsTicks = buffer.ticks += ticksForChange()(chars.length + end - start);
}

export interface InsertOptions {
  beforeMarkers?: boolean;
  /** Take on the sticky properties of the neighbouring characters. */
  inherit?: boolean;
}

/** Inserts at point, and leaves point after the text. */
export function insertText(text: LispString, { beforeMarkers, inherit }: InsertOptions = {}): void {
  const { length } = text.chars;
  if (length === 0) return;
  prepareChange(currentBuffer().point, currentBuffer().point);
  const buffer = currentBuffer();
  const start = buffer.point;
  record(buffer, { kind: "insert", start, end: start + length });
  splice(buffer, start, start, text, inherit);
  for (const marker of buffer.markers) {
    const yields = marker.position === start && (marker.advances || beforeMarkers);
    if (marker.position > start || yields) marker.position += length;
  }
  buffer.point += length;
  finishTextChange(start, start + length, 0);
}

/** The accessible part of a range, once the change hooks have had their turn. */
function prepareRange(from: number, to: number): [start: number, end: number] {
  const start = prepareChange(from, to);
  return [currentBuffer().clip(start), currentBuffer().clip(start + to - from)];
}

/** Deletes what is accessible between two positions in order, and returns it. */
export function deleteText(from: number, to: number): LispString {
  const [low, high] = [currentBuffer().clip(from), currentBuffer().clip(to)];
  if (low >= high) return str("");
  const [start, end] = prepareRange(low, high);
  const buffer = currentBuffer();
  const text = buffer.substring(start, end);
  record(buffer, { kind: "delete", start, end, text });
  splice(buffer, start, end, str(""));
  const relocate = (at: number): number => (at > end ? at - (end - start) : Math.min(at, start));
  for (const marker of buffer.markers) marker.position = relocate(marker.position);
  buffer.point = relocate(buffer.point);
  finishTextChange(start, start, end - start);
  return text;
}

/** The end of a replacement briefly has the old text's properties, and undo sees them go. */
function recordDisplacedProperties(
  buffer: Buffer,
  start: number,
  end: number,
  growth: number,
): void {
  const first = Math.max(start, start - growth);
  mapRuns(buffer.properties.slice(first - 1, end - 1), (plist, from, to) => {
    const reachesOutside =
      plist === buffer.properties[start - 2] || plist === buffer.properties[end - 1];
    if (reachesOutside) return plist;
    const range = { start: first + growth + from, end: first + growth + to };
    for (const [name, oldValue] of entriesOf(plist))
      record(buffer, { kind: "property", ...range, name, oldValue });
    return plist;
  });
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
  record(buffer, { kind: "insert", start: end, end: end + length });
  record(buffer, { kind: "delete", start, end, text: buffer.substring(start, end), inPlace: true });
  const growth = length - (end - start);
  recordDisplacedProperties(buffer, start, end, growth);
  splice(buffer, start, end, text);
  for (const marker of buffer.markers) {
    const { position } = marker;
    marker.position = position >= end ? position + growth : Math.min(position, start);
  }
  if (buffer.point > start) buffer.point = Math.max(buffer.point, end) + growth;
  complete();
  finishTextChange(start, start + length, end - start);
}

/** Puts other characters in the same places, which keep their properties and markers. */
export function overwriteText(start: number, end: number, chars: number[]): void {
  if (chars.length !== end - start) unsupported("a change of case that lengthens buffer text");
  if (start === end) return;
  prepareChange(start, end);
  const buffer = currentBuffer();
  const old = buffer.substring(start, end);
  touch(buffer, start, end);
  record(buffer, { kind: "delete", start, end, text: old, inPlace: true });
  record(buffer, { kind: "insert", start, end });
  buffer.chars = spliced(buffer.chars, start, end, chars);
  buffer.charsTicks = buffer.ticks += ticksForChange()(chars.length);
  const differs = (char: number, index: number): boolean => char !== old.chars[index];
  const [first, last] = [chars.findIndex(differs), chars.findLastIndex(differs) + 1];
  // Emacs looks at a composition only where a change of case begins.
  if (first >= 0) finishTextChange(start + first, start + last, last - first, start + first);
}

interface Rewrite {
  start: number;
  chars: number[];
}

/** Like `overwriteText`, for stretches that `plan` picks once the change has been announced. */
export function rewriteText(start: number, end: number, plan: () => Rewrite[]): void {
  const buffer = currentBuffer();
  const { ticks } = buffer;
  prepareChange(start, end);
  if (buffer.ticks !== ticks) unsupported("a change hook that edits text being rearranged");
  touch(buffer, start, end);
  let last = start;
  for (const { start: from, chars } of plan()) {
    last = from + chars.length;
    record(buffer, {
      kind: "delete",
      start: from,
      end: last,
      text: buffer.substring(from, last),
      inPlace: true,
    });
    record(buffer, { kind: "insert", start: from, end: last });
    buffer.chars = spliced(buffer.chars, from, last, chars);
  }
  buffer.charsTicks = buffer.ticks += ticksForChange()(end - start);
  finishTextChange(start, last, last - start);
}

/** How undo records a change of properties. */
export interface Recording {
  /** The names that are recorded first. */
  order?: Value[];
  /** Whether a run that reaches out of the range counts as having had no properties. */
  forgetsCutRuns?: boolean;
}

/**
 * Gives each character between two positions the list that `change` makes of its own. `change`
 * returns its argument to leave a list alone; when it always does, the buffer is not modified.
 */
export function changeProperties(
  start: number,
  end: number,
  change: (plist: TextProperties) => TextProperties,
  { order = [], forgetsCutRuns }: Recording = {},
): boolean {
  const buffer = currentBuffer();
  const plists = (): TextProperties[] => buffer.properties.slice(start - 1, end - 1);
  if (plists().every((plist) => change(plist) === plist)) return false;
  prepareChange(start, end);
  touch(buffer, start, end);
  const forgotten = forgetsCutRuns ? [start - 2, end - 1].map((at) => buffer.properties[at]) : [];
  const last = buffer.properties[end - 2];
  if (last && change(last) !== last) splitRun(buffer.properties, end - 1);
  const changed = mapRuns(plists(), (run, from, to) => {
    const plist = change(run);
    const old = forgotten.includes(run) ? NO_PROPERTIES : run;
    const names = [...entriesOf(old), ...entriesOf(plist)].map(([name]) => name);
    for (const name of new Set([...order, ...names])) {
      const oldValue = ownProperty(old, name);
      if (oldValue === ownProperty(plist, name)) continue;
      const range = { start: start + from, end: start + to };
      record(buffer, { kind: "property", ...range, name, oldValue: oldValue ?? NIL });
    }
    return plist;
  });
  buffer.properties = spliced(buffer.properties, start, end, changed);
  buffer.ticks++;
  finishChange(start, end, end - start);
  return true;
}
