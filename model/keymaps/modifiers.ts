/** (elisp) Keyboard Events, (elisp) Function Keys: event types as a base and modifier bits. */
import {
  CHARACTER_MASK,
  Cons,
  error,
  findProperty,
  getProperty,
  LispSymbol,
  list,
  MODIFIER_BITS,
  NIL,
  putProperty,
  sym,
  unsupported,
  type Value,
} from "../lisp/kernel";

/** Every modifier, in the order in which `event-modifiers` lists those of a symbol. */
export const MODIFIERS = {
  meta: MODIFIER_BITS.meta,
  control: MODIFIER_BITS.control,
  shift: MODIFIER_BITS.shift,
  hyper: MODIFIER_BITS.hyper,
  super: MODIFIER_BITS.super,
  alt: MODIFIER_BITS.alt,
  triple: 32,
  double: 16,
  click: 8,
  drag: 4,
  down: 2,
  up: 1,
};

/** The prefixes of the modifier keys, in their canonical order. */
export const KEY_PREFIXES: Record<string, number> = {
  A: MODIFIERS.alt,
  C: MODIFIERS.control,
  H: MODIFIERS.hyper,
  M: MODIFIERS.meta,
  S: MODIFIERS.shift,
  s: MODIFIERS.super,
};

const { double, triple, up, down, drag, click, control, shift } = MODIFIERS;
const PREFIXES: Record<string, number> = { ...KEY_PREFIXES, double, triple, up, down, drag };
const SYMBOL_PARTS = new RegExp(`^((?:(?:${Object.keys(PREFIXES).join("|")})-)*)(.*)$`, "s");
const MODIFIER_NAMES = new Map(Object.entries({ ...MODIFIERS, ...KEY_PREFIXES, ctrl: control }));

export interface SymbolParts {
  base: LispSymbol;
  modifiers: number;
}

/** What keymaps look at: a list event counts as its first element. */
export const eventType = (event: Value): Value => (event instanceof Cons ? event.car : event);

export function eventKind(event: Value): Value {
  const type = eventType(event);
  return type instanceof LispSymbol ? getProperty(type, "event-kind") : NIL;
}

export const prefixesOf = (modifiers: number): string =>
  Object.keys(PREFIXES)
    .filter((prefix) => modifiers & PREFIXES[prefix])
    .map((prefix) => `${prefix}-`)
    .join("");

export const modifierSymbols = (modifiers: number): LispSymbol[] =>
  Object.entries(MODIFIERS).flatMap(([name, bit]) => (modifiers & bit ? [sym(name)] : []));

function isClick(base: string, modifiers: number): boolean {
  if (modifiers & (double | triple)) return false;
  return /^wheel-./.test(base) || (/^mouse-\d$/.test(base) && !(modifiers & (down | drag)));
}

/** Takes an event symbol apart. From then on `event-basic-type` knows it. */
export function parseSymbol(symbol: LispSymbol): SymbolParts {
  const [, prefixes, name] = SYMBOL_PARTS.exec(symbol.name) as RegExpExecArray;
  const written = prefixes.split("-").reduce((bits, prefix) => bits | PREFIXES[prefix], 0);
  const modifiers = isClick(name, written) ? written | click : written;
  const base = sym(name);
  if (findProperty(symbol, "event-symbol-elements") === undefined) {
    putProperty(symbol, "event-symbol-elements", list(base, ...modifierSymbols(modifiers)));
  }
  return { base, modifiers };
}

/** The symbol with these modifiers. It is the same kind of event as its base. */
export function modifiedSymbol(base: LispSymbol, modifiers: number): LispSymbol {
  const symbol = sym(prefixesOf(modifiers) + base.name);
  const kind = eventKind(base);
  if (kind !== NIL && eventKind(symbol) === NIL) putProperty(symbol, "event-kind", kind);
  return symbol;
}

const isLowerCaseLetter = (char: number): boolean => char >= 97 && char <= 122;
const isUpperCaseLetter = (char: number): boolean => char >= 65 && char <= 90;

/** The character that holding the control key makes of another. */
function withControlKey(char: number): number {
  if (isUpperCaseLetter(char)) return (char & 31) | shift;
  if ((char >= 64 && char <= 95) || isLowerCaseLetter(char)) return char & 31;
  return char >= 32 ? char | control : char;
}

function modifiedCharacter(char: number, modifiers: number): number {
  if (modifiers & shift && isLowerCaseLetter(char)) {
    return modifiedCharacter(char - 32, modifiers & ~shift);
  }
  return modifiers & control ? withControlKey(char) | (modifiers & ~control) : char | modifiers;
}

/** `event-convert-list` */
export function convertEventList(description: Value): Value {
  let base: Value = NIL;
  let modifiers = 0;
  for (let tail = description; tail instanceof Cons; tail = tail.cdr) {
    const mayBeModifier = tail.car instanceof LispSymbol && tail.cdr instanceof Cons;
    const modifier = mayBeModifier && MODIFIER_NAMES.get((tail.car as LispSymbol).name);
    if (modifier) modifiers |= modifier;
    else base = base === NIL ? tail.car : error("Two bases given in one event");
  }
  if (base instanceof LispSymbol && [...base.name].length === 1) {
    base = base.name < "\x80" ? base.name.charCodeAt(0) : unsupported("non-ASCII key symbols");
  }
  if (typeof base === "number") return modifiedCharacter(base, modifiers);
  return base instanceof LispSymbol ? modifiedSymbol(base, modifiers) : error("Invalid base event");
}

/** Whether a list is a description such as `(control ?a)` and not an event with parameters. */
export function isEventDescription(value: Value): boolean {
  let tail = value;
  while (tail instanceof Cons && (typeof tail.car === "number" || tail.car instanceof LispSymbol)) {
    tail = tail.cdr;
  }
  return value instanceof Cons && tail === NIL;
}

/** Turns the shift and control bits into character codes, where ASCII has such codes. */
export function resolveModifiers(event: number): number {
  let char = event & CHARACTER_MASK;
  let modifiers = event & ~CHARACTER_MASK;
  if (modifiers & shift && (char <= 32 || isUpperCaseLetter(char) || isLowerCaseLetter(char))) {
    modifiers &= ~shift;
    if (isLowerCaseLetter(char)) char -= 32;
  }
  if (!(modifiers & control)) return char | modifiers;
  const code = char === 32 ? 0 : char === 63 ? 127 : withControlKey(char) & ~shift;
  return code === char || code & control ? char | modifiers : code | (modifiers & ~control);
}
