/** (elisp) Output Variables */
import { print, type PrintOptions } from "./printer";
import { LispString, str, type Value } from "./values";
import { getValue, isSet } from "./variables";
import { above, extensionPoint } from "./up-calls";

function limit(variable: string): number | undefined {
  const value = getValue(variable);
  return typeof value === "number" && value >= 0 ? value : undefined;
}

/** The chapter on printing puts in one that heeds its further variables. */
export const printers = extensionPoint<typeof print>();

/** Prints as `prin1-to-string` does, heeding the session's variables. */
export function printToString(
  value: Value,
  readably: boolean,
  bytes: PrintOptions["bytes"] = "escaped",
): LispString {
  const options: PrintOptions = {
    bytes,
    readably,
    escapeNewlines: isSet(above("print-escape-newlines")),
    escapeControl: isSet(above("print-escape-control-characters")),
    escapeMultibyte: isSet(above("print-escape-multibyte")),
    spellOutQuotes: !isSet(above("print-quoted")),
    circle: isSet(above("print-circle")),
    gensym: isSet(above("print-gensym")),
    length: limit("print-length"),
    level: limit("print-level"),
  };
  return str((printers()[0] ?? print)(value, options));
}
