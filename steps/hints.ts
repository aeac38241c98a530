/** The sentence that an undefined step was meant to be. A wrong hint is worse than none. */
import { distance } from "fastest-levenshtein";
import { skeletonOf } from "./matching";
import { PHRASES, shownSentence } from "./vocabulary";

/** The words of other step libraries, with ours for the same. */
const SYNONYMS: Record<string, string> = {
  "a buffer holding": "a buffer containing",
  "a buffer with": "a buffer containing",
  "i insert": "a buffer containing",
  "i should see": "the buffer includes",
  "i should not see": "the buffer does not include",
  "i should see message": "the last message is",
  "the buffer should contain": "the buffer contains",
  "the buffer should be": "the buffer contains",
  "the buffer does not contain": "the buffer does not include",
  "the region should be": "the region contains",
  "the region is": "the region contains",
  "the mark is not active": "the mark is inactive",
  "i go to point": "point is at",
  "i place the cursor before": "point is before",
  "i place the cursor after": "point is after",
  "the cursor should be before": "point is before",
  "the cursor should be after": "point is after",
  "i enable": "i turn on",
  "i disable": "i turn off",
};

const MOST_SLIPS = 2;

const wordsOf = (text: string): string =>
  skeletonOf(text.replace(/'[^']*'(?!\w)/g, '""'))
    .toLowerCase()
    .replace(/[^\p{L}-]+/gu, " ")
    .trim();

/** A slip spoils a word. One that gives another whole word, as "in" for "is", may be meant. */
function isSlipFor(typed: string, words: string): boolean {
  const [given, wanted] = [typed.split(" "), words.split(" ")];
  const isSwap = (word: string, index: number): boolean =>
    [...word].sort().join("") === [...wanted[index]].sort().join("");
  if (given.length !== wanted.length) return given.join("") === wanted.join("");
  const isClose = (word: string, index: number): boolean =>
    isSwap(word, index) || distance(word, wanted[index]) <= (wanted[index].length > 2 ? 1 : 0);
  return given.every(isClose) && distance(typed, words) <= MOST_SLIPS;
}

export function hintFor(text: string): string | undefined {
  const typed = wordsOf(text);
  const synonym = Object.keys(SYNONYMS).find((words) => isSlipFor(typed, words));
  const sentences = PHRASES.map(({ step }) => shownSentence(step));
  // The last word may be an argument that has lost its quotes.
  const unquoted = /["`]/.test(text) ? undefined : wordsOf(text.replace(/ \S*[^\p{L}\s]\S*$/u, ""));
  const tests = [
    (words: string) => words === typed,
    (words: string) => isSlipFor(typed, words),
    (words: string) => words === (synonym && SYNONYMS[synonym]),
    (words: string) => words === unquoted,
  ];
  const candidates = tests
    .map((fits) => sentences.filter((sentence) => fits(wordsOf(sentence))))
    .find((found) => found.length > 0);
  const remoteness = (sentence: string): number =>
    distance(
      skeletonOf(text).replace(/[\p{L}\s]/gu, ""),
      skeletonOf(sentence).replace(/[\p{L}\s]/gu, ""),
    );
  return candidates?.sort((a, b) => remoteness(a) - remoteness(b))[0];
}
