import assert from "node:assert/strict";
import { existsSync, readdirSync } from "node:fs";
import { test } from "node:test";
import { runExamples } from "../api/run-examples";
import { parseInfo } from "../manual/info";
import { Workspace } from "./support/cli";
import { example, info } from "./support/manuals";
import { EMACSEN } from "./support/programs";

async function run(nodes, options = {}) {
  const manual = parseInfo(info(nodes), "mine.info");
  return (await runExamples(manual, { allowed: [], ...options })).runs[0].scenarios;
}

/** Each example with the statuses of its results. They all stand in one node. */
const EXAMPLES = [
  ["(+ 1 2) ⇒ 3", "passed"],
  ["(+ 1 2)  ; Three.\n     => 4", "failed"],
  ["(+ 1 2) ⇒ 3.0", "failed"],
  ["?a ⇒ 97     ?b ⇒ 97", "passed failed"],
  ["(setq kept (list 1 2 3))\nkept\n     ⇒\n(1 2\n 3)", "passed"],
  ["kept ⇒ (1 ...)\nkept ⇒ (… 2 …)\nkept ⇒ (2 ...)\nkept ⇒ (1 2)", "passed passed failed failed"],
  ["kept ⇒ [1 ...]\nkept ⇒ ...\nkept ⇒ a list of numbers", "failed skipped skipped"],
  ['(concat "a\n b") ⇒ "a\\n b"\n(concat "ab") ⇒ "a..."', "passed failed"],
  ["(eq 1 1) ⇒ t or nil\n(+ 1) ⇒ t or nil", "passed failed"],
  ["(make-marker) ⇒ #<marker in no buffer>", "passed"],
  ["(make-marker) ⇒ #<marker at 1 in foo>\n(make-marker) ⇒ #<buffer foo>", "failed failed"],
  ['(get-buffer-create "a") ⇒ #<buffer b>\n(current-buffer) ⇒ #<buffer x.texi>', "failed skipped"],
  ["(car 1) error→ Wrong type argument: listp, 1", "passed"],
  ["(car 1) error→ Wrong type argument: listp, 2\n(car 1) ⇒ nil", "failed failed"],
  ["(car nil) error→ Wrong type argument\n(car 1) error→ Wrong type", "failed failed"],
  ['(progn (print 1) (princ "b"))\n     ⊣ 1\n     ⊣ b\n     ⇒ "b"', "passed passed"],
  ['(message "Hi") ⊣ Hi\n(princ 12) ⊣ 1\n(+ 1) ⊣ 1', "passed failed failed"],
  [
    "(defmacro inc (v) (list '1+ v))\n(inc 1) ↦ (1+ 1)\n     ⇒ 2\n(inc 1) ↦ 2",
    "passed passed failed",
  ],
  ["(cdr kept) ≡ (list 2 3)\n(cdr kept) ≡ kept\n(car X) ≡ (nth 0 X)", "passed failed skipped"],
  ["(made-up 1) ⇒ 1\n(made-up 1) error→\n(list 1 ...) ⇒ (1 ...)", "skipped skipped skipped"],
  ['(setq kept (read-string "? "))\nkept ⇒ (1 2 3)', "skipped"],
  ["(list 1\n      (+ 1 2)\n     ⇒ 3", "skipped"],
  ["(car 1) error→\nArgs out of range", "failed"],
  ["For example:\n     (setq close 1)\n     close ⇒ 1", "passed"],
  ["Type ‘M-x foo’ ⊣ nil", "skipped"],
  ["---- Buffer: foo ----\nab★c\n---- Buffer: foo ----\n\n(char-after) ⇒ ?c", "passed"],
];

async function assertVerdicts(options) {
  const text = example(EXAMPLES.map(([source]) => source).join("\n\n"));
  const results = await run({ One: `Prose about ‘⇒’\n(is not run).\n\n${text}` }, options);
  const expected = EXAMPLES.flatMap(([, statuses]) => statuses.split(" "));
  assert.deepEqual(
    results.map(({ name, status }) => `${name}: ${status}`),
    expected.map((status, index) => `${results[index]?.name}: ${status}`),
  );
}

test("only a stated result that holds passes, on the model", () => assertVerdicts({}));

const { command, options } = EMACSEN.find((each) => !each.options.skip) ?? EMACSEN[0];
const emacs = { targets: ["emacs"], command };

test("only a stated result that holds passes, on GNU Emacs", options, () => assertVerdicts(emacs));

test("state stays within a node, and outlasts an example that never ends", async () => {
  const results = await run(
    {
      One: example("(setq n 1)\n(while t) ⇒ nil\nn ⇒ 1"),
      Two: example("(boundp 'n) ⇒ nil"),
    },
    { timeoutSeconds: 1 },
  );
  assert.deepEqual(
    results.map(({ status }) => status),
    ["timed-out", "passed", "passed"],
  );
});

test("files are touched only when asked for, also through a package", options, async () => {
  const workspace = new Workspace({
    "mine.el": '(defun my-save (file) (ignore-errors (write-region "" nil file)) t)',
  });
  const [direct, hidden] = ["direct", "hidden"].map((name) => workspace.path(name));
  const nodes = { One: example(`(make-directory "${direct}")\n(my-save "${hidden}") ⇒ t`) };
  const settings = { ...emacs, load: [workspace.path("mine.el")] };
  const [refused] = await run(nodes, settings);
  assert.match(refused.reason, /--allow files/);
  assert.deepEqual([direct, hidden].map(existsSync), [false, false]);
  const [allowed] = await run(nodes, { ...settings, allowed: ["files"] });
  assert.equal(allowed.status, "passed");
  assert.deepEqual([direct, hidden].map(existsSync), [true, true]);
});

test("the command writes the usual report, with the place and a reproducer of a failure", () => {
  const workspace = new Workspace({
    "mine.info": info({
      Good: example("(+ 1) ⇒ 1"),
      Bad: ` -- Function: my-absent\n\n${example("(setq n 1)\nn ⇒ 2\n(my-absent) ⇒ 1")}`,
      Empty: "Prose.",
    }),
  });
  assert.equal(workspace.cli("examples", "mine.info").status, 1);
  assert.equal(readdirSync(workspace.path("conformance-report")).length, 5);
  const [, wrong, absent] = workspace.report().runs[0].scenarios;
  assert.equal(workspace.read("mine.info").split("\n")[wrong.line - 1].trim(), "n ⇒ 2");
  assert.equal(wrong.failure.reproducer, "(setq n 1)\nn\n;; expected: 2");
  assert.deepEqual(absent.failure.missing, { kind: "function", name: "my-absent" });
  assert.equal(workspace.cli("report", "conformance-report/report.json").status, 0);
  assert.equal(workspace.cli("examples", "mine.info", "--node", "Good").status, 0);
  for (const [args, message] of [
    [["absent.info"], /cannot read absent\.info: no such file/],
    [["mine.info", "--node", "God"], /did you mean "Good"/],
    [["mine.info", "--node", "Empty"], /no example in Empty states a result/],
    [["mine.info", "--allow", "all"], /give one of files, processes, network/],
  ]) {
    const { status, stderr } = workspace.cli("examples", ...args);
    assert.equal(status, 2);
    assert.match(stderr, message);
  }
});
