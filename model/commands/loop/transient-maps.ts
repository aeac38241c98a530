/** (elisp) Controlling Active Maps: keymaps that last for one command, or a few. */
import {
  anythingOrNil,
  apply,
  Cons,
  defun,
  defvar,
  flag,
  getValue,
  isSet,
  list,
  listFrom,
  NIL,
  primitive,
  setValue,
  T,
  toArray,
  unsupported,
  type Definition,
  type Value,
} from "../../lisp/kernel";
import { addHook, removeHook } from "../../modes/setting-hooks";
import { commandKeys } from "../input/records";
import { remapping } from "../../keymaps/active-maps";
import { KEYMAP, keymap, lookUpEvents } from "../../keymaps/lookup";

const OVERRIDING = "overriding-terminal-local-map";

function pop(map: Cons): void {
  const others = toArray(getValue(OVERRIDING)).filter((element) => element !== map);
  setValue(OVERRIDING, others.length > 1 ? listFrom(others) : NIL);
}

function push(map: Cons): void {
  const others = toArray(getValue(OVERRIDING)).slice(1);
  if (!others.includes(map)) setValue(OVERRIDING, list(KEYMAP, map, ...others));
}

function isKept(map: Cons, keep: Value): boolean {
  if (keep !== T) return keep !== NIL && apply(keep, []) !== NIL;
  const binding = lookUpEvents(map, commandKeys().events);
  const remapped = remapping(binding);
  return binding !== NIL && getValue("this-command") === (remapped === NIL ? binding : remapped);
}

export function setTransientMap(map: Cons, keep: Value, onExit: Value): Value {
  const exit = (): Value => {
    pop(map);
    removeHook("pre-command-hook", check);
    return onExit === NIL ? NIL : apply(onExit, []);
  };
  const check = primitive("clear-transient-map", [], () => (isKept(map, keep) ? NIL : exit()));
  addHook("pre-command-hook", check);
  push(map);
  return primitive("exit-transient-map", [], exit);
}

export const transientMaps: Definition[] = [
  defvar("set-transient-map-timeout", NIL),
  defun(
    "set-transient-map",
    [keymap, anythingOrNil, anythingOrNil, flag, flag],
    (map, keep, onExit, announced, timed) =>
      announced || timed || isSet("set-transient-map-timeout")
        ? unsupported("a transient map with a message or a time-out")
        : setTransientMap(map, keep, onExit),
  ),
];
