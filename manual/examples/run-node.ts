/** Runs the examples of one node in one fresh editor, so that state carries from each to the next. */
import type { Fault, Target } from "../../targets/target";
import type { Example } from "./example";
import { Doubts, formsOf, obstacleIn, WAITS_FOR_USER } from "./obstacles";
import { guardsAgainst, REACHES, type Reach } from "./reach";
import { trialOf, type Answers } from "./trial";
import { findingOn, skipped, vagueness, type Finding, type Setting } from "./verdict";

export interface NodeOptions extends Pick<Setting, "isDefined"> {
  /** The user's own Lisp, which comes first. */
  prelude: readonly string[];
  allowed: readonly Reach[];
}

/** One finding that stands for every claim of an example that does not run to its end. */
type Stopped = Map<Example, Finding>;

const IN_DOUBT = skipped("it depends on an example that did not run to its end");

function foreseen(examples: readonly Example[], allowed: readonly Reach[]): Stopped {
  const stopped: Stopped = new Map();
  const doubts = new Doubts();
  for (const example of examples) {
    const obstacle = obstacleIn(example, allowed);
    if (obstacle) stopped.set(example, skipped(obstacle));
    else if (doubts.affect(example)) stopped.set(example, IN_DOUBT);
    doubts.update(example, !stopped.has(example));
  }
  return stopped;
}

const findingFor = ({ kind, message, missing }: Fault): Finding =>
  kind === "waits-for-input" ? skipped(WAITS_FOR_USER) : { status: kind, actual: message, missing };

/** An example that ends the editor is added to `stopped`, and the node starts again without it. */
async function answersTo(
  examples: readonly Example[],
  stopped: Stopped,
  target: Target,
  options: NodeOptions,
): Promise<Map<Example, Answers>> {
  const sent = examples
    .filter((example) => !stopped.has(example))
    .flatMap((example) => [...trialOf(example)].map(([part, form]) => ({ example, part, form })));
  const answers = new Map<Example, Answers>();
  if (!sent.some(({ example }) => example.claims.length > 0)) return answers;
  const forbidden = REACHES.filter((reach) => !options.allowed.includes(reach));
  const opening = [...options.prelude, ...guardsAgainst(forbidden)];
  const forms = [...opening, ...sent.map(({ form }) => form)];
  const { outcomes, fault } = await target.run({ forms, isolated: true });
  if (outcomes.length < forms.length) {
    const finding = findingFor(fault ?? { kind: "crashed", message: "the target left it out" });
    const culprit = sent[outcomes.length - opening.length];
    for (const { example } of culprit ? [culprit] : sent) stopped.set(example, finding);
    return answersTo(examples, stopped, target, options);
  }
  for (const [index, { example, part }] of sent.entries()) {
    const own: Answers = answers.get(example) ?? new Map();
    answers.set(example, own.set(part, outcomes[opening.length + index]));
  }
  return answers;
}

export interface Tried {
  /** True when its form ran to its end. */
  hasRun: boolean;
  /** One for each claim. */
  findings: Finding[];
}

export async function runNode(
  examples: readonly Example[],
  target: Target,
  options: NodeOptions,
): Promise<Tried[]> {
  const stopped = foreseen(examples, options.allowed);
  const answers = await answersTo(examples, stopped, target, options);
  const setting = { ...options, source: examples.flatMap(formsOf).join("\n") };
  const doubts = new Doubts();
  return examples.map((example) => {
    const { form = "", claims } = example;
    const own: Answers = answers.get(example) ?? new Map();
    const stop = stopped.get(example) ?? (doubts.affect(example) ? IN_DOUBT : undefined);
    const isMeantToSignal = claims.some(({ kind }) => kind === "error");
    const hasRun = !stop && "value" in (own.get("form") ?? {});
    if (stop || !isMeantToSignal) doubts.update(example, hasRun);
    const findings = claims.map((claim, index) => {
      const reason = vagueness(claim);
      return stop ?? (reason ? skipped(reason) : findingOn({ form, claims }, index, own, setting));
    });
    return { hasRun, findings };
  });
}
