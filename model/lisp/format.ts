/** (elisp) Formatting Strings */
import { countFitting, widthOf } from "./char-width";
import { formatNumber, type Specification } from "./format-numbers";
import { symbolName } from "./interning";
import { allocatable } from "./limits";
import { character } from "./parameters";
import { printToString } from "./print-variables";
import { addStringProperties, concatStrings, sliceString, withPropertiesAdded } from "./sequences";
import { error, unsupported } from "./signals";
import { isNumber, LispString, LispSymbol, NIL, str, sym, textOf, type Value } from "./values";
import { getValue } from "./variables";
import { above } from "./up-calls";

const PERCENT = 37;
const SPECIFICATION = /^%(?:(\d+)\$)?([-+ #0]*)(\d*)(?:\.(\d*))?([^]?)/u;
const LONGEST_SPECIFICATION = 64;

const mismatch = (): never => error("Format specifier doesn’t match argument type");

/** Applies `text-quoting-style` to grave accents and apostrophes. */
export function curveQuotes(text: LispString): LispString {
  const style = getValue(above("text-quoting-style"));
  if (style === sym("grave")) return text;
  const [open, close] = style === sym("straight") ? [39, 39] : [0x2018, 0x2019];
  const chars = text.chars.map((char) => (char === 96 ? open : char === 39 ? close : char));
  return new LispString(chars, text.multibyte || chars.some((c) => c > 255), text.properties);
}

/** What `%s` or `%c` makes of a value. */
function plainText(value: Value, conversion: string): LispString {
  if (conversion === "c" && value instanceof LispSymbol && value.name.length === 1) {
    unsupported("%c of a one-letter symbol");
  }
  if (conversion === "c")
    return typeof value === "number" ? new LispString([character(value)]) : mismatch();
  if (value instanceof LispSymbol) return symbolName(value);
  return value instanceof LispString ? value : printToString(value, false);
}

function convert(value: Value, specification: Specification): LispString {
  const { conversion, precision } = specification;
  if ("dioxXefg".includes(conversion)) {
    return isNumber(value) ? str(formatNumber(value, specification)) : mismatch();
  }

  if (!"csS".includes(conversion)) error(`Invalid format operation %${conversion}`);
  const text = conversion === "S" ? printToString(value, true) : plainText(value, conversion);
  if (precision === undefined) return text;
  return sliceString(text, 0, precision === 0 ? 0 : countFitting(text.chars, precision));
}

function pad(text: LispString, { flags, width }: Specification): LispString {
  const padding = str(" ".repeat(width && Math.max(0, width - widthOf(text.chars))));
  if (!flags.includes("-")) return concatStrings([padding, text]);
  const padded = concatStrings([text, padding]);
  // Padding on the right continues the properties of the last character.
  if (text.chars.length > 0) {
    padded.properties?.fill(padded.properties[text.chars.length - 1], text.chars.length);
  }
  return padded;
}

/** Lays the template's properties under those that came with the arguments. */
function inheritProperties(result: LispString, template: LispString, origins: number[]): void {
  const own = result.properties;
  result.properties = undefined;
  const layers = [origins.map((origin) => template.properties?.[origin]), own ?? []];
  for (const layer of layers) {
    for (let start = 0, end = 1; start < layer.length; start = end++) {
      while (end < layer.length && layer[end] === layer[start]) end++;
      addStringProperties(result, layer[start] ?? [], start, end);
    }
  }
}

/** Like `format`. */
export function format(template: LispString, args: readonly Value[]): LispString {
  const { chars, multibyte } = template;
  const isBare = chars.length === 2 && template.text === "%s" && !template.properties;
  if (isBare && args[0] instanceof LispString) return args[0];
  const parts = [new LispString([], multibyte)];
  const origins: number[] = [];
  let nextArgument = 0;
  for (let index = 0; index < chars.length;) {
    if (chars[index] !== PERCENT) {
      const start = index;
      while (index < chars.length && chars[index] !== PERCENT) origins.push(index++);
      parts.push(new LispString(chars.slice(start, index), multibyte));
      continue;
    }
    const source = textOf(chars.slice(index, index + LONGEST_SPECIFICATION));
    const [whole, field, flags, width, precision, conversion] = SPECIFICATION.exec(source) ?? [""];
    if (!conversion) error("Format string ends in middle of format specifier");
    if (field) nextArgument = Number(field) - 1;
    let part = str("%");
    if (conversion !== "%") {
      const specification = {
        flags,
        width: allocatable(Number(width)),
        precision: precision === undefined ? undefined : allocatable(Number(precision)),
        conversion,
      };
      if (nextArgument >= args.length) error("Not enough arguments for format string");
      const value = nextArgument < 0 ? template : (args[nextArgument] ?? NIL);
      part = pad(convert(value, specification), specification);
      nextArgument++;
    }
    parts.push(part);
    part.chars.forEach(() => origins.push(index));
    index += whole.length;
  }
  const result = concatStrings(parts);
  if (!template.properties) return withPropertiesAdded(result);
  inheritProperties(result, template, origins);
  return result;
}

/** Like `format-message`. */
export const formatMessage = (template: LispString, args: readonly Value[]): LispString =>
  format(curveQuotes(template), args);
