/** The suite passes on every build of GNU Emacs, whichever way it is run. */
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { test } from "node:test";
import { runCases } from "../../api/run-suite";
import { casesAsErt } from "../../runner/export/ert";
import { loadCases } from "../../runner/load-cases";
import { shuffled } from "../../scripts/sample";
import { packagePath } from "../../support/package-root";
import { commandWords } from "../../targets/command-words";
import { Workspace } from "../support/cli";
import { EMACSEN, otherEmacs30 } from "../support/programs";
import { assertAllPass, sampled, statusesById } from "../support/suite";

const suite = loadCases({});

const runOn = async (command, cases, options = {}) =>
  (await runCases(cases, { targets: ["emacs"], command, timeoutSeconds: 60, ...options })).runs[0];

function statusesUnderErt(command, cases) {
  // Through standard input, because a chroot cannot see our files.
  const input = `${Buffer.from(casesAsErt(cases)).toString("base64")}\n`;
  const load = `(with-temp-buffer (insert (decode-coding-string (base64-decode-string (read-string "")) 'utf-8)) (eval-buffer))`;
  const [program, ...args] = commandWords(command);
  const { stderr } = spawnSync(
    program,
    [...args, "-Q", "--batch", "--eval", load, "-f", "ert-run-tests-batch-and-exit"],
    { input, cwd: new Workspace().folder, encoding: "utf8", maxBuffer: 1e8 },
  );
  const lines = stderr.matchAll(/^ +(passed|skipped|FAILED) +\d+\/\d+ +(\S+)/gim);
  return Object.fromEntries(
    [...lines].map(([, status, id]) => [id.replaceAll("\\", ""), status.toLowerCase()]),
  );
}

for (const { edition, command, options } of EMACSEN) {
  test(`every scenario passes on GNU Emacs ${edition}`, options, async () => {
    assertAllPass(await runOn(command, await suite));
  });

  test(`on GNU Emacs ${edition}, no scenario needs what another left behind`, options, async () => {
    assertAllPass(await runOn(command, sampled(await suite, 400), { isolate: true }));
  });
}

const emacs28 = EMACSEN.find(({ edition }) => edition === 28);

test("in shuffled order, no scenario disturbs another", emacs28.options, async () => {
  const whole = await suite;
  assertAllPass(await runOn(emacs28.command, { ...whole, cases: shuffled(whole.cases) }));
});

test("the exported ERT tests give the verdicts of a run", emacs28.options, async () => {
  const sample = sampled(await suite, 1500);
  assert.deepEqual(
    statusesUnderErt(emacs28.command, sample.cases),
    statusesById(await runOn(emacs28.command, sample)),
  );
});

const other = otherEmacs30();

test("every scenario passes on a second build of GNU Emacs 30", other.options, async () => {
  assertAllPass(await runOn(other.command, await suite));
});

test("every scenario passes under cucumber-js", async () => {
  const { status, stdout, stderr } = spawnSync("npx", ["cucumber-js", "--format", "summary"], {
    cwd: packagePath(),
    encoding: "utf8",
    maxBuffer: 1e8,
  });
  assert.equal(status, 0, `${stdout.slice(0, 5000)}${stderr}`);
  assert.match(stdout, new RegExp(`^${(await suite).cases.length} scenarios`, "m"));
});
