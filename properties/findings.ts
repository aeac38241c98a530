/** The findings of one area, one for each cause. */
import type { Area } from "./area";
import { causeOf, haveSameSignal, headOf, operationOf } from "./causes";
import type { LeftOut } from "./left-out";
import type { Divergence } from "./trials";

export interface Finding extends Divergence {
  cause: string;
  /** How many programs ran into it. */
  programs: number;
  /** Absent when the target differs from the model. */
  invariant?: string;
}

/** After so many programs a cause only hides others. One that costs a time-out goes at once. */
const ENOUGH_PROGRAMS = 5;
const MOST_SHRUNK = 30;

export class Findings {
  readonly all: Finding[] = [];
  /** By the cause that a program seemed to have before it was shrunk. */
  private readonly seeming = new Map<string, Finding>();

  constructor(
    private readonly area: Area,
    private readonly leftOut: LeftOut,
  ) {}

  async add(divergence: Divergence, shrink: () => Promise<Divergence>): Promise<void> {
    const seemingCause = causeOf(divergence, this.area);
    const finding =
      this.seeming.get(seemingCause) ??
      this.findingFor(this.seeming.size < MOST_SHRUNK ? await shrink() : divergence);
    this.seeming.set(seemingCause, finding);
    const hangs = "fault" in finding.actual && finding.actual.kind === "timed-out";
    if (++finding.programs >= ENOUGH_PROGRAMS || hangs) {
      const lastForm = finding.forms[finding.forms.length - 1];
      // Leaving out the one form may not be enough, where others call the same function.
      const head = finding.programs >= 2 * ENOUGH_PROGRAMS ? headOf(finding) : undefined;
      this.leftOut.explained.add(operationOf(finding, this.area) ?? lastForm);
      if (head) this.leftOut.explained.add(head);
    }
  }

  private findingFor(divergence: Divergence): Finding {
    const cause = causeOf(divergence, this.area);
    const known = this.all.find(
      (finding) => finding.cause === cause || haveSameSignal(finding, divergence),
    );
    if (known) return known;
    const finding = { ...divergence, cause, programs: 0 };
    this.all.push(finding);
    return finding;
  }
}
