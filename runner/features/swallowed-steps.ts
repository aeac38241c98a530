/** Gherkin takes a step for prose when its keyword, or the heading above it, is misspelt. */
import { distance } from "fastest-levenshtein";
import { resemblesSentence, sentenceOf } from "../../steps/matching";
import type { Mistake } from "./compiled";
import { trimmed, type Keywords } from "./keywords";
import type { Description, Outline } from "./outline";

const MESSAGE = "this step would be read as prose: check its keyword and the heading above";
const LIST_MARK = /^(?:[-–•>]|\d+[.)])\s*/;

const letters = (word: string): string => [...word].sort().join("");

/** By a slip of the hand: the case, two letters swapped, or a letter in four. */
function isNear(typed: string, keywords: readonly string[]): boolean {
  const word = typed.toLowerCase();
  return keywords
    .map((keyword) => keyword.toLowerCase())
    .some(
      (keyword) =>
        distance(word, keyword) <= Math.floor(keyword.length / 4) ||
        letters(word) === letters(keyword),
    );
}

const isSentence = (text: string): boolean =>
  sentenceOf(text.replace(/<[^<>`"]+>/g, "1")) !== undefined;

/** By a step's text, the project's own definitions that match it. */
type OwnMatches = ReadonlyMap<string, readonly unknown[]>;

export const afterFirstWord = (line: string): string => trimmed(line).replace(/^\S+\s+/, "");

function isStep(line: string, keywords: Keywords, own?: OwnMatches): boolean {
  if (isSentence(keywords.stepIn(line)?.text ?? "")) return true;
  const [, word, rest] = /^(\p{L}*)\s*[:,.]?([^]*)/u.exec(line) as string[];
  if (isNear(word, keywords.steps) && isSentence(trimmed(rest))) return true;
  if (isNear(word, keywords.steps) && own?.get(afterFirstWord(line))?.length) return true;
  // After any other word, only the very sentence tells a step from prose.
  const text = line.replace(/^\S+ /, "");
  return sentenceOf(text)?.phrase.pattern.test(text) ?? false;
}

function firstStepIn(
  { description, steps }: Description,
  keywords: Keywords,
  own?: OwnMatches,
): string | undefined {
  const openers = keywords.openers.filter((keyword) => keyword !== "Example");
  let isUnderHeading = false;
  return description.split("\n").find((typed) => {
    const line = trimmed(typed);
    if (isStep(line, keywords, own)) return true;
    // A list may well quote steps, where none could stand.
    const listed = steps && keywords.stepIn(line.replace(LIST_MARK, ""));
    if (listed && isSentence(listed.text)) return true;
    const step = isUnderHeading && keywords.stepIn(line);
    if (step && resemblesSentence(step.text)) return true;
    isUnderHeading ||= line.includes(":") && isNear(trimmed(line.split(":")[0]), openers);
    return false;
  });
}

export function swallowedSteps(
  outline: Outline,
  lines: readonly string[],
  keywords: Keywords,
  own?: OwnMatches,
): Mistake[] {
  return outline.descriptions.flatMap((text) => {
    const step = text.description ? firstStepIn(text, keywords, own) : undefined;
    return step === undefined
      ? []
      : [{ message: MESSAGE, line: lines.indexOf(step, text.location.line) + 1 }];
  });
}
