import { createRequire } from "node:module";
import { MAX_UNICODE } from "./datum";

interface UnicodeNames {
  unicodeBaseName(code: number): string | undefined;
  unicodeAliases(code: number): Record<string, string[]> | undefined;
}

/** The library goes only from code to name, and is large, so it is loaded and searched on demand. */
export function characterNamed(name: string): number | undefined {
  const names: UnicodeNames = createRequire(__filename)("unicode-name");
  const wanted = name.replace(/\s+/g, " ").toUpperCase();
  for (let code = 0; code <= MAX_UNICODE; code++) {
    // A control character has only aliases.
    const known = code < 160 ? (names.unicodeAliases(code)?.control ?? []) : [];
    if (known.includes(wanted) || names.unicodeBaseName(code) === wanted) return code;
  }
  return undefined;
}
