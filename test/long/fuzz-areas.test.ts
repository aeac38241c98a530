import assert from "node:assert/strict";
import { test } from "node:test";
import { AREAS } from "../../properties/areas";
import { fuzzArea } from "../../properties/fuzz-area";
import { withTargets } from "../../targets";
import { assertAgreement, SEED } from "../support/fuzzing";
import { EMACSEN } from "../support/programs";

for (const area of AREAS) {
  test(`${area.name}: the invariants hold on the model, and programs reach every name, values and signals`, () =>
    withTargets(["model"], { timeoutSeconds: 60 }, async ([model]) => {
      const { findings, unreached, values, signals, programs, refused } = await fuzzArea(
        area,
        model,
        { seed: SEED, runs: Math.max(1000, 5 * area.names.length) },
      );
      assert.deepEqual({ findings, unreached }, { findings: [], unreached: [] });
      assert.ok(values > 0 && signals > 0);
      assert.ok(refused < programs / 4, `the model cut ${refused} of ${programs} programs short`);
    }));

  for (const { edition, command, options } of EMACSEN) {
    test(`${area.name}: the model and GNU Emacs ${edition} agree`, options, (context) =>
      assertAgreement(context, area, command, 500),
    );
  }
}
