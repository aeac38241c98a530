/**
 * `npm run omissions [CHAPTER|NAME…]`: could an implementation ignore an argument or variable, and
 * pass? Named chapters are tried on their own features first, and on the others only for a gap.
 */
import { readdirSync } from "node:fs";
import { CHAPTERS } from "../../model/chapters";
import { loadCases } from "../../runner/load-cases";
import { UsageError } from "../../support/usage-error";
import { runScript } from "../run-script";
import { chapterOf, CHECKED, loadUnseen } from "./chapters";
import { loadCarelessModel } from "./load-model";
import { subjectOf } from "./omission";
import { Trials } from "./trials";

const isChapter = (word: string): boolean => (CHAPTERS as string[]).includes(word);

async function main(words: string[]): Promise<boolean> {
  const asked: string[] = words.length > 0 ? words : CHECKED;
  const isAsked = (omission: string): boolean =>
    asked.some((word) => word === (isChapter(word) ? chapterOf(omission) : subjectOf(omission)));
  const [model, unseen] = await Promise.all([loadCarelessModel(), loadUnseen()]);
  const trials = new Trials(model);
  const tryFolders = async (folders: string[]): Promise<void> => {
    const paths = folders.map((folder) => `features/${folder}`);
    if (paths.length > 0) await trials.run((await loadCases({ paths })).cases, isAsked);
  };
  const possible = (): string[] => [...model.possible].filter(isAsked).sort();
  const findGaps = (): string[] =>
    possible().filter((omission) => !trials.caught.has(omission) && !unseen.has(omission));

  const folders = readdirSync("features").filter((name) => !name.includes("."));
  const own = words.every(isChapter) ? folders.filter((folder) => words.includes(folder)) : [];
  await tryFolders(own);
  const needsAll = own.length === 0 || findGaps().length > 0;
  if (needsAll) await tryFolders(folders.filter((folder) => !own.includes(folder)));

  const [all, gaps] = [possible(), findGaps()];
  if (all.length === 0 && !asked.every(isChapter)) {
    throw new UsageError(
      `no chapter, and no optional argument or variable of the model, is named ${words.join(" or ")}`,
    );
  }
  // Only the whole suite shows that the model never touches a variable.
  const isStale = (omission: string): boolean =>
    trials.caught.has(omission) ||
    (needsAll && !model.possible.has(omission) && (words.length === 0 || isAsked(omission)));
  const stale = [...unseen].filter(isStale);
  for (const omission of gaps)
    console.log(`no scenario misses ${omission} (${chapterOf(omission)})`);
  for (const omission of stale) console.log(`wrongly listed as unseen: ${omission}`);
  const caught = trials.caught.size;
  console.log(
    `${all.length} omissions: ${caught} caught, ${all.length - caught - gaps.length} cannot be seen, ${gaps.length} gaps`,
  );
  return gaps.length + stale.length === 0;
}

runScript(main);
