/** report.json, from which every other view is derived. report-schema.ts holds it to this shape. */
import type { MissingName, TargetInfo } from "../targets/target";

export const REPORT_FORMAT = 1;

export const STATUSES = ["passed", "failed", "skipped", "crashed", "timed-out"] as const;
export type Status = (typeof STATUSES)[number];

export const CAUSE_KINDS = ["missing", "error", "crash", "answer"] as const;

/** A Rule, or only the node of the manual where no Rule is written yet. */
export interface RuleReference {
  rule?: string;
  file?: string;
  line?: number;
  manual?: string;
}

export interface Cause {
  kind: (typeof CAUSE_KINDS)[number];
  /** The function, macro or variable at fault. */
  operation?: string;
  /** What it did, without the data that differs from one scenario to the next. */
  symptom: string;
  /** The call in this scenario. */
  form?: string;
  specifiedBy?: RuleReference;
}

export interface ScenarioFailure {
  step: string;
  line: number;
  expected: string;
  actual: string;
  reproducer: string;
  missing?: MissingName;
  /** It stopped in its set-up, or for want of something that its Rule is not about. */
  blocked?: boolean;
  cause?: Cause;
  /** The calls that led to the signal, the innermost first. */
  backtrace?: string[];
  /** The last lines of *Messages*. */
  messages?: string[];
}

/** A step as it is written, with the cells of its example filled in. */
export interface ScenarioStep {
  /** With its keyword. */
  text: string;
  line: number;
  docString?: string;
  table?: string[][];
}

export interface ScenarioResult {
  id: string;
  feature: string;
  rule: string;
  name: string;
  tags: string[];
  steps?: ScenarioStep[];
  program: string;
  status: Status;
  file?: string;
  line?: number;
  chapter?: string;
  manual?: string;
  description?: string;
  example?: Record<string, string>;
  /** The definitions of the manual that it counts for. */
  covers?: string[];
  /** Why it was skipped. */
  reason?: string;
  /** What came of trying it, although it is skipped in the target's edition. */
  unasserted?: { holds: boolean; step?: string; expected?: string; actual?: string };
  failure?: ScenarioFailure;
  /** True when the baseline lists it. */
  known?: boolean;
}

export interface Covered {
  covered: number;
  total: number;
  /** Of those covered, as CHAPTER/NAME, so that shards can be joined. */
  names: string[];
}

export interface ManualCoverage {
  manual: string;
  nodes: Covered;
  definitions: Covered;
}

export interface Run {
  target: Pick<TargetInfo, "name" | "version" | "edition" | "remarks"> & {
    capabilities?: string[];
  };
  /** Why the run covers less than the whole suite. Absent when it covers all. */
  partial?: string[];
  shard?: { index: number; total: number };
  /** For a shard, a digest of the scenarios of all the shards. */
  suite?: string;
  /** A digest of the Lisp that was loaded before each scenario, if any was. */
  prelude?: string;
  startedAt?: string;
  seconds?: number;
  /** For each of the bundled manuals that the scenarios cite. */
  coverage?: ManualCoverage[];
  /** The time of each scenario. It stands apart, so that the same verdicts give equal scenarios. */
  milliseconds?: number[];
  scenarios: ScenarioResult[];
}

export interface Report {
  format: typeof REPORT_FORMAT;
  suiteVersion?: string;
  runs: Run[];
  comparisons?: Comparison[];
}

/** Two runs, by their place in `runs`, between which fixes and regressions are shown. */
export interface Comparison {
  before: number;
  after: number;
}

export const isFailure = ({ status }: ScenarioResult): boolean =>
  status !== "passed" && status !== "skipped";

export const isBlocked = ({ failure }: ScenarioResult): boolean => failure?.blocked === true;

export const durationsOf = ({ scenarios, milliseconds = [] }: Run): Map<ScenarioResult, number> =>
  new Map(
    milliseconds.length === scenarios.length
      ? scenarios.map((scenario, index) => [scenario, milliseconds[index]])
      : [],
  );

export const chapterOf = ({ chapter, id }: ScenarioResult): string => chapter ?? id.split("/")[0];

/** The scenario's name, with its row of Examples. */
export function titleOf({ name, example }: Pick<ScenarioResult, "name" | "example">): string {
  const cells = Object.entries(example ?? {}).map(([column, value]) => `${column}: ${value}`);
  return cells.length > 0 ? `${name} (${cells.join(", ")})` : name;
}

export const labelOf = ({ target }: Run): string => `${target.name} ${target.version}`.trim();

export const shardLabel = ({ index, total }: NonNullable<Run["shard"]>): string =>
  `shard ${index} of ${total}`;

/** Labels that tell runs of the same target apart. */
export const labelsOf = (runs: readonly Run[]): string[] => distinct(runs.map(labelOf));

export function distinct(labels: readonly string[]): string[] {
  const upTo = (label: string, end: number): number =>
    labels.slice(0, end).filter((other) => other === label).length;
  return labels.map((label, index) =>
    upTo(label, labels.length) > 1 ? `${label} (run ${upTo(label, index + 1)})` : label,
  );
}
