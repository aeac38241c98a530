/** The layout of a project that is written for ecukes. */
import { existsSync, readdirSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { readText } from "../../support/read-text";
import { UsageError } from "../../support/usage-error";

const PARTS = ["support", "step-definitions"];

export function foldersUpFrom(path: string): string[] {
  const folder = resolve(path);
  return dirname(folder) === folder ? [folder] : [folder, ...foldersUpFrom(dirname(folder))];
}

/** The nearest folder with a `features` folder in it, from the first path or else from here. */
export function ecukesRoot(paths: readonly string[] = []): string {
  const folders = [...paths.slice(0, 1), "."].flatMap(foldersUpFrom);
  const root = folders.find((each) =>
    PARTS.some((part) => existsSync(join(each, "features", part))),
  );
  if (root) return root;
  throw new UsageError(
    "--ecukes needs a folder features/support or features/step-definitions, and there is none",
  );
}

export const lispFilesIn = (folder: string): string[] =>
  (existsSync(folder) ? readdirSync(folder) : [])
    .filter((name) => /^[^.#].*\.el$/.test(name))
    .sort()
    .map((name) => join(folder, name));

/** In the order of loading. */
export function ecukesFiles(root: string): string[] {
  const [support, steps] = PARTS.map((part) => lispFilesIn(join(root, "features", part)));
  const environment = join(root, "features", "support", "env.el");
  return [
    ...support.filter((path) => path === environment),
    ...support.filter((path) => path !== environment),
    ...steps.filter((path) => path.endsWith("-steps.el")),
  ];
}

/** The `--tags` of the file .ecukes, as a Cucumber tag expression. */
export function ecukesTags(root: string): string | undefined {
  const path = join(root, ".ecukes");
  const options = existsSync(path) ? readText(path).matchAll(/^\s*--tags\s+(\S+)/gm) : [];
  const tags = [...options].flatMap((option) => option[1].split(",")).filter(Boolean);
  const wanted = tags.filter((tag) => !tag.startsWith("~"));
  const unwanted = tags.filter((tag) => tag.startsWith("~")).map((tag) => `not ${tag.slice(1)}`);
  const terms = [...(wanted.length > 0 ? [`(${wanted.join(" or ")})`] : []), ...unwanted];
  return terms.join(" and ") || undefined;
}
