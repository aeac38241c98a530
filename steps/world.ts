/** The Cucumber step definitions. They only collect sentences; the whole scenario runs as one. */
import type { IDefineSupportCodeMethods } from "@cucumber/cucumber/lib/support_code_library_builder/types";
import type { Pickle } from "@cucumber/messages";
import type { Case, CaseHeading } from "../runner/case";
import type { Outline } from "../runner/features/outline";
import { needsOf } from "../runner/tags";
import { translate, type Sentence } from "../runner/translate";
import { PHRASES } from "./vocabulary";

export class World {
  readonly sentences: Sentence[] = [];

  toCase(pickle: Pickle, outline: Outline, heading: CaseHeading): Case {
    const written = this.sentences.map((sentence, index) => ({
      ...sentence,
      ...outline.originOf(pickle, index),
      pickleStep: pickle.steps[index],
    }));
    return { ...heading, needs: needsOf(heading.tags), steps: translate(written, heading.line) };
  }
}

type Cucumber = Pick<
  IDefineSupportCodeMethods,
  "Given" | "setDefaultTimeout" | "setWorldConstructor"
>;

export function defineSteps(cucumber: Cucumber): void {
  cucumber.setWorldConstructor(World);
  // Targets keep their own time.
  cucumber.setDefaultTimeout(-1);
  for (const phrase of PHRASES) {
    const { pattern, placeholders, step } = phrase;
    const collect = function (this: World, ...args: unknown[]): void {
      this.sentences.push({ phrase, args: args.slice(0, placeholders.length).map(String) });
    };
    // Cucumber checks a definition's number of parameters.
    const length = placeholders.length + (step.block ? 1 : 0);
    cucumber.Given(pattern, Object.defineProperty(collect, "length", { value: length }));
  }
}
