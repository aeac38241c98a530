/** (elisp) Undo: how recorded changes are taken back. */
import { Marker } from "../buffers/buffer";
import { currentBuffer } from "../buffers/buffer-list";
import { deleteText, insertText } from "../buffers/changes";
import { setPoint } from "../buffers/point";
import {
  above,
  anything,
  anythingOrNil,
  apply,
  call,
  car,
  cdr,
  Cons,
  defun,
  defunmodelled,
  defvar,
  error,
  findCell,
  fixnum,
  getValue,
  isInteger,
  LispString,
  listFrom,
  NIL,
  position,
  print,
  setValue,
  str,
  sym,
  T,
  toArray,
  unsupported,
  userError,
  withBindings,
  type Definition,
  type Value,
} from "../lisp/kernel";
import { isInsertion, setUndoList, undoList } from "./undo-list";

function checkVisible(start: number, end: number): void {
  const { pointMin, pointMax } = currentBuffer();
  if (start < pointMin || end > pointMax) {
    error("Changes to be undone are outside visible portion of buffer");
  }
}

const isAdjustment = (entry: Value): entry is Cons & { car: Marker; cdr: number } =>
  entry instanceof Cons && entry.car instanceof Marker && typeof entry.cdr === "number";

function undoInsertion(start: number, end: number): void {
  checkVisible(start, end);
  setPoint(start);
  deleteText(start, end);
}

/** Takes the marker adjustments that follow the entry, and returns what is left. */
function undoDeletion(deleted: LispString, place: number, following: Value): Value {
  const buffer = currentBuffer();
  const start = Math.abs(place);
  checkVisible(start, start);
  const adjustments: [Marker, number][] = [];
  let tail = following;
  for (; tail instanceof Cons && isAdjustment(tail.car); tail = tail.cdr) {
    const { car: marker, cdr: distance } = tail.car;
    if (marker.buffer === buffer && marker.position === start) adjustments.push([marker, distance]);
  }
  setPoint(start);
  insertText(deleted);
  if (place > 0) setPoint(start);
  for (const [marker, distance] of adjustments) marker.moveTo(buffer, marker.position - distance);
  return tail;
}

function undoPropertyChange(details: Value): void {
  const [name, value, range] = [car(details), car(cdr(details)), cdr(cdr(details))];
  checkVisible(position(car(range)), position(cdr(range)));
  call("put-text-property", car(range), cdr(range), name, value);
}

function undoByFunction(details: Value[]): void {
  const hasRange = isInteger(details[0]);
  if (hasRange) checkVisible(position(details[1]), position(details[2]));
  const [undoer, ...args] = details.slice(hasRange ? 3 : 0);
  apply(undoer, args);
}

/** Undoes one entry, and returns the entries that remain. */
function undoEntry(entry: Value, following: Value): Value {
  const [head, details] = entry instanceof Cons ? [entry.car, entry.cdr] : [undefined, NIL];
  if (head instanceof LispString && typeof details === "number") {
    return undoDeletion(head, details, following);
  }
  if (isInteger(entry)) setPoint(Number(entry));
  else if (isInsertion(entry)) undoInsertion(entry.car, entry.cdr);
  else if (head === T) currentBuffer().modified &&= details !== 0;
  else if (head === NIL) undoPropertyChange(details);
  else if (head === sym("apply")) undoByFunction(toArray(details));
  else if (isAdjustment(entry)) unsupported("undoing a marker adjustment that follows no deletion");
  else error(`Unrecognized entry in undo list ${print(entry, { readably: true })}`);
  return following;
}

/** Undoes entries up to a boundary or to `stop`, and returns what comes after. */
export function undoGroup(entries: Value, stop: Value = NIL): Value {
  return withBindings({ "inhibit-read-only": T }, () => {
    let tail = entries;
    while (tail !== stop && car(tail) !== NIL) tail = undoEntry(car(tail), cdr(tail));
    return tail === stop ? tail : cdr(tail);
  });
}

function primitiveUndo(count: number, entries: Value): Value {
  let tail = entries;
  for (let done = 0; done < count && tail !== NIL; done++) tail = undoGroup(tail);
  return tail;
}

/** The tails of undo lists that begin with what `undo` itself recorded. */
const recordedByUndo = new WeakSet<Cons>();

function undoMore(count: number): void {
  const entries = getValue("pending-undo-list");
  if (!(entries instanceof Cons)) userError("No further undo information");
  const remaining = withBindings({ "undo-in-progress": T }, () => primitiveUndo(count, entries));
  setValue("pending-undo-list", remaining === NIL ? T : remaining);
}

/** Redoing should leave point at the change, so the newest group loses its records of point. */
function dropRecordsOfPoint(): void {
  const group: Value[] = [];
  const older = findCell(undoList(), ({ car: entry }) => entry === NIL || group.push(entry) < 0);
  setUndoList(
    listFrom(
      group.filter((entry) => !isInteger(entry)),
      older,
    ),
  );
}

function undo(count: Value): Value {
  if (call("region-active-p") !== NIL || count instanceof Cons) unsupported("undo in a region");
  if (undoList() === T) userError("No undo information in this buffer");
  if (getValue(above("last-command")) !== sym("undo")) {
    setValue("pending-undo-list", undoList());
    undoMore(1);
  }
  setValue(above("this-command"), sym("undo"));
  const redoes = recordedByUndo.has(getValue("pending-undo-list") as Cons);
  undoMore(count === NIL ? 1 : fixnum(count));
  dropRecordsOfPoint();
  if (undoList() instanceof Cons) recordedByUndo.add(undoList() as Cons);
  return call(above("message"), str(redoes ? "Redo" : "Undo"));
}

export const undoing: Definition[] = [
  defvar("undo-in-progress", NIL),
  defunmodelled("undo-no-redo"),
  defvar("pending-undo-list", NIL),
  defun("undo", [anythingOrNil], undo, { interactive: "*P" }),
  defun("primitive-undo", [fixnum, anything], primitiveUndo),
];
