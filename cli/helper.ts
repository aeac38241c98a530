import { UsageError } from "../support/usage-error";
import type { HelperName } from "../targets/process/helpers";

const HELPERS: Record<HelperName, (argument: string) => Promise<void>> = {
  "clean-up": async (leftovers) => (await import("../targets/process/watchdog")).cleanUp(leftovers),
  model: async () => (await import("../targets/model/helper")).serveModel(),
};

/** What this program does when the runner itself has started it. */
export async function runHelper([name, argument]: readonly string[]): Promise<void> {
  if (!Object.hasOwn(HELPERS, name))
    throw new UsageError("that option is for the runner's own use");
  await HELPERS[name as HelperName](argument);
}
