import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import { createEditor, evaluate, inProcessTarget, runSuite, UsageError } from "../index";
import { packagePath } from "../support/package-root";
import { env, feature, Workspace } from "./support/cli";

test("evaluate gives a value or a signal, in the edition asked for", () => {
  assert.deepEqual(evaluate('(insert "ab") (point)'), { value: "3" });
  assert.deepEqual(evaluate("(car 1)"), { signal: "(wrong-type-argument listp 1)" });
  assert.deepEqual(evaluate("(fboundp 'marker-last-position)", { edition: 28 }), { value: "nil" });
  assert.throws(() => evaluate("(while t)", { timeoutSeconds: 0.05 }), {
    name: "Halted",
    kind: "timed-out",
  });
  assert.throws(() => evaluate("(car"), UsageError);
});

test("editors keep their own state", () => {
  const [first, second] = [createEditor(), createEditor()];
  first.evaluate("(setq x 1)");
  assert.deepEqual(
    [first.evaluate("x"), second.evaluate("x")],
    [{ value: "1" }, { signal: "(void-variable x)" }],
  );
});

test("an in-process target that throws, stalls or answers oddly costs one scenario", async () => {
  const answers = {
    throws: () => assert.fail("no"),
    stalls: () => new Promise(() => {}),
    odd: () => 1,
    sound: async () => ({ value: "1" }),
  };
  const steps = Object.keys(answers).map((name) => [name, `Then \`${name}\` returns \`1\``]);
  const workspace = new Workspace({ "a.feature": feature(Object.fromEntries(steps)) });
  const target = inProcessTarget({
    name: "mine",
    timeoutSeconds: 0.5,
    createEditor: () => ({ evaluate: (form) => answers[form]() }),
  });
  const { runs } = await runSuite({ paths: [workspace.folder], targets: [target] });
  assert.deepEqual(
    runs[0].scenarios.map(({ status }) => status),
    ["crashed", "timed-out", "crashed", "passed"],
  );
});

test("the in-process example runs", () => {
  const output = execFileSync(process.execPath, [packagePath("examples", "in-process.mjs")], {
    env,
    encoding: "utf8",
  });
  assert.equal(output, "0 failed\n");
});
