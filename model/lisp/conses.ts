/** Walking lists from TypeScript, with the errors that Lisp expects. */
import { signal, wrongType } from "./signals";
import { Cons, NIL, type Value } from "./values";

export function car(value: Value): Value {
  return value instanceof Cons ? value.car : value === NIL ? NIL : wrongType("listp", value);
}

export function cdr(value: Value): Value {
  return value instanceof Cons ? value.cdr : value === NIL ? NIL : wrongType("listp", value);
}

/** Brent's method: a landmark moves up at doubling intervals, so a cycle comes back to it. */
export class CycleDetector {
  steps = 0;
  landmarkIndex = 0;

  constructor(private landmark: Value) {}

  /** Takes each tail in turn. */
  closesAt(tail: Value): boolean {
    if (++this.steps < 2 * this.landmarkIndex + 2) return tail === this.landmark;
    this.landmark = tail;
    this.landmarkIndex = this.steps;
    return false;
  }
}

/** The first cell of the list that passes the test. Signals on a dotted or circular list. */
export function findCell(list: Value, test: (cell: Cons) => boolean): Cons | undefined {
  const cycle = new CycleDetector(list);
  let tail = list;
  while (tail instanceof Cons) {
    if (test(tail)) return tail;
    tail = tail.cdr;
    if (cycle.closesAt(tail)) signal("circular-list", tail);
  }
  return tail === NIL ? undefined : wrongType("listp", tail);
}

const SHORT_LIST = 32;

export function toArray(list: Value): Value[] {
  // Nearly every list is a short form, which needs no check for cycles and no room to grow.
  let length = 0;
  let tail = list;
  for (; tail instanceof Cons && length < SHORT_LIST; tail = tail.cdr) length++;
  if (tail !== NIL) return longListToArray(list);
  const items = new Array<Value>(length);
  for (let index = 0, cell = list as Cons; index < length; index++, cell = cell.cdr as Cons) {
    items[index] = cell.car;
  }
  return items;
}

function longListToArray(list: Value): Value[] {
  const items: Value[] = [];
  findCell(list, (cell) => items.push(cell.car) < 0);
  return items;
}

/** The elements as a copy meets them: it takes the first before it looks out for a circle. */
export const elementsToCopy = (list: Value): Value[] =>
  list instanceof Cons ? [list.car].concat(toArray(list.cdr)) : toArray(list);

/** The distinct cells of a list, which may be dotted or circular. */
export function cellsOf(list: Value): Cons[] {
  const cells = new Set<Cons>();
  for (let tail = list; tail instanceof Cons && !cells.has(tail); tail = tail.cdr) cells.add(tail);
  return [...cells];
}

export function assq(key: Value, alist: Value): Cons | undefined {
  const cell = findCell(alist, ({ car: entry }) => entry instanceof Cons && entry.car === key);
  return cell?.car as Cons | undefined;
}

export function memq(item: Value, list: Value): Cons | undefined {
  return findCell(list, (cell) => cell.car === item);
}
