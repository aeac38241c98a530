import type { Case } from "../../runner/case";
import { abbreviate } from "../../support/text";
import { describeOutcome } from "../../targets/target";
import { rulesHeldByConstant } from "./constant-answers";
import { passingWithDeadKeys } from "./dead-keys";

/** A line for each Rule and scenario that an implementation could pass by doing nothing. */
export async function findWeakSpots(cases: readonly Case[]): Promise<string[]> {
  const rules = rulesHeldByConstant(cases).map(({ scenario, answer, only }) => {
    const where = only ? ` on ${only}` : "";
    const always = abbreviate(describeOutcome(answer), 40);
    return `${scenario.file}:${scenario.line}: held by always ${always}${where}: ${scenario.rule}`;
  });
  const scenarios = (await passingWithDeadKeys(cases)).map(
    ({ file, line, name }) => `${file}:${line}: passes when keys do nothing: ${name}`,
  );
  return [...rules, ...scenarios];
}
