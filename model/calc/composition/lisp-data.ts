/** Compositions as Lisp sees them: strings, and lists such as `(horiz "a" (supscr "b" "2"))`. */
import {
  isCharacter,
  LispString,
  NIL,
  prin1,
  str,
  textOf,
  unsupported,
  type Value,
} from "../../lisp/kernel";
import { headOf, make, partsOf } from "../formula";
import { lookUp, type Table } from "../vocabulary/vocabulary";
import {
  breakPoint,
  horizontal,
  margin,
  rule,
  stack,
  subscript,
  superscript,
  type Alignment,
  type Composition,
} from "./composition";

const STACK_HEADS: Record<Alignment, string> = { left: "vleft", center: "vcent", right: "vright" };

export function toLisp(box: Composition): Value {
  if (typeof box === "string") return str(box);
  if (box.kind === "horizontal") return make("horiz", ...box.parts.map(toLisp));
  if (box.kind === "rule") return make("rule", box.char.codePointAt(0) ?? 0);
  if (box.kind === "break") return make("break", box.level);
  if (box.kind === "stack") {
    return make(STACK_HEADS[box.alignment], box.baseline, ...box.rows.map(toLisp));
  }
  if (box.kind === "margin") {
    return make("set", box.level ?? NIL, ...(box.offset === undefined ? [] : [box.offset]));
  }
  return make(
    box.kind === "superscript" ? "supscr" : "subscr",
    ...[box.base, box.script].map(toLisp),
  );
}

type Reader = (parts: Value[]) => Composition | false;

const isCount = (value: Value | undefined): value is number =>
  typeof value === "number" && value >= 0 && value < 10_000;

const readStack =
  (alignment: Alignment): Reader =>
  ([baseline, ...rows]) =>
    isCount(baseline) && rows.length > 0 && stack(alignment, baseline, rows.map(fromLisp));

const readScript =
  (attach: typeof superscript): Reader =>
  (parts) =>
    parts.length === 2 && attach(fromLisp(parts[0]), fromLisp(parts[1]));

const READERS: Table<Reader> = {
  horiz: (parts) => horizontal(...parts.map(fromLisp)),
  vleft: readStack("left"),
  vcent: readStack("center"),
  vright: readStack("right"),
  supscr: readScript(superscript),
  subscr: readScript(subscript),
  rule: ([char]) => isCharacter(char) && rule(textOf([char])),
  break: ([level]) => isCount(level) && breakPoint(level),
  set: ([level, offset]) =>
    (level === NIL || isCount(level)) &&
    (offset === undefined || isCount(offset)) &&
    margin(isCount(level) ? level : undefined, offset),
};

export function fromLisp(data: Value): Composition {
  if (data instanceof LispString) return data.text;
  const read = lookUp(READERS, headOf(data) ?? "");
  return read?.(partsOf(data)) || unsupported(`the composition ${prin1(data)}`);
}
