import { abbreviate } from "../support/text";
import { markup, type Markup } from "./markup";
import { labelsOf, type Report, type Run } from "./report";
import { gradeOf, kindsIn, percent, scoreOf, scoreOfKind } from "./scores";

const ROW_HEIGHT = 20;
const COLOURS = {
  full: "#1a7f37",
  high: "#5f7a00",
  middle: "#9a6700",
  low: "#cf222e",
  none: "#6e7781",
};

/** Of 11-pixel Verdana, near enough. */
const widthOf = (texts: string[]): number =>
  Math.ceil(Math.max(...texts.map((text) => text.length)) * 6.6) + 12;

function messageOf({ scenarios, partial }: Run): string {
  const { skipped } = scoreOf(scenarios);
  const parts = [
    ...kindsIn(scenarios).map((kind) => `${kind} ${percent(scoreOfKind(scenarios, kind))}`),
    `${skipped} skipped`,
  ];
  return [...parts, ...(partial ? ["partial"] : [])].join(", ");
}

/** One row for each run. */
export function badgeSvg({ runs }: Report): string {
  const labels = labelsOf(runs).map((label) => `Emacs Lisp: ${abbreviate(label, 40)}`);
  const messages = runs.map(messageOf);
  const [left, right] = [widthOf(labels), widthOf(messages)];
  const row = (run: Run, index: number): Markup =>
    markup`<g transform="translate(0 ${index * (ROW_HEIGHT + 1)})">
<rect width="${left}" height="${ROW_HEIGHT}" fill="#444"/>
<rect x="${left}" width="${right}" height="${ROW_HEIGHT}" fill="${COLOURS[gradeOf(scoreOf(run.scenarios))]}"/>
<text x="6" y="14">${labels[index]}</text><text x="${left + 6}" y="14">${messages[index]}</text>
</g>\n`;
  return markup`<svg xmlns="http://www.w3.org/2000/svg" role="img" width="${left + right}" height="${runs.length * (ROW_HEIGHT + 1) - 1}" fill="#fff" font-family="Verdana,DejaVu Sans,sans-serif" font-size="11">
<title>${labels.map((label, index) => `${label}: ${messages[index]}`).join("; ")}</title>
${runs.map(row)}</svg>
`.source;
}
