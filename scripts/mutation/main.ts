/** `npm run mutation -- [--again] [GROUP…]`: how many planted faults do the features catch? */
import { mkdirSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { buildSync } from "esbuild";
import { loadCases } from "../../runner/load-cases";
import { UsageError } from "../../support/usage-error";
import { runScript } from "../run-script";
import { GROUPS, type Group } from "./groups";

const LEAST_SCORE = 90;

/** Stryker's workers load the runner as plain JavaScript, with the scenarios beside it as data. */
async function prepareRunner(folder: string, { features }: Group): Promise<string> {
  const { cases } = await loadCases({ paths: features });
  const outfile = resolve(folder, "runner.cjs");
  mkdirSync(folder, { recursive: true });
  writeFileSync(resolve(folder, "cases.json"), JSON.stringify(cases));
  const entryPoints = ["scripts/mutation/feature-runner.ts"];
  buildSync({ entryPoints, outfile, bundle: true, platform: "node", packages: "external" });
  const plugin = resolve(folder, "plugin.mjs");
  writeFileSync(
    plugin,
    'import runner from "./runner.cjs";\nexport const { strykerPlugins } = runner;\n',
  );
  return plugin;
}

/** `again` keeps the last run's verdicts where it can, which is quick, but is no measurement. */
async function measure(name: string, again: boolean): Promise<void> {
  const folder = `.cache/mutation/${name}`;
  const { Stryker } = await import("@stryker-mutator/core");
  await new Stryker({
    mutate: GROUPS[name].mutate,
    plugins: [await prepareRunner(folder, GROUPS[name])],
    testRunner: "features",
    coverageAnalysis: "perTest",
    ignorePatterns: ["/*", "!/model", "!/support", "!/targets", "!/package.json"],
    disableTypeChecks: false,
    incremental: true,
    incrementalFile: `${folder}/verdicts.json`,
    force: !again,
    tempDirName: ".stryker-tmp",
    reporters: ["clear-text", "html"],
    clearTextReporter: { reportTests: false, logTests: false, allowColor: false },
    htmlReporter: { fileName: `${folder}/index.html` },
    thresholds: { high: LEAST_SCORE, low: LEAST_SCORE, break: LEAST_SCORE },
    timeoutMS: 30_000,
    concurrency: 1,
  }).runMutationTest();
}

async function main(args: string[]): Promise<boolean> {
  const asked = args.filter((word) => word !== "--again");
  const known = Object.keys(GROUPS);
  const unknown = asked.find((name) => !known.includes(name));
  if (unknown) throw new UsageError(`no group "${unknown}"; the groups are ${known.join(", ")}`);
  for (const name of asked.length > 0 ? asked : known)
    await measure(name, args.includes("--again"));
  // Stryker sets the exit code when a score is too low.
  return !process.exitCode;
}

runScript(main);
