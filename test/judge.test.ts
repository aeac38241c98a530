/** What a scenario does to its Emacs must not sway the verdict, on any kind of target. */
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { test } from "node:test";
import { packagePath } from "../support/package-root";
import { driverSource } from "../targets/emacs/driver";
import { feature, Workspace } from "./support/cli";
import { EMACSEN, needing } from "./support/programs";

const fixture = (name) => packagePath("test", "fixtures", "judge", `${name}.feature`);
const FILES = [fixture("false"), fixture("true")];

const scenariosOn = (args, files = FILES, workspace = new Workspace()) => {
  workspace.cli("run", ...files, "--timeout", "30", ...args);
  return workspace.report().runs[0].scenarios;
};

/** A false scenario's description is what its failure must say. */
const isMisjudged = ({ id, status, description = "", failure }) =>
  id.includes("false/")
    ? status !== "failed" || !failure.actual.includes(description)
    : status !== "passed";

const misjudged = (scenarios) =>
  scenarios.filter(isMisjudged).map(({ id, failure }) => `${id}: ${failure?.actual}`);

const isRefused = ({ failure }) => failure?.actual.includes("model-unsupported");

for (const { edition, command, options } of EMACSEN) {
  test(`false scenarios fail and true ones pass on GNU Emacs ${edition}`, options, () => {
    assert.deepEqual(misjudged(scenariosOn(["--target", "emacs", "--command", command])), []);
  });
}

test("they do in script mode", needing("emacs"), () => {
  const target = packagePath("examples", "script-mode.json");
  assert.deepEqual(misjudged(scenariosOn(["--target", target])), []);
});

test("they do on the model, unless it refuses", () => {
  const scenarios = scenariosOn([]);
  assert.deepEqual(misjudged(scenarios.filter((each) => !isRefused(each))), []);
  assert.ok(scenarios.filter(isRefused).length < scenarios.length / 4);
});

test("a scenario may defvar any word of the driver's source", needing("emacs"), () => {
  const words = new Set(driverSource("serve", "id").match(/(?<=[( ])[a-z][a-z-]*(?=[ )\n])/g));
  const names = [...words].filter((word) => !word.startsWith("conformance")).join(" ");
  const define = "(lambda (%name) (or (special-variable-p %name) (eval (list 'defvar %name 1) t)))";
  const steps = `Then \`(mapc ${define} '(${names}))\` returns non-nil`;
  const workspace = new Workspace({ "a.feature": feature({ words: steps }) });
  assert.deepEqual(misjudged(scenariosOn(["--target", "emacs"], ["a.feature"], workspace)), []);
});

test("they do as ERT tests", needing("emacs"), () => {
  const workspace = new Workspace();
  workspace.cli("export", "--format", "ert", ...FILES, "--out", ".");
  const file = workspace.path("elisp-conformance-tests.el");
  const args = ["-Q", "--batch", "-l", file, "-f", "ert-run-tests-batch-and-exit"];
  const { stderr } = spawnSync("emacs", args, { encoding: "utf8" });
  const verdicts = [...stderr.matchAll(/^ +(passed|FAILED) +\d+\/(\d+) +(\S+)/gm)];
  assert.equal(verdicts.length, Number(verdicts[0][2]));
  const wrong = verdicts.filter(([, word, , id]) => id.includes("false/") !== (word === "FAILED"));
  assert.deepEqual(
    wrong.map(([line]) => line),
    [],
  );
});

for (const [target, program, dynamic] of [
  ["xemacs", "xemacs21", "passed"],
  // Guile's eval binds lexically.
  ["guile", "guile", "crashed"],
]) {
  test(`${target} is judged on its values`, needing(program), () => {
    const statuses = scenariosOn(["--target", target], [fixture("young")]).map(
      ({ status }) => status,
    );
    assert.deepEqual(statuses, ["passed", dynamic, "failed", "failed"]);
  });
}

test("what record writes reads back, and what would not is left open", needing("emacs"), () => {
  const workspace = new Workspace({
    "a.feature": String.raw`Feature: Open
  Scenario: Written
    Given ~print-length~ is ~1~
    Then ~(let ((x (list ''a -0.0))) (list x x (string #xd800 ?a 13) (unibyte-string 255)))~ returns ~?~
    And ~(let ((x (list 1))) (setcdr x x))~ returns ~?~
    And ~(list (record 'r (bool-vector t)) (string 96))~ returns ~?~
    And ~(car (make-hash-table))~ signals ~?~
  Scenario Outline: In a cell
    Then ~(string 124 92 96)~ returns ~~ <value> ~~
    Examples:
      | value |
      | ?     |
  Scenario Outline: Left open
    Then ~<form>~ returns ~<value>~
    Examples:
      | form                         | value |
      | (make-symbol "a")            | ?     |
      | (make-hash-table)            | ?     |
      | (string-to-multibyte "\377") | ?     |
      | (string 96)                  | ?     |
  Scenario: No picture
    Then ~(string 97 13 98)~ returns the text:
      """
      ?
      """
`.replaceAll("~", "`"),
  });
  assert.equal(workspace.cli("record", "a.feature", "--target", "emacs").status, 1);
  const [written, open] = workspace.read("a.feature").split("  Scenario Outline: Left open");
  assert.ok(written.includes(String.raw`(('a -0.0) ('a -0.0) "\ud800a\r" "\377")`), written);
  assert.equal(open.match(/\?/g).length, 5);
  workspace.write("a.feature", written);
  const scenarios = scenariosOn(["--target", "emacs"], ["a.feature"], workspace);
  assert.deepEqual(
    scenarios.map(({ status }) => status),
    ["passed", "passed"],
  );
});
