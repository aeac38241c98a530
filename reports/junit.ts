/** junit.xml, with only the attributes of the schema that Jenkins takes. */
import { markup, type Markup } from "./markup";
import {
  distinct,
  durationsOf,
  titleOf,
  type Report,
  type Run,
  type ScenarioResult,
} from "./report";
import { byChapter, scoreOf } from "./scores";
import { describeFailure } from "./terminal";

function verdictOf(scenario: ScenarioResult): Markup | undefined {
  const { status, reason, failure } = scenario;
  if (status === "passed") return undefined;
  if (status === "skipped") return markup`<skipped message="${reason}"/>`;
  const element = status === "failed" ? "failure" : "error";
  const message = failure ? `expected ${failure.expected}, got ${failure.actual}` : status;
  return markup`<${element} type="${status}" message="${failure?.blocked && "blocked: "}${message}">${describeFailure(scenario)}</${element}>`;
}

function counts(scenarios: readonly ScenarioResult[]): Markup {
  const { failed } = scoreOf(scenarios);
  const failures = scenarios.filter(({ status }) => status === "failed").length;
  return markup`tests="${scenarios.length}" failures="${failures}" errors="${failed - failures}"`;
}

const time = (seconds: number): Markup => markup`time="${seconds.toFixed(3)}"`;

/** A server takes a dot for the end of a package's name. */
const undotted = (name: string): string => name.replaceAll(".", "_");

function* suitesOf(run: Run, target: string): Iterable<string> {
  const durations = durationsOf(run);
  const secondsOf = (scenario: ScenarioResult): number => (durations.get(scenario) ?? 0) / 1000;
  const properties = Object.entries({
    version: run.target.version,
    partial: run.partial?.join("; "),
  }).map(
    ([name, value]) => value !== undefined && markup`<property name="${name}" value="${value}"/>`,
  );
  for (const [chapter, group] of byChapter(run.scenarios)) {
    const seconds = group.reduce((sum, scenario) => sum + secondsOf(scenario), 0);
    yield markup`<testsuite name="${target}: ${chapter}" ${counts(group)} skipped="${scoreOf(group).skipped}" ${time(seconds)}>\n<properties>${properties}</properties>\n`
      .source;
    const copies = new Map<string, number>();
    for (const scenario of group) {
      const className = [target, chapter, scenario.feature].map(undotted).join(".");
      const title = titleOf(scenario);
      const copy = (copies.get(className + title) ?? 0) + 1;
      copies.set(className + title, copy);
      yield markup`<testcase classname="${className}" name="${title}${copy > 1 && ` ~${copy}`}" ${time(secondsOf(scenario))}>${verdictOf(scenario)}</testcase>\n`
        .source;
    }
    yield "</testsuite>\n";
  }
}

/** No name holds a version, so a test keeps its history from one release of the target to the next. */
export function* junitXml({ runs }: Report): Iterable<string> {
  const targets = distinct(runs.map(({ target }) => target.name));
  const seconds = runs.reduce((sum, run) => sum + (run.seconds ?? 0), 0);
  yield markup`<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="elisp-conformance" ${counts(runs.flatMap((run) => run.scenarios))} ${time(seconds)}>\n`
    .source;
  for (const [index, run] of runs.entries()) yield* suitesOf(run, targets[index]);
  yield "</testsuites>\n";
}
