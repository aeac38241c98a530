import { trace } from "../../support/trace";
import type { Channel } from "../process/channel";
import { runProgram } from "../process/conversation";
import { Pool } from "../process/pool";
import {
  CAPABILITIES,
  CURRENT_EDITION,
  type Capability,
  type Execution,
  type Program,
  type Target,
  type TargetInfo,
  type TargetSettings,
} from "../target";
import { withCompanions } from "./companions";
import { programRequest, type Libraries } from "./driver";
import { leadingRequires, needsOwnProcess } from "./footprint";

/** Starts an Emacs with the driver in it. With no libraries, it serves one program. */
export type Launch = (libraries?: Libraries) => Promise<{ channel: Channel; greeting: string }>;

const UNUSED = "unused";

class EmacsTarget implements Target {
  readonly pool = new Pool();
  /** By the libraries that programs require: the others that such programs have autoloaded. */
  private readonly autoloaded = new Map<string, Set<string>>();
  /** Where a library is missing, or the implementation lacks what undoing a program takes. */
  private readonly unshareable = new Set<string>();

  constructor(
    readonly info: TargetInfo,
    private readonly launch: Launch,
    private readonly timeoutSeconds: number,
  ) {}

  async run(program: Program): Promise<Execution> {
    const mayShare = !program.isolated && !needsOwnProcess(program.forms.join("\n"));
    return (mayShare && (await this.runShared(program))) || this.runAlone(program);
  }

  close(): Promise<void> {
    return this.pool.close();
  }

  private runAlone(program: Program): Promise<Execution> {
    const start = async (): Promise<Channel> => (await this.launch()).channel;
    return this.pool.use(UNUSED, start, async (channel) => {
      const { outcomes, fault } = await this.send(channel, program);
      return { execution: { outcomes, fault }, reusable: false };
    });
  }

  /** Undefined when no process can be shared, or the program could tell that it is. */
  private async runShared(program: Program): Promise<Execution | undefined> {
    const required = leadingRequires(program.forms);
    const key = `shared ${required.join(" ")}`;
    if (this.unshareable.has(key)) return undefined;
    const autoloaded = this.autoloaded.get(key) ?? new Set();
    this.autoloaded.set(key, autoloaded);
    const start = async (): Promise<Channel> => {
      try {
        return (await this.launch({ required, preloaded: [...autoloaded] })).channel;
      } catch (problem) {
        trace("%s cannot be shared: %s", this.info.name, problem);
        this.unshareable.add(key);
        throw problem;
      }
    };
    let declined = false;
    const execution = await this.pool.use(key, start, async (channel) => {
      const { outcomes, fault, last = "spent" } = await this.send(channel, program);
      const [state, ...details] = last.split(" ");
      declined = state === "declined";
      if (state === "loaded") withCompanions(details).forEach((library) => autoloaded.add(library));
      if (state !== "clean") trace("%s: %s after %s", this.info.name, last, program.forms.at(-1));
      return { execution: { outcomes, fault }, reusable: declined || state === "clean" };
    });
    return declined || this.unshareable.has(key) ? undefined : { ...execution, shared: true };
  }

  private send(channel: Channel, program: Program): Promise<Execution & { last?: string }> {
    return runProgram(channel, programRequest(program), program, this.timeoutSeconds);
  }
}

export async function openEmacs(
  launch: Launch,
  settings: TargetSettings,
  screen: readonly Capability[] = [],
): Promise<Target> {
  const { channel, greeting } = await launch();
  const [version, ...offered] = greeting.split(" ");
  const info: TargetInfo = {
    name: settings.name,
    version,
    edition: parseInt(version) || CURRENT_EDITION,
    capabilities: CAPABILITIES.filter((name) => offered.includes(name) || screen.includes(name)),
  };
  const target = new EmacsTarget(info, launch, settings.timeoutSeconds);
  target.pool.add(UNUSED, channel);
  return target;
}
