/** Steps and hooks that a project defines in Lisp, in our way and in ecukes's. */
import assert from "node:assert/strict";
import { test } from "node:test";
import { hintFor } from "../steps/hints";
import { feature, Workspace } from "./support/cli";
import { EMACSEN, needing } from "./support/programs";

const WITH_EMACS = needing("emacs");
const ON_EMACS = ["--target", "emacs", "--load", "steps.el"];
const failureOf = (user, name) =>
  user.report().runs[0].scenarios.find((each) => each.name === name).failure;

const STEPS = String.raw`
(defvar got nil)
(defvar text "word")
(Before (push 'before got))
(Given "^I hand over \\([a-z]+\\)\\( twice\\)?:?$" (lambda (&rest all) (push all got)))
(Given "^I pass it on$" (lambda () (Given "I hand over %s:" text "block")))
(When "^I write (\\(.*\\))$"
  (lambda (text)
    (When "I type \"%s\"" text)
    (Given "a buffer containing:" text)
    (Given "point is at %d" 2)))
(Then "^the cursor stands at \\([0-9]+\\)$" (lambda (at) (Then "point is at %s" at)))
(When "^I wait$" (lambda (done) (run-at-time 0.01 nil (lambda () (push 'late got) (funcall done)))))
(When "^I call nothing$" (lambda () (When "there is no such step")))
(defun inner (x) (message "about to fail") (car x))
(When "^I break$" (lambda () (inner 1)))
`;

const SCENARIOS = feature({
  arguments: `Given I hand over text twice:
  """
  a "b"
  """
And I hand over table:
  | a | b |
  | 1 | 2 |
And I hand over nothing
And I pass it on
When I wait
Then \`(reverse got)\` returns \`(before ("text" " twice" "a \\"b\\"") ("table" (("a" "b") ("1" "2"))) ("nothing" nil) ("word" "block") late)\``,
  "built-in": String.raw`When I write (a "\ b)
Then the buffer contains "a \"\\ ba \"\\ b"
And the cursor stands at 2`,
  "built-in check": "When I write (ab)\nThen the cursor stands at 3",
  "no such step": "When I call nothing\nThen point is at 1",
  backtrace: "When I break\nThen point is at 1",
  "expected signal":
    "When I break\nThen it signals `wrong-type-argument`\nAnd the cursor stands at 1",
});

for (const { edition, command, options } of EMACSEN) {
  test(`own steps get arguments, call steps and explain failures on ${edition}`, options, () => {
    const user = new Workspace({ "steps.el": STEPS, "a.feature": SCENARIOS });
    const { status, stderr } = user.cli("run", "a.feature", ...ON_EMACS, "--command", command);
    assert.equal(status, 1, stderr);
    assert.deepEqual(user.statuses(), {
      arguments: "passed",
      "built-in": "passed",
      "built-in check": "failed",
      "no such step": "failed",
      backtrace: "failed",
      "expected signal": "passed",
    });
    assert.match(failureOf(user, "built-in check").actual, /Expected 3, and got 2/);
    assert.match(failureOf(user, "no such step").actual, /there is no such step/);
    const { backtrace, messages, reproducer } = failureOf(user, "backtrace");
    assert.deepEqual(backtrace.slice(0, 2), ["car(1)", "inner(1)"]);
    assert.deepEqual(messages, ["about to fail"]);
    assert.ok(reproducer.includes("steps.el") && !reproducer.includes("defun inner"));
    const again = user.cli("eval", reproducer, "--target", "emacs", "--command", command);
    assert.equal(again.stdout, "signal (wrong-type-argument listp 1)\n");
  });
}

test("an undefined step comes with a definition that works when pasted", () => {
  const user = new Workspace({
    "a.feature": feature({ a: 'When I add "x" (really?) 3 times\n  | a |\nThen point is at 1' }),
  });
  const { status, stderr } = user.cli("run", "a.feature");
  assert.equal(status, 2);
  assert.match(stderr, /a\.feature:4: undefined step/);
  const pasted = stderr.slice(stderr.indexOf("(When"));
  user.write(
    "steps.el",
    pasted.replace('"This step is not written yet"', '"%S" (list text number table)'),
  );
  assert.equal(user.cli("run", "a.feature", "--load", "steps.el").status, 1);
  assert.equal(failureOf(user, "a").actual, String.raw`signal (error "(\"x\" \"3\" ((\"a\")))")`);
});

test("an ambiguous step names its rivals, and nothing runs", () => {
  const user = new Workspace({
    "steps.el": '(When "^I jump" #\'ignore)\n(When "high$" #\'ignore)\n(Then "point" #\'ignore)',
    "a.feature": feature({ a: "When I jump high\nThen point is at 1" }),
  });
  const { status, stderr } = user.cli("run", "a.feature", "--load", "steps.el");
  assert.equal(status, 2);
  assert.match(stderr, /a\.feature:4: ambiguous step.*\nsteps\.el:1: .*\nsteps\.el:2: /);
  assert.match(
    stderr,
    /a\.feature:5: ambiguous step.*\nsteps\.el:3: .*\n.*built-in step: point is at N/,
  );
});

