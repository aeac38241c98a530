/** "Build this next": a run's failures, grouped by what caused them. */
import { isFailure, type Cause, type RuleReference, type ScenarioResult } from "./report";
import { groupBy } from "./scores";

export interface CauseGroup {
  /** Tells it from every other cause, in this run and in another. */
  key: string;
  title: string;
  specifiedBy?: RuleReference;
  failures: ScenarioResult[];
  /** Those that mention no other name that the target is known to lack. */
  freed: ScenarioResult[];
  smallest: ScenarioResult;
}

/** A report of an earlier release, or of a manual's examples, records no causes. */
function causeOf({ failure, status, rule, name, file, line, manual }: ScenarioResult): Cause {
  if (failure?.cause) return failure.cause;
  const { kind, name: operation } = failure?.missing ?? {};
  if (kind) return { kind: "missing", operation, symptom: `(${kind})` };
  const symptom = status === "failed" ? "gives a wrong answer" : status;
  return { kind: "answer", symptom, specifiedBy: { rule: rule || name, file, line, manual } };
}

const titleOf = ({ operation, symptom }: Cause): string =>
  operation ? `${operation} ${symptom}` : symptom.replace(/^(?!the )/, "it ");

/** Wrong answers have nothing to show that they are the same mistake, unless they break the same Rule. */
function keyOf(cause: Cause): string {
  const { file = "", rule = "" } = cause.specifiedBy ?? {};
  return cause.kind === "answer" ? `${file}: ${rule || cause.operation}` : titleOf(cause);
}

const commonest = <Item>(items: Item[], keyOf: (item: Item) => string): Item =>
  [...groupBy(items, keyOf).values()].reduce((a, b) => (b.length > a.length ? b : a))[0];

const sizeOf = ({ failure, program }: ScenarioResult): number =>
  (failure?.reproducer ?? program).length;

function groupCauses(scenarios: readonly ScenarioResult[]): CauseGroup[] {
  const failures = scenarios.filter(isFailure);
  const lacking = new Set(failures.flatMap(({ failure }) => failure?.missing?.name ?? []));
  const needsMore = ({ program, failure }: ScenarioResult): boolean =>
    lacking.size > 0 &&
    (program.match(/(?<=[('])[^\s()']+|[^\s()']+-[^\s()']+/g) ?? []).some(
      (name) => lacking.has(name) && name !== failure?.missing?.name,
    );
  return [...groupBy(failures, (each) => keyOf(causeOf(each)))]
    .map(([key, group]) => {
      const causes = group.map(causeOf);
      return {
        key,
        title: titleOf(commonest(causes, titleOf)),
        specifiedBy: commonest(causes, ({ specifiedBy }) => specifiedBy?.rule ?? "").specifiedBy,
        failures: group,
        freed: group.filter((each) => !needsMore(each)),
        smallest: group.reduce((a, b) => (sizeOf(b) < sizeOf(a) ? b : a)),
      };
    })
    .sort(
      (a, b) =>
        b.failures.length - a.failures.length ||
        b.freed.length - a.freed.length ||
        (a.key < b.key ? -1 : 1),
    );
}

const known = new WeakMap<readonly ScenarioResult[], CauseGroup[]>();

/** The greatest first. Every view asks, so the answer is kept while the list is. */
export function causesOf(scenarios: readonly ScenarioResult[]): CauseGroup[] {
  if (!known.has(scenarios)) known.set(scenarios, groupCauses(scenarios));
  return known.get(scenarios) as CauseGroup[];
}

export const placeOf = ({ file, line, manual }: RuleReference): string =>
  file ? `${file}:${line ?? 1}` : (manual ?? "");

/** The call that went wrong in the smallest scenario, and what came of that scenario's step. */
export function exampleOf({ smallest: { failure, status, program } }: CauseGroup): string {
  if (!failure) return `${program} ${status}`;
  const { cause, step, actual, expected } = failure;
  const text =
    cause?.kind === "answer" || !cause?.form
      ? `${step}${step.includes(expected) ? "" : `, expecting ${expected}`}; got ${actual}`
      : status === "crashed"
        ? `${cause.form} crashes: ${actual.replace(/^.*its last output was:/, "")}`
        : `${cause.form} gives ${actual}`;
  return text.replace(/\s+/g, " ");
}
