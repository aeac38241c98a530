import { VERSION } from "../../support/version";
import type { Case, CaseStep } from "../case";

const EXPORT_FORMAT = 1;

export function casesAsJson(bare: readonly Case[], prelude: readonly CaseStep[] = []): string {
  const cases = bare.map((each) => ({ ...each, steps: [...prelude, ...each.steps] }));
  return `${JSON.stringify({ format: EXPORT_FORMAT, suiteVersion: VERSION, cases }, null, 1)}\n`;
}
