/** (elisp) Coding System Basics: what each coding system makes of characters, bytes and line ends. */
import {
  addStringProperties,
  decodeBytes,
  decodeCharAt,
  encodeChars,
  isByteChar,
  isRawByte,
  LispString,
  multibyteChars,
  sym,
  toRawByte,
  unsupported,
  type LispSymbol,
} from "../lisp/kernel";
import {
  codingSystem,
  variantOf,
  type CodingSystem,
  type Encoding,
  type LineEnd,
} from "./coding-systems";

const [LF, CR, ESCAPE, SPACE, QUESTION_MARK] = [10, 13, 27, 32, 63];
const SIGNATURE = [0xef, 0xbb, 0xbf];
const NEWLINES = { unix: [LF], dos: [CR, LF], mac: [CR] };

export interface Converted {
  text: LispString;
  /** What `last-coding-system-used` becomes. */
  used: LispSymbol;
}

const isAscii = (char: number): boolean => char < 128;

function encodeChar(char: number, encoding: Encoding): number[] {
  if (isByteChar(char)) return [char & 255];
  if (encoding === "latin-1") return [char < 256 ? char : SPACE];
  return encoding === "ascii" ? [QUESTION_MARK] : encodeChars([char]);
}

export function encodeText(source: LispString, system: CodingSystem): Converted {
  const { name, family, lineEnd = "unix" } = system;
  const holdsUtf8 = !source.multibyte && decodeBytes(source.chars).length < source.chars.length;
  if (holdsUtf8 && (family.encoding === "ascii" || family.encoding === "latin-1"))
    unsupported("encoding bytes that spell characters in UTF-8, which Emacs takes for them");
  const spellsRawByte = (char: number, at: number): boolean =>
    (char & 0xfe) === 0xc0 && (source.chars[at + 1] & 0xc0) === 0x80;
  if (!source.multibyte && family.encoding !== "raw" && source.chars.some(spellsRawByte))
    unsupported("encoding bytes that spell a raw byte, which Emacs takes for it");
  const bytes = multibyteChars(source).flatMap((char) =>
    char === LF ? NEWLINES[lineEnd] : encodeChar(char, family.encoding),
  );
  return {
    text: new LispString(family.signature ? SIGNATURE.concat(bytes) : bytes, false),
    used: name,
  };
}

/** A byte that belongs to no character stays a raw byte, as do the bytes of a surrogate. */
function decodeUtf8(source: readonly number[]): number[] {
  const bytes = source.map((char) => (isByteChar(char) ? char & 255 : 0));
  const chars: number[] = [];
  for (let index = 0; index < bytes.length;) {
    if (bytes[index] === 0xf8 && bytes[index + 1] === 0x8f && bytes[index + 2] >= 0xbe) {
      unsupported("decoding the code of a raw byte");
    }
    const [char, length] = decodeCharAt(bytes, index);
    const isKept = length === 1 || (char >= 0xd800 && char <= 0xdfff);
    chars.push(isKept ? source[index] : char);
    index += isKept ? 1 : length;
  }
  return chars;
}

/** One bare linefeed makes it Unix, and a bare return beside CR LF does not make it Mac. */
function detectLineEnd(chars: readonly number[]): LineEnd | undefined {
  if (chars.some((char, index) => char === LF && chars[index - 1] !== CR)) return "unix";
  if (chars.includes(LF)) return "dos";
  return chars.includes(CR) ? "mac" : undefined;
}

function decodeLineEnds(chars: number[], lineEnd?: LineEnd): number[] {
  if (lineEnd === "mac") return chars.map((char) => (char === CR ? LF : char));
  return lineEnd === "dos"
    ? chars.filter((char, at) => char !== CR || chars[at + 1] !== LF)
    : chars;
}

/** Beyond ASCII and UTF-8, the choice depends on the language environment. */
function detectEncoding(chars: number[], system: CodingSystem): CodingSystem {
  const isDoubtful = (char: number): boolean =>
    char === 0 || char === ESCAPE || char === 14 || char === 15 || char > 0x10ffff;
  if (!chars.every(isByteChar) || decodeUtf8(chars).some(isDoubtful)) {
    unsupported("detecting the encoding of this text");
  }
  if (chars.every(isAscii)) return system;
  return codingSystem(sym(system.lineEnd ? `utf-8-${system.lineEnd}` : "utf-8"));
}

function decodeCharacters(chars: number[], { family }: CodingSystem): LispString {
  if (family.encoding === "utf-8") {
    const isSigned =
      family.signature && SIGNATURE.every((byte, at) => chars[at] === toRawByte(byte));
    return new LispString(decodeUtf8(isSigned ? chars.slice(SIGNATURE.length) : chars), true);
  }
  if (family.encoding !== "latin-1" && family.encoding !== "raw")
    return new LispString(chars, true);
  if (!chars.every(isByteChar)) unsupported("decoding text that is not bytes");
  const codes = chars.map((char) => char & 255);
  const text = new LispString(codes, family.encoding === "latin-1");
  if (text.multibyte && chars.some(isRawByte)) {
    addStringProperties(text, [sym("charset"), sym("iso-8859-1")]);
  }
  return text;
}

export function decodeText(source: LispString, wanted: CodingSystem): Converted {
  const chars = [...multibyteChars(source)];
  const system = wanted.family.encoding === "undecided" ? detectEncoding(chars, wanted) : wanted;
  if (chars.some((char, at) => char === CR && isRawByte(chars[at + 1])) && system.lineEnd === "dos")
    unsupported("decoding a high byte after a lone return, where Emacs may lose it");
  const detected = system.lineEnd ? undefined : detectLineEnd(chars);
  return {
    text: decodeCharacters(decodeLineEnds(chars, system.lineEnd ?? detected), system),
    used: detected ? variantOf(system.family, detected) : system.name,
  };
}

/** Whether the text is ASCII with nothing to convert, given the line end that would be converted. */
export function isTrivial(text: LispString, system: CodingSystem, lineEnd: number): boolean {
  if (system.family.signature || !text.chars.every(isAscii)) return false;
  return system.lineEnd === "unix" || !text.chars.includes(lineEnd);
}
