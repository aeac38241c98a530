/** (elisp) Output Variables */
import { print, type PrintOptions } from "./printer";
import { LispString, str, type Value } from "./values";
import { getValue, isSet } from "./variables";
import { above } from "./up-calls";

function limit(variable: string): number | undefined {
  const value = getValue(variable);
  return typeof value === "number" && value >= 0 ? value : undefined;
}

/** Prints as `prin1-to-string` does, heeding the session's variables. */
export function printToString(
  value: Value,
  readably: boolean,
  bytes: PrintOptions["bytes"] = "escaped",
): LispString {
  const text = print(value, {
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
  });
  return str(text);
}
