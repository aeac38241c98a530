import { UsageError } from "../support/usage-error";
import { isInfo, parseInfo } from "./info";
import type { Manual } from "./manual";
import { readManualFile } from "./manual-file";
import { isTexinfo, parseTexinfo } from "./texinfo/parse";

/** What kind of manual a file is shows in its content, whatever its name. */
export function readManual(path: string, warn: (message: string) => void): Manual {
  const source = readManualFile(path);
  const parse = isInfo(source) ? parseInfo : isTexinfo(source) ? parseTexinfo : undefined;
  const manual = parse?.(source, path);
  if (!manual?.nodes.length) {
    throw new UsageError(`${path} is neither an Info nor a Texinfo manual: it has no node`);
  }
  for (const warning of manual.warnings) warn(`warning: ${warning}`);
  return manual;
}
