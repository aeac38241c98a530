/** (elisp) Format of Keymaps, (elisp) Key Lookup */
import {
  apply,
  call,
  car,
  cdr,
  Cons,
  getValue,
  indirectFunction,
  isCharacter,
  lackedFunction,
  LispObject,
  LispString,
  LispSymbol,
  LispVector,
  list,
  listFrom,
  memq,
  NIL,
  session,
  sym,
  T,
  wrongType,
  type Value,
} from "../lisp/kernel";
import { eventType, modifiedSymbol, MODIFIERS, parseSymbol } from "./modifiers";
import { DefaultBindings } from "./default-bindings";

export const KEYMAP = sym("keymap");
const { meta } = MODIFIERS;

export const isCharTable = (value: Value): boolean =>
  value instanceof LispObject && value.typeName === "char-table";

/** The keymap that an object is, or that a symbol's function definition is. */
export function toKeymap(object: Value): Cons | undefined {
  if (lackedFunction(object)?.kind === "function") return undefined;
  const definition = indirectFunction(object);
  return definition instanceof Cons && definition.car === KEYMAP ? definition : undefined;
}

export const keymap = (object: Value): Cons => toKeymap(object) ?? wrongType("keymapp", object);

export const keymapOrNil = (object: Value): Cons | undefined =>
  object === NIL ? undefined : keymap(object);

/** The form in which keymaps hold an event: its type, with modifiers in canonical order. */
export function bindingKey(event: Value): Value {
  const type = eventType(event);
  if (typeof type === "number") return type & (meta * 2 - 1);
  if (!(type instanceof LispSymbol)) return type;
  const { base, modifiers } = parseSymbol(type);
  return modifiedSymbol(base, modifiers);
}

export const isMetaCharacter = (type: Value): type is number =>
  typeof type === "number" && (type & meta) !== 0;

/** The definition inside a menu item. */
function withoutMenuItem(binding: Value): Value {
  if (!(binding instanceof Cons)) return binding;
  if (binding.car instanceof LispString) return withoutMenuItem(binding.cdr);
  if (binding.car !== sym("menu-item")) return binding;
  const item = cdr(binding.cdr);
  const filter = memq(sym(":filter"), cdr(item));
  return withoutMenuItem(filter ? apply(car(filter.cdr), [car(item)]) : car(item));
}

export interface LookupOptions {
  /** Whether a binding of `t` stands for every other event. */
  acceptDefault?: boolean;
  ignoreParents?: boolean;
}

function bindingInElement(element: Value, type: Value, options: LookupOptions): Value | undefined {
  const inner = toKeymap(element);
  if (inner) return search(inner, type, options);
  if (element instanceof Cons) return element.car === type ? element.cdr : undefined;
  if (element instanceof DefaultBindings) return element.get(type);
  if (!isCharacter(type)) return undefined;
  if (element instanceof LispVector) return element.items[type];
  const entry = isCharTable(element) ? call("aref", element, type) : NIL;
  return entry === NIL ? undefined : entry;
}

/** The prefix maps that one event has in several keymaps act as one. */
const merged = (prefixes: Value[]): Value =>
  prefixes.length === 1 ? prefixes[0] : list(KEYMAP, ...prefixes);

function withInherited(prefixes: Value[], inherited: Value | undefined): Value {
  const parent = toKeymap(inherited ?? NIL);
  return parent ? listFrom([KEYMAP, ...prefixes], parent) : merged(prefixes);
}

/** `undefined` when the keymap is silent. Nil hides a parent's binding, but not a sibling's. */
function search(map: Cons, type: Value, options: LookupOptions): Value | undefined {
  const prefixes: Value[] = [];
  let fallback: Value | undefined;
  let hidden = false;
  for (let tail = map.cdr; tail instanceof Cons; tail = toKeymap(tail.cdr) ?? tail.cdr) {
    session().tick();
    const element = tail.car;
    if (element === KEYMAP) {
      if (options.ignoreParents) break;
      if (prefixes.length > 0) return withInherited(prefixes, search(tail, type, options));
      if (hidden) break;
    } else if (options.acceptDefault && element instanceof Cons && element.car === T) {
      fallback = element.cdr;
      options = { ...options, acceptDefault: false };
    }
    const found = bindingInElement(element, type, options);
    if (found === undefined) continue;
    const binding = found === T ? NIL : withoutMenuItem(found);
    if (binding === NIL) hidden = true;
    else if (toKeymap(binding)) prefixes.push(binding);
    else return prefixes.length > 0 ? merged(prefixes) : binding;
  }
  if (prefixes.length > 0) return merged(prefixes);
  return hidden ? NIL : fallback && withoutMenuItem(fallback);
}

/** One event's binding, or nil. A meta character is looked up as two events, ESC first. */
export function lookUpEvent(map: Cons, event: Value, options: LookupOptions = {}): Value {
  const type = bindingKey(event);
  if (!isMetaCharacter(type)) return search(map, type, options) ?? NIL;
  const escapeMap = toKeymap(search(map, getValue("meta-prefix-char"), options) ?? NIL);
  if (escapeMap) return search(escapeMap, type & ~meta, options) ?? NIL;
  return (options.acceptDefault ? search(map, T, options) : undefined) ?? NIL;
}

/** Like `lookup-key`: a number tells how many events it took to reach a non-prefix binding. */
export function lookUpEvents(map: Cons, events: readonly Value[], acceptDefault = false): Value {
  let binding: Value = map;
  for (const [count, event] of events.entries()) {
    const prefixMap = toKeymap(binding);
    if (!prefixMap) return count;
    binding = lookUpEvent(prefixMap, event, { acceptDefault });
  }
  return binding;
}
