/** The scenarios that an address asks for. */
import type { Details, Filter, Mark, PageRule } from "../page-data";
import { isFailing, type Scenario, type Store } from "./store";

export const STATUS_CHOICES: Record<string, { title: string; holds(mark: Mark): boolean }> = {
  passed: { title: "passed", holds: ({ status }) => status === "passed" },
  failing: { title: "any failure", holds: isFailing },
  wrong: { title: "failed at its Rule", holds: (mark) => isFailing(mark) && !mark.blocked },
  blocked: { title: "blocked", holds: ({ blocked }) => blocked === true },
  crashed: { title: "crashed", holds: ({ status }) => status === "crashed" },
  "timed-out": { title: "timed out", holds: ({ status }) => status === "timed-out" },
  skipped: { title: "skipped", holds: ({ status }) => status === "skipped" },
  ran: { title: "not skipped", holds: ({ status }) => status !== "skipped" },
};

export const countsForCoverage = ({ tags }: Scenario): boolean =>
  !tags.includes("@signature") && !tags.includes("@superseded");

export const ruleKey = ({ file, name }: PageRule): string => `${file}\n${name}`;

const is = (wanted: string | undefined, value: string | undefined): boolean =>
  wanted === undefined || wanted === value;

function isInPlace(scenario: Scenario, filter: Filter): boolean {
  const { rule, kind, tags, covers = [] } = scenario;
  const { tag, node, definition } = filter;
  return (
    is(filter.chapter, rule.chapter) &&
    is(filter.file, rule.file) &&
    is(filter.rule, rule.name) &&
    is(filter.kind, kind) &&
    (tag === undefined || tags.includes(tag)) &&
    (node === undefined || (node === rule.manual && countsForCoverage(scenario))) &&
    (definition === undefined || covers.includes(definition))
  );
}

function rulesOfRun(store: Store, run: number, wanted: string): Set<string> {
  const [tried, broken] = [new Set<string>(), new Set<string>()];
  for (const scenario of store.scenarios) {
    const mark = store.markOf(scenario, run);
    if (!mark || mark.status === "skipped" || scenario.rule.name === "") continue;
    tried.add(ruleKey(scenario.rule));
    if (isFailing(mark)) broken.add(ruleKey(scenario.rule));
  }
  return wanted === "held" ? new Set([...tried].filter((key) => !broken.has(key))) : tried;
}

function resultTest(store: Store, run: number, filter: Filter): (scenario: Scenario) => boolean {
  const { causes } = store.index.runs[run];
  const rules = filter.rules === undefined ? undefined : rulesOfRun(store, run, filter.rules);
  const status = Object.entries(STATUS_CHOICES).find(([name]) => name === filter.status)?.[1];
  return (scenario) => {
    const mark = store.markOf(scenario, run);
    return (
      mark !== undefined &&
      (filter.status === undefined || !!status?.holds(mark)) &&
      is(filter.reason, mark.reason) &&
      is(filter.cause, mark.cause === undefined ? undefined : causes[mark.cause].key) &&
      (filter.freed === undefined || !!mark.freed) &&
      (!rules || rules.has(ruleKey(scenario.rule)))
    );
  };
}

const sharedTexts: string[] = [];

function sharedText({ place, id, title, rule, tags }: Scenario, details: Details): string {
  const { steps = [], program, description } = details;
  return (sharedTexts[place] ??= [id, title, rule.name, rule.feature, ...tags, description, program]
    .concat(steps.map(({ text, docString = "", table = [] }) => `${text} ${docString} ${table}`))
    .join("\n")
    .toLowerCase());
}

/** All that is asked of a result must hold of the same target's, its error text included. */
export async function select(store: Store, filter: Filter): Promise<Scenario[]> {
  const words = (filter.q ?? "").toLowerCase().split(/\s+/).filter(Boolean);
  const details = words.length > 0 ? await store.allDetails() : [];
  const tests = store
    .runsOf(filter.run)
    .map((run) => ({ run, holds: resultTest(store, run, filter) }));
  const hasWords = (scenario: Scenario, run: number): boolean =>
    words.every((word) => {
      const own = details[scenario.place];
      const actual = own.results[run]?.failure?.actual;
      return sharedText(scenario, own).includes(word) || actual?.toLowerCase().includes(word);
    });
  return store.scenarios.filter(
    (scenario) =>
      isInPlace(scenario, filter) &&
      tests.some(({ run, holds }) => holds(scenario) && hasWords(scenario, run)),
  );
}
