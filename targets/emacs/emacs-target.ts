import type { Channel } from "../process/channel";
import { runProgram } from "../process/conversation";
import { Pool } from "../process/pool";
import {
  CAPABILITIES,
  CURRENT_EDITION,
  mayShare,
  SHOW_EMPTY_BUFFER,
  type Capability,
  type Execution,
  type Program,
  type Session,
  type Target,
  type TargetSettings,
} from "../target";
import { programRequest } from "./driver";
import { SharedProcesses } from "./shared-processes";

/** Starts an Emacs with the driver in it. It hands the process to `watch` before it waits. */
export type Launch = (
  watch?: (channel: Channel) => void,
) => Promise<{ channel: Channel; greeting: string }>;

export async function openEmacs(
  launch: Launch,
  settings: TargetSettings,
  screen: readonly Capability[] = [],
): Promise<Target> {
  const { channel: first, greeting } = await launch();
  const [version, ...offered] = greeting.split(" ");
  const fresh = new Pool(async (watch) => (await launch(watch)).channel, "ahead");
  fresh.add(first);
  const shared = new SharedProcesses(fresh, settings);
  const runAlone = (program: Program): Promise<Execution> =>
    fresh.use(async (channel) => {
      const request = programRequest("conformance--run-once", program);
      const { outcomes, fault } = await runProgram(
        channel,
        request,
        program,
        settings.timeoutSeconds,
      );
      return { execution: { outcomes, fault }, reusable: false };
    });
  const openSession = async (): Promise<Session> => {
    const channel = await fresh.take();
    let isNew = true;
    return {
      async run(program) {
        const handler = isNew ? "conformance--run-once" : "conformance--run-on";
        isNew = false;
        const request = programRequest(handler, program);
        const { timeoutSeconds } = settings;
        const { outcomes, fault } = await runProgram(channel, request, program, timeoutSeconds);
        if (fault) channel.kill();
        return { outcomes, fault };
      },
    };
  };
  return {
    info: {
      name: settings.name,
      version,
      edition: parseInt(version) || CURRENT_EDITION,
      capabilities: CAPABILITIES.filter((name) => offered.includes(name) || screen.includes(name)),
    },
    stage: SHOW_EMPTY_BUFFER,
    runsInOtherProcesses: true,
    explainsFailures: true,
    run: async (program) => (mayShare(program) && (await shared.run(program))) || runAlone(program),
    openSession,
    close: async () => void (await Promise.all([shared.close(), fresh.close()])),
  };
}
