/** From a diverging program to the smallest one that diverges in the same way. */
import fc from "fast-check";
import { splitForms } from "../support/lisp-text";
import type { Target } from "../targets/target";
import type { Forms } from "./area";
import { mannerOf } from "./causes";
import type { Divergence, Judge } from "./trials";

/** Each step of shrinking a hang costs a whole time-out. Counting, not a clock, keeps replays exact. */
const MOST_TIME_OUTS = 6;

/** A process for each trial would make shrinking take far longer than the search. */
export const mostTrialsOn = (target: Target): number => (target.startsProcessPerProgram ? 20 : 150);

/** Where a generator made a program, so that it can make the smaller ones. */
export interface Origin {
  program: fc.Arbitrary<Forms>;
  seed: number;
  index: number;
}

/** Where every error ends the process, one crash must not pass for another. */
function wayOf(divergence: Divergence): string {
  const { actual } = divergence;
  const detail =
    "fault" in actual
      ? `${actual.kind} ${actual.missing?.name}`
      : /^\(void-\w+ .*/.exec("signal" in actual ? actual.signal : "");
  return `${mannerOf(divergence)} ${detail}`;
}

class Shrinker {
  private timeOuts = 0;
  private trials = 0;
  /** Whether the smallest was seen in a process that had run other programs. */
  isShared = false;

  constructor(
    private readonly judge: Judge,
    private readonly mostTrials: number,
    public smallest: Divergence,
  ) {}

  async stillDiverges(forms: Forms): Promise<boolean> {
    if (this.timeOuts >= MOST_TIME_OUTS || this.trials++ >= this.mostTrials) return false;
    const { divergence, execution } = await this.judge(forms, false);
    if (execution.fault?.kind === "timed-out") this.timeOuts++;
    // A program that has lost its definitions fails too, but for another reason.
    if (!divergence || wayOf(divergence) !== wayOf(this.smallest)) return false;
    this.smallest = divergence;
    this.isShared = !!execution.shared;
    return true;
  }

  async regenerate({ program, seed, index }: Origin): Promise<void> {
    let isFirst = true;
    const property = fc.asyncProperty(program, async (forms) => {
      if (!isFirst) return !(await this.stillDiverges(forms));
      return (isFirst = false);
    });
    await fc.check(property, { seed, path: String(index), numRuns: 1 });
  }

  /** Puts a part of the last form in its place, until the operation at fault stands alone. */
  async unwrap(): Promise<void> {
    const { forms } = this.smallest;
    const inside = /^\(([^]*)\)$/.exec(forms[forms.length - 1])?.[1] ?? "";
    for (const part of splitForms(inside).filter((each) => /^\([^(]/.test(each)))
      if (await this.stillDiverges(forms.with(-1, part))) return this.unwrap();
  }

  /** fast-check shrinks what it generated. The forms that the area adds can go too. */
  async dropForms(isFixed: (form: string) => boolean): Promise<void> {
    this.timeOuts = this.trials = 0;
    for (let index = this.smallest.forms.length - 1; index >= 0; index--) {
      const { forms } = this.smallest;
      if (index < forms.length && forms.length > 1 && !isFixed(forms[index]))
        await this.stillDiverges(forms.toSpliced(index, 1));
    }
  }
}

/** The result is confirmed in a fresh process. */
export async function shrink(
  first: Divergence,
  origin: Origin,
  judge: Judge,
  mostTrials: number,
  isFixed: (form: string) => boolean,
): Promise<Divergence> {
  const shrinker = new Shrinker(judge, mostTrials, first);
  await shrinker.regenerate(origin);
  await shrinker.dropForms(isFixed);
  if (!isFixed(shrinker.smallest.forms.at(-1) ?? "")) await shrinker.unwrap();
  if (!shrinker.isShared) return shrinker.smallest;
  return (await judge(shrinker.smallest.forms, true)).divergence ?? first;
}
