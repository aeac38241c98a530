import { titleOf } from "../reports/report";
import { openablePath } from "../reports/terminal";
import { loadOpenCases, type Selection } from "../runner/load-cases";
import { describeDefinition } from "../runner/own-steps/definitions";
import { ownStepsFor } from "../runner/own-steps/survey";
import { readPrelude } from "../runner/prelude";
import type { Settings } from "../runner/project/settings";
import { PHRASES, shownSentence } from "../steps/vocabulary";
import { EXIT, say } from "./output";
import { settingsOf, type ProjectFlags } from "./settings";

interface ListFlags extends ProjectFlags, Omit<Selection, "paths"> {
  steps?: boolean;
}

async function sentences(settings: Settings): Promise<string[]> {
  const own = await ownStepsFor([], readPrelude(settings), settings);
  return [
    ...PHRASES.map(({ step }) => {
      const keywords = [
        ...(step.arrange ? ["Given", "When"] : []),
        ...(step.check ? ["Then"] : []),
      ];
      return `${keywords.join("/").padEnd(16)}${shownSentence(step)}`;
    }),
    ...(own?.all ?? []).map(describeDefinition),
  ];
}

async function scenarios(settings: Settings): Promise<string[]> {
  const { cases } = await loadOpenCases(settings);
  return cases.map((each) => `${openablePath(each.file)}:${each.line}: ${titleOf(each)}`);
}

export async function list(paths: string[], flags: ListFlags): Promise<number> {
  const settings = await settingsOf(flags, paths);
  say((await (flags.steps ? sentences : scenarios)(settings)).join("\n"));
  return EXIT.expected;
}
