import { getHeapStatistics } from "node:v8";
import { LIMITS, MEGABYTE } from "../../support/limits";
import { crashed, timedOut, type Fault } from "../target";

/** Asking for the size of the heap costs more than most programs do. */
const MILLISECONDS_BETWEEN_WEIGHINGS = 5;
/** V8 aborts the process at its limit, and one step may take much. */
const SAFE_SHARE_OF_HEAP = 0.7;

export const outOfMemory = (bytes: number): Fault =>
  crashed(`the model ran out of memory, past the limit of ${Math.round(bytes / MEGABYTE)} MB`);

/** The time and memory that the model may use from now on. */
export class Allowance {
  /** Why the allowance ran out, once it has. */
  fault?: Fault;
  private readonly deadline: number;
  private nextWeighing = Date.now() + MILLISECONDS_BETWEEN_WEIGHINGS;
  private leastBytes = Infinity;

  constructor(
    private readonly seconds: number,
    private readonly bytes: number = LIMITS.modelBytes,
  ) {
    this.deadline = Date.now() + seconds * 1000;
  }

  isUsedUp(): boolean {
    const now = Date.now();
    if (now > this.deadline) this.fault ??= timedOut(this.seconds);
    else if (now >= this.nextWeighing) this.weigh(now);
    return this.fault !== undefined;
  }

  private weigh(now: number): void {
    this.nextWeighing = now + MILLISECONDS_BETWEEN_WEIGHINGS;
    const heap = getHeapStatistics();
    const used = heap.used_heap_size + heap.external_memory;
    this.leastBytes = Math.min(this.leastBytes, used);
    // What was there at the start may be garbage, which the collector has yet to take.
    const room = Math.max(
      heap.heap_size_limit * SAFE_SHARE_OF_HEAP - this.leastBytes,
      64 * MEGABYTE,
    );
    const limit = Math.min(this.bytes, room);
    if (used - this.leastBytes > limit) this.fault ??= outOfMemory(limit);
  }
}
