/** (elisp) Text Representations, Character Codes: characters as bytes, and as the host's text. */

/** The character codes from here up stand for the raw bytes 128 to 255 in multibyte text. */
export const FIRST_RAW_BYTE = 0x3fff80;
export const MAX_CHAR = 0x3fffff;
export const MAX_UNICODE = 0x10ffff;

export const isRawByte = (char: number): boolean => char >= FIRST_RAW_BYTE;

/** Whether a character of multibyte text stands for one byte. */
export const isByteChar = (char: number): boolean => char < 128 || isRawByte(char);

/** A byte of unibyte text, as multibyte text holds it. */
export const toRawByte = (byte: number): number =>
  byte < 128 ? byte : FIRST_RAW_BYTE + byte - 128;

export const isUnicodeScalar = (char: number): boolean =>
  char < 0xd800 || (char > 0xdfff && char <= MAX_UNICODE);

/** The first character that takes one byte, two bytes and so on. */
const FIRST_OF_LENGTH = [0, 0x80, 0x800, 0x10000, 0x200000];

/** How many bytes a character takes in multibyte text. */
export function byteLength(char: number): number {
  if (char < 128) return 1;
  return isRawByte(char) ? 2 : 1 + FIRST_OF_LENGTH.findLastIndex((first) => char >= first);
}

/** The bytes of `string-as-unibyte`: UTF-8 extended to five bytes, and a raw byte as itself. */
export function encodeChars(chars: readonly number[]): number[] {
  const bytes: number[] = [];
  for (const char of chars) {
    let trailing = isRawByte(char) ? 0 : byteLength(char) - 1;
    const lead = trailing === 0 ? 0 : 0xff80 >> trailing;
    bytes.push((lead | (char >> (6 * trailing))) & 255);
    while (trailing-- > 0) bytes.push(0x80 | ((char >> (6 * trailing)) & 63));
  }
  return bytes;
}

/** The character whose shortest encoding starts at the index. A stray byte is a raw byte. */
export function decodeCharAt(
  bytes: readonly number[],
  index: number,
): [char: number, length: number] {
  const lead = bytes[index];
  const length = Math.clz32(~lead << 24);
  let char = length > 1 && length <= FIRST_OF_LENGTH.length ? lead & (0x7f >> length) : -1;
  for (let next = index + 1; char >= 0 && next < index + length; next++) {
    char = bytes[next] >> 6 === 2 ? char * 64 + (bytes[next] & 63) : -1;
  }
  const isValid = char >= 0 && char >= FIRST_OF_LENGTH[length - 1] && !isRawByte(char);
  return isValid ? [char, length] : [toRawByte(lead), 1];
}

/** The characters of `string-as-multibyte`. */
export function decodeBytes(bytes: readonly number[]): number[] {
  const chars: number[] = [];
  for (let index = 0; index < bytes.length;) {
    const [char, length] = decodeCharAt(bytes, index);
    chars.push(char);
    index += length;
  }
  return chars;
}

/*
 * A host string holds any Lisp text without loss. A Unicode scalar is itself. The rest are written
 * in low surrogates, which never pair up: a high byte of unibyte text as one, from BYTE_UNITS, and
 * any other code as three, one from LEAD_UNITS and two of nine bits from TRAIL_UNITS.
 */
const BYTE_UNITS = 0xdc00;
const LEAD_UNITS = 0xdd00;
const TRAIL_UNITS = 0xde00;

export const isByteUnit = (code: number): boolean => code >= BYTE_UNITS + 128 && code < LEAD_UNITS;

/** The character that starts at an index of host text. A high byte is given as a raw byte. */
export function charInText(text: string, index: number): number {
  const code = text.codePointAt(index) as number;
  if (code < BYTE_UNITS || code >= LEAD_UNITS + 16) return code;
  if (code < LEAD_UNITS) return isByteUnit(code) ? toRawByte(code & 255) : code;
  const [middle, last] = [text.charCodeAt(index + 1) & 511, text.charCodeAt(index + 2) & 511];
  return ((code & 15) << 18) | (middle << 9) | last;
}

/** How many code units that character takes. */
export function unitsInText(text: string, index: number): number {
  const code = text.codePointAt(index) as number;
  return code > 0xffff ? 2 : code >= LEAD_UNITS && code < LEAD_UNITS + 16 ? 3 : 1;
}

export function charsOf(text: string): number[] {
  const chars: number[] = [];
  for (let index = 0; index < text.length; index += unitsInText(text, index)) {
    chars.push(charInText(text, index));
  }
  return chars;
}

export function textOfChar(char: number): string {
  if (isUnicodeScalar(char)) return String.fromCodePoint(char);
  const trail = (bits: number): number => TRAIL_UNITS | (bits & 511);
  return String.fromCharCode(LEAD_UNITS | ((char >> 18) & 15), trail(char >> 9), trail(char));
}

export function textOf(chars: readonly number[]): string {
  let text = "";
  for (const char of chars) text += textOfChar(char);
  return text;
}

export function textOfBytes(bytes: readonly number[]): string {
  let text = "";
  for (const byte of bytes) text += String.fromCharCode(byte < 128 ? byte : BYTE_UNITS + byte);
  return text;
}

/** Whether host text has only ASCII and bytes. */
export const isUnibyteText = (text: string): boolean => !/[^\0-\x7f\udc80-\udcff]/u.test(text);

/** Host text with each byte taken for the character of the same code. */
export const bytesAsLatin1 = (text: string): string =>
  text.replace(/[\udc80-\udcff]/gu, (unit) => String.fromCharCode(unit.charCodeAt(0) & 255));
