/** Resuming, repeating failures, joining partial runs, and comparing releases. */
import assert from "node:assert/strict";
import { test } from "node:test";
import { runSuite } from "../api/run-suite";
import { FAILS, feature, PASSES, Workspace } from "./support/cli";

const firstRun = (workspace) => workspace.report().runs[0];

test("a resumed run tries only what the interrupted one lacks, and is whole", async () => {
  const scenarios = { a: FAILS, b: PASSES, c: PASSES, d: FAILS };
  const workspace = new Workspace({ "a.feature": feature(scenarios) });
  const options = { paths: [workspace.path("a.feature")], whole: true };
  const stop = new AbortController();
  const first = await runSuite({
    ...options,
    signal: stop.signal,
    onProgress: ({ done }) => done === 3 && stop.abort(),
  });
  assert.deepEqual(first.runs[0].partial, ["interrupted after 3 of 4 scenarios"]);
  const totals = [];
  const [resumed] = (
    await runSuite({ ...options, resume: first, onProgress: ({ total }) => totals.push(total) })
  ).runs;
  assert.deepEqual(totals, [1]);
  assert.equal(resumed.partial, undefined);
  const [straight] = (await runSuite(options)).runs;
  assert.equal(JSON.stringify(resumed.scenarios), JSON.stringify(straight.scenarios));
});

test("--resume runs an edited scenario again, and refuses to lose results", () => {
  const workspace = new Workspace({
    "a.feature": feature({ a: PASSES, b: PASSES }),
    "b.feature": feature({ c: PASSES }),
  });
  const refuses = (message, ...args) => {
    const { status, stderr } = workspace.cli("run", "--resume", ...args);
    assert.equal(status, 2);
    assert.match(stderr, message);
  };
  refuses(/needs an earlier report/, "a.feature");
  workspace.cli("run", "a.feature");
  refuses(/would drop the earlier results of a.feature/, "b.feature");
  refuses(/cannot resume/, "a.feature", "--target", "model:28");
  workspace.write("a.feature", feature({ a: PASSES, b: FAILS }));
  assert.equal(workspace.cli("run", "a.feature", "--resume").status, 1);
  assert.deepEqual(workspace.statuses(), { a: "passed", b: "failed" });
});

test("--only-failed repeats the failures, keeps the rest, and says so", () => {
  const workspace = new Workspace({
    "a.feature": feature({ a: "Then `(a)` returns `1`", b: "Then `(b)` returns `1`" }),
    "mine.el": "(defun a () 1)",
  });
  const run = (...args) => workspace.cli("run", "a.feature", "--load", "mine.el", ...args);
  run();
  // Had it run again, the first would now fail.
  workspace.write("mine.el", "(defun b () 1)");
  assert.equal(run("--only-failed").status, 0);
  assert.deepEqual(workspace.statuses(), { a: "passed", b: "passed" });
  assert.match(firstRun(workspace).partial.join(), /only earlier failures ran, and 1 other/);
});

test("disjoint partial runs join into one score, and overlapping ones stand side by side", () => {
  const workspace = new Workspace({
    "a.feature": feature({ a: PASSES }),
    "b.feature": feature({ b: FAILS }),
  });
  workspace.cli("run", "a.feature", "--out", "a");
  workspace.cli("run", "b.feature", "--out", "b");
  workspace.cli("report", "b/report.json", "a/report.json");
  assert.deepEqual(workspace.statuses(), { a: "passed", b: "failed" });
  assert.match(firstRun(workspace).partial[0], /joined from the parts/);
  assert.match(workspace.read("conformance-report/summary.md"), /50% \(1\/2\)/);
  workspace.cli("report", "a/report.json", "a/report.json");
  assert.equal(workspace.report().runs.length, 2);
});

test("two releases show what changed between them, with both values", () => {
  const workspace = new Workspace({
    "a.feature": `Feature: a
  Rule: take is new
    @since:29
    Scenario: lone
      Then \`(fboundp 'take)\` returns \`t\`
  Rule: ntake is new
    @until:28
    Scenario: old
      Then \`(if (fboundp 'ntake) 'there 'absent)\` returns \`absent\`
    @since:29
    Scenario: new
      Then \`(if (fboundp 'ntake) 'there 'absent)\` returns \`there\`
`,
  });
  const compared = (...args) => {
    workspace.cli("run", "a.feature", "--target", "model:28", "--out", "28", ...args);
    workspace.cli("run", "a.feature", "--out", "30", ...args);
    return workspace.cli("report", "28/report.json", "30/report.json").stdout;
  };
  assert.match(compared(), /2 changed[^]*a\/new[^]*`absent`[^]*`there`[^]*--all-editions/);
  assert.match(compared("--all-editions"), /a\/lone\n.*: +nil\n.*: +t\n/);
  assert.equal(workspace.statuses().lone, "skipped");
});
