/** Works out what became of the released ids that name nothing. */
import { groupBy } from "../../reports/scores";
import type { Moves } from "../../support/moves";
import type { Trace } from "./released";

export interface Findings {
  /** Lines for the table of moves. */
  entries: string[];
  /** The ids whose heirs could not be told. */
  lost: string[];
}

const rowOf = ({ id, scenario }: Trace): string => id.slice(scenario.length);

class Search {
  /** For each released id, the current ones that it names. */
  readonly heirs = new Map<string, Trace[]>();
  private readonly claimed = new Set<Trace>();
  private readonly names = new Map<string, string>();

  constructor(
    private readonly released: readonly Trace[],
    private readonly current: readonly Trace[],
    private readonly moves: Moves,
  ) {
    const byId = new Map(current.map((trace) => [trace.id, trace]));
    for (const old of released) {
      const ids = moves.successors(old.id, (id) => byId.has(id));
      this.settle(
        old,
        ids.map((id) => byId.get(id) as Trace),
      );
    }
  }

  get lost(): Trace[] {
    return this.released.filter(({ id }) => !this.heirs.has(id));
  }

  /** The surest evidence goes first. */
  run(): void {
    this.pairBy(({ fingerprint, file }) => `${fingerprint} ${this.nameOf(file, "file")}`);
    this.pairBy((trace) => `${trace.fingerprint} ${rowOf(trace)}`);
    this.pairBy(({ scenario }) => this.nameOf(scenario, "scenario"));
    this.pairNamesakes();
    this.pairByNeighbours();
  }

  private get free(): Trace[] {
    return this.current.filter((trace) => !this.claimed.has(trace));
  }

  /** What a file or scenario is called today. */
  private nameOf(place: string, level: "file" | "scenario"): string {
    if (!this.names.has(place)) {
      const exists = (name: string): boolean => this.current.some((trace) => trace[level] === name);
      this.names.set(place, this.moves.successors(place, exists)[0] ?? place);
    }
    return this.names.get(place) as string;
  }

  private settle(old: Trace, heirs: Trace[]): void {
    if (heirs.length > 0) this.heirs.set(old.id, heirs);
    for (const heir of heirs) this.claimed.add(heir);
  }

  private pairInOrder(lost: readonly Trace[], free: readonly Trace[]): void {
    if (lost.length === free.length) lost.forEach((old, index) => this.settle(old, [free[index]]));
  }

  private pairBy(keyOf: (trace: Trace) => string): void {
    if (this.lost.length === 0) return;
    const free = groupBy(this.free, keyOf);
    for (const [key, lost] of groupBy(this.lost, keyOf))
      this.pairInOrder(lost, free.get(key) ?? []);
  }

  /** A scenario that became an outline, or an outline that became a scenario. */
  private pairNamesakes(): void {
    for (const old of this.lost) {
      const name = this.nameOf(old.scenario, "scenario");
      const namesakes = this.current.filter(({ scenario }) => scenario === name);
      if (namesakes.every((trace) => !rowOf(trace) !== !rowOf(old))) this.settle(old, namesakes);
    }
  }

  /** The runs of cases that have no anchor, by the anchors on either side. */
  private gapsIn(
    traces: readonly Trace[],
    anchorOf: (trace: Trace) => string | undefined,
  ): Map<string, Trace[]> {
    const gaps = new Map<string, Trace[]>();
    for (const [file, inFile] of groupBy(traces, (trace) => trace.file)) {
      const edge = this.nameOf(file, "file");
      const gap: Trace[] = [];
      let before = edge;
      const endAt = (anchor: string): void => {
        gaps.set(`${before} ${anchor}`, gap.splice(0));
        before = anchor;
      };
      for (const trace of inFile) {
        const anchor = anchorOf(trace);
        if (anchor === undefined) gap.push(trace);
        else endAt(anchor);
      }
      endAt(edge);
    }
    return gaps;
  }

  /** As many new cases stand between the same two neighbours as old ones did. */
  private pairByNeighbours(): void {
    if (this.lost.length === 0) return;
    const free = this.gapsIn(this.current, (trace) =>
      this.claimed.has(trace) ? trace.id : undefined,
    );
    for (const [key, lost] of this.gapsIn(this.released, ({ id }) => this.heirs.get(id)?.[0].id)) {
      this.pairInOrder(lost, free.get(key) ?? []);
    }
  }
}

/** One line for a whole file or scenario, where all of it went the same way. */
function entriesFor(
  found: Trace[],
  released: readonly Trace[],
  heirs: Map<string, Trace[]>,
): string[] {
  const wholeMove = (old: Trace, level: "file" | "scenario"): string | undefined => {
    const [from, to] = [old[level], heirs.get(old.id)?.[0][level]];
    const wentAlong = ({ id }: Trace): boolean =>
      heirs
        .get(id)
        ?.map((heir) => heir.id)
        .join(" ") ===
      to + id.slice(from.length);
    return released.filter((trace) => trace[level] === from).every(wentAlong)
      ? `${from} ${to}`
      : undefined;
  };
  const entryFor = (old: Trace): string =>
    wholeMove(old, "file") ??
    wholeMove(old, "scenario") ??
    [old, ...(heirs.get(old.id) ?? [])].map(({ id }) => id).join(" ");
  return [...new Set(found.map(entryFor))];
}

export function findHeirs(
  released: readonly Trace[],
  current: readonly Trace[],
  moves: Moves,
): Findings {
  const search = new Search(released, current, moves);
  const lostAtFirst = search.lost;
  search.run();
  const found = lostAtFirst.filter(({ id }) => search.heirs.has(id));
  return {
    entries: entriesFor(found, released, search.heirs),
    lost: search.lost.map(({ id }) => id),
  };
}
