/** Small questions to a target. Each is asked once in a run. */
import { nearestEdition } from "../model/editions/table";
import { errorName, isSameDatum, matchesNothing } from "../support/lisp-data";
import { runOnModel } from "../targets/model-target";
import type { Edition, Execution, MissingName, Outcome } from "../targets/target";
import type { Evaluate } from "./tracing";

const CLOSURE = "(funcall (let ((x 1)) (function (lambda () x))))";
const MODEL_SECONDS = 1;

export const voidIn = (text: string): MissingName | undefined => {
  const [, kind, name] = /\(void-(function|variable) ([^\s()]{1,200})\)/.exec(text) ?? [];
  return name ? { kind: kind as MissingName["kind"], name } : undefined;
};

export class Questions {
  private readonly answers = new Map<string, Promise<Execution>>();

  constructor(
    private readonly evaluate: Evaluate,
    private readonly edition: Edition,
  ) {}

  /** `fboundp` would not do: an implementation may have a macro built in, or lack `fboundp`. */
  lacksMacro(name: string): Promise<boolean> {
    return this.misses(name, `(${name})`);
  }

  async lacksClosures(): Promise<boolean> {
    const { outcomes, fault } = await this.ask(CLOSURE);
    const [outcome] = outcomes;
    if (!outcome) return fault?.missing?.name === "x";
    return "signal" in outcome && errorName(outcome.signal) === "void-variable";
  }

  /** A function is called only once `fboundp` has denied it, since a call could do anything. */
  async lacks({ kind, name }: MissingName): Promise<boolean> {
    if (kind === "variable") return this.misses(name, name);
    return (await this.gives(`(fboundp '${name})`, "nil")) && this.misses(name, `(${name})`);
  }

  /** Whether the target dies of this text even where it is only data. */
  async diesReading(form: string): Promise<boolean> {
    const { fault } = await this.ask(`(progn (quote ${form}) nil)`);
    return fault?.kind === "crashed" && !(await this.ask("(progn (quote a) nil)")).fault;
  }

  /** Those of these forms whose value is not the model's, each with the right one. */
  async wrongAmong(forms: readonly string[]): Promise<{ form: string; right: string }[]> {
    const comparable = [...new Set(forms)].flatMap((form) => {
      const [right] = runOnModel(
        { forms: [form], lossless: true },
        nearestEdition(this.edition),
        MODEL_SECONDS,
      ).outcomes;
      return isPlainValue(right) ? [{ form, right: right.value }] : [];
    });
    this.askTogether(comparable.map(({ form }) => form));
    const wrong = [];
    for (const each of comparable) {
      const [outcome] = (await this.ask(each.form)).outcomes;
      if (outcome && "value" in outcome && !isSameDatum(each.right, outcome.value, true))
        wrong.push(each);
    }
    return wrong;
  }

  private async misses(name: string, form: string): Promise<boolean> {
    const { outcomes, fault } = await this.ask(form);
    const [outcome] = outcomes;
    const missing = outcome && "signal" in outcome ? voidIn(outcome.signal) : fault?.missing;
    return missing?.name === name;
  }

  private async gives(form: string, value: string): Promise<boolean> {
    const [outcome] = (await this.ask(form)).outcomes;
    return outcome !== undefined && "value" in outcome && outcome.value === value;
  }

  private ask(form: string): Promise<Execution> {
    this.askTogether([form]);
    return this.answers.get(form) as Promise<Execution>;
  }

  private askTogether(wanted: readonly string[]): void {
    const forms = wanted.filter((form) => !this.answers.has(form));
    if (forms.length === 0) return;
    const execution = this.evaluate(forms);
    for (const [at, form] of forms.entries()) {
      this.answers.set(
        form,
        execution.then(({ outcomes, fault }) => ({ outcomes: outcomes.slice(at, at + 1), fault })),
      );
    }
  }
}

const isPlainValue = (outcome?: Outcome): outcome is { value: string } =>
  outcome !== undefined &&
  "value" in outcome &&
  !/#[<[^]/.test(outcome.value) &&
  !matchesNothing(outcome.value);
