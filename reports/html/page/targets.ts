/** For each target, what to build next and why scenarios were skipped. */
import { addressOf, listAddress, type Mark } from "../page-data";
import { element, firstOf, link, quiet, separated, table, type Child } from "./dom";
import { ruleReference, scenarioAddress } from "./scenario";
import type { Store } from "./store";

const CAUSES_SHOWN = 30;

function tally<Key>(
  marks: readonly Mark[],
  keyOf: (mark: Mark) => Key | undefined,
): Map<Key, number> {
  const counts = new Map<Key, number>();
  for (const key of marks.map(keyOf))
    if (key !== undefined) counts.set(key, (counts.get(key) ?? 0) + 1);
  return counts;
}

function causes(store: Store, run: number, marks: readonly Mark[]): Child {
  const stopped = tally(marks, ({ cause }) => cause);
  const freed = tally(marks, ({ cause, freed }) => (freed ? cause : undefined));
  const all = [...store.index.runs[run].causes.entries()];
  if (all.length === 0) return element("p", {}, "Nothing failed.");
  const rowOf = ([
    at,
    { key, title, specifiedBy, example, smallest },
  ]: (typeof all)[number]): Child[] => {
    const filter = { run: `${run}`, cause: key };
    return [
      link(listAddress(filter), stopped.get(at)),
      freed.has(at) ? link(listAddress({ ...filter, freed: "yes" }), freed.get(at)) : 0,
      [
        element("b", {}, title),
        specifiedBy && element("div", {}, ruleReference(store, specifiedBy)),
        element(
          "div",
          { className: "quiet" },
          link(scenarioAddress(smallest), "Smallest"),
          ": ",
          element("code", {}, example),
        ),
      ],
    ];
  };
  return firstOf(all, CAUSES_SHOWN, (some) =>
    table("ranking causes", ["Stops", "Alone", "Cause, and its Rule"], some.map(rowOf)),
  );
}

function skips(run: number, marks: readonly Mark[]): Child {
  const rows = [...tally(marks, ({ reason }) => reason)]
    .sort(([, a], [, b]) => b - a)
    .map(([reason, amount]) => [link(listAddress({ run: `${run}`, reason }), amount), reason]);
  return rows.length > 0 && table("ranking skips", ["Skipped", "Reason"], rows);
}

export function targetsPage(store: Store): Child {
  const { runs } = store.index;
  return [
    runs.length > 1 &&
      element(
        "p",
        {},
        separated(
          runs.map(({ label }, at) => link(addressOf("targets", { at }), label)),
          " · ",
        ),
      ),
    quiet(
      "A cause stops the scenarios that meet it first. Alone are those among them that mention no other name which the target lacks.",
    ),
    runs.map(({ label, about }, run) => {
      const marks = store.scenarios.flatMap((scenario) => store.markOf(scenario, run) ?? []);
      return [
        element("h2", { id: `at-${run}` }, label),
        quiet(about.join(" ")),
        causes(store, run, marks),
        skips(run, marks),
      ];
    }),
  ];
}
