import assert from "node:assert/strict";
import { test } from "node:test";
import { runCases } from "../../api/run-suite";
import { causesOf } from "../../reports/causes";
import { scoreOf } from "../../reports/scores";
import { loadCases } from "../../runner/load-cases";
import { withTargets } from "../../targets";
import { needing } from "../support/programs";
import { sampled, statusesById } from "../support/suite";

const suite = loadCases({});

async function runSample(target, size, isKept?, options = {}) {
  const sample = sampled(await suite, size, isKept);
  return (await runCases(sample, { targets: [target], timeoutSeconds: 60, ...options })).runs[0];
}

const inFeature =
  (...titles) =>
  ({ feature }) =>
    titles.includes(feature);

/** Each name that is said to be missing is so, and the reproducer of its smallest example shows it. */
async function assertMissingNamesAreTrue(name, scenarios) {
  const missing = causesOf(scenarios)
    .map(({ smallest }) => smallest.failure)
    .filter((failure) => failure.missing?.kind === "function")
    .slice(0, 10);
  assert.equal(missing.length, 10);
  await withTargets([name], { timeoutSeconds: 60 }, async ([target]) => {
    for (const { missing: lacking, reproducer, actual } of missing) {
      const forms = [`(fboundp '${lacking.name})`, `(progn ${reproducer}\n)`];
      const { outcomes, fault } = await target.run({ forms });
      assert.deepEqual(outcomes[0], { value: "nil" }, lacking.name);
      // A table of signatures only asks about the name, and so gets a value.
      if (outcomes[1]?.value) assert.equal(outcomes[1].value, actual, reproducer);
      else assert.match(fault?.message ?? outcomes[1].signal, /void-|Unbound variable/, reproducer);
    }
  });
}

test("XEmacs gets a true report", needing("xemacs21"), async () => {
  const isKept = inFeature("Marker Insertion Types");
  const { target, scenarios } = await runSample("xemacs", 150, isKept, { timeoutSeconds: 5 });
  const insertionTypes = scoreOf(scenarios.filter(isKept));
  assert.equal(target.version, "21.4");
  assert.ok(insertionTypes.passed > insertionTypes.failed);
  assert.deepEqual(
    scenarios
      .filter(({ failure }) => failure?.missing?.name.includes("conformance--"))
      .map(({ id }) => id),
    [],
  );
  await assertMissingNamesAreTrue("xemacs", scenarios);
});

test("Guile gets a report that says why it fails", needing("guile"), async () => {
  const isKept = inFeature("Sequencing", "Conditionals");
  const { target, scenarios } = await runSample("guile", 300, isKept);
  const [all, control] = [scenarios, scenarios.filter(isKept)].map(scoreOf);
  assert.ok(all.passed < all.failed);
  assert.ok(control.passed > 0);
  assert.match(target.remarks.join(" "), /no buffers/);
  assert.ok(
    causesOf(scenarios)
      .slice(0, 3)
      .some(({ title }) => title === "insert (function)"),
  );
  await assertMissingNamesAreTrue("guile", scenarios);
});

test("a forked Guile gives the verdicts of a Guile started anew", needing("guile"), async () => {
  // A start takes seconds, so even an exhaustive run takes few.
  const { cases, ...rest } = await suite;
  const control = cases.filter(({ chapter }) => chapter === "control");
  const few = { ...rest, cases: control.filter((_, index) => index % 150 === 0) };
  const run = async (isolate) =>
    statusesById(
      (await runCases(few, { targets: ["guile"], timeoutSeconds: 60, isolate })).runs[0],
    );
  assert.deepEqual(await run(false), await run(true));
});
