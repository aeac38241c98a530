import { buffers } from "./buffers";
import { commands } from "./commands";
import { drawings } from "./drawings";
import { evaluation } from "./evaluation";
import { modes } from "./modes";
import { notes } from "./notes";
import { screen } from "./screen";
import { PLACEHOLDERS, type Step } from "./step";
import { text } from "./text";
import { waiting } from "./waiting";

export const STEPS_BY_TOPIC: Record<string, Step[]> = {
  "Evaluating and checking": evaluation,
  Buffers: buffers,
  "Text, point and the region": [...text, ...drawings],
  Modes: modes,
  "Commands and keys": commands,
  "Notes and hooks": notes,
  "Messages, the keyboard and the mouse": screen,
  Waiting: waiting,
};

export interface Phrase {
  step: Step;
  pattern: RegExp;
  /** The kind of each placeholder, in order. */
  placeholders: string[];
}

const PLACEHOLDER = /\{(\w+)\}/g;

export const PHRASES: Phrase[] = Object.values(STEPS_BY_TOPIC)
  .flat()
  .map((step) => ({
    step,
    pattern: new RegExp(
      `^${step.sentence.replace(PLACEHOLDER, (_, kind) => PLACEHOLDERS[kind].pattern)}$`,
    ),
    placeholders: [...step.sentence.matchAll(PLACEHOLDER)].map((match) => match[1]),
  }));

export const shownSentence = ({ sentence }: Step): string =>
  sentence.replace(PLACEHOLDER, (_, kind) => PLACEHOLDERS[kind].shown);
