/** What to run and how, from what the user asks for now and what the project says. */
import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { shownPath } from "../../support/paths";
import { UsageError } from "../../support/usage-error";
import type { WantedTarget } from "../../targets";
import type { Loading } from "../prelude";
import { ecukesRoot, ecukesTags, foldersUpFrom } from "./ecukes-project";
import type { ProjectFile } from "./project-file";

export const PROJECT_FILE = "elisp-conformance.json";

export interface Settings extends Loading {
  paths?: readonly string[];
  /** The paths are all of the project's features, so a run of them is not partial. */
  whole?: boolean;
  tags?: string;
  targets?: readonly WantedTarget[];
  command?: string | readonly string[];
  timeoutSeconds?: number;
}

/** The nearest, up to the root of the repository. */
export function findProjectFile(): string | undefined {
  for (const folder of foldersUpFrom(".")) {
    if (existsSync(join(folder, PROJECT_FILE))) return join(folder, PROJECT_FILE);
    if (existsSync(join(folder, ".git"))) break;
  }
  return undefined;
}

function withWhole<Given extends Settings>(given: Given, all: readonly string[]): Given {
  const paths = given.paths?.length ? given.paths : all;
  const named = new Set(paths.map((path) => resolve(path)));
  return { ...given, paths, whole: given.whole ?? all.every((path) => named.has(resolve(path))) };
}

/** Fills in what follows from the other settings. */
export function withDefaults<Given extends Settings>(given: Given): Given {
  // The model has no files to load from.
  const needsFiles = given.ecukes || given.loadPath?.length;
  const settings = { ...given, targets: given.targets ?? (needsFiles ? ["emacs"] : undefined) };
  if (!given.ecukes) return settings;
  const root = ecukesRoot(given.paths);
  const tags = given.tags ?? ecukesTags(root);
  return withWhole({ ...settings, tags }, [shownPath(join(root, "features"))]);
}

function merged<Given extends Settings>(given: Given, project: ProjectFile): Given {
  const both = (ofProject: readonly string[] = [], own: readonly string[] = []): string[] => [
    ...new Map([...ofProject, ...own].map((path) => [resolve(path), path])).values(),
  ];
  // Paths that the project has lost must not be looked up in the bundled suite.
  const lost = given.paths?.length ? undefined : project.paths?.find((path) => !existsSync(path));
  if (lost) throw new UsageError(`${PROJECT_FILE}: there is no file or folder ${lost}`);
  const settings = {
    ...given,
    load: both(project.load, given.load),
    loadPath: both(given.loadPath, project.loadPath),
    ecukes: given.ecukes ?? project.ecukes,
    tags: given.tags ?? project.tags,
    timeoutSeconds: given.timeoutSeconds ?? project.timeout,
    targets: given.targets ?? project.targets,
  };
  return withWhole(settings, project.paths ?? []);
}

/** `project` is the path of a project file, or false for none. By default it is looked for. */
export async function withProject<Given extends Settings>(
  given: Given,
  project: string | false | undefined = findProjectFile(),
): Promise<Given> {
  if (!project) return withDefaults(given);
  return withDefaults(merged(given, (await import("./project-file")).readProjectFile(project)));
}
