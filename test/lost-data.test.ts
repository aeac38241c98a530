import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { chmodSync, lstatSync, readdirSync, statSync, symlinkSync } from "node:fs";
import { test } from "node:test";
import { packagePath } from "../support/package-root";
import { writeFile } from "../support/write-file";
import { env, FAILS, feature, PASSES, Workspace } from "./support/cli";

/** A limit on the size of files cuts a write short just as a full disk does. */
function withSmallDisk(workspace, line, kilobytes = 64) {
  const script = `ulimit -f ${kilobytes}; "$0" "$1" ${line}`;
  const args = ["-c", script, process.execPath, packagePath("dist", "elisp-conformance.js")];
  return spawnSync("bash", args, { cwd: workspace.folder, env, encoding: "utf8" });
}

const PADDING = `# ${"x".repeat(100_000)}\n`;
const LARGE = feature({ a: `Then \`"${"x".repeat(100_000)}"\` returns non-nil` });

for (const [line, victim, files] of [
  [
    "record a.feature --target model",
    "a.feature",
    { "a.feature": PADDING + feature({ a: "Then `1` returns `?`" }) },
  ],
  [
    "run a.feature --baseline known --update-baseline",
    "known",
    { "a.feature": feature({ a: FAILS }), known: PADDING },
  ],
  ["run a.feature --out .", "report.json", { "a.feature": LARGE, "report.json": "old" }],
  [
    "export a.feature --format json --out .",
    "cases.json",
    { "a.feature": LARGE, "cases.json": "old" },
  ],
]) {
  test(`a write that is cut short leaves ${victim} whole, and exits 2`, () => {
    const workspace = new Workspace(files);
    const { status, stderr } = withSmallDisk(workspace, line);
    assert.match(stderr, new RegExp(`cannot write ${victim}: the limit on the size`));
    assert.equal(status, 2);
    assert.ok(workspace.read(victim) === files[victim]);
    assert.deepEqual(
      readdirSync(workspace.folder).filter((name) => name.startsWith(".")),
      [],
    );
  });
}

for (const line of [`eval '(make-string 5000 ?x)' > out`, "run --help > out"]) {
  test(`lost standard output is an error: ${line}`, () => {
    const { status, stderr } = withSmallDisk(new Workspace(), line, 1);
    assert.match(stderr, /cannot write to standard output/);
    assert.equal(status, 2);
  });
}

test("a reader that leaves early is no error", () => {
  const line = `eval '(make-string 500000 ?x)' | head -c 1; exit \${PIPESTATUS[0]}`;
  const { status, stderr } = withSmallDisk(new Workspace(), line);
  assert.deepEqual([status, stderr], [0, ""]);
});

test("a replaced file keeps its mode, and a link to it stays a link", () => {
  const workspace = new Workspace({ real: "old" });
  chmodSync(workspace.path("real"), 0o640);
  symlinkSync("real", workspace.path("link"));
  writeFile(workspace.path("link"), "new");
  assert.equal(workspace.read("real"), "new");
  assert.equal(statSync(workspace.path("real")).mode & 0o777, 0o640);
  assert.ok(lstatSync(workspace.path("link")).isSymbolicLink());
});

test("an update drops an entry only when it has read the entry's file", () => {
  const known = "a/gone\na/z\nb/z\nmarkers/the-mark/mine\n";
  const workspace = new Workspace({
    "a.feature": feature({ z: FAILS }),
    "features/markers/the-mark.feature": feature({ mine: FAILS }),
    known,
  });
  const update = (...args) =>
    workspace.cli("run", ...args, "--baseline", "known", "--update-baseline");
  assert.equal(update("--name", "markers/the-mark/").status, 0);
  assert.equal(workspace.read("known"), known);
  update("a.feature");
  assert.equal(workspace.read("known"), known.replace("a/gone\n", ""));
});

test("shards of different suites are refused, and two whole sets are compared", () => {
  const workspace = new Workspace();
  const shards = (name, scenarios) => {
    workspace.write("a.feature", feature(scenarios));
    return [1, 2].map((index) => {
      workspace.cli("run", "a.feature", "--shard", `${index}/2`, "--out", name + index);
      return `${name}${index}/report.json`;
    });
  };
  const old = shards("old", { a: PASSES, b: FAILS });
  const next = shards("next", { b: FAILS, a: PASSES });
  const mixed = workspace.cli("report", old[0], next[1]);
  assert.match(mixed.stderr, /not parts of the same suite: they were cut from different/);
  assert.equal(mixed.status, 2);
  assert.equal(workspace.cli("report", old[0], next[1], old[1], next[0]).status, 0);
  assert.deepEqual(
    workspace.report().runs.map((run) => run.scenarios.length),
    [2, 2],
  );

  // Release 0.1.0 did not record the suite.
  for (const path of [...old, ...next])
    workspace.write(path, workspace.read(path).replace(/"suite": ?"\w+"/, '"x": 1'));
  assert.match(workspace.cli("report", old[0], next[1]).stderr, /a\/a is there twice/);
  assert.match(
    workspace.cli("report", ...old).stdout,
    /do not record their suite[^]*1 passed, 1 failed/,
  );
});
