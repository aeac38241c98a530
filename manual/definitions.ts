/** The Lisp functions and variables that a node defines, in lines such as ` -- Function: car list`. */

export type DefinitionKind =
  "function" | "command" | "macro" | "special-form" | "variable" | "option" | "constant";

export interface Definition {
  name: string;
  kind: DefinitionKind;
}

/** By the manual's word for it. Anything else, such as a face or a type, is no Lisp definition. */
const KINDS: [RegExp, DefinitionKind][] = [
  [/special form/i, "special-form"],
  [/macro/i, "macro"],
  [/command/i, "command"],
  [/function|method/i, "function"],
  [/option/i, "option"],
  [/variable|hook/i, "variable"],
  [/constant/i, "constant"],
];

export const DEFINITION_LINE = /^ +-- ([A-Za-z][A-Za-z -]*): (\S+)(.*)$/;

/** A function with a type before its name, or a macro in capitals. */
const isInC = (kind: DefinitionKind, name: string, rest: string): boolean =>
  kind === "function" ? /^\w+ [\w *]*\w \(/.test(name + rest) : /^[A-Z]+_[A-Z_]+$/.test(name);

export const isVariable = (kind: DefinitionKind): boolean =>
  kind === "variable" || kind === "option" || kind === "constant";

export function definitionsIn(text: string): Definition[] {
  const found = new Map<string, Definition>();
  for (const line of text.split("\n")) {
    const [, category = "", name, rest] = DEFINITION_LINE.exec(line) ?? [];
    const kind = KINDS.find(([pattern]) => pattern.test(category))?.[1];
    if (kind && !isInC(kind, name, rest)) found.set(`${kind} ${name}`, { name, kind });
  }
  return [...found.values()];
}
