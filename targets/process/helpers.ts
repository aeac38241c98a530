/** The runner's own helper processes, which start from its command line's file. */
import { existsSync } from "node:fs";
import { join } from "node:path";
import { packagePath } from "../../support/package-root";

export type HelperName = "clean-up" | "model";

export const HELPER_FLAG = "--internal-helper";

export function helperCommand(name: HelperName, nodeOptions: readonly string[] = []): string[] {
  // In a bundle, this file lies beside the bundled command line.
  const bundle = join(__dirname, "cli.js");
  const entry = existsSync(bundle)
    ? [bundle]
    : [packagePath("node_modules", "ts-node", "dist", "bin.js"), packagePath("cli", "main.ts")];
  return [process.execPath, ...nodeOptions, ...entry, HELPER_FLAG, name];
}
