import assert from "node:assert/strict";
import { test } from "node:test";
import { coverageOf } from "../manual/coverage";
import { scopeProblems, wrongCitations } from "../manual/coverage-problems";
import { BUNDLED_MANUALS, bundledIndex } from "../manual/manual-index";
import { bundledScope, parseScope } from "../manual/scope";
import { malformedErrata, parseErratum } from "../reports/errata";
import { loadCases } from "../runner/load-cases";
import { FAILS, PASSES, Workspace } from "./support/cli";
import { info } from "./support/manuals";
import { launchChromium, openReport } from "./support/browser";
import { needing } from "./support/programs";

const indices = BUNDLED_MANUALS.map(bundledIndex);

test("the bundled suite cites real nodes, and its whole chapters lack no definition", async () => {
  const { cases } = await loadCases({});
  const scope = bundledScope();
  const chapters = coverageOf(indices, cases, scope.leftOut);
  assert.deepEqual([...wrongCitations(chapters, cases), ...scopeProblems(chapters, scope)], []);
});

test("a whole chapter that loses a definition is a problem, and so is a wrong entry", async () => {
  const { cases } = await loadCases({ paths: ["features/markers"] });
  const rest = cases.filter(({ steps }) => !steps.some(({ form }) => form.includes("(markerp")));
  const problems = (leftOut) => {
    const scope = parseScope(leftOut, "Markers");
    return scopeProblems(coverageOf(indices, rest, scope.leftOut), scope).join("\n");
  };
  assert.match(problems(""), /Markers is declared whole, and lacks .* markerp/);
  assert.doesNotMatch(problems("[Markers]\ndefinition markerp -- Why."), /markerp/);
  assert.equal(problems("[Markers]\nsection Markers -- Why."), "");
  assert.match(problems("[Markers]\ndefinition car -- Why."), /:2: .* has no definition "car"/);
  assert.match(problems("[Markers]\ndefinition set-marker -- Why."), /set-marker is covered/);
  assert.match(problems("[Markers]\nnode The Mark"), /:2: expected/);
});

const functions = (names) => names.map((name) => ` -- Function: ${name} x`).join("\n");
const OWN = {
  "mine.info": info({
    Lists: functions(["my-checked", "my-fixture", "my-quoted", "my-arity", "my-named"]),
    "Lists/Options": ` -- Variable: my-width\n${functions(["my-passing", "my-far", "and"])}`,
    "Lists/Extra": functions(["my-extra"]),
  }),
  "features/lists.feature": `Feature: Lists
  Manual: (mine) Lists
  Rule: Lists and things work
    Scenario: Calls
      Given I evaluate \`(my-fixture)\`
      Then \`(and (my-checked '(my-quoted) "(my-quoted)" (fboundp 'my-quoted) (my-passing)))\` returns \`1\`
    @signature
    Scenario: Arity
      Then \`(my-arity)\` signals \`wrong-number-of-arguments\`
  Rule: my-named obeys my-width, as my-far does, unlike my-passing
    Scenario: Named
      Given I evaluate \`(let ((my-width 1)) (my-named))\`
      Then \`(funcall 'my-far)\` returns \`1\`
  Rule: There is more
    Manual: (mine) Extra
    Scenario: Cited by the Rule
      Then \`(my-extra)\` returns \`1\`
  Rule: This is misfiled
    Manual: (mine) Optoins
    Scenario: Misfiled
      ${PASSES}
`,
};

test("a definition counts when a Rule about it exercises it", () => {
  const { stdout, stderr, status } = new Workspace(OWN).cli(
    ...["coverage", "--manual", "mine.info", "--json"],
  );
  const { format, chapters } = JSON.parse(stdout);
  const missing = ["my-fixture", "my-quoted", "my-arity", "my-passing", "and"];
  assert.deepEqual([status, format, chapters.length], [0, 1, 1]);
  assert.deepEqual(chapters[0].definitions, { covered: 5, total: 10, missing, leftOut: [] });
  assert.deepEqual(chapters[0].nodes, { covered: 2, total: 3, missing: ["Options"], leftOut: [] });
  assert.match(stderr, /"Manual: \(mine\) Optoins" names no node; did you mean \(mine\) Options/);
});

test("coverage NAME shows a definition's Rules, a chapter's gaps, or the nearest name", () => {
  const workspace = new Workspace(OWN);
  const ask = (name) => workspace.cli("coverage", name, "--manual", "mine.info");
  assert.match(
    ask("my-far").stdout,
    /Rule: my-named obeys.*\n +Named \(features\/lists.feature:11\)/,
  );
  assert.match(ask("lists").stdout, /Options: no Rule\n +missing: my-passing and\n/);
  const { status, stderr } = ask("my-farr");
  assert.equal(status, 2);
  assert.match(stderr, /did you mean "my-far"/);
});

test("every view shows coverage and the four scores, and shards join their coverage", async (context) => {
  const scenario = (tags, name, step) => `${tags}\nScenario: ${name}\n${step}\n`;
  const workspace = new Workspace({
    "a.feature": `Feature: a\nManual: (elisp) List Elements\nRule: Parts\n${[
      scenario("", "b", "Then `(car '(1))` returns `1`"),
      scenario("@observed", "c", "Then `(cdr '(1))` returns `nil`"),
      scenario("@erratum", "d", FAILS),
      scenario("@signature @observed", "e", "Then `(nth 0 nil)` returns `nil`"),
    ].join("")}`,
  });
  for (const index of [1, 2])
    workspace.cli("run", "a.feature", "--shard", `${index}/2`, "--out", `${index}`);
  const { stdout } = workspace.cli("report", "1/report.json", "2/report.json");
  const summary = workspace.read("conformance-report/summary.md");
  const coverage = /cover 1 of [\d,]+ nodes and 2 of [\d,]+ definitions of the elisp manual/;
  for (const view of [stdout, summary]) assert.match(view, coverage);
  assert.match(stdout, /documented +observed +errata +signatures .*\n.* 1\/1 +1\/1 +0\/1 +1\/1 /);
  assert.match(summary, /100% \(1\/1\) \| 100% \(1\/1\) \| 0% \(0\/1\) \| 100% \(1\/1\)/);
  await context.test("the page", needing("chromium"), async (subtest) => {
    const browser = await launchChromium();
    subtest.after(() => browser.close());
    const { page } = await openReport(browser, workspace.path("conformance-report"));
    assert.match(await page.locator("body").innerText(), coverage);
    assert.match(
      await page.getByRole("region", { name: "By kind" }).innerText(),
      /documented\s+observed\s+errata\s+signatures[^]*100% 1\/1\s+100% 1\/1\s+0% 0\/1\s+100% 1\/1/i,
    );
  });
});

test("an erratum needs both labels, and a value", () => {
  const parts = { manual: "It is nil.", emacs: "It is `t`." };
  assert.deepEqual(parseErratum("Manual says: It is nil. Emacs does: It is `t`."), parts);
  assert.equal(parseErratum("Manual says: It is `nil`. Emacs does: Otherwise."), undefined);
  assert.equal(parseErratum("The manual says nil, and Emacs gives `t`."), undefined);
});

test("every bundled erratum is in that format", async () => {
  assert.deepEqual(malformedErrata((await loadCases({})).cases), []);
});
