/** A value for every character, stored as runs: "GAP:VALUE GAP:VALUE…", with gaps in base 36. */

export type Run = [start: number, value: string];

/** In an older edition's table: the value is the one in the current edition's. */
export const INHERITED = "=";

export const encodeRuns = (runs: readonly Run[]): string =>
  runs
    .map(([start, value], i) => `${(start - (runs[i - 1]?.[0] ?? 0)).toString(36)}:${value}`)
    .join(" ");

export class Runs {
  private readonly starts: number[] = [];
  private readonly values: string[] = [];

  constructor(encoded: string) {
    let start = 0;
    for (const run of encoded.split(" ")) {
      const [gap, value] = run.split(":");
      this.starts.push((start += parseInt(gap, 36)));
      this.values.push(value);
    }
  }

  at(char: number): string {
    let [low, high] = [0, this.starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.starts[middle] <= char) low = middle;
      else high = middle - 1;
    }
    return this.values[low];
  }
}
