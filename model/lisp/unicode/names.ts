/** (elisp) Character Codes: the names of characters, as `npm run data:unicode` records them. */
import { MAX_UNICODE } from "../characters";
import recorded from "./name-data.json";
import { generalCategory } from "./properties";
import { encodeRuns, Runs, type Run } from "./runs";

interface Names {
  /** Each with "_" for a space, and "#" for the character's own code. */
  patterns: Runs;
  codes: Map<string, number>;
}

let expanded: Names | undefined;

function expand(): Names {
  let [start, pattern] = [0, ""];
  const runs = recorded.runs.split(" ").map((run): Run => {
    const [gap, value] = run.split(":");
    pattern = pattern.slice(0, parseInt(value[0], 36)) + value.slice(1);
    return [(start += parseInt(gap, 36)), pattern];
  });
  const names = runs.map(([char, name]) => [name.replaceAll("_", " "), char] as const);
  const aliases = Object.entries(JSON.parse(recorded.aliases) as Record<string, number>);
  return { patterns: new Runs(encodeRuns(runs)), codes: new Map([...names, ...aliases]) };
}

export function nameOfChar(char: number): string | undefined {
  if (char > MAX_UNICODE || generalCategory(char) === "Cn") return undefined;
  const code = [...char.toString(16).padStart(4, "0")].map(
    (digit) => "0123456789ABCDEF"[parseInt(digit, 16)],
  );
  const pattern = (expanded ??= expand()).patterns.at(char);
  return pattern.replaceAll("_", " ").replace("#", code.join("")) || undefined;
}

export function charFromName(name: string): number | undefined {
  const ownCode = parseInt(/-([0-9A-F]{4,6})$/.exec(name)?.[1] ?? "0", 16);
  if (nameOfChar(ownCode) === name) return ownCode;
  const char = /^[^#]+$/.test(name) ? (expanded ??= expand()).codes.get(name) : undefined;
  return char === undefined || generalCategory(char) === "Cn" ? undefined : char;
}
