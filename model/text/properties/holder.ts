/** One view of the two things that hold text properties: buffers and strings. */
import {
  defaulted,
  LispString,
  NIL,
  NO_PROPERTIES,
  propertiesOf,
  signal,
  wrongType,
  type Parameter,
  type TextProperties,
  type Value,
} from "../../lisp/kernel";
import { Buffer } from "../../buffers/buffer";
import { currentBuffer, withBuffer } from "../../buffers/buffer-list";
import { changeProperties, type Recording } from "../../buffers/changes";
import { smallPosition } from "../../buffers/parameters";
import { mapRuns } from "../../buffers/property-lists";

export interface Holder {
  /** The accessible positions. */
  start: number;
  end: number;
  /** The properties of the character after a position; none at the end. */
  at(position: number): TextProperties;
  hasProperties(): boolean;
  /** The same text with no narrowing. */
  widened(): Holder;
  /** Answers whether anything changed: see `changeProperties`. */
  change(
    start: number,
    end: number,
    change: (plist: TextProperties) => TextProperties,
    recording?: Recording,
  ): boolean;
}

const inBuffer = (buffer: Buffer, start = buffer.pointMin, end = buffer.pointMax): Holder => ({
  start,
  end,
  widened: () => inBuffer(buffer, 1, buffer.size + 1),
  at: (position) => (position < end ? buffer.properties[position - 1] : NO_PROPERTIES),
  hasProperties: () => buffer.properties.some((plist) => plist.length > 0),
  change: (...details) => withBuffer(buffer, () => changeProperties(...details)),
});

const inString = (string: LispString): Holder => ({
  start: 0,
  widened: () => inString(string),
  end: string.chars.length,
  at: (position) => string.properties?.[position] ?? NO_PROPERTIES,
  hasProperties: () => string.properties !== undefined,
  change(start, end, change) {
    const old = propertiesOf(string);
    const all = old.slice(0, start).concat(mapRuns(old.slice(start, end), change), old.slice(end));
    string.properties = all.some((plist) => plist.length > 0) ? all : undefined;
    return all.some((plist, index) => plist !== old[index]);
  },
});

/** Optional: a string, a buffer, or the current buffer. */
export const holder: Parameter<Holder> = defaulted((value) => {
  if (value instanceof LispString) return inString(value);
  const buffer = value === NIL ? currentBuffer() : value;
  return buffer instanceof Buffer ? inBuffer(buffer) : wrongType("buffer-or-string-p", value);
});

export function checkPosition(text: Holder, place: Value): number {
  const position = smallPosition(place);
  if (position < text.start || position > text.end) signal("args-out-of-range", place, place);
  return position;
}

/** Two positions in either order. An empty range may lie anywhere. */
export function checkRange(text: Holder, from: Value, to: Value): [start: number, end: number] {
  const [start, end] = [smallPosition(from), smallPosition(to)].sort((a, b) => a - b);
  if (start < end && (start < text.start || end > text.end)) signal("args-out-of-range", from, to);
  return [start, end];
}
