/** elisp-conformance.json: what a bare `run` does in a project. */
import { dirname, resolve } from "node:path";
import { z } from "zod";
import { readJson } from "../../support/json-file";
import { shownPath } from "../../support/paths";

const paths = z.array(z.string().min(1), "give a list of paths").optional();

const target = z.union(
  [z.string().min(1), z.strictObject({ target: z.string().min(1), command: z.string().min(1) })],
  'give a name such as "emacs", or { "target": "emacs", "command": "…" }',
);

export const projectFileSchema = z
  .strictObject({
    $schema: z.string().optional(),
    format: z.literal(1, "this release reads only project files of format 1").optional(),
    paths,
    targets: z.array(target, "give a list of targets").min(1).optional(),
    load: paths,
    loadPath: paths,
    ecukes: z.boolean().optional(),
    tags: z.string().optional(),
    timeout: z.number().positive().max(86400).optional(),
  })
  .meta({ title: "An elisp-conformance project" });

export type ProjectFile = z.infer<typeof projectFileSchema>;

/** With its paths as seen from the current folder. */
export function readProjectFile(path: string): ProjectFile {
  const file = readJson(shownPath(path), projectFileSchema);
  const here = (given: string): string =>
    shownPath(resolve(dirname(path), given.replaceAll("\\", "/")));
  const named = (name: string): string => (/\.json$/i.test(name) ? here(name) : name);
  return {
    ...file,
    paths: (file.paths ?? ["features"]).map(here),
    load: file.load?.map(here),
    loadPath: file.loadPath?.map(here),
    targets: file.targets?.map((each) =>
      typeof each === "string" ? named(each) : { ...each, target: named(each.target) },
    ),
  };
}
