import { withProject, type Settings } from "../runner/project/settings";

/** The options of every subcommand that a project file has a say in. */
export interface ProjectFlags {
  project?: string | false;
  target?: string | string[];
  command?: string[];
  timeout?: number;
  load?: string[];
  loadPath?: string[];
  ecukes?: boolean;
}

export function settingsOf<Flags extends ProjectFlags>(
  flags: Flags,
  paths: readonly string[] = [],
): Promise<Flags & Settings> {
  const targets = flags.target === undefined ? undefined : [flags.target].flat();
  return withProject({ ...flags, paths, targets, timeoutSeconds: flags.timeout }, flags.project);
}
