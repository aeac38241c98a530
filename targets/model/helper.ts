/** Both ends of the talk with a process that runs one program on the model. */
import { createInterface } from "node:readline";
import type { ModelEdition } from "../../model/editor";
import { LIMITS, MEGABYTE } from "../../support/limits";
import { outOfMemory } from "./allowance";
import { runOnModel } from "../model-target";
import { Channel } from "../process/channel";
import { startChild } from "../process/children";
import { greet, runProgram, type Reply, type Request } from "../process/conversation";
import { helperCommand } from "../process/helpers";
import { Pool } from "../process/pool";
import type { Execution, Program, TargetSettings } from "../target";

/** With no job, it is a greeting. */
interface Message {
  id: string;
  job?: { program: Program; edition: ModelEdition; seconds: number };
}

const HEAP_OPTION = `--max-old-space-size=${(2 * LIMITS.modelBytes) / MEGABYTE}`;

const requestFor = (job?: Message["job"]): Request<true> => ({
  text: (id) => `${JSON.stringify({ id, job })}\n`,
  parse: (line) => JSON.parse(line).reply,
});

export class ModelHelpers {
  private readonly pool = new Pool(async (watch) => {
    const channel = new Channel(await startChild(helperCommand("model", [HEAP_OPTION])));
    watch(channel);
    await greet(channel, requestFor(), this.settings);
    return channel;
  });

  constructor(
    private readonly edition: ModelEdition,
    private readonly settings: TargetSettings,
  ) {}

  run(program: Program): Promise<Execution> {
    const seconds = this.settings.timeoutSeconds;
    const request = requestFor({ program, edition: this.edition, seconds });
    return this.pool.use(async (channel) => {
      const { outcomes, fault } = await runProgram(channel, request, program, seconds);
      // One step can take more than is left, and V8 then aborts.
      const aborted = fault?.kind === "crashed" && /SIGABRT|SIGTRAP/.test(fault.message);
      const execution = { outcomes, fault: aborted ? outOfMemory(LIMITS.modelBytes) : fault };
      return { execution, reusable: false };
    });
  }

  close(): Promise<void> {
    return this.pool.close();
  }
}

export async function serveModel(): Promise<void> {
  for await (const line of createInterface({ input: process.stdin })) {
    const { id, job } = JSON.parse(line) as Message;
    const send = (reply: Reply<true>): void =>
      void process.stdout.write(`${JSON.stringify({ id, reply })}\n`);
    const tell = (outcome: Reply<true>): boolean => {
      send(outcome);
      return false;
    };
    const fault =
      job && runOnModel({ ...job.program, isSettledBy: tell }, job.edition, job.seconds).fault;
    send(fault ? { fault } : { last: true });
  }
}
