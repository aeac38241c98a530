/** A package author's project: the walk-through, the project file, selecting, recording and watching. */
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { on, once } from "node:events";
import { mkdirSync, readFileSync, symlinkSync, utimesSync } from "node:fs";
import { test } from "node:test";
import { packagePath } from "../support/package-root";
import { env, FAILS, feature, PASSES, Workspace } from "./support/cli";
import { needing } from "./support/programs";

const WITH_EMACS = needing("emacs");
const PROJECT = "elisp-conformance.json";

const inFolder = (user, program, ...args) =>
  spawnSync(program, args, { cwd: user.folder, env, encoding: "utf8" });

/** Each shown line comes in the output, in order. "…" stands for any text. */
function assertShows(output, shown) {
  const patterns = shown
    .trimEnd()
    .split("\n")
    .map((line) => `^${line.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&").replaceAll("…", ".*")}$`);
  assert.match(output, new RegExp(patterns.join("[^]*"), "m"));
}

test("the walk-through goes as the docs show it, under cucumber-js too", WITH_EMACS, () => {
  const page = readFileSync(packagePath("docs", "packages.md"), "utf8");
  const user = new Workspace();
  mkdirSync((user.folder = user.path("shout")));
  for (const [, before, kind, text] of page
    .split("\n## ")[1]
    .matchAll(/(.*)\n\n```(\w+)\n([^]*?)```/g)) {
    if (kind !== "console") {
      const [, verb, path] = /(Put|Add) this \w+ `(.+)`:$/.exec(before);
      user.write(path, verb === "Add" ? `${user.read(path)}\n${text}` : text);
      continue;
    }
    for (const [, command, shown] of text.matchAll(/^\$ (.*)\n([^$]*)/gm)) {
      const [program, ...args] = command.split(" ");
      const ran = program === "npx" ? user.cli(...args.slice(1)) : inFolder(user, program, ...args);
      assertShows(ran.stdout + ran.stderr, shown);
    }
  }

  mkdirSync(user.path("node_modules"));
  symlinkSync(packagePath(), user.path("node_modules/elisp-conformance"));
  user.write("features/wrong.feature", feature({ wrong: FAILS }));
  const { stdout } = inFolder(user, packagePath("node_modules/.bin/cucumber-js"));
  assert.match(stdout, /Expected: 4\s+Actual: +3[^]*4 scenarios \(1 failed, 3 passed\)/);
});

test("init takes up the package that is there, and replaces nothing", WITH_EMACS, () => {
  const source = "(provide 'mine)";
  const user = new Workspace({ "mine.el": source, "mine-extras.el": "", "test.el": "" });
  assert.match(user.cli("init").stdout, /Kept +mine\.el\nWrote features\/mine\.feature/);
  assert.equal(user.read("mine.el"), source);
  assert.doesNotMatch(user.cli("init").stdout, /Wrote/);
  assert.match(user.cli("run").stdout, /1 passed, 0 failed/);
  assert.equal(user.report().runs[0].partial, undefined);
});

test("init in an ecukes project writes no steps", () => {
  const user = new Workspace({ "features/support/env.el": "" });
  assert.doesNotMatch(user.cli("init").stdout, /\.el|\.feature/);
  assert.equal(JSON.parse(user.read(PROJECT)).ecukes, true);
});

test("a project file is found from below, and options add to it or replace it", () => {
  const user = new Workspace({
    [PROJECT]: JSON.stringify({ paths: ["spec"], targets: ["model:28"], load: ["lisp"] }),
    "lisp/a.el": "(setq seen (list (file-name-nondirectory load-file-name)))",
    "spec/b.el": "(push 'b seen)",
    "spec/a.feature": feature({ a: 'Then `seen` returns `("a.el")`' }),
  });
  user.folder = user.path("spec");
  assert.equal(user.cli("run").status, 0);
  const [{ partial, target }] = user.report().runs;
  assert.deepEqual([partial, target.edition], [undefined, 28]);
  const form = "(cons emacs-major-version seen)";
  assert.equal(
    user.cli("eval", form, "--load", "b.el", "--target", "model").stdout,
    '(30 b "a.el")\n',
  );
  assert.equal(user.cli("eval", "(boundp 'seen)", "--no-project").stdout, "nil\n");
});

test("a bad project file or option is refused with its cause", () => {
  const user = new Workspace({ "features/a.feature": feature({ a: PASSES }) });
  for (const [project, args, message] of [
    ["{", [], /elisp-conformance\.json/],
    ['{ "loadpath": [] }', [], /loadpath/],
    ['{ "load": "a.el" }', [], /give a list of paths/],
    ['{ "paths": ["markers"] }', [], /there is no file or folder markers/],
    ["{}", ["-L", "nowhere"], /--load-path: there is no folder nowhere/],
    ["{}", ["--ecukes"], /needs a folder features\/support/],
    ["{}", ["features/a.feature:99"], /has no line 99/],
  ]) {
    user.write(PROJECT, project);
    const { status, stderr } = user.cli("run", ...args);
    assert.equal(status, 2, project);
    assert.match(stderr, message);
    assert.doesNotMatch(stderr, /\n +at /);
  }
});

