/** `npm run bench [NAME…]`: times the built bin beside a peer. docs/figures.md has the goals. */
import { cpSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import fc from "fast-check";
import { AREAS } from "../../properties/areas";
import { table } from "../../reports/terminal";
import { PHRASES } from "../../steps/vocabulary";
import { packagePath } from "../../support/package-root";
import { scratchFolder } from "../../support/scratch-folder";
import { UsageError } from "../../support/usage-error";
import { runScript } from "../run-script";
import { editing } from "./editing";
import {
  BATCH,
  ours,
  race,
  secondsOf,
  watchingMemory,
  type Command,
  type Comparison,
} from "./measure";

const ROUNDS = 3;
const FUZZ_RUNS = 20000;

const run = (...args: string[]): Command => ours("run", "--out", scratchFolder(), ...args);

function onEmacs(): Comparison[] {
  const folder = scratchFolder();
  secondsOf(ours("export", "--format", "ert", "--out", folder));
  const ert = [
    ...BATCH,
    "-l",
    join(folder, "elisp-conformance-tests.el"),
    "-f",
    "ert-run-tests-batch-and-exit",
  ];
  const figures = race(ROUNDS, run("--target", "emacs"), ert);
  return [{ work: "suite on emacs", peer: "ERT", figures, unit: "s", goal: { atMost: 3 } }];
}

function onModel(): Comparison[] {
  const steps = join(scratchFolder(), "steps.js");
  const definitions = PHRASES.map(({ pattern, placeholders, step }) => {
    const parameters = [...placeholders, ...(step.block ? ["block"] : [])].map(
      (name, index) => name + index,
    );
    return `Given(${pattern}, function (${parameters.join(", ")}) {});`;
  });
  const cucumber = JSON.stringify(require.resolve("@cucumber/cucumber"));
  writeFileSync(steps, [`const { Given } = require(${cucumber});`, ...definitions].join("\n"));
  const config = join(scratchFolder(), "cucumber.json");
  writeFileSync(config, JSON.stringify({ default: { require: [steps], format: ["summary"] } }));
  const peer = [
    packagePath("node_modules", ".bin", "cucumber-js"),
    "--config",
    relative(packagePath(), config),
  ];
  const figures = race(ROUNDS, run(), peer);
  return [
    {
      work: "suite on the model",
      peer: "Cucumber, empty steps",
      figures,
      unit: "s",
      goal: { atMost: 1.5 },
    },
  ];
}

function oneForm(): Comparison[] {
  const times = race(21, ours("eval", '(progn (insert "abc") (copy-marker 2))'), [
    process.execPath,
    "-e",
    "0",
  ]);
  const figures = times.map((seconds) => seconds * 1000);
  return [
    { work: "eval on the model", peer: "node -e 0", figures, unit: "ms", goal: { atMost: 2.5 } },
  ];
}

function fuzzing(): Comparison[] {
  const [area] = AREAS.filter(({ name }) => name === "markers");
  const programs = fc
    .sample(area.program, { seed: 1, numRuns: 50 })
    .map((forms) =>
      [...(area.setup ?? []), ...forms, ...area.finalState].map(
        (form) => `(condition-case nil (prin1 ${form}) (t nil))`,
      ),
    );
  const alone = programs.reduce(
    (sum, forms) => sum + secondsOf([...BATCH, "--eval", `(progn ${forms.join(" ")})`]),
    0,
  );
  const options = `--target emacs --area markers --seed 1 --runs ${FUZZ_RUNS}`.split(" ");
  // The invariants' programs take time too, and are not counted.
  const figures = [
    FUZZ_RUNS / secondsOf(ours("fuzz", ...options, "--out", scratchFolder())),
    programs.length / alone,
  ];
  return [
    {
      work: "fuzz on emacs",
      peer: "a process each",
      figures,
      unit: "programs/s",
      goal: { atLeast: 50 },
    },
  ];
}

function tenfold(): Comparison[] {
  const folder = scratchFolder();
  for (let copy = 0; copy < 10; copy++) {
    cpSync(packagePath("features"), join(folder, "features", `copy-${copy}`), { recursive: true });
  }
  const [large, plain] = [watchingMemory(run(folder)), watchingMemory(run())];
  const figures = race(1, large.command, plain.command);
  return [
    {
      work: "ten suites on the model",
      peer: "one suite",
      figures,
      unit: "s",
      goal: { atMost: 11 },
    },
    {
      work: "memory, ten suites",
      peer: "the limit",
      figures: [large.megabytes(), 1024],
      unit: "MB",
      goal: { atMost: 1 },
    },
    {
      work: "memory, one suite",
      peer: "the limit",
      figures: [plain.megabytes(), 400],
      unit: "MB",
      goal: { atMost: 1 },
    },
  ];
}

function jobs(): Comparison[] {
  return [["emacs", "--isolate"], ["examples/script-mode.json"]].map((target) => {
    const command = (count: string): Command =>
      run("features/markers", "--shard", "1/8", "--jobs", count, "--target", ...target);
    const work = `${target[1] ?? "script mode"}, --jobs 2`;
    return {
      work,
      peer: "--jobs 1",
      figures: race(1, command("2"), command("1")),
      unit: "s",
      goal: { atMost: 0.8 },
    };
  });
}

const BENCHMARKS: Record<string, () => Comparison[]> = {
  emacs: onEmacs,
  model: onModel,
  eval: oneForm,
  editing,
  fuzz: fuzzing,
  tenfold,
  jobs,
};

function rowOf({ work, peer, figures, unit, goal }: Comparison): string[] {
  const ratio = figures[0] / figures[1];
  const [wanted, holds] =
    "atMost" in goal
      ? [`<= ${goal.atMost}`, ratio <= goal.atMost]
      : [`>= ${goal.atLeast}`, ratio >= goal.atLeast];
  const [mine, theirs] = figures.map((figure) => `${figure.toFixed(1)} ${unit}`);
  return [work, mine, peer, theirs, ratio.toFixed(2), wanted, holds ? "holds" : "MISSED"];
}

runScript(async (wanted) => {
  const unknown = wanted.find((name) => !Object.hasOwn(BENCHMARKS, name));
  if (unknown)
    throw new UsageError(
      `there is no benchmark ${unknown}; give ${Object.keys(BENCHMARKS).join(", ")}`,
    );
  const rows = (wanted.length > 0 ? wanted : Object.keys(BENCHMARKS)).flatMap((name) => {
    console.error(`Measuring ${name}`);
    return BENCHMARKS[name]().map(rowOf);
  });
  console.log(table([["work", "ours", "peer", "its figure", "ratio", "goal", ""], ...rows]));
  return true;
});
