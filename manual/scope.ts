/** What the bundled suite leaves out on purpose, and the chapters that it declares whole. */
import { packagePath } from "../support/package-root";
import { readText } from "../support/read-text";

export interface LeftOut {
  /** The title of the chapter that it is listed under. */
  chapter: string;
  /** A section is a node with all the nodes below it. */
  kind: "node" | "section" | "definition";
  name: string;
  reason: string;
  /** File and line, for messages. */
  at: string;
}

export interface Scope {
  leftOut: LeftOut[];
  whole: { chapter: string; at: string }[];
  /** Lines that cannot be understood. */
  mistakes: string[];
}

export const NO_SCOPE: Scope = { leftOut: [], whole: [], mistakes: [] };

const linesOf = (source: string, file: string): { text: string; at: string }[] =>
  source
    .split("\n")
    .map((text, index) => ({ text: text.trim(), at: `${file}:${index + 1}` }))
    .filter(({ text }) => text !== "" && !text.startsWith("#"));

const [LEFT_OUT_FILE, WHOLE_FILE] = ["manual/left-out.txt", "manual/whole.txt"];

export function parseScope(leftOutSource: string, wholeSource: string): Scope {
  const whole = linesOf(wholeSource, WHOLE_FILE).map(({ text, at }) => ({ chapter: text, at }));
  const scope: Scope = { leftOut: [], whole, mistakes: [] };
  let chapter = "";
  for (const { text, at } of linesOf(leftOutSource, LEFT_OUT_FILE)) {
    const heading = /^\[(.+)\]$/.exec(text);
    const entry = /^(node|section|definition) (.+?) -- (\S.*)$/.exec(text);
    if (heading) chapter = heading[1];
    else if (entry) {
      const [kind, reason] = [entry[1] as LeftOut["kind"], entry[3]];
      const names = kind === "definition" ? entry[2].trim().split(/\s+/) : [entry[2].trim()];
      scope.leftOut.push(...names.map((name) => ({ chapter, kind, name, reason, at })));
    } else scope.mistakes.push(`${at}: expected "node|section|definition NAME -- REASON"`);
  }
  return scope;
}

export const bundledScope = (): Scope =>
  parseScope(readText(packagePath(LEFT_OUT_FILE)), readText(packagePath(WHOLE_FILE)));
