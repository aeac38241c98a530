import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import Ajv from "ajv";
import { SaxesParser } from "saxes";
import { manualUrl } from "../reports/manual-link";
import { generatedFiles } from "../scripts/docs/generated-files";
import { FAILS, feature, PASSES, UNRULY, Workspace } from "./support/cli";

const validate = (name, data) => {
  const ajv = new Ajv({ strict: false });
  const schema = JSON.parse(
    readFileSync(require.resolve(`../schemas/${name}.schema.json`), "utf8"),
  );
  assert.ok(ajv.validate(schema, data), ajv.errorsText());
};

function elementsOf(xml) {
  const names = new Set();
  const parser = new SaxesParser();
  parser.on("opentag", ({ name }) => names.add(name));
  parser.write(xml).close();
  return [...names].sort();
}

test("the generated docs and schemas are up to date", async () => {
  for (const [path, content] of await generatedFiles()) {
    assert.ok(readFileSync(path, "utf8") === content, `${path}: run npm run docs`);
  }
});

test("what a target prints stays text in every view", () => {
  const workspace = new Workspace({
    "a.feature": feature({ a: "Then `hostile` returns `1`" }),
    "t.json": UNRULY,
  });
  const { stdout } = workspace.cli("run", "a.feature", "--target", "t.json");
  const view = (name) => workspace.read(`conformance-report/${name}`);
  assert.match(stdout, /\\u001b\[31m/);
  assert.ok(!stdout.includes("\u001b"));
  assert.doesNotMatch(view("index.html"), /<img|<b>1/);
  assert.doesNotMatch(view("summary.md"), /<img|<b>|\[link\]|http:\/\//);
  assert.deepEqual(elementsOf(view("junit.xml")), [
    "failure",
    "properties",
    "property",
    "testcase",
    "testsuite",
    "testsuites",
  ]);
  assert.deepEqual(elementsOf(view("badge.svg")), ["g", "rect", "svg", "text", "title"]);
  validate("report", workspace.report());
  validate("target", JSON.parse(UNRULY));
});

test("documented and observed are scored apart, with skips and filters beside them", () => {
  const text = `Feature: a\nScenario: b\n${PASSES}\n@observed\nScenario: c\n${FAILS}\n@until:28\nScenario: d\n${PASSES}`;
  const workspace = new Workspace({ "a.feature": text });
  workspace.cli("run", "a.feature");
  assert.match(
    workspace.read("conformance-report/summary.md"),
    /\(partial\) \| 100% \(1\/1\) \| 0% \(0\/1\) \| 1 \| 1 \|/,
  );
  assert.match(
    workspace.read("conformance-report/badge.svg"),
    /documented 100%, observed 0%, 1 skipped, partial/,
  );
  assert.match(
    workspace.read("conformance-report/junit.xml"),
    /tests="3" failures="1" errors="0" skipped="1"/,
  );
});

test("JUnit has only attributes that Jenkins takes, and no version in a name", () => {
  const workspace = new Workspace({ "a.feature": feature({ a: PASSES, b: FAILS }) });
  workspace.cli("run", "a.feature");
  const attributes = {};
  const parser = new SaxesParser();
  parser.on("opentag", (tag) => (attributes[tag.name] = tag.attributes));
  parser.write(workspace.read("conformance-report/junit.xml")).close();
  const namesOf = (element) => Object.keys(attributes[element]).join(" ");
  assert.equal(namesOf("testsuites"), "name tests failures errors time");
  assert.equal(namesOf("testsuite"), "name tests failures errors skipped time");
  assert.equal(namesOf("testcase"), "classname name time");
  assert.match(attributes.testcase.classname, /^model\.\D*Trial$/);
});

test("shards merge into the whole run, and a missing one is named", () => {
  const workspace = new Workspace();
  workspace.cli("run", "features/files", "--out", "whole");
  for (const index of [1, 2, 3])
    workspace.cli("run", "features/files", "--shard", `${index}/3`, "--out", `${index}`);
  const merged = (...shards) => {
    assert.equal(
      workspace.cli("report", ...shards.map((index) => `${index}/report.json`)).status,
      0,
    );
    assert.equal(workspace.report().runs.length, 1);
    return workspace.report().runs[0];
  };
  const [whole] = workspace.report("whole").runs;
  assert.deepEqual(merged(3, 1, 2).scenarios, whole.scenarios);
  assert.deepEqual(merged(3, 1, 2).partial, whole.partial);
  assert.match(merged(3, 1).partial.at(-1), /only shards 1, 3 of 3/);
});

test("two runs stand side by side, with what was fixed and what regressed", () => {
  const workspace = new Workspace({ "a.feature": feature({ a: PASSES, b: FAILS, c: FAILS }) });
  workspace.cli("run", "a.feature", "--out", "old");
  workspace.write("a.feature", feature({ a: FAILS, b: PASSES, c: FAILS }));
  workspace.cli("run", "a.feature", "--out", "new");
  const { stdout } = workspace.cli("report", "old/report.json", "new/report.json");
  assert.match(stdout, /1 regressed, 1 fixed\n +regressed: a\/a\n +fixed: a\/b/);
  assert.match(workspace.read("conformance-report/index.html"), /Regressed: 1/);
  validate("report", workspace.report());
});

test("a report with only the required fields opens, and keeps fields of its own", () => {
  const scenario = {
    id: "a/b",
    feature: "a",
    rule: "r",
    name: "b",
    tags: [],
    program: "1",
    status: "failed",
    mine: 1,
  };
  const runs = [{ target: { name: "x", version: "1", edition: 30 }, scenarios: [scenario] }];
  const workspace = new Workspace({ "r.json": JSON.stringify({ format: 1, runs }) });
  assert.equal(workspace.cli("report", "r.json").status, 0);
  assert.deepEqual(workspace.report().runs, runs);
});

test("a section's link is spelt as Texinfo spells it", () => {
  assert.match(
    manualUrl("(elisp) Low-Level Kill Ring"),
    /html_node\/elisp\/Low_002dLevel-Kill-Ring.html$/,
  );
  assert.equal(manualUrl("javascript:alert(1)"), undefined);
});
