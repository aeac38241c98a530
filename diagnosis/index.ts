import type { ScenarioFailure } from "../reports/report";
import type { Case } from "../runner/case";
import type { Failure } from "../runner/judge";
import { withPrelude } from "../runner/prelude";
import { isShareable, type CaseOptions } from "../runner/run-case";
import type { Program, Target } from "../targets/target";
import { Inquiry } from "./inquiry";
import { Questions } from "./questions";
import { Specification } from "./specification";
import type { Evaluate } from "./tracing";

const specification = new Specification();

/** Finds the causes of one target's failures. It never changes a verdict. */
export class Diagnosis {
  private readonly questions: Questions;

  constructor(
    private readonly target: Target,
    private readonly options: CaseOptions,
  ) {
    this.questions = new Questions(this.evaluator({}), target.info.edition);
  }

  async explain(scenario: Case, status: string, failure: Failure): Promise<ScenarioFailure> {
    const { steps, needs, bundled } = scenario;
    const isAt = ({ line, text }: { line: number; text: string }): boolean =>
      line === failure.line && text === failure.step;
    const index = steps.findIndex((step) => isAt(step) || step.checks.some(isAt));
    if (index < 0) return failure;
    const { questions } = this;
    const evaluate = this.evaluator({ needs, shareable: isShareable(scenario) });
    const means = bundled ? { evaluate, questions } : undefined;
    const inquiry = new Inquiry(scenario, steps.slice(0, index + 1), failure, specification, means);
    const { cause, missing, blocked } = await inquiry.find(status);
    return { ...failure, missing, blocked: failure.blocked || blocked || undefined, cause };
  }

  private evaluator({ needs, shareable }: Partial<Program>): Evaluate {
    const target = withPrelude(this.options.prelude ?? [], this.target);
    const isolated = this.options.isolate;
    return (forms) => target.run({ forms, needs, shareable, isolated, lossless: true });
  }
}
