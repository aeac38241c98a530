/** One scenario: its steps, and what each target made of them. */
import { manualUrl } from "../../manual-link";
import type { RuleReference, ScenarioFailure, ScenarioStep, Status } from "../../report";
import { listAddress, type Mark, type ResultDetails } from "../page-data";
import { disclosure, element, link, quiet, separated, type Child } from "./dom";
import type { Scenario, Store } from "./store";
import { copyButton, difference, withCode } from "./values";

const SIGNS: Record<Status, string> = {
  passed: "✓",
  failed: "✗",
  skipped: "–",
  crashed: "!",
  "timed-out": "…",
};
export const LEGEND = "✓ passed, ✗ failed, ⊘ blocked, ! crashed, … timed out, – skipped, · not run";

export const scenarioAddress = (id: string): string => `#s-${encodeURI(id)}`;

const wordsFor = (mark?: Mark): string =>
  mark?.blocked ? `blocked (${mark.status})` : (mark?.status ?? "not run");

export function marks(store: Store, scenario: Scenario, runs: number[]): HTMLElement {
  const signs = runs.map((run) => {
    const mark = store.markOf(scenario, run);
    const title = `${store.index.runs[run].label}: ${wordsFor(mark)}`;
    const className = mark?.blocked ? "blocked" : (mark?.status ?? "absent");
    return element(
      "i",
      { className, title, role: "img", ariaLabel: title },
      mark?.blocked ? "⊘" : mark ? SIGNS[mark.status] : "·",
    );
  });
  return element("span", { className: "columns" }, signs);
}

export function manualLink(manual?: string): Child {
  const href = manualUrl(manual);
  return href ? element("a", { href, rel: "noreferrer" }, manual) : manual;
}

/** A link where this report has the Rule, and otherwise its place in the suite. */
export function ruleReference(store: Store, { rule, file, line, manual }: RuleReference): Child {
  if (rule === undefined) return ["No Rule yet: ", manualLink(manual)];
  const isHere = store.index.rules.some((each) => each.file === file && each.name === rule);
  if (isHere) return link(listAddress({ file, rule }), rule);
  return [rule, " ", element("small", {}, file && `${file}:${line} `, manualLink(manual))];
}

function stepOf({ text, line, docString, table }: ScenarioStep, failing: number[]): Child {
  const [, keyword, rest] = /^(\S*)([^]*)$/.exec(text) ?? [];
  const block = docString ?? table?.map((cells) => `| ${cells.join(" | ")} |`).join("\n");
  const className = failing.includes(line) ? "at-fault" : "";
  return element(
    "li",
    { className },
    element("b", {}, keyword),
    withCode(rest),
    block !== undefined && element("pre", {}, block),
  );
}

const field = (title: Child, value: Child, className = "value"): Child =>
  value !== undefined &&
  value !== "" && [element("dt", {}, title), element("dd", { className }, value)];

function failureFields(
  failure: ScenarioFailure & Partial<Record<"backtrace" | "messages", string[]>>,
): Child {
  const { step, line, expected, actual, reproducer, backtrace, messages } = failure;
  const lisp = element("dd", { className: "value" }, reproducer);
  return [
    field(`Step, line ${line}`, withCode(step), ""),
    field("Expected", expected),
    field("Actual", actual),
    field(
      ["Difference: ", element("del", {}, "only expected"), " ", element("ins", {}, "only actual")],
      difference(expected, actual),
      "value difference",
    ),
    field("Backtrace", backtrace?.join("\n")),
    field("Messages", messages?.join("\n")),
    element("dt", {}, "Reproducer ", copyButton(reproducer, lisp)),
    lisp,
  ];
}

function resultOf(
  store: Store,
  scenario: Scenario,
  run: number,
  details: ResultDetails | null,
): Child {
  const { label, causes } = store.index.runs[run];
  const mark = store.markOf(scenario, run);
  if (!mark || mark.status === "passed") return undefined;
  const { failure, known, unasserted } = details ?? {};
  if (!failure) {
    const tried =
      unasserted &&
      (unasserted.holds
        ? " It holds there all the same."
        : [" There it gives ", element("code", {}, unasserted.actual)]);
    return quiet(`${label}: ${mark.status}`, mark.reason && `, ${mark.reason}`, ".", tried);
  }
  const cause = causes[mark.cause ?? -1];
  const specifiedBy = failure.cause?.specifiedBy;
  const fields = [
    field("Rule", scenario.rule.name, ""),
    field(
      "Cause",
      cause && link(listAddress({ run: `${run}`, cause: cause.key }), cause.title),
      "",
    ),
    specifiedBy?.rule !== scenario.rule.name &&
      field("Specified by", specifiedBy && ruleReference(store, specifiedBy), ""),
    failureFields(failure),
  ];
  const heading = element("b", {}, `${label}: ${wordsFor(mark)}`, known && ", in the baseline");
  return element(
    "div",
    { className: `failure ${mark.blocked ? "is-blocked" : ""}` },
    heading,
    element("dl", {}, fields),
  );
}

export async function scenarioBody(
  store: Store,
  scenario: Scenario,
  runs: number[],
): Promise<Child> {
  const { steps, program, description, line, results } = await store.detailsOf(scenario);
  const failing = runs.flatMap((run) => results[run]?.failure?.line ?? []);
  const lisp = (): HTMLElement => element("pre", {}, program);
  return [
    description && element("p", {}, withCode(description)),
    steps
      ? [
          element(
            "ol",
            { className: "steps" },
            steps.map((step) => stepOf(step, failing)),
          ),
          disclosure("lisp", "As Lisp", lisp, false),
        ]
      : lisp(),
    runs.map((run) => resultOf(store, scenario, run, results[run])),
    quiet(
      link(scenarioAddress(scenario.id), scenario.id),
      line !== undefined && ` in ${scenario.rule.file}:${line}`,
    ),
  ];
}

export async function scenarioPage(store: Store, id: string): Promise<Child> {
  const scenario = store.withId(id);
  if (!scenario) return element("p", { className: "notice" }, `This report has no scenario ${id}.`);
  const { chapter, feature, file, name, manual } = scenario.rule;
  const runs = store.runsOf();
  const verdicts = runs.map(
    (run) => `${store.index.runs[run].label}: ${wordsFor(store.markOf(scenario, run))}`,
  );
  return [
    quiet(
      separated(
        [
          link(listAddress({ chapter }), chapter),
          link(listAddress({ file }), feature),
          manualLink(manual),
        ],
        " › ",
      ),
    ),
    name && element("p", {}, "Rule: ", link(listAddress({ file, rule: name }), name)),
    element("h2", {}, scenario.title, " ", element("small", {}, scenario.tags.join(" "))),
    quiet(verdicts.join("; ")),
    await scenarioBody(store, scenario, runs),
  ];
}
