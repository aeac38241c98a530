/** `--one-process`: the scenarios follow one another in one Emacs, as under ecukes, and nothing is undone. */
import { UsageError } from "../../support/usage-error";
import {
  describeOutcome,
  type Execution,
  type Outcome,
  type Program,
  type Session,
  type Target,
} from "../../targets/target";
import type { CaseStep } from "../case";
import { hasOwnSteps } from "../prelude";
import { formToSend } from "../run-case";

const REMARK = "The scenarios ran in one process, so each saw what the earlier ones left behind.";
const HOLD_TEARDOWN = "(setq conformance--more-to-come t)";
const TEARDOWN =
  "(progn (setq conformance--more-to-come nil) (conformance-run-hooks 'Teardown) nil)";

/** Runs programs that begin with the prelude, and evaluates that once for each process. */
class LoadedProcess {
  private ready?: { session: Session; outcomes: Outcome[] };

  constructor(
    private readonly open: () => Promise<Session>,
    private readonly prelude: readonly CaseStep[],
  ) {}

  async run(program: Program): Promise<Execution> {
    const { length } = this.prelude;
    if (!this.ready) {
      const session = await this.open();
      const forms = [...this.prelude.map(formToSend), HOLD_TEARDOWN];
      const { outcomes, fault } = await session.run({ forms, lossless: true });
      if (fault) return { outcomes, fault };
      this.ready = { session, outcomes: outcomes.slice(0, length) };
    }
    const { session, outcomes: loaded } = this.ready;
    const forms = program.forms.slice(length);
    const { outcomes, fault } = await session.run({ forms, lossless: program.lossless });
    if (fault) this.ready = undefined;
    return { outcomes: [...loaded, ...outcomes], fault };
  }

  /** Says what went wrong, if anything did. */
  async tearDown(): Promise<string | undefined> {
    if (!this.ready || !hasOwnSteps(this.prelude)) return undefined;
    const { outcomes, fault } = await this.ready.session.run({ forms: [TEARDOWN] });
    return fault?.message ?? ("signal" in outcomes[0] ? describeOutcome(outcomes[0]) : undefined);
  }
}

/** It takes one program at a time. Closing it runs the Teardown hooks, and leaves `target` open. */
export function inOneProcess(target: Target, prelude: readonly CaseStep[]): Target {
  const { info, stage, explainsFailures } = target;
  const open = target.openSession?.bind(target);
  if (!open) throw new UsageError(`--one-process needs an Emacs, and ${info.name} is none`);
  const remarks = (info.remarks = [...(info.remarks ?? []), REMARK]);
  // A second run for a backtrace must leave nothing to the scenarios after it.
  const [main, aside] = [new LoadedProcess(open, prelude), new LoadedProcess(open, prelude)];
  return {
    info,
    stage,
    explainsFailures,
    run: (program) => (program.isRerun ? aside : main).run(program),
    async close() {
      await aside.tearDown();
      const problem = await main.tearDown();
      if (problem) remarks.push(`A Teardown hook failed: ${problem}`);
    },
  };
}
