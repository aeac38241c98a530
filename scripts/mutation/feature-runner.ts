/** A Stryker test runner whose tests are scenarios, run in process on the mutated model. */
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { compileFunction } from "node:vm";
import { buildSync } from "esbuild";
import type { Case } from "../../runner/case";
import { runCase } from "../../runner/run-case";
import type { openModel } from "../../targets/model-target";
import type { Target } from "../../targets/target";

/** What the instrumented code reads and writes. */
interface Instrumentation {
  activeMutant?: string;
  currentTestId?: string;
  mutantCoverage?: object;
}

interface MutantRun {
  activeMutant: { id: string };
  mutantActivation: "static" | "runtime";
  testFilter?: string[];
}

const SECONDS_A_SCENARIO = 2;
const PASSED = 0;
const FAILED = 1;

const instrumentation: Instrumentation = {};

/** Compiles the model in Stryker's sandbox once. Each call of the result runs its modules afresh. */
function modelLoader(): () => Promise<Target> {
  const [bundle] = buildSync({
    absWorkingDir: process.cwd(),
    entryPoints: ["targets/model-target.ts"],
    bundle: true,
    platform: "node",
    packages: "external",
    write: false,
  }).outputFiles;
  const runModules = compileFunction(bundle.text, ["module", "require", "__dirname"]);
  return async () => {
    const loaded = { exports: {} as { openModel: typeof openModel } };
    runModules(loaded, require, resolve("targets"));
    const settings = { name: "model", timeoutSeconds: SECONDS_A_SCENARIO };
    const target = loaded.exports.openModel("30", settings);
    // The first editor builds the catalog, which belongs to no scenario.
    await target.run({ forms: [] });
    return target;
  };
}

const fails = async (scenario: Case, target: Target): Promise<boolean> =>
  !["passed", "skipped"].includes((await runCase(scenario, target)).status);

class FeatureRunner {
  private readonly cases = JSON.parse(readFileSync(`${__dirname}/cases.json`, "utf8")) as Case[];
  private readonly loadModel = modelLoader();
  private unmutated?: Target;

  constructor() {
    Object.assign(globalThis, { __stryker__: instrumentation });
  }

  capabilities(): object {
    return { reloadEnvironment: true };
  }

  async dryRun(): Promise<object> {
    const target = await this.loadModel();
    const tests: object[] = [];
    for (const scenario of this.cases) {
      const started = performance.now();
      const id = (instrumentation.currentTestId = scenario.id);
      const status = (await fails(scenario, target)) ? FAILED : PASSED;
      const timeSpentMs = performance.now() - started;
      tests.push({ id, name: id, status, timeSpentMs, failureMessage: "fails with no mutant" });
    }
    return { status: "complete", tests, mutantCoverage: instrumentation.mutantCoverage };
  }

  /** Neighbouring mutants mostly die by the same scenario, or by another of its feature. */
  private favour(killer: Case): void {
    const distance = (other: Case): number =>
      Number(other !== killer) + Number(other.file !== killer.file);
    this.cases.sort((a, b) => distance(a) - distance(b));
  }

  async mutantRun({ activeMutant, mutantActivation, testFilter }: MutantRun): Promise<object> {
    instrumentation.activeMutant = undefined;
    this.unmutated ??= await this.loadModel();
    instrumentation.activeMutant = activeMutant.id;
    const target =
      mutantActivation === "static"
        ? await this.loadModel().catch(() => undefined)
        : this.unmutated;
    if (!target)
      return {
        status: "killed",
        killedBy: [],
        failureMessage: "the model does not load",
        nrOfTests: 0,
      };
    const covering = new Set(testFilter);
    const cases = this.cases.filter(({ id }) => !testFilter || covering.has(id));
    for (const [index, scenario] of cases.entries()) {
      if (await fails(scenario, target)) {
        this.favour(scenario);
        return { status: "killed", killedBy: [scenario.id], nrOfTests: index + 1 };
      }
    }
    return { status: "survived", nrOfTests: cases.length };
  }
}

export const strykerPlugins = [
  { kind: "TestRunner", name: "features", injectableClass: FeatureRunner },
];
