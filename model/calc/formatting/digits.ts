/** (calc) Radix Modes, and Grouping Digits */
import { getValue, isSet, upcaseText } from "../../lisp/kernel";
import { vocabulary } from "../vocabulary/selection";
import { integerMode, refuseMode, textMode } from "../vocabulary/display-modes";

const LARGEST_WORD = 4096;

export const displayRadix = (): number => integerMode("calc-number-radix", 2, 36);

export const digitsOf = (natural: bigint, radix: number): string =>
  upcaseText(natural.toString(radix));

function paddedToWord(digits: string, radix: number): string {
  if (!isSet("calc-leading-zeros")) return digits;
  const bits = Math.abs(integerMode("calc-word-size", -LARGEST_WORD, LARGEST_WORD));
  return digits.padStart(digitsOf(2n ** BigInt(bits) - 1n, radix).length, "0");
}

/** Negative when the digits after the point are grouped too. */
function groupSize(): number {
  const size = getValue("calc-group-digits");
  if (size === 0) return refuseMode("calc-group-digits");
  if (typeof size === "number") return size;
  return [2, 16].includes(displayRadix()) ? 4 : 3;
}

function groupsOf(text: string, size: number, firstSize: number): string {
  const groups = [text.slice(0, firstSize)];
  for (let start = firstSize; start < text.length; start += size) {
    groups.push(text.slice(start, start + size));
  }
  return groups.join(textMode("calc-group-char"));
}

/** Groups an unsigned number. Its point is the first character that cannot be a digit. */
export function grouped(number: string): string {
  if (!isSet("calc-group-digits")) return number;
  const size = groupSize();
  const span = Math.abs(size);
  const point = number.search(/[^0-9a-zA-Z]|$/);
  const [whole, fraction] = [number.slice(0, point), number.slice(point)];
  return (
    groupsOf(whole, span, whole.length % span || span) +
    (size < 0 ? groupsOf(fraction, span, span + 1) : fraction)
  );
}

/** The digits of a natural number in the display radix, with no prefix. */
export function formatDigits(natural: bigint): string {
  const radix = displayRadix();
  return grouped(paddedToWord(digitsOf(natural, radix), radix));
}

export function radixPrefix(kind: "integer" | "float"): string {
  const radix = displayRadix();
  if (radix === 10) return "";
  const { radixMark = "#", integerPrefixes } = vocabulary();
  return (kind === "integer" ? integerPrefixes?.[radix] : undefined) ?? radix + radixMark;
}
