import { CURRENT_EDITION } from "../../model/editions/table";
import type { Case } from "../../runner/case";
import { runCase } from "../../runner/run-case";
import type { Target } from "../../targets/target";
import type { CarelessModel } from "./load-model";

/** An omission can make a scenario loop, and each such loop costs this long. */
const SECONDS_A_SCENARIO = 5;

/** Tries omissions against one batch of scenarios after another. */
export class Trials {
  readonly caught = new Set<string>();
  private readonly target: Target;

  constructor(private readonly model: CarelessModel) {
    const settings = { name: "model", timeoutSeconds: SECONDS_A_SCENARIO };
    this.target = model.openModel(`${CURRENT_EDITION}`, settings);
  }

  async run(cases: Case[], isAsked: (omission: string) => boolean): Promise<void> {
    for (const [omission, witnesses] of await this.findWitnesses(cases)) {
      if (!isAsked(omission)) continue;
      this.model.planted.active = omission;
      for (const scenario of witnesses) {
        if (this.caught.has(omission)) break;
        if (await this.fails(scenario)) this.caught.add(omission);
      }
    }
  }

  /** For each omission, the scenarios in which it would change something. */
  private async findWitnesses(cases: Case[]): Promise<Map<string, Case[]>> {
    const { planted } = this.model;
    const witnesses = new Map<string, Case[]>();
    planted.active = undefined;
    for (const scenario of cases) {
      planted.met = new Set();
      if (await this.fails(scenario)) throw new Error(`${scenario.id} fails with nothing omitted`);
      for (const omission of planted.met) {
        if (!witnesses.has(omission)) witnesses.set(omission, []);
        witnesses.get(omission)?.push(scenario);
      }
    }
    return witnesses;
  }

  private async fails(scenario: Case): Promise<boolean> {
    return !["passed", "skipped"].includes((await runCase(scenario, this.target)).status);
  }
}
