import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { runExamples } from "../../api/run-examples";
import exampleErrata from "../../manual/example-errata.json";
import { BUNDLED_MANUALS, bundledIndex, indexOf } from "../../manual/manual-index";
import { readManual } from "../../manual/read-manual";
import { EMACSEN } from "../support/programs";

// The build of 30.2 from conda-forge has its manuals beside its program. Debian's builds have none.
const { command } = EMACSEN.find(({ edition }) => edition === 30);
const pathOf = (name) => join(dirname(command), "..", "share", "info", `${name}.info.gz`);
const options = {
  skip: !existsSync(pathOf("elisp")) && !process.env.REQUIRE_ALL && "the manuals are not installed",
};

test("the committed index is that of the installed manuals", options, () => {
  for (const name of BUNDLED_MANUALS) {
    const index = indexOf(readManual(pathOf(name), assert.fail));
    assert.deepEqual(JSON.parse(JSON.stringify(index)), bundledIndex(name));
  }
});

test("the Lisp manual's examples hold on GNU Emacs, but for its errata", options, async () => {
  const manual = readManual(pathOf("elisp"), assert.fail);
  const settings = { targets: ["emacs"], command, allowed: [], timeoutSeconds: 60 };
  const [{ scenarios }] = (await runExamples(manual, settings)).runs;
  const idsOf = (wanted) => scenarios.filter(({ status }) => status === wanted).map(({ id }) => id);
  assert.ok(idsOf("passed").length >= 1000);
  const failed = new Set(idsOf("failed"));
  assert.deepEqual(
    exampleErrata.flatMap(({ ids }) => ids).filter((id) => !failed.has(id)),
    [],
  );
});
