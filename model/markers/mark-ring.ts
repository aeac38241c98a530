/** (elisp) The Mark: the former marks of a buffer, and of all buffers. */
import { currentBuffer } from "../buffers/buffer-list";
import { marker } from "../buffers/parameters";
import {
  above,
  anythingOrNil,
  call,
  car,
  cons,
  Cons,
  consCell,
  defproperty,
  defun,
  defvar,
  flag,
  getValue,
  integer,
  isSet,
  listFrom,
  NIL,
  setValue,
  str,
  T,
  toArray,
  type Definition,
  type Value,
} from "../lisp/kernel";
import { deactivateMark, markPosition, setMark } from "./mark";
import { copyMarker, setMarker } from "./markers";

function rememberMark(ring: string): void {
  const limit = Number(integer(getValue(`${ring}-max`)));
  const older = getValue(ring);
  const excess = call("nth", limit, older);
  if (excess !== NIL) marker(excess).detach();
  const marks = cons(copyMarker(currentBuffer().mark), older);
  const last = call("nthcdr", limit - 1, marks);
  if (last instanceof Cons) last.cdr = NIL;
  setValue(ring, limit > 0 ? marks : NIL);
}

function isLatestGlobalMarkHere(): boolean {
  const ring = getValue("global-mark-ring");
  return ring !== NIL && marker(car(ring)).buffer === currentBuffer();
}

export function pushMark(place: Value, quietly: boolean, activate: boolean): Value {
  const { mark, point } = currentBuffer();
  if (mark.buffer) rememberMark("mark-ring");
  setMarker(mark, place === NIL ? point : place);
  if (!isLatestGlobalMarkHere()) rememberMark("global-mark-ring");
  if (!quietly && !isSet(above("executing-kbd-macro")) && call(above("minibuffer-depth")) === 0) {
    call(above("message"), str("Mark set"));
  }
  if (activate || !isSet("transient-mark-mode")) setMark(markPosition(true));
  return NIL;
}

/** The ring rotates: the mark that is replaced becomes its oldest element. */
function popMark(): Value {
  const ring = getValue("mark-ring");
  if (ring !== NIL) {
    const { mark } = currentBuffer();
    setValue("mark-ring", listFrom([...toArray(consCell(ring).cdr), copyMarker(mark)]));
    setMarker(mark, car(ring));
    marker(car(ring)).detach();
  }
  return deactivateMark();
}

export const markRing: Definition[] = [
  defvar("mark-ring", NIL, { local: "when-set" }),
  defproperty("mark-ring", "permanent-local", T),
  defvar("mark-ring-max", 16),
  defvar("global-mark-ring", NIL),
  defvar("global-mark-ring-max", 16),
  defun("push-mark", [anythingOrNil, flag, flag], pushMark),
  defun("pop-mark", [], popMark),
];
