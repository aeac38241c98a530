import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { compileFeature } from "../runner/features/compile";
import { storedPath } from "../runner/features/compiled";
import { packagePath } from "../support/package-root";
import { env, FAILS, feature, PASSES, Workspace } from "./support/cli";

const CLEAN = `Feature: F
  Rule: R
    Background:
      Given a buffer containing "a  b"
    Scenario: s
      When I evaluate:
        """
        "x
        Then\t:
        Scenario : y"
        """
      Then it returns non-nil
    Scenario Outline: t
      Then \`<n>\` returns \`1\`
      Examples:
        | n |
        | 1 |
`;

const meaningOf = (text) => {
  const { scenarios, mistakes } = compileFeature(text);
  const cases = scenarios.map(({ id, line, rule, steps, mistake }) => ({
    id,
    line,
    rule,
    mistake,
    forms: steps.map(({ form, checks }) => [form, checks.length]),
  }));
  return { cases, mistakes };
};

const HEADINGS = /(Feature|Rule|Background|Scenario|Outline|Examples):/g;
const STEPS = /(Given|When|Then) /g;

for (const [way, pattern, replacement] of [
  ["a tab after a keyword", STEPS, "$1\t"],
  ["a no-break space after a keyword", STEPS, "$1\u00a0"],
  ["two spaces after a keyword", STEPS, "$1  "],
  ["an invisible character before a keyword", STEPS, "\u200b$1 "],
  ["a space before the colon", HEADINGS, "$1 :"],
  ["a narrow space before the colon", HEADINGS, "$1\u202f:"],
  ["a full-width colon", HEADINGS, "$1："],
  ["two spaces in a heading", /Scenario Outline/, "Scenario  outline"],
  ["odd blanks in a sentence", / returns /g, "\u00a0returns  "],
]) {
  test(`a file with ${way} means what the clean one does`, () => {
    assert.equal(meaningOf(CLEAN).cases.length, 2);
    assert.deepEqual(meaningOf(CLEAN.replace(pattern, replacement)), meaningOf(CLEAN));
  });
}

test("keywords in another language are read as typed too", () => {
  const text = "# language: fr\nFonctionnalité : F\nScénario : s\nAlors\t`1` returns `2`";
  assert.deepEqual(meaningOf(text).cases[0].forms, [["1", 1]]);
});

const scenario = (...lines) => ["Feature: F", "Scenario: s", ...lines].join("\n");
const outline = (step, ...rows) => scenario(step, "Examples:", ...rows);

for (const [what, text, line, message] of [
  ["a keyword in lower case", scenario("then  `1` returns `2`", PASSES), 3, /prose/],
  ["a keyword with no space", scenario("Then`1` returns `2`", PASSES), 3, /prose/],
  ["a numbered step", scenario("1. Then `1` returns `2`", PASSES), 3, /prose/],
  [
    "a misspelt keyword in an outline",
    outline(`Tehn point is at <n>\n${PASSES}`, "|n|", "|1|"),
    3,
    /prose/,
  ],
  ["a misspelt heading", "Feature: F\nScenaro: s\nThen\t`1` returns `2`", 3, /prose/],
  ["a misspelt heading and step", "Feature: F\nScenaro: s\nThen `1` retuns `2`", 3, /prose/],
  [
    "an unknown step under an odd heading",
    "Feature: F\nScenario : s\nThen it flies",
    3,
    /undefined/,
  ],
  [
    "a misspelt column",
    outline('Then `"<txt>"` returns `"<txt>"`', "|text|", "|1|"),
    3,
    /<txt> is no column/,
  ],
  [
    "a column misspelt once",
    outline('Then `"<text><Text>"` returns non-nil', "|text|", "|1|"),
    3,
    /<Text>/,
  ],
  ["another name for a column", outline('Then `"<y>"` returns non-nil', "|x|", "|1|"), 3, /<y>/],
  ["blanks around a column", outline('Then `"< x >"` returns non-nil', "|x|", "|1|"), 3, /< x >/],
  [
    "a column in a doc string",
    outline('Then `1` returns:\n"""\n<valu>\n"""', "|value|", "|1|"),
    3,
    /<valu>/,
  ],
  [
    "a column that one table lacks",
    outline('Then `"<a><b>"` returns non-nil', "|a|b|", "|1|2|", "Examples:", "|a|", "|1|"),
    3,
    /line 7/,
  ],
  ["a repeated column", outline("Then `<a>` returns `<a>`", "|a|a|", "|1|2|"), 3, /two columns/],
  [
    "rows of Examples with no last bar",
    outline('Then `"<a><b>"` returns non-nil', "|a|b", "|1|2"),
    3,
    /end in "\|"/,
  ],
  [
    "a table with no last bar",
    scenario("Then the hooks ran in this order:", "| a"),
    3,
    /end in "\|"/,
  ],
  [
    "a column in a Background",
    'Feature: F\nBackground:\nGiven a buffer containing "<x>"\nScenario: s\nThen `<x>` returns `1`\nExamples:\n|x|\n|1|',
    3,
    /Background/,
  ],
]) {
  test(`${what} is refused with its line`, () => {
    const [mistake] = compileFeature(text).mistakes;
    assert.match(mistake.message, message);
    assert.equal(mistake.line, line);
  });
}

