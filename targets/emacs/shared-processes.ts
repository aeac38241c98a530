/** The Emacs processes that run one safe program after another, and undo each. */
import { trace } from "../../support/trace";
import type { Channel } from "../process/channel";
import { greet, runProgram } from "../process/conversation";
import { Pool } from "../process/pool";
import type { Execution, Program, TargetSettings } from "../target";
import { withCompanions } from "./companions";
import { programRequest, sharingRequest } from "./driver";
import { leadingRequires, needsOwnProcess } from "./footprint";

const MOST_KINDS_KEPT = 8;

/** A program that would notice what one tier loads early goes to the next. The last loads nothing. */
const TIERS = ["first", "second", "bare"] as const;

/** Processes that have loaded the same libraries. */
interface Kind {
  pool: Pool;
  /** What their programs have autoloaded, which later processes of this kind load early. */
  autoloaded: Set<string>;
  /** A library is missing, or the implementation lacks what undoing a program takes. */
  unshareable?: boolean;
}

export class SharedProcesses {
  /** The one used last comes last. */
  private readonly kinds = new Map<string, Kind>();

  constructor(
    private readonly fresh: Pool,
    private readonly settings: TargetSettings,
  ) {}

  /** Undefined when no shared process will do. */
  async run(program: Program): Promise<Execution | undefined> {
    if (needsOwnProcess(program.forms.join("\n"))) return undefined;
    const required = leadingRequires(program.forms);
    for (const tier of TIERS) {
      const execution = await this.runOn(this.kindFor(required, tier), program);
      if (execution) return execution;
    }
    return undefined;
  }

  async close(): Promise<void> {
    await Promise.all([...this.kinds.values()].map(({ pool }) => pool.close()));
  }

  private async runOn(kind: Kind, program: Program): Promise<Execution | undefined> {
    if (kind.unshareable) return undefined;
    let hasRun = false;
    const execution = await kind.pool.use(async (channel) => {
      const request = programRequest("conformance--run-and-undo", program);
      const { name, timeoutSeconds } = this.settings;
      const { outcomes, fault, last } = await runProgram(channel, request, program, timeoutSeconds);
      const [state, ...details] = (last ?? "spent").split(" ");
      hasRun = state !== "declined" && state !== "unfit";
      if (state === "loaded") withCompanions(details).forEach((each) => kind.autoloaded.add(each));
      if (state !== "clean") trace("%s: %s after %s", name, last, program.forms.at(-1));
      return {
        execution: { outcomes, fault },
        reusable: state === "clean" || state === "declined",
      };
    });
    return hasRun ? { ...execution, shared: true } : undefined;
  }

  private kindFor(required: readonly string[], tier: (typeof TIERS)[number]): Kind {
    const key = [tier, ...required].join(" ");
    const kind = this.kinds.get(key) ?? this.newKind(required, tier !== "bare");
    this.kinds.delete(key);
    this.kinds.set(key, kind);
    if (this.kinds.size > MOST_KINDS_KEPT) {
      for (const { pool } of [...this.kinds.values()].slice(0, -MOST_KINDS_KEPT)) pool.trim();
    }
    return kind;
  }

  private newKind(required: readonly string[], preloads: boolean): Kind {
    const start = async (watch: (channel: Channel) => void): Promise<Channel> => {
      const channel = await this.fresh.take();
      watch(channel);
      try {
        const request = sharingRequest(required, preloads ? [...kind.autoloaded] : []);
        await greet(channel, request, this.settings);
        return channel;
      } catch (problem) {
        trace("%s cannot be shared: %s", this.settings.name, problem);
        kind.unshareable = true;
        throw problem;
      }
    };
    const kind: Kind = { pool: new Pool(start, "sparingly"), autoloaded: new Set() };
    return kind;
  }
}
