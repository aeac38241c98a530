/** A node's findings as the scenarios of a report: one for each stated result. */
import { createHash } from "node:crypto";
import type { ScenarioResult } from "../../reports/report";
import { abbreviate } from "../../support/text";
import { citationOf } from "../coverage";
import { placeOf, type ManualNode } from "../manual";
import { MARKERS, type Example } from "./example";
import type { Tried } from "./run-node";

export interface NodeExamples {
  manual: string;
  chapter: string;
  node: ManualNode;
  examples: Example[];
}

const [LONGEST_NAME, LONGEST_ACTUAL] = [120, 4000];

const oneLine = (text: string): string => text.replace(/\s+/g, " ").trim();
const inId = (name: string): string => name.toLowerCase().replace(/[\s#/]+/g, "-");

export function resultsOf(
  { manual, chapter, node, examples }: NodeExamples,
  tried: readonly Tried[],
): ScenarioResult[] {
  const copies = new Map<string, number>();
  /** From the example's own text, so that an edit elsewhere in the manual leaves it as it is. */
  const idOf = (statement: string): string => {
    const copy = (copies.get(statement) ?? 0) + 1;
    copies.set(statement, copy);
    const digest = createHash("sha1").update(statement).digest("hex").slice(0, 8);
    return `${inId(manual)}/${inId(node.name)}/${digest}${copy > 1 ? `~${copy}` : ""}`;
  };
  const formsUpTo = (last: number): string =>
    examples
      .filter((_, at) => at === last || (at < last && tried[at].hasRun))
      .map(({ form }) => form)
      .join("\n");
  return examples.flatMap(({ form = "", claims, about }, at) =>
    claims.map(({ kind, text, line }, index): ScenarioResult => {
      const expected = kind === "value" ? text : `${MARKERS[kind].sign} ${text}`;
      const statement = oneLine(`${form} ${MARKERS[kind].sign} ${text}`);
      const place = placeOf(node, line);
      const heading = {
        id: idOf(statement),
        ...place,
        chapter,
        feature: node.name,
        manual: citationOf(manual, node.name),
        rule: about,
        name: abbreviate(statement, LONGEST_NAME),
        tags: [],
        program: form,
      };
      const finding = tried[at].findings[index];
      if (!("actual" in finding)) return { ...heading, ...finding };
      const failure = {
        step: statement,
        line: place.line,
        expected,
        actual: abbreviate(finding.actual, LONGEST_ACTUAL),
        reproducer: `${formsUpTo(at)}\n;; expected: ${oneLine(expected)}`,
        missing: finding.missing,
      };
      return { ...heading, status: finding.status, failure };
    }),
  );
}
