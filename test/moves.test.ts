import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { loadCases } from "../runner/load-cases";
import { findHeirs } from "../scripts/moves/heirs";
import { releasedTraces } from "../scripts/moves/released";
import { bundledMoves, isWithin, Moves } from "../support/moves";
import { packagePath } from "../support/package-root";
import { FAILS, feature, Workspace } from "./support/cli";

const released = releasedTraces();
const suite = loadCases({});
const successorsOf = (id, knownIds) => bundledMoves().successors(id, (each) => knownIds.has(each));

/** Written by release 0.1.0, from a run of these scenarios with broken.el loaded. */
const stored = (name) => packagePath("test", "fixtures", "release-0.1.0", name);
const OLD_PATH = "features/buffers/character-motion.feature";
const OLD_NAME = "buffers/character-motion/moving-within-the-text";

test("every released id names a scenario (npm run moves mends this)", async () => {
  const { knownIds } = await suite;
  assert.equal(released.length, 5169);
  const lost = released.map(({ id }) => id).filter((id) => successorsOf(id, knownIds).length === 0);
  assert.deepEqual(lost, []);
});

for (const [path, place] of [
  ["features/buffers", "buffers"],
  ["frames/", "frames"],
  [packagePath("features", "markers", "excursions.feature"), "markers/excursions"],
]) {
  test(`the path of ${place} selects all that it did in the release`, async () => {
    const { knownIds } = await suite;
    const selected = (await loadCases({ paths: [path, path] })).cases.map(({ id }) => id);
    const wanted = released
      .filter(({ id }) => isWithin(id, place))
      .flatMap(({ id }) => successorsOf(id, knownIds));
    assert.ok(wanted.length > 0);
    assert.deepEqual(
      wanted.filter((id) => !selected.includes(id)),
      [],
    );
    assert.deepEqual(
      selected.filter((id) => /^calc\/|~/.test(id)),
      [],
    );
  });
}

test("a released baseline holds, and an update rewrites its ids with their comments", () => {
  const text = readFileSync(stored("baseline.txt"), "utf8");
  const workspace = new Workspace({ known: text.replace(/^buffers.*/m, "# above\n$& # beside") });
  const run = (...args) =>
    workspace.cli("run", OLD_PATH, "--name", OLD_NAME, "--baseline", "known", ...args);
  const held = run("--load", stored("broken.el"));
  assert.match(held.stdout, /3 known failures, 0 new, 0 fixed/);
  assert.deepEqual([held.status, held.stderr], [0, ""]);
  assert.match(run().stdout, /0 new, 3 fixed/);
  run("--load", stored("broken.el"), "--update-baseline");
  assert.match(workspace.read("known"), /^# Known failures[^]*^# above\npositions\/\S+ # beside$/m);
  assert.equal(workspace.read("known").match(/^positions\//gm).length, 3);
  assert.doesNotMatch(workspace.read("known"), /buffers/);
});

test("a released report is compared with a new one, in either order, and stays as it is", () => {
  const workspace = new Workspace();
  const old = stored("report.json");
  workspace.cli("run", OLD_PATH, "--name", OLD_NAME, "--out", "new");
  assert.match(workspace.cli("report", "new/report.json", old).stdout, /3 regressed, 0 fixed/);
  assert.match(workspace.cli("report", old, "new/report.json").stdout, /0 regressed, 3 fixed/);
  assert.deepEqual(workspace.report().runs[0], JSON.parse(readFileSync(old, "utf8")).runs[0]);
  assert.doesNotMatch(workspace.read("conformance-report/index.html"), /id="s-buffers\//);
});

test("a user's own file keeps its ids, though a bundled one of its name has moved", () => {
  const workspace = new Workspace({ [OLD_PATH]: feature({ mine: FAILS }) });
  for (const path of [OLD_PATH, "features/positions/character-motion.feature"]) {
    workspace.cli("run", path, "--baseline", "known", "--update-baseline");
    assert.match(workspace.read("known"), /\nbuffers\/character-motion\/mine\n$/);
  }
});

test("moves chain, split, go back and end", () => {
  const moves = new Moves(
    [
      "a/f b/f",
      "b/f/s b/f/t",
      "b/f/t/1 b/f/t/2",
      "b/f/u b/f/u/1 c/g/v",
      "b/f/x b/f/y",
      "b/f/y b/f/x",
    ].join("\r\n"),
  );
  const current = ["b/f/t/2", "b/f/t/3", "b/f/u/1", "c/g/v", "b/f/x"];
  const successors = (id) => moves.successors(id, (each) => current.includes(each));
  assert.deepEqual(successors("a/f/s/1"), ["b/f/t/2"]);
  assert.deepEqual(successors("a/f/s/3"), ["b/f/t/3"]);
  assert.deepEqual(successors("a/f/u"), ["b/f/u/1", "c/g/v"]);
  assert.deepEqual(successors("a/f/y"), ["b/f/x"]);
  assert.deepEqual(["a/f/x/9", "a/f/u/9", "a/ff/x"].flatMap(successors), []);
  assert.deepEqual(moves.destinations("a"), ["b/f", "c/g/v"]);
});

/** From "ID:STEPS ID:STEPS…". */
const traces = (text) =>
  text.split(" ").map((word) => {
    const [id, fingerprint] = word.split(":");
    const [file, name] = id.split("/");
    return { id, file, scenario: `${file}/${name}`, fingerprint };
  });

for (const [change, before, after, entries, lost = []] of [
  ["a moved file", "f/a:1 f/b/x:2", "g/a:1 g/b/x:2", ["f g"]],
  ["a renamed outline", "f/a/x:1 f/a/y:2 f/b:3", "f/b:3 f/n:9 f/c/x:1 f/c/y:2", ["f/a f/c"]],
  ["an edited row", "f/a/x:1 f/a/y:2", "f/a/x:1 f/a/z:3", ["f/a/y f/a/z"]],
  ["a new outline", "f/a:1", "f/a/x:2 f/a/y:3", ["f/a f/a/x f/a/y"]],
  ["a rewritten scenario", "f/a:1 f/b:2 f/c:3", "f/n:8 f/a:1 f/d:9 f/c:3", ["f/b f/d"]],
  ["what cannot be told", "f/a:1 f/b:2", "f/a:1 f/c:3 f/d:4", [], ["f/b"]],
]) {
  test(`npm run moves reports ${change}`, () => {
    assert.deepEqual(findHeirs(traces(before), traces(after), new Moves("")), { entries, lost });
  });
}
