/**
 * Support code for `npx cucumber-js`, with Cucumber's own formatters. TARGET picks the target.
 * A scenario runs as one program before its first step, and each step then tells how it fared.
 */
import * as cucumber from "@cucumber/cucumber";
import type { Pickle } from "@cucumber/messages";
import type { Case } from "../runner/case";
import { caseOf, readFeature, type CompiledFeature } from "../runner/features/compiled";
import { featureFileAt } from "../runner/features/find";
import type { Verdict } from "../runner/judge";
import { runCase } from "../runner/run-case";
import { openTarget } from "../targets";
import type { Target } from "../targets/target";
import { PHRASES } from "./vocabulary";

interface World {
  verdict: Verdict;
  /** The lines of the steps that have yet to tell. */
  lines: number[];
}

let target: Target;
let latest: { uri: string; feature: CompiledFeature } | undefined;

async function caseFor({ uri, location }: Pickle): Promise<Case> {
  const file = featureFileAt(uri);
  if (latest?.uri !== uri) latest = { uri, feature: await readFeature(file) };
  const { scenarios, mistakes, retypedLines } = latest.feature;
  if (retypedLines.length > 0) {
    throw new Error(`${uri}:${retypedLines[0]}: Cucumber takes this keyword for prose: retype it`);
  }
  const scenario = scenarios.find(({ line }) => line === location?.line);
  const mistake = mistakes[0] ?? scenario?.mistake;
  if (mistake) throw new Error(`${uri}:${mistake.line}: ${mistake.message}`);
  if (!scenario) throw new Error(`${uri}:${location?.line}: there is no scenario at this line`);
  return caseOf(scenario, file);
}

/** A step is a form, a check on an earlier form, or both. What we add has the scenario's line. */
function stepLinesOf({ steps, line: own }: Case): number[] {
  const lines = steps.flatMap((step) => [step, ...step.checks]).map(({ line }) => line);
  return [...new Set(lines)].filter((line) => line !== own).sort((a, b) => a - b);
}

function tell({ verdict, lines }: World): void {
  const line = lines.shift();
  if (!("failure" in verdict)) return;
  const { failure } = verdict;
  if (failure.line !== line && lines.includes(failure.line)) return;
  throw new Error(`Expected: ${failure.expected}\nActual:   ${failure.actual}`);
}

// Targets keep their own time.
cucumber.setDefaultTimeout(-1);

cucumber.BeforeAll(async () => {
  target = await openTarget(process.env.TARGET ?? "model");
});

cucumber.AfterAll(() => target?.close());

cucumber.Before(async function (this: World, { pickle }) {
  const scenario = await caseFor(pickle);
  this.lines = stepLinesOf(scenario);
  this.verdict = await runCase(scenario, target);
  return this.verdict.status === "skipped" ? "skipped" : undefined;
});

for (const { pattern, placeholders, step } of PHRASES) {
  const definition = function (this: World): void {
    tell(this);
  };
  // Cucumber checks a definition's number of parameters.
  const length = placeholders.length + (step.block ? 1 : 0);
  cucumber.Given(pattern, Object.defineProperty(definition, "length", { value: length }));
}
