import { sessionState, tickIfRunning } from "./session";
import { unsupported } from "./signals";

const MAX_ELEMENTS = 1 << 22;
const LARGE = 1 << 16;
const MAX_IN_LARGE_SEQUENCES = 1 << 25;
const ELEMENTS_IN_A_TICK = 256;
const MAX_INTEGER_BITS = 1 << 22;

/** Refuses a sequence that would exhaust the host's memory. */
export function allocatable(length: number): number {
  return length > MAX_ELEMENTS ? unsupported(`a sequence of ${length} elements`) : length;
}

const allocated = sessionState(() => ({ elements: 0 }));

/** The same for a sequence about to be made. Large ones draw on a budget, since a loop may keep them all. */
export function allocate(length: number): number {
  if (allocatable(length) >= LARGE && (allocated().elements += length) > MAX_IN_LARGE_SEQUENCES) {
    unsupported("so many large sequences");
  }
  // The host then looks at time and memory as often as the work calls for.
  for (let rest = length; rest > ELEMENTS_IN_A_TICK; rest -= ELEMENTS_IN_A_TICK) tickIfRunning();
  return length;
}

export function checkIntegerSize(bits: number): void {
  if (bits > MAX_INTEGER_BITS) unsupported("an integer of millions of bits");
}
