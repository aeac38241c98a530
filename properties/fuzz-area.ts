import fc from "fast-check";
import type { Target } from "../targets/target";
import type { Area, Forms, Invariant } from "./area";
import { causeOfBreach } from "./causes";
import { Findings, type Finding } from "./findings";
import { LeftOut, wordsOf } from "./left-out";
import { mostTrialsOn, shrink, type Origin } from "./shrinking";
import {
  againstModel,
  asInvariant,
  namesMissed,
  type Divergence,
  type Judge,
  type Trial,
} from "./trials";

export interface AreaResult {
  programs: number;
  invariantPrograms: number;
  /** Programs that the model would not answer to their end. */
  refused: number;
  /** Programs that had nothing left once the operations that the target lacks were taken out. */
  emptied: number;
  values: number;
  signals: number;
  unreached: string[];
  /** The functions and variables that the target lacks. */
  lacking: string[];
  findings: Finding[];
}

export interface FuzzSettings {
  seed: number;
  runs: number;
  onProgress?(done: number, total: number): void;
}

/** A program with nothing left is replaced by another, unless nearly all are like it. */
const MOST_EMPTIED_PER_PROGRAM = 20;

/** The invariants together get a fifth as many programs as the comparison, within reason. */
const runsOfInvariant = ({ invariants }: Area, runs: number): number =>
  Math.max(Math.min(runs, 20), Math.ceil(runs / 5 / invariants.length));

const namesIn = (forms: Forms): string[] =>
  wordsOf(forms.join(" ")).flatMap((each) => [each, ...each.split(/[<>]/)]);

class AreaRun {
  private readonly tally = {
    programs: 0,
    invariantPrograms: 0,
    refused: 0,
    emptied: 0,
    values: 0,
    signals: 0,
  };
  private readonly leftOut = new LeftOut();
  private readonly findings: Findings;
  private readonly unreached: Set<string>;
  private done = 0;

  constructor(
    private readonly area: Area,
    private readonly target: Target,
    private readonly settings: FuzzSettings,
  ) {
    this.findings = new Findings(area, this.leftOut);
    this.unreached = new Set(area.names);
  }

  get result(): AreaResult {
    const [unreached, lacking] = [[...this.unreached], [...this.leftOut.lacking].sort()];
    return { ...this.tally, unreached, lacking, findings: this.findings.all };
  }

  async compare(): Promise<void> {
    const { setup = [], finalState } = this.area;
    const judge = await againstModel(this.target, this.area);
    const whole = (forms: Forms): Forms => this.leftOut.from([...setup, ...forms, ...finalState]);
    await this.generate(this.area.program, this.settings.runs, async (forms, origin) => {
      let trial: Trial;
      do {
        this.leftOut.followDefinitions(setup);
        if (this.isEmptied(forms)) {
          this.tally.emptied++;
          fc.pre(false);
        }
        trial = await confirmed(judge, whole(forms));
      } while (this.learnsWhatIsLacking(whole(forms), trial));
      this.countComparison(whole(forms), trial);
      const { divergence } = trial;
      if (!divergence) return;
      const fixed = this.leftOut.from(setup);
      await this.findings.add(divergence, () =>
        shrink(
          divergence,
          { ...origin, program: origin.program.map(whole) },
          judge,
          mostTrialsOn(this.target),
          (form) => fixed.includes(form),
        ),
      );
    });
  }

  /** A law may not hold without one of its forms, so a program runs whole or not at all. */
  async check({ name, program }: Invariant): Promise<void> {
    const judge = asInvariant(this.target, this.area);
    const whole = program.map((forms) => [...(this.area.setup ?? []), ...forms]);
    let breach: Finding | undefined;
    await this.generate(
      whole,
      runsOfInvariant(this.area, this.settings.runs),
      async (forms, origin) => {
        const { lacking, orphans } = this.leftOut;
        if (
          breach ||
          wordsOf(forms.join(" ")).some((word) => lacking.has(word) || orphans.has(word))
        )
          return;
        const trial = await confirmed(judge, forms);
        if (this.learnsWhatIsLacking(forms, trial)) return;
        this.tally.invariantPrograms++;
        if (trial.refused) this.tally.refused++;
        if (!trial.divergence) return;
        const smallest = await shrink(
          trial.divergence,
          origin,
          judge,
          mostTrialsOn(this.target),
          () => true,
        );
        breach = {
          ...smallest,
          invariant: name,
          cause: causeOfBreach(name, this.area),
          programs: 1,
        };
        this.findings.all.push(breach);
      },
    );
  }

  private async generate(
    program: fc.Arbitrary<Forms>,
    numRuns: number,
    use: (forms: Forms, origin: Origin) => Promise<void>,
  ): Promise<void> {
    const { seed, runs, onProgress } = this.settings;
    const total = runs + this.area.invariants.length * runsOfInvariant(this.area, runs);
    let index = 0;
    const property = fc.asyncProperty(program, async (forms) => {
      await use(forms, { program, seed, index: index++ });
      onProgress?.(++this.done, total);
    });
    const details = await fc.check(property, {
      seed,
      numRuns,
      endOnFailure: true,
      maxSkipsPerRun: MOST_EMPTIED_PER_PROGRAM,
    });
    if (details.errorInstance) throw details.errorInstance;
  }

  /** What is left must still try one of the area's names, or it would only swell the count. */
  private isEmptied(forms: Forms): boolean {
    if (!forms.some((form) => this.leftOut.concerns(form))) return false;
    const triesArea = (all: Forms): boolean =>
      namesIn(all).some((word) => this.area.names.includes(word));
    const rest = this.leftOut.from(forms);
    return rest.length === 0 || (triesArea(forms) && !triesArea(rest));
  }

  /** A name that no form mentions cannot be left out, so missing it stays a finding. */
  private learnsWhatIsLacking(forms: Forms, { divergence, execution }: Trial): boolean {
    if (!divergence) return false;
    const words = wordsOf(forms.join(" "));
    const names = namesMissed(execution).filter(
      (name) => words.includes(name) && !JSON.stringify(divergence.expected).includes(` ${name})`),
    );
    for (const name of names) this.leftOut.lacking.add(name);
    return names.length > 0 || this.learnsWhatIsUndefined(words, divergence);
  }

  /** The model misses a name of the program's own too, once what would define it is left out. */
  private learnsWhatIsUndefined(words: string[], { expected, actual }: Divergence): boolean {
    const name = ("fault" in actual && actual.missing?.name) || "";
    const isVoidThere = JSON.stringify(expected.at(-1)).includes(` ${name})`);
    if (!name || !isVoidThere || !words.includes(name) || this.leftOut.lacking.size === 0)
      return false;
    this.leftOut.orphans.add(name);
    return true;
  }

  private countComparison(forms: Forms, { execution, refused }: Trial): void {
    this.tally.programs++;
    if (refused) this.tally.refused++;
    for (const outcome of execution.outcomes)
      this.tally["value" in outcome ? "values" : "signals"]++;
    if (this.unreached.size === 0) return;
    for (const word of namesIn(forms)) this.unreached.delete(word);
  }
}

/** A process that ran other programs is never the last word on a difference. */
async function confirmed(judge: Judge, forms: Forms): Promise<Trial> {
  const trial = await judge(forms, false);
  return trial.divergence && trial.execution.shared ? judge(forms, true) : trial;
}

export async function fuzzArea(
  area: Area,
  target: Target,
  settings: FuzzSettings,
): Promise<AreaResult> {
  const run = new AreaRun(area, target, settings);
  await run.compare();
  for (const invariant of area.invariants) await run.check(invariant);
  return run.result;
}
