/** (elisp) Rings. Lisp can see that a ring is (OLDEST LENGTH . SLOTS), so it is kept that way. */
import {
  anything,
  bool,
  call,
  cdr,
  Cons,
  cons,
  defpredicate,
  defun,
  error,
  fixnum,
  isInteger,
  library,
  LispVector,
  listFrom,
  NIL,
  optional,
  orRefused,
  signal,
  unsupported,
  vec,
  type Value,
} from "../lisp/kernel";

const isRing = (value: Value): boolean =>
  value instanceof Cons &&
  isInteger(value.car) &&
  value.cdr instanceof Cons &&
  isInteger(value.cdr.car) &&
  value.cdr.cdr instanceof LispVector;

const emptySlots = (size: Value): LispVector => call("make-vector", size, NIL) as LispVector;

class Ring {
  readonly body: Cons;
  readonly slots: Value[];

  constructor(readonly head: Cons) {
    this.body = head.cdr as Cons;
    this.slots = (this.body.cdr as LispVector).items;
  }

  get length(): number {
    return Number(this.body.car);
  }

  get oldestFirst(): Value[] {
    return Array.from({ length: this.length }, (_, place) => this.slots[this.slotAt(place)]);
  }

  /** Places count from the oldest element. */
  slotAt(place: number): number {
    return Number(call("mod", Number(this.head.car) + place, this.slots.length));
  }

  /** Indices count from the newest. */
  placeOf(index: Value): number {
    const age = call("mod", index, this.length);
    return typeof age === "number" ? this.length - 1 - age : unsupported("a float as a ring index");
  }

  insertNewest(item: Value): Value {
    this.slots[this.slotAt(this.length)] = item;
    if (this.length === this.slots.length) this.head.car = this.slotAt(1);
    else this.body.car = this.length + 1;
    return item;
  }

  insertOldest(item: Value): Value {
    if (this.slots.length === 0) signal("args-out-of-range", this.body.cdr, -1);
    this.slots[(this.head.car = this.slotAt(-1))] = item;
    return (this.body.car = Math.min(this.length + 1, this.slots.length));
  }

  remove(index: Value = -1): Value {
    if (this.length === 0) error("Ring empty");
    const [items, place] = [this.oldestFirst, this.placeOf(index)];
    [...items.toSpliced(place, 1), NIL].forEach((item, at) => (this.slots[this.slotAt(at)] = item));
    this.body.car = this.length - 1;
    return items[place];
  }

  resize(size: Value): Value {
    if (!isInteger(size)) return NIL;
    const slots = emptySlots(size);
    if (this.length === 0) return (this.head.cdr = cons(0, slots));
    if (this.length <= size && this.length < this.slots.length && this.head.car !== 0) {
      unsupported("resizing a rotated ring that has room, which loses elements in Emacs");
    }
    const kept = this.oldestFirst.slice(Math.max(0, this.length - slots.items.length));
    kept.forEach((item, place) => (slots.items[place] = item));
    this.head.cdr = cons(kept.length, slots);
    return (this.head.car = 0);
  }
}

function ring(value: Value): Ring {
  cdr(value);
  return isRing(value) ? new Ring(value as Cons) : unsupported("a list that is taken for a ring");
}

const definitions = [
  defun("make-ring", [emptySlots], (slots) => listFrom([0, 0], slots)),
  defpredicate("ring-p", isRing),
  defun("ring-size", [ring], ({ slots }) => slots.length),
  defun("ring-length", [ring], ({ length }) => length),
  defun("ring-empty-p", [ring], ({ length }) => bool(length === 0)),
  defun("ring-elements", [ring], ({ oldestFirst }) => listFrom(oldestFirst.reverse())),
  defun("ring-copy", [ring], ({ head, length, slots }) =>
    listFrom([head.car, length], vec([...slots])),
  ),
  defun("ring-ref", [ring, anything], (self, index) =>
    self.length === 0
      ? error("Accessing an empty ring")
      : self.slots[self.slotAt(self.placeOf(index))],
  ),
  defun("ring-insert", [ring, anything], (self, item) => self.insertNewest(item)),
  defun("ring-insert-at-beginning", [ring, anything], (self, item) => self.insertOldest(item)),
  defun("ring-remove", [ring, optional(anything)], (self, index) => self.remove(index)),
  defun("ring-resize", [orRefused(ring), orRefused(fixnum)], (self, size) => self.resize(size)),
];

export const rings = [library("ring", definitions, { autoloads: ["make-ring", "ring-p"] })];
