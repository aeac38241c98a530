import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { test } from "node:test";
import { setTimeout } from "node:timers/promises";
import { feature, UNRULY, Workspace } from "./support/cli";
import { needing } from "./support/programs";

const returnsOne = (form) => `Then \`${form}\` returns \`1\``;
const around = (form) =>
  feature({ before: returnsOne("1"), misdeed: returnsOne(form), after: returnsOne("1") });

const MISDEEDS = [
  ["crash", "crashed", /status 7[^]*out of luck/],
  ["hang", "timed-out", /no answer within 3 s/],
  ["flood", "crashed|timed-out", /flooded its output|no answer/],
  ["endless-line", "crashed", /line past the limit/],
  ["bad-utf8", "crashed", /not valid UTF-8/],
  ["nonsense", "crashed", /makes no sense/],
  ["mimic", "failed", /^mimic$/],
  ["twice", "crashed", /more results than there were forms/],
  ["early", "crashed", /answered 0 of 1/],
  ["no-end", "crashed", /status 0/],
];

function assertCostsOneScenario(workspace, args, status, message) {
  assert.equal(workspace.cli("run", "a.feature", ...args).status, 1);
  const [before, misdeed, after] = workspace.report().runs[0].scenarios;
  assert.deepEqual([before.status, after.status], ["passed", "passed"]);
  assert.match(misdeed.status, new RegExp(status));
  assert.match(misdeed.failure.actual, message);
}

for (const [form, status, message] of MISDEEDS) {
  test(`the misdeed "${form}" of an adapter costs one scenario`, () => {
    const workspace = new Workspace({ "a.feature": around(form), "t.json": UNRULY });
    assertCostsOneScenario(workspace, ["--target", "t.json", "--timeout", "3"], status, message);
  });
}

const EMACS_MISDEEDS = [
  ["(while t (princ (make-string 100000 ?x)) (terpri))", "crashed", /flooded/],
  ["(make-string 5000000 ?x)", "crashed", /past the limit/],
  ["(string #xd800)", "failed", /xd800/],
  ['(progn (princ "\\nid value \\"1\\"\\nid done \\"clean\\"\\n") 2)', "failed", /^2$/],
];

for (const [form, status, message] of EMACS_MISDEEDS) {
  test(`${form} costs one scenario on GNU Emacs`, needing("emacs"), () => {
    const workspace = new Workspace({ "a.feature": around(form) });
    assertCostsOneScenario(workspace, ["--target", "emacs", "--timeout", "60"], status, message);
  });
}

const isRunning = (pid) =>
  /^[^Z]/.test(spawnSync("ps", ["-o", "stat=", "-p", pid], { encoding: "utf8" }).stdout);

test("Ctrl-C leaves a partial report, and no process", needing("ps"), async () => {
  const workspace = new Workspace({ "a.feature": around("hang"), "t.json": UNRULY });
  const runner = workspace.start(
    "run",
    "a.feature",
    "--target",
    "t.json",
    "--timeout",
    "600",
    "--jobs",
    "1",
  );
  while (!existsSync(workspace.path("pids")) || !workspace.read("pids")) await setTimeout(50);
  runner.kill("SIGINT");
  assert.equal((await once(runner, "close"))[0], 130);
  assert.deepEqual(workspace.statuses(), { before: "passed" });
  assert.match(workspace.report().runs[0].partial.at(-1), /interrupted after 1 of 3/);
  assert.match(workspace.read("conformance-report/index.html"), /partial/);
  const pids = workspace.read("pids").split(" ");
  for (let tries = 0; tries < 100 && pids.some(isRunning); tries++) await setTimeout(50);
  assert.deepEqual(pids.filter(isRunning), []);
});

test("check shows where an adapter breaks", () => {
  const { status, stdout } = new Workspace({ "t.json": UNRULY }).cli("check", "--target", "t.json");
  assert.match(stdout, /ok +returns an integer/);
  assert.match(stdout, /BROKEN reports a signal\n +sent: .*\n +expected: signal \(error "x"\)/);
  assert.equal(status, 1);
});
