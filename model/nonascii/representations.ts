/** (elisp) Text Representations, Converting Representations, Selecting a Representation: in strings. */
import {
  bytesOf,
  character,
  decodeBytes,
  defun,
  encodeChars,
  error,
  fixnum,
  isByteChar,
  isInteger,
  LispString,
  multibyteChars,
  policy,
  rest,
  signal,
  string,
  toRawByte,
  wrongType,
  type Check,
  type Definition,
} from "../lisp/kernel";

export const notUnibyteMessage = policy(
  (index: number): string => `Cannot convert character at index ${index} to unibyte`,
);

const toByte = (char: number, index: number): number =>
  isByteChar(char) ? char & 255 : error(notUnibyteMessage()(index));

const byte: Check<number> = (value) => {
  if (!isInteger(value)) return wrongType("integerp", value);
  return value >= 0 && value < 256 ? Number(value) : signal("args-out-of-range", value, 0, 255);
};

/** A string that has the wanted representation already is returned as it is. */
const conversion = (
  name: string,
  multibyte: boolean,
  convert: (text: LispString) => number[],
): Definition =>
  defun(name, [string], (text) =>
    text.multibyte === multibyte ? text : new LispString(convert(text), multibyte),
  );

export const representations: Definition[] = [
  defun("string-bytes", [string], (text) => bytesOf(text).length),
  defun("unibyte-string", [rest(byte)], (bytes) => new LispString(bytes, false)),
  defun("byte-to-string", [fixnum], (code) =>
    code < 0 || code > 255 ? error("Invalid byte") : new LispString([code], false),
  ),
  conversion("string-to-multibyte", true, multibyteChars),
  conversion("string-as-multibyte", true, ({ chars }) => decodeBytes(chars)),
  conversion("string-to-unibyte", false, ({ chars }) => chars.map(toByte)),
  conversion("string-as-unibyte", false, ({ chars }) => encodeChars(chars)),
  defun("multibyte-char-to-unibyte", [character], (char) =>
    char < 256 || isByteChar(char) ? char & 255 : -1,
  ),
  defun("unibyte-char-to-multibyte", [character], (char) =>
    char < 256 ? toRawByte(char) : error(`Not a unibyte character: ${char}`),
  ),
];
