import { existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { packagePath } from "../../support/package-root";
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
}

const BUNDLED = packagePath("features");

function within(folder: string, path: string): string | undefined {
  const below = relative(folder, path);
  return below.split(sep)[0] === ".." || isAbsolute(below) ? undefined : below.replaceAll(sep, "/");
}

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

const isFolder = (path: string): boolean =>
  statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;

function locate(path: string): string {
  const inSuite = [packagePath(path), join(BUNDLED, path)].filter(
    (candidate) => !isAbsolute(path) && within(BUNDLED, candidate) !== undefined,
  );
  const found = [resolve(path), ...inSuite].find((candidate) => existsSync(candidate));
  if (found) return found;
  throw new UsageError(`there is no file or folder ${path}, here or in the bundled suite`);
}

/** The feature files at these paths, each once. With no path, the bundled suite. */
export function findFeatureFiles(paths: readonly string[]): FeatureFile[] {
  const visited = new Set<string>();
  return (paths.length > 0 ? paths.map(locate) : [BUNDLED]).flatMap((path) => {
    try {
      return filesUnder(path, visited).map(featureFileAt);
    } catch (problem) {
      const culprit = (problem as NodeJS.ErrnoException).path ?? path;
      throw new UsageError(`cannot read ${culprit}: ${causeOf(problem)}`);
    }
  });
}
