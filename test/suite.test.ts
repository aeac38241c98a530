import assert from "node:assert/strict";
import { test } from "node:test";
import { runCases, runSuite } from "../api/run-suite";
import { loadCases } from "../runner/load-cases";
import { reasonToSkip } from "../runner/tags";
import { needlessLisp } from "../scripts/lean/needless";
import { Workspace } from "./support/cli";
import { EMACSEN, needing } from "./support/programs";
import { assertAllPass, sampled } from "./support/suite";

const suite = loadCases({});

for (const target of ["model", "model:28", "model:historical"]) {
  test(`every scenario passes on ${target}`, async () => {
    assertAllPass((await runCases(await suite, { targets: [target], timeoutSeconds: 60 })).runs[0]);
  });
}

test("every scenario has a Rule, a section of the manual and an id of its own", async () => {
  const { cases } = await suite;
  const lacking = cases.filter(({ rule, manual, id }) => !rule || !manual || id.includes("~"));
  assert.deepEqual(
    lacking.map(({ id }) => id),
    [],
  );
});

test("every erratum and superseded statement gives the manual's claim", async () => {
  const claims = (await suite).cases.filter(
    ({ tags }) => tags.includes("@erratum") || tags.includes("@superseded"),
  );
  assert.deepEqual(
    claims.filter(({ description }) => !description).map(({ id }) => id),
    [],
  );
});

test("every scenario that is not superseded runs on a real Emacs in CI", async () => {
  const batch = ["calc", "libxml", "libxml-html4", "files", "signals"];
  const real = [28, 30].flatMap((edition) =>
    ["terminal", "gui"].map((screen) => ({ edition, capabilities: [...batch, screen] })),
  );
  const unjudged = (await suite).cases.filter(
    (each) => !each.tags.includes("@superseded") && real.every((info) => reasonToSkip(each, info)),
  );
  assert.deepEqual(
    unjudged.map(({ id }) => id),
    [],
  );
});

async function assertSupersededFail(tags, target) {
  const { runs } = await runSuite({
    ...target,
    tags: `@superseded and ${tags}`,
    edition: "historical",
    timeoutSeconds: 60,
  });
  assert.deepEqual([...new Set(runs[0].scenarios.map(({ status }) => status))], ["failed"]);
}

test(
  "every superseded screen scenario fails on emacs-gui",
  needing("emacs", "Xvfb", "xdotool"),
  () => assertSupersededFail("@needs:gui", { targets: ["emacs-gui"] }),
);

for (const { edition, command, options } of EMACSEN) {
  test(`a sample of the scenarios passes on GNU Emacs ${edition}`, options, async () => {
    const settings = { targets: ["emacs"], command, timeoutSeconds: 60 };
    const [run] = (await runCases(sampled(await suite, 1000), settings)).runs;
    assert.equal(run.target.edition, edition);
    assertAllPass(run);
  });

  test(`every superseded scenario fails on GNU Emacs ${edition}`, options, () =>
    assertSupersededFail("not @needs:gui", { targets: ["emacs"], command }),
  );

  test(
    `a GNU Emacs ${edition} with one function broken is caught by the right Rule`,
    options,
    () => {
      const workspace = new Workspace();
      const fault = "(fset (quote marker-insertion-type) (lambda (_) nil))";
      const broken = `${command} --eval "(setq comp-enable-subr-trampolines nil)" --eval "${fault}"`;
      const { status, stdout } = workspace.cli(
        "run",
        "features/markers",
        "--target",
        "emacs",
        "--command",
        broken,
      );
      const failed = workspace.report().runs[0].scenarios.filter((each) => each.failure);
      assert.equal(status, 1);
      assert.ok(failed.some(({ feature }) => feature === "Marker Insertion Types"));
      assert.deepEqual(
        failed.filter(({ program }) => !program.includes("(marker-insertion-type")),
        [],
      );
      assert.ok(stdout.includes(failed[0].rule));
    },
  );
}

test("no scenario of the core language leans on Lisp that its Rule does not need", async () => {
  assert.deepEqual(needlessLisp((await suite).cases), []);
});
