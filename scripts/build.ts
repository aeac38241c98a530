/** `npm run build`: bundles the bin and the API into dist/, with their types and the compiled features. */
import { execFileSync } from "node:child_process";
import { chmodSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { buildSync, type BuildOptions } from "esbuild";
import { BUILT_SCRIPT, bundleScript } from "../reports/html/script";
import { precompileFeatures } from "./precompile";
import { packagePath } from "../support/package-root";

const inDist = (name: string): string => packagePath("dist", name);

function bundle(entry: string, name: string, options: BuildOptions = {}): void {
  buildSync({
    entryPoints: [packagePath(entry)],
    outfile: inDist(name),
    bundle: true,
    platform: "node",
    target: "node20",
    packages: "external",
    logLevel: "warning",
    ...options,
  });
}

rmSync(inDist("."), { recursive: true, force: true });
bundle("index.ts", "index.js");
bundle("steps/plain-cucumber.ts", "cucumber.js");
bundle("cli/main.ts", "cli.js", { minifyWhitespace: true });
precompileFeatures(inDist("."));
writeFileSync(inDist(BUILT_SCRIPT), bundleScript());
const bin = inDist("elisp-conformance.js");
bundle("cli/launcher.ts", "elisp-conformance.js", { banner: { js: "#!/usr/bin/env node" } });
chmodSync(bin, 0o755);
execFileSync(
  process.execPath,
  [bin, "eval", '(progn (insert "a") (list (point-marker) (+ 1 2)))'],
  {
    env: { ...process.env, ELISP_CONFORMANCE_WRITE_CODE_CACHE: "1" },
  },
);

function declareTypes(): void {
  const tsc = require.resolve("typescript/bin/tsc");
  execFileSync(process.execPath, [tsc, "--project", packagePath("tsconfig.build.json")], {
    stdio: "inherit",
  });
  // Of the model, the exported types reach only the table of editions.
  const table = inDist("types/model/editions/table.d.ts");
  const editions = readFileSync(table);
  rmSync(inDist("types/model"), { recursive: true });
  mkdirSync(dirname(table), { recursive: true });
  writeFileSync(table, editions);
}

// The declarations take most of the build's time, and only the published package needs them.
if (!process.argv.includes("--no-types")) declareTypes();
