/** Packs the names of an edition into the form that the model reads. */
import { isDeepStrictEqual } from "node:util";
import { encodeFacts, type NameFacts } from "../../model/lisp/names/facts";
import { ABSENT, groupOf, type StoredNames } from "../../model/lisp/names/name-list";
import { mergeBuilds, type Build } from "./builds";

/** The commonest first, which get the shortest indices. */
function propertyNames(all: Iterable<NameFacts | undefined>): string[] {
  const counts = new Map<string, number>();
  for (const facts of all) {
    for (const name of facts?.properties ?? []) counts.set(name, (counts.get(name) ?? 0) + 1);
  }
  return [...counts].sort(([a, m], [b, n]) => n - m || (a < b ? -1 : 1)).map(([name]) => name);
}

/** Given the builds of a newer edition, stores only the rows that differ from its. */
export function storedNames(builds: readonly Build[], newerBuilds?: readonly Build[]): StoredNames {
  const { features, names } = mergeBuilds(builds);
  const newer = newerBuilds ? mergeBuilds(newerBuilds).names : new Map<string, NameFacts>();
  const differing = [...new Set([...names.keys(), ...newer.keys()])]
    .filter((name) => !/[\t\n]/.test(name) && !isDeepStrictEqual(names.get(name), newer.get(name)))
    .sort();
  const properties = propertyNames(differing.map((name) => names.get(name)));
  const rows: StoredNames["rows"] = {};
  for (const name of differing) {
    const facts = names.get(name);
    const row = `${name}\t${facts ? encodeFacts(facts, properties) : ABSENT}\n`;
    rows[groupOf(name)] = (rows[groupOf(name)] ?? "\n") + row;
  }
  return {
    builds: builds.map(({ version }) => version),
    features: { fresh: features.fresh.join(" "), possible: features.possible.join(" ") },
    properties: properties.join(" "),
    rows,
  };
}
