import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, readdirSync } from "node:fs";
import { test } from "node:test";
import { setTimeout } from "node:timers/promises";
import { runSuite } from "../api/run-suite";
import { packagePath } from "../support/package-root";
import { env, feature, PASSES, Workspace } from "./support/cli";
import { needing } from "./support/programs";

const around = (form) =>
  feature({ before: PASSES, runaway: `Then \`${form}\` returns \`1\``, after: PASSES });

async function until(holds) {
  for (let tries = 0; tries < 600 && !holds(); tries++) await setTimeout(50);
  assert.ok(holds(), `${holds} never held`);
}

function startIn(workspace, TMPDIR, ...args) {
  mkdirSync(workspace.path("tmp"));
  const bin = packagePath("dist", "elisp-conformance.js");
  const options = { cwd: workspace.folder, env: { ...env, TMPDIR } };
  return spawn(process.execPath, [bin, "run", "a.feature", "--timeout", "600", ...args], options);
}

const isRunning = (pid) =>
  /^[^Z]/.test(spawnSync("ps", ["-o", "stat=", "-p", pid], { encoding: "utf8" }).stdout);

test("a model that eats memory costs one scenario", () => {
  const form = "(let (all) (while t (push (make-vector 20000 0) all)))";
  const workspace = new Workspace({ "a.feature": around(form) });
  assert.equal(workspace.cli("run", "a.feature", "--timeout", "600").status, 1);
  assert.deepEqual(workspace.statuses(), { before: "passed", runaway: "crashed", after: "passed" });
  assert.match(workspace.report().runs[0].scenarios[1].failure.actual, /out of memory/);
});

test("Ctrl-C works while the model loops", async () => {
  const workspace = new Workspace({ "a.feature": around("(while t)") });
  const runner = workspace.start("run", "a.feature", "--timeout", "600");
  await until(() => existsSync(workspace.path("conformance-report")));
  await setTimeout(1500);
  runner.kill("SIGINT");
  assert.equal((await once(runner, "close"))[0], 130);
  assert.match(workspace.report().runs[0].partial.at(-1), /interrupted after [01] of 3/);
});

/** Emacs writes its own pid and those of two children, one of them an orphan, and goes on. */
function withChildren(then) {
  const workspace = new Workspace();
  const file = JSON.stringify(workspace.path("pids"));
  const pids = `(emacs-pid) (process-id (start-process "p" nil "nohup" "sleep" "600"))
    (shell-command-to-string "sleep 600 >/dev/null 2>&1 & echo $!")`.replace("\n", "");
  workspace.write(
    "a.feature",
    around(`(progn (write-region (format "%s %s %s" ${pids}) nil ${file}) ${then})`),
  );
  const started = () => existsSync(workspace.path("pids")) && workspace.read("pids").endsWith("\n");
  const survivors = () => workspace.read("pids").trim().split(" ").filter(isRunning);
  return { workspace, started, survivors };
}

for (const signal of ["SIGQUIT", "SIGKILL"]) {
  test(
    `${signal} of the runner leaves no process and no folder`,
    needing("emacs", "ps"),
    async () => {
      const { workspace, started, survivors } = withChildren("(while t)");
      const runner = startIn(workspace, workspace.path("tmp"), "--target", "emacs");
      await until(started);
      assert.equal(survivors().length, 3);
      runner.kill(signal);
      await until(
        () => survivors().length === 0 && readdirSync(workspace.path("tmp")).length === 0,
      );
    },
  );
}

test("runSuite leaves no process that a scenario started", needing("emacs", "ps"), async () => {
  const { workspace, survivors } = withChildren("1");
  await runSuite({ paths: [workspace.path("a.feature")], targets: ["emacs"], timeoutSeconds: 60 });
  await until(() => survivors().length === 0);
});

test("a relative TMPDIR works in script mode", needing("emacs"), async () => {
  const target = JSON.stringify({ protocol: "script", command: "emacs -Q --batch -l {file}" });
  const workspace = new Workspace({ "a.feature": around("1"), "elsewhere/t.json": target });
  const runner = startIn(workspace, "tmp", "--target", "elsewhere/t.json");
  assert.equal((await once(runner, "close"))[0], 0);
  assert.deepEqual(readdirSync(workspace.path("tmp")), []);
});
