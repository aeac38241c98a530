/** The line protocol of docs/targets.md: one JSON object to a line, each way. */
import { z } from "zod";
import { scratchFolder } from "../support/scratch-folder";
import { UsageError } from "../support/usage-error";
import { Channel } from "./process/channel";
import { startChild } from "./process/children";
import { greet, runProgram, type Request } from "./process/conversation";
import { Pool } from "./process/pool";
import {
  CAPABILITIES,
  CURRENT_EDITION,
  mayShare,
  type Program,
  type Target,
  type TargetSettings,
} from "./target";

const PROTOCOL_VERSION = 1;

const greetingSchema = z.object({
  protocol: z.number(),
  version: z.string().default("unknown"),
  edition: z.int().default(CURRENT_EDITION),
  capabilities: z.array(z.string()).default([]),
});
type Greeting = z.infer<typeof greetingSchema>;

const replySchema = z.union([
  z
    .object({ value: z.string(), signal: z.null().optional() })
    .transform(({ value }) => ({ value })),
  z
    .object({ signal: z.string(), value: z.null().optional() })
    .transform(({ signal }) => ({ signal })),
  z
    .object({ done: z.literal(true), reusable: z.boolean().default(false) })
    .transform((last) => ({ last })),
]);

function jsonRequest<Last>(
  body: object,
  schema: z.ZodType<ReturnType<Request<Last>["parse"]>>,
): Request<Last> {
  return {
    text: (id) => `${JSON.stringify({ id, ...body })}\n`,
    parse(line, id) {
      try {
        const message = JSON.parse(line);
        return message.id === id ? schema.safeParse(message).data : undefined;
      } catch {
        return undefined;
      }
    },
  };
}

async function launch(
  settings: TargetSettings,
  watch?: (channel: Channel) => void,
): Promise<{ channel: Channel; greeting: Greeting }> {
  const { command = [], environment, directory, name } = settings;
  const channel = new Channel(
    await startChild(command, { HOME: scratchFolder(), ...environment }, directory),
  );
  watch?.(channel);
  const hello = jsonRequest<Greeting>(
    { protocol: PROTOCOL_VERSION },
    greetingSchema.transform((last) => ({ last })),
  );
  const greeting = await greet(channel, hello, settings);
  if (greeting.protocol === PROTOCOL_VERSION) return { channel, greeting };
  await channel.stop();
  throw new UsageError(
    `the target ${name} speaks protocol ${greeting.protocol}, not ${PROTOCOL_VERSION}`,
  );
}

export async function openLineProtocol(settings: TargetSettings): Promise<Target> {
  const { channel, greeting } = await launch(settings);
  const fresh = new Pool(async (watch) => (await launch(settings, watch)).channel, "ahead");
  fresh.add(channel);
  const shared = new Pool(() => fresh.take());
  const used = new WeakSet<Channel>();
  const run = (program: Program): ReturnType<Target["run"]> =>
    (mayShare(program) ? shared : fresh).use(async (process) => {
      const wasUsed = used.has(process);
      used.add(process);
      const request = jsonRequest<{ reusable: boolean }>({ forms: program.forms }, replySchema);
      const { outcomes, fault, last } = await runProgram(
        process,
        request,
        program,
        settings.timeoutSeconds,
      );
      const reusable = !fault && mayShare(program) && (last?.reusable ?? false);
      return { execution: { outcomes, fault, shared: wasUsed }, reusable };
    });
  return {
    info: {
      name: settings.name,
      version: greeting.version,
      edition: greeting.edition,
      capabilities: CAPABILITIES.filter((name) => greeting.capabilities.includes(name)),
    },
    runsInOtherProcesses: true,
    run,
    close: async () => void (await Promise.all([shared.close(), fresh.close()])),
  };
}
