/** (elisp) Changing Key Bindings, (elisp) Functions for Key Lookup */
import {
  anything,
  anythingOrNil,
  call,
  Cons,
  cons,
  defun,
  defvar,
  error,
  flag,
  getValue,
  isCharacter,
  LispString,
  LispSymbol,
  LispVector,
  NIL,
  policy,
  sym,
  T,
  unsupported,
  wrongType,
  type Definition,
  type Value,
} from "../lisp/kernel";
import { describeKeys } from "./key-descriptions";
import { parseKeys } from "./key-notation";
import { keyEvents } from "./keys";
import {
  convertEventList,
  isEventDescription,
  MODIFIERS,
  parseSymbol,
  prefixesOf,
} from "./modifiers";
import { DefaultBindings } from "./default-bindings";
import {
  bindingKey,
  isCharTable,
  isMetaCharacter,
  KEYMAP,
  keymap,
  lookUpEvent,
  lookUpEvents,
  toKeymap,
} from "./lookup";

/** Whether a key such as `["C-x C-f"]` is read as `kbd` would read the string. */
export const stringsInKeysAreParsed = policy(true);

const CHARACTERS_MISTAKEN_FOR_SYMBOLS = new Map(
  Object.entries({ DEL: "\\d", TAB: "\\t", RET: "\\r", ESC: "\\e", SPC: " " }),
);

function checkEvent(event: Value): Value {
  if (isEventDescription(event)) return convertEventList(event);
  const allowed = [LispSymbol, Cons, LispString].some((type) => event instanceof type);
  return allowed || typeof event === "number" ? event : wrongType("stringp", event);
}

/** The events of a key, where a description such as `(control ?a)` is still a list. */
export function writtenKey(value: Value): Value[] {
  const events = keyEvents(value);
  events.forEach(checkEvent);
  const [first] = events;
  const isText = first instanceof LispString && events.length === 1 && stringsInKeysAreParsed();
  return isText ? parseKeys(first.text) : events;
}

export const key = (value: Value): Value[] => writtenKey(value).map(checkEvent);

function rejectCharacterName(event: Value): void {
  if (!(event instanceof LispSymbol)) return;
  const { base, modifiers } = parseSymbol(event);
  const syntax = CHARACTERS_MISTAKEN_FOR_SYMBOLS.get(base.name);
  if (!syntax) return;
  const prefixes = prefixesOf(modifiers);
  const name = prefixes + base.name;
  error(
    `To bind the key ${name}, use [?${prefixes.replace(/.-/g, "\\$&")}${syntax}], not [${name}]`,
  );
}

/** Changes or, given no definition, removes an entry that the keymap has room for already. */
function storeInPlace(map: Cons, type: Value, definition: Value | undefined): boolean {
  for (let previous = map; previous.cdr instanceof Cons; previous = previous.cdr) {
    const element = previous.cdr.car;
    if (element === KEYMAP) break;
    if (element instanceof DefaultBindings) {
      element.known.set(type, definition);
    } else if (element instanceof LispVector && isCharacter(type) && type < element.items.length) {
      element.items[type] = definition ?? NIL;
    } else if (isCharTable(element) && isCharacter(type)) {
      // Nil in a char-table means no entry, so t stands for an entry of nil.
      call("aset", element, type, definition === NIL ? T : (definition ?? NIL));
    } else if (element instanceof Cons && element.car === KEYMAP) {
      store(element, type, definition);
    } else if (element instanceof Cons && element.car === type) {
      if (definition === undefined) previous.cdr = previous.cdr.cdr;
      else element.cdr = definition;
    } else continue;
    return true;
  }
  return false;
}

function store(map: Cons, event: Value, definition: Value | undefined): void {
  if (event instanceof Cons && isCharacter(event.car)) unsupported("binding a range of characters");
  const type = bindingKey(event);
  if (storeInPlace(map, type, definition) || definition === undefined) return;
  const first = map.cdr;
  const hasTable =
    first instanceof Cons && (isCharTable(first.car) || first.car instanceof LispVector);
  const place = hasTable ? first : map;
  place.cdr = cons(cons(type, definition), place.cdr);
}

const splitMeta = (event: Value): Value[] =>
  isMetaCharacter(event) ? [getValue("meta-prefix-char"), event & ~MODIFIERS.meta] : [event];

/** `length` counts a meta character as two events. */
function rejectPrefix(written: Value[], length: number): never {
  const path = written.flatMap((event) => {
    const parts = splitMeta(checkEvent(event));
    return parts.length > 1 ? parts : [event];
  });
  const start = describeKeys(path.slice(0, length));
  return error(`Key sequence ${describeKeys(written)} starts with non-prefix key ${start}`);
}

/** Like `define-key`. With no definition it removes the binding. */
export function defineKey(map: Cons, written: Value[], definition: Value | undefined): Value {
  const events = written.map(checkEvent);
  events.forEach(rejectCharacterName);
  const path = events.flatMap(splitMeta);
  if (path.length === 0) return NIL;
  let current = map;
  for (const [index, event] of path.slice(0, -1).entries()) {
    let prefix = lookUpEvent(current, event, { ignoreParents: true });
    if (prefix === NIL) store(current, event, (prefix = cons(KEYMAP, NIL)));
    current = toKeymap(prefix) ?? rejectPrefix(written, index + 1);
  }
  store(current, path[path.length - 1], definition);
  return definition ?? NIL;
}

/** A sparse keymap of commands by key notation: `makeKeymap({ "C-a": "ignore" })`. */
export function makeKeymap(commands: Record<string, string>, parent: Value = NIL): Cons {
  const map = cons(KEYMAP, parent);
  for (const [keys, name] of Object.entries(commands)) defineKey(map, parseKeys(keys), sym(name));
  return map;
}

/** `lookup-key` and `command-remapping` also take a list of keymaps. */
export const keymaps = (value: Value): Cons =>
  toKeymap(value) ?? (value instanceof Cons || value === NIL ? cons(KEYMAP, value) : keymap(value));

export const changingBindings: Definition[] = [
  defvar("meta-prefix-char", 27),
  defun("define-key", [keymap, writtenKey, anything, flag], (map, events, definition, remove) => {
    defineKey(map, events, remove ? undefined : definition);
    return events.length > 0 ? definition : NIL;
  }),
  defun("lookup-key", [keymaps, key, flag], lookUpEvents),
  defun("suppress-keymap", [keymap, anythingOrNil], (map, noDigits) => {
    defineKey(map, [sym("remap"), sym("self-insert-command")], sym("undefined"));
    if (noDigits !== NIL) return NIL;
    defineKey(map, parseKeys("-"), sym("negative-argument"));
    for (const digit of parseKeys("0123456789")) defineKey(map, [digit], sym("digit-argument"));
    return NIL;
  }),
];
