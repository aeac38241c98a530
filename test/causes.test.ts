/** A failure is charged to what caused it. The targets are the model with one fault each. */
import assert from "node:assert/strict";
import { test } from "node:test";
import { runCases } from "../api/run-suite";
import { causesOf } from "../reports/causes";
import { loadCases } from "../runner/load-cases";
import { runOnModel } from "../targets/model-target";
import { feature, Workspace } from "./support/cli";

const faulty = (fault, rewrite = (form) => form) => ({
  info: { name: "faulty", version: "1", edition: 30, capabilities: [] },
  async run(program) {
    const forms = [fault, ...program.forms.map(rewrite)];
    const { outcomes, fault: halt } = runOnModel({ forms, lossless: true }, "30", 10);
    return { outcomes: outcomes.slice(1), fault: halt };
  },
  close: async () => {},
});

/** Only a bundled scenario is run again to find its cause, so these pass for such. */
async function failing(target, rule, scenarios) {
  const text = feature(scenarios).replace("It holds", rule);
  const suite = await loadCases({
    paths: [new Workspace({ "a.feature": text }).path("a.feature")],
  });
  const cases = suite.cases.map((each) => ({ ...each, bundled: true }));
  const [run] = (await runCases({ ...suite, cases }, { targets: [target] })).runs;
  const causes = causesOf(run.scenarios);
  const counts = causes.map(({ title, failures }) => `${failures.length} ${title}`);
  return { results: run.scenarios, causes, counts };
}

const REVERSE = "reverse turns a list round";

test("one error of one operation is one cause, with its Rule and its smallest example", async () => {
  const target = faulty(`(defun upcase (text) (error "Cannot raise: %s" text))`);
  const { results, causes, counts } = await failing(target, REVERSE, {
    long: 'Then `(reverse (list (upcase "some words") 1))` returns `(1 "SOME WORDS")`',
    short: 'Given I evaluate `(upcase "a")`\nThen `(reverse nil)` returns `nil`',
    own: "Then `(reverse '(1 2))` returns `(1 2)`",
  });
  assert.deepEqual(counts, [
    '2 upcase signals error "Cannot raise"',
    "1 reverse gives a wrong answer",
  ]);
  assert.match(causes[0].specifiedBy.rule, /upcase/);
  assert.equal(causes[0].specifiedBy.manual, "(elisp) Case Conversion");
  assert.equal(causes[0].smallest.name, "short");
  assert.equal(causes[1].specifiedBy.rule, REVERSE);
  assert.deepEqual(
    results.map(({ status, failure }) => `${status} ${!!failure.blocked}`),
    ["failed true", "failed true", "failed false"],
  );
});

test("a missing macro is named, and not the arguments that were evaluated for it", async () => {
  const target = faulty("(fmakunbound 'dolist)", (form) =>
    form.replace("(dolist (item", "(list (item"),
  );
  const { counts } = await failing(target, REVERSE, {
    a: "Then `(reverse (dolist (item '(1))))` returns `nil`",
  });
  assert.deepEqual(counts, ["1 dolist (function)"]);
});

test("a missing library is named, and not require", async () => {
  const target = faulty(`(defun require (name) (signal 'file-missing (list name)))`);
  const { counts, causes } = await failing(target, REVERSE, {
    a: "Given I evaluate `(require 'seq)`\nThen `(reverse nil)` returns `nil`",
    b: "Given I evaluate `(require 'ring)`\nThen `(reverse nil)` returns `nil`",
  });
  assert.deepEqual(counts, ["1 ring (library)", "1 seq (library)"]);
  assert.match(causes[1].specifiedBy.rule, /^seq-/);
});

test("a predicate is not blamed for saying that a name is missing", async () => {
  const { counts } = await failing(faulty("(fmakunbound 'take)"), REVERSE, {
    a: "Then `(functionp 'take)` returns `t`",
    b: "Then `(take 1 nil)` returns `nil`",
  });
  assert.deepEqual(counts, ["2 take (function)"]);
});

test("a helper's wrong value is the cause only where the right one mends the scenario", async () => {
  const { counts } = await failing(faulty('(defun upcase (_) "?")'), REVERSE, {
    mended: 'Then `(reverse (list (upcase "a")))` returns `("A")`',
    harmless: 'Then `(reverse (list (length (upcase "a"))))` returns `(2)`',
  });
  assert.deepEqual(counts.sort(), [
    "1 reverse gives a wrong answer",
    "1 upcase gives a wrong value",
  ]);
});

test("a literal that is read as a symbol is the reader's fault", async () => {
  const target = faulty("nil", (form) => form.replace("?a", "\\?a"));
  const { counts, results } = await failing(target, REVERSE, {
    a: "Then `(reverse (list ?a))` returns `(97)`",
  });
  assert.deepEqual(counts, ["1 the reader takes a character for a symbol"]);
  assert.ok(results[0].failure.blocked);
});
