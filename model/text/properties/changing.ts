/** (elisp) Changing Properties */
import {
  anything,
  bool,
  Cons,
  defun,
  error,
  NIL,
  T,
  toArray,
  type Check,
  type Definition,
  type TextProperties,
  type Value,
} from "../../lisp/kernel";
import { entriesOf, withProperty } from "../../buffers/property-lists";
import { checkRange, holder, type Holder } from "./holder";

/** A lone atom stands for that property with the value nil. */
const propertyList: Check<TextProperties> = (value) => {
  const items = value instanceof Cons || value === NIL ? toArray(value) : [value, NIL];
  return items.length % 2 === 0 ? items : error("Odd length text property list");
};

/** An atom names no property to remove. */
const removals: Check<Value[]> = (value) => (value instanceof Cons ? toArray(value) : []);

function add(text: Holder, from: Value, to: Value, added: TextProperties): boolean {
  const properties = entriesOf(added);
  return text.change(
    ...checkRange(text, from, to),
    (plist) => properties.reduce(withProperty, plist),
    { order: properties.map(([name]) => name) },
  );
}

function remove(text: Holder, from: Value, to: Value, names: Value[]): Value {
  const without = (plist: TextProperties): TextProperties => {
    const kept = entriesOf(plist)
      .filter(([name]) => !names.includes(name))
      .flat();
    return kept.length < plist.length ? kept : plist;
  };
  return bool(text.change(...checkRange(text, from, to), without, { order: names }));
}

export const changingProperties: Definition[] = [
  defun(
    "put-text-property",
    [anything, anything, anything, anything, holder],
    (from, to, name, value, text) => {
      add(text, from, to, [name, value]);
      return NIL;
    },
  ),
  defun(
    "add-text-properties",
    [anything, anything, propertyList, holder],
    (from, to, plist, text) => bool(plist.length > 0 && add(text, from, to, plist)),
  ),
  defun(
    "set-text-properties",
    [anything, anything, propertyList, holder],
    (from, to, plist, text) => {
      const [start, end] = checkRange(text, from, to);
      if (start === end || (plist.length === 0 && !text.hasProperties())) return NIL;
      text.change(start, end, () => plist, { forgetsCutRuns: true });
      return T;
    },
  ),
  defun("remove-text-properties", [anything, anything, removals, holder], (from, to, plist, text) =>
    remove(
      text,
      from,
      to,
      entriesOf(plist).map(([name]) => name),
    ),
  ),
  defun(
    "remove-list-of-text-properties",
    [anything, anything, removals, holder],
    (from, to, names, text) => remove(text, from, to, names),
  ),
];
