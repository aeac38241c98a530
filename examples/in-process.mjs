// Validates an Emacs Lisp written in JavaScript. The model stands in for your implementation.
import { log } from "node:console";
import { createEditor, inProcessTarget, runSuite } from "elisp-conformance";

const mine = inProcessTarget({
  name: "my-lisp",
  version: "1.0",
  createEditor: () => createEditor({ lossless: true }),
});
const report = await runSuite({ paths: ["features/markers"], targets: [mine] });

const failed = report.runs[0].scenarios.filter((scenario) => scenario.failure);
log(`${failed.length} failed`);
