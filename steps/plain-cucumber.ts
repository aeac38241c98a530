/** Support code for `npx cucumber-js`, with Cucumber's own formatters. TARGET picks the target. */
import * as cucumber from "@cucumber/cucumber";
import { openTarget } from "../targets";
import type { Target } from "../targets/target";
import { findFeatureFiles } from "../runner/features/find";
import { Outline } from "../runner/features/outline";
import { runCase } from "../runner/run-case";
import { defineSteps, type World } from "./world";

let target: Target;

defineSteps(cucumber);

cucumber.BeforeAll(async () => {
  target = await openTarget(process.env.TARGET ?? "model");
});

cucumber.AfterAll(() => target.close());

cucumber.After(async function (this: World, { gherkinDocument, pickle, result }) {
  if (result?.status !== cucumber.Status.PASSED) return undefined;
  const outline = new Outline(gherkinDocument);
  const heading = outline.headingOf(pickle, findFeatureFiles([pickle.uri])[0]);
  const verdict = await runCase(this.toCase(pickle, outline, heading), target);
  if (!("failure" in verdict)) return verdict.status;
  const { step, expected, actual } = verdict.failure;
  throw new Error(`${step}\nExpected: ${expected}\nActual:   ${actual}`);
});
