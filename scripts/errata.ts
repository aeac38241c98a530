/** `npm run errata [PATH…]`: lists the errata whose description is not in the fixed format. */
import { malformedErrata } from "../reports/errata";
import { loadOpenCases } from "../runner/load-cases";
import { runScript } from "./run-script";

runScript(async (paths) => {
  const problems = malformedErrata((await loadOpenCases({ paths })).cases);
  console.log(problems.join("\n") || "Every erratum is in the format.");
  return problems.length === 0;
});
