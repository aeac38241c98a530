import assert from "node:assert/strict";
import { statSync } from "node:fs";
import { after, afterEach, before, describe, test } from "node:test";
import { writeFile } from "../support/write-file";
import { indexHtml } from "../reports/html";
import { go, launchChromium, openReport } from "./support/browser";
import { PASSES, UNRULY, Workspace } from "./support/cli";
import { grownReport } from "./support/grown-report";
import { needing } from "./support/programs";

const LONG = "alpha beta gamma delta epsilon zeta eta theta";
const FILES = {
  "features/trial/a.feature": `Feature: Trial
  Manual: (elisp) The Mark
  Rule: Numbers are themselves
    Scenario: plain
      Then \`1\` returns \`1\`
    Scenario: hostile
      Then \`hostile\` returns \`1\`
  Rule: Sums add up
    @erratum
    Scenario: sum
      The manual says four.
      ${PASSES}
`,
  "features/other/b.feature": `Feature: Other
  Manual: (elisp) Sequence Functions
  Rule: concat joins strings
    Scenario: long
      Given the definitions:
        """
        (setq tail " iota")
        """
      Then \`(concat "${LONG}" tail)\` returns \`"${LONG} kappa"\`
    @observed
    Scenario: stopped
      Given I evaluate \`(absent)\`
      ${PASSES}
    @until:28
    Scenario: older
      Then \`(length "ab")\` returns \`2\`
  Rule: length counts
    Scenario: counted
      Then \`(length "a")\` returns \`1\`
`,
  "t.json": UNRULY,
};
const PHONE = { viewport: { width: 390, height: 660 } };

describe("the report in Chromium", needing("chromium"), () => {
  let browser, workspace;
  const open = (hash, options) =>
    openReport(browser, workspace.path("conformance-report"), hash, options);
  const shown = (page) =>
    page.locator(".scenario:visible > summary > :first-child").allInnerTexts();
  const total = (page, text) =>
    page
      .locator("output")
      .filter({ hasText: new RegExp(`^${text}`) })
      .waitFor();

  before(async () => {
    workspace = new Workspace(FILES);
    workspace.cli("run", "features", "--target", "model", "--target", "t.json");
    browser = await launchChromium();
  });

  afterEach(() => Promise.all(browser.contexts().map((context) => context.close())));

  after(() => browser?.close());

  test("leads from the matrix to a failure and copies its reproducer by keyboard alone, and loads nothing", async () => {
    const { page, surprises } = await open("", {
      permissions: ["clipboard-read", "clipboard-write"],
    });
    await page
      .locator(".chapters tr:has-text('trial') td:last-child")
      .getByText("failed")
      .press("Enter");
    await page.getByText("Reproducer").first().waitFor();
    const failure = await page.locator(".failure").first().innerText();
    assert.match(
      failure,
      /Rule\s+Numbers are themselves[^]*Expected\s+1\s+Actual\s+<\/script><img src=x/,
    );
    assert.match(
      await page.locator(".feature > p a").getAttribute("href"),
      /elisp\/The-Mark.html$/,
    );
    for (let tabs = 0; tabs < 40 && !(await page.locator("button:focus").count()); tabs++)
      await page.keyboard.press("Tab");
    await page.keyboard.press("Enter");
    await page.getByText("Copied").waitFor();
    assert.equal(
      await page.evaluate(() => navigator.clipboard.readText()),
      "hostile\n;; expected: 1",
    );
    assert.deepEqual(surprises, []);
  });

  test("shows a scenario's steps, and where two long values differ", async () => {
    const { page } = await open("#s-other/b/long");
    assert.match(
      await page.locator(".steps").innerText(),
      /^Given the definitions:\s+\(setq tail " iota"\)\s+Then \(concat/,
    );
    const difference = page.locator(".difference").first();
    assert.equal(await difference.locator("del").innerText(), "kappa");
    assert.equal(await difference.locator("ins").innerText(), "iota");
  });

  test("keeps a search in the address, through Reload and Back", async () => {
    const { page } = await open("#scenarios");
    await page.getByLabel("Search").fill("themselves");
    await total(page, "2 of 7");
    await page.getByLabel("Status").selectOption("failing");
    await total(page, "1 of 7");
    await page.reload();
    await total(page, "1 of 7");
    assert.deepEqual(await shown(page), ["hostile"]);
    await page.goBack();
    await total(page, "2 of 7");
    assert.equal(await page.getByLabel("Status").inputValue(), "");
    await page.goBack();
    await total(page, "7 of 7");
    assert.equal(await page.getByLabel("Search").inputValue(), "");
  });

  test("searches only the chosen target's errors", async () => {
    const { page } = await open("#scenarios?q=img&run=1");
    await total(page, "1 of 7");
    await page.getByLabel("Target").selectOption("0");
    await total(page, "0 of 7");
  });

  test("makes each number a link to just what it counts", async () => {
    const { page } = await open();
    const seen = new Set();
    for (const hash of ["#results", "#targets", "#coverage?run=0", "#scenarios?run=0"]) {
      await go(page, hash);
      const links = await page
        .locator("section:visible a[href^='#scenarios?']")
        .evaluateAll((all) => all.map((a) => [a.hash, a.textContent]));
      const numbers = links.flatMap(([to, text]) =>
        (/^\d+|(?<=\()\d+(?=\)$)/.exec(text) ?? []).map((number) => [to, number]),
      );
      assert.ok(numbers.length > 2, hash);
      for (const [to, number] of numbers) {
        if (seen.has(`${to} ${number}`)) continue;
        seen.add(`${to} ${number}`);
        await go(page, to);
        const counted = to.includes("rules=") ? `in ${number} Rule` : `^${number} of 7`;
        assert.match(await page.locator("output").first().innerText(), new RegExp(counted), to);
      }
    }
  });

  test("leads from the contents of the errata to a scenario", async () => {
    const { page } = await open();
    await page.getByRole("link", { name: "Errata and editions" }).click();
    await page.getByLabel("Contents").getByRole("link", { name: "trial (1)" }).click();
    await page.getByText("The manual says four.").waitFor();
    await page.getByRole("link", { name: "sum", exact: true }).click();
    assert.equal(await page.locator(".steps").innerText(), "Then (+ 1 2) returns 3");
  });

  test("fits a phone on every page", async () => {
    const { page } = await open("", PHONE);
    for (const hash of [
      "#results",
      "#scenarios?status=failing",
      "#s-other/b/long",
      "#targets",
      "#errata",
    ]) {
      await go(page, hash);
      assert.equal(await page.locator("html").evaluate((html) => html.scrollWidth), 390, hash);
    }
  });

  test("holds five targets on 20,000 scenarios in 10 MB, with every score on the first screen", async () => {
    const path = workspace.path("grown/index.html");
    writeFile(path, indexHtml(grownReport(20_000)));
    assert.ok(statSync(path).size < 10_000_000);
    const { page, surprises } = await openReport(browser, workspace.path("grown"), "", PHONE);
    const boxes = await page
      .locator(".scores :is(b, mark)")
      .evaluateAll((all) => all.map((each) => each.getBoundingClientRect().toJSON()));
    assert.equal(boxes.filter(({ right, bottom }) => right <= 390 && bottom <= 660).length, 5 + 2);
    await page.locator(".scores").getByRole("link", { name: "18000", exact: true }).click();
    await total(page, "18000 of 20000");
    assert.equal((await shown(page)).length > 50, true);
    await page.getByLabel("Search").fill("Case 19999 of");
    await page.getByText("void-function op-199").waitFor();
    assert.deepEqual(surprises, []);
  });
});
