import { availableParallelism } from "node:os";
import { setImmediate } from "node:timers/promises";
import { closest } from "fastest-levenshtein";
import { isVariable } from "../manual/definitions";
import type { Reach } from "../manual/examples/reach";
import { resultsOf, type NodeExamples } from "../manual/examples/results";
import { runNode, type NodeOptions } from "../manual/examples/run-node";
import { examplesIn } from "../manual/examples/scan";
import { nodesByChapter, type Manual } from "../manual/manual";
import { bundledIndex, indexOf } from "../manual/manual-index";
import {
  isFailure,
  REPORT_FORMAT,
  type Report,
  type Run,
  type ScenarioResult,
} from "../reports/report";
import { checkPrelude, readPrelude } from "../runner/prelude";
import { UsageError } from "../support/usage-error";
import { VERSION } from "../support/version";
import { withTargets } from "../targets";
import type { Target } from "../targets/target";
import type { RunOptions } from "./run-suite";

export interface ExampleOptions extends Pick<
  RunOptions,
  "targets" | "command" | "timeoutSeconds" | "load" | "signal" | "onProgress"
> {
  /** Nodes or chapters. With none, the whole manual. */
  nodes?: readonly string[];
  allowed: readonly Reach[];
}

const MOST_JOBS = 8;

function selectNodes(manual: Manual, wanted: readonly string[] = []): NodeExamples[] {
  const names = manual.nodes.map(({ name }) => name);
  const unknown = wanted.find((name) => !names.includes(name));
  if (unknown !== undefined) {
    const nearest = closest(unknown, names);
    throw new UsageError(`the manual has no node "${unknown}"; did you mean "${nearest}"?`);
  }
  const selected = [...nodesByChapter(manual)]
    .flatMap(([chapter, nodes]) => nodes.map((node) => ({ manual: manual.name, chapter, node })))
    .filter(
      ({ chapter, node }) => !wanted.length || wanted.some((n) => n === chapter || n === node.name),
    )
    .map((each) => ({ ...each, examples: examplesIn(each.node.text) }))
    .filter(({ examples }) => examples.length > 0);
  if (selected.length > 0) return selected;
  const where = wanted.join(", ") || `the manual ${manual.name}`;
  throw new UsageError(`nothing to run: no example in ${where} states a result, as with ⇒`);
}

/** The Lisp manual's sample descriptions define `foo`, which no Emacs has. */
function definedBy(manual: Manual): NodeOptions["isDefined"] {
  const names = new Set(
    [indexOf(manual), bundledIndex("elisp")]
      .flatMap(({ chapters }) => chapters.flatMap(({ nodes }) => nodes))
      .filter(({ name }) => !name.startsWith("A Sample "))
      .flatMap(({ definitions }) => definitions)
      .map(({ kind, name }) => `${isVariable(kind) ? "variable" : "function"} ${name}`),
  );
  return ({ kind, name }) => names.has(`${kind} ${name}`);
}

async function runOnTarget(
  nodes: readonly NodeExamples[],
  target: Target,
  options: ExampleOptions & NodeOptions,
): Promise<Run> {
  const { signal } = options;
  const started = new Date();
  const results: ScenarioResult[][] = [];
  const total = nodes.flatMap(({ examples }) => examples.flatMap(({ claims }) => claims)).length;
  const progress = { target: target.info.name, done: 0, failed: 0, total };
  const queue = nodes.entries();
  const work = async (): Promise<void> => {
    for (const [index, node] of queue) {
      if (signal?.aborted) return;
      const tried = await runNode(node.examples, target, options);
      if (signal?.aborted) return;
      results[index] = resultsOf(node, tried);
      progress.done += results[index].length;
      progress.failed += results[index].filter(isFailure).length;
      options.onProgress?.(progress);
      // The model never waits, so signals would get no turn.
      await setImmediate();
    }
  };
  await Promise.all(Array.from({ length: Math.min(availableParallelism(), MOST_JOBS) }, work));
  const partial = [
    ...(options.nodes ? [`only ${options.nodes.join(", ")}`] : []),
    ...(progress.done < total ? [`interrupted after ${progress.done} of ${total} results`] : []),
  ];
  return {
    target: target.info,
    partial: partial.length > 0 ? partial : undefined,
    startedAt: started.toISOString(),
    seconds: (Date.now() - started.getTime()) / 1000,
    scenarios: results.flat(),
  };
}

/** Runs a manual's examples on targets, and returns what report.json would hold. */
export async function runExamples(manual: Manual, options: ExampleOptions): Promise<Report> {
  const nodes = selectNodes(manual, options.nodes);
  const steps = readPrelude({ load: options.load });
  const prelude = steps.map(({ form }) => `(progn ${form} nil)`);
  const settings = { ...options, prelude, isDefined: definedBy(manual) };
  const runs = await withTargets(options.targets ?? ["model"], options, async (targets) => {
    for (const target of targets) await checkPrelude(steps, target);
    const finished: Run[] = [];
    for (const target of targets) finished.push(await runOnTarget(nodes, target, settings));
    return finished;
  });
  return { format: REPORT_FORMAT, suiteVersion: VERSION, runs };
}
