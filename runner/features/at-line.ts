/** What FILE:LINE selects: the innermost example, table of examples, scenario or Rule there. */
import type { Feature, FeatureChild, Location, Tag } from "@cucumber/messages";

interface Part {
  start: number;
  /** Without parts of its own, it is a case, and this is the case's line. */
  line: number;
  parts?: Part[];
}

const partOf = (node: { location: Location; tags?: readonly Tag[] }, parts?: Part[]): Part => ({
  start: (node.tags?.[0] ?? node).location.line,
  line: node.location.line,
  parts,
});

function partsOf(children: readonly FeatureChild[]): Part[] {
  return children.flatMap(({ rule, scenario }) => {
    if (rule) return [partOf(rule, partsOf(rule.children))];
    if (!scenario) return [];
    const tables = scenario.examples.map((table) =>
      partOf(
        table,
        table.tableBody.map((row) => partOf(row)),
      ),
    );
    return [partOf(scenario, tables.length > 0 ? tables : undefined)];
  });
}

const casesIn = ({ line, parts }: Part): number[] => parts?.flatMap(casesIn) ?? [line];

function innermost(part: Part, line: number): Part {
  const inner = part.parts?.findLast(({ start }) => start <= line);
  return inner ? innermost(inner, line) : part;
}

/** The lines of the cases. */
export const casesAt = (feature: Feature, line: number): number[] =>
  casesIn(innermost(partOf(feature, partsOf(feature.children)), line));
