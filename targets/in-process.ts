import { causeOf } from "../support/usage-error";
import {
  crashed,
  remarkOnEdition,
  CURRENT_EDITION,
  DEFAULT_TIMEOUT_SECONDS,
  timedOut,
  type Capability,
  type Execution,
  type Outcome,
  type Program,
  type Target,
} from "./target";

export interface InProcessEditor {
  /** Reads one form and evaluates it. To throw is to crash. */
  evaluate(form: string): Outcome | Promise<Outcome>;
}

/** An Emacs Lisp that runs in this JavaScript process. */
export interface Implementation {
  name: string;
  version?: string;
  edition?: number;
  capabilities?: Capability[];
  /** Limits only an `evaluate` that returns a promise: nothing can stop a synchronous loop. */
  timeoutSeconds?: number;
  /** Called once for each scenario. */
  createEditor(): InProcessEditor | Promise<InProcessEditor>;
}

function checked(answer: unknown): Outcome {
  const { value, signal } = (answer ?? {}) as Record<string, unknown>;
  if (typeof value === "string" && signal === undefined) return { value };
  if (typeof signal === "string" && value === undefined) return { signal };
  throw new Error("evaluate must give { value } or { signal }, with the printed text");
}

async function runInProcess(implementation: Implementation, program: Program): Promise<Execution> {
  const { timeoutSeconds = DEFAULT_TIMEOUT_SECONDS } = implementation;
  const outcomes: Outcome[] = [];
  let timer: NodeJS.Timeout | undefined;
  const evaluateAll = async (): Promise<Execution> => {
    const editor = await implementation.createEditor();
    for (const [index, form] of program.forms.entries()) {
      outcomes.push(checked(await editor.evaluate(form)));
      if (program.isSettledBy?.(outcomes[index], index)) break;
    }
    return { outcomes };
  };
  const expiry = new Promise<Execution>((resolve) => {
    const expire = (): void =>
      resolve({ outcomes: [...outcomes], fault: timedOut(timeoutSeconds) });
    timer = setTimeout(expire, timeoutSeconds * 1000);
  });
  try {
    return await Promise.race([evaluateAll(), expiry]);
  } catch (problem) {
    return { outcomes, fault: crashed(`the target threw: ${causeOf(problem)}`) };
  } finally {
    clearTimeout(timer);
  }
}

/** Makes a target for `runSuite` of an implementation that needs no adapter. */
export function inProcessTarget(implementation: Implementation): Target {
  const {
    name,
    version = "unknown",
    edition = CURRENT_EDITION,
    capabilities = [],
  } = implementation;
  return {
    info: remarkOnEdition({ name, version, edition, capabilities }),
    run: (program) => runInProcess(implementation, program),
    close: async () => {},
  };
}
