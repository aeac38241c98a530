/** (elisp) File Local Variables: finding the settings in a buffer's text. */
import { currentBuffer } from "../../buffers/buffer-list";
import {
  above,
  call,
  car,
  cdr,
  intern,
  LispString,
  policy,
  signal,
  str,
  sym,
  unsupported,
  type LispSymbol,
  type Value,
} from "../../lisp/kernel";

export type Setting = [variable: LispSymbol, value: Value];

export const MODE = sym("mode");
export const EVAL = sym("eval");

const LIST_REACH = 3000;

export const malformedListError = policy("user-error");

const malformed = (message: string): never => signal(malformedListError(), str(message));

/** The value that the text begins with, without text properties, and the text after it. */
function readValue(text: string): [Value, string] {
  const result = call(above("read-from-string"), str(text));
  const [chars, value, end] = [[...text], car(result), Number(cdr(result))];
  if (/#\d+[=#]/.test(chars.slice(0, end).join("")))
    unsupported("shared structure in a file-local value");
  return [
    value instanceof LispString ? call("substring-no-properties", value) : value,
    chars.slice(end).join(""),
  ];
}

const variableNamed = (name: string): LispSymbol => (/^mode$/i.test(name) ? MODE : intern(name));

/** The text between the marks. An interpreter line pushes it to the second line. */
function firstLineText(text: string): string | undefined {
  const [first, second = ""] = text
    .replace(/^[ \t\n]*/, (blanks) => (blanks.includes("\n") ? "\n" : ""))
    .split("\n", 2);
  const between = (line: string): string | undefined => /-\*-[ \t]*(.*?)[ \t]*-\*-/.exec(line)?.[1];
  return between(first) ?? (/^(#!|'\\")/.test(first) ? between(second) : undefined);
}

const accessibleText = (): string => currentBuffer().plainSubstring().text;

/** The mode in a first line that has nothing else, such as `-*- text -*-`. */
export function bareMode(): Value | undefined {
  const line = firstLineText(accessibleText()) ?? "";
  return /^[^ \t:;]+$/.test(line) ? intern(line) : undefined;
}

export function firstLineSettings(): Setting[] {
  const settings: Setting[] = [];
  let remaining = bareMode() ? "" : (firstLineText(accessibleText()) ?? "");
  while (remaining !== "") {
    const [opening, name] = /^([^\][;"'?()\\ \t\n]+)[ \t]*:[ \t]*/.exec(remaining) ?? [];
    if (opening === undefined) unsupported("a malformed line of file-local variables");
    const [value, after] = readValue(remaining.slice(opening.length));
    if (!/^coding$/i.test(name)) settings.push([variableNamed(name), value]);
    remaining = after.replace(/^[ \t;]*/, "");
  }
  return settings;
}

/** The lines of the list near the end, without the prefix and suffix that they share. */
function listLines(): string[] {
  const text = accessibleText();
  const start = Math.max(text.length - LIST_REACH, text.lastIndexOf("\n\f"), 0);
  const found = /Local Variables:[ \t]*(.*)\n?/i.exec(text.slice(start));
  if (!found) return [];
  const at = start + found.index;
  const [prefix, suffix] = [text.slice(text.lastIndexOf("\n", at) + 1, at), found[1]];
  const lines = text.slice(at + found[0].length).split("\n");
  const inside = (line: string): string => line.slice(prefix.length, line.length - suffix.length);
  const end = lines.findIndex(
    (line) =>
      line.startsWith(prefix) && line.endsWith(suffix) && /^[ \t]*End:[ \t]*$/i.test(inside(line)),
  );
  if (end < 0) call(above("message"), str("Local variables list is not properly terminated"));
  return lines.slice(0, Math.max(end, 0)).map((line) => {
    if (!line.startsWith(prefix)) malformed("Local variables entry is missing the prefix");
    if (!line.endsWith(suffix)) malformed("Local variables entry is missing the suffix");
    return inside(line);
  });
}

export function listSettings(): Setting[] {
  const settings: Setting[] = [];
  let remaining = listLines()
    .map((line) => `${line}\n`)
    .join("");
  while (remaining !== "") {
    const [opening, name] = /^[ \t]*([^\][;"'?()\\ \t\n]+)[ \t]*:[ \t]*/.exec(remaining) ?? [];
    if (opening === undefined)
      return malformed(`Malformed local variable line: "${remaining.split("\n")[0]}"`);
    const [value, after] = readValue(remaining.slice(opening.length));
    if (name !== "coding" && name !== "lexical-binding")
      settings.push([variableNamed(name), value]);
    remaining = after.slice(after.indexOf("\n") + 1);
  }
  return settings;
}
