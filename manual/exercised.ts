/** Which definitions a scenario counts for. docs/manual.md states the rule. */
import type { Case } from "../runner/case";
import { isVariable, type Definition } from "./definitions";
import { namesUsedIn, type NamesUsed } from "./names-used";

/** Checks of arity say nothing of what a function does, and a superseded statement is not the manual's. */
export const countsForCoverage = ({ tags }: Case): boolean =>
  !tags.includes("@signature") && !tags.includes("@superseded");

/** The words of a Rule that may be names, without the punctuation of its sentence. */
export const wordsOf = (rule: string): string[] =>
  rule.split(/[\s,;()`"]+/).map((word) => word.replace(/(?:['’]s|[.:])$/, ""));

/** A word such as "and" or "point" names its function only at the start, or in its own node. */
export const surelyNames = (words: readonly string[]): string[] =>
  words.filter((word, index) => index === 0 || /\w-\w|^-+\S/.test(word));

/** The forms of the When and Then steps. What a Given does is only the setting. */
function formsUnderTest({ steps }: Case): string[] {
  let isSetting = true;
  return steps.flatMap(({ text, form, checks }) => {
    if (!/^(?:And|But|\*) /.test(text)) isSetting = !/^(?:When|Then) /.test(text);
    return checks.length > 0 || !isSetting ? [form] : [];
  });
}

/** The Calc manual names its Lisp functions as `defmath` does, without their prefix. */
const spellingsOf = (name: string, manual: string): string[] =>
  manual === "calc" ? [name, `math-${name}`, `Math-${name}`, `calcFunc-${name}`] : [name];

export interface Candidate extends Definition {
  spellings: string[];
}

export const candidateOf = (definition: Definition, manual: string): Candidate => ({
  ...definition,
  spellings: spellingsOf(definition.name, manual),
});

/** Tells of a definition that the scenario's Rule is about whether the scenario exercises it. */
export function exercisedBy(scenario: Case, words: readonly string[]): (by: Candidate) => boolean {
  let anywhere: NamesUsed | undefined;
  let underTest: NamesUsed | undefined;
  return ({ kind, spellings }) => {
    const forms = scenario.steps.map(({ form }) => form);
    if (!forms.some((form) => spellings.some((name) => form.includes(name)))) return false;
    const used = spellings.some((name) => words.includes(name))
      ? (anywhere ??= namesUsedIn(forms))
      : (underTest ??= namesUsedIn(formsUnderTest(scenario)));
    return spellings.some((name) => used[isVariable(kind) ? "variables" : "functions"].has(name));
  };
}
