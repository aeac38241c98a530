import assert from "node:assert/strict";
import { test } from "node:test";
import { runSuite } from "../../api/run-suite";
import { causesOf } from "../../reports/causes";
import { scoreOf } from "../../reports/scores";
import { needing } from "../support/programs";
import { statusesById } from "../support/suite";

test("XEmacs runs the whole suite to a true report", needing("xemacs21"), async () => {
  const [{ target, scenarios }] = (
    await runSuite({ targets: ["xemacs"], timeoutSeconds: 3, jobs: 3 })
  ).runs;
  const insertionTypes = scoreOf(
    scenarios.filter(({ feature }) => feature === "Marker Insertion Types"),
  );
  assert.equal(target.version, "21.4");
  assert.ok(insertionTypes.passed > insertionTypes.failed);
  assert.ok(causesOf(scenarios).some(({ title }) => title === "read-event (function)"));
  assert.deepEqual(
    scenarios
      .filter(({ failure }) => failure?.actual.includes("conformance--"))
      .map(({ id }) => id),
    [],
  );
});

test(
  "Guile runs the whole suite to a report that says why it fails",
  needing("guile"),
  async () => {
    const [{ target, scenarios }] = (await runSuite({ targets: ["guile"], timeoutSeconds: 60 }))
      .runs;
    const { passed, failed } = scoreOf(scenarios);
    assert.ok(passed < failed / 10);
    assert.match(target.remarks.join(" "), /no buffers/);
    assert.ok(
      causesOf(scenarios)
        .slice(0, 3)
        .some(({ title }) => title === "insert (function)"),
    );
  },
);

test("a forked Guile gives the verdicts of a Guile started anew", needing("guile"), async () => {
  const sample = { targets: ["guile"], timeoutSeconds: 60, shard: { index: 1, total: 150 } };
  const [forked, started] = [await runSuite(sample), await runSuite({ ...sample, isolate: true })];
  assert.deepEqual(statusesById(forked.runs[0]), statusesById(started.runs[0]));
});
