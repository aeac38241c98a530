/** Writes a chapter's signatures as a feature, from what is recorded of GNU Emacs 30 and 28. */
import { isVariable } from "../../manual/definitions";
import type { IndexedChapter } from "../../manual/manual-index";
import { catalogOf } from "../../model/editions";
import { modelHas, type Part } from "../names/model-has";
import { TABLES, type Table } from "./tables";

/** Names that the reader takes only with backslashes, such as the backquote, are left out. */
const PLAIN_NAME = /^[\w+*/<>=%:-]+$/;

function namesIn(chapters: readonly IndexedChapter[], part: Part): string[] {
  const names = chapters
    .flatMap(({ nodes }) => nodes.flatMap(({ definitions }) => definitions))
    .filter(({ name, kind }) => PLAIN_NAME.test(name) && isVariable(kind) === (part === "variable"))
    .map(({ name }) => name);
  return [...new Set(names)];
}

/** Nothing unless every build of the edition has the name without `require`, and the model too. */
function rowIn(edition: "30" | "28", table: Table, name: string): string[] | undefined {
  const catalog = catalogOf(edition);
  const facts = catalog.names.facts(name);
  const presence = facts?.[table.part]?.presence;
  if (!facts || !(presence === "fresh" || presence === "autoload")) return undefined;
  const cells = modelHas(catalog, name, table.part) ? table.row(facts) : undefined;
  return cells && [name, ...cells];
}

function rowsByTag(table: Table, names: readonly string[]): Record<string, string[][]> {
  const rows: Record<string, string[][]> = { "": [], "@since:30": [], "@until:28": [] };
  for (const name of names) {
    // What builds of 30 disagree on, those of 28 are likely to as well.
    if (catalogOf("30").names.facts(name)?.[table.part]?.presence === "varies") continue;
    const [current, older] = [rowIn("30", table, name), rowIn("28", table, name)];
    if (current && current.join() === older?.join()) rows[""].push(current);
    else {
      if (current) rows["@since:30"].push(current);
      if (older) rows["@until:28"].push(older);
    }
  }
  return rows;
}

function gherkinTable(rows: readonly string[][]): string[] {
  const cells = rows.map((row) => row.map((cell) => cell.replace(/[\\|]/g, "\\$&")));
  const widths = cells[0].map((_, column) => Math.max(...cells.map((row) => row[column].length)));
  return cells.map((row) => `| ${row.map((cell, i) => cell.padEnd(widths[i])).join(" | ")} |`);
}

function ruleLines(table: Table, names: readonly string[]): string[] {
  const examples = Object.entries(rowsByTag(table, names))
    .filter(([, rows]) => rows.length > 0)
    .flatMap(([tag, rows]) => [
      "",
      ...(tag ? [`      ${tag}`] : []),
      "      Examples:",
      ...gherkinTable([[table.part, ...table.columns], ...rows]).map((line) => `        ${line}`),
    ]);
  if (examples.length === 0) return [];
  const steps = table.steps.map((step, index) => `      ${index === 0 ? "Then" : "And"} ${step}`);
  return [
    "",
    `  Rule: ${table.rule}`,
    "",
    `    Scenario Outline: ${table.title}`,
    ...steps,
    ...examples,
  ];
}

/** Undefined when the model has none of the chapters' definitions. */
export function signatureFeature(chapters: readonly IndexedChapter[]): string | undefined {
  const rules = TABLES.flatMap((table) => ruleLines(table, namesIn(chapters, table.part)));
  if (rules.length === 0) return undefined;
  const [{ name, folder }] = chapters;
  const heading = [
    `# Written by \`npm run signatures ${folder}\`.`,
    "@signature",
    `Feature: Signatures in ${name}`,
    `  Manual: (elisp) ${name}`,
  ];
  return `${[...heading, ...rules].join("\n")}\n`;
}
