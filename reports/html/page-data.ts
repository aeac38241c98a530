/** What index.html holds for its script. What the targets have in common is there once. */
import type { RuleReference, ScenarioResult, Status } from "../report";
import type { Kind } from "../scores";

/** The details of this many scenarios are packed together, and unpacked when one is opened. */
export const ROWS_IN_A_PART = 500;

export interface PageRule {
  /** Empty outside any Rule. */
  name: string;
  feature: string;
  file: string;
  chapter: string;
  manual?: string;
}

/** One scenario, whichever targets ran it. */
export interface Row {
  id: string;
  title: string;
  /** Its place in `rules`. */
  rule: number;
  tags: string[];
  kind: Kind;
  covers?: string[];
  /** Only for the page of errata, which shows it without opening the scenario. */
  description?: string;
}

/** What the filters know of a result. Many results share one. */
export interface Mark {
  status: Status;
  blocked?: true;
  /** Its place in the run's `causes`. */
  cause?: number;
  /** It needs no other name that the target lacks. */
  freed?: true;
  reason?: string;
}

export interface PageCause {
  key: string;
  title: string;
  specifiedBy?: RuleReference;
  example: string;
  /** The id of the example's scenario. */
  smallest: string;
}

export interface PageRun {
  label: string;
  about: string[];
  marks: Mark[];
  /** For each row, its place in `marks`, or -1 where the run did not select it. */
  markOf: number[];
  causes: PageCause[];
}

export interface PageChange {
  id: string;
  before?: string;
  after?: string;
}

export const CHANGE_KINDS = ["regressed", "fixed", "changed"] as const;

export type PageChanges = Record<(typeof CHANGE_KINDS)[number], PageChange[]> & {
  heading: string;
  labels: { before: string; after: string };
};

export interface PageIndex {
  rules: PageRule[];
  rows: Row[];
  runs: PageRun[];
  changes: PageChanges[];
  notTried: string;
}

export type ResultDetails = Pick<ScenarioResult, "failure" | "known" | "unasserted">;

export interface Details extends Pick<
  ScenarioResult,
  "steps" | "program" | "description" | "line"
> {
  /** By run. Null where the mark says all. */
  results: (ResultDetails | null)[];
}

/** What the address of a list of scenarios can ask for. All that it gives must hold. */
export interface Filter {
  /** Words to search for. */
  q?: string;
  /** A place in `runs`. What follows is then about that run alone. */
  run?: string;
  status?: string;
  /** The `key` of a cause. With `freed`, only the scenarios that need nothing else. */
  cause?: string;
  freed?: string;
  reason?: string;
  /** `held` or `broken`. */
  rules?: string;
  kind?: string;
  tag?: string;
  chapter?: string;
  file?: string;
  rule?: string;
  /** What the scenario counts for in the coverage. */
  node?: string;
  definition?: string;
  /** The id of a scenario to show open. */
  open?: string;
}

export function addressOf(page: string, parameters: object = {}): string {
  const given = Object.entries(parameters).filter(([, value]) => value !== undefined);
  return given.length > 0 ? `#${page}?${new URLSearchParams(given)}` : `#${page}`;
}

export const listAddress = (filter: Filter): string => addressOf("scenarios", filter);
