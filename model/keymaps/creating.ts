/** (elisp) Creating Keymaps, (elisp) Inheritance and Keymaps */
import {
  anything,
  anythingOrNil,
  apply,
  call,
  Cons,
  cons,
  defpredicate,
  defun,
  error,
  LispString,
  list,
  listFrom,
  NIL,
  optional,
  session,
  setValue,
  symbol,
  toArray,
  unmodelledArgument,
  unsupported,
  type Definition,
  type Value,
} from "../lisp/kernel";
import { KEYMAP, keymap, keymapOrNil, toKeymap } from "./lookup";

const promptList = (prompt: Value): Value => (prompt === NIL ? NIL : list(prompt));

/** The last cell of the keymap's own elements. Its tail is the parent. */
function lastOwnCell(map: Cons): Cons {
  let cell = map;
  while (cell.cdr instanceof Cons && cell.cdr.car !== KEYMAP) {
    session().tick();
    cell = cell.cdr;
  }
  return cell;
}

const parentOf = (map: Cons): Cons | undefined => toKeymap(lastOwnCell(map).cdr);

function setParent(map: Cons, parent: Cons | undefined): Value {
  for (let ancestor = parent; ancestor; ancestor = parentOf(ancestor)) {
    if (ancestor === map) error("Cyclic keymap inheritance");
  }
  return (lastOwnCell(map).cdr = parent ?? NIL);
}

/** The elements of a sparse keymap and its parents. */
function sparseElements(map: Cons): Value[] {
  const elements = toArray(map);
  const isPlain = (element: Value): boolean =>
    element instanceof Cons
      ? element.car !== KEYMAP
      : element === KEYMAP || element instanceof LispString;
  return elements.every(isPlain)
    ? elements
    : unsupported("going through a full or composed keymap");
}

/** Prefix keymaps are copied too. The parent is shared. */
function copyKeymap(map: Cons): Value {
  const elements = sparseElements(map);
  const end = elements.indexOf(KEYMAP, 1);
  const copies = elements.slice(0, end < 0 ? undefined : end).map((element) => {
    if (!(element instanceof Cons)) return element;
    const { car: event, cdr: binding } = element;
    return cons(
      event,
      binding instanceof Cons && binding.car === KEYMAP ? copyKeymap(binding) : binding,
    );
  });
  return listFrom(copies, lastOwnCell(map).cdr);
}

export const creatingKeymaps: Definition[] = [
  defpredicate("keymapp", (object) => toKeymap(object) !== undefined),
  defun("make-sparse-keymap", [anythingOrNil], (prompt) => cons(KEYMAP, promptList(prompt))),
  defun("make-keymap", [anythingOrNil], (prompt) =>
    listFrom([KEYMAP, call("make-char-table", KEYMAP)], promptList(prompt)),
  ),
  defun("make-composed-keymap", [anything, anythingOrNil], (maps, parent) =>
    listFrom([KEYMAP, ...(toKeymap(maps) ? [maps] : toArray(maps))], parent),
  ),
  defun("keymap-parent", [keymap], (map) => parentOf(map) ?? NIL),
  defun("set-keymap-parent", [keymap, keymapOrNil], setParent),
  defun(
    "define-prefix-command",
    [symbol, optional(symbol), anythingOrNil],
    (name, variable, prompt) => {
      const map = cons(KEYMAP, promptList(prompt));
      call("fset", name, map);
      setValue(variable ?? name, map);
      return name;
    },
  ),
  defun("copy-keymap", [keymap], copyKeymap),
  defun(
    "map-keymap",
    [anything, keymap, unmodelledArgument("mapping a keymap in sorted order")],
    (visit, map) => {
      for (const element of sparseElements(map)) {
        if (element instanceof Cons) apply(visit, [element.car, element.cdr]);
      }
      return NIL;
    },
  ),
];
