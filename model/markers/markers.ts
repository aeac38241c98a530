/** (elisp) Predicates on Markers, Creating Markers, Information from Markers, Marker Insertion Types, Moving Markers */
import { Marker, markerAt, type Buffer } from "../buffers/buffer";
import { currentBuffer } from "../buffers/buffer-list";
import { bufferOrCurrent, marker, smallPosition } from "../buffers/parameters";
import {
  anything,
  anythingOrNil,
  bool,
  defalias,
  defpredicate,
  defun,
  flag,
  isInteger,
  isNumber,
  NIL,
  type Definition,
  type Value,
} from "../lisp/kernel";

export const positionOf = ({ buffer, position }: Marker): Value => (buffer ? position : NIL);

/** Like `set-marker`. */
export function setMarker(moved: Marker, place: Value, buffer: Buffer = currentBuffer()): Marker {
  const nowhere = place === NIL || (place instanceof Marker && !place.buffer) || !buffer.live;
  return nowhere ? moved.detach() : moved.moveTo(buffer, smallPosition(place));
}

/** Like `copy-marker`. */
export function copyMarker(place: Value, advances = false): Marker {
  return setMarker(new Marker(advances), place, place instanceof Marker ? place.buffer : undefined);
}

export const markerFunctions: Definition[] = [
  defpredicate("markerp", (value) => value instanceof Marker),
  defpredicate("integer-or-marker-p", (value) => value instanceof Marker || isInteger(value)),
  defpredicate("number-or-marker-p", (value) => value instanceof Marker || isNumber(value)),

  defun("make-marker", [], () => new Marker()),
  defun("point-marker", [], () => markerAt(currentBuffer(), currentBuffer().point)),
  defun("point-min-marker", [], () => markerAt(currentBuffer(), currentBuffer().pointMin)),
  defun("point-max-marker", [], () => markerAt(currentBuffer(), currentBuffer().pointMax)),
  defun("copy-marker", [anythingOrNil, flag], copyMarker),

  defun("marker-position", [marker], positionOf),
  defun("marker-last-position", [marker], ({ position }) => position),
  defun("marker-buffer", [marker], ({ buffer }) => buffer ?? NIL),

  defun("marker-insertion-type", [marker], ({ advances }) => bool(advances)),
  defun("set-marker-insertion-type", [marker, anything], (changed, type) => {
    changed.advances = type !== NIL;
    return type;
  }),

  defun("set-marker", [anything, anything, bufferOrCurrent], (moved, place, owner) =>
    setMarker(marker(moved), place, owner),
  ),
  defalias("move-marker", "set-marker"),
];
