import { UsageError } from "../support/usage-error";
import { isInfo, parseInfo } from "./info";
import type { Manual } from "./manual";
import { readManualFile } from "./manual-file";

/** What kind of manual a file is shows in its content, whatever its name. */
export function readManual(path: string): Manual {
  const source = readManualFile(path);
  const manual = isInfo(source) ? parseInfo(source, path) : undefined;
  if (manual?.nodes.length) return manual;
  throw new UsageError(`${path} is not an Info manual: it has no node`);
}
