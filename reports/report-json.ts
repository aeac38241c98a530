import type { Report } from "./report";

/** An object's text, left open after a last key whose value is a list. */
const upToList = (others: object, key: string): string =>
  JSON.stringify({ ...others, [key]: [] }).slice(0, -"]}".length);

/** In pieces, with a line for each scenario, so that the whole text is never in memory. */
export function* reportJson({ runs, ...report }: Report): Iterable<string> {
  yield upToList(report, "runs");
  for (const [index, { scenarios, ...run }] of runs.entries()) {
    yield `${index > 0 ? "," : ""}\n${upToList(run, "scenarios")}`;
    for (const [at, scenario] of scenarios.entries()) {
      yield `${at > 0 ? "," : ""}\n${JSON.stringify(scenario)}`;
    }
    yield "\n]}";
  }
  yield "\n]}\n";
}