test("prose stays prose, and keys and markup are no columns", () => {
  const text = `Feature: F
  As a user I want this.
  Background : it began with a bug.
  When a user types, \`foo\` returns \`nil\`.
  Rule : be kind.
  Example : a greeting
  Given enough time it works.
  Examples:
  - Then \`1\` returns \`1\`
  Scenario Outline: s
    Whenever it runs, point is at 1 or so.
    scenario: the usual one
    then it stops, and \`a\` is \`b\`.
    *\tone point
    When I press "<f5> <next> <key>"
    Then \`"<b>a</b><br> #<buffer a> \\\\<word\\\\>"\` returns non-nil
    Examples:
      These are all.
      | key | why  |
      | a   | fun  |`;
  const { scenarios, mistakes, retypedLines } = compileFeature(text);
  assert.deepEqual([mistakes, retypedLines], [[], []]);
  assert.deepEqual(
    scenarios.map(({ rule, steps }) => [rule, steps.length]),
    [["", 2]],
  );
});

test("a Rule may cite a node of its own", () => {
  const text = `Feature: F\nManual: (elisp) A\nRule: q\nScenario: s\n${PASSES}\nRule: r\nManual: (elisp) B\nWhy.\nScenario: t\n${PASSES}`;
  assert.deepEqual(
    compileFeature(text).scenarios.map((each) => [
      each.manual,
      each.featureManual,
      each.description,
    ]),
    [
      ["(elisp) A", undefined, undefined],
      ["(elisp) B", "(elisp) A", "Why."],
    ],
  );
});

test("the build stores a bundled file's cases, and an edited copy does not get them", () => {
  const text = readFileSync(packagePath("features", "markers", "the-mark.feature"), "utf8");
  const stored = storedPath(packagePath("dist"), text);
  assert.equal(readFileSync(stored, "utf8"), JSON.stringify(compileFeature(text)));
  const workspace = new Workspace({ "features/markers/the-mark.feature": text });
  assert.equal(workspace.cli("run", "features").status, 0);
  workspace.write("features/markers/the-mark.feature", `${text}\nScenario: added\n${FAILS}`);
  assert.equal(workspace.cli("run", "features").status, 1);
});

test("under cucumber-js, the step that went wrong is the one that fails", () => {
  const workspace = new Workspace({
    "a.feature": `${feature({
      right: PASSES,
      wrong: `When I evaluate \`(note 1)\`\nThen it returns \`1\`\n${FAILS}\n${PASSES}`,
      "wrong about it": `When I evaluate \`1\`\n${PASSES}\nAnd it returns \`2\``,
      broken: `Given I evaluate \`(car 1)\`\n${PASSES}`,
    })}@until:28\nScenario: skipped\n${FAILS}`,
    "b.feature": feature({ typed: `${FAILS.replace(" ", "\t")}\n${PASSES}` }),
  });
  const cucumber = packagePath("node_modules", ".bin", "cucumber-js");
  const options = { cwd: packagePath(), env, encoding: "utf8" };
  const { status, stdout } = spawnSync(cucumber, [workspace.folder, "--format", "json"], options);
  const [plain, typed] = JSON.parse(stdout).map(({ elements }) => elements);
  assert.deepEqual(
    plain.map(({ steps }) =>
      steps
        .filter((step) => !step.hidden)
        .map(({ result }) => result.status)
        .join(" "),
    ),
    ["passed", "passed passed failed skipped", "passed passed failed", "failed skipped", "skipped"],
  );
  assert.match(typed[0].steps[0].result.error_message, /b.feature:4: .*prose/);
  assert.equal(status, 1);
});
