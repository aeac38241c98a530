/** `run --watch`. It polls, because editors save by renaming, and mounted folders send no events. */
import { statSync } from "node:fs";
import { resolve } from "node:path";
import { setTimeout } from "node:timers/promises";
import { findFeatureFiles, splitLines } from "../runner/features/find";
import { filesToLoad } from "../runner/prelude";
import { ecukesFiles, ecukesRoot, lispFilesIn } from "../runner/project/ecukes-project";
import { findProjectFile, type Settings } from "../runner/project/settings";
import { shownPath } from "../support/paths";
import { UsageError } from "../support/usage-error";
import { say, warn } from "./output";
import { settingsOf, type ProjectFlags } from "./settings";

const MILLISECONDS_BETWEEN_LOOKS = 100;

/** By path, what changes when the file is saved. */
type Stamps = Map<string, string>;

function stampsOf(paths: readonly string[]): Stamps {
  return new Map(
    paths.map((path) => {
      const stats = statSync(path, { throwIfNoEntry: false });
      return [resolve(path), `${stats?.mtimeMs} ${stats?.size} ${stats?.ino}`];
    }),
  );
}

/** A file may be missing for a moment while it is saved. The run says so if that lasts. */
function tolerating(find: () => string[]): string[] {
  try {
    return find();
  } catch (problem) {
    if (problem instanceof UsageError) return [];
    throw problem;
  }
}

function lispFilesOf(settings: Settings): string[] {
  const root = settings.ecukes ? ecukesRoot(settings.paths) : undefined;
  return [
    ...filesToLoad(settings),
    ...(settings.loadPath ?? []).flatMap(lispFilesIn),
    ...(root ? [...lispFilesIn(root), ...ecukesFiles(root)] : []),
  ];
}

const changedIn = (before: Stamps, after: Stamps): string[] =>
  [...after.keys()].filter((path) => before.get(path) !== after.get(path));

/** A saved feature file reruns alone. Any scenario may depend on Lisp, so that reruns them all. */
export async function watch(
  paths: readonly string[],
  flags: ProjectFlags,
  run: (paths: readonly string[]) => Promise<unknown>,
): Promise<never> {
  let settings = await settingsOf(flags, paths);
  const look = (): { features: Stamps; others: Stamps } => ({
    features: stampsOf(
      tolerating(() => findFeatureFiles(settings.paths ?? []).map(({ path }) => path)),
    ),
    others: stampsOf([
      ...[flags.project ?? findProjectFile()].filter((path) => typeof path === "string"),
      ...tolerating(() => lispFilesOf(settings)),
    ]),
  });
  const asGiven = (file: string): string[] => {
    const given = paths.filter((path) => resolve(splitLines(path).path) === file);
    return given.length > 0 ? given : [shownPath(file)];
  };
  const rerun = async (selected: readonly string[]): Promise<void> => {
    try {
      settings = await settingsOf(flags, paths);
      await run(selected);
    } catch (problem) {
      if (!(problem instanceof UsageError)) throw problem;
      warn(`error: ${problem.message}`);
    }
    say("Watching for changes. Ctrl-C stops.");
  };

  let seen = look();
  await rerun(paths);
  for (;;) {
    await setTimeout(MILLISECONDS_BETWEEN_LOOKS);
    const now = look();
    const features = changedIn(seen.features, now.features);
    const removed = [...seen.others.keys()].filter((path) => !now.others.has(path));
    const others = [...changedIn(seen.others, now.others), ...removed];
    seen = now;
    if (features.length + others.length === 0) continue;
    say(`\nChanged: ${[...features, ...others].map(shownPath).join(", ")}\n`);
    await rerun(others.length > 0 ? paths : features.flatMap(asGiven));
  }
}
