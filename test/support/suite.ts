import assert from "node:assert/strict";
import { isFailure } from "../../reports/report";
import { sampleOf } from "../../scripts/sample";

/** Compares a short list, so that a failure shows which scenarios failed and how. */
export function assertAllPass({ scenarios }) {
  const failures = scenarios.filter(isFailure).map(({ id, failure }) => `${id}: ${failure.actual}`);
  assert.deepEqual(failures, []);
  assert.ok(scenarios.some(({ status }) => status === "passed"));
}

export const statusesById = ({ scenarios }) =>
  Object.fromEntries(scenarios.map(({ id, status }) => [id, status]));

/** The suite with at most `size` of its scenarios, and those that `isKept` asks for. */
export function sampled(suite, size, isKept = (_) => false) {
  const chosen = new Set(sampleOf(suite.cases, size));
  return { ...suite, cases: suite.cases.filter((each) => chosen.has(each) || isKept(each)) };
}
