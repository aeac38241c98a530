/** (elisp) Describing Characters */
import {
  anything,
  anythingOrNil,
  CHARACTER_MASK,
  charsOf,
  Cons,
  defun,
  error,
  flag,
  LispString,
  LispSymbol,
  policy,
  type Definition,
  type Value,
} from "../lisp/kernel";
import { eventInString, sequenceEvents } from "../commands/events/keys";
import {
  convertEventList,
  eventType,
  isEventDescription,
  MODIFIERS,
  prefixesOf,
} from "../commands/events/modifiers";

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

/** Whether a Latin-1 character counts as a meta character in a multibyte string too. */
export const latin1IsDescribedAsMeta = policy(false);

function describeCharacter(event: number): number[] {
  const char = event & CHARACTER_MASK;
  const modifiers = event & ~CHARACTER_MASK;
  const name = char === TAB && modifiers & meta ? undefined : CHARACTER_NAMES[char];
  if (name) return charsOf(prefixesOf(modifiers) + name);
  if (char >= 32) return [...charsOf(prefixesOf(modifiers)), char];
  return charsOf(prefixesOf(modifiers | control) + String.fromCharCode(char + 64).toLowerCase());
}

function describe(event: Value, bracketed = true): number[] {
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

const keyDescription = (events: readonly Value[]): LispString =>
  new LispString(
    foldEscapes(events)
      .flatMap((event) => [32, ...describe(event)])
      .slice(1),
  );

/** Like `key-description`. */
export const describeKeys = (events: readonly Value[]): string => keyDescription(events).text;

function describedEvents(keys: Value): Value[] {
  if (!(keys instanceof LispString && latin1IsDescribedAsMeta())) return sequenceEvents(keys);
  return keys.chars.map((char) => (char < 256 ? eventInString(char) : char));
}

export const describingKeys: Definition[] = [
  defun("key-description", [anything, anythingOrNil], (keys, prefix) =>
    keyDescription([...describedEvents(prefix), ...describedEvents(keys)]),
  ),
  defun(
    "single-key-description",
    [anything, flag],
    (event, bare) => new LispString([...describe(event, !bare)]),
  ),
];
