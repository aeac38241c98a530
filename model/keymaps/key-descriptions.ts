/** (elisp) Describing Characters: keys as messages show them. */
import {
  CHARACTER_MASK,
  charsOf,
  Cons,
  downcaseChar,
  error,
  LispString,
  LispSymbol,
  type Value,
} from "../lisp/kernel";
import {
  convertEventList,
  eventType,
  isEventDescription,
  MODIFIERS,
  prefixesOf,
} from "./modifiers";

const { control, meta } = MODIFIERS;
const TAB = 9;
const ESC = 27;
const CHARACTER_NAMES: Record<number, string> = {
  9: "TAB",
  13: "RET",
  27: "ESC",
  32: "SPC",
  127: "DEL",
};

function describeCharacter(event: number): number[] {
  const char = event & CHARACTER_MASK;
  const modifiers = event & ~CHARACTER_MASK;
  const name = char === TAB && modifiers & meta ? undefined : CHARACTER_NAMES[char];
  if (name) return charsOf(prefixesOf(modifiers) + name);
  if (char >= 32) return [...charsOf(prefixesOf(modifiers)), char];
  return charsOf(prefixesOf(modifiers | control) + String.fromCharCode(downcaseChar(char + 64)));
}

export function describe(event: Value, bracketed = true): number[] {
  if (event instanceof Cons && typeof event.car === "number" && typeof event.cdr === "number") {
    return [...describeCharacter(event.car), ...charsOf(".."), ...describeCharacter(event.cdr)];
  }
  const type = eventType(isEventDescription(event) ? convertEventList(event) : event);
  if (typeof type === "number") return describeCharacter(type);
  if (type instanceof LispString) return type.chars;
  if (!(type instanceof LispSymbol)) error("KEY must be an integer, cons, symbol, or string");
  return charsOf(
    bracketed ? type.name.replace(/^((?:[ACHMSs]-(?=..))*)(.*)$/s, "$1<$2>") : type.name,
  );
}

/** ESC and a character after it are shown as one meta character. */
function foldEscapes(events: readonly Value[]): Value[] {
  const folded: Value[] = [];
  for (const event of events) {
    const joins = folded.at(-1) === ESC && typeof event === "number" && event !== ESC;
    if (joins && !(event & meta)) folded[folded.length - 1] = event | meta;
    else folded.push(event);
  }
  return folded;
}

export const keyDescription = (events: readonly Value[]): LispString =>
  new LispString(
    foldEscapes(events)
      .flatMap((event) => [32, ...describe(event)])
      .slice(1),
  );

/** Like `key-description`. */
export const describeKeys = (events: readonly Value[]): string => keyDescription(events).text;
