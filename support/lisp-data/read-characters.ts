/** (elisp) Character Type, Syntax for Strings */
import { characterNamed } from "./character-names";
import { isRawByte, MAX_CHAR, MAX_UNICODE, RAW_BYTE_BASE, type LispString } from "./datum";
import { refuse, type Scanner } from "./scanner";

const MODIFIERS = { A: 2 ** 22, s: 2 ** 23, H: 2 ** 24, S: 2 ** 25, C: 2 ** 26, M: 2 ** 27 };
const LARGEST_WITH_MODIFIERS = 2 ** 28 - 1;
const NAMED: Record<string, number> = {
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

const isLetter = (code: number): boolean => code < 128 && /[a-z]/i.test(String.fromCharCode(code));

function withControl(char: number): number {
  const base = char & MAX_CHAR;
  if (base === 63) return char + 64;
  return isLetter(base) || (base >= 64 && base <= 95)
    ? char - base + (base & 31)
    : char | MODIFIERS.C;
}

const atMost = (code: number, limit: number): number =>
  code <= limit ? code : refuse(`#x${code.toString(16)} is too large for this escape`);

function namedCharacter(name: string): number {
  const digits = /^U\+([\da-f]+)$/i.exec(name)?.[1];
  if (!digits) return characterNamed(name) ?? refuse(`no character is named ${name}`);
  const code = atMost(parseInt(digits, 16), MAX_UNICODE);
  return code >= 0xd800 && code <= 0xdfff ? refuse(`${name} is a surrogate`) : code;
}

const byteOrCharacter = (code: number): number =>
  code >= 128 && code <= 255 ? RAW_BYTE_BASE + code : code;

function numericEscape(scanner: Scanner): number | undefined {
  const match = scanner.take(
    /([0-7]{1,3})|x([\da-fA-F]+)|(u[\da-fA-F]{4}|U[\da-fA-F]{8})|N\{([^}]*)\}/y,
  );
  if (!match) return undefined;
  const [, octal, hex, unicode, name] = match;
  if (octal) return byteOrCharacter(parseInt(octal, 8));
  if (unicode) return atMost(parseInt(unicode.slice(1), 16), MAX_UNICODE);
  if (!hex) return namedCharacter(name);
  const code = atMost(parseInt(hex, 16), LARGEST_WITH_MODIFIERS);
  return hex.length <= 2 ? byteOrCharacter(code) : code;
}

/** What follows a backslash, with its modifier bits. */
function escaped(scanner: Scanner): number {
  const prefix = scanner.take(/[AsHSCM](?=-)|\^/y)?.[0];
  if (prefix) {
    if (prefix !== "^") scanner.skip("-");
    const char = scanner.skip("\\") ? escaped(scanner) : scanner.nextChar();
    if (prefix === "^" || prefix === "C") return withControl(char);
    return char | MODIFIERS[prefix as keyof typeof MODIFIERS];
  }
  const code = numericEscape(scanner);
  if (code !== undefined) return code;
  const char = String.fromCodePoint(scanner.nextChar());
  if ("xuUNAHSCM\n".includes(char)) refuse(`the escape \\${char} is incomplete`);
  return NAMED[char] ?? (char.codePointAt(0) as number);
}

/** After the question mark. */
export function readCharacter(scanner: Scanner): number {
  const blank = scanner.take(/[ \t]/y);
  if (blank) return blank[0].charCodeAt(0);
  const char = scanner.skip("\\") ? escaped(scanner) : scanner.nextChar();
  if (!scanner.take(/(?![^\0- "';()[\]#?`,.])/y)) refuse("a character is followed by another");
  return isRawByte(char & MAX_CHAR) ? char - RAW_BYTE_BASE : char;
}

function withoutModifiers(char: number): number {
  const base = char & MAX_CHAR;
  const modifiers = char - base;
  if (modifiers === 0) return char;
  if (base < 128 && modifiers & MODIFIERS.M) {
    return RAW_BYTE_BASE + 128 + withoutModifiers(char - MODIFIERS.M);
  }
  if (modifiers === MODIFIERS.C && base === 32) return 0;
  if (modifiers === MODIFIERS.S && isLetter(base)) return base & ~32;
  return refuse("a string cannot hold a character with this modifier");
}

/**
 * After the opening quote. Emacs has no syntax for a multibyte string of raw bytes and ASCII alone,
 * so in what a target `printed`, a raw byte written by its code, as `\x3fffff`, marks one.
 */
export function readString(scanner: Scanner, printed: boolean): LispString {
  const chars: number[] = [];
  let marked = false;
  while (!scanner.skip('"')) {
    if (!scanner.skip("\\")) chars.push(scanner.nextChar());
    else if (scanner.skip("s")) chars.push(32);
    else if (!scanner.take(/[ \n]/y)) {
      if (printed && scanner.take(/(?=x3fff[89a-f][\da-f])/iy)) marked = true;
      chars.push(withoutModifiers(escaped(scanner)));
    }
  }
  const multibyte = marked || chars.some((char) => char > 127 && !isRawByte(char));
  return { type: "string", chars, multibyte };
}
