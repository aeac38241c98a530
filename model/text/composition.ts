/** (elisp) Special Properties: composition. Its value is `((LENGTH . COMPONENTS) . FUNCTION)`. */
import { clamp } from "../buffers/buffer";
import { currentBuffer } from "../buffers/buffer-list";
import { afterTextChange, beforeChange } from "../buffers/extension-points";
import { checkRegion } from "../buffers/parameters";
import { lookUpProperty, mayHaveProperty, propertyAt } from "../buffers/property-lists";
import {
  anything,
  anythingOrNil,
  bool,
  call,
  car,
  cdr,
  charWidth,
  cons,
  Cons,
  defun,
  elementsOf,
  fixnum,
  flag,
  isCharacter,
  LispString,
  LispSymbol,
  LispVector,
  list,
  NIL,
  NO_PROPERTIES,
  optional,
  position,
  signal,
  string,
  sym,
  T,
  unsupported,
  vec,
  withBindings,
  wrongType,
  type Definition,
  type TextProperties,
  type Value,
} from "../lisp/kernel";

const COMPOSITION = sym("composition");

function compose(
  start: number,
  end: number,
  components: Value,
  adjuster: Value,
  object: Value,
): void {
  if (components instanceof LispSymbol && components !== NIL) wrongType("vectorp", components);
  const parts =
    components instanceof Cons || components instanceof LispVector ? elementsOf(components) : [];
  if (parts.some((part) => !isCharacter(part))) unsupported("composition rules");
  const value = cons(cons(end - start, components), adjuster);
  call("put-text-property", start, end, COMPOSITION, value, object);
}

/** Composing leaves an unmodified buffer unmodified, and works in a read-only one. */
function cosmetically(change: () => void): Value {
  const buffer = currentBuffer();
  const wasModified = buffer.modified;
  withBindings({ "inhibit-read-only": T }, change);
  buffer.modified = wasModified;
  return bool(wasModified);
}

interface Run {
  start: number;
  end: number;
  value: Value;
}

type Plists = (index: number) => TextProperties | undefined;

const inCurrentBuffer: Plists = (index) => currentBuffer().propertiesAt(index + 1);

/** The composition at an index, or else the nearest one on the way to `limit`. */
function findRun(plists: Plists, index: number, limit: number): Run | undefined {
  const valueAt = (at: number): Value => lookUpProperty(plists(at) ?? NO_PROPERTIES, COMPOSITION);
  let found = index;
  while (valueAt(found) === NIL && (found > limit || found < limit - 1))
    found += Math.sign(limit - index);
  const value = valueAt(found);
  if (value === NIL) return undefined;
  let [start, end] = [found, found];
  while (valueAt(start - 1) === value) start--;
  while (valueAt(end) === value) end++;
  return { start, end, value };
}

const isValid = ({ start, end, value }: Run): boolean =>
  value instanceof Cons && value.car instanceof Cons && value.car.car === end - start;

/** The components, whether they are placed relatively, the function, and the width. */
function detailsOf(components: Value, adjuster: Value, own: number[]): Value[] {
  if (components instanceof Cons || components instanceof LispVector)
    unsupported("composition rules");
  const glyphs =
    components === NIL ? own : isCharacter(components) ? [components] : string(components).chars;
  return [vec([...glyphs]), T, adjuster, Math.max(...glyphs.map((glyph) => charWidth(glyph)))];
}

function findComposition(at: Value, limit?: number, within?: LispString, detailed = false): Value {
  const buffer = currentBuffer();
  const [origin, low, high] = within
    ? [0, 0, within.chars.length]
    : [1, buffer.pointMin, buffer.pointMax];
  const index = position(at);
  if (index < low || index > high) signal("args-out-of-range", within ?? buffer, at);
  const plists: Plists = within ? (at) => within.properties?.[at] : inCurrentBuffer;
  const run = findRun(plists, index - origin, clamp(limit ?? index, low, high) - origin);
  if (!run) return NIL;
  const { start, end, value } = run;
  const own = within?.chars.slice(start, end) ?? buffer.text.chars.slice(start + 1, end + 1);
  const details =
    isValid(run) && detailed ? detailsOf(cdr(car(value)), cdr(value), own) : [bool(isValid(run))];
  return list(start + origin, end + origin, ...details);
}

/** The valid composition of the character after a position, in positions of the buffer. */
function validCompositionAt(at: number): Run | undefined {
  const run = findRun(inCurrentBuffer, at - 1, at - 1);
  return run && isValid(run) ? { ...run, start: run.start + 1, end: run.end + 1 } : undefined;
}

/** Pieces that a change has joined to the right length must not count as a composition again. */
function splitAtChange(start: number, end: number): void {
  if (!mayHaveProperty(currentBuffer(), COMPOSITION)) return;
  const separate = (from: number, to: number, value: Value): void => {
    if (from < to) call("put-text-property", from, to, COMPOSITION, cons(car(value), cdr(value)));
  };
  const before = validCompositionAt(start - 1);
  if (before) separate(start, before.end, before.value);
  const covered = (before ?? validCompositionAt(start))?.end ?? start;
  const last = covered < end ? validCompositionAt(end - 1) : undefined;
  if (last && end < last.end) separate(last.start, end, last.value);
}

/** Emacs repairs the compositions next to a change, and may fail to reach one that is cut off. */
function refuseCutComposition(): void {
  const buffer = currentBuffer();
  if (!buffer.narrowed) return;
  for (const edge of [buffer.pointMin, buffer.pointMax]) {
    const before = propertyAt(buffer, edge - 1, "composition");
    if (before !== NIL && before === propertyAt(buffer, edge, "composition")) {
      unsupported("changing text while the narrowing cuts a composition");
    }
  }
}

export const composition: Definition[] = [
  beforeChange.add(refuseCutComposition),
  afterTextChange.add(splitAtChange),
  defun(
    "compose-region",
    [anything, anything, anythingOrNil, anythingOrNil],
    (from, to, components, adjuster) =>
      cosmetically(() => compose(...checkRegion(from, to), components, adjuster, NIL)),
    { interactive: "r" },
  ),
  defun(
    "decompose-region",
    [anything, anything],
    (from, to) =>
      cosmetically(() => call("remove-text-properties", from, to, list(COMPOSITION, NIL))),
    { interactive: "r" },
  ),
  defun(
    "compose-string",
    [string, optional(anything), optional(anything), anythingOrNil, anythingOrNil],
    (composed, from = 0, to = composed.chars.length, components, adjuster) => {
      // The bounds are checked, and may count from the end, as those of a substring.
      call("substring", composed, from, to);
      const [start, end] = [from, to]
        .map(fixnum)
        .map((at) => (at < 0 ? at + composed.chars.length : at));
      compose(start, end, components, adjuster, composed);
      return composed;
    },
  ),
  defun(
    "find-composition",
    [anything, optional(position), optional(string), flag],
    findComposition,
  ),
];
