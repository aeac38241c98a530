/** `npm run omissions [NAME…]`: could an implementation ignore an argument or variable, and pass? */
import type { Case } from "../../runner/case";
import { loadCases } from "../../runner/load-cases";
import { runCase } from "../../runner/run-case";
import { UsageError } from "../../support/usage-error";
import { runScript } from "../run-script";
import { loadCarelessModel } from "./load-model";
import { buffers } from "./unseen/buffers";
import { calc } from "./unseen/calc";
import { commands } from "./unseen/commands";
import { system } from "./unseen/system";

const UNSEEN = new Set(
  [buffers, calc, commands, system].flatMap((part) => Object.values(part).flat()),
);

/** An omission can make a scenario loop, and each such loop costs this long. */
const SECONDS_A_SCENARIO = 5;

async function main(names: string[]): Promise<boolean> {
  const { cases } = await loadCases({ paths: ["features"] });
  const { openModel, planted, possible } = await loadCarelessModel();
  const model = openModel("30", { name: "model", timeoutSeconds: SECONDS_A_SCENARIO });
  const fails = async (scenario: Case): Promise<boolean> =>
    !["passed", "skipped"].includes((await runCase(scenario, model)).status);

  const witnesses = new Map<string, Case[]>();
  for (const scenario of cases) {
    planted.met = new Set();
    if (await fails(scenario)) throw new Error(`${scenario.id} fails with nothing omitted`);
    for (const omission of planted.met) {
      if (!witnesses.has(omission)) witnesses.set(omission, []);
      witnesses.get(omission)?.push(scenario);
    }
  }
  const isCaught = async (omission: string): Promise<boolean> => {
    planted.active = omission;
    for (const scenario of witnesses.get(omission) ?? []) if (await fails(scenario)) return true;
    return false;
  };
  const isAsked = (omission: string): boolean =>
    names.length === 0 || names.includes(omission.split(": ")[0]);
  const all = [...possible].filter(isAsked).sort();
  if (all.length === 0)
    throw new UsageError(
      `no optional argument or variable of the editor is named ${names.join(" or ")}`,
    );
  const missed: string[] = [];
  for (const omission of all) if (!(await isCaught(omission))) missed.push(omission);
  const gaps = missed.filter((omission) => !UNSEEN.has(omission));
  const stale = [...UNSEEN].filter((omission) => isAsked(omission) && !missed.includes(omission));
  for (const omission of gaps) console.log(`no scenario misses ${omission}`);
  for (const omission of stale) console.log(`wrongly listed as unseen: ${omission}`);
  console.log(
    `${all.length} omissions: ${all.length - missed.length} caught, ${missed.length - gaps.length} cannot be seen, ${gaps.length} gaps`,
  );
  return gaps.length + stale.length === 0;
}

runScript(main);
