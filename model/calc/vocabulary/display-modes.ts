/** (calc) Display Modes, and Vector and Matrix Display Formats */
import {
  defvar,
  getValue,
  isSet,
  LispString,
  NIL,
  prin1,
  read,
  sym,
  T,
  unsupported,
  type Definition,
} from "../../lisp/kernel";

const DEFAULTS: Record<string, string> = {
  "calc-number-radix": "10",
  "calc-leading-zeros": "nil",
  "calc-word-size": "32",
  "calc-twos-complement-mode": "nil",
  "calc-group-digits": "nil",
  "calc-group-char": '","',
  "calc-point-char": '"."',
  "calc-float-format": "(float 0)",
  "calc-full-float-format": "(float 0)",
  "calc-frac-format": '(":" nil)',
  "calc-hms-format": String.raw`"%s@ %s' %s\""`,
  "calc-complex-format": "nil",
  "calc-vector-brackets": '"[]"',
  "calc-vector-commas": '","',
  "calc-matrix-brackets": "(R O)",
  "calc-break-vectors": "nil",
  "calc-display-strings": "nil",
  "calc-display-raw": "nil",
  "calc-display-just": "nil",
  "calc-display-origin": "nil",
  "calc-left-label": '""',
  "calc-right-label": '""',
  "calc-language": "nil",
  "calc-language-option": "nil",
};

export const displayModes: Definition[] = [
  ...Object.entries(DEFAULTS).map(([name, initial]) => defvar(name, () => read(initial))),
  defvar("calc-matrix-just", sym("center")),
  defvar("calc-full-vectors", T),
  defvar("calc-line-breaking", T),
  defvar("calc-line-numbering", T),
];

/** For a setting that no Calc command could have made, or that the model does not follow. */
export function refuseMode(name: string): never {
  return unsupported(`${name} set to ${prin1(getValue(name))}`);
}

export function requireModeOff(name: string): void {
  if (isSet(name)) refuseMode(name);
}

export function textMode(name: string): string {
  const value = getValue(name);
  return value instanceof LispString ? value.text : refuseMode(name);
}

export const optionalTextMode = (name: string): string | undefined =>
  getValue(name) === NIL ? undefined : textMode(name);

export function integerMode(name: string, least: number, most: number): number {
  const value = getValue(name);
  return typeof value === "number" && value >= least && value <= most ? value : refuseMode(name);
}
