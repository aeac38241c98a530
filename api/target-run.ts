/** The run of some scenarios on one target. */
import { availableParallelism } from "node:os";
import { setImmediate } from "node:timers/promises";
import { Diagnosis } from "../diagnosis";
import type { SuiteCoverage } from "../manual/run-coverage";
import { isEditionTag } from "../reports/errata";
import { isFailure, type Run, type ScenarioResult } from "../reports/report";
import { programText, type Case } from "../runner/case";
import { runCase, type CaseOptions } from "../runner/run-case";
import type { Target } from "../targets/target";
import type { Inheritance } from "./earlier-run";

export interface Progress {
  target: string;
  done: number;
  failed: number;
  total: number;
}

export interface TargetRunOptions {
  /** Gives each scenario a process of its own. */
  isolate?: boolean;
  /** How many scenarios run at once. */
  jobs?: number;
  /** Stops a target's run at its first failure that is not a known one. */
  failFast?: boolean;
  /** The ids of the scenarios that are known to fail. */
  knownFailures?: ReadonlySet<string>;
  /** Also tries what is skipped for its edition, and notes the answer. It stays skipped. */
  allEditions?: boolean;
  /** Stops the run, which then gives a partial report. */
  signal?: AbortSignal;
  onProgress?(progress: Progress): void;
}

type Answer = Pick<ScenarioResult, "status" | "reason" | "failure" | "unasserted">;

/** The model never waits, so the loop must pause for signals and progress to get a turn. */
const MILLISECONDS_BETWEEN_PAUSES = 50;

export class TargetRun {
  private readonly results: ScenarioResult[];
  private readonly durations: number[];
  private readonly progress: Progress;
  private readonly diagnosis: Diagnosis;
  private started?: Date;
  private ended?: Date;
  private stopped = false;

  constructor(
    private readonly cases: readonly Case[],
    private readonly target: Target,
    private readonly inherited: Inheritance,
    private readonly coverage: SuiteCoverage,
    private readonly options: TargetRunOptions & CaseOptions,
  ) {
    this.results = inherited.results.map(({ status, reason, failure, unasserted }, index) =>
      this.resultOf(cases[index], { status, reason, failure, unasserted }),
    );
    this.durations = inherited.durations;
    this.progress = { target: target.info.name, done: 0, failed: 0, total: inherited.toRun.length };
    this.diagnosis = new Diagnosis(target, options);
  }

  async run(): Promise<void> {
    const { options, target, progress } = this;
    const { signal } = options;
    const queue = this.inherited.toRun.values();
    let lastPause = Date.now();
    const work = async (): Promise<void> => {
      for (const index of queue) {
        if (this.stopped || signal?.aborted) return;
        await this.runOne(index);
        if (!signal?.aborted) options.onProgress?.(progress);
        if (Date.now() - lastPause > MILLISECONDS_BETWEEN_PAUSES)
          lastPause = await setImmediate(Date.now());
      }
    };
    const processBound =
      options.isolate || target.startsProcessPerProgram || target.runsInOtherProcesses;
    const jobs = options.jobs ?? (processBound ? availableParallelism() : 1);
    const interrupted = new Promise((resolve) =>
      signal?.addEventListener("abort", resolve, { once: true }),
    );
    this.started = new Date();
    await Promise.race([Promise.all(Array.from({ length: jobs }, work)), interrupted]);
    this.ended = new Date();
  }

  /** What there is so far. `filters` say how the selection falls short of the suite. */
  report(filters: readonly string[]): Run {
    const { results, inherited, cases } = this;
    const { started = new Date(), ended = new Date() } = this;
    const { done, total } = this.progress;
    const partial = [...new Set([...filters, ...inherited.partial])];
    const scenarios = results.flat();
    if (done < total) {
      const cause = this.stopped ? "stopped at the first failure" : "interrupted";
      partial.push(`${cause} after ${cases.length - total + done} of ${cases.length} scenarios`);
    } else if (scenarios.length < cases.length) {
      partial.push(`only the ${scenarios.length} scenarios that the earlier report has`);
    }
    return {
      target: this.target.info,
      partial: partial.length > 0 ? partial : undefined,
      startedAt: started.toISOString(),
      seconds: inherited.seconds + (ended.getTime() - started.getTime()) / 1000,
      coverage: this.coverage.of(cases.filter((_, index) => results[index])),
      milliseconds: results.flatMap((_, index) => this.durations[index] ?? 0),
      scenarios,
    };
  }

  private async runOne(index: number): Promise<void> {
    const { options, progress } = this;
    const scenario = this.cases[index];
    const start = performance.now();
    const answer: Answer = await runCase(scenario, this.target, options);
    const duration = Math.round(performance.now() - start);
    if (answer.failure && !options.signal?.aborted) {
      answer.failure = await this.diagnosis.explain(scenario, answer.status, answer.failure);
    } else if (answer.status === "skipped" && options.allEditions) {
      answer.unasserted = await this.tryOutOfEdition(scenario);
    }
    if (options.signal?.aborted) return;
    const result = (this.results[index] = this.resultOf(scenario, answer));
    this.durations[index] = duration;
    progress.done++;
    if (isFailure(result)) progress.failed++;
    if (options.failFast && isFailure(result) && !result.known) this.stopped = true;
  }

  /** In a process of its own, since nothing shows what it leaves behind in this edition. */
  private async tryOutOfEdition(scenario: Case): Promise<ScenarioResult["unasserted"]> {
    const tags = [...scenario.tags.filter((tag) => !isEditionTag(tag)), "@own-process"];
    const verdict = await runCase({ ...scenario, tags }, this.target, this.options);
    if (verdict.status === "skipped") return undefined;
    if (verdict.status === "passed") return { holds: true };
    const { step, expected, actual } = verdict.failure;
    return { holds: false, step, expected, actual };
  }

  private resultOf(scenario: Case, answer: Answer): ScenarioResult {
    const { needs: _needs, bundled: _bundled, steps: _steps, written, ...heading } = scenario;
    return {
      ...heading,
      steps: written,
      program: programText(scenario),
      covers: this.coverage.definitionsOf(scenario),
      ...answer,
      ...(this.options.knownFailures?.has(scenario.id) ? { known: true } : {}),
    };
  }
}
