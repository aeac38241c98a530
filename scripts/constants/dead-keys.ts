/** The scenarios that press keys, and pass although no key does anything. */
import { CURRENT_EDITION } from "../../model/editions/table";
import { programText, type Case, type CaseStep } from "../../runner/case";
import { runCase } from "../../runner/run-case";
import { openModel } from "../../targets/model-target";

const DEAD_KEYS: CaseStep = {
  text: "(keys do nothing)",
  line: 1,
  form: "(fset 'execute-kbd-macro (function ignore))",
  checks: [],
};

/** A scenario that waits for what the keys were to do may loop. */
const SECONDS_A_SCENARIO = 1;

export async function passingWithDeadKeys(cases: readonly Case[]): Promise<Case[]> {
  const settings = { name: "model", timeoutSeconds: SECONDS_A_SCENARIO };
  const model = openModel(`${CURRENT_EDITION}`, settings);
  const passing: Case[] = [];
  for (const scenario of cases) {
    if (!programText(scenario).includes("(execute-kbd-macro ")) continue;
    const { status } = await runCase(scenario, model, { prelude: [DEAD_KEYS] });
    if (status === "passed") passing.push(scenario);
  }
  return passing;
}
