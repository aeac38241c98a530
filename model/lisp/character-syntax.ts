/** (elisp) Character Type: the backslash escapes of character and string literals. */
import {
  charInText,
  isByteUnit,
  isUnicodeScalar,
  MAX_UNICODE,
  textOfChar,
  unitsInText,
} from "./characters";
import { policy } from "./session";
import { error, signal, unsupported } from "./signals";
import { str } from "./values";

export const MODIFIER_BITS = {
  alt: 1 << 22,
  super: 1 << 23,
  hyper: 1 << 24,
  shift: 1 << 25,
  control: 1 << 26,
  meta: 1 << 27,
} as const;

export const CHARACTER_MASK = MODIFIER_BITS.alt - 1;

const NAMED_ESCAPES: Record<string, number> = {
  a: 7,
  b: 8,
  t: 9,
  n: 10,
  v: 11,
  f: 12,
  r: 13,
  e: 27,
  s: 32,
  d: 127,
};

const MODIFIER_ESCAPES: Record<string, number> = {
  A: MODIFIER_BITS.alt,
  s: MODIFIER_BITS.super,
  H: MODIFIER_BITS.hyper,
  S: MODIFIER_BITS.shift,
  M: MODIFIER_BITS.meta,
};

/** A place in the text being read. */
export class Cursor {
  constructor(
    readonly text: string,
    public index: number = 0,
  ) {}

  /** Consumes what a sticky pattern matches here. */
  take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.index;
    const match = pattern.exec(this.text);
    if (match) this.index = pattern.lastIndex;
    return match;
  }

  /** A high byte of unibyte text counts as the character of that code. */
  nextChar(): number {
    const { text, index } = this;
    if (index >= text.length) signal("end-of-file");
    this.index += unitsInText(text, index);
    const unit = text.charCodeAt(index);
    return isByteUnit(unit) ? unit & 255 : charInText(text, index);
  }
}

/** Whether control also has codes for Latin-1 letters, which depend on how the letter is written. */
export const controlsLatin1 = policy(false);

function withControl(char: number): number {
  const base = char & CHARACTER_MASK;
  const modifiers = char & ~CHARACTER_MASK;
  if (base >= 192 && base < 256 && controlsLatin1()) unsupported("control of a Latin-1 letter");
  if (base === 63) return 127 | modifiers;
  const hasControlCode = (base >= 64 && base <= 95) || (base >= 97 && base <= 122);
  return hasControlCode ? (base & 31) | modifiers : char | MODIFIER_BITS.control;
}

export function readCharacter(cursor: Cursor): number {
  const char = cursor.nextChar();
  return char === 92 ? readEscape(cursor, false) : char;
}

function hexadecimalCode(digits: string): number {
  const code = parseInt(digits, 16);
  if (code >= 2 * MODIFIER_BITS.meta)
    error(`Hex character out of range: \\x${digits.replace(/^0+/, "").slice(0, 8)}...`);
  return code;
}

const unicodeCode = (code: number): number =>
  code > MAX_UNICODE ? error(`Non-Unicode character: 0x${code.toString(16)}`) : code;

/** In a character literal. A string skips it before it gets here. */
export const escapedNewline = policy((): number =>
  error("Invalid escape char syntax: \\<newline>"),
);

function incompleteUnicode(letter: string, cursor: Cursor): never {
  const digits = cursor.take(/[\da-fA-F]*/y)?.[0];
  if (cursor.index >= cursor.text.length)
    error(`Malformed Unicode escape: \\${letter}${parseInt(`0${digits}`, 16).toString(16)}`);
  const char = cursor.nextChar();
  return error(`Non-hex character used for Unicode escape: ${textOfChar(char)} (${char})`);
}

/** A modifier without its dash, or `x` without a digit. */
export const lacksContinuation = policy((letter: string): number => {
  const wanted = letter === "x" ? "hex digit" : "-";
  return error(`Invalid escape char syntax: \\${letter} not followed by ${wanted}`);
});

/** What is done about the letter of an escape, when the rest of it does not follow. */
function incompleteEscape(letter: string, cursor: Cursor): number {
  if (letter === "N") signal("invalid-read-syntax", str("Expected opening brace after \\N"));
  if (letter === "u" || letter === "U") incompleteUnicode(letter, cursor);
  return lacksContinuation()(letter);
}

/** Reads what follows a backslash. */
export function readEscape(cursor: Cursor, inString: boolean): number {
  if (!inString && cursor.take(/(?:[ACHMSs]-|\^)$/y)) unsupported("a modifier at the end of input");
  if (cursor.take(/C-|\^/y)) return withControl(readCharacter(cursor));
  const modifier = cursor.take(inString ? /([AHSM])-/y : /([AsHSM])-/y);
  if (modifier) return readCharacter(cursor) | MODIFIER_ESCAPES[modifier[1]];
  const octal = cursor.take(/[0-7]{1,3}/y);
  if (octal) return parseInt(octal[0], 8);
  const hex = cursor.take(/x([\da-fA-F]+)/y);
  if (hex) return hexadecimalCode(hex[1]);
  const unicode = cursor.take(/u([\da-fA-F]{4})|U([\da-fA-F]{8})/y);
  if (unicode) return unicodeCode(parseInt(unicode[1] ?? unicode[2], 16));
  const named = cursor.take(/N\{U\+([\da-fA-F]+)\}/y);
  if (named) {
    const code = parseInt(named[1], 16);
    return isUnicodeScalar(code) ? code : signal("invalid-read-syntax", str(`\\${named[0]}`));
  }
  if (cursor.take(/N\{/y)) unsupported("characters by Unicode name");
  const incomplete = cursor.take(/[ACHMSNuUx]/y)?.[0];
  if (incomplete) return incompleteEscape(incomplete, cursor);
  if (cursor.take(/\n/y)) return escapedNewline()();
  const char = cursor.nextChar();
  return NAMED_ESCAPES[textOfChar(char)] ?? char;
}
