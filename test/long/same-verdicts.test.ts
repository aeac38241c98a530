/** Every way of running the suite on GNU Emacs gives the verdicts of a process for each scenario. */
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { test } from "node:test";
import fc from "fast-check";
import { runCases } from "../../api/run-suite";
import { casesAsErt } from "../../runner/export/ert";
import { loadCases } from "../../runner/load-cases";
import { commandWords } from "../../targets/command-words";
import { Workspace } from "../support/cli";
import { EMACSEN } from "../support/programs";
import { assertAllPass, statusesById } from "../support/suite";

// One edition, because a process for each scenario takes minutes.
for (const { edition, command, options } of EMACSEN.filter((emacs) => emacs.edition === 28)) {
  test(`GNU Emacs ${edition}`, options, async (context) => {
    const suite = await loadCases({});
    const settings = { targets: ["emacs"], command, timeoutSeconds: 60 };
    const [isolated] = (await runCases(suite, { ...settings, isolate: true })).runs;
    assertAllPass(isolated);

    await context.test("in shuffled order", async () => {
      const [cases] = fc.sample(
        fc.shuffledSubarray(suite.cases, { minLength: suite.cases.length }),
        { seed: 1, numRuns: 1 },
      );
      const [shuffled] = (await runCases({ ...suite, cases }, settings)).runs;
      assert.deepEqual(statusesById(shuffled), statusesById(isolated));
    });

    await context.test("as exported ERT tests", () => {
      // Through standard input, because a chroot cannot see our files.
      const input = `${Buffer.from(casesAsErt(suite.cases)).toString("base64")}\n`;
      const load = `(with-temp-buffer (insert (decode-coding-string (base64-decode-string (read-string "")) 'utf-8)) (eval-buffer))`;
      const [program, ...args] = [
        ...commandWords(command),
        "-Q",
        "--batch",
        "--eval",
        load,
        "-f",
        "ert-run-tests-batch-and-exit",
      ];
      const { stderr } = spawnSync(program, args, {
        input,
        cwd: new Workspace().folder,
        encoding: "utf8",
        maxBuffer: 1e8,
      });
      const lines = stderr.matchAll(/^ +(passed|skipped|FAILED) +\d+\/\d+ +(\S+)/gim);
      const statuses = [...lines].map(([, status, id]) => [
        id.replaceAll("\\", ""),
        status.toLowerCase(),
      ]);
      assert.deepEqual(Object.fromEntries(statuses), statusesById(isolated));
    });
  });
}
