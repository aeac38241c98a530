/** (elisp) Property Search */
import {
  anything,
  defun,
  NIL,
  optional,
  position,
  T,
  unsupported,
  type Definition,
  type TextProperties,
  type Value,
} from "../../lisp/kernel";
import { lookUpProperty, sameProperties } from "../../buffers/property-lists";
import { charProperty } from "./examining";
import { checkPosition, checkRange, holder, type Holder } from "./holder";
import { propertyLayers } from "../../buffers/extension-points";

type Sameness = (a: TextProperties, b: TextProperties) => boolean;

const sameValueOf =
  (name: Value): Sameness =>
  (a, b) =>
    lookUpProperty(a, name) === lookUpProperty(b, name);

/** The nearest boundary strictly inside the text, and short of the limit, between unlike characters. */
function findChange(
  text: Holder,
  from: Value,
  step: number,
  same: Sameness,
  limit?: number,
): number | undefined {
  // A limit takes the place of the narrowing, unless that is empty.
  const reach = limit === undefined || text.start === text.end ? text : text.widened();
  const inReach = (at: number): boolean =>
    at > reach.start && at < reach.end && (limit === undefined || (limit - at) * step > 0);
  const first = reach.edgeFrom(checkPosition(text, from), step);
  for (let at = first; inReach(at); at = reach.edgeFrom(at, step)) {
    if (!same(reach.at(at - 1), reach.at(at))) return at;
  }
  return limit;
}

/** In a buffer this search reads each character on its way, and complains of one out of reach. */
function findCharChange(
  text: Holder,
  from: number,
  step: number,
  name: Value,
  limit: number,
): number {
  const { buffer } = text;
  if (!buffer) return findChange(text, from, step, sameValueOf(name), limit) ?? limit;
  if (step < 0 && from <= limit) return Math.max(limit, text.start);
  const valueBeyond = (at: number): Value => charProperty(step > 0 ? at : at - 1, name, text);
  const first = valueBeyond(from);
  checkPosition(text, from);
  const stop = Math.min(limit, text.end);
  const nearest = step > 0 ? Math.min : Math.max;
  const edgeFrom = (at: number): number =>
    nearest(
      text.edgeFrom(at, step),
      ...propertyLayers().flatMap((layer) => layer.edgeFrom(buffer, at, step) ?? []),
    );
  for (let at = edgeFrom(from); step > 0 ? at < stop : at > limit; at = edgeFrom(at)) {
    if (valueBeyond(at) !== first) return at;
  }
  return stop;
}

function changeSearches(direction: string, step: number): Definition[] {
  const limit = optional(position);
  const limitOrRun = optional((value) =>
    value === T && step > 0
      ? unsupported("the next boundary between runs of properties")
      : position(value),
  );
  return [
    defun(
      `${direction}-property-change`,
      [anything, holder, limitOrRun],
      (from, text, bound) => findChange(text, from, step, sameProperties, bound) ?? NIL,
    ),
    defun(
      `${direction}-single-property-change`,
      [anything, anything, holder, limit],
      (from, name, text, bound) => findChange(text, from, step, sameValueOf(name), bound) ?? NIL,
    ),
    defun(
      `${direction}-single-char-property-change`,
      [position, anything, holder, limit],
      (from, name, text, bound) =>
        findCharChange(text, from, step, name, bound ?? (step > 0 ? text.end : text.start)),
    ),
  ];
}

function valueSearch(name: string, wanted: boolean): Definition {
  return defun(
    name,
    [anything, anything, anything, anything, holder],
    (from, to, property, value, text) => {
      const [start, end] = checkRange(text, from, to);
      for (let at = start; at < end; at = text.edgeFrom(at, 1)) {
        if ((lookUpProperty(text.at(at), property) === value) === wanted) return at;
      }
      return NIL;
    },
  );
}

export const propertySearch: Definition[] = [
  ...changeSearches("next", 1),
  ...changeSearches("previous", -1),
  valueSearch("text-property-any", true),
  valueSearch("text-property-not-all", false),
];
