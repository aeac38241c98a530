/** A corpus is TOPIC.el, with forms, and TOPIC.answers, with what GNU Emacs gave for each. */
import { readdirSync } from "node:fs";
import { formsIn } from "../support/lisp-file";
import { packagePath } from "../support/package-root";
import { readText } from "../support/read-text";
import { writeFile } from "../support/write-file";
import { describeOutcome, type Target } from "../targets/target";

/** What Emacs 30 gave, and then what Emacs 28 gave if that differs. */
export type Answers = [string, string?];

const pathOf = (name: string): string => packagePath("test", "agreement", name);

export const topics = (): string[] =>
  readdirSync(pathOf("."))
    .filter((name) => name.endsWith(".el"))
    .map((name) => name.slice(0, -".el".length));

export const formsOf = (topic: string): string[] =>
  formsIn(readText(pathOf(`${topic}.el`)), `${topic}.el`);

export const storedAnswers = (topic: string): Answers[] =>
  readText(pathOf(`${topic}.answers`))
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line) as Answers);

export function storeAnswers(topic: string, answers: readonly Answers[]): void {
  writeFile(
    pathOf(`${topic}.answers`),
    answers.map((each) => `${JSON.stringify(each)}\n`).join(""),
  );
}

export const inEdition = ([current, older]: Answers, edition: number): string =>
  edition === 28 ? (older ?? current) : current;

export async function answerOf(target: Target, form: string, isolated = false): Promise<string> {
  const { outcomes, fault } = await target.run({ forms: [form], shareable: true, isolated });
  return fault ? `fault ${fault.kind}` : describeOutcome(outcomes[0]);
}
