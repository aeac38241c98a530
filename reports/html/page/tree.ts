/** Chapters, features, Rules and scenarios, each opening to the next. */
import { gradeOf, groupBy } from "../../scores";
import { listAddress, type Filter } from "../page-data";
import { disclosure, element, link, type Child } from "./dom";
import { manualLink, marks, scenarioBody } from "./scenario";
import { isFailing, type Scenario, type Store } from "./store";

/** Under a filter, the way to this many matches stands open. */
const MATCHES_SHOWN = 60;
/** So few matches are shown with their steps. */
const MATCHES_SPELT_OUT = 3;

interface Level {
  name: "chapter" | "feature" | "rule";
  place(scenario: Scenario): Filter;
  title(scenario: Scenario): string;
}

const LEVELS: Level[] = [
  {
    name: "chapter",
    place: ({ rule }) => ({ chapter: rule.chapter }),
    title: ({ rule }) => rule.chapter,
  },
  {
    name: "feature",
    place: ({ rule }) => ({ file: rule.file }),
    title: ({ rule }) => rule.feature,
  },
  {
    name: "rule",
    place: ({ rule }) => ({ file: rule.file, rule: rule.name }),
    title: ({ rule }) => rule.name || "Outside any Rule",
  },
];

/** One heading for each column of marks. Where there is no room for the labels, a key gives them. */
export function columnHeadings(store: Store, runs: number[], first: string): HTMLElement {
  const headings = runs.map((run) =>
    element(
      "i",
      {},
      element("span", { className: "number" }, run + 1),
      element("span", { className: "label" }, store.index.runs[run].label),
    ),
  );
  const key = runs.map((run) => `${run + 1}: ${store.index.runs[run].label}`).join(", ");
  return element(
    "div",
    { className: "headings" },
    element("span", {}, first, element("small", { className: "key" }, key)),
    element("span", { className: "columns" }, headings),
  );
}

export class Tree {
  private readonly runs: number[];
  private readonly shown: Set<Scenario>;

  constructor(
    private readonly store: Store,
    private readonly matches: Scenario[],
    private readonly filter: Filter,
  ) {
    const { open, run, ...narrowing } = filter;
    this.runs = store.runsOf(run);
    this.shown = new Set(Object.keys(narrowing).length > 0 ? matches.slice(0, MATCHES_SHOWN) : []);
    for (const scenario of matches) if (scenario.id === open) this.shown.add(scenario);
  }

  render(): Child {
    return [
      columnHeadings(this.store, this.runs, "Passed of those that ran"),
      this.level(this.matches, 0),
    ];
  }

  private level(scenarios: Scenario[], depth: number): Child {
    if (depth === LEVELS.length) return scenarios.map((scenario) => this.scenario(scenario));
    const { name, place, title } = LEVELS[depth];
    return [...groupBy(scenarios, (each) => Object.values(place(each)).join("\n")).values()].map(
      (group) => {
        const [first] = group;
        const summary = [element("span", {}, title(first)), this.tallies(group, place(first))];
        const content = (): Child => [
          name === "feature" &&
            first.rule.manual &&
            element("p", {}, "In the manual: ", manualLink(first.rule.manual)),
          this.level(group, depth + 1),
        ];
        return disclosure(
          `group ${name}`,
          summary,
          content,
          group.some((each) => this.shown.has(each)),
        );
      },
    );
  }

  private scenario(scenario: Scenario): HTMLElement {
    const { store, runs, filter } = this;
    const title = element(
      "span",
      {},
      scenario.title,
      " ",
      element("small", {}, scenario.tags.join(" ")),
    );
    const isAsked = scenario.id === filter.open;
    const isOpen =
      isAsked || (this.shown.has(scenario) && this.matches.length <= MATCHES_SPELT_OUT);
    const details = disclosure(
      "scenario",
      [title, marks(store, scenario, runs)],
      () => scenarioBody(store, scenario, runs),
      isOpen,
    );
    const summary = details.firstElementChild as HTMLElement;
    summary.classList.toggle("asked", isAsked);
    summary.onclick = () =>
      history.replaceState(
        null,
        "",
        listAddress({ ...filter, open: details.open ? undefined : scenario.id }),
      );
    return details;
  }

  /** Under a filter on results, a link could not narrow it to another target's, so the numbers are plain. */
  private tallies(group: Scenario[], place: Filter): HTMLElement {
    const { open: _open, run: chosen, ...filter } = this.filter;
    const isAboutResults = [
      filter.status,
      filter.cause,
      filter.reason,
      filter.rules,
      filter.q,
    ].some(Boolean);
    const tally = (run: number): HTMLElement => {
      const own = group.flatMap((scenario) => this.store.markOf(scenario, run) ?? []);
      const [passed, failed] = [
        own.filter(({ status }) => status === "passed").length,
        own.filter(isFailing).length,
      ];
      const isExact = filter.status === undefined && (chosen !== undefined || !isAboutResults);
      const counted = (amount: number, status: string): Child =>
        amount > 0 && isExact
          ? link(listAddress({ ...filter, ...place, run: `${run}`, status }), amount)
          : amount;
      const text =
        passed + failed > 0
          ? [counted(passed, "passed"), "/", element("wbr", {}), counted(passed + failed, "ran")]
          : own.length > 0
            ? "skipped"
            : "not run";
      return element(
        "i",
        {
          className: gradeOf({ passed, failed, skipped: 0 }),
          title: this.store.index.runs[run].label,
        },
        text,
      );
    };
    return element("span", { className: "columns" }, this.runs.map(tally));
  }
}
