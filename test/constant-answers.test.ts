import assert from "node:assert/strict";
import { test } from "node:test";
import { loadCases } from "../runner/load-cases";
import { findWeakSpots } from "../scripts/constants/findings";
import { Workspace } from "./support/cli";

async function weakSpots(rules) {
  const text = Object.entries(rules)
    .map(([rule, scenarios]) => `Rule: ${rule}\n${scenarios}`)
    .join("\n");
  const space = new Workspace({ "a.feature": `Feature: A\n${text}\n` });
  const { cases } = await loadCases({ paths: [space.path("a.feature")] });
  return (await findWeakSpots(cases)).map((line) => line.replace(/^.*?:\d+: /, ""));
}

test("a Rule is weak when one value or one signal meets all of its checks", async () => {
  const found = await weakSpots({
    nil: "Scenario: a\nGiven `x` is `1`\nThen `(null x)` returns `nil`\nAnd `(cdr '(1))` returns `()`",
    true: "Scenario: b\nThen `(cons 1 2)` returns non-nil\nAnd `(+ 40 57)` returns `?a`",
    signal:
      "Scenario: c\nThen `(car 1)` signals an error\nAnd `(cdr 1)` signals `wrong-type-argument`",
    sound: "Scenario: d\nThen `(null 1)` returns `nil`\nScenario: e\nThen `(null nil)` returns `t`",
    old: "Scenario: f\nThen `(null 1)` returns `nil`\n@since:30\nScenario: g\nThen `t` returns `t`",
  });
  assert.deepEqual(found, [
    "held by always nil: nil",
    "held by always ?a: true",
    "held by always signal (wrong-type-argument): signal",
    "held by always nil on edition 28: old",
  ]);
});

test("a scenario is weak when its keys could do nothing", async () => {
  const found = await weakSpots({
    keys: 'Scenario: idle\nWhen I press "C-a"\nThen point is at 1\nScenario: busy\nWhen I press "a"\nThen point is at 2',
  });
  assert.deepEqual(found, ["passes when keys do nothing: idle"]);
});

test("the bundled suite has no such Rule or scenario", async () => {
  assert.deepEqual(await findWeakSpots((await loadCases({})).cases), []);
});
