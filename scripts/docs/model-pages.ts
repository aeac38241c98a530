/** What the model can say of itself: the manual's definitions that it has, and what it refuses. */
import { readdirSync } from "node:fs";
import { isVariable } from "../../manual/definitions";
import { bundledIndex, type IndexedChapter } from "../../manual/manual-index";
import { catalogOf } from "../../model/editions";
import { packagePath } from "../../support/package-root";
import { readText } from "../../support/read-text";
import { modelHas } from "../names/model-has";

const code = (name: string): string => (name.includes("`") ? `\`\` ${name} \`\`` : `\`${name}\``);
const listed = (names: Iterable<string>): string => [...new Set(names)].map(code).join(", ");

function chapterParts({ name: title, nodes }: IndexedChapter): string[] {
  const names = { has: new Set<string>(), newer: new Set<string>(), lacks: new Set<string>() };
  for (const { name, kind } of nodes.flatMap(({ definitions }) => definitions)) {
    const part = isVariable(kind) ? "variable" : "function";
    const isModelled = modelHas(catalogOf("30"), name, part);
    names[isModelled ? "has" : "lacks"].add(name);
    if (isModelled && !modelHas(catalogOf("28"), name, part)) names.newer.add(name);
  }
  if (names.has.size === 0) return [];
  return [
    `## ${title}`,
    `**Has ${names.has.size}:** ${listed(names.has)}`,
    ...(names.newer.size > 0 ? [`**Not on 28:** ${listed(names.newer)}`] : []),
    ...(names.lacks.size > 0 ? [`**Lacks ${names.lacks.size}:** ${listed(names.lacks)}`] : []),
  ];
}

export const definitionsPage = (): string[] => [
  "# The manual's definitions in the model",
  "The functions and variables of the Lisp manual that the model has and lacks, in the manual's order. It has none of a chapter that is not here. What it has may still [refuse](refusals.md) some uses.",
  ...bundledIndex("elisp").chapters.flatMap(chapterParts),
];

const REFUSAL = /\b(?:unsupported|unmodelledArgument)\(\s*(?:"((?:[^"\\]|\\.)*)"|`([^`]*)`)/g;
const UNMODELLED_VARIABLE = /\bdefunmodelled\(\s*"([^"]+)"/g;

function folderParts(folder: string): string[] {
  const source = readdirSync(packagePath("model", folder), { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".ts"))
    .map((file) => readText(packagePath("model", folder, file)))
    .join("\n");
  const messages = [...source.matchAll(REFUSAL)]
    .map(([, plain, template]) => plain ?? template.replace(/\$\{[^}]*\}/g, "…"))
    .filter((message) => /\w/.test(message))
    .map((message) => `- ${message.replace(/[*_<[`]/g, "\\$&")}`);
  const variables = [...source.matchAll(UNMODELLED_VARIABLE)].map(([, name]) => name).sort();
  const lines = [...new Set(messages)].sort();
  if (variables.length > 0) lines.push(`- other values of ${listed(variables)}`);
  return lines.length > 0 ? [`## ${folder}`, lines.join("\n")] : [];
}

export const refusalsPage = (): string[] => [
  "# What the model refuses",
  "The messages of `model-unsupported`, by folder of `model/`. They come on top of the [names that it lacks](definitions.md).",
  ...readdirSync(packagePath("model"), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => name)
    .sort()
    .flatMap(folderParts),
];
