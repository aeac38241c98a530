import { join } from "node:path";
import { runExamples } from "../api/run-examples";
import { REACHES, type Reach } from "../manual/examples/reach";
import { readManual } from "../manual/read-manual";
import { isFailure } from "../reports/report";
import { describeRuns } from "../reports/terminal";
import { writeReports } from "../reports/write-reports";
import { UsageError } from "../support/usage-error";
import { makeFolder } from "../support/write-file";
import { interruption } from "./interrupts";
import { openOptions, type TargetFlags } from "./option-values";
import { EXIT, say, warn } from "./output";
import { progressDisplay } from "./progress";

interface ExampleFlags extends TargetFlags {
  target?: string[];
  out: string;
  node?: string[];
  load?: string[];
  allow?: string[];
}

function reachNamed(word: string): Reach {
  const reach = REACHES.find((each) => each === word);
  if (reach) return reach;
  throw new UsageError(`--allow ${word}: give one of ${REACHES.join(", ")}`);
}

export async function examples(path: string, flags: ExampleFlags): Promise<number> {
  const allowed = (flags.allow ?? []).map(reachNamed);
  const manual = readManual(path, warn);
  makeFolder(flags.out);
  const progress = await progressDisplay();
  const signal = interruption();
  const report = await runExamples(manual, {
    ...openOptions(flags),
    targets: flags.target,
    nodes: flags.node,
    load: flags.load,
    allowed,
    signal,
    onProgress: progress.show,
  }).finally(progress.stop);

  say(describeRuns(report.runs));
  writeReports(report, flags.out);
  say(`\nReport: ${join(flags.out, "index.html")}`);
  if (signal.aborted) return EXIT.interrupted;
  return report.runs.some(({ scenarios }) => scenarios.some(isFailure))
    ? EXIT.failure
    : EXIT.expected;
}
