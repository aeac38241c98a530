/** From the text of a step to the sentence of the vocabulary that it is, or is nearest to. */
import { closest, distance } from "fastest-levenshtein";
import { PHRASES, shownSentence, type Phrase } from "./vocabulary";

/** A phrase with the text of its placeholders. */
export interface Sentence {
  phrase: Phrase;
  args: string[];
}

const LONGEST_COMPARED = 1000;
const MOST_SLIPS = 3;

function exactSentence(text: string): Sentence | undefined {
  for (const phrase of PHRASES) {
    const match = phrase.pattern.exec(text);
    if (match) return { phrase, args: match.slice(1) };
  }
  return undefined;
}

const withPlainSpaces = (text: string): string =>
  text.replace(
    /(`` .*? ``|`[^`]*`|"(?:[^"\\]|\\.)*")|\s+(:$)?/g,
    (_, quoted, colon) => quoted ?? colon ?? " ",
  );

/** Any blanks may stand between the words. */
export const sentenceOf = (text: string): Sentence | undefined =>
  exactSentence(text) ?? exactSentence(withPlainSpaces(text));

export const skeletonOf = (text: string): string =>
  text
    .slice(0, LONGEST_COMPARED)
    .replace(/`[^`]*`/g, "``")
    .replace(/"[^"]*"|“[^”]*”/g, '""')
    .replace(/\b(?:\d+|N)\b|<[^<>]+>/g, "0");

function nearestSentence(text: string): string {
  const sentences = PHRASES.map(({ step }) => shownSentence(step));
  const skeletons = sentences.map(skeletonOf);
  return sentences[skeletons.indexOf(closest(skeletonOf(text), skeletons))];
}

/** Whether the text is a sentence, or a few slips away from one. */
export const resemblesSentence = (text: string): boolean =>
  sentenceOf(text) !== undefined ||
  distance(skeletonOf(text), skeletonOf(nearestSentence(text))) <= MOST_SLIPS;
