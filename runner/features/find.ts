import { existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, isAbsolute, join, resolve } from "node:path";
import { bundledMoves, placesAround } from "../../support/moves";
import { packagePath } from "../../support/package-root";
import { isFolder, within } from "../../support/paths";
import { causeOf, UsageError } from "../../support/usage-error";

export interface FeatureFile {
  path: string;
  /** How messages and reports name the file. */
  shown: string;
  /** The start of its scenarios' ids, which is the same wherever the suite is installed. */
  stem: string;
  chapter: string;
  /** One of the package's own files, and no link from there to another. */
  bundled: boolean;
  /** Where only some of its scenarios are meant, the starts of their ids. */
  only?: string[];
  /** Where only what is at some lines is meant, those. */
  lines?: number[];
}

const BUNDLED = packagePath("features");

const leadsIntoSuite = (path: string): boolean =>
  existsSync(path) && within(realpathSync(BUNDLED), realpathSync(path)) !== undefined;

export function featureFileAt(given: string): FeatureFile {
  const path = resolve(given);
  const bundled = within(BUNDLED, path);
  const local = within(process.cwd(), path);
  const underFeatures = /.*\/features\/(.+)/.exec(`/${local ?? path}`)?.[1];
  const stem = (bundled ?? underFeatures ?? local ?? basename(path)).replace(/\.feature$/i, "");
  return {
    path,
    shown: bundled === undefined ? (local ?? path) : `features/${bundled}`,
    stem: stem.normalize("NFC").replace(/[\s#]+/g, "-"),
    chapter: stem.includes("/") ? dirname(stem).split("/")[0] : "features",
    bundled: bundled !== undefined && leadsIntoSuite(path),
  };
}

function filesUnder(path: string, visited: Set<string>): string[] {
  const real = realpathSync(path);
  if (visited.has(real)) return [];
  visited.add(real);
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path)
    .filter((name) => !name.startsWith(".") && name !== "node_modules")
    .sort()
    .map((name) => join(path, name))
    .filter((entry) => /\.feature$/i.test(entry) || isFolder(entry))
    .flatMap((entry) => filesUnder(entry, visited));
}

function filesAt(path: string, visited: Set<string>): FeatureFile[] {
  try {
    return filesUnder(path, visited).map(featureFileAt);
  } catch (problem) {
    const culprit = (problem as NodeJS.ErrnoException).path ?? path;
    throw new UsageError(`cannot read ${culprit}: ${causeOf(problem)}`);
  }
}

const bundledPath = (stem: string): string => join(BUNDLED, `${stem}.feature`);

/** Where the scenarios are that earlier releases had at this path. */
function placesMovedFrom(path: string): string[] {
  const bundled = within(BUNDLED, path);
  const isFileOrChapter = bundled && (bundled.endsWith(".feature") || !bundled.includes("/"));
  return isFileOrChapter ? bundledMoves().destinations(bundled.replace(/\.feature$/, "")) : [];
}

function locate(path: string): { found?: string; moved: string[] } {
  const inSuite = [packagePath(path), join(BUNDLED, path)].filter(
    (candidate) => !isAbsolute(path) && within(BUNDLED, candidate) !== undefined,
  );
  for (const candidate of [resolve(path), ...inSuite]) {
    const moved = placesMovedFrom(candidate);
    if (existsSync(candidate)) return { found: candidate, moved };
    if (moved.length > 0) return { moved };
  }
  throw new UsageError(`there is no file or folder ${path}, here or in the bundled suite`);
}

/** Takes FILE:LINE apart, also with more lines or with the colon that a message puts after it. */
export function splitLines(given: string): { path: string; lines?: number[] } {
  const match = existsSync(given) ? null : /^(.+?)((?::\d+)+):?$/.exec(given);
  return match
    ? { path: match[1], lines: match[2].slice(1).split(":").map(Number) }
    : { path: given };
}

/** A file that is also named without a line, or lies in a named folder, is meant whole. */
function withLines(file: FeatureFile, named: { found?: string; lines?: number[] }[]): FeatureFile {
  const naming = named.filter(({ found }) => found && within(found, file.path) !== undefined);
  const isWhole = naming.length === 0 || naming.some(({ lines }) => !lines);
  return isWhole ? file : { ...file, lines: naming.flatMap(({ lines }) => lines ?? []) };
}

function locateWithLines(given: string): { found?: string; moved: string[]; lines?: number[] } {
  const { path, lines } = splitLines(given);
  const located = locate(path);
  if (!lines) return located;
  if (located.found && !isFolder(located.found)) return { found: located.found, moved: [], lines };
  throw new UsageError(`${given}: a line needs a feature file, and ${path} is none`);
}

/** The feature files at these paths, and those that were moved from there, each once. With no path, the bundled suite. */
export function findFeatureFiles(paths: readonly string[]): FeatureFile[] {
  const visited = new Set<string>();
  if (paths.length === 0) return filesAt(BUNDLED, visited);
  const located = paths.map(locateWithLines);
  const present = located.flatMap(({ found }) => (found ? filesAt(found, visited) : []));
  const places = located.flatMap(({ moved }) => moved);
  const moved = places
    .flatMap((place) => placesAround(place).map(bundledPath).find(existsSync) ?? [])
    .flatMap((path) => filesAt(path, visited));
  return [
    ...present.map((file) => withLines(file, located)),
    ...moved.map((file) => ({ ...file, only: places })),
  ];
}

/** Whether a file of the user's own, here, has ids that begin as this bundled file's do. */
export function hasLocalNamesake({ path, stem, bundled }: FeatureFile): boolean {
  return (
    bundled &&
    ["features", "test/features", "tests/features", "."]
      .map((folder) => resolve(folder, `${stem}.feature`))
      .some((local) => existsSync(local) && realpathSync(local) !== realpathSync(path))
  );
}
