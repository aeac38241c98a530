import { ERRATA_SECTIONS } from "../../errata";
import { groupBy } from "../../scores";
import { addressOf } from "../page-data";
import { disclosure, element, link, quiet, separated, type Child } from "./dom";
import { manualLink, marks, scenarioAddress } from "./scenario";
import { ruleKey } from "./selection";
import type { Scenario, Store } from "./store";
import { columnHeadings } from "./tree";
import { withCode } from "./values";

/** A longer section starts with its chapters closed. */
const MOST_SHOWN_OPEN = 400;

function entries(store: Store, scenarios: Scenario[]): Child {
  const item = (scenario: Scenario): Child => {
    const title = element(
      "span",
      {},
      link(scenarioAddress(scenario.id), scenario.title),
      " ",
      element("small", {}, scenario.tags.join(" ")),
    );
    return element("li", {}, title, marks(store, scenario, store.runsOf()));
  };
  return [
    ...groupBy(scenarios, ({ rule, description }) => ruleKey(rule) + description).values(),
  ].map((group) => {
    const [{ rule, description = "" }] = group;
    return [
      element("h3", {}, rule.name || rule.feature),
      element("p", {}, withCode(description), " ", manualLink(rule.manual)),
      element("ul", { className: "marked" }, group.map(item)),
    ];
  });
}

/** `asked` is the place that the address names. */
export function errataPage(store: Store, asked?: string): Child {
  const sections = ERRATA_SECTIONS.map((section, at) => {
    const scenarios = store.scenarios.filter(({ tags }) => section.includes(tags));
    const chapters = [...groupBy(scenarios, ({ rule }) => rule.chapter)];
    return { ...section, at, size: scenarios.length, chapters };
  });
  const contents = sections.map(({ title, at, size, chapters }) => {
    const links = chapters.map(([chapter, group]) =>
      link(addressOf("errata", { at: `${at}-${chapter}` }), `${chapter} (${group.length})`),
    );
    return element(
      "li",
      {},
      link(addressOf("errata", { at }), element("b", {}, `${title} (${size})`)),
      element("div", {}, separated(links, ", ")),
    );
  });
  return [
    element("nav", { className: "contents", ariaLabel: "Contents" }, element("ul", {}, contents)),
    sections.map(({ title, introduction, at, size, chapters }) => [
      element("h2", { id: `at-${at}` }, title),
      quiet(introduction, size === 0 && " This report has none."),
      size > 0 && columnHeadings(store, store.runsOf(), "Scenario"),
      chapters.map(([chapter, group]) => {
        const place = `${at}-${chapter}`;
        const isOpen = size <= MOST_SHOWN_OPEN || place === asked;
        return Object.assign(
          disclosure("chapter", element("span", {}, chapter), () => entries(store, group), isOpen),
          { id: `at-${place}` },
        );
      }),
    ]),
  ];
}
