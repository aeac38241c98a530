import assert from "node:assert/strict";
import { test } from "node:test";
import { packagePath } from "../support/package-root";
import { FAILS, feature, PASSES, Workspace } from "./support/cli";

test("eval gives each form a fresh editor, and prints JSON lines", () => {
  const workspace = new Workspace({ "a.el": '(setq x "a\\nb") ; why\nx' });
  const { status, stdout } = workspace.cli("eval", "--file", "a.el", "--json");
  assert.deepEqual(
    stdout
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line)),
    [
      { target: "model", form: '(setq x "a\\nb")', value: '"a\\nb"' },
      { target: "model", form: "x", signal: "(void-variable x)" },
    ],
  );
  assert.equal(status, 0);
});

test("eval exits 1 when a form gives neither a value nor a signal", () => {
  const { status, stdout, stderr } = new Workspace().cli("eval", "(while t) 2", "--timeout", "0.2");
  assert.match(stderr, /timed-out/);
  assert.match(stdout, /^ {2}2$/m);
  assert.equal(status, 1);
});

test("a failure shows the Rule, the place, both values and a reproducer that works", () => {
  const steps =
    'Given a buffer containing "abc"\nWhen I evaluate `(car 1)`\nThen it signals `wrong-type-argument`\nAnd point is at 2';
  const workspace = new Workspace({ "a.feature": feature({ wrong: steps }) });
  const { stdout } = workspace.cli("run", "a.feature");
  assert.match(
    stdout,
    /Rule: +It holds[^]*At: +a.feature:7[^]*Expected: 2\n +Actual: +4\n +Reproduce:/,
  );
  const { reproducer } = workspace.report().runs[0].scenarios[0].failure;
  assert.equal(workspace.cli("eval", reproducer).stdout, "4\n");
});

test("a path that is not here is looked up in the bundled suite", () => {
  const workspace = new Workspace();
  assert.equal(workspace.cli("run", "features/files").status, 0);
  assert.match(workspace.report().runs[0].scenarios[0].id, /^files\/[a-z-]+\/[a-z-]+/);
});

test("ids do not depend on lines, or on the order of examples", () => {
  const outline = (before, rows) =>
    `${before}Feature: a\nScenario Outline: b\nThen \`<x>\` returns \`<x>\`\nExamples:\n| x |\n${rows}`;
  const [first, second] = [outline("", "| 1 |\n| 2 |"), outline("\n\n", "| 2 |\n| 1 |")].map(
    (text) => {
      const workspace = new Workspace({ "a.feature": text });
      workspace.cli("export", "--format", "json", "a.feature", "--out", ".");
      return JSON.parse(workspace.read("cases.json")).cases.map(({ id }) => id);
    },
  );
  assert.deepEqual(first, second.toReversed());
  assert.notEqual(first[0], first[1]);
});

test("--fail-fast stops, and says that the run is partial", () => {
  const workspace = new Workspace({ "a.feature": feature({ a: PASSES, b: FAILS, c: PASSES }) });
  assert.match(workspace.cli("run", "a.feature", "--fail-fast").stdout, /partial.*after 2 of 3/);
  assert.deepEqual(workspace.statuses(), { a: "passed", b: "failed" });
});

test("missing names are ranked by the scenarios that they block", () => {
  const [rare, common] = ["Then `rare` returns `1`", "Then `(common)` returns `1`"];
  const workspace = new Workspace({ "a.feature": feature({ a: rare, b: common, c: common }) });
  assert.match(
    workspace.cli("run", "a.feature").stdout,
    /Build this next.*\n +2 +common \(function\)\n +1 +rare \(variable\)/,
  );
});

test("--load gives the user's features their Lisp", () => {
  const workspace = new Workspace();
  const folder = packagePath("examples", "greeting");
  assert.equal(workspace.cli("run", folder).status, 1);
  assert.equal(workspace.cli("run", folder, "--load", `${folder}/greeting.el`).status, 0);
});

test("a baseline holds the line in both directions, and keeps its comments", () => {
  const workspace = new Workspace({ "a.feature": feature({ z: FAILS, b: FAILS, c: PASSES }) });
  const run = (...args) => workspace.cli("run", "a.feature", "--baseline", "known", ...args);
  assert.equal(run("--update-baseline").status, 0);
  assert.match(workspace.read("known"), /^#.*\n\na\/b\na\/z\n$/);
  workspace.write("known", "# top\n\n# hard\na/z # soon\na/b\nelsewhere/x\n# end\n");
  const same = run();
  assert.deepEqual([same.status, same.stderr], [0, "warning: known:6: unknown id elsewhere/x\n"]);

  workspace.write("a.feature", feature({ z: FAILS, b: FAILS, c: FAILS }));
  assert.equal(run().status, 1);
  workspace.write("a.feature", feature({ z: FAILS, b: PASSES, c: PASSES }));
  assert.match(run().stdout, /now passes.*a\/b/);
  assert.equal(run().status, 1);
  run("--update-baseline", "--name", "a/b");
  assert.equal(workspace.read("known"), "# top\n\n# hard\na/z # soon\nelsewhere/x\n# end\n");
});

test("record fills in what is left open, and changes nothing else", () => {
  const text = (values) =>
    [
      "\ufeffFeature: a  ",
      "  # what?",
      "  Scenario Outline: b",
      `    Then \`(list ?a <x>)\` returns \`<y>\``,
      `    And \`(car 1)\` signals \`${values[0]}\``,
      '    And `"a\\n b"` returns the text:',
      '      """',
      `      ${values[1]}`,
      '      """',
      "    Examples:",
      "      | x    | y |",
      `      | "\\|" | ${values[2]} |`,
    ].join("\r\n");
  const workspace = new Workspace({ "a.feature": text(["?", "?", "?"]) });
  assert.equal(workspace.cli("record", "a.feature", "--target", "model").status, 0);
  assert.equal(
    workspace.read("a.feature"),
    text(["(wrong-type-argument listp 1)", "a\r\n       b", '(97 "\\|")']),
  );
  assert.equal(workspace.cli("run", "a.feature").status, 0);
});

test("record leaves open what it cannot write truly", () => {
  const text = feature({
    signal: "Then `(car 1)` returns `?`",
    unreadable: "Then `(point-marker)` returns `?`",
    "after a failure": `${FAILS}\nAnd \`1\` returns \`?\``,
  });
  const workspace = new Workspace({ "a.feature": text });
  const { status, stderr } = workspace.cli("record", "a.feature", "--target", "model");
  assert.deepEqual([status, stderr.match(/^a.feature:\d+: left open: /gm).length], [1, 3]);
  assert.equal(workspace.read("a.feature"), text);
});