test("--load-path serves eval and export, and passes over a stale .elc", WITH_EMACS, () => {
  const user = new Workspace({
    "lib/mine.el": "(defvar mine 'old) (provide 'mine)",
    "a.feature": feature({ a: "Then `(progn (require 'mine) mine)` returns `new`" }),
  });
  inFolder(user, "emacs", "-Q", "--batch", "-f", "batch-byte-compile", "lib/mine.el");
  utimesSync(user.path("lib/mine.elc"), 1, 1);
  user.write("lib/mine.el", "(defvar mine 'new) (provide 'mine)");
  assert.equal(user.cli("eval", "(progn (require 'mine) mine)", "-L", "lib").stdout, "new\n");
  user.cli("export", "a.feature", "--format", "ert", "-L", "lib", "--out", ".");
  const ert = ["-l", "./elisp-conformance-tests.el", "-f", "ert-run-tests-batch-and-exit"];
  assert.match(inFolder(user, "emacs", "-Q", "--batch", ...ert).stderr, /1 results as expected/);
});

const PLACES = `Feature: Arithmetic
  Rule: Adding
    Scenario: One
      ${PASSES}
    Scenario Outline: Many
      Then \`<n>\` returns \`<n>\`
      Examples:
        | n |
        | 1 |
        | 2 |
  Rule: Others
    @tagged
    Scenario: Last
      When I type "a\\nb"
      Then the buffer contains "a\\nc"
`;

test("FILE:LINE selects an example, a scenario or a Rule, and --name a Feature", () => {
  const user = new Workspace({ "a.feature": PLACES });
  const lines = (...args) =>
    user
      .cli("list", ...args)
      .stdout.match(/(?<=^a\.feature:)\d+(?=: )/gm)
      .join();
  assert.equal(lines("a.feature:4"), "3");
  assert.equal(lines("a.feature:5"), "9,10");
  assert.equal(lines("a.feature:10:", "a.feature:12"), "10,13");
  assert.equal(lines("a.feature:2"), "3,9,10");
  assert.equal(lines("a.feature", "--name", "arithmetic"), "3,9,10,13");
});

test("list --steps shows the built-in sentences and the project's own", () => {
  const user = new Workspace({ "steps.el": '\n(When "^I jump$" #\'ignore)' });
  const { stdout } = user.cli("list", "--steps", "--load", "steps.el");
  assertShows(stdout, 'Given/When/Then point is at N\nsteps.el:2: "^I jump$"');
});

test("a failure has a diff, and compilation mode finds its place", WITH_EMACS, () => {
  const user = new Workspace({ "a.feature": PLACES, "b.feature": feature({ b: "When I jump" }) });
  const { stdout } = user.cli("run", "a.feature:13");
  assert.match(stdout, /Diff.*\n +a\n +- ?c\n +\+ ?b\n/);
  user.write("output", stdout + user.cli("run", "b.feature").stderr);
  const visit = `(progn (insert "\\n") (insert-file-contents "output") (compilation-mode) (goto-char 1)
    (while (ignore-errors (compilation-next-error 1))
      (save-excursion (save-window-excursion (compile-goto-error)
        (princ (format "%s:%d " (buffer-name) (line-number-at-pos)))))))`;
  const found = inFolder(user, "emacs", "-Q", "--batch", "--eval", visit);
  assert.equal(found.stdout, "a.feature:15 b.feature:4 ", found.stderr);
});

test("record fills in every kind of value, after steps of the project's own", WITH_EMACS, () => {
  const steps = (values) =>
    feature({
      a: `Given my text
When I select "b"
Then the buffer contains "{}"
And the region contains "{}"
And point is at {}
And the buffer is narrowed from {} to {}
And the buffer is drawn as:
  """
  {}
  """
And \`(list 1 'a)\` is \`{}\`
And "C-f" is bound to \`{}\`
And \`(car 1)\` signals \`{}\``,
    }).replaceAll("{}", () => values.shift() ?? "?");
  const user = new Workspace({
    "steps.el": String.raw`(Given "^my text$" (lambda () (insert "a \"b\"\nc")))`,
    "a.feature": steps([]),
  });
  const { status, stderr } = user.cli(
    "record",
    "a.feature",
    "--target",
    "emacs",
    "--load",
    "steps.el",
  );
  assert.equal(status, 0, stderr);
  const drawing = 'a "-^-b-!-"\n        c';
  const lisp = ["'(1 a)", "forward-char", "(wrong-type-argument listp 1)"];
  assert.equal(
    user.read("a.feature"),
    steps([String.raw`a \"b\"\nc`, "b", 5, 1, 8, drawing, ...lisp]),
  );
});

test("--watch reruns a saved feature alone, and all for Lisp", { timeout: 120_000 }, async (t) => {
  const user = new Workspace({
    [PROJECT]: '{ "load": ["mine.el"] }',
    "mine.el": "(setq mine 1)",
    "features/a.feature": feature({ a: "Then `mine` returns `1`" }),
    "features/b.feature": feature({ b: PASSES }),
  });
  const child = user.start("run", "--watch");
  t.after(() => child.kill());
  const chunks = on(child.stdout, "data");
  const nextResult = async () => {
    let text = "";
    while (!text.includes("Watching for changes")) text += (await chunks.next()).value[0];
    return text;
  };
  assert.match(await nextResult(), /2 passed, 0 failed/);
  user.write("features/b.feature", feature({ b: FAILS }));
  assert.match(await nextResult(), /0 passed, 1 failed/);
  const complaint = once(child.stderr, "data");
  user.write("mine.el", "(setq mine");
  await nextResult();
  assert.match(String(await complaint), /mine\.el/);
  user.write("mine.el", "(setq mine 2)");
  assert.match(await nextResult(), /0 passed, 2 failed/);
  child.kill("SIGINT");
  assert.deepEqual(await once(child, "exit"), [130, null]);
});
