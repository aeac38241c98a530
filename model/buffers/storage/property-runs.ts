/** (elisp) Not Intervals: the text properties of a buffer, as runs of characters that share a list. */
import { NO_PROPERTIES, type TextProperties, type Value } from "../../lisp/kernel";
import { Segments, type Segment } from "./segments";

export interface Run {
  start: number;
  end: number;
  plist: TextProperties;
}

/** Two neighbouring runs are one exactly when they have the very same list. */
export class PropertyRuns {
  /** Empty until the text first has properties; from then on they cover all of it. */
  private readonly runs = new Segments<TextProperties>();
  private runsWithProperties = 0;
  private readonly names = new Set<Value>();

  constructor(private readonly text: { readonly size: number }) {}

  /** Whether the text has had properties since it was last empty. */
  get inUse(): boolean {
    return this.runs.total > 0;
  }

  get hasAny(): boolean {
    return this.runsWithProperties > 0;
  }

  /** False only if no character's own list holds the name. */
  mayHave(name: Value): boolean {
    return this.hasAny && this.names.has(name);
  }

  /** The list of the character after a position; nothing outside the text. */
  at(position: number): TextProperties | undefined {
    if (this.inUse) return this.runs.find(position - 1)?.item;
    return position >= 1 && position <= this.text.size ? NO_PROPERTIES : undefined;
  }

  /** The run of the character after a position, which must have one. */
  runAt(position: number): Run {
    const run = this.runs.find(position - 1);
    if (!run) return { start: 1, end: this.text.size + 1, plist: NO_PROPERTIES };
    const start = this.runs.startOf(run) + 1;
    return { start, end: start + run.length, plist: run.item };
  }

  /** The parts of runs that lie between two positions. */
  within(start: number, end: number): Run[] {
    const found: Run[] = [];
    const stop = Math.min(end, this.text.size + 1);
    for (let at = start; at < stop;) {
      const run = this.runAt(at);
      run.start = at;
      at = run.end = Math.min(run.end, stop);
      found.push(run);
    }
    return found;
  }

  /** Covers plain text with one run, which `replace` needs to work on. */
  use(): void {
    if (!this.inUse && this.text.size > 0) this.add(undefined, [], this.text.size);
  }

  /** Ends a run at a position for good. Undo records a change of properties run by run. */
  split(position: number): void {
    const tail = this.cut(position);
    if (tail) tail.item = tail.item.slice();
  }

  /** The new runs follow one another from `start`; only their lengths count. */
  replace(start: number, end: number, added: readonly Run[]): void {
    const { runs } = this;
    this.cut(end);
    this.cut(start);
    let at = start;
    let unreplaced = end - start;
    for (const { start: from, end: to, plist } of added) {
      const old = runs.find(at - 1);
      if (old && unreplaced > 0) {
        unreplaced -= old.length;
        this.assign(old, plist);
        runs.grow(old, to - from - old.length);
      } else this.add(old, plist, to - from);
      this.join(at);
      at += to - from;
    }
    while (unreplaced > 0) {
      const old = runs.find(at - 1) as Segment<TextProperties>;
      unreplaced -= old.length;
      this.drop(old);
    }
    this.join(at);
  }

  private assign(run: Segment<TextProperties>, plist: TextProperties): void {
    this.runsWithProperties += Math.sign(plist.length) - Math.sign(run.item.length);
    for (let index = 0; index < plist.length; index += 2) this.names.add(plist[index]);
    run.item = plist;
  }

  private add(
    next: Segment<TextProperties> | undefined,
    plist: TextProperties,
    length: number,
  ): void {
    this.assign(this.runs.insertBefore(next, NO_PROPERTIES, length), plist);
  }

  private drop(run: Segment<TextProperties>): void {
    this.assign(run, NO_PROPERTIES);
    this.runs.remove(run);
  }

  /** Divides the run that a position lies inside, if there is one, and returns its second part. */
  private cut(position: number): Segment<TextProperties> | undefined {
    const run = this.runs.find(position - 1);
    const head = run ? position - 1 - this.runs.startOf(run) : 0;
    if (!run || head === 0) return undefined;
    this.runs.grow(run, -head);
    this.add(run, run.item, head);
    return run;
  }

  private join(position: number): void {
    const before = this.runs.find(position - 2);
    const after = this.runs.find(position - 1);
    if (!before || !after || before === after || before.item !== after.item) return;
    this.runs.grow(after, before.length);
    this.drop(before);
  }
}
