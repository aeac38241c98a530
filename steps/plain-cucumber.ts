/**
 * Support code for `npx cucumber-js`, with Cucumber's own formatters: "elisp-conformance/cucumber".
 * The project file says what to load. TARGET picks the target, or else it is the project's first.
 * A scenario runs as one program before its first step, and each step then tells how it fared.
 */
import * as cucumber from "@cucumber/cucumber";
import type { Pickle } from "@cucumber/messages";
import { isOpen, type Case, type CaseStep } from "../runner/case";
import { caseOf, readFeature, type CompiledFeature } from "../runner/features/compiled";
import { featureFileAt } from "../runner/features/find";
import type { Verdict } from "../runner/judge";
import { ownStepsFor } from "../runner/own-steps/survey";
import { checkPrelude, readPrelude } from "../runner/prelude";
import { withProject, type Settings } from "../runner/project/settings";
import { runCase } from "../runner/run-case";
import { lineDiff } from "../support/diff";
import { indent } from "../support/text";
import { openTarget } from "../targets";
import type { Target } from "../targets/target";

interface World {
  verdict: Verdict;
  /** The lines of the steps that have yet to tell. */
  lines: number[];
}

let settings: Settings;
let prelude: CaseStep[];
let target: Target;
let latest: { uri: string; feature: CompiledFeature } | undefined;

async function caseFor({ uri, location }: Pickle): Promise<Case> {
  const file = featureFileAt(uri);
  if (latest?.uri !== uri) {
    const own = await ownStepsFor([file], prelude, { ...settings, targets: [target] });
    latest = { uri, feature: await readFeature(file, own) };
  }
  const { scenarios, mistakes, retypedLines } = latest.feature;
  if (retypedLines.length > 0) {
    throw new Error(`${uri}:${retypedLines[0]}: Cucumber takes this keyword for prose: retype it`);
  }
  const scenario = scenarios.find(({ line }) => line === location?.line);
  const mistake = mistakes[0] ?? scenario?.mistakes?.[0];
  if (mistake) throw new Error(`${uri}:${mistake.line}: ${mistake.message}`);
  if (!scenario) throw new Error(`${uri}:${location?.line}: there is no scenario at this line`);
  const open = scenario.steps.flatMap((step) => step.checks).find(isOpen);
  if (open) throw new Error(`${uri}:${open.line}: a value is left open; "record" fills it in`);
  return caseOf(scenario, file);
}

function tell({ verdict, lines }: World): void {
  const line = lines.shift();
  if (!("failure" in verdict)) return;
  const { failure } = verdict;
  if (failure.line !== line && lines.includes(failure.line)) return;
  const { expected, actual, backtrace, messages } = failure;
  const details = { Diff: lineDiff(expected, actual), Backtrace: backtrace, Messages: messages };
  const shown = Object.entries(details).flatMap(([heading, items]) =>
    items ? [`${heading}:`, indent(items.join("\n"), "  ")] : [],
  );
  throw new Error([`Expected: ${expected}`, `Actual:   ${actual}`, ...shown].join("\n"));
}

// Targets keep their own time.
cucumber.setDefaultTimeout(-1);

cucumber.BeforeAll(async () => {
  const { TARGET } = process.env;
  settings = await withProject<Settings>({ targets: TARGET ? [TARGET] : undefined });
  prelude = readPrelude(settings);
  const first = (settings.targets?.[0] ?? "model") as string | { target: string; command: string };
  const { target: name, command } =
    typeof first === "string" ? { target: first, command: undefined } : first;
  target = await openTarget(name, { command, timeoutSeconds: settings.timeoutSeconds });
  await checkPrelude(prelude, target);
});

cucumber.AfterAll(() => target?.close());

cucumber.Before(async function (this: World, { pickle }) {
  const scenario = await caseFor(pickle);
  this.lines = scenario.written.map(({ line }) => line);
  this.verdict = await runCase(scenario, target, { prelude, explains: true });
  return this.verdict.status === "skipped" ? "skipped" : undefined;
});

// Only a target can match the project's own steps, so one definition stands for all. Its parameter
// is the doc string or table, and for a step without one, Cucumber's callback.
cucumber.Given(/^[^]*$/, function (this: World, blockOrCallback: unknown) {
  tell(this);
  if (typeof blockOrCallback === "function") blockOrCallback();
});
