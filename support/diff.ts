import { diffArrays } from "diff";
import { readDatum } from "./lisp-data";

const CONTEXT_LINES = 3;
/** Beyond this, two texts are simply different. */
const MOST_EDITS = 200;

function linesOf(printed: string): string[] | undefined {
  const datum = readDatum(printed);
  if (datum?.type !== "string") return undefined;
  const text = datum.chars.map((char) => String.fromCodePoint(Math.min(char, 0x10ffff))).join("");
  return text.split("\n");
}

/** What the eye would miss in a line that differs. */
const visible = (line: string): string =>
  line.replaceAll("\t", "→").replace(/ +$/, (blanks) => "·".repeat(blanks.length));

/** For two Lisp strings of which one has several lines: `-` is only expected, `+` only actual. */
export function lineDiff(expected: string, actual: string): string[] | undefined {
  const [before, after] = [linesOf(expected), linesOf(actual)];
  if (!before || !after || before.length + after.length === 2) return undefined;
  const changes = diffArrays(before, after, { maxEditLength: MOST_EDITS });
  if (!changes?.some(({ added, removed }) => added || removed)) return undefined;
  return changes.flatMap(({ added, removed, value }, index) => {
    if (added || removed) return value.map((line) => `${added ? "+" : "-"} ${visible(line)}`);
    const lines = value.map((line) => `  ${line}`);
    const head = index > 0 ? CONTEXT_LINES : 0;
    const tail = index < changes.length - 1 ? CONTEXT_LINES : 0;
    if (lines.length <= head + tail + 1) return lines;
    return [...lines.slice(0, head), "  …", ...lines.slice(lines.length - tail)];
  });
}
