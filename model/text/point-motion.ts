/** (elisp) Special Properties: intangible, point-left and point-entered */
import { Buffer } from "../buffers/buffer";
import { currentBuffer } from "../buffers/buffer-list";
import { afterPointMotion, redirectPoint } from "../buffers/extension-points";
import { lookUpProperty, sameProperties } from "../buffers/property-lists";
import { donorOf } from "../buffers/stickiness";
import {
  above,
  apply,
  call,
  defvar,
  isSet,
  list,
  NIL,
  NO_PROPERTIES,
  sym,
  T,
  type Definition,
  type TextProperties,
  type Value,
} from "../lisp/kernel";

const INHIBIT_HOOKS = sym("inhibit-point-motion-hooks");

/** The properties on each side of a position. A side beyond the accessible portion has none. */
interface Sides {
  before?: TextProperties;
  after?: TextProperties;
}

const plistAt = (buffer: Buffer, at: number): TextProperties | undefined =>
  buffer.charAfter(at) === undefined ? undefined : buffer.propertiesAt(at);

const sidesOf = (buffer: Buffer, at: number): Sides => ({
  before: plistAt(buffer, at - 1),
  after: plistAt(buffer, at),
});

/** Point that arrives at the end of the buffer has the last character on both sides. */
const sidesOnArrival = (buffer: Buffer, at: number): Sides => ({
  before: plistAt(buffer, at - 1),
  after: buffer.propertiesAt(Math.min(at, buffer.size)),
});

/** Point that leaves the end of a single accessible character counts as being before it. */
const sidesOnLeaving = (buffer: Buffer, at: number): Sides =>
  sidesOf(buffer, buffer.pointMax === buffer.pointMin + 1 ? buffer.pointMin : at);

const valueIn = (plist: TextProperties | undefined, name: string): Value =>
  lookUpProperty(plist ?? NO_PROPERTIES, sym(name));

const sameSides = (a: Sides, b: Sides): boolean =>
  (["before", "after"] as const).every((side) =>
    sameProperties(a[side] ?? NO_PROPERTIES, b[side] ?? NO_PROPERTIES),
  );

/** Whether two positions and their outer neighbours got their properties together, as one run. */
function withinOneRun(buffer: Buffer, from: number, to: number): boolean {
  const [first, last] = [Math.min(from, to) - 1, Math.min(Math.max(from, to), buffer.size)];
  if (from >= buffer.pointMax || first < buffer.pointMin) return false;
  return buffer.text.properties.runAt(first).end > last;
}

/** The far end of the group of equally intangible characters that a position splits. */
function edgeOfGroup(buffer: Buffer, inside: number, step: number): number {
  const groupAt = (at: number): Value => valueIn(plistAt(buffer, at), "intangible");
  const ahead = (at: number): number => (step > 0 ? at : at - 1);
  const group = groupAt(ahead(inside - step));
  let edge = inside;
  while (group !== NIL && groupAt(ahead(edge)) === group) edge += step;
  return edge;
}

/** Whether text inserted here would join an adjacent stretch that is invisible and intangible. */
function joinsHiddenText(buffer: Buffer, at: number, side: keyof Sides): boolean {
  const plist = sidesOf(buffer, at)[side];
  const invisible = valueIn(plist, "invisible");
  if (valueIn(plist, "intangible") === NIL || invisible === NIL) return false;
  // Copies, since the characters of one run share their list.
  const { before = [], after = [] } = sidesOf(buffer, at);
  const sides = { before: [...before], after: [...after] };
  const donor = donorOf(sides.before, sides.after, sym("invisible"));
  return donor === sides[side] && call(above("invisible-p"), list(invisible)) !== NIL;
}

function avoidIntangibleText(from: number, to: number): number {
  const buffer = currentBuffer();
  if (isSet(INHIBIT_HOOKS) || to === buffer.pointMin || to === buffer.pointMax) return to;
  const isVisible = valueIn(plistAt(buffer, to), "invisible") === NIL;
  if (isVisible && withinOneRun(buffer, from, to)) return to;
  const step = Math.sign(to - from);
  const [behind, ahead] =
    step > 0 ? (["before", "after"] as const) : (["after", "before"] as const);
  const start = joinsHiddenText(buffer, to, ahead) ? to + step : to;
  const edge = edgeOfGroup(buffer, start, step);
  return buffer.clip(joinsHiddenText(buffer, edge, behind) ? edge + step : edge);
}

function runMotionHooks(from: number, to: number): void {
  if (isSet(INHIBIT_HOOKS)) return;
  const buffer = currentBuffer();
  const [old, reached] = [sidesOnLeaving(buffer, from), sidesOnArrival(buffer, to)];
  if (sameSides(old, reached)) return;
  const pairs = (["before", "after"] as const)
    .map((side) => [valueIn(old[side], "point-left"), valueIn(reached[side], "point-entered")])
    .filter(([left, entered]) => left !== entered);
  for (const hook of [...pairs.map(([left]) => left), ...pairs.map(([, entered]) => entered)]) {
    if (hook !== NIL) apply(hook, [from, to]);
  }
}

export const pointMotion: Definition[] = [
  defvar("inhibit-point-motion-hooks", T),
  redirectPoint.add(avoidIntangibleText),
  afterPointMotion.add(runMotionHooks),
];
