/** (elisp) Time Parsing: `format-seconds` */
import {
  anything,
  call,
  concatStrings,
  defun,
  downcaseText,
  error,
  findInString,
  floorDivide,
  format,
  groupBounds,
  isInteger,
  LispFloat,
  normalizeInteger,
  policy,
  roundDivide,
  sliceString,
  str,
  string,
  T,
  toRatio,
  withBindings,
  type LispString,
  type Value,
} from "../lisp/kernel";
import { timeInSeconds } from "./clock";

/** From the largest to the smallest. A specifier is the first letter of the name. */
const UNITS: [name: string, seconds: bigint][] = [
  ["year", 365n * 24n * 3600n],
  ["day", 24n * 3600n],
  ["hour", 3600n],
  ["minute", 60n],
  ["second", 1n],
];

/** Emacs 28 has no `%x`, keeps outer blanks, and lets the flags cut away everything. */
export const elapsedTimeRules = policy({
  flags: "zx",
  trims: true,
  countsFractions: true,
  mayBeEmpty: false,
});

/** The text with the units filled in, and where the flags may cut it. */
interface Expansion {
  text: LispString;
  firstNonZero?: number;
  trailingZeros?: number;
}

/** Checks the specifiers, and returns their letters in lower case. */
function specifiersOf({ text }: LispString): string[] {
  const { flags } = elapsedTimeRules();
  const used: string[] = [];
  for (const [, written] of text.matchAll(/%\.?\d*(?:,\d)?([^\n])/gu)) {
    const letter = downcaseText(written);
    if (letter === "%") continue;
    if (!`ydhms${flags}`.includes(letter)) error(`Bad format specifier: ‘${written}’`);
    if (used.includes(letter)) error(`Multiple instances of specifier: ‘${written}’`);
    used.push(letter);
  }
  const ranks = used.map((letter) => "ydhms".indexOf(letter)).filter((rank) => rank >= 0);
  if (ranks.length < used.length && ranks.some((rank, index) => rank < ranks[index - 1])) {
    error("Units are not in decreasing order of size");
  }
  return used;
}

/** The nearest whole number of seconds, and how far the time lies above the one below it. */
function splitSeconds(time: Value): [whole: bigint, fraction: number] {
  if (isInteger(time)) return [BigInt(time), 0];
  const seconds = timeInSeconds(time);
  return [roundDivide(...toRatio(new LispFloat(seconds))), seconds - Math.floor(seconds)];
}

function expand(template: LispString, time: Value): Expansion {
  const expansion: Expansion = { text: template };
  const [whole, fraction] = splitSeconds(time);
  let left = whole;
  for (const [name, size] of UNITS) {
    const { text } = expansion;
    const bounds = findInString(str(`%\\(\\.?[0-9]+\\)?\\(,[0-9]+\\)?\\(${name[0]}\\)`), text);
    if (!bounds) continue;
    const [width, decimals, letter] = [1, 2, 3].map((group) => {
      const range = groupBounds(group, bounds);
      return range ? sliceString(text, ...range).text : "";
    });
    const count = floorDivide(left, size);
    left -= count * size;
    const amount =
      size === 1n && fraction > 0
        ? new LispFloat(Number(count) + fraction)
        : normalizeInteger(count);
    if ((elapsedTimeRules().countsFractions ? amount : normalizeInteger(count)) === 0)
      expansion.trailingZeros ??= bounds[0];
    else
      Object.assign(expansion, {
        firstNonZero: expansion.firstNonZero ?? bounds[0],
        trailingZeros: undefined,
      });
    const directive = decimals ? `%${width.replace(".", "0")}.${decimals.slice(1)}f` : `%${width}d`;
    const unit = letter === name[0] ? "" : ` ${name}${count === 1n ? "" : "s"}`;
    const field = format(str(directive + unit), [amount]);
    expansion.text = concatStrings([
      sliceString(text, 0, bounds[0]),
      field,
      sliceString(text, bounds[1]),
    ]);
  }
  return expansion;
}

function applyFlags({ text, firstNonZero, trailingZeros }: Expansion, used: string[]): Value {
  const flagEnd = used.includes("z") ? findInString(str("%z"), text)?.[1] : undefined;
  const kept = used.includes("x") ? sliceString(text, 0, trailingZeros) : text;
  const start = flagEnd === undefined ? 0 : Math.min(flagEnd, firstNonZero ?? flagEnd);
  const rest = string(call("substring", kept, start));
  return rest.chars.length > 0 || elapsedTimeRules().mayBeEmpty ? rest : text;
}

function formatSeconds(template: LispString, time: Value): Value {
  const { flags, trims } = elapsedTimeRules();
  const used = specifiersOf(template);
  const cut = applyFlags(expand(template, time), used);
  const unflagged = call("replace-regexp-in-string", str(`%[${flags}]`), str(""), cut);
  const result = call("string-replace", str("%%"), str("%"), unflagged);
  return trims ? call("string-trim", result) : result;
}

export const elapsedTime = [
  defun("format-seconds", [string, anything], (template, time) =>
    withBindings({ "case-fold-search": T }, () => formatSeconds(template, time)),
  ),
];