test("a broken regexp is the fault of its file", () => {
  const user = new Workspace({
    "steps.el": String.raw`(When "\\(" #'ignore)`,
    "a.feature": feature({ a: "Then point is at 1" }),
  });
  const { status, stderr } = user.cli("run", "a.feature", "--load", "steps.el");
  assert.equal(status, 2);
  assert.match(stderr, /--load steps\.el fails on model: signal \(invalid-regexp/);
});

test("a hint is right or absent", () => {
  assert.equal(hintFor("I insert:"), "a buffer containing:");
  assert.equal(hintFor('the bufer contains "a"'), 'the buffer contains "TEXT"');
  assert.equal(hintFor('I should not see "a"'), 'the buffer does not include "TEXT"');
  for (const text of ["I quit", 'I go to line "3"', "I start an action chain", "point is in 3"])
    assert.equal(hintFor(text), undefined, text);
});

const ecukesProject = (features) =>
  new Workspace({
    ".ecukes": "--reporter dot\n--tags ~@slow\n",
    "features/support/env.el": `(defvar root (expand-file-name "../.." (file-name-directory load-file-name)))
(defun log (word) (write-region (format "%s " word) nil (expand-file-name "log" root) t 'quiet))
(require 'library)
(Setup (log 'setup)) (Before (log 'before)) (After (log 'after)) (Teardown (log 'teardown))`,
    "features/step-definitions/my-steps.el": String.raw`(defvar count 0)
(When "^I count" (lambda () (error "The earlier definition")))
(When "^I count$" "Adds one." (lambda () (setq count (1+ count)) (message "Counted") (princ "Printed")))
(When "^I exit$" (lambda () (kill-emacs 3)))
(Then "^the count is \\(.\\)$" (lambda (n) (cl-assert (= count (string-to-number n)))))
(Then "^point is at 9$" #'ignore)`,
    "features/step-definitions/draft.el": '(error "Not a file of steps")',
    "vendor/library.el": `(Then "^it was said$"
  (lambda () (cl-assert (equal (last ecukes-message-log 2) '("Counted\\n" "Printed")))))
(provide 'library)`,
    "features/a.feature": `Feature: Counting\n  As a user\n  When I like\n\n${features}`,
  });

const COUNTS = "when i COUNT\nThen the count is 1";
const scenario = (name, steps) => `Scenario: ${name}\n${steps}\n`;

test("an ecukes project runs unchanged, each scenario alone", WITH_EMACS, () => {
  const user = ecukesProject(
    scenario("first", `${COUNTS}\nAnd it was said\nAnd point is at 9`) +
      scenario("second", COUNTS) +
      scenario("no check", "When I count") +
      scenario("empty", "") +
      `@slow\n${scenario("left out", "When nobody has defined this")}`,
  );
  const { status, stdout, stderr } = user.cli("run", "--ecukes", "-L", "vendor", "--jobs", "1");
  assert.equal(status, 0, stdout + stderr);
  assert.deepEqual(user.statuses(), {
    first: "passed",
    second: "passed",
    "no check": "passed",
    empty: "skipped",
  });
  assert.equal(user.read("log"), "setup before after teardown ".repeat(3));
});

test("a library that an ecukes project lacks is named", WITH_EMACS, () => {
  const { status, stderr } = ecukesProject(scenario("a", COUNTS)).cli("run", "--ecukes");
  assert.equal(status, 2);
  assert.match(stderr, /env\.el fails on emacs[^]*library\.el with --load-path/);
});

const IN_ONE_PROCESS = ["run", "--ecukes", "-L", "vendor", "--one-process"];

test("--one-process keeps what scenarios leave, and says so", WITH_EMACS, () => {
  const user = ecukesProject(scenario("first", COUNTS) + scenario("second", "Then the count is 1"));
  const { status, stdout } = user.cli(...IN_ONE_PROCESS);
  assert.equal(status, 0, stdout);
  assert.match(stdout, /ran in one process/);
  assert.equal(user.read("log"), "setup before after before after teardown ");
});

test("--one-process goes on after a failure and after a crash", WITH_EMACS, () => {
  const user = ecukesProject(
    scenario("fails", "When I count\nThen the count is 5\nWhen I count") +
      scenario("counted once", "Then the count is 1") +
      scenario("exits", "When I exit") +
      scenario("begins anew", "Then the count is 0"),
  );
  user.write("features/support/more.el", '(Teardown (error "No way"))');
  assert.match(user.cli(...IN_ONE_PROCESS).stdout, /A Teardown hook failed: .*No way/);
  assert.deepEqual(user.statuses(), {
    fails: "failed",
    "counted once": "passed",
    exits: "crashed",
    "begins anew": "passed",
  });
});

test("--one-process is refused for the model and for bundled scenarios", () => {
  const user = new Workspace({ "a.feature": feature({ a: "Then point is at 1" }) });
  assert.match(user.cli("run", "a.feature", "--one-process").stderr, /needs an Emacs/);
  assert.match(user.cli("run", "features/markers", "--one-process").stderr, /your own scenarios/);
});
