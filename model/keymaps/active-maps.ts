/** (elisp) Active Keymaps, (elisp) Controlling Active Maps, (elisp) Remapping Commands */
import { currentBuffer } from "../buffers/buffer-list";
import type { Buffer } from "../buffers/buffer";
import { propertyAt } from "../buffers/property-lists";
import {
  anything,
  assq,
  call,
  Cons,
  cons,
  defun,
  defvar,
  findValue,
  flag,
  getValue,
  isSet,
  LispSymbol,
  listFrom,
  NIL,
  optional,
  position,
  sessionState,
  signal,
  sym,
  toArray,
  type Definition,
  type Value,
} from "../lisp/kernel";
import { defineKey, key, keymaps, writtenKey } from "./bindings";
import { standardMap } from "./default-bindings";
import { KEYMAP, keymap, keymapOrNil, lookUpEvents, toKeymap } from "./lookup";
import { afterCloning } from "../buffers/extension-points";

const chosenMaps = sessionState(() => ({
  global: keymap(standardMap("global-map")),
  local: new Map<Buffer, Cons | undefined>(),
}));

const localMap = (): Cons | undefined => chosenMaps().local.get(currentBuffer());

function useLocalMap<Map extends Cons | undefined>(map: Map): Map {
  chosenMaps().local.set(currentBuffer(), map);
  return map;
}

function enabledMaps(alist: Value, overriding: Value = NIL): Value[] {
  return toArray(alist).flatMap((entry) => {
    if (!(entry instanceof Cons && entry.car instanceof LispSymbol)) return [];
    const enabled = (findValue(entry.car) ?? NIL) !== NIL && !assq(entry.car, overriding);
    return enabled ? [entry.cdr] : [];
  });
}

function minorModeMaps(): Cons[] {
  const overriding = getValue("minor-mode-overriding-map-alist");
  const emulations = toArray(getValue("emulation-mode-map-alists")).flatMap((alist) =>
    enabledMaps(alist instanceof LispSymbol ? (findValue(alist) ?? NIL) : alist),
  );
  const minor = enabledMaps(getValue("minor-mode-map-alist"), overriding);
  return [...emulations, ...enabledMaps(overriding), ...minor].flatMap(
    (map) => toKeymap(map) ?? [],
  );
}

/** The keymap in a property of the next character, or one that new text would inherit. */
function propertyMap(name: string, place: number): Cons | undefined {
  const buffer = currentBuffer();
  const next = propertyAt(buffer, place, name);
  const mayInherit = next === NIL && propertyAt(buffer, place - 1, name) !== NIL;
  return toKeymap(mayInherit ? call("get-pos-property", place, sym(name)) : next);
}

function bufferMaps(place: number): (Cons | undefined)[] {
  const local = propertyMap("local-map", place) ?? localMap();
  return [propertyMap("keymap", place), ...minorModeMaps(), local];
}

function activeMaps(overriding: boolean, place: number = currentBuffer().point): Value[] {
  const terminal = overriding ? getValue("overriding-terminal-local-map") : NIL;
  const replaced = overriding && terminal === NIL && isSet("overriding-local-map");
  const local = replaced ? [getValue("overriding-local-map")] : bufferMaps(place);
  return [terminal, ...local, chosenMaps().global].flatMap((map) =>
    map && map !== NIL ? [map] : [],
  );
}

/** The keymaps that count at a position of the current buffer, composed into one. */
export const activeKeymap = (place?: number): Cons =>
  cons(KEYMAP, listFrom(activeMaps(true, place)));

function bindingIn(map: Cons, events: Value[], acceptDefault = false): Value {
  const binding = lookUpEvents(map, events, acceptDefault);
  return typeof binding === "number" ? NIL : binding;
}

/** The command that stands in for another, or nil. */
export const remapping = (command: Value, map: Cons = activeKeymap()): Value =>
  command instanceof LispSymbol ? bindingIn(map, [sym("remap"), command]) : NIL;

/** Like `key-binding`. */
export function keyBinding(
  events: Value[],
  acceptDefault = false,
  noRemap = false,
  place?: number,
): Value {
  const map = activeKeymap(place);
  const binding = bindingIn(map, events, acceptDefault);
  const remapped = noRemap ? NIL : remapping(binding, map);
  return remapped === NIL ? binding : remapped;
}

export function accessiblePosition(value: Value): number {
  const place = position(value);
  return currentBuffer().clip(place) === place
    ? place
    : signal("args-out-of-range", currentBuffer(), value);
}

const atPosition = optional(accessiblePosition);
const ensureLocalMap = (): Cons => localMap() ?? useLocalMap(cons(KEYMAP, NIL));

export const activeKeymaps: Definition[] = [
  afterCloning.add((base, clone) => chosenMaps().local.set(clone, chosenMaps().local.get(base))),
  defvar("minor-mode-map-alist", NIL),
  defvar("minor-mode-overriding-map-alist", NIL, { local: "when-set" }),
  defvar("emulation-mode-map-alists", NIL),
  defvar("overriding-local-map", NIL),
  defvar("overriding-terminal-local-map", NIL, { perTerminal: true }),

  defun("current-global-map", [], () => chosenMaps().global),
  defun("current-local-map", [], () => localMap() ?? NIL),
  defun("current-minor-mode-maps", [], () => listFrom(minorModeMaps())),
  defun("current-active-maps", [flag, atPosition], (overriding, place) =>
    listFrom(activeMaps(overriding, place)),
  ),
  defun("use-global-map", [keymap], (map) => {
    chosenMaps().global = map;
    return NIL;
  }),
  defun("use-local-map", [keymapOrNil], (map) => {
    useLocalMap(map);
    return NIL;
  }),

  defun("key-binding", [key, flag, flag, atPosition], keyBinding),
  defun("command-remapping", [anything, atPosition, optional(keymaps)], (command, place, map) =>
    remapping(command, map ?? activeKeymap(place)),
  ),
  defun("global-key-binding", [key, flag], (events, acceptDefault) =>
    lookUpEvents(chosenMaps().global, events, acceptDefault),
  ),
  defun("local-key-binding", [key, flag], (events, acceptDefault) => {
    const map = localMap();
    return map ? lookUpEvents(map, events, acceptDefault) : NIL;
  }),

  defun("global-set-key", [writtenKey, anything], (events, command) =>
    defineKey(chosenMaps().global, events, command),
  ),
  defun("local-set-key", [writtenKey, anything], (events, command) =>
    defineKey(ensureLocalMap(), events, command),
  ),
  defun("global-unset-key", [writtenKey], (events) => defineKey(chosenMaps().global, events, NIL)),
  defun("local-unset-key", [writtenKey], (events) => {
    const map = localMap();
    return map ? defineKey(map, events, NIL) : NIL;
  }),
];
