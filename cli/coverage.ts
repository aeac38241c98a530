import { existsSync } from "node:fs";
import { coverageOf } from "../manual/coverage";
import { coverageJson } from "../manual/coverage-json";
import { scopeProblems, wrongCitations } from "../manual/coverage-problems";
import { search } from "../manual/coverage-search";
import { describeManuals, describeMatch } from "../manual/coverage-text";
import { BUNDLED_MANUALS, bundledIndex, indexOf, type ManualIndex } from "../manual/manual-index";
import { readManual } from "../manual/read-manual";
import { bundledScope, NO_SCOPE } from "../manual/scope";
import { loadOpenCases } from "../runner/load-cases";
import { EXIT, say, warn } from "./output";

interface CoverageFlags {
  manual?: string;
  features?: string[];
  json?: boolean;
}

/** The features to set against a user's manual. No path stands for the bundled suite. */
function featuresFor({ name }: ManualIndex): string[] {
  if (existsSync("features")) return ["features"];
  return BUNDLED_MANUALS.some((bundled) => bundled === name) ? [] : ["."];
}

export async function coverage(name: string | undefined, flags: CoverageFlags): Promise<number> {
  const own = flags.manual === undefined ? undefined : indexOf(readManual(flags.manual, warn));
  const indices = own ? [own] : BUNDLED_MANUALS.map(bundledIndex);
  const { cases } = await loadOpenCases({ paths: flags.features ?? (own && featuresFor(own)) });
  const isBundled = !own && !flags.features;
  const scope = isBundled ? bundledScope() : NO_SCOPE;
  const chapters = coverageOf(indices, cases, scope.leftOut);
  const matches = name === undefined ? undefined : search(chapters, name);

  if (flags.json) say(JSON.stringify(coverageJson(chapters, scope, matches), null, 1));
  else say(matches?.map(describeMatch).join("\n\n") ?? describeManuals(chapters, scope));

  // A user's features may cite other manuals as well.
  const citing = cases.filter(
    ({ manual }) => isBundled || indices.some((index) => manual?.startsWith(`(${index.name})`)),
  );
  if (citing.length === 0)
    warn(`warning: no feature has a line "Manual: (${indices[0].name}) NODE"`);
  const problems = [...wrongCitations(chapters, citing), ...scopeProblems(chapters, scope)];
  for (const problem of problems) warn(`${isBundled ? "error" : "warning"}: ${problem}`);
  return isBundled && problems.length > 0 ? EXIT.failure : EXIT.expected;
}
