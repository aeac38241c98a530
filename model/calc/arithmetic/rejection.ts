/** (calc) Predicates, `reject-arg`: a calculation that has no answer stays a formula. */
import { equal, sessionState, type Value } from "../../lisp/kernel";

export class Rejection {
  constructor(
    readonly reason: string,
    readonly culprit: Value,
  ) {}
}

export function reject(reason: string, culprit: Value): never {
  throw new Rejection(reason, culprit);
}

const noted = sessionState<Rejection[]>(() => []);

/** Calc notes why something stays undone, but not the same thing twice. */
export function noteRejection({ reason, culprit }: Rejection): void {
  if (!noted().some((earlier) => earlier.reason === reason && equal(earlier.culprit, culprit)))
    noted().push({ reason, culprit });
}

/** What has been noted since the last call. */
export const takeRejections = (): Rejection[] => noted().splice(0);
