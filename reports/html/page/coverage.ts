/** The nodes and definitions that a run's scenarios cover, each with those scenarios. */
import { groupBy } from "../../scores";
import { listAddress } from "../page-data";
import { element, link, quiet, separated, type Child } from "./dom";
import { countsForCoverage } from "./selection";
import type { Scenario, Store } from "./store";

export function coveragePage(store: Store, wanted = "0"): Child {
  const [run = 0] = store.runsOf(wanted);
  const scenarios = store.scenarios.filter(
    (each) => countsForCoverage(each) && store.markOf(each, run),
  );
  const section = (
    title: string,
    key: "node" | "definition",
    namesOf: (scenario: Scenario) => string[],
  ): Child => {
    const uses = scenarios.flatMap((scenario) =>
      namesOf(scenario).map((name) => ({ name, scenario })),
    );
    const byName = [...groupBy(uses, ({ name }) => name).values()];
    const linkTo = (group: typeof uses): Child =>
      link(
        listAddress({ run: `${run}`, [key]: group[0].name }),
        `${group[0].name} (${group.length})`,
      );
    return [
      element("h2", {}, title),
      [...groupBy(byName, ([{ scenario }]) => scenario.rule.chapter)].map(([chapter, groups]) =>
        element("p", {}, element("b", {}, chapter, ": "), separated(groups.map(linkTo), ", ")),
      ),
    ];
  };
  return [
    quiet(
      `What the scenarios of ${store.index.runs[run].label} cover, each with the number that count for it. The command "elisp-conformance coverage" lists what is missing.`,
    ),
    section("Nodes", "node", ({ rule }) => (rule.manual ? [rule.manual] : [])),
    section("Definitions", "definition", ({ covers = [] }) => covers),
  ];
}
