import { CHANGE_KINDS, type PageChange, type PageChanges } from "../page-data";
import { element, firstOf, link, type Child } from "./dom";
import { scenarioAddress } from "./scenario";
import type { Store } from "./store";

const CHANGES_SHOWN = 100;

function changeOf(
  store: Store,
  { id, before, after }: PageChange,
  labels: PageChanges["labels"],
): Child {
  const scenario = store.withId(id);
  const side = (label: string, value?: string): Child =>
    element(
      "div",
      {},
      element("dt", {}, label),
      element(
        "dd",
        { className: value === undefined ? "quiet" : "value" },
        value ?? store.index.notTried,
      ),
    );
  return element(
    "li",
    {},
    element("small", {}, scenario?.rule.feature, ": ", scenario?.rule.name),
    element("div", {}, link(scenarioAddress(id), scenario?.title ?? id)),
    element("dl", { className: "sides" }, side(labels.before, before), side(labels.after, after)),
  );
}

export const changesPage = (store: Store): Child =>
  store.index.changes.map((changes, at) => [
    element("h2", {}, changes.heading),
    CHANGE_KINDS.map((kind) => [
      element(
        "h3",
        { id: `at-${at}-${kind}` },
        `${kind[0].toUpperCase()}${kind.slice(1)}: ${changes[kind].length}`,
      ),
      firstOf(changes[kind], CHANGES_SHOWN, (some) =>
        element(
          "ul",
          { className: "changes" },
          some.map((change) => changeOf(store, change, changes.labels)),
        ),
      ),
    ]),
  ]);
